//! Tables as people paste them: with bars, tabs, commas or spaces between the cells, perhaps under a
//! title, and with the headings above, below or left out.

use itertools::Itertools;

use super::lines::Line;
use super::punctuation::{separates_items, split_outside_brackets, squeezed};
use crate::formats::Diagnostic;
use crate::formats::text::{folded, normalise};
use crate::i18n::msg;

/// A cross is in neither list, since some tick a cell with it and others deny it.
const YES: [&str; 8] = ["*", "1", "✓", "✔", "y", "yes", "s", "sim"];
const NO: [&str; 8] = ["", "-", ".", "0", "n", "no", "não", "nao"];
/// A tick, a yes or a digit is in neither list, since it does not say which question it answers.
const DISTINGUISHABLE: [&str; 10] = ["x", "×", "✗", "✘", "*", "≠", "≢", "≁", "!=", "/="];
const EQUIVALENT: [&str; 7] = ["", "-", ".", "=", "≡", "~", "≈"];
/// The first of these that some line has is the border between cells.
const BORDERS: [char; 4] = ['|', '\t', ';', ','];
/// What marks the start row and the accepting rows of a transition table.
const ROW_MARKS: [char; 5] = ['→', '-', '>', '*', ' '];
/// A title has a word of this many letters.
const TITLE_WORD: usize = 3;

/// What the reader must know of the table that is asked for.
pub struct TableShape<'a> {
    pub columns: &'a [String],
    /// Other ways to head all the columns, in their order.
    pub other_headings: &'a [Vec<String>],
    /// Whether rows are labelled with sets, which may have names and marks: `*B = {q0,q1}`.
    pub has_set_labels: bool,
    pub is_row_label: &'a dyn Fn(&str) -> bool,
}

/// A row as it was written.
pub struct SheetRow<'a> {
    pub line: Line<'a>,
    pub label: &'a str,
    pub cells: Vec<SheetCell<'a>>,
}

pub struct SheetCell<'a> {
    /// `None` beyond the last heading.
    pub column: Option<usize>,
    pub text: &'a str,
}

pub struct SheetTable<'a> {
    pub rows: Vec<SheetRow<'a>>,
    /// With only spaces between the cells, an empty one cannot be told from a missing one.
    pub has_borders: bool,
}

/// The label of a row of a subset construction.
pub struct SetLabel<'a> {
    pub name: Option<&'a str>,
    pub set: &'a str,
    pub is_starred: bool,
    /// Whether it has the arrow of the start.
    pub is_start: bool,
}

impl<'a> SetLabel<'a> {
    pub fn read(label: &'a str) -> Self {
        let unmarked = label.trim_start_matches(ROW_MARKS);
        let named = unmarked.split_once('=');
        Self {
            name: named.map(|(name, _)| name.trim()),
            set: named.map_or(unmarked, |(_, set)| set.trim()),
            is_start: label[..label.len() - unmarked.len()].contains(['→', '>']),
            is_starred: label
                .split('{')
                .next()
                .is_some_and(|marks| marks.contains('*')),
        }
    }
}

/// A cell that says yes or no.
pub fn read_yes_or_no(text: &str) -> Option<bool> {
    read_mark(text, &YES, &NO)
}

/// Whether a cell says that its two states are distinguishable.
pub fn read_pair_mark(text: &str) -> Option<bool> {
    read_mark(text, &DISTINGUISHABLE, &EQUIVALENT)
}

fn read_mark(text: &str, yes: &[&str], no: &[&str]) -> Option<bool> {
    let plain = normalise(&squeezed(text)).to_lowercase();
    if yes.contains(&plain.as_str()) {
        Some(true)
    } else if no.contains(&plain.as_str()) {
        Some(false)
    } else {
        None
    }
}

pub fn read_table<'a>(
    lines: &[Line<'a>],
    shape: &TableShape,
) -> Result<SheetTable<'a>, Diagnostic> {
    let mut lines = lines
        .iter()
        .copied()
        .filter(|line| !is_rule(line.text))
        .collect_vec();
    // A spreadsheet may begin its file with the separator's name, or with remarks.
    let is_preamble = |line: &&Line| {
        line.text.starts_with("sep=") || line.text.starts_with("# ") && !line.text.contains('|')
    };
    lines.drain(..lines.iter().take_while(is_preamble).count());
    if lines.len() > 1 && shape.is_title(lines[0].text, lines[1].text) {
        lines.remove(0);
    }
    let is_used = |&border: &char| {
        let has_it = |line: &Line| split_outside_brackets(line.text, |c| c == border).len() > 1;
        lines.iter().any(has_it)
    };
    let border = BORDERS.into_iter().find(is_used);

    let mut order = (0..shape.columns.len()).collect_vec();
    if let Some(&first) = lines.first() {
        let last = lines[lines.len() - 1];
        if let Some(headed) = shape.order_in(first.text, border) {
            order = headed;
            lines.remove(0);
            if lines.first().is_some_and(|line| is_short_rule(line.text)) {
                lines.remove(0);
            }
        } else if matches!(cells(first.text, border)[..], ["", _, ..]) {
            let columns = shape.columns.join(" | ");
            return Err(first.error(msg!("table-headings", columns = columns)));
        } else if let Some(headed) = shape.order_in(last.text, border) {
            order = headed;
            lines.pop();
        }
    }

    let mut rows = Vec::new();
    for line in lines {
        let (label, texts) = match border {
            None if shape.has_set_labels => {
                let (label, rest) = line.text.split_at(set_label_length(line.text));
                (label, cells(rest, None))
            }
            _ => {
                let mut texts = cells(line.text, border).into_iter();
                (texts.next().unwrap_or_default(), texts.collect())
            }
        };
        let cell = |(place, text)| SheetCell {
            column: order.get::<usize>(place).copied(),
            text,
        };
        rows.push(SheetRow {
            line,
            label,
            cells: texts.into_iter().enumerate().map(cell).collect(),
        });
    }
    Ok(SheetTable {
        rows,
        has_borders: border.is_some(),
    })
}

/// A line that is drawn under the headings, such as Markdown's `|---|:-:|`.
pub(super) fn is_rule(text: &str) -> bool {
    let is_drawn = |c: char| "-:|+=─┼,; \t".contains(c);
    text.chars().all(is_drawn)
        && ["---", ":-", "===", "───", "|--|"]
            .iter()
            .any(|run| text.contains(run))
}

/// Markdown's `| - | - |`, which could be a row anywhere but under the headings.
fn is_short_rule(text: &str) -> bool {
    text.contains('|')
        && cells(text, Some('|'))
            .iter()
            .all(|cell| ["-", "--", "-:", "--:"].contains(cell))
}

/// The rows of a triangle with no labels, such as CYK's, from its tip or from its base.
/// Their lengths tell them apart. `None` unless the lines are just such a triangle.
pub fn read_bare_triangle<'a>(lines: &[Line<'a>], shape: &TableShape) -> Option<SheetTable<'a>> {
    let height = shape.columns.len();
    for border in [Some('|'), Some('\t'), Some(';'), None, Some(',')] {
        let is_row =
            |line: &&Line| !is_rule(line.text) && shape.order_in(line.text, border).is_none();
        let mut lines = lines.iter().filter(is_row).collect_vec();
        if lines.len() == height + 1 && shape.is_title(lines[0].text, "") {
            lines.remove(0);
        }
        let mut rows = Vec::new();
        for &line in lines {
            let mut texts = cells(line.text, border);
            while texts.pop_if(|text| text.is_empty()).is_some() {}
            let cell = |(place, text)| SheetCell {
                column: Some(place),
                text,
            };
            rows.push(SheetRow {
                line,
                label: "",
                cells: texts.into_iter().enumerate().map(cell).collect(),
            });
        }
        let lengths = || rows.iter().map(|row| row.cells.len());
        let is_triangle = lengths().eq(1..=height) || lengths().eq((1..=height).rev());
        let has_label = |row: &SheetRow| {
            row.line
                .text
                .trim_start_matches(['|', ' '])
                .starts_with(|c: char| c.is_ascii_digit())
        };
        if is_triangle && !rows.iter().any(has_label) {
            return Some(SheetTable {
                rows,
                has_borders: border.is_some(),
            });
        }
    }
    None
}

/// With no border, spaces separate the cells. Markdown's outer bars do not count.
fn cells(text: &str, border: Option<char>) -> Vec<&str> {
    let Some(border) = border else {
        let mut cells = split_outside_brackets(text, char::is_whitespace);
        cells.retain(|cell| !cell.is_empty());
        return cells;
    };
    let inside = text
        .strip_prefix('|')
        .and_then(|rest| rest.strip_suffix('|'));
    let text = inside.unwrap_or(text).trim_end_matches(border);
    let cells = split_outside_brackets(text, |c| c == border);
    cells
        .into_iter()
        .map(|cell| cell.trim_matches('"').trim())
        .collect()
}

/// The bytes of a label such as `-> A = {q0, q1}` at the start of a row that has no borders.
fn set_label_length(row: &str) -> usize {
    let unmarked = row.trim_start_matches(ROW_MARKS).trim_start();
    let set = match unmarked.split_once('=') {
        Some((name, set)) if !name.trim().contains(' ') => set.trim_start(),
        _ => unmarked,
    };
    row.len() - set.len() + cells(set, None).first().map_or(0, |cell| cell.len())
}

impl TableShape<'_> {
    /// Whether the first line, above `next`, is a title. A slip in a first row must not pass for one.
    fn is_title(&self, text: &str, next: &str) -> bool {
        let unmarked = text.trim_start_matches(ROW_MARKS);
        let first_word = split_outside_brackets(unmarked, separates_items)[0];
        let is_row = (self.is_row_label)(first_word.trim_matches('"'))
            || self.has_set_labels && (self.is_row_label)(&text[..set_label_length(text)]);
        let is_headings = [None, Some(','), Some(';')]
            .into_iter()
            .any(|border| self.order_in(text, border).is_some());
        if is_row || is_headings || text.contains(['|', '\t']) {
            return false;
        }
        let mut words = text.split(|c: char| !c.is_alphabetic());
        next.contains(['|', '\t'])
            || text.ends_with(':')
            || words.any(|word| word.chars().count() >= TITLE_WORD)
    }

    /// If the line is the headings, the column that each of them names.
    fn order_in(&self, text: &str, border: Option<char>) -> Option<Vec<usize>> {
        if self.is_barred_headings(text) {
            return Some((0..self.columns.len()).collect());
        }
        let has_border = border.is_some_and(|border| text.contains(border));
        let texts = cells(text, if has_border { border } else { None });
        let (corner, headings) = texts.split_first()?;
        // The column that marks the accepting rows is not needed where stars do that.
        let fewest = self.columns.len() - usize::from(self.has_set_labels);
        let is_row = (self.is_row_label)(corner);
        if let Some(order) = self.order_of(&texts)
            && order.len() >= fewest
            && (!is_row || order.iter().copied().eq(0..self.columns.len()))
        {
            return Some(order);
        }
        let order = self.order_of(headings)?;
        let is_headings = corner.is_empty() || order.len() >= fewest && !is_row;
        (is_headings && !order.is_empty()).then_some(order)
    }

    /// Whether the line is all the headings in their order, each after a bar. It is compared whole,
    /// since a heading may be a bracket or a bar, or the same as another.
    fn is_barred_headings(&self, text: &str) -> bool {
        let line = squeezed(text);
        let is_line = |headings: &[String]| {
            let barred = squeezed(&format!("|{}", headings.join("|")));
            line == barred || line == format!("|{barred}|")
        };
        is_line(self.columns) || self.other_headings.iter().any(|others| is_line(others))
    }

    fn order_of(&self, headings: &[&str]) -> Option<Vec<usize>> {
        let plain = |text: &str| squeezed(text).replace("eps", "ε");
        let typed = headings.iter().map(|text| plain(text)).collect_vec();
        let column = |heading: &String| {
            let columns = || self.columns.iter().map(|column| plain(column));
            let exact = columns().position(|column| column == *heading);
            exact.or_else(|| columns().position(|column| folded(&column) == folded(heading)))
        };
        let order: Option<Vec<usize>> = typed.iter().map(column).collect();
        if let Some(order) = order
            && order.iter().all_unique()
        {
            return Some(order);
        }
        let is_typed =
            |others: &Vec<String>| others.iter().map(|text| plain(text)).eq(typed.clone());
        let is_other = self.other_headings.iter().any(is_typed);
        is_other.then(|| (0..self.columns.len()).collect())
    }
}
