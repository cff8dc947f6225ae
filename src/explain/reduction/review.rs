//! What came of checking a reduction.

use crate::engine::reduction::problem::ProblemInstance;
use crate::explain::proof::{ProofReview, ProofStatus};
use crate::i18n::{Lang, Message};

pub struct ReductionReview {
    /// A polynomial reduction has no page, since tests are no proof.
    pub verdict: ProofReview,
    /// The instance that the map fails on.
    pub failure: Option<ProblemInstance>,
    /// The verdict's counterexample, for a reader of either language.
    pub failed_case: Option<Message>,
}

impl ReductionReview {
    pub(super) fn new(status: ProofStatus, feedback: Vec<Message>) -> Self {
        let verdict = ProofReview {
            status,
            is_decided: status == ProofStatus::Fails,
            counterexample: None,
            feedback,
            part: None,
            broken: None,
            page: None,
            round: None,
        };
        Self {
            verdict,
            failure: None,
            failed_case: None,
        }
    }

    /// Other programs get the case in English.
    pub(super) fn set_failed_case(&mut self, case: Message) {
        self.verdict.counterexample = Some(case.say(Lang::En));
        self.failed_case = Some(case);
    }
}
