//! The costs of comparing languages, listing their words and pumping them.

/// Making a word and starting a machine on it, when words are listed by trying each.
pub const TRIED_WORD: usize = 32;
/// Adding one count of paths to another, besides their digits.
pub const COUNT_ADDITION: usize = 8;

/// The steps of a Turing machine that cost one unit in a comparison, since its table is dense.
pub const STEPS_PER_UNIT: u64 = 8;

/// A proof about two context-free languages that takes more than this is given up for testing.
pub const PROOF_WORK: u64 = 30_000_000;

/// Listing both languages of a differential test, which stops at the length that this pays for.
pub const LISTING_WORK: u64 = 6_000_000;
/// Making a DFA for the inputs of a function. With more, the DFA is not worth its cost.
pub const DETERMINISING_WORK: u64 = 500_000;
/// Making and keeping one short word of a test, besides its symbols.
pub const SHORT_WORD: usize = 12;
/// Drawing one word from a language. A word that takes more is left out.
pub const DRAWING_WORK: u64 = 4_000_000;
/// All the rounds of long words after the first, so that a slow answer is tried on fewer.
pub const LATER_ROUNDS_WORK: u64 = 100_000_000;
/// Parsing long words leaves one in so many parts of the work that it finds, for what comes after.
pub const KEPT_FROM_PARSING: u64 = 3;
/// Each of the two ways of shortening a counterexample, which is already good enough to show.
pub const SHRINKING_WORK: u64 = 20_000_000;

/// The whole search for words that use each move of a Turing machine, which may never find them.
pub const GUIDED_SEARCH_WORK: u64 = 60_000_000;
/// Remembering that the search tried a word, besides its symbols.
pub const GUIDED_WORD: usize = 8;
/// The symbols of that word that one unit hashes and copies.
pub const GUIDED_SYMBOLS_PER_UNIT: usize = 4;
/// The steps that cost one unit in that search. They are dearer because each move is reported.
pub const GUIDED_STEPS_PER_UNIT: usize = 4;
