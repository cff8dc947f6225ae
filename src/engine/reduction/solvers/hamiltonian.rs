//! A Hamiltonian path or cycle, by backtracking.
//!
//! A branch is cut when an unvisited vertex is out of reach, or when too many are dead ends. A cycle has three
//! vertices or more, or two in a directed graph. The worst case is exponential.

use crate::engine::reduction::problem::{InstanceShape, ProblemInstance};
use crate::engine::{Budget, Stop};

struct RouteSearch {
    successors: Vec<Vec<usize>>,
    is_directed: bool,
    is_cycle: bool,
    route: Vec<usize>,
    is_visited: Vec<bool>,
    /// The work of one look at the whole graph.
    size: usize,
}

impl RouteSearch {
    fn may_be_finished(&self, end: usize) -> bool {
        let mut is_reached = self.is_visited.clone();
        let mut pending = vec![end];
        let mut dead_ends = 0;
        while let Some(vertex) = pending.pop() {
            let mut ways = 0;
            for &next in &self.successors[vertex] {
                let closes = self.is_cycle && next == self.route[0];
                let leads_in = !self.is_directed && next == end;
                ways += usize::from(!self.is_visited[next] || closes || leads_in);
                if !std::mem::replace(&mut is_reached[next], true) {
                    pending.push(next);
                }
            }
            let needed = if self.is_directed { 1 } else { 2 };
            dead_ends += usize::from(vertex != end && ways < needed);
        }
        dead_ends <= usize::from(!self.is_cycle) && is_reached.iter().all(|&is| is)
    }

    fn visit(&mut self, vertex: usize, budget: &mut Budget) -> Result<bool, Stop> {
        budget.spend(self.size)?;
        self.route.push(vertex);
        self.is_visited[vertex] = true;
        if self.route.len() == self.successors.len() {
            if !self.is_cycle || self.successors[vertex].contains(&self.route[0]) {
                return Ok(true);
            }
        } else if self.may_be_finished(vertex) {
            for next in self.successors[vertex].clone() {
                if !self.is_visited[next] && self.visit(next, budget)? {
                    return Ok(true);
                }
            }
        }
        self.is_visited[vertex] = false;
        self.route.pop();
        Ok(false)
    }
}

/// Each vertex once, in the order of the route.
pub fn find(graph: &ProblemInstance, budget: &mut Budget) -> Result<Option<Vec<usize>>, Stop> {
    let successors_in = |row: &Vec<bool>| (0..row.len()).filter(|&next| row[next]).collect();
    let mut search = RouteSearch {
        successors: graph.adjacency().iter().map(successors_in).collect(),
        is_directed: graph.problem.shape() == InstanceShape::Digraph,
        is_cycle: graph.problem.asks_for_cycle(),
        route: Vec::new(),
        is_visited: vec![false; graph.points],
        size: graph.size(),
    };
    let shortest_cycle = if search.is_directed { 2 } else { 3 };
    if search.is_cycle && graph.points < shortest_cycle {
        return Ok(None);
    }
    let starts = if search.is_cycle { 1 } else { graph.points };
    for start in 0..starts {
        if search.visit(start, budget)? {
            return Ok(Some(search.route));
        }
    }
    Ok(None)
}
