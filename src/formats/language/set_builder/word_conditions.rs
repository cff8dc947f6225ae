//! Conditions on words, such as `w contains 00 or 11` and `x is a prefix of w`.

use super::BuilderParser;
use super::PatternPosition::InCondition;
use super::counts::HAS;
use super::predicates::{ConditionSubject, PartRelation, denied_if, for_each, joined};
use crate::engine::language::syntax::{
    Condition, Mentions, Number, Relation, Set, WordPattern, WordRelation, pattern_of, reversed,
};
use crate::formats::language::parser::Parsed;
use crate::formats::notation::set_phrases::{
    ARTICLE, EPSILON, IN, IS, NOR, NOT, NOT_IN, OR, PALINDROME, PART_AFTER, PART_RELATIONS,
    PART_ROLES, RELATIONS, THE, WORD_RELATIONS,
};
use crate::i18n::msg;

const ANY_WORD: &str = "any string;any word;a string;a word;qualquer palavra;qualquer cadeia;\
    uma palavra;uma cadeia;palavra;cadeia";
const EXCEPT: &str = "except for;except;other than;exceto;excepto;menos;diferente de";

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

impl BuilderParser<'_, '_> {
    /// The `11` of `w contains 00 or 11`.
    pub fn further_part(&mut self) -> Parsed<Condition> {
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
    pub fn about_an_end(&mut self) -> Parsed<Condition> {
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

    pub fn about_words(&mut self) -> Parsed<Condition> {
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

    pub fn said_of_words(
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
                // Portuguese doubles the negation in `não contém nem aa nem bb`, and means it once.
                is_denied &= !matches!(parts.link, PartLink::Nor);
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
}
