//! Takes LaTeX, Markdown and look-alikes out of a text.

mod latex;
mod markdown;

use super::line::SpannedLine;
use super::quotations::Quotations;
use super::remarks::Remarks;
use crate::formats::text::{look_alike, plain_char};

pub use latex::{is_in as has_latex, unknown_command};

/// The rows that LaTeX would print for a short text, each with the number of its line from 0.
pub fn latex_rows(text: &str) -> Vec<(u32, String)> {
    let rows = latex::to_plain(&SpannedLine::all_of(text), &Remarks::default());
    let numbered = |row: &SpannedLine| (row.span().line, row.trim().to_owned());
    rows.iter().map(numbered).collect()
}

/// Whether `text` may have markup. It is a quick test, which lets most texts go by.
pub fn may_be_in(text: &str) -> bool {
    text.contains('\\')
        || text.contains('`')
        || text.contains('$')
        || text.contains('&')
        || !text.is_ascii() && text.contains(|c: char| !c.is_ascii() && look_alike(c).is_some())
        || text.contains("**")
        || text.contains("</")
}

/// Whether there is markup that the plain notation would read as symbols.
/// The lines have their quotations hidden.
pub fn is_in(lines: &[SpannedLine], remarks: &Remarks) -> bool {
    let is_look_alike = |c| look_alike(c).is_some() && !remarks.is_stated(c);
    latex::is_in(lines, remarks)
        || markdown::is_in(lines, remarks)
        || lines.iter().any(|line| line.contains(is_look_alike))
}

/// Gives lines that are trimmed and not empty, in which every arrow is `→`.
pub fn remove(
    lines: Vec<SpannedLine>,
    quotations: &mut Quotations,
    remarks: &mut Remarks,
) -> Vec<SpannedLine> {
    let is_latex = latex::is_in(&lines, remarks);
    let mut lines = markdown::without_inline_marks(lines, remarks);
    if is_latex || lines.iter().any(|line| latex::is_in_dollars(line, remarks)) {
        lines = latex::to_plain(&lines, remarks);
    }
    let has_subscripts = is_latex || lines.iter().any(|line| line.contains("q_"));
    // Menezes calls a Turing machine's program Π.
    let is_program = |line: &SpannedLine| pattern!(r"^\s*Π\s*(?:\([^()]*,|\|)").is_match(line);
    if lines.iter().any(is_program) && !remarks.is_stated('Π') {
        for line in &mut lines {
            *line = line.rewritten(pattern!("Π"), "δ");
        }
    }
    let has_moves = lines.iter().any(|line| line.contains(['δ', 'Δ']));
    let mut plain = Vec::new();
    for line in &lines {
        let mut line = quotations.hide_more(line);
        line = with_plain_characters(&line, remarks);
        line = line.rewritten(pattern!(r"(^|[^=<])==?>|->"), "$1→");
        line = line.rewritten(pattern!(r"::\s+=|:\s+:\s*="), "::=");
        if has_subscripts && has_moves {
            line = line.rewritten(pattern!(r"([A-Za-z])_([0-9])"), "$1$2");
        } else if is_latex {
            line = line.rewritten(pattern!(r"(^|[^A-Za-z_])([a-zZ])_([0-9])"), "$1$2$3");
        }
        plain.push(line.trimmed());
    }
    markdown::without_block_marks(plain, remarks)
}

/// The plain notation takes λ for ε and ⇒ for →, but here they may be a function and a derivation.
fn with_plain_characters(line: &SpannedLine, remarks: &Remarks) -> SpannedLine {
    if line.is_ascii() {
        return line.clone();
    }
    let line = line.mapped(|c| match look_alike(c) {
        _ if "λ⇒∈".contains(c) || remarks.is_stated(c) => Some(c),
        Some(meant) => Some(meant),
        None => plain_char(c),
    });
    if remarks.is_stated('∈') || !line.contains('∈') {
        return line;
    }
    let membership = pattern!(r"([\w)]\s*)∈(\s*(?:[δΔΣΓ{]|[QKVNL]\b))");
    let line = line.rewritten(membership, "$1\u{E001}$2");
    line.mapped(|c| match c {
        '∈' => Some('ε'),
        '\u{E001}' => Some('∈'),
        _ => Some(c),
    })
}
