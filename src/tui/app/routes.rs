//! Where each command, action and reply goes. Every match here is exhaustive, so that a new one
//! cannot be forgotten.

use super::App;
use crate::engine::Kind;
use crate::formats::notation::MoveNotation;
use crate::formats::output_style::Conventions;
use crate::i18n::{Lang, Message, msg};
use crate::store::Location;
use crate::tui::commands::Command;
use crate::tui::component::{Action, Actions, Purpose};
use crate::tui::exam;
use crate::tui::jobs::copy::Copied;
use crate::tui::jobs::export::Exported;
use crate::tui::jobs::query::Query;
use crate::tui::notice::Notice;
use crate::tui::panes::player;
use crate::tui::paths::{absolute, typed_path};
use crate::tui::popups::lesson_page::LessonPage;
use crate::tui::popups::prompt::ask_for;
use crate::tui::popups::resize::ResizePopup;
use crate::tui::popups::{
    command_menu, exercise_search, file_picker, glossary, help, lessons, practice, set_form, themes,
};
use crate::tui::screens::Screen;
use crate::tui::screens::home::HomeScreen;
use crate::tui::screens::problem_list::ProblemList;
use crate::tui::screens::problem_writer::ProblemWriter;
use crate::tui::screens::workspace::Workspace;
use crate::tui::screens::workspace::subject::{Attempt, GUIDE};
use crate::tui::services::Services;
use crate::tui::theme::Theme;
use crate::tui::widgets::scroll::Towards::{Next, Previous};

impl App {
    /// Calls the workspace, if that is the open screen, and carries out what it reports.
    pub(super) fn in_workspace<Report: Actions>(
        &mut self,
        call: impl FnOnce(&mut Workspace, &mut Services) -> Report,
    ) {
        if let Some(workspace) = self.screen.workspace_mut() {
            let actions = call(workspace, &mut self.services);
            self.perform(actions);
        }
    }

    pub(super) fn perform(&mut self, actions: impl Actions) {
        for action in actions.into_vec() {
            self.perform_one(action);
        }
    }

    fn perform_one(&mut self, action: Action) {
        match action {
            Action::Run(command) => self.run(command),
            Action::GoTo(location) => self.go_to(&location),
            Action::Open(popup) => self.popups.push(popup),
            Action::Notify(notice) => self.status_bar.notice = Some(notice),
            Action::ClearNotice => self.status_bar.notice = None,
            Action::OfferOnEnter(command, offer) => {
                if let Some(notice) = &mut self.status_bar.notice
                    && notice.is_fresh
                {
                    notice.on_enter = Some((command, offer));
                }
            }
            Action::Reply(purpose, reply) => self.take_reply(purpose, &reply),
            Action::LeaveCell(reply, arrow) => {
                self.in_workspace(|w, services| w.leave_cell(&reply, arrow, services))
            }
            Action::OpenLesson(id) => {
                let lesson = self.services.course.lesson(&id);
                let page = lesson.map(|lesson| LessonPage::new(lesson, &self.services));
                self.perform(page.map(Action::open));
            }
            Action::ListLessons => self.perform(lessons::open_list(&self.services.course, None)),
            Action::GiveToProblem(text) => {
                self.write_new_problem();
                self.in_writer(|writer, _| writer.replace_text(&text));
            }
            Action::ChangeProblem(key) => {
                if let Some(writer) = ProblemWriter::for_change(&key, &mut self.services) {
                    self.show(Screen::Writer(Box::new(writer)));
                }
            }
            Action::DeleteProblem(key) => self.delete_problem(&key),
            Action::TryTheme(name) => _ = self.try_theme(&name),
            Action::KeepTheme(name) => {
                if self.try_theme(&name) {
                    self.services.settings_mut().theme = Some(name);
                }
            }
            Action::RestoreTheme(theme) => self.theme = theme,
            Action::Resize(resize) => self.in_workspace(|w, services| w.resize(resize, services)),
            Action::RevealSolution => self.in_workspace(Workspace::reveal_solution),
            Action::FinishExam => {
                self.keep_typed();
                self.go_to(&Location::Chapters);
                exam::finish(&mut self.services);
            }
            Action::OpenResult(text) => {
                self.in_workspace(|w, services| w.open_result(text, services))
            }
            Action::ReplaceWorkbench(text) => {
                if self.screen.location() != Some(Location::Scratch) {
                    self.go_to(&Location::Scratch);
                }
                self.in_workspace(|w, _| w.show_text(&text));
            }
            Action::WriteFile(path) => {
                self.in_workspace(|w, services| w.write_file(path, services))
            }
            Action::WriteExport { path, text } => {
                self.in_workspace(|w, _| w.write_export(&path, &text))
            }
        }
    }

    pub(super) fn run(&mut self, command: Command) {
        let is_writing = matches!(self.screen, Screen::Writer(_));
        match command {
            // Going somewhere.
            Command::Quit => {
                self.keep_typed();
                self.wants_to_quit = true;
            }
            Command::Chapters => self.go_to(&Location::Chapters),
            Command::Workbench => self.go_to(&Location::Scratch),
            Command::Guide => self.go_to(&Location::Exercise(GUIDE.to_owned())),
            Command::Home => self.show(Screen::Home(HomeScreen::default())),
            // An exam is being marked, and leaving would cancel its review.
            Command::Choose if self.is_busy() && matches!(self.screen, Screen::Chapters(_)) => (),
            Command::Choose => {
                let action = self.screen.choose(&self.services);
                self.perform(action);
            }

            // The student's own problems.
            Command::NewProblem => self.write_new_problem(),
            Command::OwnProblems => self.list_own_problems(),
            Command::PoseText => self.in_workspace(|w, _| Action::GiveToProblem(w.editor.text())),
            Command::StartProblem => self.in_writer(ProblemWriter::start),
            Command::SetForm => self.perform(set_form::open()),
            Command::ProblemFromFile => self.pick_file(Purpose::ProblemFile),
            Command::RenameProblem => self.in_problem_list(ProblemList::ask_for_name),
            Command::ChangeProblem => self.in_problem_list(ProblemList::change),
            Command::AskAgain => self.in_problem_list(ProblemList::ask_again),
            Command::DeleteProblem => self.in_problem_list(ProblemList::ask_to_delete),
            Command::NextExercise if self.own_key().is_some() => self.go_to_next_own_problem(),
            Command::Solution if self.why_no_solution().is_some() => {
                self.perform(self.why_no_solution().map(Action::tell));
            }
            Command::Undo if is_writing => self.in_writer(|w, _| w.field().undo()),
            Command::Redo if is_writing => self.in_writer(|w, _| w.field().redo()),
            Command::SelectAll if is_writing => self.in_writer(|w, _| w.field().select_all()),
            Command::Copy if is_writing => self.in_writer(ProblemWriter::copy),
            Command::Cut if is_writing => self.in_writer(ProblemWriter::cut),

            // Popups that open over any screen.
            Command::Menu => self.perform(command_menu::open()),
            Command::Help => self.open_help(),
            Command::Search => self.perform(exercise_search::open("")),
            Command::Lessons => self.open_lessons(),
            Command::Glossary => self.perform(glossary::open()),
            Command::Practice => self.perform(practice::open()),
            Command::Exam => self.perform(exam::begin(&self.services)),
            Command::FinishExam => {
                self.in_workspace(Workspace::keep_draft);
                let action = exam::ask_to_finish(&mut self.services);
                self.perform(action);
            }
            Command::PreviousQuestion => self.perform(exam::go_back(&self.services)),
            Command::Questions => {
                self.in_workspace(Workspace::keep_draft);
                let list = exam::list_questions(&mut self.services);
                self.perform(list);
            }
            Command::HandIn => self.perform(ask_for(Purpose::HandIn)),
            Command::OpenFile => self.pick_file(Purpose::Open),

            // Settings.
            Command::ChooseTheme => self.perform(themes::open(&self.theme, &self.services)),
            Command::SwitchLanguage => self.switch_language(),
            Command::SwitchConventions => self.switch_conventions(),
            Command::SwitchMouse => self.switch_mouse(),
            Command::Faster => self.set_speed(player::faster(self.services.speed())),
            Command::Slower => self.set_speed(player::slower(self.services.speed())),

            // The exercise.
            Command::Grade => self.in_workspace(Workspace::grade),
            Command::Replay => self.in_workspace(Workspace::replay_failure),
            Command::Hint => self.in_workspace(Workspace::hint),
            Command::Statement => self.in_workspace(Workspace::show_statement),
            Command::Solution => self.in_workspace(Workspace::show_solution),
            Command::OpenGiven => self.in_workspace(|w, _| w.open_given()),
            Command::Restart => self.in_workspace(Workspace::restart),
            Command::NextExercise => self.in_workspace(Workspace::go_to_next),

            // The panes.
            Command::Zoom => self.in_workspace(|w, _| w.toggle_zoom()),
            Command::ResizePanes => self.perform(Action::open(ResizePopup)),
            Command::NextPane => self.in_workspace(|w, _| w.move_focus(Next)),
            Command::PreviousPane => self.in_workspace(|w, _| w.move_focus(Previous)),
            Command::GoToEditor => self.in_workspace(|w, _| w.go_to_editor()),
            Command::SwitchView => self.in_workspace(Workspace::switch_view),

            // Words and their runs.
            Command::Run => self.in_workspace(Workspace::run),
            Command::RunWord => self.in_workspace(Workspace::run_word),
            Command::NextWord => self.in_workspace(|w, _| w.tape.pick_word(Next, &w.analysis)),
            Command::PreviousWord => {
                self.in_workspace(|w, _| w.tape.pick_word(Previous, &w.analysis))
            }
            Command::ForgetWord => self.in_workspace(|w, _| w.tape.forget_word(&w.analysis)),
            Command::Forward => self.in_workspace(|w, _| w.take_step(Next)),
            Command::Back => self.in_workspace(|w, _| w.take_step(Previous)),
            Command::PlayOrPause => self.in_workspace(Workspace::play_or_pause),
            Command::ToStart => self.in_workspace(|w, _| w.go_to_start()),
            Command::ToEnd => self.in_workspace(|w, _| w.go_to_end()),
            Command::SwitchBranches => self.in_workspace(|w, _| w.switch_branches()),
            Command::NextBranch => self.in_workspace(|w, _| w.pick_branch(Next)),
            Command::PreviousBranch => self.in_workspace(|w, _| w.pick_branch(Previous)),
            Command::GoToStep => self.perform(ask_for(Purpose::GoToStep)),
            Command::RunToHalt => self.in_workspace(|w, _| w.run_to_halt()),
            Command::StepOver => self.in_workspace(Workspace::step_over),
            Command::Continue => self.in_workspace(Workspace::continue_to_breakpoint),
            Command::ToggleBreakpoint => self.in_workspace(|w, _| w.toggle_breakpoint()),
            Command::BreakAtState => self.perform(ask_for(Purpose::BreakAtState)),

            // Editing.
            Command::Undo => self.in_workspace(|w, _| w.field().undo()),
            Command::Redo => self.in_workspace(|w, _| w.field().redo()),
            Command::SelectAll => self.in_workspace(|w, _| w.select_all()),
            Command::Copy => self.in_workspace(Workspace::copy),
            Command::Cut => self.in_workspace(Workspace::cut),
            Command::Paste => {
                let copied = self.services.clipboard.text().to_owned();
                self.paste(&copied)
            }
            Command::Complete => self.in_workspace(Workspace::complete),
            Command::Mend => self.in_workspace(Workspace::mend),
            Command::Rename => self.in_workspace(|w, _| w.ask_to_rename()),
            Command::EditCell => self.in_workspace(|w, _| w.ask_for_cell()),
            Command::Tidy => self.in_workspace(|w, _| w.tidy()),
            Command::AsTable => self.in_workspace(|w, s| w.write_moves_as(MoveNotation::Table, s)),
            Command::AsMoves => self.in_workspace(|w, s| w.write_moves_as(MoveNotation::Moves, s)),
            Command::EditOutside => {
                self.flush();
                self.to_edit_outside = self.screen.workspace().map(|w| w.editor.text());
            }

            // Queries and constructions.
            Command::Problems => self.in_workspace(Workspace::list_problems),
            Command::Describe => self.query(Query::Describe),
            Command::Compare => self.pick_file(Purpose::Compare),
            Command::Work(construction) => {
                self.in_workspace(|w, services| w.begin_construction(construction, services))
            }
            Command::Derive => self.in_workspace(|w, _| w.derive_by_hand()),
            Command::CheckProof => self.in_workspace(Workspace::check_proof),
            Command::ProofHint => self.in_workspace(Workspace::hint_at_proof),
            Command::Justify => self.in_workspace(Workspace::justify),
            Command::NewProof => {
                if self.screen.workspace_mut().is_none() {
                    self.go_to(&Location::Scratch);
                }
                self.in_workspace(Workspace::new_proof)
            }
            Command::NewReduction | Command::NewUndecidability => {
                if self.screen.workspace_mut().is_none() {
                    self.go_to(&Location::Scratch);
                }
                let example = match command {
                    Command::NewReduction => msg!("reduction-example-map"),
                    _ => msg!("reduction-example-program"),
                };
                self.in_workspace(|w, services| w.new_reduction(example, services))
            }
            Command::Law => self.perform(ask_for(Purpose::Law)),
            Command::Decode => self.perform(ask_for(Purpose::Decode)),
            Command::Diagonal => self.perform(ask_for(Purpose::Diagonal)),

            // Files.
            Command::Save => self.in_workspace(Workspace::save),
            Command::SaveAs => self.in_workspace(|w, _| w.ask_where_to_save()),
            Command::CopyDiagram => self.in_workspace(|w, s| w.copy_whole(Copied::Diagram, s)),
            Command::CopyTable => self.in_workspace(|w, s| w.copy_whole(Copied::Table, s)),
            Command::CopyTrace => self.in_workspace(|w, s| w.copy_whole(Copied::Trace, s)),
            Command::Revert => self.in_workspace(Workspace::revert),
            Command::Export => self.perform(ask_for(Purpose::Export(Exported::Object))),
            Command::ExportRun => self.in_workspace(|w, _| w.ask_to_export_run()),
            Command::ExportWork => self.in_workspace(|w, _| w.ask_to_export_work()),
        }
    }

    fn take_reply(&mut self, purpose: Purpose, reply: &str) {
        if reply.is_empty() && !purpose.takes_empty_reply() {
            return;
        }
        match purpose {
            Purpose::Open => self.go_to(&Location::File(absolute(&typed_path(reply)))),
            Purpose::ProblemFile => self.load_problem_file(reply),
            Purpose::ProblemName(key) => self.rename_problem(&key, reply),
            Purpose::SaveAs => self.in_workspace(|w, _| w.save_as(reply)),
            Purpose::Export(exported) => {
                self.in_workspace(|w, services| w.export(exported, reply, services))
            }
            Purpose::Compare => self.query(Query::Compare(typed_path(reply))),
            Purpose::Work(construction) => self.query(Query::Work(construction, reply.to_owned())),
            Purpose::Law => self.query(Query::Law(reply.to_owned())),
            Purpose::Decode => self.query(Query::Decode(reply.to_owned())),
            Purpose::Diagonal => self.query(Query::Diagonal(reply.to_owned())),
            Purpose::GoToStep => self.in_workspace(|w, _| w.go_to_step(reply)),
            Purpose::BreakAtState => self.in_workspace(|w, _| w.break_at_state(reply)),
            Purpose::Rename => self.in_workspace(|w, _| w.rename(reply)),
            Purpose::TableCell => self.in_workspace(|w, _| w.edit_cell(reply)),
            Purpose::Answer => self.in_workspace(|w, services| w.fill_answer(reply, services)),
            Purpose::ExportProof => {
                self.in_workspace(|w, services| w.export_proof(reply, services))
            }
            Purpose::HandIn => self.hand_in(reply),
            Purpose::ExamChapters => self.perform(exam::take_chapters(reply, &self.services)),
            Purpose::ExamMinutes { chapters } => {
                let actions = exam::take_minutes(reply, chapters, &mut self.services);
                self.perform(actions);
            }
        }
    }

    fn pick_file(&mut self, purpose: Purpose) {
        let picker = file_picker::open(purpose, &mut self.services);
        self.perform(picker);
    }

    fn why_no_solution(&self) -> Option<Message> {
        self.attempt()?.exercise.why_no_solution.clone()
    }

    fn query(&mut self, query: Query) {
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

    fn hand_in(&mut self, student: &str) {
        self.flush();
        match self
            .services
            .autosave
            .hand_in(&self.services.course, student)
        {
            Ok(done) => self.perform(Action::Notify(Notice::hint(done))),
            Err(cause) => self.perform(Action::warn(cause)),
        }
    }

    /// Returns whether the theme could be loaded.
    fn try_theme(&mut self, name: &str) -> bool {
        match Theme::load(name, self.services.autosave.folder()) {
            Ok(theme) => {
                self.status_bar.notice = None;
                if !self.can_show(&theme) {
                    self.perform(Action::warn(msg!("theme-needs-colours")));
                }
                self.theme = theme;
                true
            }
            Err(cause) => {
                self.perform(Action::warn(cause));
                false
            }
        }
    }

    fn switch_language(&mut self) {
        let old = self.services.output_style;
        let new = match old.lang {
            Lang::En => Lang::Pt,
            Lang::Pt => Lang::En,
        };
        self.services.output_style.lang = new;
        self.services.settings_mut().lang = Some(new);
        self.in_workspace(|workspace, services| workspace.restyle(old, services));
    }

    fn switch_conventions(&mut self) {
        let old = self.services.output_style;
        let (new, news) = match old.conventions {
            Conventions::Hopcroft => (Conventions::Sipser, msg!("conventions-sipser")),
            Conventions::Sipser => (Conventions::Hopcroft, msg!("conventions-hopcroft")),
        };
        self.services.output_style.conventions = new;
        self.services.settings_mut().conventions = new;
        self.in_workspace(|workspace, services| workspace.restyle(old, services));
        self.perform(Action::tell(news));
    }

    fn switch_mouse(&mut self) {
        let is_off = !self.ignores_mouse();
        self.services.settings_mut().ignores_mouse = is_off;
        self.perform(Action::tell(if is_off {
            msg!("mouse-off")
        } else {
            msg!("mouse-on")
        }));
    }

    fn set_speed(&mut self, speed: u32) {
        self.services.settings_mut().steps_per_second = Some(speed);
    }
}
