//! The one catalogue of constructions. The menu, `fita convert --to` and `fita op` are made from
//! its rows, and a test holds the tables of `docs/constructions.md` to them.

use std::path::Path;

use super::branches::trees;
use super::cardinality::cardinality;
use super::classification::{ambiguity, classify};
use super::coding::encode;
use super::cyk::cyk;
use super::equality_proof::equivalence;
use super::first_follow::first_and_follow;
use super::inclusion::{inclusion, inclusion_by_arithmetic};
use super::ll1::{ll1_parse, ll1_table};
use super::measure::measure;
use super::nerode::nerode;
use super::operands::{as_grammar, is_context_free, is_regular};
use super::operations::{
    combine, complement, concat, homomorphism, inverse_homomorphism, reverse, star, substitute,
};
use super::parse_trees::inference;
use super::post::solve_post;
use super::pumping::pump;
use super::recorder::{Detail, Finding, Refusal, StepRecorder, Worked, built, record};
use super::regular_closure::Combination;
use super::remove_epsilon::no_epsilon;
use super::sets::{joined, stand_in, widened};
use super::simulations::{on_one_tape, to_one_way, to_tm, to_two_stacks};
use super::slr1::{slr1_parse, slr1_table};
use super::space_time::space_time;
use super::table_filling::to_minimal_dfa;
use super::to_dfa::to_dfa;
use super::to_grammar::{to_grammar, to_linear_grammar, transformed};
use super::to_nfa::to_nfa;
use super::to_pda::{to_pda_accepting_by, to_pda_with_run};
use super::to_regex::{eliminate_states, to_regex_by_tables};
use super::transducers::to_transducer;
use super::transformations::Transformation;
use crate::engine::description::kind::Memory;
use crate::engine::grammar::Side;
use crate::engine::language::Language;
use crate::engine::language::syntax::Set;
use crate::engine::pushdown::PdaAcceptance;
use crate::engine::transducer::TransducerKind;
use crate::engine::{Alphabet, Budget, Description, Kind};
use crate::explain::sipser;
use crate::formats::mapping::Mapping;
use crate::formats::notation::{read_alphabet, read_states};
use crate::formats::output_style::Conventions;
use crate::i18n::{Message, msg};

/// A plot of costs up to this length fits the smallest screen.
const MEASURED_LENGTH: usize = 14;

pub struct CatalogueRow {
    /// Its line in the menu. The message's id also names it in the user's file of keys.
    pub title: Option<fn() -> Message>,
    pub command_line: CommandLine,
    /// Whether the menu offers it. The function itself refuses what it cannot work on.
    pub applies_to: fn(&Description) -> bool,
    pub function: Function,
}

/// How the command line asks for a construction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CommandLine {
    /// `fita convert --to NAME`. Of rows that share a name, the first is meant.
    Convert(&'static str),
    /// `fita op NAME`.
    Op(&'static str),
    /// A command with flags of its own.
    Own(&'static str),
}

impl CommandLine {
    pub fn name(self) -> &'static str {
        match self {
            Self::Convert(name) | Self::Op(name) | Self::Own(name) => name,
        }
    }
}

type FindingOrRefusal = Result<Finding, Refusal>;
type With<A> = fn(&mut StepRecorder, &Description, &A) -> FindingOrRefusal;

/// A construction's function, by the argument that it takes besides its subject.
#[derive(Clone, Copy)]
pub enum Function {
    Plain(fn(&mut StepRecorder, &Description) -> FindingOrRefusal),
    /// The screen gives it the word on the tape.
    WithWord(With<str>),
    /// The screen asks for the word with this question.
    WithAskedWord(fn() -> Message, With<str>),
    WithStates(With<[String]>),
    WithLanguage(With<Description>),
    WithSymbols(With<Alphabet>),
    WithMapping(With<Mapping>),
    WithLength(fn(&mut StepRecorder, &Description, usize) -> FindingOrRefusal),
}

/// The value of a [`Function`]'s argument.
pub enum Argument {
    None,
    /// As it was typed.
    Word(String),
    States(Vec<String>),
    Language(Box<Description>),
    Symbols(Alphabet),
    Mapping(Mapping),
    Length(usize),
}

macro_rules! catalogue {
    ($($id:ident, $title:expr, $command_line:expr, $applies_to:expr, $function:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Construction { $($id),* }

        impl Construction {
            /// In the order of the menu.
            pub const ALL: &[Self] = &[$(Self::$id),*];

            pub fn row(self) -> CatalogueRow {
                use CommandLine::*;
                use Function::*;
                match self {
                    $(Self::$id => CatalogueRow {
                        title: $title,
                        command_line: $command_line,
                        applies_to: $applies_to,
                        function: $function,
                    }),*
                }
            }
        }
    };
}

// A row is: id, title, command line, what it applies to, function.
catalogue! {
    Trees, Some(|| msg!("command-trees")), Own("branches"), has_trees,
        WithWord(trees);
    Ambiguity, Some(|| msg!("command-ambiguity")), Own("unambiguous"), is_grammar,
        Plain(|recorder, subject| ambiguity(recorder, as_grammar(subject)?));
    Forms, Some(|| msg!("command-forms")), Own("info"), is_grammar,
        Plain(|recorder, subject| classify(recorder, as_grammar(subject)?));
    Dfa, Some(|| msg!("command-work-dfa")), Convert("dfa"), may_be_regular,
        Plain(|recorder, subject| built(Description::Finite, to_dfa(recorder, subject)));
    MinimalDfa, Some(|| msg!("command-work-minimal")), Convert("min-dfa"), may_be_regular,
        Plain(|recorder, subject| built(Description::Finite, to_minimal_dfa(recorder, subject)));
    Nfa, Some(|| msg!("command-work-nfa")), Convert("nfa"), may_be_regular,
        Plain(|recorder, subject| built(Description::Finite, to_nfa(recorder, subject)));
    NoEpsilon, Some(|| msg!("command-work-no-epsilon")), Convert("no-epsilon"), has_regular_kind,
        Plain(no_epsilon);
    StateElimination, Some(|| msg!("command-work-eliminate")), Convert("regex"), may_be_regular,
        WithStates(|recorder, subject, first| built(Description::Regex, eliminate_states(recorder, subject, first)));
    PathTables, Some(|| msg!("command-work-tables")), Convert("regex"), may_be_regular,
        Plain(|recorder, subject| built(Description::Regex, to_regex_by_tables(recorder, subject)));
    RightLinear, Some(|| msg!("command-work-right-linear")), Convert("right-linear"), may_be_regular,
        Plain(|recorder, subject| built(Description::Grammar, to_linear_grammar(recorder, subject, Side::Right)));
    LeftLinear, Some(|| msg!("command-work-left-linear")), Convert("left-linear"), may_be_regular,
        Plain(|recorder, subject| built(Description::Grammar, to_linear_grammar(recorder, subject, Side::Left)));
    FirstAndFollow, Some(|| msg!("command-work-lookahead")), Own("info"), is_grammar,
        Plain(|recorder, subject| first_and_follow(recorder, as_grammar(subject)?));
    Ll1Table, Some(|| msg!("command-work-ll1")), Own("ll1"), is_grammar,
        Plain(ll1_table);
    Ll1Parse, Some(|| msg!("command-work-ll1-parse")), Own("ll1"), is_grammar,
        WithAskedWord(|| msg!("ask-word"), ll1_parse);
    Slr1Table, Some(|| msg!("command-work-slr1")), Own("slr1"), is_grammar,
        Plain(slr1_table);
    Slr1Parse, Some(|| msg!("command-work-slr1-parse")), Own("slr1"), is_grammar,
        WithAskedWord(|| msg!("ask-word"), slr1_parse);
    Inference, Some(|| msg!("command-work-inference")), Own("parse"), is_grammar,
        WithAskedWord(|| msg!("ask-word"), |recorder, subject, word| inference(recorder, as_grammar(subject)?, word));
    Cyk, Some(|| msg!("command-work-cyk")), Own("parse"), is_grammar,
        WithAskedWord(|| msg!("ask-word"), cyk);
    FreshStart, Some(|| msg!("command-work-fresh-start")), Convert("fresh-start"), is_grammar,
        Plain(|recorder, subject| transformed(recorder, subject, Transformation::FreshStart));
    NoEpsilonRules, Some(|| msg!("command-work-epsilon-rules")), Convert("no-epsilon"), is_grammar,
        Plain(|recorder, subject| transformed(recorder, subject, Transformation::NoEpsilon));
    NoUnitRules, Some(|| msg!("command-work-unit-rules")), Convert("no-unit"), is_grammar,
        Plain(|recorder, subject| transformed(recorder, subject, Transformation::NoUnit));
    NoUseless, Some(|| msg!("command-work-useless")), Convert("no-useless"), is_grammar,
        Plain(|recorder, subject| transformed(recorder, subject, Transformation::NoUseless));
    NoCycles, Some(|| msg!("command-work-cycles")), Convert("no-cycles"), is_grammar,
        Plain(|recorder, subject| transformed(recorder, subject, Transformation::NoCycles));
    Proper, Some(|| msg!("command-work-proper")), Convert("proper"), is_grammar,
        Plain(|recorder, subject| transformed(recorder, subject, Transformation::Proper));
    LeftFactored, Some(|| msg!("command-work-factoring")), Convert("left-factored"), is_grammar,
        Plain(|recorder, subject| transformed(recorder, subject, Transformation::LeftFactored));
    NoLeftRecursion, Some(|| msg!("command-work-left-recursion")), Convert("no-left-recursion"), is_grammar,
        Plain(|recorder, subject| transformed(recorder, subject, Transformation::NoRecursion(Side::Left)));
    NoRightRecursion, Some(|| msg!("command-work-right-recursion")), Convert("no-right-recursion"), is_grammar,
        Plain(|recorder, subject| transformed(recorder, subject, Transformation::NoRecursion(Side::Right)));
    Cnf, Some(|| msg!("command-work-cnf")), Convert("cnf"), is_grammar,
        Plain(|recorder, subject| transformed(recorder, subject, Transformation::Cnf));
    Gnf, Some(|| msg!("command-work-gnf")), Convert("gnf"), is_grammar,
        Plain(|recorder, subject| transformed(recorder, subject, Transformation::Gnf));
    Pda, Some(|| msg!("command-work-pda")), Convert("pda"), |subject| may_be_regular(subject) || is_grammar(subject),
        WithWord(|recorder, subject, word| built(Description::Pushdown, to_pda_with_run(recorder, subject, word)));
    Grammar, Some(|| msg!("command-work-triples")), Convert("grammar"), is_pda,
        Plain(to_grammar);
    GrammarOfSet, Some(|| msg!("command-work-set-grammar")), Convert("grammar"), is_set,
        Plain(to_grammar);
    BothAcceptances, None, Own("solution"), is_pda,
        Plain(|recorder, subject| built(Description::Pushdown, to_pda_accepting_by(recorder, subject, PdaAcceptance::Both)));
    FinalState, Some(|| msg!("command-work-final-state")), Convert("final-state"), is_pda,
        Plain(|recorder, subject| built(Description::Pushdown, to_pda_accepting_by(recorder, subject, PdaAcceptance::FinalState)));
    EmptyStack, Some(|| msg!("command-work-empty-stack")), Convert("empty-stack"), is_pda,
        Plain(|recorder, subject| built(Description::Pushdown, to_pda_accepting_by(recorder, subject, PdaAcceptance::EmptyStack)));
    Tm, Some(|| msg!("command-work-tm")), Convert("tm"), |subject| may_be_context_free(subject) || has_several_stacks(subject),
        Plain(|recorder, subject| built(Description::Turing, to_tm(recorder, subject)));
    OneTape, Some(|| msg!("command-work-one-tape")), Convert("one-tape"), has_several_tapes,
        Plain(on_one_tape);
    OneWay, Some(|| msg!("command-work-one-way")), Convert("one-way"), is_tm,
        Plain(|recorder, subject| built(Description::Turing, to_one_way(recorder, subject)));
    TwoStacks, Some(|| msg!("command-work-two-stacks")), Convert("two-stacks"), is_tm,
        Plain(|recorder, subject| built(Description::MultiStack, to_two_stacks(recorder, subject)));
    Encode, Some(|| msg!("command-work-code")), Own("encode"), is_tm,
        Plain(encode);
    SolvePost, Some(|| msg!("command-work-solution")), Own("solve"), |subject| subject.kind() == Kind::Pcp,
        Plain(solve_post);
    SpaceTime, Some(|| msg!("command-work-space-time")), Own("picture"), has_tape,
        WithWord(space_time);
    Costs, Some(|| msg!("command-work-costs")), Own("measure"), has_tape,
        WithLength(measure);
    Union, Some(|| msg!("command-work-union")), Op("union"), may_be_context_free,
        WithLanguage(|recorder, left, right| combine(recorder, Combination::Union, left, right));
    Intersection, Some(|| msg!("command-work-intersection")), Op("intersection"), may_be_context_free,
        WithLanguage(|recorder, left, right| combine(recorder, Combination::Intersection, left, right));
    Difference, Some(|| msg!("command-work-difference")), Op("difference"), may_be_context_free,
        WithLanguage(|recorder, left, right| combine(recorder, Combination::Difference, left, right));
    Complement, Some(|| msg!("command-work-complement")), Op("complement"), may_be_context_free,
        WithSymbols(complement);
    Concat, Some(|| msg!("command-work-concat")), Op("concat"), may_be_context_free,
        WithLanguage(concat);
    Star, Some(|| msg!("command-work-star")), Op("star"), may_be_context_free,
        Plain(star);
    Reverse, Some(|| msg!("command-work-reverse")), Op("reverse"), may_be_context_free,
        Plain(reverse);
    // In the menu, substitution serves for this as well.
    Homomorphism, None, Op("map"), may_be_context_free,
        WithMapping(homomorphism);
    Substitution, Some(|| msg!("command-work-substitute")), Op("substitute"), may_be_context_free,
        WithMapping(substitute);
    InverseHomomorphism, Some(|| msg!("command-work-unmap")), Op("unmap"), may_be_context_free,
        WithMapping(inverse_homomorphism);
    Equivalence, Some(|| msg!("command-work-equivalence")), Own("equiv"), may_be_context_free,
        WithLanguage(equivalence);
    Inclusion, Some(|| msg!("command-work-inclusion")), Own("subset"), may_be_context_free,
        WithLanguage(inclusion);
    Cardinality, Some(|| msg!("command-work-census")), Own("info"), may_be_context_free,
        Plain(cardinality);
    Nerode, Some(|| msg!("command-work-nerode")), Op("classes"), may_be_regular,
        Plain(nerode);
    Pump, Some(|| msg!("command-work-pump")), Own("pump"), may_be_context_free,
        WithAskedWord(|| msg!("ask-long-word"), pump);
    Moore, Some(|| msg!("command-work-moore")), Convert("moore"), |subject| subject.kind() == Kind::Mealy,
        Plain(|recorder, subject| built(Description::Transducer, to_transducer(recorder, subject, TransducerKind::Moore)));
    Mealy, Some(|| msg!("command-work-mealy")), Convert("mealy"), |subject| subject.kind() == Kind::Moore,
        Plain(|recorder, subject| built(Description::Transducer, to_transducer(recorder, subject, TransducerKind::Mealy)));
}

fn is_set(subject: &Description) -> bool {
    subject.kind() == Kind::Language
}

/// Only work shows whether a set is regular in form, so the menu offers what might apply.
fn may_be_regular(subject: &Description) -> bool {
    is_regular(subject) || is_set(subject)
}

fn may_be_context_free(subject: &Description) -> bool {
    is_context_free(subject) || is_set(subject)
}

fn has_regular_kind(subject: &Description) -> bool {
    subject.kind().is_regular()
}

fn is_grammar(subject: &Description) -> bool {
    subject.kind() == Kind::Grammar
}

fn is_pda(subject: &Description) -> bool {
    subject.kind() == Kind::Pda
}

fn is_tm(subject: &Description) -> bool {
    subject.kind() == Kind::Tm
}

fn has_tape(subject: &Description) -> bool {
    subject.kind().has_tape()
}

fn has_several_tapes(subject: &Description) -> bool {
    matches!(subject, Description::Turing(tm) if tm.tapes > 1)
}

fn has_several_stacks(subject: &Description) -> bool {
    subject.kind().capabilities().memory == Memory::SeveralStacks
}

/// Whether a word has parse trees, or a tree of branches.
fn has_trees(subject: &Description) -> bool {
    match subject.kind().capabilities().memory {
        Memory::OneStack | Memory::SeveralStacks | Memory::Tape => true,
        Memory::NoMachine | Memory::Finite => is_grammar(subject),
    }
}

impl Construction {
    /// What a reader of this textbook should know about the result.
    pub fn textbook_remark(self, worked: &Worked, conventions: Conventions) -> Option<Message> {
        match (self, &worked.finding) {
            (Self::Cnf, Finding::Built(grammar)) => sipser::on_chomsky_form(grammar, conventions),
            _ => None,
        }
    }

    pub fn applies_to(self, subject: &Description) -> bool {
        (self.row().applies_to)(subject)
    }

    /// What the screen must ask first.
    pub fn question(self) -> Option<Message> {
        match self.row().function {
            Function::Plain(_) | Function::WithWord(_) | Function::WithLength(_) => None,
            Function::WithAskedWord(question, _) => Some(question()),
            Function::WithStates(_) => Some(msg!("ask-order")),
            Function::WithLanguage(_) => Some(msg!("ask-operand")),
            Function::WithSymbols(_) => Some(msg!("ask-alphabet")),
            Function::WithMapping(_) => Some(msg!("ask-mapping")),
        }
    }

    pub fn takes_word(self) -> bool {
        matches!(
            self.row().function,
            Function::WithWord(_) | Function::WithAskedWord(..)
        )
    }

    /// Reads the argument from a line of text. `load` reads the file that such a line names.
    pub fn read_argument(
        self,
        text: &str,
        load: impl FnOnce(&str) -> Result<Description, Message>,
    ) -> Result<Argument, Message> {
        Ok(match self.row().function {
            Function::Plain(_) => Argument::None,
            Function::WithWord(_) | Function::WithAskedWord(..) => Argument::Word(text.to_owned()),
            Function::WithStates(_) => {
                Argument::States(read_states(text).map_err(|error| error.message)?)
            }
            Function::WithLanguage(_) => Argument::Language(Box::new(load(text)?)),
            Function::WithSymbols(_) => {
                Argument::Symbols(read_alphabet(text).map_err(|error| error.message)?)
            }
            Function::WithMapping(_) => Argument::Mapping(Mapping::read_in(Path::new(""), text)?),
            Function::WithLength(_) => Argument::Length(MEASURED_LENGTH),
        })
    }

    /// With [`Argument::None`], a word is empty and so is a list of states or of symbols.
    pub fn run(
        self,
        subject: &Description,
        argument: &Argument,
        detail: Detail,
        budget: &mut Budget,
    ) -> Result<Worked, Refusal> {
        record(detail, budget, |recorder| {
            let other = match argument {
                Argument::Language(other) => Some(&**other),
                _ => None,
            };
            if is_set(subject) || other.is_some_and(is_set) {
                return self.apply_to_sets(recorder, subject, other, argument);
            }
            self.apply(recorder, subject, argument)
        })
    }

    fn apply_to_sets(
        self,
        recorder: &mut StepRecorder,
        subject: &Description,
        other: Option<&Description>,
        argument: &Argument,
    ) -> FindingOrRefusal {
        if let (Self::Inclusion, Some(outer)) = (self, other)
            && let Some(finding) = inclusion_by_arithmetic(recorder, subject, outer)?
        {
            return Ok(finding);
        }
        let mut by_stand_ins = || {
            let subject = stand_in(recorder, subject)?;
            let Some(other) = other else {
                return self.apply(recorder, &subject, argument);
            };
            let other = stand_in(recorder, other)?.into_owned();
            self.apply(recorder, &subject, &Argument::Language(Box::new(other)))
        };
        match by_stand_ins() {
            Err(Refusal::Unfit(cause)) => match self.as_set(subject, argument) {
                Some(set) => Ok(Finding::Built(Description::Language(set))),
                None => Err(Refusal::Unfit(cause)),
            },
            found => found,
        }
    }

    /// The result of an operation on sets, in set notation.
    fn as_set(self, subject: &Description, argument: &Argument) -> Option<Language> {
        let none = &Alphabet::default();
        match (self, argument) {
            (Self::Union, Argument::Language(other)) => joined(Set::Union, subject, other),
            (Self::Intersection, Argument::Language(other)) => {
                joined(Set::Intersection, subject, other)
            }
            (Self::Difference, Argument::Language(other)) => {
                joined(Set::Difference, subject, other)
            }
            (Self::Concat, Argument::Language(other)) => joined(Set::Concatenation, subject, other),
            (Self::Complement, Argument::Symbols(more)) => {
                Some(widened(subject, more)?.complemented())
            }
            (Self::Complement, _) => Some(widened(subject, none)?.complemented()),
            (Self::Star, _) => Some(widened(subject, none)?.under(Set::Star)),
            (Self::Reverse, _) => Some(widened(subject, none)?.under(Set::Reversal)),
            _ => None,
        }
    }

    fn apply(
        self,
        recorder: &mut StepRecorder,
        subject: &Description,
        argument: &Argument,
    ) -> FindingOrRefusal {
        use Function::*;
        match (self.row().function, argument) {
            (Plain(function), Argument::None) => function(recorder, subject),
            (WithWord(function) | WithAskedWord(_, function), Argument::Word(word)) => {
                function(recorder, subject, word)
            }
            (WithWord(function), Argument::None) => function(recorder, subject, ""),
            (WithStates(function), Argument::States(states)) => function(recorder, subject, states),
            (WithStates(function), Argument::None) => function(recorder, subject, &[]),
            (WithLanguage(function), Argument::Language(other)) => {
                function(recorder, subject, other)
            }
            (WithSymbols(function), Argument::Symbols(symbols)) => {
                function(recorder, subject, symbols)
            }
            (WithSymbols(function), Argument::None) => {
                function(recorder, subject, &Alphabet::default())
            }
            (WithMapping(function), Argument::Mapping(mapping)) => {
                function(recorder, subject, mapping)
            }
            (WithLength(function), Argument::Length(length)) => {
                function(recorder, subject, *length)
            }
            _ => Err(Refusal::Unfit(msg!("work-wrong-argument"))),
        }
    }
}
