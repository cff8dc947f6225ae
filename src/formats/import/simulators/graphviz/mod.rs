//! An automaton that is drawn in Graphviz's DOT.
//!
//! A drawing has only conventions: the start has an arrow from a node that is no state, a double
//! circle accepts, and the labels show the kind. Whatever must be guessed gets a warning.

mod declarations;
mod labels;
mod lexer;
mod moves;
mod parser;

use itertools::Itertools;

use super::machine_text::{MachineText, MoveText, excerpt, state, symbol};
use crate::engine::Kind;
use crate::engine::budget::costs::formats as costs;
use crate::formats::Diagnostic;
use crate::formats::notation::kind_name;
use crate::formats::portuguese::keywords;
use crate::i18n::msg;
use declarations::DotDeclarations;
use lexer::{DotLexeme, DotLexer};
use moves::{LabelLine, LabelReader, spelled};
use parser::{DotAttributes, DotEdge, DotGraph};

pub use declarations::dot_declarations;

const START_WORDS: [&str; 8] = [
    "start", "init", "initial", "begin", "entry", "inicio", "início", "inicial",
];
/// Where no arrow marks the start, the first of these that names a state is taken.
const USUAL_STARTS: [&str; 7] = ["start", "q0", "Q0", "q_0", "s0", "S0", "0"];

pub fn is_dot(text: &str) -> bool {
    let mut lexer = DotLexer::new(text);
    let mut next = || {
        lexer
            .next_token()
            .map_or(DotLexeme::End, |token| token.lexeme)
    };
    let is = |lexeme, keyword: &str| matches!(lexeme, DotLexeme::Bare(word) if word.eq_ignore_ascii_case(keyword));
    let mut first = next();
    if is(first, "strict") {
        first = next();
    }
    if !is(first, "digraph") && !is(first, "graph") {
        return false;
    }
    match next() {
        DotLexeme::Bare(_) | DotLexeme::Quoted(_) => next() == DotLexeme::Sign('{'),
        other => other == DotLexeme::Sign('{'),
    }
}

fn has_style(attributes: &DotAttributes, word: &str) -> bool {
    attributes
        .style
        .as_ref()
        .is_some_and(|style| style.contains(word))
}

fn label_of(edge: &DotEdge) -> &str {
    let labels = [&edge.attributes.label, &edge.attributes.xlabel];
    let mut labels = labels.into_iter().flatten().map(|label| label.trim());
    labels.find(|label| !label.is_empty()).unwrap_or_default()
}

fn is_start_word(text: &str) -> bool {
    let word = text
        .trim_matches(|c: char| !c.is_alphabetic())
        .to_lowercase();
    START_WORDS.contains(&word.as_str())
}

fn is_accepting(attributes: &DotAttributes) -> bool {
    let shape = attributes.shape.as_deref().unwrap_or_default();
    match attributes.peripheries.as_deref().map(str::parse::<u32>) {
        Some(Ok(lines)) => lines > 1,
        _ => shape.to_lowercase().starts_with("double") || has_style(attributes, "accepting"),
    }
}

/// The edges as they are seen: without the invisible ones, and the way that their heads point.
fn visible_edges(graph: &DotGraph) -> Vec<DotEdge> {
    let mut edges = Vec::new();
    for edge in &graph.edges {
        if has_style(&edge.attributes, "invis") {
            continue;
        }
        let heads = edge.attributes.dir.as_deref();
        if heads != Some("back") {
            edges.push(edge.clone());
        }
        if heads == Some("back") || heads == Some("both") && edge.from != edge.to {
            edges.push(DotEdge {
                from: edge.to,
                to: edge.from,
                ..edge.clone()
            });
        }
    }
    edges
}

/// For each node, whether it is a state. The others are tails of start arrows, or captions.
fn find_states(graph: &DotGraph, edges: &[DotEdge]) -> Vec<bool> {
    let mut is_state = Vec::new();
    for (id, node) in &graph.nodes {
        let attributes = &node.attributes;
        let label = attributes.label.as_deref().unwrap_or(id).trim();
        let shape = attributes.shape.as_deref().unwrap_or_default();
        let is_unseen = ["point", "none", "plain", "plaintext", "note"].contains(&shape)
            || has_style(attributes, "invis")
            || attributes.peripheries.as_deref() == Some("0");
        let is_marker = label.is_empty() || is_start_word(label);
        is_state.push(!is_unseen && (!is_marker || is_accepting(attributes)));
    }
    for edge in edges {
        is_state[edge.to] = true;
        let label = label_of(edge);
        if !label.is_empty() && !is_start_word(label) {
            is_state[edge.from] = true;
        }
    }
    is_state
}

/// What is written in each node.
fn captions(graph: &DotGraph) -> Vec<String> {
    let mut captions = Vec::new();
    for (id, node) in &graph.nodes {
        let label = node.attributes.label.as_deref().unwrap_or_default().trim();
        let is_id = label.is_empty() || label.contains("\\N");
        captions.push(if is_id {
            id.clone()
        } else {
            label.replace('\n', " ")
        });
    }
    captions
}

pub fn read(text: &str) -> Result<MachineText, Diagnostic> {
    let graph = DotGraph::parse(text)?;
    let declared = DotDeclarations::read(text)?;
    let edges = visible_edges(&graph);
    let is_state = find_states(&graph, &edges);
    let states = (0..graph.nodes.len())
        .filter(|&node| is_state[node])
        .collect_vec();
    let (moves, start_arrows): (Vec<&DotEdge>, Vec<&DotEdge>) =
        edges.iter().partition(|edge| is_state[edge.from]);
    let mut machine = MachineText::new(Kind::Nfa, graph.span);
    let mut lines = Vec::new();
    for edge in &moves {
        for line in label_lines(edge) {
            machine.spend(costs::IMPORTED_ELEMENT + line.len(), edge.span)?;
            lines.push(line);
        }
    }
    if states.is_empty() || lines.is_empty() && start_arrows.is_empty() {
        return Err(graph.span.error(msg!("dot-not-automaton")));
    }
    let captions = captions(&graph);
    let have_outputs = states.iter().all(|&node| captions[node].contains('/'));
    machine.kind = declared
        .kind
        .unwrap_or_else(|| labels::kind_shown(&lines, have_outputs));
    declared.add_to(&mut machine);
    let mut reader = LabelReader::new(&declared, machine.kind, &lines);

    let mut names = vec![String::new(); graph.nodes.len()];
    let mut outputs = Vec::new();
    for &index in &states {
        let node = &graph.nodes[index];
        let mut caption = captions[index].as_str();
        machine.spend(costs::IMPORTED_ELEMENT + caption.len(), node.span)?;
        let mut output = None;
        if machine.kind == Kind::Moore
            && let [_, .., written] = labels::split(caption, "/")[..]
            && let Some(name) = caption.strip_suffix(written)
        {
            caption = name.trim_end().strip_suffix('/').unwrap_or(name).trim();
            output = Some(reader.string(written.trim(), node.span, &mut machine));
        }
        names[index] = machine.add_fresh_state(caption);
        if let Some(output) = output {
            outputs.push(format!("{}={}", state(&names[index]), spelled(&output, "")));
        }
        if is_accepting(&node.attributes) {
            machine.accept(&names[index]);
        }
    }
    if !outputs.is_empty() {
        machine.declare("output", &outputs.join(" "));
    }

    let mut starts = start_arrows.iter().map(|edge| edge.to).collect_vec();
    starts.extend(
        states
            .iter()
            .filter(|&&node| has_style(&graph.nodes[node].attributes, "initial")),
    );
    let starts = starts
        .iter()
        .unique()
        .map(|&node| names[node].as_str())
        .collect_vec();
    let first = moves.first().map_or(states[0], |edge| edge.from);
    choose_start(&starts, &names[first], &mut machine)?;
    for edge in moves {
        if label_of(edge).is_empty() {
            machine.report(edge.span.error(msg!("dot-no-label")));
        }
        for text in label_lines(edge) {
            let line = LabelLine {
                from: &names[edge.from],
                to: &names[edge.to],
                text,
                span: edge.span,
            };
            reader.add(&line, &mut machine)?;
        }
    }
    if declared.kind.is_some() {
        machine.keep_kind();
    } else {
        let accepts = states
            .iter()
            .any(|&node| is_accepting(&graph.nodes[node].attributes));
        guess_declarations(&reader, &declared, accepts, &mut machine);
    }
    machine.note(msg!(
        "dot-taken",
        kind = keywords(kind_name(machine.kind_as_written()))
    ));
    Ok(machine)
}

/// A line may end with the comma that goes on to the next.
fn label_lines(edge: &DotEdge) -> impl Iterator<Item = &str> {
    let lines = label_of(edge).lines().map(str::trim);
    lines
        .map(|line| match line.strip_suffix(',') {
            Some(list) if !list.is_empty() && !list.ends_with([',', '/']) => list,
            _ => line,
        })
        .filter(|line| !line.is_empty())
}

/// `first` is the state that the first edge leaves.
fn choose_start(marked: &[&str], first: &str, machine: &mut MachineText) -> Result<(), Diagnostic> {
    let span = machine.span;
    let start = match marked {
        [] => {
            let usual = USUAL_STARTS
                .into_iter()
                .find(|name| machine.has_state(name));
            let guess = usual.unwrap_or(first);
            machine.report(span.warning(msg!("dot-start-guessed", state = excerpt(guess))));
            guess.to_owned()
        }
        [only] => (*only).to_owned(),
        _ if machine.kind == Kind::Nfa => {
            let start = machine.add_fresh_state("start");
            for to in marked {
                let step = MoveText {
                    from: &start,
                    conditions: vec!["ε".to_owned()],
                    to,
                    effects: Vec::new(),
                };
                machine.add_move(step, span)?;
            }
            machine.report(span.warning(msg!("dot-starts-joined", state = start.as_str())));
            start
        }
        _ => return Err(span.error(msg!("dot-several-starts"))),
    };
    machine.start = Some(start);
    Ok(())
}

/// Declares what another tool's drawing leaves unsaid.
fn guess_declarations(
    reader: &LabelReader,
    declared: &DotDeclarations,
    has_accepting: bool,
    machine: &mut MachineText,
) {
    let count_key = match machine.kind {
        Kind::Tm => "tapes",
        Kind::Counter => "counters",
        _ => "stacks",
    };
    if reader.count > 1 && !declared.has(count_key) {
        machine.declare(count_key, &reader.count.to_string());
    }
    if machine.kind != Kind::Pda || declared.has("bottom") || declared.has("accept-by") {
        return;
    }
    let bottom = reader.implied_bottom();
    if let Some(bottom) = bottom {
        machine.declare("bottom", &symbol(bottom));
    }
    let acceptance = if has_accepting {
        "final-state"
    } else {
        "empty-stack"
    };
    machine.declare("accept-by", acceptance);
    let bottom = excerpt(bottom.unwrap_or("ε"));
    let guess = msg!(
        "dot-pda-guessed",
        bottom = bottom,
        acceptance = keywords(acceptance)
    );
    machine.report(machine.span.warning(guess));
}
