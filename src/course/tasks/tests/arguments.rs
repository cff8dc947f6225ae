//! The tasks `order` and `flaw`.

use itertools::Itertools;

use super::*;
use crate::course::packs::check_task::check_task;
use crate::course::{Pack, Task};

/// Two lemmas that rest on one definition, and a conclusion that rests on both.
const DIAMOND: &str = r#"Order(
    steps: [
        (id: "top", text: (en: "top")),
        (id: "left", needs: ["top"], text: (en: "left")),
        (id: "right", needs: ["top"], text: (en: "right")),
        (needs: ["left", "right"], text: (en: "end")),
    ],
    wrong: [(text: (en: "false"), why: (en: "It is not so."))],
)"#;
const STAR: &str = r#"Flaw(
    lines: [(en: "one"), (en: "two"), (en: "three")],
    bad: 2,
    why: (en: "They mix."),
    counterexample: (
        alphabet: "a b",
        inside: (name: (en: "the left"), language: "regex\n(a+b)(a+b)*"),
        outside: (name: (en: "the right"), language: "{ a^n | n >= 0 } U { b^n | n >= 0 }"),
        word: "ab",
    ),
)"#;

/// The answer that has the lines with these texts.
fn letters(task: &str, texts: &[&str]) -> String {
    let task: Task = ron_file::parse(task).unwrap();
    let listed = task.details().iter().map(ToString::to_string).collect_vec();
    let letter = |text: &&str| &listed.iter().find(|line| line.ends_with(text)).unwrap()[..1];
    texts.iter().map(letter).join(" ")
}

#[test]
fn of_all_orders_just_those_that_respect_the_grounds_pass() {
    let sheet = paper(DIAMOND, "");
    let mut passing = Vec::new();
    for length in 1..=5 {
        for texts in ["top", "left", "right", "end", "false"]
            .into_iter()
            .permutations(length)
        {
            if sheet.grade(&letters(DIAMOND, &texts)).unwrap().is_pass() {
                passing.push(texts.join(" "));
            }
        }
    }
    assert_eq!(passing, ["top left right end", "top right left end"]);
}

#[test]
fn the_first_line_that_lacks_its_ground_is_named() {
    let answer = |texts: &str| letters(DIAMOND, &texts.split(' ').collect_vec());
    let whole = answer("top left right end");
    let early = format!(
        "Line 3 of your proof, {}), comes too early: it rests on {})",
        answer("end"),
        answer("right")
    );
    paper(DIAMOND, "")
        .passes(&[
            &whole.replace(' ', ""),
            &whole.to_uppercase().replace(' ', ", "),
        ])
        .fails(&answer("top left end right false"), &early)
        .fails(&answer("top left end"), "lacks its ground")
        .fails(&answer("top false"), "It is not so.")
        .fails(&answer("top left right"), "not reached its conclusion")
        .refuses("a b\nc a", 2, "twice")
        .refuses("a f", 1, "not one of");
}

#[test]
fn a_task_that_is_no_proof_is_refused() {
    for (task, old, new) in [
        (DIAMOND, r#"["left", "right"]"#, r#"["left"]"#),
        (DIAMOND, r#"id: "top","#, r#"id: "top", needs: ["left"],"#),
        (DIAMOND, r#"id: "right""#, r#"id: "left""#),
        (STAR, "bad: 2", "bad: 4"),
        (STAR, r#"word: "ab""#, r#"word: "aa""#),
    ] {
        let check = |text: &str| {
            let exercise = Exercise {
                task: ron_file::parse(text).unwrap(),
                ..Exercise::default()
            };
            check_task(&exercise, &[Lang::En])
        };
        assert!(check(task).is_ok());
        assert!(check(&task.replace(old, new)).is_err(), "{new}");
    }
}

#[test]
fn a_flaw_needs_its_line_and_any_word_that_refutes_it() {
    paper(STAR, "")
        .passes(&[
            "line: 2\ncounterexample: bba",
            "linha 2\nw = ba",
            "(2)\n'ab'.",
        ])
        .fails("line: 1\ncounterexample: ab", "Line 1 is sound")
        .fails("line: 3\ncounterexample: ab", "before it")
        .fails("line: 2", "missing")
        .fails("line: 2\ncounterexample: eps", "not in the left")
        .fails("line: 2\ncounterexample: bb", "it is in the right")
        .refuses("line: 4", 1, "from 1 to 3")
        .refuses("line: 1 2 3", 1, "one line")
        .refuses("line: 1\ncounterexample: c", 2, "alphabet");
}

#[test]
fn no_built_in_proof_is_shown_in_an_order_that_helps() {
    for listed in Course::new(None).listed() {
        let Task::Order(order) = &listed.exercise.task else {
            continue;
        };
        let solution = listed.exercise.solution(Lang::En).unwrap();
        let letters = solution
            .lines()
            .map(|line| line.as_bytes()[0])
            .collect_vec();
        assert_eq!(letters.len(), order.steps.len());
        assert!(!letters.is_sorted() && !letters.iter().rev().is_sorted());
        assert!(letters[0] != b'a', "{solution}");
    }
}

#[test]
fn the_students_copy_has_the_same_letters_and_no_key() {
    let folder = tempfile::tempdir().unwrap();
    let write = |root: &str, path: &std::path::Path, text: &str| {
        let path = folder.path().join(root).join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    };
    write(
        "own",
        "pack.ron".as_ref(),
        r#"Pack(format: 2, id: "c", languages: [En])"#,
    );
    write(
        "own",
        "1/chapter.ron".as_ref(),
        r#"Chapter(title: (en: "c"))"#,
    );
    for (id, task) in [("a", DIAMOND), ("b", STAR)] {
        let text = format!(
            r#"Exercise(id: "{id}", title: (en: "t"), statement: (en: "s"), task: {task})"#
        );
        write("own", format!("1/{id}.ron").as_ref(), &text);
    }
    let own = Pack::load(&folder.path().join("own"));
    for (path, text) in own.students_copy().files {
        for secret in [
            "needs",
            "wrong",
            "It is not so",
            "bad",
            "They mix",
            "regex",
            "ab\"",
        ] {
            assert!(!text.contains(secret), "{text}");
        }
        write("copy", &path, &text);
    }
    let copy = Pack::load(&folder.path().join("copy"));
    assert_eq!(copy.exercises().count(), 2);
    for (own, copy) in own.exercises().zip(copy.exercises()) {
        assert_eq!(own.task.details(), copy.task.details());
        assert_eq!(own.starter(Lang::En).trim(), copy.starter(Lang::En).trim());
        let solution = own.solution(Lang::En).unwrap();
        let grade = Grader::new(copy)
            .unwrap()
            .grade(&solution, &mut Budget::default());
        assert_eq!(grade.unwrap().status, GradeStatus::Undecided);
    }
}
