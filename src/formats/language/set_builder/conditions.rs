//! How conditions are joined. From the tightest: `not`, `and`, `or`, and the comma, which is an `and` too.

use super::BuilderParser;
use super::clauses::{Clause, ClauseLink, closing_remark, grouped};
use super::counts::HAS;
use super::predicates::{ConditionSubject, Omission, PartRelation, joined};
use crate::engine::language::syntax::{Condition, Mentions, Number, Relation, WordRelation};
use crate::formats::Span;
use crate::formats::language::parser::Parsed;
use crate::formats::notation::set_phrases::{
    AND, EVERY, IF, IS, NOR, NOT, OR, SOME, SUCH_THAT, THEN, WORD_RELATIONS,
};
use crate::i18n::msg;

const WHERE: &str = "where;onde;with;com";
const BUT: &str = "but;mas";
const OTHER_VERBS: &str = "equals;divides;divide;belongs;pertence;esta;comeca;starts;begins";
const BARE_VERBS: &str = "contain;include;start;begin;end;finish;have;equal;belong";

fn ends_in_denial(conditions: &[Condition]) -> bool {
    match conditions.last() {
        Some(Condition::Not(_)) => true,
        Some(Condition::All(parts) | Condition::Any(parts)) => ends_in_denial(parts),
        _ => false,
    }
}

/// Whether it only says where numbers start, as `i, j ≥ 1` does.
fn is_bound(condition: &Condition) -> bool {
    match condition {
        Condition::Numbers(
            Number::Variable(_),
            Relation::AtLeast | Relation::Greater,
            Number::Constant(_),
        )
        | Condition::Numbers(
            Number::Constant(_),
            Relation::AtMost | Relation::Less,
            Number::Variable(_),
        ) => true,
        Condition::All(parts) => parts.iter().all(is_bound),
        _ => false,
    }
}

/// The link that may have been meant otherwise, in `A or B but C` and in `i, j ≥ 1 and A or B`.
fn doubtful_scope(clauses: &[Clause]) -> Option<Span> {
    if let Some(place) = closing_remark(clauses) {
        return (clauses[place].link == ClauseLink::But).then_some(clauses[place].link_span);
    }
    let [bounds, first, .., last] = clauses else {
        return None;
    };
    let has_shared_bounds =
        matches!(bounds.condition, Condition::All(_)) && is_bound(&bounds.condition);
    (has_shared_bounds
        && !first.is_alternative()
        && last.is_alternative()
        && last.omission == Omission::Nothing)
        .then_some(last.link_span)
}

fn begins_with_choice(condition: &Condition) -> bool {
    match condition {
        Condition::Any(_) => true,
        Condition::All(parts) => parts.first().is_some_and(begins_with_choice),
        _ => false,
    }
}

impl BuilderParser<'_, '_> {
    /// The conditions between commas.
    pub fn conditions(&mut self) -> Parsed<Vec<Condition>> {
        let mut conditions = Vec::new();
        loop {
            if self.parser.sees(EVERY) {
                return self.parser.error(msg!("set-for-all"));
            }
            if self.parser.eat_phrase(SOME) {
                conditions.extend(self.quantifier()?);
                if self.parser.eat_phrase(SUCH_THAT) || self.parser.eat('.') {
                    continue;
                }
            } else {
                self.refuse_shared_denial(&conditions)?;
                let is_first = conditions.iter().all(|earlier| self.is_range(earlier));
                let may_be_item = conditions
                    .last()
                    .is_some_and(|earlier| !self.is_range(earlier) && !is_bound(earlier));
                conditions.push(self.between_commas(is_first)?);
                if may_be_item && let Some(span) = self.open_choice {
                    self.parser
                        .warnings
                        .push(span.warning(msg!("set-comma-before-or")));
                }
            }
            if self.parser.eat(',') || self.parser.eat(';') {
                self.parser.eat_phrase(AND);
            } else if !self.parser.sees(SOME) && !self.parser.sees(EVERY) {
                return Ok(conditions);
            }
        }
    }

    fn is_range(&self, condition: &Condition) -> bool {
        matches!(condition, Condition::Member(_, set) if !self.parser.sets[*set].is_paraphrase)
    }

    /// One condition of the list. `A, or B` is one too, but in `A, B, or C` and in `w contains 00, 11 or 101`
    /// the first comma could be an `and` or an `or`.
    fn between_commas(&mut self, is_first: bool) -> Parsed<Condition> {
        self.parser.skip_spaces();
        let start = self.parser.place;
        let mut options = vec![self.alternatives()?];
        let mut is_list = self.bare_parts.contains(&start) && begins_with_choice(&options[0]);
        while self.eat_comma_and_or() {
            self.refuse_shared_denial(&options)?;
            options.push(self.alternatives()?);
            is_list = true;
        }
        if is_list && !is_first {
            self.parser.forget_failures();
            return self.parser.error(msg!("set-comma-or"));
        }
        Ok(joined(options, Condition::Any))
    }

    fn eat_comma_and_or(&mut self) -> bool {
        let start = self.parser.checkpoint();
        let is_next = self.parser.eat(',') && self.parser.eat_phrase(OR);
        if !is_next {
            self.parser.go_back(&start);
        }
        is_next
    }

    /// What follows "for some": names, or a condition such as `k ≥ 0`. Every variable is one for some value already.
    fn quantifier(&mut self) -> Parsed<Option<Condition>> {
        if self.is_negated {
            return self.parser.error(msg!("set-for-all"));
        }
        self.subject = None;
        let mut mentions = Mentions::default();
        let condition = self.attempt(Self::alternatives);
        match &condition {
            Some(condition) => mentions.add_condition(condition),
            None => {
                for number in self.listed(|this| {
                    this.attempt(Self::word_subject)
                        .map_or_else(|| this.number().map(Some), |_| Ok(None))
                })? {
                    mentions
                        .numbers
                        .extend(number.iter().flat_map(|n| Mentions::of_number(n).numbers));
                }
            }
        }
        for number in mentions.numbers {
            self.quantified
                .insert(self.builder.numbers.name(number).to_owned());
        }
        Ok(condition)
    }

    /// Conditions joined by `and`, `or` and `nor`.
    fn alternatives(&mut self) -> Parsed<Condition> {
        let mut clauses = vec![Clause {
            link: ClauseLink::And,
            link_span: self.parser.here(),
            omission: Omission::Nothing,
            condition: self.negation()?,
        }];
        while let Some(clause) = self.next_clause(&clauses[clauses.len() - 1].condition)? {
            clauses.push(clause);
        }
        let mut choices = clauses
            .iter()
            .filter(|clause| clause.is_alternative() && clause.omission != Omission::Verb);
        self.open_choice = choices.next().map(|clause| clause.link_span);
        if let Some(span) = doubtful_scope(&clauses) {
            self.parser.warnings.push(span.warning(msg!("set-scope")));
        }
        grouped(&clauses).inspect_err(|_| self.parser.forget_failures())
    }

    fn next_clause(&mut self, earlier: &Condition) -> Parsed<Option<Clause>> {
        let link_span = self.parser.here();
        let links = [
            (OR, ClauseLink::Or),
            (BUT, ClauseLink::But),
            (WHERE, ClauseLink::Where),
        ];
        let seen = links.into_iter().find(|row| self.parser.sees(row.0));
        let link = seen.map_or(ClauseLink::And, |row| row.1);
        // In `w has no consecutive 0s` the denial belongs to the noun.
        let follows_denial = ends_in_denial(std::slice::from_ref(earlier))
            && !matches!(self.subject, Some(ConditionSubject::Counted(_)));
        let condition = if self.parser.eat_phrase(NOR) {
            if let Some(ConditionSubject::Words(_, Some(part))) = &mut self.subject {
                part.is_denied = false;
            }
            Condition::Not(self.negation()?.into())
        } else if self.parser.eat_phrase(OR) || self.parser.eat_phrase(AND) {
            self.refuse_shared_denial(std::slice::from_ref(earlier))?;
            let start = self.parser.here();
            let may_share_denial =
                follows_denial && link != ClauseLink::But && !self.parser.sees(NOT);
            let condition = self.negation()?;
            if may_share_denial && self.omission == Omission::Verb {
                self.parser.forget_failures();
                return Err(start.error(msg!("set-denied-list")));
            }
            condition
        } else {
            return Ok(None);
        };
        Ok(Some(Clause {
            link,
            link_span,
            omission: self.omission,
            condition,
        }))
    }

    /// In `does not contain aa or end with b`, the bare verb is under the same "not".
    fn refuse_shared_denial(&mut self, earlier: &[Condition]) -> Parsed<()> {
        if ends_in_denial(earlier) && self.parser.sees(BARE_VERBS) {
            self.parser.forget_failures();
            return self.parser.error(msg!("set-denied-list"));
        }
        Ok(())
    }

    /// One condition, with any `not` before it. It sets `omission`.
    fn negation(&mut self) -> Parsed<Condition> {
        self.count_part()?;
        let omission = if self.sees_verb() {
            Omission::Subject
        } else {
            Omission::Verb
        };
        if let Some(condition) = self.attempt(Self::without_subject) {
            self.omission = omission;
            return Ok(condition);
        }
        if self.parser.eat_phrase(NOT) {
            let was_negated = std::mem::replace(&mut self.is_negated, true);
            let inner = self.nested(Self::negation);
            self.is_negated = was_negated;
            return Ok(Condition::Not(inner?.into()));
        }
        let span = self.parser.here();
        if let Some(condition) = self.with_subject()? {
            self.omission = Omission::Nothing;
            return Ok(condition);
        }
        let part = self.attempt(Self::further_part);
        self.omission = Omission::Verb;
        part.ok_or_else(|| span.error(msg!("set-not-a-condition")))
    }

    fn with_subject(&mut self) -> Parsed<Option<Condition>> {
        if self.parser.eat_phrase(IF) {
            return self.nested(Self::implication).map(Some);
        }
        let readings = [
            Self::about_symbols,
            Self::about_an_end,
            Self::about_numbers,
            Self::bracketed,
            Self::about_words,
        ];
        Ok(readings.into_iter().find_map(|read| self.attempt(read)))
    }

    /// Whether a verb comes next, perhaps after a denial.
    fn sees_verb(&mut self) -> bool {
        let start = self.parser.checkpoint();
        self.parser.eat_phrase(NOT);
        let verbs = [IS, HAS, BARE_VERBS, OTHER_VERBS].into_iter();
        let is_next = verbs
            .chain(WORD_RELATIONS.iter().map(|row| row.0))
            .any(|verb| self.parser.sees(verb));
        self.parser.go_back(&start);
        is_next
    }

    /// What follows `if`. `if A then B` is `not A or B`.
    fn implication(&mut self) -> Parsed<Condition> {
        self.subject = None;
        let was_negated = std::mem::replace(&mut self.is_negated, true);
        let premise = self.alternatives();
        self.is_negated = was_negated;
        let mut options = vec![Condition::Not(premise?.into())];
        self.parser.eat(',');
        if !self.parser.eat_phrase(THEN) {
            self.parser.forget_failures();
            return self.parser.error(msg!("set-if-needs-then"));
        }
        options.push(self.negation()?);
        while self.parser.eat_phrase(OR) {
            options.push(self.negation()?);
        }
        if self.parser.sees(AND) || self.parser.sees(NOR) {
            self.parser.forget_failures();
            return self.parser.error(msg!("set-then-and"));
        }
        Ok(Condition::Any(options))
    }

    fn bracketed(&mut self) -> Parsed<Condition> {
        if !self.parser.eat('(') {
            return self.not_a_condition();
        }
        let conditions = self.conditions()?;
        self.parser.expect(')')?;
        Ok(joined(conditions, Condition::All))
    }

    fn without_subject(&mut self) -> Parsed<Condition> {
        let span = self.parser.here();
        let condition = match self.subject.clone() {
            // After `01 is a prefix of w`, a clause with no subject could be about either.
            Some(ConditionSubject::Words(words, _))
                if words
                    .iter()
                    .any(|word| Mentions::of_pattern(word).is_empty()) =>
            {
                self.not_a_condition()
            }
            // A bar here opens |w|, and does not mean "divides".
            Some(ConditionSubject::Numbers(numbers)) if self.parser.peek() != Some('|') => {
                self.said_of_numbers(numbers)
            }
            Some(ConditionSubject::Words(words, part)) => {
                let contains =
                    |part: PartRelation| part.relation == WordRelation::Contains && !part.is_denied;
                self.said_of_words(words, part.is_some_and(contains))
            }
            Some(ConditionSubject::Counted(words)) => self.said_of_words(words, true),
            _ => self.not_a_condition(),
        };
        // This reading is only a guess, so its errors must not hide those of the others.
        condition.map_err(|error| {
            let is_near = error.span.line == span.line && error.span.start <= span.start + 4;
            if is_near {
                span.error(msg!("set-not-a-condition"))
            } else {
                error
            }
        })
    }
}
