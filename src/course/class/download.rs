//! From a folder or a zip to the students and their files.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use itertools::Itertools;

use super::listing::{
    FileSource, ListedFile, Listing, MOST_ENTRIES, Source, is_litter, unreadable,
};
use super::platform::{self, PlatformName};
use super::student::{Contents, HandedFile, Student};
use crate::course::file_names::{ExerciseNames, Fit, Meaning, stem};
use crate::course::generators::Problem;
use crate::course::{Course, Exercise};
use crate::engine::budget::limits::HAND_IN_MEGABYTES;
use crate::formats::text::{abridged, folded};
use crate::i18n::{Message, msg};

const MOST_STUDENTS: usize = 5000;
const FILES_PER_STUDENT: usize = 1000;
/// A student's zip has room for some photographs.
const INNER_ZIP_MEGABYTES: u64 = 64;
/// How many zips may lie inside one another in a student's hand-in.
const DEEPEST_ZIP: usize = 3;
/// What is read and unpacked for one student, and for all, so that no student's bomb uses up the class's share.
const READ_MEGABYTES_PER_STUDENT: u64 = 192;
const READ_MEGABYTES: u64 = 2000;
/// What is kept in memory for one student, and for all.
const KEPT_MEGABYTES_PER_STUDENT: u64 = 16;
const KEPT_MEGABYTES: u64 = 128;
/// Each takes time to generate, and adds a row for every student.
const MOST_GENERATED: usize = 300;
/// In characters.
const LONGEST_STUDENT_NAME: usize = 255;

const PICTURES: [&str; 20] = [
    "png", "jpg", "jpeg", "gif", "bmp", "svg", "webp", "heic", "heif", "tif", "tiff", "pdf", "doc",
    "docx", "odt", "rtf", "pages", "ppt", "pptx", "mp4",
];
const OTHER_ARCHIVES: [&str; 6] = ["rar", "7z", "tar", "gz", "tgz", "xz"];

fn extension(name: &str) -> String {
    name.rsplit_once('.')
        .map_or_else(String::new, |(_, extension)| extension.to_lowercase())
}

fn is_zip(name: &str) -> bool {
    extension(name) == "zip"
}

pub struct Class {
    /// In the order of their names.
    pub students: Vec<Student>,
    /// A sentence for each file that is no student's.
    pub ownerless: Vec<Message>,
}

/// Students with a platform's id are told apart by it, and others by their folder's name.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Owner {
    Id(String),
    Folder(String),
}

/// A student, with their entries still unread. Each entry's path is inside the student's folder.
#[derive(Default)]
struct Unread {
    student: Student,
    entries: Vec<ListedFile>,
}

#[derive(Default)]
struct Sorter {
    students: BTreeMap<Owner, Unread>,
    ownerless: Vec<Message>,
    /// Canvas adds `-1`, `-2` and so on to the name of a file that is sent again.
    is_canvas: bool,
}

/// Takes off the folder that a zip of a folder begins with.
fn without_wrapper(listing: &mut Listing) {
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
    fn of(entries: Vec<ListedFile>) -> Self {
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

    fn with_folder(&mut self, name: &str) -> &mut Unread {
        let owner = self
            .students
            .entry(Owner::Folder(name.to_owned()))
            .or_default();
        owner.student.given_name = abridged(name, LONGEST_STUDENT_NAME);
        owner
    }
}

/// What reading has taken so far.
#[derive(Default)]
struct Usage {
    entries: usize,
    bytes_read: u64,
    bytes_kept: u64,
}

/// Reads one student's entries, and the zips among them.
#[derive(Default)]
struct Unpacker {
    student: Student,
    usage: Usage,
}

impl Unpacker {
    /// `inside` is the path of the zip that has these entries, and `depth` counts such zips.
    fn unpack(
        &mut self,
        mut entries: Vec<ListedFile>,
        source: &mut dyn Source,
        inside: &[String],
        depth: usize,
    ) {
        entries.sort_by(|a, b| a.path.cmp(&b.path));
        for entry in entries {
            self.usage.entries += 1;
            if self.usage.entries > FILES_PER_STUDENT
                || self.usage.bytes_read > READ_MEGABYTES_PER_STUDENT << 20
                || self.usage.bytes_kept > KEPT_MEGABYTES_PER_STUDENT << 20
            {
                self.student.trouble = Some(msg!(
                    "class-hand-in-too-large",
                    files = FILES_PER_STUDENT,
                    megabytes = KEPT_MEGABYTES_PER_STUDENT
                ));
                return;
            }
            let path = [inside, &entry.path].concat();
            let name = path.join("/");
            let extension = extension(entry.name());
            let contents = match entry.body {
                FileSource::Folder => continue,
                FileSource::Refused(cause) => Contents::Refused(cause),
                _ if PICTURES.contains(&extension.as_str()) => Contents::Picture,
                _ if OTHER_ARCHIVES.contains(&extension.as_str()) => {
                    self.unopened(msg!("class-other-archive", name = name.as_str()))
                }
                body if is_zip(&name) => match self.open_zip(&body, source, depth) {
                    Ok(mut inner) => {
                        self.unpack(inner.entries, &mut *inner.source, &path, depth + 1);
                        continue;
                    }
                    Err(cause) => self.unopened(unreadable(&name, cause)),
                },
                body => match source.read(&body, HAND_IN_MEGABYTES, &mut self.usage.bytes_read) {
                    Ok(bytes) => {
                        self.usage.bytes_kept += bytes.len() as u64;
                        Contents::Bytes(bytes)
                    }
                    Err(cause) => Contents::Refused(unreadable(&name, cause)),
                },
            };
            self.usage.bytes_kept += name.len() as u64;
            self.student.files.push(HandedFile {
                path,
                contents,
                meaning: Meaning::Nothing,
                chosen_for: Vec::new(),
            });
        }
    }

    fn open_zip(
        &mut self,
        body: &FileSource,
        source: &mut dyn Source,
        depth: usize,
    ) -> Result<Listing, Message> {
        if depth == DEEPEST_ZIP {
            return Err(msg!("zip-too-deep", most = DEEPEST_ZIP));
        }
        let spent = &mut self.usage.bytes_read;
        let bytes = source.read(body, INNER_ZIP_MEGABYTES, spent)?;
        Listing::of_zip(bytes, FILES_PER_STUDENT, spent)
    }

    /// An archive that cannot be opened may hold any answer, so none of the student's is called missing.
    fn unopened(&mut self, cause: Message) -> Contents {
        self.student.trouble.get_or_insert(cause.clone());
        Contents::Refused(cause)
    }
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
