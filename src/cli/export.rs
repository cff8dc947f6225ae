//! `fita export`: a state diagram as text, or a document for a report. `fita import` is its inverse.

use std::path::Path;

use anyhow::{Result, bail};
use serde_json::json;

use super::args::{ExportArgs, ExportFormat};
use super::console::Console;
use super::exit::{Exit, refusal_as_error};
use crate::diagram::graph::StateGraph;
use crate::diagram::terminal::{Diagram, Neighbourhood, Size, Viewport};
use crate::diagram::vector::figure::VectorFigure;
use crate::diagram::vector::{svg, tikz};
use crate::engine::{Description, StateId};
use crate::explain::constructions::Refusal;
use crate::explain::report::{ReportFormat, document, is_too_large, page_figure, state_graph};
use crate::formats::import::TextFormat;
use crate::formats::notation::{Context, MoveNotation, kind_name};
use crate::formats::read;
use crate::i18n::{Message, msg};

/// As many states as read well in a figure on a page.
const STATES_AROUND: usize = 12;

struct ExportedText {
    text: String,
    /// Sentences on what it leaves out.
    omissions: Vec<Message>,
}

pub fn export(args: &ExportArgs, console: &mut Console) -> Result<Exit> {
    let description = console.load(&args.file)?;
    let in_format = |format| {
        let word = args.word.as_deref();
        let style = console.output_style;
        Ok(ExportedText {
            text: document(&description, format, word, style, &mut console.budget())?,
            omissions: Vec::new(),
        })
    };
    let centre = if args.word.is_none() {
        args.around.as_deref()
    } else {
        None
    };
    let made = match (args.to, centre) {
        (ExportFormat::Text, _) => Ok(text_diagram(&description, args, console)?),
        (ExportFormat::Svg, Some(centre)) => figure_around(&description, centre, svg, console),
        (ExportFormat::Tikz, Some(centre)) => figure_around(&description, centre, tikz, console),
        (ExportFormat::Svg, None) => in_format(ReportFormat::Svg),
        (ExportFormat::Tikz, None) => in_format(ReportFormat::Tikz),
        (ExportFormat::Dot, _) => in_format(ReportFormat::Dot),
        (ExportFormat::Jff, _) => in_format(ReportFormat::Jff),
        (ExportFormat::Markdown, _) => in_format(ReportFormat::Markdown),
    };
    let is_over_limit = made.as_ref().is_err_and(is_too_large);
    let ExportedText { text, omissions } = match made {
        Err(Refusal::Unfit(advice)) if is_over_limit => {
            console.tell(&advice);
            return Ok(Exit::NoAnswer);
        }
        made => made.map_err(refusal_as_error)?,
    };
    if console.wants_json {
        console.json(&json!({ "text": text, "complete": omissions.is_empty() }))?;
    } else {
        console.print_document(&text)?;
    }
    console.tell_all(&omissions);
    Ok(Exit::Yes)
}

/// Prints how a text was understood. Another program's file is printed even with errors, where
/// there is something to mend.
pub fn import(file: &Path, console: &mut Console) -> Result<Exit> {
    let source = console.read_description(file)?;
    let lang = console.output_style.lang;
    let reading = read(&source, &Context::default());
    console.point_out_all(file, &source, &reading.diagnostics);
    let format = TextFormat::of(&source);
    if format != TextFormat::Notation {
        match format.to_notation(&source, lang) {
            Ok(text) if console.wants_json => console.print_notation_or_json(&text)?,
            Ok(text) => console.print_document(&text)?,
            // The reading has pointed out the same error.
            Err(_) => (),
        }
    } else if let Some(description) = &reading.description {
        let Some(text) = console.text_within_limits(description, MoveNotation::Moves) else {
            return Ok(Exit::NoAnswer);
        };
        let heading = msg!("import-read-as", kind = kind_name(description.kind()));
        console.print_notation_or_json(&format!("// {}\n{text}", heading.say(lang)))?;
    }
    Ok(if reading.description.is_some() {
        Exit::Yes
    } else {
        Exit::BadInput
    })
}

fn text_diagram(
    description: &Description,
    args: &ExportArgs,
    console: &Console,
) -> Result<ExportedText> {
    if args.word.is_some() {
        bail!(msg!("export-text-word"));
    }
    let budget = &mut console.budget();
    let graph = state_graph(description, console.output_style.conventions, budget)
        .map_err(refusal_as_error)?;
    let focus = args
        .around
        .as_deref()
        .map(|name| state_called(name, &graph))
        .transpose()?;
    // Output scrolls, so only its width is short.
    let room = Size {
        width: args.width.into(),
        height: i32::MAX,
    };
    let diagram = Diagram::of(
        &graph,
        Viewport {
            room,
            charset: console.output_style.charset,
            focus,
        },
        None,
        budget,
    )?;
    Ok(ExportedText {
        text: diagram.lines().join("\n") + "\n",
        omissions: diagram.notes(&graph),
    })
}

/// The part of the diagram that is nearest to one state.
fn figure_around(
    description: &Description,
    centre: &str,
    draw: fn(&StateGraph, &VectorFigure) -> String,
    console: &Console,
) -> Result<ExportedText, Refusal> {
    let budget = &mut console.budget();
    let whole = state_graph(description, console.output_style.conventions, budget)?;
    let state = state_called(centre, &whole).map_err(Refusal::Unfit)?;
    let part = Neighbourhood::around(&whole, state, STATES_AROUND).graph;
    let states = whole.states().len() - part.states().len();
    let edges = whole.edges().len() - part.edges().len();
    let mut omissions = Vec::new();
    if states + edges > 0 {
        omissions.push(msg!(
            "export-part",
            state = centre,
            states = states,
            edges = edges
        ));
    }
    Ok(ExportedText {
        text: draw(&part, &page_figure(&part, budget)?),
        omissions,
    })
}

/// A Moore machine's state may be given without its output.
fn state_called(name: &str, graph: &StateGraph) -> Result<StateId, Message> {
    let states = graph.states();
    let with_output = format!("{name}/");
    let found = states.position(|state| state.name == name);
    let found = found.or_else(|| states.position(|state| state.name.starts_with(&with_output)));
    found.ok_or_else(|| msg!("export-unknown-state", state = name))
}
