//! The finished page of a proof by pumping: each case, its pumped word, and why that is outside.

use itertools::Itertools;

use super::{PumpedWord, lemma_sentence, supposition};
use crate::engine::budget::costs::proof::COURTESY_WORK;
use crate::engine::language::PreparedLanguage;
use crate::engine::language::syntax::{Factor, Number, Operator, Set};
use crate::engine::proof::pumping::Lemma;
use crate::engine::proof::pumping_argument::{
    PumpingDetails, SettledCase, SplitCase, membership_condition,
};
use crate::engine::{Budget, Stop};
use crate::explain::proof::lengths::LengthArgument;
use crate::explain::proof::notation::{atom_text, typeset};
use crate::explain::proof::page::PageLine;
use crate::explain::proof::review::{class_name, joined, sentences};
use crate::i18n::{Message, msg};

/// The names for how many symbols the pumped parts have of each block.
const AMOUNTS: [&str; 12] = ["j", "m", "i", "t", "r", "h", "d", "f", "g", "l", "q", "e"];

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

impl PumpedWord<'_> {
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

    pub(super) fn page(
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
}
