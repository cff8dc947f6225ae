//! A proof by pumping, in words.

mod failure;
mod page;

use super::notation::{TemplatePrinter, typeset};
use super::review::{Reviewed, Reviewing, class_name, joined};
use crate::engine::Budget;
use crate::engine::language::template::WordTemplate;
use crate::engine::language::{Language, PreparedLanguage};
use crate::engine::proof::evidence::Checked;
use crate::engine::proof::pumping::Lemma;
use crate::engine::proof::pumping_argument::{SplitCase, split_cases};
use crate::formats::proof::ProofPart;
use crate::i18n::{Message, msg};

fn part_names(lemma: Lemma) -> &'static [&'static str] {
    match lemma {
        Lemma::Regular => &["x", "y", "z"],
        Lemma::ContextFree => &["u", "v", "w", "x", "y"],
    }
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
