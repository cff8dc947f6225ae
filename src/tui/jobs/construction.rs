//! Carrying out a construction, and laying out its steps for the screen.

use std::sync::Arc;

use super::JobResult;
use crate::diagram::graph::StateGraph;
use crate::diagram::terminal::{Diagram, Extent, Viewport};
use crate::engine::budget::costs::tui::STEP_DIAGRAMS_WORK;
use crate::engine::{Budget, Description};
use crate::explain::OutputStyle;
use crate::explain::constructions::{Construction, Detail, Finding, Refusal, Stage, Worked};
use crate::formats::notation::{MoveNotation, print};
use crate::formats::restyle::for_screen;
use crate::i18n::{Message, msg};
use crate::tui::paths::{load, typed_path};

/// A result with more moves than this is not set out as a table.
const MOST_MOVES_IN_A_TABLE: usize = 2000;

pub struct LaidOutWork {
    pub stages: Vec<Stage>,
    /// The diagram of each step, counted through all the stages, as far as the work for them went.
    pub diagrams: Vec<Option<Arc<Diagram>>>,
    /// The result in the notation, if something was built.
    pub result: Option<String>,
    pub conclusion: Message,
}

/// `answer` is the reply to the construction's question, or else the word on the tape.
pub fn work(
    construction: Construction,
    subject: &Description,
    answer: &str,
    style: OutputStyle,
    budget: &mut Budget,
) -> Result<Worked, Refusal> {
    let argument = construction
        .read_argument(answer, |name| load(&typed_path(name)))
        .map_err(Refusal::Unfit)?;
    let mut worked = construction.run(subject, &argument, Detail::Steps, budget)?;
    let remark = construction.textbook_remark(&worked, style.conventions);
    worked.caveat = worked.caveat.or(remark);
    Ok(worked
        .in_conventions(subject, style)
        .in_language(style.lang))
}

/// Work that has only sentences to show becomes a report.
pub fn present(
    worked: Result<Worked, Refusal>,
    viewport: Viewport,
    style: OutputStyle,
    budget: &mut Budget,
) -> JobResult {
    let Worked {
        stages,
        finding,
        caveat,
    } = match worked {
        Ok(worked) => worked,
        Err(refusal) => return refusal.into(),
    };
    let report = |sentences| JobResult::Report {
        title: msg!("work-result"),
        sentences,
    };
    let (result, conclusion) = match finding {
        Finding::Report(sentences) => return report(sentences),
        Finding::Answer { sentence, .. } if stages.is_empty() => return report(vec![sentence]),
        Finding::Answer { sentence, .. } => (None, sentence),
        Finding::Built(built) if stages.is_empty() => {
            (Some(notation(&built)), msg!("worked-nothing-to-do"))
        }
        Finding::Built(built) => (Some(notation(&built)), msg!("worked-result")),
    };
    JobResult::Worked(Box::new(LaidOutWork {
        diagrams: diagrams(&stages, viewport, budget),
        stages,
        result: result.map(|text| for_screen(&text, style)),
        conclusion: caveat.unwrap_or(conclusion),
    }))
}

fn notation(built: &Description) -> String {
    let has_wide_moves = matches!(built, Description::Pushdown(_) | Description::Turing(_));
    if has_wide_moves || built.move_count() > MOST_MOVES_IN_A_TABLE {
        print(built, MoveNotation::Moves)
    } else {
        print(built, MoveNotation::Table)
    }
}

/// Steps that draw the same graph share a diagram, and each new one is laid out like the last.
fn diagrams(
    stages: &[Stage],
    viewport: Viewport,
    budget: &mut Budget,
) -> Vec<Option<Arc<Diagram>>> {
    let mut diagrams = Vec::new();
    let mut last: Option<(&StateGraph, Arc<Diagram>)> = None;
    _ = budget.within(STEP_DIAGRAMS_WORK, |budget| {
        for step in stages.iter().flat_map(|stage| &stage.steps) {
            let Some((graph, _)) = &step.drawing else {
                diagrams.push(None);
                continue;
            };
            let graph: &StateGraph = graph;
            let diagram = match &last {
                Some((drawn, diagram)) if *drawn == graph => diagram.clone(),
                _ => {
                    let earlier = last.as_ref().map(|(_, diagram)| &**diagram);
                    Arc::new(Diagram::of(graph, viewport, earlier, budget)?)
                }
            };
            diagrams.push((diagram.coverage == Extent::Whole).then(|| diagram.clone()));
            last = Some((graph, diagram));
        }
        Ok(())
    });
    diagrams
}
