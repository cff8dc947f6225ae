//! A proof by closure properties, in words.

use itertools::Itertools;

use super::notation::{TemplatePrinter, typeset, word_text};
use super::page::PageLine;
use super::review::{ProofReview, Reviewed, Reviewing, class_name, joined, sentences};
use crate::engine::Budget;
use crate::engine::language::Language;
use crate::engine::language::syntax::SetId;
use crate::engine::proof::closure::{ClosureFault, ClosureFlaw, ClosureOperation, WhyOutside};
use crate::engine::proof::evidence::Checked;
use crate::engine::proof::pumping::Lemma;
use crate::engine::proof::search::FoundMethod;
use crate::formats::notation::{set_notation, set_text};
use crate::formats::proof::{ClosureText, ProofPart, known_languages};
use crate::formats::text::abridged;
use crate::formats::word::Spelling;
use crate::i18n::{Message, msg};

fn operation_name(operation: ClosureOperation) -> Message {
    match operation {
        ClosureOperation::Union => msg!("closed-union"),
        ClosureOperation::Intersection => msg!("closed-intersection"),
        ClosureOperation::IntersectionWithRegular => msg!("closed-intersection-regular"),
        ClosureOperation::Difference => msg!("closed-difference"),
        ClosureOperation::DifferenceWithRegular => msg!("closed-difference-regular"),
        ClosureOperation::Complement => msg!("closed-complement"),
        ClosureOperation::Concatenation => msg!("closed-concatenation"),
        ClosureOperation::Star => msg!("closed-star"),
        ClosureOperation::Reversal => msg!("closed-reversal"),
        ClosureOperation::Homomorphism => msg!("closed-homomorphism"),
        ClosureOperation::InverseHomomorphism => msg!("closed-inverse"),
    }
}

/// A set of the argument, with the claim's language as L.
fn set_name(sets: &Language, set: SetId) -> String {
    abridged(
        &typeset(&set_text(sets, set).replace(&set_notation(sets), "L")),
        100,
    )
}

/// The word and k, or the words and suffix, of an argument that fita found.
pub(super) fn found_in_words(method: &FoundMethod, language: &Language) -> Message {
    let pattern = |template| {
        typeset(&TemplatePrinter::new(language, template, &[]).pattern(&template.pattern))
    };
    match method {
        FoundMethod::Pumping(argument) => {
            let printer = TemplatePrinter::new(language, &argument.word, &[]);
            let all_k = argument
                .general_k
                .iter()
                .map(|k| msg!("verbatim", text = printer.number(k)));
            let all_k = joined(all_k, |left, right| {
                msg!("page-or", left = left, right = right)
            });
            msg!("found-pumping", word = pattern(&argument.word), k = all_k)
        }
        FoundMethod::Distinguishing(argument) => {
            msg!(
                "found-distinguishing",
                words = pattern(&argument.words),
                suffix = pattern(&argument.suffix)
            )
        }
    }
}

fn failure(flaw: &ClosureFlaw, text: &ClosureText, reviewing: &Reviewing) -> ProofReview {
    let sets = &text.argument.sets;
    let class = class_name(text.argument.class);
    let line = text
        .steps
        .get(flaw.step)
        .map(|line| line.span)
        .unwrap_or_default();
    let part = reviewing
        .outline
        .part_at(line)
        .unwrap_or(ProofPart::Step(0));
    let mut counterexample = None;
    let feedback = match &flaw.fault {
        ClosureFault::NotClosed(operation) => vec![
            msg!("closure-not-closed", operation = operation_name(*operation)),
            if *operation == ClosureOperation::Intersection {
                msg!("closure-example-intersection")
            } else {
                msg!("closure-example-complement")
            },
        ],
        ClosureFault::InsideBuilder => vec![msg!("closure-inside-builder")],
        ClosureFault::Operand(set) => vec![msg!(
            "closure-operand",
            set = set_name(sets, *set),
            class = class
        )],
        ClosureFault::Unequal { word, sides } => {
            counterexample = Some(Spelling::new(&sets.alphabet).write(word));
            let [has, lacks] = sides.map(|side| set_name(sets, side));
            vec![msg!(
                "closure-unequal",
                word = word_text(word, &sets.alphabet),
                has = has,
                lacks = lacks
            )]
        }
        ClosureFault::NoConclusion => vec![msg!("closure-no-conclusion", class = class)],
        ClosureFault::SeemsCircular => {
            return ProofReview::unknown(vec![msg!("closure-seems-circular")]);
        }
        ClosureFault::Circular => vec![msg!("closure-circular")],
        ClosureFault::InClass(own) => vec![msg!("closure-in-class", class = class_name(*own))],
        ClosureFault::NotShownOutside => {
            return ProofReview::unknown(vec![msg!("closure-not-shown", class = class)]);
        }
    };
    ProofReview {
        counterexample,
        ..ProofReview::failed(part, feedback)
    }
}

pub(super) fn review(reviewing: &Reviewing, class: Lemma, budget: &mut Budget) -> Reviewed {
    let text = reviewing.outline.closure(class, &reviewing.language)?;
    let known = known_languages();
    let (details, tested) = match text.argument.check(&known, budget)? {
        Checked::Holds { details, tested } => (details, tested),
        Checked::Fails { flaw, .. } => return Ok(failure(&flaw, &text, reviewing)),
    };
    let mut opening = vec![msg!("page-closure-suppose", class = class_name(class))];
    for line in &text.homomorphisms {
        opening.push(msg!("page-closure-map", map = typeset(line.text)));
    }
    let mut lines = vec![PageLine::Paragraph(sentences(opening))];
    for (line, operations) in text.steps.iter().zip(&details.operations) {
        let step = typeset(line.text.trim_end_matches('.'));
        let names = joined(
            operations.iter().copied().map(operation_name),
            |left, right| msg!("page-and", left = left, right = right),
        );
        lines.push(PageLine::Item(match class {
            _ if operations.is_empty() => msg!("page-sentence", text = step),
            Lemma::Regular => msg!("page-closure-step-regular", step = step, operations = names),
            Lemma::ContextFree => msg!(
                "page-closure-step-context-free",
                step = step,
                operations = names
            ),
        }));
    }
    let why = match &details.why_outside {
        WhyOutside::Known(place) => {
            let set = known
                .iter()
                .skip(*place)
                .take(1)
                .map(|known| set_notation(&known.language))
                .join("");
            let set = typeset(&set);
            if set.contains("prime") {
                msg!("page-closure-known-primes")
            } else if set.contains("square") {
                msg!("page-closure-known-squares")
            } else {
                msg!("page-closure-known", set = set)
            }
        }
        WhyOutside::Found(found) => {
            found_in_words(&found.method, &text.argument.sets.part(details.result))
        }
    };
    lines.push(PageLine::Paragraph(msg!(
        "page-closure-end",
        class = class_name(class),
        why = why
    )));
    Ok(reviewing.holds(lines, &tested))
}

#[cfg(test)]
mod tests {
    use crate::engine::Budget;
    use crate::explain::proof::{ProofStatus, review};

    #[test]
    fn an_argument_is_called_circular_only_where_that_is_proved() {
        let status = |claim: &str, step: &str| {
            let text = format!("proof\nclaim: {claim} is not regular\nby: closure\n{step}");
            review(&text, None, &mut Budget::default()).unwrap().status
        };
        let equal_powers = "{ a^n b^n | n >= 0 }";
        let step = format!("L ∩ L(a*b*) = {equal_powers}");
        assert_eq!(status(equal_powers, &step), ProofStatus::Fails);
        let far_apart = "{ a^n b^n c^m | m mod 10000 = 0 }";
        assert_ne!(status(far_apart, &step), ProofStatus::Fails);
    }
}
