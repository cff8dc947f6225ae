//! Cuts lines into statements: a tuple, a named part, a value of a function, prose, or anything
//! else. One line may have several, and a set may run over many lines.

mod function_values;
mod groups;
mod parts;
mod sentences;
mod tuples;

use std::collections::VecDeque;

use super::denials::takes_back;
use super::line::SpannedLine;
use super::prose::has_word;
use super::remarks::Remarks;
use super::roles::NamedPart;
use crate::engine::budget::limits::TITLE_LINES;
use crate::engine::{Budget, Kind, Stop};
use crate::formats::notation::KINDS;
use crate::i18n::msg;
use groups::with_groups_joined;
use sentences::is_prose;

/// `δ(arguments) = result`, in any of its spellings.
#[derive(Clone)]
pub struct FunctionValue {
    /// Whether it is a value of the output function, and not of δ.
    pub is_output: bool,
    pub arguments: SpannedLine,
    pub result: SpannedLine,
}

#[derive(Default)]
pub struct Outline {
    /// The kind that one of the first lines names.
    pub kind: Option<Kind>,
    /// The fields of each tuple.
    pub tuples: Vec<Vec<SpannedLine>>,
    pub parts: Vec<NamedPart>,
    pub values: Vec<FunctionValue>,
    /// Rules, moves, rows and expressions, and whatever was not understood.
    pub body: Vec<SpannedLine>,
    pub prose: Vec<SpannedLine>,
    /// Whether some part was not in the plain notation.
    pub is_formal: bool,
    /// The arguments before the last `=` of a chain such as `δ(p, a) = δ(q, a) = r`.
    chained: Vec<SpannedLine>,
    /// The lines that are still to be read.
    waiting: VecDeque<SpannedLine>,
    /// The members of a set of moves that are no moves.
    bad_moves: Vec<SpannedLine>,
    expects_grammar: bool,
}

impl Outline {
    pub fn of(
        lines: Vec<SpannedLine>,
        expected: Option<Kind>,
        remarks: &mut Remarks,
        budget: &mut Budget,
    ) -> Result<Self, Stop> {
        let mut outline = Self::default();
        for (index, line) in with_groups_joined(lines, budget)?.into_iter().enumerate() {
            let is_early = index <= TITLE_LINES && outline.kind.is_none();
            match named_kind(&line) {
                Some(kind) if is_early => outline.kind = Some(kind),
                _ => outline.waiting.push_back(line),
            }
        }
        outline.expects_grammar = outline.kind.or(expected) == Some(Kind::Grammar);
        while let Some(line) = outline.waiting.pop_front() {
            let mut rest = line.trim();
            while !rest.is_empty() {
                budget.spend(rest.len())?;
                let is_whole = rest.len() == line.trim().len();
                let after = outline.read_statement(&line, rest, is_whole, remarks);
                rest =
                    &after[pattern!(r"^(?:[\s,;.]|\b(?:and|where|with|onde|com|sendo|e|y)\b)*")
                        .find(after)
                        .map_or(0, |found| found.end())..];
            }
        }
        for tuple in &outline.bad_moves {
            remarks.add(tuple.span().error(msg!("written-bad-tuple")));
        }
        Ok(outline)
    }

    /// Reads what `text` begins with, and gives what is left. That is always shorter.
    fn read_statement<'t>(
        &mut self,
        line: &SpannedLine,
        text: &'t str,
        is_whole: bool,
        remarks: &mut Remarks,
    ) -> &'t str {
        if self.is_stack_row(text) {
            self.body.push(line.part(text));
            return "";
        }
        let read = self
            .read_tuple(line, text)
            .or_else(|| self.read_value(line, text, remarks))
            .or_else(|| self.read_part(line, text))
            .or_else(|| self.read_prose_before_statement(line, text, remarks));
        if let Some(rest) = read {
            return rest;
        }
        let piece = line.part(text);
        // What is left of `F = {p, q} - {q}`, or of `F = {p, q} without q`.
        let subtracts = pattern!(r"^[-\\∖]\s*\{|^(?i:without|sem) \S+$").is_match(text);
        if !is_whole && (subtracts || takes_back(text)) {
            remarks.refuse_denial(piece.span());
            return "";
        }
        if self.read_phrase(&piece) || !is_whole && !text.contains(char::is_alphanumeric) {
            return "";
        }
        // `δ is described as` only leads up to the table.
        if pattern!(r"^[δΔ]\w?,? (?:is|é|es)(?:,? (?:\pL{2,}|[aoδ]))*\s*[:,.]?$").is_match(text)
        {
            self.is_formal = true;
        } else if is_prose(text) || !is_whole && has_word(text) && !text.contains('→') {
            self.prose.push(piece);
        } else if text.contains('\n') {
            self.wait_for(line, text.split('\n').collect());
        } else {
            self.body.push(piece);
        }
        ""
    }

    /// Sipser heads a PDA's table with the rows `Input:` and `Stack:`.
    fn is_stack_row(&self, text: &str) -> bool {
        let is_input_row = |text: &str| pattern!(r"(?i)^(input|entrada):").is_match(text);
        let is_stack_row = |text: &str| pattern!(r"(?i)^(stack|pilha):").is_match(text);
        is_input_row(text) && self.waiting.front().is_some_and(|next| is_stack_row(next))
            || is_stack_row(text) && self.body.last().is_some_and(|last| is_input_row(last))
    }

    fn wait_for(&mut self, line: &SpannedLine, pieces: Vec<&str>) {
        for piece in pieces.into_iter().rev() {
            self.waiting.push_front(line.part(piece.trim()));
        }
    }
}

pub fn named_kind(line: &str) -> Option<Kind> {
    let name = line.trim_end_matches([':', ',', ';']);
    // The heading `a f` of a table names no kind.
    if name.len() <= 5 && name.contains(' ') {
        return None;
    }
    KINDS.find(name)
}
