//! The costs of checking the tasks that are answered on a sheet.

use crate::engine::budget::limits;

/// Making a word to test, besides its symbols: it takes an allocation.
pub const CANDIDATE_WORD: usize = 8;

/// Renumbering and sorting one move of a Turing machine's code.
pub const RENUMBERED_MOVE: usize = 16;

/// Working out the successors of one configuration of a trace, and spelling them.
pub const TRACE_STEP: usize = 1000;

/// The search for a model answer, which may fail without using up the grader's budget.
pub const MODEL_ANSWER_SEARCH: u64 = limits::WORK / 10;

/// Finding and writing out the model that a wrong derivation is scored against. Without one it scores 0.
pub const MODEL_FOR_CREDIT: u64 = 2 * MODEL_ANSWER_SEARCH;

/// Reading one byte of a trace, which may be cut into a state and symbols in many ways.
pub const TRACE_BYTE: usize = 32;

/// One node of the search for a word that does not pump, besides its sets: two allocations and a hash.
pub const PUMPING_SEARCH_NODE: usize = 32;

/// One state in a set of such a node, which is kept in a tree.
pub const PUMPED_STATE: usize = 16;

/// Playing a winning word again with larger constants. It only adds a remark, so it must be quick.
pub const LARGER_CONSTANTS_SEARCH: u64 = limits::WORK / 50;

/// Each search for the first words of a student's own language. It runs after every key, so it must be quick.
pub const EXAMPLE_WORDS_SEARCH: u64 = limits::WORK / 100;
/// This many symbols are copied or compared for one unit.
pub const SYMBOLS_PER_UNIT: usize = 4;

/// Spelling one move or rule by its names, and looking it up among those of another machine or grammar.
pub const COMPARED_MOVE: usize = 64;

/// Testing that one language is inside another, where that cannot be decided.
pub const CONTAINMENT_TEST: u64 = limits::WORK / 20;

/// The steps that a machine gets on each word that is tried for a model answer.
pub const CANDIDATE_STEPS: u64 = 10_000;
