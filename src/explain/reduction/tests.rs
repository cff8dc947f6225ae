use itertools::Itertools;

use super::check::ReductionText;
use super::*;
use crate::engine::language::PreparedLanguage;
use crate::engine::reduction::polynomial::instances::{SearchEffort, smaller_instances};
use crate::engine::reduction::undecidability::cases::LanguageProperty;
use crate::engine::reduction::undecidability::program::{Circumstances, RunEnd};
use crate::engine::{Budget, Cancel, EveryWord, Word};
use crate::explain::proof::ProofStatus::{self, Fails, Holds, Unknown};
use crate::formats::Diagnostic;
use crate::formats::answers::lines::lines;
use crate::formats::proof::known_languages;
use crate::formats::reduction::ReductionEnd;
use crate::i18n::Lang;

fn reviewed(text: &str) -> Result<ReductionReview, Diagnostic> {
    review_reduction(
        &lines(text),
        None,
        SearchEffort::Usual,
        &mut Budget::default(),
    )
}

fn text_of(from: &str, to: &str, body: &str) -> String {
    format!("reduction\nfrom: {from}\nto: {to}\n{body}")
}

#[track_caller]
fn said(from: &str, to: &str, body: &str, status: ProofStatus) -> String {
    let review = reviewed(&text_of(from, to, body))
        .unwrap_or_else(|error| panic!("{body}: {}", error.message));
    let said = review.verdict.feedback.iter().join(" ");
    assert_eq!(review.verdict.status, status, "{body}: {said}");
    said
}

const ACCEPTS: &str = "run M on w\nif it accepts: accept\nreject";

#[test]
fn the_complement_graph_passes_in_each_spelling_and_is_only_tested() {
    for edges in [
        "{ {u, v} | u in V, v in V, u != v, {u, v} not in E }",
        "{ {u,v} : u, v ∈ V ∧ u ≠ v ∧ {u,v} ∉ E }.",
        "{ {u, v} | (u, v) in V x V - { (v, v) | v in V } } - E",
        "{ {u, v} | (u, v) in V × V, u < v } \\ E",
        "{ e in { {u, v} | u em V e v em V } | |e| = 2, não e em E }",
        "{ {u, v} | u in V, v in V - {u},\n  not ({u, v} in E or u = v) }",
    ] {
        let review = reviewed(&text_of(
            "independent set",
            "Clique",
            &format!("V′ = V\nE' = {edges}\nk' = 2k - k"),
        ));
        let verdict = review
            .unwrap_or_else(|error| panic!("{edges}: {}", error.message))
            .verdict;
        assert_eq!(
            (verdict.status, verdict.is_decided),
            (Holds, false),
            "{edges}"
        );
    }
}

#[test]
fn a_failure_is_a_smallest_instance_with_the_certificate_that_one_side_has() {
    let said = said("independent-set", "clique", "V' = V\nE' = E\nk' = k", Fails);
    assert_eq!(
        said,
        "The map turns a yes into a no. Instance: V = {a, b}; E = {}; k = 2. Yes: the independent set {a, b}. \
         Image: V' = {a, b}; E' = {}; k' = 2. No: no clique of size 2."
    );
}

#[test]
fn a_flaw_that_no_tiny_instance_has_is_found_and_made_small() {
    let text = text_of("clique", "clique", "V' = V\nE' = E\nk' = min(k, 4)");
    let failure = reviewed(&text).unwrap().failure.unwrap();
    assert_eq!((failure.points, failure.groups.len(), failure.k), (5, 6, 5));
    let Ok(ReductionText::Map(read)) = ReductionText::read(&lines(&text), None) else {
        panic!("a map");
    };
    for smaller in smaller_instances(&failure) {
        assert!(
            read.map
                .try_on(&smaller, &mut Budget::default())
                .unwrap()
                .unwrap()
                .agrees()
        );
    }
}

#[test]
fn an_image_that_is_no_instance_fails() {
    for (to, body, cause) in [
        (
            "clique",
            "V' = V\nE' = V x V\nk' = k",
            "an edge is a set of two",
        ),
        (
            "clique",
            "V' = V\nE' = { {0, v} | v in V }\nk' = k",
            "which V' lacks",
        ),
        ("clique", "V' = V\nE' = E\nk' = V", "must be a number"),
        ("3sat", "variables' = V\nclauses' = { {} }", "one to three"),
    ] {
        assert!(said("clique", to, body, Fails).contains(cause), "{body}");
    }
}

#[test]
fn an_image_that_grows_too_large_is_refused() {
    for body in [
        "V' = V x (1..600)\nE' = {}\nk' = 0",
        "A = 1..300\nV' = A x A x A\nE' = E\nk' = k",
        "A = 1..300\nV' = { a | a in A, b in A, c in A, d in A }\nE' = E\nk' = k",
    ] {
        assert!(
            said("clique", "clique", body, Unknown).contains("too large"),
            "{body}"
        );
    }
    let text = text_of("clique", "clique", "V' = V\nE' = E\nk' = k");
    let little = &mut Budget::new(5000, Cancel::default());
    let review = review_reduction(&lines(&text), None, SearchEffort::Usual, little).unwrap();
    assert_eq!(review.verdict.status, Unknown);
}

#[test]
fn an_error_has_its_place_and_its_cause() {
    for (body, id, place) in [
        ("V' = 1..k", "map-range-by-number", (3, 5)),
        (
            "n = k + 1\nV' = { j | i in {n}, j in 1..i }",
            "map-range-by-number",
            (4, 26),
        ),
        ("V' = { u | u != v, u in V }", "map-unbound", (3, 11)),
        ("V' = { u | u in V or v in V }", "map-unbound", (3, 7)),
        ("V' = { u | (u, v) in E }", "map-edge-as-tuple", (3, 11)),
        ("E' = V'\nV' = V", "map-defined-later", (3, 5)),
        ("V' = { u | u in V\nE' = E", "map-unclosed", (3, 17)),
        ("V = V", "map-given-part", (3, 0)),
        ("V' = 2^V", "map-no-powers", (3, 6)),
        ("V' = V\nE' = E\nk' = |k|", "map-not-a-set", (5, 6)),
        (
            "V' = V\nE' = E\nk' = k / |E|",
            "map-division-by-zero",
            (5, 5),
        ),
    ] {
        let error = reviewed(&text_of("clique", "clique", body))
            .err()
            .expect(body);
        assert_eq!(
            (error.message.id(), (error.span.line, error.span.start)),
            (id, place),
            "{body}"
        );
    }
    for (body, id, line) in [
        ("if it accepts: accept", "program-no-run", 3),
        ("run M on w\nif it loops: accept", "program-tests-loop", 4),
        ("run M on x\naccept", "program-other-word", 3),
        ("accept\nelse: reject", "program-stray-else", 4),
        ("run M on w\nif it accepts\n  accept", "program-no-colon", 4),
    ] {
        let error = reviewed(&text_of("halts", "L(M') is empty", body))
            .err()
            .expect(body);
        assert_eq!((error.message.id(), error.span.line), (id, line), "{body}");
    }
}

#[test]
fn the_wrong_direction_is_named() {
    let cover = "V' = V\nE' = E\nk' = |V| - k";
    for (from, to, body) in [
        (
            "vertex-cover",
            "independent-set",
            format!("claim: vertex cover is NP-complete\n{cover}"),
        ),
        ("L(M') is regular", "accepts", ACCEPTS.to_owned()),
        ("clique", "3sat", "V' = clauses".to_owned()),
    ] {
        assert!(said(from, to, &body, Fails).contains("direction"), "{body}");
    }
    said(
        "independent-set",
        "vertex-cover",
        &format!("claim: vertex cover is NP-hard\n{cover}"),
        Holds,
    );
}

#[test]
fn each_end_reads_back_in_both_languages() {
    let problems =
        crate::engine::reduction::problem::DecisionProblem::ALL.map(ReductionEnd::Problem);
    let others = "accepts;does not halt;loops;M rejects w;L(M') is not empty;L(M′) = Σ*;L(M') is infinite;\
        L(M') is not context-free;L(M') contains 01;L(M') does not contain eps;L(M') contains w;L(M') contains a word";
    let others = others
        .split(';')
        .map(|text| ReductionEnd::read(text).expect(text));
    for (end, lang) in problems
        .into_iter()
        .chain(others)
        .cartesian_product(Lang::ALL)
    {
        assert_eq!(ReductionEnd::read(&end.written(lang)), Ok(end));
    }
}

#[test]
fn the_textbooks_machines_are_proved() {
    for (from, to, body) in [
        (
            "accepts",
            "L(M') is not empty",
            "if x != w: reject\n  run M on x\naccept if it accepts",
        ),
        (
            "accepts",
            "L(M') contains w",
            "M'(x):\n1. run M on w\n2. if M accepts w, accept; otherwise, reject",
        ),
        (
            "halts",
            "L(M') contains a word",
            "run M on w for |x| steps\nif it halts then accept",
        ),
        (
            "does not accept",
            "L(M') is everything",
            "run M on w for |x| steps\nif it accepts:\n  loop\nelse:\n  accept",
        ),
        (
            "accepts",
            "L(M') is context-free",
            "if x in { ww | w in {0,1}* }: accept\nrun M on w\nif it accepts: accept",
        ),
        (
            "accepts",
            "L(M') is infinite",
            "run M on w\nif it accepts and |x| is even: accept",
        ),
        (
            "accepts",
            "L(M') is regular",
            "if x in { 0^n 1^n | n >= 1 }: accept\nrun M on w\nif it rejects: reject\nif x in L(0*1*): accept",
        ),
        (
            "para",
            "L(M') não é regular",
            "M'(x):\n  se x não em { a^n b^n | n >= 0 }: rejeite\n  execute M com w\n  aceite",
        ),
    ] {
        assert!(said(from, to, body, Holds).contains("is proved"), "{body}");
    }
}

#[test]
fn a_program_in_prose_means_what_its_steps_mean() {
    let on_w = "run M on w\nif it accepts: accept";
    let with_form = format!("if x in {{ 0^n 1^n }}: accept\n{on_w}");
    let only_w = format!("if x != w: reject\n{on_w}");
    for (prose, steps) in [
        (
            "M' = On input x: 1. Run M on w. 2. If M accepts w, accept.",
            on_w,
        ),
        (
            "On input x:\nIgnore x and run M on w, and then accept if it does.",
            on_w,
        ),
        (
            "N = \"Com a entrada x: ignore a entrada, rode M com w e aceite se e somente se M aceitar.\"",
            on_w,
        ),
        ("If x = w, run M on w. If M accepts, accept.", &only_w),
        (
            "If x = w, run M on w. If M accepts, reject. Otherwise, accept.",
            "if x != w: reject\nrun M on w\nif it rejects: accept",
        ),
        ("execute M com w\nse não aceitar: rejeite\naceite", on_w),
        (
            "1. If x = w, run M on w. If M accepts, accept. 2. Otherwise, reject.",
            &only_w,
        ),
        (
            "1. If x is not of the form 0^n1^n, run M on w. If M accepts, accept. 2. Otherwise, accept.",
            &with_form,
        ),
        (
            "If x = w, run M on w. Accept.",
            "if x != w: reject\nrun M on w\naccept",
        ),
        ("Run M on w. Accept if M accepts; reject otherwise.", on_w),
        (
            "Rode M com w. Se M rejeitar, rejeite. Aceite caso contrário.",
            on_w,
        ),
        (
            "Run M on w. If M rejects, reject; if M accepts, accept.",
            on_w,
        ),
        (
            "Run M on w. If M rejects, reject, and if M accepts, accept.",
            on_w,
        ),
        (
            "Run M on w for |x| steps. If M accepts within |x| steps, accept.",
            "run M on w for |x| steps\nif it accepts: accept",
        ),
        ("run M on w, then accept", "run M on w\naccept"),
        (
            "run M on w. accept iff M rejects. accept.",
            "run M on w\nif it rejects: accept",
        ),
        (
            "M₁ = “On input x:\n1. If x ≠ w, reject.\n2. If x = w, run M on w and accept if M does.”",
            &only_w,
        ),
        (
            "If x ≠ w, reject. Run M on w. If it accepts, accept.",
            &only_w,
        ),
        (
            "M2 = \"On input x:\n1. If x is of the form 0ⁿ1ⁿ, accept.\n\
             2. If x is not of this form, simulate M on w and accept if M accepts w.\"",
            &with_form,
        ),
        (
            "Se x não é da forma 0^n1^n, execute M com w e aceite se M aceitar. Senão, aceite.",
            &with_form,
        ),
    ] {
        let mut proofs = 0;
        let properties = [
            "is regular",
            "is not regular",
            "is not empty",
            "is everything",
            "contains w",
        ];
        for (from, to) in itertools::iproduct!(["accepts", "rejects", "halts"], properties) {
            let status = |body: &str| {
                let review = reviewed(&text_of(from, &format!("L(M') {to}"), body));
                review.expect(body).verdict.status
            };
            assert_eq!(status(prose), status(steps), "{from}, {to}: {prose}");
            proofs += usize::from(status(prose) == Holds);
        }
        assert!(proofs > 0, "{prose}");
    }
    for unclear in [
        "if x has the form uu, accept",
        "if x does not have this form, accept",
        "Run M on w for |x| steps. If M does not accept or reject, accept.",
        "Run M on w. If M accepts within |x| steps, accept.",
    ] {
        assert!(reviewed(&text_of("accepts", "L(M') is regular", unclear)).is_err());
    }
}

#[test]
fn x_may_be_compared_with_a_word() {
    let to = "L(M') contains 01";
    said(
        "accepts",
        to,
        &format!("if x = 01: reject\n{ACCEPTS}"),
        Fails,
    );
    said(
        "accepts",
        to,
        &format!("if x ≠ 01: reject\n{ACCEPTS}"),
        Holds,
    );
    said(
        "accepts",
        to,
        "if x = 01: run M on w; accept if it accepts",
        Holds,
    );
}

#[test]
fn a_name_with_a_bar_is_another_name() {
    let text = |body: &str| text_of("independent-set", "clique", body);
    assert!(reviewed(&text("V' = V\nE' = Ē\nk' = k")).is_err());
    let complement = "Ē = { {u, v} | u, v in V, u != v, {u, v} not in E }";
    said(
        "independent-set",
        "clique",
        &format!("{complement}\nV' = V\nE' = Ē\nk' = k"),
        Holds,
    );
}

#[test]
fn what_is_not_decided_is_not_called_proved() {
    let body = "if x != w and x starts with 0: reject\nrun M on w\nif it accepts: accept";
    assert!(said("accepts", "L(M') is not empty", body, Holds).contains("tested, not proved"));
}

#[test]
fn a_swap_is_told_what_it_still_shows() {
    let said = said("accepts", "L(M') is empty", ACCEPTS, Fails);
    assert!(
        said.contains("complement") && said.contains("for which L(M') is empty is not recursively"),
        "{said}"
    );
}

#[test]
fn a_swap_is_told_how_to_pass_and_that_does() {
    assert!(said("accepts", "E_TM", ACCEPTS, Fails).contains("`to: L(M') is not empty`"));
    let body = "execute M com w\nse ela aceita: aceite\ncaso contrário, rejeite";
    said("aceita", "L(M') is not empty", body, Holds);
    let unknown = reviewed(&text_of("halts", "M' is nice", ACCEPTS)).err();
    assert_eq!(unknown.unwrap().message.id(), "reduction-bad-property");
}

#[test]
fn the_complement_of_three_equal_blocks_is_known_to_be_context_free() {
    let body = format!("if x in {{ a^n b^n c^n | n >= 0 }}: reject\n{ACCEPTS}");
    said("accepts", "L(M') is not context-free", &body, Fails);
}

#[test]
fn a_flaw_at_one_count_of_steps_is_named() {
    let body = "if |x| > 3: reject\nrun M on w for |x| steps\nif it halts: accept";
    assert!(said("halts", "L(M') is not empty", body, Fails).contains("t = 4"));
}

/// The properties that short words settle, for programs whose sets and counts of steps are small.
#[test]
fn the_cases_agree_with_running_the_program_on_each_word() {
    let steps = [
        "run M on w",
        "run M on w for |x| steps",
        "run M on w for |x| steps",
        "run M on w for 1 steps",
        "if it accepts: accept",
        "if it halts: reject",
        "if it halts: accept",
        "if it rejects: reject",
        "if x in { 0^n 1^n | n >= 1 }: accept",
        "if x not in {0, 01}: reject",
        "if x in {0, 01}: accept",
        "if x = w: accept",
        "if x != w: reject",
        "accept",
    ];
    let properties = [
        "is empty",
        "is finite",
        "is everything",
        "contains 01",
        "contains w",
    ];
    let words: Vec<Word> = (0..=6)
        .flat_map(|length| EveryWord::of_length(length, 2))
        .collect();
    let random = &mut oorandom::Rand32::new(3);
    let budget = &mut Budget::new(u64::MAX, Cancel::default());
    let known = known_languages();
    let mut compared = 0;
    for property in properties.iter().cycle().take(200) {
        let body = (0..5)
            .map(|_| steps[random.rand_range(0..steps.len() as u32) as usize])
            .join("\n");
        let text = text_of("halts", &format!("L(M') {property}"), &body);
        let Ok(ReductionText::Program(read)) = ReductionText::read(&lines(&text), None) else {
            panic!("{text}");
        };
        let reduction = read.reduction;
        let Ok(worked) = reduction.cases(&known, budget).unwrap() else {
            continue;
        };
        let mut regions = vec![0; words.len()];
        for (place, set) in reduction.sets.iter().enumerate() {
            let set = PreparedLanguage::new(set, budget).unwrap();
            for (region, word) in regions.iter_mut().zip(&words) {
                *region |= usize::from(set.contains(word, budget).unwrap()) << place;
            }
        }
        let holds = |end: RunEnd, steps: u32, w: &Word| {
            let mut accepted = words.iter().zip(&regions).filter_map(|(x, &region)| {
                let is_long = x.len() >= steps as usize;
                let circumstances = Circumstances {
                    end,
                    steps,
                    is_long,
                    is_w: x == w,
                    region,
                };
                circumstances
                    .accepts(&reduction.program)
                    .unwrap()
                    .then_some(x)
            });
            match reduction.to.question {
                LanguageProperty::Empty => accepted.next().is_none(),
                LanguageProperty::Finite => accepted.all(|x| x.len() < 5),
                LanguageProperty::Everything => accepted.count() == words.len(),
                LanguageProperty::ContainsW => accepted.contains(&w),
                _ => accepted.contains(&&words[4]),
            }
        };
        for case in &worked.cases {
            let counts = case.fewest_steps..=case.most_steps.unwrap_or(5);
            let answers = counts
                .cartesian_product(&words[..15])
                .map(|(steps, w)| holds(case.end, steps, w));
            let answers = answers.collect_vec();
            let expected = [false, true].map(|answer| answers.contains(&answer));
            assert!(!case.has_unknown, "{text}");
            assert_eq!(
                case.examples.each_ref().map(Option::is_some),
                expected,
                "{text}\n{case:?}"
            );
            compared += 1;
        }
    }
    assert!(compared > 200, "{compared}");
}
