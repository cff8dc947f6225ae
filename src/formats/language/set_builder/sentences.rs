//! The fixed sentences about the places in a word: `the third symbol of w is 1`, `every 0 is followed by 1`,
//! `w starts and ends with the same symbol`. Each is put into sets and conditions that the notation has.

use super::BuilderParser;
use super::counts::NUMERALS;
use crate::engine::Word;
use crate::engine::language::syntax::{
    Condition, Factor, Measure, Number, Relation, Set, SetBuilder, SetId, WordPattern,
    WordRelation, pattern_of,
};
use crate::formats::Span;
use crate::formats::language::assumptions::{AlphabetAssumption, AssumedReading};
use crate::formats::language::parser::Parsed;
use crate::formats::notation::set_phrases::{IS, NOT, THE};
use crate::i18n::msg;

const SYMBOL: &str =
    "symbol;letter;character;digit;bit;position;simbolo;letra;caractere;digito;posicao";
const EACH: &str = "every;each;todo;toda;cada";
const AT_ONCE: &str = "immediately;directly;imediatamente";
const BOTH_ENDS: &str = "starts and ends with;begins and ends with;start and end with;begin and end with;\
    comeca e termina com;inicia e termina com;comeca e termina por";
const SAME_SYMBOL: &str = "the same symbol;the same letter;the same digit;the same character;\
    o mesmo simbolo;a mesma letra;o mesmo digito;o mesmo caractere";
const OTHER_SYMBOLS: &str = "different symbols;different letters;different digits;\
    simbolos diferentes;simbolos distintos;letras diferentes;letras distintas";

#[derive(Clone, Copy, PartialEq, Eq)]
enum WordEnd {
    Left,
    Right,
}

const ORDINALS: &[(&str, u32)] = &[
    ("first;primeiro;primeira", 1),
    ("second;segundo;segunda", 2),
    ("third;terceiro;terceira", 3),
    ("fourth;quarto;quarta", 4),
    ("fifth;quinto;quinta", 5),
    ("sixth;sexto;sexta", 6),
    ("seventh;setimo;setima", 7),
    ("eighth;oitavo;oitava", 8),
    ("ninth;nono;nona", 9),
    ("tenth;decimo;decima", 10),
];
const ORDINALS_FROM_RIGHT: &[(&str, u32)] = &[
    ("last;ultimo;ultima", 1),
    (
        "next to last;next-to-last;penultimate;penultimo;penultima",
        2,
    ),
    ("antepenultimo;antepenultima", 3),
];
const COUNTED_FROM: &[(&str, WordEnd)] = &[
    (
        "from the right end;from the right;from the end;da direita para a esquerda;da direita para esquerda;\
        a partir da direita;a partir do fim;a partir do final;de tras para frente;de tras para a frente",
        WordEnd::Right,
    ),
    (
        "from the left end;from the left;from the start;from the beginning;da esquerda para a direita;\
        da esquerda para direita;a partir da esquerda;a partir do inicio;a partir do comeco",
        WordEnd::Left,
    ),
];
/// Each with the side on which the neighbour stands.
const NEIGHBOURS: &[(&str, WordEnd)] = &[
    ("followed;seguido;seguida", WordEnd::Right),
    ("preceded;precedido;precedida", WordEnd::Left),
];

impl BuilderParser<'_, '_> {
    /// A sentence whose subject is a symbol of the word.
    pub fn about_symbols(&mut self) -> Parsed<Condition> {
        let span = self.parser.here();
        let start = self.parser.checkpoint();
        for read in [
            Self::at_position,
            Self::at_alternate_positions,
            Self::neighbours,
        ] {
            if let Some(condition) = read(self, span) {
                self.subject = None;
                return condition;
            }
            self.parser.go_back(&start);
        }
        Err(span.error(msg!("set-not-a-condition")))
    }

    /// `third`, `3rd` or `second to last`, with its end if it tells one.
    fn ordinal(&mut self) -> Option<(u32, Option<WordEnd>)> {
        if let Some(place) = self.parser.eat_from(ORDINALS_FROM_RIGHT) {
            return Some((place, Some(WordEnd::Right)));
        }
        let place = match self.parser.eat_from(ORDINALS) {
            Some(place) => place,
            None => {
                self.parser.skip_spaces();
                let Ok(Number::Constant(place @ 1..)) = self.constant() else {
                    return None;
                };
                self.parser
                    .eat_phrase("st;nd;rd;th;-th;º;ª;°;o;a")
                    .then_some(())?;
                u32::try_from(place).ok()?
            }
        };
        let is_from_right = self
            .parser
            .eat_phrase("to last;-to-last;last;-last;from last");
        Some((place, is_from_right.then_some(WordEnd::Right)))
    }

    /// One symbol after `is`. An article before it cannot be a symbol too.
    fn one_symbol(&mut self) -> Option<Word> {
        self.parser.eat_phrase(IS).then_some(())?;
        self.parser.eat_phrase("equal to;igual a");
        self.eat_article();
        self.plain_word().filter(|word| word.len() == 1)
    }

    /// `the third symbol from the end of w is 1`. A word that is too short does not meet it.
    fn at_position(&mut self, span: Span) -> Option<Parsed<Condition>> {
        self.parser.eat_phrase(THE);
        let (place, told) = self.ordinal()?;
        self.parser.eat_phrase(SYMBOL).then_some(())?;
        let before_word = self.parser.eat_from(COUNTED_FROM);
        let word = self.word_referred_to()?;
        let counted_from = before_word.or_else(|| self.parser.eat_from(COUNTED_FROM));
        if told.is_some() && counted_from.is_some() {
            return None;
        }
        if self.parser.sees("is not;isn't") || self.parser.sees(NOT) {
            self.parser.eat_phrase(IS);
            self.parser.forget_failures();
            return Some(self.parser.error(msg!("set-position-denied")));
        }
        let symbol = self.one_symbol()?;
        let end = told.or(counted_from).unwrap_or(WordEnd::Left);
        Some(
            self.with_symbol_at(symbol, place, end, span)
                .map(|set| self.paraphrase(word, set)),
        )
    }

    /// `{ u x v | |u| = k − 1 }`, or its mirror.
    fn with_symbol_at(
        &mut self,
        symbol: Word,
        place: u32,
        end: WordEnd,
        span: Span,
    ) -> Parsed<SetId> {
        let mut builder = SetBuilder::default();
        let [left, right] = ["u", "v"].map(|name| vec![Factor::Variable(builder.words.add(name))]);
        builder.pattern = [left.clone(), pattern_of(&symbol), right.clone()].concat();
        let all = self.parser.universe(span)?;
        let counted = if end == WordEnd::Left { &left } else { &right };
        let length = Number::Measure(Measure::Length, counted.clone());
        builder.conditions = vec![
            Condition::Member(left, all),
            Condition::Member(right, all),
            Condition::Numbers(
                length,
                Relation::Equal,
                Number::Constant(u64::from(place) - 1),
            ),
        ];
        self.parser.add(Set::Builder(builder))
    }

    /// `every odd position of w is 1`. Positions are counted from 1.
    fn at_alternate_positions(&mut self, span: Span) -> Option<Parsed<Condition>> {
        self.parser.eat_phrase(EACH).then_some(())?;
        let is_odd = self.parser.eat_from(&[
            ("odd position;posicao impar", true),
            ("even position;posicao par", false),
        ])?;
        let word = self.word_referred_to()?;
        let symbol = self.one_symbol()?;
        let breaking = self.with_other_symbol(symbol, is_odd, span);
        Some(breaking.map(|set| Condition::Not(self.paraphrase(word, set).into())))
    }

    /// (ΣΣ)* (Σ − x) Σ*, after one more Σ for an even position.
    fn with_other_symbol(&mut self, symbol: Word, is_odd: bool, span: Span) -> Parsed<SetId> {
        let sigma = self.parser.sigma(span)?;
        let pair = self.parser.add(Set::Power(sigma, 2))?;
        let symbol = self.parser.add(Set::Words(vec![symbol]))?;
        let mut factors = Vec::from_iter((!is_odd).then_some(sigma));
        factors.push(self.parser.add(Set::Star(pair))?);
        factors.push(self.parser.add(Set::Difference(sigma, symbol))?);
        factors.push(self.parser.universe(span)?);
        self.concatenation(factors, WordEnd::Left)
    }

    /// `every 0 in w is followed by 11`, or `by at least two 1s`.
    fn neighbours(&mut self, span: Span) -> Option<Parsed<Condition>> {
        self.parser.eat_phrase(EACH).then_some(())?;
        self.parser
            .eat_phrase("occurrence of;ocorrencia de;symbol;simbolo");
        let part = self.plain_word()?;
        let word = self.word_referred_to()?;
        self.parser.eat_phrase(IS).then_some(())?;
        let mut says_at_once = self.parser.eat_phrase(AT_ONCE);
        let verb = self.parser.here();
        let side = self.parser.eat_from(NEIGHBOURS)?;
        says_at_once |= self.parser.eat_phrase(AT_ONCE);
        self.parser.eat_phrase("by;de;por").then_some(())?;
        let neighbour = if self
            .parser
            .eat_phrase("at least;pelo menos;ao menos;no minimo")
        {
            let times = self.parser.eat_from(NUMERALS)?;
            self.counted_symbol()?.repeat(times as usize)
        } else {
            self.skip_doubtful_article();
            self.plain_word()?
        };
        if !says_at_once {
            self.parser.warnings.push(verb.note(msg!("set-next-to")));
        }
        let breaking = self.without_neighbour(part, neighbour, side, span);
        Some(breaking.map(|set| Condition::Not(self.paraphrase(word, set).into())))
    }

    /// Σ* x (Σ* − yΣ*), or its mirror.
    fn without_neighbour(
        &mut self,
        part: Word,
        neighbour: Word,
        side: WordEnd,
        span: Span,
    ) -> Parsed<SetId> {
        let from = match side {
            WordEnd::Left => WordEnd::Right,
            WordEnd::Right => WordEnd::Left,
        };
        let all = self.parser.universe(span)?;
        let part = self.parser.add(Set::Words(vec![part]))?;
        let neighbour = self.parser.add(Set::Words(vec![neighbour]))?;
        let wanted = self.concatenation(vec![neighbour, all], from)?;
        let unwanted = self.parser.add(Set::Difference(all, wanted))?;
        self.concatenation(vec![all, part, unwanted], from)
    }

    /// The factors are listed from one end.
    fn concatenation(&mut self, mut factors: Vec<SetId>, from: WordEnd) -> Parsed<SetId> {
        if from == WordEnd::Right {
            factors.reverse();
        }
        let mut whole = factors[0];
        for &factor in &factors[1..] {
            whole = self.parser.add(Set::Concatenation(whole, factor))?;
        }
        Ok(whole)
    }

    fn paraphrase(&mut self, word: WordPattern, set: SetId) -> Condition {
        self.parser.sets[set].is_paraphrase = true;
        Condition::Member(word, set)
    }

    /// `starts and ends with` the same symbol, different symbols or a word. ε does none of these.
    pub fn at_both_ends(&mut self, word: &WordPattern) -> Parsed<Option<Condition>> {
        let span = self.parser.here();
        if !self.parser.eat_phrase(BOTH_ENDS) {
            return Ok(None);
        }
        let has =
            |relation, part: &WordPattern| Condition::Words(word.clone(), relation, part.clone());
        let Some(are_same) = self
            .parser
            .eat_from(&[(SAME_SYMBOL, true), (OTHER_SYMBOLS, false)])
        else {
            let part = self.part()?;
            let ends = [WordRelation::StartsWith, WordRelation::EndsWith];
            return Ok(Some(Condition::All(ends.map(|end| has(end, &part)).into())));
        };
        let names = self.symbols_so_far();
        let refusal = span.error(msg!("set-range-first"));
        let mut options = Vec::new();
        for name in &names {
            self.count_part()?;
            let symbol = pattern_of(&[self.parser.symbol(name, span, true)]);
            let mut ends = has(WordRelation::EndsWith, &symbol);
            if !are_same {
                ends = Condition::Not(ends.into());
            }
            options.push(Condition::All(vec![
                has(WordRelation::StartsWith, &symbol),
                ends,
            ]));
        }
        if options.is_empty() {
            self.parser.forget_failures();
            return self.parser.error(refusal.message);
        }
        let assumption = AlphabetAssumption::Whole(names);
        self.parser.assumed.push(AssumedReading {
            assumption,
            refusal,
        });
        Ok(Some(Condition::Any(options)))
    }

    /// The stated symbols, or else those of the ranges and patterns that have been read.
    fn symbols_so_far(&self) -> Vec<String> {
        let uses = self
            .parser
            .symbols
            .iter()
            .filter(|symbol| !symbol.may_be_prose);
        let alphabet = match &self.parser.stated {
            Some(stated) => stated.clone(),
            None => uses.map(|symbol| &symbol.name).collect(),
        };
        alphabet.iter().map(str::to_owned).collect()
    }
}
