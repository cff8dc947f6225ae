//! The costs of the algorithms on finite automata and transducers.

/// Storing a named state of an automaton, besides the bytes of its name.
pub const NAMED_STATE: usize = 40;
/// The bytes of a name that cost one unit, since they are both hashed and stored.
pub const NAME_BYTES_PER_UNIT: usize = 2;
/// Storing a move of an automaton, with its link in its state's list.
pub const MOVE: usize = 8;

/// Numbering a new state of a DFA's table, with its entry in the hash index.
pub const DFA_STATE: usize = 16;
/// Looking up and storing one entry of a DFA's table.
pub const DFA_ENTRY: usize = 4;

/// Testing and setting the mark of a state that an ε-closure meets.
pub const CLOSURE_VISIT: usize = 2;
/// Keeping one more set of states, besides its members.
pub const STORED_SET: usize = 12;
/// Remembering how the search for an accepting branch reached a configuration.
pub const BRANCH_ARC: usize = 24;

/// Sorting a move by its symbol, and hashing it, to find the symbols that act alike.
pub const CLASSED_ARC: usize = 3;

/// Storing a move of an NFA whose sets are bits.
pub const BIT_ARC: usize = 4;
/// Storing 64 bits of an ε-closure.
pub const CLOSURE_BLOCK: usize = 2;
/// Storing 64 bits of a subset in a list that keeps room to grow.
pub const SUBSET_BLOCK: usize = 4;
/// The blocks of 64 bits that a union goes through for one unit.
pub const UNION_BLOCKS_PER_UNIT: usize = 2;

/// What Hopcroft–Karp gets before bisimulation up to congruence has its turn: this much, and more
/// for each move and each entry of the automata's tables.
pub const HOPCROFT_KARP_FIRST_TURN: u64 = 400_000;
pub const HOPCROFT_KARP_TURN_PER_ENTRY: u64 = 128;
/// That first turn also gets no more than one of this many shares of the budget.
pub const HOPCROFT_KARP_FIRST_SHARES: u64 = 8;
/// Bisimulation up to congruence gets one of this many shares, to leave most for the last turn.
pub const CONGRUENCE_SHARES: u64 = 4;
/// Queueing a pair of subsets, with the way in which it was reached.
pub const QUEUED_PAIR: usize = 12;
/// Allocating a pair of bit sets in the relation and in the set of pairs seen.
pub const CONGRUENCE_PAIR: usize = 32;
/// Storing 64 bits of both sides of that pair, in both places.
pub const CONGRUENCE_PAIR_BLOCK: usize = 8;
/// Starting the two inclusion tests of a pair, besides one unit for each block.
pub const CONGRUENCE_RULE: usize = 2;

/// A state's signatures and its place in the partition, during minimisation.
pub const MINIMISED_STATE: usize = 16;
/// The symbols that a round of signatures hashes for one unit, since it reads memory in order.
pub const SIGNATURE_SYMBOLS_PER_UNIT: usize = 2;
/// Counting, placing and storing one move of the inverse transition table.
pub const INVERSE_ENTRY: usize = 4;
/// One cell of the table of distinguishable pairs, with its share of the marks.
pub const TABLE_CELL: usize = 12;

/// The bits of a count of words that one unit adds or stores.
pub const COUNT_BITS_PER_UNIT: usize = 32;

/// The bits of a two-way run's table of visited configurations that one unit stores.
pub const VISITED_BITS_PER_UNIT: usize = 32;
/// One step of a two-way DFA, besides searching the moves of its state.
pub const TWO_WAY_STEP: usize = 4;
/// Allocating a crossing table, besides filling it.
pub const CROSSING_TABLE: usize = 16;

/// One symbol of a transducer's output, which the outcome keeps as a string of its own.
pub const OUTPUT_SYMBOL: usize = 16;
/// One move of a Moore machine made from a Mealy machine, besides the bytes of its state's name.
pub const MOORE_MOVE: usize = 64;
/// Following one symbol from a pair of transducers' states, besides finding the moves.
pub const TRANSDUCER_PAIR: usize = 16;
/// The symbols of the word that leads to such a pair that one unit copies.
pub const WITNESS_SYMBOLS_PER_UNIT: usize = 4;
