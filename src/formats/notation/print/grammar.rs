//! Prints a grammar as tightly as it can be read back.

use std::collections::BTreeSet;

use super::{declare, declare_alphabet, is_special};
use crate::engine::grammar::{GrammarSymbol, UnrestrictedGrammar, Variable};
use crate::engine::{Alphabet, Description, Kind, MoveId, Names};
use crate::formats::notation::keywords::DeclarationKey;
use crate::formats::notation::{Context, read_notation};
use crate::formats::word::quoted;

/// From the easiest to read to the one that leaves the reader no choice.
#[derive(Clone, Copy, PartialEq, Eq)]
enum RuleStyle {
    Joined,
    Spaced,
    Declared,
}

/// Whether a grammar's symbols need spaces between them for a person to tell them apart.
pub fn grammar_is_spaced(alphabet: &Alphabet, variables: &Names<Variable>) -> bool {
    let is_word = |name: &str| {
        !name.starts_with(['<', '['])
            && (name.contains('_') || name.chars().filter(|c| c.is_alphabetic()).count() > 1)
    };
    let has_digits = |name: &str| name.ends_with(|c: char| c.is_ascii_digit());
    variables.iter().any(is_word)
        || alphabet.iter().any(|name| name.chars().count() > 1)
        || variables.iter().any(has_digits) && alphabet.iter().any(has_digits)
}

pub fn print_rules(grammar: &UnrestrictedGrammar) -> String {
    let context = Context {
        kind: Some(Kind::Grammar),
        alphabet: None,
    };
    let wanted = by_name(grammar);
    let reads_back = |text: &String| match read_notation(text, &context).description {
        Some(Description::Grammar(other)) => by_name(&(&other).into()) == wanted,
        Some(Description::Unrestricted(other)) => by_name(&other) == wanted,
        _ => false,
    };
    // Such a start could be taken for a bullet or an item's number, unless it is declared.
    let start = grammar.variables.name(grammar.start);
    if start.starts_with(['$', '*', '(', '-', '•'])
        || start.contains(['.', ')']) && !start.starts_with(['<', '['])
    {
        return in_style(grammar, RuleStyle::Declared);
    }
    // And `</b>` could be taken for a tag.
    if grammar.variables.iter().any(|name| name.starts_with("</")) {
        return in_style(grammar, RuleStyle::Declared);
    }
    let styles = [RuleStyle::Joined, RuleStyle::Spaced]
        .into_iter()
        .skip(usize::from(grammar_is_spaced(
            &grammar.alphabet,
            &grammar.variables,
        )));
    styles
        .map(|style| in_style(grammar, style))
        .find(reads_back)
        .unwrap_or_else(|| in_style(grammar, RuleStyle::Declared))
}

/// The start, the variables and the two sides of each rule. Each part says whether it is a
/// variable.
type ByName<'a> = (
    &'a str,
    BTreeSet<&'a str>,
    BTreeSet<[Vec<(bool, &'a str)>; 2]>,
);

fn by_name(grammar: &UnrestrictedGrammar) -> ByName<'_> {
    let side = |parts: &[GrammarSymbol]| {
        parts
            .iter()
            .map(|&part| (part.variable().is_some(), grammar.name(part)))
            .collect()
    };
    let rules = grammar
        .rules
        .iter()
        .map(|rule| [side(&rule.head), side(&rule.body)]);
    (
        grammar.variables.name(grammar.start),
        grammar.variables.iter().collect(),
        rules.collect(),
    )
}

fn in_style(grammar: &UnrestrictedGrammar, style: RuleStyle) -> String {
    let variables = &grammar.variables;
    let part = |&part: &GrammarSymbol| {
        let name = grammar.name(part);
        let is_bare = |c: char| match style {
            RuleStyle::Declared => c.is_ascii_lowercase() || c.is_ascii_digit(),
            _ => !is_special(c) && !c.is_uppercase() || c == '/',
        };
        let bare = part.variable().is_some()
            || name.parse().is_ok_and(is_bare) && !variables.contains(name);
        if bare { name.to_owned() } else { quoted(name) }
    };
    let side = |parts: &[GrammarSymbol]| match parts {
        [] => "ε".to_owned(),
        _ => parts
            .iter()
            .map(part)
            .collect::<Vec<_>>()
            .join(if style == RuleStyle::Joined { "" } else { " " }),
    };
    let mut text = String::new();
    let used: BTreeSet<_> = grammar
        .rules
        .iter()
        .flat_map(|rule| &rule.body)
        .filter_map(|part| part.terminal())
        .collect();
    if used.len() < grammar.alphabet.len()
        || !grammar
            .alphabet
            .clone()
            .sorted()
            .iter()
            .eq(grammar.alphabet.iter())
    {
        declare_alphabet(&grammar.alphabet, &mut text);
    }
    if style == RuleStyle::Declared {
        declare(DeclarationKey::Variables, variables.iter(), &mut text);
    }
    for (head, rules) in grammar.by_head() {
        let bodies: Vec<String> = rules
            .iter()
            .map(|&id: &MoveId| side(&grammar.rules[id].body))
            .collect();
        text += &format!(
            "{} -> {}\n",
            side(&head),
            if bodies.is_empty() {
                "∅".to_owned()
            } else {
                bodies.join(" | ")
            }
        );
    }
    text
}
