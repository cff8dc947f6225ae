//! Set notation: whatever is read must print, read back, and answer questions within its budget.

use itertools::Itertools;

use super::fuzz;
use crate::engine::language::PreparedLanguage;
use crate::engine::{Budget, Cancel, Description, EveryWord};
use crate::formats::language::in_words;
use crate::formats::notation::{Context, MoveNotation, print};
use crate::formats::read;
use crate::i18n::Lang;

/// The verdicts on the shortest words, as far as a small budget goes.
fn verdicts(description: &Description) -> Vec<bool> {
    let Description::Language(language) = description else {
        return Vec::new();
    };
    let budget = &mut Budget::new(200_000, Cancel::default());
    let Ok(prepared) = PreparedLanguage::new(language, budget) else {
        return Vec::new();
    };
    let words = (0..4).flat_map(|length| EveryWord::of_length(length, language.alphabet.len()));
    let verdicts = words
        .take(20)
        .map_while(|word| prepared.contains(&word, budget).ok())
        .collect();
    _ = prepared.grammar(budget);
    _ = prepared.draw(20, &mut oorandom::Rand32::new(1), budget);
    verdicts
}

fn set_notation(bytes: &[u8]) -> String {
    let text = format!("language\n{}", String::from_utf8_lossy(bytes));
    let reading = read(&text, &Context::default());
    let Some(description @ Description::Language(language)) = &reading.description else {
        let error = reading
            .diagnostics
            .first()
            .expect("a refusal has its reason");
        assert!((error.span.line as usize) < text.lines().count(), "{text}");
        return error.message.id().to_owned();
    };
    assert!(!in_words(language).say(Lang::Pt).is_empty());
    let printed = print(description, MoveNotation::Moves);
    let again = read(&printed, &Context::default()).into_result();
    let again = again
        .unwrap_or_else(|error| panic!("{printed}: {}", error.message.say(Lang::En)))
        .0;
    let first = verdicts(description);
    assert!(
        first.iter().zip(verdicts(&again)).all(|(a, b)| *a == b),
        "{printed}"
    );
    format!(
        "{} {}",
        language.sets.len(),
        first.iter().filter(|&&is_in| is_in).count()
    )
}

#[test]
fn sets() {
    let seeds = [
        "{ a^i b^j c^k | i = j or j = k }",
        "{ 0ⁿ1²ⁿ : 1 ≤ n < 9, n mod 3 = 1 }*",
        "A = { w w^R | w ∈ {a,b}* }\ncomplement(A) ∩ L(a*b*)",
        "alphabet: a b\n{ w | #a(w) = 2|w|_b and w does not contain bb }",
        "{ w ∈ {0,1}* | if w has exactly two 0's then |w| = 1, 3, 5, … or w tem número par de 1s }",
        r"$\{ a^{n^2} \mid n \geq 0 \}$",
        "{ x#y | x, y ∈ {0,1}+, bin(x) is prime, x ≠ y } ∪ {ε, ab}",
    ];
    let pieces = "{ } ( ) | , ^ ^{ ^R * + - / ! = ≠ < ≥ ∈ ∪ ∩ Σ ε ∅ ' _ # n m w x a b 0 2 |w| #a(w) L( \
        \\{ \\} \\frac{ \\text{ $ ⁿ ₁ … ⌊ ⌋ min( \n";
    let words = [
        " and ",
        " or ",
        " not ",
        " e ",
        " mod ",
        " is even",
        " contains ",
        " for some ",
        " if ",
        " then ",
        " has at least ",
    ];
    fuzz(
        "sets",
        seeds,
        &pieces.split(' ').chain(words).collect_vec(),
        set_notation,
    );
}

#[test]
fn a_word_that_spells_a_keyword_reads_back() {
    for text in [
        "{ifw^R∈{}}",
        "{a|i=e}",
        "{a|i=e+j}",
        "{ 's''e' w ∈ {s,e}* }",
        "{ w^(T) | w ∈ {a}*, |w| < 2 }",
    ] {
        let end = set_notation(text.as_bytes());
        assert!(!end.starts_with("set-"), "{text}: {end}");
    }
}
