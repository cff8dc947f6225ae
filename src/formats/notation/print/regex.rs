//! Prints a regular expression in the notation that it was written in.

use std::collections::BTreeSet;

use super::is_special;
use crate::engine::Symbol;
use crate::engine::regex::{Regex, RegexNode, RegexNodeId, Syntax};
use crate::formats::text::raised_digit;
use crate::formats::word::{EPSILON_WORDS, quoted};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Grouping {
    /// Only the brackets that precedence needs.
    Least,
    /// Brackets around every operand that has another operator, to show how it was read.
    Shown,
}

/// How tightly a node binds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum OperatorPrecedence {
    Union,
    Concat,
    Repeat,
    Atom,
}

enum Pending {
    /// A node, as an operand of an operator that binds so tightly.
    Operand(RegexNodeId, OperatorPrecedence),
    Text(String),
}

/// Whether reading the expression alone would give another alphabet.
pub fn needs_alphabet(regex: &Regex) -> bool {
    let symbols = regex.nodes.iter().flat_map(|node| {
        if let RegexNode::Symbols(symbols) = node {
            symbols.as_slice()
        } else {
            &[]
        }
    });
    symbols.collect::<BTreeSet<_>>().len() < regex.alphabet.len()
        || !regex
            .alphabet
            .clone()
            .sorted()
            .iter()
            .eq(regex.alphabet.iter())
}

pub fn print_regex(regex: &Regex, grouping: Grouping) -> String {
    print_node(regex, regex.root, grouping)
}

/// A part of an expression.
pub fn print_node(regex: &Regex, root: RegexNodeId, grouping: Grouping) -> String {
    let is_unix = regex.syntax == Syntax::Unix;
    let union = match (is_unix, grouping) {
        (true, _) => "|",
        (false, Grouping::Least) => "+",
        (false, Grouping::Shown) => " + ",
    };
    let mut text = String::new();
    let mut pending = vec![Pending::Operand(root, OperatorPrecedence::Union)];
    while let Some(next) = pending.pop() {
        let (id, outer) = match next {
            Pending::Operand(id, outer) => (id, outer),
            Pending::Text(more) => {
                text += &more;
                continue;
            }
        };
        let node = &regex.nodes[id];
        let precedence = match node {
            RegexNode::Union(..) => OperatorPrecedence::Union,
            RegexNode::Concat(..) => OperatorPrecedence::Concat,
            RegexNode::Repeat { .. } => OperatorPrecedence::Repeat,
            RegexNode::Nothing | RegexNode::Epsilon | RegexNode::Symbols(_) => {
                OperatorPrecedence::Atom
            }
        };
        let is_shown = grouping == Grouping::Shown
            && id != root
            && precedence != outer
            && precedence != OperatorPrecedence::Atom;
        if precedence < outer || is_shown {
            text.push('(');
            pending.push(Pending::Text(")".to_owned()));
        }
        match *node {
            RegexNode::Nothing => text.push('∅'),
            RegexNode::Epsilon => text.push('ε'),
            RegexNode::Symbols(ref symbols) => write_symbols(regex, symbols, union, &mut text),
            RegexNode::Union(left, right) => {
                pending.extend([
                    Pending::Operand(right, precedence),
                    Pending::Text(union.to_owned()),
                    Pending::Operand(left, precedence),
                ]);
            }
            RegexNode::Concat(left, right) => pending.extend([
                Pending::Operand(right, precedence),
                Pending::Operand(left, precedence),
            ]),
            RegexNode::Repeat { inner, min, max } => {
                pending.extend([
                    Pending::Text(repeat(is_unix, min, max)),
                    Pending::Operand(inner, OperatorPrecedence::Atom),
                ]);
            }
        }
    }
    text
}

/// The textbook notation reads only stars, `^+` and powers, so its expressions have no other
/// counts.
fn repeat(is_unix: bool, min: u32, max: Option<u32>) -> String {
    match (is_unix, min, max) {
        (_, 0, None) => "*".to_owned(),
        (true, 1, None) => "+".to_owned(),
        (true, 0, Some(1)) => "?".to_owned(),
        (true, _, None) => format!("{{{min},}}"),
        (true, _, Some(max)) if min == max => format!("{{{min}}}"),
        (true, _, Some(max)) => format!("{{{min},{max}}}"),
        (false, _, None) => "^+".to_owned(),
        (false, _, Some(_)) => format!("^{{{min}}}"),
    }
}

fn write_symbols(regex: &Regex, symbols: &[Symbol], union: &str, text: &mut String) {
    let names: Vec<&str> = symbols
        .iter()
        .map(|&symbol| regex.alphabet.name(symbol))
        .collect();
    let chars: Option<Vec<char>> = names.iter().map(|name| name.parse().ok()).collect();
    match (names.as_slice(), chars) {
        ([], _) => text.push('∅'),
        ([name], _) => {
            // Letters must not run together into a longer symbol, or into a spelling of ε.
            let spells = |word: &str| {
                word.len() > name.len()
                    && word
                        .strip_suffix(name)
                        .is_some_and(|start| text.ends_with(start))
            };
            let runs_together = EPSILON_WORDS
                .into_iter()
                .chain(regex.alphabet.iter())
                .any(spells);
            *text += &if runs_together {
                quoted(name)
            } else {
                symbol(regex.syntax, name)
            };
        }
        (_, Some(chars)) if regex.syntax == Syntax::Unix => *text += &class(chars),
        _ => {
            *text += &format!(
                "({})",
                names
                    .iter()
                    .map(|name| symbol(regex.syntax, name))
                    .collect::<Vec<_>>()
                    .join(union)
            )
        }
    }
}

fn symbol(syntax: Syntax, name: &str) -> String {
    let is_operator = |c: char| {
        is_special(c) || "()[]{}+*?.^$\\:,;=∪∘·◦⋅•⁺Σ".contains(c) || raised_digit(c).is_some()
    };
    match name.parse::<char>() {
        Ok(c) if !is_operator(c) => name.to_owned(),
        Ok(c) if syntax == Syntax::Unix && c.is_ascii_punctuation() && !":,;=".contains(c) => {
            format!("\\{c}")
        }
        _ => quoted(name),
    }
}

fn class(mut chars: Vec<char>) -> String {
    chars.sort_unstable();
    let member = |c: char| {
        if "\\]^-[".contains(c) || crate::formats::text::plain_char(c) != Some(c) {
            format!("\\{c}")
        } else {
            c.to_string()
        }
    };
    let run = |run: &[char]| match run {
        [first, _, .., last] => format!("{}-{}", member(*first), member(*last)),
        _ => run.iter().map(|&c| member(c)).collect(),
    };
    format!(
        "[{}]",
        chars
            .chunk_by(|&a, &b| u32::from(a) + 1 == u32::from(b))
            .map(run)
            .collect::<String>()
    )
}
