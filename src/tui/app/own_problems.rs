//! Routes the student's own problems: from their screens to a job, to the store and to a workspace.

use super::App;
use crate::course::own_problem::is_own_key;
use crate::i18n::msg;
use crate::store::Location;
use crate::tui::commands::OwnProblemCommand;
use crate::tui::component::{Action, Actions, Purpose};
use crate::tui::jobs::Job;
use crate::tui::jobs::own_problem::{
    Occasion, OwnProblemJob, OwnProblemResult, PosedProblem, Posing,
};
use crate::tui::paths::{text_on_disk, typed_path};
use crate::tui::popups::set_form;
use crate::tui::screens::Screen;
use crate::tui::screens::problem_list::ProblemList;
use crate::tui::screens::problem_writer::ProblemWriter;
use crate::tui::services::Services;

impl App {
    pub(super) fn run_on_own_problems(&mut self, command: OwnProblemCommand) {
        use OwnProblemCommand::*;
        match command {
            NewProblem => self.write_new_problem(),
            OwnProblems => self.list_own_problems(),
            PoseText => self.in_workspace(|w, _| Action::GiveToProblem(w.editor.text())),
            StartProblem => self.in_writer(ProblemWriter::start),
            SetForm => self.perform(set_form::open()),
            ProblemFromFile => self.pick_file(Purpose::ProblemFile),
            RenameProblem => self.in_problem_list(ProblemList::ask_for_name),
            ChangeProblem => self.in_problem_list(ProblemList::change),
            AskAgain => self.in_problem_list(ProblemList::ask_again),
            DeleteProblem => self.in_problem_list(ProblemList::ask_to_delete),
        }
    }

    pub(super) fn in_writer<Report: Actions>(
        &mut self,
        call: impl FnOnce(&mut ProblemWriter, &mut Services) -> Report,
    ) {
        if let Screen::Writer(writer) = &mut self.screen {
            let actions = call(writer, &mut self.services);
            self.perform(actions);
        }
    }

    fn in_problem_list(&mut self, call: impl FnOnce(&ProblemList, &Services) -> Option<Action>) {
        if let Screen::Problems(list) = &self.screen {
            let action = call(list, &self.services);
            self.perform(action);
        }
    }

    pub(super) fn write_new_problem(&mut self) {
        if !matches!(self.screen, Screen::Writer(_)) {
            let writer = ProblemWriter::for_new(&mut self.services);
            self.show(Screen::Writer(Box::new(writer)));
        }
    }

    /// The next is the earliest other problem that is not passed. With none, a new one is written.
    pub(super) fn go_to_next_own_problem(&mut self) {
        let open = self.own_key();
        let autosave = &self.services.autosave;
        let problems = autosave.problems().iter();
        let left = problems
            .filter(|(key, _)| Some(*key) != open.as_ref() && !autosave.progress.of(key).passed);
        match left.min_by_key(|(_, kept)| kept.number) {
            Some((key, _)) => self.go_to(&Location::Exercise(key.clone())),
            None => self.write_new_problem(),
        }
    }

    fn list_own_problems(&mut self) {
        self.services.autosave.reload_problems();
        let list = ProblemList::at(self.own_key().as_deref(), &self.services);
        self.show(Screen::Problems(list));
    }

    /// The key of the student's own problem, if one is open.
    pub(super) fn own_key(&self) -> Option<String> {
        let key = &self.screen.workspace()?.attempt()?.key;
        is_own_key(key).then(|| key.clone())
    }

    pub(super) fn load_problem_file(&mut self, name: &str) {
        let path = typed_path(name);
        match text_on_disk(&path, self.services.lang()) {
            Ok(Some(text)) => self.in_writer(|writer, _| writer.replace_text(&text)),
            Ok(None) => self.perform(Action::warn(msg!(
                "file-unreadable",
                path = path.display().to_string(),
                cause = msg!("io-not-found")
            ))),
            Err(cause) => self.perform(Action::warn(cause)),
        }
    }

    /// Asks for the exercise of a kept problem, if `location` needs one that has not been made.
    pub(super) fn must_pose_first(&mut self, location: &Location) -> bool {
        let (Location::Exercise(key) | Location::Given(key)) = location else {
            return false;
        };
        let Some(kept) = self.services.autosave.problems().get(key) else {
            return false;
        };
        if self.services.course.by_key(key).is_some() {
            return false;
        }
        let job = OwnProblemJob::Pose(Box::new(Posing {
            key: key.clone(),
            problem: kept.problem.clone(),
            occasion: Occasion::Opened(location.clone()),
        }));
        self.services.jobs.request(Job::OwnProblem(job));
        true
    }

    pub(super) fn take_own_problem(&mut self, result: OwnProblemResult) {
        match result {
            OwnProblemResult::Read(reading) => self.in_writer(|w, _| w.take_reading(reading)),
            OwnProblemResult::Posed(posed) => self.open_posed(*posed),
            OwnProblemResult::Refused(cause) => self.perform(Action::warn(cause)),
        }
    }

    fn open_posed(&mut self, posed: PosedProblem) {
        let Posing {
            key,
            problem,
            occasion,
        } = posed.posing;
        let given = problem.given.clone();
        let location = match occasion {
            Occasion::Opened(location) => location,
            Occasion::Written { replaces } => {
                let autosave = &mut self.services.autosave;
                autosave.keep_problem(&key, problem);
                if let Some(old) = replaces.filter(|old| *old != key) {
                    autosave.replace_problem(&old, &key);
                }
                self.in_writer(|writer, services| writer.forget_draft(&given, services));
                Location::Exercise(key)
            }
        };
        self.services.course.admit_own(posed.exercise);
        // Trouble that was found at the start has not been read yet, and matters more.
        let notice = self.status_bar.notice.take();
        let unread = notice.filter(|notice| notice.is_fresh && notice.lingers);
        self.go_to(&location);
        self.perform(
            unread
                .map(Action::Notify)
                .or(posed.read_as.map(Action::tell)),
        );
    }

    /// An empty name brings back the title that is made from the problem.
    pub(super) fn rename_problem(&mut self, key: &str, name: &str) {
        let Some(kept) = self.services.autosave.problems().get(key) else {
            return;
        };
        let mut problem = kept.problem.clone();
        problem.name = name.to_owned();
        self.services.autosave.keep_problem(key, problem);
        self.services.course.forget_own(key);
    }

    pub(super) fn delete_problem(&mut self, key: &str) {
        self.services.autosave.delete_problem(key);
        self.services.course.forget_own(key);
        self.perform(Action::tell(msg!("problems-deleted")));
    }
}
