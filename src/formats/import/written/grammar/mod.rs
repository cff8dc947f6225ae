//! A grammar as rules in the plain notation, one a line, with its longer names declared.

pub mod doubts;
mod ebnf;
pub mod equations;
mod names;
mod separators;
mod strays;

use rustc_hash::FxHashSet;

use super::brackets::{inside, without_spaces};
use super::definition::{Definition, NameSet};
use super::line::SpannedLine;
use super::outline::Outline;
use super::phrases::start_named_in;
use super::prose::has_word;
use super::quotations::Quotations;
use super::remarks::Remarks;
use crate::engine::Kind;
use crate::formats::notation::{DeclarationKey, read_alphabet};
use crate::i18n::msg;

pub use names::has_words_for_heads;

#[derive(Clone)]
pub struct RuleLine {
    pub head: SpannedLine,
    /// Where the arrow is. A line that goes on from the last has none.
    pub arrow: Option<SpannedLine>,
    /// The alternatives, with bars between them.
    pub body: SpannedLine,
}

impl RuleLine {
    fn alternatives(&self) -> impl Iterator<Item = &str> {
        self.body.split('|').map(str::trim)
    }
}

/// The head, the arrow and the body of a line.
fn sides(line: &str) -> Option<[&str; 3]> {
    let arrows = ["→", "->", "::=", "⇒"];
    let found = arrows
        .iter()
        .filter_map(|arrow| Some((line.find(arrow)?, arrow.len())));
    let (place, length) = found.min()?;
    let head = line[..place].trim_end_matches(['-', '─']);
    Some([
        head.trim(),
        &line[head.len()..place + length],
        line[place + length..].trim(),
    ])
}

pub fn is_rule(line: &str) -> bool {
    !line.starts_with('|')
        && sides(line)
            .is_some_and(|[head, ..]| head.contains(char::is_alphabetic) && !head.contains('|'))
}

/// The rules of a text that the plain notation has read.
pub fn plain_rules(lines: &[SpannedLine]) -> Vec<RuleLine> {
    let mut rules: Vec<RuleLine> = Vec::new();
    for line in lines {
        if let Some(body) = line.strip_prefix('|') {
            let head = rules
                .last()
                .map(|rule| rule.head.clone())
                .unwrap_or_default();
            rules.push(RuleLine {
                head,
                arrow: None,
                body: line.part(body.trim()),
            });
        } else if let Some([head, arrow, body]) = sides(line) {
            rules.push(RuleLine {
                head: line.part(head),
                arrow: Some(line.part(arrow)),
                body: line.part(body),
            });
        }
    }
    rules
}

/// Cuts `S → aA, A → b` before its second head.
fn separate_rules(line: &SpannedLine) -> Vec<SpannedLine> {
    let next = pattern!(
        r"(?:\s*[,;]\s*(?:and\s+|e\s+)?|\.\s+|\s{2,}|\t|\s+and\s+)(?:\(?[0-9]{1,2}[.)]\s*)?((?:[\w']+|<[^<>]+>)\s*(?:-*→|::=))"
    );
    let mut pieces = Vec::new();
    let mut start = 0;
    for found in next.captures_iter(line) {
        let before = &line[start..found.get_match().start().max(start)];
        if let Some(head) = found.get(1)
            && (sides(before).is_some_and(|[.., body]| !body.is_empty()) || before.starts_with('|'))
        {
            pieces.push(line.part(before));
            start = head.start();
        }
    }
    pieces.push(line.part(&line[start..]));
    pieces
}

/// Gives the rules, and leaves the other lines in `body`.
fn take_rules(body: &mut Vec<SpannedLine>, remarks: &mut Remarks) -> Vec<RuleLine> {
    let mut rules: Vec<RuleLine> = Vec::new();
    for whole in std::mem::take(body) {
        let mut pieces = separate_rules(&whole);
        if pieces.len() > 1
            && let Some(last) = pieces.last_mut()
        {
            *last = last.rewritten(pattern!(r"([^\s|→])[,;.]$"), "$1");
        }
        for line in pieces {
            let awaits_more = rules
                .last()
                .is_some_and(|rule| rule.body.ends_with('|') || rule.body.is_empty());
            let more = match sides(&line) {
                _ if line.starts_with('|') => Some(line[1..].trim()),
                Some(["", _, more]) => Some(more),
                Some([head, arrow, body]) => {
                    rules.push(RuleLine {
                        head: line.part(head),
                        arrow: Some(line.part(arrow)),
                        body: line.part(body),
                    });
                    continue;
                }
                None => awaits_more.then_some(&*line),
            };
            let (Some(more), Some(last)) = (more, rules.last_mut()) else {
                body.push(line);
                continue;
            };
            let head = last.head.clone();
            let mut arrow = None;
            if last.body.is_empty() {
                arrow = rules.pop().and_then(|rule| rule.arrow);
            } else if awaits_more {
                last.body = last.body.part(last.body.trim_end_matches('|').trim_end());
            }
            rules.push(RuleLine {
                head,
                arrow,
                body: line.part(more),
            });
        }
    }
    for rule in &mut rules {
        write_empty_bodies(rule, remarks);
    }
    rules
}

/// Nothing at either end of a line is ε. Between two bars it may be a slip, or the sign `||`.
fn write_empty_bodies(rule: &mut RuleLine, remarks: &mut Remarks) {
    let place = if rule.body.is_empty() {
        rule.head.span()
    } else {
        rule.body.span()
    };
    let written = match &*rule.body {
        "" => SpannedLine::made("ε", place),
        _ => rule
            .body
            .rewritten(pattern!(r"^\||(\|)\s+\||(\|)$"), "$1$2 ε |")
            .rewritten(pattern!(r"ε \|$"), "ε"),
    };
    if written.len() != rule.body.len() {
        remarks.add(place.note(msg!("written-empty-body")));
        rule.body = written.trimmed();
    }
}

/// The start variable that a sentence names. A note says so if it is not the first head.
fn start_in_prose(
    outline: &Outline,
    rules: &[RuleLine],
    heads: &NameSet,
    remarks: &mut Remarks,
) -> Option<SpannedLine> {
    let start = start_named_in(&outline.prose, |name| heads.contains(&without_spaces(name)))?;
    if let Some(first) = rules.first().filter(|rule| *rule.head != *start) {
        remarks.add(start.span().note(msg!(
            "doubt-start",
            reading = "taken",
            first = &*first.head,
            other = &*start
        )));
    }
    Some(start)
}

/// Takes the listed variables out of the definition, unless they are in angle brackets.
fn take_variables(definition: &mut Definition) -> Vec<String> {
    let listed = definition.get(DeclarationKey::Variables);
    if listed.is_some_and(|listed| listed.contains('<')) {
        return Vec::new();
    }
    // Some books count the terminals in V too.
    let terminals = FxHashSet::from_iter(definition.members(DeclarationKey::Alphabet));
    let variables = definition
        .members(DeclarationKey::Variables)
        .into_iter()
        .filter(|name| !terminals.contains(name))
        .map(str::to_owned)
        .collect();
    definition.remove(DeclarationKey::Variables);
    variables
}

/// `equations` are the rules that were written with `=` or in yacc's form.
pub fn into_lines(
    outline: &mut Outline,
    equations: Vec<RuleLine>,
    quotations: &Quotations,
    remarks: &mut Remarks,
) -> Vec<SpannedLine> {
    let first_equation = equations.first().map(|rule| rule.head.span().line);
    if let Some(first) = first_equation {
        let (titles, rest): (Vec<SpannedLine>, _) = outline
            .body
            .drain(..)
            .partition(|line| line.span().line < first && has_word(line));
        outline.prose.extend(titles);
        outline.body = rest;
    }
    outline.take_titles(is_rule);
    let mut rules = equations;
    rules.extend(take_rules(&mut outline.body, remarks));
    let heads: NameSet = rules
        .iter()
        .map(|rule| without_spaces(&rule.head))
        .collect();
    let mut definition = Definition::of(outline, Kind::Grammar, &heads, remarks);
    let has_square_bracket = |rule: &RuleLine| rule.head.contains('[') || rule.body.contains('[');
    if !rules.iter().any(has_square_bracket) {
        definition.read_square_brackets_as_sets();
    }
    if definition.get(DeclarationKey::Start).is_none()
        && let Some(start) = start_in_prose(outline, &rules, &heads, remarks)
    {
        definition.add(DeclarationKey::Start, start);
    }
    for key in [DeclarationKey::Alphabet, DeclarationKey::Terminals] {
        for value in definition.values_mut(key) {
            let symbols = read_alphabet(&quotations.restore(value)).unwrap_or_default();
            remarks.stated.extend(symbols.iter().map(str::to_owned));
        }
    }
    for start in definition.values_mut(DeclarationKey::Start) {
        *start = start.part(inside(start, '{').unwrap_or(start));
    }
    let place = definition
        .get(DeclarationKey::Variables)
        .map(SpannedLine::span);
    let mut variables = take_variables(&mut definition);
    let has_start = definition.get(DeclarationKey::Start).is_some();

    let findings = doubts::find(&mut rules, has_start, remarks);
    if let Some(start) = findings.start {
        definition.add(DeclarationKey::Start, start);
    }
    if first_equation.is_some() && equations::has_operators(&rules) || findings.is_ebnf {
        rules = ebnf::expanded(&rules, remarks);
    }
    names::declare(&mut rules, &mut variables, remarks);
    if !variables.is_empty() {
        let place = place
            .or(rules.first().map(|rule| rule.head.span()))
            .unwrap_or_default();
        definition.add(
            DeclarationKey::Variables,
            SpannedLine::made(&variables.join(" "), place),
        );
    }

    let mut content: Vec<SpannedLine> = rules
        .iter()
        .map(|rule| SpannedLine::filled("$1 → $2", &[&rule.head, &rule.body], rule.head.span()))
        .collect();
    outline.report_prose(&content, remarks);
    content.append(&mut outline.body);
    let mut lines = definition.into_lines();
    lines.extend(content);
    lines
}
