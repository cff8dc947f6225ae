//! The teacher's own marks, comments and choices of file. fita only reads their file, so they outlast any regrading.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use itertools::Itertools;

use super::Student;
use super::csv_file::{self, CsvRow};
use super::download::Class;
use super::sections::question_in;
use crate::course::Exercise;
use crate::course::file_names::ExerciseNames;
use crate::course::points::{decimal, rounded};
use crate::formats::text::{folded, nearest};
use crate::i18n::{Lang, Message, msg};

const MINUS_SIGNS: [char; 3] = ['-', '−', '–'];

/// What is taken off the points that were earned.
#[derive(Clone, Copy)]
pub enum Penalty {
    Points(f64),
    Percent(f64),
}

impl Penalty {
    /// `-2` or `-20%`.
    fn read(text: &str) -> Option<Self> {
        let amount = text.strip_prefix(MINUS_SIGNS)?.trim();
        match amount.strip_suffix('%') {
            Some(percent) => csv_file::number(percent.trim())
                .filter(|&percent| percent <= 100.0)
                .map(Self::Percent),
            None => csv_file::number(amount).map(Self::Points),
        }
    }

    pub fn written(self, lang: Lang) -> String {
        match self {
            Self::Points(points) => format!("-{}", decimal(points, lang)),
            Self::Percent(percent) => format!("-{}%", decimal(percent, lang)),
        }
    }
}

#[derive(Clone, Default)]
pub struct Override {
    pub points: Option<f64>,
    pub penalty: Option<Penalty>,
    pub comment: String,
}

impl Override {
    /// The points that stand, where fita gives `earned`.
    pub fn applied_to(&self, earned: Option<f64>) -> Option<f64> {
        let points = self.points.or(earned)?;
        Some(rounded(match self.penalty {
            None => points,
            Some(Penalty::Points(less)) => (points - less).max(0.0),
            Some(Penalty::Percent(less)) => points * (1.0 - less / 100.0),
        }))
    }
}

/// A student's name, and an exercise's id or else `None` for the total.
type Subject = (String, Option<String>);

#[derive(Default)]
pub struct Overrides {
    marks: BTreeMap<Subject, Override>,
    /// What a file has been named for.
    with_file: BTreeSet<Subject>,
}

struct Columns {
    student: usize,
    exercise: Option<usize>,
    points: Option<usize>,
    comment: Option<usize>,
    file: Option<usize>,
}

impl Columns {
    /// `None` unless every heading is known.
    fn of(headings: &CsvRow) -> Option<Self> {
        let columns = Self {
            student: headings.column(&["student", "aluno"])?,
            exercise: headings.column(&["exercise", "id", "exercicio"]),
            points: headings.column(&["points", "pontos"]),
            comment: headings.column(&["comment", "comentario"]),
            file: headings.column(&["file", "arquivo"]),
        };
        let known = [
            Some(columns.student),
            columns.exercise,
            columns.points,
            columns.comment,
            columns.file,
        ];
        let is_known =
            |column: usize| known.contains(&Some(column)) || headings.text(column).is_empty();
        (0..headings.cells.len()).all(is_known).then_some(columns)
    }
}

/// A spreadsheet's cell may have the apostrophe that keeps it text.
fn plain(cell: &str) -> &str {
    cell.strip_prefix('\'').unwrap_or(cell)
}

/// Points such as `4,5` in a file of commas would be read as 4, with the comment `5`. `row` is one of `text`.
fn split_number(text: &str, row: &CsvRow, columns: &Columns) -> Option<Message> {
    let points = columns.points?;
    if columns.comment != Some(points + 1) {
        return None;
    }
    let start = row.cells.get(points)?.bytes.start;
    let end = row.cells.get(points + 1)?.bytes.end;
    let (whole, decimals) = text[start..end].trim().split_once(',')?;
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_number = is_digits(whole.trim_start_matches(MINUS_SIGNS))
        && is_digits(decimals.trim_end_matches('%'));
    is_number.then(|| msg!("overrides-split-number", whole = whole, decimals = decimals))
}

impl Overrides {
    /// `counted` are the exercises that carry marks. A file that a row names becomes that student's answer.
    pub fn read(path: &Path, class: &mut Class, counted: &[&Exercise]) -> Result<Self, Message> {
        let at_line = |line, cause| csv_file::at_line(path, line, cause);
        let text = csv_file::read_text(path)?;
        let rows = csv_file::rows(&text);
        if let Some(line) = csv_file::line_of_open_quote(&text, &rows) {
            return Err(at_line(line, msg!("csv-open-quote")));
        }
        let mut overrides = Self::default();
        let Some((headings, rows)) = rows.split_first() else {
            return Ok(overrides);
        };
        let columns = Columns::of(headings)
            .ok_or_else(|| at_line(headings.line_number, msg!("overrides-headings")))?;
        for row in rows {
            let mut extra_cells = row.cells.iter().skip(headings.cells.len());
            if extra_cells.any(|cell| !cell.text.is_empty()) {
                return Err(at_line(row.line_number, msg!("overrides-extra-cell")));
            }
            if let Some(cause) = split_number(&text, row, &columns) {
                return Err(at_line(row.line_number, cause));
            }
            overrides
                .add(row, &columns, class, counted)
                .map_err(|cause| at_line(row.line_number, cause))?;
        }
        Ok(overrides)
    }

    fn add(
        &mut self,
        row: &CsvRow,
        columns: &Columns,
        class: &mut Class,
        counted: &[&Exercise],
    ) -> Result<(), Message> {
        let place = student_called(plain(row.text(columns.student)), class)?;
        let student = &mut class.students[place];
        let exercise = exercise_called(plain(row.text(columns.exercise)), counted)?;
        let id = exercise.map(|exercise| exercise.id.as_str().to_owned());
        let chosen = row.text(columns.file);
        if !chosen.is_empty() {
            if !self.with_file.insert((student.name.clone(), id.clone())) {
                return Err(msg!("overrides-repeated"));
            }
            choose_file(student, chosen, exercise, counted)?;
        }
        // An exercise in parts has no mark of its own, but one for each part.
        let mut marked = counted.to_vec();
        if let Some(exercise) = exercise {
            marked.retain(|one| one.id == exercise.id || one.as_written().id == exercise.id);
        }
        let most: f64 = marked.iter().map(|exercise| exercise.points()).sum();
        let text = plain(row.text(columns.points));
        // The most is a sum of decimals, which may fall a little short.
        let points = csv_file::number(text).filter(|&points| points <= most + 1e-9);
        let penalty = Penalty::read(text);
        if !text.is_empty() && points.is_none() && penalty.is_none() {
            return Err(msg!(
                "overrides-points",
                found = text,
                most = decimal(most, Lang::En)
            ));
        }
        let own = Override {
            points,
            penalty,
            comment: row.text(columns.comment).to_owned(),
        };
        if exercise.is_none() {
            return self.merge((student.name.clone(), None), own);
        }
        if marked.len() > 1 && matches!(penalty, Some(Penalty::Points(_))) {
            return Err(msg!("overrides-penalty-of-parts"));
        }
        self.share_among(&marked, &student.name, own)
    }

    /// Each of the parts gets points in proportion to its worth, and the first gets the comment.
    fn share_among(
        &mut self,
        parts: &[&Exercise],
        student: &str,
        mut whole: Override,
    ) -> Result<(), Message> {
        let most: f64 = parts.iter().map(|part| part.points()).sum();
        let most = most.max(f64::MIN_POSITIVE);
        let mut worth_so_far = 0.0;
        let mut given_so_far = 0.0;
        for part in parts {
            // Rounding the running sum makes the shares add up.
            worth_so_far += part.points();
            let due = whole
                .points
                .map(|points| rounded(points * worth_so_far / most));
            let share = Override {
                points: due.map(|due| due - given_so_far),
                penalty: whole.penalty,
                comment: std::mem::take(&mut whole.comment),
            };
            given_so_far = due.unwrap_or_default();
            let id = part.id.as_str().to_owned();
            self.merge((student.to_owned(), Some(id)), share)?;
        }
        Ok(())
    }

    /// Several rows may be about one subject, but only one may give its points, and one its penalty.
    fn merge(&mut self, subject: Subject, new: Override) -> Result<(), Message> {
        let old = self.marks.entry(subject).or_default();
        if old.points.is_some() && new.points.is_some()
            || old.penalty.is_some() && new.penalty.is_some()
        {
            return Err(msg!("overrides-repeated"));
        }
        old.points = old.points.or(new.points);
        old.penalty = old.penalty.or(new.penalty);
        old.comment = format!("{} {}", old.comment, new.comment).trim().to_owned();
        Ok(())
    }

    /// With no `exercise`, the one for the total.
    pub(super) fn of(&self, student: &str, exercise: Option<&str>) -> Override {
        let key = (student.to_owned(), exercise.map(str::to_owned));
        self.marks.get(&key).cloned().unwrap_or_default()
    }
}

/// With no `exercise`, the file answers each question that it has a heading for.
fn choose_file(
    student: &mut Student,
    name: &str,
    exercise: Option<&Exercise>,
    counted: &[&Exercise],
) -> Result<(), Message> {
    let names = student.files.iter().map(|file| file.name()).join(", ");
    let inside = name
        .strip_prefix(&format!("{}/", student.name))
        .unwrap_or(name);
    let file = student.files.iter_mut().find(|file| file.name() == inside);
    let file = file.ok_or_else(|| msg!("overrides-file", found = name, files = names))?;
    let mut answered = Vec::from_iter(exercise);
    if exercise.is_none() {
        let text = file.text().unwrap_or_default();
        let headed = counted
            .iter()
            .filter(|exercise| question_in(&text, exercise).is_some());
        answered.extend(headed.map(|exercise| exercise.as_written()));
    }
    if answered.is_empty() {
        return Err(msg!("overrides-file-needs-exercise"));
    }
    for exercise in answered {
        file.choose_for(exercise.id.as_str());
    }
    Ok(())
}

fn student_called(name: &str, class: &Class) -> Result<usize, Message> {
    let name_at = |&place: &usize| class.students[place].name.as_str();
    match &class.called(name)[..] {
        [place] => Ok(*place),
        [] => Err(
            match nearest(
                name,
                class.students.iter().map(|student| student.name.as_str()),
            ) {
                Some(meant) => msg!("overrides-student-slip", found = name, meant = meant),
                None => msg!("overrides-student", found = name),
            },
        ),
        several => Err(msg!(
            "overrides-namesakes",
            found = name,
            names = several.iter().map(name_at).join("; ")
        )),
    }
}

/// By its id or one of its names. It may be the whole of some parts. `None` stands for the total.
fn exercise_called<'a>(
    id: &str,
    counted: &[&'a Exercise],
) -> Result<Option<&'a Exercise>, Message> {
    let lowered = folded(id);
    let with_id = |id: &str| {
        let mut all = counted
            .iter()
            .flat_map(|&exercise| [exercise, exercise.as_written()]);
        all.find(|exercise| exercise.id.as_str() == id)
    };
    let by_id = with_id(&lowered);
    if by_id.is_none() && ["", "total"].contains(&lowered.as_str()) {
        return Ok(None);
    }
    let by_name = || with_id(ExerciseNames::of(counted.iter().copied()).exactly_named(id)?);
    match by_id.or_else(by_name) {
        Some(exercise) => Ok(Some(exercise)),
        None => {
            let ids = counted
                .iter()
                .map(|exercise| exercise.id.as_str())
                .join(", ");
            Err(msg!("overrides-exercise", found = id, ids = ids))
        }
    }
}
