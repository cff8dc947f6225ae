use itertools::Itertools;
use oorandom::Rand32;

use super::advice::suggestions;
use super::blueprint::{PaperQuestion, candidates, draw};
use super::exam::remedy_topic;
use super::record::{Record, Records, Timestamp};
use super::strength::Strengths;
use super::{TOPICS, Topic};
use crate::course::question_style::QuestionStyle::{self, Construction, Proof, Theory};
use crate::course::{Course, Task};

const DAY: u64 = 86_400;
const START: u64 = 20_000 * DAY;

fn passed_on(day: u64) -> Record {
    Record {
        tried: true,
        passed: true,
        passed_at: Some(Timestamp(START + day * DAY)),
        ..Record::default()
    }
}

/// The keys that are suggested for one reason.
fn advised(course: &Course, records: &Records, day: u64, reason: &str) -> Vec<String> {
    let all = suggestions(course, records, Timestamp(START + day * DAY));
    let advised = all
        .into_iter()
        .filter(|suggestion| suggestion.why.id() == reason);
    advised.map(|suggestion| suggestion.key).collect()
}

#[test]
fn every_chapter_has_a_topic_and_every_topic_its_lessons() {
    let course = Course::new(None);
    assert!(TOPICS.iter().map(|topic| topic.chapter).dedup().eq(1..=14));
    for lesson in TOPICS.iter().flat_map(|topic| topic.lessons) {
        assert!(course.lesson(lesson).is_some(), "{lesson}");
    }
}

#[test]
fn the_courses_exercises_count_unless_they_were_looked_up() {
    let course = Course::new(None);
    let strength =
        |records: &Records, code| Strengths::new(&course, records).of(Topic::named(code).unwrap());
    let mut records = Records::from([("dfa-contains-01".to_owned(), passed_on(0))]);
    assert!(strength(&records, "dfa") > 0);
    assert_eq!(
        [strength(&records, "induction"), strength(&records, "cyk")],
        [0, 0]
    );
    records.values_mut().next().unwrap().solution_seen = true;
    assert_eq!(strength(&records, "dfa"), 0);
}

#[test]
fn the_weakest_topic_is_one_that_was_tried() {
    let course = Course::new(None);
    let mut records = Records::new();
    assert_eq!(advised(&course, &records, 0, "advice-weakest"), [""; 0]);
    for key in ["practice-cyk-1-1", "practice-pda-2-1", "practice-pda-2-2"] {
        records.insert(key.to_owned(), passed_on(0));
    }
    assert_eq!(
        advised(&course, &records, 0, "advice-weakest"),
        ["practice-cyk-1-2"]
    );
}

#[test]
fn a_topic_comes_back_at_growing_intervals() {
    let course = Course::new(None);
    let mut records = Records::from([("practice-cyk-1-1".to_owned(), passed_on(0))]);
    let mut reviews = Vec::new();
    for day in 0..180 {
        if let Some(key) = advised(&course, &records, day, "advice-due").pop() {
            records.insert(key, passed_on(day));
            reviews.push(day);
        }
        // Cramming on the day of a review does not put off the next.
        if day == 4 {
            records.insert("practice-cyk-1-99".to_owned(), passed_on(day));
        }
    }
    assert_eq!(reviews, [1, 4, 11, 25, 55, 115, 175]);

    let undated = Record {
        passed_at: None,
        ..passed_on(0)
    };
    let records = Records::from([("practice-cyk-1-1".to_owned(), undated)]);
    assert_eq!(advised(&course, &records, 0, "advice-due").len(), 1);
}

fn has(paper: &[PaperQuestion], style: QuestionStyle, chapters: &[usize]) -> bool {
    paper
        .iter()
        .any(|question| question.style == style && chapters.contains(&question.chapter))
}

#[test]
fn two_hundred_exams_follow_the_blueprint_and_the_clock() {
    let course = Course::new(None);
    let every = (1..=14).collect_vec();
    let mut of_whole_course = Vec::new();
    for seed in 0..200 {
        let mut random = Rand32::new(u64::from(seed) + 1000);
        let minutes = [10, 25, 45, 60, 100, 120, 180, 600][random.rand_range(0..8) as usize];
        let first = random.rand_range(1..15) as usize;
        let last = random.rand_range(first as u32..15) as usize;
        let chapters = if seed % 2 == 0 {
            &every[..]
        } else {
            &every[first - 1..last]
        };
        let paper = draw(&course, chapters, minutes, seed).unwrap();
        let case = format!(
            "seed {seed}: {:?}",
            paper.iter().map(|question| &question.key).collect_vec()
        );

        assert!(
            paper.iter().map(|question| &question.key).all_unique(),
            "{case}"
        );
        assert!(
            paper.is_sorted_by_key(|question| question.chapter),
            "{case}"
        );
        assert!(
            paper
                .iter()
                .all(|question| chapters.contains(&question.chapter)),
            "{case}"
        );
        let total: u32 = paper.iter().map(|question| question.minutes).sum();
        assert!(total <= minutes, "{case}");
        let all = candidates(&course, chapters, &mut Rand32::new(seed.into()));
        for other in &all {
            let is_asked = paper.iter().any(|question| question.key == other.key);
            assert!(
                is_asked || total + other.minutes > minutes,
                "{case}: {} fits",
                other.key
            );
        }
        if minutes == 10 {
            assert!(paper.len() <= 2, "{case}");
        }
        if minutes >= 45 {
            for style in [Construction, Proof, Theory] {
                assert_eq!(
                    has(&paper, style, chapters),
                    has(&all, style, chapters),
                    "{case}"
                );
            }
        }
        if minutes >= 100 && chapters == every {
            let pumps = |question: &PaperQuestion| {
                question.chapter == 5
                    && question
                        .lesson
                        .as_ref()
                        .is_some_and(|id| id.contains("pumping"))
            };
            assert!(paper.iter().any(pumps), "{case}");
            for chapters in [&[2, 3, 4][..], &[7, 9], &[11]] {
                assert!(has(&paper, Construction, chapters), "{case}");
            }
            assert!(
                has(&paper, Theory, &[13]) && has(&paper, Theory, &[14]),
                "{case}"
            );
            of_whole_course.extend(paper);
        }
    }
    // Chapters 1, 6 and 12 are three of fourteen, and none is core.
    let minor = of_whole_course
        .iter()
        .filter(|question| [1, 6, 12].contains(&question.chapter));
    assert!(10 * minor.count() < of_whole_course.len());
    assert!(
        of_whole_course
            .iter()
            .map(|question| &question.key)
            .unique()
            .count()
            > 300
    );
    assert_eq!(draw(&course, &every, 1, 0).err(), Some(4));
}

#[test]
fn an_exam_does_not_ask_for_a_machine_that_it_shows() {
    let course = Course::new(None);
    let pair = ["dfa-contains-01", "induction-contains-01"];
    let mut asked = Vec::new();
    for seed in 0..20 {
        let paper = draw(&course, &[2], 600, seed).unwrap();
        let keys = paper.into_iter().map(|question| question.key);
        let of_pair = keys.filter(|key| pair.contains(&key.as_str()));
        asked.push(of_pair.exactly_one().ok().unwrap());
    }
    assert_eq!(asked.iter().unique().count(), 2);
}

#[test]
fn every_exercise_leads_to_a_lesson_and_a_fresh_problem() {
    let course = Course::new(None);
    for listed in course.listed() {
        let has_both =
            listed.exercise.lesson.is_some() && remedy_topic(&course, listed.exercise).is_some();
        assert!(has_both, "{}", listed.key());
    }
}

#[test]
fn a_missed_reduction_leads_to_one_of_its_own_kind() {
    let course = Course::new(None);
    let mut remedies = Vec::new();
    for listed in course.listed() {
        if matches!(listed.exercise.task, Task::Reduce(_)) {
            let topic = remedy_topic(&course, listed.exercise).unwrap();
            remedies.push((listed.chapter.number().unwrap(), topic.code));
        }
    }
    remedies.dedup();
    assert_eq!(remedies, [(13, "undecidability"), (14, "reductions")]);
}

#[test]
fn a_missed_construction_leads_to_building_the_same_kind() {
    let course = Course::new(None);
    let remedy = |id| {
        remedy_topic(&course, course.find(id).unwrap().exercise)
            .unwrap()
            .code
    };
    assert_eq!(remedy("nfa-repair-leaky-union"), "regex-to-nfa");
    assert_ne!(remedy("closure-equal-counts"), "pumping");
}
