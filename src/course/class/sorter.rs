//! Sorts the files of a download by the students whose they are, from their names alone.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::listing::{FileSource, ListedFile, Listing, is_litter, is_zip};
use super::platform::{self, PlatformName};
use super::student::Student;
use crate::course::file_names::stem;
use crate::formats::text::abridged;
use crate::i18n::{Message, msg};

/// In characters.
const LONGEST_STUDENT_NAME: usize = 255;

/// Students with a platform's id are told apart by it, and others by their folder's name.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Owner {
    Id(String),
    Folder(String),
}

/// A student, with their entries still unread. Each entry's path is inside the student's folder.
#[derive(Default)]
pub struct Unread {
    pub student: Student,
    pub entries: Vec<ListedFile>,
}

#[derive(Default)]
pub struct Sorter {
    pub students: BTreeMap<Owner, Unread>,
    pub ownerless: Vec<Message>,
    /// Canvas adds `-1`, `-2` and so on to the name of a file that is sent again.
    pub is_canvas: bool,
}

/// Takes off the folder that a zip of a folder begins with.
pub fn without_wrapper(listing: &mut Listing) {
    loop {
        let entries = &mut listing.entries;
        let Some(top) = entries.first().map(|entry| &entry.path[0]) else {
            return;
        };
        if platform::moodle(top).is_some() || entries.iter().any(|entry| entry.path[0] != *top) {
            return;
        }
        let holds_student = |entry: &ListedFile| match &entry.path[1..] {
            [] => false,
            [name, ..] if platform::moodle(name).is_some() => true,
            [name] => listing.is_zip && (is_zip(name) || platform::canvas(name).is_some()),
            _ => listing.is_zip,
        };
        if !entries.iter().any(holds_student) {
            return;
        }
        entries.retain(|entry| entry.path.len() > 1);
        for entry in entries {
            entry.path.remove(0);
        }
    }
}

impl Sorter {
    pub fn of(entries: Vec<ListedFile>) -> Self {
        let tops = || entries.iter().filter(|entry| entry.path.len() == 1);
        let folders = entries.iter().filter(|entry| entry.path.len() > 1);
        let folders = folders.map(|entry| &entry.path[0]).unique().count();
        let is_canvas_file = |entry: &&ListedFile| {
            !matches!(entry.body, FileSource::Folder) && platform::canvas(entry.name()).is_some()
        };
        let is_moodle = entries
            .iter()
            .any(|entry| platform::moodle(&entry.path[0]).is_some());
        let mut sorter = Self {
            is_canvas: !is_moodle && tops().filter(is_canvas_file).count() > folders,
            ..Self::default()
        };
        // Beside a platform's files or students' folders, a lone zip is the download that they came from.
        let zips = tops().filter(|entry| is_zip(entry.name())).count();
        let zips_are_students = !is_moodle && !sorter.is_canvas && (zips > 1 || folders == 0);
        for entry in entries {
            sorter.add(entry, zips_are_students);
        }
        sorter
    }

    fn add(&mut self, ListedFile { mut path, body }: ListedFile, zips_are_students: bool) {
        let top = path.remove(0);
        let is_file = path.is_empty() && !matches!(body, FileSource::Folder);
        let mut named = platform::moodle(&top);
        if self.is_canvas && is_file {
            named = platform::canvas(&top);
        }
        let owner = match named {
            Some(name) => {
                if !name.original.is_empty() {
                    path.insert(0, name.original.to_owned());
                }
                self.on_platform(&name)
            }
            None if !is_file => self.with_folder(&top),
            None if zips_are_students && is_zip(&top) => {
                path.push(top.clone());
                self.with_folder(stem(&top))
            }
            None => match body {
                FileSource::Refused(_) if !top.contains(['/', '.']) => self.with_folder(&top),
                FileSource::Refused(cause) => return self.ownerless.push(cause),
                _ => return self.ownerless.push(msg!("class-ownerless", name = top)),
            },
        };
        match body {
            FileSource::Refused(cause) if path.is_empty() => owner.student.trouble = Some(cause),
            FileSource::Folder => (),
            FileSource::Refused(_) => owner.entries.push(ListedFile { path, body }),
            _ if path.last().is_none_or(|name| is_litter(name)) => (),
            _ => owner.entries.push(ListedFile { path, body }),
        }
    }

    fn on_platform(&mut self, name: &PlatformName) -> &mut Unread {
        let owner = self
            .students
            .entry(Owner::Id(name.id.to_owned()))
            .or_default();
        owner.student.given_name = abridged(name.student.trim(), LONGEST_STUDENT_NAME);
        owner.student.platform_id = Some(name.id.to_owned());
        if name.is_late {
            owner.student.late_files.push(name.original.to_owned());
        }
        owner
    }

    pub fn with_folder(&mut self, name: &str) -> &mut Unread {
        let owner = self
            .students
            .entry(Owner::Folder(name.to_owned()))
            .or_default();
        owner.student.given_name = abridged(name, LONGEST_STUDENT_NAME);
        owner
    }
}
