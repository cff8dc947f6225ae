//! Reads an algebraic law of regular expressions, and puts the result of its test into words.

use itertools::Itertools;

use super::operands::over_one_alphabet;
use super::recorder::{Detail, Finding, Refusal, Worked, record, statement};
use crate::engine::regex::laws::{LawTest, test_law};
use crate::engine::{Alphabet, Budget, Description, Kind};
use crate::formats::denials::denying_word;
use crate::formats::notation::{Context, Grouping, print_node};
use crate::formats::read;
use crate::formats::text::plain_char;
use crate::formats::word::{Spelling, is_quote};
use crate::i18n::msg;

/// Checks `left = right`, or a chain `first = second = third` link by link. Capital letters stand for
/// any languages.
pub fn law(text: &str, budget: &mut Budget) -> Result<Worked, Refusal> {
    let malformed = || Refusal::Unfit(msg!("law-form"));
    // The test proves nothing about a law with intersection.
    if !text.contains('=') || text.contains('∩') {
        return Err(malformed());
    }
    let sides: Vec<Description> = text.split('=').map(read_side).collect::<Result<_, _>>()?;
    if let Some(found) = stray_sign(text, &sides) {
        return Err(Refusal::Unfit(msg!("law-stray-sign", found = found)));
    }
    if let Some((letter, digit)) = indexed_variable(text) {
        return Err(Refusal::Unfit(msg!(
            "law-index",
            letter = letter.to_string(),
            digit = digit.to_string()
        )));
    }
    let mut links = Vec::new();
    for pair in sides.windows(2) {
        let [Description::Regex(left), Description::Regex(right)] =
            over_one_alphabet(&pair[0], &pair[1])
        else {
            return Err(malformed());
        };
        links.push([left, right]);
    }
    record(Detail::Result, budget, |recorder| {
        let mut equations = Vec::new();
        for [left, right] in &links {
            let test = test_law(left, right, recorder.budget)?;
            let equation = concrete_equation(&left.alphabet, &test);
            let Some(counterexample) = &test.counterexample else {
                equations.push(equation);
                continue;
            };
            let spelling = Spelling::new(&test.left.alphabet);
            let word = spelling.show(&counterexample.word);
            let sentence = if counterexample.is_in_left {
                msg!("law-fails-left", test = equation, word = word)
            } else {
                msg!("law-fails-right", test = equation, word = word)
            };
            return Ok(Finding::Answer {
                holds: Some(false),
                witness: Some(spelling.write(&counterexample.word)),
                sentence,
            });
        }
        Ok(statement(msg!("law-holds", test = equations.join("; "))))
    })
}

/// A denial or an operator that has been read as a symbol, as the `!` of `!=` is. In quotes it is one.
fn stray_sign<'a>(text: &'a str, sides: &'a [Description]) -> Option<&'a str> {
    let is_stray = |symbol: &&str| {
        let is_quoted = |(place, _): (usize, &str)| text[..place].ends_with(is_quote);
        !symbol.contains(|c: char| c.is_alphanumeric() || "#$".contains(c))
            && !text.match_indices(*symbol).all(is_quoted)
    };
    let mut symbols = sides.iter().flat_map(|side| side.alphabet().iter());
    symbols.find(is_stray).or_else(|| denying_word(text))
}

/// Such as `L1`, which may be one variable, or a variable and then a symbol.
fn indexed_variable(text: &str) -> Option<(char, char)> {
    let mut pairs = text.chars().filter_map(plain_char).tuple_windows();
    pairs.find(|(letter, digit)| letter.is_ascii_uppercase() && digit.is_ascii_digit())
}

fn read_side(text: &str) -> Result<Description, Refusal> {
    let context = Context {
        kind: Some(Kind::Regex),
        alphabet: None,
    };
    match read(text, &context).into_result() {
        Ok((side @ Description::Regex(_), _)) => Ok(side),
        Ok(_) => Err(Refusal::Unfit(msg!("law-form"))),
        Err(error) => Err(Refusal::Unfit(error.message)),
    }
}

/// Such as `L = {a}: (a*)* = a*`. `letters` is the law's alphabet as it was typed.
fn concrete_equation(letters: &Alphabet, test: &LawTest) -> String {
    let [left, right] =
        [&test.left, &test.right].map(|side| print_node(side, side.root, Grouping::Least));
    let mut replacements = Vec::new();
    for (letter, symbol) in letters.iter().zip(test.left.alphabet.iter()) {
        if letter != symbol {
            replacements.push(format!("{letter} = {{{symbol}}}"));
        }
    }
    if replacements.is_empty() {
        format!("{left} = {right}")
    } else {
        format!("{}: {left} = {right}", replacements.join(", "))
    }
}
