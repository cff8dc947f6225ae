//! The commands about a student's work on the exercises: `list`, `grade` and `hand-in`.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use serde_json::json;

use super::args::{Global, GradeArgs};
use super::console::Console;
use super::exit::{Exit, Reported};
use super::packs::load_course;
use super::problem;
use crate::course::{Exercise, GradeStatus, Grader, ListedExercise};
use crate::formats::notation::kind_name;
use crate::i18n::{Message, msg};
use crate::store::Store;

pub fn list(global: &Global, mut store: Store, console: &mut Console) -> Result<Exit> {
    let course = load_course(global, console)?;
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

pub fn grade(args: &GradeArgs, global: &Global, console: &mut Console) -> Result<Exit> {
    let problem = problem::find(&args.problem, load_course(global, console)?, console)?;
    let text = console.read_description(&args.file)?;
    let exercise = problem.ask_of_answer(&args.file, &text, console)?.exercise;
    let hints = args.hint.unwrap_or(0).into();
    grade_answer(&exercise, &args.file, &text, hints, console)
}

/// `hints` is how many of the repair hints to give after a failure.
fn grade_answer(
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
    global: &Global,
    mut store: Store,
    console: &mut Console,
) -> Result<Exit> {
    let course = load_course(global, console)?;
    let outcome = store.hand_in(&course, &BTreeMap::new(), folder, student);
    console.tell_all(&store.take_news());
    console.say_or_json(&outcome?)?;
    Ok(Exit::Yes)
}
