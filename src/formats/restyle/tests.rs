use super::*;
use crate::formats::output_style::{Charset, Conventions};
use crate::i18n::msg;

fn portuguese(text: &str) -> String {
    let style = OutputStyle {
        lang: Lang::Pt,
        ..OutputStyle::default()
    };
    for_screen(text, style)
}

fn sipser() -> OutputStyle {
    OutputStyle {
        conventions: Conventions::Sipser,
        ..OutputStyle::default()
    }
}

#[test]
fn keywords_become_portuguese_and_all_else_stays() {
    for (english, expected) in [
        (
            "// a dfa\ndfa // start: here\n  start: start\naccept: end\nstart, a -> end\n",
            "// a dfa\nafd // start: here\n  inicial: start\nfinais: end\nstart, a -> end\n",
        ),
        (
            "pda\naccept-by: empty-stack\nstart: both\nbottom: Z\nboth, a, any -> both, eps",
            "ap\naceita-por: pilha-vazia\ninicial: both\nfundo: Z\nboth, a, qualquer -> both, eps",
        ),
        (
            "tm\ntape: one-way\nstart: p\naccept: q\np, 0 -> p, 1, R\np, any -> q, same, R // any",
            "mt\nfita: semi-infinita\ninicial: p\nfinais: q\np, 0 -> p, 1, R\np, qualquer -> q, mesmo, R // any",
        ),
        ("regex unix\n[a-z]+", "er unix\n[a-z]+"),
        ("grammar\nS -> any | same", "gramática\nS -> any | same"),
        (
            "language\n{ w ∈ {a,b}* | #a(w) is odd and w does not contain bb }",
            "linguagem\n{ w ∈ {a,b}* | #a(w) é ímpar e w não contém bb }",
        ),
    ] {
        assert_eq!(portuguese(english), expected);
        assert_eq!(portuguese(expected), expected);
        assert_eq!(for_screen(english, OutputStyle::default()), english);
    }
}

#[test]
fn a_name_that_looks_like_a_keyword_is_kept() {
    assert_eq!(
        portuguese("tm\nstart: same\nsame, 0 -> same, same, R"),
        "mt\ninicial: same\nsame, 0 -> same, same, R"
    );
}

#[test]
fn an_answer_that_is_not_in_the_notation_is_left_alone() {
    for text in ["", "accept: 01\nreject: 10", "dfa\nstart q0 ???", "δ(q,0)"] {
        assert_eq!(portuguese(text), text);
    }
}

#[test]
fn each_part_of_an_answer_is_respelled() {
    for (english, expected) in [
        (
            "(a)\ndfa\nstart: p\np, a -> p\n\n(b)\nword: ab\n\n(c)\nregex\na*\n",
            "(a)\nafd\ninicial: p\np, a -> p\n\n(b)\nword: ab\n\n(c)\ner\na*\n",
        ),
        (
            "resposta: sim\ndfa\nstart: p\np, a -> p\n",
            "resposta: sim\nafd\ninicial: p\np, a -> p\n",
        ),
        ("regex\n(a)\n", "er\n(a)\n"),
        ("pda\naccept-by: both\n", "ap\naceita-por: ambos\n"),
    ] {
        assert_eq!(portuguese(english), expected);
    }
}

#[test]
fn every_portuguese_phrase_of_set_notation_is_read() {
    for condition in [
        "w does not start with a or w does not end with b",
        "w starts with a but w ends with b",
        "w begins with a and not (w contains bb)",
        "|w| is not even",
        "|w| is prime or |w| is composite",
        "|w| is a square or |w| is a cube or |w| is a factorial",
        "|w| is a power of 2",
        "w is a palindrome",
        "|w| is a multiple of 3 or |w| is divisible by 2",
        "3 divides |w|",
        "|w| = 2k for some k",
    ] {
        let text = format!("language\n{{ w ∈ {{a,b}}* | {condition} }}");
        let expected = translated(&text, portuguese::SET_PHRASES);
        assert!(!expected.contains(condition));
        assert_eq!(portuguese(&text), expected);
    }
}

#[test]
fn only_a_union_becomes_a_cup() {
    for (text, expected) in [
        ("regex\n(0+1)*1 + ε // 0+1", "regex\n(0∪1)*1 ∪ ε // 0+1"),
        ("regex\na^+ + b", "regex\na^+ ∪ b"),
        ("regex\nalphabet: + a\n'+'+a", "regex\nalphabet: + a\n'+'∪a"),
        ("regex unix\na+b", "regex unix\na+b"),
        ("grammar\nE -> E+E | a", "grammar\nE -> E+E | a"),
    ] {
        assert_eq!(in_conventions(text, sipser()), expected);
    }
    // In ASCII a cup would be drawn as U, which is a symbol.
    let ascii = OutputStyle {
        charset: Charset::Ascii,
        ..sipser()
    };
    assert_eq!(in_conventions("regex\n0+1", ascii), "regex\n0+1");
}

#[test]
fn a_sentence_names_keywords_in_its_own_language() {
    for (english, expected) in [
        ("dfa, moore, regex unix", "afd, moore, er unix"),
        ("start: accept-by:", "inicial: aceita-por:"),
    ] {
        let message = msg!("verbatim", text = portuguese::keywords(english));
        assert_eq!(message.say(Lang::En), english);
        assert_eq!(message.say(Lang::Pt), expected);
    }
}

#[test]
fn a_sentence_translates_an_option_and_not_a_name() {
    let declared = [("accept-by", "both"), ("bottom", "both")];
    let declared = declared.map(|(key, values)| (key, values.to_owned()));
    let message = msg!("verbatim", text = portuguese::declarations(declared));
    assert_eq!(message.say(Lang::En), "accept-by: both; bottom: both");
    assert_eq!(message.say(Lang::Pt), "aceita-por: ambos; fundo: both");
}

#[test]
fn a_kind_that_was_guessed_is_named_in_the_readers_language() {
    let reading = crate::formats::read("S -> aSb | ab", &Context::default());
    let said = |lang| reading.diagnostics[0].message.say(lang);
    assert!(said(Lang::En).contains("`grammar`"));
    assert!(said(Lang::Pt).contains("`gramática`"));
}
