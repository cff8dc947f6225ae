//! Moodle's grading worksheet and Canvas's gradebook, filled in with no other byte changed.

use std::ops::Range;

use itertools::Itertools;

use super::csv_file::{self, CsvRow};
use super::marks::StudentMarks;
use super::roster::{Enrolled, Roster, may_be, strangers};
use super::sections::printed_name;
use super::student::Student;
use crate::course::points::{decimal, out_of, rounded};
use crate::formats::text::{first_few, folded, printable};
use crate::i18n::{Lang, Message, msg};

const MOODLE_GRADE: [&str; 2] = ["grade", "nota"];
const MOODLE_MAXIMUM: [&str; 2] = ["maximum grade", "nota maxima"];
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
        if let Some(line) = csv_file::line_of_open_quote(text, &rows) {
            return Some(Err(msg!("gradebook-ragged", line = line)));
        }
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
                let maximum = headings.column(&MOODLE_MAXIMUM).unwrap_or(column + 1);
                (column, rows.first().map(|row| row.text(maximum)))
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
        let places = self.roster.students_in(&students);
        let strangers = strangers(&students, &places);
        let mut changes: Vec<(Range<usize>, String)> = Vec::new();
        let mut remarks = Vec::new();
        let mut replaced = Vec::new();
        let mut grades = 0;
        for (row, place) in self.rows.iter().zip(places) {
            let Some(marks) = place.map(|place| &marks[place]) else {
                continue;
            };
            let Some(total) = marks.total else {
                continue;
            };
            let before = row.text(self.grade_column);
            let earlier = csv_file::number(before);
            if marks.is_absent() && earlier == Some(0.0) {
                continue;
            }
            let grade = self.scaled(total, marks.most);
            if let Some(reason) = reason_to_keep(before, grade, marks, &strangers) {
                remarks.push(reason);
                continue;
            }
            if let Some(earlier) = earlier
                && differ(earlier, grade)
            {
                let [old, new] = [earlier, grade].map(|number| decimal(number, lang));
                replaced.push(format!("{}: {old} → {new}", marks.student.name));
            }
            let bytes = row.cells[self.grade_column].bytes.clone();
            changes.push((bytes, self.grade_cell(grade)));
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
        FilledGradebook {
            text: with_changes(&self.text, changes),
            grades,
            remarks,
        }
    }

    /// The platform's grade for `total` points out of `most`.
    fn scaled(&self, total: f64, most: f64) -> f64 {
        let share = if most > 0.0 { total / most } else { 0.0 };
        rounded(share * self.most).min(self.most)
    }

    fn grade_cell(&self, grade: f64) -> String {
        let text = format!("{grade:.2}");
        if self.has_decimal_comma {
            format!("\"{}\"", text.replace('.', ","))
        } else {
            text
        }
    }
}

/// Whether two grades differ in the two decimals that a gradebook has.
fn differ(first: f64, second: f64) -> bool {
    format!("{first:.2}") != format!("{second:.2}")
}

/// Why a cell that has `before` must not get `grade`.
fn reason_to_keep(
    before: &str,
    grade: f64,
    marks: &StudentMarks,
    strangers: &[&Student],
) -> Option<Message> {
    let student = marks.student.name.as_str();
    if before.is_empty() {
        if !marks.is_absent() {
            return None;
        }
        let stranger = strangers
            .iter()
            .find(|other| may_be(other, marks.student))?;
        let other = stranger.name.as_str();
        return Some(msg!(
            "gradebook-kept-empty",
            student = student,
            other = other
        ));
    }
    let Some(earlier) = csv_file::number(before) else {
        return Some(msg!(
            "gradebook-kept-word",
            student = student,
            grade = before
        ));
    };
    if marks.is_absent() {
        return Some(msg!("gradebook-kept", student = student, grade = before));
    }
    let is_lowered = earlier > grade && differ(earlier, grade);
    (is_lowered && marks.may_be_too_low())
        .then(|| msg!("gradebook-kept-unread", student = student, grade = before))
}

/// Replaces each range of bytes. No two overlap.
fn with_changes(text: &str, mut changes: Vec<(Range<usize>, String)>) -> String {
    changes.sort_by_key(|(bytes, _)| bytes.start);
    let mut changed = String::new();
    let mut copied = 0;
    for (bytes, cell) in changes {
        changed += text.get(copied..bytes.start).unwrap_or_default();
        changed += &cell;
        copied = bytes.end;
    }
    changed + &text[copied..]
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
