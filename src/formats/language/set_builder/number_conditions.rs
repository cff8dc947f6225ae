//! Conditions on numbers, such as `0 ≤ n < m`, `n is even` and `n ≡ 1 (mod 3)`.

use super::BuilderParser;
use super::numbers::is_remainder;
use super::predicates::{ConditionSubject, denied_if, for_each, joined};
use crate::engine::language::syntax::{Condition, Mentions, Number, Operator, Relation};
use crate::formats::language::parser::Parsed;
use crate::formats::notation::set_phrases::{
    ARTICLE, IN, IS, MOD, MULTIPLE, NOT_IN, PROPERTIES, RELATIONS,
};
use crate::i18n::msg;

fn is_variable(number: &Number) -> bool {
    matches!(number, Number::Variable(_))
}

fn have_one_direction(first: Relation, second: Relation) -> bool {
    let rises = |relation| matches!(relation, Relation::Less | Relation::AtMost);
    let falls = |relation| matches!(relation, Relation::Greater | Relation::AtLeast);
    rises(first) && rises(second) || falls(first) && falls(second)
}

impl BuilderParser<'_, '_> {
    pub fn about_numbers(&mut self) -> Parsed<Condition> {
        let span = self.parser.here();
        let numbers = self.listed(Self::number)?;
        // In `n = 0 or 1 and m = 1`, nothing is said of 1.
        let is_constant = |number: &Number| matches!(number, Number::Constant(_));
        if numbers.len() > 1 && numbers.iter().any(is_constant) {
            return Err(span.error(msg!("set-not-a-condition")));
        }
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
        // `{1-3}` is meant as a range.
        let is_range = |value: &Number| {
            matches!(value, Number::Binary(Operator::Subtract, _))
                && Mentions::of_number(value).is_empty()
        };
        if values.iter().any(is_range) || !self.parser.eat('}') {
            self.parser.forget_failures();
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
            // `n ≥ 0  m ≥ 1` has lost its comma, and is no chain through `0m`.
            if let Some(gap) = self.spaced_factor
                && !links.is_empty()
            {
                self.parser.forget_failures();
                return Err(span
                    .error(msg!("set-missing-comma"))
                    .with_mend(vec![gap.replaced_by(", ")]));
            }
            self.spaced_factor = None;
            let mut rights = vec![self.number()?];
            if matches!(lefts[..], [Number::Constant(_)]) && is_variable(&rights[0]) {
                let first = rights[0].clone();
                rights.extend(
                    self.attempt(|this| this.more_variables(relation, &first))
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
    fn more_variables(&mut self, relation: Relation, first: &Number) -> Parsed<Vec<Number>> {
        let refusal = self.parser.here().error(msg!("set-not-a-condition"));
        let start = self.parser.checkpoint();
        let comma = self.parser.here();
        if !self.parser.eat(',') {
            return Err(refusal);
        }
        let variables = self.listed(Self::number).map_err(|_| refusal.clone())?;
        let end = self.parser.checkpoint();
        let next_relation = self.parser.eat_from(RELATIONS);
        let goes_on = next_relation.is_some_and(|next| have_one_direction(relation, next));
        let bound = goes_on.then(|| self.attempt(Self::number)).flatten();
        let belongs = match next_relation {
            Some(_) => matches!(bound, Some(Number::Constant(_))),
            None => self.parser.sees("};);,;and;or;ou"),
        };
        self.parser.go_back(&end);
        let could_bound_first = |bound: Number| {
            Mentions::of_number(&bound)
                .numbers
                .is_disjoint(&Mentions::of_number(first).numbers)
        };
        if !belongs && bound.is_some_and(could_bound_first) && variables.iter().all(is_variable) {
            self.parser.go_back(&start);
            self.parser
                .warnings
                .push(comma.warning(msg!("set-split-bounds")));
            return Ok(Vec::new());
        }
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
