//! Reading a roster from the files that teachers have.

use std::path::Path;

use itertools::Itertools;

use super::csv_file::{self, CsvRow};
use super::gradebook;
use super::roster::{Enrolled, Roster};
use crate::i18n::{Message, msg};

const NAME_HEADINGS: &[&str] = &[
    "name",
    "names",
    "full name",
    "student",
    "students",
    "student name",
    "nome",
    "nomes",
    "nome completo",
    "nome do aluno",
    "nome do estudante",
    "aluno",
    "alunos",
    "aluna",
    "aluno(a)",
    "estudante",
    "discente",
];
const FIRST_NAME_HEADINGS: [&str; 3] = ["first name", "firstname", "nome"];
const LAST_NAME_HEADINGS: [&str; 4] = ["last name", "lastname", "surname", "sobrenome"];
const MOST_ENROLLED: usize = 5000;
/// How many lines may stand above the headings, such as the name of the class.
const MOST_TITLE_LINES: usize = 10;

impl Roster {
    /// A platform's gradebook, a CSV with a column of names, or a name a line.
    pub fn read(path: &Path) -> Result<Self, Message> {
        let text = csv_file::read_text(path)?;
        let enrolled = match table_in(&text) {
            Some(Ok(enrolled)) => enrolled,
            Some(Err(line)) => return Err(csv_file::at_line(path, line, msg!("csv-open-quote"))),
            None => listed_in(&text).unwrap_or_default(),
        };
        if !(1..=MOST_ENROLLED).contains(&enrolled.len()) {
            return Err(msg!(
                "roster-unfit",
                path = path.display().to_string(),
                most = MOST_ENROLLED
            ));
        }
        Ok(Self { enrolled })
    }
}

/// `None` if none of the first lines has known headings. The error is the line of a quotation mark that is left open.
fn table_in(text: &str) -> Option<Result<Vec<Enrolled>, usize>> {
    let mut rest = text;
    for title_lines in 0..=MOST_TITLE_LINES {
        let rows = csv_file::rows(rest);
        if let Some(enrolled) = gradebook::enrolled(&rows).or_else(|| under_headings(&rows)) {
            return Some(match csv_file::line_of_open_quote(rest, &rows) {
                Some(line) => Err(title_lines + line),
                None => Ok(enrolled),
            });
        }
        (_, rest) = rest.split_once('\n')?;
    }
    None
}

/// A comma alone is no sign of a table, since it may part a surname from a first name.
fn is_table_row(line: &str) -> bool {
    let has_number_or_address = line.contains(|c: char| c.is_ascii_digit() || c == '@');
    line.contains([';', '\t']) || line.contains(',') && has_number_or_address
}

/// A name on each line. `None` if half of the lines are a table's rows, since nothing tells which cell is the name.
fn listed_in(text: &str) -> Option<Vec<Enrolled>> {
    let mut enrolled = Vec::new();
    let mut table_rows = 0;
    for line in text.lines() {
        let name = line.trim_matches(|c: char| c.is_whitespace() || ",;\"".contains(c));
        if name.is_empty() {
            continue;
        }
        if is_table_row(name) {
            table_rows += 1;
        }
        enrolled.push(Enrolled {
            name: name.to_owned(),
            platform_id: None,
            other_names: Vec::new(),
        });
    }
    (2 * table_rows < enrolled.len()).then_some(enrolled)
}

fn under_headings(rows: &[CsvRow]) -> Option<Vec<Enrolled>> {
    let (headings, rows) = rows.split_first()?;
    let columns = match (
        headings.column(&FIRST_NAME_HEADINGS),
        headings.column(&LAST_NAME_HEADINGS),
    ) {
        (Some(first), Some(last)) => vec![first, last],
        _ => vec![headings.column(NAME_HEADINGS)?],
    };
    // A title such as `Students` stands above the headings, and a role such as `Student` above itself.
    let filled = headings.cells.iter().filter(|cell| !cell.text.is_empty());
    if let Some(below) = rows.first().and_then(|row| row.column(NAME_HEADINGS))
        && (filled.count() == 1 || columns.contains(&below))
    {
        return None;
    }
    let mut enrolled = Vec::new();
    for row in rows {
        let name = if headings.cells.len() == 1 {
            // With one column, a comma is part of the name.
            row.cells.iter().map(|cell| &cell.text).join(", ")
        } else {
            columns.iter().map(|&column| row.text(column)).join(" ")
        };
        if !name.trim().is_empty() {
            enrolled.push(Enrolled::of_row(name.trim().to_owned(), None, row));
        }
    }
    let is_title =
        headings.cells.len() == 1 && enrolled.first().is_some_and(|one| is_table_row(&one.name));
    (!is_title).then_some(enrolled)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The names, or else the id of the refusal.
    fn names_in(text: &str) -> String {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(file.path(), text).unwrap();
        match Roster::read(file.path()) {
            Ok(roster) => roster.enrolled.iter().map(|one| &one.name).join("|"),
            Err(refusal) => refusal.id().to_owned(),
        }
    }

    #[test]
    fn a_title_a_heading_or_a_whole_row_is_never_taken_for_a_student() {
        for text in [
            "Ana\nBia\n",
            "Ana;;\n;;\n\"Bia\";;\n",
            "Matrícula;Nome do aluno\n1;Ana\n2;Bia\n",
            "Theory of computation, 2025\n\nid;name\n1;Ana\n2;Bia\n",
            "Students\nid;name\n1;Ana\n2;Bia\n",
            "Alunos;\nid;nome\n1;Ana\n2;Bia\n",
            "name,role\nAna,Student\nBia,Student\n",
            "sep=;\nname;id\nAna;1\nBia;2\n",
        ] {
            assert_eq!(names_in(text), "Ana|Bia", "{text}");
        }
        assert_eq!(names_in("Sá, Ana\nLuz, Bia\n"), "Sá, Ana|Luz, Bia");
        for text in [
            "Kennung;Person\n1;Ana\n",
            "who;role\nAna;Student\nBia;Student\n",
            "Ana,ana@example.org\n",
            "1\tAna\n",
        ] {
            assert_eq!(names_in(text), "roster-unfit", "{text}");
        }
        assert_eq!(names_in("id,name\n1,\"Ana\n2,Bia\n"), "csv-at");
    }
}
