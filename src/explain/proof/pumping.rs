//! A proof by pumping, in words.

use itertools::Itertools;

use super::lengths::LengthArgument;
use super::notation::{TemplatePrinter, atom_text, compressed_text, typeset, written};
use super::page::PageLine;
use super::review::{ProofReview, Reviewed, Reviewing, class_name, joined, sentences};
use super::round::PumpingRound;
use crate::engine::budget::costs::proof::COURTESY_WORK;
use crate::engine::language::syntax::{Factor, Mentions, Number, Operator, Set};
use crate::engine::language::template::WordTemplate;
use crate::engine::language::{Language, PreparedLanguage};
use crate::engine::proof::evidence::Checked;
use crate::engine::proof::pumping::Lemma;
use crate::engine::proof::pumping_argument::{
    PumpingArgument, PumpingAttempt, PumpingDetails, PumpingFault, PumpingFlaw, SettledCase,
    SplitCase, SurvivingSplit, membership_condition, split_cases,
};
use crate::engine::{Budget, Stop};
use crate::formats::proof::ProofPart;
use crate::formats::text::abridged;
use crate::i18n::{Message, msg};

/// The names for how many symbols the pumped parts have of each block.
const AMOUNTS: [&str; 12] = ["j", "m", "i", "t", "r", "h", "d", "f", "g", "l", "q", "e"];

pub(super) fn part_names(lemma: Lemma) -> &'static [&'static str] {
    match lemma {
        Lemma::Regular => &["x", "y", "z"],
        Lemma::ContextFree => &["u", "v", "w", "x", "y"],
    }
}

/// xy²z, or uv⁰wx⁰y. A k that is no plain number stays k.
fn pumped_name(lemma: Lemma, k: &str) -> String {
    let k = if k.len() <= 3 && k.parse::<u32>().is_ok() {
        k
    } else {
        "k"
    };
    typeset(&match lemma {
        Lemma::Regular => format!("xy^{{{k}}}z"),
        Lemma::ContextFree => format!("uv^{{{k}}}wx^{{{k}}}y"),
    })
}

pub(super) fn supposition(lemma: Lemma, constant: &str) -> Message {
    msg!(
        "page-pumping-suppose",
        class = class_name(lemma),
        p = constant
    )
}

pub(super) fn lemma_sentence(lemma: Lemma, constant: &str) -> Message {
    match lemma {
        Lemma::Regular => msg!("page-pumping-lemma-regular", p = constant),
        Lemma::ContextFree => msg!("page-pumping-lemma-context-free", p = constant),
    }
}

/// The word of an argument, with the names of its parts.
pub(super) struct PumpedWord<'a> {
    pub lemma: Lemma,
    pub word: &'a WordTemplate,
    pub printer: TemplatePrinter<'a>,
    language: &'a Language,
}

impl<'a> PumpedWord<'a> {
    pub fn new(lemma: Lemma, word: &'a WordTemplate, language: &'a Language) -> Self {
        let printer = TemplatePrinter::new(language, word, part_names(lemma));
        Self {
            lemma,
            word,
            printer,
            language,
        }
    }

    pub fn constant(&self) -> &str {
        self.word.numbers.iter().next().unwrap_or("p")
    }

    pub fn blocks(&self) -> Vec<String> {
        self.word
            .pieces()
            .into_iter()
            .map(|piece| typeset(&self.printer.pattern(piece)))
            .collect()
    }

    /// Such as "v and x have symbols of aᵖ and bᵖ, and no others".
    pub fn case_in_words(&self, case: &SplitCase) -> Message {
        let blocks = self.blocks();
        let named = |&place: &usize| {
            let block = blocks.get(place).map_or("", String::as_str);
            if blocks.iter().filter(|&other| other == block).count() > 1 {
                msg!("page-block-numbered", block = block, number = place + 1)
            } else {
                msg!("verbatim", text = block)
            }
        };
        let blocks = joined(case.0.iter().map(named), |left, right| {
            msg!("page-and", left = left, right = right)
        });
        match (self.lemma, case.0.len()) {
            (Lemma::Regular, 1) => msg!("page-case-y-inside", blocks = blocks),
            (Lemma::Regular, _) => msg!("page-case-y-across", blocks = blocks),
            (Lemma::ContextFree, 1) => msg!("page-case-vx-inside", blocks = blocks),
            (Lemma::ContextFree, _) => msg!("page-case-vx-across", blocks = blocks),
        }
    }

    fn amounts(&self, case: &SplitCase) -> Vec<&'static str> {
        let free = AMOUNTS.into_iter().filter(|name| !self.is_taken(name));
        free.take(case.0.len()).collect()
    }

    /// Whether the word or the claim has a use of its own for a letter.
    fn is_taken(&self, name: &str) -> bool {
        let binds_it = |set: &Set| {
            matches!(set, Set::Builder(builder)
                if builder.numbers.contains(name) || builder.words.contains(name))
        };
        self.word.numbers.contains(name)
            || self.language.alphabet.contains(name)
            || self.language.sets.iter().any(binds_it)
    }

    /// The exponent of each block once it is pumped, such as p+j. `None` unless each block of the case is
    /// one symbol or a power of one.
    fn exponents(&self, case: &SplitCase, k: &Number) -> Option<Vec<String>> {
        let amounts = self.amounts(case);
        let change = match *k {
            Number::Constant(0) => "-".to_owned(),
            Number::Constant(2) => "+".to_owned(),
            Number::Constant(times @ 3..) => format!("+{}", times - 1),
            _ => "+(k-1)".to_owned(),
        };
        let mut exponents = Vec::new();
        for (place, piece) in self.word.pieces().into_iter().enumerate() {
            let (base, mut times) = match piece {
                [Factor::Power(_, Number::Binary(Operator::Modulo, _))] => return None,
                [Factor::Power(base, times)] => {
                    (&base[..], self.printer.number(times).replace(' ', ""))
                }
                symbols => (symbols, "1".to_owned()),
            };
            if let Some(rank) = case.0.iter().position(|&touched| touched == place) {
                if !matches!(base, [Factor::Symbol(_)]) {
                    return None;
                }
                times = format!("{times}{change}{}", amounts.get(rank)?);
            }
            exponents.push(times);
        }
        Some(exponents)
    }

    /// Such as a^{p+j} b^p.
    fn general_form(&self, case: &SplitCase, exponents: &[String]) -> String {
        let mut pieces = Vec::new();
        for (place, (piece, times)) in self.word.pieces().into_iter().zip(exponents).enumerate() {
            pieces.push(match piece {
                _ if !case.0.contains(&place) => self.printer.pattern(piece),
                [Factor::Power(base, _)] => format!("{}^{{{times}}}", self.printer.pattern(base)),
                symbol => format!("{}^{{{times}}}", self.printer.pattern(symbol)),
            });
        }
        typeset(&pieces.join(" "))
    }

    /// What would have to hold for the general form to be in the language, if that is short to say.
    fn reason(
        &self,
        case: &SplitCase,
        k: &Number,
        exponents: &[String],
        language: &PreparedLanguage,
        budget: &mut Budget,
    ) -> Result<Option<Message>, Stop> {
        let &Number::Constant(k) = k else {
            return Ok(None);
        };
        let found = budget.within(COURTESY_WORK, |budget| {
            membership_condition(self.word, case, k, language, budget)
        })?;
        let Some(condition) = found
            .flatten()
            .filter(|found| (1..=3).contains(&found.options.len()))
        else {
            return Ok(None);
        };
        let mut options = Vec::new();
        for atoms in &condition.options {
            let texts: Option<Vec<String>> = atoms
                .iter()
                .map(|atom| atom_text(atom, &condition.exponents, exponents))
                .collect();
            let Some(texts) = texts else {
                return Ok(None);
            };
            let texts = texts.into_iter().map(|text| msg!("verbatim", text = text));
            options.push(joined(texts, |left, right| {
                msg!("page-and", left = left, right = right)
            }));
        }
        Ok(Some(joined(options, |left, right| {
            msg!("page-or-else", left = left, right = right)
        })))
    }

    fn reason_in_lengths(
        &self,
        k: &Number,
        least_constant: usize,
        language: &PreparedLanguage,
        budget: &mut Budget,
    ) -> Result<Message, Stop> {
        let mut reason = None;
        if let [Factor::Power(_, times)] = &self.word.pattern[..] {
            let argument = LengthArgument {
                lemma: self.lemma,
                word: self.word,
                exponent: self.printer.number(times),
                constant: self.constant(),
                least_constant,
                k,
            };
            reason = budget.within(COURTESY_WORK, |budget| argument.reason(language, budget))?;
        }
        Ok(reason.flatten().unwrap_or(msg!("page-pumping-not-in")))
    }

    fn settled(
        &self,
        settled: &SettledCase,
        least_constant: usize,
        language: &PreparedLanguage,
        budget: &mut Budget,
    ) -> Result<Message, Stop> {
        let case = &settled.case;
        let mut said = vec![msg!("page-sentence", text = self.case_in_words(case))];
        let [k] = &settled.k[..] else {
            let all_k = settled
                .k
                .iter()
                .map(|k| typeset(&self.printer.number(k)))
                .join(", ");
            said.push(msg!(
                "page-pumping-some-k",
                all = all_k,
                pumped = pumped_name(self.lemma, "k")
            ));
            return Ok(sentences(said));
        };
        let k_text = typeset(&self.printer.number(k));
        let pumped = pumped_name(self.lemma, &k_text);
        let Some(exponents) = self.exponents(case, k) else {
            said.push(msg!("page-pumping-leaves", k = k_text, pumped = pumped));
            return Ok(sentences(said));
        };
        let form = self.general_form(case, &exponents);
        let amounts = self.amounts(case);
        said.push(match amounts[..] {
            [only] => msg!("page-pumping-amount", j = only, p = self.constant()),
            _ => msg!(
                "page-pumping-amounts",
                all = amounts.join(", "),
                sum = amounts.join(" + "),
                p = self.constant()
            ),
        });
        let may_cross = case.0.len() > 1 && *k != Number::Constant(0);
        // One part that has symbols of two blocks always crosses their border.
        if may_cross && case.0.len() > self.lemma.part_count() / 2 {
            said.pop();
            said.push(msg!(
                "page-pumping-repeats-border",
                k = k_text,
                pumped = pumped
            ));
            return Ok(sentences(said));
        }
        said.push(msg!("page-pumping-take-k", k = k_text));
        said.push(if may_cross {
            msg!("page-pumping-form-apart", pumped = pumped, form = form)
        } else {
            msg!("page-pumping-form", pumped = pumped, form = form)
        });
        said.push(match self.reason(case, k, &exponents, language, budget)? {
            Some(condition) => msg!("page-pumping-only-if", condition = condition),
            None => self.reason_in_lengths(k, least_constant, language, budget)?,
        });
        if may_cross {
            said.push(msg!("page-pumping-crossing"));
        }
        Ok(sentences(said))
    }

    fn page(
        &self,
        typed: &str,
        details: &PumpingDetails,
        language: &PreparedLanguage,
        budget: &mut Budget,
    ) -> Result<Vec<PageLine>, Stop> {
        let constant = self.constant();
        let mut opening = vec![supposition(self.lemma, constant)];
        if details.least_constant > 1 {
            opening.push(msg!(
                "page-pumping-large",
                p = constant,
                least = details.least_constant
            ));
        }
        let word = if self.word.conditions.is_empty() {
            self.blocks().join(" ")
        } else {
            typeset(
                typed
                    .trim_start_matches("s =")
                    .trim_start_matches("w =")
                    .trim(),
            )
        };
        opening.push(msg!("page-pumping-word", word = word, p = constant));
        let mut lines = vec![PageLine::Paragraph(sentences(opening))];
        let lemma = lemma_sentence(self.lemma, constant);
        let mut cases = Vec::new();
        for case in &details.cases {
            cases.push(self.settled(case, details.least_constant, language, budget)?);
        }
        if let [only] = &cases[..] {
            lines.push(PageLine::Paragraph(sentences([
                lemma,
                msg!("page-pumping-one-case", case = only.clone()),
            ])));
        } else {
            lines.push(PageLine::Paragraph(sentences([
                lemma,
                msg!("page-pumping-cases"),
            ])));
            lines.extend(cases.into_iter().map(PageLine::Item));
        }
        lines.push(PageLine::Paragraph(msg!(
            "page-pumping-end",
            class = class_name(self.lemma)
        )));
        Ok(lines)
    }

    fn failure(
        &self,
        argument: &PumpingArgument,
        flaw: &PumpingFlaw,
        cases: &[SplitCase],
        language: &Language,
    ) -> ProofReview {
        let alphabet = &language.alphabet;
        let values = self.word.numbers.iter().zip(&flaw.values);
        let at = values
            .map(|(name, value)| format!("{name} = {value}"))
            .join(", ");
        let (said, word) = match &flaw.fault {
            PumpingFault::NoNumber => (
                msg!(
                    "pumping-no-number",
                    at = format!("{} = {}", self.constant(), flaw.values[0])
                ),
                None,
            ),
            PumpingFault::NoWord => (msg!("pumping-no-word", at = at), None),
            PumpingFault::Outside(word) => (
                msg!(
                    "pumping-outside",
                    at = at,
                    word = compressed_text(word, alphabet)
                ),
                Some(word),
            ),
            PumpingFault::TooShort(word) => {
                let shown = compressed_text(word, alphabet);
                (
                    msg!(
                        "pumping-too-short",
                        at = at,
                        word = shown,
                        p = self.constant()
                    ),
                    Some(word),
                )
            }
            PumpingFault::Survives(split) => {
                return self.survival(argument, split, at, cases, language);
            }
        };
        let mut feedback = vec![said];
        if Mentions::of_pattern(&self.word.pattern).is_empty() {
            feedback.push(msg!("pumping-does-not-grow", p = self.constant()));
        }
        ProofReview {
            counterexample: word.map(|word| written(word, alphabet)),
            ..ProofReview::failed(ProofPart::Word, feedback)
        }
    }

    fn survival(
        &self,
        argument: &PumpingArgument,
        split: &SurvivingSplit,
        at: String,
        cases: &[SplitCase],
        language: &Language,
    ) -> ProofReview {
        let alphabet = &language.alphabet;
        let parts = part_names(self.lemma).iter().zip(&split.parts);
        let parts = parts
            .map(|(name, part)| format!("{name} = {}", compressed_text(part, alphabet)))
            .join(", ");
        let word = compressed_text(&split.word, alphabet);
        let mut round = PumpingRound {
            language: language.clone(),
            opening: vec![
                msg!(
                    "round-constant",
                    at = at.split(',').next().unwrap_or_default()
                ),
                msg!("round-word", word = word.as_str()),
                msg!("round-split", parts = parts.as_str()),
            ],
            parts: split.parts.clone(),
            lost_with: Vec::new(),
        };
        let mut feedback = vec![msg!("pumping-split", at = at, word = word, parts = parts)];
        let mut counterexample = &split.word;
        for attempt in &split.attempts {
            feedback.push(match attempt {
                PumpingAttempt::Stays { k, pumped } => {
                    counterexample = pumped;
                    round.lost_with.push(k.clone());
                    msg!(
                        "pumping-stays",
                        k = abridged(&k.to_string(), 40),
                        word = compressed_text(pumped, alphabet)
                    )
                }
                PumpingAttempt::Undefined(k) => {
                    msg!("pumping-undefined-k", k = typeset(&self.printer.number(k)))
                }
            });
        }
        let tried = |is_such: fn(&num_bigint::BigUint) -> bool| {
            split
                .attempts
                .iter()
                .all(|attempt| matches!(attempt, PumpingAttempt::Stays { k, .. } if is_such(k)))
        };
        let has_own_k = split
            .case
            .is_some_and(|case| argument.case_k.contains_key(&case));
        let mut part = match split.case {
            Some(case) if has_own_k || argument.general_k.is_empty() && cases.len() > 1 => {
                ProofPart::Case(case)
            }
            _ => ProofPart::K,
        };
        if split.attempts.is_empty() {
            feedback.push(msg!("pumping-missed-case"));
            for (place, case) in cases.iter().enumerate() {
                if argument.general_k.is_empty() && !argument.case_k.contains_key(&place) {
                    feedback.push(msg!(
                        "pumping-open-case",
                        number = place + 1,
                        case = self.case_in_words(case)
                    ));
                }
            }
        } else if split.better_k.is_none() {
            feedback.push(msg!("pumping-no-small-k"));
            part = ProofPart::Word;
        } else if tried(|k| *k == 1u8.into()) {
            feedback.push(msg!("pumping-k-is-one"));
        } else if split.better_k == Some(0) && tried(|k| *k >= 1u8.into()) {
            feedback.push(msg!("pumping-wrong-way-up"));
        } else if tried(|k| *k <= 1u8.into()) {
            feedback.push(msg!("pumping-wrong-way-down"));
        } else {
            feedback.push(msg!("pumping-other-k"));
        }
        if let Some(case) = split.case
            && cases.len() > 1
            && !split.attempts.is_empty()
        {
            feedback.push(msg!(
                "pumping-in-case",
                number = case + 1,
                case = self.case_in_words(&cases[case])
            ));
        }
        ProofReview {
            round: Some(round),
            ..ProofReview::failed(part, feedback)
                .with_counterexample(written(counterexample, alphabet))
        }
    }
}

pub(super) fn review(
    reviewing: &Reviewing,
    lemma: Lemma,
    prepared: &PreparedLanguage,
    budget: &mut Budget,
) -> Reviewed {
    let outline = reviewing.outline;
    let language = &reviewing.language;
    let argument = outline.pumping(lemma, &language.alphabet)?;
    let word = PumpedWord::new(lemma, &argument.word, language);
    match argument.check(prepared, budget)? {
        Checked::Holds { details, tested } => {
            let typed = outline
                .value(&ProofPart::Word)
                .map_or("", |value| value.text);
            Ok(reviewing.holds(word.page(typed, &details, prepared, budget)?, &tested))
        }
        Checked::Fails { flaw, is_decided } => {
            let cases = split_cases(lemma, &argument.word, prepared, budget)?;
            let mut review = word.failure(&argument, &flaw, &cases, language);
            review.is_decided = is_decided;
            Ok(review)
        }
    }
}
