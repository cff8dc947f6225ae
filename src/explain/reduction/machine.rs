//! The verdict on a reduction for undecidability, and the table of L(M′).

use super::review::ReductionReview;
use crate::engine::reduction::undecidability::cases::{
    CaseExample, MachineCase, MachineCases, MaybeNegated,
};
use crate::engine::reduction::undecidability::program::{ProgramFault, RunEnd, RunQuestion};
use crate::engine::reduction::undecidability::regions::SetFormula;
use crate::engine::{Budget, Stop};
use crate::explain::proof::{PageLine, ProofPage, ProofStatus, typeset};
use crate::explain::set_of;
use crate::formats::Diagnostic;
use crate::formats::proof::known_languages;
use crate::formats::reduction::{ProgramText, ReductionEnd};
use crate::formats::word::Spelling;
use crate::i18n::{Message, msg};

/// The cases of a program, with what is needed to say them.
pub struct CaseTable<'a> {
    text: &'a ProgramText,
    pub worked: MachineCases,
}

/// In brackets, if it has an operator of its own outside all brackets.
fn as_operand(text: String) -> String {
    let mut depth = 0;
    for sign in text.chars() {
        depth += i32::from("{(".contains(sign)) - i32::from("})".contains(sign));
        if depth == 0 && sign == ' ' {
            return format!("({text})");
        }
    }
    text
}

/// The sentence about M and w that the question asks about.
pub fn run_sentence(asked: &MaybeNegated<RunQuestion>) -> Message {
    match (asked.question, asked.is_negated) {
        (RunQuestion::Accepts, false) => msg!("case-accepts"),
        (RunQuestion::Accepts, true) => msg!("case-does-not-accept"),
        (RunQuestion::Rejects, false) => msg!("case-rejects"),
        (RunQuestion::Rejects, true) => msg!("case-does-not-reject"),
        (RunQuestion::Halts, false) => msg!("case-halts"),
        (RunQuestion::Halts, true) => msg!("case-does-not-halt"),
    }
}

impl<'a> CaseTable<'a> {
    pub fn new(
        text: &'a ProgramText,
        budget: &mut Budget,
    ) -> Result<Result<Self, Diagnostic>, Stop> {
        Ok(match text.reduction.cases(&known_languages(), budget)? {
            Ok(worked) => Ok(Self { text, worked }),
            Err(ProgramFault::NoRun(site)) => Err(text.sites[site].error(msg!("program-no-run"))),
            Err(ProgramFault::OtherWord(site)) => {
                Err(text.sites[site].error(msg!("program-other-word")))
            }
        })
    }

    pub fn alphabet(&self) -> String {
        set_of(self.text.reduction.alphabet.iter())
    }

    fn set(&self, formula: &SetFormula) -> String {
        let joined = |sign, sides: &[SetFormula; 2]| {
            let [left, right] = sides.each_ref().map(|side| as_operand(self.set(side)));
            format!("{left} {sign} {right}")
        };
        match formula {
            SetFormula::Nothing => "∅".to_owned(),
            SetFormula::Everything => "Σ*".to_owned(),
            SetFormula::Named(set) => typeset(&self.text.sets[*set]),
            SetFormula::Union(sides) => joined('∪', sides),
            SetFormula::Intersection(sides) => joined('∩', sides),
            SetFormula::Difference(sides) => joined('−', sides),
        }
    }

    fn by_length(&self, [short, long]: &[SetFormula; 2]) -> String {
        if short == long {
            return self.set(long);
        }
        let mut parts = Vec::new();
        for (formula, relation) in [(short, '<'), (long, '≥')] {
            match formula {
                SetFormula::Nothing => (),
                SetFormula::Everything => parts.push(format!("{{ x | |x| {relation} t }}")),
                _ => parts.push(format!(
                    "{{ x ∈ {} | |x| {relation} t }}",
                    self.set(formula)
                )),
            }
        }
        parts.join(" ∪ ")
    }

    pub fn language(&self, case: &MachineCase) -> String {
        use SetFormula::{Everything, Nothing};
        let others = self.by_length(&case.others);
        let if_in = || format!("{{w}} ∩ {}", as_operand(self.by_length(&case.w)));
        match (&case.others, &case.w) {
            _ if case.others == case.w => others,
            ([Nothing, Nothing], [Everything, Everything]) => "{w}".to_owned(),
            ([Nothing, Nothing], _) => if_in(),
            (_, [Everything, Everything]) => format!("{} ∪ {{w}}", as_operand(others)),
            (_, [Nothing, Nothing]) => format!("{} − {{w}}", as_operand(others)),
            _ => format!("({} − {{w}}) ∪ ({})", as_operand(others), if_in()),
        }
    }

    /// What M does on w.
    pub fn heading(&self, case: &MachineCase) -> Message {
        let end = match case.end {
            RunEnd::Accepts => msg!("case-accepts"),
            RunEnd::Rejects => msg!("case-rejects"),
            RunEnd::Loops => msg!("case-loops"),
        };
        let fewest = case.fewest_steps;
        match case.most_steps {
            Some(most) => msg!(
                "case-steps-between",
                end = end,
                fewest = fewest,
                most = most
            ),
            None if fewest > 0 => msg!("case-steps-from", end = end, fewest = fewest),
            None if case.others[0] != case.others[1] || case.w[0] != case.w[1] => {
                msg!("case-steps", end = end)
            }
            None => end,
        }
    }

    /// That L(M′) has the property that the reduction goes to, or that it has not.
    fn property(&self, holds: bool) -> Message {
        let mut to = self.text.reduction.to.clone();
        to.is_negated ^= !holds;
        ReductionEnd::Property(to).message()
    }

    pub fn finding(&self, case: &MachineCase) -> Message {
        match case.answer() {
            Some(holds) => self.property(holds),
            None if case.examples.iter().all(Option::is_some) => {
                msg!("case-depends", property = self.property(true))
            }
            None => msg!("case-unknown", property = self.property(true)),
        }
    }

    fn row(&self, case: &MachineCase) -> Message {
        msg!(
            "case-row",
            case = self.heading(case),
            language = self.language(case),
            finding = self.finding(case)
        )
    }

    fn rows(&self) -> Vec<Message> {
        self.worked
            .cases
            .iter()
            .map(|case| self.row(case))
            .collect()
    }

    pub fn goal(&self) -> Message {
        let run = run_sentence(&self.text.reduction.from);
        msg!("case-goal", property = self.property(true), run = run)
    }

    /// The case, narrowed to the example.
    fn instance(&self, case: &MachineCase, example: &CaseExample) -> Message {
        let mut values = Vec::from_iter(example.steps.map(|steps| format!("t = {steps}")));
        let spelling = Spelling::new(&self.text.reduction.alphabet);
        values.extend(
            example
                .w
                .as_ref()
                .map(|w| format!("w = {}", spelling.show(w))),
        );
        if values.is_empty() || case.answer().is_some() {
            return self.heading(case);
        }
        msg!(
            "case-example",
            case = self.heading(case),
            values = values.join(", ")
        )
    }

    /// What follows for the property, or for its opposite if that is what holds in the yes cases.
    fn consequence(&self, holds: bool) -> Message {
        // A question with no negation is recursively enumerable, and its opposite is not.
        let unrecognisable = self.property(holds == self.text.reduction.from.is_negated);
        msg!(
            "case-consequence",
            property = self.property(true),
            unrecognisable = unrecognisable
        )
    }

    fn standing(&self) -> Vec<Message> {
        let mut tested = Vec::from_iter(
            self.worked
                .tried_words
                .map(|count| msg!("case-tested-words", count = count)),
        );
        tested.extend(
            self.worked
                .has_tested_class
                .then(|| msg!("case-tested-class")),
        );
        let verdict = if tested.is_empty() {
            msg!("case-proved")
        } else {
            msg!("map-tested")
        };
        [vec![verdict], tested].concat()
    }

    fn page(&self) -> ProofPage {
        let alphabet = self.alphabet();
        let mut lines = vec![PageLine::Paragraph(msg!(
            "case-page-build",
            alphabet = alphabet
        ))];
        for (depth, line) in &self.text.lines {
            let text = format!("{}{}", "› ".repeat(*depth), typeset(line));
            lines.push(PageLine::Item(msg!("verbatim", text = text)));
        }
        lines.push(PageLine::Paragraph(msg!("case-page-computable")));
        lines.extend(self.rows().into_iter().map(PageLine::Item));
        let run = run_sentence(&self.text.reduction.from);
        let conclusion = msg!(
            "case-page-conclusion",
            property = self.property(true),
            run = run
        );
        lines.push(PageLine::Paragraph(conclusion));
        ProofPage {
            claim: msg!("case-page-claim", property = self.property(true)),
            lines,
            standing: self.standing(),
        }
    }

    /// `has_set_ends` is whether an exercise says what the reduction goes to.
    fn review(&self, has_set_ends: bool) -> ReductionReview {
        let cases = &self.worked.cases;
        let broken = cases
            .iter()
            .find_map(|case| Some((case, case.counterexample()?)));
        let Some((case, example)) = broken else {
            if cases.iter().any(|case| case.has_unknown) {
                let feedback = [vec![msg!("case-undecided")], self.rows()].concat();
                return ReductionReview::new(ProofStatus::Unknown, feedback);
            }
            let is_proved = self.worked.tried_words.is_none() && !self.worked.has_tested_class;
            let mut feedback = self.standing();
            feedback.extend(is_proved.then(|| self.consequence(true)));
            let mut review = ReductionReview::new(ProofStatus::Holds, feedback);
            review.verdict.is_decided = is_proved;
            review.verdict.page = Some(self.page());
            return review;
        };
        let run = run_sentence(&self.text.reduction.from);
        let mut feedback = if cases.iter().all(|case| case.answer() == Some(!case.is_yes)) {
            let mut feedback = vec![
                msg!("case-swapped", property = self.property(false), run = run),
                self.consequence(false),
            ];
            if !has_set_ends {
                feedback.push(msg!(
                    "case-swapped-suffices",
                    property = self.property(false)
                ));
            }
            feedback
        } else {
            let found = self.property(!case.is_yes);
            vec![
                msg!(
                    "case-broken",
                    case = self.instance(case, example),
                    found = found
                ),
                self.goal(),
            ]
        };
        feedback.extend(self.rows());
        let mut review = ReductionReview::new(ProofStatus::Fails, feedback);
        review.verdict.is_decided = !self.worked.has_tested_class;
        review.set_failed_case(self.instance(case, example));
        review
    }
}

pub fn review(
    text: &ProgramText,
    has_set_ends: bool,
    budget: &mut Budget,
) -> Result<Result<ReductionReview, Diagnostic>, Stop> {
    Ok(CaseTable::new(text, budget)?.map(|table| table.review(has_set_ends)))
}
