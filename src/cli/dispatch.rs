//! Which function carries out each command.

use std::path::Path;

use anyhow::Result;

use super::args::{Cli, CliCommand, PackCommand, Textbook};
use super::console::Console;
use super::constructions::{detail, run_on_file};
use super::exit::Exit;
use super::packs::load_course;
use super::{
    class, constructions, exercises, export, gradescope, languages, lesson, manual, packs, paper,
    parse, problem, run, study, tutor,
};
use crate::explain::constructions::{Argument, Construction, Detail};
use crate::formats::output_style::Conventions;
use crate::store::Store;

/// The tutor's setting holds for the tutor and for exports. Other results, which scripts read,
/// change only with the flag.
fn conventions(cli: &Cli, store: &mut Store) -> Conventions {
    match (cli.global.conventions, &cli.command) {
        (Some(Textbook::Hopcroft), _) => Conventions::Hopcroft,
        (Some(Textbook::Sipser), _) => Conventions::Sipser,
        (
            None,
            None | Some(CliCommand::Open { .. } | CliCommand::Practice(_) | CliCommand::Export(_)),
        ) => store.settings().conventions,
        (None, Some(_)) => Conventions::default(),
    }
}

pub fn dispatch(cli: Cli, mut store: Store, console: &mut Console) -> Result<Exit> {
    console.output_style.conventions = conventions(&cli, &mut store);
    let global = cli.global;
    console.wants_json = global.json;
    console.max_work = global.max_work;
    if let Some(path) = &global.output {
        console.send_results_to(path);
    }
    let Some(command) = cli.command else {
        return tutor::open(None, &global, store, console);
    };
    match command {
        CliCommand::Open { target } => tutor::open(Some(&target), &global, store, console),

        CliCommand::Run(args) => run::run(&args, console),
        CliCommand::Parse(args) => parse::parse(&args, console),
        CliCommand::Info { file, steps } => languages::info(&file, detail(steps), console),
        CliCommand::Equiv(args) => languages::equiv(&args, console),
        CliCommand::Words(args) => languages::words(&args, console),
        CliCommand::Print { file, layout } => languages::print(&file, layout, console),
        CliCommand::Import { file } => export::import(&file, console),
        CliCommand::Export(args) => export::export(&args, console),

        CliCommand::Convert(args) => constructions::convert(&args, console),
        CliCommand::Op(args) => constructions::op(&args, console),
        CliCommand::Subset { a, b, steps } => constructions::subset(&a, &b, detail(steps), console),
        CliCommand::Solve { file } => constructions::solve(&file, console),
        CliCommand::Prove(args) => super::prove::prove(&args, console),
        CliCommand::Law { equation } => constructions::law(&equation, console),
        CliCommand::Diagonal { from, size } => constructions::diagonal(&from, size, console),
        CliCommand::Decode {
            code,
            steps,
            max_steps,
        } => constructions::decode(&code, detail(steps), max_steps, console),
        CliCommand::Unambiguous { file } => {
            let detail = detail(!global.json);
            run_on_file(
                Construction::Ambiguity,
                &file,
                &Argument::None,
                detail,
                console,
            )
        }
        CliCommand::Ll1 { file, word } => {
            let rows = [Construction::Ll1Table, Construction::Ll1Parse];
            constructions::table_or_parse(rows, &file, word, console)
        }
        CliCommand::Slr1 { file, word } => {
            let rows = [Construction::Slr1Table, Construction::Slr1Parse];
            constructions::table_or_parse(rows, &file, word, console)
        }
        CliCommand::Branches { file, word } => {
            let word = Argument::Word(word);
            run_on_file(Construction::Trees, &file, &word, Detail::Steps, console)
        }
        CliCommand::Pump { file, word, steps } => {
            let word = Argument::Word(word);
            run_on_file(Construction::Pump, &file, &word, detail(steps), console)
        }
        CliCommand::Encode { file, steps } => {
            let detail = detail(steps);
            run_on_file(
                Construction::Encode,
                &file,
                &Argument::None,
                detail,
                console,
            )
        }
        CliCommand::Measure { file, max_length } => {
            let length = Argument::Length(max_length);
            run_on_file(Construction::Costs, &file, &length, Detail::Steps, console)
        }
        CliCommand::Picture { file, word } => {
            let word = Argument::Word(word);
            run_on_file(
                Construction::SpaceTime,
                &file,
                &word,
                Detail::Steps,
                console,
            )
        }

        CliCommand::List => exercises::list(&load_course(&global, console)?, &mut store, console),
        CliCommand::Show(problem) => {
            let course = load_course(&global, console)?;
            exercises::show(
                &problem::find(&problem, course, console)?.ask(console)?,
                console,
            )
        }
        CliCommand::Solution(problem) => {
            let course = load_course(&global, console)?;
            let asked = problem::find(&problem, course, console)?.ask(console)?;
            exercises::solution(&asked.exercise, console)
        }
        CliCommand::Grade {
            problem,
            file,
            hint,
        } => {
            let problem = problem::find(&problem, load_course(&global, console)?, console)?;
            let text = console.read_description(&file)?;
            let exercise = problem.ask_of_answer(&file, &text, console)?.exercise;
            exercises::grade(&exercise, &file, &text, hint.unwrap_or(0).into(), console)
        }
        CliCommand::Practice(args) => {
            let course = load_course(&global, console)?;
            match study::practice(&args, &course, &mut store, console)? {
                Some(id) => tutor::open(Some(Path::new(&id)), &global, store, console),
                None => Ok(Exit::Yes),
            }
        }
        CliCommand::Lesson(args) => lesson::lesson(&args, &load_course(&global, console)?, console),
        CliCommand::Glossary { search } => {
            study::glossary(&search.join(" "), &load_course(&global, console)?, console)
        }
        CliCommand::HandIn { student, dir } => {
            let course = load_course(&global, console)?;
            exercises::hand_in(&student, &dir, &course, &mut store, console)
        }
        CliCommand::Class(args) => class::class(
            &args,
            global.pack.as_deref(),
            load_course(&global, console)?,
            console,
        ),
        CliCommand::Pack(PackCommand::New { dir }) => packs::new(&dir, console),
        CliCommand::Pack(PackCommand::Publish { dir, out }) => packs::publish(&dir, &out, console),
        CliCommand::Pack(PackCommand::Print(args)) => paper::print(&args, console),
        CliCommand::Pack(PackCommand::Autograder(args)) => gradescope::autograder(&args, console),
        CliCommand::Pack(PackCommand::Check { dir }) => {
            packs::check(dir.or(global.pack).as_deref(), console)
        }

        CliCommand::Completions { shell } => manual::completions(shell, console),
        CliCommand::Man => manual::man(console),
    }
}
