//! From an automaton to a regular expression: by state elimination, and by the tables R(i,j,k).

use super::recorder::{Refusal, StepRecorder};
use super::stage_writer::{MOST_DRAWN_STATES, StageWriter};
use super::to_nfa::to_automaton;
use crate::engine::budget::costs::explain as costs;
use crate::engine::finite::Automaton;
use crate::engine::regex::{
    Conversion, ConversionStep, Regex, TermId, Update, by_tables, eliminate,
};
use crate::engine::{Description, Stop};
use crate::explain::{abridged, set_of};
use crate::formats::notation::{Grouping, print_node};
use crate::i18n::{Message, msg};

/// Writes the steps that both methods share. Row i and column j hold the expression from i to j.
struct ConversionWriter<'a> {
    conversion: &'a Conversion,
    automaton: &'a Automaton,
    /// The new start and end, if each step is to be drawn.
    ends: Option<[usize; 2]>,
}

impl ConversionWriter<'_> {
    fn text(&self, term: TermId, stage: &mut StageWriter) -> Result<String, Stop> {
        let regex =
            self.conversion
                .algebra
                .to_regex(term, &self.automaton.alphabet, stage.budget)?;
        Ok(abridged(
            &print_node(&regex, regex.root, Grouping::Least),
            300,
        ))
    }

    fn end_step(&self, why: Message, stage: &mut StageWriter) -> Result<(), Stop> {
        if let Some([start, end]) = self.ends {
            stage.draw_arcs(start, end);
        }
        stage.end_step(why)
    }

    /// Writes the new label in its cell, and gives the formula with its values put in.
    fn update(&self, update: &Update, stage: &mut StageWriter) -> Result<String, Stop> {
        let bracketed = |text: String| {
            if text.chars().count() == 1 {
                text
            } else {
                format!("({})", abridged(&text, 40))
            }
        };
        let old = abridged(&self.text(update.old, stage)?, 40);
        let into = bracketed(self.text(update.into, stage)?);
        let around = bracketed(self.text(update.around, stage)?);
        let out = bracketed(self.text(update.out, stage)?);
        let new = self.text(update.new, stage)?;
        stage.cell(update.from, update.to, new.as_str());
        Ok(format!(
            "{old} + {into}{around}*{out} = {}",
            abridged(&new, 80)
        ))
    }

    /// `first` is said once the first table is written. `through` begins the work on a state.
    fn write(
        &self,
        first: Message,
        mut through: impl FnMut(usize, &mut StageWriter) -> Message,
        why: impl Fn(&Update, usize, String) -> Message,
        stage: &mut StageWriter,
    ) -> Result<(), Stop> {
        let mut first = Some(first);
        let mut state = 0;
        for step in &self.conversion.steps {
            match step {
                &ConversionStep::Edge { from, to, term } => {
                    let text = self.text(term, stage)?;
                    stage.cell(from, to, text);
                }
                &ConversionStep::Through(next) => {
                    if let Some(first) = first.take() {
                        self.end_step(first, stage)?;
                    }
                    state = next;
                    let sentence = through(state, stage);
                    self.end_step(sentence, stage)?;
                }
                ConversionStep::Update(update) => {
                    let formula = self.update(update, stage)?;
                    self.end_step(why(update, state, formula), stage)?;
                }
            }
        }
        Ok(())
    }
}

/// The states named in `first` are eliminated first, in that order.
pub(super) fn eliminate_states(
    recorder: &mut StepRecorder,
    subject: &Description,
    first: &[String],
) -> Result<Regex, Refusal> {
    let automaton = to_automaton(recorder, subject)?;
    let states = automaton.control.states();
    let mut order = Vec::new();
    for name in first {
        let Some(state) = states.id(name) else {
            let known = abridged(&set_of(states.iter()), 80);
            return Err(Refusal::Unfit(msg!(
                "work-no-such-state",
                state = name.as_str(),
                states = known
            )));
        };
        order.push(state);
    }
    let conversion = eliminate(&automaton, &order, recorder.wants_steps(), recorder.budget)?;
    recorder.stage(msg!("work-elimination"), |stage| {
        write_elimination(stage, &automaton, &conversion)
    })?;
    Ok(conversion
        .algebra
        .to_regex(conversion.result, &automaton.alphabet, recorder.budget)?)
}

fn write_elimination(
    stage: &mut StageWriter,
    automaton: &Automaton,
    conversion: &Conversion,
) -> Result<(), Stop> {
    let states = automaton.control.states();
    let start = states.len();
    let end = states.len() + 1;
    let mut names: Vec<String> = states.iter().map(str::to_owned).collect();
    for letter in ["s", "f"] {
        let mut name = letter.to_owned();
        while states.contains(&name) {
            name.push('\'');
        }
        names.push(name);
    }
    let name = |state: usize| names[state].as_str();
    for state in 0..=start {
        stage.label(state, name(state));
    }
    for state in (0..start).chain([end]) {
        stage.heading(state, name(state));
    }

    // A state stays on the board while the paths through it are worked out.
    let mut leaving = None;
    let erase = |state: Option<usize>, stage: &mut StageWriter| {
        if let Some(state) = state {
            stage.label(state, "");
            stage.heading(state, "");
        }
    };
    let through = |state: usize, stage: &mut StageWriter| {
        erase(leaving.replace(state), stage);
        msg!("work-eliminate", state = name(state))
    };
    let why = |update: &Update, state: usize, formula| {
        msg!(
            "work-bypass",
            from = name(update.from),
            to = name(update.to),
            state = name(state),
            formula = formula
        )
    };
    let writer = ConversionWriter {
        conversion,
        automaton,
        ends: (states.len() <= MOST_DRAWN_STATES / 2).then_some([start, end]),
    };
    let first = msg!("work-arcs", start = name(start), end = name(end));
    writer.write(first, through, why, stage)?;
    erase(leaving, stage);
    let result = writer.text(conversion.result, stage)?;
    writer.end_step(msg!("work-last-arc", result = result), stage)
}

pub(super) fn to_regex_by_tables(
    recorder: &mut StepRecorder,
    subject: &Description,
) -> Result<Regex, Refusal> {
    let automaton = to_automaton(recorder, subject)?;
    let control = &automaton.control;
    let conversion = by_tables(&automaton, recorder.wants_steps(), recorder.budget)?;
    let writer = ConversionWriter {
        conversion: &conversion,
        automaton: &automaton,
        ends: None,
    };
    let count = control.states().len();
    recorder.stage(msg!("work-tables"), |stage| {
        stage
            .budget
            .spend(count.saturating_pow(2).saturating_mul(costs::BOARD_CELL))?;
        for (state, name) in control.states().iter().enumerate() {
            stage.label(state, format!("{} {name}", state + 1));
            stage.heading(state, (state + 1).to_string());
            for to in 0..count {
                stage.cell(state, to, "∅");
            }
        }
        let why = |update: &Update, state: usize, formula| {
            msg!(
                "work-table-entry",
                i = update.from + 1,
                j = update.to + 1,
                k = state + 1,
                formula = formula
            )
        };
        writer.write(
            msg!("work-table-zero"),
            |state, _| {
                msg!(
                    "work-table-next",
                    k = state + 1,
                    before = state,
                    union = "+"
                )
            },
            why,
            stage,
        )?;
        let entries: Vec<String> = control
            .accepting()
            .map(|state| {
                format!(
                    "R({},{},{count})",
                    control.start.index() + 1,
                    state.index() + 1
                )
            })
            .collect();
        let entries = if entries.is_empty() {
            "∅".to_owned()
        } else {
            entries.join(" + ")
        };
        let result = writer.text(conversion.result, stage)?;
        stage.end_step(msg!(
            "work-table-result",
            entries = entries,
            result = result
        ))
    })?;
    Ok(conversion
        .algebra
        .to_regex(conversion.result, &automaton.alphabet, recorder.budget)?)
}
