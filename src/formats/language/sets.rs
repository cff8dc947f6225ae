//! Operations on sets. From the tightest: `*`, `^+`, `^3` and `^R`; concatenation; ∩; ∪ and −.

use super::parser::{Parsed, SetParser};
use crate::engine::budget::limits::REPEATS;
use crate::engine::language::syntax::{Set, SetId};
use crate::engine::{Description, Kind, Word};
use crate::formats::notation::set_phrases::{
    COMPLEMENT, DIFFERENCE, EPSILON, INTERSECTION, REVERSAL, STAR, STOP_WORDS, UNION,
};
use crate::formats::notation::{Context, read_notation};
use crate::formats::word::quoted;
use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;

impl SetParser<'_> {
    /// A set that is all of a statement, but for a full stop.
    pub fn whole_set(&mut self) -> Parsed<SetId> {
        let start = self.here();
        let known = self.symbols.len();
        let set = self.set()?;
        _ = self.eat('.') || self.eat(';') || self.eat(',');
        match self.peek() {
            None => Ok(set),
            Some(_)
                if self.symbols[known..]
                    .iter()
                    .all(|symbol| symbol.may_be_prose) =>
            {
                self.forget_failures();
                Err(start.error(msg!("set-prose")))
            }
            Some(_) => self.error(msg!("set-unexpected", found = self.next_word())),
        }
    }

    pub fn set(&mut self) -> Parsed<SetId> {
        self.enter()?;
        let set = self.unions();
        self.leave();
        set
    }

    fn unions(&mut self) -> Parsed<SetId> {
        let mut left = self.intersections()?;
        loop {
            let join =
                if self.sees_lone_u() && self.eat('U') || self.eat_phrase(UNION) || self.eat('+') {
                    Set::Union
                } else if self.eat_phrase(DIFFERENCE) {
                    Set::Difference
                } else {
                    return Ok(left);
                };
            let right = self.intersections()?;
            left = self.add(join(left, right))?;
        }
    }

    /// A `U` typed for ∪.
    fn sees_lone_u(&self) -> bool {
        self.sees("U") && !self.is_stated("U") && !self.names.iter().any(|(name, _)| name == "U")
    }

    fn intersections(&mut self) -> Parsed<SetId> {
        let mut left = self.concatenations()?;
        while !self.sees("&&") && self.eat_phrase(INTERSECTION) {
            let right = self.concatenations()?;
            left = self.add(Set::Intersection(left, right))?;
        }
        Ok(left)
    }

    fn concatenations(&mut self) -> Parsed<SetId> {
        let mut left = self.with_suffixes()?;
        loop {
            let before = self.checkpoint();
            let has_sign = self.eat('·') || self.eat('.');
            if !self.sees_operand() {
                if has_sign {
                    self.go_back(&before);
                }
                return Ok(left);
            }
            let right = self.with_suffixes()?;
            left = self.add(Set::Concatenation(left, right))?;
        }
    }

    fn sees_operand(&self) -> bool {
        let is_start = |sign: char| sign.is_alphanumeric() || "{(∅\"".contains(sign);
        self.peek().is_some_and(is_start) && !self.sees(STOP_WORDS) && !self.sees_lone_u()
    }

    fn with_suffixes(&mut self) -> Parsed<SetId> {
        let is_bare = self.peek().is_some_and(|sign| sign != '{' && sign != 'Σ');
        let mut set = self.operand()?;
        loop {
            // After a symbol or a bracket, as in (a+b)*, a plus with an operand after it is a union.
            let next_is_operand = self
                .sign_at(1)
                .is_some_and(|c| c.is_alphanumeric() || "({".contains(c));
            let is_plus = self.sign_at(0) == Some('+') && !(is_bare && next_is_operand);
            let suffixed = if self.eat('*') {
                Set::Star(set)
            } else if is_plus && self.eat('+') {
                Set::Plus(set)
            } else if self.eat('^') {
                self.raised(set)?
            } else {
                return Ok(set);
            };
            set = self.add(suffixed)?;
        }
    }

    /// What follows a set and `^`.
    fn raised(&mut self, inner: SetId) -> Parsed<Set> {
        let span = self.here();
        let is_braced = self.eat('{');
        self.skip_spaces();
        let digits = self.digits();
        let set = match digits.parse() {
            Ok(times @ ..=REPEATS) => Set::Power(inner, times),
            _ if !digits.is_empty() => {
                return Err(span.error(msg!("set-number-too-large", limit = REPEATS)));
            }
            _ if self.eat('*') => Set::Star(inner),
            _ if self.eat('+') => Set::Plus(inner),
            _ if self.eat('R') || self.eat('r') => Set::Reversal(inner),
            _ if self.eat('c') || self.eat('C') => self.complement(inner, span)?,
            _ => return Err(span.error(msg!("set-power-of-set"))),
        };
        if is_braced && !self.eat('}') {
            return Err(span.error(msg!("set-power-of-set")));
        }
        Ok(set)
    }

    fn complement(&mut self, inner: SetId, span: Span) -> Parsed<Set> {
        let universe = self.universe(span)?;
        Ok(Set::Complement { inner, universe })
    }

    fn bracketed_set(&mut self) -> Parsed<SetId> {
        self.expect('(')?;
        let set = self.set()?;
        self.expect(')')?;
        Ok(set)
    }

    /// `h(…)` or `h^-1(…)`, where h is a homomorphism that has been defined.
    fn image(&mut self) -> Parsed<Option<Set>> {
        let start = self.checkpoint();
        let name = self.set_name();
        let is_inverse = self.eat_phrase("^-1;^{-1};^(-1)");
        let mut defined = self.homomorphisms.iter();
        match defined
            .rfind(|map| Some(&map.name) == name.as_ref())
            .cloned()
        {
            Some(map) if is_inverse => Ok(Some(Set::Preimage(self.bracketed_set()?, map))),
            Some(map) if self.peek() == Some('(') => {
                Ok(Some(Set::Image(self.bracketed_set()?, map)))
            }
            _ => {
                self.go_back(&start);
                Ok(None)
            }
        }
    }

    fn operand(&mut self) -> Parsed<SetId> {
        self.skip_spaces();
        let span = self.here();
        if let Some(image) = self.image()? {
            return self.add(image);
        }
        if let Some(named) = self.named_set() {
            return Ok(named);
        }
        let set = match self.peek() {
            Some('{') => return self.braces(),
            Some('(') => return self.bracketed_set(),
            _ if self.eat('Σ') || self.eat_phrase("sigma") => return self.sigma(span),
            _ if self.eat('∅') => Set::Words(Vec::new()),
            _ if self.eat_phrase(EPSILON) => Set::Words(vec![Word::new()]),
            _ if self.eat_phrase(COMPLEMENT) => {
                let inner = self.bracketed_set()?;
                self.complement(inner, span)?
            }
            _ if self.eat_phrase(REVERSAL) => Set::Reversal(self.bracketed_set()?),
            _ if self.eat_phrase(STAR) => Set::Star(self.bracketed_set()?),
            Some('L') if self.sign_at(1) == Some('(') => self.expression()?,
            Some(sign) if sign.is_uppercase() && !self.is_stated(&sign.to_string()) => {
                let is_prose = self
                    .rest()
                    .get(1)
                    .is_some_and(|glyph| glyph.sign.is_lowercase());
                let name = self.set_name().unwrap_or_default();
                return Err(span.error(if is_prose {
                    msg!("set-prose")
                } else {
                    msg!("set-unknown-name", name = name)
                }));
            }
            Some(sign) if sign.is_alphanumeric() || sign == '"' => {
                Set::Words(vec![self.literal_word(true)])
            }
            Some(_) => return self.error(msg!("set-not-a-set", found = self.next_word())),
            None => return self.error(msg!("set-absent")),
        };
        self.add(set)
    }

    /// A letter with the digits, subscript or primes after it.
    pub fn set_name(&mut self) -> Option<String> {
        self.skip_spaces();
        let signs = self.rest().iter().map(|glyph| glyph.sign);
        let mut name: String = signs
            .take_while(|c| c.is_alphanumeric() && *c != 'ε')
            .collect();
        if !name.starts_with(char::is_alphabetic) {
            return None;
        }
        self.place += name.chars().count();
        name += &self.name_suffix();
        Some(name)
    }

    /// The longest name defined above that comes next.
    fn named_set(&mut self) -> Option<SetId> {
        if self.sign_at(0) == Some('L') && self.sign_at(1) == Some('(') {
            return None;
        }
        let start = self.place;
        let whole = self.set_name();
        let find = |name: &str| {
            self.names
                .iter()
                .rfind(|known| known.0 == name)
                .map(|known| known.1)
        };
        if let Some(set) = whole.as_deref().and_then(find) {
            return Some(set);
        }
        // Names written together, as in AB or L1L2.
        let whole = whole.unwrap_or_default();
        let mut cuts = whole
            .char_indices()
            .skip(1)
            .filter(|(_, c)| c.is_uppercase());
        let found =
            cuts.find_map(|(cut, _)| Some((whole[..cut].chars().count(), find(&whole[..cut])?)));
        self.place = start + found.map_or(0, |(length, _)| length);
        found.map(|(_, set)| set)
    }

    /// `L(…)`, which the reader of regular expressions reads.
    fn expression(&mut self) -> Parsed<Set> {
        self.place += 2;
        let mut text = String::new();
        let mut spans = Vec::new();
        let mut depth = 0;
        for glyph in self.rest() {
            depth += i32::from(glyph.sign == '(') - i32::from(glyph.sign == ')');
            if depth < 0 {
                break;
            }
            match &glyph.quoted {
                Some(name) => text += &quoted(name),
                None => text.push(if glyph.sign == '\n' { ' ' } else { glyph.sign }),
            }
            spans.resize(text.chars().count(), glyph.span);
            self.place += 1;
        }
        let end = self.here();
        self.expect(')')?;
        if text.starts_with(char::is_uppercase) && text.len() == 1 && !self.is_stated(&text) {
            return Err(spans[0].error(msg!("set-unknown-name", name = format!("L({text})"))));
        }
        let context = Context {
            kind: Some(Kind::Regex),
            alphabet: self.stated.clone(),
        };
        let mut reading = read_notation(&format!("regex\n{text}"), &context);
        let place = |diagnostic: &mut Diagnostic| {
            diagnostic.span = spans
                .get(diagnostic.span.start as usize)
                .copied()
                .unwrap_or(end);
            diagnostic.mend = None;
        };
        for diagnostic in &mut reading.diagnostics {
            place(diagnostic);
        }
        let Some(Description::Regex(mut regex)) = reading.description else {
            return Err(reading
                .diagnostics
                .pop()
                .unwrap_or_else(|| end.error(msg!("set-absent"))));
        };
        self.warnings.append(&mut reading.diagnostics);
        let own = regex.alphabet.clone();
        let first = spans.first().copied().unwrap_or(end);
        let symbols: Vec<_> = own
            .iter()
            .map(|name| self.symbol(name, first, false))
            .collect();
        for symbol in regex.symbols_mut() {
            *symbol = symbols[symbol.index()];
        }
        Ok(Set::Expression(regex))
    }
}
