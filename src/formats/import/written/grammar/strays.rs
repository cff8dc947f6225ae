//! Words and signs in a rule that would be read as terminals, though they are seldom meant so.

use super::RuleLine;
use super::names::{heads, is_run_together};
use crate::formats::denials::is_denial;
use crate::formats::import::written::brackets::inside;
use crate::formats::import::written::denials::{takes_back, withdraws};
use crate::formats::import::written::remarks::{Doubt, OtherReading, Remarks};
use crate::i18n::msg;

/// `not S → ε` and `S → aS | ε except aa` have words that would be read as symbols.
pub fn refuse_denials(rules: &[RuleLine], remarks: &mut Remarks) {
    let heads = heads(rules);
    // Where the terminals are words, `except` may be one of them.
    let has_only_letters = is_run_together(rules);
    for rule in rules {
        let is_free = |word: &&str| {
            is_denial(word.trim_end_matches([':', ',']))
                && !heads.contains(word)
                && !remarks.stated.contains(*word)
        };
        let withdraws_rule =
            |word: &&str| is_free(word) || withdraws(word) && !heads.contains(word);
        let in_head = rule.head.split(' ').find(withdraws_rule);
        let in_head =
            in_head.filter(|word| word.len() < rule.head.len() && !rule.head.contains('<'));
        // Markdown strikes a rule out with `~~`.
        let in_head = in_head.or(rule.head.starts_with("~~").then_some(&*rule.head));
        let mut tails = rule
            .body
            .match_indices(' ')
            .map(|(place, _)| &rule.body[place + 1..]);
        let leaves_out = |tail: &&str| {
            let mut words = tail.split(' ');
            let word = words.next().unwrap_or_default();
            let denies = is_free(&word) || words.next().is_some_and(|next| is_free(&next));
            denies && (takes_back(tail) || ["sem", "without"].contains(&word))
        };
        if let Some(word) = in_head {
            remarks.refuse_denial(rule.head.span_of(word));
        } else if has_only_letters && let Some(tail) = tails.find(leaves_out) {
            remarks.refuse_denial(rule.body.span_of(tail));
        }
    }
}

/// A PDF gives `S 1` for S₁. That space stands out where the other symbols are run together.
pub fn refuse_split_names(rules: &[RuleLine], remarks: &mut Remarks) {
    let is_split =
        |rule: &&RuleLine| matches!(rule.head.as_bytes(), [b'A'..=b'Z', b' ', b'0'..=b'9']);
    let has_run = |rule: &RuleLine| {
        let mut pieces = rule.body.split([' ', '|']);
        pieces.any(|piece| piece.chars().count() > 1 && piece.contains(char::is_uppercase))
    };
    if let Some(rule) = rules.iter().find(is_split)
        && rules.iter().any(has_run)
    {
        let joined = rule.head.replace(' ', "");
        let cause = msg!("written-split-name", head = &*rule.head, joined = joined);
        remarks.refuse(rule.head.span(), cause);
    }
}

/// The `□` that ends an example in a book.
pub fn doubt_end_mark(rules: &[RuleLine], remarks: &mut Remarks) {
    let uses: usize = rules
        .iter()
        .map(|rule| rule.body.matches('□').count())
        .sum();
    if let Some(last) = rules.last()
        && let Some(before) = last.body.strip_suffix(" □")
        && !before.trim_end().ends_with('|')
        && uses == 1
        && !remarks.is_stated('□')
    {
        remarks.doubt_remark(&last.body, before.len());
    }
}

/// `S → {aS, b}`, where every rule is such a set.
pub fn doubt_braces(rules: &[RuleLine], remarks: &mut Remarks) {
    let is_set = |rule: &RuleLine| inside(&rule.body, '{').is_some() && !rule.body.contains('|');
    if !rules.iter().all(is_set) || remarks.is_stated('{') {
        return;
    }
    let mut mend = Vec::new();
    for rule in rules {
        for sign in rule.body.matches(['{', ',', '}']) {
            let meant = if sign == "," { " |" } else { "" };
            mend.push(rule.body.span_of(sign).replaced_by(meant));
        }
    }
    if let Some(comma) = mend.iter().find(|one| !one.text.is_empty()) {
        let doubt = Doubt {
            span: comma.span,
            other: OtherReading::Likelier,
            mend,
        };
        remarks.doubt(doubt, |reading| {
            msg!("doubt-separator", reading = reading, sign = ",")
        });
    }
}

/// `S → a.S`, where the sign stands between every two symbols. In `N → D.D` alone it is a terminal.
pub fn doubt_concatenations(rules: &[RuleLine], remarks: &mut Remarks) {
    for sign in ['.', '·'] {
        let is_joined = |body: &str| {
            body.split(sign)
                .all(|piece| piece.trim().chars().count() == 1)
        };
        let mut bodies = rules.iter().flat_map(RuleLine::alternatives);
        if remarks.is_stated(sign) || !bodies.all(is_joined) {
            continue;
        }
        let mut mend = Vec::new();
        for rule in rules {
            let found = rule.body.matches(sign);
            mend.extend(found.map(|one| rule.body.span_of(one).replaced_by(" ")));
        }
        if let [first, _, ..] = &mend[..] {
            let doubt = Doubt {
                span: first.span,
                other: OtherReading::Possible,
                mend,
            };
            remarks.doubt(doubt, |_| {
                msg!("doubt-concatenation", sign = sign.to_string())
            });
        }
    }
}
