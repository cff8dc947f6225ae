//! Table filling: for the minimal DFA, and for the equivalence of two.

use std::borrow::Cow;

use super::operands::over_one_alphabet;
use super::recorder::{Finding, Refusal, StepRecorder};
use super::regular_closure::copy_or;
use super::to_dfa::to_tidy_dfa;
use super::to_nfa::to_automaton;
use crate::engine::finite::{Automaton, Classes, Dfa, FilledTable, Nfa, StateClass};
use crate::engine::{Description, Kind, Names, StateId, Stop};
use crate::explain::set_of;
use crate::formats::word::Spelling;
use crate::i18n::msg;

/// The names of the states in each class, end to end, so that a class needs no allocation.
struct ClassMembers<'a> {
    names: Vec<&'a str>,
    /// Where each class begins in `names`. It ends where the next begins.
    starts: Vec<usize>,
}

impl<'a> ClassMembers<'a> {
    /// Sorts the states by class, with a counting sort.
    fn of(automaton: &'a Automaton, classes: &Classes) -> Self {
        let mut starts = vec![0; classes.len() + 1];
        for class in classes {
            starts[class.index()] += 1;
        }
        // The running totals are the ends of the classes. Filling one backwards leaves its start.
        for class in 1..starts.len() {
            starts[class] += starts[class - 1];
        }
        let mut names = vec![""; classes.len()];
        for (state, class) in classes.iter_enumerated().rev() {
            starts[class.index()] -= 1;
            names[starts[class.index()]] = automaton.control.states().name(state);
        }
        Self { names, starts }
    }

    fn in_class(&self, class: StateClass) -> &[&'a str] {
        &self.names[self.starts[class.index()]..self.starts[class.index() + 1]]
    }

    fn classes(&self) -> impl Iterator<Item = &[&'a str]> {
        let all = (0..self.names.len()).map(|class| self.in_class(StateClass::new(class)));
        all.filter(|members| !members.is_empty())
    }
}

/// `automaton` is complete.
fn fill_table(recorder: &mut StepRecorder, automaton: &Automaton) -> Result<FilledTable, Refusal> {
    let dfa = Dfa::of_complete(automaton);
    let table = dfa.fill_table(recorder.budget)?;
    let names = automaton.control.states();
    let spelling = Spelling::new(&automaton.alphabet);
    recorder.stage(msg!("work-table-filling"), |stage| {
        for (before, state) in names.ids().zip(names.ids().skip(1)) {
            stage.heading(before.index(), names.name(before));
            stage.label(state.index(), names.name(state));
            for column in 0..state.index() {
                stage.cell(state.index(), column, "·");
            }
        }
        stage.end_step(msg!("work-table-empty"))?;
        let (basis, later) = table
            .marks
            .split_at(table.marks.partition_point(|mark| mark.word.is_empty()));
        for mark in basis.iter() {
            stage.cell(mark.pair[0].index(), mark.pair[1].index(), "ε");
        }
        stage.end_step(msg!("work-table-basis"))?;
        for mark in later {
            let [q, p] = mark.pair;
            let symbol = mark.word[0];
            let word = spelling.show(&mark.word);
            let [pair, next] = [[p, q], [p, q].map(|state| dfa.next(state, symbol))]
                .map(|pair| format!("({}, {})", names.name(pair[0]), names.name(pair[1])));
            stage.cell(q.index(), p.index(), word.as_str());
            stage.end_step(msg!(
                "work-table-mark",
                pair = pair,
                symbol = automaton.alphabet.name(symbol),
                next = next,
                word = word
            ))?;
        }
        let classes: Vec<String> = ClassMembers::of(automaton, &table.classes)
            .classes()
            .map(set_of)
            .collect();
        stage.end_step(msg!("work-table-done", classes = classes.join(" ")))
    })?;
    Ok(table)
}

/// The classes of a typed DFA are named by their members. Other results number their states.
pub(super) fn to_minimal_dfa(
    recorder: &mut StepRecorder,
    subject: &Description,
) -> Result<Automaton, Refusal> {
    let keeps_names = subject.kind() == Kind::Dfa;
    if !recorder.wants_steps() && !keeps_names {
        let automaton = to_automaton(recorder, subject)?;
        let minimal = Dfa::minimal(&Nfa::new(&automaton), recorder.budget)?;
        return Ok(minimal.numbered(&automaton.alphabet, recorder.budget)?);
    }
    let automaton = to_tidy_dfa(recorder, subject)?;
    let dfa = Dfa::of_complete(&automaton);
    show_unreachable(recorder, &automaton)?;
    let classes = if recorder.wants_steps() {
        fill_table(recorder, &automaton)?.classes
    } else {
        dfa.classes(recorder.budget)?
    };
    let (minimal, class_of) = dfa.quotient(&classes, recorder.budget)?;
    let members = ClassMembers::of(&automaton, &classes);
    let members_of = |state: StateId| members.in_class(class_of[state.index()]);
    let name = |state: StateId| match members_of(state) {
        [only] => Cow::Borrowed(*only),
        several => set_of(several).into(),
    };
    // A class could only be named like another if some state's own name has the signs of a set.
    let may_repeat = |name: &str| name.bytes().any(|byte| byte == b',' || byte == b'{');
    let result = if !keeps_names {
        minimal.numbered(&automaton.alphabet, recorder.budget)?
    } else if automaton.control.states().iter().any(may_repeat) {
        minimal.named(
            &automaton.alphabet,
            |state| name(state).into(),
            recorder.budget,
        )?
    } else {
        let mut names = Names::default();
        for state in minimal.states() {
            names.add_new(&name(state));
        }
        minimal.with_names(names, &automaton.alphabet, recorder.budget)?
    };
    recorder.stage(msg!("work-minimal"), |stage| {
        for state in minimal.states() {
            stage.add_state(&result, state);
            for (id, _) in result.control.moves_from(state) {
                stage.add_move(&result, id);
            }
            let class = set_of(members_of(state));
            let name = result.control.states().name(state);
            stage.end_step(msg!("work-class-row", class = class, state = name))?;
        }
        Ok(())
    })?;
    Ok(result)
}

fn show_unreachable(recorder: &mut StepRecorder, automaton: &Automaton) -> Result<(), Stop> {
    recorder.stage(msg!("work-reachable"), |stage| {
        let mut unreachable = Vec::new();
        for (name, is_reached) in automaton.control.states().iter().zip(automaton.reachable()) {
            if !is_reached {
                unreachable.push(name);
            }
        }
        stage.add_automaton(automaton);
        stage.end_step(if unreachable.is_empty() {
            msg!("work-all-reachable")
        } else {
            msg!("work-unreachable", states = set_of(unreachable))
        })
    })
}

/// Two DFAs are equivalent when one table over both leaves their starts unmarked.
pub(super) fn equivalence(
    recorder: &mut StepRecorder,
    left: &Description,
    right: &Description,
) -> Result<Finding, Refusal> {
    let [left, right] = over_one_alphabet(left, right);
    let (both, second) =
        to_tidy_dfa(recorder, &left)?.beside(&to_tidy_dfa(recorder, &right)?, recorder.budget)?;
    recorder.stage(msg!("work-side-by-side"), |stage| {
        stage.write_groups(&both, copy_or(msg!("work-result")))
    })?;
    let automaton = &both.automaton;
    let table = fill_table(recorder, &both.automaton)?;
    let [first, second_name] =
        [automaton.control.start, second].map(|state| automaton.control.states().name(state));
    let spelling = Spelling::new(&automaton.alphabet);
    let word = table
        .marks
        .iter()
        .find(|mark| mark.pair == [second, automaton.control.start])
        .map(|mark| &mark.word);
    let sentence = match word {
        Some(word) => msg!(
            "work-starts-differ",
            first = first,
            second = second_name,
            word = spelling.show(word)
        ),
        None => msg!("work-starts-alike", first = first, second = second_name),
    };
    Ok(Finding::Answer {
        holds: Some(word.is_none()),
        witness: word.map(|word| spelling.write(word)),
        sentence,
    })
}
