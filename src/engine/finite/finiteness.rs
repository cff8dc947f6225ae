//! Whether a language is empty, finite or infinite.
//!
//! An automaton's language is infinite just when a cycle of useful states reads a symbol. So this
//! looks for such a move inside a strongly connected component, in linear time.

use super::Automaton;
use crate::engine::budget::costs::finite as costs;
use crate::engine::strong_components::strong_components;
use crate::engine::{Budget, Stop};

/// How many words a language has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finiteness {
    Empty,
    Finite,
    Infinite,
}

impl Automaton {
    pub fn finiteness(&self, budget: &mut Budget) -> Result<Finiteness, Stop> {
        let control = &self.control;
        let states = control.states().len();
        budget.spend(costs::DFA_STATE * states + costs::MOVE * control.moves().len())?;
        let useful = self.useful();
        if !useful[control.start.index()] {
            return Ok(Finiteness::Empty);
        }
        let moves = control.moves().iter();
        let mut moves = moves.filter(|step| useful[step.from.index()] && useful[step.to.index()]);
        let components = strong_components(states, moves.clone().map(|step| (step.from, step.to)));
        let has_loop =
            moves.any(|step| step.label.is_some() && components[step.from] == components[step.to]);
        Ok(if has_loop {
            Finiteness::Infinite
        } else {
            Finiteness::Finite
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::finite::Nfa;
    use crate::testing::arbitrary::{cases, words_up_to};

    /// By the pumping lemma, the lengths below twice the number of states settle it.
    #[test]
    fn it_agrees_with_the_lengths_of_the_words() {
        let mut counts = [0; 3];
        for (seed, mut arbitrary) in cases(300) {
            let budget = &mut Budget::default();
            let automaton = arbitrary.nfa();
            let states = automaton.control.states().len();
            let nfa = Nfa::new(&automaton);
            let accepted =
                words_up_to(2 * states - 1).filter(|word| nfa.accepts(word, budget) == Ok(true));
            let expected = match accepted.map(|word| word.len()).max() {
                None => Finiteness::Empty,
                Some(longest) if longest < states => Finiteness::Finite,
                Some(_) => Finiteness::Infinite,
            };
            counts[expected as usize] += 1;
            assert_eq!(automaton.finiteness(budget), Ok(expected), "seed {seed}");
        }
        assert!(counts.iter().all(|&count| count > 5), "{counts:?}");
    }
}
