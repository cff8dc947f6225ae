//! Reductions from a question about M on w to a property of L(M′), in which the student writes M′.
//!
//! Each problem has two languages, one inside the other, that the property tells apart. M′ waits for an
//! event: that M accepts, rejects or halts. If it runs M to the end, it has the larger language just when the
//! event happens. If it runs M for |x| steps, it has the larger one just when the event does not, and otherwise
//! the smaller one with finitely many words more. So that way serves only where those words do not matter.

use super::Generated;
use super::dice::Dice;
use crate::course::tasks::Reduce;
use crate::course::tasks::task::Task;
use crate::course::text::Text;
use crate::engine::reduction::undecidability::cases::{LanguageProperty, MaybeNegated};
use crate::engine::reduction::undecidability::program::RunQuestion;
use crate::explain::reduction::run_sentence;
use crate::formats::reduction::ReductionEnd;
use crate::i18n::{Lang, msg};

const EVENTS: [(RunQuestion, &str); 3] = [
    (RunQuestion::Accepts, "accepts"),
    (RunQuestion::Rejects, "rejects"),
    (RunQuestion::Halts, "halts"),
];

/// A regular expression, and the words of an infinite part of its language that is outside the class.
const NOT_REGULAR: [(&str, &str); 6] = [
    ("a*b*", "a^n b^n"),
    ("(aa)*b*", "a^{2n} b^n"),
    ("a*ba*", "a^n b a^n"),
    ("a*cb*", "a^n c b^n"),
    ("(ab)*c*", "(ab)^n c^n"),
    ("(ab)*(ba)*", "(ab)^n (ba)^n"),
];
const NOT_CONTEXT_FREE: [(&str, &str); 4] = [
    ("a*b*c*", "a^n b^n c^n"),
    ("a*b*a*", "a^n b^n a^n"),
    ("(aa)*b*c*", "a^{2n} b^n c^n"),
    ("a*(bc)*a*", "a^n (bc)^n a^n"),
];

/// A phrase comes before any that is a part of it.
const IN_PORTUGUESE: [(&str, &str); 9] = [
    ("run M on w", "execute M com w"),
    ("for |x| steps", "por |x| passos"),
    ("if it accepts", "se ela aceita"),
    ("if it rejects", "se ela rejeita"),
    ("if it halts", "se ela para"),
    ("if x not in", "se x não em"),
    ("if x in", "se x em"),
    ("accept", "aceite"),
    ("reject", "rejeite"),
];

/// Two languages, one inside the other, and a property that just one of them has.
struct LanguageGap {
    property: LanguageProperty,
    larger_has_it: bool,
    /// The line that the student is given, and the one that the model answer adds. Together they settle the
    /// words that are in both languages or in neither. With no line, the two are ∅ and Σ*.
    given: Option<String>,
    found: Option<String>,
}

impl LanguageGap {
    fn new(property: LanguageProperty, larger_has_it: bool) -> Self {
        Self {
            property,
            larger_has_it,
            given: None,
            found: None,
        }
    }
}

fn in_both(english: &str) -> Text {
    Text::of(|lang| {
        let mut text = english.to_owned();
        if lang == Lang::Pt {
            for (phrase, portuguese) in IN_PORTUGUESE {
                text = text.replace(phrase, portuguese);
            }
        }
        text
    })
}

/// A class, a regular set, and an infinite part of it that is outside the class.
fn outside_a_class(dice: &mut Dice) -> (LanguageProperty, String, String) {
    let (class, (expression, words)) = if dice.one_in(2) {
        (LanguageProperty::Regular, dice.pick(&NOT_REGULAR))
    } else {
        (LanguageProperty::ContextFree, dice.pick(&NOT_CONTEXT_FREE))
    };
    let regular = format!("L({expression})");
    (class, regular, format!("{{ {words} | n >= 0 }}"))
}

/// The line that makes `set` the smaller language, or else the larger.
fn settling(set: &str, is_smaller: bool) -> String {
    if is_smaller {
        format!("if x in {set}: accept")
    } else {
        format!("if x not in {set}: reject")
    }
}

/// The student has only the run to write. With `is_bounded`, no finite set of words closes the gap.
fn given_gap(dice: &mut Dice, is_bounded: bool) -> LanguageGap {
    let (class, regular, outside) = outside_a_class(dice);
    let is_smaller = dice.one_in(2);
    match dice.below(if is_bounded { 5 } else { 6 }) {
        0 | 1 => LanguageGap {
            given: Some(settling(&outside, is_smaller)),
            ..LanguageGap::new(class, is_smaller)
        },
        2 if is_bounded && is_smaller => LanguageGap {
            given: Some(settling(&regular, true)),
            ..LanguageGap::new(LanguageProperty::Everything, true)
        },
        2 if is_bounded => LanguageGap {
            given: Some(settling(&regular, false)),
            ..LanguageGap::new(LanguageProperty::Finite, false)
        },
        2 => LanguageGap::new(LanguageProperty::Empty, false),
        3 => LanguageGap::new(LanguageProperty::Finite, false),
        4 => LanguageGap::new(LanguageProperty::Everything, true),
        _ => {
            let word = dice.word(&['0', '1'], 0, 3);
            LanguageGap::new(LanguageProperty::Contains(word), true)
        }
    }
}

/// The student finds a language outside the class, perhaps inside a regular one that is given.
fn gap_to_find(dice: &mut Dice) -> LanguageGap {
    let (class, regular, outside) = outside_a_class(dice);
    let is_smaller = dice.one_in(2);
    LanguageGap {
        given: (!dice.one_in(3)).then(|| settling(&regular, false)),
        found: Some(settling(&outside, is_smaller)),
        ..LanguageGap::new(class, is_smaller)
    }
}

/// At level 1 the student writes the run, at level 2 also a language outside a class, and at level 3 a run
/// that is cut off.
pub fn property_of_language(dice: &mut Dice, level: usize) -> Option<Generated> {
    let is_bounded = level == 3;
    let gap = match level {
        2 => gap_to_find(dice),
        _ => given_gap(dice, is_bounded),
    };
    let (question, event) = dice.pick(&EVENTS);
    let is_negated = dice.one_in(3);
    let holds_after_event = gap.larger_has_it != is_bounded;
    let from = MaybeNegated {
        question,
        is_negated,
    };
    let to = ReductionEnd::Property(MaybeNegated {
        question: gap.property,
        is_negated: holds_after_event == is_negated,
    });

    let mut lines = Vec::from_iter(gap.given.clone());
    lines.extend(gap.found);
    let (bound, after_event, otherwise) = if is_bounded {
        (" for |x| steps", "reject", "accept")
    } else {
        ("", "accept", "reject")
    };
    lines.push(format!("run M on w{bound}"));
    lines.push(format!("if it {event}: {after_event}"));
    lines.push(otherwise.to_owned());

    let mut statement = msg!(
        "practice-undecidability",
        property = to.message(),
        run = run_sentence(&from)
    );
    if gap.given.is_some() {
        statement = msg!("practice-undecidability-begun", problem = statement);
    }
    let task = Reduce {
        from: ReductionEnd::Run(from).written(Lang::En),
        to: to.written(Lang::En),
        ask_direction: false,
        keep: in_both(&gap.given.unwrap_or_default()),
        model: in_both(&format!("M'(x):\n  {}", lines.join("\n  "))),
    };
    Some(Generated::new(statement, Task::Reduce(task)))
}
