//! Which states the moves of a machine connect, whatever their labels are.
//!
//! Both questions are breadth-first searches, which take time linear in the states and moves. They
//! end early once they have found every state.

use index_vec::{IndexVec, index_vec};

use super::control::Control;
use crate::engine::StateId;

impl<L> Control<L> {
    /// For each state, whether moves lead to it from the start.
    pub fn reachable(&self) -> IndexVec<StateId, bool> {
        let targets = |state| self.moves_from(state).map(|(_, step)| step.to);
        self.reached_from(vec![self.start], targets)
    }

    /// For each state, whether moves lead from it to an accepting state.
    pub fn live(&self) -> IndexVec<StateId, bool> {
        // The moves that enter a state form a linked list, from its last back to its first.
        const END: u32 = u32::MAX;
        let mut last_into: IndexVec<StateId, u32> = index_vec![END; self.states().len()];
        let mut links = Vec::with_capacity(self.moves().len());
        for (id, step) in self.moves().iter_enumerated() {
            let earlier = std::mem::replace(&mut last_into[step.to], id.raw());
            links.push((step.from, earlier));
        }
        let link = |id: u32| links.get(id as usize).copied();
        let sources = |state| {
            let list = std::iter::successors(link(last_into[state]), |&(_, earlier)| link(earlier));
            list.map(|(from, _)| from)
        };
        self.reached_from(self.accepting().collect(), sources)
    }

    fn reached_from<N: Iterator<Item = StateId>>(
        &self,
        mut queue: Vec<StateId>,
        neighbours: impl Fn(StateId) -> N,
    ) -> IndexVec<StateId, bool> {
        let mut reached: IndexVec<StateId, bool> = index_vec![false; self.states().len()];
        for &state in &queue {
            reached[state] = true;
        }
        let mut visited = 0;
        while visited < queue.len() && queue.len() < reached.len() {
            for next in neighbours(queue[visited]) {
                if !std::mem::replace(&mut reached[next], true) {
                    queue.push(next);
                }
            }
            visited += 1;
        }
        reached
    }
}
