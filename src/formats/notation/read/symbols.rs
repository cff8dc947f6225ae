//! Symbols: one, a choice of several, a list, and a string of them.

use super::{Counted, Report};
use crate::engine::budget::limits;

use crate::formats::denials::has_denial;
use crate::formats::notation::lexer::{Token, Tokens};
use crate::formats::word::{Lexicon, quoted};
use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;

/// Against the limit on symbols, each use of a name counts as one more for this many of its
/// characters.
pub const LONG_NAME: usize = 64;

#[derive(Clone, Debug)]
pub struct SpannedName {
    pub name: String,
    pub span: Span,
}

impl SpannedName {
    pub fn new(name: String, tokens: &[Token]) -> Self {
        Self {
            name,
            span: tokens.span(),
        }
    }
}

/// One symbol. It may have several characters if it is quoted, a tuple, or passes `is_declared`.
pub fn one(
    tokens: &[Token],
    is_declared: &dyn Fn(&str) -> bool,
) -> Result<SpannedName, Diagnostic> {
    if let [first, dash, last] = tokens.inside('[', ']').unwrap_or(tokens)
        && dash.is('-')
        && !first.is('Σ')
        && [first, last]
            .iter()
            .all(|end| end.char().is_some_and(char::is_alphanumeric))
    {
        let range = [first, last]
            .map(|end| std::slice::from_ref(end).text())
            .join("..");
        return Err(tokens.span().error(msg!(
            "range-with-dash",
            range = range,
            quoted = quoted(&tokens.text())
        )));
    }
    if tokens.tuple_length() == Some(tokens.len()) {
        return Ok(SpannedName::new(tokens.group_name(), tokens));
    }
    let name = tokens.text();
    if tokens.len() == 1 || tokens.spells(&name) && is_declared(&name) {
        return Ok(SpannedName::new(name, tokens));
    }
    let found = tokens.excerpt();
    let is_denied = found.starts_with(['¬', '!', '~', '≠', 'Σ']);
    if is_denied || has_denial(&found) && found.contains(' ') {
        return Err(tokens.span().error(msg!("symbol-denied", found = found)));
    }
    let is_link = |word: &&str| ["or", "ou", "and"].contains(word);
    let words: Vec<&str> = found.split(' ').collect();
    let choices: Vec<String> = if words.len() > 2 && words.iter().any(is_link) {
        let symbols = words.into_iter().filter(|word| !is_link(word));
        symbols.map(str::to_owned).collect()
    } else {
        tokens.chunks(1).take(8).map(Tokens::text).collect()
    };
    let either = choices.join("|");
    Err(tokens.span().error(msg!(
        "symbol-too-long",
        found = found.as_str(),
        either = either,
        quoted = quoted(&found)
    )))
}

fn is_ellipsis(tokens: &[Token]) -> bool {
    ["..", "...", "…"].iter().any(|dots| tokens.spells(dots))
}

pub fn range(
    first: char,
    last: char,
    span: Span,
) -> Result<impl Iterator<Item = SpannedName>, Diagnostic> {
    if first > last {
        return Err(span.error(msg!(
            "range-backwards",
            first = first.to_string(),
            last = last.to_string()
        )));
    }
    if (first..=last).count() > limits::RANGE_SYMBOLS {
        return Err(span.error(msg!("range-too-wide", limit = limits::RANGE_SYMBOLS)));
    }
    // No word can have a line break or another control character in it, and no declaration could
    // list one.
    Ok((first..=last)
        .filter(|c| !c.is_control())
        .map(move |c| SpannedName {
            name: c.to_string(),
            span,
        }))
}

/// Writes out a list whose items are symbols, ε (`None`), ranges, or dots between two symbols.
fn expand(
    items: &[&[Token]],
    is_declared: &dyn Fn(&str) -> bool,
) -> Result<Vec<Option<SpannedName>>, Diagnostic> {
    let lone = |item: Option<&&[Token]>| item.and_then(|item| item.text().parse::<char>().ok());
    let mut symbols = Vec::with_capacity(items.len());
    for (index, &item) in items.iter().enumerate() {
        let ends = match item {
            [first, dots @ .., last] if is_ellipsis(dots) && !first.is('.') => {
                lone(Some(&&item[..1])).zip(lone(Some(&std::slice::from_ref(last))))
            }
            _ if is_ellipsis(item) && index > 0 => {
                lone(items.get(index - 1)).zip(lone(items.get(index + 1)))
            }
            _ => None,
        };
        match ends {
            Some((first, last)) if is_ellipsis(item) => {
                let between = range(first, last, item.span())?
                    .filter(|symbol| !symbol.name.starts_with([first, last]));
                symbols.extend(between.map(Some));
            }
            Some((first, last)) => symbols.extend(range(first, last, item.span())?.map(Some)),
            None if item.is_epsilon() => symbols.push(None),
            None => symbols.push(Some(one(item, is_declared)?)),
        }
        if symbols.len() > limits::SYMBOLS {
            return Err(item
                .span()
                .error(msg!("too-many-symbols", limit = limits::SYMBOLS)));
        }
    }
    Ok(symbols)
}

/// The alternatives of `a|b`, and in a table's heading of `a,b` too.
pub fn alternatives(tokens: &[Token]) -> Result<Vec<&[Token]>, Diagnostic> {
    let items = if tokens.len() == 1 {
        vec![tokens]
    } else {
        tokens.fields("|,")
    };
    if items.iter().any(|item| item.is_empty()) {
        return Err(tokens.span().error(msg!("choice-has-gap")));
    }
    Ok(items)
}

/// What a move may read: `a`, `ε`, `0|1`, `0..9`.
pub fn choices(
    tokens: &[Token],
    is_declared: &dyn Fn(&str) -> bool,
    report: &mut Report,
) -> Option<Vec<Option<SpannedName>>> {
    report.within_limits()?;
    let choices =
        report.check(alternatives(tokens).and_then(|items| expand(&items, is_declared)))?;
    report.count(
        Counted::SymbolsCut,
        choices.len().max(tokens.len() / LONG_NAME),
        tokens.span(),
    )?;
    Some(choices)
}

/// Cuts at commas and white space, but not inside a group that `group_length` finds.
pub fn items(tokens: &[Token], group_length: impl Fn(&[Token]) -> Option<usize>) -> Vec<&[Token]> {
    let mut items = Vec::new();
    let mut start = 0;
    let mut place = 0;
    while let Some(token) = tokens.get(place) {
        if token.is(',') || token.spaced {
            items.push(&tokens[start..place]);
            start = place + usize::from(token.is(','));
        }
        place += group_length(&tokens[place..]).unwrap_or(1);
    }
    items.push(&tokens[start..]);
    items.retain(|item| !item.is_empty());
    items
}

/// The values of a declaration such as `alphabet:`, where a symbol may have any length.
pub fn declared(values: &[Token]) -> Result<Vec<SpannedName>, Diagnostic> {
    let values = if values.is_empty_set() {
        &[]
    } else {
        values.inside('{', '}').unwrap_or(values)
    };
    let items = items(values, Tokens::tuple_length);
    if let Some(epsilon) = items.iter().find(|item| item.is_epsilon()) {
        return Err(epsilon.span().error(msg!("epsilon-declared")));
    }
    Ok(expand(&items, &|_| true)?.into_iter().flatten().collect())
}

/// The length of the ε at `place`, if there is one. `eps` counts only as a whole word.
pub fn epsilon_length(tokens: &[Token], place: usize) -> Option<usize> {
    if tokens[place].is('ε') {
        Some(1)
    } else {
        whole_word(tokens, place)
            .filter(|word| word.is_epsilon())
            .map(<[_]>::len)
    }
}

/// The letters and digits from `place` on, unless that is the middle of a word.
pub fn whole_word(tokens: &[Token], place: usize) -> Option<&[Token]> {
    let continues = place > 0
        && tokens[place - 1..]
            .unbroken()
            .take(2)
            .filter(|c| c.is_alphanumeric())
            .count()
            == 2;
    (!continues).then(|| &tokens[place..place + tokens[place..].word_length()])
}

/// The symbol that `tokens` begins with, by longest match, and how many tokens it takes.
pub fn first_of(tokens: &[Token], known: &Lexicon) -> (SpannedName, usize) {
    let tuple = tokens
        .tuple_length()
        .map(|length| (tokens[..length].group_name(), length));
    let tuple = tuple.filter(|(name, _)| known.contains(name) || !known.contains("["));
    let longest = || {
        known
            .longest(tokens.unbroken())
            .map(|name| (name.clone(), name.chars().count()))
    };
    let (name, length) = tuple
        .or_else(longest)
        .unwrap_or_else(|| (tokens[..1].text(), 1));
    (SpannedName::new(name, &tokens[..length]), length)
}
