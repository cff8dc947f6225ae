//! The tutor from keys to screen, with its jobs done at once and its clock in the test's hands.

/// A snapshot of a screen that does not change when the course gains an exercise.
macro_rules! assert_snapshot {
    ($name:expr, $screen:expr $(,)?) => {
        insta::assert_snapshot!($name, crate::tui::tests::without_totals(&$screen))
    };
    ($screen:expr $(,)?) => {
        insta::assert_snapshot!(crate::tui::tests::without_totals(&$screen))
    };
}

mod behaviour;
mod comfort;
mod diagram;
mod fitting_in;
mod fuzz;
mod home;
mod lessons;
mod limits;
mod menu;
mod picture;
mod proofs;
mod published;
mod questions;
mod random_keys;
mod reductions;
mod runs;
mod saving;
mod screens;
mod study;
mod tasks;
mod turing;
mod verdicts;
mod week;
mod worked;

use std::any::Any;
use std::path::Path;
use std::time::{Duration, Instant};

use crossterm::event::{self, KeyCode, KeyEvent, KeyModifiers};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use tempfile::TempDir;

use super::app::{App, Event, Start, draw};
use super::component::Popup;
use super::screens::workspace::Workspace;
use super::screens::workspace::subject::GUIDE;
use super::theme::Role;
use crate::course::Course;
use crate::engine::Budget;
use crate::explain::OutputStyle;
use crate::store::{Location, Store};

struct SimulatedStudent {
    app: App,
    now: Instant,
    /// Kept until the test ends.
    _home: Option<TempDir>,
}

fn exercise(id: &str) -> Option<Location> {
    Some(Location::Exercise(id.to_owned()))
}

/// Writes `3/25 done` as `3/## done`.
fn without_totals(screen: &str) -> String {
    let total = regex::Regex::new(r"/(\d+) (done|feit[oa]s?)").unwrap();
    let hidden = |found: &regex::Captures| format!("/{} {}", "#".repeat(found[1].len()), &found[2]);
    total.replace_all(screen, hidden).into_owned()
}

impl SimulatedStudent {
    fn with_home(home: &Path, place: Option<Location>) -> Self {
        Self::with_course(Course::new(None), home, place)
    }

    fn with_course(course: Course, home: &Path, place: Option<Location>) -> Self {
        let lang = Store::at(Some(home.to_owned()))
            .settings()
            .lang
            .unwrap_or_default();
        let start = Start {
            place,
            output_style: OutputStyle {
                lang,
                ..OutputStyle::default()
            },
            theme: None,
            max_work: 0,
        };
        let now = Instant::now();
        let app = App::new(
            course,
            Store::at(Some(home.to_owned())),
            start,
            Rect::new(0, 0, 80, 24),
            now,
        );
        let mut student = Self {
            app,
            now,
            _home: None,
        };
        student.work();
        student
    }

    fn at(place: Option<Location>) -> Self {
        let home = tempfile::tempdir().unwrap();
        let student = Self::with_home(home.path(), place);
        Self {
            _home: Some(home),
            ..student
        }
    }

    /// In the workbench, with an example pasted in and a word on the tape.
    fn running(example: &str, word: &str) -> Self {
        let text = std::fs::read_to_string(format!(
            "{}/tests/examples/{example}.fita",
            env!("CARGO_MANIFEST_DIR")
        ))
        .unwrap();
        let mut student = Self::at(Some(Location::Scratch));
        student.paste(&text).keys("^r").types(word).keys("Enter");
        student
    }

    fn work(&mut self) {
        while let jobs = self.app.take_jobs()
            && !jobs.is_empty()
        {
            for (job, cancel) in jobs {
                let lane = job.lane();
                let done = job.perform(Budget::default);
                self.app.handle(Event::Done(lane, cancel, done), self.now);
            }
        }
    }

    fn send(&mut self, event: event::Event) -> &mut Self {
        self.app.handle(Event::Terminal(event), self.now);
        self.work();
        self
    }

    /// Names such as `^g`, `Enter` or `Shift+Left`, with spaces between them.
    fn keys(&mut self, names: &str) -> &mut Self {
        use KeyCode::*;
        for name in names.split(' ') {
            let (modifiers, name) = match (name.strip_prefix('^'), name.strip_prefix("Shift+")) {
                (Some(name), _) => (KeyModifiers::CONTROL, name),
                (_, Some(name)) => (KeyModifiers::SHIFT, name),
                _ => (KeyModifiers::NONE, name),
            };
            let named = [
                Enter, Esc, Tab, BackTab, Left, Right, Up, Down, Home, End, PageUp, PageDown,
                Backspace, Delete,
            ];
            let code = named
                .into_iter()
                .chain((1..=12).map(F))
                .find(|code| format!("{code:?}") == name);
            self.send(event::Event::Key(KeyEvent::new(
                code.unwrap_or_else(|| Char(name.parse().unwrap_or(' '))),
                modifiers,
            )));
        }
        self
    }

    fn types(&mut self, text: &str) -> &mut Self {
        for c in text.chars() {
            let code = if c == '\n' {
                KeyCode::Enter
            } else {
                KeyCode::Char(c)
            };
            self.send(event::Event::Key(code.into()));
        }
        self
    }

    fn paste(&mut self, text: &str) -> &mut Self {
        self.send(event::Event::Paste(text.to_owned()))
    }

    fn menu(&mut self, search: &str) -> &mut Self {
        self.keys("Esc").types(search).keys("Enter")
    }

    fn mouse(&mut self, kind: event::MouseEventKind, column: u16, row: u16) -> &mut Self {
        self.send(event::Event::Mouse(event::MouseEvent {
            kind,
            column,
            row,
            modifiers: KeyModifiers::NONE,
        }))
    }

    /// On the first character of the first place where the screen has `text`.
    #[track_caller]
    fn clicks(&mut self, text: &str) -> &mut Self {
        let screen = self.sees(text).screen();
        let (column, row) = screen
            .lines()
            .zip(0..)
            .find_map(|(line, row)| Some((line[..line.find(text)?].chars().count() as u16, row)))
            .unwrap();
        self.mouse(
            event::MouseEventKind::Down(event::MouseButton::Left),
            column,
            row,
        )
    }

    fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.send(event::Event::Resize(width, height))
    }

    fn waits(&mut self, milliseconds: u64) -> &mut Self {
        let until = self.now + Duration::from_millis(milliseconds);
        while let Some(alarm) = self.app.next_alarm().filter(|&alarm| alarm <= until) {
            self.now = self.now.max(alarm);
            self.app.handle(Event::Alarm, self.now);
        }
        self.now = until;
        self
    }

    fn workspace(&self) -> &Workspace {
        self.app.screen.workspace().unwrap()
    }

    /// The popup on top, if it is of this type.
    fn popup<T: Popup>(&self) -> Option<&T> {
        let top: &dyn Any = self.app.popups.top()?;
        top.downcast_ref()
    }

    fn text(&self) -> String {
        self.workspace().editor.text()
    }

    fn buffer(&self) -> Buffer {
        let mut terminal = Terminal::new(TestBackend::new(
            self.app.services.area.width,
            self.app.services.area.height,
        ))
        .unwrap();
        terminal
            .draw(|frame| draw(&self.app, frame))
            .unwrap()
            .buffer
            .clone()
    }

    fn screen(&self) -> String {
        let buffer = self.buffer();
        let rows = buffer.content.chunks(usize::from(buffer.area.width).max(1));
        rows.map(|row| {
            row.iter()
                .map(|cell| cell.symbol())
                .collect::<String>()
                .trim_end()
                .to_owned()
                + "\n"
        })
        .collect()
    }

    /// The runs of cells that are lit, from the top.
    fn lit(&self) -> Vec<String> {
        let buffer = self.buffer();
        let lit = self.app.theme.style(Role::Lit).bg;
        let runs = buffer
            .content
            .chunk_by(|a, b| a.bg == b.bg)
            .filter(|run| Some(run[0].bg) == lit);
        runs.map(|run| run.iter().map(|cell| cell.symbol()).collect())
            .collect()
    }

    #[track_caller]
    fn sees(&mut self, text: &str) -> &mut Self {
        assert!(
            self.screen().contains(text),
            "{text:?} is not on\n{}",
            self.screen()
        );
        self
    }

    /// As [`Self::sees`], but any run of spaces on the screen counts as one.
    #[track_caller]
    fn sees_row(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        let squeezed = screen
            .split(' ')
            .filter(|piece| !piece.is_empty())
            .collect::<Vec<_>>();
        assert!(
            squeezed.join(" ").contains(text),
            "{text:?} is not on\n{screen}"
        );
        self
    }

    #[track_caller]
    fn does_not_see(&mut self, text: &str) -> &mut Self {
        assert!(
            !self.screen().contains(text),
            "{text:?} is on\n{}",
            self.screen()
        );
        self
    }
}
