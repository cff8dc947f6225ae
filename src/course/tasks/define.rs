//! The formal definition or the table of a given machine, compared with it move for move.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use serde::Deserialize;

use super::language::read_given;
use super::tuple_braces::{brace_faults, extra_symbols};
use super::{Line, Sheet, Ungraded, unfit};
use crate::course::exercise_error::ExerciseError;
use crate::course::grade::Grade;
use crate::engine::budget::costs::tasks::COMPARED_MOVE;
use crate::engine::{Budget, Description, Kind, MoveId, Stop};
use crate::explain::{kind_noun, move_text};
use crate::formats::Span;
use crate::formats::answers::definition::{has_tuple, is_table_row, lists_set};
use crate::formats::answers::descriptions::read_description;
use crate::formats::answers::lines::text_in_place;
use crate::formats::notation::{
    Context, MoveNotation, is_kind_line, kind_name, print, print_definition,
};
use crate::formats::portuguese;
use crate::formats::text::abridged;
use crate::i18n::{Lang, Message, msg};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Define {
    pub given: String,
    pub form: DefinitionForm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum DefinitionForm {
    Tuple,
    Table,
}

struct DefinitionSheet {
    machine: Description,
    form: DefinitionForm,
}

/// What a machine declares in the notation, by the English key.
fn declarations(machine: &Description) -> BTreeMap<String, BTreeSet<String>> {
    let mut declared = BTreeMap::new();
    for line in print(machine, MoveNotation::Moves).lines() {
        if let Some((key, values)) = line.split_once(':')
            && key.chars().all(|c| c.is_ascii_lowercase() || c == '-')
        {
            let values = values.split_whitespace().map(str::to_owned);
            declared.insert(key.to_owned(), values.collect());
        }
    }
    declared
}

fn moves(machine: &Description) -> impl Iterator<Item = (MoveId, String)> {
    let ids = (0..machine.move_count()).map(MoveId::new);
    ids.map(|id| (id, move_text(machine, id)))
}

impl Define {
    pub(in crate::course) fn sheet(&self) -> Result<Box<dyn Sheet>, ExerciseError> {
        let machine = read_given(&self.given)?;
        let has_one_head = !matches!(&machine, Description::Turing(tm) if tm.tapes > 1);
        if machine.skeleton().is_none() || machine.move_count() == 0 || !has_one_head {
            return Err(unfit("given"));
        }
        let form = self.form;
        Ok(Box::new(DefinitionSheet { machine, form }))
    }

    /// What the machine's diagram does not show.
    pub fn beyond_diagram(&self) -> Option<Message> {
        let machine = read_given(&self.given).ok()?;
        let mut declared = declarations(&machine);
        declared.retain(|key, _| !["start", "accept", "states", "output"].contains(&key.as_str()));
        if !machine.kind().has_tape() {
            declared.remove("alphabet");
        }
        let lines = declared
            .iter()
            .map(|(key, values)| (key.as_str(), values.iter().join(" ")));
        let text = portuguese::declarations(lines);
        (!declared.is_empty()).then(|| msg!("define-beyond-diagram", declarations = text))
    }
}

impl DefinitionSheet {
    fn model(&self) -> String {
        match self.form {
            DefinitionForm::Tuple => print_definition(&self.machine),
            DefinitionForm::Table => print(&self.machine, MoveNotation::Table),
        }
    }

    fn shape_fault(&self, text: &str, sources: &[Span]) -> Option<Message> {
        if self.form == DefinitionForm::Tuple {
            return (!has_tuple(text)).then(|| msg!("define-no-tuple"));
        }
        let lines = text.lines().collect_vec();
        let is_row = |span: &&Span| {
            lines
                .get(span.line as usize)
                .is_none_or(|line| is_table_row(line))
        };
        let stray = sources.iter().find(|span| !is_row(span))?;
        Some(msg!("define-not-a-row", line = stray.line_number()))
    }

    /// One entry for each thing besides the moves, with its fault if it has one.
    fn check_parts(&self, answer: &Description, text: &str) -> Vec<Option<Message>> {
        let machine = &self.machine;
        let wrong = |is_right: bool, part: Message| {
            (!is_right).then(|| msg!("define-wrong-part", part = part))
        };
        let wanted = declarations(machine);
        let written = declarations(answer);
        let declares = |key: &str, part: Message| wrong(wanted.get(key) == written.get(key), part);
        let [states, written_states] = [machine, answer].map(|side| {
            let names = side
                .skeleton()
                .into_iter()
                .flat_map(|own| own.names().iter());
            names.collect::<BTreeSet<_>>()
        });
        let is_tuple = self.form == DefinitionForm::Tuple;
        let has_states = states == written_states && (!is_tuple || lists_set(text, states));
        let mut checks = vec![
            wrong(has_states, msg!("define-states")),
            declares("start", msg!("define-start")),
            declares("accept", msg!("define-accepting")),
        ];
        if machine.kind() == Kind::Moore {
            checks.push(declares("output", msg!("define-outputs")));
        }
        if !is_tuple {
            return checks;
        }
        checks.extend(brace_faults(machine, &wanted, text).into_iter().map(Some));
        if !machine.has_open_alphabet() {
            let has_alphabet = lists_set(text, machine.alphabet().iter())
                && wanted.get("alphabet") == written.get("alphabet");
            checks.push(wrong(has_alphabet, msg!("define-alphabet")));
        }
        let symbols: BTreeSet<&str> = match machine {
            Description::Pushdown(pda) => {
                checks.push(declares("bottom", msg!("define-bottom")));
                pda.stack_symbols.iter().collect()
            }
            Description::Turing(tm) => {
                checks.push(declares("blank", msg!("define-blank")));
                tm.tape_symbols().iter().collect()
            }
            _ => return checks,
        };
        let is_listed = lists_set(text, symbols.iter().copied());
        checks.push(match extra_symbols(text, &symbols) {
            Some(extra) if !is_listed => {
                Some(msg!("define-extra-symbols", symbols = abridged(&extra, 40)))
            }
            _ => wrong(is_listed, msg!("define-symbols")),
        });
        checks
    }

    /// A wrong move stands for one that is missing from its state, so that a slip is counted once.
    fn check_moves(&self, answer: &Description, sources: &[Span]) -> Vec<Option<Message>> {
        let wanted: BTreeSet<String> = moves(&self.machine).map(|(_, text)| text).collect();
        let written: BTreeSet<String> = moves(answer).map(|(_, text)| text).collect();
        let source = |machine: &Description, id| {
            let ends = machine.ends_of(id);
            ends.map_or(String::new(), |[from, _]| from.to_owned())
        };
        let mut checks = Vec::new();
        let mut slips: BTreeMap<String, usize> = BTreeMap::new();
        for (id, text) in moves(answer).filter(|(_, text)| !wanted.contains(text)) {
            *slips.entry(source(answer, id)).or_default() += 1;
            checks.push(Some(msg!(
                "define-wrong-move",
                line = sources.get(id.index()).map_or(0, |span| span.line_number()),
                found = abridged(&text, 60)
            )));
        }
        for (id, text) in moves(&self.machine) {
            let state = source(&self.machine, id);
            if written.contains(&text) {
                checks.push(None);
            } else if let Some(count) = slips.get_mut(&state).filter(|count| **count > 0) {
                *count -= 1;
            } else {
                checks.push(Some(msg!("define-missing-move", state = state)));
            }
        }
        checks
    }
}

impl Sheet for DefinitionSheet {
    fn form(&self) -> Message {
        let (tuple, delta, row) = match self.machine.kind() {
            Kind::Pda | Kind::Stacks | Kind::Counter => (
                "(Q, Σ, Γ, δ, q0, Z0, F)",
                "δ(p, a, X) = {(q, YX)}",
                "(q,YX) -",
            ),
            Kind::Tm | Kind::Lba => ("(Q, Σ, Γ, δ, q0, B, F)", "δ(p, a) = (q, X, R)", "(q,X,R) -"),
            Kind::TwoWayDfa => ("(Q, Σ, δ, q0, F)", "δ(p, a) = (q, R)", "(q,R) -"),
            Kind::Moore => ("(Q, Σ, Δ, δ, λ, q0)", "δ(p, a) = q, λ(p) = x", "q -"),
            Kind::Mealy => ("(Q, Σ, Δ, δ, q0)", "δ(p, a) = (q, x)", "(q,x) -"),
            Kind::Nfa => ("(Q, Σ, δ, q0, F)", "δ(p, a) = {q, r}", "{q,r} -"),
            _ => ("(Q, Σ, δ, q0, F)", "δ(p, a) = q", "q -"),
        };
        if self.form == DefinitionForm::Tuple {
            return msg!("form-define-tuple", tuple = tuple, delta = delta);
        }
        let has_stack = matches!(
            self.machine,
            Description::Pushdown(_) | Description::MultiStack(_)
        );
        let columns = if has_stack { "a,X b,X" } else { "a b" };
        let form = msg!("form-define-table", columns = columns, row = row);
        if self.machine.kind() == Kind::Moore {
            return msg!("form-define-outputs", form = form);
        }
        form
    }

    /// The kind, and the declarations that have no place in the tuple or the table.
    fn starter(&self, _: Lang) -> String {
        let model = self.model();
        let lines = model.lines().skip(1).take_while(|line| {
            let key = line.split_once(':').map(|(key, _)| key);
            key.is_some_and(|key| key.chars().all(|c| c.is_ascii_lowercase() || c == '-'))
        });
        let lines = lines.filter(|line| !line.starts_with("output:"));
        let has_tape = self.machine.kind().has_tape();
        let lines = lines.filter(|line| has_tape || !line.starts_with("alphabet:"));
        let kind = kind_name(self.machine.kind());
        [kind]
            .into_iter()
            .chain(lines)
            .map(|line| format!("{line}\n"))
            .collect()
    }

    fn solution(&self, _: Lang, _: &mut Budget) -> Result<Option<String>, Stop> {
        Ok(Some(self.model()))
    }

    fn grade(&self, lines: &[Line], budget: &mut Budget) -> Result<Grade, Ungraded> {
        let starter = self.starter(Lang::En);
        let is_declaration = |line: &Line| {
            is_kind_line(line.text) || line.text.contains(':') && !line.text.contains('=')
        };
        if lines.len() <= starter.lines().count() && lines.iter().all(is_declaration) {
            return Ok(Grade::failed(msg!("sheet-empty")));
        }
        let text = text_in_place(lines);
        let kind = self.machine.kind();
        let context = Context {
            kind: Some(kind),
            alphabet: None,
        };
        let (answer, sources) = read_description(lines, &context)?;
        budget.spend(COMPARED_MOVE * answer.move_count())?;
        if std::mem::discriminant(&answer) != std::mem::discriminant(&self.machine) {
            let fault = msg!("define-other-kind", kind = kind_noun(kind));
            return Ok(Grade::of_parts(0, 1, vec![fault, self.form()]));
        }
        if let Some(fault) = self.shape_fault(&text, &sources) {
            return Ok(Grade::of_parts(0, 1, vec![fault, self.form()]));
        }
        let mut checks = self.check_parts(&answer, &text);
        checks.extend(self.check_moves(&answer, &sources));
        let all = checks.len();
        let faults = checks.into_iter().flatten().collect_vec();
        let right = all - faults.len();
        Ok(Grade::of_parts(
            right,
            all,
            faults.into_iter().dedup().collect(),
        ))
    }
}
