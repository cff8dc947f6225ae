//! Words and signs that deny what they stand beside. A reader must never pass over one.

use unicode_normalization::UnicodeNormalization;

use super::text::{BARS, folded};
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

/// In the prose around a definition `but` and `false` deny nothing, so these are fewer.
const DENIALS: &str = "not no non never neither nor without cannot isn't aren't doesn't don't \
    can't nao sem nem nunca nenhum nenhuma inexiste sin";
const EXCEPTIONS: &str = "except excepting excluding minus unless exceto excepto excetuando \
    excluindo menos salvo tirando";
/// Each pair of words leaves something out, though neither word does alone.
const EXCEPTION_PAIRS: [[&str; 2]; 9] = [
    ["but", "not"],
    ["but", "no"],
    ["but", "without"],
    ["other", "than"],
    ["apart", "from"],
    ["mas", "nao"],
    ["mas", "sem"],
    ["com", "excecao"],
    ["a", "excecao"],
];
/// Before one of these, `no` is the Portuguese for "in the".
const AFTER_IN_THE: &str = "estado caso topo fundo fim inicio automato simbolo primeiro ultimo \
    passo branco exemplo livro maximo minimo meio lugar mesmo ap afd afn";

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

pub fn is_listed(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|listed| listed == word)
}

/// The words of a text, in lower case and without accents.
pub fn folded_words(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_alphanumeric() && !"'’".contains(c))
        .filter(|word| !word.is_empty())
        .map(|word| folded(word).replace('’', "'"))
}

/// Whether one word denies or leaves out.
pub fn is_denial(word: &str) -> bool {
    let word = folded(word);
    is_listed(&word, DENIALS) || is_listed(&word, EXCEPTIONS)
}

pub fn has_denial(text: &str) -> bool {
    let words: Vec<String> = folded_words(text).collect();
    words.iter().enumerate().any(|(place, word)| {
        let next = words.get(place + 1).map_or("", String::as_str);
        let means_in_the = word == "no" && is_listed(next, AFTER_IN_THE);
        is_denial(word) && !means_in_the || EXCEPTION_PAIRS.contains(&[word, next])
    })
}

/// Whether a text takes something away from what stands before it, as `except ε` does.
pub fn begins_with_exception(text: &str) -> bool {
    let mut words = folded_words(text);
    let first = words.next().unwrap_or_default();
    let second = words.next().unwrap_or_default();
    is_listed(&first, EXCEPTIONS) || EXCEPTION_PAIRS.contains(&[&first, &second])
}

/// Whether a label denies what follows it, as `Everything except:` does.
pub fn ends_in_denial(label: &str) -> bool {
    let words: Vec<String> = folded_words(label).collect();
    match &words[..] {
        [.., last] if is_denial(last) || last == "but" => true,
        [.., first, second] => EXCEPTION_PAIRS.contains(&[first, second]),
        _ => false,
    }
}
