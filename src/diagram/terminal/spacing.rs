//! From a layout's lattice to cells: the size of each state's box, the side of its loop, and the
//! gaps between.

use index_vec::{IndexVec, index_vec};

use super::plane::{Heading, Point, Rect, Size};
use super::text::Texts;
use crate::diagram::graph::StateGraph;
use crate::diagram::layout::Layout;
use crate::engine::StateId;

/// The rows between a box and the label of its loop.
pub const LOOP_HEIGHT: i32 = 2;
/// What a horizontal edge takes besides its label: `─ `, ` ─` and the arrowhead.
const ARROW_WIDTH: i32 = 5;
/// A track for one line, with a blank on each side.
const LEAST_ROW_GAP: i32 = 3;
/// How many ends of edges a box of any width has places for, with some to spare.
const FREE_ENDS: i32 = 3;

pub struct BoxSpacing {
    /// With a margin for the edges that go round the outside.
    pub size: Size,
    /// Without that margin.
    pub core: Size,
    pub boxes: IndexVec<StateId, Rect>,
    /// Up or down.
    pub loop_sides: IndexVec<StateId, Heading>,
}

/// The lines of the lattice along one axis.
struct LatticeLines {
    /// How far the things on each line reach before and after it.
    reaches: Vec<(i32, i32)>,
    /// The least distance from each line to the next.
    pitches: Vec<i32>,
}

impl LatticeLines {
    fn new(count: usize) -> Self {
        Self {
            reaches: vec![(0, 0); count],
            pitches: vec![0; count],
        }
    }

    fn reach(&mut self, line: i32, (before, after): (i32, i32)) {
        let reach = &mut self.reaches[line as usize];
        *reach = (reach.0.max(before), reach.1.max(after));
    }

    /// Leaves `room` between two things, each given by its line and its length.
    fn keep_apart(&mut self, a: (i32, i32), b: (i32, i32), room: i32) {
        let (first, first_length) = a.min(b);
        let (last, last_length) = a.max(b);
        let distance = halves(first_length).1 + room + halves(last_length).0 + 1;
        for pitch in &mut self.pitches[first as usize..last as usize] {
            *pitch = (*pitch).max((distance + last - first - 1) / (last - first));
        }
    }

    /// Where each line falls, and the length of the whole.
    fn positions(&self, least_gap: i32, extra: i32) -> (Vec<i32>, i32) {
        let mut positions = Vec::new();
        let mut next = 0;
        let mut end = -least_gap - extra;
        for (&(before, after), &pitch) in self.reaches.iter().zip(&self.pitches) {
            let position = next.max(end + least_gap + extra + before);
            positions.push(position);
            next = position + pitch + extra;
            end = position + after + 1;
        }
        (positions, end.max(0))
    }
}

/// The cells before and after the middle one.
fn halves(length: i32) -> (i32, i32) {
    ((length - 1) / 2, length / 2)
}

impl BoxSpacing {
    /// `slack` adds tracks for edges between the boxes, and places for their ends.
    pub fn new(graph: &StateGraph, layout: &Layout, texts: &Texts, slack: i32) -> Self {
        let sizes = box_sizes(graph, texts, slack);
        let loop_sides = loop_sides(graph, layout);
        let [columns, rows] = lattice_lines(graph, layout, texts, &sizes, &loop_sides);
        let (xs, width) = columns.positions(ARROW_WIDTH, 4 * slack);
        let (ys, height) = rows.positions(LEAST_ROW_GAP, 2 * slack);
        let largest = |length: fn(Size) -> i32| {
            texts
                .labels
                .iter()
                .map(|block| length(block.size))
                .max()
                .unwrap_or(0)
        };
        let margin = Point {
            x: ARROW_WIDTH + largest(|size| size.width) + 2 * slack,
            y: LEAST_ROW_GAP + largest(|size| size.height) + slack,
        };
        let boxes = sizes.iter_enumerated().map(|(state, &size)| {
            let spot = layout.spot(state);
            let x = margin.x + xs[spot.column as usize] - halves(size.width).0;
            Rect::new(
                Point {
                    x,
                    y: margin.y + ys[spot.row as usize] - halves(size.height).0,
                },
                size,
            )
        });
        let size = Size {
            width: width + 2 * margin.x,
            height: height + 2 * margin.y,
        };
        Self {
            size,
            core: Size { width, height },
            boxes: boxes.collect(),
            loop_sides,
        }
    }
}

/// The columns and the rows, with room for each box, loop and label.
fn lattice_lines(
    graph: &StateGraph,
    layout: &Layout,
    texts: &Texts,
    sizes: &IndexVec<StateId, Size>,
    loop_sides: &IndexVec<StateId, Heading>,
) -> [LatticeLines; 2] {
    let mut columns = LatticeLines::new(layout.lattice().columns);
    let mut rows = LatticeLines::new(layout.lattice().rows);
    for (state, size) in sizes.iter_enumerated() {
        columns.reach(layout.spot(state).column, halves(size.width));
        rows.reach(layout.spot(state).row, halves(size.height));
    }
    for (edge, block) in graph.edges().iter().zip(&texts.labels) {
        let label = block.size;
        let [(from, source), (to, target)] =
            [edge.from, edge.to].map(|end| (layout.spot(end), sizes[end]));
        if edge.is_loop() {
            let (above, below) = halves(source.height);
            let height = LOOP_HEIGHT + label.height;
            let is_above = loop_sides[edge.from] == Heading::Up;
            rows.reach(
                from.row,
                if is_above {
                    (above + height, below)
                } else {
                    (above, below + height)
                },
            );
            columns.reach(from.column, (label.width / 2, label.width / 2));
            continue;
        }
        columns.keep_apart(
            (from.column, source.width),
            (to.column, target.width),
            label.width + ARROW_WIDTH,
        );
        rows.keep_apart(
            (from.row, source.height),
            (to.row, target.height),
            label.height + 2,
        );
        if from.row == to.row {
            let reach = if graph.has_opposite(edge) {
                label.height
            } else {
                label.height / 2
            };
            rows.reach(from.row, (reach, reach));
        } else if from.column == to.column {
            let reach = if graph.has_opposite(edge) {
                label.width
            } else {
                label.width / 2
            };
            columns.reach(from.column, (reach, reach));
        }
    }
    [columns, rows]
}

/// A box is widened when more edges end at it than its name leaves places for.
fn box_sizes(graph: &StateGraph, texts: &Texts, slack: i32) -> IndexVec<StateId, Size> {
    let mut ends: IndexVec<StateId, i32> = index_vec![0; graph.states().len()];
    let all_ends = graph
        .edges()
        .iter()
        .flat_map(|edge| [edge.from, edge.to])
        .chain(graph.start);
    for state in all_ends {
        ends[state] += 1;
    }
    let size = |(name, ends): (Size, i32)| {
        let crowd = (ends - FREE_ENDS).max(0);
        let lacking = (crowd + (crowd * slack).min(3 * crowd) / 3 - name.width - 4).max(0);
        Size {
            width: name.width + 4 + (lacking + 1) / 2 * 2,
            height: name.height + 2,
        }
    };
    texts
        .names
        .iter()
        .map(|name| name.size)
        .zip(ends)
        .map(size)
        .collect()
}

/// A loop goes on the side that fewer edges want, or else on the outside of the picture.
fn loop_sides(graph: &StateGraph, layout: &Layout) -> IndexVec<StateId, Heading> {
    let last_row = layout.lattice().rows as i32 - 1;
    let outwards = |state| i32::from(last_row > 0 && layout.spot(state).row == last_row);
    let mut wanted_above: IndexVec<StateId, i32> = graph.states().indices().map(outwards).collect();
    for edge in graph.edges() {
        let from = layout.spot(edge.from);
        let to = layout.spot(edge.to);
        let rise = (from.row - to.row).signum() * if from.column == to.column { 6 } else { 2 };
        wanted_above[edge.from] += rise;
        wanted_above[edge.to] -= rise;
    }
    wanted_above
        .iter()
        .map(|&wanted| {
            if wanted > 0 {
                Heading::Down
            } else {
                Heading::Up
            }
        })
        .collect()
}
