//! What is said of faulty text, and where.

use super::*;
use crate::testing::arbitrary::cases;

/// Each diagnostic as `line:column id`, counting from 1.
fn said(text: &str) -> Vec<String> {
    let diagnostics = read(text, &Context::default()).diagnostics;
    diagnostics
        .iter()
        .map(|found| {
            format!(
                "{}:{} {}",
                found.span.line + 1,
                found.span.start + 1,
                found.message.id()
            )
        })
        .collect()
}

#[test]
fn every_error_of_a_file_is_reported_at_its_place() {
    let text = "dfa\nstrat: q0\naccept q1\nq0, 01 -> q1\nq0 0 -> q1\nq0, 0 ->\nq1, 0 -> q1\nq1, 0 -> q0\nq1, ε -> q0\nq1, 'a -> q0\nq1, 0, 1 -> q0";
    let expected = [
        "1:1 start-missing",
        "2:1 key-slip",
        "3:1 key-needs-colon",
        "4:5 symbol-too-long",
        "5:1 move-bad-left",
        "6:9 move-no-result",
        "8:1 dfa-two-moves",
        "9:1 dfa-epsilon-move",
        "10:5 quote-not-closed",
        "11:1 move-several-reads",
    ];
    assert_eq!(said(text), expected);
}

#[test]
fn a_misspelt_declaration_is_no_remark_but_a_title_is() {
    let read_with = |line: &str| {
        let text = format!("dfa\n{line}\nstart: q0\nq0, 0 -> odd\nodd, 0 -> q1\nq1, 0 -> q0");
        crate::formats::read(&text, &Context::default())
    };
    for slip in [
        "acept: q1",
        "acept:    q1",
        "acept: q0 q1 odd",
        "acept: q0, q1, odd  // the final ones",
    ] {
        let reading = read_with(slip);
        let ids = reading.diagnostics.iter().map(|said| said.message.id());
        assert_eq!(ids.collect::<Vec<_>>(), ["key-slip"], "{slip}");
        assert!(reading.description.is_none(), "{slip}");
    }
    for title in [
        "Name: Ana Maria da Silva",
        "Date: 3 May 2026",
        "Part: two of the homework",
        "Status: not yet finished",
    ] {
        assert!(read_with(title).description.is_some(), "{title}");
    }
}

#[test]
fn each_slip_gets_its_own_message() {
    let cases: &[(&str, &[&str])] = &[
        (
            "dfa\nstart: q0\naccept: q1\nq0 a q1\nq1 b q0",
            &["4:1 move-needs-arrow", "5:1 move-needs-arrow"],
        ),
        (
            "nfa\nstart: p\naccept: p\np, [0-9] -> p",
            &["4:4 range-with-dash"],
        ),
        (
            "nfa\nstart: p\naccept: p\np, & -> p",
            &["4:4 symbol-look-alike"],
        ),
        (
            "pda\nbottom: Z\nstart: p\np -> p: 0,Z/0Z 1,Z/1Z",
            &["4:17 pda-sign-in-push"],
        ),
        (
            "pda\nbottom: Z\nstart: p\naccept: p\np, a, Z -> p, e",
            &["5:15 symbol-look-alike"],
        ),
        (
            "tm\nblank: B\nstart: p\naccept: q\np, _ -> q, _, R",
            &["5:1 tm-stray-symbol"],
        ),
        (
            "grammar\nS -> 0A1 | 1\nA -> 2\nA1 -> x",
            &["2:6 rule-longest-name"],
        ),
        (
            "grammar\nS -> aSb / ε | a^2",
            &["2:6 rule-epsilon-among-signs", "2:16 rule-power"],
        ),
        ("regex\na U b", &["2:3 regex-not-an-operator"]),
        ("regex unix\nhttp://a", &["2:6 regex-comment-begins"]),
        ("", &["1:1 kind-empty"]),
        ("what is this", &["1:1 kind-missing"]),
        ("p, a -> q", &["1:1 start-missing"]),
        (
            "gramar\nS -> a |",
            &["1:1 kind-slip", "2:1 rule-empty-body"],
        ),
        ("pcp\na / b\nab", &["3:1 post-bad-pair"]),
        (
            "moore\nstart: p\noutput: p=a r=b\np, 0 -> q",
            &["3:1 moore-output-missing", "3:13 moore-bad-output"],
        ),
        (
            "mealy\nstart: p\np, 0 -> p, a\np, 0 -> p, b\np, ε -> p, a",
            &["4:1 move-not-unique", "5:1 move-must-read"],
        ),
        ("nfa\nstart: p q", &["2:10 start-several"]),
        (
            "nfa\nstates: p\nalphabet: a\nstart: p\np, b -> q",
            &["5:4 symbol-not-declared", "5:9 state-not-declared"],
        ),
        (
            "dfa\nstart: q0\naccept: Q1\nq0, a -> q1",
            &["3:9 state-stranger-slip"],
        ),
        ("dfa\n  0 1\n-> p p\n* q p q", &["3:1 table-row-length"]),
        (
            "dfa\nstart: p\naccept: p\np, 0\np, 1 -> p",
            &["4:1 move-needs-arrow"],
        ),
        (
            "pda\nstart: p\naccept: p\np, a, Z0 -> p, aZ0",
            &["4:7 pda-impossible-pop"],
        ),
        (
            "pda\nstart: p\naccept: p\np, a, Z -> p",
            &["4:12 move-bad-result"],
        ),
        ("pda\nstart: p\naccept-by: stack", &["3:12 key-bad-value"]),
        (
            "tm\nstart: p\naccept: q\np, B -> q, B, R",
            &["4:4 tm-blank-inferred"],
        ),
        (
            "tm\nstart: p\np, ε -> q, a, X",
            &["3:4 tm-epsilon", "3:15 tm-bad-direction"],
        ),
        (
            "tm\ntapes: 1000000000\nstart: p\np, a, _ -> q, a, a, R, R",
            &["2:1 key-bad-count"],
        ),
        (
            "tm\ntape: grid\nstart: p\np, a -> q, a, E",
            &["4:15 grid-bad-direction"],
        ),
        (
            "lba\nstart: p\naccept: q\np, > -> q, >, R",
            &["4:1 lba-crosses-marker"],
        ),
        (
            "counter\nstart: p\naccept: p\np, a, =0 -> p, -1",
            &["4:1 counter-blocked"],
        ),
        (
            "counter\nstart: p\np, a, <1 -> p, +",
            &["3:7 counter-bad-test"],
        ),
        ("tm\nstart: p\ncall: p=Go", &["3:9 call-unknown"]),
        (
            "tm\nstart: p\ncall: p=Go\nsub Go\nstart: s\ncall: s=Go\nend",
            &["4:1 sub-recursive"],
        ),
        (
            "pda\nstart: p\naccept: p\nbottom: Z\np, a, Z -> q, ε",
            &["1:1 pda-other-mode"],
        ),
        ("grammar\nS -> aB", &["2:7 variable-has-no-rule"]),
        ("grammar\nS -> Ab\nAb -> b", &["3:1 rule-head-of-two"]),
        ("grammar\nS -> a\n+ -> a", &["3:1 rule-head-no-variable"]),
        ("regex\n(0+1)+", &["2:6 regex-plus-is-union"]),
        (
            "regex\n*a)(b",
            &[
                "2:1 regex-nothing-to-repeat",
                "2:3 bracket-not-opened",
                "2:4 bracket-not-closed",
            ],
        ),
        ("regex\n0^21", &["2:2 power-two-readings"]),
        ("regex\na\nb", &["3:1 regex-second-line"]),
        ("regex unix\na b", &["2:2 regex-space-ignored"]),
        (
            "regex unix\n[z-a]a{3,2}\\q[",
            &[
                "2:1 range-backwards",
                "2:7 regex-bad-count",
                "2:12 regex-bad-escape",
                "2:14 bracket-not-closed",
            ],
        ),
    ];
    for (text, expected) in cases {
        assert_eq!(said(text), *expected, "{text}");
    }
}

#[test]
fn deep_nesting_needs_no_recursion() {
    let nested =
        |open: &str, close: &str| format!("{}a{}", open.repeat(200_000), close.repeat(200_000));
    let regex = description(&format!("regex\n{}", nested("(", ")*")));
    assert!(print(&regex, MoveNotation::Moves).len() > 200_000);
    assert_eq!(
        description(&format!("dfa\nstart: {}", nested("{", "}"))).state_count(),
        Some(1)
    );
}

/// Damaged examples either read, and then print, or have an error with a place in the text.
#[test]
fn damaged_files_never_panic() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/examples")).unwrap();
    let mut paths: Vec<_> = folder
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().unwrap() == "fita")
        .collect();
    paths.sort();
    let examples: Vec<String> = paths
        .iter()
        .map(|path| std::fs::read_to_string(path).unwrap())
        .collect();
    let noise: Vec<char> = "(){}[]<>,,||->→*'\":;=/\\^.ε∅δ \t\n01aSq\u{1b}\u{301}"
        .chars()
        .collect();
    for (seed, mut arbitrary) in cases(20_000) {
        let mut chars: Vec<char> = arbitrary.one_of(&examples).chars().collect();
        for _ in 0..=arbitrary.below(5) {
            let place = arbitrary.below(chars.len() + 1);
            let end = (place + arbitrary.below(3)).min(chars.len());
            chars.splice(
                place..end,
                (0..arbitrary.below(3)).map(|_| arbitrary.one_of(&noise)),
            );
        }
        let text: String = chars.into_iter().collect();
        let reading = read(&text, &Context::default());
        assert_eq!(
            reading.description.is_none(),
            reading.diagnostics.iter().any(|found| found.is_error()),
            "seed {seed}"
        );
        assert!(
            reading
                .diagnostics
                .iter()
                .all(|found| found.span.line as usize <= text.lines().count()),
            "seed {seed}"
        );
        for layout in [MoveNotation::Moves, MoveNotation::Table] {
            if let Some(original) = &reading.description {
                let printed = print(original, layout);
                assert_eq!(
                    facts(&description(&printed)),
                    facts(original),
                    "seed {seed}\n{text}\n{printed}"
                );
            }
        }
    }
}

#[test]
fn a_kind_line_alone_is_no_expression() {
    for kind in [crate::engine::Kind::Regex, crate::engine::Kind::UnixRegex] {
        let context = Context {
            kind: Some(kind),
            alphabet: None,
        };
        let is_read = |text| crate::formats::read(text, &context).description.is_some();
        assert!(!is_read("er\n// + é união\n") && !is_read("ER"));
        assert!(is_read("er\ner") && is_read("af"));
    }
}

#[test]
fn a_second_list_of_accepting_states_and_a_second_blank_are_remarked_on() {
    for (text, remark) in [
        (
            "dfa\nstart: p\naccept: q\nstart: p\naccept: r\np, 0 -> q\nq, 0 -> r",
            "`q` still accepts",
        ),
        (
            "dfa\nstart: p\naccept: q\np, 0 -> q\nq, 0 -> r\naccept: r",
            "`q` still accepts",
        ),
        (
            "tm\nblank: B\nstart: p\naccept: f\np, b -> p, B, R\np, β -> f, β, R",
            "`blank: β`",
        ),
    ] {
        let said = crate::formats::read(text, &Context::default()).diagnostics;
        let says = |found: &crate::formats::Diagnostic| found.message.to_string().contains(remark);
        assert!(said.iter().any(says), "{text}: {said:?}");
    }
}
