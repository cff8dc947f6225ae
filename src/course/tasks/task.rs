//! What an exercise asks for.

use serde::Deserialize;

use super::limit::Limit;
use super::{
    Choose, Derive, Flaw, Match, OrderTask, Parsing, Prove, PumpTask, Reduce, SetTask, Sheet,
    TableTask, TraceTask, Words, lines,
};
use super::{
    Decide, Define, Eliminate, ExampleLanguages, ExampleMachine, ExampleWord, Prose, Stages, Tree,
};
use crate::course::exercise_error::{ExerciseError, read_field};
use crate::course::text::Text;
use crate::engine::{Description, Kind};
use crate::formats::language::is_set_notation;
use crate::formats::notation::{Context, read_alphabet};
use crate::i18n::{Message, msg};

#[derive(Clone, Debug, Deserialize)]
pub enum Task {
    Build(Build),
    /// The starter is the faulty machine.
    Repair(Build),
    Compute(Compute),
    Convert(Convert),
    Describe(Describe),
    Example(ExampleMachine),
    ExampleLanguages(ExampleLanguages),
    ExampleWord(ExampleWord),
    Decide(Decide),
    Tree(Tree),
    Define(Define),
    Stages(Stages),
    Eliminate(Eliminate),
    Prose(Prose),
    Parts(Parts),
    Words(Words),
    Set(SetTask),
    Table(TableTask),
    Parsing(Parsing),
    Trace(TraceTask),
    Derive(Derive),
    Pump(PumpTask),
    Prove(Prove),
    Order(OrderTask),
    Flaw(Flaw),
    Reduce(Reduce),
    Match(Match),
    Choose(Choose),
}

impl Default for Task {
    fn default() -> Self {
        Self::Choose(Choose::default())
    }
}

/// A machine, expression or grammar for a language.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Build {
    pub kind: Kind,
    pub alphabet: String,
    #[serde(default)]
    pub limits: Vec<Limit>,
    /// The language, when something other than the solution describes it best.
    #[serde(default)]
    pub language: Option<String>,
    /// Where long words come from when the language is given by a Turing machine.
    #[serde(default)]
    pub families: Vec<String>,
    #[serde(default)]
    pub accepts: Vec<String>,
    #[serde(default)]
    pub rejects: Vec<String>,
}

/// A machine that gives the solution's output on every input.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Compute {
    pub kind: Kind,
    pub alphabet: String,
    #[serde(default)]
    pub limits: Vec<Limit>,
    /// The inputs that count, if not all do. It is a regular expression unless it names another kind.
    #[serde(default)]
    pub inputs: Option<String>,
    /// Inputs with their outputs.
    #[serde(default)]
    pub examples: Vec<(String, String)>,
}

/// The same language, or the same outputs, in another form.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Convert {
    pub given: String,
    pub kind: Kind,
    #[serde(default)]
    pub limits: Vec<Limit>,
    #[serde(default)]
    pub families: Vec<String>,
}

/// The language of a machine, an expression or a grammar, in set notation.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Describe {
    pub given: String,
}

/// Several questions under one statement. A pack lists each as an exercise of its own.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Parts {
    /// What a part's `given: "above"` stands for.
    #[serde(default)]
    pub given: Option<String>,
    pub parts: Vec<ExercisePart>,
}

/// The fields are those of an exercise.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, rename = "Part")]
pub struct ExercisePart {
    pub statement: Text,
    pub task: Task,
    #[serde(default)]
    pub points: Option<f64>,
    #[serde(default)]
    pub hints: Vec<Text>,
    #[serde(default)]
    pub starter: Option<Text>,
    #[serde(default)]
    pub solution: Option<String>,
    #[serde(default)]
    pub other_solutions: Vec<String>,
    #[serde(default)]
    pub explanation: Text,
}

impl Task {
    /// Puts what a whole exercise gives in place of `given: "above"`.
    pub fn share_given(&mut self, shared: &str) {
        let given = match self {
            Self::Convert(Convert { given, .. })
            | Self::Describe(Describe { given })
            | Self::Trace(TraceTask { given, .. })
            | Self::Derive(Derive { given, .. })
            | Self::Match(Match { given })
            | Self::Parsing(Parsing { given, .. })
            | Self::ExampleWord(ExampleWord { given, .. })
            | Self::Decide(Decide { given, .. })
            | Self::Tree(Tree { given, .. })
            | Self::Define(Define { given, .. })
            | Self::Stages(Stages { given, .. })
            | Self::Eliminate(Eliminate { given, .. }) => Some(given),
            Self::Words(Words { given, .. })
            | Self::Set(SetTask { given, .. })
            | Self::Prove(Prove { given, .. })
            | Self::Table(TableTask { given, .. })
            | Self::Example(ExampleMachine { given, .. })
            | Self::Flaw(Flaw { given, .. })
            | Self::Prose(Prose { given, .. }) => given.as_mut(),
            _ => None,
        };
        if let Some(given) = given.filter(|given| *given == "above") {
            shared.clone_into(given);
        }
    }

    /// Whether fita leaves its answer to the teacher.
    pub fn is_prose(&self) -> bool {
        matches!(self, Self::Prose(_))
    }

    /// Whether its answer is an argument, which is checked against the question alone. No copy can hide that verdict.
    pub fn checks_itself(&self) -> bool {
        matches!(self, Self::Prove(_) | Self::Reduce(_))
    }

    /// Whether a pack of format 1 could not have it.
    pub fn needs_format_2(&self) -> bool {
        !matches!(
            self,
            Self::Build(_)
                | Self::Repair(_)
                | Self::Compute(_)
                | Self::Convert(_)
                | Self::Words(_)
                | Self::Set(_)
                | Self::Table(_)
                | Self::Trace(_)
                | Self::Derive(_)
                | Self::Pump(_)
                | Self::Match(_)
                | Self::Choose(_)
        )
    }

    /// Its name in JSON.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Build(_) => "build",
            Self::Repair(_) => "repair",
            Self::Compute(_) => "compute",
            Self::Convert(_) => "convert",
            Self::Describe(_) => "describe",
            Self::Example(_) | Self::ExampleLanguages(_) | Self::ExampleWord(_) => "example",
            Self::Decide(_) => "decide",
            Self::Tree(_) => "tree",
            Self::Define(_) => "define",
            Self::Stages(_) | Self::Eliminate(_) => "stages",
            Self::Prose(_) => "prose",
            Self::Parts(_) => "parts",
            Self::Words(_) => "words",
            Self::Set(_) => "set",
            Self::Table(_) | Self::Parsing(_) => "table",
            Self::Trace(_) => "trace",
            Self::Derive(_) => "derive",
            Self::Pump(_) => "pump",
            Self::Prove(_) => "prove",
            Self::Order(_) => "order",
            Self::Flaw(_) => "flaw",
            Self::Reduce(_) => "reduce",
            Self::Match(_) => "match",
            Self::Choose(_) => "choose",
        }
    }

    /// `None` for a task that is answered on a sheet.
    pub fn kind(&self) -> Option<Kind> {
        match self {
            Self::Build(Build { kind, .. })
            | Self::Repair(Build { kind, .. })
            | Self::Compute(Compute { kind, .. })
            | Self::Example(ExampleMachine { kind, .. })
            | Self::Convert(Convert { kind, .. }) => Some(*kind),
            Self::Describe(_) => Some(Kind::Language),
            _ => None,
        }
    }

    /// `None` for a task that is answered with a machine, an expression or a grammar, or in parts.
    pub fn sheet(&self) -> Option<Result<Box<dyn Sheet>, ExerciseError>> {
        Some(match self {
            Self::Build(_)
            | Self::Repair(_)
            | Self::Compute(_)
            | Self::Convert(_)
            | Self::Example(_)
            | Self::Parts(_)
            | Self::Describe(_) => return None,
            Self::ExampleLanguages(task) => task.sheet(),
            Self::ExampleWord(task) => task.sheet(),
            Self::Decide(task) => task.sheet(),
            Self::Tree(task) => task.sheet(),
            Self::Define(task) => task.sheet(),
            Self::Stages(task) => task.sheet(),
            Self::Eliminate(task) => task.sheet(),
            Self::Prose(task) => task.sheet(),
            Self::Words(task) => task.sheet(),
            Self::Set(task) => task.sheet(),
            Self::Table(task) => task.sheet(),
            Self::Parsing(task) => task.sheet(),
            Self::Trace(task) => task.sheet(),
            Self::Derive(task) => task.sheet(),
            Self::Pump(task) => task.sheet(),
            Self::Prove(task) => task.sheet(),
            Self::Order(task) => task.sheet(),
            Self::Flaw(task) => task.sheet(),
            Self::Reduce(task) => task.sheet(),
            Self::Match(task) => task.sheet(),
            Self::Choose(task) => task.sheet(),
        })
    }

    /// What is shown beside the answer, in the notation.
    pub fn given(&self) -> Option<&str> {
        match self {
            Self::Convert(Convert { given, .. })
            | Self::Describe(Describe { given })
            | Self::Parsing(Parsing { given, .. })
            | Self::Trace(TraceTask { given, .. })
            | Self::Derive(Derive { given, .. })
            | Self::ExampleWord(ExampleWord { given, .. })
            | Self::Decide(Decide { given, .. })
            | Self::Tree(Tree { given, .. })
            | Self::Define(Define { given, .. })
            | Self::Stages(Stages { given, .. })
            | Self::Eliminate(Eliminate { given, .. })
            | Self::Match(Match { given }) => Some(given),
            Self::Words(Words { given, .. })
            | Self::Set(SetTask { given, .. })
            | Self::Prove(Prove { given, .. })
            | Self::Flaw(Flaw { given, .. })
            | Self::Example(ExampleMachine { given, .. })
            | Self::Prose(Prose { given, .. })
            | Self::Parts(Parts { given, .. })
            | Self::Table(TableTask { given, .. }) => given.as_deref(),
            Self::ExampleLanguages(_) => None,
            Self::Build(_)
            | Self::Repair(_)
            | Self::Compute(_)
            | Self::Pump(_)
            | Self::Order(_)
            | Self::Reduce(_)
            | Self::Choose(_) => None,
        }
    }

    /// The description of the language that the task itself has, apart from any solution.
    pub fn language(&self) -> Option<Result<Description, ExerciseError>> {
        let (field, text, context) = match self {
            Self::Build(build) | Self::Repair(build) => {
                ("language", build.language.as_ref()?, self.context())
            }
            Self::Convert(Convert { given, .. }) | Self::Describe(Describe { given }) => {
                ("given", given, Context::default())
            }
            _ => return None,
        };
        let context = for_a_language(text, context);
        Some(read_field(field, text, &context).map(|(description, _)| description))
    }

    pub fn alphabet(&self) -> Option<&str> {
        match self {
            Self::Build(Build { alphabet, .. })
            | Self::Repair(Build { alphabet, .. })
            | Self::Example(ExampleMachine { alphabet, .. })
            | Self::Compute(Compute { alphabet, .. }) => Some(alphabet),
            _ => None,
        }
    }

    pub fn families(&self) -> &[String] {
        match self {
            Self::Build(Build { families, .. })
            | Self::Repair(Build { families, .. })
            | Self::Convert(Convert { families, .. }) => families,
            _ => &[],
        }
    }

    /// A function has one value for each input, so computing one takes a deterministic machine that halts.
    pub fn limits(&self) -> Vec<Limit> {
        match self {
            Self::Build(Build { limits, .. })
            | Self::Repair(Build { limits, .. })
            | Self::Example(ExampleMachine { limits, .. })
            | Self::Convert(Convert { limits, .. }) => limits.clone(),
            Self::Compute(compute) => {
                let implied = [Limit::Deterministic, Limit::AlwaysHalts]
                    .into_iter()
                    .filter(|limit| compute.kind == Kind::Tm && !compute.limits.contains(limit));
                compute.limits.iter().copied().chain(implied).collect()
            }
            _ => Vec::new(),
        }
    }

    /// How to read an answer.
    pub fn context(&self) -> Context {
        let alphabet = match self {
            Self::Convert(_) | Self::Describe(_) => self
                .language()
                .and_then(Result::ok)
                .map(|given| crate::engine::compare::input_alphabet(&given)),
            _ => self.alphabet().and_then(|text| read_alphabet(text).ok()),
        };
        Context {
            kind: self.kind(),
            alphabet,
        }
    }

    pub fn example_words(&self) -> Vec<String> {
        match self {
            Self::Build(build) | Self::Repair(build) => {
                [&build.accepts[..], &build.rejects].concat()
            }
            Self::Compute(compute) => compute
                .examples
                .iter()
                .map(|(input, _)| input.clone())
                .collect(),
            _ => Vec::new(),
        }
    }

    /// The example words, or inputs with their outputs, as sentences.
    pub fn examples(&self) -> Vec<Message> {
        fn word(text: &str) -> &str {
            if text.is_empty() { "ε" } else { text }
        }
        let list = |words: &[String]| {
            (!words.is_empty()).then(|| {
                words
                    .iter()
                    .map(|text| word(text))
                    .collect::<Vec<_>>()
                    .join("  ")
            })
        };
        let examples = match self {
            Self::Build(build) | Self::Repair(build) => [
                list(&build.accepts).map(|words| msg!("examples-in", words = words)),
                list(&build.rejects).map(|words| msg!("examples-out", words = words)),
            ],
            Self::Compute(compute) => {
                let pairs: Vec<String> = compute
                    .examples
                    .iter()
                    .map(|(input, output)| format!("{} → {},", word(input), word(output)))
                    .collect();
                [
                    list(&pairs)
                        .map(|pairs| msg!("examples-outputs", pairs = pairs.trim_end_matches(','))),
                    None,
                ]
            }
            _ => [None, None],
        };
        examples.into_iter().flatten().collect()
    }

    /// The examples and the limits, or the options, to go under the statement.
    pub fn details(&self) -> Vec<Message> {
        match self {
            Self::Choose(choose) => return choose.listed().collect(),
            Self::Order(order) => return order.listed(),
            Self::Flaw(flaw) => return flaw.listed(),
            Self::Define(define) => return Vec::from_iter(define.beyond_diagram()),
            _ => (),
        }
        // A budget of steps takes the place of the general one.
        let mut limits = self.limits();
        let has_budget = limits
            .iter()
            .any(|limit| matches!(limit, Limit::Steps { .. }));
        limits.retain(|limit| !has_budget || *limit != Limit::AlwaysHalts);
        let mut details = self.examples();
        let Self::Compute(Compute {
            inputs: Some(inputs),
            ..
        }) = self
        else {
            details.extend(limits.into_iter().map(Limit::in_words));
            return details;
        };
        let inputs: Vec<&str> = lines(inputs).iter().map(|line| line.text).collect();
        details.push(msg!("examples-valid-inputs", inputs = inputs.join("; ")));
        details.extend(limits.into_iter().map(Limit::on_valid_inputs));
        details
    }
}

/// A field that states a language may be a set, whatever kind the answer is of.
pub fn for_a_language(text: &str, mut context: Context) -> Context {
    if is_set_notation(text, &Context::default()) {
        context.kind = None;
    }
    context
}
