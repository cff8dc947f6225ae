//! Words, numbers and sets as a page shows them.

use itertools::Itertools;

use crate::engine::arithmetic::{Atom, Integer, Unknown};
use crate::engine::language::Language;
use crate::engine::language::compressed::CompressedWord;
use crate::engine::language::syntax::{Factor, Number, SetBuilder};
use crate::engine::language::template::WordTemplate;
use crate::engine::{Alphabet, Symbol};
use crate::formats::notation::BuilderPrinter;
use crate::formats::text::abridged;
use crate::formats::word::Spelling;

const WORD_WIDTH: usize = 80;
/// A word up to this length is spelled, and a longer one keeps its powers.
const LONGEST_SPELLED: usize = 12;
/// A counterexample up to this length is spelled for other programs.
const LONGEST_WRITTEN: usize = 10_000;

fn raised(power: &str) -> Option<String> {
    let raised_sign = |sign: char| {
        let place = "0123456789nmijkpR+-−()"
            .chars()
            .position(|plain| plain == sign)?;
        "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵐⁱʲᵏᵖᴿ⁺⁻⁻⁽⁾".chars().nth(place)
    };
    power
        .chars()
        .filter(|&sign| sign != ' ')
        .map(raised_sign)
        .collect()
}

/// The power that `text` begins with, and its length in bytes, if where it ends is plain.
fn leading_power(text: &str) -> Option<(&str, usize)> {
    if let Some(inside) = text.strip_prefix('{') {
        let (power, _) = inside.split_once('}')?;
        return Some((power, power.len() + 2));
    }
    let digits = text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let length = if text.starts_with("-1") {
        2
    } else {
        digits.max(text.chars().next()?.len_utf8())
    };
    let goes_on = |next: char| next == '!' || next == '_' || digits > 0 && next.is_alphabetic();
    (!text[length..].starts_with(goes_on)).then(|| (&text[..length], length))
}

/// With its powers raised, as far as Unicode has them.
pub fn with_raised_powers(text: &str) -> String {
    let mut rest = text;
    let mut set = String::new();
    while let Some((before, after)) = rest.split_once('^') {
        set += before;
        rest = after;
        match leading_power(after).and_then(|(power, length)| Some((raised(power)?, length))) {
            Some((power, length)) => {
                set += &power;
                rest = &after[length..];
            }
            None => set.push('^'),
        }
    }
    set + rest
}

/// Set notation with its powers raised and its relations as signs, as far as Unicode has them.
pub fn typeset(text: &str) -> String {
    let mut set = with_raised_powers(text);
    for (typed, sign) in [
        (">=", "≥"),
        ("<=", "≤"),
        ("!=", "≠"),
        ("->", "→"),
        (" & ", " ∩ "),
        (" not in ", " ∉ "),
        (" in ", " ∈ "),
        (" em {", " ∈ {"),
    ] {
        set = set.replace(typed, sign);
    }
    set
}

pub fn word_text(word: &[Symbol], alphabet: &Alphabet) -> String {
    abridged(&typeset(&Spelling::new(alphabet).show(word)), WORD_WIDTH)
}

fn with_powers(word: &CompressedWord, alphabet: &Alphabet) -> String {
    let spelling = Spelling::new(alphabet);
    let mut blocks =
        word.blocks().iter().map(
            |block| match (spelling.write(&block.root), block.root.len()) {
                (root, _) if block.times == 1u8.into() => root,
                (root, 1) => format!("{root}^{{{}}}", block.times),
                (root, _) => format!("({root})^{{{}}}", block.times),
            },
        );
    blocks.join(" ")
}

pub fn compressed_text(word: &CompressedWord, alphabet: &Alphabet) -> String {
    match word.spelled(LONGEST_SPELLED) {
        Some(spelled) => word_text(&spelled, alphabet),
        None => abridged(&typeset(&with_powers(word, alphabet)), WORD_WIDTH),
    }
}

/// As it would be typed. It is empty for ε.
pub fn written(word: &CompressedWord, alphabet: &Alphabet) -> String {
    match word.spelled(LONGEST_WRITTEN) {
        Some(spelled) => Spelling::new(alphabet).write(&spelled),
        None => with_powers(word, alphabet),
    }
}

/// Writes the pieces of a word with numbers, as they would be typed.
pub struct TemplatePrinter<'a> {
    language: &'a Language,
    builder: SetBuilder,
}

impl<'a> TemplatePrinter<'a> {
    /// `words` are the names of the word variables that its numbers may measure.
    pub fn new(language: &'a Language, template: &WordTemplate, words: &[&str]) -> Self {
        let builder = SetBuilder {
            numbers: template.numbers.clone(),
            words: words.iter().collect(),
            ..SetBuilder::default()
        };
        Self { language, builder }
    }

    fn printer(&self) -> BuilderPrinter<'_> {
        BuilderPrinter {
            language: self.language,
            builder: &self.builder,
        }
    }

    pub fn pattern(&self, pattern: &[Factor]) -> String {
        self.printer().pattern(pattern)
    }

    pub fn number(&self, number: &Number) -> String {
        self.printer().number(number)
    }
}

/// An atom with its positive terms on the left. `names` are those of `unknowns`.
pub fn atom_text(atom: &Atom, unknowns: &[Unknown], names: &[String]) -> Option<String> {
    let side = |sign: Integer| {
        let mut parts = Vec::new();
        for &(unknown, coefficient) in atom.term().coefficients() {
            let name = names.get(unknowns.iter().position(|&known| known == unknown)?)?;
            match coefficient * sign {
                ..=0 => (),
                1 => parts.push(name.clone()),
                times if name.len() > 1 => parts.push(format!("{times}({name})")),
                times => parts.push(format!("{times}{name}")),
            }
        }
        if atom.term().constant() * sign > 0 || parts.is_empty() {
            parts.push((atom.term().constant() * sign).max(0).to_string());
        }
        Some(parts.join("+"))
    };
    let left = side(1)?;
    let right = side(-1)?;
    Some(match atom {
        Atom::Zero(_) => format!("{left} = {right}"),
        Atom::NonNegative(_) => format!("{right} ≤ {left}"),
        Atom::Multiple(_, modulus) => format!("{left} ≡ {right} (mod {modulus})"),
        Atom::NonMultiple(_, modulus) => format!("¬({left} ≡ {right} (mod {modulus}))"),
    })
}
