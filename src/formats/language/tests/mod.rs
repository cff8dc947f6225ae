//! The reader and the engine together, since a description is best written as text.

mod decisions;
mod faults;
mod forms;
mod phrases;
mod random;
mod sentences;

use crate::engine::arithmetic::{Unknowns, Valuation};
use crate::engine::language::block_word::BlockWord;
use crate::engine::language::{Language, PreparedLanguage};
use crate::engine::{Alphabet, Budget, Description, EveryWord, Stop, Symbol, Word, WordsByLength};
use crate::formats::notation::{Context, MoveNotation, print};
use crate::formats::read;
use crate::i18n::Lang;

fn description(text: &str) -> Description {
    match read(text, &Context::default()).into_result() {
        Ok((description, _)) => description,
        Err(error) => panic!("{text}: {:?} {}", error.span, error.message.say(Lang::En)),
    }
}

fn language(text: &str) -> Language {
    match description(text) {
        Description::Language(language) => language,
        other => panic!("{text} is a {:?}", other.kind()),
    }
}

fn spelled(word: &[Symbol], alphabet: &Alphabet) -> String {
    word.iter().map(|&symbol| alphabet.name(symbol)).collect()
}

/// The longest length at which there are still few enough words to try them all.
fn reach(alphabet: &Alphabet) -> usize {
    [0, 30, 7, 5, 4].get(alphabet.len()).copied().unwrap_or(3)
}

fn short_words(alphabet: &Alphabet) -> Vec<Word> {
    let lengths = 0..=reach(alphabet);
    lengths
        .flat_map(|length| EveryWord::of_length(length, alphabet.len()))
        .collect()
}

/// Holds everything that the engine makes of `text` to `oracle`: membership by matching and by DFA, the
/// words of its grammar, its envelope, its formula over blocks, and the text that it prints as.
fn check(text: &str, oracle: &dyn Fn(&str) -> bool) -> Result<(), Stop> {
    let budget = &mut Budget::default();
    let read = language(text);
    let alphabet = &read.alphabet;
    let prepared = PreparedLanguage::new(&read, budget)?;
    let printed = print(&Description::Language(read.clone()), MoveNotation::Moves);
    let reread = PreparedLanguage::new(&language(&printed), budget)?;
    let matched = PreparedLanguage::without_shortcuts(&read, budget)?;
    let envelope = prepared
        .envelope(budget)?
        .map(|e| e.dfa(alphabet, budget))
        .transpose()?;
    let mut members = Vec::new();
    for word in short_words(alphabet) {
        let shown = spelled(&word, alphabet);
        let expected = oracle(&shown);
        assert_eq!(
            matched.contains(&word, budget)?,
            expected,
            "{text} matching {shown:?}"
        );
        assert_eq!(
            prepared.contains(&word, budget)?,
            expected,
            "{text} on {shown:?}"
        );
        assert_eq!(
            reread.contains(&word, budget)?,
            expected,
            "{printed} on {shown:?}"
        );
        if expected {
            let holds = |dfa: &crate::engine::finite::Dfa| {
                dfa.is_accepting(word.iter().fold(dfa.start, |q, &a| dfa.next(q, a)))
            };
            assert!(
                envelope.as_ref().is_none_or(holds),
                "{text}: envelope lacks {shown:?}"
            );
            members.push(word);
        }
    }
    let mut lengths = WordsByLength::new(&Description::Language(read.clone()), 0, budget)?;
    let mut listed = Vec::new();
    for _ in 0..=reach(alphabet) {
        let words = lengths
            .next_length(budget)?
            .expect("a set always has a verdict");
        listed.extend(words.iter().map(<[Symbol]>::to_vec));
    }
    assert_eq!(listed, members, "{text}: listing");
    check_blocks(text, &prepared, oracle)
}

/// Tries the formula for xⁱ (xy)ʲ yᵏ, where x and y are the first and the last symbol.
fn check_blocks(
    text: &str,
    prepared: &PreparedLanguage,
    oracle: &dyn Fn(&str) -> bool,
) -> Result<(), Stop> {
    let budget = &mut Budget::default();
    let alphabet = prepared.alphabet();
    let (Some(x), Some(y)) = (alphabet.ids().next(), alphabet.ids().next_back()) else {
        return Ok(());
    };
    let unknowns = &mut Unknowns::default();
    let exponents = unknowns.several(3);
    let mut word = BlockWord::default();
    for (root, &exponent) in [&[x][..], &[x, y], &[y]].into_iter().zip(&exponents) {
        word.push(root, exponent.into());
    }
    let Some(formula) = prepared.contains_blocks(&word, unknowns, budget)? else {
        return Ok(());
    };
    for (i, j, k) in itertools::iproduct!(0..4, 0..2, 0..3) {
        let mut values = Valuation::default();
        for (&exponent, value) in exponents.iter().zip([i, j, k]) {
            values.set(exponent, value);
        }
        let shown = spelled(&word.spelled(&values, budget)?, alphabet);
        assert_eq!(
            formula.holds(&values, budget)?,
            oracle(&shown),
            "{text}: formula at {shown:?}"
        );
    }
    Ok(())
}
