//! The commands that build or decide with the work shown, such as `convert`, `op`, `subset` and `law`.

use std::path::Path;

use anyhow::{Result, bail};
use serde_json::json;

use super::args::{ConvertArgs, OpArgs, RegexMethod};
use super::console::Console;
use super::exit::{Exit, refusal_as_error};
use crate::engine::Description;
use crate::explain::constructions::{
    self, Argument, Construction, Detail, Finding, Function, Stage, Worked,
};
use crate::explain::report::worked_markdown;
use crate::formats::mapping::Mapping;
use crate::formats::notation::{MoveNotation, read_alphabet, read_states};
use crate::i18n::{Message, msg};

/// What a `--steps` flag asks for.
pub fn detail(wants_steps: bool) -> Detail {
    if wants_steps {
        Detail::Steps
    } else {
        Detail::Result
    }
}

pub fn run(
    construction: Construction,
    subject: &Description,
    argument: &Argument,
    detail: Detail,
    console: &Console,
) -> Result<Worked> {
    let worked = construction
        .run(subject, argument, detail, &mut console.budget())
        .map_err(refusal_as_error)?
        .in_conventions(subject, console.output_style);
    Ok(if console.wants_json {
        worked
    } else {
        worked.in_language(console.output_style.lang)
    })
}

/// Runs a construction on a file, and prints what it finds.
fn run_on_file(
    construction: Construction,
    file: &Path,
    argument: &Argument,
    detail: Detail,
    console: &mut Console,
) -> Result<Exit> {
    let subject = console.load(file)?;
    let worked = run(construction, &subject, argument, detail, console)?;
    print_worked(&worked, console)
}

/// The work goes in comments, so that the whole output reads back as the result.
pub fn print_stages(stages: &[Stage], console: &mut Console) -> Result<()> {
    let output_style = console.output_style;
    for stage in stages {
        let title = stage.title.say(output_style.lang);
        let sentences: Vec<String> = stage
            .steps
            .iter()
            .map(|step| step.why.say(output_style.lang))
            .collect();
        let table = stage.lines(output_style);
        if console.wants_json {
            console.json(&json!({ "stage": title, "steps": sentences, "table": table }))?;
            continue;
        }
        let mut lines = vec![title];
        for (number, sentence) in (1..).zip(sentences) {
            lines.push(format!("{number:>3}. {sentence}"));
        }
        lines.push(String::new());
        lines.extend(table);
        for line in lines {
            console.print(format!("// {}", output_style.write(&line)).trim_end())?;
        }
        console.print("")?;
    }
    Ok(())
}

fn exit_of(finding: &Finding) -> Exit {
    match finding {
        Finding::Answer { holds, .. } => Exit::yes_if(*holds != Some(false)),
        Finding::Built(_) | Finding::Report(_) => Exit::Yes,
    }
}

/// Prints the stages, if they were recorded, and then the finding.
pub fn print_worked(worked: &Worked, console: &mut Console) -> Result<Exit> {
    let lang = console.output_style.lang;
    // The stages alone must not replace the file of `--output`, so the result's size is checked first.
    let mut built = String::new();
    if let Finding::Built(result) = &worked.finding {
        let Some(text) = console.text_within_limits(result, MoveNotation::Moves) else {
            return Ok(Exit::NoAnswer);
        };
        built = text;
    }
    print_stages(&worked.stages, console)?;
    match &worked.finding {
        // Without its work, a result is for other programs.
        Finding::Built(_) if worked.stages.is_empty() => console.print_notation_or_json(&built)?,
        Finding::Built(_) => console.print_for_reading_or_json(&built)?,
        Finding::Answer {
            holds,
            witness,
            sentence,
        } if console.wants_json => {
            let text = sentence.say(lang);
            console.json(&json!({ "holds": holds, "witness": witness, "text": text }))?;
        }
        Finding::Answer { sentence, .. } => console.say(sentence)?,
        Finding::Report(sentences) if console.wants_json => {
            let lines: Vec<String> = sentences.iter().map(|line| line.say(lang)).collect();
            console.json(&json!({ "text": lines.join("\n") }))?;
        }
        Finding::Report(sentences) => console.say_all(sentences)?,
    }
    if let Some(caveat) = &worked.caveat {
        console.tell(caveat);
    }
    Ok(exit_of(&worked.finding))
}

fn print_markdown(worked: &Worked, console: &mut Console) -> Result<Exit> {
    console.print_document(&worked_markdown(worked, console.output_style))?;
    Ok(exit_of(&worked.finding))
}

pub fn convert(args: &ConvertArgs, console: &mut Console) -> Result<Exit> {
    let construction = match (args.to, args.method) {
        (Construction::StateElimination, RegexMethod::Tables) => Construction::PathTables,
        (construction, _) => construction,
    };
    let argument = match (construction.row().function, &args.order) {
        (Function::WithStates(_), Some(order)) => {
            Argument::States(read_states(order).map_err(|error| error.message)?)
        }
        _ => Argument::None,
    };
    let subject = console.load(&args.file)?;
    let detail = detail(args.steps || args.markdown);
    let mut worked = run(construction, &subject, &argument, detail, console)?;
    let remark = construction.textbook_remark(&worked, console.output_style.conventions);
    worked.caveat = worked.caveat.or(remark);
    worked.finding = match worked.finding {
        Finding::Built(Description::Finite(automaton)) if args.trim => {
            Finding::Built(Description::Finite(automaton.trimmed()))
        }
        finding => finding,
    };
    if args.markdown {
        print_markdown(&worked, console)
    } else {
        print_worked(&worked, console)
    }
}

/// A mapping is a file, or is written out in place of one.
fn mapping(argument: &Path, console: &mut Console) -> Result<Mapping> {
    if let Some(text) = argument.to_str()
        && !argument.exists()
        && (text.contains("->") || text.contains(['=', '→']))
    {
        return Ok(Mapping::read_in(Path::new(""), text)?);
    }
    let folder = argument.parent().unwrap_or(Path::new(""));
    Ok(Mapping::read_in(folder, &console.read_text(argument)?)?)
}

pub fn op(args: &OpArgs, console: &mut Console) -> Result<Exit> {
    let symbols = args
        .alphabet
        .as_deref()
        .map(read_alphabet)
        .transpose()
        .map_err(|error| error.message)?;
    let argument = match (args.name.row().function, &args.operands[1..]) {
        (Function::Plain(_), []) => Argument::None,
        (Function::WithSymbols(_), []) => Argument::Symbols(symbols.unwrap_or_default()),
        (Function::WithLanguage(_), [other]) => Argument::Language(Box::new(console.load(other)?)),
        (Function::WithMapping(_), [other]) => Argument::Mapping(mapping(other, console)?),
        _ => bail!(msg!("op-operands")),
    };
    let subject = console.load(&args.operands[0])?;
    let detail = detail(args.steps || args.markdown);
    let worked = run(args.name, &subject, &argument, detail, console)?;
    if args.markdown {
        print_markdown(&worked, console)
    } else {
        print_worked(&worked, console)
    }
}

pub fn subset(a: &Path, b: &Path, detail: Detail, console: &mut Console) -> Result<Exit> {
    let other = Argument::Language(Box::new(console.load(b)?));
    run_on_file(Construction::Inclusion, a, &other, detail, console)
}

pub fn unambiguous(file: &Path, console: &mut Console) -> Result<Exit> {
    let detail = detail(!console.wants_json);
    run_on_file(
        Construction::Ambiguity,
        file,
        &Argument::None,
        detail,
        console,
    )
}

pub fn branches(file: &Path, word: String, console: &mut Console) -> Result<Exit> {
    let word = Argument::Word(word);
    run_on_file(Construction::Trees, file, &word, Detail::Steps, console)
}

pub fn pump(file: &Path, word: String, detail: Detail, console: &mut Console) -> Result<Exit> {
    let word = Argument::Word(word);
    run_on_file(Construction::Pump, file, &word, detail, console)
}

pub fn encode(file: &Path, detail: Detail, console: &mut Console) -> Result<Exit> {
    run_on_file(Construction::Encode, file, &Argument::None, detail, console)
}

pub fn measure(file: &Path, max_length: usize, console: &mut Console) -> Result<Exit> {
    let length = Argument::Length(max_length);
    run_on_file(Construction::Costs, file, &length, Detail::Steps, console)
}

pub fn picture(file: &Path, word: String, console: &mut Console) -> Result<Exit> {
    let word = Argument::Word(word);
    run_on_file(Construction::SpaceTime, file, &word, Detail::Steps, console)
}

pub fn ll1(file: &Path, word: Option<String>, console: &mut Console) -> Result<Exit> {
    let constructions = [Construction::Ll1Table, Construction::Ll1Parse];
    table_or_parse(constructions, file, word, console)
}

pub fn slr1(file: &Path, word: Option<String>, console: &mut Console) -> Result<Exit> {
    let constructions = [Construction::Slr1Table, Construction::Slr1Parse];
    table_or_parse(constructions, file, word, console)
}

/// Builds a parsing table or, if there is a word, parses it. A parse that meets a conflict is no answer.
fn table_or_parse(
    [table, parse]: [Construction; 2],
    file: &Path,
    word: Option<String>,
    console: &mut Console,
) -> Result<Exit> {
    let Some(word) = word else {
        return run_on_file(table, file, &Argument::None, Detail::Steps, console);
    };
    let grammar = console.load(file)?;
    let worked = run(
        parse,
        &grammar,
        &Argument::Word(word),
        Detail::Steps,
        console,
    )?;
    let exit = print_worked(&worked, console)?;
    Ok(match worked.finding {
        Finding::Answer { holds: None, .. } => Exit::NoAnswer,
        _ => exit,
    })
}

/// A search that found nothing is no answer, and `limit` says what ended it.
fn print_search(worked: &Worked, limit: &Message, console: &mut Console) -> Result<Exit> {
    let exit = print_worked(worked, console)?;
    if let Finding::Answer { holds: None, .. } = worked.finding {
        console.tell(limit);
        return Ok(Exit::NoAnswer);
    }
    Ok(exit)
}

pub fn solve(file: &Path, console: &mut Console) -> Result<Exit> {
    let post = console.load(file)?;
    let worked = run(
        Construction::SolvePost,
        &post,
        &Argument::None,
        Detail::Result,
        console,
    )?;
    print_search(&worked, &console.out_of_work(), console)
}

pub fn decode(code: &str, detail: Detail, max_steps: u64, console: &mut Console) -> Result<Exit> {
    let worked = constructions::decode(code, detail, max_steps, &mut console.budget());
    let limit = msg!("limit-steps", limit = max_steps.to_string());
    print_search(&worked.map_err(refusal_as_error)?, &limit, console)
}

pub fn diagonal(from: &str, size: usize, console: &mut Console) -> Result<Exit> {
    let worked = constructions::diagonal(from, size, &mut console.budget());
    print_worked(&worked.map_err(refusal_as_error)?, console)
}

pub fn law(text: &str, console: &mut Console) -> Result<Exit> {
    let worked = constructions::law(text, &mut console.budget());
    print_worked(&worked.map_err(refusal_as_error)?, console)
}
