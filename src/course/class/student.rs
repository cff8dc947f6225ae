//! One student, and the files that they handed in.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;

use crate::course::file_names::{Fit, Meaning};
use crate::formats::text::{abridged, decode};
use crate::i18n::{Message, msg};

/// In characters.
const LONGEST_LIST: usize = 200;

pub enum Contents {
    Bytes(Vec<u8>),
    /// A picture or a word processor's document, which is never opened.
    Picture,
    /// A whole sentence on why it was not read.
    Refused(Message),
}

pub struct HandedFile {
    /// Inside the student's folder: the folders and zips, and then the name.
    pub(super) path: Vec<String>,
    pub(super) contents: Contents,
    pub(super) meaning: Meaning,
    /// The ids of the exercises that the teacher named it for. Its name then counts for no other.
    pub(super) chosen_for: Vec<String>,
}

/// What became of a file.
pub enum FileRole<'a> {
    Answer(&'a str),
    /// A picture that is the answer to no exercise.
    PassedOver,
    /// With the sentence that says why it was not graded.
    Unmatched(Message),
}

/// What kind of claim a file has to be an exercise's answer, from the weakest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum FileStanding {
    PictureInFolder,
    /// Only its folder names the exercise, and it may well be notes.
    TextInFolder,
    Picture,
    Readable,
    Chosen,
}

impl HandedFile {
    pub fn name(&self) -> String {
        self.path.join("/")
    }

    pub(super) fn is_picture(&self) -> bool {
        matches!(self.contents, Contents::Picture)
    }

    /// Whether only the name of its folder tells which exercise it answers.
    pub fn is_matched_by_folder(&self) -> bool {
        matches!(self.meaning, Meaning::Exercise(_, Fit::ByFolder))
    }

    pub(super) fn folder(&self) -> &[String] {
        self.path.split_last().map_or(&[], |(_, folder)| folder)
    }

    pub(super) fn text(&self) -> Option<String> {
        match &self.contents {
            Contents::Bytes(bytes) => decode(bytes).ok(),
            Contents::Picture | Contents::Refused(_) => None,
        }
    }

    /// Makes it the answer to an exercise, whatever its name.
    pub(super) fn choose_for(&mut self, id: &str) {
        self.meaning = Meaning::Exercise(id.to_owned(), Fit::Chosen);
        self.chosen_for.push(id.to_owned());
    }

    pub(super) fn is_chosen(&self) -> bool {
        !self.chosen_for.is_empty()
    }

    fn claim_to(&self, id: &str) -> Option<(FileStanding, Fit)> {
        if self.chosen_for.iter().any(|own| own == id) {
            return Some((FileStanding::Chosen, Fit::Chosen));
        }
        let Meaning::Exercise(meant, fit) = &self.meaning else {
            return None;
        };
        if meant != id {
            return None;
        }
        let extension = self.path.last()?.rsplit('.').next()?;
        let is_machine = ["jff", "fita"]
            .iter()
            .any(|own| extension.eq_ignore_ascii_case(own));
        let standing = match fit {
            Fit::Chosen => FileStanding::Chosen,
            Fit::ByFolder if self.is_picture() => FileStanding::PictureInFolder,
            Fit::ByFolder if !is_machine => FileStanding::TextInFolder,
            _ if self.is_picture() => FileStanding::Picture,
            _ => FileStanding::Readable,
        };
        Some((standing, *fit))
    }

    /// An exact name counts only in its own folder and below, so `old/<id>.txt` does not beat `final/q1.txt`.
    fn outranks(&self, other: &Self, id: &str) -> bool {
        let (Some(own), Some(others)) = (self.claim_to(id), other.claim_to(id)) else {
            return false;
        };
        let are_both_named = own.0 == others.0 && others.1 >= Fit::Loose;
        own > others && (!are_both_named || other.folder().starts_with(self.folder()))
    }

    fn is_same_as(&self, other: &Self) -> bool {
        match (&self.contents, &other.contents) {
            (Contents::Bytes(own), Contents::Bytes(others)) => own == others,
            (Contents::Picture, Contents::Picture) => true,
            _ => false,
        }
    }
}

#[derive(Default)]
pub struct Student {
    /// No two students of a class have the same.
    pub name: String,
    /// The name as the download or the roster has it, which a namesake may share.
    pub(super) given_name: String,
    /// What they were called before a roster named them.
    pub(super) former_names: Vec<String>,
    /// Moodle's participant id, or Canvas's user id.
    pub platform_id: Option<String>,
    /// The names of the files that Canvas marked as late.
    pub late_files: Vec<String>,
    pub files: Vec<HandedFile>,
    /// Why their folder, or a zip in it, could not be looked through.
    pub(super) trouble: Option<Message>,
}

impl Student {
    /// The files with the best claim to be the answer to an exercise.
    pub(super) fn files_for(&self, id: &str) -> Vec<&HandedFile> {
        let claimants = self.files.iter().filter(|file| file.claim_to(id).is_some());
        let claimants = claimants.collect_vec();
        let mut best = claimants.clone();
        best.retain(|file| !claimants.iter().any(|other| other.outranks(file, id)));
        best
    }

    /// The files that are named for an exercise and differ from the one that is graded, as a resubmission would.
    pub(super) fn rivals_for(&self, id: &str) -> Vec<&HandedFile> {
        let best = self.files_for(id);
        let is_rival = |file: &&HandedFile| {
            file.claim_to(id)
                .is_some_and(|(standing, _)| standing == FileStanding::Readable)
                && !best
                    .iter()
                    .any(|graded| graded.is_chosen() || graded.is_same_as(file))
        };
        self.files.iter().filter(is_rival).collect()
    }

    /// The files' names, which tell those that came late.
    pub(super) fn names_of(&self, files: &[&HandedFile]) -> Message {
        let names = files.iter().map(|file| file.name()).join(", ");
        let late = files.iter().map(|file| file.name());
        let late = late
            .filter(|name| self.late_files.contains(name))
            .join(", ");
        if late.is_empty() {
            msg!("verbatim", text = names)
        } else {
            msg!("class-with-late", files = names, late = late)
        }
    }

    /// The names of the files, pictures among them, that are matched to no exercise.
    pub fn unplaced_files(&self) -> Option<String> {
        let unplaced = self
            .files
            .iter()
            .filter(|file| !matches!(file.meaning, Meaning::Exercise(..)));
        let names = unplaced.map(HandedFile::name).join(", ");
        (!names.is_empty()).then(|| abridged(&names, LONGEST_LIST))
    }

    /// A folder that holds a file named for another exercise is named for the whole sheet, as `Exercise 3` may be.
    pub(super) fn distrust_mixed_folders(&mut self) {
        let mut named = BTreeMap::<Vec<String>, BTreeSet<String>>::new();
        for file in &self.files {
            if let Meaning::Exercise(id, fit) = &file.meaning
                && *fit >= Fit::Loose
            {
                named
                    .entry(file.folder().to_vec())
                    .or_default()
                    .insert(id.clone());
            }
        }
        for file in &mut self.files {
            if let Meaning::Exercise(id, Fit::ByFolder) = &file.meaning
                && let Some(ids) = named.get(file.folder())
                && ids.iter().any(|other| other != id)
            {
                file.meaning = Meaning::Nothing;
            }
        }
    }

    /// `None` if nothing was handed in for it. The error says why there is no one text.
    pub fn answer(&self, id: &str) -> Option<Result<String, Message>> {
        let files = self.files_for(id);
        let Some(first) = files.first() else {
            return self.trouble.clone().map(Err);
        };
        if !files[1..].iter().all(|other| other.is_same_as(first)) {
            return Some(Err(msg!(
                "class-several-files",
                files = self.names_of(&files)
            )));
        }
        Some(match &first.contents {
            Contents::Bytes(bytes) => decode(bytes)
                .map_err(|cause| msg!("file-unreadable", path = first.name(), cause = cause)),
            Contents::Picture => Err(msg!("class-only-picture", name = first.name())),
            Contents::Refused(cause) => Err(cause.clone()),
        })
    }

    /// `nearest` gives the id that a name may be a slip for.
    pub fn role_of<'a>(
        &'a self,
        file: &'a HandedFile,
        nearest: impl FnOnce(&str) -> Option<String>,
    ) -> FileRole<'a> {
        let path = format!("{}/{}", self.name, file.name());
        if let Meaning::Exercise(id, _) = &file.meaning {
            let best = self.files.iter().filter(|other| other.outranks(file, id));
            return match best.max_by_key(|other| other.claim_to(id)) {
                None => FileRole::Answer(id),
                Some(_) if file.is_picture() => FileRole::PassedOver,
                Some(best) if best.is_same_as(file) => FileRole::Answer(id),
                Some(best) => FileRole::Unmatched(msg!(
                    "class-outranked",
                    path = path,
                    other = best.name(),
                    id = id.as_str()
                )),
            };
        }
        FileRole::Unmatched(match (&file.contents, &file.meaning) {
            (Contents::Picture, _) => return FileRole::PassedOver,
            (Contents::Refused(cause), _) => msg!(
                "class-of-student",
                student = self.name.as_str(),
                what = cause.clone()
            ),
            (_, Meaning::Several(ids)) => {
                msg!("class-stray-several", path = path, ids = ids.join(", "))
            }
            _ if file.name().ends_with(".html") => msg!("class-stray-typed", path = path),
            _ => match nearest(crate::course::file_names::stem(
                file.path.last().map_or("", String::as_str),
            )) {
                Some(meant) => msg!("class-stray-slip", path = path, meant = meant),
                None => msg!("class-stray", path = path),
            },
        })
    }

    pub fn has_handed_in(&self) -> bool {
        !self.files.is_empty() || self.trouble.is_some()
    }
}
