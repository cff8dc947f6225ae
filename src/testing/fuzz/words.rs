//! Words, patterns of words, and mappings from symbols to words.

use itertools::Itertools;

use super::{as_text, fuzz, said};
use crate::engine::budget::limits;
use crate::engine::language::PreparedLanguage;
use crate::engine::{Alphabet, Budget, Cancel};
use crate::formats::answers::powers::{self, NamedNumber};
use crate::formats::mapping::Mapping;
use crate::formats::word::Spelling;
use crate::formats::{notation, pattern};
use crate::testing::arbitrary::{ab, words_up_to};

/// The first line has the alphabet, with spaces between its symbols, and the rest is the word.
fn word(bytes: &[u8]) -> String {
    let text = as_text(bytes);
    let (names, typed) = text.split_once('\n').unwrap_or(("a b", &text));
    let alphabet = notation::read_alphabet(names).unwrap_or_default();
    let spelling = Spelling::new(&alphabet);
    let word = match spelling.read(typed) {
        Ok(word) => word,
        Err(error) => return error.message.id().to_owned(),
    };
    let all: Alphabet = alphabet
        .iter()
        .chain(word.foreign.iter().map(String::as_str))
        .collect();
    assert!(
        word.symbols.len() <= limits::WORD_SYMBOLS
            && word.symbols.iter().all(|symbol| symbol.index() < all.len())
    );
    if word.foreign.is_empty() && word.symbols.len() < 2000 {
        assert_eq!(
            spelling.read(&spelling.write(&word.symbols)).as_ref(),
            Ok(&word)
        );
    }
    format!(
        "{} {} {}",
        alphabet.len().min(6),
        word.foreign.len().min(3),
        word.symbols.len().max(1).ilog2()
    )
}

#[test]
fn words() {
    let seeds = [
        "a b\na^3(ab)²b",
        "0 1\n0^{12}1 0",
        "id + ( ) i\nid+(i)",
        "a ' ' '^'\na a^",
        "a aa\n'a''aa'",
        "e p s\neps",
    ];
    let pieces = [
        "a", "b", "0", "1", "id", "^", "^2", "^0", "^{30}", "{", "}", "(", ")", "³", "ε", "λ",
        "eps", "''", "'ab'", "−",
    ];
    fuzz("words", seeds, &pieces, word);
}

fn mapping(bytes: &[u8]) -> String {
    let mapping = match Mapping::read(&String::from_utf8_lossy(bytes)) {
        Ok(mapping) => mapping,
        Err(cause) => return said(&cause).to_owned(),
    };
    assert!(mapping.domain.iter().all(|symbol| {
        mapping
            .image(symbol)
            .unwrap()
            .alphabet
            .iter()
            .eq(mapping.range.iter())
    }));
    let words = mapping.words().unwrap_or_default();
    assert!(
        words
            .iter()
            .flatten()
            .all(|symbol| symbol.index() < mapping.range.len())
    );
    format!(
        "{} {} {}",
        mapping.domain.len().min(6),
        mapping.range.len().min(6),
        words.is_empty()
    )
}

#[test]
fn mappings() {
    let seeds = [
        "a -> 01; b -> ε",
        "h(a) = 0*1\nh(b) = (0+1)^2 // two",
        "0 → ab, 1 → ∅",
    ];
    let pieces = [
        "->",
        "→",
        "=",
        ";",
        ",",
        "h(",
        "(",
        ")",
        "*",
        "+",
        "^3",
        "^{9}",
        "ε",
        "∅",
        "//",
        "c",
        "'id'",
        "alphabet:",
    ];
    fuzz("mappings", seeds, &pieces, mapping);
}

fn word_family(bytes: &[u8]) -> String {
    let Ok(family) = pattern::read_family(&String::from_utf8_lossy(bytes), &ab()) else {
        return String::new();
    };
    let budget = &mut Budget::new(100_000, Cancel::default());
    let random = &mut oorandom::Rand32::new(1);
    let drawn =
        PreparedLanguage::new(&family, budget).and_then(|set| set.draw(200, random, budget));
    let drawn = drawn.unwrap_or_default();
    assert!(
        drawn
            .iter()
            .all(|word| word.len() <= 200 && word.iter().all(|symbol| symbol.index() < 2))
    );
    format!("{:?}", drawn.last().map(|word| word.len() / 20))
}

#[test]
fn families() {
    let pieces = [
        "a", "b", "^", "^n", "^R", "^{", "}", "+", "2", "mn", "<w>", "<", ">", "(", ")", "ε",
    ];
    fuzz(
        "families",
        ["a^n b^n", "a^m b ab^{2n+1}", "<w> a <w>^R"],
        &pieces,
        word_family,
    );
}

fn word_pattern(bytes: &[u8]) -> String {
    let text = as_text(bytes);
    let letters = [('n', 4), ('p', 7)].map(|(name, value)| NamedNumber { name, value });
    let written = powers::with_values(&text, &letters);
    if let Ok(written) = &written {
        assert!(written.matches('^').count() <= text.matches(['^', 'ⁿ']).count());
    }
    let found = match pattern::read(&text, &ab()) {
        Ok(pattern) => {
            let budget = &mut Budget::new(20_000, Cancel::default());
            let prepared = PreparedLanguage::new(&pattern, budget);
            words_up_to(3)
                .filter(|word| {
                    prepared
                        .as_ref()
                        .is_ok_and(|set| set.contains(word, budget) == Ok(true))
                })
                .count()
                .to_string()
        }
        Err(cause) => said(&cause).to_owned(),
    };
    format!("{} {found}", written.is_ok())
}

#[test]
fn patterns() {
    let seeds = [
        "a^m b^n where m != n or prime m and n >= 2",
        "<w> b <w>^R where #a = 2#b + 1",
        "a^{nn} where power-of-2 n + 1",
        "aⁿb^{n+n!}(ab)^(n^2-1)b^p²",
    ];
    let pieces = "a,b,n,m,p,^,^n,^0,^R,{,},(,),+,-,−,*,·,!,²,ⁿ,#,#a,<w>,<,>,=,!=,9,ε, where , and , or ,square ,factorial ";
    fuzz(
        "patterns",
        seeds,
        &pieces.split(',').collect_vec(),
        word_pattern,
    );
}
