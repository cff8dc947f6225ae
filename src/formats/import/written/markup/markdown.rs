//! Markdown, with the HTML that it may have in it.

use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::prose::has_word;
use crate::formats::import::written::remarks::Remarks;
use crate::formats::notation::KINDS;

const ENTITIES: [(&str, &str); 27] = [
    ("&rarr;", "→"),
    ("&#8594;", "→"),
    ("&rightarrow;", "→"),
    ("&rArr;", "⇒"),
    ("&epsilon;", "ε"),
    ("&epsi;", "ε"),
    ("&#949;", "ε"),
    ("&lambda;", "λ"),
    ("&delta;", "δ"),
    ("&Sigma;", "Σ"),
    ("&sum;", "Σ"),
    ("&Gamma;", "Γ"),
    ("&empty;", "∅"),
    ("&cup;", "∪"),
    ("&isin;", "∈"),
    ("&times;", "×"),
    ("&ast;", "*"),
    ("&vert;", "|"),
    ("&#124;", "|"),
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&lang;", "<"),
    ("&rang;", ">"),
    ("&amp;", "&"),
    ("&nbsp;", " "),
    ("&ensp;", " "),
    ("&emsp;", " "),
];

fn is_fence(line: &str) -> bool {
    let line = line.trim_start_matches([' ', '\t', '>']).trim_end();
    let language = line.strip_prefix("```").or(line.strip_prefix("~~~"));
    language.is_some_and(|name| name.chars().all(|c| c == '`' || c.is_ascii_alphanumeric()))
}

pub fn is_in(lines: &[SpannedLine], remarks: &Remarks) -> bool {
    lines.iter().filter(|line| !is_fence(line)).any(|line| {
        line.matches('`').count() >= 2 && !remarks.is_stated('`')
            || line.contains("\\|") && !remarks.is_stated('\\')
            || line.contains('&') && ENTITIES.iter().any(|(entity, _)| line.contains(entity))
            || line.contains("</su")
            || line.starts_with("**") && line.matches("**").count() >= 2
    })
}

/// Code, emphasis, escapes, tags and entities.
pub fn without_inline_marks(lines: Vec<SpannedLine>, remarks: &Remarks) -> Vec<SpannedLine> {
    // In BNF `<b>` is a variable, and nothing closes it.
    let has_tags = lines
        .iter()
        .any(|line| pattern!(r"</[a-z]+>").is_match(line));
    let mut plain = Vec::new();
    for mut line in lines {
        if is_fence(&line) {
            continue;
        }
        if line.matches('`').count() >= 2 && !remarks.is_stated('`') {
            line = line.rewritten(pattern!(r"(:math:)?`"), "");
        }
        line = without_emphasis(line);
        if has_tags {
            line = line.rewritten(pattern!(r"<sub>([0-9]+)</sub>"), "$1");
            line = line.rewritten(pattern!(r"<sub>(\w+)</sub>"), "_$1");
            line = line.rewritten(pattern!(r"<sup>\\?\*</sup>"), "*");
            line = line.rewritten(pattern!(r"<sup>([^<]+)</sup>"), "^{$1}");
            let tag = pattern!(
                r"</?(b|i|u|p|em|strong|code|pre|tt|li|ul|ol|div|span|center)(\s[^<>]*)?>"
            );
            line = line.rewritten(tag, "");
        }
        if !remarks.is_stated('\\') {
            line = line.rewritten(pattern!(r"(^|[^\\])\\([|*<>+])"), "$1$2");
            line = line.rewritten(pattern!(r"(^|[^\\])\\\s*$"), "$1");
        }
        if line.trim_start().starts_with('|') && line.trim_end().ends_with('|') {
            plain.push(without_entities(
                line.rewritten(pattern!(r"<br\s*/?>"), ", "),
            ));
        } else {
            let parts = pattern!(r"<br\s*/?>").split(&line);
            plain.extend(parts.map(|part| without_entities(line.part(part))));
        }
    }
    plain
}

/// Stars are symbols too, so they count as emphasis only where they open a word and are paired.
fn without_emphasis(mut line: SpannedLine) -> SpannedLine {
    let opens_bold = pattern!(r"(^|[\s({,|>→])\*\*[^\s)|]").is_match(&line);
    if opens_bold && line.matches("**").count().is_multiple_of(2) {
        line = line.rewritten(pattern!(r"(\\\*)|\*\*"), "$1");
    }
    if pattern!(r"^[-\s]*\*[\w' -]+\*\s*(→|->|::=|=)").is_match(&line) {
        line = line.rewritten(pattern!(r"\*(\w[\w'-]*)\*"), "$1");
    }
    // One star marks an accepting state in a table, and a pair around its name is italics.
    if line.trim_start().starts_with('|') {
        line = line.rewritten(pattern!(r"([\s|→>])\*(\w[\w']*)\*(\s|\|)"), "$1$2$3");
    }
    line
}

fn without_entities(line: SpannedLine) -> SpannedLine {
    if !line.contains('&') {
        return line;
    }
    let mut plain = SpannedLine::default();
    let mut rest: &str = &line;
    while let Some(place) = rest.find('&') {
        plain.push(&line.part(&rest[..place]));
        rest = &rest[place..];
        let found = ENTITIES.iter().find(|(entity, _)| rest.starts_with(entity));
        let (entity, printed) = found.copied().unwrap_or(("&", "&"));
        plain.push_text(printed, line.span_of(&rest[..entity.len()]));
        rest = &rest[entity.len()..];
    }
    plain.push(&line.part(rest));
    plain
}

/// Headings, quotes, bullets, numbers and ruled lines. Empty lines go too.
pub fn without_block_marks(lines: Vec<SpannedLine>, remarks: &mut Remarks) -> Vec<SpannedLine> {
    let is_all_quoted = lines
        .iter()
        .all(|line| line.is_empty() || line.starts_with('>'));
    let mut plain: Vec<SpannedLine> = Vec::new();
    for line in &lines {
        let mut rest: &str = line;
        if is_all_quoted || rest == ">" {
            rest = rest.trim_start_matches('>').trim_start();
        }
        let is_ruled = rest.len() > 2
            && rest
                .chars()
                .all(|c| "-|:+=_ ".contains(c) || ('─'..='╿').contains(&c));
        if rest.is_empty() || is_ruled {
            continue;
        }
        let title = rest.trim_start_matches('#').trim_start();
        let is_heading = rest.starts_with("##") || rest.starts_with('#') && has_word(title);
        if is_heading || rest.starts_with("# ") && KINDS.find(title).is_some() {
            let has_definition = pattern!(r"=\s*[({]\s*\{").is_match(title);
            if !has_definition && KINDS.find(title).is_none() {
                remarks.pass_over(&line.part(rest));
                remarks.headings.push(line.part(rest));
                continue;
            }
            rest = title;
        }
        if let Some(cells) = cells_of_listed_moves(rest) {
            let is_heading = |row: &mut SpannedLine| row.starts_with('|') && !row.contains('=');
            if let Some(heading) = plain.pop_if(is_heading) {
                remarks.pass_over(&heading);
            }
            for cell in cells {
                if is_whole_move(cell) {
                    plain.push(line.part(cell));
                } else {
                    remarks.pass_over(&line.part(cell));
                }
            }
            continue;
        }
        if rest.matches('|').count() == 1
            && rest.starts_with("| ")
            && (rest.contains('δ') || rest.contains(": ") && has_word(rest))
        {
            rest = rest[1..].trim_start();
        }
        let unlisted = without_bullets(rest);
        if !unlisted.is_empty() && !["with", "where", "onde", "com"].contains(&unlisted) {
            plain.push(line.part(unlisted));
        }
    }
    plain
}

fn is_whole_move(cell: &str) -> bool {
    pattern!(r"^δ\w?\s*\(.+\)\s*=\s*\S").is_match(cell)
}

/// The cells of a row that begins with a whole move, and has only moves and words after it.
fn cells_of_listed_moves(row: &str) -> Option<Vec<&str>> {
    let cells = row.strip_prefix('|')?.split('|').map(str::trim);
    let cells: Vec<&str> = cells.filter(|cell| !cell.is_empty()).collect();
    let fits = is_whole_move(cells.first()?)
        && cells
            .iter()
            .all(|cell| is_whole_move(cell) || has_word(cell));
    fits.then_some(cells)
}

/// `*` and `>` mark states in a table too, so they are bullets only before a statement.
fn without_bullets(mut text: &str) -> &str {
    let bullet = pattern!(
        r"^(?:[-•●○▪◦‣·+*>]\s+|[•●○▪‣]|\(?[0-9]{1,2}[.)]\s+|\([0-9]{1,2}\)|[0-9]{1,2}[.)]$|\[[0-9]{1,2}\]\s+|\(?[a-h]\)\s+|[a-h]\.\s+|\([ivx]{1,4}\)\s+|Q[0-9]{1,2}\.\s+)"
    );
    let statement = pattern!(r"^[|#\[]|^[^→]+→|[=:]|^\(.*,|\pL{3,} \pL+ \pL{3,}");
    for _ in 0..4 {
        let Some(found) = bullet.find(text) else {
            break;
        };
        let rest = text[found.end()..].trim_start();
        let may_be_symbol = text.starts_with(['*', '>', '+']);
        if may_be_symbol && !statement.is_match(rest)
            || rest.starts_with(['→', '=']) && !text.starts_with('>')
        {
            break;
        }
        text = rest;
    }
    text
}
