//! A mock exam: setting it up, its clock, and its marking.

use std::time::{Duration, Instant};

use itertools::Itertools;

use super::component::{Action, Purpose};
use super::jobs::Job;
use super::notice::Notice;
use super::popups::confirmation::confirm;
use super::popups::exam_questions;
use super::popups::prompt::{Prompt, ask_for};
use super::services::Services;
use crate::course::Exercise;
use crate::course::practice::exam::AnswerGap;
use crate::course::practice::{Problem, blueprint, exam};
use crate::i18n::msg;
use crate::store::{Exam, Location};

const SECOND: Duration = Duration::from_secs(1);
const MOST_MINUTES: u32 = 600;
/// The clock is saved this often, in seconds, and with every other change.
const CLOCK_SAVES: u32 = 10;

/// Resumes the open exam, or else begins to set one up.
pub fn begin(services: &Services) -> Action {
    match services.autosave.settings.open_exam() {
        Some(exam) => Action::GoTo(Location::Question(exam.number, exam.at_question)),
        None => ask_for(Purpose::ExamChapters),
    }
}

/// If `location` is in an exam that has questions from a pack that is not loaded, offers to finish it.
pub fn ask_if_pack_is_missing(location: &Location, services: &Services) -> Option<Action> {
    let exam = services.autosave.settings.open_exam()?;
    let is_in_exam = matches!(location, Location::Question(number, _) if *number == exam.number);
    let is_missing =
        |key: &String| Problem::of_id(key).is_none() && services.course.by_key(key).is_none();
    (is_in_exam && exam.questions.iter().any(is_missing))
        .then(|| confirm(msg!("exam-lacks-pack"), Action::FinishExam))
}

pub fn take_chapters(reply: &str, services: &Services) -> Vec<Action> {
    match exam::read_chapters(reply, &services.course) {
        Ok(chapters) => vec![ask_for_minutes(chapters, services)],
        Err(cause) => vec![
            Action::open(Prompt::new(Purpose::ExamChapters).suggesting(reply)),
            Action::Notify(Notice::brief_trouble(vec![cause])),
        ],
    }
}

/// The question says how long the papers are, by a sample of each.
fn ask_for_minutes(chapters: Vec<usize>, services: &Services) -> Action {
    let [hour, untimed] = [60, blueprint::UNTIMED_MINUTES].map(|minutes| {
        blueprint::draw(&services.course, &chapters, minutes, 0).map_or(0, |paper| paper.len())
    });
    let question = msg!("ask-minutes", hour = hour, untimed = untimed);
    Action::open(Prompt::new(Purpose::ExamMinutes { chapters }).asking(Some(question)))
}

/// Draws the questions and opens the first. An empty reply sets no limit on the time.
pub fn take_minutes(reply: &str, chapters: Vec<usize>, services: &mut Services) -> Vec<Action> {
    let minutes = reply
        .parse()
        .ok()
        .filter(|minutes| (1..=MOST_MINUTES).contains(minutes));
    if minutes.is_none() && !reply.is_empty() {
        return vec![
            ask_for_minutes(chapters, services),
            Action::tell(msg!("pump-number", least = 1u32, most = MOST_MINUTES)),
        ];
    }
    let number = services.autosave.next_exam_number();
    let length = minutes.unwrap_or(blueprint::UNTIMED_MINUTES);
    let paper = match blueprint::draw(&services.course, &chapters, length, number) {
        Ok(paper) => paper,
        Err(shortest) => {
            return vec![
                ask_for_minutes(chapters, services),
                Action::tell(msg!("exam-too-short", minutes = shortest)),
            ];
        }
    };
    let estimate: u32 = paper.iter().map(|question| question.minutes).sum();
    let rules = msg!("exam-begun");
    let begun = msg!(
        "exam-length",
        count = paper.len(),
        minutes = estimate,
        rules = rules
    );
    services.settings_mut().exam = Some(Exam {
        number,
        questions: paper.into_iter().map(|question| question.key).collect(),
        seconds_left: minutes.map(|minutes| 60 * minutes),
        is_over: false,
        at_question: 0,
    });
    vec![
        Action::GoTo(Location::Question(number, 0)),
        Action::tell(begun),
    ]
}

/// Before the first question comes the last.
pub fn go_back(services: &Services) -> Option<Action> {
    let exam = services.autosave.settings.open_exam()?;
    let last = exam.questions.len().checked_sub(1)?;
    let previous = exam.at_question.checked_sub(1).unwrap_or(last);
    Some(Action::GoTo(Location::Question(exam.number, previous)))
}

/// The drafts must be up to date.
pub fn list_questions(services: &mut Services) -> Option<Action> {
    let exam = services.autosave.settings.open_exam()?.clone();
    Some(exam_questions::open(&exam, &answers(&exam, services)))
}

/// An open exam ends only if the student confirms, once its drafts have been looked over. One that is
/// over is marked again.
pub fn ask_to_finish(services: &mut Services) -> Action {
    let Some(exam) = services.autosave.settings.open_exam().cloned() else {
        return Action::FinishExam;
    };
    let answers = answers(&exam, services);
    services.jobs.request(Job::SurveyExam(answers));
    Action::ClearNotice
}

pub fn confirm_finish(gaps: &[Option<AnswerGap>]) -> Action {
    let mut question = msg!("confirm-finish-exam");
    for gap in [AnswerGap::Unreadable, AnswerGap::Blank] {
        let places = gaps.iter().positions(|own| *own == Some(gap)).collect_vec();
        let count = places.len();
        let numbers = places.iter().map(|place| place + 1).join(", ");
        question = match gap {
            _ if count == 0 => question,
            AnswerGap::Blank => msg!(
                "exam-blank",
                count = count,
                numbers = numbers,
                rest = question
            ),
            AnswerGap::Unreadable => msg!(
                "exam-unreadable",
                count = count,
                numbers = numbers,
                rest = question
            ),
        };
    }
    confirm(question, Action::FinishExam)
}

/// Ends the latest exam, and has it marked from its drafts, which must be up to date.
pub fn finish(services: &mut Services) {
    let Some(exam) = &mut services.settings_mut().exam else {
        return;
    };
    exam.is_over = true;
    let exam = exam.clone();
    let answers = answers(&exam, services);
    services.jobs.request(Job::MarkExam(answers));
}

/// Each question that the course still has, with its draft.
fn answers(exam: &Exam, services: &mut Services) -> Vec<(Exercise, Option<String>)> {
    let mut answers = Vec::new();
    for (question, key) in exam.questions.iter().enumerate() {
        let draft = services
            .autosave
            .draft(&Location::Question(exam.number, question));
        if let Some(listed) = services.course.admit(key).by_key(key) {
            answers.push((
                Exercise::clone(listed.exercise),
                draft.map(|draft| draft.text),
            ));
        }
    }
    answers
}

/// Counts down an exam's time, but only while a question is on the screen.
#[derive(Default)]
pub struct ExamClock {
    /// When the clock next loses a second.
    pub due: Option<Instant>,
}

impl ExamClock {
    pub fn start_or_stop(&mut self, shows_question: bool, services: &Services) {
        let exam = services.autosave.settings.open_exam();
        if shows_question && exam.is_some_and(|exam| exam.seconds_left.is_some()) {
            self.due.get_or_insert(services.now + SECOND);
        } else {
            self.due = None;
        }
    }

    pub fn on_timer(&mut self, services: &mut Services) -> Option<Action> {
        let due = self.due.filter(|due| *due <= services.now)?;
        // After the computer has slept, the clock goes on from where it was.
        self.due = Some((due + SECOND).max(services.now));
        let left = services
            .autosave
            .settings
            .exam
            .as_mut()?
            .seconds_left
            .as_mut()?;
        *left = left.saturating_sub(1);
        if *left == 0 {
            return Some(Action::FinishExam);
        }
        if left.is_multiple_of(CLOCK_SAVES) {
            services.autosave.save_soon(services.now);
        }
        None
    }
}
