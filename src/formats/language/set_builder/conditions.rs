//! Conditions. From the tightest: `not`, `and`, `or`, and the comma, which is an `and` too.

use super::BuilderParser;
use super::PatternPosition::InCondition;
use super::counts::HAS;
use super::numbers::is_remainder;
use crate::engine::language::syntax::{
    Condition, Mentions, Number, Operator, Relation, Set, WordPattern, WordRelation, pattern_of,
    reversed,
};
use crate::formats::language::parser::Parsed;
use crate::formats::notation::set_phrases::{
    AND, ARTICLE, EPSILON, EVERY, IF, IN, IS, MOD, MULTIPLE, NOR, NOT, NOT_IN, OR, PALINDROME,
    PART_AFTER, PART_RELATIONS, PART_ROLES, PROPERTIES, RELATIONS, SOME, SUCH_THAT, THE, THEN,
    WORD_RELATIONS,
};
use crate::i18n::msg;

const ANY_WORD: &str = "any string;any word;a string;a word;qualquer palavra;qualquer cadeia;\
    uma palavra;uma cadeia;palavra;cadeia";
const BARE_VERBS: &str = "contain;include;start;begin;end;finish;have;equal;belong";
const EXCEPT: &str = "except for;except;other than;exceto;excepto;menos;diferente de";

/// What the last condition was about, for one that leaves it out.
#[derive(Clone)]
pub enum ConditionSubject {
    Numbers(Vec<Number>),
    /// With the relation, if a part may follow on its own, as in `w contains 00 or 11`.
    Words(Vec<WordPattern>, Option<PartRelation>),
    /// Another count may follow with no verb, as in `w has exactly two 0s or at least three 1s`.
    Counted(Vec<WordPattern>),
}

#[derive(Clone, Copy)]
pub struct PartRelation {
    relation: WordRelation,
    is_denied: bool,
}

#[derive(Clone, Copy)]
enum PartLink {
    And,
    Or,
    Nor,
}

/// The words that one verb is said of.
#[derive(Clone)]
struct PartList {
    words: Vec<WordPattern>,
    link: PartLink,
}

impl PartList {
    fn in_word(&self, word: &WordPattern, relation: WordRelation) -> Condition {
        let has = |part: &WordPattern| Condition::Words(word.clone(), relation, part.clone());
        match self.link {
            PartLink::And => for_each(&self.words, has),
            PartLink::Or => joined(self.words.iter().map(has).collect(), Condition::Any),
            PartLink::Nor => for_each(&self.words, |part| denied_if(true, has(part))),
        }
    }
}

fn joined(mut parts: Vec<Condition>, join: fn(Vec<Condition>) -> Condition) -> Condition {
    match parts.pop() {
        Some(only) if parts.is_empty() => only,
        last => join(parts.into_iter().chain(last).collect()),
    }
}

fn for_each<T>(subjects: &[T], condition: impl Fn(&T) -> Condition) -> Condition {
    joined(subjects.iter().map(condition).collect(), Condition::All)
}

fn denied_if(is_denied: bool, condition: Condition) -> Condition {
    if is_denied {
        Condition::Not(condition.into())
    } else {
        condition
    }
}

fn ends_in_denial(conditions: &[Condition]) -> bool {
    match conditions.last() {
        Some(Condition::Not(_)) => true,
        Some(Condition::All(parts) | Condition::Any(parts)) => ends_in_denial(parts),
        _ => false,
    }
}

fn is_variable(number: &Number) -> bool {
    matches!(number, Number::Variable(_))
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
                conditions.push(self.between_commas(is_first)?);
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
        let mut is_list =
            self.bare_parts.contains(&start) && matches!(options[0], Condition::Any(_));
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

    fn alternatives(&mut self) -> Parsed<Condition> {
        let mut options = vec![self.conjunction()?];
        while self.parser.eat_phrase(OR) {
            self.refuse_shared_denial(&options)?;
            options.push(self.conjunction()?);
        }
        Ok(joined(options, Condition::Any))
    }

    /// In `does not contain aa or end with b`, the bare verb is under the same "not".
    fn refuse_shared_denial(&mut self, earlier: &[Condition]) -> Parsed<()> {
        if ends_in_denial(earlier) && self.parser.sees(BARE_VERBS) {
            self.parser.forget_failures();
            return self.parser.error(msg!("set-denied-list"));
        }
        Ok(())
    }

    fn conjunction(&mut self) -> Parsed<Condition> {
        let mut parts = vec![self.negation()?];
        loop {
            if self.parser.eat_phrase(NOR) {
                if let Some(ConditionSubject::Words(_, Some(part))) = &mut self.subject {
                    part.is_denied = false;
                }
                parts.push(Condition::Not(self.negation()?.into()));
            } else if self.parser.eat_phrase(AND) {
                self.refuse_shared_denial(&parts)?;
                parts.push(self.negation()?);
            } else {
                return Ok(joined(parts, Condition::All));
            }
        }
    }

    fn negation(&mut self) -> Parsed<Condition> {
        self.count_part()?;
        if let Some(condition) = self.attempt(Self::without_subject) {
            return Ok(condition);
        }
        if self.parser.eat_phrase(NOT) {
            let was_negated = std::mem::replace(&mut self.is_negated, true);
            let inner = self.nested(Self::negation);
            self.is_negated = was_negated;
            return Ok(Condition::Not(inner?.into()));
        }
        if self.parser.eat_phrase(IF) {
            return self.nested(Self::implication);
        }
        let span = self.parser.here();
        let readings = [
            Self::about_symbols,
            Self::about_an_end,
            Self::about_numbers,
            Self::bracketed,
            Self::about_words,
            Self::further_part,
        ];
        for read in readings {
            if let Some(condition) = self.attempt(read) {
                return Ok(condition);
            }
        }
        Err(span.error(msg!("set-not-a-condition")))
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

    fn not_a_condition<T>(&self) -> Parsed<T> {
        self.parser.error(msg!("set-not-a-condition"))
    }

    fn without_subject(&mut self) -> Parsed<Condition> {
        let span = self.parser.here();
        let condition = match self.subject.clone() {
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

    /// The `11` of `w contains 00 or 11`.
    fn further_part(&mut self) -> Parsed<Condition> {
        let Some(ConditionSubject::Words(words, Some(earlier))) = self.subject.clone() else {
            return self.not_a_condition();
        };
        self.parser.skip_spaces();
        let start = self.parser.place;
        let part = self.part()?;
        self.parser.eat_phrase(PART_AFTER);
        if !Mentions::of_pattern(&part).is_empty() {
            return self.not_a_condition();
        }
        if earlier.is_denied {
            self.parser.forget_failures();
            return self.parser.error(msg!("set-denied-list"));
        }
        self.bare_parts.insert(start);
        Ok(for_each(&words, |word| {
            Condition::Words(word.clone(), earlier.relation, part.clone())
        }))
    }

    /// `the suffix of w is aa`.
    fn about_an_end(&mut self) -> Parsed<Condition> {
        let refusal = self.parser.here().error(msg!("set-not-a-condition"));
        self.parser.eat_phrase(THE);
        let ends = [
            ("prefix;prefixo", WordRelation::StartsWith),
            ("suffix;sufixo", WordRelation::EndsWith),
        ];
        let Some(relation) = self.parser.eat_from(&ends) else {
            return Err(refusal);
        };
        let Some(word) = self.word_referred_to() else {
            return Err(refusal);
        };
        if !self.parser.sees(IS) && !self.parser.sees(NOT) {
            return Err(refusal);
        }
        let is_denied = self.copula();
        let part = self.part()?;
        let earlier = PartRelation {
            relation,
            is_denied,
        };
        self.subject = Some(ConditionSubject::Words(vec![word.clone()], Some(earlier)));
        Ok(denied_if(is_denied, Condition::Words(word, relation, part)))
    }

    /// Further plain words, each after a comma or one of the `links`. The last comes after a link.
    fn further_words(&mut self, links: &str) -> Parsed<Vec<WordPattern>> {
        let mut words = Vec::new();
        let mut linked = (0, self.parser.checkpoint());
        loop {
            let has_comma = self.parser.eat(',');
            let has_link = self.parser.eat_phrase(links);
            self.skip_doubtful_article();
            let word = if self.parser.eat_phrase(EPSILON) {
                Some(Vec::new())
            } else {
                self.plain_word()
            };
            match word {
                Some(word) if (has_comma || has_link) && self.sees_end_of_condition() => {
                    words.push(pattern_of(&word))
                }
                _ => {
                    words.truncate(linked.0);
                    self.parser.go_back(&linked.1);
                    return Ok(words);
                }
            }
            if has_link {
                linked = (words.len(), self.parser.checkpoint());
            }
            self.count_part()?;
        }
    }

    /// What follows `w is any string`, unless that is an ordinary predicate.
    fn said_of_any_word(&mut self, words: &[WordPattern]) -> Parsed<Option<Condition>> {
        if self.parser.eat_phrase(EXCEPT) {
            let mut others = vec![self.part()?];
            others.extend(self.further_words("and;or;e;ou")?);
            let is_not = |word: &WordPattern, other: &WordPattern| {
                denied_if(
                    true,
                    Condition::Words(word.clone(), WordRelation::Equals, other.clone()),
                )
            };
            return Ok(Some(for_each(words, |word| {
                for_each(&others, |other| is_not(word, other))
            })));
        }
        let set = if self.parser.eat_phrase("over;sobre") {
            let symbols = self.parser.set()?;
            self.parser.add(Set::Star(symbols))?
        } else if self.sees_of_a_set() {
            self.parser.eat_phrase("of;de");
            self.parser.set()?
        } else {
            return Ok(None);
        };
        Ok(Some(for_each(words, |word| {
            Condition::Member(word.clone(), set)
        })))
    }

    /// Whether `of` and a set come next.
    fn sees_of_a_set(&mut self) -> bool {
        let start = self.parser.checkpoint();
        let is_set = self.parser.eat_phrase("of;de")
            && self
                .parser
                .peek()
                .is_some_and(|sign| sign == '{' || sign.is_uppercase());
        self.parser.go_back(&start);
        is_set
    }

    /// After a denial, what follows `or` could be denied too, or not. So it needs a verb of its own.
    fn remember_counted(&mut self, words: Vec<WordPattern>, is_denied: bool) {
        self.subject = Some(if is_denied {
            ConditionSubject::Words(words, None)
        } else {
            ConditionSubject::Counted(words)
        });
    }

    /// Items parted by commas, with "and" before the last if it likes.
    fn listed<T>(&mut self, item: impl Fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while let Some(next) = self.attempt(|this| {
            let has_comma = this.parser.eat(',');
            let has_and = this.parser.eat_phrase("and;e");
            // `é` is "is", and so is an `e` typed without its accent before what a number can be.
            let is_verb = this.parser.sign_before() == 'é'
                || this.parser.sees("um;uma")
                || PROPERTIES.iter().any(|row| this.parser.sees(row.0));
            if is_verb || !has_comma && !has_and {
                return this.not_a_condition();
            }
            item(this)
        }) {
            self.count_part()?;
            items.push(next);
        }
        Ok(items)
    }

    /// A pattern with a word variable that is not a number after all.
    pub fn word_subject(&mut self) -> Parsed<WordPattern> {
        let span = self.parser.here();
        let pattern = self.pattern(InCondition).unwrap_or_default();
        let words = Mentions::of_pattern(&pattern).words;
        let is_number = |&word| self.builder.numbers.contains(self.builder.words.name(word));
        if words.is_empty() || words.iter().any(is_number) {
            return Err(span.error(msg!("set-not-a-condition")));
        }
        Ok(pattern)
    }

    fn about_words(&mut self) -> Parsed<Condition> {
        if let Some(subjects) = self.attempt(|this| this.listed(Self::word_subject)) {
            return self.said_of_words(subjects, false);
        }
        // A subject with no word variable, as in `01 is a prefix of w` or `a^n b^m ∈ A`.
        let span = self.parser.here();
        let Ok(subject) = self.pattern(InCondition) else {
            return Err(span.error(msg!("set-not-a-condition")));
        };
        let is_number = subject.len() == 1 && Mentions::of_pattern(&subject).is_empty();
        match self.said_of_words(vec![subject], false) {
            Ok(condition) if !Mentions::of_condition(&condition).words.is_empty() => Ok(condition),
            Ok(member @ Condition::Member(..))
                if !is_number && !Mentions::of_condition(&member).is_empty() =>
            {
                Ok(member)
            }
            _ => Err(span.error(msg!("set-not-a-condition"))),
        }
    }

    /// Reads "is", "is not", "não é" or "does not", and returns whether it denies.
    fn copula(&mut self) -> bool {
        let is_denied = self.parser.eat_phrase(NOT);
        self.parser.eat_phrase(IS);
        is_denied || self.parser.eat_phrase(NOT)
    }

    fn said_of_words(
        &mut self,
        words: Vec<WordPattern>,
        mut may_lack_verb: bool,
    ) -> Parsed<Condition> {
        let has_copula = self.parser.sees(IS);
        let mut is_denied = self.copula();
        if has_copula && !is_denied {
            if self.parser.eat_phrase(ANY_WORD) {
                if let Some(condition) = self.said_of_any_word(&words)? {
                    self.subject = Some(ConditionSubject::Words(words, None));
                    return Ok(condition);
                }
                self.parser.eat_phrase("that;which;que");
                is_denied = self.copula();
            }
            // As in `w is of even length`.
            may_lack_verb |= self.parser.eat_phrase("of;de;with;com");
        }
        if let [word] = &words[..]
            && let Some(condition) = self.at_both_ends(word)?
        {
            self.subject = Some(ConditionSubject::Words(words, None));
            return Ok(denied_if(is_denied, condition));
        }
        let mut part_relation = None;
        let each = |is_denied: bool, condition: &dyn Fn(WordPattern) -> Condition| {
            for_each(&words, |word| denied_if(is_denied, condition(word.clone())))
        };
        if let Some(claim) = self.count_claim(may_lack_verb) {
            let condition = each(is_denied, &|word| claim.about(word));
            self.remember_counted(words, is_denied);
            return Ok(condition);
        }
        if let [word] = &words[..]
            && let Some(measure) = self.measure_had(may_lack_verb)
        {
            let number = Number::Measure(measure, word.clone());
            let condition = self.predicate_of_numbers(vec![number], true)?;
            self.remember_counted(words, is_denied);
            return Ok(denied_if(is_denied, condition));
        }
        let condition =
            if let Some(is_outside) = self.parser.eat_from(&[(NOT_IN, true), (IN, false)]) {
                let set = self.parser.set()?;
                each(is_denied != is_outside, &|word| {
                    Condition::Member(word, set)
                })
            } else if let Some(relation) = self.parser.eat_from(WORD_RELATIONS) {
                // `contém um 0` may mean at least one, or exactly one.
                if relation == WordRelation::Contains && self.parser.sees("um;uma") {
                    return self.not_a_condition();
                }
                let parts = self.grouped_parts()?;
                self.parser.eat_phrase(PART_AFTER);
                if parts.words.len() == 1 {
                    part_relation = Some(PartRelation {
                        relation,
                        is_denied,
                    });
                }
                each(is_denied, &|word| parts.in_word(&word, relation))
            } else if let Some((parts, relation)) =
                self.attempt(|this| this.part_in_role(may_lack_verb))
            {
                if is_denied && parts.words.len() > 1 {
                    self.parser.forget_failures();
                    return self.parser.error(msg!("set-denied-list"));
                }
                let condition = each(is_denied, &|word| parts.in_word(&word, relation));
                self.remember_counted(words, is_denied);
                return Ok(condition);
            } else if let Some(relation) = self.parser.eat_from(RELATIONS) {
                if !matches!(relation, Relation::Equal | Relation::Unequal) {
                    return self.parser.error(msg!("set-words-ordered"));
                }
                is_denied ^= relation == Relation::Unequal;
                let other = self.pattern(InCondition)?;
                each(is_denied, &|word| {
                    Condition::Words(word, WordRelation::Equals, other.clone())
                })
            } else {
                let before = self.parser.checkpoint();
                self.parser.eat_phrase(ARTICLE);
                if self.parser.eat_phrase(PALINDROME) {
                    each(is_denied, &|word| {
                        Condition::Words(word.clone(), WordRelation::Equals, reversed(&word))
                    })
                } else if let Some(relation) = self.parser.eat_from(PART_RELATIONS) {
                    let whole = self.pattern(InCondition)?;
                    each(is_denied, &|part| {
                        Condition::Words(whole.clone(), relation, part)
                    })
                } else {
                    self.parser.go_back(&before);
                    return self.not_a_condition();
                }
            };
        self.subject = Some(ConditionSubject::Words(words, part_relation));
        Ok(condition)
    }

    /// One part, or several after `either`, `both` or `neither`.
    fn grouped_parts(&mut self) -> Parsed<PartList> {
        let groupings = [
            ("either", (OR, PartLink::Or)),
            ("both", ("and", PartLink::And)),
            ("neither;nem", (NOR, PartLink::Nor)),
        ];
        let grouping = self.parser.eat_from(&groupings);
        let mut words = vec![self.part()?];
        let Some((links, link)) = grouping else {
            return Ok(PartList {
                words,
                link: PartLink::And,
            });
        };
        words.extend(self.further_words(links)?);
        if words.len() == 1 {
            return self.not_a_condition();
        }
        Ok(PartList { words, link })
    }

    /// `has aa as a prefix`, `possui aa ou bb como subpalavra`.
    fn part_in_role(&mut self, may_lack_verb: bool) -> Parsed<(PartList, WordRelation)> {
        let span = self.parser.here();
        let has_verb = self.parser.eat_phrase(HAS);
        if (has_verb || may_lack_verb)
            && let Ok(parts) = self.grouped_parts()
        {
            let links = [(OR, PartLink::Or), ("and;e", PartLink::And)];
            let after_first = self.parser.checkpoint();
            for (links, link) in links {
                let mut parts = parts.clone();
                if has_verb && parts.words.len() == 1 {
                    parts.words.extend(self.further_words(links)?);
                    parts.link = link;
                }
                if let Some(relation) = self.parser.eat_from(PART_ROLES) {
                    return Ok((parts, relation));
                }
                self.parser.go_back(&after_first);
            }
        }
        Err(span.error(msg!("set-not-a-condition")))
    }

    fn about_numbers(&mut self) -> Parsed<Condition> {
        let numbers = self.listed(Self::number)?;
        self.said_of_numbers(numbers)
    }

    fn said_of_numbers(&mut self, numbers: Vec<Number>) -> Parsed<Condition> {
        let has_verb = self.parser.sees(IS) || self.parser.sees("nao e");
        self.predicate_of_numbers(numbers, has_verb)
    }

    fn predicate_of_numbers(&mut self, numbers: Vec<Number>, has_verb: bool) -> Parsed<Condition> {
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
            denied_if(is_denied, self.chain(numbers.clone())?)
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

    /// Comparisons in a row, such as `0 ≤ n < m`, from the first relation on.
    fn chain(&mut self, mut lefts: Vec<Number>) -> Parsed<Condition> {
        let mut links = Vec::new();
        loop {
            let span = self.parser.here();
            let is_congruence = self.parser.peek() == Some('≡');
            let is_denied = self.parser.eat('∤');
            let is_bar = is_denied || links.is_empty() && self.parser.eat('|');
            let Some(relation) = is_bar
                .then_some(Relation::Divides)
                .or_else(|| self.parser.eat_from(RELATIONS))
            else {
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
