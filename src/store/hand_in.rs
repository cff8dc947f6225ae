//! A student's drafts, written out as `fita class` reads them.

use std::path::Path;

use itertools::Itertools;

use super::{Location, Store, write_atomically};
use crate::course::Course;
use crate::formats::text::first_few;
use crate::i18n::{Message, io_cause, msg};

/// Whether every system takes it as the name of one folder that is not hidden.
fn is_folder_name(name: &str) -> bool {
    let is_reserved = |c: char| c.is_control() || r#"/\:*?"<>|"#.contains(c);
    (1..=120).contains(&name.len())
        && !name.starts_with('.')
        && !name.ends_with(['.', '~'])
        && !name.contains(is_reserved)
}

/// Makes the folder, and writes each text under its file name.
fn write_all(folder: &Path, files: &[(String, String)]) -> std::io::Result<()> {
    std::fs::create_dir_all(folder)?;
    for (name, text) in files {
        write_atomically(&folder.join(name), text)?;
    }
    Ok(())
}

impl Store {
    /// The ids of the generated problems that may have a draft.
    fn generated_drafts(&self) -> Vec<String> {
        let Some(drafts) = self
            .folder()
            .and_then(|folder| folder.join("drafts").read_dir().ok())
        else {
            return Vec::new();
        };
        let mut ids = Vec::new();
        for draft in drafts.flatten() {
            let name = draft.file_name().to_string_lossy().into_owned();
            let stem = name.split('.').next().unwrap_or_default();
            if let Some(key) = stem.strip_prefix("exercise-") {
                ids.push(key.to_owned());
            }
        }
        ids.sort();
        ids
    }

    /// Writes `folder/student/ID.fita` for each stored draft that is not just the starter, and says what it did.
    pub fn hand_in(
        &mut self,
        course: &Course,
        folder: &Path,
        student: &str,
    ) -> Result<Message, Message> {
        let student = student.trim();
        if !is_folder_name(student) {
            return Err(msg!("hand-in-bad-name", name = student));
        }
        let mut generated = Course::new(None);
        for id in self.generated_drafts() {
            generated.admit(&id);
        }
        let mut answers = Vec::new();
        let mut unanswered = Vec::new();
        for listed in course
            .listed()
            .chain(generated.admitted())
            .unique_by(|listed| listed.id)
        {
            let text = self
                .draft(&Location::Exercise(listed.key()))
                .map(|draft| draft.text);
            let text =
                text.filter(|text| !text.trim().is_empty() && !listed.exercise.is_starter(text));
            if text.is_none() && !listed.pack.is_built_in() {
                unanswered.push(listed.id.as_str().to_owned());
            }
            answers.extend(text.map(|text| (format!("{}.fita", listed.id.as_str()), text)));
        }
        if answers.is_empty() {
            return Err(msg!("hand-in-nothing"));
        }
        let folder = folder.join(student);
        let path = folder.display().to_string();
        write_all(&folder, &answers).map_err(|error| {
            msg!(
                "file-unwritable",
                path = path.as_str(),
                cause = io_cause(&error)
            )
        })?;
        let done = msg!("hand-in-done", count = answers.len(), path = path);
        if unanswered.is_empty() {
            return Ok(done);
        }
        Ok(msg!(
            "hand-in-unanswered",
            done = done,
            count = unanswered.len(),
            first = first_few(&unanswered)
        ))
    }
}
