//! Reads a reduction of either sort, and checks it.

use super::review::ReductionReview;
use super::{machine, polynomial};
use crate::engine::reduction::polynomial::instances::SearchEffort;
use crate::engine::{Budget, Stop};
use crate::explain::proof::ProofStatus;
use crate::formats::answers::lines::Line;
use crate::formats::reduction::{
    MapText, ProgramText, ReductionDemands, ReductionEnd, ReductionOutline, read_map, read_program,
};
use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;

pub enum ReductionText {
    Map(MapText),
    Program(ProgramText),
}

impl ReductionText {
    pub fn read(lines: &[Line], demands: Option<&ReductionDemands>) -> Result<Self, Diagnostic> {
        let outline = &ReductionOutline::new(lines)?;
        let text = match outline.ends(demands)? {
            [ReductionEnd::Problem(from), ReductionEnd::Problem(to)] => {
                read_map(outline, from, to).map(Self::Map)
            }
            [ReductionEnd::Run(from), ReductionEnd::Property(to)] => {
                read_program(outline, from, to).map(Self::Program)
            }
            _ => Err(Span::default().error(msg!("reduction-unlike-ends"))),
        };
        // A text that cannot be read is told so, and not that it lacks a line.
        if let Some(demands) = demands
            && !text.as_ref().is_err_and(Diagnostic::is_error)
        {
            outline.check_kept_lines(demands)?;
        }
        text
    }
}

/// A text that cannot be read is an error, and never a failed reduction.
pub fn review_reduction(
    lines: &[Line],
    demands: Option<&ReductionDemands>,
    effort: SearchEffort,
    budget: &mut Budget,
) -> Result<ReductionReview, Diagnostic> {
    let reviewed = match ReductionText::read(lines, demands) {
        Ok(ReductionText::Map(text)) => polynomial::review(&text, effort, budget),
        Ok(ReductionText::Program(text)) => machine::review(&text, demands.is_some(), budget),
        Err(error) if error.is_error() => return Err(error),
        Err(flaw) => return Ok(ReductionReview::new(ProofStatus::Fails, vec![flaw.message])),
    };
    reviewed.unwrap_or_else(|stop| {
        let cause = match stop {
            Stop::OutOfWork => msg!("reduction-out-of-work"),
            Stop::Cancelled => msg!("stopped-cancelled"),
        };
        Ok(ReductionReview::new(ProofStatus::Unknown, vec![cause]))
    })
}
