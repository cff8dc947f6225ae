//! Reads the other ways in which a move writes ε.

use itertools::Itertools;

use super::{WrittenMachine, doubts, results};
use crate::engine::Kind;
use crate::formats::import::written::brackets::fields;
use crate::formats::import::written::definition::{Definition, NameSet};
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::remarks::Remarks;
use crate::formats::notation::DeclarationKey;

/// Signs that some books write for ε, and that others use as symbols.
const EMPTY_SIGNS: [&str; 3] = ["e", "&", "^"];

impl WrittenMachine {
    /// Reads a table's column headed `&`, `e` or `Λ` as one of ε-moves. In a DFA it only warns.
    pub(super) fn read_column_for_epsilon(
        &mut self,
        kind: Kind,
        definition: &Definition,
        remarks: &mut Remarks,
    ) {
        let alphabet = definition.members(DeclarationKey::Alphabet);
        let is_odd = |column: &SpannedLine| {
            (EMPTY_SIGNS.contains(&&**column) || doubts::EMPTY_WORDS.contains(&&**column))
                && !alphabet.contains(&&**column)
                && !remarks.stated.contains(&**column)
        };
        let Some(place) = self.columns.iter().position(is_odd) else {
            return;
        };
        let heading = self.columns[place].clone();
        let is_only_oddity =
            doubts::is_only_oddity(&heading, self.columns.iter().map(|one| &**one));
        let is_likelier =
            is_only_oddity || !alphabet.is_empty() || !EMPTY_SIGNS.contains(&&*heading);
        if !kind.is_regular() || !is_likelier && &*heading == "e" {
            return;
        }
        let is_taken = is_likelier && kind == Kind::Nfa;
        doubts::doubt_empty_word(&heading, vec![heading.span()], is_taken, remarks);
        if !is_taken {
            return;
        }
        remarks.make_mends([&mut self.columns[place]]);
        for step in &mut self.moves {
            if let [from, read] = fields(&step.arguments)[..]
                && read == &*heading
            {
                step.arguments = SpannedLine::made(&format!("{from}, ε"), step.arguments.span());
            }
        }
    }

    /// Reads `Λ` and `null` as ε, and `e`, `&` or `^` too where they seem to be no symbols.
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
            _ if EMPTY_SIGNS.contains(&word) => {
                !alphabet.is_empty()
                    || kind == Kind::Pda && word != "^" && !has_many_letters
                    || kind != Kind::Dfa
                        && doubts::is_only_oddity(word, reads.iter().map(String::as_str))
            }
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
