//! Words and signs that deny what they stand beside. A reader must never pass over one.

use unicode_normalization::UnicodeNormalization;

use super::text::folded;
use crate::i18n::{Message, msg};

/// Without accents. The last four are LaTeX's.
const DENYING_WORDS: &str = "no not non never neither nor without except but wrong false incorrect \
    nao nem nunca sem exceto errado errada errados erradas falso falsa falsos falsas \
    incorreto incorreta incorretos incorretas ne neq neg lnot";
/// Each denies an equality, or makes another relation of it.
const UNEQUAL_SIGNS: [&str; 18] = [
    "!=", "=/=", "/=", "~=", "<=", ">=", "<>", "≠", "≢", "¬", "!", "~", "✗", "✘", "⊂", "⊆", "⊃",
    "⊇",
];
const BARS: [char; 2] = ['\u{304}', '\u{305}'];

pub fn denying_word(text: &str) -> Option<&str> {
    let denies = |word: &&str| {
        let word = folded(word);
        DENYING_WORDS.split(' ').any(|known| known == word)
    };
    text.split(|c: char| !c.is_alphabetic()).find(denies)
}

/// Whether a letter has the bar of a complement.
pub fn has_bar(text: &str) -> bool {
    text.nfd().any(|c| BARS.contains(&c))
}

/// Refuses what stands before an `=`, if the whole is then no equation: `L !`, `not L` or `L <`.
/// What is in brackets is part of a name.
pub fn check_left_side(left: &str) -> Result<(), Message> {
    let mut outside = String::new();
    let mut depth = 0;
    for c in left.chars() {
        if depth <= 0 {
            outside.push(c);
        }
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
    }
    outside.push('=');
    let sign = UNEQUAL_SIGNS
        .into_iter()
        .find(|sign| outside.contains(sign));
    match sign.or_else(|| denying_word(&outside)) {
        Some(found) => Err(msg!("sheet-no-equation", found = found)),
        None => Ok(()),
    }
}
