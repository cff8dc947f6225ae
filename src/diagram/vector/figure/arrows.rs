//! Chooses how each edge bends and where its label stands, so that little is in the way of anything
//! else.

use index_vec::IndexVec;

use super::geometry::{Area, Curve, Vector};
use super::start_arrow;
use crate::diagram::graph::{Edge, EdgeId, StateGraph};
use crate::engine::budget::costs::diagram as costs;
use crate::engine::{Budget, StateId, Stop};

const BENDS: [f64; 11] = [
    0.0, 15.0, -15.0, 25.0, -25.0, 35.0, -35.0, 50.0, -50.0, 65.0, -65.0,
];
const LOOP_SIDES: [f64; 8] = [90.0, 270.0, 0.0, 180.0, 45.0, 135.0, 315.0, 225.0];
const LABEL_PLACES: [f64; 5] = [0.5, 0.35, 0.65, 0.22, 0.78];
/// Curves are compared by dots this far apart.
const DOT_SPACING: f64 = 5.0;
const LABEL_GAP: f64 = 2.5;
const ROUNDS: usize = 2;

// The weights of an arrow's cost. A degree of bend weighs 1.
const DOT_IN_A_STATE: f64 = 300.0;
const DOT_IN_A_LABEL: f64 = 60.0;
const DOT_NEAR_A_LABEL: f64 = 6.0;
const DOT_BY_A_LINE: f64 = 12.0;
const COVERED_LABEL: f64 = 500.0;
const LATER_CHOICE: f64 = 6.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum EdgeShape {
    /// In degrees to the left, and 0 for a straight edge.
    Bend(f64),
    Loop {
        out: f64,
        into: f64,
        looseness: f64,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Arrow {
    pub shape: EdgeShape,
    pub curve: Curve,
    pub label: Area,
    /// How far along the curve the label is, from 0 to 1.
    pub label_along: f64,
    /// On which side of that point the label is, with -1, 0 or 1 on each axis.
    pub label_side: (i8, i8),
}

/// What one edge must keep clear of.
#[derive(Default)]
struct Obstacles {
    states: Vec<Area>,
    labels: Vec<Area>,
    dots: Vec<Vector>,
}

/// Each edge in turn takes its best shape given the others: the shortest first, and loops last.
///
/// `labels` has the half size of each label.
pub fn arrange(
    graph: &StateGraph,
    states: &IndexVec<StateId, Area>,
    labels: &IndexVec<EdgeId, Vector>,
    budget: &mut Budget,
) -> Result<IndexVec<EdgeId, Arrow>, Stop> {
    let length = |edge: &Edge| (states[edge.to].centre - states[edge.from].centre).length();
    let mut order: Vec<_> = graph.edges().iter_enumerated().collect();
    order.sort_by(|(_, a), (_, b)| {
        a.is_loop()
            .cmp(&b.is_loop())
            .then(length(a).total_cmp(&length(b)))
    });
    let start = graph.start.map_or(Vec::new(), |start| {
        start_arrow(states[start]).dots(DOT_SPACING)
    });
    let mut chosen: IndexVec<EdgeId, Option<(Arrow, Vec<Vector>)>> =
        labels.iter().map(|_| None).collect();
    for _ in 0..ROUNDS {
        for &(id, edge) in &order {
            chosen[id] = None;
            let others = || chosen.iter().flatten();
            budget.spend(
                states.len()
                    + chosen.len()
                    + others().map(|(_, dots)| dots.len()).sum::<usize>() / costs::DOTS_PER_UNIT,
            )?;
            let all = Obstacles {
                states: states.raw.clone(),
                labels: others().map(|(arrow, _)| arrow.label).collect(),
                dots: others()
                    .flat_map(|(_, dots)| dots)
                    .chain(&start)
                    .copied()
                    .collect(),
            };
            let best = best_arrow(graph, edge, states, labels[id], &all, budget)?;
            chosen[id] = best.map(|arrow| (arrow, arrow.curve.dots(DOT_SPACING)));
        }
    }
    Ok(chosen
        .into_iter()
        .flatten()
        .map(|(arrow, _)| arrow)
        .collect())
}

/// The shape and the label's place that cost least. `label` is the label's half size.
fn best_arrow(
    graph: &StateGraph,
    edge: &Edge,
    states: &IndexVec<StateId, Area>,
    label: Vector,
    all: &Obstacles,
    budget: &mut Budget,
) -> Result<Option<Arrow>, Stop> {
    let mut best: Option<(f64, Arrow)> = None;
    for (effort, shape, curve) in shapes(graph, edge, states) {
        if best.is_some_and(|(cost, _)| cost <= effort) {
            continue;
        }
        let own = curve.dots(DOT_SPACING);
        let mut reach = Area::at(curve.0[0]);
        for &dot in &own {
            reach = reach.union(Area::at(dot));
        }
        reach.half_size = reach.half_size + label * 2.0;
        let near = all.within(reach.grown(4.0 * LABEL_GAP));
        let count = near.states.len() + near.labels.len() + near.dots.len() + 1;
        budget.spend(count * (own.len() + 2 * LABEL_PLACES.len()) / costs::DOTS_PER_UNIT)?;
        let line_cost = effort + near.cost_of_line(&own, [states[edge.from], states[edge.to]]);
        for (effort, arrow) in labellings(shape, curve, label) {
            let cost = line_cost + effort + near.cost_of_label(arrow.label, &own);
            if best.is_none_or(|(least, _)| cost < least) {
                best = Some((cost, arrow));
            }
        }
    }
    Ok(best.map(|(_, arrow)| arrow))
}

/// Each with what it costs in itself. Two opposite edges both bend left, which parts them.
fn shapes(
    graph: &StateGraph,
    edge: &Edge,
    states: &IndexVec<StateId, Area>,
) -> Vec<(f64, EdgeShape, Curve)> {
    let source = states[edge.from];
    let target = states[edge.to];
    if edge.is_loop() {
        let on_side = |(side, rank): (f64, u8)| {
            let out = side + 22.0;
            let into = side - 22.0;
            let looseness = 6.5;
            let curve = Curve::between((source, out), (source, into), looseness);
            (
                LATER_CHOICE * f64::from(rank),
                EdgeShape::Loop {
                    out,
                    into,
                    looseness,
                },
                curve,
            )
        };
        return LOOP_SIDES.into_iter().zip(0..).map(on_side).collect();
    }
    let angle = (target.centre - source.centre).angle();
    let bent = |bend: f64| {
        let is_wanted = !graph.has_opposite(edge) || bend > 0.0;
        let curve = Curve::between((source, angle + bend), (target, angle + 180.0 - bend), 1.0);
        (
            bend.abs() + if is_wanted { 0.0 } else { 40.0 },
            EdgeShape::Bend(bend),
            curve,
        )
    };
    BENDS.into_iter().map(bent).collect()
}

/// The places for a label, each with what it costs in itself. The outside of a bend is best, or
/// else above. A loop has one.
fn labellings(
    shape: EdgeShape,
    curve: Curve,
    half_size: Vector,
) -> impl Iterator<Item = (f64, Arrow)> {
    let (count, turn) = match shape {
        EdgeShape::Loop { .. } => (1, 90.0),
        EdgeShape::Bend(bend) if bend < 0.0 || bend == 0.0 && curve.0[3].x < curve.0[0].x => {
            (usize::MAX, -90.0)
        }
        EdgeShape::Bend(_) => (usize::MAX, 90.0),
    };
    let choices = LABEL_PLACES
        .into_iter()
        .flat_map(move |along| [(along, turn), (along, -turn)])
        .take(count);
    choices.zip(0u8..).map(move |((along, turn), rank)| {
        let normal = Vector::at_angle(curve.angle_at(along) + turn);
        // A label is centred on an axis only if the line's slope would not take it into the label.
        let side = |own: f64, other: f64, half_size: f64| {
            if own.abs() < other.abs() && own.abs() * half_size < LABEL_GAP {
                0
            } else {
                own.signum() as i8
            }
        };
        let x = side(normal.x, normal.y, half_size.x);
        let y = side(normal.y, normal.x, half_size.y);
        let offset = Vector::new(
            f64::from(x) * (half_size.x + LABEL_GAP),
            f64::from(y) * (half_size.y + LABEL_GAP),
        );
        let label = Area {
            centre: curve.point(along) + offset,
            half_size,
        };
        (
            LATER_CHOICE * f64::from(rank) / 2.0,
            Arrow {
                shape,
                curve,
                label,
                label_along: along,
                label_side: (x, y),
            },
        )
    })
}

fn dots_in(area: Area, dots: &[Vector]) -> f64 {
    dots.iter()
        .filter(|&&dot| area.overlaps(Area::at(dot)))
        .count() as f64
}

impl Obstacles {
    /// Those that overlap `area`.
    fn within(&self, area: Area) -> Self {
        let overlapping = |all: &[Area]| {
            let found = all.iter().filter(|&&other| area.overlaps(other));
            found.copied().collect()
        };
        let dots = self
            .dots
            .iter()
            .filter(|&&dot| area.overlaps(Area::at(dot)));
        Self {
            states: overlapping(&self.states),
            labels: overlapping(&self.labels),
            dots: dots.copied().collect(),
        }
    }

    fn cost_of_line(&self, dots: &[Vector], ends: [Area; 2]) -> f64 {
        let others = self.states.iter().filter(|state| !ends.contains(state));
        let in_states: usize = others
            .map(|state| {
                dots.iter()
                    .filter(|&&dot| state.grown(6.0).encircles(dot))
                    .count()
            })
            .sum();
        let by_lines = dots.iter().filter(|&&dot| {
            self.dots
                .iter()
                .any(|&other| (dot - other).length() < DOT_SPACING)
        });
        let in_labels: f64 = self
            .labels
            .iter()
            .map(|&label| cost_of_dots(label, dots))
            .sum();
        DOT_IN_A_STATE * in_states as f64 + DOT_BY_A_LINE * by_lines.count() as f64 + in_labels
    }

    fn cost_of_label(&self, label: Area, own: &[Vector]) -> f64 {
        let covering = self
            .states
            .iter()
            .chain(&self.labels)
            .filter(|other| other.overlaps(label.grown(LABEL_GAP)));
        COVERED_LABEL * covering.count() as f64
            + cost_of_dots(label, &self.dots)
            + DOT_IN_A_LABEL * dots_in(label, own)
    }
}

/// Another edge that passes near a label could be taken for its owner.
fn cost_of_dots(label: Area, dots: &[Vector]) -> f64 {
    DOT_IN_A_LABEL * dots_in(label.grown(1.0), dots)
        + DOT_NEAR_A_LABEL * dots_in(label.grown(3.0 * LABEL_GAP), dots)
}
