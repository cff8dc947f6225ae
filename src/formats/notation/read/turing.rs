//! Reads a `tm` or an `lba`.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::input_alphabet::InputAlphabet;
use super::machine::MachineDraft;
use super::moves::{MoveShape, WrittenMove};
use super::sections::Sections;
use super::symbols::{SpannedName, choices, one};
use super::{Counted, ParsedDescription, Report, subroutines};
use crate::engine::turing::{
    BLANK, Direction, END_MARKERS, HeadAction, TapeShape, TapeSymbol, Tm, TmAcceptance, TmAction,
};
use crate::engine::{Alphabet, Description, Kind, Names};
use crate::formats::notation::keywords::{
    DIRECTIONS, DeclarationKey, GRID_DIRECTIONS, OTHER_WORDS, SAME_WORDS, TAPE_SHAPES,
    TM_ACCEPTANCE,
};
use crate::formats::notation::lexer::{Token, Tokens};
use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;

const DEFAULT_BLANK: &str = "_";
const USUAL_BLANKS: [&str; 5] = ["□", "⊔", "␣", "β", "B"];

/// What a move does on one tape, by name, before the blank is known.
struct TapeFields {
    /// Empty for any other symbol.
    reads: Vec<SpannedName>,
    /// `None` keeps what was read.
    write: Option<SpannedName>,
    direction: Direction,
}

impl TapeFields {
    /// One action for each symbol that may be read. New names are added to `symbols`.
    fn actions(&self, symbols: &mut Names<TapeSymbol>) -> Vec<HeadAction> {
        let mut reads = Vec::new();
        for read in &self.reads {
            reads.push(Some(symbols.add(&read.name)));
        }
        if reads.is_empty() {
            reads.push(None);
        }
        let write = self.write.as_ref().map(|write| symbols.add(&write.name));
        let action = |read| HeadAction {
            read,
            write: write.or(read),
            direction: self.direction,
        };
        reads.into_iter().map(action).collect()
    }
}

fn fields(
    written: &WrittenMove,
    tape: usize,
    shape: TapeShape,
    is_declared: &dyn Fn(&str) -> bool,
    report: &mut Report,
) -> Option<TapeFields> {
    let no_epsilon = |field: &[Token]| field.span().error(msg!("tm-epsilon"));
    let is_word = |field: &[Token], words: &[&str]| {
        words
            .iter()
            .any(|word| field.spells(word) && !is_declared(word))
    };
    let (writes, directions) = written
        .effects
        .split_at(written.effects.len() - written.conditions.len());
    let reads = match written.conditions[tape] {
        read if is_word(read, &OTHER_WORDS) => report
            .count(Counted::SymbolsCut, 1, read.span())
            .map(|()| Vec::new()),
        read => choices(read, is_declared, report).and_then(|reads| {
            report.check(
                reads
                    .into_iter()
                    .collect::<Option<_>>()
                    .ok_or_else(|| no_epsilon(read)),
            )
        }),
    };
    let write = writes
        .get(tape)
        .filter(|field| !is_word(field, &SAME_WORDS));
    let write = write.map(|&field| {
        if field.is_epsilon() {
            Err(no_epsilon(field))
        } else {
            one(field, is_declared)
        }
    });
    let direction = if shape == TapeShape::Grid {
        read_grid_direction(directions[tape])
    } else {
        read_direction(directions[tape])
    };
    let write = report.check(write.transpose());
    let direction = report.check(direction);
    Some(TapeFields {
        reads: reads?,
        write: write?,
        direction: direction?,
    })
}

pub fn read_direction(field: &[Token]) -> Result<Direction, Diagnostic> {
    DIRECTIONS.find(&field.text()).ok_or_else(|| {
        field
            .span()
            .error(msg!("tm-bad-direction", found = field.excerpt()))
    })
}

fn read_grid_direction(field: &[Token]) -> Result<Direction, Diagnostic> {
    let name = field.text();
    // `E` could be east, or left as in Portuguese.
    let found = if name.eq_ignore_ascii_case("E") {
        None
    } else {
        GRID_DIRECTIONS.find(&name).or(DIRECTIONS.find(&name))
    };
    found.ok_or_else(|| {
        field
            .span()
            .error(msg!("grid-bad-direction", found = field.excerpt()))
    })
}

pub fn read(
    sections: &Sections,
    expected: Option<&Alphabet>,
    report: &mut Report,
) -> Option<ParsedDescription> {
    let inputs = InputAlphabet::new(sections, expected, report);
    // With a wrong count every move would be wrong too, which would hide the one cause.
    let tapes = sections.count(DeclarationKey::Tapes, report)?;
    let shape = if sections.kind == Kind::Lba {
        TapeShape::Bounded
    } else {
        sections
            .choice(DeclarationKey::Tape, &TAPE_SHAPES, report)
            .unwrap_or_default()
    };
    let mut machines: Vec<MachineDraft<TmAction>> = Vec::new();
    let mut bodies = Vec::new();
    let subroutines = sections.subroutines.iter().map(|(_, part)| part);
    for part in std::iter::once(sections).chain(subroutines) {
        let (machine, body) = MachineDraft::read(part, MoveShape::Turing(tapes), report);
        machines.push(machine);
        bodies.push(body);
    }
    let blank = declared_blank(sections, report);
    let extra = sections
        .symbols(DeclarationKey::Symbols, report)
        .unwrap_or_default();
    let is_declared = |name: &str| {
        inputs.has_stated(name) || blank.iter().chain(&extra).any(|symbol| symbol.name == name)
    };
    let mut moves = Vec::new();
    for (part, body) in bodies.iter().enumerate() {
        for resolved in &body.moves {
            let mut heads = Vec::with_capacity(tapes);
            for tape in 0..tapes {
                heads.extend(fields(&resolved.written, tape, shape, &is_declared, report));
            }
            if heads.len() == tapes {
                moves.push((part, resolved, heads));
            }
        }
    }

    report.within_limits()?;
    let blank =
        blank.or_else(|| infer_blank(moves.iter().flat_map(|(.., heads)| heads), &inputs, report));
    let blank_name = blank.as_ref().map_or(DEFAULT_BLANK, |blank| &blank.name);
    let alphabet_place = sections.place_of(DeclarationKey::Alphabet);
    if inputs.has_stated(blank_name) {
        let span = blank.as_ref().map_or(alphabet_place, |blank| blank.span);
        report.add(span.error(msg!("tm-blank-in-input", blank = blank_name)));
    }
    let is_taken = |&marker: &&str| inputs.has_stated(marker) || marker == blank_name;
    if shape == TapeShape::Bounded && END_MARKERS.iter().any(is_taken) {
        report.add(alphabet_place.error(msg!("lba-marker-taken")));
    }
    let mut symbols: Names<TapeSymbol> = [blank_name]
        .into_iter()
        .chain(inputs.alphabet.iter())
        .collect();
    for symbol in &extra {
        symbols.add(&symbol.name);
    }
    for (part, resolved, heads) in &moves {
        let options = heads.iter().map(|head| head.actions(&mut symbols));
        let actions = options.multi_cartesian_product().map(TmAction);
        machines[*part].add(resolved, actions, report);
        if shape == TapeShape::Bounded && crosses_marker(&heads[0]) {
            report.add(resolved.written.span.warning(msg!("lba-crosses-marker")));
        }
    }
    drop(moves);
    drop(bodies);
    report.within_limits()?;
    let machine = subroutines::join(sections, machines, tapes, report)?;

    let acceptance = sections
        .choice(DeclarationKey::AcceptBy, &TM_ACCEPTANCE, report)
        .unwrap_or_default();
    if acceptance == TmAcceptance::FinalState && machine.control.accepting().next().is_none() {
        report.add(
            sections
                .place_of(DeclarationKey::Accept)
                .note(msg!("tm-accepts-nothing")),
        );
    }
    let mut tm = Tm::new(machine.control, symbols, inputs.stated().cloned(), shape);
    tm.rejecting = machine.rejecting;
    tm.acceptance = acceptance;
    tm.tapes = tapes;
    warn_of_moves_after_halting(&tm, &machine.sources, report);
    warn_of_start_before_input(&tm, &machine.sources, report);
    warn_of_stray_symbols(&tm, &machine.sources, &inputs, report);
    Some((Description::Turing(tm), machine.sources))
}

fn declared_blank(sections: &Sections, report: &mut Report) -> Option<SpannedName> {
    let declaration = sections.single(DeclarationKey::Blank, report)?;
    let values = &declaration.values;
    if values.is_empty() || values.is_epsilon() {
        report.add(declaration.span.error(msg!("tm-blank-missing")));
        return None;
    }
    report.check(one(values, &|_| true))
}

/// Whether a move of an LBA passes an end marker, or writes over it.
fn crosses_marker(head: &TapeFields) -> bool {
    let crosses = |marker: &str, outwards| {
        let overwrites = head
            .write
            .as_ref()
            .is_some_and(|write| write.name != marker);
        head.reads.iter().any(|read| read.name == marker)
            && (head.direction == outwards || overwrites)
    };
    crosses(END_MARKERS[0], Direction::Left) || crosses(END_MARKERS[1], Direction::Right)
}

fn warn_of_moves_after_halting(tm: &Tm, sources: &[Span], report: &mut Report) {
    for state in tm.control.accepting().chain(tm.rejecting.iter().copied()) {
        if let Some((id, _)) = tm.control.moves_from(state).next() {
            report.add(sources[id.index()].warning(msg!(
                "tm-move-after-halt",
                state = tm.control.states().name(state)
            )));
        }
    }
}

/// Sudkamp's and Martin's machines begin on the blank before the input, and only step over it.
fn warn_of_start_before_input(tm: &Tm, sources: &[Span], report: &mut Report) {
    // After an error there may be no start state.
    if report.failed {
        return;
    }
    let Ok((id, step)) = tm.control.moves_from(tm.control.start).exactly_one() else {
        return;
    };
    let mut next_moves = tm.control.moves_from(step.to);
    if step.label.0.first() == Some(&HeadAction::new(BLANK, BLANK, Direction::Right))
        && next_moves.any(|(_, next)| next.label.0[0].read.is_some_and(|read| read != BLANK))
    {
        let next = tm.control.states().name(step.to);
        report.add(sources[id.index()].warning(msg!("tm-starts-before-input", next = next)));
    }
}

/// A symbol that is read, but is never written and is not in the input, is often a wrong blank.
fn warn_of_stray_symbols(tm: &Tm, sources: &[Span], inputs: &InputAlphabet, report: &mut Report) {
    let moves = tm.control.moves().iter_enumerated().rev();
    let first_reads: FxHashMap<_, _> = moves.map(|(id, step)| (step.label.0[0].read, id)).collect();
    for symbol in tm.read_only_symbols() {
        let name = tm.tape_symbols().name(symbol);
        let is_stray = if inputs.stated().is_some() {
            !inputs.has_stated(name) && !name.starts_with('[')
        } else {
            name == DEFAULT_BLANK || USUAL_BLANKS[..4].contains(&name)
        };
        if is_stray && let Some(id) = first_reads.get(&Some(symbol)) {
            report.add(sources[id.index()].warning(msg!(
                "tm-stray-symbol",
                symbol = name,
                blank = tm.blank()
            )));
        }
    }
}

/// A machine with no `blank:` and no `_` takes one of the usual blanks if it reads one.
fn infer_blank<'a>(
    moves: impl Iterator<Item = &'a TapeFields> + Clone,
    inputs: &InputAlphabet,
    report: &mut Report,
) -> Option<SpannedName> {
    if moves
        .clone()
        .flat_map(|fields| fields.reads.iter().chain(&fields.write))
        .any(|symbol| symbol.name == DEFAULT_BLANK)
    {
        return None;
    }
    let first_read = |name| {
        moves
            .clone()
            .flat_map(|fields| &fields.reads)
            .find(|symbol| symbol.name == name)
    };
    let blank = USUAL_BLANKS
        .into_iter()
        .filter(|name| !inputs.has_stated(name))
        .find_map(first_read)?;
    report.add(
        blank
            .span
            .note(msg!("tm-blank-inferred", blank = blank.name.as_str())),
    );
    Some(blank.clone())
}
