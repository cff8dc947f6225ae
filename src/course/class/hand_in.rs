//! From one student's files for one exercise to a row of results.

use itertools::Itertools;

use super::Student;
use super::fingerprint::AnswerFingerprint;
use super::sections::{has_several_questions, part_in, question_in};
use super::student::HandedFile;
use crate::course::{Exercise, Grade, GradeStatus, Grader};
use crate::engine::compare::input_alphabet;
use crate::engine::{Budget, Kind};
use crate::formats::captions::{Uncaptioned, after_each_label};
use crate::formats::{Diagnostic, Severity, Span, read};
use crate::i18n::{Message, msg};

pub enum HandInOutcome {
    Graded(Grade),
    /// The text is not an answer.
    Faulty(Diagnostic),
    /// There is no one text to read.
    Unopened(Message),
    Missing,
    /// Prose for the teacher. It has no text if it is a picture or a document.
    ToMark(Option<String>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Passed,
    Failed,
    Undecided,
    Unreadable,
    Missing,
    #[serde(rename = "to-mark")]
    ToMark,
}

impl Status {
    pub const ALL: [Self; 6] = [
        Self::Passed,
        Self::Failed,
        Self::Undecided,
        Self::Unreadable,
        Self::Missing,
        Self::ToMark,
    ];

    pub fn word(self) -> Message {
        match self {
            Self::Passed => msg!("class-passed"),
            Self::Failed => msg!("class-failed"),
            Self::Undecided => msg!("class-undecided"),
            Self::Unreadable => msg!("class-unreadable"),
            Self::Missing => msg!("class-missing"),
            Self::ToMark => msg!("class-to-mark"),
        }
    }
}

pub struct ResultRow<'a> {
    pub student: &'a Student,
    pub exercise: &'a Exercise,
    pub outcome: HandInOutcome,
    /// Why the outcome may not be what the student has earned. They are for the teacher.
    pub doubts: Vec<Message>,
    pub(super) fingerprint: AnswerFingerprint,
}

/// A failure also gives the reader's first warning, which is often its cause.
fn grade_text(exercise: &Exercise, text: &str, budget: &mut Budget) -> Result<Grade, Diagnostic> {
    let grader = Grader::new(exercise).map_err(|broken| Span::default().error(broken.into()))?;
    let graded = grader.grade_with_diagnostics(text, budget);
    let mut grade = graded.grade?;
    if grade.status == GradeStatus::Failed {
        let mut remarks = graded.diagnostics.iter();
        let warning = remarks.find(|remark| remark.severity == Severity::Warning);
        grade.feedback.extend(warning.map(Diagnostic::at_line));
    }
    Ok(grade)
}

/// A sign that a failed answer was not read as it was meant.
fn misreading(exercise: &Exercise, text: &str) -> Option<Message> {
    let kind = exercise.task.kind()?;
    let context = exercise.task.context();
    let expected = context.alphabet.as_ref()?;
    let others = Uncaptioned::readings(text).map(|bare| bare.text);
    let mut readings = std::iter::once(text.to_owned()).chain(others);
    let answer = readings.find_map(|text| read(&text, &context).description)?;
    let alphabet = input_alphabet(&answer);
    let foreign = alphabet
        .iter()
        .filter(|symbol| !expected.contains(symbol))
        .join(" ");
    // A tape may hold any symbol.
    if !foreign.is_empty() && !kind.has_tape() {
        return Some(msg!("class-foreign-symbols", symbols = foreign));
    }
    if kind != Kind::Regex {
        return None;
    }
    text.lines().find_map(|line| {
        let rest = after_each_label(line, false).next()?;
        let label = line[..line.len() - rest.len()].trim();
        let is_of_symbols = label
            .chars()
            .all(|c| "().".contains(c) || expected.contains(&c.to_string()));
        (is_of_symbols && !rest.is_empty()).then(|| msg!("class-label-or-symbols", label = label))
    })
}

/// The answer in the file that is for the exercise with this `id`: the exercise itself, or the whole that it is a part of.
fn answer_under(
    student: &Student,
    id: &str,
    exercise: &Exercise,
) -> Option<Result<String, Message>> {
    let mut text = match student.answer(id)? {
        Ok(text) => text,
        unopened => return Some(unopened),
    };
    let is_chosen = student.files_for(id).iter().any(|file| file.is_chosen());
    let is_own_file = id == exercise.id.as_str();
    if (is_chosen || !exercise.task.is_prose() || !is_own_file)
        && has_several_questions(&text, is_chosen)
    {
        text = question_in(&text, exercise).unwrap_or(text);
    }
    match part_in(&text, exercise) {
        Ok(Some(part)) if is_chosen || !is_own_file => Some(Ok(part)),
        _ if is_own_file => Some(Ok(text)),
        Ok(_) => None,
        Err(error) => Some(Err(error.at_line())),
    }
}

/// The files that were passed over for an exercise, and may be the student's later word on it.
fn rivals<'a>(
    student: &'a Student,
    exercise: &Exercise,
    id: &str,
    graded: &str,
) -> Vec<&'a HandedFile> {
    let whole_id = exercise.as_written().id.as_str();
    let mut rivals = student.rivals_for(id);
    if id != whole_id
        && !student.files_for(id).iter().any(|file| file.is_chosen())
        && let Some(Ok(other)) = answer_under(student, whole_id, exercise)
        && !other.split_whitespace().eq(graded.split_whitespace())
    {
        rivals.extend(student.files_for(whole_id));
    }
    rivals
}

/// The exercise's own id, unless the answer is to be sought in a file for its whole.
fn id_of_file<'a>(student: &Student, exercise: &'a Exercise) -> &'a str {
    let ids = [exercise, exercise.as_written()].map(|one| one.id.as_str());
    let is_chosen = |id: &&str| student.files_for(id).iter().any(|file| file.is_chosen());
    let has_file = |id: &&str| !student.files_for(id).is_empty();
    let chosen = ids.into_iter().find(is_chosen);
    chosen
        .or_else(|| ids.into_iter().find(has_file))
        .unwrap_or(ids[0])
}

impl<'a> ResultRow<'a> {
    /// The files with the best claim to hold the answer.
    pub fn files(&self) -> Vec<&'a HandedFile> {
        self.student
            .files_for(id_of_file(self.student, self.exercise))
    }

    pub fn of(student: &'a Student, exercise: &'a Exercise, budget: &mut Budget) -> Self {
        let mut fingerprint = AnswerFingerprint::default();
        let id = id_of_file(student, exercise);
        let has_file = !student.files_for(id).is_empty();
        let answer = answer_under(student, id, exercise);
        let mut doubts = Vec::new();
        let rivals = match &answer {
            Some(Ok(text)) => rivals(student, exercise, id, text),
            None => student.rivals_for(id),
            Some(Err(_)) => Vec::new(),
        };
        if !rivals.is_empty() {
            doubts.push(msg!(
                "class-rivals",
                graded = student.names_of(&student.files_for(id)),
                others = student.names_of(&rivals)
            ));
        }
        let is_prose = exercise.task.is_prose();
        let outcome = match answer {
            None => HandInOutcome::Missing,
            Some(Ok(text)) if is_prose && text.trim().is_empty() => HandInOutcome::Missing,
            // The teacher can read what fita cannot.
            Some(text) if is_prose && has_file => HandInOutcome::ToMark(text.ok()),
            Some(Err(cause)) => HandInOutcome::Unopened(cause),
            Some(Ok(text)) => {
                let grade = grade_text(exercise, &text, budget);
                fingerprint = AnswerFingerprint::of(&text, exercise, grade.as_ref().ok());
                if grade
                    .as_ref()
                    .is_ok_and(|grade| grade.status == GradeStatus::Failed)
                {
                    doubts.extend(misreading(exercise, &text));
                }
                grade.map_or_else(HandInOutcome::Faulty, HandInOutcome::Graded)
            }
        };
        Self {
            student,
            exercise,
            outcome,
            doubts,
            fingerprint,
        }
    }

    /// The files that were not graded, and may hold this answer if it is missing.
    pub fn unsearched_files(&self) -> Option<String> {
        let has_question = |file: &&HandedFile| {
            let text = file
                .text()
                .filter(|text| has_several_questions(text, file.is_chosen()));
            let Some(section) = text.and_then(|text| question_in(&text, self.exercise)) else {
                return false;
            };
            self.exercise.part_of.is_none() || part_in(&section, self.exercise) != Ok(None)
        };
        self.student.unplaced_files().or_else(|| {
            let names = self
                .student
                .files
                .iter()
                .filter(has_question)
                .map(HandedFile::name)
                .join(", ");
            (!names.is_empty()).then_some(names)
        })
    }

    /// Whether it may deserve more than fita gave it, because of something that fita could not read or had to choose.
    pub fn is_uncertain(&self) -> bool {
        match self.status() {
            Status::Passed | Status::Undecided | Status::ToMark => false,
            Status::Failed => !self.doubts.is_empty(),
            Status::Unreadable => true,
            Status::Missing => !self.doubts.is_empty() || self.unsearched_files().is_some(),
        }
    }

    pub fn grade(&self) -> Option<&Grade> {
        if let HandInOutcome::Graded(grade) = &self.outcome {
            Some(grade)
        } else {
            None
        }
    }

    pub fn score(&self) -> f64 {
        self.grade().map_or(0.0, Grade::score)
    }

    pub fn status(&self) -> Status {
        match &self.outcome {
            HandInOutcome::Graded(grade) => match grade.status {
                GradeStatus::Passed => Status::Passed,
                GradeStatus::Failed => Status::Failed,
                GradeStatus::Undecided => Status::Undecided,
                GradeStatus::ToMark => Status::ToMark,
            },
            HandInOutcome::ToMark(_) => Status::ToMark,
            HandInOutcome::Faulty(_) | HandInOutcome::Unopened(_) => Status::Unreadable,
            HandInOutcome::Missing => Status::Missing,
        }
    }

    pub fn feedback(&self) -> Vec<Message> {
        match &self.outcome {
            HandInOutcome::Graded(grade) => grade.feedback_with_score(),
            HandInOutcome::Faulty(error) => vec![error.at_line()],
            HandInOutcome::Unopened(cause) => vec![cause.clone()],
            HandInOutcome::ToMark(text) => {
                let what = match text {
                    Some(text) => msg!("class-prose", text = text.split_whitespace().join(" ")),
                    None => {
                        let names = self.files().iter().map(|file| file.name()).join(", ");
                        msg!("class-prose-in-file", names = names)
                    }
                };
                vec![msg!("class-prose-to-mark"), what]
            }
            HandInOutcome::Missing => vec![match self.unsearched_files() {
                Some(files) => msg!("class-nothing-matched", files = files),
                None => msg!("class-nothing-handed-in"),
            }],
        }
    }
}
