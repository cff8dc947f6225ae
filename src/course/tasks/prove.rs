//! The task `prove`: the student completes a proof of a given claim, by a given method.

use serde::Deserialize;

use super::{Line, Sheet, Ungraded, unfit};
use crate::course::exercise_error::{ExerciseError, read_field};
use crate::course::grade::Grade;
use crate::course::text::Text;
use crate::engine::{Budget, Description, Stop};
use crate::explain::proof::{machine_starter, review};
use crate::formats::answers::lines::text_in_place;
use crate::formats::notation::Context;
use crate::formats::proof::{
    Assertion, ProofMethod, ProofOutline, ProofPart, proof_starter, with_part,
};
use crate::formats::text::folded;
use crate::i18n::{Lang, Message, msg};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Prove {
    pub claim: Text,
    pub by: ProofMethod,
    /// The M of a claim about L(M).
    #[serde(default)]
    pub given: Option<String>,
    /// The lines of a model proof that follow its claim and its method. A published pack has none.
    #[serde(default)]
    pub model: Text,
}

struct ProveSheet {
    task: Prove,
    machine: Option<Description>,
}

fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

impl Prove {
    pub(in crate::course) fn sheet(&self) -> Result<Box<dyn Sheet>, ExerciseError> {
        let machine = self.machine()?;
        for lang in Lang::ALL {
            let opening = self.opening(lang);
            let outline = ProofOutline::new(&opening);
            let read = outline
                .check_shape()
                .and_then(|()| outline.language(machine.as_ref().map(Description::alphabet)));
            read.map_err(|error| ExerciseError {
                field: "claim",
                cause: error.message,
            })?;
        }
        if (self.by == ProofMethod::Induction) != machine.is_some() {
            return Err(unfit("given"));
        }
        if let Some(machine) = &machine {
            machine_starter("", machine, Lang::En).map_err(|cause| ExerciseError {
                field: "given",
                cause,
            })?;
        }
        Ok(Box::new(ProveSheet {
            task: self.clone(),
            machine,
        }))
    }

    pub fn machine(&self) -> Result<Option<Description>, ExerciseError> {
        let read = |text: &String| {
            read_field("given", text, &Context::default()).map(|(machine, _)| machine)
        };
        self.given.as_ref().map(read).transpose()
    }

    fn opening(&self, lang: Lang) -> String {
        proof_starter(&self.claim.prose(lang), self.by, &[], lang)
    }

    /// An answer with the exercise's own claim and method, in place of any that it has. Its lines keep their numbers.
    pub fn completed(&self, answer: &str, lang: Lang) -> String {
        let with_claim = with_part(answer, &ProofPart::Claim, &self.claim.prose(lang), lang);
        with_part(&with_claim, &ProofPart::Method, self.by.keyword(lang), lang)
    }

    /// Whether the answer sets out to show something else, or in another way.
    fn is_changed_by(&self, answer: &ProofOutline) -> bool {
        // A terminal without Unicode shows the starter without its accents.
        let plain = |text: &str| without_spaces(&folded(text));
        let is_own = |claim: &str| {
            Lang::ALL
                .iter()
                .any(|&lang| plain(&self.claim.prose(lang)) == plain(claim))
        };
        answer
            .value(&ProofPart::Claim)
            .is_some_and(|claim| !is_own(claim.text))
            || answer.value(&ProofPart::Method).is_some() && answer.method().ok() != Some(self.by)
            || answer.value(&ProofPart::Alphabet).is_some()
    }
}

impl Sheet for ProveSheet {
    fn reads_latex(&self) -> bool {
        true
    }

    fn form(&self) -> Message {
        match self.task.by {
            ProofMethod::Pumping => msg!("prove-form-pumping"),
            ProofMethod::Distinguishing => msg!("prove-form-distinguishing"),
            ProofMethod::Closure => msg!("prove-form-closure"),
            ProofMethod::Induction => msg!("prove-form-induction"),
        }
    }

    fn starter(&self, lang: Lang) -> String {
        let claim = self.task.claim.prose(lang);
        if let Some(machine) = &self.machine {
            return machine_starter(&claim, machine, lang).unwrap_or_default();
        }
        let opening = self.task.opening(lang);
        let is_bound = ProofOutline::new(&opening)
            .claim()
            .is_ok_and(|claim| matches!(claim.assertion, Assertion::NeedsStates(_)));
        let parts: &[ProofPart] = match self.task.by {
            ProofMethod::Pumping => &[ProofPart::Word, ProofPart::K],
            ProofMethod::Distinguishing if is_bound => &[ProofPart::Words],
            ProofMethod::Distinguishing => &[ProofPart::Words, ProofPart::Suffix],
            ProofMethod::Closure | ProofMethod::Induction => &[],
        };
        proof_starter(&claim, self.task.by, parts, lang)
    }

    fn solution(&self, lang: Lang, _: &mut Budget) -> Result<Option<String>, Stop> {
        let model = textwrap::dedent(self.task.model.raw(lang));
        if model.trim().is_empty() {
            return Ok(None);
        }
        Ok(Some(format!(
            "{}{}\n",
            self.task.opening(lang),
            model.trim()
        )))
    }

    fn grade(&self, lines: &[Line], budget: &mut Budget) -> Result<Grade, Ungraded> {
        let answer = text_in_place(lines);
        if self.task.is_changed_by(&ProofOutline::new(&answer)) {
            return Ok(Grade::failed(msg!(
                "prove-claim-changed",
                claim = self.task.claim.message()
            )));
        }
        let review = review(
            &self.task.completed(&answer, Lang::En),
            self.machine.as_ref(),
            budget,
        )?;
        Ok(Grade::of_argument(review))
    }
}
