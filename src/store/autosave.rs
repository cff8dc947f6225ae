//! Holds what must be saved, and saves it shortly after it changes.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::documents::{Draft, Location, Progress, Settings};
use super::problems::KeptProblem;
use super::{Record, Store};
use crate::course::Course;
use crate::course::own_problem::OwnProblem;
use crate::i18n::{Message, msg};

/// How long after the first unsaved change a save is due. Later changes do not put it off.
const DELAY: Duration = Duration::from_millis(300);

pub struct Autosave {
    store: Store,
    pub progress: Progress,
    pub settings: Settings,
    /// The progress and the settings as they were last stored, to tell what has changed.
    stored_progress: Progress,
    stored_settings: Settings,
    /// The drafts that are not in the store yet, which is also where they wait if it fails.
    waiting: BTreeMap<Location, Draft>,
    /// Each draft's text as this instance last loaded or saved it.
    seen: BTreeMap<Location, String>,
    /// The student's own problems, by their keys.
    problems: BTreeMap<String, KeptProblem>,
    /// The keys of the problems that the store does not have as they are here, or should not have.
    changed_problems: BTreeSet<String>,
    /// When the owner should next call [`Self::save`].
    pub due: Option<Instant>,
    /// Why the last save failed.
    pub failure: Option<Message>,
}

impl Autosave {
    pub fn new(mut store: Store) -> Self {
        let progress = store.progress();
        let mut settings = store.settings();
        settings.take_up_open_exam();
        let stored_progress = progress.clone();
        let stored_settings = settings.clone();
        let waiting = BTreeMap::new();
        let seen = BTreeMap::new();
        Self {
            problems: store.problems(),
            changed_problems: BTreeSet::new(),
            store,
            progress,
            settings,
            stored_progress,
            stored_settings,
            waiting,
            seen,
            due: None,
            failure: None,
        }
    }

    pub fn folder(&self) -> Option<&Path> {
        self.store.folder()
    }

    pub fn save_soon(&mut self, now: Instant) {
        self.due.get_or_insert(now + DELAY);
    }

    /// The newest draft, whether or not it has reached the store.
    pub fn draft(&mut self, place: &Location) -> Option<Draft> {
        self.waiting.get(place).cloned().or_else(|| {
            let draft = self.store.draft(place)?;
            self.seen.insert(place.clone(), draft.text.clone());
            Some(draft)
        })
    }

    /// It is past the exams of other instances too, since drafts are kept under it.
    pub fn next_exam_number(&mut self) -> u32 {
        let stored = self.store.settings();
        let numbers = stored.exam.iter().chain(&stored.other_exams);
        let numbers = numbers.chain(&self.settings.exam);
        let last = numbers.map(|exam| exam.number).max().unwrap_or(0);
        let mut number = last.wrapping_add(1);
        while self.draft(&Location::Question(number, 0)).is_some() {
            number = number.wrapping_add(1);
        }
        number
    }

    /// The draft goes to the store with the next save.
    pub fn keep_draft(&mut self, place: Location, draft: Draft) {
        self.waiting.insert(place, draft);
    }

    pub fn problems(&self) -> &BTreeMap<String, KeptProblem> {
        &self.problems
    }

    /// Takes in what other instances have kept and deleted.
    pub fn reload_problems(&mut self) {
        let mut stored = self.store.problems();
        for key in &self.changed_problems {
            match self.problems.remove(key) {
                Some(kept) => stored.insert(key.clone(), kept),
                None => stored.remove(key),
            };
        }
        self.problems = stored;
    }

    /// Saves at once. A problem that is there already keeps its place in the list.
    pub fn keep_problem(&mut self, key: &str, problem: OwnProblem) {
        let latest = self.problems.values().map(|kept| kept.number).max();
        let number = match self.problems.get(key) {
            Some(kept) => kept.number,
            None => latest.unwrap_or(0).saturating_add(1),
        };
        let kept = KeptProblem { number, problem };
        self.problems.insert(key.to_owned(), kept);
        self.changed_problems.insert(key.to_owned());
        self.save();
    }

    pub fn delete_problem(&mut self, key: &str) {
        self.problems.remove(key);
        self.changed_problems.insert(key.to_owned());
        self.save();
    }

    /// The answer goes on to the new problem, if that has the same task and no answer of its own.
    pub fn replace_problem(&mut self, old: &str, new: &str) {
        let task = |key: &str| self.problems.get(key).map(|kept| kept.problem.assignment);
        let has_same_task = task(old) == task(new);
        let place = Location::Exercise(new.to_owned());
        if has_same_task
            && self.draft(&place).is_none()
            && let Some(draft) = self.draft(&Location::Exercise(old.to_owned()))
        {
            self.keep_draft(place, draft);
        }
        self.delete_problem(old);
    }

    /// No problem leaves the store while one that may have replaced it is not yet there.
    fn save_problems(&mut self) -> Result<(), Message> {
        for key in self.changed_problems.clone() {
            if let Some(kept) = self.problems.get(&key) {
                self.store.save_problem(&key, kept)?;
                self.changed_problems.remove(&key);
            }
        }
        for key in self.changed_problems.clone() {
            self.store.delete_problem(&key)?;
            self.changed_problems.remove(&key);
        }
        Ok(())
    }

    pub fn recent_files(&mut self) -> Vec<PathBuf> {
        self.store.recent_files()
    }

    /// The list is only a convenience, and a store that fails is reported by the next save.
    pub fn add_recent_file(&mut self, path: &Path) {
        _ = self.store.add_recent_file(path);
    }

    /// Adds to an exercise's progress, and saves at once.
    pub fn record(&mut self, key: String, record: Record) {
        self.progress.add(key, record);
        self.save();
    }

    /// Saves all that can be saved, whatever else fails.
    pub fn save(&mut self) {
        let mut results = vec![self.save_progress(), self.save_settings()];
        for (place, draft) in std::mem::take(&mut self.waiting) {
            let result =
                self.store
                    .save_draft(&place, &draft, self.seen.get(&place).map(String::as_str));
            match result {
                Ok(()) => _ = self.seen.insert(place, draft.text),
                Err(_) => _ = self.waiting.insert(place, draft),
            }
            results.push(result);
        }
        results.push(self.save_problems());
        self.due = None;
        self.failure = results.into_iter().find_map(Result::err);
    }

    fn save_progress(&mut self) -> Result<(), Message> {
        if self.progress != self.stored_progress {
            self.store.save_progress(&mut self.progress)?;
            self.stored_progress = self.progress.clone();
        }
        Ok(())
    }

    /// Writes only the settings that changed here, so that another instance's choices stay.
    fn save_settings(&mut self) -> Result<(), Message> {
        fn carry<T: Clone + PartialEq>(stored: &mut T, before: &T, now: &T) {
            if before != now {
                *stored = now.clone();
            }
        }
        let before = &self.stored_settings;
        let now = &self.settings;
        if before != now {
            self.store.change_settings(|stored| {
                carry(&mut stored.lang, &before.lang, &now.lang);
                carry(&mut stored.pane_sizes, &before.pane_sizes, &now.pane_sizes);
                carry(&mut stored.theme, &before.theme, &now.theme);
                carry(
                    &mut stored.steps_per_second,
                    &before.steps_per_second,
                    &now.steps_per_second,
                );
                carry(
                    &mut stored.machine_view,
                    &before.machine_view,
                    &now.machine_view,
                );
                carry(
                    &mut stored.ignores_mouse,
                    &before.ignores_mouse,
                    &now.ignores_mouse,
                );
                carry(&mut stored.place, &before.place, &now.place);
                if let Some(exam) = &now.exam
                    && before.exam != now.exam
                {
                    stored.put_first(exam.clone());
                }
                carry(
                    &mut stored.recent_exercises,
                    &before.recent_exercises,
                    &now.recent_exercises,
                );
                carry(
                    &mut stored.conventions,
                    &before.conventions,
                    &now.conventions,
                );
            })?;
            self.stored_settings = self.settings.clone();
        }
        Ok(())
    }

    /// Into the current folder, with the drafts that could not be saved too.
    pub fn hand_in(&mut self, course: &Course, student: &str) -> Result<Message, Message> {
        let folder = std::env::current_dir().unwrap_or_default();
        self.store.hand_in(course, &self.waiting, &folder, student)
    }

    pub fn take_news(&mut self) -> Vec<Message> {
        self.store.take_news()
    }

    /// The drafts and problems that could not be saved, to be printed on leaving so that they are not lost.
    pub fn rescued(&self) -> impl Iterator<Item = Message> {
        let rescue = |(place, draft): (&Location, &Draft)| {
            let name = match place {
                Location::Exercise(key) | Location::Example(key) | Location::Given(key) => {
                    msg!("verbatim", text = key.as_str())
                }
                Location::Question(_, question) => msg!("exam-question", number = question + 1),
                Location::File(path) => msg!("verbatim", text = path.display().to_string()),
                Location::Chapters | Location::Scratch => msg!("workbench"),
            };
            msg!("draft-rescued", name = name, text = draft.text.as_str())
        };
        let unsaved = self.changed_problems.iter();
        let problems = unsaved
            .filter_map(|key| self.problems.get(key))
            .map(|kept| {
                let text = kept.problem.given.as_str();
                msg!("draft-rescued", name = kept.problem.title(), text = text)
            });
        let drafts = self.waiting.iter().filter(|(place, draft)| {
            // The draft of a problem's text is emptied once the problem is kept.
            !matches!(place, Location::Given(_)) || !draft.text.is_empty()
        });
        self.failure
            .clone()
            .into_iter()
            .chain(problems)
            .chain(drafts.map(rescue))
    }
}
