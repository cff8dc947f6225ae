//! Tells the words that people write around a definition from its symbols.

use super::brackets::group_length;
use crate::formats::text::folded;

/// The little words of English, Portuguese and Spanish, one of which nearly every sentence has.
const LITTLE_WORDS: &str = "the is are of with where that which for and to in by we be this it as on an \
    each all any let has from over given following consider no not its at when after until \
    de da do dos das que com para por um uma os onde sao seja em na ao pelo pela se cada \
    el la los las con es un una del donde en";

/// How many places on one line are tried for the start of a remark.
const REMARK_TRIES: usize = 32;

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
}

/// Whether it could be a word of a language, as `id` can and `abba` or `xyz` cannot.
pub fn could_be_word(word: &str) -> bool {
    let is_over = |letters: &str| word.chars().all(|c| letters.contains(c));
    let is_one_letter = word.chars().all(|c| word.starts_with(c));
    !is_one_letter && !is_over("abcd") && !is_over("uvwxyz") && !is_over("pqrs")
}

/// A word of three letters or more, such as a sentence has and a string of symbols has not.
pub fn is_word(word: &str) -> bool {
    word.chars().count() >= 3
        && word.chars().skip(1).all(char::is_lowercase)
        && could_be_word(&word.to_lowercase())
        && folded(word).contains(['a', 'e', 'i', 'o', 'u', 'y'])
        && !["eps", "epsilon", "lambda", "delta"].contains(&word)
}

/// Whether it has a word in a script in which nobody names symbols.
fn has_other_script(text: &str) -> bool {
    let is_other = |c: &char| {
        c.is_alphabetic() && ('\u{430}'..'\u{1D00}').contains(c)
            || ('\u{3040}'..'\u{D7B0}').contains(c)
    };
    words(text).any(|word| word.chars().filter(is_other).count() >= 2)
}

pub fn has_word(text: &str) -> bool {
    words(text).any(is_word) || has_other_script(text)
}

pub fn is_little_word(word: &str) -> bool {
    let plain = folded(word);
    word == "é"
        || word.len() > 1
            && LITTLE_WORDS
                .split_whitespace()
                .any(|little| little == plain)
}

pub fn is_sentence(text: &str) -> bool {
    let long_words = words(text).filter(|word| is_word(word)).count();
    long_words >= 2 && words(text).any(is_little_word) || has_other_script(text)
}

/// Where a remark in the margin begins, with the white space before it. A word for which
/// `is_symbol` holds is no evidence of one.
pub fn remark_start(text: &str, is_symbol: &dyn Fn(&str) -> bool) -> Option<usize> {
    let mut tries = 0;
    let mut after_space = false;
    for (index, c) in text.char_indices() {
        if after_space && !c.is_whitespace() {
            let before = text[..index].trim_end();
            let gap = &text[before.len()..index];
            let is_far = gap.len() > 1 || gap == "\t";
            if is_far || "#%-;←</([*{∎■".contains(c) {
                let can_end = !before.is_empty() && !before.ends_with(['|', '→', '=', ':']);
                // In `generates {…}` the remark began before the brace.
                let is_object = c == '{' && before.rsplit(' ').next().is_some_and(is_word);
                if can_end && !is_object && is_remark(&text[index..], is_far, is_symbol) {
                    return Some(before.len());
                }
                tries += 1;
                if tries == REMARK_TRIES {
                    return None;
                }
            }
        }
        after_space = c.is_whitespace();
    }
    None
}

fn is_remark(tail: &str, is_far: bool, is_symbol: &dyn Fn(&str) -> bool) -> bool {
    let free_words = words(tail)
        .filter(|word| is_word(word) && !is_symbol(word))
        .count();
    let has_words = free_words > 0 || has_other_script(tail);
    let reads_as_sentence = has_words && is_sentence(tail) && !tail.contains('|');
    // The end of a proof, or the language in set notation.
    let is_language = group_length(tail) == Some(tail.len()) && tail.contains("^n");
    if ["∎", "■"].contains(&tail) || tail.starts_with('{') && is_language {
        return true;
    }
    let aside = tail.trim_end_matches(['.', '*']).trim_start_matches('*');
    if aside.starts_with(['(', '[']) && group_length(aside) == Some(aside.len()) {
        let inner = &aside[1..aside.len() - 1];
        let is_small = |part: &str| part.len() <= 2 && part.parse::<u8>().is_ok_and(|n| n > 0);
        let is_number = inner.splitn(2, '.').all(is_small);
        let has_signs = inner.contains('|') || inner.contains(super::quotations::is_quotation);
        let is_wordy = is_far && has_words
            || reads_as_sentence
            || free_words >= 2 && aside.starts_with('(') && !inner.starts_with(' ');
        return is_number || is_wordy && !has_signs;
    }
    let begins_with = |marks: &[&str]| marks.iter().any(|mark| tail.starts_with(mark));
    if begins_with(&["#", "←", "<-", "/*", "(*"]) {
        has_words
    } else if begins_with(&["--", "%", ";", "- "]) {
        is_far && has_words && !tail.contains('|') || reads_as_sentence
    } else {
        is_far && reads_as_sentence
    }
}
