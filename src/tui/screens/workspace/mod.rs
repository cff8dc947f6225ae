//! The screen of panes, on an exercise or in the workbench. This file keeps the panes in step with
//! the text, and each of the others holds one family of commands.

mod copying;
mod drawing;
mod editing;
mod exercise;
mod files;
mod input;
mod layout;
mod opening;
mod proving;
mod queries;
mod reducing;
mod resizing;
mod running;
mod statement;
pub mod subject;

use std::time::Instant;

use crate::formats::Diagnostic;
use crate::formats::notation::Context;
use crate::i18n::msg;
use crate::store::{Draft, Location, MachineView};
use crate::tui::commands::{Sitting, Situation};
use crate::tui::component::{Action, Divider, Holdings};
use crate::tui::focus::Pane;
use crate::tui::jobs::export::Exported;
use crate::tui::jobs::run::{RunOptions, RunRequest};
use crate::tui::jobs::{Job, JobResult};
use crate::tui::notice::Notice;
use crate::tui::panes::analysis::Analysis;
use crate::tui::panes::answer::AnswerPane;
use crate::tui::panes::diagram::DiagramPane;
use crate::tui::panes::editor::EditorPane;
use crate::tui::panes::given::GivenPane;
use crate::tui::panes::reduction::ReductionPane;
use crate::tui::panes::table::TablePane;
use crate::tui::panes::tape::TapePane;
use crate::tui::panes::trace::TracePane;
use crate::tui::panes::view::PaneView;
use crate::tui::popups::page::Page;
use crate::tui::popups::worked::WorkedView;
use crate::tui::services::Services;
use subject::{Attempt, Subject};

pub struct Workspace {
    pub subject: Subject,
    pub analysis: Analysis,
    pub editor: EditorPane,
    pub table: TablePane,
    pub diagram: DiagramPane,
    pub tape: TapePane,
    trace: TracePane,
    answer: AnswerPane,
    /// While there is one, its form takes the answer pane's place.
    proof: Option<proving::OpenProof>,
    /// While there is one, it takes the answer pane's place.
    reduction: Option<ReductionPane>,
    given: Option<GivenPane>,
    focus: Pane,
    is_zoomed: bool,
    /// The tab chosen on a sheet. It is not kept, so that each sheet opens on what it gives.
    sheet_view: Option<MachineView>,
    /// The border between panes that the mouse is dragging.
    dragged: Option<Divider>,
    /// The texts, besides a blank one, that are only a frame for an answer to be written in.
    skeletons: Vec<String>,
    /// Whether a word has been run, which the guide waits for.
    has_run: bool,
    /// The last construction that was asked for, as it would be exported.
    last_work: Option<Exported>,
    /// The editor's revision, and the other inputs, that jobs were last started for.
    text_revision: u64,
    run_inputs: RunInputs,
    draft_has_changed: bool,
    /// The editor's revision when the student last asked for something that takes a job.
    asked_revision: u64,
}

/// What a run depends on, besides the machine.
#[derive(Default, PartialEq, Eq)]
struct RunInputs {
    word_revision: u64,
    words: Vec<String>,
    options: RunOptions,
    is_long: bool,
}

impl Workspace {
    fn new(subject: Subject, draft: Draft) -> Self {
        Self {
            subject,
            analysis: Analysis::default(),
            editor: EditorPane::new(&draft.text),
            table: TablePane::default(),
            diagram: DiagramPane::default(),
            tape: TapePane::new(&draft.word, draft.words),
            trace: TracePane::default(),
            answer: AnswerPane::default(),
            proof: None,
            reduction: None,
            given: None,
            focus: Pane::Editor,
            is_zoomed: false,
            sheet_view: None,
            dragged: None,
            skeletons: Vec::new(),
            has_run: false,
            last_work: None,
            text_revision: 0,
            run_inputs: RunInputs::default(),
            draft_has_changed: false,
            asked_revision: 0,
        }
    }

    pub fn attempt(&self) -> Option<&Attempt> {
        match &self.subject {
            Subject::Exercise(attempt) => Some(attempt),
            Subject::Scratch | Subject::Example { .. } | Subject::File(_) => None,
        }
    }

    fn attempt_mut(&mut self) -> Option<&mut Attempt> {
        match &mut self.subject {
            Subject::Exercise(attempt) => Some(attempt),
            Subject::Scratch | Subject::Example { .. } | Subject::File(_) => None,
        }
    }

    fn is_sheet(&self) -> bool {
        self.attempt().is_some_and(Attempt::is_sheet)
    }

    pub fn location(&self) -> Location {
        match &self.subject {
            Subject::Exercise(attempt) => match attempt.question {
                Some(question) => Location::Question(question.exam, question.index),
                None => Location::Exercise(attempt.key.clone()),
            },
            Subject::Example { location, .. } => location.clone(),
            Subject::Scratch => Location::Scratch,
            Subject::File(file) => Location::File(file.path.clone()),
        }
    }

    pub fn situation(&self) -> Situation {
        let Some(attempt) = self.attempt() else {
            return Situation::Workbench(self.focus);
        };
        let sitting = Sitting {
            on_sheet: attempt.is_sheet(),
            in_exam: attempt.question.is_some(),
        };
        Situation::Exercise(self.focus, sitting)
    }

    pub fn holdings(&self) -> Holdings {
        let counterexample = self.attempt().and_then(|own| own.counterexample.as_ref());
        let reduction = self.reduction.as_ref();
        Holdings {
            has_argument: self.proof.is_some() || reduction.is_some(),
            has_failure: counterexample.is_some()
                || reduction.is_some_and(|pane| pane.shown.failure.is_some())
                || self.proof.as_ref().is_some_and(|own| own.round.is_some()),
            has_given: self.given.is_some(),
            has_file: self.file().is_some(),
            has_work: self.last_work.is_some(),
        }
    }

    /// What the exercise says of the text, so that the text need not say it.
    pub fn context(&self) -> Context {
        self.attempt()
            .map(|attempt| attempt.exercise.task.context())
            .unwrap_or_default()
    }

    pub fn diagnostic_at_hand(&self) -> Option<&Diagnostic> {
        self.editor
            .diagnostic_at_hand(&self.analysis, self.focus == Pane::Editor)
    }

    fn view(&self) -> PaneView<'_> {
        PaneView::new(
            &self.analysis,
            &self.trace.player,
            self.focus,
            self.editor.cursor_line(),
        )
    }

    /// Gives the draft to the autosave, if it has changed since it last did.
    pub fn keep_draft(&mut self, services: &mut Services) {
        if !std::mem::take(&mut self.draft_has_changed) {
            return;
        }
        let draft = Draft {
            text: self.editor.text(),
            word: self.tape.word.text(),
            words: self.tape.words.clone(),
            unsaved: self.is_unsaved(),
            based_on: self.file().and_then(|file| file.based_on),
            ..Draft::default()
        };
        services.autosave.keep_draft(self.location(), draft);
    }

    /// Asks for the first jobs, once this is the open screen.
    pub fn start(&mut self, services: &mut Services) {
        self.text_revision = self.editor.buffer.revision();
        self.run_inputs = self.current_run_inputs();
        self.start_proof(services.lang());
        self.read_text(services);
        if self.is_sheet()
            && let Some(given) = &self.given
        {
            let text = given.text(services.lang()).to_owned();
            services.jobs.request(Job::Read {
                text,
                context: Context::default(),
                style: services.output_style,
            });
        }
    }

    /// Brings all that follows from the state up to date: jobs, saving and scrolling. It is called
    /// after every event.
    pub fn update(&mut self, services: &mut Services) -> Option<Action> {
        let text_changed = self.text_revision != self.editor.buffer.revision();
        let word_changed = self.run_inputs.word_revision != self.tape.word.revision();
        if text_changed || word_changed {
            self.trace.is_long = false;
        }
        if word_changed && self.trace.player.due.is_none() {
            self.trace.rewind();
        }
        let run_inputs = self.current_run_inputs();
        let run_changed = self.run_inputs != run_inputs;
        self.run_inputs = run_inputs;
        self.text_revision = self.editor.buffer.revision();
        if text_changed {
            self.update_proof(services.lang());
            self.read_text(services);
        }
        if self.reduction.as_ref().is_some_and(|pane| pane.is_stale) {
            self.update_reduction(services);
        }
        if run_changed {
            self.run_words(services);
        }
        if text_changed || run_changed {
            self.draft_has_changed = true;
            services.autosave.save_soon(services.now);
        }

        let layout = self.layout(services, services.area);
        let view = PaneView::new(
            &self.analysis,
            &self.trace.player,
            self.focus,
            self.editor.cursor_line(),
        );
        if let Some(job) =
            self.diagram
                .next_job(&view, layout.machine.diagram, services.output_style)
        {
            services.jobs.request(job);
        }
        self.editor.follow(&view, layout.panes.editor);
        text_changed.then_some(Action::OutdateVerdict)
    }

    /// Starts a job that the student waits for. They may go on typing meanwhile.
    fn ask(&mut self, job: Job, services: &mut Services) {
        self.asked_revision = self.editor.buffer.revision();
        services.jobs.request(job);
    }

    /// Whether the text is no longer the one that the last [`Self::ask`] was about.
    fn has_changed_since_asked(&self) -> bool {
        self.asked_revision != self.editor.buffer.revision()
    }

    fn current_run_inputs(&self) -> RunInputs {
        RunInputs {
            word_revision: self.tape.word.revision(),
            words: self.tape.words.clone(),
            options: self.trace.player.options,
            is_long: self.trace.is_long,
        }
    }

    fn read_text(&mut self, services: &mut Services) {
        if self.update_reduction(services) {
            return;
        }
        let text = self.editor.text();
        if self.holds_only_a_proof() {
            self.analysis.is_untouched = false;
            return;
        }
        let is_skeleton = |skeleton: &String| skeleton.trim() == text.trim();
        self.analysis.is_untouched =
            !self.is_sheet() && (text.trim().is_empty() || self.skeletons.iter().any(is_skeleton));
        if !self.is_sheet() {
            services.jobs.request(Job::Read {
                text,
                context: self.context(),
                style: services.output_style,
            });
        } else if let Some(grader) = self.attempt().and_then(Attempt::sheet_grader).cloned() {
            let lang = services.lang();
            services
                .jobs
                .request(Job::AnswerWidget { grader, text, lang });
        }
    }

    fn run_words(&self, services: &mut Services) {
        let Some(model) = self.analysis.model.clone() else {
            return;
        };
        let grader = match self.attempt() {
            Some(attempt) if attempt.is_sheet() => return,
            // In an exam, no word is marked as wrong.
            Some(attempt) if attempt.question.is_none() => attempt.grader.clone().ok(),
            Some(_) | None => None,
        };
        services.jobs.request(Job::Run(RunRequest {
            model,
            word: self.tape.word.text(),
            words: self.tape.words.clone(),
            options: self.trace.player.options,
            is_long: self.trace.is_long,
            grader,
            conventions: services.output_style.conventions,
        }));
    }

    /// When the run takes its next step. It waits while the panes are about to change.
    fn next_step(&self, services: &Services) -> Option<Instant> {
        if services.jobs.is_updating() {
            None
        } else {
            self.trace.player.due
        }
    }

    /// When [`Self::on_timer`] next has something to do.
    pub fn next_alarm(&self, services: &Services) -> Option<Instant> {
        let next_look = self.file().map(|file| file.next_look);
        self.next_step(services).into_iter().chain(next_look).min()
    }

    pub fn on_timer(&mut self, services: &mut Services) -> Option<Action> {
        if self
            .next_step(services)
            .is_some_and(|due| due <= services.now)
        {
            self.trace
                .player
                .advance(services.now, services.speed(), self.analysis.last_step());
        }
        self.watch_file(services)
    }

    pub fn take_result(&mut self, result: JobResult, services: &mut Services) -> Vec<Action> {
        match result {
            JobResult::Read { model, diagnostics } => {
                if self.analysis.is_untouched {
                    self.analysis.diagnostics.clear();
                    if model.is_none() {
                        self.analysis.model = None;
                        self.analysis.runs = None;
                    }
                } else if !self.is_sheet() && !self.holds_only_a_proof() {
                    self.analysis.diagnostics = diagnostics;
                }
                if model.is_some() {
                    self.analysis.model = model;
                    self.update_proof(services.lang());
                    self.run_words(services);
                }
            }
            JobResult::AnswerWidget(widget) => self.answer.widget = widget,
            JobResult::Run(_) if self.analysis.model.is_none() => (),
            JobResult::Run(runs) => {
                self.analysis.runs = Some(runs);
                return Vec::from_iter(self.remark_on_run());
            }
            JobResult::Drawn(drawn) => self.diagram.drawn = drawn,
            // A step or an error of an earlier text must not take the cursor from someone typing.
            JobResult::Sought(_) if self.has_changed_since_asked() => (),
            JobResult::Unreadable(_) | JobResult::Repair(_) | JobResult::Rewritten(_)
                if self.has_changed_since_asked() =>
            {
                return vec![Action::tell(msg!("text-changed-meanwhile"))];
            }
            JobResult::Sought(step) => {
                self.trace.go_to(step.unwrap_or(usize::MAX), &self.analysis);
                self.focus = Pane::Trace;
            }
            JobResult::Graded(grade) => return self.take_grade(grade, services),
            JobResult::Reviewed(review) => return self.take_review(review, services),
            JobResult::ReductionShown(preview) => self.take_reduction_preview(preview),
            JobResult::ReductionChecked(review) => {
                return self.take_reduction_review(*review, services);
            }
            JobResult::Suggested(hint) => return vec![Action::Notify(Notice::hint(hint))],
            JobResult::Unreadable(error)
                if self.holds_only_a_proof() && self.focus == Pane::Answer =>
            {
                self.follow_grade_with_review(services);
                return vec![Action::Notify(Notice::failed_check(vec![error.message]))];
            }
            JobResult::Repair(hints) => return self.take_repair_hints(hints, services),
            JobResult::Rewritten(text) => return vec![self.replace_text(text)],
            JobResult::Worked(work) => return vec![Action::open(WorkedView::new(*work))],
            JobResult::Document { path, text } => return vec![files::offer_export(path, text)],
            JobResult::Copied { done, text } => {
                return vec![Action::tell(services.clipboard.copy_as(done, text))];
            }
            JobResult::Report { title, sentences } => {
                return vec![Action::open(Page::report(
                    title,
                    &sentences,
                    services.lang(),
                ))];
            }
            JobResult::Unreadable(error) => return vec![self.point_to_error(&error)],
            JobResult::Failed(cause) => return vec![Action::warn(cause)],
            // An exam is marked after its workspace has closed.
            JobResult::Marked(_) | JobResult::Surveyed(_) | JobResult::OwnProblem(_) => (),
        }
        Vec::new()
    }
}
