//! A student's drafts, written out as `fita class` reads them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::{Draft, Location, Store, path_for_other_version, write_atomically};
use crate::course::Course;
use crate::formats::text::{first_few, read_regular_file, unwritable};
use crate::i18n::{Message, msg};

/// In the store. It has the files that a later hand-in replaced.
const REPLACED_FOLDER: &str = "replaced";

/// Whether every system takes it as the name of one folder that is not hidden.
fn is_folder_name(name: &str) -> bool {
    let is_reserved = |c: char| c.is_control() || r#"/\:*?"<>|"#.contains(c);
    (1..=120).contains(&name.len())
        && !name.starts_with('.')
        && !name.ends_with(['.', '~'])
        && !name.contains(is_reserved)
}

/// The ids of the generated problems, among others, that may have a draft in the store.
fn ids_with_drafts(store_folder: &Path) -> Vec<String> {
    let mut ids = Vec::new();
    let drafts = store_folder.join("drafts").read_dir();
    for draft in drafts.into_iter().flatten().flatten() {
        let name = draft.file_name().to_string_lossy().into_owned();
        let stem = name.split('.').next().unwrap_or_default();
        if let Some(key) = stem.strip_prefix("exercise-") {
            ids.push(key.to_owned());
        }
    }
    ids
}

#[derive(Default)]
struct Answers {
    /// Each file's name and text.
    files: Vec<(String, String)>,
    /// The ids of the exercises of a teacher's pack that have no answer.
    unanswered: Vec<String>,
}

impl Store {
    fn answers(&mut self, course: &Course, unsaved: &BTreeMap<Location, Draft>) -> Answers {
        let mut ids = self.folder().map(ids_with_drafts).unwrap_or_default();
        for place in unsaved.keys() {
            if let Location::Exercise(key) = place {
                ids.push(key.clone());
            }
        }
        ids.sort();
        let mut generated = Course::new(None);
        for id in &ids {
            generated.admit(id);
        }
        let mut answers = Answers::default();
        let all = course.listed().chain(generated.admitted());
        for listed in all.unique_by(|listed| listed.id) {
            let id = listed.id.as_str();
            let place = Location::Exercise(listed.key());
            let draft = unsaved.get(&place).cloned().or_else(|| self.draft(&place));
            let text = draft.map(|draft| draft.text).unwrap_or_default();
            if !text.trim().is_empty() && !listed.exercise.is_starter(&text) {
                answers.files.push((format!("{id}.fita"), text));
            } else if !listed.pack.is_built_in() {
                answers.unanswered.push(id.to_owned());
            }
        }
        answers
    }

    /// Copies a file that is about to be replaced, since the student may have edited it. It gives the copy's folder.
    fn keep_replaced(&self, path: &Path, name: &str) -> Result<PathBuf, Message> {
        let folder = self.folder().ok_or_else(|| msg!("store-no-folder"))?;
        let folder = folder.join(REPLACED_FOLDER);
        let copy = path_for_other_version(&folder.join(name));
        std::fs::create_dir_all(&folder)
            .and_then(|()| std::fs::copy(path, &copy))
            .map_err(|error| unwritable(&copy, &error))?;
        Ok(folder)
    }

    /// Writes `folder/student/ID.fita` for each draft that is not just the starter, and says what it did.
    /// `unsaved` are the drafts that are newer than the store's.
    pub fn hand_in(
        &mut self,
        course: &Course,
        unsaved: &BTreeMap<Location, Draft>,
        folder: &Path,
        student: &str,
    ) -> Result<Message, Message> {
        let student = student.trim();
        if !is_folder_name(student) {
            return Err(msg!("hand-in-bad-name", name = student));
        }
        let Answers { files, unanswered } = self.answers(course, unsaved);
        if files.is_empty() {
            return Err(msg!("hand-in-nothing"));
        }
        let folder = folder.join(student);
        std::fs::create_dir_all(&folder).map_err(|error| unwritable(&folder, &error))?;
        let mut copies = None;
        for (name, text) in &files {
            let path = folder.join(name);
            if path.is_file() && !read_regular_file(&path).is_ok_and(|earlier| earlier == *text) {
                copies = Some(self.keep_replaced(&path, name)?);
            }
            write_atomically(&path, text).map_err(|error| unwritable(&path, &error))?;
        }
        let path = folder.display().to_string();
        let mut done = msg!("hand-in-done", count = files.len(), path = path);
        if !unanswered.is_empty() {
            done = msg!(
                "hand-in-unanswered",
                done = done,
                count = unanswered.len(),
                first = first_few(&unanswered)
            );
        }
        if let Some(copies) = copies {
            let path = copies.display().to_string();
            done = msg!("hand-in-replaced", done = done, path = path);
        }
        Ok(done)
    }
}
