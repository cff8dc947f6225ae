//! Applies a map to an instance.
//!
//! The conditions of a set are met from left to right. One that binds names calls what follows it once for
//! each way of binding them.

use std::rc::Rc;

use index_vec::{IndexVec, index_vec};
use itertools::Itertools;

use super::map::{
    MapCondition, MapName, MapOperator, MapRelation, MapSite, MapTerm, PolynomialMap, TermForm,
};
use super::values::{MapValue, MapValueId, MapValues};
use crate::engine::budget::costs::reduction::{MEMBER, TERM, VALUE};
use crate::engine::budget::limits::MAP_MEMBERS;
use crate::engine::reduction::problem::{InstanceShape, ProblemInstance, is_negated, variable_of};
use crate::engine::{Budget, Stop};

/// Why a term has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TermFault {
    NotASet,
    NotANumber,
    /// A number is put in order with something that is none.
    Incomparable,
    NoMember,
    DivisionByZero,
    Overflow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MapError {
    Stopped(Stop),
    TooLarge,
    Undefined(MapSite, TermFault),
}

impl From<Stop> for MapError {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

/// What a map made of an instance.
pub struct MappedParts {
    pub values: MapValues,
    /// The value of each group of the instance.
    pub given_groups: Vec<MapValueId>,
    /// In the order of `DecisionProblem::parts`.
    pub made: Vec<MapValueId>,
}

struct MapEvaluator<'a> {
    values: MapValues,
    bound: IndexVec<MapName, Option<MapValueId>>,
    budget: &'a mut Budget,
}

type Mapped<T> = Result<T, MapError>;
type AfterBinding<'c, 'a> = &'c mut dyn FnMut(&mut MapEvaluator<'a>) -> Mapped<()>;

impl<'a> MapEvaluator<'a> {
    fn charge_for(&mut self, members: usize) -> Mapped<()> {
        if members > MAP_MEMBERS {
            return Err(MapError::TooLarge);
        }
        Ok(self.budget.spend(VALUE + MEMBER * members)?)
    }

    fn set_of(&mut self, members: Vec<MapValueId>) -> Mapped<MapValueId> {
        self.charge_for(members.len())?;
        Ok(self.values.add_set(members))
    }

    fn tuple_of(&mut self, members: Vec<MapValueId>) -> Mapped<MapValueId> {
        self.charge_for(members.len())?;
        Ok(self.values.add(MapValue::Tuple(members.into())))
    }

    fn as_set(&self, value: MapValueId, term: &MapTerm) -> Mapped<Rc<[MapValueId]>> {
        match self.values.get(value) {
            MapValue::Set(members) => Ok(members.clone()),
            _ => Err(MapError::Undefined(term.site, TermFault::NotASet)),
        }
    }

    fn as_number(&self, value: MapValueId, term: &MapTerm) -> Mapped<i64> {
        match *self.values.get(value) {
            MapValue::Number(number) => Ok(number),
            _ => Err(MapError::Undefined(term.site, TermFault::NotANumber)),
        }
    }

    fn members(&mut self, term: &MapTerm) -> Mapped<Rc<[MapValueId]>> {
        let value = self.value(term)?;
        self.as_set(value, term)
    }

    fn each_value(&mut self, terms: &[MapTerm]) -> Mapped<Vec<MapValueId>> {
        terms.iter().map(|term| self.value(term)).collect()
    }

    fn value(&mut self, term: &MapTerm) -> Mapped<MapValueId> {
        self.budget.spend(TERM)?;
        let no_member = MapError::Undefined(term.site, TermFault::NoMember);
        match &term.form {
            TermForm::Number(number) => Ok(self.values.add(MapValue::Number(*number))),
            TermForm::Name(name) => self.bound[*name].ok_or(no_member),
            TermForm::Opposite(inner) => {
                let literal = self.value(inner)?;
                Ok(self.values.opposite(literal))
            }
            TermForm::Tuple(parts) => self.each_value(parts).and_then(|all| self.tuple_of(all)),
            TermForm::Listed(parts) => self.each_value(parts).and_then(|all| self.set_of(all)),
            TermForm::Builder(head, condition) => self.built(head, condition),
            TermForm::Size(set) => {
                let size = self.members(set)?.len();
                Ok(self.values.add(MapValue::Number(size as i64)))
            }
            TermForm::Least(set) | TermForm::Greatest(set) => {
                let members = self.members(set)?;
                self.charge_for(members.len())?;
                let order = |a: &MapValueId, b: &MapValueId| self.values.compare(*a, *b);
                let found = match term.form {
                    TermForm::Least(_) => members.iter().copied().min_by(order),
                    _ => members.iter().copied().max_by(order),
                };
                found.ok_or(no_member)
            }
            TermForm::Product(factors) => {
                let sets: Vec<_> = factors.iter().map(|set| self.members(set)).try_collect()?;
                self.product(&sets)
            }
            TermForm::Binary(operator, operands) => self.binary(*operator, operands, term.site),
        }
    }

    fn built(&mut self, head: &MapTerm, condition: &MapCondition) -> Mapped<MapValueId> {
        let mut members = Vec::new();
        self.satisfy(condition, &mut |this| {
            members.push(this.value(head)?);
            Ok(this.budget.spend(MEMBER)?)
        })?;
        members.sort_unstable();
        members.dedup();
        self.set_of(members)
    }

    fn product(&mut self, sets: &[Rc<[MapValueId]>]) -> Mapped<MapValueId> {
        let sizes = sets.iter().map(|set| set.len());
        self.charge_for(sizes.fold(1, usize::saturating_mul))?;
        let choices = sets.iter().map(|set| set.iter().copied());
        let tuples = choices.multi_cartesian_product();
        let members = tuples.map(|tuple| self.tuple_of(tuple)).try_collect()?;
        self.set_of(members)
    }

    fn binary(
        &mut self,
        operator: MapOperator,
        [left, right]: &[MapTerm; 2],
        site: MapSite,
    ) -> Mapped<MapValueId> {
        let first = self.value(left)?;
        let second = self.value(right)?;
        let is_on_sets = match operator {
            MapOperator::Union | MapOperator::Intersection => true,
            MapOperator::Divide | MapOperator::Remainder | MapOperator::Range => false,
            MapOperator::Add | MapOperator::Subtract | MapOperator::Multiply => {
                self.as_set(first, left).is_ok() && self.as_number(second, right).is_err()
            }
        };
        if is_on_sets {
            let sets = [self.as_set(first, left)?, self.as_set(second, right)?];
            return self.on_sets(operator, sets);
        }
        let first = self.as_number(first, left)?;
        let second = self.as_number(second, right)?;
        let result = match operator {
            MapOperator::Range => return self.range(first, second),
            MapOperator::Divide | MapOperator::Remainder if second == 0 => {
                return Err(MapError::Undefined(site, TermFault::DivisionByZero));
            }
            MapOperator::Divide => first.checked_div_euclid(second),
            MapOperator::Remainder => first.checked_rem_euclid(second),
            MapOperator::Subtract => first.checked_sub(second),
            MapOperator::Multiply => first.checked_mul(second),
            _ => first.checked_add(second),
        };
        let number = result.ok_or(MapError::Undefined(site, TermFault::Overflow))?;
        Ok(self.values.add(MapValue::Number(number)))
    }

    fn range(&mut self, first: i64, last: i64) -> Mapped<MapValueId> {
        let count = last.saturating_sub(first).saturating_add(1).max(0);
        self.charge_for(usize::try_from(count).unwrap_or(usize::MAX))?;
        let numbers = (first..=last).map(|number| self.values.add(MapValue::Number(number)));
        let members = numbers.collect();
        self.set_of(members)
    }

    fn on_sets(
        &mut self,
        operator: MapOperator,
        sets: [Rc<[MapValueId]>; 2],
    ) -> Mapped<MapValueId> {
        let [first, second] = &sets;
        let mut members = first.to_vec();
        self.charge_for(members.len())?;
        match operator {
            MapOperator::Multiply => return self.product(&sets),
            MapOperator::Subtract => members.retain(|own| second.binary_search(own).is_err()),
            MapOperator::Intersection => members.retain(|own| second.binary_search(own).is_ok()),
            _ => members.extend(second.iter()),
        }
        self.set_of(members)
    }

    /// For a condition that binds nothing.
    fn holds(&mut self, condition: &MapCondition) -> Mapped<bool> {
        match condition {
            MapCondition::Not(inner) => Ok(!self.holds(inner)?),
            MapCondition::All(parts) | MapCondition::Any(parts) => {
                let settles = matches!(condition, MapCondition::Any(_));
                for part in parts {
                    if self.holds(part)? == settles {
                        return Ok(settles);
                    }
                }
                Ok(!settles)
            }
            MapCondition::Member(member, set) => {
                let member = self.value(member)?;
                Ok(self.members(set)?.binary_search(&member).is_ok())
            }
            MapCondition::Related(left, MapRelation::Equal, right) => {
                Ok(self.value(left)? == self.value(right)?)
            }
            MapCondition::Related(left, MapRelation::Less, right) => {
                let first = self.value(left)?;
                let second = self.value(right)?;
                match (self.as_number(first, left), self.as_number(second, right)) {
                    (Ok(_), Err(_)) => {
                        Err(MapError::Undefined(right.site, TermFault::Incomparable))
                    }
                    (Err(_), Ok(_)) => Err(MapError::Undefined(left.site, TermFault::Incomparable)),
                    _ => {
                        self.budget.spend(self.width(first))?;
                        Ok(self.values.compare(first, second).is_lt())
                    }
                }
            }
            MapCondition::Related(left, MapRelation::Subset, right) => {
                let inner = self.members(left)?;
                let outer = self.members(right)?;
                self.charge_for(inner.len())?;
                Ok(inner.iter().all(|own| outer.binary_search(own).is_ok()))
            }
        }
    }

    fn width(&self, value: MapValueId) -> usize {
        match self.values.get(value) {
            MapValue::Set(members) | MapValue::Tuple(members) => members.len(),
            _ => 1,
        }
    }

    fn has_new_name(&self, pattern: &MapTerm) -> bool {
        match pattern.form {
            TermForm::Name(name) => self.bound[name].is_none(),
            _ => pattern
                .subpatterns()
                .iter()
                .any(|part| self.has_new_name(part)),
        }
    }

    fn binds(&self, condition: &MapCondition) -> bool {
        match condition {
            MapCondition::Member(pattern, _) => self.has_new_name(pattern),
            MapCondition::All(parts) | MapCondition::Any(parts) => {
                parts.iter().any(|part| self.binds(part))
            }
            MapCondition::Not(_) | MapCondition::Related(..) => false,
        }
    }

    fn satisfy(&mut self, condition: &MapCondition, next: AfterBinding<'_, 'a>) -> Mapped<()> {
        match condition {
            MapCondition::All(parts) => self.satisfy_all(parts, next),
            MapCondition::Any(sides) if self.binds(condition) => {
                for side in sides {
                    self.satisfy(side, next)?;
                }
                Ok(())
            }
            MapCondition::Member(pattern, set) if self.binds(condition) => {
                for &member in self.members(set)?.iter() {
                    self.fit(pattern, member, next)?;
                }
                Ok(())
            }
            _ if self.holds(condition)? => next(self),
            _ => Ok(()),
        }
    }

    fn satisfy_all(&mut self, parts: &[MapCondition], next: AfterBinding<'_, 'a>) -> Mapped<()> {
        match parts.split_first() {
            Some((first, rest)) => self.satisfy(first, &mut |this| this.satisfy_all(rest, next)),
            None => next(self),
        }
    }

    /// Goes on once for each way of giving the pattern's new names values that make it equal to `value`.
    fn fit(
        &mut self,
        pattern: &MapTerm,
        value: MapValueId,
        next: AfterBinding<'_, 'a>,
    ) -> Mapped<()> {
        self.budget.spend(TERM)?;
        if !self.has_new_name(pattern) {
            return if self.value(pattern)? == value {
                next(self)
            } else {
                Ok(())
            };
        }
        match (&pattern.form, self.values.get(value).clone()) {
            (&TermForm::Name(name), _) => {
                self.bound[name] = Some(value);
                next(self)?;
                self.bound[name] = None;
                Ok(())
            }
            (TermForm::Opposite(inner), _) => {
                let opposite = self.values.opposite(value);
                self.fit(inner, opposite, next)
            }
            (TermForm::Tuple(parts), MapValue::Tuple(members)) if parts.len() == members.len() => {
                self.fit_in_order(parts, &members, next)
            }
            (TermForm::Listed(parts), MapValue::Set(members)) if parts.len() >= members.len() => {
                self.fit_among(parts, &members, &mut |this| this.fit(pattern, value, next))
            }
            _ => Ok(()),
        }
    }

    fn fit_in_order(
        &mut self,
        parts: &[MapTerm],
        members: &[MapValueId],
        next: AfterBinding<'_, 'a>,
    ) -> Mapped<()> {
        match parts.split_first().zip(members.split_first()) {
            Some(((part, parts), (&member, members))) => self.fit(part, member, &mut |this| {
                this.fit_in_order(parts, members, next)
            }),
            None => next(self),
        }
    }

    /// Each part takes any member, so two may take the same.
    fn fit_among(
        &mut self,
        parts: &[MapTerm],
        members: &[MapValueId],
        next: AfterBinding<'_, 'a>,
    ) -> Mapped<()> {
        let Some((part, rest)) = parts.split_first() else {
            return next(self);
        };
        for &member in members {
            self.fit(part, member, &mut |this| {
                this.fit_among(rest, members, next)
            })?;
        }
        Ok(())
    }

    /// Gives the instance's parts their names, and returns the value of each of its groups.
    fn take(&mut self, instance: &ProblemInstance, names: &[MapName]) -> Mapped<Vec<MapValueId>> {
        let shape = instance.problem.shape();
        let mut points = Vec::new();
        for point in 0..instance.points {
            points.push(self.values.add(MapValue::Point(point)));
        }
        let mut groups = Vec::new();
        for group in &instance.groups {
            let member = |&own: &usize| match shape {
                InstanceShape::Formula if is_negated(own) => {
                    self.values.opposite(points[variable_of(own)])
                }
                InstanceShape::Formula => points[variable_of(own)],
                _ => points[own],
            };
            let members = group.iter().map(member).collect();
            groups.push(match shape {
                InstanceShape::Digraph => self.tuple_of(members)?,
                _ => self.set_of(members)?,
            });
        }
        let parts = [
            self.set_of(points)?,
            self.set_of(groups.clone())?,
            self.values.add(MapValue::Number(instance.k)),
        ];
        for (&name, part) in names.iter().zip(parts) {
            self.bound[name] = Some(part);
        }
        Ok(groups)
    }
}

impl PolynomialMap {
    /// The map must have passed `check_scope`.
    pub fn apply(&self, instance: &ProblemInstance, budget: &mut Budget) -> Mapped<MappedParts> {
        let mut evaluator = MapEvaluator {
            values: MapValues::default(),
            bound: index_vec![None; self.names.len()],
            budget,
        };
        let given_groups = evaluator.take(instance, &self.given)?;
        for &name in &self.new_points {
            evaluator.bound[name] = Some(evaluator.values.add(MapValue::New(name)));
        }
        for (name, term) in &self.definitions {
            evaluator.bound[*name] = Some(evaluator.value(term)?);
        }
        let made = self.made.iter().filter_map(|&name| evaluator.bound[name]);
        Ok(MappedParts {
            made: made.collect(),
            values: evaluator.values,
            given_groups,
        })
    }
}
