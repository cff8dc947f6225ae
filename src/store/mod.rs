//! Progress, drafts, problems and settings, kept so that no crash and no second instance loses any.

mod atomic;
mod autosave;
mod documents;
mod hand_in;
mod problems;
mod recent_files;

#[cfg(test)]
mod tests;

use std::fs::{File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

pub use crate::course::practice::record::Record;
pub use atomic::write_atomically;
pub use autosave::Autosave;
pub use documents::{
    Draft, Exam, Fingerprint, Location, MachineView, PaneSizes, Progress, Settings,
};
pub use problems::key_of;

use crate::formats::{ron_file, text};
use crate::i18n::{Message, io_cause, msg};
use documents::Document;

/// How many names a document may try: `progress.ron`, `progress.2.ron`, and so on.
const NAMES: usize = 9;

pub struct Store {
    folder: Option<PathBuf>,
    /// Files that were passed over or set aside, which the user has not been told of.
    news: Vec<Message>,
    told: Vec<Message>,
}

impl Store {
    /// In `FITA_HOME`, or else the platform's usual folder. Nothing is written until there is something to keep.
    pub fn of_user() -> Self {
        let chosen = std::env::var_os("FITA_HOME")
            .filter(|folder| !folder.is_empty())
            .map(PathBuf::from);
        Self::at(chosen.or_else(|| {
            Some(
                directories::ProjectDirs::from("", "", "fita")?
                    .data_dir()
                    .to_owned(),
            )
        }))
    }

    pub fn at(folder: Option<PathBuf>) -> Self {
        Self {
            folder,
            news: Vec::new(),
            told: Vec::new(),
        }
    }

    pub fn folder(&self) -> Option<&Path> {
        self.folder.as_deref()
    }

    pub fn take_news(&mut self) -> Vec<Message> {
        self.told.extend(self.news.iter().cloned());
        std::mem::take(&mut self.news)
    }

    fn tell(&mut self, message: Message) {
        if !self.told.contains(&message) && !self.news.contains(&message) {
            self.news.push(message);
        }
    }

    pub fn progress(&mut self) -> Progress {
        self.find("progress").1.unwrap_or_default()
    }

    /// Adds `progress` to what is stored, and takes in what other instances have stored.
    pub fn save_progress(&mut self, progress: &mut Progress) -> Result<(), Message> {
        self.update("progress", |stored: Option<Progress>, _| {
            progress.merge(stored.unwrap_or_default());
            Ok(progress.clone())
        })
    }

    pub fn settings(&mut self) -> Settings {
        self.find("settings").1.unwrap_or_default()
    }

    pub fn change_settings(&mut self, change: impl FnOnce(&mut Settings)) -> Result<(), Message> {
        self.update("settings", |stored: Option<Settings>, _| {
            let mut settings = stored.unwrap_or_default();
            change(&mut settings);
            Ok(settings)
        })
    }

    pub fn draft(&mut self, place: &Location) -> Option<Draft> {
        self.find(&place.stem()).1
    }

    /// `last_seen` is the text that this instance last loaded or saved. If another instance has
    /// saved a different one since, that is set aside in a file of its own.
    pub fn save_draft(
        &mut self,
        place: &Location,
        draft: &Draft,
        last_seen: Option<&str>,
    ) -> Result<(), Message> {
        let mut set_aside = None;
        self.update(&place.stem(), |stored: Option<Draft>, path| {
            if let Some(other) = stored
                .filter(|other| Some(other.text.as_str()) != last_seen && other.text != draft.text)
            {
                let copy = path_for_other_version(path);
                write_atomically(&copy, &other.text)?;
                set_aside = Some(msg!(
                    "store-draft-set-aside",
                    path = copy.display().to_string()
                ));
            }
            Ok(draft.clone())
        })?;
        self.news.extend(set_aside);
        Ok(())
    }

    /// The first of a document's names that can be read, or else the first that is free.
    /// A damaged or newer file is passed over and stays just as it is.
    fn find<T: Document>(&mut self, stem: &str) -> (Option<PathBuf>, Option<T>) {
        let Some(folder) = self.folder.clone() else {
            return (None, None);
        };
        let mut free = None;
        for number in 1..=NAMES {
            let path = folder.join(if number == 1 {
                format!("{stem}.ron")
            } else {
                format!("{stem}.{number}.ron")
            });
            if path.symlink_metadata().is_err() {
                free.get_or_insert(path);
                continue;
            }
            let parse = |text: String| {
                ron_file::parse_versioned::<T>(&text, T::NEWEST_FORMAT)
                    .map_err(|error| error.at_line())
            };
            match text::read_regular_file(&path).and_then(parse) {
                Ok(mut document) => {
                    document.migrate();
                    return (Some(path), Some(document));
                }
                Err(cause) => self.tell(msg!(
                    "store-file-kept",
                    path = path.display().to_string(),
                    cause = cause
                )),
            }
        }
        (free, None)
    }

    /// Reads, changes and writes a document while no other instance can.
    fn update<T: Document>(
        &mut self,
        stem: &str,
        change: impl FnOnce(Option<T>, &Path) -> io::Result<T>,
    ) -> Result<(), Message> {
        let folder = self.folder.clone().ok_or_else(|| msg!("store-no-folder"))?;
        let attempt = || {
            std::fs::create_dir_all(folder.join("drafts"))?;
            if let Some(inner) = Path::new(stem).parent() {
                std::fs::create_dir_all(folder.join(inner))?;
            }
            let _lock = lock(&folder.join("lock"))?;
            let (path, stored) = self.find(stem);
            let path = path.ok_or(io::ErrorKind::QuotaExceeded)?;
            let text = ron_file::write(&change(stored, &path)?).map_err(io::Error::other)?;
            write_atomically(&path, text + "\n")
        };
        attempt().map_err(|error| {
            msg!(
                "store-cannot-save",
                folder = folder.display().to_string(),
                cause = io_cause(&error)
            )
        })
    }
}

/// The first of `NAME.other-1.fita`, `NAME.other-2.fita` and so on that is free, beside `path`.
fn path_for_other_version(path: &Path) -> PathBuf {
    let mut paths = (1..).map(|number| path.with_extension(format!("other-{number}.fita")));
    paths.find(|copy| !copy.exists()).unwrap_or_default()
}

/// Waits a moment for the lock, but never for an instance that has been suspended while holding it.
fn lock(path: &Path) -> io::Result<File> {
    let file = File::options()
        .create(true)
        .append(true)
        .read(true)
        .open(path)?;
    for _ in 0..1000 {
        match file.try_lock() {
            Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(2)),
            // Some network file systems have no locks. Saving matters more.
            Ok(()) | Err(TryLockError::Error(_)) => return Ok(file),
        }
    }
    Err(io::ErrorKind::ResourceBusy.into())
}
