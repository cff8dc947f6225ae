//! Which variables are nullable, generating, reachable and recursive, and which rules are useful.
//!
//! Source: Hopcroft, Motwani and Ullman, *Introduction to Automata Theory, Languages, and Computation*,
//! §7.1, and §7.4 for the counters that make each of these take linear time.
//!
//! Departure: each variable keeps the rule that showed its property, so that the answer can be explained.

use std::collections::VecDeque;

use index_vec::{IndexVec, index_vec};
use indexmap::IndexMap;

use super::{Grammar, GrammarSymbol, Rule, Variable};
use crate::engine::MoveId;
use crate::engine::strong_components::strong_components;

/// For each variable that has the property, the rule that first showed it. That rule's variables
/// were all shown before, so following these rules always ends.
pub type Witnesses = IndexVec<Variable, Option<MoveId>>;

/// Where a variable must come back for it to count as recursive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Recursion {
    /// A ⇒⁺ Aα
    Left,
    /// A ⇒⁺ αA
    Right,
    /// A ⇒⁺ A
    Cycle,
}

/// The variables that recur through each other have the same number.
pub type Components = IndexVec<Variable, usize>;

/// By `rule`, `head` derives `inner` in the place that a sort of [`Recursion`] asks for.
struct RecursionEdge {
    rule: MoveId,
    head: Variable,
    inner: Variable,
}

/// The least set of variables that is closed under some rules.
struct FixedPoint {
    witnesses: Witnesses,
    /// The witnesses' rules, in the order in which they were found.
    order: Vec<MoveId>,
}

impl Grammar {
    /// The variables that derive ε.
    pub fn nullable(&self) -> Witnesses {
        let has_no_terminal =
            |_, rule: &Rule| rule.body.iter().all(|part| part.variable().is_some());
        self.least_fixed_point(has_no_terminal).witnesses
    }

    /// The variables that derive some word.
    pub fn generating(&self) -> Witnesses {
        self.least_fixed_point(|_, _| true).witnesses
    }

    /// The witnesses' rules, each after those of its variables.
    pub fn in_order_found(&self, witnesses: &Witnesses) -> Vec<MoveId> {
        self.least_fixed_point(|id, rule| witnesses[rule.head] == Some(id))
            .order
    }

    /// The least set that holds the head of every allowed rule whose variables it holds.
    fn least_fixed_point(&self, is_allowed: impl Fn(MoveId, &Rule) -> bool) -> FixedPoint {
        // For each rule, how many of the variables in its body are not in the set yet.
        let mut missing: IndexVec<MoveId, usize> = self
            .rules
            .iter()
            .map(|rule| rule.variables().count())
            .collect();
        let mut occurrences: IndexVec<Variable, Vec<MoveId>> =
            index_vec![Vec::new(); self.variables.len()];
        let mut ready = VecDeque::new();
        for (id, rule) in self.rules.iter_enumerated() {
            if !is_allowed(id, rule) {
                continue;
            }
            for variable in rule.variables() {
                occurrences[variable].push(id);
            }
            if missing[id] == 0 {
                ready.push_back(id);
            }
        }
        let mut witnesses: Witnesses = index_vec![None; self.variables.len()];
        let mut order = Vec::new();
        while let Some(id) = ready.pop_front() {
            let head = self.rules[id].head;
            if witnesses[head].is_some() {
                continue;
            }
            witnesses[head] = Some(id);
            order.push(id);
            for &user in &occurrences[head] {
                missing[user] -= 1;
                if missing[user] == 0 {
                    ready.push_back(user);
                }
            }
        }
        FixedPoint { witnesses, order }
    }

    /// The reachable variables, breadth first, each with the rule that first reaches it.
    pub fn reached(&self) -> IndexMap<Variable, Option<MoveId>> {
        let mut reached = IndexMap::from([(self.start, None)]);
        let mut done = 0;
        while let Some((&head, _)) = reached.get_index(done) {
            for &id in &self.by_head[head] {
                for variable in self.rules[id].variables() {
                    reached.entry(variable).or_insert(Some(id));
                }
            }
            done += 1;
        }
        reached
    }

    /// The rules that take part in the derivation of some word, sorted.
    pub fn useful_rules(&self) -> Vec<MoveId> {
        let generating = self.generating();
        let mut is_reached: IndexVec<Variable, bool> = index_vec![false; self.variables.len()];
        is_reached[self.start] = true;
        let mut pending = vec![self.start];
        let mut useful = Vec::new();
        while let Some(head) = pending.pop() {
            for &id in &self.by_head[head] {
                let rule = &self.rules[id];
                if rule.variables().any(|inner| generating[inner].is_none()) {
                    continue;
                }
                useful.push(id);
                for inner in rule.variables() {
                    if !is_reached[inner] {
                        is_reached[inner] = true;
                        pending.push(inner);
                    }
                }
            }
        }
        useful.sort_unstable();
        useful
    }

    pub fn recursive_components(&self, recursion: Recursion) -> Components {
        self.components_of(&self.recursion_edges(recursion))
    }

    /// The first rule that takes part in such a recursion.
    pub fn recursive_rule(&self, recursion: Recursion) -> Option<MoveId> {
        let edges = self.recursion_edges(recursion);
        let components = self.components_of(&edges);
        let on_cycle = edges
            .iter()
            .find(|edge| components[edge.head] == components[edge.inner]);
        on_cycle.map(|edge| edge.rule)
    }

    fn components_of(&self, edges: &[RecursionEdge]) -> Components {
        let edges = edges.iter().map(|edge| (edge.head, edge.inner));
        strong_components(self.variables.len(), edges)
    }

    fn recursion_edges(&self, recursion: Recursion) -> Vec<RecursionEdge> {
        let nullable = self.nullable();
        let is_not_nullable = |part: &GrammarSymbol| match *part {
            GrammarSymbol::Terminal(_) => true,
            GrammarSymbol::Variable(variable) => nullable[variable].is_none(),
        };
        let mut edges = Vec::new();
        for (rule, Rule { head, body }) in self.rules.iter_enumerated() {
            // A symbol can come first if all before it are nullable, and last if all after it are.
            let first_end = body
                .iter()
                .position(is_not_nullable)
                .map_or(body.len(), |place| place + 1);
            let last_start = body.iter().rposition(is_not_nullable).unwrap_or(0);
            let places = match recursion {
                Recursion::Left => 0..first_end,
                Recursion::Right => last_start..body.len(),
                Recursion::Cycle => last_start..first_end,
            };
            for inner in places.filter_map(|place| body[place].variable()) {
                edges.push(RecursionEdge {
                    rule,
                    head: *head,
                    inner,
                });
            }
        }
        edges
    }
}
