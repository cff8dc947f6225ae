//! The strongly connected components of a graph, by Kosaraju's algorithm, in linear time.

use index_vec::{Idx, IndexVec, index_vec};
use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

/// Numbers the strongly connected components of a graph that has `nodes` nodes.
pub fn strong_components<I: Idx>(
    nodes: usize,
    edges: impl Iterator<Item = (I, I)>,
) -> IndexVec<I, usize> {
    let edges = edges.map(|(from, to)| (from.index() as u32, to.index() as u32));
    let mut graph = DiGraph::<(), ()>::from_edges(edges);
    while graph.node_count() < nodes {
        graph.add_node(());
    }
    let mut components: IndexVec<I, usize> = index_vec![0; nodes];
    for (number, members) in kosaraju_scc(&graph).iter().enumerate() {
        for member in members {
            components[I::from_usize(member.index())] = number;
        }
    }
    components
}
