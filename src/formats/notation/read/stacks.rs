//! Reads a `pda` with several stacks or an end marker, and a `counter`.

use itertools::Itertools;

use super::input_alphabet::InputAlphabet;
use super::machine::MachineDraft;
use super::moves::{MoveShape, WrittenMove};
use super::pushdown::{StackAlphabet, StackPattern};
use super::sections::Sections;
use super::symbols::{SpannedName, choices, one};
use super::{ParsedDescription, Report};
use crate::engine::budget::limits;
use crate::engine::pushdown::PdaAcceptance;
use crate::engine::pushdown::multi_stack::{
    Change, InputRead, MultiStackAction, MultiStackPda, UNIT,
};
use crate::engine::{Alphabet, Description, Kind};
use crate::formats::Diagnostic;
use crate::formats::notation::keywords::{ANY_WORDS, DeclarationKey, PDA_ACCEPTANCE};
use crate::formats::notation::lexer::{Token, Tokens};
use crate::i18n::msg;

/// `None` for a decrement at zero, which can never fire.
fn counter_change(test: &[Token], change: &[Token]) -> Result<Option<Change>, Diagnostic> {
    let text = |tokens: &[Token]| tokens.text().replace(' ', "");
    let (if_empty, least) = match text(test).as_str() {
        "=0" | "0" => (true, 0),
        ">0" | "≠0" | "!=0" | "+" => (false, 1),
        other
            if ["*", "-", ">=0", "≥0"].contains(&other)
                || ANY_WORDS.contains(&other)
                || test.is_epsilon() =>
        {
            (false, 0)
        }
        _ => {
            return Err(test
                .span()
                .error(msg!("counter-bad-test", found = test.excerpt())));
        }
    };
    let by = if change.is_epsilon() {
        Some(0)
    } else {
        text(change)
            .parse::<isize>()
            .ok()
            .filter(|by| by.unsigned_abs() <= limits::COUNTER_CHANGE)
    };
    let by = by.ok_or_else(|| {
        change.span().error(msg!(
            "counter-bad-change",
            found = change.excerpt(),
            limit = limits::COUNTER_CHANGE
        ))
    })?;
    let popped = isize::max(least, -by);
    Ok((!if_empty || by >= 0).then(|| Change {
        if_empty,
        pop: vec![UNIT; popped.unsigned_abs()],
        push: vec![UNIT; (popped + by).unsigned_abs()],
    }))
}

/// The changes that a move may make, for each stack. A counter has no `patterns`.
fn changes(
    written: &WrittenMove,
    patterns: &[[StackPattern; 2]],
    stack: &StackAlphabet,
    report: &mut Report,
) -> Vec<Vec<Change>> {
    let mut all = Vec::new();
    let fields = written.conditions[1..].iter().zip(&written.effects);
    for (index, (condition, effect)) in fields.enumerate() {
        let mut options = Vec::new();
        if let Some([pop, push]) = patterns.get(index) {
            for [pop, push] in stack.written_out(pop, push, condition.span(), report) {
                options.push(Change {
                    if_empty: false,
                    pop,
                    push,
                });
            }
        } else {
            options.extend(report.check(counter_change(condition, effect)).flatten());
        }
        all.push(options);
    }
    all
}

/// The marker that follows the input, if there is one.
fn declared_end(
    sections: &Sections,
    inputs: &InputAlphabet,
    report: &mut Report,
) -> Option<String> {
    let declaration = sections.single(DeclarationKey::End, report)?;
    if declaration.values.is_empty() || declaration.values.is_epsilon() {
        report.add(declaration.span.error(msg!("end-missing")));
        return None;
    }
    let end = report.check(one(&declaration.values, &|_| true))?;
    if inputs.has_stated(&end.name) {
        report.add(
            end.span
                .error(msg!("end-in-input", end = end.name.as_str())),
        );
    }
    Some(end.name)
}

pub fn read(
    sections: &Sections,
    expected: Option<&Alphabet>,
    report: &mut Report,
) -> Option<ParsedDescription> {
    let mut inputs = InputAlphabet::new(sections, expected, report);
    let are_counters = sections.kind == Kind::Counter;
    let (count_key, move_shape): (_, fn(usize) -> MoveShape) = if are_counters {
        (DeclarationKey::Counters, MoveShape::Counters)
    } else {
        (DeclarationKey::Stacks, MoveShape::Stacks)
    };
    let count = sections.count(count_key, report)?;
    let (mut machine, body) = MachineDraft::read(sections, move_shape(count), report);
    let end = declared_end(sections, &inputs, report);
    let (mut stack, bottom) = StackAlphabet::declared(sections, &inputs, report);
    let mut moves = Vec::new();
    for resolved in &body.moves {
        let conditions = &resolved.written.conditions;
        let effects = &resolved.written.effects;
        let named = choices(
            conditions[0],
            &|name| inputs.has_stated(name) || end.as_deref() == Some(name),
            report,
        )
        .unwrap_or_default();
        let read = |symbol: &Option<SpannedName>| match symbol {
            None => Some(InputRead::Nothing),
            Some(symbol) if end.as_ref() == Some(&symbol.name) => Some(InputRead::End),
            Some(symbol) => inputs.symbol(symbol, report).map(InputRead::Symbol),
        };
        let reads: Vec<InputRead> = named.iter().filter_map(read).collect();
        let mut patterns = Vec::new();
        if !are_counters {
            for (pop, push) in conditions[1..].iter().zip(effects) {
                patterns.push([pop, push].map(|field| stack.pattern(field, report)));
            }
        }
        moves.push((resolved, reads, patterns));
    }
    for (resolved, reads, patterns) in moves {
        report.within_limits()?;
        let options = changes(&resolved.written, &patterns, &stack, report);
        if are_counters && options.iter().any(Vec::is_empty) {
            report.add(resolved.written.span.warning(msg!("counter-blocked")));
        }
        let actions = options
            .into_iter()
            .multi_cartesian_product()
            .cartesian_product(reads)
            .map(|(changes, read)| MultiStackAction { read, changes });
        machine.add(resolved, actions, report);
    }
    report.within_limits()?;
    let acceptance = sections
        .choice(DeclarationKey::AcceptBy, &PDA_ACCEPTANCE, report)
        .unwrap_or(PdaAcceptance::FinalState);
    if acceptance != PdaAcceptance::EmptyStack {
        machine.warn_if_nothing_accepts(sections, report);
    }
    let reads_end = machine
        .control
        .moves()
        .iter()
        .any(|step| step.label.read == InputRead::End);
    if !reads_end && let Some(end) = end.as_deref() {
        report.add(
            sections
                .place_of(DeclarationKey::End)
                .warning(msg!("end-never-read", end = end)),
        );
    }
    let stack_symbols = if are_counters {
        ["I"].into_iter().collect()
    } else {
        stack.symbols
    };
    let stacks = MultiStackPda {
        count,
        are_counters,
        alphabet: inputs.alphabet.clone(),
        end,
        stack_symbols,
        control: machine.control,
        bottom,
        acceptance,
    };
    Some((
        inputs.with_sorted_alphabet(Description::MultiStack(stacks)),
        machine.sources,
    ))
}
