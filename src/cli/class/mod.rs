//! `fita class`: grades a class's hand-ins.

use std::num::NonZeroUsize;

use anyhow::{Result, bail};
use indicatif::ProgressBar;
use itertools::Itertools;
use rayon::prelude::*;

use super::args::{ClassArgs, Global};
use super::console::Console;
use super::exit::Exit;
use super::packs::load_course;
use crate::course::class::{Class, Overrides, ResultRow, Roster, Status, StudentMarks, Uncertain};
use crate::course::{Course, Exercise};
use crate::engine::{Budget, Cancel};
use crate::i18n::{Message, msg};
use matching::FileReport;
use outputs::MarksFile;

mod clashes;
mod matching;
mod outputs;
mod summary;

pub fn class(args: &ClassArgs, global: &Global, console: &mut Console) -> Result<Exit> {
    let mut course = load_course(global, console)?;
    if args.separator.is_some() && args.csv.is_none() && args.marks.is_empty() {
        bail!(msg!("usage-missing", what = "--csv <OUT>"));
    }
    if course.listed().any(|listed| listed.pack.is_published) {
        bail!(msg!("published-not-for-teachers"));
    }
    if let Some(visibility) = args.gradescope {
        return super::gradescope::results(&args.dir, visibility, course, console);
    }
    // All that can be wrong with the teacher's own files is found before any grading.
    let mut marks_files = Vec::new();
    for path in &args.marks {
        marks_files.push(MarksFile::at(path, args.column.as_deref(), &course)?);
    }
    let mut class = Class::find(&args.dir, &mut course)?;
    for id in &args.exercises {
        course.admit(id.trim());
    }
    let roster = args.roster.as_deref().map(Roster::read).transpose()?;
    let mut strangers = Vec::new();
    for roster in roster
        .iter()
        .chain(marks_files.iter().filter_map(MarksFile::roster))
    {
        strangers.extend(class.enrol(roster));
    }
    let pack = global.pack.as_deref();
    clashes::refuse(args, pack, console.results_file(), &class, &marks_files)?;
    let exercises = exercises_set(args, &class, &course)?;
    let counted = &exercises[..count_with_marks(args, &exercises, &course)];
    let overrides = match &args.overrides {
        Some(path) => Overrides::read(path, &mut class, counted)?,
        None => Overrides::default(),
    };
    let matching = FileReport::of(&class, &exercises, &course);
    if args.files {
        matching.print(console)?;
        console.tell_all(&strangers);
        console.tell_all(&matching.conclusion());
        return Ok(Exit::Yes);
    }
    console.tell_all(&matching.unmatched());
    console.tell_all(&strangers);
    if exercises.is_empty() {
        bail!(msg!(
            "class-no-hand-ins",
            path = args.dir.display().to_string()
        ));
    }
    if matching.matched() == 0 && (!marks_files.is_empty() || args.feedback.is_some()) {
        console.tell_all(&matching.conclusion());
        bail!(msg!("class-no-marks"));
    }
    let rows = grade_all(&class, &exercises, args.jobs, console.max_work)?;
    let uncertain = if args.no_hold {
        Uncertain::Counted
    } else {
        Uncertain::Held
    };
    let mut marks = Vec::new();
    for (student, rows) in class.students.iter().zip(rows.chunks(exercises.len())) {
        marks.push(StudentMarks::of(
            student,
            &rows[..counted.len()],
            &overrides,
            uncertain,
        ));
    }
    // The files come first, so that they are written even if the reader of the output goes away.
    let written = outputs::write_all(args, &rows, &marks, &marks_files, console.output_style.lang);
    let printed = summary::print(&rows, &marks, &exercises, console);
    console.tell_all(&matching.conclusion());
    console.tell_all(&written?);
    printed?;
    if counted.len() < exercises.len() && !marks_files.is_empty() {
        console.tell(&msg!("marks-only-pack"));
    }
    if rows.iter().any(|row| row.status() == Status::Undecided) {
        console.tell(&console.out_of_work());
    }
    Ok(Exit::Yes)
}

fn exercises_set<'a>(
    args: &ClassArgs,
    class: &Class,
    course: &'a Course,
) -> Result<Vec<&'a Exercise>, Message> {
    if args.exercises.is_empty() {
        return Ok(class.exercises(course));
    }
    let mut set = Vec::new();
    for id in &args.exercises {
        set.extend(course.find_with_parts(id.trim())?);
    }
    let set = set.into_iter().unique_by(|listed| listed.id);
    Ok(set.map(|listed| &**listed.exercise).collect())
}

/// How many of the first exercises carry marks. Beside a teacher's pack, what else a student sends earns none.
fn count_with_marks(args: &ClassArgs, exercises: &[&Exercise], course: &Course) -> usize {
    match course
        .listed()
        .filter(|listed| !listed.pack.is_built_in())
        .count()
    {
        own if own > 0 && args.exercises.is_empty() => own,
        _ => exercises.len(),
    }
}

/// A row for each student and exercise, student by student. Each has a whole budget, so no row depends on another.
fn grade_all<'a>(
    class: &'a Class,
    exercises: &[&'a Exercise],
    jobs: Option<NonZeroUsize>,
    max_work: u64,
) -> Result<Vec<ResultRow<'a>>> {
    let pairs = class
        .students
        .iter()
        .cartesian_product(exercises)
        .collect_vec();
    let cores = std::thread::available_parallelism().unwrap_or(NonZeroUsize::MIN);
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(jobs.unwrap_or(cores).min(cores).get())
        .build();
    let pool = pool.map_err(|error| msg!("class-no-threads", cause = error.to_string()))?;
    let bar = ProgressBar::new(pairs.len() as u64);
    bar.set_style(indicatif::ProgressStyle::default_bar().progress_chars("#-"));
    let grade = |(student, exercise): (_, &&'a Exercise)| {
        let row = ResultRow::of(
            student,
            exercise,
            &mut Budget::new(max_work, Cancel::default()),
        );
        bar.inc(1);
        row
    };
    let rows = pool.install(|| pairs.into_par_iter().with_max_len(1).map(grade).collect());
    bar.finish_and_clear();
    Ok(rows)
}
