//! A trace: configurations with `⊢`, an arrow or a new line between them, and perhaps a verdict last.

mod configuration;

pub use configuration::{
    Configuration, ConfigurationReader, Storage, TapeContents, Tapes, run_together,
};

use std::collections::BTreeSet;
use std::sync::LazyLock;

use regex::Regex;

use super::lines::{Line, unnumbered};
use super::punctuation::{
    inside_brackets, separates_items, split_outside_brackets, squeezed, without_stop,
};
use super::sets::unequal_sides;
use crate::formats::denials::check_left_side;
use crate::formats::text::{folded, plain_char};
use crate::formats::{Diagnostic, Span};
use crate::i18n::{Message, msg};
use configuration::Readings;

const TURNSTILES: [&str; 4] = ["|--", "|-", "├", "\\vdash"];
const DELTAS: [&str; 6] = ["δ\u{302}", "δ^", "δ*", "δ", "delta^", "delta"];
const ACCEPTS: [&str; 6] = [
    "accept", "accepts", "accepted", "aceita", "aceito", "aceitar",
];
const REJECTS: [&str; 8] = [
    "reject",
    "rejects",
    "rejected",
    "rejeita",
    "rejeitada",
    "rejeitado",
    "rejeitar",
    "recusa",
];
/// What may stand before the label of a line, and in place of the first.
const READ_WORDS: [&str; 9] = [
    "after",
    "read",
    "reading",
    "on",
    "apos",
    "depois de",
    "le",
    "lendo",
    "com",
];
const START_WORDS: [&str; 4] = ["start", "initial", "inicio", "inicial"];
const HALTS: [&str; 7] = ["halt", "halts", "halted", "stop", "stops", "para", "parou"];

pub struct WrittenTrace {
    pub steps: Vec<WrittenStep>,
    pub ending: Option<Ending>,
}

pub struct WrittenStep {
    pub span: Span,
    pub text: String,
    readings: Readings,
    pub passage: Option<Passage>,
    /// It begins a line that goes on, with the configuration that ended the line before.
    pub is_repeat: bool,
}

impl WrittenStep {
    pub fn describes(&self, actual: &Configuration) -> bool {
        self.readings
            .iter()
            .any(|reading| reading.describes(actual))
    }
}

/// What a step says of the way to its configuration.
pub enum Passage {
    /// The label of an arrow, as in `-a->`.
    Reads(String),
    /// The label of a line, as in `a: {p, q}`. It is the last symbol read, or all that has been read.
    After(String),
    /// The arguments of δ or δ̂.
    Delta { from: BTreeSet<usize>, word: String },
}

/// A last word such as `reject`.
pub struct Ending {
    pub span: Span,
    pub claim: ClaimedOutcome,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ClaimedOutcome {
    Accepts,
    Rejects,
    Halts,
}

pub fn read_trace(
    lines: &[Line],
    reader: &ConfigurationReader,
) -> Result<WrittenTrace, Diagnostic> {
    let lines = match &reader.storage {
        Storage::Tapes(tapes) if tapes.has_rows => lines.to_vec(),
        _ => unnumbered(lines),
    };
    let mut trace = WrittenTrace {
        steps: Vec::new(),
        ending: None,
    };
    for (number, &line) in lines.iter().enumerate() {
        let mut steps = reader.labelled_steps_in(line);
        if let Some((before, claim)) = split_claim(line.text) {
            let is_said_twice = !reader.is_finite_automaton()
                && trace.steps.last().is_some_and(|last| {
                    let state = reader.state(line.text);
                    last.readings
                        .iter()
                        .any(|reading| reading.states.first().copied() == state)
                });
            // A state may be named `accept`. Its name alone is a verdict once the run is in it.
            if steps.is_err() || is_said_twice {
                if let Some(next) = lines.get(number + 1) {
                    return Err(next.error(msg!("trace-after-verdict")));
                }
                if claim != ClaimedOutcome::Rejects && line.text[before.len()..].contains('✗') {
                    return Err(line.error(msg!("trace-crossed-verdict")));
                }
                steps = reader.labelled_steps_in(line.part(before));
                trace.ending = Some(Ending {
                    span: line.span,
                    claim,
                });
            }
        }
        let mut steps = steps.map_err(|cause| line.error(cause))?;
        if let (Some(last), [first, _, ..]) = (trace.steps.last(), &mut steps[..]) {
            first.is_repeat = first.passage.is_none() && first.readings == last.readings;
        }
        trace.steps.append(&mut steps);
    }
    Ok(trace)
}

/// The line before its last word, if that is a verdict.
fn split_claim(text: &str) -> Option<(&str, ClaimedOutcome)> {
    let text = text.trim_end_matches(['.', '!', ')', ']', '✓', '✗', ' ']);
    let before = text.trim_end_matches(char::is_alphabetic);
    let claim = match folded(&text[before.len()..]).as_str() {
        word if ACCEPTS.contains(&word) => ClaimedOutcome::Accepts,
        word if REJECTS.contains(&word) => ClaimedOutcome::Rejects,
        word if HALTS.contains(&word) => ClaimedOutcome::Halts,
        _ => return None,
    };
    let before = before.trim_end_matches(|c: char| c.is_whitespace() || "([:✓✗—–".contains(c));
    Some((before.strip_suffix(" -").unwrap_or(before), claim))
}

impl ConfigurationReader {
    /// A finite automaton's line may begin with what was read: `a: {p, q}`, `after ab {p}`.
    fn labelled_steps_in(&self, line: Line) -> Result<Vec<WrittenStep>, Message> {
        let unlabelled = self.steps_in(line);
        if unlabelled.is_ok() || !self.is_finite_automaton() {
            return unlabelled;
        }
        let text = line.text.trim_matches(['|', ' ']);
        let Some(end) = text.find([':', '|', '\t', '→', '-', '{', '∅']) else {
            return unlabelled;
        };
        let (label, rest) = text.split_at(end);
        let label = match label.trim().rsplit_once(' ') {
            Some((words, word)) if READ_WORDS.contains(&folded(words).as_str()) => word,
            _ => label.trim(),
        };
        let word = if START_WORDS.contains(&folded(label).as_str()) {
            String::new()
        } else {
            match self.read_input(label) {
                Ok(word) if !label.is_empty() => word,
                _ => return unlabelled,
            }
        };
        let rest = rest.strip_prefix("->").unwrap_or(rest);
        let mut step = self.step(line.part(rest.trim_start_matches([':', '|', '→'])))?;
        if step.passage.is_some() {
            return unlabelled;
        }
        step.text = line.text.to_owned();
        step.passage = Some(Passage::After(word));
        Ok(vec![step])
    }

    fn steps_in(&self, line: Line) -> Result<Vec<WrittenStep>, Message> {
        let mut text = line.text.to_owned();
        for turnstile in TURNSTILES {
            text = text.replace(turnstile, "⊢");
        }
        let mut steps = Vec::new();
        for piece in text.split('⊢') {
            let piece = line.part(piece);
            match self.steps_in_list(piece) {
                Ok(mut found) => steps.append(&mut found),
                Err(cause) => steps.append(&mut self.steps_between_arrows(piece).ok_or(cause)??),
            }
        }
        Ok(steps)
    }

    /// `None` if there is no arrow. An arrow may have a label: `q0 -a-> q1`.
    fn steps_between_arrows(&self, line: Line) -> Option<Result<Vec<WrittenStep>, Message>> {
        let text: String = line.text.chars().filter_map(plain_char).collect();
        let text = text.replace("->", "→").replace("=>", "→");
        let pieces: Vec<&str> = text.split('→').collect();
        (pieces.len() > 1).then(|| self.steps_in_pieces(line, &pieces))
    }

    fn steps_in_pieces(&self, line: Line, pieces: &[&str]) -> Result<Vec<WrittenStep>, Message> {
        let mut steps = Vec::new();
        let mut label = None;
        for (place, piece) in pieces.iter().enumerate() {
            let is_before_arrow = place + 1 < pieces.len();
            let piece = if is_before_arrow {
                piece.trim_end_matches('-')
            } else {
                piece
            };
            let mut next_label = None;
            let mut found = match (self.steps_in_list(line.part(piece)), piece.rsplit_once('-')) {
                (Err(_), Some((before, symbol))) if is_before_arrow => {
                    let symbol = self
                        .read_input(symbol)
                        .or_else(|cause| self.read_input(inside_brackets(symbol).ok_or(cause)?))?;
                    next_label = Some(Passage::Reads(symbol));
                    self.steps_in_list(line.part(before.trim_end_matches('-')))?
                }
                (found, _) => found?,
            };
            match (found.first_mut(), label) {
                (Some(first), Some(label)) => first.passage = Some(label),
                (None, Some(_)) => return Err(msg!("trace-arrow-to-nothing")),
                (_, None) => (),
            }
            label = next_label;
            steps.append(&mut found);
        }
        Ok(steps)
    }

    /// No configuration or one. A finite automaton's may also stand in a row: `q0, q1, q1`.
    fn steps_in_list(&self, line: Line) -> Result<Vec<WrittenStep>, Message> {
        if without_stop(line.text).is_empty() {
            return Ok(Vec::new());
        }
        if !self.is_finite_automaton() {
            return Ok(vec![self.step(line)?]);
        }
        let mut items = if line.text.contains('=') {
            split_outside_brackets(line.text, |c| c == ',' || c == ';')
        } else {
            split_outside_brackets(without_stop(line.text), separates_items)
        };
        items.retain(|item| !item.is_empty());
        let is_step = |item: &&str| {
            let is_state = matches!(self.storage, Storage::None) && self.state(item).is_some();
            is_state || item.starts_with(['{', '(', '∅']) || item.contains('=')
        };
        if items.len() > 1 && items.iter().all(is_step) {
            items
                .iter()
                .map(|item| self.step(line.part(item)))
                .collect()
        } else {
            Ok(vec![self.step(line)?])
        }
    }

    fn step(&self, line: Line) -> Result<WrittenStep, Message> {
        let mut text = line.text;
        let mut passage = None;
        if self.is_finite_automaton()
            && let Some((left, right)) = text.rsplit_once('=')
            && !["=>", "->", "→", "⇒"]
                .iter()
                .any(|arrow| text.contains(arrow))
        {
            text = right.trim();
            passage = self.equation(left, text)?;
            if text.is_empty() {
                return Err(msg!("sheet-blank", label = line.text));
            }
        }
        Ok(WrittenStep {
            span: line.span,
            text: line.text.to_owned(),
            readings: self.read(text).or_else(|_| self.read(without_stop(text)))?,
            passage,
            is_repeat: false,
        })
    }

    /// What all the sides before the last say of the way to it.
    fn equation(&self, earlier: &str, last: &str) -> Result<Option<Passage>, Message> {
        check_left_side(earlier)?;
        let mut sides = earlier.split('=');
        let first = sides.next().unwrap_or(earlier);
        let passage = self.delta(first)?;
        let mut values: Vec<&str> = sides.collect();
        if values
            .iter()
            .any(|side| self.ends_one_equation_and_begins_another(side))
        {
            return Err(msg!("trace-equations-run-together"));
        }
        // A set may be named as a state is.
        if matches!(self.storage, Storage::None) || first.trim().starts_with('{') {
            values.push(first);
        }
        values.retain(|side| !side.trim().is_empty());
        if let Ok(states) = self.read_states(without_stop(last))
            && !last.is_empty()
        {
            for side in values {
                if self.read_states(side).is_ok_and(|other| other != states) {
                    return Err(unequal_sides(side, last));
                }
            }
        }
        Ok(passage)
    }

    /// As the middle of `δ(q0, a) = q1 δ(q1, b) = q0` does.
    fn ends_one_equation_and_begins_another(&self, side: &str) -> bool {
        let before_delta = DELTAS.iter().filter_map(|delta| side.split_once(delta));
        before_delta
            .map(|(before, _)| before.trim())
            .any(|before| !before.is_empty() && self.read_states(before).is_ok())
    }

    /// The left side of an equation, if it is one use of δ or δ̂. Anything else only names the set.
    fn delta(&self, text: &str) -> Result<Option<Passage>, Message> {
        // Such as `δ̂(p, ab)`, `- δ_D[p, a]` or `d(p, a)`.
        static USE: LazyLock<Regex> = LazyLock::new(|| {
            let name = r"[^(\[{∪]*(?:δ|Δ|delta)[^(\[]*|[-*•]?d[*^]?";
            Regex::new(&format!(r"^(?:{name})[(\[](.*)[)\]]:?$")).expect("the pattern is valid")
        });
        let text = squeezed(text);
        let Some(arguments) = USE.captures(&text).and_then(|found| found.get(1)) else {
            return Ok(None);
        };
        let arguments = arguments.as_str();
        let is_nested = DELTAS.iter().any(|delta| arguments.contains(delta))
            || ["Δ", "d(", "d*(", "d^("]
                .iter()
                .any(|delta| arguments.contains(delta));
        let [from, word] = split_outside_brackets(arguments, |c| c == ',')[..] else {
            return Ok(None);
        };
        if is_nested || from.contains("ECLOSE") {
            return Ok(None);
        }
        Ok(Some(Passage::Delta {
            from: self.read_states(from)?,
            word: self.read_input(word)?,
        }))
    }
}
