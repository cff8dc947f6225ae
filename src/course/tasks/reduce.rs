//! The task `reduce`: the student writes a reduction between two given problems.

use serde::Deserialize;

use super::{Line, Sheet, Ungraded, unfit};
use crate::course::exercise_error::ExerciseError;
use crate::course::grade::Grade;
use crate::course::text::Text;
use crate::engine::reduction::polynomial::instances::SearchEffort;
use crate::engine::{Budget, Stop};
use crate::explain::reduction::review_reduction;
use crate::formats::reduction::{ReductionDemands, ReductionEnd, part_name, reduction_heading};
use crate::i18n::{Lang, Message, msg};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reduce {
    pub from: String,
    pub to: String,
    /// The starter leaves `from:` and `to:` blank, so the statement must name both problems.
    #[serde(default)]
    pub ask_direction: bool,
    /// Lines that the starter has and an answer must keep.
    #[serde(default)]
    pub keep: Text,
    /// The lines of a model answer that follow its heading, those to keep included. A published pack has none.
    #[serde(default)]
    pub model: Text,
}

struct ReduceSheet {
    demands: ReductionDemands,
    model: Text,
}

impl Reduce {
    pub fn demands(&self) -> Result<ReductionDemands, ExerciseError> {
        let read =
            |field, text| ReductionEnd::read(text).map_err(|cause| ExerciseError { field, cause });
        let ends = [read("from", &self.from)?, read("to", &self.to)?];
        if !matches!(
            ends,
            [ReductionEnd::Problem(_), ReductionEnd::Problem(_)]
                | [ReductionEnd::Run(_), ReductionEnd::Property(_)]
        ) {
            let cause = msg!("reduction-unlike-ends");
            return Err(ExerciseError { field: "to", cause });
        }
        let [english, portuguese] = Lang::ALL.map(|lang| {
            let lines = self.keep.raw(lang).lines().map(str::trim);
            Vec::from_iter(lines.filter(|line| !line.is_empty()).map(str::to_owned))
        });
        if english.len() != portuguese.len() {
            return Err(unfit("keep"));
        }
        Ok(ReductionDemands {
            ends,
            asks_direction: self.ask_direction,
            kept: english
                .into_iter()
                .zip(portuguese)
                .map(Into::into)
                .collect(),
        })
    }

    pub(in crate::course) fn sheet(&self) -> Result<Box<dyn Sheet>, ExerciseError> {
        Ok(Box::new(ReduceSheet {
            demands: self.demands()?,
            model: self.model.clone(),
        }))
    }
}

impl Sheet for ReduceSheet {
    fn form(&self) -> Message {
        match self.demands.ends[0] {
            ReductionEnd::Problem(_) => msg!("reduce-form-map"),
            ReductionEnd::Run(_) | ReductionEnd::Property(_) => msg!("reduce-form-program"),
        }
    }

    /// The lines to keep stand in their order, and the parts that they lack in the order of the problem.
    fn starter(&self, lang: Lang) -> String {
        let ReductionDemands {
            ends,
            asks_direction,
            kept,
        } = &self.demands;
        let mut lines: Vec<String> = kept
            .iter()
            .map(|line| line[lang as usize].clone())
            .collect();
        match ends[1] {
            // The names of the parts would give the direction away.
            ReductionEnd::Problem(_) if *asks_direction => (),
            ReductionEnd::Problem(to) => {
                let mut place = lines.len();
                for &part in to.parts().iter().rev() {
                    let name = format!("{}'", part_name(to, part, lang));
                    match lines.iter().position(|line| line.starts_with(&name)) {
                        Some(own) => place = own,
                        None => lines.insert(place, name + " = "),
                    }
                }
            }
            ReductionEnd::Run(_) | ReductionEnd::Property(_) => {
                lines.insert(0, "M'(x):".to_owned());
                lines.push(String::new());
            }
        }
        let heading = reduction_heading((!asks_direction).then_some(ends), lang);
        heading + &lines.join("\n")
    }

    fn solution(&self, lang: Lang, _: &mut Budget) -> Result<Option<String>, Stop> {
        let model = textwrap::dedent(self.model.raw(lang));
        let heading = reduction_heading(Some(&self.demands.ends), lang);
        Ok((!model.trim().is_empty()).then(|| format!("{heading}{}\n", model.trim())))
    }

    fn grade(&self, lines: &[Line], budget: &mut Budget) -> Result<Grade, Ungraded> {
        let review = review_reduction(lines, Some(&self.demands), SearchEffort::Usual, budget)?;
        Ok(Grade {
            failed_case: review.failed_case,
            ..Grade::of_argument(review.verdict)
        })
    }
}
