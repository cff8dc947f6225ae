//! Translates the conditions of a set builder into linear arithmetic.
//!
//! What is not linear is replaced by something that it implies, and the translation says so. The
//! formula therefore holds wherever the condition does, and only there if the translation is exact.

use std::collections::BTreeSet;

use num_bigint::BigInt;

use super::evaluate::{Bindings, NoValue, inverse_factorial};
use super::syntax::{
    Condition, Factor, Measure, Mentions, Number, NumberProperty, NumberVariable, Operator,
    Relation, UnaryOperator,
};
use crate::engine::arithmetic::{Formula, Integer, Term, Unknown, Unknowns};
use crate::engine::budget::costs::language::CASE;
use crate::engine::{Budget, Stop};

/// How the words of a set builder appear in arithmetic. `None`, which is the default, says that
/// something does not.
pub(super) trait WordModel {
    fn measure(
        &mut self,
        _: &Measure,
        _: &[Factor],
        _: &mut Unknowns,
        _: &mut Budget,
    ) -> Result<Option<Term>, Stop> {
        Ok(None)
    }

    /// The condition relates two words, or a word and a set.
    fn condition(
        &mut self,
        _: &Condition,
        _: &mut Unknowns,
        _: &mut Budget,
    ) -> Result<Option<Formula>, Stop> {
        Ok(None)
    }
}

/// Where `guard` holds, a number is `numerator / denominator`. The denominator is positive.
#[derive(Clone)]
struct Piecewise {
    guard: Formula,
    numerator: Term,
    denominator: Integer,
}

impl Piecewise {
    fn always(numerator: Term) -> Self {
        Self {
            guard: true.into(),
            numerator,
            denominator: 1,
        }
    }
}

pub(super) struct Linearisation<'a> {
    /// The unknown for each number variable, by its index.
    variables: &'a [Unknown],
    /// A variable that has a value here is a constant.
    bindings: &'a Bindings,
    words: &'a mut dyn WordModel,
    unknowns: &'a mut Unknowns,
    /// The quotients that the atom being translated has brought in.
    quotients: Vec<Unknown>,
    pub is_exact: bool,
    /// With values for these, more of the conditions would be linear.
    pub nonlinear: BTreeSet<NumberVariable>,
}

impl<'a> Linearisation<'a> {
    pub fn new(
        variables: &'a [Unknown],
        bindings: &'a Bindings,
        words: &'a mut dyn WordModel,
        unknowns: &'a mut Unknowns,
    ) -> Self {
        Self {
            variables,
            bindings,
            words,
            unknowns,
            quotients: Vec::new(),
            is_exact: true,
            nonlinear: BTreeSet::new(),
        }
    }

    pub fn fresh(&mut self) -> Unknown {
        self.unknowns.fresh()
    }

    pub fn all<'c>(
        &mut self,
        conditions: impl IntoIterator<Item = &'c Condition>,
        budget: &mut Budget,
    ) -> Result<Formula, Stop> {
        let mut parts = Vec::new();
        for condition in conditions {
            parts.push(self.condition(condition, true, budget)?);
        }
        Ok(Formula::all(parts))
    }

    /// Holds when `number` equals `value`.
    pub fn equation(
        &mut self,
        number: &Number,
        value: &Term,
        budget: &mut Budget,
    ) -> Result<Formula, Stop> {
        if let Some(exact) = self.linear_equation(number, value, budget)? {
            return Ok(exact);
        }
        self.give_up_on(Mentions::of_number(number));
        match value.as_constant() {
            Some(value) => self.inverted(number, value, budget),
            None => Ok(true.into()),
        }
    }

    fn give_up_on(&mut self, mentions: Mentions) {
        self.is_exact = false;
        self.nonlinear.extend(mentions.numbers);
    }

    /// Holds when `condition` has the truth value `wanted`.
    fn condition(
        &mut self,
        condition: &Condition,
        wanted: bool,
        budget: &mut Budget,
    ) -> Result<Formula, Stop> {
        budget.spend(CASE)?;
        let exact = match condition {
            Condition::Not(inner) => return self.condition(inner, !wanted, budget),
            Condition::All(parts) | Condition::Any(parts) => {
                let mut formulas = Vec::new();
                for part in parts {
                    formulas.push(self.condition(part, wanted, budget)?);
                }
                let needs_all = matches!(condition, Condition::All(_)) == wanted;
                let join = if needs_all {
                    Formula::all
                } else {
                    Formula::any
                };
                return Ok(join(formulas));
            }
            Condition::Numbers(left, relation, right) => {
                self.comparison(left, *relation, right, budget)?
            }
            Condition::Is(number, property) => self.property(number, *property, budget)?,
            Condition::Words(..) | Condition::Member(..) => {
                self.words.condition(condition, self.unknowns, budget)?
            }
        };
        if let Some(formula) = exact {
            return Ok(if wanted { formula } else { formula.negated() });
        }
        self.give_up_on(Mentions::of_condition(condition));
        if wanted && let Condition::Numbers(left, Relation::Equal, right) = condition {
            for (known, other) in [(left, right), (right, left)] {
                if let Some(value) = self.integer(known, budget)? {
                    return self.inverted(other, value, budget);
                }
            }
        }
        Ok(true.into())
    }

    fn comparison(
        &mut self,
        left: &Number,
        relation: Relation,
        right: &Number,
        budget: &mut Budget,
    ) -> Result<Option<Formula>, Stop> {
        let left_value = self.bindings.number(left, budget);
        let both =
            left_value.and_then(|a| relation.holds(&a, &self.bindings.number(right, budget)?));
        if let Some(truth) = truth_of(both)? {
            return Ok(Some(truth.into()));
        }
        let (Some(lefts), Some(rights)) = (self.cases(left, budget)?, self.cases(right, budget)?)
        else {
            return Ok(None);
        };
        let mut cases = Vec::new();
        for (a, b) in itertools::iproduct!(&lefts, &rights) {
            budget.spend(CASE)?;
            let x = a.numerator.clone() * b.denominator;
            let y = b.numerator.clone() * a.denominator;
            let related = match relation {
                Relation::Equal => Formula::equal(x, y),
                Relation::Unequal => Formula::equal(x, y).negated(),
                Relation::Less => Formula::less(x, y),
                Relation::AtMost => Formula::at_most(x, y),
                Relation::Greater => Formula::less(y, x),
                Relation::AtLeast => Formula::at_most(y, x),
                Relation::Divides => match x.as_constant() {
                    Some(divisor) if a.denominator == 1 => Formula::multiple(y, divisor),
                    _ => return Ok(None),
                },
            };
            cases.push(Formula::all([a.guard.clone(), b.guard.clone(), related]));
        }
        self.closed(cases, budget).map(Some)
    }

    fn property(
        &mut self,
        number: &Number,
        property: NumberProperty,
        budget: &mut Budget,
    ) -> Result<Option<Formula>, Stop> {
        let value = self.bindings.number(number, budget);
        if let Some(truth) = truth_of(value.and_then(|value| property.holds(&value, budget)))? {
            return Ok(Some(truth.into()));
        }
        let remainder = match property {
            NumberProperty::Even => 0,
            NumberProperty::Odd => 1,
            NumberProperty::Prime
            | NumberProperty::Composite
            | NumberProperty::Square
            | NumberProperty::Cube
            | NumberProperty::Factorial
            | NumberProperty::PowerOfTwo => return Ok(None),
        };
        let parity = Number::binary(Operator::Modulo, number.clone(), Number::Constant(2));
        self.linear_equation(&parity, &remainder.into(), budget)
    }

    fn linear_equation(
        &mut self,
        number: &Number,
        value: &Term,
        budget: &mut Budget,
    ) -> Result<Option<Formula>, Stop> {
        let Some(cases) = self.cases(number, budget)? else {
            return Ok(None);
        };
        let equation = |case: Piecewise| {
            let scaled = value.clone() * case.denominator;
            case.guard.and(Formula::equal(case.numerator, scaled))
        };
        let cases = cases.into_iter().map(equation).collect();
        self.closed(cases, budget).map(Some)
    }

    /// The disjunction of `cases`, without the quotients that they name.
    fn closed(&mut self, cases: Vec<Formula>, budget: &mut Budget) -> Result<Formula, Stop> {
        let quotients = std::mem::take(&mut self.quotients);
        if quotients.is_empty() {
            return Ok(Formula::any(cases));
        }
        Formula::any(cases).exists(&quotients, budget)
    }

    /// Its value, if that is known and is an integer.
    fn integer(&self, number: &Number, budget: &mut Budget) -> Result<Option<Integer>, Stop> {
        match self.bindings.number(number, budget) {
            Ok(value) => value.integer().ok().map(small).transpose(),
            Err(NoValue::Stopped(stop)) => Err(stop),
            Err(NoValue::Unbound | NoValue::Undefined) => Ok(None),
        }
    }

    /// The number as a piecewise linear function. It is undefined where no guard holds.
    fn cases(
        &mut self,
        number: &Number,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Piecewise>>, Stop> {
        match self.bindings.number(number, budget) {
            Ok(value) => {
                let mut constant = Piecewise::always(small(&value.numerator)?.into());
                constant.denominator = small(&value.denominator)?;
                return Ok(Some(vec![constant]));
            }
            Err(NoValue::Undefined) => return Ok(Some(Vec::new())),
            Err(NoValue::Stopped(stop)) => return Err(stop),
            Err(NoValue::Unbound) => (),
        }
        let mut cases = Vec::new();
        match number {
            Number::Constant(value) => cases.push(Piecewise::always(Integer::from(*value).into())),
            Number::Variable(name) => {
                cases.push(Piecewise::always(self.variables[name.index()].into()));
            }
            Number::Measure(measure, pattern) => {
                let term = self
                    .words
                    .measure(measure, pattern, self.unknowns, budget)?;
                return Ok(term.map(|term| vec![Piecewise::always(term)]));
            }
            Number::Unary(operator, inner) => {
                let Some(inner) = self.cases(inner, budget)? else {
                    return Ok(None);
                };
                for case in inner {
                    budget.spend(CASE)?;
                    match operator {
                        UnaryOperator::Factorial => return Ok(None),
                        UnaryOperator::Floor => cases.push(self.floor(case)),
                        UnaryOperator::Ceiling => cases.push(opposite(self.floor(opposite(case)))),
                        UnaryOperator::Absolute => {
                            for mut side in [case.clone(), opposite(case)] {
                                side.guard = side.guard.and(Formula::at_most(0, &side.numerator));
                                cases.push(side);
                            }
                        }
                    }
                }
            }
            Number::Binary(operator, operands) => {
                let lefts = self.cases(&operands[0], budget)?;
                let (Some(lefts), Some(rights)) = (lefts, self.cases(&operands[1], budget)?) else {
                    return Ok(None);
                };
                for (a, b) in itertools::iproduct!(&lefts, &rights) {
                    budget.spend(CASE + a.guard.atoms().len() + b.guard.atoms().len())?;
                    match self.operation(*operator, a, b)? {
                        Some(more) => cases.extend(more),
                        None => return Ok(None),
                    }
                }
            }
        }
        Ok(Some(cases))
    }

    fn operation(
        &mut self,
        operator: Operator,
        a: &Piecewise,
        b: &Piecewise,
    ) -> Result<Option<Vec<Piecewise>>, Stop> {
        let times = |x: Integer, y: Integer| x.checked_mul(y).ok_or(Stop::OutOfWork);
        let common = times(a.denominator, b.denominator)?;
        let x = a.numerator.clone() * b.denominator;
        let y = b.numerator.clone() * a.denominator;
        let case = |condition: Formula, numerator: Term, denominator: Integer| Piecewise {
            guard: Formula::all([a.guard.clone(), b.guard.clone(), condition]),
            numerator,
            denominator,
        };
        let plain = |numerator, denominator| vec![case(true.into(), numerator, denominator)];
        let constants = [&a.numerator, &b.numerator].map(Term::as_constant);
        Ok(Some(match (operator, constants) {
            (Operator::Add, _) => plain(x + y, common),
            (Operator::Subtract, _) => plain(x - y, common),
            (Operator::Multiply, [_, Some(factor)]) => plain(a.numerator.clone() * factor, common),
            (Operator::Multiply, [Some(factor), _]) => plain(b.numerator.clone() * factor, common),
            (Operator::Divide, [_, Some(0)]) => Vec::new(),
            (Operator::Divide, [_, Some(divisor)]) => {
                plain(x * divisor.signum(), times(a.denominator, divisor.abs())?)
            }
            (Operator::Modulo, [_, Some(divisor @ 1..)]) if b.denominator == 1 => {
                let is_whole = Formula::multiple(&a.numerator, a.denominator);
                let step = times(a.denominator, divisor)?;
                let quotient = self.floor(case(is_whole, a.numerator.clone(), step));
                vec![Piecewise {
                    guard: quotient.guard,
                    numerator: a.numerator.clone() - quotient.numerator * step,
                    denominator: a.denominator,
                }]
            }
            (Operator::Minimum, _) => vec![
                case(Formula::at_most(&x, &y), x.clone(), common),
                case(Formula::less(&y, x), y, common),
            ],
            (Operator::Maximum, _) => vec![
                case(Formula::at_most(&y, &x), x.clone(), common),
                case(Formula::less(x, &y), y, common),
            ],
            (Operator::Multiply | Operator::Divide | Operator::Modulo | Operator::Power, _) => {
                return Ok(None);
            }
        }))
    }

    /// A quotient that may be negative is the difference of two unknowns.
    fn floor(&mut self, case: Piecewise) -> Piecewise {
        let is_natural = Formula::at_most(0, &case.numerator).as_constant() == Some(true);
        let parts = self.unknowns.several(if is_natural { 1 } else { 2 });
        let quotient = Term::from(parts[0]) - Term::sum(parts[1..].iter().copied());
        self.quotients.extend(parts);
        let remainder = case.numerator - quotient.clone() * case.denominator;
        let is_small =
            Formula::at_most(0, &remainder).and(Formula::less(remainder, case.denominator));
        Piecewise {
            guard: case.guard.and(is_small),
            numerator: quotient,
            denominator: 1,
        }
    }

    /// Holds whenever `number` equals `value`. It undoes products, powers and factorials, so that
    /// n² = 49 leaves one value of n to try.
    fn inverted(
        &mut self,
        number: &Number,
        value: Integer,
        budget: &mut Budget,
    ) -> Result<Formula, Stop> {
        budget.spend(CASE)?;
        if let Some(exact) = self.linear_equation(number, &value.into(), budget)? {
            return Ok(exact);
        }
        let (operator, [a, b]) = match number {
            Number::Binary(operator, operands) => (*operator, &**operands),
            Number::Unary(UnaryOperator::Factorial, inner) => {
                return match inverse_factorial(&value.into(), budget)? {
                    Some(0) => self.one_of(inner, &[0, 1], budget),
                    Some(last) => self.inverted(inner, last.into(), budget),
                    None => Ok(false.into()),
                };
            }
            _ => return Ok(true.into()),
        };
        let known = [self.integer(a, budget)?, self.integer(b, budget)?];
        let mut pairs: Vec<[Integer; 2]> = Vec::new();
        match (operator, known) {
            (Operator::Add, [Some(k), _]) => return self.inverted(b, value - k, budget),
            (Operator::Add, [_, Some(k)]) => return self.inverted(a, value - k, budget),
            (Operator::Subtract, [Some(k), _]) => return self.inverted(b, k - value, budget),
            (Operator::Subtract, [_, Some(k)]) => return self.inverted(a, value + k, budget),
            (Operator::Divide, [_, Some(k)]) => {
                return self.inverted(a, small(&(BigInt::from(value) * k))?, budget);
            }
            (Operator::Add, _) if a.is_natural() && b.is_natural() => {
                budget.spend(usize::try_from(value.max(0)).unwrap_or(usize::MAX))?;
                pairs.extend((0..=value).map(|part| [part, value - part]));
            }
            (Operator::Multiply, _) if value == 0 => {
                return Ok(self
                    .inverted(a, 0, budget)?
                    .or(self.inverted(b, 0, budget)?));
            }
            (Operator::Multiply, _) if a.is_whole() && b.is_whole() => {
                let root = value.abs().isqrt();
                budget.spend(usize::try_from(root).unwrap_or(usize::MAX))?;
                for divisor in (-root..=root).filter(|&d| d != 0 && value % d == 0) {
                    pairs.extend([[divisor, value / divisor], [value / divisor, divisor]]);
                }
            }
            (Operator::Power, [_, Some(times @ 1..=64)]) => {
                let root = small(&BigInt::from(value.abs()).nth_root(times as u32))?;
                let roots = [root, -root].map(|r| (r.checked_pow(times as u32) == Some(value), r));
                let roots: Vec<Integer> = roots.iter().filter(|r| r.0).map(|r| r.1).collect();
                return self.one_of(a, &roots, budget);
            }
            (Operator::Power, [Some(base @ 2..), _]) => {
                return match value.checked_ilog(base) {
                    Some(log) if base.pow(log) == value => self.inverted(b, log.into(), budget),
                    _ => Ok(false.into()),
                };
            }
            _ => return Ok(true.into()),
        }
        let mut cases = Vec::new();
        for [left, right] in pairs {
            let left = self.inverted(a, left, budget)?;
            if left.as_constant() != Some(false) {
                cases.push(left.and(self.inverted(b, right, budget)?));
            }
        }
        Ok(Formula::any(cases))
    }

    fn one_of(
        &mut self,
        number: &Number,
        values: &[Integer],
        budget: &mut Budget,
    ) -> Result<Formula, Stop> {
        let mut cases = Vec::new();
        for &value in values {
            cases.push(self.inverted(number, value, budget)?);
        }
        Ok(Formula::any(cases))
    }
}

fn opposite(case: Piecewise) -> Piecewise {
    Piecewise {
        numerator: -case.numerator,
        ..case
    }
}

/// A number that the arithmetic can hold.
fn small(number: &BigInt) -> Result<Integer, Stop> {
    let narrow = i64::try_from(number).map_err(|_| Stop::OutOfWork)?;
    Ok(narrow.into())
}

/// A comparison with an undefined side is false, and one with an unbound variable is open.
pub(super) fn truth_of(result: Result<bool, NoValue>) -> Result<Option<bool>, Stop> {
    match result {
        Ok(truth) => Ok(Some(truth)),
        Err(NoValue::Undefined) => Ok(Some(false)),
        Err(NoValue::Unbound) => Ok(None),
        Err(NoValue::Stopped(stop)) => Err(stop),
    }
}
