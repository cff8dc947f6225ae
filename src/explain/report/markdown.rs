//! Tables, runs and worked steps as Markdown.

use super::parse_tree;
use crate::engine::budget::costs::formats as costs;
use crate::engine::budget::limits;
use crate::engine::{Budget, Description};
use crate::explain::constructions::{Finding, Refusal, Worked};
use crate::explain::figure::{Figure, TreeFigure};
use crate::explain::trace::{BranchStatus, Branches, WINDOW};
use crate::explain::{OutputStyle, TransitionTable, Watched, WordRunner, verdict_word};
use crate::formats::export::markdown::Markdown;
use crate::formats::notation::{MoveNotation, print};
use crate::formats::restyle::for_screen;
use crate::formats::word::Typed;
use crate::i18n::msg;

fn rows(table: &TransitionTable) -> Vec<Vec<String>> {
    let mut rows = vec![
        [String::new()]
            .into_iter()
            .chain(table.columns.iter().cloned())
            .collect::<Vec<_>>(),
    ];
    for row in &table.rows {
        let mut cells = vec![table.no_move.to_owned(); table.width() + 1];
        cells[0].clone_from(&row.label);
        for (column, text) in row.cells.iter() {
            cells[column + 1].clone_from(text);
        }
        rows.push(cells);
    }
    rows
}

fn notation(description: &Description, output_style: OutputStyle) -> String {
    for_screen(&print(description, MoveNotation::Moves), output_style)
}

/// A machine's table, and then the notation.
pub fn whole(
    description: &Description,
    output_style: OutputStyle,
    budget: &mut Budget,
) -> Result<String, Refusal> {
    let mut page = Markdown::default();
    let table = TransitionTable::of(description);
    if description.state_count().is_some() && !table.columns.is_empty() {
        budget
            .spend(costs::MARKDOWN_CELL * table.rows.len().saturating_mul(table.columns.len()))?;
        page.table(&rows(&table));
    }
    page.code(&notation(description, output_style));
    Ok(page.finish())
}

/// The verdict, the steps and, for a grammar, the tree.
pub fn run(
    description: &Description,
    runner: &WordRunner,
    word: &Typed,
    output_style: OutputStyle,
    budget: &mut Budget,
) -> Result<String, Refusal> {
    let mut page = Markdown::default();
    let answer = runner.answer(word, limits::STEPS_AMONG_MANY, budget)?;
    page.heading(&format!(
        "{}: {}",
        runner.show(word),
        output_style.say(&verdict_word(answer.outcome.verdict))
    ));
    let branches = if matches!(description, Description::Finite(_) | Description::Regex(_)) {
        Branches::All
    } else {
        Branches::Accepting
    };
    let watched = Watched::new(description.clone(), budget)?;
    let Some(trace) = runner.trace(
        &watched,
        word,
        branches.into(),
        limits::REPORTED_STEPS,
        budget,
    )?
    else {
        if let Some(note) = &answer.note {
            page.paragraph(&output_style.say(note));
        }
        return Ok(page.finish());
    };
    let mut rows = vec![
        [msg!("export-step"), msg!("export-configuration")]
            .map(|heading| output_style.say(&heading))
            .to_vec(),
    ];
    for entry in trace.entries(0..limits::REPORTED_STEPS + 1, 0..usize::MAX, WINDOW) {
        let fate = match entry.fate {
            Some(BranchStatus::Dies) => " ✗",
            Some(BranchStatus::Accepts) => " ✓",
            Some(BranchStatus::GoesOn) | None => "",
        };
        rows.push(vec![entry.step.to_string(), entry.text + fate]);
    }
    page.table(&rows);
    if trace.last() > limits::REPORTED_STEPS {
        page.paragraph(
            &output_style.say(&msg!("export-steps-cut", limit = limits::REPORTED_STEPS)),
        );
    }
    page.paragraph(&output_style.say(&trace.ending));
    if let Description::Grammar(grammar) = description
        && trace.last() <= limits::REPORTED_STEPS
        && let Some(tree) = parse_tree(grammar, word, budget)?
    {
        page.code(
            &TreeFigure::new(grammar, [&tree])
                .lines(0, output_style)
                .join("\n"),
        );
    }
    Ok(page.finish())
}

/// Each stage with its steps and its last board, and then what was found.
pub fn worked_markdown(worked: &Worked, output_style: OutputStyle) -> String {
    let mut page = Markdown::default();
    let output_style = output_style.for_documents();
    let lang = output_style.lang;
    for stage in &worked.stages {
        page.heading(&stage.title.say(lang));
        page.numbered(stage.steps.iter().map(|step| step.why.say(lang)));
        let last = stage.steps.len() - 1;
        match stage.board(last).0 {
            _ if stage.steps[last].figure.is_some() => {
                page.code(&stage.lines(output_style).join("\n"))
            }
            table if table.rows.is_empty() => (),
            table => page.table(&rows(&table)),
        }
    }
    match &worked.finding {
        Finding::Built(result) => page.code(&notation(result, output_style)),
        Finding::Answer { sentence, .. } => page.paragraph(&sentence.say(lang)),
        Finding::Report(sentences) => {
            for sentence in sentences {
                page.paragraph(&sentence.say(lang));
            }
        }
    }
    if let Some(caveat) = &worked.caveat {
        page.paragraph(&caveat.say(lang));
    }
    page.finish()
}
