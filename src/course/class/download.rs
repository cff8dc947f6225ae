//! From a folder or a zip to the students and their files.

use std::collections::BTreeSet;
use std::path::Path;

use itertools::Itertools;

use super::listing::{Listing, MOST_ENTRIES, Source, unreadable};
use super::sorter::{Sorter, Unread, without_wrapper};
use super::student::Student;
use super::unpacker::{Unpacker, Usage};
use crate::course::file_names::{ExerciseNames, Fit, Meaning, stem};
use crate::course::generators::Problem;
use crate::course::{Course, Exercise};
use crate::formats::text::folded;
use crate::i18n::{Message, msg};

const MOST_STUDENTS: usize = 5000;
/// What is read and unpacked for the whole class.
const READ_MEGABYTES: u64 = 2000;
/// What is kept in memory for the whole class.
const KEPT_MEGABYTES: u64 = 128;
/// Each takes time to generate, and adds a row for every student.
const MOST_GENERATED: usize = 300;

pub struct Class {
    /// In the order of their names.
    pub students: Vec<Student>,
    /// A sentence for each file that is no student's.
    pub ownerless: Vec<Message>,
}

impl Class {
    /// `path` is a folder or a zip, with a folder for each student or as Moodle or Canvas gives it.
    pub fn find(path: &Path, course: &mut Course) -> Result<Self, Message> {
        let mut listing = Listing::of(path)?;
        without_wrapper(&mut listing);
        let sorter = Sorter::of(std::mem::take(&mut listing.entries));
        let class = Self::read(sorter, path, &mut *listing.source, course)?;
        if class.students.is_empty() {
            return Err(msg!("class-no-students", path = path.display().to_string()));
        }
        Ok(class)
    }

    /// A class of one, whose files are all that `path` holds.
    pub fn of_one(path: &Path, course: &mut Course) -> Result<Self, Message> {
        let mut listing = Listing::of(path)?;
        let mut sorter = Sorter::default();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        sorter.with_folder(&name).entries = std::mem::take(&mut listing.entries);
        Self::read(sorter, path, &mut *listing.source, course)
    }

    fn read(
        sorter: Sorter,
        path: &Path,
        source: &mut dyn Source,
        course: &mut Course,
    ) -> Result<Self, Message> {
        let refusal = |cause| unreadable(&path.display().to_string(), cause);
        if sorter.students.len() > MOST_STUDENTS {
            return Err(refusal(msg!(
                "class-too-many-students",
                most = MOST_STUDENTS
            )));
        }
        let mut class = Self {
            students: Vec::new(),
            ownerless: sorter.ownerless,
        };
        let mut usage = Usage::default();
        for Unread { student, entries } in sorter.students.into_values() {
            let mut unpacker = Unpacker {
                student,
                ..Unpacker::default()
            };
            unpacker.unpack(entries, source, &[], 0);
            usage.entries += unpacker.usage.entries;
            usage.bytes_read += unpacker.usage.bytes_read;
            usage.bytes_kept += unpacker.usage.bytes_kept;
            if usage.entries > MOST_ENTRIES {
                return Err(refusal(msg!("class-too-many-files", most = MOST_ENTRIES)));
            }
            if usage.bytes_read > READ_MEGABYTES << 20 || usage.bytes_kept > KEPT_MEGABYTES << 20 {
                return Err(refusal(msg!(
                    "class-too-large",
                    read = READ_MEGABYTES,
                    kept = KEPT_MEGABYTES
                )));
            }
            class.students.push(unpacker.student);
        }
        class.match_files(course, sorter.is_canvas);
        for student in &mut class.students {
            student.distrust_mixed_folders();
        }
        class.settle_names();
        Ok(class)
    }

    fn match_files(&mut self, course: &mut Course, is_canvas: bool) {
        let mut names = ExerciseNames::default();
        for listed in course.listed() {
            // A built-in exercise has no other names, so its file need not be read.
            let other_names: &[String] = if listed.pack.is_built_in() {
                &[]
            } else {
                &listed.exercise.names
            };
            names.add(listed.id.as_str(), other_names);
            if let Some(whole) = listed.begins_whole() {
                names.add(whole.id.as_str(), &whole.names);
            }
        }
        let files = self.students.iter().flat_map(|student| &student.files);
        let generated = files.filter_map(|file| generated_id(file.path.last()?));
        for id in generated.unique().take(MOST_GENERATED) {
            course.admit(&id);
            names.add(&id, &[]);
        }
        for file in self
            .students
            .iter_mut()
            .flat_map(|student| &mut student.files)
        {
            file.meaning = names.meaning(&file.path);
            if is_canvas
                && let [name] = &file.path[..]
                && let Some((first_name, count)) = stem(name).rsplit_once('-')
                && count.parse::<u8>().is_ok()
                && file.meaning == Meaning::Nothing
            {
                file.meaning = match names.meaning(&[first_name.to_owned()]) {
                    Meaning::Exercise(id, Fit::Exact) => Meaning::Exercise(id, Fit::Copy),
                    other => other,
                };
            }
        }
    }

    /// Puts the students in order, and tells namesakes apart by their ids.
    pub(super) fn settle_names(&mut self) {
        let counts = self
            .students
            .iter()
            .map(|student| student.given_name.clone())
            .counts();
        let mut taken = BTreeSet::new();
        for student in &mut self.students {
            let given = &student.given_name;
            student.name = match &student.platform_id {
                Some(id) if counts[given] > 1 || given.is_empty() => format!("{given} ({id})"),
                _ => given.clone(),
            };
            let plain = student.name.clone();
            let mut number = 1;
            while !taken.insert(student.name.clone()) {
                number += 1;
                student.name = format!("{plain} ({number})");
            }
        }
        self.students
            .sort_by_cached_key(|student| (folded(&student.name), student.name.clone()));
    }

    /// Every exercise of a teacher's pack, and any other that someone handed in.
    pub fn exercises<'a>(&self, course: &'a Course) -> Vec<&'a Exercise> {
        let mut handed_in = BTreeSet::new();
        for file in self.students.iter().flat_map(|student| &student.files) {
            if let Meaning::Exercise(id, _) = &file.meaning {
                handed_in.insert(id.as_str());
            }
        }
        let mut set = Vec::new();
        for listed in course
            .listed()
            .chain(course.admitted())
            .unique_by(|listed| listed.id)
        {
            let id = listed.id.as_str();
            let is_in_whole = id.rsplit_once('-').is_some_and(|(whole, _)| {
                handed_in.contains(whole) && listed.exercise.part_of.is_some()
            });
            if !listed.pack.is_built_in() || handed_in.contains(id) || is_in_whole {
                set.push(&**listed.exercise);
            }
        }
        set
    }
}

/// The id of a generated problem that stands in a file's name.
fn generated_id(name: &str) -> Option<String> {
    let stem = stem(name).to_lowercase().replace(['_', ' '], "-");
    let from_there = &stem[stem.find("practice-")?..];
    let ends = from_there.match_indices('-').map(|(end, _)| end).take(8);
    let mut candidates = ends.chain([from_there.len()]).map(|end| &from_there[..end]);
    candidates.find_map(Problem::of_id).map(Problem::id)
}
