//! Patterns such as `a^n b^{2n+1} (ab)^m` and `w # w^R`.

use itertools::Itertools;

use super::{BuilderParser, PatternPosition};
use crate::engine::budget::limits::SET_FACTORS;
use crate::engine::language::syntax::{
    Factor, Mentions, Number, Operator, UnaryOperator, WordPattern, factor_count, pattern_of,
    reversed,
};
use crate::engine::{Symbol, Word};
use crate::formats::Span;
use crate::formats::language::parser::{Parsed, SetParser};
use crate::formats::notation::set_phrases::{
    COMPLEMENT, EPSILON, IN, NOT_SYMBOLS, PART_BEFORE, STOP_WORDS, SUCH_THAT,
};
use crate::formats::word::Lexicon;
use crate::i18n::msg;

/// With no stated alphabet, a pattern with this many distinct letters in several words is prose.
const PROSE_LETTERS: usize = 7;

impl SetParser<'_> {
    /// The subscript and primes that come next, as they are in a name.
    pub fn name_suffix(&mut self) -> String {
        let mut suffix = String::new();
        if self.sign_at(0) == Some('_') {
            let is_braced = self.sign_at(1) == Some('{');
            self.place += 1 + usize::from(is_braced);
            while let Some(sign) = self.sign_at(0).filter(|sign| sign.is_alphanumeric())
                && (is_braced || suffix.is_empty())
            {
                suffix.push(sign);
                self.place += 1;
            }
            self.place += usize::from(is_braced && self.sign_at(0) == Some('}'));
        }
        while self.sign_at(0) == Some('\'') {
            suffix.push('\'');
            self.place += 1;
        }
        suffix
    }

    /// As [`Self::literal_symbol`], but a quotation may be a word. It is one symbol if it is known as
    /// one, or if it is not in a condition and the alphabet does not spell it.
    pub fn literal_word(&mut self, may_be_prose: bool) -> Word {
        self.skip_spaces();
        let span = self.here();
        let quoted = self.rest().first().and_then(|glyph| glyph.quoted.as_ref());
        let Some(text) = quoted.filter(|text| text.chars().nth(1).is_some()) else {
            return vec![self.literal_symbol(may_be_prose)];
        };
        let letters: Vec<String> = text
            .chars()
            .filter(|&c| c != ' ')
            .map(String::from)
            .collect();
        let is_known = self.is_stated(text) || self.symbols.iter().any(|used| used.name == *text);
        if !is_known && (may_be_prose || letters.iter().all(|letter| self.is_stated(letter))) {
            self.place += 1;
            return letters
                .iter()
                .map(|letter| self.symbol(letter, span, may_be_prose))
                .collect();
        }
        if !is_known && text.chars().all(|c| "01abc".contains(c)) {
            self.warnings
                .push(span.warning(msg!("set-quoted-symbol", text = text.as_str())));
        }
        vec![self.literal_symbol(may_be_prose)]
    }

    /// A quotation, the longest stated symbol that comes next, or else one character.
    pub fn literal_symbol(&mut self, may_be_prose: bool) -> Symbol {
        self.skip_spaces();
        let start = self.place;
        let rest = self.rest();
        let quoted = rest.first().and_then(|glyph| glyph.quoted.clone());
        let long_names = self
            .stated
            .iter()
            .flat_map(|all| all.iter())
            .filter(|name| name.chars().nth(1).is_some());
        let stated = long_names
            .collect::<Lexicon>()
            .longest(rest.iter().map(|glyph| glyph.sign));
        self.place += match &stated {
            Some(name) if quoted.is_none() => name.chars().count(),
            _ => 1,
        };
        let is_one_sign = quoted
            .as_ref()
            .is_some_and(|text| text.chars().count() == 1);
        let may_be_prose = may_be_prose && !is_one_sign;
        let name = quoted
            .or(stated)
            .unwrap_or_else(|| rest.iter().take(1).map(|g| g.sign).collect());
        self.symbol(&name, self.span_since(start), may_be_prose)
    }
}

impl BuilderParser<'_, '_> {
    pub fn pattern(&mut self, position: PatternPosition) -> Parsed<WordPattern> {
        self.parser.skip_spaces();
        let start = self.parser.place;
        let before = self.parser.rest();
        let names_machine = matches!(self.parser.peek(), Some('<' | '⟨'))
            && self.parser.sign_at(1).is_some_and(char::is_uppercase);
        if position == PatternPosition::Head && names_machine && !self.parser.is_stated("⟨") {
            return self.parser.error(msg!("set-of-machines"));
        }
        let mut pattern = WordPattern::new();
        while let Some(base) = self.base(position, self.parser.place == start)? {
            pattern.extend(self.with_powers(base, position)?);
        }
        if self.parser.peek() == Some('…') || self.parser.sees("..") {
            return self.parser.error(msg!("set-ellipsis"));
        }
        if self.parser.place == start {
            return match self.parser.peek() {
                Some(_) => self
                    .parser
                    .error(msg!("set-expected-word", found = self.parser.next_word())),
                None => self.parser.error(msg!("set-unclosed", wanted = "}")),
            };
        }
        let typed: String = before[..self.parser.place - start]
            .iter()
            .map(|g| g.sign)
            .collect();
        let long_words = typed
            .split(' ')
            .filter(|word| word.len() > 2 && word.chars().all(char::is_alphabetic));
        let letters = typed.chars().filter(|c| c.is_alphabetic()).unique();
        if self.parser.stated.is_none()
            && long_words.count() > 1
            && letters.count() >= PROSE_LETTERS
        {
            return Err(self.parser.span_since(start).error(msg!("set-prose")));
        }
        if position == PatternPosition::InCondition {
            self.check_length(&pattern)?;
        }
        Ok(pattern)
    }

    /// What a word contains, starts with or ends with.
    pub fn part(&mut self) -> Parsed<WordPattern> {
        self.parser.eat_phrase(PART_BEFORE);
        self.skip_doubtful_article();
        self.pattern(PatternPosition::InCondition)
    }

    pub fn check_length(&self, pattern: &[Factor]) -> Parsed<()> {
        if factor_count(pattern) > SET_FACTORS {
            return self.parser.error(msg!("set-too-long", limit = SET_FACTORS));
        }
        Ok(())
    }

    /// A symbol, a word variable, ε or a bracket. `None` at the end of the pattern.
    fn base(&mut self, position: PatternPosition, is_first: bool) -> Parsed<Option<WordPattern>> {
        if !is_first && !self.parser.sees("..") {
            _ = self.parser.eat('·') || !self.parser.is_stated(".") && self.parser.eat('.');
        }
        let Some(sign) = self.parser.peek() else {
            return Ok(None);
        };
        let is_end = match position {
            _ if is_first => false,
            PatternPosition::Head => {
                self.parser.sees(SUCH_THAT) || self.parser.is_spaced() && self.parser.sees(IN)
            }
            PatternPosition::InCondition => self.parser.is_spaced() && self.parser.sees(STOP_WORDS),
        };
        if is_end || self.parser.sees("..") {
            return Ok(None);
        }
        if self.parser.sees(COMPLEMENT) {
            return self.parser.error(msg!("set-bar-on-word"));
        }
        if self.parser.eat('(') {
            let inner = self.nested(|this| this.pattern(position))?;
            if position == PatternPosition::Head && self.parser.peek() == Some(',') {
                return self.parser.error(msg!("set-tuple"));
            }
            self.parser.expect(')')?;
            return Ok(Some(inner));
        }
        if self.parser.eat_phrase(EPSILON) {
            return Ok(Some(WordPattern::new()));
        }
        if NOT_SYMBOLS.contains(sign) && (sign != '_' || !self.parser.is_stated("_")) {
            return Ok(None);
        }
        if "+-".contains(sign) && !self.parser.is_stated(&sign.to_string()) {
            return self
                .parser
                .error(msg!("set-sign-in-pattern", sign = sign.to_string()));
        }
        self.parser.skip_spaces();
        let start = self.parser.place;
        if let Some(name) = self.word_name() {
            self.count_part()?;
            let span = self.parser.span_since(start);
            return Ok(Some(vec![Factor::Variable(
                self.word_variable(&name, span),
            )]));
        }
        let may_be_prose = position == PatternPosition::InCondition;
        Ok(Some(pattern_of(&self.parser.literal_word(may_be_prose))))
    }

    /// The word variable that comes next. `w1` is one name only where a range has been given to `w1`.
    pub fn word_name(&mut self) -> Option<String> {
        let start = self.parser.place;
        let letter = self.parser.sign_at(0).filter(char::is_ascii_alphabetic)?;
        for takes_digit in [true, false] {
            self.parser.place = start + 1;
            let digit = self
                .parser
                .sign_at(0)
                .filter(|c| takes_digit && c.is_ascii_digit());
            self.parser.place += usize::from(digit.is_some());
            let name = format!(
                "{letter}{}{}",
                String::from_iter(digit),
                self.parser.name_suffix()
            );
            if self.word_names.contains(&name) {
                return Some(name);
            }
        }
        self.parser.place = start;
        None
    }

    fn with_powers(
        &mut self,
        mut base: WordPattern,
        position: PatternPosition,
    ) -> Parsed<WordPattern> {
        let mut has_power = false;
        loop {
            let span = self.parser.here();
            let has_words = !Mentions::of_pattern(&base).words.is_empty();
            // A PDF loses the raising of `w^R`.
            let is_symbol = self.parser.is_stated("R")
                || self.parser.symbols.iter().any(|used| used.name == "R");
            if has_words
                && self.parser.sign_at(0) == Some('R')
                && !is_symbol
                && self.parser.eat('R')
            {
                base = reversed(&base);
                continue;
            }
            let reverses = |letter: &str| has_words && !self.number_names.contains(letter);
            if self.parser.eat_phrase("^R;^{R}")
                || reverses("r") && self.parser.eat_phrase("^{rev};^rev;^r;^{r}")
                || reverses("T") && self.parser.eat_phrase("^T;^{T}")
            {
                base = reversed(&base);
                continue;
            }
            let at_least = if self.parser.eat_phrase("*;^*;^{*}") {
                Some(0)
            } else {
                self.parser.eat_phrase("^+;^{+}").then_some(1)
            };
            let number = match at_least {
                Some(least)
                    if position == PatternPosition::Head
                        && Mentions::of_pattern(&base).is_empty() =>
                {
                    self.any_number(least, span)
                }
                Some(_) => return Err(span.error(msg!("set-star-in-pattern"))),
                None if self.parser.eat('^') => self.exponent()?,
                None => return Ok(base),
            };
            if std::mem::replace(&mut has_power, true) {
                return Err(span.error(msg!("set-double-power")));
            }
            self.count_part()?;
            base = vec![Factor::Power(base, number)];
        }
    }

    /// A new variable, plus `least`, for the star in `a^n b*`.
    fn any_number(&mut self, least: u64, span: Span) -> Number {
        let mut names = (1..).map(|number| format!("s{number}"));
        let name = names
            .find(|name| !self.places.contains_key(name))
            .unwrap_or_default();
        let variable = Number::Variable(self.number_variable(&name, span));
        match least {
            0 => variable,
            _ => Number::binary(Operator::Add, variable, Number::Constant(least)),
        }
    }

    /// What follows `^`: anything in braces or brackets, or else digits, a letter, or digits and then a
    /// letter that is a number elsewhere.
    pub fn exponent(&mut self) -> Parsed<Number> {
        self.parser.skip_spaces();
        for (open, close) in [('{', '}'), ('(', ')')] {
            if self.parser.eat(open) {
                let number = self.nested(Self::number)?;
                self.parser.expect(close)?;
                return Ok(number);
            }
        }
        let mut number = match self.parser.sign_at(0) {
            Some('|') => self.number_atom()?,
            Some(sign) if sign.is_ascii_alphabetic() => self.letter()?,
            Some(sign) if sign.is_ascii_digit() => {
                let constant = self.constant()?;
                match self.parser.sign_at(0) {
                    Some(letter) if self.number_names.contains(&letter.to_string()) => {
                        Number::binary(Operator::Multiply, constant, self.letter()?)
                    }
                    _ => constant,
                }
            }
            _ => return self.parser.error(msg!("set-bad-power")),
        };
        if self.parser.sign_at(0) == Some('!') && self.parser.sign_at(1) != Some('=') {
            self.parser.place += 1;
            number = Number::Unary(UnaryOperator::Factorial, number.into());
        }
        Ok(number)
    }
}
