//! State elimination, checked one state at a time: each label by its language.
//!
//! An edge that a stage does not change may be left out. So Sipser's new start and end need never be
//! mentioned by someone who, with Hopcroft, eliminates only the inner states and then writes the expression.

use std::collections::BTreeMap;

use itertools::Itertools;
use serde::Deserialize;

use super::expression_difference::{ExpressionDifference, expression_difference};
use super::labels::{SheetLabel, lines_by_heading, only_line};
use super::language::read_given;
use super::{Line, Sheet, Ungraded, unfit};
use crate::course::exercise_error::ExerciseError;
use crate::course::grade::Grade;
use crate::engine::finite::Automaton;
use crate::engine::regex::{Conversion, ConversionStep, Regex, TermId, eliminate};
use crate::engine::{Budget, Description, Finiteness, StateId, Stop};
use crate::formats::answers::edges::{EliminationEdge, read_edge};
use crate::formats::answers::expressions::read_expression;
use crate::formats::notation::{Grouping, print_regex};
use crate::i18n::{Lang, Message, msg};

const MOST_STATES: usize = 12;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Eliminate {
    pub given: String,
    /// The states to eliminate. With none, the student eliminates them all, in any order.
    #[serde(default)]
    pub order: Vec<String>,
}

struct EliminationSheet {
    automaton: Automaton,
    /// Of the states, the new start and the new end.
    names: Vec<String>,
    states: Vec<StateId>,
    is_order_free: bool,
    /// One for each of `states`, and the last for the expression.
    labels: Vec<SheetLabel>,
}

/// The label of each edge, by its ends.
type EdgeTerms = BTreeMap<[usize; 2], TermId>;

/// What is written for one eliminated state.
struct WrittenElimination {
    state: StateId,
    /// Each with the number of its line.
    edges: Vec<(u32, EliminationEdge)>,
}

impl Eliminate {
    pub(in crate::course) fn sheet(&self) -> Result<Box<dyn Sheet>, ExerciseError> {
        let automaton = match read_given(&self.given)? {
            Description::Finite(own) if own.control.states().len() <= MOST_STATES => own,
            _ => return Err(unfit("given")),
        };
        let all = automaton.control.states();
        let named: Option<Vec<StateId>> = self.order.iter().map(|name| all.id(name)).collect();
        let mut states = named
            .filter(|states| states.iter().all_unique())
            .ok_or_else(|| unfit("order"))?;
        if states.is_empty() {
            states.extend(all.ids());
        }
        let mut names = all.iter().map(str::to_owned).collect_vec();
        names.extend(["s", "f"].map(|name| all.fresh(name)));
        let headings = states
            .iter()
            .map(|&state| msg!("label-without-state", state = all.name(state)));
        let labels = headings.chain([msg!("label-expression")]);
        Ok(Box::new(EliminationSheet {
            labels: labels.map(SheetLabel::new).collect(),
            names,
            states,
            is_order_free: self.order.is_empty(),
            automaton,
        }))
    }
}

/// The edges at first, and after each state has gone.
fn graphs(conversion: &Conversion) -> Vec<EdgeTerms> {
    let mut graphs = Vec::new();
    let mut edges = EdgeTerms::new();
    let mut gone = Vec::new();
    let remaining = |edges: &EdgeTerms, gone: &[usize]| {
        let mut edges = edges.clone();
        edges.retain(|ends, _| !ends.iter().any(|end| gone.contains(end)));
        edges
    };
    for step in &conversion.steps {
        match step {
            &ConversionStep::Edge { from, to, term } => _ = edges.insert([from, to], term),
            &ConversionStep::Through(state) => {
                graphs.push(remaining(&edges, &gone));
                gone.push(state);
            }
            ConversionStep::Update(update) => {
                _ = edges.insert([update.from, update.to], update.new)
            }
        }
    }
    graphs.push(remaining(&edges, &gone));
    graphs
}

impl EliminationSheet {
    fn edge_name(&self, [from, to]: [usize; 2]) -> String {
        format!("{} → {}", self.names[from], self.names[to])
    }

    fn regex(
        &self,
        conversion: &Conversion,
        term: TermId,
        budget: &mut Budget,
    ) -> Result<Regex, Stop> {
        let alphabet = &self.automaton.alphabet;
        conversion.algebra.to_regex(term, alphabet, budget)
    }

    /// The edges whose language is not what it was.
    fn changed(
        &self,
        conversion: &Conversion,
        [before, after]: [&EdgeTerms; 2],
        budget: &mut Budget,
    ) -> Result<Vec<([usize; 2], Regex)>, Stop> {
        let mut changed = Vec::new();
        for (&ends, &term) in after {
            let new = self.regex(conversion, term, budget)?;
            let is_same = match before.get(&ends) {
                Some(&old) if old == term => true,
                Some(&old) => {
                    let old = Description::Regex(self.regex(conversion, old, budget)?);
                    expression_difference(&old, &new, budget)?.is_none()
                }
                None => false,
            };
            if !is_same {
                changed.push((ends, new));
            }
        }
        Ok(changed)
    }

    fn edge_fault(
        &self,
        (line, written): &(u32, EliminationEdge),
        right: Option<Regex>,
        budget: &mut Budget,
    ) -> Result<Option<Message>, Stop> {
        let line = *line;
        let edge = self.edge_name(written.ends);
        let Some(right) = right else {
            let label = Description::Regex(written.label.clone());
            let is_empty = label.size(budget)? == Some(Finiteness::Empty);
            return Ok(
                (!is_empty).then(|| msg!("eliminate-no-such-edge", line = line, edge = edge))
            );
        };
        let found = expression_difference(&Description::Regex(right), &written.label, budget)?;
        Ok(found.map(|difference| match difference {
            ExpressionDifference::Lacks(word) => {
                msg!("eliminate-lacks", line = line, edge = edge, word = word)
            }
            ExpressionDifference::Gains(word) => {
                msg!("eliminate-gains", line = line, edge = edge, word = word)
            }
        }))
    }

    /// What is wrong with the expression for the whole automaton.
    fn result_fault(
        &self,
        written: Option<Regex>,
        budget: &mut Budget,
    ) -> Result<Option<Message>, Stop> {
        let Some(written) = written else {
            return Ok(Some(msg!("sheet-blank", label = msg!("label-expression"))));
        };
        let language = Description::Finite(self.automaton.clone());
        let found = expression_difference(&language, &written, budget)?;
        Ok(found.map(|difference| match difference {
            ExpressionDifference::Lacks(word) => msg!("eliminate-result-lacks", word = word),
            ExpressionDifference::Gains(word) => msg!("eliminate-result-gains", word = word),
        }))
    }

    /// How many stages are right before the first that is not, and the faults of that one.
    fn follow(
        &self,
        stages: &[WrittenElimination],
        budget: &mut Budget,
    ) -> Result<(usize, Vec<Message>), Stop> {
        let order = stages.iter().map(|stage| stage.state).collect_vec();
        let conversion = eliminate(&self.automaton, &order, true, budget)?;
        let graphs = graphs(&conversion);
        for (done, (stage, (before, after))) in
            stages.iter().zip(graphs.iter().tuple_windows()).enumerate()
        {
            let mut faults = Vec::new();
            for written in &stage.edges {
                let term = after.get(&written.1.ends);
                let right = term.map(|&term| self.regex(&conversion, term, budget));
                faults.extend(self.edge_fault(written, right.transpose()?, budget)?);
            }
            for (ends, _) in self.changed(&conversion, [before, after], budget)? {
                if stage.edges.iter().all(|(_, edge)| edge.ends != ends) {
                    faults.push(msg!(
                        "eliminate-missing-edge",
                        state = self.names[stage.state.index()].as_str(),
                        edge = self.edge_name(ends)
                    ));
                }
            }
            if !faults.is_empty() {
                return Ok((done, faults));
            }
        }
        Ok((stages.len(), Vec::new()))
    }

    /// The stages in the order in which they are done. One that is not written has no edges.
    fn in_order(&self, mut stages: Vec<WrittenElimination>) -> Vec<WrittenElimination> {
        for &state in &self.states {
            if stages.iter().all(|stage| stage.state != state) {
                let edges = Vec::new();
                stages.push(WrittenElimination { state, edges });
            }
        }
        if !self.is_order_free {
            stages.sort_by_key(|stage| self.states.iter().position(|&own| own == stage.state));
        }
        stages
    }
}

impl Sheet for EliminationSheet {
    fn form(&self) -> Message {
        let count = self.automaton.control.states().len();
        let start = self.names[count].as_str();
        let end = self.names[count + 1].as_str();
        let form = msg!("form-eliminate", start = start, end = end);
        if self.is_order_free {
            msg!("form-eliminate-any-order", form = form)
        } else {
            form
        }
    }

    fn starter(&self, lang: Lang) -> String {
        let headings = self
            .labels
            .iter()
            .map(|label| label.name.say(lang) + ": \n");
        headings.collect()
    }

    fn solution(&self, lang: Lang, budget: &mut Budget) -> Result<Option<String>, Stop> {
        let conversion = eliminate(&self.automaton, &self.states, true, budget)?;
        let graphs = graphs(&conversion);
        let mut text = String::new();
        let stages = self.labels.iter().take(self.states.len());
        for (label, (before, after)) in stages.zip(graphs.iter().tuple_windows()) {
            text += &format!("{}:\n", label.name.say(lang));
            for (ends, regex) in self.changed(&conversion, [before, after], budget)? {
                let label = print_regex(&regex, Grouping::Least);
                text += &format!("  {}: {label}\n", self.edge_name(ends));
            }
        }
        let result = self.regex(&conversion, conversion.result, budget)?;
        let result = print_regex(&result, Grouping::Least);
        let label = msg!("label-expression").say(lang);
        Ok(Some(format!("{text}{label}: {result}\n")))
    }

    fn grade(&self, lines: &[Line], budget: &mut Budget) -> Result<Grade, Ungraded> {
        let alphabet = &self.automaton.alphabet;
        let mut stages = Vec::new();
        let mut expression = None;
        for block in lines_by_heading(lines, &self.labels)? {
            if let Some(&state) = self.states.get(block.field) {
                let mut edges = Vec::new();
                for line in block.lines {
                    let edge = read_edge(line.text, &self.names, alphabet);
                    let edge = edge.map_err(|cause| line.error(cause))?;
                    edges.push((line.span.line_number(), edge));
                }
                stages.push(WrittenElimination { state, edges });
            } else if let Some(line) = only_line(&block.lines, &self.labels[block.field])? {
                let regex = read_expression(line.text, alphabet);
                expression = Some(regex.map_err(|cause| line.error(cause))?);
            }
        }
        let (right, mut faults) = self.follow(&self.in_order(stages), budget)?;
        if faults.is_empty() {
            faults.extend(self.result_fault(expression, budget)?);
        }
        let mut grade = Grade::of_parts(right, self.labels.len(), faults);
        if grade.is_pass() {
            grade.feedback.push(msg!("eliminate-by-language"));
        }
        Ok(grade)
    }
}
