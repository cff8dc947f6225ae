//! Where each action and each reply to a prompt goes. Every match here is exhaustive, so that a new
//! one cannot be forgotten.

use super::App;
use crate::store::Location;
use crate::tui::component::{Action, Actions, Purpose};
use crate::tui::exam;
use crate::tui::jobs::query::Query;
use crate::tui::notice::Notice;
use crate::tui::paths::{absolute, typed_path};
use crate::tui::popups::lesson_page::LessonPage;
use crate::tui::popups::lessons;
use crate::tui::screens::Screen;
use crate::tui::screens::problem_writer::ProblemWriter;
use crate::tui::screens::workspace::Workspace;
use crate::tui::services::Services;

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
            Action::OutdateVerdict => {
                let notice = self.status_bar.notice.take();
                self.status_bar.notice = notice.and_then(Notice::after_edit);
            }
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
            Purpose::Rename => self.in_workspace(|w, services| w.rename(reply, services)),
            Purpose::TableCell => self.in_workspace(|w, services| w.edit_cell(reply, services)),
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
}
