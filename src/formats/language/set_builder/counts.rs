//! The fixed phrases that count a word's symbols: `has an even number of a's`, `has exactly two 0s`.
//!
//! Each has one meaning. A phrase that differs from them by a word is refused, and never guessed at.

use super::BuilderParser;
use crate::engine::Word;
use crate::engine::language::syntax::{
    Condition, Factor, Measure, Number, NumberProperty, Operator, Relation, WordPattern,
    WordRelation, pattern_of,
};
use crate::formats::language::parser::Parsed;
use crate::formats::notation::set_phrases::{ARTICLE, NOT_SYMBOLS, THE};

pub const HAS: &str = "has;have;contains;contain;tem;possui;contem";
const NUMBER: &str = "number;numero;quantidade";
const LENGTH: &str = "length;comprimento;tamanho";
const OCCURRENCES: &str =
    "occurrences of;occurrence of;ocorrencias de;ocorrencia de;simbolos;simbolo";
const AS_MANY: &str = "the same number of;an equal number of;equal numbers of;equal number of;\
    o mesmo numero de;a mesma quantidade de;igual numero de";
const THAN: &str = "than;do que;que";

const PARITIES: &[(&str, NumberProperty)] = &[
    ("even;par", NumberProperty::Even),
    ("odd;impar", NumberProperty::Odd),
];
const BOUNDS: &[(&str, Relation)] = &[
    ("exactly;exatamente", Relation::Equal),
    ("at least;pelo menos;ao menos;no minimo", Relation::AtLeast),
    ("at most;no more than;no maximo", Relation::AtMost),
    ("more than;mais de;mais do que;mais que", Relation::Greater),
    (
        "fewer than;less than;menos de;menos do que;menos que",
        Relation::Less,
    ),
];
const COMPARATIVES: &[(&str, Relation)] = &[
    ("more;mais", Relation::Greater),
    ("fewer;less;menos", Relation::Less),
];
/// What may follow `is`, besides [`BOUNDS`]. A phrase comes before any that it begins with.
const COMPARISONS: &[(&str, Relation)] = &[
    (
        "greater than or equal to;maior ou igual a;maior ou igual ao;maior ou igual que",
        Relation::AtLeast,
    ),
    (
        "less than or equal to;menor ou igual a;menor ou igual ao;menor ou igual que",
        Relation::AtMost,
    ),
    (
        "greater than;larger than;maior que;maior do que",
        Relation::Greater,
    ),
    ("smaller than;menor que;menor do que", Relation::Less),
    (
        "equal to;equals;the same as;igual a;igual ao",
        Relation::Equal,
    ),
    (
        "different from;diferente de;diferente do;diferente da",
        Relation::Unequal,
    ),
];
const CONSECUTIVE: &str =
    "consecutive;adjacent;consecutivos;consecutivas;seguidos;seguidas;in a row";
pub const NUMERALS: &[(&str, u64)] = &[
    ("one;um;uma", 1),
    ("two;dois;duas", 2),
    ("three;tres", 3),
    ("four;quatro", 4),
    ("five;cinco", 5),
    ("six;seis", 6),
    ("seven;sete", 7),
    ("eight;oito", 8),
    ("nine;nove", 9),
    ("ten;dez", 10),
];
const NAMED_DIGITS: &[(&str, &str)] = &[("zeros;zeroes;zero", "0"), ("ones;uns", "1")];

/// What a phrase says of a word.
pub enum CountClaim {
    Parity(Measure, NumberProperty),
    Bound(Measure, Relation, Number),
    Comparison(Measure, Relation, Measure),
    /// The first is twice the second.
    Double(Measure, Measure),
    /// It has this run of one symbol, or lacks it.
    Run {
        run: Word,
        is_absent: bool,
    },
}

impl CountClaim {
    pub fn about(&self, word: WordPattern) -> Condition {
        let of = |measure: &Measure| Number::Measure(measure.clone(), word.clone());
        match self {
            Self::Parity(measure, parity) => Condition::Is(of(measure), *parity),
            Self::Bound(measure, relation, bound) => {
                Condition::Numbers(of(measure), *relation, bound.clone())
            }
            Self::Comparison(left, relation, right) => {
                Condition::Numbers(of(left), *relation, of(right))
            }
            Self::Run { run, is_absent } => {
                let has = Condition::Words(word.clone(), WordRelation::Contains, pattern_of(run));
                if *is_absent {
                    Condition::Not(has.into())
                } else {
                    has
                }
            }
            Self::Double(left, right) => {
                let doubled = Number::binary(Operator::Multiply, Number::Constant(2), of(right));
                Condition::Numbers(of(left), Relation::Equal, doubled)
            }
        }
    }
}

impl BuilderParser<'_, '_> {
    /// Reads nothing unless one of the phrases comes next.
    pub fn count_claim(&mut self, may_lack_verb: bool) -> Option<CountClaim> {
        let start = self.parser.checkpoint();
        for read in [
            Self::parity,
            Self::bound,
            Self::comparison,
            Self::double,
            Self::run,
            Self::none,
        ] {
            if (self.parser.eat_phrase(HAS) || may_lack_verb)
                && let Some(claim) = read(self)
            {
                return Some(claim);
            }
            self.parser.go_back(&start);
        }
        None
    }

    /// `an even number of a's`, `um número par de a's`, `odd length`.
    fn parity(&mut self) -> Option<CountClaim> {
        self.parser.eat_phrase(ARTICLE);
        let before_noun = self.parser.eat_from(PARITIES);
        // The second of two counts may leave its noun out: `número par de a's e ímpar de b's`.
        let lacks_noun = before_noun.is_some() && self.parser.sees("of;de");
        let is_length = !lacks_noun && self.parser.eat_from(&[(LENGTH, true), (NUMBER, false)])?;
        let parity = before_noun.or_else(|| self.parser.eat_from(PARITIES))?;
        let measure = if is_length {
            Measure::Length
        } else {
            self.parser.eat_phrase("of;de").then_some(())?;
            self.counted()?
        };
        Some(CountClaim::Parity(measure, parity))
    }

    /// `exactly two 0s`, `length at most 5`.
    fn bound(&mut self) -> Option<CountClaim> {
        let is_length = self.parser.eat_phrase(LENGTH);
        let relation = self.parser.eat_from(BOUNDS)?;
        let bound = match self.parser.eat_from(NUMERALS) {
            Some(value) => Number::Constant(value),
            None => {
                self.parser.skip_spaces();
                self.constant().ok()?
            }
        };
        let measure = if is_length {
            Measure::Length
        } else {
            self.counted()?
        };
        Some(CountClaim::Bound(measure, relation, bound))
    }

    /// `more a's than b's`, `the same number of 0s and 1s`.
    fn comparison(&mut self) -> Option<CountClaim> {
        let (relation, link) = if self.parser.eat_phrase(AS_MANY) {
            (Relation::Equal, "and of;and;as;e de;e;que de;que")
        } else if self.parser.eat_phrase("as many") {
            (Relation::Equal, "as")
        } else {
            (self.parser.eat_from(COMPARATIVES)?, THAN)
        };
        let left = self.counted()?;
        self.parser.eat_phrase(link).then_some(())?;
        Some(CountClaim::Comparison(left, relation, self.counted()?))
    }

    /// `twice as many a's as b's`, `duas vezes mais a's que b's`.
    fn double(&mut self) -> Option<CountClaim> {
        let link = self
            .parser
            .eat_from(&[("twice as many", "as"), ("duas vezes mais", THAN)])?;
        let left = self.counted()?;
        self.parser.eat_phrase(link).then_some(())?;
        Some(CountClaim::Double(left, self.counted()?))
    }

    /// `no consecutive 0s`, `três 1s consecutivos`. With no number, they are two.
    fn run(&mut self) -> Option<CountClaim> {
        let is_absent = self.parser.eat_phrase("no");
        let length = self.parser.eat_from(NUMERALS).unwrap_or(2);
        let is_said_first = self.parser.eat_phrase(CONSECUTIVE);
        let symbol = self.counted_symbol()?;
        let is_run = length > 1 && (is_said_first || self.parser.eat_phrase(CONSECUTIVE));
        is_run.then(|| CountClaim::Run {
            run: symbol.repeat(length as usize),
            is_absent,
        })
    }

    /// `length` or `number of 0s`.
    fn measure_noun(&mut self) -> Option<Measure> {
        if self.parser.eat_phrase(LENGTH) {
            return Some(Measure::Length);
        }
        (self.parser.eat_phrase(NUMBER) && self.parser.eat_phrase("of;de")).then_some(())?;
        self.counted()
    }

    /// The `has a number of 0s` of `has a number of 0s that is a multiple of 3`. Otherwise it reads nothing.
    pub fn measure_had(&mut self, may_lack_verb: bool) -> Option<Measure> {
        let start = self.parser.checkpoint();
        if self.parser.eat_phrase(HAS) || may_lack_verb {
            self.parser.eat_phrase(ARTICLE);
            if let Some(measure) = self.measure_noun() {
                self.parser.eat_phrase("that;which;que");
                return Some(measure);
            }
        }
        self.parser.go_back(&start);
        None
    }

    /// `the length of w`, `o número de 0s em w`. Otherwise it reads nothing.
    pub fn measure_in_words(&mut self) -> Option<Number> {
        let start = self.parser.checkpoint();
        self.parser.eat_phrase(THE);
        if let Some(measure) = self.measure_noun()
            && self.parser.peek() != Some('(')
            && let Some(word) = self.word_referred_to()
        {
            return Some(Number::Measure(measure, word));
        }
        self.parser.go_back(&start);
        None
    }

    /// `of w` or `in w`. It may be left out where the set has no other word.
    pub fn word_referred_to(&mut self) -> Option<WordPattern> {
        if self.parser.eat_phrase("of;in;de;em") {
            return self
                .lone_variable()
                .or_else(|| self.attempt(Self::word_subject));
        }
        let is_alone = matches!(self.builder.pattern[..], [Factor::Variable(_)])
            && self.builder.words.len() == 1;
        is_alone.then(|| self.builder.pattern.clone())
    }

    /// A word variable with a space after it, since more words of the sentence may follow.
    fn lone_variable(&mut self) -> Option<WordPattern> {
        self.parser.skip_spaces();
        let start = self.parser.place;
        if let Some(name) = self.word_name()
            && self.parser.sign_at(0).is_some_and(char::is_whitespace)
        {
            let span = self.parser.span_since(start);
            return Some(vec![Factor::Variable(self.word_variable(&name, span))]);
        }
        self.parser.place = start;
        None
    }

    /// `at most five`, `greater than |x|`. After a verb a number alone will do, as in `is 5`.
    pub fn comparison_in_words(
        &mut self,
        follows_verb: bool,
    ) -> Parsed<Option<(Relation, Number)>> {
        let relation = self
            .parser
            .eat_from(COMPARISONS)
            .or_else(|| self.parser.eat_from(BOUNDS));
        // `um` is also the article of `um múltiplo de 3`.
        let is_numeral = relation.is_some() || follows_verb && !self.parser.sees(ARTICLE);
        if is_numeral && let Some(value) = self.parser.eat_from(NUMERALS) {
            return Ok(Some((
                relation.unwrap_or(Relation::Equal),
                Number::Constant(value),
            )));
        }
        let is_digit = self.parser.peek().is_some_and(|sign| sign.is_ascii_digit());
        match relation.or((follows_verb && is_digit).then_some(Relation::Equal)) {
            Some(relation) => Ok(Some((relation, self.number()?))),
            None => Ok(None),
        }
    }

    /// `no a's`.
    fn none(&mut self) -> Option<CountClaim> {
        self.parser.eat_phrase("no").then_some(())?;
        let zero = Number::Constant(0);
        Some(CountClaim::Bound(self.counted()?, Relation::Equal, zero))
    }

    fn counted(&mut self) -> Option<Measure> {
        self.counted_symbol().map(Measure::Count)
    }

    /// One symbol, perhaps in the plural. The occurrences of a longer string could overlap or not.
    pub fn counted_symbol(&mut self) -> Option<Word> {
        self.parser.eat_phrase(OCCURRENCES);
        let span = self.parser.here();
        if let Some(digit) = self.parser.eat_from(NAMED_DIGITS) {
            return Some(Word::from([self.parser.symbol(digit, span, true)]));
        }
        let sign = self.parser.peek()?;
        let is_word = self.word_names.contains(&sign.to_string());
        if !self.parser.is_spaced() || NOT_SYMBOLS.contains(sign) || sign == 'ε' || is_word {
            return None;
        }
        let symbol = self.parser.literal_symbol(true);
        self.parser.place += match (self.parser.sign_at(0), self.parser.sign_at(1)) {
            (Some('\''), Some('s')) => 2,
            (Some('s'), _) => 1,
            _ => 0,
        };
        let goes_on = self.parser.sign_at(0).is_some_and(char::is_alphanumeric);
        (!goes_on).then(|| Word::from([symbol]))
    }
}
