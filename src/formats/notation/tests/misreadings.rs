//! Texts whose words or signs would give another language if they were passed over or taken as names.

use super::*;
use crate::formats::Severity;

const MOVES: &str = "p, a -> q\np, b -> p\nq, b -> p\nq, a -> r";
const PDA: &str = "M = ({p,q,f}, {a,b}, {Z}, δ, p, Z, {f})\nδ(p,a,Z) = {(q,ε)}\nδ(p,b,Z) = {(f,Z)}";

#[track_caller]
fn assert_refused(text: &str, id: &str, line: u32) {
    let reading = read(text, &Context::default());
    let first = reading.diagnostics.first();
    let first = first.map(|said| (said.severity, said.message.id(), said.span.line_number()));
    assert_eq!(first, Some((Severity::Error, id, line)), "{text}");
}

#[track_caller]
fn assert_warned(text: &str, id: &str) {
    let said = read(text, &Context::default()).diagnostics;
    let mut warnings = said.iter().filter(|one| one.severity == Severity::Warning);
    assert!(
        warnings.any(|one| one.message.id() == id),
        "{text}\n{said:?}"
    );
}

#[track_caller]
fn assert_same(text: &str, clean: &str) {
    assert_eq!(
        facts(&description(text)),
        facts(&description(clean)),
        "{text}"
    );
}

#[test]
fn a_denied_rule_or_move_is_refused() {
    for last in [
        "Obs: sem S -> ε",
        "There is no rule S -> ε",
        "Not allowed: S -> ε",
        "sem S -> ε",
        "Errado: S -> ε",
        "Remove S -> ε",
        "~~S -> ε~~",
        "S -> ε não existe",
        "S -> ε   (not allowed)",
        "S -> aS | b except aab",
        "Except for the word ab, that is all.",
    ] {
        assert_refused(&format!("S -> aSb | ab\n{last}"), "written-denial", 2);
    }
    for last in [
        "Não existe δ(q, a) = q",
        "We do not have δ(q, a) = q",
        "δ(q, a) = q does not exist",
        "δ(q, a) = q não é permitida",
        "F = {p, q} except q",
        "F = {p, q} - {q}",
        "F = {p, q} sem q",
        "δ(q, a) = not p",
    ] {
        let text = format!("start: p\nδ(p, a) = q\n{last}");
        assert_refused(&text, "written-denial", 3);
    }
    assert_warned("grammar\nS -> aSb | ab\nnot S -> ε", "written-denial");
}

#[test]
fn a_denial_that_only_describes_is_passed_over() {
    let grammar = "grammar\nS -> bS | ε";
    assert_same("Words with no letter a: S -> bS | ε", grammar);
    assert_same("Gramática sem a letra a\nS -> bS | ε", grammar);
    assert_same("S -> bS | ε   (no letter a is made)", grammar);
    let dfa = "dfa\nstart: p\naccept: p\np, a -> q";
    assert_same("start: p\naccept: p\nNo estado p temos δ(p, a) = q", dfa);
    assert_same("start: p\naccept: p\nδ(p, a) = q   (not final)", dfa);
    for remark in [
        "Non accepting states: q",
        "Estados não terminais: q",
        "q is never a final state",
        "q is neither initial nor final",
    ] {
        assert_same(&format!("start: p\naccept: p\n{remark}\nδ(p, a) = q"), dfa);
    }
    assert_same("b*   (words with no letter a)", "regex\nb*");
    assert_same("regex\nnot + if", "regex\nn o t + i f");
}

#[test]
fn a_list_of_states_in_words_is_refused() {
    for list in [
        "todos exceto r",
        "all but r",
        "Q - {r}",
        "{p, q, r} - {r}",
        "p, q, mas não r",
        "not r",
        "all",
        "p to r",
    ] {
        let text = format!("dfa\nstart: p\naccept: {list}\n{MOVES}");
        assert_refused(&text, "state-list-in-words", 3);
        assert!(
            read(&text[4..], &Context::default()).description.is_none(),
            "{text}"
        );
    }
    for sentence in [
        "não finais: r",
        "All states except r are accepting.",
        "Todos os estados são finais.",
    ] {
        let text = format!("start: p\n{sentence}\n{MOVES}");
        assert_refused(&text, "written-accepting-in-words", 2);
    }
    assert_refused(
        &format!("afd\ninicial: p\nnão finais: r\n{MOVES}"),
        "key-unknown",
        3,
    );
    for list in ["-", "nenhum", "'all'"] {
        description(&format!("dfa\nstart: p\naccept: {list}\n{MOVES}"));
    }
    description("dfa\nstart: all\naccept: not\nall, a -> not");
}

#[test]
fn a_sentence_says_how_a_pda_accepts() {
    let moves = "bottom: Z\nstart: p\naccept: f\np, a, Z -> q, ε\np, b, Z -> f, Z";
    for (sentence, mode) in [
        (
            "Aceita por estado final, e não por pilha vazia.",
            "final-state",
        ),
        ("Este AP não aceita por pilha vazia.", "final-state"),
        ("M doesn't accept by empty stack.", "final-state"),
        (
            "It accepts by final state rather than by empty stack.",
            "final-state",
        ),
        ("Z marca a pilha vazia.", "final-state"),
        (
            "M accepts by empty stack, not by final state.",
            "empty-stack",
        ),
        ("Este AP aceita por pilha vazia.", "empty-stack"),
        ("## A PDA by empty stack", "empty-stack"),
        (
            "The words with no bb are accepted by empty stack.",
            "empty-stack",
        ),
        ("M accepts by final state and empty stack.", "both"),
    ] {
        assert_same(
            &format!("{sentence}\n{PDA}"),
            &format!("pda\naccept-by: {mode}\n{moves}"),
        );
    }
    assert_warned(
        &format!("Accepts by empty stack\npda\n{moves}"),
        "written-acceptance-doubt",
    );
    for sentence in [
        "A word is accepted if M ends in a final state and the stack is empty.",
        "Turn this PDA, which accepts by final state, into one that accepts by empty stack.",
    ] {
        assert_refused(
            &format!("{sentence}\n{PDA}"),
            "written-acceptance-unclear",
            1,
        );
    }
    assert_warned(
        &format!("It accepts when the stack is empty.\n{PDA}"),
        "written-acceptance-doubt",
    );
}

#[test]
fn an_operation_that_expressions_lack_is_refused() {
    for text in [
        "(a+b)* exceto ε",
        "(a+b)* exceto aa",
        "(a+b)*, but not aa",
        "(a+b)* without aa",
        "(a+b)* que não contém aa",
        "(a+b)*   (except the empty word)",
        "a*b* and b*a*",
        "Everything except: a*",
        "not (ab)*",
        "[a-z]+ except if",
    ] {
        assert_refused(text, "written-regex-operation", 1);
    }
    for text in [
        "(a+b)* - (a+b)*aa(a+b)*",
        "(a+b)*-ε",
        "~(ab)*",
        "a*b* ∩ b*a*",
    ] {
        assert_refused(text, "written-regex-sign", 1);
    }
    assert_refused("(a+b)*\nsem aa", "written-regex-operation", 2);
    assert_warned("regex\n(a+b)* - aa", "written-regex-sign");
    assert_warned("regex\n(a+b)* exceto aa", "written-regex-operation");
    assert_same("(- + ε)1(0+1)*", "regex\n('-' + ε)1(0+1)*");
    assert_same("a* or b*", "regex\na* + b*");
    assert_warned("(a+b)2a", "doubt-power");
}

#[test]
fn other_spellings_of_the_empty_word() {
    let nfa = "nfa\nstart: q0\naccept: q1\nq0, a -> q0\nq0, ε -> q1\nq1, b -> q1";
    for sign in ["&", "e", "^", "ǫ", "Λ"] {
        assert_same(
            &format!("a b {sign}\n→q0 {{q0}} ∅ {{q1}}\n*q1 ∅ {{q1}} ∅"),
            nfa,
        );
        let moves = format!("δ(q0, a) = {{q0}}\nδ(q0, {sign}) = {{q1}}\nδ(q1, b) = {{q1}}");
        assert_same(&format!("F = {{q1}}\n{moves}"), nfa);
    }
    assert_same("δ a b &\n→q0 q0 - q1\n*q1 - q1 -", nfa);
    assert_warned(&nfa.replace('ε', "e"), "doubt-empty-word");
    assert!(
        description("d e\n→p {p} {q}\n*q ∅ ∅")
            .alphabet()
            .contains("e")
    );
    for word in ["épsilon", "ǫ", "∧", "(cid:15)"] {
        assert_same(&format!("S -> aSb | {word}"), "grammar\nS -> aSb | ε");
    }
    assert_warned("grammar\nS -> aSb | épsilon", "doubt-empty-word");
}

#[test]
fn what_a_page_puts_around_a_rule_or_a_state_is_no_part_of_it() {
    for end in [" (5.3)", "\t(2.1)", " ∎", " □", " {a^n b}"] {
        assert_same(&format!("S → aS | b{end}"), "grammar\nS -> aS | b");
    }
    assert_same(
        "δ(p, a) = q\nThe initial state is p and F = {q}.",
        "dfa\nstart: p\naccept: q\np, a -> q",
    );
    assert_same("S → {aS, b}", "grammar\nS -> aS | b");
    assert_warned("S -> a.S | b.S | c", "doubt-concatenation");
    assert_refused("S → S 1\nS 1 → 0S 1 1 | ε", "written-split-name", 2);
    assert_same(
        "| State | 0 |\n|---|---|\n| *A* | B |\n| *B* | A |\nStart state: A\nFinal states: B",
        "dfa\nstart: A\naccept: B\nA, 0 -> B\nB, 0 -> A",
    );
    assert_same(
        "| State | 0 | Final? |\n| →A | B | start |\n| B | C | yes |\n| C | C | trap |",
        "dfa\nstart: A\naccept: B\nA, 0 -> B\nB, 0 -> C\nC, 0 -> C",
    );
}

#[test]
fn a_move_in_words_gets_advice_that_works() {
    let error = |text: &str| {
        read(text, &Context::default())
            .into_result()
            .unwrap_err()
            .message
    };
    assert!(
        error("afd\ninicial: r\nr, a ou b -> r")
            .to_string()
            .contains("`a|b`")
    );
    for read in ["not a", "¬a", "Σ - a"] {
        assert_eq!(
            error(&format!("dfa\nstart: r\nr, {read} -> r")).id(),
            "symbol-denied"
        );
    }
    let pda = "start: p\naccept: p\nbottom: Z\nδ(p, a, Z) = ";
    for (result, id) in [
        ("(p, pop)", "pda-push-in-words"),
        ("(p, push A)", "pda-push-in-words"),
        ("(p, A^2Z)", "pda-operator-in-push"),
        ("(p, a.Z)", "pda-operator-in-push"),
    ] {
        assert_refused(&format!("{pda}{result}"), id, 4);
        assert_warned(&format!("pda\n{pda}{result}"), id);
    }
}

#[test]
fn each_books_machine_keeps_its_conventions() {
    let ends_in_a = "tm\nalphabet: a\nblank: β\nstart: init1\naccept: f\ninit1, any -> init2, same, L\nq, a -> f, a, R";
    let on_marker = format!("{ends_in_a}\ninit2, any -> p, ⊛, S\np, ⊛ -> q, ⊛, R");
    for name in ["δ", "δ1", "Π"] {
        let tuple = format!("M = ({{a}}, {{p, q, f}}, {name}, p, {{f}}, {{}}, β, ⊛)");
        assert_same(
            &format!("{tuple}\n{name}(p, ⊛) = (q, ⊛, D)\n{name}(q, a) = (f, a, D)"),
            &on_marker,
        );
    }
    assert_same(
        "M = ({q, f}, {a}, {a, 〈, β}, 〈, β, δ, q, {f})\nδ(q, a) = [f, a, D]",
        &format!("{ends_in_a}\ninit2, any -> q, <, R"),
    );
    assert_same(
        "M = ({p, y, n}, {a}, {a, ⊔}, δ, p, y, n)\nδ(p, a) = (y, a, L)\nδ(p, ⊔) = (n, ⊔, R)",
        "tm\ntape: one-way\nalphabet: a\nblank: ⊔\nstart: p\naccept: y\nreject: n\np, a -> y, a, L\np, ⊔ -> n, ⊔, R",
    );
    assert_same(
        "M1 = ({a}, {p, f}, δ1, p, {f}, {B})\nδ1(p, a, ε) = {(p, B)}\nδ1(p, ?, ?) = {(f, ε)}",
        "pda\nbottom: ⊥\nstart: p\naccept: f\np, a, ε -> p, B\np, ε, ⊥ -> f, ⊥",
    );
    let square = "M = ({p}, {a}, {X}, δ, p, {p})\nδ(p, a, λ) = [p, X]";
    assert_refused(square, "written-square-pda", 2);
    assert_same(
        &format!("{square}\naccept-by: both"),
        "pda\naccept-by: both\nstart: p\naccept: p\np, a, ε -> p, X",
    );
    assert_refused(
        "start: p\naccept: p\nδ(p, a) = [p, a, D]",
        "written-square-tm",
        3,
    );
    assert_refused(
        "start: p\naccept: f\nδ(p, ⊢) = (f, ⊢, L)",
        "written-passes-marker",
        3,
    );
    assert_refused(
        "start: p\naccept: f\nδ(p, a) = (f, a, +1)",
        "tm-bad-direction",
        3,
    );
    assert_refused(
        "δ(s, a) = (s, →)\nδ(s, b) = (n, b)\nδ(s, c) = (n, c)",
        "written-kind-unclear",
        1,
    );
    assert_warned(
        "tm\nstart: p\naccept: f\np, _ -> q, _, R\nq, a -> f, a, R",
        "tm-starts-before-input",
    );
}
