//! The root of the components. It only routes: events down to the popup or the screen that they are
//! for, and the actions that those return to whatever carries them out. It never touches the
//! terminal.

mod commands;
mod drawing;
mod input;
mod own_problems;
mod routes;
mod settings;

use std::time::Instant;

use ratatui::layout::Rect;

pub use super::typing::TypingTarget;
pub use drawing::draw;

use super::bookmark::Bookmark;
use super::clipboard::Clipboard;
use super::commands::{Command, offered};
use super::component::{Action, Backdrop};
use super::exam::{self, ExamClock};
use super::homework;
use super::jobs::queue::JobQueue;
use super::jobs::{Job, JobResult, Lane};
use super::keys::Keymap;
use super::notice::Notice;
use super::popups::{PopupStack, exam_review};
use super::screens::Screen;
use super::screens::home::HomeScreen;
use super::screens::problem_writer::ProblemWriter;
use super::screens::workspace::Workspace;
use super::services::Services;
use super::status_bar::StatusBar;
use super::theme::Theme;
use crate::course::Course;
use crate::engine::Cancel;
use crate::explain::OutputStyle;
use crate::i18n::{Message, msg};
use crate::store::{Autosave, Location, Store};

/// What the command line has chosen.
pub struct Start {
    /// `None` is where the student left off, and the first time the home screen.
    pub place: Option<Location>,
    pub output_style: OutputStyle,
    pub theme: Option<Theme>,
    pub max_work: u64,
}

pub enum Event {
    Terminal(crossterm::event::Event),
    /// A job has ended. If it was cancelled meanwhile, its result is dropped.
    Done(Lane, Cancel, JobResult),
    /// The time of [`App::next_alarm`] has come.
    Alarm,
    /// The text that the user's own editor has saved, or why there is none.
    Edited(Result<String, Message>),
}

pub struct App {
    pub services: Services,
    pub screen: Screen,
    pub popups: PopupStack,
    pub status_bar: StatusBar,
    exam_clock: ExamClock,
    pub theme: Theme,
    pub is_colourless: bool,
    pub has_many_colours: bool,
    /// A text that waits for the terminal to be lent to the user's editor.
    pub to_edit_outside: Option<String>,
    pub wants_to_quit: bool,
}

impl App {
    pub fn new(course: Course, store: Store, start: Start, area: Rect, now: Instant) -> Self {
        let autosave = Autosave::new(store);
        let mut faults = Vec::new();
        let theme = match (start.theme, &autosave.settings.theme) {
            (Some(theme), _) => theme,
            (None, Some(name)) => Theme::load(name, autosave.folder()).unwrap_or_else(|fault| {
                faults.push(fault);
                Theme::plain()
            }),
            (None, None) => Theme::plain(),
        };
        let keymap = Keymap::load(autosave.folder()).unwrap_or_else(|fault| {
            faults.push(fault);
            Keymap::default()
        });
        faults.extend_from_slice(keymap.warnings());
        let resumes = start.place.is_none();
        let mut left_off = autosave.settings.place.clone();
        // Whoever loads a pack has come for it, and the home screen leads there.
        left_off.take_if(|place| homework::is_loaded(&course) && !homework::has(place, &course));
        let location = start.place.or(left_off);
        let mut app = Self {
            services: Services {
                bookmark: Bookmark::new(&course, &autosave.progress),
                course,
                autosave,
                keymap,
                jobs: JobQueue::default(),
                output_style: start.output_style,
                clipboard: Clipboard::default(),
                area,
                now,
            },
            screen: Screen::Home(HomeScreen::default()),
            popups: PopupStack::default(),
            status_bar: StatusBar::default(),
            exam_clock: ExamClock::default(),
            theme,
            is_colourless: false,
            has_many_colours: true,
            to_edit_outside: None,
            wants_to_quit: false,
        };
        if let Some(location) = location {
            app.go_to(&location);
        }
        if resumes {
            app.point_home();
        }
        app.report(faults);
        app.update();
        app
    }

    /// Tells a student who is back at their work where the rest is, if nothing else is being said.
    fn point_home(&mut self) {
        let situation = self.screen.situation();
        let home = offered(situation).find(|entry| entry.command == Command::Home);
        if let Some(key) = home.and_then(|entry| self.services.keymap.key_in(entry, situation))
            && self.status_bar.notice.is_none()
        {
            self.perform(Action::tell(msg!("home-resumed", key = key.label("Ctrl+"))));
        }
    }

    pub fn handle(&mut self, event: Event, now: Instant) {
        self.services.now = now;
        match event {
            Event::Terminal(event) => self.take_input(event),
            Event::Done(_, cancel, _) if cancel.is_cancelled() => (),
            Event::Done(lane, _, result) => {
                self.services.jobs.mark_ended(lane);
                self.take_result(result);
            }
            Event::Alarm => self.on_timer(),
            Event::Edited(text) => self.in_workspace(|workspace, _| workspace.replace_text(text)),
        }
        self.update();
    }

    /// When there is next something to do without an event. While there is none, the tutor sleeps.
    pub fn next_alarm(&self) -> Option<Instant> {
        let of_screen = self
            .screen
            .workspace()
            .and_then(|workspace| workspace.next_alarm(&self.services));
        [of_screen, self.services.autosave.due, self.exam_clock.due]
            .into_iter()
            .flatten()
            .min()
    }

    fn on_timer(&mut self) {
        self.in_workspace(Workspace::on_timer);
        let time_is_up = self.exam_clock.on_timer(&mut self.services);
        self.perform(time_is_up);
        if self
            .services
            .autosave
            .due
            .is_some_and(|due| due <= self.services.now)
        {
            self.flush();
        }
    }

    fn take_result(&mut self, result: JobResult) {
        match result {
            JobResult::Marked(questions) => {
                let page = exam_review::page(&questions, &self.services);
                self.perform(Action::open(page));
            }
            JobResult::Surveyed(gaps) => self.perform(exam::confirm_finish(&gaps)),
            JobResult::OwnProblem(result) => self.take_own_problem(result),
            result => {
                self.in_workspace(|workspace, services| workspace.take_result(result, services))
            }
        }
    }

    /// Lets every component catch up with what the last event changed.
    fn update(&mut self) {
        self.in_workspace(Workspace::update);
        self.in_writer(ProblemWriter::update);
        if let Some(popup) = self.popups.top_mut() {
            popup.fit(&self.services);
        }
        self.status_bar.is_under_popup = !self.popups.is_empty();
        let news = self.services.autosave.take_news();
        self.report(news);
    }

    fn report(&mut self, troubles: Vec<Message>) {
        if !troubles.is_empty() {
            self.status_bar.notice = Some(Notice::trouble(troubles));
        }
    }

    /// If the location cannot be opened, says why and stays. A student's own problem opens once a
    /// job has made its exercise.
    fn go_to(&mut self, location: &Location) {
        if self.must_pose_first(location) {
            return;
        }
        if let Some(question) = exam::ask_if_pack_is_missing(location, &self.services) {
            return self.perform(question);
        }
        self.in_workspace(Workspace::keep_draft);
        let (screen, greeting) = match Screen::open(location, &mut self.services) {
            Ok(opened) => opened,
            Err(cause) => return self.perform(Action::warn(cause)),
        };
        self.show(screen);
        self.perform(greeting);
    }

    fn show(&mut self, screen: Screen) {
        self.in_workspace(Workspace::keep_draft);
        self.screen = screen;
        self.popups.clear();
        self.status_bar.notice = None;
        self.services.jobs.cancel_all();
        if let Some(location) = self.screen.location() {
            self.services.remember(location);
        }
        let shows_question = self.screen.situation().sitting().in_exam;
        self.exam_clock
            .start_or_stop(shows_question, &self.services);
        self.in_workspace(Workspace::start);
    }

    pub fn take_jobs(&mut self) -> Vec<(Job, Cancel)> {
        self.services.jobs.take_waiting()
    }

    /// Whether the panes are about to change.
    pub fn is_updating(&self) -> bool {
        self.services.jobs.is_updating()
    }

    /// Whether the student is waiting for an answer.
    pub fn is_busy(&self) -> bool {
        self.services.jobs.is_busy()
    }

    pub fn ignores_mouse(&self) -> bool {
        self.services.autosave.settings.ignores_mouse
    }

    pub fn typing_target(&self) -> TypingTarget {
        if self.popups.is_empty() {
            self.screen.typing_target()
        } else {
            TypingTarget::Dialog
        }
    }

    /// Whose text is in the editor, if one is on the screen.
    pub fn open_location(&self) -> Option<Location> {
        self.screen.workspace().map(Workspace::location)
    }

    /// Takes what is being typed for a cell into the answer, before its box is closed from outside.
    fn keep_typed(&mut self) {
        if let Some(action) = self.popups.top().and_then(|popup| popup.keeping_typed()) {
            self.popups.clear();
            self.perform(action);
            self.in_workspace(Workspace::update);
        }
    }

    /// Saves at once, and tells whether all the work is now in the store.
    pub fn flush(&mut self) -> bool {
        self.in_workspace(Workspace::keep_draft);
        self.services.autosave.save();
        self.services.autosave.failure.is_none()
    }

    /// Saves, and gives what should be printed once the screen is gone.
    pub fn finish(&mut self) -> Vec<Message> {
        self.keep_typed();
        let is_saved = self.flush();
        let mut last_words = self.services.autosave.take_news();
        last_words.extend(self.services.autosave.rescued());
        if is_saved {
            last_words.extend(
                self.screen
                    .workspace()
                    .and_then(Workspace::unsaved_reminder),
            );
        }
        last_words
    }
}

fn backdrop<'a>(screen: &'a Screen, services: &'a Services) -> Backdrop<'a> {
    Backdrop {
        services,
        situation: screen.situation(),
        description: screen
            .workspace()
            .and_then(|workspace| workspace.analysis.description()),
        holdings: screen
            .workspace()
            .map(Workspace::holdings)
            .unwrap_or_default(),
    }
}
