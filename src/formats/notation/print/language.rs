//! Writes a language in set notation that reads back, over the same alphabet, as the same language.

use itertools::Itertools;

use super::regex::{Grouping, print_regex};
use crate::engine::Symbol;
use crate::engine::language::Language;
use crate::engine::language::syntax::{
    Condition, Factor, Measure, Mentions, Number, NumberProperty, Operator, Relation, Set,
    SetBuilder, SetId, UnaryOperator, WordRelation, pattern_of,
};
use crate::formats::notation::set_phrases::{
    COMPLEMENT, EPSILON, IF, PART_BEFORE, PART_OPENERS, SOME, STOP_WORDS,
};
use crate::formats::word::{is_quote, quotation, quoted};

/// The set alone, on one line.
pub fn set_notation(language: &Language) -> String {
    set_text(language, language.root)
}

pub fn set_text(language: &Language, set: SetId) -> String {
    let operand = |inner: SetId| {
        let text = set_text(language, inner);
        let is_chain = matches!(
            (&language.sets[set], &language.sets[inner]),
            (Set::Union(..), Set::Union(..)) | (Set::Concatenation(..), Set::Concatenation(..))
        );
        let is_binary = match language.sets[inner] {
            Set::Complement { universe, .. } => !is_universe(language, universe),
            Set::Builder(_) => false,
            ref other => other.operands().len() == 2,
        };
        if is_binary && !is_chain {
            format!("({text})")
        } else {
            text
        }
    };
    match &language.sets[set] {
        Set::Words(words) if words.is_empty() => "∅".to_owned(),
        Set::Words(words) => {
            let builder = &SetBuilder::default();
            let printer = BuilderPrinter { language, builder };
            let mut words = words.iter().map(|word| printer.pattern(&pattern_of(word)));
            format!("{{{}}}", words.join(", "))
        }
        Set::Expression(regex) => format!(
            "L({})",
            with_quotations_apart(&print_regex(regex, Grouping::Least))
        ),
        Set::Builder(builder) => BuilderPrinter { language, builder }.set(),
        Set::Union(left, right) => format!("{} ∪ {}", operand(*left), operand(*right)),
        Set::Intersection(left, right) => format!("{} ∩ {}", operand(*left), operand(*right)),
        Set::Difference(left, right) => format!("{} − {}", operand(*left), operand(*right)),
        Set::Concatenation(left, right) => format!("{} {}", operand(*left), operand(*right)),
        Set::Star(inner) => format!("{}*", operand(*inner)),
        Set::Plus(inner) => format!("{}^+", operand(*inner)),
        Set::Power(inner, times) => format!("{}^{{{times}}}", operand(*inner)),
        Set::Image(inner, map) => format!("{}({})", map.name, set_text(language, *inner)),
        Set::Preimage(inner, map) => format!("{}^{{-1}}({})", map.name, set_text(language, *inner)),
        Set::Reversal(inner) => format!("{}^R", operand(*inner)),
        Set::Complement { inner, universe } if is_universe(language, *universe) => {
            format!("complement({})", set_text(language, *inner))
        }
        Set::Complement { inner, universe } => {
            format!("{} − {}", operand(*universe), operand(*inner))
        }
    }
}

/// In a set, a quote straight after a letter is a prime.
fn with_quotations_apart(expression: &str) -> String {
    let chars: Vec<char> = expression.chars().collect();
    let mut text = String::new();
    let mut rest = &chars[..];
    while let Some(&first) = rest.first() {
        let found = is_quote(first).then(|| quotation(rest)).flatten();
        if found.is_some() && text.ends_with(char::is_alphanumeric) {
            text.push(' ');
        }
        let (piece, after) = rest.split_at(found.map_or(1, |(_, length)| length));
        text.extend(piece);
        rest = after;
    }
    text
}

/// Whether Σ* is still over the whole alphabet.
fn is_universe(language: &Language, set: SetId) -> bool {
    let Set::Star(sigma) = language.sets[set] else {
        return false;
    };
    matches!(&language.sets[sigma], Set::Words(words) if words.len() == language.alphabet.len())
}

/// `w1` is written `w_1`, which cannot be taken for w and the symbol 1.
fn variable_text(name: &str) -> String {
    let stem = name.trim_end_matches('\'');
    let mut letters = stem.chars();
    let first = String::from_iter(letters.next());
    let primes = &name[stem.len()..];
    match letters.as_str() {
        "" => name.to_owned(),
        subscript => format!("{first}_{{{subscript}}}{primes}"),
    }
}

/// How tightly the outermost operator of a number binds.
fn tightness(number: &Number) -> u8 {
    match number {
        Number::Binary(Operator::Modulo, _) => 0,
        Number::Binary(Operator::Add | Operator::Subtract, _) => 1,
        Number::Binary(Operator::Multiply | Operator::Divide, _) => 2,
        Number::Binary(Operator::Power, _) | Number::Unary(UnaryOperator::Factorial, _) => 3,
        _ => 4,
    }
}

pub struct BuilderPrinter<'a> {
    pub language: &'a Language,
    pub builder: &'a SetBuilder,
}

impl BuilderPrinter<'_> {
    fn set(&self) -> String {
        let in_pattern = Mentions::of_pattern(&self.builder.pattern);
        let (pattern, conditions) = match &self.builder.conditions[..] {
            // With no word variable, a range can be read only before the bar.
            [range @ Condition::Member(subject, _), rest @ ..]
                if *subject == self.builder.pattern && in_pattern.words.is_empty() =>
            {
                (self.condition(range), rest)
            }
            all => (self.pattern(&self.builder.pattern), all),
        };
        let mut texts = Vec::new();
        for (place, condition) in conditions.iter().enumerate() {
            // `A, B or C` could be taken for a list of three choices.
            let follows_item = !matches!(conditions[..place], [] | [.., Condition::Member(..)]);
            texts.push(match condition {
                Condition::Any(_) if follows_item => format!("({})", self.condition(condition)),
                _ => self.condition(condition),
            });
        }
        let mut conditions = texts.join(", ");
        let mut loose = Mentions::default();
        for condition in &self.builder.conditions {
            loose.add_condition(condition);
        }
        let mut loose = loose.numbers.difference(&in_pattern.numbers).peekable();
        if loose.peek().is_some() {
            let names = loose.map(|&number| variable_text(self.builder.numbers.name(number)));
            let names = names.collect_vec();
            conditions += &format!(" for some {}", names.join(", "));
            // With no range, the last letters of the alphabet are taken for words.
            if names
                .iter()
                .any(|name| name.starts_with(|c| ('u'..='z').contains(&c)))
            {
                conditions += " ∈ ℕ";
            }
        }
        if conditions.is_empty() {
            return format!("{{ {pattern} }}");
        }
        format!("{{ {pattern} | {conditions} }}")
    }

    pub fn symbol(&self, symbol: Symbol) -> String {
        let name = self.language.alphabet.name(symbol);
        let is_plain = |c: char| c.is_ascii_alphanumeric() || "#@[]".contains(c);
        let begins_a_variable = self
            .builder
            .words
            .iter()
            .chain(self.builder.numbers.iter())
            .any(|v| v.starts_with(name));
        if name.len() == 1 && name.chars().all(is_plain) && !begins_a_variable {
            name.to_owned()
        } else {
            quoted(name)
        }
    }

    /// Symbols in a row, with quotes where they would spell one of the notation's own words.
    fn word(&self, word: &[Symbol]) -> String {
        let names: Vec<String> = word.iter().map(|&symbol| self.symbol(symbol)).collect();
        let text = names.concat();
        let lower = text.to_lowercase();
        let keywords = [
            STOP_WORDS,
            EPSILON,
            PART_BEFORE,
            PART_OPENERS,
            IF,
            SOME,
            COMPLEMENT,
        ]
        .map(|list| list.split([';', ' ']));
        let is_keyword =
            |run: &str| run != "a" && keywords.clone().into_iter().flatten().any(|k| k == run);
        let has_keyword = lower.split(|c: char| !c.is_alphabetic()).any(is_keyword);
        if !has_keyword && names.iter().all(|name| name.len() == 1) {
            return text;
        }
        word.iter()
            .map(|&symbol| quoted(self.language.alphabet.name(symbol)))
            .join(" ")
    }

    pub fn pattern(&self, pattern: &[Factor]) -> String {
        let mut parts = Vec::new();
        let symbol_of = |factor: &Factor| match factor {
            Factor::Symbol(symbol) => Some(*symbol),
            _ => None,
        };
        for run in pattern.chunk_by(|a, b| symbol_of(a).is_some() && symbol_of(b).is_some()) {
            let name = |word| variable_text(self.builder.words.name(word));
            parts.push(match &run[0] {
                Factor::Symbol(_) => self.word(&run.iter().filter_map(symbol_of).collect_vec()),
                Factor::Variable(word) => name(*word),
                Factor::Reversed(word) => format!("{}^R", name(*word)),
                Factor::Power(base, times) => match base[..] {
                    [Factor::Symbol(_) | Factor::Variable(_)] => {
                        self.pattern(base) + &self.raised(times)
                    }
                    _ => format!("({}){}", self.pattern(base), self.raised(times)),
                },
            });
        }
        if parts.is_empty() {
            "ε".to_owned()
        } else {
            parts.join(" ")
        }
    }

    fn raised(&self, number: &Number) -> String {
        match self.number(number) {
            short if short.len() == 1 && !"rRT".contains(&short) => format!("^{short}"),
            short if short.len() == 1 => format!("^({short})"),
            long => format!("^{{{}}}", long.replace(" + ", "+").replace(" - ", "-")),
        }
    }

    fn operand(&self, number: &Number, least: u8) -> String {
        let text = self.number(number);
        if tightness(number) < least {
            format!("({text})")
        } else {
            text
        }
    }

    pub fn number(&self, number: &Number) -> String {
        match number {
            Number::Constant(value) => value.to_string(),
            Number::Variable(name) => variable_text(self.builder.numbers.name(*name)),
            Number::Measure(Measure::Length, word) => format!("|{}|", self.pattern(word)),
            Number::Measure(Measure::Numeral(_), word) => format!("bin({})", self.pattern(word)),
            Number::Measure(Measure::Count(sought), word) => {
                let is_bare = sought.iter().all(|&symbol| self.symbol(symbol).len() == 1);
                let name = |&symbol: &Symbol| match self.language.alphabet.name(symbol) {
                    name if is_bare => name.to_owned(),
                    name => quoted(name),
                };
                format!(
                    "#{}({})",
                    sought.iter().map(name).join(""),
                    self.pattern(word)
                )
            }
            Number::Unary(UnaryOperator::Factorial, inner) => {
                format!("{}!", self.operand(inner, 4))
            }
            Number::Unary(UnaryOperator::Absolute, inner) => format!("|({})|", self.number(inner)),
            Number::Unary(UnaryOperator::Floor, inner) => format!("floor({})", self.number(inner)),
            Number::Unary(UnaryOperator::Ceiling, inner) => format!("ceil({})", self.number(inner)),
            Number::Binary(operator, operands) => {
                self.operation(*operator, &operands[0], &operands[1])
            }
        }
    }

    fn operation(&self, operator: Operator, left: &Number, right: &Number) -> String {
        let infix = |sign: &str, [before, after]: [u8; 2]| {
            format!(
                "{}{sign}{}",
                self.operand(left, before),
                self.operand(right, after)
            )
        };
        let has_coefficient = matches!((left, right), (Number::Constant(_), Number::Variable(_)))
            && self.number(right) != "e";
        match operator {
            Operator::Add => infix(" + ", [1, 2]),
            Operator::Subtract => infix(" - ", [1, 2]),
            Operator::Multiply if has_coefficient => infix("", [2, 3]),
            Operator::Multiply => infix("*", [2, 3]),
            Operator::Divide => infix("/", [2, 3]),
            Operator::Modulo => infix(" mod ", [2, 3]),
            Operator::Power => self.operand(left, 4) + &self.raised(right),
            Operator::Minimum => format!("min({}, {})", self.number(left), self.number(right)),
            Operator::Maximum => format!("max({}, {})", self.number(left), self.number(right)),
        }
    }

    fn condition(&self, condition: &Condition) -> String {
        let part = |inner: &Condition| match inner {
            Condition::All(_) | Condition::Any(_) => format!("({})", self.condition(inner)),
            _ => self.condition(inner),
        };
        match condition {
            Condition::All(parts) => parts.iter().map(part).join(" and "),
            Condition::Any(parts) => parts.iter().map(part).join(" or "),
            Condition::Not(inner) => match &**inner {
                Condition::Words(word, relation, other) => self.words(word, *relation, true, other),
                Condition::Member(word, set) => {
                    format!("{} ∉ {}", self.pattern(word), set_text(self.language, *set))
                }
                _ => format!("not ({})", self.condition(inner)),
            },
            Condition::Words(word, relation, other) => self.words(word, *relation, false, other),
            Condition::Member(word, set) => {
                format!("{} ∈ {}", self.pattern(word), set_text(self.language, *set))
            }
            Condition::Is(number, property) => {
                format!("{} is {}", self.number(number), property_name(*property))
            }
            Condition::Numbers(left, relation, right) => {
                // A remainder on the right alone could be taken for a congruence, so it goes on the left.
                let swaps = matches!(relation, Relation::Equal | Relation::Unequal)
                    && tightness(right) < 1
                    && tightness(left) > 0;
                let [left, right] = if swaps { [right, left] } else { [left, right] };
                format!(
                    "{} {} {}",
                    self.number(left),
                    relation_sign(*relation),
                    self.number(right)
                )
            }
        }
    }

    fn words(
        &self,
        word: &[Factor],
        relation: WordRelation,
        is_denied: bool,
        other: &[Factor],
    ) -> String {
        let [affirmed, denied] = match relation {
            WordRelation::Equals => ["=", "≠"],
            WordRelation::Contains => ["contains", "does not contain"],
            WordRelation::StartsWith => ["starts with", "does not start with"],
            WordRelation::EndsWith => ["ends with", "does not end with"],
        };
        let verb = if is_denied { denied } else { affirmed };
        format!("{} {verb} {}", self.pattern(word), self.pattern(other))
    }
}

fn relation_sign(relation: Relation) -> &'static str {
    match relation {
        Relation::Equal => "=",
        Relation::Unequal => "≠",
        Relation::Less => "<",
        Relation::AtMost => "≤",
        Relation::Greater => ">",
        Relation::AtLeast => "≥",
        Relation::Divides => "divides",
    }
}

fn property_name(property: NumberProperty) -> &'static str {
    match property {
        NumberProperty::Even => "even",
        NumberProperty::Odd => "odd",
        NumberProperty::Prime => "prime",
        NumberProperty::Composite => "composite",
        NumberProperty::Square => "a square",
        NumberProperty::Cube => "a cube",
        NumberProperty::Factorial => "a factorial",
        NumberProperty::PowerOfTwo => "a power of 2",
    }
}
