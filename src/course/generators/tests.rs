use std::hash::Hasher;

use itertools::{Itertools, iproduct};

use super::*;
use crate::course::packs::check_task::check_task;
use crate::i18n::Lang;

fn problems(seeds: std::ops::Range<u32>) -> impl Iterator<Item = Problem> {
    iproduct!(TOPICS, LEVELS, seeds).map(|(topic, level, seed)| Problem { topic, level, seed })
}

/// `benches/practice.rs` does the same for 200 seeds.
#[test]
fn the_model_answer_passes_and_the_starter_fails() {
    for problem in problems(1..3) {
        assert!(Problem::of_id(&problem.id()) == Some(problem));
        let exercise = problem.exercise();
        assert_eq!(
            exercise.task.style(),
            problem.topic.style,
            "{}",
            problem.id()
        );
        if let Err(broken) = check_task(&exercise, &Lang::ALL) {
            panic!("{}: {}", problem.id(), broken.cause);
        }
    }
}

#[test]
fn only_a_problems_own_spelling_is_its_id() {
    for id in [
        "practice-dfa-4-1",
        "practice-dfa-1-01",
        "practice-dfa-1-+1",
        "practice-nope-1-1",
        "practice-dfa-1",
    ] {
        assert!(Problem::of_id(id).is_none(), "{id}");
    }
}

/// An id means the same problem in every release, so this snapshot may gain lines but none may change.
#[test]
fn generators_never_change() {
    let of_topics = problems(1..21).chunk_by(|problem| problem.topic.code);
    let lines = of_topics.into_iter().map(|(code, problems)| {
        let mut hasher = fnv::FnvHasher::default();
        for exercise in problems.map(Problem::exercise) {
            // A rewording of the statement leaves the problem as it is.
            let starter = exercise.starter.as_ref().map(|text| text.prose(Lang::En));
            let quoted = format!("{:?} {starter:?} {:?}", exercise.task, exercise.solution);
            let literals = quoted.split('"').skip(1).step_by(2).join("\n");
            hasher.write(literals.as_bytes());
            hasher.write(&quoted.bytes().filter(u8::is_ascii_digit).collect_vec());
        }
        format!("{code} {:016x}", hasher.finish())
    });
    insta::assert_snapshot!(lines.collect_vec().join("\n"));
}
