//! Derivations, checked one step at a time.

use itertools::Itertools;
use serde::Deserialize;

use super::language::{read_given, read_word_field};
use super::simplify::Simplification;
use super::{AnswerWidget, Line, Pick, Picker, Sheet, Ungraded, unfit, verbatim};
use crate::course::exercise_error::ExerciseError;
use crate::course::grade::Grade;
use crate::engine::budget::costs::tasks::{MODEL_ANSWER_SEARCH, MODEL_FOR_CREDIT};
use crate::engine::grammar::tree::{Order, ParseTree};
use crate::engine::grammar::{Ambiguity, Grammar, GrammarSymbol, Parser, UnrestrictedGrammar};
use crate::engine::{Budget, Description, MoveId, Stop, Word};
use crate::explain::parts_text;
use crate::formats::answers::derivation::{WrittenForm, read_forms};
use crate::formats::text::abridged;
use crate::i18n::{Lang, Message, msg};

const MOST_PICKS: usize = 200;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Derive {
    pub given: String,
    pub goal: Goal,
}

#[derive(Clone, Debug, Deserialize)]
pub enum Goal {
    Leftmost(String),
    Rightmost(String),
    AnyOrder(String),
    TwoTrees,
    Shorter(usize),
    /// As `Shorter`, in at least so many steps.
    ShorterInSteps {
        size: usize,
        steps: usize,
    },
}

type SententialForm = Vec<GrammarSymbol>;

/// It has at least one form, and the first is the start variable.
#[derive(Clone, PartialEq, Eq)]
struct FormSequence(Vec<SententialForm>);

impl FormSequence {
    fn last(&self) -> &[GrammarSymbol] {
        self.0.last().map_or(&[], Vec::as_slice)
    }

    fn has_steps(&self) -> bool {
        self.0.len() > 1
    }

    fn is_finished(&self) -> bool {
        self.last().iter().all(|symbol| symbol.terminal().is_some())
    }
}

/// A rule, and the form that it gives.
struct DerivationStep {
    rule: MoveId,
    result: SententialForm,
}

/// An answer as far as it is right.
#[derive(Clone)]
struct CheckedSteps {
    /// The first derivation, once a second has begun.
    earlier: Option<FormSequence>,
    current: FormSequence,
    bad_step: Option<Message>,
}

impl CheckedSteps {
    fn derivations(&self) -> impl Iterator<Item = &FormSequence> {
        self.earlier.iter().chain([&self.current])
    }
}

struct DerivationSheet {
    grammar: UnrestrictedGrammar,
    context_free: Option<Grammar>,
    /// `None` is any.
    order: Option<Order>,
    /// `None` asks for two derivations of any one word.
    word: Option<Word>,
}

impl Derive {
    pub(in crate::course) fn sheet(&self) -> Result<Box<dyn Sheet>, ExerciseError> {
        let given = read_given(&self.given)?;
        match &self.goal {
            Goal::Leftmost(word) => derivation_sheet(given, Some(Order::Leftmost), Some(word)),
            Goal::Rightmost(word) => derivation_sheet(given, Some(Order::Rightmost), Some(word)),
            Goal::AnyOrder(word) => derivation_sheet(given, None, Some(word)),
            Goal::TwoTrees => derivation_sheet(given, Some(Order::Leftmost), None),
            Goal::Shorter(size) => simplification(given, *size, 0),
            Goal::ShorterInSteps { size, steps } => simplification(given, *size, *steps),
        }
    }
}

fn simplification(
    given: Description,
    most: usize,
    least_steps: usize,
) -> Result<Box<dyn Sheet>, ExerciseError> {
    let Description::Regex(given) = given else {
        return Err(unfit("goal"));
    };
    Ok(Box::new(Simplification {
        given,
        most,
        least_steps,
    }))
}

fn derivation_sheet(
    given: Description,
    order: Option<Order>,
    word: Option<&str>,
) -> Result<Box<dyn Sheet>, ExerciseError> {
    let (grammar, context_free) = match given {
        Description::Grammar(grammar) => (UnrestrictedGrammar::from(&grammar), Some(grammar)),
        Description::Unrestricted(grammar) if order.is_none() => (grammar, None),
        _ => return Err(unfit("goal")),
    };
    let word = word
        .map(|text| read_word_field("goal", text, &grammar.alphabet))
        .transpose()?;
    Ok(Box::new(DerivationSheet {
        grammar,
        context_free,
        order,
        word,
    }))
}

impl DerivationSheet {
    fn text(&self, form: &[GrammarSymbol]) -> String {
        parts_text(&self.grammar.alphabet, &self.grammar.variables, form)
    }

    /// A form as it stands in a sentence.
    fn show(&self, form: &[GrammarSymbol]) -> String {
        abridged(&self.text(form), 40)
    }

    fn start(&self) -> FormSequence {
        FormSequence(vec![vec![GrammarSymbol::Variable(self.grammar.start)]])
    }

    /// Every step from `form` that keeps to the order.
    fn steps(&self, form: &[GrammarSymbol], order: Option<Order>) -> Vec<DerivationStep> {
        let mut variables = form.iter().positions(|symbol| symbol.variable().is_some());
        let places = match order {
            None => (0..form.len()).collect(),
            Some(Order::Leftmost) => Vec::from_iter(variables.next()),
            Some(_) => Vec::from_iter(variables.next_back()),
        };
        let mut steps = Vec::new();
        for place in places {
            for (id, rule) in self.grammar.rules.iter_enumerated() {
                if let Some(after) = form[place..].strip_prefix(&rule.head[..]) {
                    steps.push(DerivationStep {
                        rule: id,
                        result: [&form[..place], &rule.body, after].concat(),
                    });
                }
            }
        }
        steps
    }

    fn step_to(
        &self,
        from: &[GrammarSymbol],
        to: &WrittenForm,
        order: Option<Order>,
    ) -> Option<SententialForm> {
        let mut results = self.steps(from, order).into_iter().map(|step| step.result);
        results.find(|result| to.spells(result, &self.grammar))
    }

    /// Begins the second derivation if the first is finished and two are asked for.
    fn begin_second_if_due(&self, checked: &mut CheckedSteps) {
        if self.word.is_none() && checked.earlier.is_none() && checked.current.is_finished() {
            checked.earlier = Some(std::mem::replace(&mut checked.current, self.start()));
        }
    }

    /// Follows the forms up to the first bad step. The start variable may be written or not.
    fn check_steps(
        &self,
        forms: &[WrittenForm],
        order: Option<Order>,
        budget: &mut Budget,
    ) -> Result<CheckedSteps, Stop> {
        let mut checked = CheckedSteps {
            earlier: None,
            current: self.start(),
            bad_step: None,
        };
        for form in forms {
            budget.spend((checked.current.last().len() + 1).pow(2) * self.grammar.rules.len())?;
            self.begin_second_if_due(&mut checked);
            let last = checked.current.last();
            let next = self.step_to(last, form, order);
            // The start variable is a step only where the grammar has S → S and an arrow says that it was used.
            let is_step = form.follows_arrow && next.is_some();
            if !checked.current.has_steps() && form.spells(last, &self.grammar) && !is_step {
                continue;
            }
            let Some(next) = next else {
                checked.bad_step = Some(self.bad_step(last, form, order));
                break;
            };
            checked.current.0.push(next);
        }
        Ok(checked)
    }

    fn bad_step(
        &self,
        last: &[GrammarSymbol],
        form: &WrittenForm,
        order: Option<Order>,
    ) -> Message {
        let line = form.span.line_number();
        let from = self.show(last);
        let to = abridged(&form.text, 40);
        if self.step_to(last, form, None).is_none() {
            msg!("derive-bad-step", line = line, from = from, to = to)
        } else if matches!(order, Some(Order::Leftmost)) {
            msg!("derive-not-leftmost", line = line, from = from, to = to)
        } else {
            msg!("derive-not-rightmost", line = line, from = from, to = to)
        }
    }

    /// The first quoted rule that is not the one used. Some write each rule beside the form that it
    /// gives, and some beside the form that it rewrites. A line may have several steps.
    fn misquoted_rule(
        &self,
        forms: &[WrittenForm],
        budget: &mut Budget,
    ) -> Result<Option<Message>, Stop> {
        let mut first_wrong = [None, None];
        let mut start = 0;
        for on_line in forms.chunk_by(|form, next| form.span == next.span) {
            let places = start..start + on_line.len();
            start = places.end;
            let Some((form, rule)) = on_line
                .iter()
                .find_map(|form| Some((form, form.rule.as_ref()?)))
            else {
                continue;
            };
            for form in on_line {
                budget.spend(
                    (form.text.len() + rule.text.len())
                        * (form.text.len() + self.grammar.rules.len()),
                )?;
            }
            let gives = |place: usize| {
                let earlier = place.checked_sub(1).and_then(|place| forms.get(place));
                forms.get(place).is_some_and(|to| {
                    rule.takes(earlier, to, &self.grammar) || rule.takes(None, to, &self.grammar)
                })
            };
            for (offset, wrong) in first_wrong.iter_mut().enumerate() {
                if !places.clone().any(|place| gives(place + offset)) {
                    wrong.get_or_insert((places.start, form.span, rule));
                }
            }
        }
        // The way of writing that holds for longer is the student's.
        let [Some(giving), Some(rewriting)] = first_wrong else {
            return Ok(None);
        };
        let (_, span, rule) = if rewriting.0 > giving.0 {
            rewriting
        } else {
            giving
        };
        Ok(Some(msg!(
            "derive-other-rule",
            line = span.line_number(),
            rule = abridged(&rule.text, 40)
        )))
    }

    fn fault(&self, checked: &CheckedSteps) -> Option<Message> {
        if checked.bad_step.is_some() {
            return checked.bad_step.clone();
        }
        let last = checked.current.last();
        if !checked.current.is_finished() {
            return Some(msg!("derive-unfinished", last = self.show(last)));
        }
        let wanted = match (&self.word, &checked.earlier) {
            (Some(word), _) => word.iter().copied().map(GrammarSymbol::Terminal).collect(),
            (None, Some(earlier)) if *earlier == checked.current => {
                return Some(msg!("derive-same-twice"));
            }
            (None, Some(earlier)) => earlier.last().to_vec(),
            (None, None) => return Some(msg!("derive-one-more")),
        };
        (wanted != last).then(|| {
            msg!(
                "derive-other-word",
                last = self.show(last),
                word = self.show(&wanted)
            )
        })
    }

    fn joined(&self, derivation: &FormSequence, arrow: &str) -> String {
        derivation.0.iter().map(|form| self.text(form)).join(arrow)
    }

    fn written<'a>(&self, derivations: impl IntoIterator<Item = &'a FormSequence>) -> String {
        let lines = |derivation| self.joined(derivation, "\n⇒ ") + "\n";
        derivations.into_iter().map(lines).collect()
    }

    /// The derivations of a right answer, or none if fita finds none.
    fn models(&self, budget: &mut Budget) -> Result<Vec<FormSequence>, Stop> {
        let Some(grammar) = &self.context_free else {
            let word = self.word.as_deref().unwrap_or_default();
            let Some(steps) = self.grammar.derive(word, budget)? else {
                return Ok(Vec::new());
            };
            return Ok(vec![FormSequence(
                steps.into_iter().map(|(form, _)| form).collect(),
            )]);
        };
        let word = match &self.word {
            Some(word) => word.clone(),
            None => match grammar.ambiguity(MODEL_ANSWER_SEARCH, budget)? {
                Ambiguity::Word(word) => word,
                _ => return Ok(Vec::new()),
            },
        };
        let Some(forest) = Parser::new(grammar, budget)?.forest(grammar, &word, budget)? else {
            return Ok(Vec::new());
        };
        let count = if self.word.is_some() { 1 } else { 2 };
        let order = self.order.unwrap_or_default();
        let mut models = Vec::new();
        for rules in forest.smallest(count, budget)?.iter() {
            let tree = ParseTree::of_leftmost(grammar, rules);
            let mut derivation = self.start();
            for node in tree.rewritten(order) {
                let mut steps = self.steps(derivation.last(), Some(order)).into_iter();
                if let Some(step) = steps.find(|step| Some(step.rule) == tree.nodes[node].rule) {
                    derivation.0.push(step.result);
                }
            }
            models.push(derivation);
        }
        Ok(models)
    }

    /// The answer with its last step taken back.
    fn undone(&self, mut checked: CheckedSteps) -> String {
        if !checked.current.has_steps()
            && let Some(earlier) = checked.earlier.take()
        {
            checked.current = earlier;
        }
        if checked.current.has_steps() {
            checked.current.0.pop();
        }
        self.written(checked.derivations())
    }

    fn picker(&self, lines: &[Line], budget: &mut Budget) -> Result<Picker, Ungraded> {
        let mut checked =
            self.check_steps(&read_forms(lines, &self.grammar)?, self.order, budget)?;
        let mut shown = (checked.derivations())
            .map(|derivation| verbatim(self.joined(derivation, " ⇒ ")))
            .collect_vec();
        if let Some(fault) = checked.bad_step {
            // The lines from the bad step on are the student's to mend.
            shown.push(fault);
            return Ok(Picker {
                shown,
                ..Picker::default()
            });
        }
        if checked.current.is_finished() {
            shown.push(self.fault(&checked).unwrap_or(msg!("pad-finished")));
        }
        let undone = Some(self.undone(checked.clone()));
        self.begin_second_if_due(&mut checked);
        let mut picks = Vec::new();
        for step in self
            .steps(checked.current.last(), self.order)
            .into_iter()
            .take(MOST_PICKS)
        {
            let rule = &self.grammar.rules[step.rule];
            let label = format!(
                "{} → {}   ⇒ {}",
                self.text(&rule.head),
                self.text(&rule.body),
                self.text(&step.result)
            );
            let mut longer = checked.clone();
            longer.current.0.push(step.result);
            picks.push(Pick {
                label: verbatim(label),
                lines: self.written(longer.derivations()),
                question: None,
            });
        }
        Ok(Picker {
            shown,
            picks,
            undone,
        })
    }
}

impl Sheet for DerivationSheet {
    fn form(&self) -> Message {
        let start = self.text(self.start().last());
        if self.word.is_some() {
            msg!("form-derive", start = start)
        } else {
            msg!("form-derive-two", start = start)
        }
    }

    fn starter(&self, _: Lang) -> String {
        self.written([&self.start()])
    }

    fn solution(&self, _: Lang, budget: &mut Budget) -> Result<Option<String>, Stop> {
        let models = self.models(budget)?;
        Ok((!models.is_empty()).then(|| self.written(&models)))
    }

    fn grade(&self, lines: &[Line], budget: &mut Budget) -> Result<Grade, Ungraded> {
        let forms = read_forms(lines, &self.grammar)?;
        let mut checked = self.check_steps(&forms, self.order, budget)?;
        if self.word.is_none() {
            // Two rightmost derivations show ambiguity just as well.
            let rightmost = self.check_steps(&forms, Some(Order::Rightmost), budget)?;
            if self.fault(&rightmost).is_none() {
                checked = rightmost;
            }
        }
        let Some(fault) = self.fault(&checked) else {
            let misquoted = self.misquoted_rule(&forms, budget)?;
            return Ok(Grade::of_parts(
                forms.len(),
                forms.len() + 1,
                Vec::from_iter(misquoted),
            ));
        };
        // Right steps that lead away from the word are worth nothing, so the credit is for what it shares with a model.
        let models = budget.within(MODEL_FOR_CREDIT, |budget| self.models(budget))?;
        let models = models.unwrap_or_default();
        let mut shared = 0;
        for (derivation, model) in checked.derivations().zip(&models) {
            let forms = derivation.0.iter().skip(1).unique();
            shared += forms.filter(|form| model.0.contains(form)).count();
        }
        let all = models.iter().map(|model| model.0.len()).sum();
        Ok(Grade::of_parts(shared, all, vec![fault]))
    }

    fn answer_widget(
        &self,
        lines: &[Line],
        _: Lang,
        budget: &mut Budget,
    ) -> Option<Result<AnswerWidget, Ungraded>> {
        Some(self.picker(lines, budget).map(AnswerWidget::Picker))
    }
}
