//! Reads an algebraic law of regular expressions, and puts the result of its test into words.

use unicode_normalization::UnicodeNormalization;

use super::operands::over_one_alphabet;
use super::recorder::{Detail, Finding, Refusal, Worked, record, statement};
use crate::engine::regex::laws::{LawTest, test_law};
use crate::engine::{Alphabet, Budget, Description, Kind};
use crate::formats::denials::denying_word;
use crate::formats::notation::{Context, Grouping, print_node};
use crate::formats::word::{Spelling, is_quote};
use crate::formats::{Severity, read};
use crate::i18n::msg;

/// Checks `left = right`, or a chain `first = second = third` link by link. Capital letters stand for
/// any languages.
pub fn law(text: &str, budget: &mut Budget) -> Result<Worked, Refusal> {
    let malformed = || Refusal::Unfit(msg!("law-form"));
    // The test proves nothing about a law with intersection.
    if !text.contains('=') || text.contains('∩') {
        return Err(malformed());
    }
    let text = with_variables_quoted(text);
    let sides: Vec<Description> = text.split('=').map(read_side).collect::<Result<_, _>>()?;
    if let Some(found) = stray_sign(&text, &sides) {
        return Err(Refusal::Unfit(msg!("law-stray-sign", found = found)));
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

fn read_side(text: &str) -> Result<Description, Refusal> {
    let context = Context {
        kind: Some(Kind::Regex),
        alphabet: None,
    };
    let reading = read(text, &context);
    // `L(M+N)` is a concatenation here. Any other doubt could make a true law fail.
    let mut doubts = reading.diagnostics.iter();
    let doubt =
        doubts.find(|said| said.severity != Severity::Note && said.message.id() != "doubt-wrapper");
    if let Some(doubt) = doubt {
        return Err(Refusal::Unfit(doubt.message.clone()));
    }
    match reading.description {
        Some(side @ Description::Regex(_)) => Ok(side),
        _ => Err(Refusal::Unfit(msg!("law-form"))),
    }
}

/// Makes one symbol of each variable such as `L₁`, `L_1` or `r1`, and writes ε and ∅ one way. A plain
/// digit is an index only if every digit of the law follows such a letter, so `L0 + L1 = L(0+1)` has none.
fn with_variables_quoted(text: &str) -> String {
    let is_letter = |c: char| c.is_ascii_uppercase() || "rst".contains(c);
    let chars: Vec<char> = text.chars().collect();
    let follows_letter = |place: usize| {
        place > 0 && (is_letter(chars[place - 1]) || "_^".contains(chars[place - 1]))
    };
    let are_digits_indices =
        (0..chars.len()).all(|place| !chars[place].is_ascii_digit() || follows_letter(place));
    let mut written = String::new();
    let mut rest = &chars[..];
    while let Some(&first) = rest.first() {
        let index = match *rest {
            _ if !is_letter(first) => None,
            [_, '_', '{', digit @ '0'..='9', '}', ..] => Some((digit, 5)),
            [_, '_', digit @ '0'..='9', ..] => Some((digit, 3)),
            [_, lowered @ '₀'..='₉', ..] => lowered.nfkc().next().map(|digit| (digit, 2)),
            [_, digit @ '0'..='9', ..] if are_digits_indices => Some((digit, 2)),
            _ => None,
        };
        match (index, first) {
            (Some((digit, _)), _) => written += &format!("'{first}{digit}'"),
            (None, 'Λ') => written.push('ε'),
            (None, 'Φ' | 'φ' | 'ϕ') => written.push('∅'),
            (None, _) => written.push(first),
        }
        rest = &rest[index.map_or(1, |(_, length)| length)..];
    }
    written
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
