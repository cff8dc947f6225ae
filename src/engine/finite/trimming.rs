//! Trims an automaton to its useful states: those on the path of some accepted word.

use super::Automaton;

impl Automaton {
    /// For each state, whether some word leads to it from the start.
    pub fn reachable(&self) -> Vec<bool> {
        self.control.reachable().raw
    }

    /// For each state, whether it is reachable and can reach an accepting state.
    pub fn useful(&self) -> Vec<bool> {
        let reachable = self.control.reachable();
        let live = self.control.live();
        let states = self.control.states().ids();
        states
            .map(|state| reachable[state] && live[state])
            .collect()
    }

    /// Keeps only the useful states, and the start even if it is useless.
    pub fn trimmed(mut self) -> Automaton {
        let useful = self.useful();
        if useful.contains(&false) {
            self.control = self.control.keeping(|state| useful[state.index()]);
        }
        self
    }
}
