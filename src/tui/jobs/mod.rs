//! The work that is done off the screen's thread. A job needs nothing but what it carries.

pub mod construction;
pub mod copy;
mod describe;
pub mod diagram;
pub mod export;
mod grade;
pub mod own_problem;
pub mod proof;
pub mod query;
pub mod queue;
pub mod read;
pub mod reduction;
pub mod rewrite;
pub mod run;
pub mod set_summary;

use std::path::PathBuf;
use std::sync::Arc;

use crate::course::practice::exam::{AnswerGap, Marked};
use crate::course::tasks::AnswerWidget;
use crate::course::{Exercise, Grade, Grader};
use crate::diagram::terminal::Viewport;
use crate::engine::Budget;
use crate::engine::budget::costs::tui::RUN_SHARE;
use crate::engine::budget::limits;
use crate::explain::OutputStyle;
use crate::explain::constructions::Refusal;
use crate::explain::proof::ProofReview;
use crate::explain::reduction::{ReductionPreview, ReductionReview, ShownInstance};
use crate::explain::stop_reason;
use crate::explain::trace::Stops;
use crate::formats::Diagnostic;
use crate::formats::notation::Context;
use crate::i18n::{Lang, Message};
use construction::LaidOutWork;
use copy::CopyRequest;
use diagram::DrawnDiagram;
use own_problem::{OwnProblemJob, OwnProblemResult};
use query::Query;
use read::Model;
use rewrite::TextChange;
use run::{RunRequest, Runs};

/// On screen a verdict gets as many steps as a trace, so that the two agree.
const STEPS: u64 = limits::TRACE_STEPS as u64;

/// A new job cancels the one before it in its lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    Read,
    Run,
    /// Something that the student asked for, and waits for.
    Question,
    Draw,
}

pub const LANES: usize = 4;

pub enum Job {
    /// Reads the text of a machine, an expression or a grammar.
    Read {
        text: String,
        context: Context,
        style: OutputStyle,
    },
    /// Makes a sheet's grid or picker from its text.
    AnswerWidget {
        grader: Arc<Grader>,
        text: String,
        lang: Lang,
    },
    OwnProblem(OwnProblemJob),
    Run(RunRequest),
    Proof(Box<proof::ProofRequest>),
    ShowReduction(Box<reduction::ReductionRequest>, ShownInstance),
    CheckReduction(Box<reduction::ReductionRequest>),
    /// Lays out the state diagram, as like the `earlier` one as it can.
    Draw {
        model: Arc<Model>,
        viewport: Viewport,
        earlier: Option<Arc<DrawnDiagram>>,
    },
    /// Finds the next step at which a run pauses.
    Seek {
        runs: Arc<Runs>,
        from: usize,
        stops: Stops,
    },
    Grade {
        grader: Arc<Grader>,
        text: String,
        context: Context,
    },
    /// Looks for one small edit that makes a failing machine pass.
    Repair {
        grader: Arc<Grader>,
        text: String,
        context: Context,
    },
    Rewrite {
        change: TextChange,
        text: String,
        context: Context,
    },
    /// Marks an exam's questions, each with its answer if it has one.
    MarkExam(Vec<(Exercise, Option<String>)>),
    /// Looks for the answers that are blank or cannot be read.
    SurveyExam(Vec<(Exercise, Option<String>)>),
    /// `viewport` is the room that a construction's diagrams will have.
    Ask {
        query: Query,
        text: String,
        context: Context,
        viewport: Viewport,
        style: OutputStyle,
    },
    Copy(CopyRequest),
}

pub enum JobResult {
    Read {
        model: Option<Arc<Model>>,
        diagnostics: Vec<Diagnostic>,
    },
    AnswerWidget(Option<Result<AnswerWidget, Diagnostic>>),
    OwnProblem(OwnProblemResult),
    Run(Arc<Runs>),
    /// `None` if there is nothing to draw, or too much.
    Drawn(Option<Arc<DrawnDiagram>>),
    /// The step to pause at, if there is one before the end.
    Sought(Option<usize>),
    Graded(Grade),
    Reviewed(Result<Box<ProofReview>, Diagnostic>),
    ReductionShown(ReductionPreview),
    ReductionChecked(Box<ReductionReview>),
    /// An argument of fita's own, as a hint.
    Suggested(Message),
    /// The hints that lead to the edit, if one was found.
    Repair(Option<[Message; 3]>),
    /// The new text, or why there is none.
    Rewritten(Result<String, Message>),
    Marked(Vec<(Exercise, Marked)>),
    /// For each question of the exam.
    Surveyed(Vec<Option<AnswerGap>>),
    Worked(Box<LaidOutWork>),
    Document {
        path: PathBuf,
        text: String,
    },
    /// `done` says what the text is.
    Copied {
        done: Message,
        text: String,
    },
    Report {
        title: Message,
        sentences: Vec<Message>,
    },
    /// A question could not be put, because the text has this error.
    Unreadable(Diagnostic),
    Failed(Message),
}

impl From<Refusal> for JobResult {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Stopped(stop) => Self::Failed(stop_reason(stop)),
            Refusal::Unfit(cause) => Self::Failed(cause),
        }
    }
}

impl Job {
    pub fn lane(&self) -> Lane {
        match self {
            Self::Read { .. }
            | Self::ShowReduction(..)
            | Self::OwnProblem(OwnProblemJob::Read(_)) => Lane::Read,
            Self::OwnProblem(OwnProblemJob::Pose(_)) => Lane::Question,
            Self::Run(_) | Self::AnswerWidget { .. } => Lane::Run,
            Self::Draw { .. } => Lane::Draw,
            Self::Seek { .. }
            | Self::Grade { .. }
            | Self::Repair { .. }
            | Self::Rewrite { .. }
            | Self::Proof(_)
            | Self::CheckReduction(_)
            | Self::MarkExam(_)
            | Self::SurveyExam(_)
            | Self::Copy(_)
            | Self::Ask { .. } => Lane::Question,
        }
    }

    /// `budget` gives a whole allowance each time that it is called.
    pub fn perform(self, budget: impl Fn() -> Budget) -> JobResult {
        match self {
            Self::Read {
                text,
                context,
                style,
            } => read::read_model(&text, &context, style, &mut budget()),
            Self::AnswerWidget { grader, text, lang } => JobResult::AnswerWidget(
                grader.answer_widget(&text, lang, &mut budget().share(RUN_SHARE)),
            ),
            Self::OwnProblem(job) => JobResult::OwnProblem(job.perform(&mut budget())),
            Self::Run(request) => JobResult::Run(Arc::new(request.run(budget))),
            Self::Draw {
                model,
                viewport,
                earlier,
            } => JobResult::Drawn(
                DrawnDiagram::of(model, viewport, earlier.as_deref(), budget).map(Arc::new),
            ),
            Self::Seek { runs, from, stops } => run::seek(&runs, from, &stops, &mut budget()),
            Self::Grade {
                grader,
                text,
                context,
            } => grade::grade(&grader, &text, &context, &mut budget()),
            Self::Repair {
                grader,
                text,
                context,
            } => grade::repair(&grader, &text, &context, &mut budget()),
            Self::Rewrite {
                change,
                text,
                context,
            } => change.perform(&text, &context),
            Self::Proof(request) => request.answer(&mut budget()),
            Self::ShowReduction(request, shown) => request.preview(&shown, &mut budget()),
            Self::CheckReduction(request) => request.check(&mut budget()),
            Self::Copy(request) => request.perform(&mut budget()),
            Self::MarkExam(answers) => grade::mark_exam(answers, budget),
            Self::SurveyExam(answers) => grade::survey_exam(&answers, budget),
            Self::Ask {
                query,
                text,
                context,
                viewport,
                style,
            } => query
                .answer(&text, &context, viewport, style, budget)
                .unwrap_or_else(JobResult::Unreadable),
        }
    }
}
