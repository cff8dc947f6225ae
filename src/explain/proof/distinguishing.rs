//! A proof by distinguishable words, a lower bound on states, and the Myhill–Nerode classes, in words.

use itertools::Itertools;

use super::notation::{TemplatePrinter, compressed_text, typeset, word_text, written};
use super::page::PageLine;
use super::review::{ProofReview, Reviewed, Reviewing, sentences};
use crate::engine::language::PreparedLanguage;
use crate::engine::proof::distinguishing::{AcceptedWord, DistinguishingFlaw};
use crate::engine::proof::evidence::Checked;
use crate::engine::proof::lower_bound::{LowerBoundArgument, LowerBoundFlaw};
use crate::engine::{Alphabet, Budget, Stop, Word};
use crate::explain::nerode::classes_in_words;
use crate::formats::proof::ProofPart;
use crate::formats::word::Spelling;
use crate::i18n::{Message, msg};

/// The Myhill–Nerode classes, if the language is regular in form.
pub(super) fn classes(
    language: &PreparedLanguage,
    budget: &mut Budget,
) -> Result<Vec<Message>, Stop> {
    match language.dfa() {
        Some(dfa) => classes_in_words(dfa, language.alphabet(), budget),
        None => Ok(Vec::new()),
    }
}

pub(super) fn review(
    reviewing: &Reviewing,
    prepared: &PreparedLanguage,
    budget: &mut Budget,
) -> Reviewed {
    let alphabet = &reviewing.language.alphabet;
    let argument = reviewing.outline.distinguishing(alphabet)?;
    let (details, tested) = match argument.check(prepared, budget)? {
        Checked::Holds { details, tested } => (details, tested),
        Checked::Fails { flaw, is_decided } => {
            return Ok(ProofReview {
                is_decided,
                ..failure(&flaw, alphabet)
            });
        }
    };
    let mut with_j = argument.words.clone();
    with_j.numbers = ["j"].into_iter().collect();
    let [earlier, later, suffix] = [&argument.words, &with_j, &argument.suffix].map(|template| {
        typeset(
            &TemplatePrinter::new(&reviewing.language, template, &[]).pattern(&template.pattern),
        )
    });
    let family = match reviewing.outline.value(&ProofPart::Words) {
        Some(typed) if !argument.words.conditions.is_empty() => typeset(typed.text),
        _ => earlier.clone(),
    };
    let ending = if suffix == "ε" {
        String::new()
    } else {
        format!(" {suffix}")
    };
    let first = format!("{earlier}{ending}");
    let second = format!("{later}{ending}");
    let verdicts = match details.accepted {
        AcceptedWord::Earlier => msg!("page-family-one-in", inside = first, outside = second),
        AcceptedWord::Later => msg!("page-family-one-in", inside = second, outside = first),
        AcceptedWord::Either => msg!("page-family-either", first = first, second = second),
    };
    let paragraphs = [
        msg!("page-family", words = family, least = details.least_index),
        sentences([msg!("page-family-suffix", suffix = suffix), verdicts]),
        msg!("page-family-end"),
    ];
    Ok(reviewing.holds(paragraphs.map(PageLine::Paragraph).to_vec(), &tested))
}

fn failure(flaw: &DistinguishingFlaw, alphabet: &Alphabet) -> ProofReview {
    let pair = match flaw {
        DistinguishingFlaw::FinitelyMany => {
            return ProofReview::failed(ProofPart::Words, vec![msg!("family-finite")]);
        }
        &DistinguishingFlaw::NoWord([i, j]) => {
            return ProofReview::failed(
                ProofPart::Suffix,
                vec![msg!("family-no-word", i = i, j = j)],
            );
        }
        DistinguishingFlaw::NotToldApart(pair) => pair,
    };
    let [i, j] = pair.indices;
    let [first, second] = pair
        .words
        .each_ref()
        .map(|word| compressed_text(word, alphabet));
    if pair.words[0] == pair.words[1] {
        return ProofReview::failed(
            ProofPart::Words,
            vec![msg!("family-same-word", i = i, j = j, word = first)],
        );
    }
    let mut wholes = pair.words.clone();
    for whole in &mut wholes {
        whole.append(&pair.suffix);
    }
    let [one, other] = wholes
        .each_ref()
        .map(|word| compressed_text(word, alphabet));
    let suffix = compressed_text(&pair.suffix, alphabet);
    let feedback = vec![
        msg!(
            "family-pair",
            i = i,
            j = j,
            first = first,
            second = second,
            suffix = suffix
        ),
        if pair.are_in {
            msg!("family-both-in", first = one, second = other)
        } else {
            msg!("family-both-out", first = one, second = other)
        },
    ];
    ProofReview::failed(ProofPart::Suffix, feedback)
        .with_counterexample(written(&wholes[1], alphabet))
}

pub(super) fn review_lower_bound(
    reviewing: &Reviewing,
    states: usize,
    budget: &mut Budget,
) -> Reviewed {
    let alphabet = &reviewing.language.alphabet;
    let prepared = PreparedLanguage::new(&reviewing.language, budget)?;
    if let Some(dfa) = prepared.dfa().filter(|dfa| dfa.len() < states) {
        let mut feedback = vec![msg!("bound-false", states = dfa.len())];
        feedback.extend(classes(&prepared, budget)?);
        return Ok(ProofReview::failed(ProofPart::Claim, feedback));
    }
    let argument = reviewing.outline.lower_bound(states, alphabet)?;
    let show = |word: &Word| word_text(word, alphabet);
    let pairs = match argument.check(&prepared, budget)? {
        Checked::Holds { details, .. } => details,
        Checked::Fails { flaw, .. } => return Ok(lower_bound_failure(&flaw, &argument, alphabet)),
    };
    let words = argument.words.iter().map(show).join(", ");
    let mut lines = vec![PageLine::Paragraph(msg!(
        "page-bound-words",
        count = argument.words.len(),
        words = words
    ))];
    // A suffix tells each word that it takes into the language from each that it does not.
    for suffix in pairs.iter().map(|pair| &pair.suffix).unique() {
        let own = pairs.iter().filter(|pair| pair.suffix == *suffix);
        let [inside, outside] = [0, 1].map(|side| {
            own.clone()
                .map(|pair| show(&pair.words[side]))
                .unique()
                .join(", ")
        });
        lines.push(PageLine::Item(msg!(
            "page-bound-suffix",
            suffix = show(suffix),
            inside = inside,
            outside = outside
        )));
    }
    lines.push(PageLine::Paragraph(msg!("page-bound-end", states = states)));
    let mut review = reviewing.holds(lines, &[]);
    review.feedback.extend(classes(&prepared, budget)?);
    Ok(review)
}

fn lower_bound_failure(
    flaw: &LowerBoundFlaw,
    argument: &LowerBoundArgument,
    alphabet: &Alphabet,
) -> ProofReview {
    let show = |word: &Word| word_text(word, alphabet);
    let (part, said, word) = match flaw {
        LowerBoundFlaw::TooFewWords => {
            let count = argument.words.len();
            let said = msg!("bound-too-few", count = count, states = argument.states);
            return ProofReview::failed(ProofPart::Words, vec![said]);
        }
        LowerBoundFlaw::Equivalent([first, second]) => {
            let said = msg!(
                "bound-equivalent",
                first = show(first),
                second = show(second)
            );
            (ProofPart::Words, said, second)
        }
        LowerBoundFlaw::NoGivenSuffix([first, second]) => {
            let said = msg!(
                "bound-no-suffix",
                first = show(first),
                second = show(second)
            );
            (ProofPart::Suffix, said, second)
        }
    };
    ProofReview::failed(part, vec![said]).with_counterexample(Spelling::new(alphabet).write(word))
}
