//! Grammars and regular expressions.

use index_vec::IndexVec;
use itertools::Itertools;

use super::ExportError;
use super::letters::{input_letters, letter, renamed};
use super::xml::{document, element};
use crate::engine::budget::costs::formats as costs;
use crate::engine::grammar::{GrammarSymbol, UnrestrictedGrammar};
use crate::engine::regex::{Regex, RegexNode, RegexNodeId};
use crate::engine::{Budget, Stop};
use crate::i18n::msg;

pub fn grammar(grammar: &UnrestrictedGrammar) -> Result<String, ExportError> {
    let terminals = input_letters(&grammar.alphabet, char::is_uppercase)?;
    let variables = renamed(&grammar.variables, 'A', |_, name| {
        letter(name).filter(|c| c.is_uppercase())
    })?
    .letters;
    let letter = |part: &GrammarSymbol| match *part {
        GrammarSymbol::Terminal(symbol) => terminals[symbol],
        GrammarSymbol::Variable(variable) => variables[variable],
    };
    let production = |head: &[GrammarSymbol], body: &[GrammarSymbol]| {
        let [left, right] = [head, body].map(|side| side.iter().map(letter).collect::<String>());
        format!(
            "<production>{}{}</production>",
            element("left", "", &left),
            element("right", "", &right)
        )
    };
    // JFLAP's start is the first head, so it needs a rule, if only one that does nothing.
    let start = [GrammarSymbol::Variable(grammar.start)];
    let (first, others): (Vec<_>, Vec<_>) =
        grammar.rules.iter().partition(|rule| rule.head == start);
    let idle = first.is_empty().then(|| production(&start, &start));
    let rules = first
        .into_iter()
        .chain(others)
        .map(|rule| production(&rule.head, &rule.body));
    Ok(document("grammar", idle.into_iter().chain(rules)))
}

/// How tightly a text binds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Union,
    Concat,
    Atom,
}

/// In JFLAP's syntax. Wherever one is optional, `None` is ∅.
#[derive(Clone)]
struct Subexpression {
    text: String,
    precedence: Precedence,
}

impl Subexpression {
    fn new(text: String, precedence: Precedence) -> Self {
        Self { text, precedence }
    }

    fn epsilon() -> Self {
        Self::new("λ".to_owned(), Precedence::Atom)
    }

    /// With brackets if an operator of that precedence needs them.
    fn within(&self, outer: Precedence) -> String {
        if self.precedence < outer {
            format!("({})", self.text)
        } else {
            self.text.clone()
        }
    }

    fn union(&self, other: &Self) -> Self {
        Self::new(format!("{}+{}", self.text, other.text), Precedence::Union)
    }

    fn concat(&self, other: &Self) -> Self {
        Self::new(
            self.within(Precedence::Concat) + &other.within(Precedence::Concat),
            Precedence::Concat,
        )
    }

    /// `min` copies, and then a star or the optional copies.
    fn repeated(&self, min: u32, max: Option<u32>, budget: &mut Budget) -> Result<Self, Stop> {
        let each_copy = costs::EXPORTED_REPEAT_BYTE * self.text.len() + costs::EXPORTED_REPEAT_COPY;
        budget.spend(each_copy.saturating_mul(max.unwrap_or(min) as usize))?;
        let required = self.within(Precedence::Concat).repeat(min as usize);
        let rest = match max {
            None => self.within(Precedence::Atom) + "*",
            Some(max) => format!("(λ+{})", self.text).repeat(max.saturating_sub(min) as usize),
        };
        Ok(Self::new(required + &rest, Precedence::Concat))
    }
}

/// JFLAP has only union, concatenation and star, and no ∅.
pub fn regex(regex: &Regex, budget: &mut Budget) -> Result<String, ExportError> {
    let letters = input_letters(&regex.alphabet, |c| "()+*!λ[".contains(c))?;
    let mut parts: IndexVec<RegexNodeId, Option<Subexpression>> = IndexVec::new();
    for node in &regex.nodes {
        let part = match *node {
            RegexNode::Nothing => None,
            RegexNode::Epsilon => Some(Subexpression::epsilon()),
            RegexNode::Symbols(ref symbols) => {
                let text = symbols.iter().map(|&symbol| letters[symbol]).join("+");
                match symbols.len() {
                    0 => None,
                    1 => Some(Subexpression::new(text, Precedence::Atom)),
                    _ => Some(Subexpression::new(text, Precedence::Union)),
                }
            }
            RegexNode::Union(left, right) => match (&parts[left], &parts[right]) {
                (Some(left), Some(right)) => Some(left.union(right)),
                (only, None) | (None, only) => only.clone(),
            },
            RegexNode::Concat(left, right) => match (&parts[left], &parts[right]) {
                (Some(left), Some(right)) => Some(left.concat(right)),
                _ => None,
            },
            RegexNode::Repeat { inner, min, max } => match &parts[inner] {
                Some(inner) if max != Some(0) => Some(inner.repeated(min, max, budget)?),
                _ => (min == 0).then(Subexpression::epsilon),
            },
        };
        budget.spend(part.as_ref().map_or(1, |part| part.text.len()))?;
        parts.push(part);
    }
    let whole = parts[regex.root]
        .as_ref()
        .ok_or_else(|| msg!("jff-empty-language"))?;
    Ok(document("re", [element("expression", "", &whole.text)]))
}
