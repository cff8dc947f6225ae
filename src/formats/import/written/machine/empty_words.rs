//! Reads the other ways in which a move writes ε.

use itertools::Itertools;

use super::{WrittenMachine, doubts, results};
use crate::engine::Kind;
use crate::formats::import::written::brackets::fields;
use crate::formats::import::written::definition::{Definition, NameSet};
use crate::formats::import::written::remarks::Remarks;
use crate::formats::notation::DeclarationKey;

impl WrittenMachine {
    /// Reads `Λ` and `null` as ε, and `e` or `&` too where the alphabet is known to lack them.
    pub(super) fn read_words_for_epsilon(
        &mut self,
        kind: Kind,
        definition: &Definition,
        remarks: &mut Remarks,
    ) {
        if !matches!(kind, Kind::Dfa | Kind::Nfa | Kind::Pda) {
            return;
        }
        let alphabet = definition.members(DeclarationKey::Alphabet);
        let stack = definition.members(DeclarationKey::Stack);
        let reads: NameSet = self
            .moves
            .iter()
            .filter_map(|step| Some((*fields(&step.arguments).get(1)?).to_owned()))
            .collect();
        let has_many_letters = reads.contains("d") || reads.contains("f") || reads.contains("i");
        let is_meant = |word: &str| match word {
            _ if alphabet.contains(&word)
                || stack.contains(&word)
                || remarks.stated.contains(word) =>
            {
                false
            }
            "e" | "&" => kind == Kind::Pda && !has_many_letters || !alphabet.is_empty(),
            _ => doubts::EMPTY_WORDS.contains(&word),
        };
        let mut places = Vec::new();
        for step in &self.moves {
            let conditions = fields(&step.arguments).into_iter().skip(1);
            places.extend(
                conditions
                    .filter(|field| is_meant(field))
                    .map(|field| (step.arguments.span_of(field), field.to_owned())),
            );
            if kind == Kind::Pda {
                let pushes = results(&step.result)
                    .into_iter()
                    .filter_map(|result| result.get(1).copied());
                places.extend(
                    pushes
                        .filter(|field| is_meant(field))
                        .map(|field| (step.result.span_of(field), field.to_owned())),
                );
            }
        }
        if let Some((_, word)) = places.first() {
            doubts::doubt_empty_word(
                word,
                places
                    .iter()
                    .map(|(span, _)| *span)
                    .unique_by(|span| (span.line, span.start))
                    .collect(),
                true,
                remarks,
            );
            remarks.make_mends(
                self.moves
                    .iter_mut()
                    .flat_map(|step| [&mut step.arguments, &mut step.result]),
            );
        }
    }
}
