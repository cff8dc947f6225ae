//! `fita show` and `fita solution`: what a problem asks, and its model answer.

use anyhow::Result;
use serde_json::json;

use super::args::{Global, ProblemArgs};
use super::console::{Console, PROSE_WIDTH};
use super::exit::Exit;
use super::packs::load_course;
use super::problem::{self, Asked};
use crate::course::points::decimal;
use crate::course::{Exercise, Grader, Task};
use crate::diagram::graph::StateGraph;
use crate::diagram::terminal::{Diagram, Size, Viewport};
use crate::formats::notation::Context;
use crate::formats::read;
use crate::formats::restyle::in_language;
use crate::i18n::{Lang, Message, msg};

/// With the sign of a comment before it, a diagram fits 80 columns.
const DIAGRAM_WIDTH: i32 = 76;

fn asked(args: &ProblemArgs, global: &Global, console: &mut Console) -> Result<Asked> {
    let course = load_course(global, console)?;
    problem::find(args, course, console)?.ask(console)
}

/// A sheet is read in ASCII as well, but a machine's names must stay as they are.
fn print_answer(exercise: &Exercise, text: &str, console: &mut Console) -> std::io::Result<()> {
    if exercise.task.kind().is_none() && exercise.parts().is_empty() {
        console.print_notation(&console.output_style.lines(text))
    } else {
        console.print_notation(text)
    }
}

/// The diagram of a machine whose moves are to be written out, if all of it can be drawn.
fn diagram_of(text: &str, console: &Console) -> Option<String> {
    let budget = &mut console.budget();
    let machine = read(text, &Context::default()).description?;
    let graph = StateGraph::of(&machine, budget).ok()??;
    let viewport = Viewport {
        room: Size {
            width: DIAGRAM_WIDTH,
            height: i32::MAX,
        },
        charset: console.output_style.charset,
        focus: None,
    };
    let diagram = Diagram::of(&graph, viewport, None, budget).ok()?;
    let is_whole = diagram.notes(&graph).is_empty();
    is_whole.then(|| diagram.lines().join("\n") + "\n")
}

/// All that an exercise and its `parts` give.
fn shown_given(exercise: &Exercise, parts: &[Exercise], console: &Console) -> String {
    let lang = console.output_style.lang;
    let is_to_define = |text: Option<&str>| {
        let mut all = parts.iter().chain([exercise]);
        all.any(|own| matches!(own.task, Task::Define(_)) && own.task.given() == text)
    };
    let mut shown = String::new();
    for own in [exercise].into_iter().chain(parts) {
        let is_shared = !std::ptr::eq(own, exercise) && own.task.given() == exercise.task.given();
        let mut text = in_language(&own.given(lang).unwrap_or_default(), lang);
        if is_shared {
            text.clear();
        } else if is_to_define(own.task.given()) {
            text = diagram_of(&text, console).unwrap_or(text);
        }
        if let Some(second) = own.second_given(lang) {
            let second = in_language(&second, lang);
            text += &format!("{}\n{second}", msg!("decide-second").say(lang));
        }
        if !text.is_empty() && !std::ptr::eq(own, exercise) {
            shown += &format!("{}:\n", own.title.prose(lang));
        }
        shown += &text;
    }
    shown
}

/// The sentences that follow the statement: each of the `parts`, the limits, and the form of an answer.
fn details(exercise: &Exercise, parts: &[Exercise], lang: Lang) -> Vec<String> {
    let mut details = Vec::new();
    for part in parts {
        if let Some(own) = &part.part_of {
            let question = own.question.prose(lang);
            let points = decimal(part.points(), lang);
            details.push(msg!("paper-part", question = question, points = points));
        }
        details.extend(part.task.details());
    }
    details.extend(exercise.task.details());
    if exercise.task.kind().is_none() {
        details.extend(Grader::new(exercise).ok().and_then(|grader| grader.form()));
    }
    if let Some(first) = parts.first() {
        details.push(msg!("parts-each-alone", id = first.id.as_str()));
    }
    details.iter().map(|detail| detail.say(lang)).collect()
}

pub fn show(args: &ProblemArgs, global: &Global, console: &mut Console) -> Result<Exit> {
    let asked = asked(args, global, console)?;
    let exercise = &asked.exercise;
    let lang = console.output_style.lang;
    let title = exercise.title.prose(lang);
    let statement = exercise.statement.prose(lang);
    let starter = exercise.starter(lang);
    let parts = exercise.parts();
    let mut details = details(exercise, &parts, lang);
    if console.wants_json {
        let second = exercise.second_given(lang);
        details.extend(second.map(|text| format!("{}\n{text}", msg!("decide-second").say(lang))));
        console.json(&json!({
            "id": exercise.id,
            "title": title,
            "statement": statement,
            "details": details,
            "given": exercise.given(lang),
            "starter": starter,
        }))?;
    } else {
        let text = format!(
            "{} › {title}\n\n{statement}\n\n{}",
            asked.heading,
            details.join("\n")
        );
        console.print(&(textwrap::fill(text.trim_end(), PROSE_WIDTH) + "\n"))?;
        // What is given stands as comments, so that all that follows the statement can begin an answer.
        let given: String = shown_given(exercise, &parts, console)
            .lines()
            .map(|line| format!("// {}\n", line.trim_start_matches(Exercise::NOTE)))
            .collect();
        print_answer(exercise, &(given + &in_language(&starter, lang)), console)?;
    }
    Ok(Exit::Yes)
}

pub fn solution(args: &ProblemArgs, global: &Global, console: &mut Console) -> Result<Exit> {
    let exercise = &asked(args, global, console)?.exercise;
    let lang = console.output_style.lang;
    if let Some(why) = &exercise.why_no_solution {
        console.tell(why);
        return Ok(Exit::NoAnswer);
    }
    let solution = exercise.solution(lang).map_err(Message::from)?;
    if console.wants_json {
        console.json(&json!({
            "id": exercise.id,
            "solution": solution,
            "explanation": exercise.explanation.prose(lang),
        }))?;
    } else {
        print_answer(exercise, &in_language(&solution, lang), console)?;
    }
    Ok(Exit::Yes)
}
