//! Engine results as tables, traces and lines of text, for the screen and the command line alike.

mod by_hand;
pub mod comparison;
pub mod constructions;
mod facts;
pub mod figure;
pub mod illustration;
mod moves;
mod nerode;
pub mod parsing;
pub mod proof;
pub mod reduction;
mod remarks;
pub mod report;
pub mod rewriting;
pub mod set_facts;
pub mod sipser;
mod table;
pub mod trace;
mod watched;
mod word_runner;

pub use crate::formats::output_style::{Charset, OutputStyle};
pub use crate::formats::text::{juxtapose, printable, string_or_epsilon};
pub use by_hand::ByHand;
pub use facts::{Facts, clash, form_name, type_reason};
pub use moves::{move_text, parts_text, rule_text};
pub use remarks::remarks;
pub use table::{Row, TransitionTable};
pub use watched::Watched;
pub use word_runner::{Answer, WordRunner};

use crate::engine::grammar::TreeCount;
use crate::engine::pushdown::PdaAcceptance;
use crate::engine::{Alphabet, Endless, Kind, Stop, Verdict, Word};
use crate::formats::word::{Spelling, is_quote, quoted};
use crate::i18n::{Message, msg};

pub fn kind_noun(kind: Kind) -> Message {
    match kind {
        Kind::Dfa => msg!("noun-dfa"),
        Kind::Nfa => msg!("noun-nfa"),
        Kind::Regex => msg!("noun-regex"),
        Kind::UnixRegex => msg!("noun-unix-regex"),
        Kind::Grammar => msg!("noun-grammar"),
        Kind::GeneralGrammar => msg!("noun-general-grammar"),
        Kind::Pda => msg!("noun-pda"),
        Kind::Moore => msg!("noun-moore"),
        Kind::Mealy => msg!("noun-mealy"),
        Kind::TwoWayDfa => msg!("noun-two-way"),
        Kind::Tm => msg!("noun-tm"),
        Kind::Lba => msg!("noun-lba"),
        Kind::Stacks => msg!("noun-stacks"),
        Kind::Counter => msg!("noun-counter"),
        Kind::Pcp => msg!("noun-pcp"),
        Kind::Language => msg!("noun-language"),
    }
}

pub fn acceptance_declaration(acceptance: PdaAcceptance) -> Message {
    match acceptance {
        PdaAcceptance::FinalState => msg!("accept-by-final-state"),
        PdaAcceptance::EmptyStack => msg!("accept-by-empty-stack"),
        PdaAcceptance::Both => msg!("accept-by-both"),
    }
}

pub fn verdict_word(verdict: Verdict) -> Message {
    match verdict {
        Verdict::Accept => msg!("verdict-accept"),
        Verdict::Reject => msg!("verdict-reject"),
        Verdict::Loop => msg!("verdict-loop"),
        Verdict::Unknown => msg!("verdict-unknown"),
    }
}

pub fn trees_in_words(count: &TreeCount) -> Message {
    match count {
        TreeCount::Infinite => msg!("trees-infinite"),
        TreeCount::Finite(count) => msg!("trees-finite", count = abridged(&count.to_string(), 120)),
    }
}

pub fn endless_reason(endless: &Endless) -> Message {
    match *endless {
        Endless::Repeats { from, period } => msg!("endless-repeats", from = from, period = period),
        Endless::Drifts { from, period } => msg!("endless-drifts", from = from, period = period),
        Endless::SomeBranch => msg!("endless-branch"),
        Endless::Closed(ref set) => msg!(
            "endless-closed",
            from = set.from,
            states = abridged(&set_of(set.states.iter().map(String::as_str)), 60),
            positions = set.positions,
            view = if set.has_history {
                msg!("endless-view-with-history", width = set.width)
            } else {
                msg!("endless-view", width = set.width)
            }
        ),
    }
}

pub fn stop_reason(stop: Stop) -> Message {
    match stop {
        Stop::OutOfWork => msg!("stopped-out-of-work"),
        Stop::Cancelled => msg!("stopped-cancelled"),
    }
}

/// What a machine left on its tape, short enough for a sentence. Long runs become powers.
pub fn output_in_brief(output: &[String]) -> String {
    let mut alphabet = Alphabet::default();
    let word: Word = output.iter().map(|name| alphabet.add(name)).collect();
    abridged(&Spelling::new(&alphabet).show(&word), 60)
}

/// `{a,b}`, or ∅. A member that would blur into the set's own signs is quoted: `{',',i}`.
pub fn set_of<S: AsRef<str>>(members: impl IntoIterator<Item = S>) -> String {
    let mut texts = Vec::new();
    for member in members {
        let member = member.as_ref();
        texts.push(if blurs_in_a_set(member) {
            quoted(member)
        } else {
            member.to_owned()
        });
    }
    if texts.is_empty() {
        "∅".to_owned()
    } else {
        format!("{{{}}}", texts.join(","))
    }
}

/// A name such as `{p,q}`, `[p,q]` or `(p,X)` is held together by its own brackets.
fn blurs_in_a_set(member: &str) -> bool {
    let brackets = [('{', '}'), ('[', ']'), ('(', ')'), ('<', '>')];
    let is_bracketed = brackets
        .iter()
        .any(|&(open, close)| member.starts_with(open) && member.contains(close));
    let is_quoted = member.starts_with(is_quote) && member.chars().count() > 1;
    if is_bracketed || is_quoted {
        return false;
    }
    member.contains(',')
        || member == "{"
        || member == "}"
        || member.starts_with([' ', '\t', '\'', '"'])
}

/// The start and end of a text that is too long for a sentence.
pub fn abridged(text: &str, most: usize) -> String {
    let length = text.chars().count();
    if length <= most {
        return text.to_owned();
    }
    text.chars()
        .take(most / 2)
        .chain(['…'])
        .chain(text.chars().skip(length - most / 2))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::set_of;

    #[test]
    fn a_member_that_looks_like_a_sets_own_sign_is_quoted() {
        assert_eq!(set_of([",", "i"]), "{',',i}");
        assert_eq!(set_of(["{", "}", " ", "'"]), r#"{'{','}',' ',"'"}"#);
        assert_eq!(
            set_of(["{p,q}", "[p,q]'", "(p,X)", "a^{12}", "','", "("]),
            "{{p,q},[p,q]',(p,X),a^{12},',',(}"
        );
    }
}
