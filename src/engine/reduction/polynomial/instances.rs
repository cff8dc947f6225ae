//! The instances that a map is tried on: all the tiny ones, and seeded ones on each side of the border
//! between yes and no, where a small slip changes the answer.

use itertools::Itertools;
use oorandom::Rand32;

use crate::engine::reduction::problem::{
    DecisionProblem, InstanceShape, ProblemInstance, is_negated, literal, variable_of,
};
use crate::engine::reduction::solvers::solve;
use crate::engine::symbols::words::{random_below, shuffle};
use crate::engine::{Budget, Stop};

/// A seeded formula with more clauses makes images that are slow to solve.
const MOST_CLAUSES: usize = 12;
/// The longest clause of a seeded instance of SAT.
const LONGEST_CLAUSE: usize = 6;
/// A thorough search draws this many times as often.
const THOROUGH_DRAWS: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SearchEffort {
    Usual,
    /// Tiny instances are larger, and there are far more seeded ones, some larger, from another seed.
    Thorough,
}

/// Every edge, arc, clause or set that an instance with so many points can have.
fn possible_groups(problem: DecisionProblem, points: usize) -> Vec<Vec<usize>> {
    match problem.shape() {
        InstanceShape::Graph => (0..points).combinations(2).collect(),
        InstanceShape::Digraph => (0..points).permutations(2).collect(),
        InstanceShape::Family => (0..points).powerset().skip(1).collect(),
        InstanceShape::Formula => {
            let fits = |clause: &Vec<usize>| problem == DecisionProblem::Sat || clause.len() <= 3;
            (0..2 * points)
                .powerset()
                .skip(1)
                .take_while(fits)
                .collect()
        }
    }
}

/// For 1, 2, 3… points, the most groups of a tiny instance.
fn tiny_bounds(problem: DecisionProblem, effort: SearchEffort) -> &'static [usize] {
    match (problem.shape(), effort == SearchEffort::Usual) {
        (InstanceShape::Graph, true) => &[0, 1, 3, 6],
        (InstanceShape::Graph, false) => &[0, 1, 3, 6, 10],
        (InstanceShape::Digraph, true) => &[0, 2, 6],
        (InstanceShape::Digraph, false) => &[0, 2, 6, 12],
        (InstanceShape::Family, true) => &[1, 3, 7],
        (InstanceShape::Family, false) => &[1, 3, 7, 4],
        (InstanceShape::Formula, true) => &[3, 3, 2],
        (InstanceShape::Formula, false) => &[3, 5, 3, 1],
    }
}

fn with_k(instance: &ProblemInstance, k: i64) -> ProblemInstance {
    ProblemInstance {
        k,
        ..instance.clone()
    }
}

/// The smallest come first. Among equals k = 0 comes last, since it says the least.
pub fn tiny_instances(problem: DecisionProblem, effort: SearchEffort) -> Vec<ProblemInstance> {
    let mut instances = Vec::new();
    let fewest_groups = usize::from(problem.shape() == InstanceShape::Formula);
    let bounds = (1..).zip(tiny_bounds(problem, effort));
    for (points, &most_groups) in bounds.skip(problem.fewest_points() - 1) {
        let possible = possible_groups(problem, points);
        for count in fewest_groups..=most_groups {
            for groups in possible.iter().cloned().combinations(count) {
                let instance = ProblemInstance {
                    problem,
                    points,
                    groups,
                    k: 0,
                };
                instances.extend((1..=instance.greatest_k()).map(|k| with_k(&instance, k)));
                instances.push(instance);
            }
        }
    }
    instances.sort_by_cached_key(|instance| match problem.shape() {
        InstanceShape::Graph | InstanceShape::Digraph => (instance.points, instance.size()),
        InstanceShape::Formula | InstanceShape::Family => (instance.size(), instance.points),
    });
    instances
}

fn shuffled<T>(mut items: Vec<T>, random: &mut Rand32) -> Vec<T> {
    shuffle(&mut items, random);
    items
}

/// Enough clauses that they are seldom all satisfiable. One draw in three has only clauses of three literals.
fn random_clauses(problem: DecisionProblem, points: usize, random: &mut Rand32) -> Vec<Vec<usize>> {
    let is_mixed = points < 3 || random_below(3, random) > 0;
    let longest = match problem {
        DecisionProblem::Sat => LONGEST_CLAUSE,
        _ => 3,
    };
    let mut clauses = Vec::new();
    for _ in 0..16 * points {
        let length = match random_below(5, random) {
            _ if !is_mixed => 3,
            0 => 1,
            _ => 2 + random_below(longest - 1, random),
        };
        let mut variables = shuffled((0..points).collect(), random);
        variables.truncate(length);
        variables.sort_unstable();
        let signed = variables
            .into_iter()
            .map(|v| literal(v, random_below(2, random) == 1));
        clauses.push(signed.collect());
    }
    clauses.into_iter().unique().collect()
}

/// One instance with each of the two values of k between which the answer changes, and one with any k.
fn around_best_k(
    instance: &ProblemInstance,
    random: &mut Rand32,
    budget: &mut Budget,
) -> Result<Vec<ProblemInstance>, Stop> {
    let greatest = instance.greatest_k();
    let first_answer = solve(instance, budget)?.is_some();
    let mut k = 1;
    while k < greatest && solve(&with_k(instance, k), budget)?.is_some() == first_answer {
        k += 1;
    }
    let any = random_below(greatest as usize + 1, random) as i64;
    let all_k = [k - 1, k, any].into_iter().unique();
    Ok(all_k.map(|k| with_k(instance, k)).collect())
}

/// Adds groups until the answer changes, and gives the instances before and after. An unsatisfiable formula
/// is cut down to the clauses that matter, and is also given without one of them.
fn around_last_group(
    mut instance: ProblemInstance,
    budget: &mut Budget,
) -> Result<Vec<ProblemInstance>, Stop> {
    let groups = std::mem::take(&mut instance.groups);
    let first_answer = solve(&instance, budget)?.is_some();
    let mut before = instance.clone();
    for group in groups {
        before = instance.clone();
        instance.groups.push(group);
        if solve(&instance, budget)?.is_some() != first_answer {
            break;
        }
    }
    if instance.problem.shape() != InstanceShape::Formula {
        return Ok(vec![before, instance]);
    }
    for place in (0..instance.groups.len()).rev() {
        let clause = instance.groups.remove(place);
        if solve(&instance, budget)?.is_some() {
            instance.groups.insert(place, clause);
        }
    }
    let mut nearly = instance.clone();
    nearly.groups.pop();
    before.groups.truncate(MOST_CLAUSES);
    let mut formulas = vec![nearly, instance, before];
    formulas.retain(|formula| (1..=MOST_CLAUSES).contains(&formula.groups.len()));
    Ok(formulas)
}

fn near_the_border(
    problem: DecisionProblem,
    points: usize,
    random: &mut Rand32,
    budget: &mut Budget,
) -> Result<Vec<ProblemInstance>, Stop> {
    let mut groups = match problem.shape() {
        InstanceShape::Formula => random_clauses(problem, points, random),
        _ => shuffled(possible_groups(problem, points), random),
    };
    if problem == DecisionProblem::SetCover {
        groups.retain(|set| set.len() <= points.div_ceil(2));
        groups.truncate(2 + random_below(points + 1, random));
    } else if problem.has_k() {
        groups.truncate(1 + random_below(groups.len(), random));
    }
    let instance = ProblemInstance {
        problem,
        points,
        groups,
        k: 0,
    };
    let mut instances = if problem.has_k() {
        around_best_k(&instance, random, budget)?
    } else {
        around_last_group(instance, budget)?
    };
    for instance in &mut instances {
        instance.groups.sort_unstable();
    }
    Ok(instances)
}

/// The smallest come first, and no two are the same.
pub fn seeded_instances(
    problem: DecisionProblem,
    effort: SearchEffort,
    budget: &mut Budget,
) -> Result<Vec<ProblemInstance>, Stop> {
    let (fewest, sizes, draws) = match problem {
        DecisionProblem::Sat => (3, 4, 80),
        DecisionProblem::ThreeSat => (3, 3, 75),
        _ if problem.shape() == InstanceShape::Graph => (5, 4, 100),
        _ => (4, 4, 100),
    };
    let (sizes, draws, seed) = match effort {
        SearchEffort::Usual => (sizes, draws, 0),
        SearchEffort::Thorough => (sizes + 1, draws * THOROUGH_DRAWS, 1),
    };
    let random = &mut Rand32::new(seed);
    let mut instances = Vec::new();
    for draw in 0..draws {
        instances.extend(near_the_border(
            problem,
            fewest + draw % sizes,
            random,
            budget,
        )?);
    }
    instances.sort_by_cached_key(|own| (own.size(), own.groups.clone(), own.k));
    instances.dedup();
    Ok(instances)
}

/// A few instances with both answers, small enough to follow by eye.
pub fn sample_instances(
    problem: DecisionProblem,
    budget: &mut Budget,
) -> Result<Vec<ProblemInstance>, Stop> {
    let sizes = match problem.shape() {
        InstanceShape::Formula => [2, 2, 3],
        InstanceShape::Digraph => [3, 4, 4],
        InstanceShape::Graph | InstanceShape::Family => [4, 4, 5],
    };
    let random = &mut Rand32::new(7);
    let mut samples = Vec::new();
    for points in sizes {
        samples.extend(
            near_the_border(problem, points, random, budget)?
                .into_iter()
                .take(2),
        );
    }
    Ok(samples)
}

fn without_point(instance: &ProblemInstance, gone: usize) -> ProblemInstance {
    let shape = instance.problem.shape();
    let renumbered = |point: usize| (point != gone).then(|| point - usize::from(point > gone));
    let member = |&own: &usize| match shape {
        InstanceShape::Formula => Some(literal(renumbered(variable_of(own))?, is_negated(own))),
        _ => renumbered(own),
    };
    let mut smaller = instance.clone();
    smaller.points -= 1;
    for group in &mut smaller.groups {
        *group = group.iter().filter_map(member).collect();
    }
    smaller
}

/// The instances with one point, group or member fewer, with the same k or one less.
pub fn smaller_instances(instance: &ProblemInstance) -> Vec<ProblemInstance> {
    let shape = instance.problem.shape();
    let is_graph = matches!(shape, InstanceShape::Graph | InstanceShape::Digraph);
    let mut cut = Vec::new();
    if instance.points > instance.problem.fewest_points() {
        cut.extend((0..instance.points).map(|point| without_point(instance, point)));
    }
    for (place, group) in instance.groups.iter().enumerate() {
        let mut smaller = instance.clone();
        smaller.groups.remove(place);
        cut.push(smaller);
        if is_graph {
            continue;
        }
        for member in 0..group.len() {
            let mut smaller = instance.clone();
            smaller.groups[place].remove(member);
            cut.push(smaller);
        }
    }
    let mut instances = Vec::new();
    for mut smaller in cut {
        smaller
            .groups
            .retain(|group| group.len() > usize::from(is_graph));
        smaller.groups.sort_unstable();
        smaller.groups.dedup();
        if shape != InstanceShape::Formula || !smaller.groups.is_empty() {
            instances.extend([with_k(&smaller, smaller.k - 1), smaller]);
        }
    }
    instances.retain(|own| (0..=own.greatest_k()).contains(&own.k));
    instances
}
