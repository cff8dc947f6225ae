//! `fita parse`: a word's derivation and trees.

use anyhow::{Result, bail};
use serde::Serialize;
use serde_json::value::RawValue;

use super::args::ParseArgs;
use super::console::Console;
use super::constructions::{print_stages, run};
use super::exit::Exit;
use crate::engine::budget::limits;
use crate::engine::grammar::tree::{Order, ParseTree};
use crate::engine::grammar::{Grammar, ParseResult, Parser, TreeCount};
use crate::engine::{Description, Stop, Symbol, Verdict};
use crate::explain::constructions::{Argument, Construction, Detail};
use crate::explain::figure::{Figure, TreeFigure};
use crate::explain::trace::{Trace, TraceOptions, WINDOW, derivation};
use crate::explain::{Watched, WordRunner, kind_noun, trees_in_words, verdict_word};
use crate::formats::text::normalise;
use crate::i18n::msg;

#[derive(Serialize)]
struct ParseJson<'a> {
    word: &'a str,
    verdict: &'static str,
    trees: Option<Box<RawValue>>,
    derivation: Option<Vec<String>>,
    /// Each drawn tree as lines of text.
    drawings: Vec<Vec<String>>,
    note: Option<String>,
    /// The last table of `--cyk` and of `--inference`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    tables: Vec<Vec<String>>,
}

/// What the parser of a context-free grammar finds.
#[derive(Default)]
struct Parses {
    count: Option<Result<TreeCount, Stop>>,
    /// The derivation of the first tree.
    derivation: Option<Trace>,
    drawings: Vec<Vec<String>>,
}

fn order_of(args: &ParseArgs) -> Order {
    if args.reduction {
        Order::Reduction
    } else if args.rightmost {
        Order::Rightmost
    } else {
        Order::Leftmost
    }
}

fn find_parses(
    grammar: &Grammar,
    word: &[Symbol],
    args: &ParseArgs,
    console: &Console,
) -> Result<Parses> {
    let budget = &mut console.budget();
    let parser = Parser::new(grammar, budget)?;
    let forest = parser.forest(grammar, word, budget);
    let count = match &forest {
        Ok(Some(forest)) => forest.count(budget),
        Ok(None) => Ok(TreeCount::Finite(0u8.into())),
        Err(stop) => Err(*stop),
    };
    let smallest = match forest {
        Ok(Some(forest)) if args.trees > 1 => {
            Some(forest.smallest(args.trees, &mut console.budget())?)
        }
        _ => None,
    };
    let first = match parser.parse(grammar, word, &mut console.budget())? {
        ParseResult::Derivation(rules) => vec![rules],
        ParseResult::Rejected { .. } => Vec::new(),
    };
    let mut parses = Parses {
        count: Some(count),
        ..Parses::default()
    };
    for rules in smallest.unwrap_or(first) {
        let tree = ParseTree::of_leftmost(grammar, &rules);
        if rules.len() <= limits::REPORTED_STEPS && args.trees > 0 {
            let figure = TreeFigure::new(grammar, [&tree]);
            parses.drawings.push(figure.lines(0, console.output_style));
        }
        if parses.derivation.is_none() {
            let budget = &mut console.budget();
            let trace = derivation(tree, grammar.clone(), word.to_vec(), order_of(args), budget)?;
            parses.derivation = Some(trace);
        }
    }
    Ok(parses)
}

/// A count can be too large for any of JSON's usual number types.
fn count_as_json(count: &TreeCount) -> serde_json::Result<Box<RawValue>> {
    RawValue::from_string(match count {
        TreeCount::Finite(count) => count.to_string(),
        TreeCount::Infinite => "\"infinite\"".to_owned(),
    })
}

/// `None` if the derivation is too long to print.
fn sentential_forms(derivation: &Trace) -> Option<Vec<String>> {
    if derivation.last() > limits::REPORTED_STEPS {
        return None;
    }
    let entries = derivation.entries(0..usize::MAX, 0..1, WINDOW);
    Some(entries.into_iter().map(|entry| entry.text).collect())
}

/// Gives the last table of each construction. Unless JSON is wanted, it prints all of their stages.
fn work_out_tables(
    constructions: &[Construction],
    grammar: &Description,
    word: &str,
    console: &mut Console,
) -> Result<Vec<Vec<String>>> {
    let word = Argument::Word(word.to_owned());
    let mut tables = Vec::new();
    for &construction in constructions {
        let stages = run(construction, grammar, &word, Detail::Steps, console)?.stages;
        tables.extend(stages.last().map(|stage| stage.lines(console.output_style)));
        if !console.wants_json {
            print_stages(&stages, console)?;
        }
    }
    Ok(tables)
}

pub fn parse(args: &ParseArgs, console: &mut Console) -> Result<Exit> {
    let description = console.load(&args.file)?;
    if description.chomsky_type().is_none() {
        bail!(msg!(
            "parse-needs-grammar",
            kind = kind_noun(description.kind())
        ));
    }
    let output_style = console.output_style;
    let text = normalise(&args.word);
    let runner = WordRunner::new(&description, &mut console.budget())?;
    let word = runner.read(&text).map_err(|error| error.message)?;
    let answer = runner.answer(&word, 0, &mut console.budget())?;
    let is_accepted = answer.outcome.verdict == Verdict::Accept;

    let Parses {
        count,
        derivation: mut trace,
        drawings,
    } = match &description {
        Description::Grammar(grammar) => find_parses(grammar, &word.symbols, args, console)?,
        _ => Parses::default(),
    };
    if trace.is_none() {
        let watched = Watched::new(description.clone(), &mut console.budget())?;
        let options = TraceOptions {
            order: order_of(args),
            ..TraceOptions::default()
        };
        trace = runner.trace(&watched, &word, options, 0, &mut console.budget())?;
    }
    let note = trace
        .as_ref()
        .map(|trace| trace.ending.clone())
        .or(answer.note);
    let forms = match trace {
        Some(trace) if is_accepted => sentential_forms(&trace),
        _ => None,
    };

    let mut constructions = Vec::new();
    if args.cyk && word.foreign.is_empty() {
        constructions.push(Construction::Cyk);
    }
    if args.inference && is_accepted {
        constructions.push(Construction::Inference);
    }
    let tables = work_out_tables(&constructions, &description, &text, console)?;

    let known_count = count.as_ref().and_then(|count| count.as_ref().ok());
    if console.wants_json {
        console.json(&ParseJson {
            word: &args.word,
            verdict: if is_accepted { "accept" } else { "reject" },
            trees: known_count.map(count_as_json).transpose()?,
            derivation: forms,
            drawings,
            note: note.map(|note| note.say(output_style.lang)),
            tables,
        })?;
    } else {
        let verdict = verdict_word(answer.outcome.verdict);
        console.say(&match note {
            Some(reason) => msg!("trace-conclusion", verdict = verdict, reason = reason),
            None => verdict,
        })?;
        for form in forms.iter().flatten() {
            console.print(&format!("  {}", output_style.write(form)))?;
        }
        for lines in drawings {
            console.print(&format!("\n{}", lines.join("\n")))?;
        }
        if is_accepted && forms.is_none() {
            console.say(&msg!("parse-too-long", limit = limits::REPORTED_STEPS))?;
        }
        if is_accepted && let Some(count) = known_count {
            console.print(&format!("\n{}", output_style.say(&trees_in_words(count))))?;
        }
    }
    if matches!(count, Some(Err(_))) {
        console.tell(&console.out_of_work());
        return Ok(Exit::NoAnswer);
    }
    Ok(Exit::yes_if(is_accepted))
}
