//! The commands and their flags. Their help is in the catalogues, under `usage-of-` and their names.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use indexmap::IndexMap;

use super::spreadsheet::Separator;
use crate::course::own_problem::Assignment;
use crate::engine::budget::limits;
use crate::explain::constructions::{CommandLine, Construction};

#[derive(Parser)]
#[command(name = "fita", version)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<CliCommand>,
    #[command(flatten)]
    pub global: Global,
}

#[derive(Args)]
pub struct Global {
    #[arg(long, global = true)]
    pub json: bool,
    #[arg(long, global = true, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[arg(long, global = true, value_name = "DIR")]
    pub pack: Option<PathBuf>,
    #[arg(long, global = true, value_name = "en|pt", value_parser = ["en", "pt"])]
    pub lang: Option<String>,
    #[arg(long, global = true, value_name = "NAME")]
    pub theme: Option<String>,
    #[arg(long, global = true)]
    pub ascii: bool,
    #[arg(long, global = true, value_name = "hopcroft|sipser")]
    pub conventions: Option<Textbook>,
    #[arg(long, global = true, value_name = "N", default_value_t = limits::WORK)]
    pub max_work: u64,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Textbook {
    Hopcroft,
    Sipser,
}

// Only the flags of the command that is given are built.
#[derive(Subcommand)]
#[command(defer = true)]
pub enum CliCommand {
    Open {
        #[arg(value_name = "ID|FILE")]
        target: PathBuf,
    },
    Run(RunArgs),
    Info {
        file: PathBuf,
        #[arg(long)]
        steps: bool,
    },
    Equiv(EquivArgs),
    Words(WordsArgs),
    Print {
        file: PathBuf,
        #[arg(long = "as", value_name = "moves|table|tuple", default_value = "moves")]
        layout: PrintAs,
    },
    Parse(ParseArgs),
    Unambiguous {
        file: PathBuf,
    },
    Ll1 {
        file: PathBuf,
        word: Option<String>,
    },
    Slr1 {
        file: PathBuf,
        word: Option<String>,
    },
    Branches {
        file: PathBuf,
        word: String,
    },
    Import {
        file: PathBuf,
    },
    Export(ExportArgs),
    Convert(ConvertArgs),
    Op(OpArgs),
    Subset {
        a: PathBuf,
        b: PathBuf,
        #[arg(long)]
        steps: bool,
    },
    Pump {
        file: PathBuf,
        word: String,
        #[arg(long)]
        steps: bool,
    },
    Prove(ProveArgs),
    Law {
        equation: String,
    },
    Encode {
        file: PathBuf,
        #[arg(long)]
        steps: bool,
    },
    Decode {
        code: String,
        #[arg(long)]
        steps: bool,
        #[arg(long, value_name = "N", default_value_t = limits::STEPS)]
        max_steps: u64,
    },
    Diagonal {
        #[arg(long, value_name = "I", default_value = "1")]
        from: String,
        #[arg(long, value_name = "N", default_value_t = 8)]
        size: usize,
    },
    Solve {
        file: PathBuf,
    },
    Measure {
        file: PathBuf,
        #[arg(long, value_name = "N", default_value_t = 14)]
        max_length: usize,
    },
    Picture {
        file: PathBuf,
        word: String,
    },
    List,
    Show(ProblemArgs),
    Solution(ProblemArgs),
    Grade(GradeArgs),
    Practice(PracticeArgs),
    Lesson(LessonArgs),
    Glossary {
        search: Vec<String>,
    },
    HandIn {
        student: String,
        #[arg(default_value = ".")]
        dir: PathBuf,
    },
    Class(ClassArgs),
    #[command(subcommand, arg_required_else_help = false)]
    Pack(PackCommand),
    Completions {
        shell: clap_complete::Shell,
    },
    Man,
}

#[derive(Subcommand)]
pub enum PackCommand {
    New { dir: PathBuf },
    Check { dir: Option<PathBuf> },
    Publish { dir: PathBuf, out: PathBuf },
    Print(PrintArgs),
    Autograder(AutograderArgs),
}

#[derive(Args)]
pub struct PrintArgs {
    pub dir: PathBuf,
    pub out: PathBuf,
    #[arg(long)]
    pub exam: bool,
    #[arg(long, value_name = "TEXT")]
    pub title: Option<String>,
    #[arg(long, value_name = "IDS", value_delimiter = ',')]
    pub exercises: Vec<String>,
    #[arg(long, value_name = "TOPIC[:LEVEL[:POINTS]]", value_delimiter = ',')]
    pub generate: Vec<String>,
    #[arg(long, value_name = "FILE")]
    pub roster: Option<PathBuf>,
    #[arg(long, value_name = "TEXT", default_value = "")]
    pub seed: String,
}

/// When a student sees the results. Each counterexample that they see is a hint.
#[derive(Clone, Copy, ValueEnum)]
pub enum Visibility {
    Visible,
    AfterDueDate,
    AfterPublished,
    Hidden,
}

#[derive(Args)]
pub struct AutograderArgs {
    pub dir: PathBuf,
    pub out: PathBuf,
    #[arg(long, value_name = "WHEN", default_value = "after-due-date")]
    pub visibility: Visibility,
    #[arg(long, value_name = "FILE")]
    pub binary: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum PrintAs {
    Moves,
    Table,
    Tuple,
}

// An exercise's id, or else a description's file with what to do with it.
#[derive(Args)]
pub struct ProblemArgs {
    #[arg(value_name = "ID|PROBLEM")]
    pub problem: PathBuf,
    #[arg(long, value_name = "TASK", value_parser = assignment_parser())]
    pub task: Option<Assignment>,
    #[arg(long, value_name = "WORD|N", requires = "task")]
    pub on: Option<String>,
    #[arg(long, value_name = "LIMITS", value_delimiter = ',')]
    pub limit: Vec<String>,
}

#[derive(Args)]
pub struct GradeArgs {
    #[command(flatten)]
    pub problem: ProblemArgs,
    #[arg(value_name = "ANSWER")]
    pub file: PathBuf,
    #[arg(long, value_name = "1..3", value_parser = clap::value_parser!(u8).range(1..=3))]
    pub hint: Option<u8>,
}

#[derive(Args)]
pub struct RunArgs {
    pub file: PathBuf,
    #[arg(allow_negative_numbers = true)]
    pub word: Vec<String>,
    #[arg(long, value_name = "LIST")]
    pub words: Option<PathBuf>,
    #[arg(long)]
    pub trace: bool,
    #[arg(long, value_name = "N")]
    pub max_steps: Option<u64>,
}

#[derive(Args)]
pub struct EquivArgs {
    pub a: PathBuf,
    pub b: PathBuf,
    #[arg(long)]
    pub steps: bool,
    #[arg(long, value_name = "N")]
    pub max_length: Option<usize>,
    #[arg(long, value_name = "N", default_value_t = limits::STEPS_AMONG_MANY)]
    pub max_steps: u64,
}

#[derive(Args)]
pub struct WordsArgs {
    pub file: PathBuf,
    #[arg(long, value_name = "N")]
    pub max_length: Option<usize>,
    #[arg(long)]
    pub count: bool,
    #[arg(long, value_name = "N", default_value_t = limits::STEPS_AMONG_MANY)]
    pub max_steps: u64,
}

#[derive(Args)]
pub struct ParseArgs {
    pub file: PathBuf,
    #[arg(allow_negative_numbers = true)]
    pub word: String,
    #[arg(long)]
    pub cyk: bool,
    #[arg(long)]
    pub rightmost: bool,
    #[arg(long)]
    pub reduction: bool,
    #[arg(long)]
    pub inference: bool,
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub trees: usize,
}

#[derive(Args)]
pub struct ConvertArgs {
    pub file: PathBuf,
    #[arg(long, value_name = "FORM", value_parser = construction_parser(CommandLine::Convert))]
    pub to: Construction,
    #[arg(long)]
    pub steps: bool,
    #[arg(long, conflicts_with = "json")]
    pub markdown: bool,
    #[arg(long)]
    pub trim: bool,
    #[arg(long, value_name = "elimination|tables", default_value = "elimination")]
    pub method: RegexMethod,
    #[arg(long, value_name = "STATES")]
    pub order: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum RegexMethod {
    Elimination,
    Tables,
}

#[derive(Args)]
pub struct OpArgs {
    #[arg(value_parser = construction_parser(CommandLine::Op))]
    pub name: Construction,
    #[arg(value_name = "FILE", required = true)]
    pub operands: Vec<PathBuf>,
    #[arg(long, value_name = "SYMBOLS")]
    pub alphabet: Option<String>,
    #[arg(long)]
    pub steps: bool,
    #[arg(long, conflicts_with = "json")]
    pub markdown: bool,
}

#[derive(Args)]
pub struct ExportArgs {
    pub file: PathBuf,
    #[arg(allow_negative_numbers = true)]
    pub word: Option<String>,
    #[arg(long, value_name = "FORMAT")]
    pub to: ExportFormat,
    #[arg(long, value_name = "N", default_value_t = 80)]
    pub width: u16,
    #[arg(long, value_name = "STATE")]
    pub around: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ExportFormat {
    Text,
    Dot,
    Svg,
    Tikz,
    Jff,
    Markdown,
}

#[derive(Args)]
pub struct LessonArgs {
    pub id: Option<String>,
    #[arg(long, requires = "id")]
    pub steps: bool,
    #[arg(
        long,
        value_name = "N,N",
        value_delimiter = ',',
        requires = "id",
        conflicts_with = "steps"
    )]
    pub answer: Vec<usize>,
}

#[derive(Args)]
pub struct PracticeArgs {
    pub topic: Option<String>,
    #[arg(long, value_name = "1..3", value_parser = clap::value_parser!(u8).range(1..=3), requires = "topic")]
    pub level: Option<u8>,
    #[arg(long, value_name = "N", requires = "topic")]
    pub seed: Option<u32>,
    #[arg(long, conflicts_with = "topic")]
    pub list: bool,
}

#[derive(Args)]
pub struct ClassArgs {
    pub dir: PathBuf,
    #[arg(long, value_name = "OUT")]
    pub csv: Option<PathBuf>,
    #[arg(long, value_name = "FILE")]
    pub marks: Vec<PathBuf>,
    #[arg(long, value_name = "HEADING", requires = "marks")]
    pub column: Option<String>,
    #[arg(long, value_name = "comma|semicolon")]
    pub separator: Option<Separator>,
    #[arg(long, value_name = "DIR")]
    pub feedback: Option<PathBuf>,
    #[arg(long, value_name = "FILE")]
    pub roster: Option<PathBuf>,
    #[arg(long, value_name = "FILE")]
    pub overrides: Option<PathBuf>,
    #[arg(long)]
    pub no_hold: bool,
    #[arg(long, conflicts_with_all = ["csv", "marks", "feedback"])]
    pub files: bool,
    #[arg(long, value_name = "WHEN", conflicts_with_all = ["csv", "marks", "feedback", "files", "roster", "overrides", "exercises"])]
    pub gradescope: Option<Visibility>,
    #[arg(long, value_name = "IDS", value_delimiter = ',')]
    pub exercises: Vec<String>,
    #[arg(long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
}

/// The Portuguese names of the kinds and forms that `convert` makes.
const PORTUGUESE_NAMES: &[(&str, &str)] = &[
    ("dfa", "afd"),
    ("min-dfa", "afd-mínimo afd-minimo"),
    ("nfa", "afn"),
    ("regex", "er"),
    ("grammar", "gramática gramatica glc"),
    ("cnf", "fnc"),
    ("gnf", "fng"),
    ("pda", "ap"),
    ("tm", "mt"),
    ("final-state", "estado-final"),
    ("empty-stack", "pilha-vazia"),
];

/// Takes the names that the catalogue gives to one command's constructions.
fn construction_parser(
    command_line: fn(&'static str) -> CommandLine,
) -> impl TypedValueParser<Value = Construction> {
    let mut named = IndexMap::new();
    for &construction in Construction::ALL {
        let own = construction.row().command_line;
        if own == command_line(own.name()) {
            named.entry(own.name()).or_insert(construction);
        }
    }
    let mut values = Vec::new();
    for (name, construction) in named.clone() {
        let rows = PORTUGUESE_NAMES.iter().filter(|row| row.0 == name);
        let aliases: Vec<&str> = rows.flat_map(|row| row.1.split(' ')).collect();
        named.extend(aliases.iter().map(|&alias| (alias, construction)));
        values.push(PossibleValue::new(name).aliases(aliases));
    }
    PossibleValuesParser::new(values).map(move |name| named[name.as_str()])
}

fn assignment_parser() -> impl TypedValueParser<Value = Assignment> {
    PossibleValuesParser::new(Assignment::all().map(Assignment::code))
        .try_map(|code| Assignment::of_code(&code).ok_or(std::fmt::Error))
}

#[derive(Args)]
pub struct ProveArgs {
    pub file: PathBuf,
    pub machine: Option<PathBuf>,
    #[arg(long, value_name = "markdown|latex")]
    pub page: Option<ProofPageFormat>,
    #[arg(long)]
    pub hint: bool,
    #[arg(long)]
    pub thorough: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ProofPageFormat {
    Markdown,
    Latex,
}
