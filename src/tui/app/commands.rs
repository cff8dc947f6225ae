//! Where each command goes. Every match here is exhaustive, so that a new one cannot be forgotten.

use super::App;
use crate::engine::Kind;
use crate::formats::notation::MoveNotation;
use crate::i18n::msg;
use crate::store::Location;
use crate::tui::commands::{Command, EditCommand, FileCommand, ProofCommand, StepCommand};
use crate::tui::component::{Action, Actions, Purpose};
use crate::tui::exam;
use crate::tui::jobs::copy::Copied;
use crate::tui::jobs::export::Exported;
use crate::tui::jobs::query::Query;
use crate::tui::panes::player;
use crate::tui::popups::prompt::ask_for;
use crate::tui::popups::resize::ResizePopup;
use crate::tui::popups::{
    command_menu, exercise_search, file_picker, glossary, help, lessons, practice, themes,
};
use crate::tui::screens::Screen;
use crate::tui::screens::home::HomeScreen;
use crate::tui::screens::problem_writer::ProblemWriter;
use crate::tui::screens::workspace::Workspace;
use crate::tui::screens::workspace::subject::{Attempt, GUIDE};
use crate::tui::services::Services;
use crate::tui::widgets::scroll::Towards::{Next, Previous};

impl App {
    pub(super) fn run(&mut self, command: Command) {
        match command {
            Command::Own(command) => self.run_on_own_problems(command),
            Command::Step(command) => self.run_step(command),
            Command::Edit(command) => self.run_edit(command),
            Command::Proof(command) => self.run_on_proof(command),
            Command::File(command) => self.run_on_file(command),

            // Going somewhere.
            Command::Quit => self.quit(),
            Command::Chapters => self.go_to(&Location::Chapters),
            Command::Workbench => self.go_to(&Location::Scratch),
            Command::Guide => self.go_to(&Location::Exercise(GUIDE.to_owned())),
            Command::Home => self.show(Screen::Home(HomeScreen::default())),
            Command::Choose => self.choose(),

            // Popups that open over any screen.
            Command::Menu => self.perform(command_menu::open()),
            Command::Help => self.open_help(),
            Command::Search => self.perform(exercise_search::open("")),
            Command::Lessons => self.open_lessons(),
            Command::Glossary => self.perform(glossary::open()),
            Command::Practice => self.perform(practice::open()),

            // The mock exam.
            Command::Exam => self.perform(exam::begin(&self.services)),
            Command::FinishExam => self.with_exam_drafts(exam::ask_to_finish),
            Command::PreviousQuestion => self.perform(exam::go_back(&self.services)),
            Command::Questions => self.with_exam_drafts(exam::list_questions),

            // Settings.
            Command::ChooseTheme => self.perform(themes::open(&self.theme, &self.services)),
            Command::SwitchLanguage => self.switch_language(),
            Command::SwitchConventions => self.switch_conventions(),
            Command::SwitchMouse => self.switch_mouse(),

            // The exercise.
            Command::Grade => self.in_workspace(Workspace::grade),
            Command::Replay => self.in_workspace(Workspace::replay_failure),
            Command::Hint => self.in_workspace(Workspace::hint),
            Command::Statement => self.in_workspace(Workspace::show_statement),
            Command::Solution => self.in_workspace(Workspace::show_solution),
            Command::OpenGiven => self.in_workspace(|w, _| w.open_given()),
            Command::Restart => self.in_workspace(Workspace::restart),
            Command::NextExercise if self.own_key().is_some() => self.go_to_next_own_problem(),
            Command::NextExercise => self.in_workspace(Workspace::go_to_next),

            // The panes.
            Command::Zoom => self.in_workspace(|w, _| w.toggle_zoom()),
            Command::ResizePanes => self.perform(Action::open(ResizePopup)),
            Command::NextPane => self.in_workspace(|w, _| w.move_focus(Next)),
            Command::PreviousPane => self.in_workspace(|w, _| w.move_focus(Previous)),
            Command::GoToEditor => self.in_workspace(|w, _| w.go_to_editor()),
            Command::SwitchView => self.in_workspace(Workspace::switch_view),

            // Queries and constructions.
            Command::Problems => self.in_workspace(Workspace::list_problems),
            Command::Describe => self.query(Query::Describe),
            Command::Compare => self.pick_file(Purpose::Compare),
            Command::Work(construction) => {
                self.in_workspace(|w, services| w.begin_construction(construction, services))
            }
            Command::Derive => self.in_workspace(|w, _| w.derive_by_hand()),
            Command::Law => self.perform(ask_for(Purpose::Law)),
            Command::Decode => self.perform(ask_for(Purpose::Decode)),
            Command::Diagonal => self.perform(ask_for(Purpose::Diagonal)),
        }
    }

    fn run_step(&mut self, command: StepCommand) {
        use StepCommand::*;
        match command {
            Run => self.in_workspace(Workspace::run),
            RunWord => self.in_workspace(Workspace::run_word),
            NextWord => self.in_workspace(|w, _| w.tape.pick_word(Next, &w.analysis)),
            PreviousWord => self.in_workspace(|w, _| w.tape.pick_word(Previous, &w.analysis)),
            ForgetWord => self.in_workspace(|w, _| w.tape.forget_word(&w.analysis)),
            Forward => self.in_workspace(|w, _| w.take_step(Next)),
            Back => self.in_workspace(|w, _| w.take_step(Previous)),
            PlayOrPause => self.in_workspace(Workspace::play_or_pause),
            ToStart => self.in_workspace(|w, _| w.go_to_start()),
            ToEnd => self.in_workspace(|w, _| w.go_to_end()),
            SwitchBranches => self.in_workspace(|w, _| w.switch_branches()),
            NextBranch => self.in_workspace(|w, _| w.pick_branch(Next)),
            PreviousBranch => self.in_workspace(|w, _| w.pick_branch(Previous)),
            GoToStep => self.perform(ask_for(Purpose::GoToStep)),
            RunToHalt => self.in_workspace(|w, _| w.run_to_halt()),
            StepOver => self.in_workspace(Workspace::step_over),
            Continue => self.in_workspace(Workspace::continue_to_breakpoint),
            ToggleBreakpoint => self.in_workspace(|w, _| w.toggle_breakpoint()),
            BreakAtState => self.perform(ask_for(Purpose::BreakAtState)),
            Faster => self.set_speed(player::faster(self.services.speed())),
            Slower => self.set_speed(player::slower(self.services.speed())),
        }
    }

    fn run_edit(&mut self, command: EditCommand) {
        use EditCommand::*;
        let is_writing = matches!(self.screen, Screen::Writer(_));
        match command {
            Undo if is_writing => self.in_writer(|w, _| w.field().undo()),
            Redo if is_writing => self.in_writer(|w, _| w.field().redo()),
            SelectAll if is_writing => self.in_writer(|w, _| w.field().select_all()),
            Copy if is_writing => self.in_writer(ProblemWriter::copy),
            Cut if is_writing => self.in_writer(ProblemWriter::cut),
            Undo => self.in_workspace(|w, _| w.field().undo()),
            Redo => self.in_workspace(|w, _| w.field().redo()),
            SelectAll => self.in_workspace(|w, _| w.select_all()),
            Copy => self.in_workspace(Workspace::copy),
            Cut => self.in_workspace(Workspace::cut),
            Paste => {
                let copied = self.services.clipboard.text().to_owned();
                self.paste(&copied)
            }
            Complete => self.in_workspace(Workspace::complete),
            Mend => self.in_workspace(Workspace::mend),
            Rename => self.in_workspace(|w, _| w.ask_to_rename()),
            EditCell => self.in_workspace(|w, _| w.ask_for_cell()),
            Tidy => self.in_workspace(Workspace::tidy),
            AsTable => self.in_workspace(|w, s| w.write_moves_as(MoveNotation::Table, s)),
            AsMoves => self.in_workspace(|w, s| w.write_moves_as(MoveNotation::Moves, s)),
            EditOutside => {
                self.flush();
                self.to_edit_outside = self.screen.workspace().map(|w| w.editor.text());
            }
        }
    }

    fn run_on_proof(&mut self, command: ProofCommand) {
        use ProofCommand::*;
        // These three are offered on screens that have no editor.
        if matches!(command, NewProof | NewReduction | NewUndecidability)
            && self.screen.workspace().is_none()
        {
            self.go_to(&Location::Scratch);
        }
        match command {
            CheckProof => self.in_workspace(Workspace::check_proof),
            ProofHint => self.in_workspace(Workspace::hint_at_proof),
            Justify => self.in_workspace(Workspace::justify),
            NewProof => self.in_workspace(Workspace::new_proof),
            NewReduction => {
                self.in_workspace(|w, s| w.new_reduction(msg!("reduction-example-map"), s))
            }
            NewUndecidability => {
                self.in_workspace(|w, s| w.new_reduction(msg!("reduction-example-program"), s))
            }
        }
    }

    fn run_on_file(&mut self, command: FileCommand) {
        use FileCommand::*;
        match command {
            OpenFile => self.pick_file(Purpose::Open),
            Save => self.in_workspace(Workspace::save),
            SaveAs => self.in_workspace(|w, _| w.ask_where_to_save()),
            CopyDiagram => self.in_workspace(|w, s| w.copy_whole(Copied::Diagram, s)),
            CopyTable => self.in_workspace(|w, s| w.copy_whole(Copied::Table, s)),
            CopyTrace => self.in_workspace(|w, s| w.copy_whole(Copied::Trace, s)),
            Revert => self.in_workspace(Workspace::revert),
            Export => self.perform(ask_for(Purpose::Export(Exported::Object))),
            ExportRun => self.in_workspace(|w, _| w.ask_to_export_run()),
            ExportWork => self.in_workspace(|w, _| w.ask_to_export_work()),
            HandIn => self.perform(ask_for(Purpose::HandIn)),
        }
    }

    fn quit(&mut self) {
        self.keep_typed();
        self.wants_to_quit = true;
    }

    fn choose(&mut self) {
        // An exam is being marked, and leaving would cancel its review.
        if self.is_busy() && matches!(self.screen, Screen::Chapters(_)) {
            return;
        }
        let action = self.screen.choose(&mut self.services);
        self.perform(action);
    }

    /// Calls something that reads the exam's drafts, once the open one is among them.
    fn with_exam_drafts<Report: Actions>(&mut self, call: fn(&mut Services) -> Report) {
        self.in_workspace(Workspace::keep_draft);
        let actions = call(&mut self.services);
        self.perform(actions);
    }

    pub(super) fn pick_file(&mut self, purpose: Purpose) {
        let picker = file_picker::open(purpose, &mut self.services);
        self.perform(picker);
    }

    pub(super) fn query(&mut self, query: Query) {
        self.in_workspace(|workspace, services| workspace.query(query, services));
    }

    fn attempt(&self) -> Option<&Attempt> {
        self.screen.workspace()?.attempt()
    }

    fn open_help(&mut self) {
        let workspace = self.screen.workspace();
        let kind = workspace.and_then(|w| w.context().kind.or(w.analysis.kind()));
        let is_writing = matches!(self.screen, Screen::Writer(_));
        let kind = kind.or(is_writing.then_some(Kind::Language));
        let form = workspace.and_then(Workspace::help_on_answer);
        let page = help::page(
            kind,
            form,
            &self.services.keymap,
            self.screen.situation(),
            self.services.lang(),
        );
        self.perform(Action::open(page));
    }

    /// An exercise opens its own lesson. Otherwise the list opens at the chapter at hand.
    fn open_lessons(&mut self) {
        if let Some(id) = self
            .attempt()
            .and_then(|attempt| attempt.exercise.lesson.clone())
        {
            return self.perform(Action::OpenLesson(id));
        }
        let course = &self.services.course;
        let open = self
            .attempt()
            .and_then(|attempt| course.by_key(&attempt.key));
        let at_hand = open.or_else(|| course.listed().nth(self.services.bookmark.exercise));
        self.perform(lessons::open_list(course, at_hand));
    }
}
