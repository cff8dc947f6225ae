//! Conditions on numbers, such as `0 ≤ n < m`, `n is even` and `n ≡ 1 (mod 3)`.

use super::BuilderParser;
use super::numbers::is_remainder;
use super::predicates::{ConditionSubject, denied_if, for_each, joined};
use crate::engine::language::syntax::{Condition, Number, Operator, Relation};
use crate::formats::language::parser::Parsed;
use crate::formats::notation::set_phrases::{
    ARTICLE, IN, IS, MOD, MULTIPLE, NOT_IN, PROPERTIES, RELATIONS,
};
use crate::i18n::msg;

fn is_variable(number: &Number) -> bool {
    matches!(number, Number::Variable(_))
}

impl BuilderParser<'_, '_> {
    pub fn about_numbers(&mut self) -> Parsed<Condition> {
        let numbers = self.listed(Self::number)?;
        self.said_of_numbers(numbers)
    }

    pub fn said_of_numbers(&mut self, numbers: Vec<Number>) -> Parsed<Condition> {
        let has_verb = self.parser.sees(IS) || self.parser.sees("nao e");
        self.predicate_of_numbers(numbers, has_verb)
    }

    pub fn predicate_of_numbers(
        &mut self,
        numbers: Vec<Number>,
        has_verb: bool,
    ) -> Parsed<Condition> {
        let is_denied = self.copula();
        let each = |is_denied: bool, condition: &dyn Fn(Number) -> Condition| {
            for_each(&numbers, |number| {
                denied_if(is_denied, condition(number.clone()))
            })
        };
        let condition = if let Some(values) = self.value_list(numbers.len() == 1)? {
            each(is_denied, &|number| values.has(number))
        } else if let Some(is_outside) = self.parser.eat_from(&[(NOT_IN, true), (IN, false)]) {
            let (relation, values) = self.number_range()?;
            let among = |number: Number| {
                let compared =
                    |value: &Number| Condition::Numbers(number.clone(), relation, value.clone());
                joined(values.iter().map(compared).collect(), Condition::Any)
            };
            each(is_denied != is_outside, &among)
        } else if self.parser.sees("|;∤") || RELATIONS.iter().any(|row| self.parser.sees(row.0)) {
            self.chain(numbers.clone(), is_denied)?
        } else if let Some((relation, other)) = self.comparison_in_words(has_verb)? {
            each(is_denied, &|number| {
                Condition::Numbers(number, relation, other.clone())
            })
        } else {
            let before = self.parser.checkpoint();
            self.parser.eat_phrase(ARTICLE);
            if let Some(property) = self.parser.eat_from(PROPERTIES) {
                each(is_denied, &|number| Condition::Is(number, property))
            } else if self.parser.eat_phrase(MULTIPLE) {
                let divisor = self.number()?;
                each(is_denied, &|number| {
                    Condition::Numbers(divisor.clone(), Relation::Divides, number)
                })
            } else {
                self.parser.go_back(&before);
                return self.not_a_condition();
            }
        };
        self.subject = Some(ConditionSubject::Numbers(numbers));
        Ok(condition)
    }

    /// ℕ, ℕ⁺ or a list in braces: a number is in it if it stands in the relation to one of the values.
    fn number_range(&mut self) -> Parsed<(Relation, Vec<Number>)> {
        if self.parser.eat_phrase("ℕ;N;ℤ") {
            let is_integers = self.parser.sign_before() == 'ℤ';
            let is_positive = self.parser.eat_phrase("+;*;^+;^*;^{+};^{*};_+;_{+}");
            self.parser.eat_phrase("_0;_{0}");
            if is_integers && !is_positive {
                return self.parser.error(msg!("set-number-range"));
            }
            return Ok((
                Relation::AtLeast,
                vec![Number::Constant(is_positive.into())],
            ));
        }
        if !self.parser.eat('{') {
            return self.parser.error(msg!("set-number-range"));
        }
        let values = self.listed(Self::number)?;
        if !self.parser.eat('}') {
            return self.parser.error(msg!("set-number-range"));
        }
        Ok((Relation::Equal, values))
    }

    /// Comparisons in a row, such as `0 ≤ n < m`, from the first relation on. A denial belongs to one
    /// relation, and holds of each subject: `i, j ¬= k < 5` is `i ≠ k, j ≠ k, k < 5`.
    fn chain(&mut self, mut lefts: Vec<Number>, is_first_denied: bool) -> Parsed<Condition> {
        let mut links = Vec::new();
        loop {
            let span = self.parser.here();
            let before = self.parser.checkpoint();
            let is_struck = if links.is_empty() {
                is_first_denied
            } else {
                self.parser.eat('¬')
            };
            let is_congruence = self.parser.peek() == Some('≡');
            let is_struck_bar = self.parser.eat('∤');
            let is_denied = is_struck != is_struck_bar;
            let is_bar = is_struck_bar || links.is_empty() && self.parser.eat('|');
            let Some(relation) = is_bar
                .then_some(Relation::Divides)
                .or_else(|| self.parser.eat_from(RELATIONS))
            else {
                self.parser.go_back(&before);
                return Ok(joined(links, Condition::All));
            };
            let mut rights = vec![self.number()?];
            if matches!(lefts[..], [Number::Constant(_)]) && is_variable(&rights[0]) {
                rights.extend(
                    self.attempt(|this| this.more_variables(relation))
                        .unwrap_or_default(),
                );
            }
            let mut modulus = self.attempt(|this| {
                if !(this.parser.eat('(') && this.parser.eat_phrase(MOD)) {
                    return Err(span.error(msg!("set-not-a-condition")));
                }
                let modulus = this.number()?;
                this.parser.expect(')')?;
                Ok(modulus)
            });
            if let ([left], [Number::Binary(Operator::Modulo, operands)]) =
                (&lefts[..], &rights[..])
                && matches!(relation, Relation::Equal | Relation::Unequal)
                && !is_remainder(left)
                && !matches!(left, Number::Constant(_))
            {
                // Nobody asks for the remainder of a constant, so `n = 1 mod 3` is a congruence.
                if is_congruence || matches!(operands[0], Number::Constant(_)) {
                    modulus = Some(operands[1].clone());
                    rights = vec![operands[0].clone()];
                } else {
                    self.parser
                        .warnings
                        .push(span.warning(msg!("set-remainder-or-congruence")));
                }
            }
            for (left, right) in itertools::iproduct!(&lefts, &rights) {
                self.count_part()?;
                let reduced = |number: &Number| match &modulus {
                    Some(modulus) => {
                        Number::binary(Operator::Modulo, number.clone(), modulus.clone())
                    }
                    None => number.clone(),
                };
                links.push(denied_if(
                    is_denied,
                    Condition::Numbers(reduced(left), relation, reduced(right)),
                ));
            }
            lefts = rights;
        }
    }

    /// The `, j` of `0 ≤ i, j` and of `0 ≤ i, j ≤ 5`, but not of `0 ≤ i, j ≥ 1` or `0 ≤ i, j ≤ i`.
    fn more_variables(&mut self, relation: Relation) -> Parsed<Vec<Number>> {
        let refusal = self.parser.here().error(msg!("set-not-a-condition"));
        let comma = self.parser.here();
        if !self.parser.eat(',') {
            return Err(refusal);
        }
        let variables = self.listed(Self::number).map_err(|_| refusal.clone())?;
        let end = self.parser.checkpoint();
        let rises = |relation| matches!(relation, Relation::Less | Relation::AtMost);
        let next_relation = self.parser.eat_from(RELATIONS);
        let belongs = match next_relation {
            Some(next) => {
                let is_constant = self.parser.peek().is_some_and(|sign| sign.is_ascii_digit());
                rises(relation)
                    && rises(next)
                    && is_constant
                    && matches!(self.number(), Ok(Number::Constant(_)))
            }
            None => self.parser.sees("};);,;and;or;ou"),
        };
        self.parser.go_back(&end);
        if belongs && variables.iter().all(is_variable) {
            if next_relation.is_some() {
                let mend = vec![comma.replaced_by(" ∧ ")];
                let doubt = comma.note(msg!("set-shared-bounds"));
                self.parser.warnings.push(doubt.with_mend(mend));
            }
            Ok(variables)
        } else {
            Err(refusal)
        }
    }
}
