//! What every component may use: the course, the store, the keys, the jobs and the clock.

use std::ops::Range;
use std::time::Instant;

use ratatui::layout::Rect;

use super::bookmark::Bookmark;
use super::clipboard::Clipboard;
use super::commands::{Command, Situation, offered};
use super::host::Host;
use super::jobs::queue::JobQueue;
use super::keys::Keymap;
use super::widgets::geometry::ScreenAreas;
use crate::course::{Course, ListedExercise};
use crate::explain::OutputStyle;
use crate::i18n::{Lang, Message, msg};
use crate::store::{Autosave, Location, Settings};

/// How fast a run plays until the student says otherwise, in steps a second.
const DEFAULT_SPEED: u32 = 2;
/// How many exercises are remembered, so that an unfinished one can be continued.
const RECENT_EXERCISES: usize = 20;

pub struct Services {
    pub course: Course,
    pub bookmark: Bookmark,
    pub autosave: Autosave,
    pub keymap: Keymap,
    pub jobs: JobQueue,
    pub output_style: OutputStyle,
    pub clipboard: Clipboard,
    /// The whole terminal.
    pub area: Rect,
    /// The time of the event being handled.
    pub now: Instant,
}

impl Services {
    pub fn lang(&self) -> Lang {
        self.output_style.lang
    }

    /// The sentence, naming keys that work in this host.
    pub fn say(&self, message: &Message) -> String {
        self.keymap.stand_ins.say(message, self.lang())
    }

    pub fn fit_to(&mut self, host: Host) {
        self.keymap.fit_to(host);
        self.clipboard = Clipboard::new(host);
    }

    /// How fast a run plays, in steps a second.
    pub fn speed(&self) -> u32 {
        self.autosave
            .settings
            .steps_per_second
            .unwrap_or(DEFAULT_SPEED)
            .max(1)
    }

    /// The settings, to be changed. They are saved shortly.
    pub fn settings_mut(&mut self) -> &mut Settings {
        self.autosave.save_soon(self.now);
        &mut self.autosave.settings
    }

    /// Makes this the place where the next start opens. Saving at once also finds out early whether
    /// anything can be saved.
    pub fn remember(&mut self, location: Location) {
        // A file whose name is not Unicode cannot be written in the settings.
        let is_storable = !matches!(&location, Location::File(path) if path.to_str().is_none());
        if let Location::File(path) = &location
            && is_storable
        {
            self.autosave.add_recent_file(path);
        }
        let settings = &mut self.autosave.settings;
        match (&location, &mut settings.exam) {
            (Location::Question(_, index), Some(exam)) => exam.at_question = *index,
            (Location::Exercise(key), _) => {
                settings.recent_exercises.retain(|recent| recent != key);
                settings.recent_exercises.insert(0, key.clone());
                settings.recent_exercises.truncate(RECENT_EXERCISES);
            }
            _ => (),
        }
        settings.place = Some(if is_storable {
            location
        } else {
            Location::Chapters
        });
        self.autosave.due = Some(self.now);
    }

    /// The key that runs a command in this situation. `ctrl` is how that modifier is written.
    pub fn key_of(&self, command: Command, situation: Situation, ctrl: &str) -> Option<Message> {
        let entry = offered(situation).find(|entry| entry.command == command)?;
        Some(self.keymap.key_in(entry, situation)?.label(ctrl))
    }

    pub fn areas(&self, screen: Rect) -> ScreenAreas {
        ScreenAreas::new(screen, self.autosave.failure.is_some())
    }

    /// The exercise at this place in the course. Past the last are the chapters.
    pub fn listed_location(&self, index: usize) -> Location {
        match self.course.listed().nth(index) {
            Some(listed) => Location::Exercise(listed.key()),
            None => Location::Chapters,
        }
    }

    fn listed_in(&self, exercises: Range<usize>) -> impl Iterator<Item = ListedExercise<'_>> {
        self.course
            .listed()
            .take(exercises.end)
            .skip(exercises.start)
    }

    /// Little can pass in the students' copy of a pack, so there it is trying that counts.
    fn counts_tries(&self, exercises: Range<usize>) -> bool {
        self.listed_in(exercises)
            .all(|listed| listed.pack.is_published)
    }

    /// How many of these exercises a bar of progress fills.
    pub fn count_progress(&self, exercises: Range<usize>) -> usize {
        let progress = &self.autosave.progress;
        let listed = self.listed_in(exercises.clone());
        if self.counts_tries(exercises) {
            listed
                .filter(|listed| progress.of(&listed.key()).tried)
                .count()
        } else {
            listed.filter(|listed| progress.is_done(listed)).count()
        }
    }

    /// Says how far the student has come through these exercises.
    pub fn progress_through(&self, exercises: Range<usize>) -> Message {
        let count = self.count_progress(exercises.clone());
        let all = exercises.len();
        if self.counts_tries(exercises) {
            msg!("progress-tried", tried = count, all = all)
        } else {
            msg!("progress-done", done = count, all = all)
        }
    }
}
