//! The direct path for a `dfa` or an `nfa` in plain moves: one move to a line, as fita prints it.
//!
//! The general reader makes a token of every character, which is too slow and too large for an
//! automaton that a program wrote. This one cuts lines by their bytes, and understands each distinct
//! name and symbol once.
//!
//! Contract: it gives the reading that the general reader would give, warnings included, or else
//! declines. It declines every text that has an error, so errors are explained in one place.

mod cursor;
mod lines;
mod numbering;
mod states;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashSet;

use super::finite::reads;
use super::input_alphabet::InputAlphabet;
use super::moves::{MoveShape, WrittenMove, read_line};
use super::{ParsedDescription, Report, symbols};
use crate::engine::budget::limits;
use crate::engine::finite::{Automaton, Flavour, Read};
use crate::engine::{Alphabet, Control, Description, Move, Symbol};
use crate::formats::Span;
use crate::formats::notation::keywords::DeclarationKey;
use crate::formats::notation::lexer::{Lexeme, Tokens, lex};
use crate::i18n::msg;
use cursor::ByteCursor;
use lines::{PlainDeclaration, PlainLine, PlainLines};
use numbering::{StateNumbering, SymbolNumbering};

/// The bytes of a short move, from which room is kept for all. Room that is not used costs nothing.
const SHORT_LINE: usize = 16;

/// A place that is not plain. Where no one line is the cause, it is the line of the kind.
pub struct NotPlain(pub Span);

/// A text cut into its parts. States and symbols are numbered by their spelling, as they first appear.
struct PlainText<'t> {
    flavour: Flavour,
    heading: Span,
    declarations: Vec<PlainDeclaration<'t>>,
    states: StateNumbering<'t>,
    /// The first line that has each spelling of a symbol or of ε, with its number.
    first_uses: Vec<(&'t str, usize)>,
    moves: Vec<Move<Read>>,
    sources: Vec<Span>,
}

/// Whether a text begins with the kind line of an automaton, after any comments.
pub fn opens_as_plain_moves(text: &str) -> bool {
    let mut lines = text.split('\n').map(str::trim);
    let first = lines.find(|line| !line.is_empty() && !line.starts_with("//"));
    first.and_then(lines::flavour).is_some()
}

pub fn read(
    text: &str,
    expected: Option<&Alphabet>,
    comments: &mut Vec<String>,
    report: &mut Report,
) -> Result<ParsedDescription, NotPlain> {
    let mut plain = PlainText::cut(text, comments)?;
    let heading = plain.heading;
    let mut inputs = plain.declared_alphabet(expected)?;
    let labels = plain.labels(&mut inputs, report)?;
    let states = states::resolve(&plain.declarations, &mut plain.states, &plain.moves, report)
        .map_err(|place| NotPlain(place.unwrap_or(heading)))?;
    if let Some(error) = report.diagnostics.iter().find(|said| said.is_error()) {
        return Err(NotPlain(error.span));
    }
    if !states.accepting.iter().any(|&accepts| accepts) {
        let accept = plain.first(DeclarationKey::Accept);
        let place = accept.map_or(heading, |declaration| declaration.span);
        report.add(place.warning(msg!("no-accepting-state")));
    }
    for step in &mut plain.moves {
        step.from = states.renumbered[step.from];
        step.to = states.renumbered[step.to];
        step.label = step.label.and_then(|spelling| labels[spelling.index()]);
    }
    let mut control = Control::of_parts(states.names, states.accepting, plain.moves);
    control.start = states.start;
    let mut sources = plain.sources;
    if has_repeats(&control) {
        (control, sources) = without_repeats(&control, &sources);
    }
    if plain.flavour == Flavour::Dfa
        && let Some(index) = first_choice(&control, inputs.alphabet.len())
    {
        return Err(NotPlain(sources[index]));
    }
    let automaton = Automaton {
        flavour: plain.flavour,
        alphabet: inputs.alphabet.clone(),
        control,
    };
    let description = inputs.with_sorted_alphabet(Description::Finite(automaton));
    Ok((description, sources))
}

impl<'t> PlainText<'t> {
    fn cut(text: &'t str, comments: &mut Vec<String>) -> Result<Self, NotPlain> {
        let mut lines = PlainLines::of(text, comments);
        let (flavour, heading) = lines.kind()?;
        let mut plain = Self {
            flavour,
            heading,
            declarations: Vec::new(),
            states: StateNumbering::for_text(text),
            first_uses: Vec::new(),
            moves: Vec::with_capacity(text.len() / SHORT_LINE),
            sources: Vec::with_capacity(text.len() / SHORT_LINE),
        };
        let mut spellings = SymbolNumbering::new();
        while let Some(line) = lines.next_line()? {
            let step = match line {
                PlainLine::Declaration(declaration) => {
                    plain.declarations.push(declaration);
                    continue;
                }
                PlainLine::Move(step) => step,
            };
            if plain.moves.len() == limits::PLAIN_MOVES {
                return Err(NotPlain(step.span));
            }
            let spelling = spellings.add(step.read);
            if spelling.index() == plain.first_uses.len() {
                plain
                    .first_uses
                    .push((step.line.as_str(), step.span.line as usize));
            }
            plain.moves.push(Move {
                from: plain.states.add(step.from),
                label: Some(spelling),
                to: plain.states.add(step.to),
            });
            plain.sources.push(step.span);
        }
        Ok(plain)
    }

    fn first(&self, key: DeclarationKey) -> Option<&PlainDeclaration<'t>> {
        let mut all = self.declarations.iter();
        all.find(|declaration| declaration.key == key)
    }

    fn declared_alphabet<'a>(
        &self,
        expected: Option<&'a Alphabet>,
    ) -> Result<InputAlphabet<'a>, NotPlain> {
        let Some(first) = self.first(DeclarationKey::Alphabet) else {
            return Ok(InputAlphabet::undeclared(expected));
        };
        let mut alphabet = Alphabet::default();
        let mut written_out = 0;
        for declaration in &self.declarations {
            if declaration.key != DeclarationKey::Alphabet {
                continue;
            }
            let not_plain = || NotPlain(declaration.span);
            // A double quote may be a spreadsheet's, which the general reader takes off.
            let may_be_cell =
                declaration.values.contains('"') && declaration.values.contains([',', ';', '\t']);
            if may_be_cell || declaration.values.len() > limits::LINE_CHARACTERS {
                return Err(not_plain());
            }
            let (tokens, comment) = lex(declaration.values, 0);
            let is_unclosed = tokens
                .last()
                .is_some_and(|token| token.lexeme == Lexeme::UnclosedQuote);
            let symbols = symbols::declared(&tokens).map_err(|_| not_plain())?;
            written_out += symbols.len();
            if comment.is_some() || is_unclosed || written_out > limits::SYMBOLS {
                return Err(not_plain());
            }
            for symbol in symbols {
                alphabet.add(&symbol.name);
            }
        }
        Ok(InputAlphabet {
            alphabet,
            declared: Some(first.span),
            expected,
        })
    }

    /// What each spelling reads. The general reader decides, from the first line that has it.
    fn labels(
        &self,
        inputs: &mut InputAlphabet,
        report: &mut Report,
    ) -> Result<Vec<Read>, NotPlain> {
        let mut labels = Vec::new();
        for &(line, number) in &self.first_uses {
            let not_plain = NotPlain(Span::new(number, 0, 1));
            if line.len() > limits::LINE_CHARACTERS {
                return Err(not_plain);
            }
            let (tokens, _) = lex(line, number);
            let moves = read_line(&tokens, MoveShape::Finite).unwrap_or_default();
            let [written] = &moves[..] else {
                return Err(not_plain);
            };
            match reads(written.conditions[0], inputs, report)[..] {
                [label] if !report.failed && is_cut_alike(line, written) => labels.push(label),
                _ => return Err(not_plain),
            }
        }
        Ok(labels)
    }
}

/// Whether the general reader cut the move of `line` at the same places.
fn is_cut_alike(line: &str, written: &WrittenMove) -> bool {
    let width = |span: Span| (span.end - span.start) as usize;
    let widths = [written.from, written.conditions[0], written.to].map(|field| width(field.span()));
    let fields = ByteCursor::of(line.trim_start_matches(' ')).fields();
    fields.map(|all| all.map(|field| field.as_str().chars().count())) == Some(widths)
}

/// Whether some move is written twice.
fn has_repeats(control: &Control<Read>) -> bool {
    let mut keys = Vec::new();
    for state in control.states().ids() {
        keys.clear();
        for (_, step) in control.moves_from(state) {
            let read = step.label.map_or(u32::MAX, Symbol::raw);
            keys.push(u64::from(read) << 32 | u64::from(step.to.raw()));
        }
        keys.sort_unstable();
        if keys.windows(2).any(|pair| pair[0] == pair[1]) {
            return true;
        }
    }
    false
}

/// A move that is written twice counts once, where it first stands.
fn without_repeats(old: &Control<Read>, old_sources: &[Span]) -> (Control<Read>, Vec<Span>) {
    let mut seen = FxHashSet::default();
    let mut moves = Vec::new();
    let mut sources = Vec::new();
    for (step, &span) in old.moves().iter().zip(old_sources) {
        if seen.insert(step) {
            moves.push(step.clone());
            sources.push(span);
        }
    }
    let states = old.states();
    let accepting = states.ids().map(|state| old.is_accepting(state)).collect();
    let mut control = Control::of_parts(states.clone(), accepting, moves);
    control.start = old.start;
    (control, sources)
}

/// The index of a move that no DFA has: one on ε, or a second on the same state and symbol.
fn first_choice(control: &Control<Read>, symbols: usize) -> Option<usize> {
    let mut last_reader = vec![None; symbols];
    for state in control.states().ids() {
        for (id, step) in control.moves_from(state) {
            let Some(symbol) = step.label else {
                return Some(id.index());
            };
            if last_reader[symbol.index()].replace(state) == Some(state) {
                return Some(id.index());
            }
        }
    }
    None
}
