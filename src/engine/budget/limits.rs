//! Every limit on input and work. `docs/limits.md` lists them for users.

/// Bytes in a file, or on standard input.
pub const FILE_BYTES: usize = 32 << 20;
/// Bytes and moves in a `dfa` or an `nfa` that has one move to a line, which is read with little
/// memory. The limits on lines, characters, states and symbols do not bind it.
pub const PLAIN_BYTES: usize = 128 << 20;
pub const PLAIN_MOVES: usize = 6_000_000;
/// Megabytes in a file that a student hands in. It is far more than an answer needs, and little
/// enough for each core to read one at once.
pub const HAND_IN_MEGABYTES: u64 = 1;
/// Lines of prose above a description: a title, a name and a date, with some to spare.
pub const TITLE_LINES: usize = 6;
/// Bytes in a text that is not in the plain notation, such as a formal definition in LaTeX.
pub const WRITTEN_BYTES: usize = 256 << 10;
/// Bytes in a text that is looked over for second readings. Nobody types a longer one.
pub const DOUBTED_BYTES: usize = 16 << 10;
/// Lines in a description, and characters in one of them.
pub const LINES: usize = 2_000_000;
pub const LINE_CHARACTERS: usize = 4_000_000;
/// Characters in a description, without its spaces and comments. An arrow or a quotation is one.
pub const CHARACTERS: usize = 20_000_000;

/// States of a machine.
pub const STATES: usize = 1_200_000;
/// Moves or rules in a file, once `0..9`, `a|b` and `any` are written out.
pub const MOVES: usize = 1_200_000;
/// Symbols in all the moves or rules of a file, or symbols and operators in an expression, once
/// they are written out.
pub const SYMBOLS: usize = 4_000_000;
/// Symbols in one range such as `a..z` or `[a-z]`.
pub const RANGE_SYMBOLS: usize = 4096;
/// The `n` of `^n` and `{n}` in a regular expression.
pub const REPEATS: u32 = 1_000_000;
/// Tapes, stacks or counters of one machine.
pub const TAPES: usize = 16;
/// What one move adds to a counter or takes from it.
pub const COUNTER_CHANGE: usize = 1000;
/// Work for writing out subroutines, each call of which is a copy. It pays for about 200,000 moves.
pub const CALLS_WORK: u64 = 50_000_000;

/// Levels of XML. JFLAP nests one for each block inside a block.
pub const XML_DEPTH: usize = 200;
pub const XML_ELEMENTS: usize = 2_000_000;
/// Work for writing out JFLAP's ranges, wildcards and variables. It pays for about 700,000 moves.
pub const IMPORT_WORK: u64 = 64_000_000;

/// Levels of YAML, or of subgraphs in DOT.
pub const FOREIGN_DEPTH: usize = 64;
/// Tokens of YAML or DOT, with the edges and text that they stand for.
pub const FOREIGN_PIECES: usize = 10_000_000;
/// An edge of DOT counts as this many more, and a label as one for each of this many bytes.
pub const FOREIGN_EDGE_PIECES: usize = 8;
pub const FOREIGN_PIECE_BYTES: usize = 8;

/// Symbols in a word, once its powers are written out.
pub const WORD_SYMBOLS: usize = 1_000_000;

/// Steps of a Turing machine on one word, unless the user asks for more.
pub const STEPS: u64 = 100_000_000;
/// Steps of a Turing machine on each of the many words of a comparison or a list.
pub const STEPS_AMONG_MANY: u64 = 10_000_000;

/// Units of work for one question, unless the user asks for more. It bounds memory too.
pub const WORK: u64 = 250_000_000;

/// Steps in a trace of one branch.
pub const TRACE_STEPS: usize = 1_000_000;
/// Steps in a trace on the command line, unless the user asks for more.
pub const PRINTED_STEPS: usize = 10_000;
/// Steps of a run in Markdown, or of the derivation that `parse` prints. The text grows with the
/// square of this number.
pub const REPORTED_STEPS: usize = 1000;

/// Units of work for a trace that shows all live branches.
pub const BRANCH_WORK: u64 = 1_000_000;

/// Words in the tutor's list.
pub const LISTED_WORDS: usize = 200;

/// Characters in a language in set notation.
pub const SET_CHARACTERS: usize = 20_000;
/// Levels of brackets, operations and named sets in it.
pub const SET_DEPTH: usize = 40;
/// Sets in it, once the named ones are written out; and variables, powers, operators and conditions in one set.
pub const SET_PARTS: usize = 400;
/// Factors in one pattern, such as the five of `a^n b w w^R`, where a power counts with its base.
pub const SET_FACTORS: usize = 100;

/// Characters in a reduction, words and signs in its map, and levels of brackets or of `if`.
pub const REDUCTION_CHARACTERS: usize = 20_000;
pub const REDUCTION_TOKENS: usize = 1500;
pub const REDUCTION_DEPTH: usize = 20;
/// Members of one set that a map makes.
pub const MAP_MEMBERS: usize = 50_000;
/// Vertices, variables or elements in the image of an instance.
pub const IMAGE_POINTS: usize = 500;
/// Different conditions on x in the program of M′.
pub const PROGRAM_SETS: usize = 4;
