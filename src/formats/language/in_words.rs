//! Says in words how a language was read, so that a misreading shows before it fails a right answer.

use itertools::Itertools;

use crate::engine::language::Language;
use crate::engine::language::syntax::{
    Condition, Measure, Mentions, Number, NumberProperty, Relation, Set, SetId, WordRelation,
    pattern_of,
};
use crate::formats::notation::{BuilderPrinter, set_text};
use crate::i18n::{Message, msg};

/// A noun phrase such as "the words a^n b^n, where n is at least 1".
pub fn in_words(language: &Language) -> Message {
    set_in_words(language, language.root)
}

fn set_in_words(language: &Language, set: SetId) -> Message {
    let of = |inner: SetId| set_in_words(language, inner);
    match &language.sets[set] {
        Set::Words(words) if words.is_empty() => msg!("said-no-words"),
        Set::Words(_) | Set::Image(..) | Set::Preimage(..) => {
            msg!("said-listed", set = set_text(language, set))
        }
        Set::Expression(_) => msg!("said-expression", set = set_text(language, set)),
        Set::Builder(builder) => BuilderPrinter { language, builder }.builder_in_words(),
        Set::Union(left, right) => msg!("said-union", left = of(*left), right = of(*right)),
        Set::Intersection(left, right) => {
            msg!("said-intersection", left = of(*left), right = of(*right))
        }
        Set::Difference(left, right) => {
            msg!("said-difference", left = of(*left), right = of(*right))
        }
        Set::Concatenation(left, right) => {
            msg!("said-concatenation", left = of(*left), right = of(*right))
        }
        Set::Star(inner) => match symbols_of(language, *inner) {
            Some(symbols) => msg!("said-all-words", symbols = symbols),
            None => msg!("said-star", inner = of(*inner)),
        },
        Set::Plus(inner) => msg!("said-plus", inner = of(*inner)),
        Set::Power(inner, times) => msg!("said-power", inner = of(*inner), times = *times),
        Set::Reversal(inner) => msg!("said-reversal", inner = of(*inner)),
        Set::Complement { inner, universe } => {
            msg!("said-difference", left = of(*universe), right = of(*inner))
        }
    }
}

/// The set as it is written, if it is a set of symbols.
fn symbols_of(language: &Language, set: SetId) -> Option<String> {
    let Set::Words(words) = &language.sets[set] else {
        return None;
    };
    words
        .iter()
        .all(|word| word.len() == 1)
        .then(|| set_text(language, set))
}

impl BuilderPrinter<'_> {
    fn builder_in_words(&self) -> Message {
        let pattern = self.pattern(&self.builder.pattern);
        let (range, conditions) = match &self.builder.conditions[..] {
            [Condition::Member(word, set), rest @ ..]
                if *word == self.builder.pattern && !rest.is_empty() =>
            {
                (Some(set_text(self.language, *set)), rest)
            }
            all => (None, all),
        };
        let has_several = conditions.len() > 1;
        let conditions = conditions
            .iter()
            .map(|c| self.part_in_words(c, has_several));
        let words =
            match conditions.reduce(|left, right| msg!("said-and", left = left, right = right)) {
                Some(conditions) => match range {
                    Some(set) => msg!(
                        "said-ranged",
                        pattern = pattern,
                        set = set,
                        conditions = conditions
                    ),
                    None => msg!("said-builder", pattern = pattern, conditions = conditions),
                },
                None => msg!("said-pattern", pattern = pattern),
            };
        let mut mentions = Mentions::of_pattern(&self.builder.pattern);
        for condition in &self.builder.conditions {
            mentions.add_condition(condition);
        }
        if mentions.numbers.is_empty() {
            return words;
        }
        let mut names = mentions
            .numbers
            .into_iter()
            .map(|n| self.number(&Number::Variable(n)));
        msg!("said-numbers", words = words, names = names.join(", "))
    }

    /// Brackets show how `and` and `or` were grouped.
    fn part_in_words(&self, condition: &Condition, has_neighbours: bool) -> Message {
        let said = self.condition_in_words(condition);
        match condition {
            Condition::All(_) | Condition::Any(_) if has_neighbours => {
                msg!("said-group", inner = said)
            }
            _ => said,
        }
    }

    fn condition_in_words(&self, condition: &Condition) -> Message {
        let (atom, denied) = match condition {
            Condition::Not(inner) => (&**inner, "yes"),
            other => (other, "no"),
        };
        match atom {
            Condition::Words(word, relation, part) => {
                let word = self.pattern(word);
                let part = self.pattern(part);
                match relation {
                    WordRelation::Equals => {
                        msg!("said-equals", word = word, part = part, denied = denied)
                    }
                    WordRelation::Contains => {
                        msg!("said-contains", word = word, part = part, denied = denied)
                    }
                    WordRelation::StartsWith => {
                        msg!("said-starts", word = word, part = part, denied = denied)
                    }
                    WordRelation::EndsWith => {
                        msg!("said-ends", word = word, part = part, denied = denied)
                    }
                }
            }
            Condition::Member(word, set) => {
                let set = set_text(self.language, *set);
                msg!(
                    "said-member",
                    word = self.pattern(word),
                    set = set,
                    denied = denied
                )
            }
            Condition::Is(number, property) => {
                let property = property_in_words(*property);
                msg!(
                    "said-is",
                    number = self.number_in_words(number),
                    property = property,
                    denied = denied
                )
            }
            _ if denied == "yes" => msg!("said-not", inner = self.condition_in_words(atom)),
            Condition::Not(_) => self.condition_in_words(atom),
            Condition::All(parts) | Condition::Any(parts) => {
                let join = |left, right| match atom {
                    Condition::All(_) => msg!("said-and", left = left, right = right),
                    _ => msg!("said-or", left = left, right = right),
                };
                let said = parts
                    .iter()
                    .map(|part| self.part_in_words(part, true))
                    .reduce(join);
                said.unwrap_or_else(|| msg!("verbatim", text = ""))
            }
            Condition::Numbers(left, relation, right) => {
                let left = self.number_in_words(left);
                let right = self.number_in_words(right);
                match relation {
                    Relation::Equal => msg!("said-equal", left = left, right = right),
                    Relation::Unequal => msg!("said-unequal", left = left, right = right),
                    Relation::Less => msg!("said-less", left = left, right = right),
                    Relation::AtMost => msg!("said-at-most", left = left, right = right),
                    Relation::Greater => msg!("said-greater", left = left, right = right),
                    Relation::AtLeast => msg!("said-at-least", left = left, right = right),
                    Relation::Divides => msg!("said-divides", left = left, right = right),
                }
            }
        }
    }

    fn number_in_words(&self, number: &Number) -> Message {
        let Number::Measure(measure, word) = number else {
            return msg!("verbatim", text = self.number(number));
        };
        let word = self.pattern(word);
        match measure {
            Measure::Length => msg!("said-length", word = word),
            Measure::Count(sought) => msg!(
                "said-count",
                word = word,
                part = self.pattern(&pattern_of(sought))
            ),
            Measure::Numeral(_) => msg!("said-binary", word = word),
        }
    }
}

fn property_in_words(property: NumberProperty) -> Message {
    match property {
        NumberProperty::Even => msg!("said-even"),
        NumberProperty::Odd => msg!("said-odd"),
        NumberProperty::Prime => msg!("said-prime"),
        NumberProperty::Composite => msg!("said-composite"),
        NumberProperty::Square => msg!("said-square"),
        NumberProperty::Cube => msg!("said-cube"),
        NumberProperty::Factorial => msg!("said-factorial"),
        NumberProperty::PowerOfTwo => msg!("said-power-of-two"),
    }
}
