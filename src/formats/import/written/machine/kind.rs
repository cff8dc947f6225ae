//! Tells the kind of a machine from the shape of its moves.

use super::{WrittenMachine, is_direction, is_epsilon, results};
use crate::engine::Kind;
use crate::formats::import::written::brackets::{fields, inside, members, without_spaces};
use crate::formats::import::written::outline::Outline;
use crate::formats::import::written::prose::words;
use crate::formats::text::folded;
use crate::i18n::{Message, msg};

impl WrittenMachine {
    /// The error asks which of several kinds it is.
    pub fn kind(&self, outline: &Outline) -> Result<Kind, Message> {
        let says = |wanted: &[&str]| {
            outline
                .prose
                .iter()
                .any(|prose| words(&folded(prose)).any(|word| wanted.contains(&word)))
        };
        if let Some(output) = self.outputs.first() {
            let is_moore = fields(&output.arguments).len() == 1;
            return Ok(if is_moore { Kind::Moore } else { Kind::Mealy });
        }
        if let Some(kind) = self.kind_of_edges() {
            return Ok(kind);
        }
        let sources = self.sources();
        let is_state = |name: &str| sources.contains(&without_spaces(name));
        let mut shapes = Vec::new();
        for step in self.moves.iter().filter(|step| !is_state(&step.result)) {
            let conditions = fields(&step.arguments).len() - 1;
            shapes.extend(
                results(&step.result)
                    .into_iter()
                    .map(|result| (conditions, result)),
            );
        }
        let most_are = |holds: &dyn Fn(usize, &[&str]) -> bool| {
            2 * shapes
                .iter()
                .filter(|(conditions, result)| holds(*conditions, result))
                .count()
                > shapes.len()
        };
        let has_tuples = self
            .moves
            .iter()
            .any(|step| inside(&step.result, '(').is_some());
        // The plain notation refuses these signs, and says what a direction is.
        let looks_like_direction =
            |field: &str| is_direction(field) || ["+1", "-1", ">", "<"].contains(&field);
        let writes_and_moves = |conditions: usize, result: &[&str]| {
            result.len() == 1 + 2 * conditions
                && result[1..].iter().any(|field| looks_like_direction(field))
                && !result.iter().all(|field| is_state(field))
        };
        let turns = |conditions: usize, result: &[&str]| {
            conditions == 1
                && result.len() == 2
                && ["L", "R", "←", "→"].contains(&result[1])
                && !is_state(result[1])
        };
        let has_output = |conditions: usize, result: &[&str]| match result {
            [cell] => cell.contains('/'),
            [_, output] => {
                conditions == 1 && !is_state(output) && (has_tuples || output.chars().count() == 1)
            }
            _ => false,
        };
        let has_arrow = |(_, result): &(usize, Vec<&str>)| matches!(result[..], [_, "←" | "→"]);
        let all_have_results = shapes.len() >= self.moves.len();
        if shapes
            .iter()
            .any(|(conditions, result)| writes_and_moves(*conditions, result))
            && most_are(&|conditions, result| {
                writes_and_moves(conditions, result) || turns(conditions, result)
            })
        {
            Ok(Kind::Tm)
        } else if most_are(&|conditions, result| conditions == 2 && result.len() == 2) {
            Ok(Kind::Pda)
        } else if all_have_results && most_are(&turns) || shapes.iter().any(has_arrow) {
            Err(msg!("written-kind-unclear", kinds = "2dfa, tm, mealy"))
        } else if most_are(&|conditions, _| conditions > 2) {
            Err(msg!("written-kind-unclear", kinds = "pda, counter, tm"))
        } else if all_have_results
            && most_are(&has_output)
            && !self.moves.iter().any(|step| step.result.starts_with('{'))
        {
            Ok(Kind::Mealy)
        } else if self.is_deterministic() && !says(&["nfa", "ndfa", "afn", "afnd"]) {
            Ok(Kind::Dfa)
        } else {
            Ok(Kind::Nfa)
        }
    }

    /// The kind that the labels of its edges show, if they do more than read a symbol.
    fn kind_of_edges(&self) -> Option<Kind> {
        let labels = || self.edges.iter().map(|edge| &*edge.label);
        if labels().any(|label| {
            pattern!(r"[/→;,].*[\s,/][LRSDE←→]$|→\s*[LR]$").is_match(label)
                && !pattern!(r"^[^,]+,[^,/→]+[/→][^,]+$").is_match(label)
        }) {
            Some(Kind::Tm)
        } else if labels().any(|label| pattern!(r"^[^,/→]+,[^,/→;]+[/→;]").is_match(label)) {
            Some(Kind::Pda)
        } else if labels().any(|label| pattern!(r"^[^/]+/.").is_match(label)) {
            Some(Kind::Mealy)
        } else {
            None
        }
    }

    /// Whether it is written as a DFA is: with one state, and no set, for each state and symbol.
    fn is_deterministic(&self) -> bool {
        let sources = self.sources();
        let mut targets = rustc_hash::FxHashMap::default();
        let mut is_new = |from: &str, reads: &str, to: &str| {
            reads.split(['|', ',']).map(str::trim).all(|read| {
                let first = targets
                    .entry((without_spaces(from), read.to_owned()))
                    .or_insert_with(|| without_spaces(to));
                let is_empty_word = is_epsilon(read) || super::doubts::EMPTY_WORDS.contains(&read);
                !is_empty_word && *first == without_spaces(to)
            })
        };
        let is_one_state = |result: &str| {
            sources.contains(&without_spaces(result))
                || result == "∅"
                || !result.starts_with(['{', '[', '(']) && members(result).len() == 1
        };
        let has_odd_epsilon = |read: &str| read == "&" || read == "e" && self.columns.is_empty();
        self.edges
            .iter()
            .all(|edge| is_new(&edge.from, &edge.label, &edge.to))
            && self
                .moves
                .iter()
                .all(|step| match fields(&step.arguments)[..] {
                    [from, read] => {
                        is_one_state(&step.result)
                            && !has_odd_epsilon(read)
                            && is_new(from, read, &step.result)
                    }
                    _ => true,
                })
    }
}
