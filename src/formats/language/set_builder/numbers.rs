//! Numbers: arithmetic on letters, constants and the measures of words.

use super::BuilderParser;
use super::PatternPosition;
use crate::engine::Word;
use crate::engine::budget::limits::REPEATS;
use crate::engine::language::syntax::{
    Measure, Mentions, Number, Operator, UnaryOperator, WordPattern,
};
use crate::formats::language::parser::Parsed;
use crate::formats::notation::set_phrases::{MOD, STOP_WORDS};
use crate::i18n::msg;

pub fn is_remainder(number: &Number) -> bool {
    matches!(number, Number::Binary(Operator::Modulo, _))
}

impl BuilderParser<'_, '_> {
    /// `mod` takes the whole sum before it, as in `n + m mod 3`, unless that has a `mod` of its own.
    pub fn number(&mut self) -> Parsed<Number> {
        let mut has_mod = false;
        let mut sum = if self.parser.eat('-') {
            Number::binary(Operator::Subtract, Number::Constant(0), self.product()?)
        } else {
            self.product()?
        };
        loop {
            let signs = [
                (MOD, Operator::Modulo),
                ("+", Operator::Add),
                ("-", Operator::Subtract),
            ];
            let Some(operator) = self.parser.eat_from(&signs) else {
                return Ok(sum);
            };
            self.count_part()?;
            let mut right = self.product()?;
            if has_mod && operator != Operator::Modulo && self.parser.eat_phrase(MOD) {
                right = Number::binary(Operator::Modulo, right, self.product()?);
            }
            has_mod |= operator == Operator::Modulo;
            sum = Number::binary(operator, sum, right);
        }
    }

    fn product(&mut self) -> Parsed<Number> {
        let mut product = self.powered()?;
        loop {
            let gap = self
                .parser
                .is_spaced()
                .then(|| self.parser.span_since(self.parser.place - 1).after());
            let signs = [("*;·", Operator::Multiply), ("/", Operator::Divide)];
            let (operator, right) = if self.parser.sees("/=") {
                return Ok(product);
            } else if let Some(operator) = self.parser.eat_from(&signs) {
                (operator, self.powered()?)
            } else if self.sees_implied_factor(&product)
                && let Some(right) = self.attempt(Self::powered)
            {
                self.spaced_factor = self.spaced_factor.or(gap);
                (Operator::Multiply, right)
            } else {
                return Ok(product);
            };
            self.count_part()?;
            product = Number::binary(operator, product, right);
        }
    }

    /// `2n`, `nm`, `2|w|` and `n(n+1)` are products. Only a constant may have a space after it.
    fn sees_implied_factor(&self, left: &Number) -> bool {
        let follows_constant = matches!(left, Number::Constant(_));
        let may_start = |sign: char| {
            sign.is_ascii_alphabetic() || "(#".contains(sign) || sign == '|' && follows_constant
        };
        self.parser.peek().is_some_and(may_start)
            && (!self.parser.is_spaced() || follows_constant)
            && !self.parser.sees(STOP_WORDS)
            && !self.parser.sees("(mod;( mod")
    }

    fn powered(&mut self) -> Parsed<Number> {
        let mut number = self.number_atom()?;
        loop {
            number = if self.parser.sign_at(0) == Some('!') && self.parser.sign_at(1) != Some('=') {
                self.parser.place += 1;
                Number::Unary(UnaryOperator::Factorial, number.into())
            } else if self.parser.eat('^') {
                let times = self.exponent()?;
                if self.parser.peek() == Some('^') {
                    return self.parser.error(msg!("set-double-power"));
                }
                Number::binary(Operator::Power, number, times)
            } else {
                return Ok(number);
            };
            self.count_part()?;
        }
    }

    pub fn constant(&mut self) -> Parsed<Number> {
        let span = self.parser.here();
        match self.parser.digits().parse() {
            Ok(value @ ..=REPEATS) => Ok(Number::Constant(value.into())),
            _ => Err(span.error(msg!("set-number-too-large", limit = REPEATS))),
        }
    }

    /// A number variable.
    pub fn letter(&mut self) -> Parsed<Number> {
        let start = self.parser.place;
        let name = String::from_iter(self.parser.sign_at(0));
        self.parser.place += 1;
        let name = name + &self.parser.name_suffix();
        let span = self.parser.span_since(start);
        Ok(Number::Variable(self.number_variable(&name, span)))
    }

    fn enclosed(&mut self, open: char, close: char) -> Parsed<Number> {
        self.parser.expect(open)?;
        let number = self.nested(Self::number)?;
        self.parser.expect(close)?;
        Ok(number)
    }

    pub fn number_atom(&mut self) -> Parsed<Number> {
        self.parser.skip_spaces();
        let unary = |operator, inner: Number| Number::Unary(operator, inner.into());
        if let Some(measure) = self.measure_in_words() {
            return Ok(measure);
        }
        if let Some(measure) = self.named_measure()? {
            return Ok(measure);
        }
        let roundings = [
            ("floor;piso", UnaryOperator::Floor),
            ("ceil;teto", UnaryOperator::Ceiling),
        ];
        if let Some(operator) = self.parser.eat_from(&roundings) {
            return Ok(unary(operator, self.enclosed('(', ')')?));
        }
        if let Some(operator) = self
            .parser
            .eat_from(&[("min", Operator::Minimum), ("max", Operator::Maximum)])
        {
            let left = self.enclosed('(', ',')?;
            let right = self.nested(Self::number)?;
            self.parser.expect(')')?;
            return Ok(Number::binary(operator, left, right));
        }
        match self.parser.peek() {
            Some('(') => self.enclosed('(', ')'),
            Some('⌊') => Ok(unary(UnaryOperator::Floor, self.enclosed('⌊', '⌋')?)),
            Some('⌈') => Ok(unary(UnaryOperator::Ceiling, self.enclosed('⌈', '⌉')?)),
            Some('|') => match self.attempt(Self::between_bars) {
                Some(measure) => Ok(measure),
                None => Ok(unary(UnaryOperator::Absolute, self.enclosed('|', '|')?)),
            },
            Some(sign) if sign.is_ascii_digit() => self.constant(),
            Some(sign) if sign.is_ascii_alphabetic() && !self.sees_word_of_prose() => {
                let span = self.parser.here();
                let start = self.parser.place;
                match self.word_name() {
                    Some(name) if !self.builder.numbers.contains(&name) => {
                        Err(span.error(msg!("set-word-as-number", name = name)))
                    }
                    _ => {
                        self.parser.place = start;
                        self.letter()
                    }
                }
            }
            Some(_) if self.parser.sees("…;..") => self.parser.error(msg!("set-number-dots")),
            Some(_) => self
                .parser
                .error(msg!("set-expected-number", found = self.parser.next_word())),
            None => self.parser.error(msg!("set-unclosed", wanted = "}")),
        }
    }

    /// Four letters in a row are no product of numbers.
    fn sees_word_of_prose(&self) -> bool {
        self.parser.next_word().chars().count() > 3
            || self.parser.sees(STOP_WORDS) && !self.parser.sees("e")
    }

    /// `|w|`, or `|w|_a` with or without its underscore.
    fn between_bars(&mut self) -> Parsed<Number> {
        self.parser.expect('|')?;
        let word = self.pattern(PatternPosition::InCondition)?;
        if Mentions::of_pattern(&word).words.is_empty() {
            return self
                .parser
                .error(msg!("set-expected-number", found = self.parser.next_word()));
        }
        self.parser.expect('|')?;
        if self.parser.sign_at(0) == Some('_') {
            self.parser.place += 1;
        } else if !self.sees_flat_subscript() {
            return Ok(Number::Measure(Measure::Length, word));
        }
        Ok(Number::Measure(
            Measure::Count(self.counted_word(false)?),
            word,
        ))
    }

    /// The `a` of `|w|a`: one letter or digit that touches the bar, and is no number of the pattern.
    fn sees_flat_subscript(&self) -> bool {
        let Some(sign) = self.parser.sign_at(0).filter(char::is_ascii_alphanumeric) else {
            return false;
        };
        let goes_on = self.parser.sign_at(1).is_some_and(char::is_alphanumeric);
        !goes_on && !self.builder.numbers.contains(&sign.to_string())
    }

    /// The symbols that are counted: those in braces, or else one, or else all up to a bracket.
    fn counted_word(&mut self, runs_to_bracket: bool) -> Parsed<Word> {
        let is_braced = self.parser.sign_at(0) == Some('{') && self.parser.eat('{');
        let mut word = Word::new();
        while let Some(sign) = self.parser.sign_at(0)
            && !"(){},|=<>≠≤≥!+-ε".contains(sign)
            && !sign.is_whitespace()
            && (word.is_empty() || is_braced || runs_to_bracket)
        {
            word.extend(self.parser.literal_word(true));
        }
        if word.is_empty() {
            return self.parser.error(msg!("set-count-of-what"));
        }
        if is_braced {
            self.parser.expect('}')?;
        }
        Ok(word)
    }

    fn argument(&mut self) -> Parsed<WordPattern> {
        self.parser.expect('(')?;
        let word = self.nested(|this| this.pattern(PatternPosition::InCondition))?;
        self.parser.expect(')')?;
        Ok(word)
    }

    /// `#a(w)`, `#(a, w)`, `n_a(w)`, `length(w)` or `bin(w)`. `#a` alone counts in the whole word.
    fn named_measure(&mut self) -> Parsed<Option<Number>> {
        let span = self.parser.here();
        if self.parser.eat_phrase("length;len;comprimento") {
            return Ok(Some(Number::Measure(Measure::Length, self.argument()?)));
        }
        if self.parser.eat_phrase("bin") {
            let digits = ["0", "1"].map(|digit| self.parser.symbol(digit, span, true));
            return Ok(Some(Number::Measure(
                Measure::Numeral(digits.to_vec()),
                self.argument()?,
            )));
        }
        if self.parser.eat_phrase("#(") {
            let sought = self.counted_word(true)?;
            self.parser.expect(',')?;
            let word = self.pattern(PatternPosition::InCondition)?;
            self.parser.expect(')')?;
            return Ok(Some(Number::Measure(Measure::Count(sought), word)));
        }
        if self.parser.eat('#') {
            self.parser.place += usize::from(self.parser.sign_at(0) == Some('_'));
            let sought = self.counted_word(true)?;
            let has_argument = self.parser.peek() == Some('(') || self.builder.pattern.is_empty();
            let word = if has_argument {
                self.argument()?
            } else {
                self.builder.pattern.clone()
            };
            return Ok(Some(Number::Measure(Measure::Count(sought), word)));
        }
        if !matches!(self.parser.sign_at(0), Some('n' | 'N')) {
            return Ok(None);
        }
        Ok(self.attempt(|this| {
            this.parser.place += 1 + usize::from(this.parser.sign_at(1) == Some('_'));
            let sought = this.counted_word(false).ok();
            let word = this
                .argument()
                .ok()
                .filter(|word| !Mentions::of_pattern(word).words.is_empty());
            // It is the letter n after all, so the error stays where it hides no other.
            let found = sought
                .zip(word)
                .ok_or_else(|| span.error(msg!("set-count-of-what")))?;
            Ok(Number::Measure(Measure::Count(found.0), found.1))
        }))
    }
}
