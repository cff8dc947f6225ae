//! The guided form of a proof: its sentences, written around blanks for the student's parts.

use unicode_width::UnicodeWidthStr;

use super::closure::found_in_words;
use super::induction::names_of;
use super::pumping::{PumpedWord, lemma_sentence, supposition};
use super::review::{Unreviewed, claim_sentence, class_name, sentences};
use crate::engine::language::{Language, PreparedLanguage};
use crate::engine::proof::pumping::Lemma;
use crate::engine::proof::pumping_argument::{SplitCase, split_cases};
use crate::engine::proof::search::{find_distinguishing, find_pumping};
use crate::engine::{Budget, Description};
use crate::formats::Diagnostic;
use crate::formats::notation::set_notation;
use crate::formats::proof::{
    Assertion, ProofMethod, ProofOutline, ProofPart, proof_starter, with_part,
};
use crate::formats::word::quoted;
use crate::i18n::{Lang, Message, msg};

/// A block of the word is drawn at least this wide.
const BLOCK_WIDTH: usize = 7;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProofBlank {
    pub part: ProofPart,
    /// What stands before it on its line.
    pub label: Message,
    pub value: String,
    /// What belongs there, with an example.
    pub help: Message,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FormRow {
    Sentence(Message),
    /// A line whose columns matter, so it is not wrapped.
    Drawing(Message),
    Blank(ProofBlank),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ProofForm {
    pub rows: Vec<FormRow>,
}

/// Whether the student may change the claim and the method.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClaimSource {
    Student,
    Exercise,
}

struct FormWriter<'a> {
    outline: &'a ProofOutline<'a>,
    rows: Vec<FormRow>,
}

fn verbatim(text: impl Into<String>) -> Message {
    msg!("verbatim", text = text.into())
}

fn centred(text: &str, width: usize) -> String {
    let spare = width.saturating_sub(text.width());
    format!(
        "{}{text}{}",
        " ".repeat(spare / 2),
        " ".repeat(spare - spare / 2)
    )
}

/// The blocks as columns, with bars where the pumped parts lie. A bar leans towards the case's other blocks.
fn case_drawing(case: &SplitCase, widths: &[usize]) -> String {
    let mut drawing = "│".to_owned();
    for (place, &width) in widths.iter().enumerate() {
        let has_before = case.0.iter().any(|&other| other < place);
        let has_after = case.0.iter().any(|&other| other > place);
        drawing += &match (case.0.contains(&place), has_before, has_after) {
            (false, ..) => " ".repeat(width),
            (true, false, false) => centred("███", width),
            (true, false, true) => format!("{:>width$}", "███"),
            (true, true, false) => format!("{:<width$}", "███"),
            (true, true, true) => "█".repeat(width),
        };
        drawing.push('│');
    }
    drawing
}

impl FormWriter<'_> {
    fn say(&mut self, sentence: Message) {
        self.rows.push(FormRow::Sentence(sentence));
    }

    fn blank(&mut self, part: ProofPart, label: Message, help: Message) {
        let value = self
            .outline
            .value(&part)
            .map_or("", |value| value.text)
            .to_owned();
        self.rows.push(FormRow::Blank(ProofBlank {
            part,
            label,
            value,
            help,
        }));
    }

    /// The cases appear once the word can be read.
    fn pumping(&mut self, lemma: Lemma, budget: &mut Budget) -> Result<(), Unreviewed> {
        let language = self.outline.language(None)?;
        let template = self.outline.pumping_word(&language.alphabet);
        let word = template
            .as_ref()
            .ok()
            .map(|template| PumpedWord::new(lemma, template, &language));
        let constant = word.as_ref().map_or("p", PumpedWord::constant);
        self.say(supposition(lemma, constant));
        self.blank(ProofPart::Word, msg!("form-word"), msg!("form-word-help"));
        self.say(sentences([
            msg!("form-word-is-long", p = constant),
            lemma_sentence(lemma, constant),
        ]));
        let Some(word) = &word else {
            self.say(msg!("form-cases-later"));
            return Ok(());
        };
        let cases = split_cases(
            lemma,
            word.word,
            &PreparedLanguage::new(&language, budget)?,
            budget,
        )?;
        let blocks = word.blocks();
        let widths: Vec<usize> = blocks
            .iter()
            .map(|block| BLOCK_WIDTH.max(block.width() + 2))
            .collect();
        let heading: String = blocks
            .iter()
            .zip(&widths)
            .map(|(block, &width)| centred(block, width) + "│")
            .collect();
        let pumped = if lemma == Lemma::Regular { "y " } else { "vx" };
        self.rows.push(FormRow::Drawing(msg!(
            "form-blocks",
            blocks = format!("│{heading}"),
            pumped = pumped
        )));
        let has_own_k = |place: usize| self.outline.value(&ProofPart::Case(place)).is_some();
        let is_one_blank = cases.len() == 1 && !has_own_k(0);
        for (place, case) in cases.iter().enumerate() {
            let label = msg!(
                "form-case",
                number = format!("{:<2}", place + 1),
                drawing = case_drawing(case, &widths)
            );
            let help = msg!(
                "form-case-help",
                case = word.case_in_words(case),
                p = constant
            );
            self.blank(
                if is_one_blank {
                    ProofPart::K
                } else {
                    ProofPart::Case(place)
                },
                label,
                help,
            );
        }
        if !is_one_blank {
            self.blank(
                ProofPart::K,
                msg!("form-other-cases"),
                msg!("form-other-cases-help"),
            );
        }
        self.say(msg!("form-pumping-end", class = class_name(lemma)));
        Ok(())
    }

    fn distinguishing(&mut self) {
        self.blank(
            ProofPart::Words,
            msg!("form-family"),
            msg!("form-family-help"),
        );
        self.blank(
            ProofPart::Suffix,
            msg!("form-suffix"),
            msg!("form-suffix-help"),
        );
        self.say(msg!("form-family-verdicts"));
        self.say(msg!("page-family-end"));
    }

    fn lower_bound(&mut self, states: usize) {
        self.blank(
            ProofPart::Words,
            msg!("form-list", states = states),
            msg!("form-list-help"),
        );
        self.blank(
            ProofPart::Suffix,
            msg!("form-suffixes"),
            msg!("form-suffixes-help"),
        );
        self.say(msg!("page-bound-end", states = states));
    }

    /// There is always one more step than has been written.
    fn closure(&mut self, class: Lemma) {
        self.say(msg!("form-closure-suppose", class = class_name(class)));
        let written = (0..)
            .take_while(|&step| self.outline.value(&ProofPart::Step(step)).is_some())
            .count();
        for step in 0..=written {
            self.blank(
                ProofPart::Step(step),
                verbatim(format!("{}.", step + 1)),
                msg!("form-step-help"),
            );
        }
        self.say(msg!("form-closure-end", class = class_name(class)));
    }

    fn induction(&mut self, machine: Option<&Description>) {
        let names = match names_of(machine) {
            Ok(names) => names,
            Err(cause) => return self.say(cause),
        };
        let is_grammar = matches!(machine, Some(Description::Grammar(_)));
        self.say(if is_grammar {
            msg!("form-rules-plan")
        } else {
            msg!("form-states-plan")
        });
        for name in names {
            let help = if is_grammar {
                msg!("form-variable-help")
            } else {
                msg!("form-state-help")
            };
            self.blank(
                ProofPart::Meaning(name.to_owned()),
                verbatim(format!("{name}:")),
                help,
            );
        }
        self.say(if is_grammar {
            msg!("form-rules-end")
        } else {
            msg!("form-states-end")
        });
    }
}

impl ProofForm {
    /// The form goes as far as the text can be read.
    pub fn new(
        text: &str,
        machine: Option<&Description>,
        source: ClaimSource,
        budget: &mut Budget,
    ) -> Self {
        let outline = &ProofOutline::new(text);
        let mut writer = FormWriter {
            outline,
            rows: Vec::new(),
        };
        let claim = outline.claim();
        let method = outline.method();
        match (&claim, source) {
            (Ok(claim), ClaimSource::Exercise) => {
                writer.say(msg!("page-claim", claim = claim_sentence(claim)))
            }
            _ if machine.is_some() => writer.blank(
                ProofPart::Claim,
                msg!("form-claim"),
                msg!("form-claim-machine-help"),
            ),
            _ => {
                writer.blank(
                    ProofPart::Claim,
                    msg!("form-claim"),
                    msg!("form-claim-help"),
                );
                writer.blank(
                    ProofPart::Method,
                    msg!("form-method"),
                    msg!("proof-bad-method"),
                );
            }
        }
        match (claim.map(|claim| claim.assertion), method) {
            (_, Ok(ProofMethod::Induction)) => writer.induction(machine),
            (Ok(Assertion::NeedsStates(states)), _) => writer.lower_bound(states),
            (Ok(Assertion::Outside(lemma)), Ok(ProofMethod::Pumping)) => {
                // Checking the proof says what is wrong. Until that is mended the form just ends early.
                _ = writer.pumping(lemma, budget);
            }
            (Ok(Assertion::Outside(_)), Ok(ProofMethod::Distinguishing)) => writer.distinguishing(),
            (Ok(Assertion::Outside(class)), Ok(ProofMethod::Closure)) => writer.closure(class),
            _ => (),
        }
        Self { rows: writer.rows }
    }

    pub fn blanks(&self) -> impl Iterator<Item = &ProofBlank> {
        self.rows.iter().filter_map(|row| match row {
            FormRow::Blank(blank) => Some(blank),
            FormRow::Sentence(_) | FormRow::Drawing(_) => None,
        })
    }
}

/// A proof about `machine` with a blank line for each state or variable, or else why it has no such proof.
pub fn machine_starter(claim: &str, machine: &Description, lang: Lang) -> Result<String, Message> {
    let parts: Vec<ProofPart> = names_of(Some(machine))?
        .into_iter()
        .map(|name| ProofPart::Meaning(name.to_owned()))
        .collect();
    Ok(proof_starter(claim, ProofMethod::Induction, &parts, lang))
}

/// The beginning of a proof that a set is not regular. It has the alphabet only if the set alone does not tell it.
pub fn starter_about(language: &Language, lang: Lang) -> String {
    let claim = msg!("claim-not-regular", set = set_notation(language)).say(lang);
    let starter = proof_starter(&claim, ProofMethod::Pumping, &[], lang);
    let read = ProofOutline::new(&starter).language(None);
    if read.is_ok_and(|read| read.alphabet.len() == language.alphabet.len()) {
        return starter;
    }
    let symbols: Vec<String> = language.alphabet.iter().map(quoted).collect();
    with_part(&starter, &ProofPart::Alphabet, &symbols.join(" "), lang)
}

/// An argument of fita's own for the claim, by the proof's method.
pub fn suggestion(text: &str, budget: &mut Budget) -> Result<Message, Diagnostic> {
    let outline = ProofOutline::new(text);
    let assertion = outline.claim()?.assertion;
    let found = match (assertion, outline.method()?) {
        (Assertion::Outside(lemma), ProofMethod::Pumping) => {
            find_pumping(&outline.language(None)?, lemma, budget)
        }
        (Assertion::Outside(Lemma::Regular), ProofMethod::Distinguishing) => {
            find_distinguishing(&outline.language(None)?, budget)
        }
        _ => return Ok(msg!("found-not-sought")),
    };
    Ok(match found {
        Ok(Some(found)) => msg!(
            "found-suggestion",
            found = found_in_words(&found.method, &outline.language(None)?)
        ),
        Ok(None) | Err(_) => msg!("found-nothing"),
    })
}
