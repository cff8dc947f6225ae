//! The report on which files were taken as which answers.

use std::io;

use itertools::Itertools;
use serde_json::json;

use crate::cli::console::Console;
use crate::course::class::{Class, FileRole};
use crate::course::{Course, Exercise};
use crate::formats::notation::aligned;
use crate::formats::text::{abridged, first_few, nearest};
use crate::i18n::{Message, msg};

/// How many unmatched files get a message. `--files` lists them all.
const UNMATCHED_SHOWN: usize = 40;
/// In characters.
const LONGEST_NAME: usize = 100;

struct MatchedFile<'a> {
    student: &'a str,
    name: String,
    role: FileRole<'a>,
    is_by_folder: bool,
}

pub struct FileReport<'a> {
    class: &'a Class,
    files: Vec<MatchedFile<'a>>,
    set: Vec<&'a str>,
}

impl<'a> FileReport<'a> {
    pub fn of(class: &'a Class, exercises: &[&'a Exercise], course: &Course) -> Self {
        let ids = course
            .listed()
            .map(|listed| listed.id.as_str())
            .collect_vec();
        let mut files = Vec::new();
        // Looking for a slip is slow, so it is only for the files that get a message.
        let mut searches = 0;
        for student in &class.students {
            for file in &student.files {
                let role = student.role_of(file, |name| {
                    searches += 1;
                    if searches > UNMATCHED_SHOWN {
                        return None;
                    }
                    nearest(name, ids.iter().copied()).map(str::to_owned)
                });
                files.push(MatchedFile {
                    student: &student.name,
                    name: file.name(),
                    is_by_folder: file.is_matched_by_folder()
                        && matches!(role, FileRole::Answer(_)),
                    role,
                });
            }
        }
        let set = exercises
            .iter()
            .flat_map(|exercise| [exercise.id.as_str(), exercise.as_written().id.as_str()])
            .collect();
        Self { class, files, set }
    }

    /// How many files are answers to the exercises that were set.
    pub fn matched(&self) -> usize {
        let is_set = |file: &&MatchedFile| matches!(file.role, FileRole::Answer(id) if self.set.contains(&id));
        self.files.iter().filter(is_set).count()
    }

    fn reasons(&self) -> impl Iterator<Item = &Message> {
        self.files.iter().filter_map(|file| match &file.role {
            FileRole::Unmatched(why) => Some(why),
            FileRole::Answer(_) | FileRole::PassedOver => None,
        })
    }

    /// A sentence for each of the first files that were not graded.
    pub fn unmatched(&self) -> Vec<Message> {
        let all = self.reasons().chain(&self.class.ownerless).collect_vec();
        let mut shown = all
            .iter()
            .take(UNMATCHED_SHOWN)
            .map(|&why| why.clone())
            .collect_vec();
        if all.len() > shown.len() {
            shown.push(msg!("class-more-strays", count = all.len() - shown.len()));
        }
        shown
    }

    /// The counts, and a warning if they are poor.
    pub fn conclusion(&self) -> Vec<Message> {
        let matched = self.matched();
        let unmatched = self.reasons().count() + self.class.ownerless.len();
        let students = &self.class.students;
        let mut sentences = vec![msg!(
            "class-matched",
            matched = matched,
            students = students.len(),
            unmatched = unmatched,
            others = self.files.len() + self.class.ownerless.len() - matched - unmatched
        )];
        let late = students
            .iter()
            .filter(|student| !student.late_files.is_empty());
        let late = late.map(|student| &student.name).join("; ");
        if !late.is_empty() {
            sentences.push(msg!("class-late", students = late));
        }
        let by_folder = self.files.iter().filter(|file| file.is_by_folder);
        let by_folder = by_folder
            .map(|file| abridged(&format!("{}/{}", file.student, file.name), LONGEST_NAME))
            .collect_vec();
        if !by_folder.is_empty() {
            sentences.push(msg!(
                "class-matched-by-folder",
                count = by_folder.len(),
                first = first_few(&by_folder)
            ));
        }
        if matched == 0 {
            sentences.push(msg!("class-matched-nothing"));
        } else if matched <= unmatched {
            sentences.push(msg!(
                "class-matched-little",
                matched = matched,
                all = matched + unmatched
            ));
        }
        sentences
    }

    /// Every file, with its student and its exercise.
    pub fn print(&self, console: &mut Console) -> io::Result<()> {
        let style = console.output_style;
        let headings = [
            msg!("class-student"),
            msg!("class-file"),
            msg!("class-exercise"),
        ];
        let mut rows = vec![
            headings
                .iter()
                .map(|heading| style.say(heading))
                .collect_vec(),
        ];
        for file in &self.files {
            let (id, note) = match &file.role {
                FileRole::Answer(id) => (
                    Some(*id),
                    file.is_by_folder
                        .then(|| msg!("class-by-folder").say(style.lang)),
                ),
                FileRole::PassedOver => (None, Some(msg!("class-passed-over").say(style.lang))),
                FileRole::Unmatched(why) => (None, Some(why.say(style.lang))),
            };
            if console.wants_json {
                console.json(
                    &json!({ "student": file.student, "file": file.name, "id": id, "note": note }),
                )?;
            } else {
                let outcome = id.into_iter().chain(note.as_deref()).join(" ");
                let cells = [
                    &abridged(file.student, LONGEST_NAME),
                    &abridged(&file.name, LONGEST_NAME),
                    &outcome,
                ];
                rows.push(cells.map(|cell| style.write(cell)).into());
            }
        }
        if !console.wants_json {
            for line in aligned(rows, |_| 2) {
                console.print(&line)?;
            }
        }
        console.tell_all(&self.class.ownerless);
        Ok(())
    }
}
