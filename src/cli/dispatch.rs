//! Which function carries out each command.

use anyhow::Result;

use super::args::{Cli, CliCommand, Global, PackCommand, Textbook};
use super::console::Console;
use super::constructions::detail;
use super::exit::Exit;
use super::{
    class, constructions, exercises, export, gradescope, languages, lesson, manual, packs, paper,
    parse, prove, run, show, study, tutor,
};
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
    match cli.command {
        Some(command) => carry_out(command, &global, store, console),
        None => tutor::open(None, &global, store, console),
    }
}

fn carry_out(
    command: CliCommand,
    global: &Global,
    store: Store,
    console: &mut Console,
) -> Result<Exit> {
    use CliCommand::*;
    match command {
        Open { target } => tutor::open(Some(&target), global, store, console),

        Run(args) => run::run(&args, console),
        Parse(args) => parse::parse(&args, console),
        Info { file, steps } => languages::info(&file, detail(steps), console),
        Equiv(args) => languages::equiv(&args, console),
        Words(args) => languages::words(&args, console),
        Print { file, layout } => languages::print(&file, layout, console),
        Import { file } => export::import(&file, console),
        Export(args) => export::export(&args, console),

        Convert(args) => constructions::convert(&args, console),
        Op(args) => constructions::op(&args, console),
        Subset { a, b, steps } => constructions::subset(&a, &b, detail(steps), console),
        Solve { file } => constructions::solve(&file, console),
        Prove(args) => prove::prove(&args, console),
        Law { equation } => constructions::law(&equation, console),
        Diagonal { from, size } => constructions::diagonal(&from, size, console),
        Encode { file, steps } => constructions::encode(&file, detail(steps), console),
        Decode {
            code,
            steps,
            max_steps,
        } => constructions::decode(&code, detail(steps), max_steps, console),
        Unambiguous { file } => constructions::unambiguous(&file, console),
        Ll1 { file, word } => constructions::ll1(&file, word, console),
        Slr1 { file, word } => constructions::slr1(&file, word, console),
        Branches { file, word } => constructions::branches(&file, word, console),
        Pump { file, word, steps } => constructions::pump(&file, word, detail(steps), console),
        Measure { file, max_length } => constructions::measure(&file, max_length, console),
        Picture { file, word } => constructions::picture(&file, word, console),

        List => exercises::list(global, store, console),
        Show(args) => show::show(&args, global, console),
        Solution(args) => show::solution(&args, global, console),
        Grade(args) => exercises::grade(&args, global, console),
        HandIn { student, dir } => exercises::hand_in(&student, &dir, global, store, console),
        Practice(args) => study::practice(&args, global, store, console),
        Lesson(args) => lesson::lesson(&args, global, console),
        Glossary { search } => study::glossary(&search.join(" "), global, console),

        Class(args) => class::class(&args, global, console),
        Pack(PackCommand::New { dir }) => packs::new(&dir, console),
        Pack(PackCommand::Check { dir }) => {
            packs::check(dir.as_deref().or(global.pack.as_deref()), console)
        }
        Pack(PackCommand::Publish { dir, out }) => packs::publish(&dir, &out, console),
        Pack(PackCommand::Print(args)) => paper::print(&args, console),
        Pack(PackCommand::Autograder(args)) => gradescope::autograder(&args, console),

        Completions { shell } => manual::completions(shell, console),
        Man => manual::man(console),
    }
}
