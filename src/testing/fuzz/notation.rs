//! The plain notation, and what every reader of machines promises of any text.

use itertools::Itertools;

use super::{as_text, fuzz, pointed_out};
use crate::engine::{Budget, Cancel, Description, Kind, Recognizer};
use crate::formats::notation::{self, Context, MoveNotation, print};
use crate::formats::{Diagnostic, read};
use crate::testing::arbitrary::ab;

/// The examples of the tests and of the manual.
pub(super) fn examples() -> Vec<String> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/examples")).unwrap();
    let files = folder
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().unwrap() == "fita")
        .sorted();
    let blocks = include_str!("../../../docs/notation.md")
        .split("```")
        .filter_map(|block| block.strip_prefix("fita\n"));
    files
        .map(|path| std::fs::read_to_string(path).unwrap())
        .chain(blocks.map(str::to_owned))
        .collect()
}

pub(super) fn described(text: &str) -> Description {
    read(text, &Context::default())
        .into_result()
        .unwrap_or_else(|error| panic!("{text}\n{}", error.message))
        .0
}

/// A text gives a description or an error. A description runs, and is printed so that it reads
/// back.
pub(super) fn check_reading(text: &str, context: &Context) -> String {
    notation::is_read_alike_by_both(text, context);
    let reading = read(text, context);
    assert_eq!(
        reading.description.is_none(),
        reading.diagnostics.iter().any(Diagnostic::is_error)
    );
    for diagnostic in reading.diagnostics.iter().take(5) {
        pointed_out(diagnostic, text);
    }
    let remarks = reading
        .diagnostics
        .iter()
        .map(|diagnostic| diagnostic.message.id())
        .unique()
        .take(2)
        .join(" ");
    let Some(description) = reading.description else {
        return remarks;
    };
    assert!(reading.sources.len() >= description.move_count());
    let budget = &mut Budget::new(50_000, Cancel::default());
    if let Ok(recognizer) = Recognizer::new(&description, budget) {
        for length in 0..3 {
            _ = recognizer.run(
                &description
                    .alphabet()
                    .ids()
                    .cycle()
                    .take(length)
                    .collect_vec(),
                50,
                budget,
            );
        }
    }
    let size = |description: &Description| {
        (
            description.kind(),
            description.state_count(),
            description.move_count(),
        )
    };
    for layout in [MoveNotation::Moves, MoveNotation::Table] {
        if description.move_count() >= 500 {
            break;
        }
        let printed = print(&description, layout);
        assert_eq!(size(&described(&printed)), size(&description), "{printed}");
    }
    format!(
        "{:?} {} {remarks}",
        description.kind(),
        description.move_count().max(1).ilog2()
    )
}

fn notation(bytes: &[u8]) -> String {
    let text = as_text(bytes);
    for line in text.lines() {
        assert!(
            notation::pieces(line)
                .iter()
                .all(|piece| piece.columns.end <= line.chars().count())
        );
        _ = (notation::read_alphabet(line), notation::read_states(line));
    }
    let kind = Kind::ALL[bytes.len() % Kind::ALL.len()];
    check_reading(
        text.split_once('\n').unwrap_or_default().1,
        &Context {
            kind: Some(kind),
            alphabet: Some(ab()),
        },
    );
    check_reading(&text, &Context::default())
}

#[test]
fn a_variable_has_a_name_that_a_rule_can_use() {
    for declaration in [
        "variables: |",
        "start: A|B",
        "variables: A->B",
        "start: all:",
        "variables: '|'",
        "variables: ε",
        "S -> <::=>",
    ] {
        assert_eq!(
            check_reading(
                &format!("grammar\n{declaration}\nS -> a"),
                &Context::default()
            )
            .split(' ')
            .next(),
            Some("variable-bad-name")
        );
    }
}

#[test]
fn the_notation() {
    let tables = examples()
        .into_iter()
        .map(|text| print(&described(&text), MoveNotation::Table))
        .collect_vec();
    let sheets = tables
        .iter()
        .zip([",", ";", "\t", " | "].iter().cycle())
        .map(|(table, separator)| {
            table
                .lines()
                .map(|line| {
                    line.split("  ")
                        .filter(|cell| !cell.is_empty())
                        .join(separator)
                })
                .join("\n")
        });
    let pieces = "-> → , ; : | / // ( ) [ ] { } {} < > = * + ? . .. … ^ ^{3} {2,3} ² ε eps ∅ - _ δ( ::= 'ab' '' \"\" any same \
        a..e [a-c] [^a] \\d [a,X] {p,q} q0 q1 S A' <a> L R S U =0 >0 +1 -1 $ ** ``` dfa nfa pda tm lba pcp regex grammar \
        moore mealy 2dfa counter unix \nstart: \naccept: \nreject: \nstates: \nalphabet: \nblank: \nbottom: \nstack: \
        \nsymbols: \nterminals: \nvariables: \noutput: \ntapes:2 \nstacks:2 \ncounters:2 \ntape:grid \nend: \ncall: \nsub \nend";
    fuzz(
        "notation",
        examples().into_iter().chain(sheets).chain(tables.clone()),
        &pieces.split(' ').collect_vec(),
        notation,
    );
}

#[test]
fn a_start_that_looks_like_a_bullet_is_printed_so_that_it_reads_back() {
    let text = "grammar\nalphabet: a b \"'\"\nvariables: -?[\n-?[ -> b\"'\"";
    assert!(check_reading(text, &Context::default()).starts_with("Grammar"));
    let printed = print(&described(text), MoveNotation::Moves);
    assert!(read(&printed, &Context::default()).diagnostics.is_empty());
}
