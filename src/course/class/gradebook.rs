//! Moodle's grading worksheet and Canvas's gradebook, filled in with no other byte changed.

use std::ops::Range;

use itertools::Itertools;

use super::csv_file::{self, CsvRow};
use super::marks::StudentMarks;
use super::roster::{Enrolled, Roster};
use super::sections::printed_name;
use crate::course::points::{decimal, out_of, rounded};
use crate::formats::text::{first_few, folded, printable};
use crate::i18n::{Lang, Message, msg};

const MOODLE_GRADE: [&str; 2] = ["grade", "nota"];
const MOODLE_NAME: [&str; 2] = ["full name", "nome completo"];
const MOODLE_COMMENTS: [&str; 2] = ["feedback comments", "comentarios de feedback"];
/// A worksheet always has the identifier, the status, the grade, its maximum, and when it was last changed.
const FEWEST_MOODLE_COLUMNS: usize = 5;
/// Begins each comment that fita writes, which tells it from one that must be kept.
const OWN_COMMENT: &str = "[fita]";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Platform {
    Moodle,
    Canvas,
}

/// The number in "Participant 17", in any language.
fn participant_id(cell: &str) -> Option<&str> {
    let word = cell.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_word =
        word.starts_with(char::is_alphabetic) && !word.contains(|c: char| c.is_ascii_digit());
    (is_word && word.len() < cell.len()).then(|| &cell[word.len()..])
}

/// The assignment's id in a heading such as `Week 1 (123)`.
fn assignment_id(heading: &str) -> Option<u64> {
    heading.strip_suffix(')')?.rsplit_once('(')?.1.parse().ok()
}

/// The column before the first that has the same number, with two decimals, in every row.
fn column_before_maximum(rows: &[CsvRow]) -> Option<usize> {
    let first = rows.first()?;
    let is_maximum = |column: &usize| {
        let text = first.text(*column);
        let has_decimals = text
            .rsplit_once(['.', ','])
            .is_some_and(|(_, decimals)| decimals.len() == 2);
        has_decimals
            && csv_file::number(text).is_some()
            && rows.iter().all(|row| row.text(*column) == text)
    };
    // Where all the grades are the same, the next column is such a one too.
    let column = (2..first.cells.len()).find(is_maximum)?;
    Some(if is_maximum(&(column + 1)) {
        column
    } else {
        column - 1
    })
}

impl Platform {
    fn of(rows: &[CsvRow]) -> Option<Self> {
        let (headings, rows) = rows.split_first()?;
        if headings
            .column(&["sis login id", "sis user id", "section"])
            .is_some()
            && headings.column(&["id"]).is_some()
            && headings.column(&["student"]) == Some(0)
        {
            return Some(Self::Canvas);
        }
        let has_participants =
            !rows.is_empty() && rows.iter().all(|row| participant_id(row.text(0)).is_some());
        let has_known_headings = headings.column(&["identifier", "identificador"]) == Some(0);
        let has_its_shape = headings.cells.len() >= FEWEST_MOODLE_COLUMNS
            && headings.column(&["total"]).is_none()
            && column_before_maximum(rows).is_some();
        (has_participants && (has_known_headings || has_its_shape)).then_some(Self::Moodle)
    }

    /// `None` for a row that is no student's.
    fn enrolled(self, headings: &CsvRow, row: &CsvRow) -> Option<Enrolled> {
        let (name, id) = match self {
            Self::Moodle => {
                // A worksheet for anonymous marking has no names.
                let is_known_language = headings.column(&MOODLE_GRADE).is_some();
                let column = headings
                    .column(&MOODLE_NAME)
                    .unwrap_or(if is_known_language { 0 } else { 1 });
                (row.text(column), participant_id(row.text(0))?)
            }
            Self::Canvas => (row.text(0), row.text(headings.column(&["id"]))),
        };
        (!id.is_empty()).then(|| Enrolled::of_row(name.to_owned(), Some(id.to_owned()), row))
    }
}

/// `None` if the rows are no platform's.
pub(super) fn enrolled(rows: &[CsvRow]) -> Option<Vec<Enrolled>> {
    let platform = Platform::of(rows)?;
    let (headings, rows) = rows.split_first()?;
    Some(
        rows.iter()
            .filter_map(|row| platform.enrolled(headings, row))
            .collect(),
    )
}

pub struct Gradebook {
    text: String,
    pub roster: Roster,
    /// One for each of the roster.
    rows: Vec<CsvRow>,
    /// The heading of the column that is filled in.
    pub heading: String,
    grade_column: usize,
    comment_column: Option<usize>,
    /// What the assignment is out of on the platform.
    pub most: f64,
    has_decimal_comma: bool,
}

pub struct FilledGradebook {
    pub text: String,
    pub grades: usize,
    /// A sentence for each grade that was left as it was, and one for those that were replaced.
    pub remarks: Vec<Message>,
}

impl Gradebook {
    /// `None` if the text is no platform's. `wanted` is the heading of the column to fill, or part of it.
    pub fn of(text: &str, wanted: Option<&str>) -> Option<Result<Self, Message>> {
        let mut rows = csv_file::rows(text);
        let platform = Platform::of(&rows)?;
        let headings = rows.remove(0);
        Some(Self::on(platform, text, &headings, rows, wanted))
    }

    fn on(
        platform: Platform,
        text: &str,
        headings: &CsvRow,
        rows: Vec<CsvRow>,
        wanted: Option<&str>,
    ) -> Result<Self, Message> {
        let (grade_column, most) = match platform {
            Platform::Moodle => {
                let column = headings
                    .column(&MOODLE_GRADE)
                    .or_else(|| column_before_maximum(&rows));
                let column = column.ok_or_else(|| msg!("gradebook-no-grade"))?;
                (column, rows.first().map(|row| row.text(column + 1)))
            }
            Platform::Canvas => {
                let column = assignment_column(headings, wanted)?;
                let no_students = rows
                    .iter()
                    .filter(|row| platform.enrolled(headings, row).is_none());
                let mut cells = no_students.map(|row| row.text(column));
                (column, cells.find(|cell| csv_file::number(cell).is_some()))
            }
        };
        let most = most.unwrap_or_default();
        let mut gradebook = Self {
            text: text.to_owned(),
            roster: Roster {
                enrolled: Vec::new(),
            },
            rows: Vec::new(),
            heading: headings.text(grade_column).to_owned(),
            grade_column,
            comment_column: headings.column(&MOODLE_COMMENTS),
            most: csv_file::number(most)
                .filter(|&most| most > 0.0)
                .ok_or_else(|| msg!("gradebook-no-maximum"))?,
            has_decimal_comma: most.contains(','),
        };
        for row in rows {
            if let Some(enrolled) = platform.enrolled(headings, &row) {
                if row.cells.len() != headings.cells.len() {
                    return Err(msg!("gradebook-ragged", line = row.line_number));
                }
                gradebook.roster.enrolled.push(enrolled);
                gradebook.rows.push(row);
            }
        }
        Ok(gradebook)
    }

    /// Each total is scaled to what the assignment is out of.
    pub fn filled(&self, marks: &[StudentMarks], lang: Lang) -> FilledGradebook {
        let students = marks.iter().map(|marks| marks.student).collect_vec();
        let mut changes: Vec<(Range<usize>, String)> = Vec::new();
        let mut remarks = Vec::new();
        let mut replaced = Vec::new();
        let mut grades = 0;
        for (row, place) in self.rows.iter().zip(self.roster.students_in(&students)) {
            let Some(marks) = place.map(|place| &marks[place]) else {
                continue;
            };
            let Some(total) = marks.total else {
                continue;
            };
            let before = row.text(self.grade_column);
            let student = marks.student.name.as_str();
            let earlier = csv_file::number(before);
            if earlier.is_none() && !before.is_empty() {
                remarks.push(msg!(
                    "gradebook-kept-word",
                    student = student,
                    grade = before
                ));
                continue;
            }
            if marks.is_absent() && !before.is_empty() {
                if earlier != Some(0.0) {
                    remarks.push(msg!("gradebook-kept", student = student, grade = before));
                }
                continue;
            }
            let share = if marks.most > 0.0 {
                total / marks.most
            } else {
                0.0
            };
            let scaled = rounded(share * self.most).min(self.most);
            let mut grade = format!("{scaled:.2}");
            if let Some(earlier) = earlier
                && format!("{earlier:.2}") != grade
            {
                if earlier > scaled && marks.may_be_too_low() {
                    remarks.push(msg!(
                        "gradebook-kept-unread",
                        student = student,
                        grade = before
                    ));
                    continue;
                }
                let [old, new] = [earlier, scaled].map(|number| decimal(number, lang));
                replaced.push(format!("{student}: {old} → {new}"));
            }
            if self.has_decimal_comma {
                grade = format!("\"{}\"", grade.replace('.', ","));
            }
            changes.push((row.cells[self.grade_column].bytes.clone(), grade));
            grades += 1;
            if let Some(cell) = self.comment_column.map(|column| &row.cells[column])
                && (cell.text.is_empty() || cell.text.starts_with(OWN_COMMENT))
            {
                changes.push((cell.bytes.clone(), comment_cell(marks, lang)));
            }
        }
        if !replaced.is_empty() {
            remarks.push(msg!(
                "gradebook-replaced",
                count = replaced.len(),
                first = first_few(&replaced)
            ));
        }
        changes.sort_by_key(|(bytes, _)| bytes.start);
        let mut text = String::new();
        let mut copied = 0;
        for (bytes, cell) in changes {
            text += self.text.get(copied..bytes.start).unwrap_or_default();
            text += &cell;
            copied = bytes.end;
        }
        text += &self.text[copied..];
        FilledGradebook {
            text,
            grades,
            remarks,
        }
    }
}

fn assignment_column(headings: &CsvRow, wanted: Option<&str>) -> Result<usize, Message> {
    let assignments = (0..headings.cells.len())
        .filter(|&column| assignment_id(headings.text(column)).is_some())
        .collect_vec();
    let wanted = folded(wanted.unwrap_or_default().trim());
    let heading = |column: usize| folded(headings.text(column));
    let is_named = |column: &&usize| {
        heading(**column)
            .rsplit_once('(')
            .is_some_and(|(name, _)| name.trim() == wanted)
    };
    let has_part = |column: &&usize| heading(**column).contains(&wanted);
    let named = assignments.iter().filter(is_named).exactly_one().ok();
    let column = named.or_else(|| assignments.iter().filter(has_part).exactly_one().ok());
    column.copied().ok_or_else(|| {
        let columns = assignments
            .iter()
            .map(|&column| headings.text(column))
            .join("; ");
        msg!("gradebook-which-column", columns = columns)
    })
}

/// With a full stop, so that it does not run into what follows.
fn as_sentence(comment: &str) -> String {
    if comment.is_empty() || comment.ends_with(['.', '!', '?']) {
        comment.to_owned()
    } else {
        format!("{comment}.")
    }
}

/// The points for each exercise, and the teacher's comments. Moodle shows it as HTML.
fn comment_cell(marks: &StudentMarks, lang: Lang) -> String {
    let mut parts = vec![OWN_COMMENT.to_owned()];
    for mark in &marks.exercises {
        let exercise = mark.row.exercise;
        let points = match mark.points {
            Some(points) => format!(
                "{}/{}",
                decimal(points, lang),
                decimal(exercise.points(), lang)
            ),
            None => out_of(None, exercise.points(), lang).say(lang),
        };
        parts.push(format!("{}: {points}.", printed_name(exercise)));
        parts.push(as_sentence(&mark.comment));
    }
    if let Some(penalty) = marks.penalty {
        parts.push(msg!("feedback-penalty", penalty = penalty.written(lang)).say(lang));
    }
    parts.push(as_sentence(&marks.comment));
    let text = parts
        .iter()
        .flat_map(|part| part.split_whitespace())
        .join(" ");
    let html = quick_xml::escape::partial_escape(printable(&text));
    format!("\"{}\"", html.replace('"', "\"\""))
}
