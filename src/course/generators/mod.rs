//! Fresh problems from a seed.
//!
//! An id must give the same problem in every release. So a generator writes its problem's text by itself, asks the
//! engine only for mathematical facts, and never changes: a better one gets a new topic. A test pins their output.

mod conditions;
mod context_free;
mod dice;
mod finite;
mod hierarchy;
mod normal_forms;
mod parsing;
mod proofs;
mod pushdown;
mod reductions;
mod regular;
mod searches;
mod sets;
mod turing;
mod undecidability;

#[cfg(test)]
mod tests;

use super::exercise::{Exercise, ExerciseId};
use super::question_style::QuestionStyle;
use super::tasks::task::Task;
use super::text::Text;
use crate::i18n::{Message, msg};
use dice::Dice;

pub const LEVELS: std::ops::RangeInclusive<usize> = 1..=3;
/// A bound that no generator comes near, so that drawing always ends.
const MOST_DRAWS: usize = 100_000;

/// What a generator makes.
struct Generated {
    statement: Message,
    task: Task,
    starter: Option<String>,
    solution: Option<String>,
}

impl Generated {
    fn new(statement: Message, task: Task) -> Self {
        Self {
            statement,
            task,
            starter: None,
            solution: None,
        }
    }
}

pub struct Topic {
    pub code: &'static str,
    pub chapter: usize,
    /// The title, and on a second line the method.
    text: fn() -> Message,
    /// `None` for a draw that is trivial or degenerate.
    draw: fn(&mut Dice, usize) -> Option<Generated>,
    pub style: QuestionStyle,
    /// An estimate for a problem of level 2.
    pub minutes: u32,
    /// The first teaches its method. The exercises on any of them count towards it.
    pub lessons: &'static [&'static str],
}

macro_rules! topics {
    ($($code:literal, $chapter:literal, $text:expr, $draw:expr, $style:ident, $minutes:literal, $lessons:expr;)*) => {
        &[$(Topic {
            code: $code,
            chapter: $chapter,
            text: || $text,
            draw: $draw,
            style: QuestionStyle::$style,
            minutes: $minutes,
            lessons: &$lessons,
        }),*]
    };
}

// A row is: code, chapter, text, generator, style, minutes, lessons.
pub static TOPICS: &[Topic] = topics! {
    "languages", 1, msg!("topic-languages"), regular::languages,
        Algorithm, 4, ["operations-on-languages", "kleene-closure", "alphabets-and-words", "powers-and-sigma-star", "empty-set-and-empty-word", "recognisers-and-generators"];
    "dfa-trace", 2, msg!("topic-dfa-trace"), finite::trace,
        Algorithm, 4, ["dfa-tables-and-diagrams", "dfa-extended-transition", "dfa-definition"];
    "dfa", 2, msg!("topic-dfa"), conditions::build,
        Construction, 8, ["dfa-states-as-memory", "dfa-remainders", "dfa-dead-states", "dfa-definition", "regular-boolean-closure"];
    "dfa-repair", 2, msg!("topic-dfa-repair"), conditions::repair,
        Construction, 6, ["dfa-states-as-memory"];
    "induction", 2, msg!("topic-induction"), proofs::induction,
        Proof, 12, ["proof-by-induction", "dfa-states-as-memory", "nfa-definition"];
    "eclose", 3, msg!("topic-eclose"), finite::eclose,
        Algorithm, 4, ["nfa-epsilon-closure", "nfa-epsilon-moves", "nfa-definition"];
    "subsets", 3, msg!("topic-subsets"), finite::subsets,
        Algorithm, 8, ["nfa-subset-construction", "nfa-exponential-blow-up"];
    "regex-words", 4, msg!("topic-regex-words"), regular::words,
        Algorithm, 4, ["regex-operators", "regex-unix-operators", "regex-algebraic-laws"];
    "regex-to-nfa", 4, msg!("topic-regex-to-nfa"), regular::to_nfa,
        Algorithm, 6, ["regex-to-automaton", "nfa-guessing"];
    "elimination", 4, msg!("topic-elimination"), finite::elimination,
        Algorithm, 8, ["regex-state-elimination", "regex-path-tables"];
    "table-filling", 5, msg!("topic-table-filling"), finite::table_filling,
        Algorithm, 8, ["regular-table-filling"];
    "minimise", 5, msg!("topic-minimise"), finite::minimise,
        Algorithm, 10, ["regular-minimisation"];
    "pumping", 5, msg!("topic-pumping"), regular::pumping,
        Proof, 8, ["regular-pumping-lemma"];
    "pumping-proof", 5, msg!("topic-pumping-proof"), proofs::regular_pumping,
        Proof, 12, ["writing-a-pumping-proof", "regular-pumping-lemma"];
    "distinguishing", 5, msg!("topic-distinguishing"), proofs::distinguishing,
        Proof, 12, ["myhill-nerode", "regular-table-filling"];
    "transducers", 6, msg!("topic-transducers"), finite::transducers,
        Algorithm, 6, ["moore-mealy-conversions", "moore-machines", "mealy-machines"];
    "derivation", 7, msg!("topic-derivation"), context_free::derivation,
        Algorithm, 6, ["grammar-derivations", "parse-trees-and-inference", "grammar-ambiguity"];
    "grammar", 7, msg!("topic-grammar"), context_free::grammar,
        Construction, 7, ["grammars-and-bnf", "regular-grammars", "cfl-closure-by-grammars"];
    "describe", 7, msg!("topic-describe"), sets::describe,
        Theory, 6, ["set-notation"];
    "symbols", 8, msg!("topic-symbols"), context_free::symbols,
        Algorithm, 6, ["useless-symbols", "epsilon-productions", "unit-productions", "cfl-emptiness-and-costs"];
    "chomsky-form", 8, msg!("topic-chomsky-form"), context_free::chomsky_form,
        Algorithm, 10, ["chomsky-normal-form"];
    "simplifying", 8, msg!("topic-simplifying"), normal_forms::simplifying,
        Algorithm, 8, ["unit-productions", "useless-symbols", "epsilon-productions"];
    "left-recursion", 8, msg!("topic-left-recursion"), normal_forms::left_recursion,
        Algorithm, 8, ["recursion-and-factoring"];
    "left-factoring", 8, msg!("topic-left-factoring"), normal_forms::left_factoring,
        Algorithm, 6, ["recursion-and-factoring"];
    "greibach-form", 8, msg!("topic-greibach-form"), normal_forms::greibach_form,
        Algorithm, 8, ["greibach-and-other-forms"];
    "first-follow", 8, msg!("topic-first-follow"), parsing::first_and_follow,
        Algorithm, 8, ["first-and-follow"];
    "ll1-table", 8, msg!("topic-ll1-table"), parsing::ll1_table,
        Algorithm, 10, ["ll1-parsing"];
    "slr1-table", 8, msg!("topic-slr1-table"), parsing::slr1_table,
        Algorithm, 12, ["slr1-parsing"];
    "pda", 9, msg!("topic-pda"), context_free::pda,
        Construction, 10, ["pda-and-descriptions", "pda-guessing", "deterministic-pda"];
    "grammar-to-pda", 9, msg!("topic-grammar-to-pda"), pushdown::from_grammar,
        Algorithm, 6, ["grammar-to-pda"];
    "pda-acceptance", 9, msg!("topic-pda-acceptance"), pushdown::acceptance,
        Algorithm, 6, ["pda-acceptance-modes"];
    "pda-to-grammar", 9, msg!("topic-pda-to-grammar"), pushdown::to_grammar,
        Algorithm, 10, ["pda-to-grammar"];
    "cyk", 10, msg!("topic-cyk"), context_free::cyk,
        Algorithm, 8, ["cyk-algorithm"];
    "cfl-pumping-proof", 10, msg!("topic-cfl-pumping-proof"), proofs::context_free_pumping,
        Proof, 12, ["cfl-pumping"];
    "hierarchy", 10, msg!("topic-hierarchy"), hierarchy::languages,
        Theory, 6, ["chomsky-hierarchy", "cfl-pumping"];
    "tm-trace", 11, msg!("topic-tm-trace"), finite::turing_trace,
        Algorithm, 6, ["tm-definition", "tm-accepting-and-halting", "tm-nondeterminism", "running-time"];
    "tm", 11, msg!("topic-tm"), turing::one_tape,
        Construction, 18, ["tm-accepting-and-halting", "tm-computing-functions", "tm-storage-and-tracks", "tm-subroutines", "linear-bounded-automata"];
    "counters", 12, msg!("topic-counters"), turing::counters,
        Construction, 12, ["stacks-and-counters"];
    "tm-code", 13, msg!("topic-tm-code"), searches::machine_code,
        Algorithm, 5, ["tm-codes"];
    "decidability", 13, msg!("topic-decidability"), hierarchy::problems,
        Theory, 6, ["halting-and-rice", "recursive-and-enumerable", "recursive-closure", "diagonal-and-universal", "cfl-undecidable-questions"];
    "undecidability", 13, msg!("topic-undecidability"), undecidability::property_of_language,
        Proof, 10, ["writing-an-undecidability-reduction", "halting-and-rice"];
    "pcp", 13, msg!("topic-pcp"), searches::post,
        Algorithm, 6, ["post-correspondence"];
    "sat", 14, msg!("topic-sat"), searches::satisfiability,
        Algorithm, 6, ["class-np", "np-completeness"];
    "linear-time", 14, msg!("topic-linear-time"), turing::linear_time,
        Construction, 15, ["running-time", "tm-several-tapes", "class-p"];
    "reductions", 14, msg!("topic-reductions"), reductions::among_graph_problems,
        Proof, 12, ["writing-a-polynomial-reduction"];
};

impl Topic {
    pub fn named(code: &str) -> Option<&'static Self> {
        TOPICS.iter().find(|topic| topic.code == code)
    }

    pub fn lesson(&self) -> Option<String> {
        self.lessons.first().map(|&id| id.to_owned())
    }

    /// The topics of an exercise's lesson or, if some of those are of its style, only these.
    pub fn of_exercise(exercise: &Exercise) -> Vec<&'static Self> {
        let lesson = exercise.lesson.as_deref().unwrap_or_default();
        let mut topics: Vec<_> = TOPICS
            .iter()
            .filter(|topic| topic.lessons.contains(&lesson))
            .collect();
        let is_alike = |topic: &&Self| topic.style == exercise.task.style();
        if topics.iter().any(is_alike) {
            topics.retain(is_alike);
        }
        topics
    }

    fn line(&self, number: usize) -> Text {
        Text::of(|lang| {
            (self.text)()
                .say(lang)
                .lines()
                .nth(number)
                .unwrap_or_default()
                .to_owned()
        })
    }

    pub fn title(&self) -> Message {
        self.line(0).message()
    }

    pub fn method(&self) -> Text {
        self.line(1)
    }
}

impl PartialEq for Topic {
    fn eq(&self, other: &Self) -> bool {
        self.code == other.code
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Problem {
    pub topic: &'static Topic,
    pub level: usize,
    pub seed: u32,
}

impl Problem {
    pub fn id(self) -> String {
        format!("practice-{}-{}-{}", self.topic.code, self.level, self.seed)
    }

    pub fn of_id(id: &str) -> Option<Self> {
        let mut parts = id.strip_prefix("practice-")?.rsplitn(3, '-');
        let problem = Self {
            seed: parts.next()?.parse().ok()?,
            level: parts.next()?.parse().ok()?,
            topic: Topic::named(parts.next()?)?,
        };
        (LEVELS.contains(&problem.level) && problem.id() == id).then_some(problem)
    }

    pub(super) fn exercise(self) -> Exercise {
        let mut dice = Dice::new(&self.id());
        let Some(generated) =
            (0..MOST_DRAWS).find_map(|_| (self.topic.draw)(&mut dice, self.level))
        else {
            return Exercise::default();
        };
        Exercise {
            id: ExerciseId(self.id()),
            title: msg!(
                "practice-title",
                topic = self.topic.title(),
                level = self.level,
                seed = self.seed.to_string()
            )
            .into(),
            statement: generated.statement.into(),
            lesson: self.topic.lesson(),
            task: generated.task,
            hints: vec![self.topic.method()],
            starter: generated.starter.map(|text| Text::of(|_| text.clone())),
            solution: generated.solution,
            explanation: self.topic.method(),
            ..Exercise::default()
        }
    }
}
