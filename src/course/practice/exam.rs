//! A mock exam: choosing its chapters, marking it, and what to do about a miss.

use itertools::Itertools;

use crate::course::generators::{Problem, TOPICS, Topic};
use crate::course::{Course, Exercise, Grader, Task};
use crate::engine::{Budget, Kind};
use crate::formats::read;
use crate::formats::text::folded;
use crate::i18n::{Message, msg};

/// Reads a list such as `1-5, 7` or `1 to 5 and 7`. An empty one is every chapter.
pub fn read_chapters(text: &str, course: &Course) -> Result<Vec<usize>, Message> {
    let known = course
        .listed()
        .filter_map(|listed| listed.chapter.number())
        .sorted()
        .dedup()
        .collect_vec();
    let range = |item: &str| {
        let (first, last) = item.split_once(['-', '–']).unwrap_or((item, item));
        let [first, last] = [first, last].map(|number| {
            number
                .trim()
                .parse::<usize>()
                .ok()
                .filter(|number| known.contains(number))
        });
        Some(first?..=last?).filter(|range| !range.is_empty())
    };
    let mut text = folded(text).split_whitespace().join(" ");
    for through in [" - ", " – ", " to ", " through ", " a ", " ao ", " ate "] {
        text = text.replace(through, "-");
    }
    let ranges: Option<Vec<_>> = text
        .split([',', ';', ' '])
        .filter(|item| !["", "and", "e"].contains(item))
        .map(range)
        .collect();
    let ranges = ranges.ok_or_else(|| {
        msg!(
            "exam-bad-chapters",
            last = known.last().copied().unwrap_or(0)
        )
    })?;
    Ok(known
        .iter()
        .copied()
        .filter(|number| ranges.is_empty() || ranges.iter().any(|range| range.contains(number)))
        .collect())
}

/// The topic that best makes up for a missed question: its own, one like it, one that builds the same
/// kind of machine, or else the nearest of its lesson or chapter.
pub fn remedy_topic(course: &Course, exercise: &Exercise) -> Option<&'static Topic> {
    if let Some(problem) = Problem::of_id(exercise.id.as_str()) {
        return Some(problem.topic);
    }
    let chapter = course.find(exercise.id.as_str()).ok()?.chapter.number();
    let mut topics = Topic::of_exercise(exercise);
    if !topics.iter().any(|topic| is_like(topic, exercise))
        && let Some(topic) = topic_that_builds(exercise)
    {
        return Some(topic);
    }
    if topics.is_empty() {
        topics.extend(TOPICS.iter().filter(|topic| Some(topic.chapter) == chapter));
    }
    let distance = |topic: &&Topic| {
        (
            topic.style != exercise.task.style(),
            Some(topic.chapter) != chapter,
            // The game is no practice in writing a proof.
            topic.code == "pumping" && matches!(exercise.task, Task::Prove(_)),
        )
    };
    topics.into_iter().min_by_key(distance)
}

/// Whether a topic is an exercise's own, or has both its lesson and its style.
pub fn is_like(topic: &Topic, exercise: &Exercise) -> bool {
    let lesson = exercise.lesson.as_deref().unwrap_or_default();
    Problem::of_id(exercise.id.as_str()).is_some()
        || topic.lessons.contains(&lesson) && topic.style == exercise.task.style()
}

fn topic_that_builds(exercise: &Exercise) -> Option<&'static Topic> {
    Topic::named(match (&exercise.task, exercise.task.kind()?) {
        (Task::Convert(_), _) => return None,
        (Task::Repair(_), Kind::Dfa) => "dfa-repair",
        (_, Kind::Dfa) => "dfa",
        (_, Kind::Nfa) => "regex-to-nfa",
        (_, Kind::Grammar) => "grammar",
        (_, Kind::Pda) => "pda",
        (_, Kind::Tm) => "tm",
        _ => return None,
    })
}

/// A generated problem goes by its topic, without its level and number.
pub fn question_title(exercise: &Exercise) -> Message {
    Problem::of_id(exercise.id.as_str())
        .map_or_else(|| exercise.title.message(), |problem| problem.topic.title())
}

/// An untouched starter counts as no answer.
pub fn answer_given<'a>(exercise: &Exercise, draft: Option<&'a str>) -> Option<&'a str> {
    draft.filter(|text| !exercise.is_unanswered(text))
}

/// Why an answer would score nothing before it is even compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnswerGap {
    Blank,
    Unreadable,
}

/// It tells nothing of whether the answer is right.
pub fn gap(exercise: &Exercise, draft: Option<&str>, budget: &mut Budget) -> Option<AnswerGap> {
    let Some(answer) = answer_given(exercise, draft) else {
        return Some(AnswerGap::Blank);
    };
    let is_unreadable = match exercise.task.kind() {
        Some(_) => read(answer, &exercise.task.context()).description.is_none(),
        None => Grader::new(exercise).ok()?.grade(answer, budget).is_err(),
    };
    is_unreadable.then_some(AnswerGap::Unreadable)
}

pub struct Marked {
    pub answer: Option<String>,
    pub score: f64,
    pub sign: char,
    pub feedback: Vec<Message>,
}

pub fn mark(exercise: &Exercise, draft: Option<&str>, budget: &mut Budget) -> Marked {
    let answer = answer_given(exercise, draft);
    let nothing = |why: Message| Marked {
        answer: answer.map(str::to_owned),
        score: 0.0,
        sign: '✗',
        feedback: vec![why],
    };
    let Some(answer) = answer else {
        return nothing(msg!("exam-unanswered"));
    };
    let graded = Grader::new(exercise)
        .map_err(Message::from)
        .and_then(|grader| {
            grader
                .grade(answer, budget)
                .map_err(|error| error.at_line())
        });
    let grade = match graded {
        Ok(grade) => grade,
        Err(why) => return nothing(why),
    };
    let mut feedback = grade.feedback_with_score();
    let is_explained = feedback.iter().any(|said| said.id().starts_with("score-"));
    if !grade.is_pass() && grade.score() > 0.0 && !is_explained {
        feedback.push(match exercise.task.kind() {
            Some(_) => msg!("exam-partial-machine"),
            None => msg!("exam-partial-sheet"),
        });
    }
    Marked {
        answer: Some(answer.to_owned()),
        score: grade.score(),
        sign: grade.status.sign(),
        feedback,
    }
}

/// The mark out of 10, in tenths, and its letter.
pub fn total(scores: &[f64]) -> (u32, char) {
    let tenths = (100.0 * scores.iter().sum::<f64>() / scores.len().max(1) as f64 + 1e-9) as u32;
    let letter = match tenths {
        85.. => 'A',
        70.. => 'B',
        50.. => 'C',
        _ => 'D',
    };
    (tenths, letter)
}
