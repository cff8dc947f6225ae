//! Rewrites a text in the plain notation, reads that, and maps the places back.

use super::definition::{Definition, NameSet};
use super::line::SpannedLine;
use super::machine::WrittenMachine;
use super::outline::{Outline, named_kind};
use super::plain::is_declaration;
use super::quotations::Quotations;
use super::remarks::Remarks;
use super::{expression, grammar, machine, markup, stated_symbols};
use crate::engine::budget::costs::formats as costs;
use crate::engine::budget::limits::TITLE_LINES;
use crate::engine::{Budget, Cancel, Kind};
use crate::formats::notation::{
    Context, DeclarationKey, MOST_DIAGNOSTICS, Reading, kind_name, read_notation,
};
use crate::formats::portuguese::keywords;
use crate::formats::{Diagnostic, Severity, Span};
use crate::i18n::{Arg, Message, msg};

/// The plain notation's warnings that are errors in a text that had to be rewritten.
const REFUSED: [&str; 2] = ["pda-push-in-words", "pda-operator-in-push"];

/// A text in the plain notation.
pub struct Rewriting {
    /// The first names the kind.
    lines: Vec<SpannedLine>,
    remarks: Remarks,
    /// Whether the user's text is far from the plain notation, whose errors would then mislead.
    pub is_foreign: bool,
}

impl Rewriting {
    /// `None` if the text is nothing that is known here, or is too much work.
    pub fn of(text: &str, context: &Context) -> Option<Self> {
        let mut remarks = Remarks::new(stated_symbols(text, context), false);
        let mut quotations = Quotations::default();
        let mut lines: Vec<SpannedLine> = SpannedLine::all_of(text)
            .iter()
            .map(|line| quotations.hide(line).trimmed())
            .collect();
        lines.retain(|line| !line.is_empty());
        let heading = lines.first()?.span();
        let named = kind_at_top(&lines);
        let known = named.or(context.kind.map(Kind::as_written));
        if named.is_some() && has_content_above_kind(&lines) {
            return None;
        }
        let has_markup = markup::is_in(&lines, &remarks);
        let is_latex =
            has_markup && text.contains(['\\', '$']) && markup::has_latex(&lines, &remarks);

        let lone = lines
            .iter()
            .filter(|line| named_kind(line).is_none())
            .collect::<Vec<_>>();
        let is_unix = match known {
            Some(kind) => kind == Kind::UnixRegex,
            None => !is_latex && matches!(lone[..], [line] if is_unix_expression(line)),
        };
        let mut lines = if is_unix {
            lines
                .iter()
                .map(|line| line.rewritten(pattern!(r"^(.*?)`(.+)`\.?$|^```\w*$"), "$1$2"))
                .filter(|line| !line.is_empty())
                .collect()
        } else {
            markup::remove(lines, &mut quotations, &mut remarks)
        };
        let named = kind_at_top(&lines);
        let known = named.or(known);

        let mut equations = Vec::new();
        if known.is_none_or(|kind| kind == Kind::Grammar) && !is_unix {
            equations = grammar::equations::take(&mut lines, known.is_some());
        }
        let has_equations = !equations.is_empty();
        let has_subroutines = lines
            .iter()
            .any(|line| pattern!(r"^(?i:sub|subroutine|sub-rotina) \S+$").is_match(line));
        let budget = &mut Budget::new(costs::WRITTEN_ALLOWANCE, Cancel::default());
        let mut outline = Outline::of(lines.clone(), known, &mut remarks, budget).ok()?;
        let is_foreign = has_markup || has_equations || outline.is_formal || known.is_none();
        // A tuple under its kind is what `print --as tuple` writes, so no doubt is raised about it.
        let is_plain_tuple =
            known.is_some() && !outline.tuples.is_empty() && !has_markup && !has_equations;

        let family = known.map_or_else(
            || TextFamily::of(&outline, has_equations),
            TextFamily::of_kind,
        );
        let (kind, mut body) = match family {
            _ if has_subroutines => (known.unwrap_or(Kind::Tm), without_kind(lines)),
            TextFamily::Other => (known.unwrap_or(Kind::Pcp), without_kind(lines)),
            TextFamily::Grammar => (
                Kind::Grammar,
                grammar::into_lines(&mut outline, equations, &quotations, &mut remarks),
            ),
            TextFamily::Expression => expression_lines(
                outline,
                known.or(is_unix.then_some(Kind::UnixRegex)),
                &mut remarks,
            )?,
            TextFamily::Machine => {
                let machine = WrittenMachine::of(&mut outline, known, &mut remarks);
                if known.is_none() && machine.is_empty() && outline.tuples.is_empty() {
                    return None;
                }
                let kind = known
                    .map_or_else(|| machine.kind(&outline), Ok)
                    .unwrap_or_else(|question| {
                        remarks.add(heading.error(question));
                        Kind::Nfa
                    });
                if machine.is_empty() && outline.is_formal && named.is_none() {
                    remarks.add(heading.error(msg!("written-no-moves")));
                }
                (
                    kind,
                    machine.into_lines(&outline, kind, is_foreign, &mut remarks),
                )
            }
        };
        let is_guessed_unix = kind == Kind::UnixRegex && known.is_none();
        for line in &body {
            if is_guessed_unix && !is_declaration(line) && expression::may_be_textbook(line) {
                remarks.add(line.span().error(msg!("written-which-expression")));
            }
            if is_latex && let Some(name) = markup::unknown_command(line) {
                remarks.add(
                    line.span_of(name)
                        .error(msg!("latex-unknown-command", name = name)),
                );
            }
        }
        if !is_plain_tuple {
            let form = form_name(has_equations, is_latex, has_markup);
            remarks.add(heading.note(how_taken(kind, known.is_some(), form)));
        }
        body.insert(0, SpannedLine::made(kind_name(kind), heading));
        for line in remarks.gamma.iter_mut().chain(&mut remarks.markers) {
            *line = quotations.restore(line);
        }
        let lines = body.iter().map(|line| quotations.restore(line)).collect();
        Some(Self {
            lines,
            remarks,
            is_foreign,
        })
    }

    fn origin(&self, span: Span) -> Span {
        let Some(line) = self.lines.get(span.line as usize) else {
            return Span::default();
        };
        let byte = |column: u32| {
            line.char_indices()
                .nth(column as usize)
                .map_or(line.len(), |(byte, _)| byte)
        };
        line.span_at(byte(span.start)..byte(span.end))
    }

    /// Some messages name another line by its number.
    fn renumber(&self, message: &mut Message) {
        for (name, value) in message.args_mut() {
            if let ("line" | "first" | "second", Arg::Number(number)) = (*name, value) {
                let line = self.lines.get((*number as usize).wrapping_sub(1));
                *number = line.map_or(*number, |line| line.span().line_number().into());
            }
        }
    }

    /// Every place in the result is a place in the user's text.
    pub fn read(mut self, text: &str, context: &Context) -> Reading {
        let rewritten: String = self.lines.iter().flat_map(|line| [&**line, "\n"]).collect();
        let mut reading = read_notation(&rewritten, context);
        for source in &mut reading.sources {
            *source = self.origin(*source);
        }
        for diagnostic in &mut reading.diagnostics {
            diagnostic.span = self.origin(diagnostic.span);
            self.renumber(&mut diagnostic.message);
            if REFUSED.contains(&diagnostic.message.id()) {
                let cause = diagnostic.message.clone();
                self.remarks.refuse(diagnostic.span, cause);
            }
        }
        if let Some(description) = &reading.description {
            let sources = &reading.sources;
            let mut slips =
                machine::spaced_names::find(text, description, sources, Severity::Error);
            if let Some(gamma) = &self.remarks.gamma {
                let mut others = std::mem::take(&mut self.remarks.markers);
                others.extend(machine::gamma::declared_in(&self.lines));
                slips.extend(machine::gamma::strays(
                    gamma,
                    &others,
                    description,
                    sources,
                    Severity::Error,
                ));
            }
            self.remarks.diagnostics.append(&mut slips);
        }
        // The notation's own errors would only repeat these in other words.
        if self.remarks.diagnostics.iter().any(Diagnostic::is_error) {
            reading.description = None;
            reading.diagnostics.clear();
        }
        let failed = reading.description.is_none();
        let diagnostics = &mut reading.diagnostics;
        diagnostics.append(&mut self.remarks.diagnostics);
        diagnostics.retain(|diagnostic| diagnostic.is_error() == failed);
        diagnostics.sort_by_key(|diagnostic| diagnostic.span);
        diagnostics.dedup();
        diagnostics.truncate(MOST_DIAGNOSTICS);
        reading.comments = self.remarks.comments;
        reading
    }
}

/// The kind that the first line names, or a line under a short title.
fn kind_at_top(lines: &[SpannedLine]) -> Option<Kind> {
    let mut top = lines.iter().take(TITLE_LINES + 1);
    top.find_map(|line| named_kind(line))
}

/// Whether a declaration, a rule or a move stands where only a title may.
fn has_content_above_kind(lines: &[SpannedLine]) -> bool {
    let mut above = lines.iter().take_while(|line| named_kind(line).is_none());
    above.any(|line| is_declaration(line) || line.contains("->") || line.contains('→'))
}

fn form_name(has_equations: bool, is_latex: bool, has_markup: bool) -> Message {
    if has_equations {
        msg!("written-form-equations")
    } else if is_latex {
        msg!("written-form-latex")
    } else if has_markup {
        msg!("written-form-marked")
    } else {
        msg!("written-form-plain")
    }
}

/// Whether the only line of a text is a Unix expression, and not a rule or Markdown.
fn is_unix_expression(line: &str) -> bool {
    let is_ebnf = line.contains('=') && line.ends_with(';');
    expression::is_expression(line)
        && expression::is_unix(line)
        && !is_ebnf
        && !line.contains("->")
        && !line.contains("\\*")
}

fn how_taken(kind: Kind, is_known: bool, form: Message) -> Message {
    if is_known {
        msg!("written-taken", form = form)
    } else {
        msg!(
            "written-kind-told",
            kind = keywords(kind_name(kind)),
            form = form
        )
    }
}

fn without_kind(mut lines: Vec<SpannedLine>) -> Vec<SpannedLine> {
    let place = lines
        .iter()
        .take(TITLE_LINES + 1)
        .position(|line| named_kind(line).is_some());
    lines.drain(..place.map_or(0, |place| place + 1));
    lines
}

/// Which of the rewriters a text goes to.
#[derive(Clone, Copy)]
enum TextFamily {
    Grammar,
    Machine,
    Expression,
    /// Only its markup is removed.
    Other,
}

impl TextFamily {
    fn of_kind(kind: Kind) -> Self {
        if kind.is_machine() {
            Self::Machine
        } else if kind == Kind::Grammar {
            Self::Grammar
        } else if kind.is_regular() {
            Self::Expression
        } else {
            Self::Other
        }
    }

    fn of(outline: &Outline, has_equations: bool) -> Self {
        let count =
            |holds: &dyn Fn(&str) -> bool| outline.body.iter().filter(|line| holds(line)).count();
        let moves = outline.values.len() + count(&|line| machine::is_move(line));
        let rules = count(&|line| {
            grammar::is_rule(line) && !machine::is_move(line) && !line.starts_with('*')
                || pattern!(r"^<.*>\s*::?\s*=").is_match(line)
        });
        let pairs = count(&|line| pattern!(r"^([0-9]+:\s*)?\w+\s*/\s*\w+$").is_match(line));
        let has_grammar_tuple = outline.tuples.first().is_some_and(|tuple| tuple.len() == 4);
        let expressions = outline
            .body
            .iter()
            .chain(&outline.prose)
            .filter(|line| expression::is_expression(line))
            .count();
        let others =
            count(&|line| !expression::is_expression(line) && !expression::is_about_it(line));
        // The rows of a table with bars between its cells look like unions.
        let has_machine_parts = !outline.tuples.is_empty()
            || outline
                .body
                .iter()
                .any(|line| pattern!(r"^δ\s*\|").is_match(line))
            || outline.parts.iter().any(|part| {
                use DeclarationKey::{Accept, Start, States};
                matches!(part.key, Some(States | Start | Accept))
                    || ["Q", "F"].contains(&&*part.name)
            });
        let is_table = has_machine_parts && count(&|line| line.contains('|')) > 1;
        if has_equations || rules > moves || has_grammar_tuple && moves == 0 {
            Self::Grammar
        } else if pairs > 1 && pairs == outline.body.len() {
            Self::Other
        } else if moves == 0 && expressions > 0 && others == 0 && !is_table {
            Self::Expression
        } else {
            Self::Machine
        }
    }
}

fn expression_lines(
    mut outline: Outline,
    known: Option<Kind>,
    remarks: &mut Remarks,
) -> Option<(Kind, Vec<SpannedLine>)> {
    // An expression with its explanation looks like prose.
    if !outline
        .body
        .iter()
        .any(|line| !expression::is_about_it(line))
    {
        let place = outline
            .prose
            .iter()
            .position(|line| expression::is_expression(line));
        outline
            .body
            .extend(place.map(|place| outline.prose.remove(place)));
    }
    let has_expression = outline
        .body
        .iter()
        .any(|line| expression::is_expression(line));
    let (about, body): (Vec<SpannedLine>, Vec<SpannedLine>) = outline
        .body
        .drain(..)
        .partition(|line| has_expression && expression::is_about_it(line));
    outline.prose.extend(about);
    if body.is_empty() {
        return None;
    }
    let mut lines: Vec<SpannedLine> =
        Definition::of(&outline, Kind::Regex, &NameSet::default(), remarks).into_lines();
    let is_unix = |line: &SpannedLine| expression::is_unix(line) && !expression::has_sets(line);
    let kind = known.unwrap_or(if body.iter().any(is_unix) {
        Kind::UnixRegex
    } else {
        Kind::Regex
    });
    for line in &body {
        lines.push(expression::normalised(
            line,
            kind == Kind::UnixRegex,
            remarks,
        ));
    }
    // A line such as `without aa` goes on from the expression above it.
    for prose in &outline.prose {
        let is_below = body
            .last()
            .is_some_and(|last| last.span().line < prose.span().line);
        if is_below && (prose.starts_with("without ") || prose.starts_with("sem ")) {
            remarks.heed(prose.span().error(msg!("written-regex-operation")));
        }
    }
    outline.report_prose(&body, remarks);
    Some((kind, lines))
}
