//! From a description to text that reads back as the same description.

mod definition;
mod grammar;
mod language;
mod machine;
mod readable;
mod regex;
mod stacks;

pub use grammar::grammar_is_spaced;
pub use language::{BuilderPrinter, set_notation, set_text};
pub use machine::aligned;
pub use readable::print_readable;
pub use regex::{Grouping, print_node, print_regex};
pub use stacks::counter_fields;

use super::keywords::{DeclarationKey, KEYS, kind_name};
use crate::engine::grammar::UnrestrictedGrammar;
use crate::engine::{Alphabet, Description, Word};
use crate::formats::text::{look_alike, plain_char};
use crate::formats::word::{is_quote, quoted};

/// How a machine's moves are set out. Grammars and expressions have one way only.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MoveNotation {
    Moves,
    Table,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum PrintStyle {
    Moves,
    Table,
    /// A tuple, and the values of δ.
    Definition,
}

impl PrintStyle {
    /// A definition has the alphabet in its tuple.
    fn declare_alphabet(self, alphabet: &Alphabet, text: &mut String) {
        if self != Self::Definition {
            declare_alphabet(alphabet, text);
        }
    }
}

pub fn print(description: &Description, layout: MoveNotation) -> String {
    let style = match layout {
        MoveNotation::Moves => PrintStyle::Moves,
        MoveNotation::Table => PrintStyle::Table,
    };
    print_in_style(description, style)
}

/// The formal definition, as a textbook gives it. What has none is printed as usual.
pub fn print_definition(description: &Description) -> String {
    print_in_style(description, PrintStyle::Definition)
}

fn print_in_style(description: &Description, layout: PrintStyle) -> String {
    let rules = |grammar: &UnrestrictedGrammar| match layout {
        PrintStyle::Definition => definition::of_grammar(grammar, &grammar::print_rules(grammar)),
        PrintStyle::Moves | PrintStyle::Table => grammar::print_rules(grammar),
    };
    let mut text = format!("{}\n", kind_name(description.kind()));
    match description {
        Description::Finite(automaton) => machine::print_finite(automaton, layout, &mut text),
        Description::Pushdown(pda) => stacks::print_stacks(&pda.into(), layout, &mut text),
        Description::MultiStack(machine) => stacks::print_stacks(machine, layout, &mut text),
        Description::Post(post) => {
            let side = |word: &Word| {
                let letters = word
                    .iter()
                    .map(|&letter| symbol(post.letters.name(letter)))
                    .collect::<Vec<_>>();
                let is_plain = letters
                    .concat()
                    .chars()
                    .all(|c| c.is_ascii_digit() || "abcd".contains(c));
                if word.is_empty() {
                    "ε".to_owned()
                } else {
                    letters.join(if is_plain { "" } else { " " })
                }
            };
            for (_, [top, bottom]) in post.pairs.iter() {
                text += &format!("{} / {}\n", side(top), side(bottom));
            }
        }
        Description::Turing(tm) => machine::print_turing(tm, layout, &mut text),
        Description::Transducer(transducer) => {
            machine::print_transducer(transducer, layout, &mut text)
        }
        Description::TwoWay(two_way) => machine::print_two_way(two_way, layout, &mut text),
        Description::Grammar(grammar) => text += &rules(&grammar.into()),
        Description::Unrestricted(grammar) => text += &rules(grammar),
        Description::Language(language) => {
            if !language.alphabet.is_empty() {
                declare_alphabet(&language.alphabet, &mut text);
            }
            text += &set_notation(language);
            text.push('\n');
        }
        Description::Regex(expression) => {
            if regex::needs_alphabet(expression) {
                declare_alphabet(&expression.alphabet, &mut text);
            }
            text += &print_regex(expression, Grouping::Least);
            text.push('\n');
        }
    }
    text
}

fn declare<S: AsRef<str>>(
    key: DeclarationKey,
    values: impl IntoIterator<Item = S>,
    text: &mut String,
) {
    text.push_str(KEYS.name(key));
    text.push(':');
    for value in values {
        text.push(' ');
        text.push_str(value.as_ref());
    }
    text.push('\n');
}

fn declare_alphabet(alphabet: &Alphabet, text: &mut String) {
    declare(DeclarationKey::Alphabet, alphabet.iter().map(symbol), text);
}

/// Whether a character needs quotes wherever it stands.
fn is_special(c: char) -> bool {
    plain_char(c) != Some(c)
        || look_alike(c).is_some()
        || c.is_whitespace()
        || c.is_control()
        || is_quote(c)
        || "ε∅→′″…|/`\\".contains(c)
}

/// A symbol of a machine. One of several characters goes bare only where it has been declared.
fn symbol(name: &str) -> String {
    match name.parse::<char>() {
        Ok(c) if !is_special(c) && !",;:(){}[]δ=>\\".contains(c) => name.to_owned(),
        _ => quoted(name),
    }
}
