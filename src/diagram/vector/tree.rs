//! A parse tree on paper, from the top down. Each subtree has a strip of its own.

use unicode_width::UnicodeWidthStr;

use super::{dot, number, svg, tikz};
use crate::diagram::vector::figure::{Area, LETTER_WIDTH, LINE_HEIGHT, Vector};
use crate::engine::grammar::Grammar;
use crate::engine::grammar::tree::ParseTree;
use crate::formats::export::latex::escaped;

const GAP: f64 = 12.0;
const LEVEL_HEIGHT: f64 = 32.0;
/// TeX has no longer length.
const GREATEST_EXTENT: f64 = 16_000.0;

struct PlacedNode {
    label: String,
    /// It comes before its children, which are in order.
    parent: Option<usize>,
    centre: Vector,
}

impl PlacedNode {
    fn new(label: &str, parent: Option<usize>) -> Self {
        Self {
            label: label.to_owned(),
            parent,
            centre: Vector::default(),
        }
    }

    fn label_width(&self) -> f64 {
        self.label.width() as f64 * LETTER_WIDTH
    }
}

/// The tree's nodes, and then an ε under each variable that is erased.
fn nodes_of(grammar: &Grammar, tree: &ParseTree) -> Vec<PlacedNode> {
    let mut nodes = Vec::new();
    for node in tree.nodes.iter() {
        let parent = node.parent.map(|parent| parent.index());
        nodes.push(PlacedNode::new(grammar.name(node.part), parent));
    }
    for (index, node) in tree.nodes.iter().enumerate() {
        if node.rule.is_some() && node.children().next().is_none() {
            nodes.push(PlacedNode::new("ε", Some(index)));
        }
    }
    nodes
}

/// Puts each node in the middle of its subtree's strip, and returns the widths of the strips.
fn place_in_strips(nodes: &mut [PlacedNode]) -> Vec<f64> {
    let mut widths = vec![0.0; nodes.len()];
    let mut of_children = vec![0.0; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        widths[index] = f64::max(of_children[index], node.label_width() + GAP);
        if let Some(parent) = node.parent {
            of_children[parent] += widths[index];
        }
    }
    // Where the next child of each node begins.
    let mut next = vec![0.0; nodes.len()];
    for index in 0..nodes.len() {
        let mut left = 0.0;
        let mut y = LINE_HEIGHT;
        if let Some(parent) = nodes[index].parent {
            left = next[parent];
            y = nodes[parent].centre.y + LEVEL_HEIGHT;
            next[parent] += widths[index];
        }
        next[index] = left + (widths[index] - of_children[index]) / 2.0;
        nodes[index].centre = Vector::new(left + widths[index] / 2.0, y);
    }
    widths
}

/// Moves each parent over the middle of its children, as far as its strip allows.
fn centre_parents(nodes: &mut [PlacedNode], widths: &[f64]) {
    // Where the first and the last child of each node stand.
    let mut ends: Vec<Option<(f64, f64)>> = vec![None; nodes.len()];
    for (index, node) in nodes.iter_mut().enumerate().rev() {
        if let Some((first, last)) = ends[index] {
            let x = node.centre.x;
            let slack = (widths[index] - node.label_width() - GAP) / 2.0;
            node.centre.x = first.midpoint(last).max(x - slack).min(x + slack);
        }
        if let Some(parent) = node.parent {
            let last = ends[parent].map_or(node.centre.x, |(_, last)| last);
            ends[parent] = Some((node.centre.x, last));
        }
    }
}

pub struct TreePicture {
    nodes: Vec<PlacedNode>,
    size: Vector,
}

impl TreePicture {
    /// `None` if it is too large for a page.
    pub fn of(grammar: &Grammar, tree: &ParseTree) -> Option<Self> {
        let mut nodes = nodes_of(grammar, tree);
        let widths = place_in_strips(&mut nodes);
        centre_parents(&mut nodes, &widths);
        let lowest = nodes.iter().map(|node| node.centre.y).fold(0.0, f64::max);
        let size = Vector::new(*widths.first()?, lowest + LINE_HEIGHT);
        (size.x.max(size.y) < GREATEST_EXTENT).then_some(Self { nodes, size })
    }

    /// Each parent with a child.
    fn branches(&self) -> impl Iterator<Item = (usize, usize)> {
        self.nodes
            .iter()
            .enumerate()
            .filter_map(|(child, node)| Some((node.parent?, child)))
    }

    pub fn dot(&self) -> String {
        let nodes = self.nodes.iter().enumerate().map(|(index, node)| {
            format!(
                "  n{index} [label={}];\n",
                dot::quoted(std::slice::from_ref(&node.label))
            )
        });
        let branches = self
            .branches()
            .map(|(parent, child)| format!("  n{parent} -- n{child};\n"));
        let body: String = nodes.chain(branches).collect();
        format!("graph {{\n  ordering=out;\n  node [shape=plain];\n{body}}}\n")
    }

    pub fn svg(&self) -> String {
        let clearance = Vector::new(0.0, 0.6 * LINE_HEIGHT);
        let line = |(parent, child): (usize, usize)| {
            let [from, to] = [
                self.nodes[parent].centre + clearance,
                self.nodes[child].centre - clearance,
            ]
            .map(svg::pair);
            format!(r#"  <path d="M{from} L{to}"/>"#)
        };
        let labels = self
            .nodes
            .iter()
            .map(|node| svg::text(&node.label, node.centre));
        svg::picture(
            Area {
                centre: self.size * 0.5,
                half_size: self.size * 0.5,
            },
            self.branches().map(line),
            labels,
        )
    }

    pub fn tikz(&self) -> String {
        let nodes =
            self.nodes
                .iter()
                .enumerate()
                .map(|(index, PlacedNode { label, centre, .. })| {
                    let x = number(centre.x);
                    let y = number(-centre.y);
                    let label = escaped(label);
                    format!(r"  \node[inner sep=2pt] (n{index}) at ({x}, {y}) {{{label}}};")
                });
        let branches = self
            .branches()
            .map(|(parent, child)| format!(r"  \draw (n{parent}.south) -- (n{child}.north);"));
        tikz::document(nodes.chain(branches))
    }
}
