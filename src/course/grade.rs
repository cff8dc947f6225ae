//! The result of grading an answer.

use crate::engine::compare::Coverage;
use crate::engine::{Alphabet, Description, Stop, Symbol};
use crate::explain::comparison::longer_words;
use crate::explain::proof::{ProofReview, ProofStatus};
use crate::explain::{abridged, stop_reason};
use crate::formats::word::Spelling;
use crate::i18n::{Message, msg};

/// The most that an answer which does not pass can earn, out of 100.
const MOST_CREDIT: f64 = 90.0;
const FAULTS_SHOWN: usize = 4;
/// The most characters of a counterexample that a sentence shows.
const WORD_WIDTH: usize = 120;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GradeStatus {
    Passed,
    Failed,
    /// The budget ran out first.
    Undecided,
    /// It is prose, which only a teacher can mark.
    ToMark,
}

impl GradeStatus {
    pub fn sign(self) -> char {
        match self {
            Self::Passed => '✓',
            Self::Failed => '✗',
            Self::Undecided => '?',
            Self::ToMark => '·',
        }
    }
}

/// Why a failed answer scores 0, however much of it is right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Forfeit {
    BrokenLimit,
    /// It adds nothing to what the exercise began with.
    LikeStarter,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grade {
    pub status: GradeStatus,
    /// Whether the status is certain. A pass by testing is not, nor is a failure by running too long.
    pub proved: bool,
    /// Out of 100, which only a pass has.
    pub(super) credit: u8,
    pub(super) forfeit: Option<Forfeit>,
    /// It reads back as a word, and is empty for ε.
    pub counterexample: Option<String>,
    /// A reduction's counterexample, which is a case and not a word, in the reader's language.
    pub failed_case: Option<Message>,
    pub feedback: Vec<Message>,
}

impl Grade {
    pub(super) fn failed(reason: Message) -> Self {
        Self {
            status: GradeStatus::Failed,
            proved: true,
            credit: 0,
            forfeit: None,
            counterexample: None,
            failed_case: None,
            feedback: vec![reason],
        }
    }

    pub(super) fn failed_on(
        word: &[Symbol],
        alphabet: &Alphabet,
        reason: impl FnOnce(String) -> Message,
    ) -> Self {
        let spelling = Spelling::new(alphabet);
        Self {
            counterexample: Some(spelling.write(word)),
            ..Self::failed(reason(abridged(&spelling.show(word), WORD_WIDTH)))
        }
    }

    /// `short_words` says what was covered up to a length.
    pub(super) fn tested(
        answer: &Description,
        coverage: &Coverage,
        short_words: impl Fn(usize) -> Message,
    ) -> Self {
        let used = coverage.moves_used;
        let all = answer.move_count();
        let moves = match answer {
            Description::Grammar(_) => Some(msg!("tested-rules", used = used, all = all)),
            Description::Finite(_) | Description::Pushdown(_) | Description::Turing(_) => {
                Some(msg!("tested-moves", used = used, all = all))
            }
            // No words are drawn for the moves of the other kinds, so none were counted.
            _ => None,
        };
        let mut feedback = vec![msg!("grade-tested")];
        feedback.extend(coverage.checked_length.map(short_words));
        feedback.extend(longer_words(coverage));
        feedback.extend(moves);
        Self::passed(false, feedback)
    }

    pub(super) fn passed(proved: bool, feedback: Vec<Message>) -> Self {
        Self {
            status: GradeStatus::Passed,
            proved,
            credit: 100,
            forfeit: None,
            counterexample: None,
            failed_case: None,
            feedback,
        }
    }

    /// It earns nothing, and nothing is claimed of it.
    fn unsettled(status: GradeStatus, feedback: Vec<Message>) -> Self {
        Self {
            status,
            proved: false,
            credit: 0,
            forfeit: None,
            counterexample: None,
            failed_case: None,
            feedback,
        }
    }

    pub(super) fn undecided(stop: Stop) -> Self {
        Self::undecided_because(vec![msg!("grade-undecided"), stop_reason(stop)])
    }

    pub(super) fn undecided_because(feedback: Vec<Message>) -> Self {
        Self::unsettled(GradeStatus::Undecided, feedback)
    }

    pub(super) fn for_teacher() -> Self {
        Self::unsettled(GradeStatus::ToMark, vec![msg!("prose-to-mark")])
    }

    /// A proof or a reduction earns all or nothing.
    pub(super) fn of_argument(review: ProofReview) -> Self {
        let status = match review.status {
            ProofStatus::Holds => return Self::passed(review.is_decided, review.feedback),
            ProofStatus::Fails => GradeStatus::Failed,
            ProofStatus::Unknown => GradeStatus::Undecided,
        };
        Self {
            proved: review.is_decided,
            counterexample: review.counterexample,
            ..Self::unsettled(status, review.feedback)
        }
    }

    /// The grade of the evidence for a right verdict or word, which `praise` tells of after the faults. That earns a third of the credit.
    pub(super) fn after_right_start(mut self, praise: Message) -> Self {
        if self.status != GradeStatus::Failed {
            return self;
        }
        self.feedback.push(praise);
        let share = f64::from(self.credit) / MOST_CREDIT;
        self.with_credit((1.0 + 2.0 * share) / 3.0)
    }

    /// `share` is how much of a failed answer is right, from 0 to 1.
    pub(super) fn with_credit(self, share: f64) -> Self {
        Self {
            credit: (MOST_CREDIT * share.clamp(0.0, 1.0)).round() as u8,
            ..self
        }
    }

    /// `credit` is out of 100.
    pub(super) fn with_stated_credit(self, credit: u8) -> Self {
        self.with_credit(f64::from(credit) / MOST_CREDIT)
    }

    pub(super) fn forfeited(self, forfeit: Forfeit) -> Self {
        Self {
            credit: 0,
            forfeit: Some(forfeit),
            ..self
        }
    }

    /// For an answer that has `right` of `all` parts right. It passes if it has no fault.
    pub(super) fn of_parts(right: usize, all: usize, mut faults: Vec<Message>) -> Self {
        let Some(first) = faults.first().cloned() else {
            return Self::passed(true, vec![msg!("sheet-right")]);
        };
        let more = faults.len().saturating_sub(FAULTS_SHOWN);
        faults.truncate(FAULTS_SHOWN);
        if more > 0 {
            faults.push(msg!("sheet-more-faults", count = more));
        }
        Self {
            feedback: faults,
            ..Self::failed(first)
        }
        .with_credit(right as f64 / all.max(1) as f64)
    }

    pub fn is_pass(&self) -> bool {
        self.status == GradeStatus::Passed
    }

    /// The feedback for where the score is shown too: it explains a 0 that would otherwise puzzle.
    pub fn feedback_with_score(&self) -> Vec<Message> {
        let mut feedback = self.feedback.clone();
        if self.forfeit == Some(Forfeit::LikeStarter) {
            feedback.push(msg!("score-like-starter"));
        }
        feedback
    }

    pub fn score(&self) -> f64 {
        f64::from(self.credit) / 100.0
    }
}
