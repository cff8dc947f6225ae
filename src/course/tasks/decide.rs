//! "Decide, then give evidence": yes or no, and then what shows it.
//!
//! How the evidence is read depends only on the student's own verdict, so no complaint about its form tells the right one.

use serde::Deserialize;

use super::containment::{Containment, containment};
use super::derive::{Derive, Goal};
use super::example::WordEvidence;
use super::labels::{SheetLabel, first_and_rest};
use super::language::{TaskLanguage, read_given, read_word_field};
use super::minimality::is_minimal;
use super::parse_tree::TreeSheet;
use super::{AnswerWidget, Line, Sheet, Ungraded, unfit};
use crate::course::exercise_error::{ExerciseError, read_field};
use crate::course::grade::Grade;
use crate::engine::budget::costs::tasks::MODEL_ANSWER_SEARCH;
use crate::engine::budget::limits;
use crate::engine::compare::{Comparison, common_alphabet, compare};
use crate::engine::finite::{Dfa, Nfa};
use crate::engine::grammar::Ambiguity;
use crate::engine::{Budget, Description, Finiteness, Kind, Stop, Word};
use crate::formats::Diagnostic;
use crate::formats::answers::descriptions::read_description;
use crate::formats::answers::words::{read_word, without_variable};
use crate::formats::notation::{Context, MoveNotation, print};
use crate::formats::text::folded;
use crate::formats::word::Spelling;
use crate::i18n::{Lang, Message, msg};

/// The longest word that a model answer gives to show that a language is not empty.
const LONGEST: usize = 200;
/// The fewest words that are taken for a sentence.
const SHORTEST_REMARK: usize = 3;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Decide {
    pub given: String,
    pub whether: Whether,
}

#[derive(Clone, Debug, Deserialize)]
pub enum Whether {
    Ambiguous,
    EqualTo(String),
    SubsetOf(String),
    Has(String),
    Empty,
}

/// The question, with what it is about.
enum DecisionQuestion {
    Ambiguous {
        trees: Box<TreeSheet>,
        derivations: Box<dyn Sheet>,
    },
    EqualTo(TaskLanguage),
    SubsetOf(TaskLanguage),
    Has(Word, WordEvidence),
    Empty,
}

struct DecisionSheet {
    given: String,
    language: TaskLanguage,
    question: DecisionQuestion,
}

/// The right verdict.
struct Truth {
    holds: bool,
    /// The word that shows it, if a word does.
    witness: Option<Word>,
    /// What was tested, if it is not proved.
    tested: Option<Message>,
}

impl Truth {
    fn proved(holds: bool) -> Self {
        Self {
            holds,
            witness: None,
            tested: None,
        }
    }

    fn refuted_by(witness: Word) -> Self {
        Self {
            witness: Some(witness),
            ..Self::proved(false)
        }
    }

    fn tested(holds: bool, length: Option<usize>) -> Self {
        Self {
            tested: Some(msg!("decide-tested", length = length.unwrap_or(0))),
            ..Self::proved(holds)
        }
    }
}

impl Decide {
    pub(in crate::course) fn sheet(&self) -> Result<Box<dyn Sheet>, ExerciseError> {
        let mut given = read_given(&self.given)?;
        if given.kind().is_transducer() {
            return Err(unfit("given"));
        }
        let question = match (&self.whether, &given) {
            (Whether::Ambiguous, Description::Grammar(grammar)) => DecisionQuestion::Ambiguous {
                trees: Box::new(TreeSheet {
                    grammar: grammar.clone(),
                    word: None,
                    count: 2,
                }),
                derivations: Derive {
                    given: self.given.clone(),
                    goal: Goal::TwoTrees,
                }
                .sheet()?,
            },
            (Whether::EqualTo(text) | Whether::SubsetOf(text), _) => {
                let (other, _) = read_field("whether", text, &Context::default())?;
                let alphabet = common_alphabet(&given, &other);
                given = given.over(&alphabet).into_owned();
                let other = TaskLanguage(other.over(&alphabet).into_owned());
                match self.whether {
                    Whether::EqualTo(_) => DecisionQuestion::EqualTo(other),
                    _ => DecisionQuestion::SubsetOf(other),
                }
            }
            (Whether::Has(text), _) => {
                let evidence = match given {
                    Description::Grammar(_) => WordEvidence::Tree,
                    _ => WordEvidence::Trace,
                };
                evidence.reader(&self.given).map_err(|_| unfit("whether"))?;
                DecisionQuestion::Has(
                    read_word_field("whether", text, given.alphabet())?,
                    evidence,
                )
            }
            (Whether::Empty, _) if !given.kind().is_beyond_context_free() => {
                DecisionQuestion::Empty
            }
            (Whether::Ambiguous | Whether::Empty, _) => return Err(unfit("whether")),
        };
        Ok(Box::new(DecisionSheet {
            given: self.given.clone(),
            language: TaskLanguage(given),
            question,
        }))
    }

    /// The second language of a question about two.
    pub fn other(&self) -> Option<&str> {
        match &self.whether {
            Whether::EqualTo(text) | Whether::SubsetOf(text) => Some(text),
            Whether::Ambiguous | Whether::Has(_) | Whether::Empty => None,
        }
    }
}

fn label() -> SheetLabel {
    SheetLabel::new(msg!("label-answer"))
}

fn read_verdict(line: Line) -> Result<bool, Diagnostic> {
    match folded(line.text.trim_end_matches(['.', '!'])).as_str() {
        "yes" | "y" | "sim" | "s" | "true" | "verdadeiro" => Ok(true),
        "no" | "n" | "nao" | "false" | "falso" => Ok(false),
        _ => Err(line.error(msg!("decide-yes-or-no"))),
    }
}

fn is_derivation(lines: &[Line]) -> bool {
    let has_arrow = |line: &Line| {
        ["⇒", "=>", "→", "->"]
            .iter()
            .any(|arrow| line.text.contains(arrow))
    };
    lines.iter().any(has_arrow)
}

impl DecisionSheet {
    fn given(&self) -> &Description {
        self.language.description()
    }

    /// Whether equality can be shown by the minimal DFA that both languages have.
    fn are_both_regular(&self) -> bool {
        let is_regular = |side: &Description| side.kind().is_regular();
        matches!(&self.question, DecisionQuestion::EqualTo(other) if is_regular(other.description()) && is_regular(self.given()))
    }

    /// Whether there is evidence of this verdict that fita can check.
    fn takes_evidence(&self, verdict: bool) -> bool {
        match self.question {
            DecisionQuestion::Ambiguous { .. } | DecisionQuestion::Has(..) => verdict,
            DecisionQuestion::EqualTo(_) => !verdict || self.are_both_regular(),
            DecisionQuestion::SubsetOf(_) | DecisionQuestion::Empty => !verdict,
        }
    }

    fn truth(&self, budget: &mut Budget) -> Result<Truth, Stop> {
        Ok(match &self.question {
            DecisionQuestion::Ambiguous { trees, .. } => {
                match trees.grammar.ambiguity(MODEL_ANSWER_SEARCH, budget)? {
                    Ambiguity::Word(_) | Ambiguity::LongWord(_) => Truth::proved(true),
                    Ambiguity::NotFound { checked_length } => Truth::tested(false, checked_length),
                    _ => Truth::proved(false),
                }
            }
            DecisionQuestion::EqualTo(other) => {
                let steps = limits::STEPS_AMONG_MANY;
                match compare(self.given(), other.description(), None, steps, budget)? {
                    Comparison::Different { witness, .. } => Truth::refuted_by(witness),
                    Comparison::NoDifferenceFound(coverage) => {
                        Truth::tested(true, coverage.checked_length)
                    }
                    Comparison::Equal(_) => Truth::proved(true),
                    Comparison::Outputs { witness, .. } => Truth::proved(witness.is_none()),
                }
            }
            DecisionQuestion::SubsetOf(other) => {
                match containment(self.given(), other.description(), budget)? {
                    Containment::Proved => Truth::proved(true),
                    Containment::Refuted(word) => Truth::refuted_by(word),
                    Containment::Tested(length) => Truth::tested(true, Some(length)),
                }
            }
            DecisionQuestion::Has(word, _) => {
                Truth::proved(self.language.membership(budget)?(word, budget)?)
            }
            DecisionQuestion::Empty => match self.given().size(budget)?.ok_or(Stop::OutOfWork)? {
                Finiteness::Empty => Truth::proved(true),
                _ => {
                    let word = self.language.members(0..=LONGEST, 1, budget)?.pop();
                    Truth::refuted_by(word.ok_or(Stop::OutOfWork)?)
                }
            },
        })
    }

    /// The sheet for the run or the tree of the word that is asked about.
    fn word_sheet(
        &self,
        word: &Word,
        evidence: WordEvidence,
        budget: &mut Budget,
    ) -> Result<Box<dyn Sheet>, Stop> {
        let typed = Spelling::new(self.language.alphabet()).write(word);
        let mut sheet = evidence.sheet(&self.given, &typed);
        // A word that has no accepting run has no such sheet, but its evidence must still be read.
        if sheet.is_err() && !self.language.membership(budget)?(word, budget)? {
            sheet = WordEvidence::Steps(0).sheet(&self.given, &typed);
        }
        sheet.map_err(|_| Stop::OutOfWork)
    }

    /// The word that a line names, as in `word: ab` or `w = ab`.
    fn named_word<'a>(&self, line: Line<'a>) -> Option<Line<'a>> {
        let bare = without_variable(line.text, self.language.alphabet());
        if bare != line.text {
            return Some(line.part(bare));
        }
        let (word, _) = first_and_rest(&[line], &SheetLabel::new(msg!("label-word"))).ok()?;
        word.filter(|word| word.text != line.text)
    }

    /// Whether a line after the evidence is a sentence about it.
    fn is_remark(&self, line: Line) -> bool {
        let alphabet = self.language.alphabet();
        if line.text.split_whitespace().count() < SHORTEST_REMARK {
            return false;
        }
        match self.question {
            DecisionQuestion::Ambiguous { .. } | DecisionQuestion::Has(..) => {
                let mut first_word = line.text.chars().take_while(|c| !c.is_whitespace());
                line.text.ends_with('.')
                    && !alphabet.contains(".")
                    && first_word.all(char::is_alphabetic)
                    && !line.text.contains(['[', '(', '{', '⊢', '|'])
                    && !is_derivation(&[line])
            }
            DecisionQuestion::EqualTo(_)
            | DecisionQuestion::SubsetOf(_)
            | DecisionQuestion::Empty => {
                self.named_word(line).is_none() && read_word(line.text, alphabet).is_err()
            }
        }
    }

    /// The lines without the sentences at their end. The rows of a DFA could be taken for such.
    fn without_remarks<'a, 'b>(&self, verdict: bool, mut lines: &'b [Line<'a>]) -> &'b [Line<'a>] {
        let is_dfa = verdict && matches!(self.question, DecisionQuestion::EqualTo(_));
        while let [before @ .., last] = lines
            && !is_dfa
            && !before.is_empty()
            && self.is_remark(*last)
        {
            lines = before;
        }
        lines
    }

    /// Two trees or two derivations, whose word may be named before them.
    fn grade_ambiguity(
        &self,
        trees: &TreeSheet,
        derivations: &dyn Sheet,
        lines: &[Line],
        budget: &mut Budget,
    ) -> Result<Grade, Ungraded> {
        let named = lines.first().and_then(|&line| self.named_word(line));
        let lines = &lines[usize::from(named.is_some())..];
        if lines.is_empty() {
            return Ok(Grade::failed(msg!("decide-needs-evidence")));
        }
        if is_derivation(lines) {
            return derivations.grade(lines, budget);
        }
        let grade = trees.grade(lines, budget)?;
        let (Some(line), true) = (named, grade.is_pass()) else {
            return Ok(grade);
        };
        let word = read_word(line.text, self.language.alphabet());
        let of_word = TreeSheet {
            grammar: trees.grammar.clone(),
            word: Some(word.map_err(|cause| line.error(cause))?),
            count: trees.count,
        };
        of_word.grade(lines, budget)
    }

    /// There is at least one line.
    fn grade_evidence(
        &self,
        verdict: bool,
        lines: &[Line],
        budget: &mut Budget,
    ) -> Result<Grade, Ungraded> {
        let fault = match &self.question {
            DecisionQuestion::Ambiguous { trees, derivations } => {
                return self.grade_ambiguity(trees, derivations.as_ref(), lines, budget);
            }
            DecisionQuestion::Has(word, evidence) => {
                let is_its_name = |line: &Line| {
                    self.named_word(*line).is_some_and(|named| {
                        read_word(named.text, self.language.alphabet())
                            .is_ok_and(|own| own == *word)
                    })
                };
                let lines = match lines {
                    [first, rest @ ..] if !rest.is_empty() && is_its_name(first) => rest,
                    _ => lines,
                };
                return self
                    .word_sheet(word, *evidence, budget)?
                    .grade(lines, budget);
            }
            DecisionQuestion::EqualTo(_) if verdict => self.common_dfa_fault(lines, budget)?,
            DecisionQuestion::EqualTo(_)
            | DecisionQuestion::SubsetOf(_)
            | DecisionQuestion::Empty => self.witness_fault(lines, budget)?,
        };
        Ok(Grade::of_parts(0, 1, Vec::from_iter(fault)))
    }

    fn witness_fault(
        &self,
        lines: &[Line],
        budget: &mut Budget,
    ) -> Result<Option<Message>, Ungraded> {
        let alphabet = self.language.alphabet();
        if let Some(stray) = lines.get(1) {
            return Err(stray.error(msg!("sheet-stray-line")).into());
        }
        let lines = Vec::from_iter(
            lines
                .first()
                .map(|line| line.part(without_variable(line.text, alphabet))),
        );
        let (typed, _) = first_and_rest(&lines, &SheetLabel::new(msg!("label-word")))?;
        let Some(line) = typed else {
            return Ok(Some(msg!("decide-needs-evidence")));
        };
        let symbols = read_word(line.text, alphabet).map_err(|cause| line.error(cause))?;
        let word = self.language.show(&symbols);
        let in_given = self.language.membership(budget)?(&symbols, budget)?;
        let (DecisionQuestion::EqualTo(other) | DecisionQuestion::SubsetOf(other)) = &self.question
        else {
            return Ok((!in_given).then(|| msg!("words-not-in", word = word)));
        };
        Ok(
            match (in_given, other.membership(budget)?(&symbols, budget)?) {
                (true, true) => Some(msg!("words-in-both", word = word)),
                (false, false) => Some(msg!("words-in-neither", word = word)),
                (false, true) if matches!(self.question, DecisionQuestion::SubsetOf(_)) => {
                    Some(msg!("decide-other-way", word = word))
                }
                _ => None,
            },
        )
    }

    fn minimal_dfa(&self, budget: &mut Budget) -> Result<Description, Stop> {
        let automaton = self.given().to_finite(budget)?.ok_or(Stop::OutOfWork)?;
        let minimal = Dfa::minimal(&Nfa::new(&automaton), budget)?;
        Ok(Description::Finite(
            minimal.numbered(&automaton.alphabet, budget)?,
        ))
    }

    fn common_dfa_fault(
        &self,
        lines: &[Line],
        budget: &mut Budget,
    ) -> Result<Option<Message>, Ungraded> {
        let alphabet = self.language.alphabet();
        let context = Context {
            kind: Some(Kind::Dfa),
            alphabet: Some(alphabet.clone()),
        };
        let (dfa, _) = read_description(lines, &context)?;
        if dfa.kind() != Kind::Dfa {
            return Ok(Some(msg!("decide-needs-dfa")));
        }
        let dfa = dfa.over(alphabet);
        let minimal = self.minimal_dfa(budget)?;
        if let Comparison::Different { witness, .. } =
            compare(&minimal.over(dfa.alphabet()), &dfa, None, 0, budget)?
        {
            let word = TaskLanguage(dfa.into_owned()).show(&witness);
            return Ok(Some(msg!("decide-dfa-differs", word = word)));
        }
        let automaton = dfa.to_finite(budget)?.ok_or(Stop::OutOfWork)?;
        Ok((!is_minimal(&automaton, budget)?).then(|| msg!("grade-not-minimal")))
    }

    fn model_evidence(
        &self,
        truth: &Truth,
        lang: Lang,
        budget: &mut Budget,
    ) -> Result<Option<String>, Stop> {
        if let Some(word) = &truth.witness {
            let word = Spelling::new(self.language.alphabet()).show(word);
            return Ok(Some(format!("{}: {word}\n", msg!("label-word").say(lang))));
        }
        match &self.question {
            _ if !self.takes_evidence(truth.holds) => Ok(Some(String::new())),
            DecisionQuestion::Ambiguous { trees, .. } => trees.solution(lang, budget),
            DecisionQuestion::Has(word, evidence) => self
                .word_sheet(word, *evidence, budget)?
                .solution(lang, budget),
            _ => Ok(Some(print(&self.minimal_dfa(budget)?, MoveNotation::Table))),
        }
    }
}

impl Sheet for DecisionSheet {
    fn form(&self) -> Message {
        let evidence = match &self.question {
            DecisionQuestion::Ambiguous { trees, .. } => {
                msg!("form-decide-ambiguous", sample = trees.sample())
            }
            DecisionQuestion::EqualTo(_) if self.are_both_regular() => {
                msg!("form-decide-equal-regular")
            }
            DecisionQuestion::EqualTo(_) => msg!("form-decide-equal"),
            DecisionQuestion::SubsetOf(_) => msg!("form-decide-subset"),
            DecisionQuestion::Empty => msg!("form-decide-empty"),
            DecisionQuestion::Has(_, evidence) => match evidence.reader(&self.given) {
                Ok(reader) => msg!("form-decide-has", form = reader.form()),
                Err(error) => error.into(),
            },
        };
        msg!("form-decide", evidence = evidence)
    }

    fn starter(&self, lang: Lang) -> String {
        label().name.say(lang) + ": \n"
    }

    fn solution(&self, lang: Lang, budget: &mut Budget) -> Result<Option<String>, Stop> {
        let truth = self.truth(budget)?;
        let verdict = if truth.holds {
            msg!("decide-yes")
        } else {
            msg!("decide-no")
        };
        let first = format!("{}: {}\n", label().name.say(lang), verdict.say(lang));
        Ok(self
            .model_evidence(&truth, lang, budget)?
            .map(|evidence| first + &evidence))
    }

    /// A right verdict earns a third of the credit, and its evidence the rest.
    fn grade(&self, lines: &[Line], budget: &mut Budget) -> Result<Grade, Ungraded> {
        let (typed, rest) = first_and_rest(lines, &label())?;
        let Some(line) = typed else {
            return Ok(Grade::failed(msg!("sheet-blank", label = label().name)));
        };
        let verdict = read_verdict(line)?;
        let evidence = match (self.takes_evidence(verdict), rest.is_empty()) {
            (false, _) => None,
            (true, true) => Some(Grade::failed(msg!("decide-needs-evidence"))),
            (true, false) => {
                let shown = self.without_remarks(verdict, rest);
                let mut grade = self.grade_evidence(verdict, shown, budget)?;
                if grade.is_pass() && shown.len() < rest.len() {
                    grade.feedback.push(msg!("decide-remark-unchecked"));
                }
                Some(grade)
            }
        };
        // Two trees, or a word that tells two languages apart, settle the matter where fita's own search may not.
        let is_conclusive =
            !matches!(self.question, DecisionQuestion::Has(..)) && !self.are_both_regular();
        if let Some(grade) = evidence
            .as_ref()
            .filter(|grade| is_conclusive && grade.is_pass())
        {
            return Ok(grade.clone());
        }
        let truth = self.truth(budget)?;
        Ok(match (evidence, truth.tested) {
            (Some(grade), _) if truth.holds == verdict => {
                grade.after_right_start(msg!("decide-verdict-right"))
            }
            (Some(grade), Some(_)) => grade.with_credit(0.0),
            (Some(grade), None) if !verdict && !rest.is_empty() => {
                let faults = [msg!("decide-verdict-wrong")]
                    .into_iter()
                    .chain(grade.feedback);
                Grade::of_parts(0, 1, faults.collect())
            }
            _ if truth.holds != verdict => Grade::failed(msg!("decide-verdict-wrong")),
            (_, tested) => {
                let proved = tested.is_none();
                let mut feedback = vec![tested.unwrap_or(msg!("decide-proved"))];
                feedback.push(msg!("decide-reason-unchecked"));
                Grade::passed(proved, feedback)
            }
        })
    }

    fn answer_widget(
        &self,
        lines: &[Line],
        lang: Lang,
        budget: &mut Budget,
    ) -> Option<Result<AnswerWidget, Ungraded>> {
        let says_yes = first_and_rest(lines, &label())
            .is_ok_and(|(typed, _)| typed.is_some_and(|line| read_verdict(line) == Ok(true)));
        let names_word = lines
            .get(1)
            .is_some_and(|&line| self.named_word(line).is_some());
        let rest = lines.get(1 + usize::from(names_word)..).unwrap_or_default();
        let rest = self.without_remarks(true, rest);
        let rest = if says_yes && !is_derivation(rest) {
            rest
        } else {
            &[]
        };
        match &self.question {
            DecisionQuestion::Ambiguous { trees, .. } => trees.answer_widget(rest, lang, budget),
            DecisionQuestion::Has(_, evidence @ WordEvidence::Tree) => evidence
                .reader(&self.given)
                .ok()?
                .answer_widget(rest, lang, budget),
            _ => None,
        }
    }
}
