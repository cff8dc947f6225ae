//! The tables of textbooks and notes, as moves. One that does not fit here is left for the plain
//! notation, which knows more separators and can say what is wrong.

use super::{WrittenMachine, is_epsilon};
use crate::engine::Kind;
use crate::formats::denials::has_denial;
use crate::formats::import::written::brackets::{fields, inside, split_outside};
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::outline::FunctionValue;
use crate::formats::import::written::prose::has_word;
use crate::formats::text::folded;

type Cells = Vec<SpannedLine>;

/// In a longer table with no kind, a last column headed λ is always one of ε-moves.
const MOST_ROWS_COMPARED: usize = 1000;

/// What stands under a heading.
enum TableColumn {
    /// The results of moves, under what they read and pop.
    Moves(SpannedLine),
    /// A Mealy machine's outputs, under what is read.
    Outputs(SpannedLine),
    StateOutputs,
    IsAccepting,
    Remarks,
}

/// Gives back the lines that are no part of a table.
pub fn read(
    mut lines: Vec<SpannedLine>,
    kind: Option<Kind>,
    machine: &mut WrittenMachine,
    prose: &mut Vec<SpannedLine>,
) -> Vec<SpannedLine> {
    // A legend may follow the table.
    let has_bars = lines.iter().filter(|line| line.contains('|')).count() > 1;
    let is_row = |line: &&SpannedLine| cells(line).len() > 1 && (line.contains('|') || !has_bars);
    let Some(last) = lines.iter().rev().find(is_row) else {
        return lines;
    };
    let is_barred = last.contains('|');
    let width = cells(last).len();
    let is_caption = |line: &SpannedLine| {
        let is_unlike = if is_barred {
            !line.contains('|')
        } else {
            cells(line).len().abs_diff(width) > 1
        };
        has_word(line)
            && is_unlike
            && !pattern!(r"(?i)^(input|entrada|stack|pilha):").is_match(line)
    };
    let (captions, rows): (Vec<&SpannedLine>, Vec<&SpannedLine>) =
        lines.iter().partition(|line| is_caption(line));
    let rows: Vec<Cells> = rows.into_iter().map(cells).collect();
    let mut found = WrittenMachine::default();
    let second = rows
        .iter()
        .skip(2)
        .position(|row| is_output_name(&row[0]))
        .map(|place| place + 2);
    let (moves, outputs) = rows.split_at(second.unwrap_or(rows.len()));
    let fits = read_list(moves, &mut found)
        .or_else(|| read_grid(moves, kind, &mut found))
        .is_some()
        && (outputs.is_empty() || read_outputs(outputs, &mut found).is_some());
    if !fits {
        return lines;
    }
    prose.extend(captions.into_iter().cloned());
    machine.moves.append(&mut found.moves);
    machine.outputs.append(&mut found.outputs);
    machine.rows = found.rows;
    machine.columns = found.columns;
    machine.starts = found.starts;
    machine.accepting = found.accepting;
    lines.clear();
    lines
}

/// There is at least one. The marks of a state are in its cell.
fn cells(line: &SpannedLine) -> Cells {
    let pieces: Vec<&str> = if line.contains('|') {
        let inner = line
            .strip_prefix('|')
            .map_or(&**line, |rest| rest.strip_suffix('|').unwrap_or(rest));
        inner.split('|').map(str::trim).collect()
    } else if line.contains('\t') && !line.contains("\t\t") {
        line.split('\t').map(str::trim).collect()
    } else {
        split_outside(line, char::is_whitespace)
    };
    let is_spaced = !line.contains('|');
    let mut cells: Cells = Vec::new();
    for piece in pieces
        .into_iter()
        .filter(|piece| !is_spaced || !piece.is_empty())
    {
        let piece = line.part(piece);
        let is_only_cell = cells.len() == 1;
        match cells.last_mut() {
            Some(last)
                if is_spaced
                    && (last.ends_with(',') || is_only_cell && last.chars().all(is_mark)) =>
            {
                *last = SpannedLine::joined([&*last, &piece], " ");
            }
            _ => cells.push(piece),
        }
    }
    if cells.is_empty() {
        cells.push(SpannedLine::default());
    }
    cells
}

fn is_mark(c: char) -> bool {
    "→⇒↔>*★☆⊛← ".contains(c)
}

fn is_output_name(cell: &str) -> bool {
    pattern!(r"(?i)^(λ|ω|out|outputs?|sa[ií]das?|salidas?)(\s*\(?[qλω]\)?)?$").is_match(cell)
}

/// Notes the state that heads a row, with its marks, and gives its name.
fn read_state(cell: &SpannedLine, machine: &mut WrittenMachine) -> Option<SpannedLine> {
    let tag = pattern!(
        r"(?i)\s*[(\[]\s*(?:start|initial|inicial|início|final|accept\w*|aceit\w*|F|dead|trap|morto|[,/&+ ]|and|state)+\s*[)\]]$"
    );
    let tag = tag
        .find(cell)
        .filter(|tag| tag.start() > 0)
        .map_or("", |tag| tag.as_str());
    let untagged = &cell[..cell.len() - tag.len()];
    let name = untagged.trim_matches(is_mark).trim_end_matches('^');
    if name.is_empty() {
        return None;
    }
    let (before, after) = untagged.split_once(name)?;
    let is_start =
        before.contains(['→', '⇒', '↔', '>']) || pattern!(r"(?i)start|in[ií]").is_match(tag);
    let is_accepting = [before, after]
        .concat()
        .contains(['*', '★', '☆', '⊛', '←', '↔'])
        || pattern!(r"(?i)final|acce|acei|\bF\b").is_match(tag);
    let name = cell.part(name);
    if is_start {
        machine.starts.push(name.clone());
    }
    if is_accepting {
        machine.accepting.push(name.clone());
    }
    Some(name)
}

fn add_move(arguments: SpannedLine, cell: &SpannedLine, machine: &mut WrittenMachine) {
    let result = cell
        .trim_start_matches(['*', '★', ' '])
        .trim_end_matches('*');
    let is_nothing = result.chars().all(|c| "-φϕΦ".contains(c))
        || pattern!(r"(?i)^(none|null|nil|n/a|undefined|indefinido|\{\s*[-φϕΦ∅]\s*\})$")
            .is_match(result);
    let is_halt = pattern!(r"(?i)^(rechazo|rejeita|reject|halt|para|erro|error)$").is_match(result)
        && machine
            .moves
            .last()
            .is_some_and(|step| step.result.starts_with('('));
    if !is_nothing && !is_halt {
        machine.moves.push(FunctionValue {
            is_output: false,
            arguments,
            result: cell.part(result),
        });
    }
}

/// A table with one move in each row, under headings such as `State`, `Input` and `Next state`.
fn read_list(rows: &[Cells], machine: &mut WrittenMachine) -> Option<()> {
    let (heading, rows) = rows.split_first()?;
    let heading: Vec<String> = heading.iter().map(|cell| folded(cell)).collect();
    let find = |pattern: &regex::Regex| {
        (1..heading.len()).find(|&place| {
            pattern.is_match(&heading[place]) && !pattern!(r"\s\S$").is_match(&heading[place])
        })
    };
    let next = find(pattern!(
        r"^(next|new|to\b|prox|novo|nuevo|destin|(estado|state) (seg|sig|dest|prox))"
    ))?;
    let read = find(pattern!(
        r"^(input|read|symbol|entrada|le\b|lido|simbolo|tape sym|current sym)"
    ))?;
    let pop = find(pattern!(
        r"^(pop|top|stack top|stack symbol|stack$|desempilha|topo)"
    ));
    let effects = [
        find(pattern!(
            r"^(push|empilha|write|escreve|escrib|new sym|output|saida|salida|stack (op|act|push))"
        )),
        find(pattern!(r"^(move|dir|mov)")),
    ];
    if rows.is_empty() || rows.iter().any(|row| row.len() != heading.len()) {
        return None;
    }
    let mut state = SpannedLine::default();
    for row in rows {
        state = read_state(&row[0], machine).unwrap_or(state);
        let conditions = [Some(read), pop]
            .into_iter()
            .flatten()
            .map(|place| &row[place]);
        let arguments = SpannedLine::joined(std::iter::once(&state).chain(conditions), ", ");
        let effects = effects.into_iter().flatten().map(|place| &row[place]);
        let result = SpannedLine::joined(std::iter::once(&row[next]).chain(effects), ", ");
        add_move(arguments, &result, machine);
    }
    Some(())
}

/// A table with a row for each state.
fn read_grid(rows: &[Cells], kind: Option<Kind>, machine: &mut WrittenMachine) -> Option<()> {
    // The marks may have a column of their own.
    let last_width = rows.last()?.len();
    let has_marks_column = rows
        .iter()
        .skip(1)
        .all(|row| row.len() == last_width && row.len() > 2 && row[0].chars().all(is_mark));
    let first_cell = 1 + usize::from(has_marks_column);
    let width = last_width
        .checked_sub(first_cell)
        .filter(|&width| width > 0)?;
    let (mut columns, heading_length) = columns(rows, width, kind)?;
    let rows = rows.get(heading_length..).filter(|rows| !rows.is_empty())?;
    if rows.iter().any(|row| row.len() != last_width) {
        return None;
    }
    let has_pairs = rows
        .iter()
        .any(|row| row[first_cell..].iter().any(|cell| cell.contains('(')));
    let has_pops = kind.map_or(has_pairs, |kind| {
        !kind.is_regular() && !kind.is_transducer() && !kind.has_tape()
    });
    // A column of ε-moves has states in it, and one of outputs has a value in every row.
    let is_state = |name: &str| {
        rows.iter()
            .any(|row| row[first_cell - 1].trim_matches(is_mark) == name)
    };
    let has_outputs = || {
        rows.iter().all(|row| {
            row[last_width - 1].chars().all(char::is_alphanumeric)
                && !row[last_width - 1].is_empty()
                && !is_state(&row[last_width - 1])
        })
    };
    if matches!(columns.last(), Some(TableColumn::Moves(read)) if &**read == "λ")
        && kind.map_or_else(
            || rows.len() <= MOST_ROWS_COMPARED && has_outputs(),
            |kind| kind == Kind::Moore,
        )
    {
        columns[width - 1] = TableColumn::StateOutputs;
    }
    for column in &mut columns {
        if let TableColumn::Moves(read) = column
            && !has_pops
            && read.len() > 1
            && !read.starts_with('[')
        {
            *read = read.mapped(|c| Some(if c == ',' { '|' } else { c }));
        }
    }
    for row in rows {
        let (head, cells) = row.split_at(first_cell);
        read_row(head, cells, &columns, kind, machine)?;
    }
    for column in columns {
        if let TableColumn::Moves(read) = column {
            machine.columns.push(read);
        }
    }
    Some(())
}

/// Reads the row of one state. `head` has its name and its marks.
fn read_row(
    head: &[SpannedLine],
    cells: &[SpannedLine],
    columns: &[TableColumn],
    kind: Option<Kind>,
    machine: &mut WrittenMachine,
) -> Option<()> {
    let mut state = read_state(&SpannedLine::joined(head, " "), machine)?;
    // A PDA's row may be for a state and the top of the stack.
    let mut top = None;
    let is_pair = !state.starts_with(['(', '[', '{']) || kind == Some(Kind::Pda);
    if let [name, symbol] = fields(inside(&state, '(').unwrap_or(&state))[..]
        && is_pair
        && cells.iter().any(|cell| cell.contains('('))
    {
        top = Some(state.part(symbol));
        state = state.part(name);
    } else {
        machine.rows.push(state.clone());
    }
    for (column, cell) in columns.iter().zip(cells) {
        let output = |arguments| FunctionValue {
            is_output: true,
            arguments,
            result: cell.clone(),
        };
        match column {
            TableColumn::Moves(read) => {
                // The move's place is its cell, so its other fields must not have their own.
                let conditions = SpannedLine::joined([&state, read].into_iter().chain(&top), ", ");
                add_move(SpannedLine::made(&conditions, cell.span()), cell, machine);
            }
            TableColumn::Outputs(read) => machine
                .outputs
                .push(output(SpannedLine::joined([&state, read], ", "))),
            TableColumn::StateOutputs => machine.outputs.push(output(state.clone())),
            TableColumn::IsAccepting
                if pattern!(r"(?i)^(?:(?:y|yes|s|sim|s[ií]|t|true|v|verdadeiro|1|x)(?:$|[ .,(])|[*✓✔✅]|acce|acei|final)").is_match(cell) =>
            {
                machine.accepting.push(state.clone());
            }
            TableColumn::IsAccepting | TableColumn::Remarks => (),
        }
    }
    Some(())
}

/// The columns after the states', and how many rows head them.
fn columns(rows: &[Cells], width: usize, kind: Option<Kind>) -> Option<(Vec<TableColumn>, usize)> {
    let [first, second, ..] = rows else {
        return None;
    };
    let is_stack_row = pattern!(r"(?i)^(Γ|stack|pilha|topo?):?$").is_match(&second[0]);
    if is_stack_row || kind == Some(Kind::Pda) && second[0].is_empty() && second.len() > width {
        let reads: Vec<&SpannedLine> = first
            .iter()
            .skip(1)
            .filter(|cell| !cell.is_empty())
            .collect();
        let tops = second.get(second.len().checked_sub(width)?..)?;
        let mut read = *reads.first()?;
        let mut columns = Vec::new();
        for (place, top) in tops.iter().enumerate() {
            if first.len() == second.len() {
                read = Some(&first[first.len() - width + place])
                    .filter(|cell| !cell.is_empty())
                    .unwrap_or(read);
            } else if width.is_multiple_of(reads.len()) {
                read = reads[place / (width / reads.len())];
            } else {
                return None;
            }
            columns.push(TableColumn::Moves(SpannedLine::joined([read, top], ", ")));
        }
        return Some((columns, 2));
    }
    // `Next state` may stand over the symbols, in a row of its own.
    let has_title_row = first.iter().skip(1).any(|cell| has_word(cell))
        && rows.len() > 2
        && second[0].is_empty()
        && second.iter().any(|cell| cell.chars().count() == 1)
        && rows[2..].iter().all(|row| !row[0].is_empty());
    let heading = if has_title_row { second } else { first };
    let corner = heading
        .len()
        .checked_sub(width)
        .filter(|&corner| corner <= 2)?;
    let begins_with_state = rows[1..]
        .iter()
        .any(|row| *row[0] == *heading[0] && !row[0].is_empty());
    if corner > 0
        && (begins_with_state || pattern!(r"^[→*\s]*[a-z]_?[0-9]+$").is_match(&heading[0]))
    {
        return None;
    }
    let mut columns = Vec::new();
    for (place, cell) in heading.iter().enumerate().skip(corner) {
        let cell = if cell.is_empty() {
            first.get(place)?
        } else {
            cell
        };
        columns.push(column(cell)?);
    }
    Some((columns, 1 + usize::from(has_title_row)))
}

fn column(heading: &SpannedLine) -> Option<TableColumn> {
    let words = folded(heading);
    if is_output_name(heading) && !is_epsilon(heading) {
        return Some(TableColumn::StateOutputs);
    } else if pattern!(r"^(is )?(accept|final|aceit|acept|estado final|∈ ?f)").is_match(&words) {
        return Some(TableColumn::IsAccepting);
    } else if pattern!(r"^(meaning|descri|comment|coment|not[ae]|signific|remark|obs)")
        .is_match(&words)
    {
        return Some(TableColumn::Remarks);
    }
    // The last word of `not a` is the one symbol that the column is not for.
    if has_denial(heading) && heading.contains(' ') {
        return None;
    }
    let in_call = pattern!(r"^[δλω]\w?\s*\([^,]*,\s*(.+?)\s*\)$").captures(heading);
    let last_word =
        pattern!(r"^(?:.*\pL{2,}.*?[\s=:(]|[a-z]\s*=)\s*([^\s()]+)\)?$").captures(heading);
    let read = match in_call.or(last_word) {
        Some(found) => heading.part(found.get(1)?.as_str()),
        None => heading.part(
            inside(heading, '(')
                .filter(|inner| inner.contains(','))
                .unwrap_or(heading),
        ),
    };
    if read.is_empty() || read.contains('→') || read.contains(';') && read.len() > 1 {
        None
    } else if pattern!(r"^(λ\s*\(|ω|output|saida)").is_match(&words) {
        Some(TableColumn::Outputs(read))
    } else {
        Some(TableColumn::Moves(
            read.rewritten(pattern!(r"^([^/]+)/([^/]+)$"), "$1,$2"),
        ))
    }
}

/// The second table of a Mealy machine.
fn read_outputs(rows: &[Cells], machine: &mut WrittenMachine) -> Option<()> {
    let mut table = WrittenMachine::default();
    read_grid(rows, None, &mut table)?;
    for value in table.moves {
        machine.outputs.push(FunctionValue {
            is_output: true,
            ..value
        });
    }
    Some(())
}
