//! The commands about the course: `list`, `show`, `solution`, `grade` and `hand-in`.

use std::path::Path;

use anyhow::Result;
use serde_json::json;

use super::console::{Console, PROSE_WIDTH};
use super::exit::{Exit, Reported};
use super::problem::Asked;
use crate::course::points::decimal;
use crate::course::{Course, Exercise, GradeStatus, Grader, ListedExercise, Task};
use crate::diagram::graph::StateGraph;
use crate::diagram::terminal::{Diagram, Size, Viewport};
use crate::formats::notation::{Context, kind_name};
use crate::formats::read;
use crate::i18n::{Message, msg};
use crate::store::Store;

/// With the sign of a comment before it, a diagram fits 80 columns.
const DIAGRAM_WIDTH: i32 = 76;

pub fn list(course: &Course, store: &mut Store, console: &mut Console) -> Result<Exit> {
    let progress = store.progress();
    let lang = console.output_style.lang;
    console.tell_all(&store.take_news());
    let is_done = |listed: &ListedExercise| progress.is_done(listed);
    // Prose that is written is done, but nobody has passed it.
    let mark = |listed: &ListedExercise| match (progress.of(&listed.key()).passed, is_done(listed))
    {
        (true, _) => '✓',
        (false, true) => '·',
        (false, false) => ' ',
    };
    let all: Vec<ListedExercise> = course.listed().collect();
    let width = all
        .iter()
        .map(|listed| listed.id.as_str().len())
        .max()
        .unwrap_or(0);
    for chapter in all.chunk_by(|a, b| std::ptr::eq(a.chapter, b.chapter)) {
        if !console.wants_json {
            let done = msg!(
                "progress-done",
                done = chapter.iter().filter(|listed| is_done(listed)).count(),
                all = chapter.len()
            );
            console.print(&format!(
                "{}  ({})",
                chapter[0].chapter.heading(lang),
                done.say(lang)
            ))?;
        }
        for listed in chapter {
            let exercise = listed.exercise;
            let id = exercise.id.as_str();
            let title = exercise.title.prose(lang);
            if console.wants_json {
                console.json(&json!({
                    "id": id,
                    "chapter": listed.chapter.id,
                    "task": exercise.task.code(),
                    "kind": exercise.task.kind().map(kind_name),
                    "lesson": exercise.lesson,
                    "title": title,
                    "done": is_done(listed),
                    "solution_seen": progress.of(&listed.key()).solution_seen,
                }))?;
            } else {
                console.print(&format!("  {} {id:width$}  {title}", mark(listed)))?;
            }
        }
    }
    Ok(Exit::Yes)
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
        let mut text = own.given(lang).unwrap_or_default();
        if is_shared {
            text.clear();
        } else if is_to_define(own.task.given()) {
            text = diagram_of(&text, console).unwrap_or(text);
        }
        if let Some(second) = own.second_given(lang) {
            text += &format!("{}\n{second}", msg!("decide-second").say(lang));
        }
        if !text.is_empty() && !std::ptr::eq(own, exercise) {
            shown += &format!("{}:\n", own.title.prose(lang));
        }
        shown += &text;
    }
    shown
}

pub fn show(asked: &Asked, console: &mut Console) -> Result<Exit> {
    let exercise = &asked.exercise;
    let lang = console.output_style.lang;
    let title = exercise.title.prose(lang);
    let statement = exercise.statement.prose(lang);
    let starter = exercise.starter(lang);
    let form = if exercise.task.kind().is_none() {
        Grader::new(exercise).ok().and_then(|grader| grader.form())
    } else {
        None
    };
    let mut details = Vec::new();
    let parts = exercise.parts();
    for part in &parts {
        details.extend(part.part_of.as_ref().map(|own| {
            let points = decimal(part.points(), lang);
            msg!(
                "paper-part",
                question = own.question.prose(lang),
                points = points
            )
        }));
        details.extend(part.task.details());
    }
    details.extend(exercise.task.details());
    details.extend(form);
    details.extend(
        parts
            .first()
            .map(|first| msg!("parts-each-alone", id = first.id.as_str())),
    );
    let details: Vec<String> = details.iter().map(|detail| detail.say(lang)).collect();
    let given = exercise.given(lang);
    if console.wants_json {
        let mut details = details;
        let second = exercise.second_given(lang);
        details.extend(second.map(|text| format!("{}\n{text}", msg!("decide-second").say(lang))));
        console.json(&json!({
            "id": exercise.id,
            "title": title,
            "statement": statement,
            "details": details,
            "given": given,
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
        print_answer(exercise, &(given + &starter), console)?;
    }
    Ok(Exit::Yes)
}

pub fn solution(exercise: &Exercise, console: &mut Console) -> Result<Exit> {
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
        print_answer(exercise, &solution, console)?;
    }
    Ok(Exit::Yes)
}

/// `hints` is how many of the repair hints to give after a failure.
pub fn grade(
    exercise: &Exercise,
    file: &Path,
    text: &str,
    hints: usize,
    console: &mut Console,
) -> Result<Exit> {
    let grader = Grader::new(exercise).map_err(Message::from)?;
    let is_machine = exercise.task.kind().is_some();
    let graded = grader.grade_with_diagnostics(text, &mut console.budget());
    console.point_out_all(file, text, &graded.diagnostics);
    let mut grade = match graded.grade {
        Ok(grade) => grade,
        Err(error) => {
            if is_machine && let Some(form) = grader.form() {
                for line in form.say(console.output_style.lang).lines() {
                    console.tell(&msg!("verbatim", text = line));
                }
            } else {
                console.point_out_all(file, text, &[error]);
            }
            return Err(Reported.into());
        }
    };
    if hints > 0
        && let Some(why) = exercise.why_no_help()
    {
        grade.feedback.push(why);
    } else if hints > 0 && is_machine && grade.status == GradeStatus::Failed {
        let repair_hints = grader
            .repair_hints(text, &mut console.budget())
            .map_or(vec![msg!("mend-none")], |hints| hints.in_order().into());
        grade.feedback.extend(repair_hints.into_iter().take(hints));
    }
    let feedback: Vec<String> = grade
        .feedback
        .iter()
        .map(|sentence| sentence.say(console.output_style.lang))
        .collect();
    if console.wants_json {
        let mut fields = json!({
            "id": exercise.id,
            "passed": grade.status == GradeStatus::Passed,
            "score": grade.score(),
            "proved": grade.proved,
            "counterexample": grade.counterexample,
            "feedback": feedback.join(" "),
        });
        if grade.status == GradeStatus::ToMark {
            fields["to_mark"] = true.into();
        }
        console.json(&fields)?;
    } else {
        console.print(&format!(
            "{} {}",
            grade.status.sign(),
            feedback.join("\n  ")
        ))?;
    }
    if grade.is_pass() {
        let remark = exercise.textbook_remark(text, console.output_style.conventions);
        console.tell_all(remark.as_slice());
    }
    Ok(match grade.status {
        GradeStatus::Passed => Exit::Yes,
        GradeStatus::Failed => Exit::No,
        GradeStatus::ToMark => Exit::NoAnswer,
        GradeStatus::Undecided if exercise.is_published && !exercise.task.checks_itself() => {
            Exit::NoAnswer
        }
        GradeStatus::Undecided => {
            console.tell(&console.out_of_work());
            Exit::NoAnswer
        }
    })
}

pub fn hand_in(
    student: &str,
    folder: &Path,
    course: &Course,
    store: &mut Store,
    console: &mut Console,
) -> Result<Exit> {
    let outcome = store.hand_in(course, folder, student);
    console.tell_all(&store.take_news());
    console.say_or_json(&outcome?)?;
    Ok(Exit::Yes)
}
