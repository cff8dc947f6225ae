//! Derivations: sentential forms with `⇒` or a new line between them, or with `⇐` from the word back.

use super::lines::{Line, unnumbered};
use super::punctuation::{squeezed, without_stop};
use crate::engine::grammar::{GrammarSymbol, UnrestrictedGrammar};
use crate::formats::word::{EPSILON_WORDS, is_quote};
use crate::formats::{Diagnostic, Span};
use crate::i18n::{Message, msg};

/// What may be written on an arrow to say which variable is rewritten, or in which grammar.
const ARROW_TAGS: [&str; 9] = ["lm", "rm", "LM", "RM", "ₗₘ", "ᵣₘ", "esq", "dir", "G"];

/// A sentential form as it was written.
pub struct WrittenForm {
    pub span: Span,
    pub text: String,
    /// Whether `⇒` stands before it on its line.
    pub follows_arrow: bool,
    /// The names of its symbols, run together.
    names: String,
    /// The rule that is quoted after it, at the end of its line.
    pub rule: Option<QuotedRule>,
}

/// A rule as it was written beside a step.
pub struct QuotedRule {
    pub text: String,
    /// The names of the symbols of its head, and of each body, run together. What is no string of the
    /// grammar's symbols is kept as it is, and so is part of no rule.
    head: String,
    bodies: Vec<String>,
}

impl QuotedRule {
    /// Whether it is a rule of the grammar, and one use of it takes `from` to `to`. With no `from`,
    /// the step is from the start variable.
    pub fn takes(
        &self,
        from: Option<&WrittenForm>,
        to: &WrittenForm,
        grammar: &UnrestrictedGrammar,
    ) -> bool {
        let spelt = |symbols: &[GrammarSymbol]| -> String {
            symbols
                .iter()
                .map(|&symbol| squeezed(grammar.name(symbol)))
                .collect()
        };
        let start = spelt(&[GrammarSymbol::Variable(grammar.start)]);
        let from = from.map_or(&start, |form| &form.names);
        let is_rule = |body: &String| {
            let mut rules = grammar.rules.iter();
            rules.any(|rule| spelt(&rule.head) == self.head && spelt(&rule.body) == *body)
        };
        let is_used = |body: &String| {
            from.char_indices().any(|(place, _)| {
                let (before, rest) = from.split_at(place);
                let after = rest.strip_prefix(&self.head);
                let written = to
                    .names
                    .strip_prefix(before)
                    .and_then(|rest| rest.strip_prefix(body));
                after.is_some() && after == written
            })
        };
        self.bodies.iter().any(is_used) && self.bodies.iter().all(is_rule)
    }
}

impl WrittenForm {
    pub fn spells(&self, form: &[GrammarSymbol], grammar: &UnrestrictedGrammar) -> bool {
        let mut rest = self.names.as_str();
        for &symbol in form {
            match rest.strip_prefix(&squeezed(grammar.name(symbol))) {
                Some(after) => rest = after,
                None => return false,
            }
        }
        rest.is_empty()
    }
}

/// The forms in the order in which they derive each other.
pub fn read_forms(
    lines: &[Line],
    grammar: &UnrestrictedGrammar,
) -> Result<Vec<WrittenForm>, Diagnostic> {
    let reader = FormReader::new(grammar);
    let mut forms: Vec<WrittenForm> = Vec::new();
    let mut goes_forwards = false;
    let mut goes_backwards = false;
    for line in unnumbered(lines) {
        let text = reader.with_plain_arrows(line.text);
        let (text, rule) = split_rule(&text);
        let earlier = forms.len();
        goes_forwards |= text.contains('⇒');
        goes_backwards |= text.contains('⇐');
        if goes_forwards && goes_backwards {
            return Err(line.error(msg!("derive-both-ways")));
        }
        let has_arrow = text.contains(['⇒', '⇐']);
        for (place, piece) in text.split(['⇒', '⇐']).enumerate() {
            let piece = if place > 0 {
                reader.without_tag(piece)
            } else {
                piece
            };
            if piece.trim().is_empty() {
                continue;
            }
            let names = reader.names_in(piece).map_err(|cause| line.error(cause))?;
            // With one step a line, each line begins with the form that ended the one before.
            let is_repeat =
                place == 0 && has_arrow && forms.last().is_some_and(|last| last.names == names);
            if !is_repeat {
                forms.push(WrittenForm {
                    span: line.span,
                    text: piece.trim().to_owned(),
                    follows_arrow: goes_forwards && place > 0,
                    names,
                    rule: None,
                });
            }
        }
        if let Some(last) = forms[earlier..].last_mut() {
            last.rule = rule.and_then(|rule| reader.quoted_rule(rule));
        }
    }
    if goes_backwards {
        // The starter's line, the start variable, may have been left above.
        let start = [GrammarSymbol::Variable(grammar.start)];
        if forms
            .first()
            .is_some_and(|first| first.spells(&start, grammar))
        {
            forms.remove(0);
        }
        forms.reverse();
    }
    Ok(forms)
}

/// The text before the rule that is quoted at its end, as in `⇒ a+E   (E → a)`, and that rule.
fn split_rule(text: &str) -> (&str, Option<&str>) {
    let open = match text.chars().next_back() {
        Some(')') => '(',
        Some(']') => '[',
        _ => return (text, None),
    };
    let mut depth = 0;
    for (place, c) in text.char_indices().rev() {
        depth += i32::from(text.ends_with(c)) - i32::from(c == open);
        if depth == 0 {
            let (form, rule) = text.split_at(place);
            let is_rule = form.ends_with(char::is_whitespace) && rule.matches('⇒').count() == 1;
            return if is_rule {
                (form, Some(&rule[1..rule.len() - 1]))
            } else {
                (text, None)
            };
        }
    }
    (text, None)
}

struct FormReader {
    /// Of the terminals and the variables.
    names: Vec<String>,
}

impl FormReader {
    fn new(grammar: &UnrestrictedGrammar) -> Self {
        let names = grammar.alphabet.iter().chain(grammar.variables.iter());
        Self {
            names: names
                .map(squeezed)
                .filter(|name| !name.is_empty())
                .collect(),
        }
    }

    fn uses(&self, c: char) -> bool {
        self.names.iter().any(|name| name.contains(c))
    }

    /// An arrow of ASCII signs counts only where the grammar could not have written it.
    fn with_plain_arrows(&self, text: &str) -> String {
        let mut text = text.replace(['→', '⟶', '⟹'], "⇒").replace(['←', '⟸'], "⇐");
        text = text.replace("=>", "⇒");
        if !self.names.iter().any(|name| name == ">") {
            text = text.replace("->", "⇒");
        }
        if !self.uses('=') {
            text = text.replace("<=", "⇐");
        }
        text
    }

    /// What follows an arrow, without a tag such as `lm` or `_{rm}`, unless that is part of the form.
    fn without_tag<'a>(&self, text: &'a str) -> &'a str {
        let tagged = text.strip_prefix('_').unwrap_or(text);
        let tagged = tagged.strip_prefix(['{', '(']).unwrap_or(tagged);
        for tag in ARROW_TAGS {
            if let Some(rest) = tagged.strip_prefix(tag)
                && self.names_in(text).is_err()
            {
                let is_bracketed = text[..text.len() - tagged.len()].ends_with(['{', '(']);
                return match rest.strip_prefix(['}', ')']) {
                    Some(rest) if is_bracketed => rest,
                    _ => rest,
                };
            }
        }
        text
    }

    /// Words may stand around it, as in `rule 2: E ⇒ a` and `E ⇒ a, on the left`.
    fn quoted_rule(&self, text: &str) -> Option<QuotedRule> {
        let (left, right) = text.split_once('⇒')?;
        let names = |whole: &str, without_words: &str| {
            let names = self
                .names_in(whole)
                .or_else(|_| self.names_in(without_words));
            names.unwrap_or_else(|_| whole.to_owned())
        };
        let last_word = left.trim_end().rsplit([' ', ':']).next().unwrap_or(left);
        let is_prose = |word: &&str| {
            word.chars().filter(|c| c.is_alphabetic()).count() > 1 && self.names_in(word).is_err()
        };
        let mut bodies = Vec::new();
        for body in right.split(|c| c == '|' && !self.uses('|')) {
            let symbols: Vec<&str> = body
                .split_whitespace()
                .take_while(|word| !is_prose(word))
                .collect();
            let symbols = if symbols.is_empty() {
                body.to_owned()
            } else {
                symbols.join(" ")
            };
            bodies.push(names(body, &symbols));
        }
        Some(QuotedRule {
            text: format!("{} → {}", left.trim(), right.trim()),
            head: names(left, last_word),
            bodies,
        })
    }

    /// The names of a form's symbols, run together.
    fn names_in(&self, text: &str) -> Result<String, Message> {
        let plain = |text: &str| {
            let mut plain = squeezed(text);
            plain.retain(|c| !is_quote(c) && c != 'ε' || self.uses(c));
            plain
        };
        let mut stray = ' ';
        for text in [text, without_stop(text)].map(plain) {
            if EPSILON_WORDS.contains(&text.as_str()) {
                return Ok(String::new());
            }
            match self.first_stray(&text) {
                Some(c) => stray = c,
                None => return Ok(text),
            }
        }
        Err(msg!("derive-unknown-symbol", symbol = stray.to_string()))
    }

    /// The character after the longest prefix that can be cut into names, if that is not the whole text.
    fn first_stray(&self, text: &str) -> Option<char> {
        let mut is_cut = vec![false; text.len() + 1];
        is_cut[0] = true;
        let mut furthest = 0;
        for place in 0..=text.len() {
            if is_cut[place] {
                furthest = place;
                for name in &self.names {
                    if text[place..].starts_with(name) {
                        is_cut[place + name.len()] = true;
                    }
                }
            }
        }
        text[furthest..].chars().next()
    }
}
