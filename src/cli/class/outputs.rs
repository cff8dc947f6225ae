//! The files that `fita class` writes: the results, the marks and the pages of feedback.

use std::io;
use std::path::{Path, PathBuf};

use itertools::Itertools;

use crate::cli::args::ClassArgs;
use crate::cli::files::{FileNames, make_folder, write, write_output};
use crate::cli::spreadsheet::{self, Separator};
use crate::course::Course;
use crate::course::class::{
    ExerciseMark, Gradebook, ResultRow, Roster, Status, Student, StudentMarks, feedback_page,
};
use crate::course::points::decimal;
use crate::course::practice::Problem;
use crate::formats::text::{read_regular_file, unwritable};
use crate::i18n::{Lang, Message, io_cause, msg};

/// What `--marks` names.
pub struct MarksFile {
    pub path: PathBuf,
    /// `None` for fita's own table.
    gradebook: Option<Gradebook>,
}

impl MarksFile {
    /// It refuses a file that is there and is neither a gradebook nor fita's own, which writing would destroy.
    pub fn at(path: &Path, column: Option<&str>, course: &Course) -> Result<Self, Message> {
        let mut file = Self {
            path: path.to_owned(),
            gradebook: None,
        };
        if !path.exists() {
            return Ok(file);
        }
        let refusal = |cause| {
            msg!(
                "marks-unfit",
                path = path.display().to_string(),
                cause = cause
            )
        };
        let decoded = read_regular_file(path).map_err(refusal)?;
        if decoded.trim().is_empty() {
            return Ok(file);
        }
        if let Some(ids) = spreadsheet::exercises_in_marks(&decoded) {
            // Any other column is the teacher's own, or has the marks of another sheet.
            for id in &ids {
                if Problem::of_id(id).is_none() && course.find(id).is_err() {
                    return Err(refusal(msg!("marks-other-column", heading = id.as_str())));
                }
            }
            return Ok(file);
        }
        // It is read again as it stands, since its line endings and its accents must stay as they are.
        let text = std::fs::read_to_string(path).map_err(|error| match error.kind() {
            io::ErrorKind::InvalidData => refusal(msg!("gradebook-not-utf-8")),
            _ => refusal(io_cause(&error)),
        })?;
        let gradebook =
            Gradebook::of(&text, column).unwrap_or_else(|| Err(msg!("gradebook-unknown")));
        file.gradebook = Some(gradebook.map_err(refusal)?);
        Ok(file)
    }

    pub fn roster(&self) -> Option<&Roster> {
        self.gradebook.as_ref().map(|gradebook| &gradebook.roster)
    }

    fn write(
        &self,
        marks: &[StudentMarks],
        separator: Separator,
        lang: Lang,
    ) -> Result<Vec<Message>, Message> {
        let path = self.path.display().to_string();
        let Some(gradebook) = &self.gradebook else {
            let text = spreadsheet::marks(marks, separator, lang)
                .map_err(|error| unwritable(&self.path, &error))?;
            write(&self.path, &text)?;
            return Ok(vec![msg!("marks-written", path = path)]);
        };
        let filled = gradebook.filled(marks, lang);
        write(&self.path, &filled.text)?;
        let mut sentences = filled.remarks;
        sentences.push(msg!(
            "gradebook-filled",
            path = path,
            count = filled.grades,
            column = gradebook.heading.as_str(),
            points = decimal(marks.first().map_or(0.0, |first| first.most), lang),
            most = decimal(gradebook.most, lang)
        ));
        Ok(sentences)
    }
}

/// Where each student's page of feedback goes.
pub fn page_paths<'a>(folder: &Path, students: impl Iterator<Item = &'a Student>) -> Vec<PathBuf> {
    let mut names = FileNames::default();
    students
        .map(|student| folder.join(names.claim(&student.name) + ".md"))
        .collect()
}

/// It says what it wrote.
pub fn write_all(
    args: &ClassArgs,
    rows: &[ResultRow],
    marks: &[StudentMarks],
    marks_files: &[MarksFile],
    lang: Lang,
) -> Result<Vec<Message>, Message> {
    let separator = args.separator.unwrap_or(Separator::usual_in(lang));
    let mut sentences = Vec::new();
    if let Some(path) = &args.csv {
        let text =
            spreadsheet::csv(rows, separator, lang).map_err(|error| unwritable(path, &error))?;
        write_output(path, &text)?;
    }
    for file in marks_files {
        sentences.extend(file.write(marks, separator, lang)?);
    }
    if let Some(folder) = &args.feedback {
        make_folder(folder)?;
        let students = marks.iter().map(|marks| marks.student);
        for (marks, path) in marks.iter().zip(page_paths(folder, students)) {
            write(&path, feedback_page(marks, lang))?;
        }
        sentences.push(msg!(
            "feedback-written",
            path = folder.display().to_string()
        ));
    }
    let pending = |is_why: fn(&ResultRow) -> bool| {
        let is_pending = |mark: &ExerciseMark| mark.points.is_none() && is_why(mark.row);
        let students = marks
            .iter()
            .filter(|marks| marks.total.is_none() && marks.exercises.iter().any(is_pending));
        let names = students.map(|marks| &marks.student.name).join("; ");
        (!names.is_empty() && !marks_files.is_empty()).then_some(names)
    };
    if let Some(names) = pending(|row| row.status() == Status::Undecided) {
        sentences.push(msg!("marks-left-empty", students = names));
    }
    if let Some(names) = pending(|row| row.status() == Status::ToMark) {
        sentences.push(msg!("marks-await-teacher", students = names));
    }
    if let Some(names) = pending(|row| row.is_uncertain()) {
        sentences.push(msg!("marks-held", students = names));
    }
    Ok(sentences)
}
