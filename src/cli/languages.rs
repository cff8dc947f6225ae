//! The commands that ask about a file's language: `info`, `equiv`, `words` and `print`.

use std::path::Path;

use anyhow::Result;
use serde::Serialize;
use serde_json::json;
use serde_json::value::RawValue;

use super::args::{EquivArgs, PrintAs, WordsArgs};
use super::console::Console;
use super::constructions::{print_stages, print_worked, run};
use super::exit::Exit;
use crate::engine::compare::{Comparison, common_alphabet, compare};
use crate::engine::{Alphabet, Counts, Description, Finiteness, Kind, Word, WordsByLength};
use crate::explain::constructions::{Argument, Construction, Detail};
use crate::explain::{Facts, comparison};
use crate::formats::notation::{MoveNotation, kind_name};
use crate::formats::word::Spelling;
use crate::i18n::msg;

pub fn info(file: &Path, detail: Detail, console: &mut Console) -> Result<Exit> {
    let (description, sources) = console.load_with_sources(file)?;
    if detail == Detail::Steps {
        let mut constructions = Vec::new();
        if description.kind() == Kind::Grammar {
            constructions.extend([Construction::FirstAndFollow, Construction::Forms]);
        }
        if !description.kind().is_beyond_context_free() {
            constructions.push(Construction::Cardinality);
        }
        for construction in constructions {
            let worked = run(construction, &description, &Argument::None, detail, console)?;
            print_worked(&worked, console)?;
        }
    }
    let facts = Facts::of(&description, &sources, &mut console.budget());
    if console.wants_json {
        let size = facts.size.ok().flatten();
        console.json(&json!({
            "kind": kind_name(facts.kind),
            "alphabet": description.alphabet().iter().collect::<Vec<_>>(),
            "states": facts.states,
            "deterministic": facts.deterministic,
            "empty": size.map(|size| size == Finiteness::Empty),
            "finite": size.map(|size| size != Finiteness::Infinite),
            "type": facts.chomsky_type,
            "forms": facts.form_codes(),
        }))?;
    } else {
        console.say_all(&facts.sentences)?;
    }
    facts.size?;
    Ok(Exit::Yes)
}

pub fn equiv(args: &EquivArgs, console: &mut Console) -> Result<Exit> {
    // Both are read before either fails, so that the faults of both are pointed out.
    let left = console.load(&args.a);
    let right = console.load(&args.b);
    let left = left?;
    let right = right?;
    comparison::check_comparable(&left, &right)?;
    if args.steps {
        let other = Argument::Language(Box::new(right.clone()));
        let worked = run(
            Construction::Equivalence,
            &left,
            &other,
            Detail::Steps,
            console,
        )?;
        print_stages(&worked.stages, console)?;
    }
    let alphabet = common_alphabet(&left, &right);
    let comparison = compare(
        &left.into_over(&alphabet),
        &right.into_over(&alphabet),
        args.max_length,
        args.max_steps,
        &mut console.budget(),
    )?;
    if console.wants_json {
        console.json(&comparison_as_json(&comparison, &alphabet))?;
    } else {
        let names =
            [&args.a, &args.b].map(|path| msg!("verbatim", text = path.display().to_string()));
        console.say_all(&comparison::in_words(&comparison, &alphabet, names))?;
    }
    let limit = match comparison {
        Comparison::Different { .. }
        | Comparison::Outputs {
            witness: Some(_), ..
        } => return Ok(Exit::No),
        Comparison::NoDifferenceFound(coverage) if coverage.undecided > 0 => {
            msg!("limit-steps", limit = args.max_steps.to_string())
        }
        Comparison::NoDifferenceFound(coverage) if coverage.checked_length < args.max_length => {
            console.out_of_work()
        }
        Comparison::Equal(_) | Comparison::NoDifferenceFound(_) | Comparison::Outputs { .. } => {
            return Ok(Exit::Yes);
        }
    };
    console.tell(&limit);
    Ok(Exit::NoAnswer)
}

fn comparison_as_json(comparison: &Comparison, alphabet: &Alphabet) -> serde_json::Value {
    let spelling = Spelling::new(alphabet);
    match comparison {
        Comparison::Equal(_) | Comparison::Outputs { witness: None, .. } => {
            json!({ "result": "equal", "witness": null, "checked_length": null })
        }
        Comparison::Outputs {
            witness: Some(word),
            ..
        } => json!({
            "result": "different",
            "witness": spelling.write(word),
            "checked_length": word.len().checked_sub(1),
        }),
        Comparison::Different {
            witness,
            in_left,
            shortest,
        } => json!({
            "result": "different",
            "witness": spelling.write(witness),
            "accepted_by": if *in_left { "A" } else { "B" },
            "checked_length": if *shortest { witness.len().checked_sub(1) } else { None },
        }),
        Comparison::NoDifferenceFound(coverage) => json!({
            "result": "no-difference-found",
            "witness": null,
            "checked_length": coverage.checked_length,
        }),
    }
}

/// Where `words` stops when it is not given a length.
const DEFAULT_WORDS: usize = 100;
const DEFAULT_LENGTH: usize = 200;
/// The same, for counts, and for a Turing machine, which has to be tried on every word.
const DEFAULT_SHORT_LENGTH: usize = 8;

#[derive(Serialize)]
struct CountJson {
    length: usize,
    count: Box<RawValue>,
    total: Box<RawValue>,
}

pub fn words(args: &WordsArgs, console: &mut Console) -> Result<Exit> {
    let description = console.load(&args.file)?;
    if args.count {
        count_words(&description, args, console)
    } else {
        list_words(&description, args, console)
    }
}

fn count_words(description: &Description, args: &WordsArgs, console: &mut Console) -> Result<Exit> {
    let budget = &mut console.budget();
    let mut counts = Counts::new(description, args.max_steps, budget)?;
    let mut total = num_bigint::BigUint::ZERO;
    for length in 0..=args.max_length.unwrap_or(DEFAULT_SHORT_LENGTH) {
        let count = match counts.next_length(budget)? {
            Ok(count) => count,
            Err(word) => return Ok(stop_at_undecided(&word, description, args, console)),
        };
        total += &count;
        if console.wants_json {
            console.json(&CountJson {
                length,
                count: RawValue::from_string(count.to_string())?,
                total: RawValue::from_string(total.to_string())?,
            })?;
        } else {
            console.say(&msg!(
                "words-count",
                length = length,
                count = count.to_string(),
                total = total.to_string()
            ))?;
        }
    }
    Ok(Exit::Yes)
}

fn list_words(description: &Description, args: &WordsArgs, console: &mut Console) -> Result<Exit> {
    let spelling = Spelling::new(description.alphabet());
    let budget = &mut console.budget();
    let (max_length, mut remaining) = match args.max_length {
        Some(length) => (length, usize::MAX),
        None if description.kind().is_beyond_context_free() => {
            (DEFAULT_SHORT_LENGTH, DEFAULT_WORDS)
        }
        None => (DEFAULT_LENGTH, DEFAULT_WORDS),
    };
    let mut words = WordsByLength::new(description, args.max_steps, budget)?;
    for _ in 0..=max_length {
        let set = match words.next_length(budget)? {
            Ok(set) => set,
            Err(word) => return Ok(stop_at_undecided(&word, description, args, console)),
        };
        for word in set.iter().take(remaining) {
            if console.wants_json {
                console.json(&json!({ "word": spelling.write(word) }))?;
            } else if word.is_empty() {
                console.print(&spelling.show(word))?;
            } else {
                console.print(&spelling.write(word))?;
            }
        }
        remaining = remaining.saturating_sub(set.len());
        if remaining == 0 {
            console.tell(&msg!("words-first", count = DEFAULT_WORDS));
            return Ok(Exit::Yes);
        }
    }
    if args.max_length.is_none() {
        console.tell(&msg!("words-up-to", length = max_length));
    }
    Ok(Exit::Yes)
}

fn stop_at_undecided(
    word: &Word,
    description: &Description,
    args: &WordsArgs,
    console: &mut Console,
) -> Exit {
    let word = Spelling::new(description.alphabet()).show(word);
    console.tell(&msg!("words-undecided", word = word));
    console.tell(&msg!("limit-steps", limit = args.max_steps.to_string()));
    Exit::NoAnswer
}

pub fn print(file: &Path, print_as: PrintAs, console: &mut Console) -> Result<Exit> {
    let description = console.load(file)?;
    let text = match print_as {
        PrintAs::Moves => console.text_within_limits(&description, MoveNotation::Moves),
        PrintAs::Table => console.text_within_limits(&description, MoveNotation::Table),
        PrintAs::Tuple => crate::formats::edit::formal_definition(&description).or_else(|| {
            console.tell(&msg!("print-no-tuple"));
            console.text_within_limits(&description, MoveNotation::Moves)
        }),
    };
    let Some(text) = text else {
        return Ok(Exit::NoAnswer);
    };
    match print_as {
        PrintAs::Tuple => console.print_for_reading_or_json(&text)?,
        PrintAs::Moves | PrintAs::Table => console.print_notation_or_json(&text)?,
    }
    Ok(Exit::Yes)
}
