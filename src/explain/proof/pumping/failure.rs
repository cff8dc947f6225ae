//! What is said of a proof by pumping that fails: the constant, the word, and the split that survives.

use itertools::Itertools;
use num_bigint::BigUint;

use super::{PumpedWord, part_names};
use crate::engine::language::Language;
use crate::engine::language::syntax::Mentions;
use crate::engine::proof::pumping_argument::{
    PumpingArgument, PumpingAttempt, PumpingFault, PumpingFlaw, SplitCase, SurvivingSplit,
};
use crate::explain::proof::notation::{compressed_text, typeset, written};
use crate::explain::proof::review::ProofReview;
use crate::explain::proof::round::PumpingRound;
use crate::formats::proof::ProofPart;
use crate::formats::text::abridged;
use crate::i18n::{Message, msg};

impl PumpedWord<'_> {
    pub(super) fn failure(
        &self,
        argument: &PumpingArgument,
        flaw: &PumpingFlaw,
        cases: &[SplitCase],
        language: &Language,
    ) -> ProofReview {
        let alphabet = &language.alphabet;
        let values = self.word.numbers.iter().zip(&flaw.values);
        let at = values
            .map(|(name, value)| format!("{name} = {value}"))
            .join(", ");
        let (said, word) = match &flaw.fault {
            PumpingFault::NoNumber => (
                msg!(
                    "pumping-no-number",
                    at = format!("{} = {}", self.constant(), flaw.values[0])
                ),
                None,
            ),
            PumpingFault::NoWord => (msg!("pumping-no-word", at = at), None),
            PumpingFault::Outside(word) => (
                msg!(
                    "pumping-outside",
                    at = at,
                    word = compressed_text(word, alphabet)
                ),
                Some(word),
            ),
            PumpingFault::TooShort(word) => {
                let shown = compressed_text(word, alphabet);
                (
                    msg!(
                        "pumping-too-short",
                        at = at,
                        word = shown,
                        p = self.constant()
                    ),
                    Some(word),
                )
            }
            PumpingFault::Survives(split) => {
                return self.survival(argument, split, at, cases, language);
            }
        };
        let mut feedback = vec![said];
        if Mentions::of_pattern(&self.word.pattern).is_empty() {
            feedback.push(msg!("pumping-does-not-grow", p = self.constant()));
        }
        ProofReview {
            counterexample: word.map(|word| written(word, alphabet)),
            ..ProofReview::failed(ProofPart::Word, feedback)
        }
    }

    fn survival(
        &self,
        argument: &PumpingArgument,
        split: &SurvivingSplit,
        at: String,
        cases: &[SplitCase],
        language: &Language,
    ) -> ProofReview {
        let alphabet = &language.alphabet;
        let parts = part_names(self.lemma).iter().zip(&split.parts);
        let parts = parts
            .map(|(name, part)| format!("{name} = {}", compressed_text(part, alphabet)))
            .join(", ");
        let word = compressed_text(&split.word, alphabet);
        let mut round = PumpingRound {
            language: language.clone(),
            opening: vec![
                msg!(
                    "round-constant",
                    at = at.split(',').next().unwrap_or_default()
                ),
                msg!("round-word", word = word.as_str()),
                msg!("round-split", parts = parts.as_str()),
            ],
            parts: split.parts.clone(),
            lost_with: Vec::new(),
        };
        let mut feedback = vec![msg!("pumping-split", at = at, word = word, parts = parts)];
        let mut counterexample = &split.word;
        for attempt in &split.attempts {
            feedback.push(match attempt {
                PumpingAttempt::Stays { k, pumped } => {
                    counterexample = pumped;
                    round.lost_with.push(k.clone());
                    msg!(
                        "pumping-stays",
                        k = abridged(&k.to_string(), 40),
                        word = compressed_text(pumped, alphabet)
                    )
                }
                PumpingAttempt::Undefined(k) => {
                    msg!("pumping-undefined-k", k = typeset(&self.printer.number(k)))
                }
            });
        }
        let has_own_k = split
            .case
            .is_some_and(|case| argument.case_k.contains_key(&case));
        let mut part = match split.case {
            Some(case) if has_own_k || argument.general_k.is_empty() && cases.len() > 1 => {
                ProofPart::Case(case)
            }
            _ => ProofPart::K,
        };
        if split.attempts.is_empty() {
            feedback.push(msg!("pumping-missed-case"));
            for (place, case) in cases.iter().enumerate() {
                if argument.general_k.is_empty() && !argument.case_k.contains_key(&place) {
                    feedback.push(msg!(
                        "pumping-open-case",
                        number = place + 1,
                        case = self.case_in_words(case)
                    ));
                }
            }
        } else if split.better_k.is_none() {
            feedback.push(msg!("pumping-no-small-k"));
            part = ProofPart::Word;
        } else {
            feedback.push(advice_on_k(split));
        }
        if let Some(case) = split.case
            && cases.len() > 1
            && !split.attempts.is_empty()
        {
            feedback.push(msg!(
                "pumping-in-case",
                number = case + 1,
                case = self.case_in_words(&cases[case])
            ));
        }
        ProofReview {
            round: Some(round),
            ..ProofReview::failed(part, feedback)
                .with_counterexample(written(counterexample, alphabet))
        }
    }
}

/// What was wrong with the k that were tried on a split which some small k breaks.
fn advice_on_k(split: &SurvivingSplit) -> Message {
    let tried = |is_such: fn(&BigUint) -> bool| {
        split
            .attempts
            .iter()
            .all(|attempt| matches!(attempt, PumpingAttempt::Stays { k, .. } if is_such(k)))
    };
    if tried(|k| *k == 1u8.into()) {
        msg!("pumping-k-is-one")
    } else if split.better_k == Some(0) && tried(|k| *k >= 1u8.into()) {
        msg!("pumping-wrong-way-up")
    } else if tried(|k| *k <= 1u8.into()) {
        msg!("pumping-wrong-way-down")
    } else {
        msg!("pumping-other-k")
    }
}
