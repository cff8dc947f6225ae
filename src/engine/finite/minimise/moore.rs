//! The first rounds of Moore's minimisation, which tell states apart by short words.
//!
//! Source: E. F. Moore, "Gedanken-experiments on sequential machines" (1956).
//!
//! Invariant: after k rounds, states that accept the same words of up to k symbols have the same
//! signature. So states with different signatures are certainly not equivalent.
//!
//! Cost: a round reads the table once, in order. That is so fast that a few rounds cost less than
//! the part of Hopcroft's algorithm that they usually spare.
//!
//! Departure: a round hashes the signatures of a state's successors, where Moore numbers their
//! classes. A collision only leaves two states together for Hopcroft's algorithm to separate.

use rustc_hash::FxHashSet;

use crate::engine::budget::costs::finite as costs;
use crate::engine::finite::Dfa;
use crate::engine::symbols::lookup::mix;
use crate::engine::{Budget, Stop};

/// This bit of a signature is not hashed, but says whether the state accepts. Hopcroft's algorithm
/// relies on accepting and rejecting states never sharing a signature.
const ACCEPTS: u64 = 1;

/// The signature of each state after `rounds` rounds, or fewer if all differ by then.
pub fn signatures(dfa: &Dfa, rounds: u32, budget: &mut Budget) -> Result<Vec<u64>, Stop> {
    let mut signatures: Vec<u64> = dfa
        .states()
        .map(|state| if dfa.is_accepting(state) { ACCEPTS } else { 0 })
        .collect();
    let mut previous = signatures.clone();
    for _ in 0..rounds {
        if are_distinct(&signatures, budget)? {
            break;
        }
        budget.spend(
            dfa.len()
                * dfa
                    .symbols()
                    .len()
                    .div_ceil(costs::SIGNATURE_SYMBOLS_PER_UNIT),
        )?;
        std::mem::swap(&mut signatures, &mut previous);
        for (state, signature) in dfa.states().zip(&mut signatures) {
            let mut hash = 1;
            for target in dfa.row(state) {
                hash = mix(hash, previous[target.index()]);
            }
            let accepts = *signature & ACCEPTS;
            *signature = (hash & !ACCEPTS) | accepts;
        }
    }
    Ok(signatures)
}

/// It stops at the first repeat, which comes soon unless nearly all differ.
fn are_distinct(signatures: &[u64], budget: &mut Budget) -> Result<bool, Stop> {
    let mut seen = FxHashSet::default();
    let are_distinct = signatures.iter().all(|&signature| seen.insert(signature));
    budget.spend(seen.len())?;
    Ok(are_distinct)
}
