//! What came of checking a proof, and what the methods share in saying so.

use super::notation::typeset;
use super::page::{PageLine, ProofPage};
use super::round::PumpingRound;
use crate::engine::language::Language;
use crate::engine::proof::evidence::Tested;
use crate::engine::proof::pumping::Lemma;
use crate::engine::{MoveId, Stop};
use crate::formats::Diagnostic;
use crate::formats::proof::{Assertion, ProofClaim, ProofOutline, ProofPart};
use crate::i18n::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProofStatus {
    Holds,
    Fails,
    /// No flaw was found, and the check could not be finished.
    Unknown,
}

#[derive(Clone, Debug)]
pub struct ProofReview {
    pub status: ProofStatus,
    /// Whether the status was decided for every value, and not by testing.
    pub is_decided: bool,
    /// It reads back as a word, and is empty for ε.
    pub counterexample: Option<String>,
    pub feedback: Vec<Message>,
    /// The part to mend, and the machine's move or rule that breaks.
    pub part: Option<ProofPart>,
    pub broken: Option<MoveId>,
    /// Present just when the proof holds.
    pub page: Option<ProofPage>,
    /// The round of the game that a proof by pumping loses, if a split survives.
    pub round: Option<PumpingRound>,
}

/// Why a proof got no review.
pub(super) enum Unreviewed {
    Unreadable(Diagnostic),
    Stopped(Stop),
}

impl From<Stop> for Unreviewed {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

impl From<Diagnostic> for Unreviewed {
    fn from(error: Diagnostic) -> Self {
        Self::Unreadable(error)
    }
}

pub(super) type Reviewed = Result<ProofReview, Unreviewed>;

/// What every method starts from.
pub(super) struct Reviewing<'a> {
    pub outline: &'a ProofOutline<'a>,
    pub claim: ProofClaim<'a>,
    pub language: Language,
}

pub fn class_name(class: Lemma) -> Message {
    match class {
        Lemma::Regular => msg!("proof-class-regular"),
        Lemma::ContextFree => msg!("proof-class-context-free"),
    }
}

pub(super) fn claim_sentence(claim: &ProofClaim) -> Message {
    let set = typeset(claim.set.text);
    match claim.assertion {
        Assertion::Outside(class) => {
            msg!("page-claim-outside", set = set, class = class_name(class))
        }
        Assertion::NeedsStates(states) => msg!("page-claim-states", set = set, states = states),
        Assertion::OfMachine => msg!("page-claim-machine", set = set),
    }
}

/// Joins sentences, or the members of a list, two at a time.
pub(super) fn joined(
    parts: impl IntoIterator<Item = Message>,
    join: fn(Message, Message) -> Message,
) -> Message {
    parts
        .into_iter()
        .reduce(join)
        .unwrap_or_else(|| msg!("verbatim", text = ""))
}

pub(super) fn sentences(parts: impl IntoIterator<Item = Message>) -> Message {
    joined(parts, |first, second| {
        msg!("page-then", first = first, second = second)
    })
}

fn standing(tested: &[Tested]) -> Vec<Message> {
    if tested.is_empty() {
        return vec![msg!("proof-proved")];
    }
    let mut said = vec![msg!("proof-tested")];
    let mut coverages = Vec::new();
    for test in tested {
        match *test {
            Tested::Constants { in_full, sampled } => {
                said.push(msg!("proof-tested-constants", last = in_full));
                said.extend(
                    (sampled > in_full).then(|| msg!("proof-tested-samples", last = sampled)),
                );
            }
            Tested::Pairs { in_full, sampled } => {
                said.push(msg!("proof-tested-pairs", last = in_full));
                said.extend(
                    (sampled > in_full).then(|| msg!("proof-tested-samples", last = sampled)),
                );
            }
            Tested::Words(ref coverage) => coverages.push(coverage),
        }
    }
    if let Some(length) = coverages
        .iter()
        .filter_map(|coverage| coverage.checked_length)
        .min()
    {
        let drawn: usize = coverages.iter().map(|coverage| coverage.drawn).sum();
        said.push(msg!("proof-tested-words", length = length, drawn = drawn));
    }
    said
}

impl ProofReview {
    pub(super) fn failed(part: ProofPart, feedback: Vec<Message>) -> Self {
        Self {
            status: ProofStatus::Fails,
            is_decided: true,
            counterexample: None,
            feedback,
            part: Some(part),
            broken: None,
            page: None,
            round: None,
        }
    }

    pub(super) fn unknown(feedback: Vec<Message>) -> Self {
        Self {
            status: ProofStatus::Unknown,
            is_decided: false,
            part: None,
            ..Self::failed(ProofPart::Claim, feedback)
        }
    }

    pub(super) fn with_counterexample(self, word: String) -> Self {
        Self {
            counterexample: Some(word),
            ..self
        }
    }
}

impl Reviewing<'_> {
    pub fn holds(&self, lines: Vec<PageLine>, tested: &[Tested]) -> ProofReview {
        let standing = standing(tested);
        ProofReview {
            status: ProofStatus::Holds,
            is_decided: tested.is_empty(),
            counterexample: None,
            feedback: standing.clone(),
            part: None,
            broken: None,
            round: None,
            page: Some(ProofPage {
                claim: claim_sentence(&self.claim),
                lines,
                standing,
            }),
        }
    }
}
