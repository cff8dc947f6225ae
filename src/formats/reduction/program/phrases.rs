//! The words of a program's steps, and the ways in which one sentence joins several of them.

use itertools::Itertools;

use super::sentences::{ELSE, after_keyword, cut, cut_after, without_leading_sign};
use crate::engine::reduction::undecidability::program::{ProgramAction, RunLength};
use crate::formats::Diagnostic;
use crate::formats::language::fragments::SetFragment;
use crate::formats::reduction::ends::{is_spelled, run_question, squeezed};
use crate::i18n::msg;

const MOST_STEPS: u32 = 1000;

pub const IF: &str = "if;se";
pub const THEN: &str = "then;então";
pub const ACCEPT: &str = "accept;aceite;aceita;aceitar;accept x;aceite x";
pub const REJECT_OR_LOOP: &str = "reject;rejeite;rejeita;rejeitar;reject x;rejeite x;\
    loop;loop forever;entre em loop;entre em laço";
pub const RUN: &str = "run;simulate;rode;execute;simule;roda;executa;simula";
const RUN_FILLERS: &str = "on;with;input;com;em;sobre;entrada;a";
const FOR: &str = "for;por;durante";
const STEP_FILLERS: &str = "steps;step;moves;passos;passo;movimentos;at;most;up;to;até;no;máximo";
pub const AND: &str = "and;e;∧";
pub const ONLY_IF: &str = "iff;if and only if;sse;se e somente se;se e só se";
pub const ECHO: &str = "M does;it does";
pub const IGNORE: &str =
    "ignore x;ignore the input;ignore the input x;ignore a entrada;ignore a entrada x";

pub type ProgramRead<T> = Result<T, Diagnostic>;

pub fn ends_test(word: &str) -> bool {
    word == ":" || word == "," || is_spelled(word, THEN)
}

/// Whether the first test of a sentence is about what M did.
pub fn asks_about_run(text: SetFragment) -> bool {
    let conditional = after_keyword(text, ACCEPT).unwrap_or(text);
    let Some(rest) = after_keyword(conditional, ONLY_IF).or(after_keyword(conditional, IF)) else {
        return false;
    };
    let test = cut(rest, ends_test).map_or(rest, |[test, _]| test);
    is_spelled(test.text, ECHO) || run_question(test.text).is_some()
}

/// A run, or `ignore x`, and the steps that follow it in the same sentence.
pub fn joined_steps(text: SetFragment) -> Option<[SetFragment; 2]> {
    after_keyword(text, RUN).or(after_keyword(text, IGNORE))?;
    let is_link = |word: &str| word == "," || is_spelled(word, AND) || is_spelled(word, THEN);
    let [first, rest] = cut(text, is_link)?;
    if cut(first, |word| is_spelled(word, IF)).is_some() {
        return None;
    }
    Some([first, without_links(rest)])
}

/// Without the signs and the `and then` that join it to what is before it.
fn without_links(text: SetFragment) -> SetFragment {
    let mut rest = text.after(text.text.len() - text.text.trim_start_matches([',', ';']).len());
    for link in [AND, THEN] {
        rest = without_leading_sign(after_keyword(rest, link).unwrap_or(rest));
    }
    rest
}

pub fn is_verdict(text: &str) -> bool {
    is_spelled(text, ACCEPT) || is_spelled(text, REJECT_OR_LOOP)
}

/// A branch ends at its verdict, so `if it accepts, reject; if it rejects, accept` is two steps.
pub fn after_verdict(text: SetFragment) -> Option<[SetFragment; 2]> {
    let is_end =
        |before: &str, word: &str| (ends_test(before) || before == ";") && is_verdict(word);
    let [first, rest] = cut_after(text, is_end)?;
    let second = without_links(rest);
    (second.text.len() < rest.text.len()).then_some([first, second])
}

/// What stands before the `reject otherwise` that ends a sentence, and its verdict.
pub fn verdict_before_else(text: SetFragment) -> Option<[SetFragment; 2]> {
    let [before, after] = cut(text, |word| is_spelled(word, ELSE))?;
    let start = before
        .text
        .rfind([' ', ',', ';'])
        .map_or(0, |place| place + 1);
    let earlier = before.text[..start].trim_end();
    let unlinked = earlier
        .trim_end_matches(" and")
        .trim_end_matches(" e")
        .trim_end_matches([',', ';']);
    let is_apart = earlier.is_empty() || unlinked.len() < earlier.len();
    (after.text.is_empty() && is_apart && is_verdict(&before.text[start..]))
        .then(|| [before.part(0..unlinked.len()), before.after(start)])
}

pub fn run(text: SetFragment, rest: SetFragment) -> ProgramRead<ProgramAction> {
    let misshapen = || text.span.error(msg!("program-bad-run"));
    let (subject, bound) = match cut(rest, |word| is_spelled(word, FOR)) {
        Some([subject, bound]) => (subject, Some(bound)),
        None => (rest, None),
    };
    let kept = |part: SetFragment, fillers| {
        squeezed(
            &part
                .text
                .split_whitespace()
                .filter(|word| !is_spelled(word, fillers))
                .join(""),
        )
    };
    let is_on_x = match kept(subject, RUN_FILLERS).as_str() {
        "mw" | "m(w)" => false,
        "mx" | "m(x)" => true,
        _ => return Err(misshapen()),
    };
    let length = match bound.map(|bound| kept(bound, STEP_FILLERS)) {
        None => RunLength::ToTheEnd,
        Some(count) if count == "|x|" => RunLength::InputLength,
        Some(count) => match count.parse() {
            Ok(steps @ ..=MOST_STEPS) => RunLength::Steps(steps),
            _ => {
                return Err(text
                    .span
                    .error(msg!("program-bad-steps", limit = MOST_STEPS)));
            }
        },
    };
    Ok(ProgramAction::Run { length, is_on_x })
}
