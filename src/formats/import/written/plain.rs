//! Looks over a text that the plain notation has read, for a reading that is wrong or in doubt.
//!
//! Nearly every text comes this way, so each check begins with a quick test and uses no pattern.

use super::brackets::{inside, members};
use super::line::SpannedLine;
use super::outline::named_kind;
use super::quotations::Quotations;
use super::remarks::Remarks;
use super::{expression, grammar, machine, markup, stated_symbols};
use crate::engine::budget::limits;
use crate::engine::{Description, Kind};
use crate::formats::notation::{Context, DeclarationKey, KEYS, Reading};
use crate::formats::text::plain_char;
use crate::formats::{Diagnostic, Severity, Span};

/// The plain notation has its own word for these doubts, and only lacks their mend.
const SAID_ALREADY: [&str; 5] = [
    "rule-epsilon-among-signs",
    "rule-dots",
    "rule-head-of-two",
    "symbol-look-alike",
    "regex-not-an-operator",
];

/// The lines that say something, with their quotations hidden.
fn lines_of(text: &str) -> Vec<SpannedLine> {
    let mut quotations = Quotations::default();
    let lines = SpannedLine::all_of(text).into_iter().map(|line| {
        // The second pass hides those with a backslash, which is no LaTeX in the plain notation.
        let line = quotations.hide(&line);
        quotations.hide_more(&line).mapped(plain_char).trimmed()
    });
    lines.filter(|line| !line.is_empty()).collect()
}

pub fn is_declaration(line: &str) -> bool {
    line.split_once([':', '=']).is_some_and(|(key, _)| {
        key.len() < 24 && !key.contains(['>', '→', '(']) && KEYS.find(key.trim()).is_some()
    })
}

/// What is left of an expression's text without its title, its kind and its alphabet.
fn expression_lines(text: &str) -> Vec<SpannedLine> {
    let mut lines = lines_of(text);
    let kind_line = lines
        .iter()
        .take(limits::TITLE_LINES + 1)
        .position(|line| named_kind(line).is_some());
    lines.drain(..kind_line.map_or(0, |place| place + 1));
    lines.retain(|line| !is_declaration(line));
    lines
}

/// Whether the reading cannot be what was meant.
pub fn is_plainly_wrong(text: &str, description: &Description, context: &Context) -> bool {
    let remarks = || Remarks::new(stated_symbols(text, context), true);
    if description.kind() == Kind::UnixRegex {
        let is_code = |line: &SpannedLine| {
            line.len() > 2
                && line.starts_with('`')
                && line.ends_with('`')
                && !line.starts_with("```")
        };
        let is_wrong = |line: &SpannedLine| {
            is_code(line) || line.contains(" = ") && expression::has_name(line)
        };
        return (text.contains('`') || text.contains(" = "))
            && expression_lines(text).iter().any(is_wrong);
    }
    if markup::may_be_in(text) && markup::is_in(&lines_of(text), &remarks()) {
        return true;
    }
    let has_odd_start = |name: &str| {
        name.starts_with(['$', '*', '(', '-', '•']) && name.len() > 1
            || name.contains(['.', ')']) && !name.starts_with(['<', '['])
    };
    match description {
        Description::Regex(regex)
            if regex.alphabet.contains("=") || regex.alphabet.contains("{") =>
        {
            let remarks = remarks();
            expression_lines(text).first().is_some_and(|line| {
                expression::has_name(line) && !remarks.is_stated('=')
                    || expression::has_sets(line) && !remarks.is_stated('{')
            })
        }
        Description::Grammar(grammar) => {
            has_odd_start(grammar.variables().name(grammar.start)) && !text.contains("variables:")
        }
        Description::Unrestricted(grammar) => {
            let mut rules = grammar::plain_rules(&lines_of(text));
            let first = rules
                .first()
                .map(|rule| rule.head.to_string())
                .unwrap_or_default();
            let declares_variables = text
                .lines()
                .any(|line| is_declaration(line) && line.to_lowercase().starts_with("vari"));
            rules.retain(|rule| !rule.head.is_empty());
            !declares_variables
                && (has_odd_start(&first) && grammar.variables.contains(&first)
                    || grammar::has_words_for_heads(&rules))
        }
        _ => has_list_for_a_state(text, description),
    }
}

/// Whether `F = (p, q)` or a cell `[p,q]` was read as one state, which has no moves of its own.
fn has_list_for_a_state(text: &str, description: &Description) -> bool {
    let Some(machine) = description.skeleton() else {
        return false;
    };
    let names = machine.names();
    let is_list = |name: &&str| {
        let inner = inside(name, '(').or(inside(name, '['));
        inner.is_some_and(|inner| members(inner).iter().all(|member| names.contains(member)))
    };
    let mut lists = names
        .iter()
        .filter(is_list)
        .take(limits::TITLE_LINES)
        .peekable();
    if lists.peek().is_none() {
        return false;
    }
    let lines: Vec<String> = lines_of(text)
        .iter()
        .map(|line| line.replace([' ', '\t'], ""))
        .collect();
    lists.any(|list| {
        let mut having = lines.iter().filter(|line| line.contains(list));
        if list.starts_with('(') {
            having.all(|line| line.strip_prefix("F=") == Some(list))
        } else {
            let is_cell = |line: &String| {
                let row = line.trim_start_matches(['|', '-', '>', '→', '*']);
                !row.starts_with(list) && !row.contains(['→', '=', ':']) && !row.contains("->")
            };
            description.kind() == Kind::Nfa && having.all(is_cell)
        }
    })
}

/// Warns of a name with a space in it, and of a symbol that is not in Γ.
fn slips_in_moves(text: &str, description: &Description, sources: &[Span]) -> Vec<Diagnostic> {
    let mut slips = machine::spaced_names::find(text, description, sources, Severity::Warning);
    if text.contains('Γ') {
        let lines: Vec<SpannedLine> = SpannedLine::all_of(text)
            .iter()
            .map(|line| line.part(line.split("//").next().unwrap_or_default().trim()))
            .collect();
        let gamma = lines.iter().find_map(|line| {
            let value = line.strip_prefix('Γ')?.trim_start().strip_prefix('=')?;
            Some(line.part(value.trim()))
        });
        if let Some(gamma) = gamma {
            let others = machine::gamma::declared_in(&lines);
            slips.extend(machine::gamma::strays(
                &gamma,
                &others,
                description,
                sources,
                Severity::Warning,
            ));
        }
    }
    slips
}

/// A warning for each other way to read the text. `None` if a quick test rules them all out.
fn second_readings(
    text: &str,
    context: &Context,
    description: &Description,
    sources: &[Span],
) -> Option<Vec<Diagnostic>> {
    let kind = description.kind();
    let may_have_doubts = if kind == Kind::Regex {
        expression::may_have_doubts(text)
    } else if kind.as_written() == Kind::Grammar {
        grammar::doubts::may_be_in(description)
    } else {
        kind.is_machine() && machine::doubts::may_be_in(description)
    };
    if !may_have_doubts {
        return None;
    }
    let mut remarks = Remarks::new(stated_symbols(text, context), true);
    if kind == Kind::Regex {
        for mut line in expression_lines(text) {
            expression::find_doubts(&mut line, &mut remarks);
        }
    } else if kind.is_machine() {
        machine::doubts::find(&lines_of(text), description, sources, &mut remarks);
    } else {
        let lines = lines_of(text);
        let has_start = lines.iter().any(|line| {
            line.split_once(':').is_some_and(|(key, _)| {
                key.len() < 24
                    && !key.contains('<')
                    && KEYS.find(key.trim()) == Some(DeclarationKey::Start)
            })
        });
        let mut rules = grammar::plain_rules(&lines);
        rules.retain(|rule| !rule.body.is_empty());
        grammar::doubts::find(&mut rules, has_start, &mut remarks);
        grammar::doubts::doubt_names(&rules, description, &mut remarks);
    }
    Some(remarks.diagnostics)
}

/// Adds a warning for each second reading.
pub fn add_doubts(text: &str, context: &Context, reading: &mut Reading) {
    if text.len() > limits::DOUBTED_BYTES {
        return;
    }
    let Some(description) = &reading.description else {
        return;
    };
    if description.kind() == Kind::Pda {
        machine::acceptance::doubt_titles(text, &mut reading.diagnostics);
    }
    let mut slips = slips_in_moves(text, description, &reading.sources);
    if let Some(doubt) = machine::emptiness_tests::doubt(description, &reading.sources) {
        // Their advice would make another language of it.
        let misleading = ["pda-impossible-pop", "pda-other-mode"];
        reading
            .diagnostics
            .retain(|said| !misleading.contains(&said.message.id()));
        slips.push(doubt);
    }
    if !slips.is_empty() {
        reading.diagnostics.extend(slips);
        reading
            .diagnostics
            .sort_by_key(|diagnostic| diagnostic.span);
    }
    let Some(doubts) = second_readings(text, context, description, &reading.sources) else {
        return;
    };
    for doubt in doubts {
        let said = reading.diagnostics.iter_mut().find(|said| {
            let covers = said.span.line == doubt.span.line
                && said.span.start <= doubt.span.start
                && doubt.span.end <= said.span.end;
            covers
                && said.mend.is_none()
                && SAID_ALREADY.contains(&said.message.id())
                && doubt.message.id() != "doubt-remark"
        });
        match said {
            Some(said) => said.mend = doubt.mend,
            None => reading.diagnostics.push(doubt),
        }
    }
    reading
        .diagnostics
        .sort_by_key(|diagnostic| diagnostic.span);
}
