//! Reads what people really write: formal definitions, LaTeX, Markdown, EBNF, and texts that name
//! no kind.
//!
//! The plain notation reads first, and its reading stands unless it fails or is plainly wrong.
//! Only then is the text rewritten: its `markup` is removed, it is cut into an `outline` of
//! statements, and those become a `grammar`, a `machine` or an `expression` in the plain notation.
//! Each byte keeps its place in the user's text all the way. `remarks` has the rule for a text with
//! two readings.

/// A regular expression that is compiled when it is first used.
macro_rules! pattern {
    ($source:literal) => {{
        static PATTERN: std::sync::LazyLock<regex::Regex> =
            std::sync::LazyLock::new(|| crate::formats::import::written::compiled($source));
        &*PATTERN
    }};
}

mod brackets;
mod definition;
mod denials;
mod expression;
mod grammar;
mod line;
mod machine;
mod markup;
mod outline;
mod phrases;
mod plain;
mod prose;
mod quotations;
mod remarks;
mod rewriting;
mod roles;

use rustc_hash::FxHashSet;

use crate::engine::Kind;
use crate::engine::budget::limits;
use crate::formats::Diagnostic;
use crate::formats::captions::{Uncaptioned, after_each_label};
use crate::formats::denials::ends_in_denial;
use crate::formats::notation::{
    Context, MoveNotation, Reading, print, read_alphabet, read_notation,
};
use crate::formats::text::folded;
use crate::i18n::msg;
pub use markup::latex_rows;
use rewriting::Rewriting;

/// Here `\w` and `\pL` have only the Latin, Greek and Cyrillic letters, and `\b` is ASCII's. With
/// all of Unicode a pattern takes many times as long to compile.
fn compiled(source: &str) -> regex::Regex {
    const LETTERS: &str = "A-Za-zÀ-ÖØ-öø-ɏΑ-ωА-я";
    let narrow = |piece: &str| {
        piece
            .replace(r"\w", &format!("[0-9_{LETTERS}]"))
            .replace(r"\pL", &format!("[{LETTERS}]"))
            .replace(r"\d", "[0-9]")
            .replace(r"\b", r"(?-u:\b)")
    };
    let pieces: Vec<String> = source.split(r"\\").map(narrow).collect();
    regex::Regex::new(&pieces.join(r"\\")).expect("the pattern is valid")
}

pub fn read(text: &str, context: &Context) -> Reading {
    look_over(text, context, read_notation(text, context))
}

/// Keeps the reading of the plain notation, with its doubts, or finds a better one.
pub fn look_over(text: &str, context: &Context, plain: Reading) -> Reading {
    let reading = best_reading(text, context, plain);
    without_foreign_label(text, context, &reading).unwrap_or(reading)
}

/// An expression without a label such as `Answer:` or `(b)`, if that has a sign which the exercise's alphabet lacks.
fn without_foreign_label(text: &str, context: &Context, reading: &Reading) -> Option<Reading> {
    if !matches!(
        reading.description.as_ref()?.kind(),
        Kind::Regex | Kind::UnixRegex
    ) {
        return None;
    }
    let mut remarks = reading.diagnostics.iter();
    let foreign = remarks
        .find(|remark| remark.message.id() == "symbol-not-in-exercise")?
        .span;
    let number = foreign.line as usize;
    let rest = after_each_label(text.lines().nth(number)?, true).last()?;
    let bare = Uncaptioned::with_rest(text, number, rest);
    let line = text.lines().nth(number)?;
    let label = line.strip_suffix(rest).unwrap_or_default();
    if foreign.start >= bare.span.end || rest.trim().is_empty() || ends_in_denial(label) {
        return None;
    }
    let mut reading = best_reading(&bare.text, context, read_notation(&bare.text, context));
    reading.description.as_ref()?;
    reading
        .diagnostics
        .insert(0, bare.span.note(msg!("written-caption")));
    Some(reading)
}

fn best_reading(text: &str, context: &Context, mut plain: Reading) -> Reading {
    if text.len() > limits::WRITTEN_BYTES || is_slip_in_kind(text, &plain) {
        return plain;
    }
    if let Some(description) = &plain.description
        && !plain::is_plainly_wrong(text, description, context)
    {
        plain::add_doubts(text, context, &mut plain);
        return plain;
    }
    // A short grammar or expression with markup may by chance be as printed, but hardly a machine, or a
    // grammar that lists its variables.
    let is_machine = plain
        .description
        .as_ref()
        .is_some_and(|found| found.kind().is_machine());
    if (is_machine || text.contains("\nvariables:")) && is_as_printed(text, &plain) {
        return plain;
    }
    let Some(rewriting) = Rewriting::of(text, context) else {
        return plain;
    };
    let is_foreign = rewriting.is_foreign || plain.description.is_some();
    let has_bad_name = plain
        .diagnostics
        .iter()
        .any(|error| error.message.id() == "variable-bad-name");
    if has_bad_name && !is_foreign {
        return plain;
    }
    let mut reading = rewriting.read(text, context);
    if passes_over_slip_in_key(text, &plain, &reading) {
        if is_foreign {
            plain.diagnostics.retain(is_slip_in_key);
        }
        return plain;
    }
    let is_no_better =
        reading.description.is_none() && reading.diagnostics.len() >= plain.diagnostics.len();
    if is_no_better && !is_foreign || reading.description.is_none() && is_as_printed(text, &plain) {
        return plain;
    }
    reading.comments.splice(..0, plain.comments);
    reading
}

/// Whether fita would print this very text. Then a name such as `</b>` only looks like markup.
fn is_as_printed(text: &str, plain: &Reading) -> bool {
    let Some(description) = &plain.description else {
        return false;
    };
    let layouts = [MoveNotation::Moves, MoveNotation::Table];
    layouts
        .into_iter()
        .any(|layout| print(description, layout).trim_end() == text.trim_end())
}

fn is_slip_in_key(diagnostic: &Diagnostic) -> bool {
    diagnostic.message.id() == "key-slip"
}

/// Whether a line such as `acept: p q` was taken for a remark. `Part: two of three` is one.
fn passes_over_slip_in_key(text: &str, plain: &Reading, rewritten: &Reading) -> bool {
    let mut slips = plain.diagnostics.iter().filter(|said| is_slip_in_key(said));
    slips.any(|slip| {
        let is_passed_over = rewritten.diagnostics.iter().any(|said| {
            said.span.line == slip.span.line
                && ["written-passed-over", "written-prose-inside"].contains(&said.message.id())
        });
        is_passed_over && lists_names(text, slip.span.line as usize)
    })
}

/// Whether a line has names after its colon, and no prose. A word is a name if the text repeats it.
fn lists_names(text: &str, number: usize) -> bool {
    let line = text.lines().nth(number).unwrap_or_default();
    let code = line.split("//").next().unwrap_or_default();
    let values = code.split_once(':').unwrap_or_default().1;
    let others = text
        .lines()
        .enumerate()
        .filter(|(other, _)| *other != number);
    let repeated: FxHashSet<&str> = others.flat_map(|(_, line)| prose::words(line)).collect();
    prose::words(values).all(|word| {
        repeated.contains(word) || !prose::has_word(word) && !prose::is_little_word(word)
    })
}

/// A first line such as `gramar` is no title.
fn is_slip_in_kind(text: &str, plain: &Reading) -> bool {
    plain.diagnostics.iter().any(|diagnostic| {
        let line = || {
            text.lines()
                .nth(diagnostic.span.line as usize)
                .unwrap_or_default()
                .trim()
        };
        diagnostic.message.id() == "kind-slip"
            && line().len() > 2
            && folded(line()).chars().all(|c| c.is_ascii_alphabetic())
    })
}

/// The symbols that the exercise or the text's own declarations list.
fn stated_symbols(text: &str, context: &Context) -> FxHashSet<String> {
    let mut stated: FxHashSet<String> = context
        .alphabet
        .iter()
        .flat_map(|alphabet| alphabet.iter())
        .map(str::to_owned)
        .collect();
    for line in text.lines() {
        let Some((key, values)) = line.split_once([':', '=']) else {
            continue;
        };
        let keys = [
            "alphabet",
            "alfabeto",
            "terminals",
            "terminais",
            "sigma",
            "Σ",
            "stack",
            "pilha",
            "bottom",
            "fundo",
        ];
        // In LaTeX the backslashes and dollars of a set are not its members.
        if keys
            .iter()
            .any(|known| known.eq_ignore_ascii_case(key.trim()))
            && !values.contains("\\{")
            && let Ok(alphabet) = read_alphabet(values)
        {
            stated.extend(alphabet.iter().map(str::to_owned));
        }
    }
    stated
}
