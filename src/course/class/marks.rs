//! From a student's rows of results, and the teacher's overrides, to points.

use super::overrides::{Overrides, Penalty};
use super::{ResultRow, Status, Student};
use crate::course::points::rounded;

/// What becomes of an answer that [may deserve more](ResultRow::is_uncertain) than fita gave it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Uncertain {
    /// It has no points until the teacher gives some.
    Held,
    Counted,
}

pub struct ExerciseMark<'a> {
    pub row: &'a ResultRow<'a>,
    /// `None` while the answer is undecided, since running out of work is no failure, or awaits the teacher.
    pub points: Option<f64>,
    /// The teacher gave its points.
    pub is_overridden: bool,
    /// What the teacher took off.
    pub penalty: Option<Penalty>,
    pub comment: String,
}

impl ExerciseMark<'_> {
    pub fn awaits_teacher(&self) -> bool {
        self.row.status() != Status::Undecided && self.points.is_none()
    }
}

pub struct StudentMarks<'a> {
    pub student: &'a Student,
    pub exercises: Vec<ExerciseMark<'a>>,
    /// `None` while some exercise has no points.
    pub total: Option<f64>,
    pub most: f64,
    pub is_total_overridden: bool,
    pub penalty: Option<Penalty>,
    pub comment: String,
}

impl<'a> StudentMarks<'a> {
    /// `rows` are the student's, for the exercises that carry marks.
    pub fn of(
        student: &'a Student,
        rows: &'a [ResultRow<'a>],
        overrides: &Overrides,
        uncertain: Uncertain,
    ) -> Self {
        let mut exercises = Vec::new();
        for row in rows {
            let own = overrides.of(&student.name, Some(row.exercise.id.as_str()));
            let is_open = matches!(row.status(), Status::Undecided | Status::ToMark)
                || uncertain == Uncertain::Held && row.is_uncertain();
            let earned = (!is_open).then(|| row.score() * row.exercise.points());
            exercises.push(ExerciseMark {
                row,
                points: own.applied_to(earned),
                penalty: own.penalty,
                is_overridden: own.points.is_some(),
                comment: own.comment,
            });
        }
        let whole = overrides.of(&student.name, None);
        let sum: Option<f64> = exercises.iter().map(|mark| mark.points).sum();
        Self {
            student,
            exercises,
            total: whole.applied_to(sum),
            penalty: whole.penalty,
            most: rows.iter().map(|row| rounded(row.exercise.points())).sum(),
            is_total_overridden: whole.points.is_some(),
            comment: whole.comment,
        }
    }

    /// Whether the total counts some uncertain answer for no more than fita gave it.
    pub fn may_be_too_low(&self) -> bool {
        let is_unread = |mark: &ExerciseMark| !mark.is_overridden && mark.row.is_uncertain();
        !self.is_total_overridden && self.exercises.iter().any(is_unread)
    }

    /// Whether the total rests on nothing: no file, and no mark of the teacher's.
    pub(super) fn is_absent(&self) -> bool {
        !self.student.has_handed_in()
            && !self.is_total_overridden
            && !self.exercises.iter().any(|mark| mark.is_overridden)
    }
}
