//! `fita lesson`, `fita glossary`, and the checks of a teacher's lessons.

use std::fs;

use serde_json::json;

use super::{Fita, text};

const OPTIONS: &str = r#"(text: (en: "yes"), why: (en: "It has two.")),
    (text: (en: "no"), right: true, why: (en: "Two is even."))"#;

/// Writes the pack `class`, whose lesson `mine` has these further fields.
fn with_lesson(format: u32, fields: &str) -> Fita {
    let fita = Fita::new();
    let pack = fita.home.path().join("class");
    fs::create_dir_all(pack.join("01-a")).expect("a folder");
    let header = format!(r#"Pack(format: {format}, id: "class", languages: [En])"#);
    let lesson = format!(
        r#"[Lesson(id: "mine", title: (en: "Odd"), idea: (en: "Flip."), definition: (en: "Count."),
            example: (text: (en: "Two states."), word: "aaa",
                machine: "dfa\nstart: e\naccept: o\ne, a -> o\no, a -> e"),
            {fields})]"#
    );
    for (name, contents) in [
        ("pack.ron", header.as_str()),
        ("01-a/chapter.ron", r#"Chapter(title: (en: "A"))"#),
        ("01-a/lessons.ron", lesson.as_str()),
    ] {
        fs::write(pack.join(name), contents).expect("a file");
    }
    fita
}

/// The exit code, and all that is printed.
fn said(fita: &Fita, args: &str) -> (Option<i32>, String) {
    let args: Vec<&str> = args.split(' ').chain(["--lang", "en"]).collect();
    let output = fita.call(&args);
    let printed = [output.stdout, output.stderr].concat();
    (
        output.status.code(),
        String::from_utf8_lossy(&printed).into_owned(),
    )
}

#[test]
fn a_lesson_of_format_1_needs_nothing_new() {
    let fita = with_lesson(1, "");
    let (code, report) = said(&fita, "pack check class");
    assert!(code == Some(0) && !report.contains("format"), "{report}");
    let (_, page) = said(&fita, "--pack class lesson mine");
    assert!(page.contains("Two states.\n\n    dfa\n"), "{page}");

    let (_, report) = said(
        &with_lesson(1, "pictures: [(show: Table)]"),
        "pack check class",
    );
    assert!(report.contains("format: 2"), "{report}");
}

#[test]
fn pictures_are_drawn_from_the_example_or_from_what_they_name() {
    let fita = with_lesson(
        2,
        r#"pictures: [
            (show: Words(3)),
            (show: Trace, of: "grammar\nS -> aSb | c", word: "acb"),
            (show: Work("intersection"), with: "regex\naa*", caption: (en: "Both:")),
        ]"#,
    );
    assert_eq!(said(&fita, "pack check class").0, Some(0));
    let lesson = &fita.json(&["--pack", "class", "--lang", "en", "lesson", "mine"])[0];
    let pictures = &lesson["pictures"];
    assert_eq!(
        pictures[0]["lines"],
        json!([
            "length 0: (none)",
            "length 1: a",
            "length 2: (none)",
            "length 3: aaa"
        ])
    );
    assert_eq!(pictures[1]["lines"][0], "S ⇒ aSb ⇒ acb");
    assert_eq!(pictures[2]["caption"], "Both:");
    let (_, steps) = said(&fita, "--pack class lesson mine --steps");
    assert!(steps.contains("Product construction"), "{steps}");
}

#[test]
fn pack_check_names_each_fault_of_a_lesson() {
    let one_option = r#"questions: [(ask: (en: "?"), options: [(text: (en: "a"), right: true, why: (en: "b"))])]"#;
    let two_right = format!(
        r#"questions: [(ask: (en: "?"), options: [{}])]"#,
        OPTIONS.replacen("why", "right: true, why", 1)
    );
    for (fields, cause) in [
        ("pictures: [(show: Table), (show: Tree)]", "Picture 2"),
        (r#"pictures: [(show: Work("cky"))]"#, "cyk"),
        (r#"pictures: [(show: Work("minimal"), stage: 0)]"#, "stage"),
        (r#"pictures: [(show: Diagram, of: "dfa\nq ->")]"#, "`of`"),
        (r#"pictures: [(show: Trace, word: "a^100")]"#, "too large"),
        ("pictures: [(show: Words(1000000))]", "too large"),
        (
            r#"pictures: [(show: Reduction(en: "reduction\nfrom: clicke\nto: sat"))]"#,
            "clique",
        ),
        (
            r#"theorems: [(statement: (en: "a"), proof: (pt: "b"))]"#,
            "`en`",
        ),
        (one_option, "Question 1"),
        (two_right.as_str(), "Question 1"),
    ] {
        let (code, report) = said(&with_lesson(2, fields), "pack check class");
        assert!(
            code != Some(0) && report.contains(cause) && report.contains("lessons.ron:1:"),
            "{fields}: {report}"
        );
    }
}

#[test]
fn a_question_keeps_its_reasons_until_it_is_answered() {
    let fita = with_lesson(
        2,
        &format!(r#"questions: [(ask: (en: "Is aa in?"), options: [{OPTIONS}])]"#),
    );
    let (_, page) = said(&fita, "--pack class lesson mine");
    assert!(page.contains("[2] no") && !page.contains("even"), "{page}");
    for (answer, exit, told) in [
        ("2", 0, "Right. Two is even."),
        ("1", 1, "Wrong. It has two."),
        ("0", 2, "from 1 to 2"),
        ("2,1", 2, "one question"),
    ] {
        let (code, reply) = said(
            &fita,
            &format!("--pack class lesson mine --answer {answer}"),
        );
        assert!(code == Some(exit) && reply.contains(told), "{reply}");
    }
}

#[test]
fn the_glossary_puts_the_term_that_is_meant_first() {
    let fita = Fita::new();
    for (search, meant) in [
        ("recognizable", "recursively enumerable"),
        ("decider", "decider"),
        ("myhill nerode", "Myhill–Nerode"),
        ("Myhill-Nerode", "Myhill–Nerode"),
        ("clique", "clique"),
        ("ADP", "pushdown automaton"),
        ("ap", "pushdown automaton"),
        ("ER", "regular expression"),
        ("ALL", "linear bounded"),
        ("NP", "nondeterministic polynomial"),
        ("arvore de analise sintatica", "parse tree"),
        ("ε-fechamento", "ε-closure"),
        ("epsilon fechamento", "ε-closure"),
        ("bombagem", "pumping"),
        ("casa de pombo", "pigeonhole"),
        ("estéril", "non-generating"),
        ("regras encadeadas", "unit rule"),
        ("contextfree grammar", "context-free grammar"),
        ("push-down automaton", "pushdown automaton"),
        ("subrotina", "subroutine"),
    ] {
        let found = fita.json(&["glossary", search]);
        let first = text(&found[0], "en");
        assert!(first.starts_with(meant), "{search} gives {first}");
    }
    assert_eq!(said(&fita, "glossary zzz").0, Some(1));
}

#[test]
fn a_lesson_of_format_2_can_be_answered_in_a_published_pack() {
    const PACK: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/pack-2-lessons");
    let fita = Fita::new();
    assert!(
        fita.call(&["pack", "publish", PACK, "copy"])
            .status
            .success()
    );
    let (_, page) = said(&fita, "--pack copy lesson parity");
    assert!(page.contains("Proof. It would treat"), "{page}");
    let (code, reply) = said(&fita, "--pack copy lesson parity --answer 1");
    assert!(
        code == Some(0) && reply.contains("The start accepts."),
        "{reply}"
    );
}
