//! Bad input gets its place and its cause, and is never read as something else.

use super::*;
use crate::formats::Severity;
use crate::formats::language::is_set_notation;

/// The text, the part at which the diagnostic starts, and a phrase of its message.
const FAULTS: &[(&str, &str, &str)] = &[
    ("{ a^n b^m | n > k }", "k", "in no power"),
    (
        "{ w ∈ {a,b}* | w contains aa but not bb or aba }",
        "aba",
        "two readings",
    ),
    (
        "{ w ∈ {a,b}* | w contains aa and bb or aba }",
        "or",
        "two readings",
    ),
    (
        "{ w ∈ {a,b}* | w contains aa, bb or aba and |w| > 3 }",
        "",
        "two readings",
    ),
    ("{ a^n | n is not prime or even }", "even", "two readings"),
    ("{ a^n b^m | n = 0 ou 1 e m = 1 }", "", "does not guess"),
    (
        "{ w ∈ {0,1}* | 01 é prefixo de w e não contém 11 }",
        "",
        "does not guess",
    ),
    ("{ a^n b^m | n ≥ 0 m > 1 }", ">", "comma"),
    (
        r"\{ w\overline{w} \mid w \in \{0,1\}^* \}",
        "\\overline",
        "only of a set",
    ),
    ("{ w ∈ {0,1}* | w_1 = 0 }", "w_1", "not a part of the word"),
    ("{ a^n | n = 1,000 }", "", "does not guess"),
    ("{ a^n | n ∈ {1–3} }", "", "other range"),
    ("{ a^n | not n = 2k }", "k", "in no power"),
    (
        "{ x | x ∈ {a,b}*, y ∈ {a}*, x contains y }",
        "y ∈",
        "not a part of the word",
    ),
    ("{ (x, y) | x, y ∈ {a,b}* }", ", y)", "set of pairs"),
    ("{ a^n b^n+1 | n ≥ 0 }", "+", "use braces"),
    ("{ a^n^2 | n ≥ 0 }", "^2", "two readings"),
    ("{ a^? | n ≥ 0 }", "?", "power is not understood"),
    ("{ ab, aabb, ... }", "...", "how a list goes on"),
    ("{ a^n b^n | n ≥ 0", "", "ends before its `}`"),
    ("{ w w^R }", "w", "needs an alphabet"),
    (
        "{ w ∈ {a,b}* | w has an even number of blocks }",
        "",
        "does not guess",
    ),
    (
        "{ w ∈ {0,1}* | w contains at least two consecutive 1s }",
        "",
        "does not guess",
    ),
    ("{ w ∈ {0,1}* | w has two 1s }", "", "does not guess"),
    (
        "{ w ∈ {0,1}* | w has exactly two 11s }",
        "",
        "does not guess",
    ),
    (
        "{ w ∈ {a,b}* | w has an even number of a's and b's }",
        "",
        "does not guess",
    ),
    (
        "{ w ∈ {0,1}* | w does not have exactly two 0s or at least one 1 }",
        "",
        "does not guess",
    ),
    (
        "{ a^i b^j | if i = 1 then j = 2 and j > 0 }",
        "and",
        "two readings",
    ),
    (
        "{ a^i b^j | if i = 1, j = 2 }",
        "j = 2",
        "`then` should come",
    ),
    ("{ a^n | n = 1, 2, 4, ... }", "...", "equal steps"),
    ("{ a^n | n = 1, 3, ... }", "...", "equal steps"),
    ("{ a^n | n = 1, 3, ..., 8 }", "...", "equal steps"),
    (
        "{ all strings with equally many a and b }",
        "all",
        "does not guess",
    ),
    ("language\nstrings that end in zero", "", "does not guess"),
    ("{ w ∈ {a,b}* | w contains c }", "c }", "no set or pattern"),
    ("alphabet: a b\n{ a^n c^n }", "c^n", "not in the alphabet"),
    (
        "{ w ∈ {0,1}* | w does not contain 00 or 11 }",
        "",
        "two readings",
    ),
    ("{ x y | x, y ∈ {a,b}*, x < y }", "y }", "compare lengths"),
    ("{ a^n | for all k, n ≠ 2k }", "for all", "for all"),
    ("{ a^n } ∪ B", "B", "No set is named"),
    ("{ a^n }^n", "n", "After a set"),
    ("{ (a^n b)* }", "*", "star cannot stand"),
    ("{ a^99999999999 }", "9", "over the limit"),
    (
        r"language
\{ a^n \mid n \approx 3 \}",
        r"\approx",
        "LaTeX command",
    ),
    ("language", "l", "no set here"),
];

#[test]
fn each_fault_is_named_where_it_is() {
    let mut wrong = Vec::new();
    for &(text, place, phrase) in FAULTS {
        let reading = read(text, &Context::default());
        let said = reading.diagnostics.first().map(|error| {
            let line = text
                .lines()
                .nth(error.span.line as usize)
                .unwrap_or_default();
            let rest: String = line.chars().skip(error.span.start as usize).collect();
            (rest, error.message.say(Lang::En))
        });
        let is_right = said
            .as_ref()
            .is_some_and(|said| said.0.starts_with(place) && said.1.contains(phrase));
        if reading.description.is_some() || !is_right {
            wrong.push(format!("{text}: {said:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_second_reading_gets_a_warning() {
    for text in [
        "{ w | w contains 01 }",
        "{ a^i b^j | i = j mod 3 }",
        "{ a^i b^j c^k | 1 ≤ i, j ≤ k }",
        "{ '01', 1 }",
        "{ a^i b^j c^k | i = j, j = k or i = k }",
        "{ a^i b^j c^k | i, j, k ≥ 1 and i = j or j = k }",
        "{ a^n b^m | n = m or n = 2m but n ≠ 0 }",
        "{ w ∈ Σ* | w ends with 1 }",
    ] {
        let reading = read(text, &Context::default());
        let severities: Vec<Severity> = reading.diagnostics.iter().map(|d| d.severity).collect();
        assert_eq!(severities, [Severity::Warning], "{text}");
    }
}

#[test]
fn a_comma_between_bounds_gets_a_note_whose_mend_parts_them() -> Result<(), Stop> {
    let text = "{ a^n b^m : 0 < n, m < 3 }";
    let said = read(text, &Context::default()).diagnostics;
    assert_eq!(said[0].message.id(), "set-shared-bounds");
    let parted = crate::formats::edit::mended(text, said[0].mend.as_ref().unwrap()).unwrap();
    check(text, &|word| ["ab", "aab", "abb", "aabb"].contains(&word))?;
    check(&parted, &|word| {
        word.starts_with('a') && ["", "b", "bb"].contains(&word.trim_start_matches('a'))
    })
}

#[test]
fn other_kinds_are_not_taken_for_sets() {
    let texts = [
        "S -> aSb | ε",
        "P = {S -> aS}",
        "Q = {p, q}\nδ(p, a) = q",
        "regex\n{}",
        "dfa\nΣ = {a}\n a\n->*p p",
        "(a+b)*",
        "{q0} {q1}\nq0 q1",
        "",
    ];
    for text in texts {
        assert!(!is_set_notation(text, &Context::default()), "{text}");
    }
}

#[test]
fn the_limits_hold() {
    let doubled = (0..60).map(|i| format!("A{} = A{i} ∪ A{i}\n", i + 1));
    let texts = [
        format!("language\n{}{{a}}", "(".repeat(5000)),
        format!("{{ a^n | {}n = 1 }}", "(".repeat(3000)),
        format!("{{ a^{{{}n}} }}", "|2".repeat(3000)),
        format!("{{ a^n | n = {} }}", "1+".repeat(5000) + "1"),
        format!("{{ {} }}", "a^n ".repeat(3000)),
        format!("{{ w | {}w ∈ {{a}}* }}", "not ".repeat(3000)),
        "{ w | w ∈ ".repeat(30) + "{a}" + &" }".repeat(30),
        format!("A0 = {{a}}\n{}", doubled.collect::<String>()),
        format!("language\n{{ {} }}", "a".repeat(30_000)),
    ];
    for text in texts {
        assert!(
            read(&text, &Context::default()).description.is_none(),
            "{}",
            &text[..12]
        );
    }
}

#[test]
fn what_cannot_be_decided_is_unknown() -> Result<(), Stop> {
    let budget = &mut Budget::new(3_000_000, Default::default());
    let gaps = PreparedLanguage::new(
        &language("{ a^n | n = p - q, p is prime, q is prime }"),
        budget,
    )?;
    assert_eq!(gaps.contains(&[Symbol::new(0); 6], budget), Ok(true));
    assert_eq!(
        gaps.contains(&[Symbol::new(0); 7], budget),
        Err(Stop::OutOfWork)
    );
    Ok(())
}

#[test]
fn a_bare_verb_after_a_denial_is_refused_and_a_full_one_is_read() {
    let errors = |condition: &str| {
        let text = format!("{{ w ∈ {{a,b}}* | w does not {condition} }}");
        let reading = crate::formats::read(&text, &Default::default());
        let errors = reading.diagnostics.iter().filter(|said| said.is_error());
        errors
            .map(|error| error.message.id().to_owned())
            .collect::<Vec<_>>()
    };
    for shared in [
        "contain aa or end with b",
        "start with a and end with b",
        "contain aa, start with b, or end with b",
        "end with a or have even length",
    ] {
        assert_eq!(errors(shared), ["set-denied-list"], "{shared}");
    }
    for clear in ["contain aa and ends with b", "contain aa nor end with b"] {
        assert!(errors(clear).is_empty(), "{clear}");
    }
}
