//! Gradescope: the autograder's zip, and the results that its script asks fita for.

use std::io::{self, Cursor, Write};
use std::path::Path;

use anyhow::{Result, bail};
use clap::ValueEnum;
use itertools::Itertools;
use serde_json::json;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::args::{AutograderArgs, Visibility};
use super::console::Console;
use super::exit::Exit;
use super::files::write_output;
use super::packs::load_teachers_pack;
use crate::course::class::{Class, FileRole, Overrides, ResultRow, StudentMarks, Uncertain};
use crate::course::packs::publish::PackCopy;
use crate::course::{Course, Exercise};
use crate::formats::text::{unreadable, unwritable};
use crate::i18n::{Lang, io_cause, msg};

impl Visibility {
    fn flag(self) -> String {
        self.to_possible_value()
            .map(|value| value.get_name().to_owned())
            .unwrap_or_default()
    }
}

const OPENING: &str = "#!/bin/sh\nset -eu\nroot=${AUTOGRADER_ROOT:-/autograder}\n";

/// Whether it is an ELF file for x86-64.
fn runs_on_gradescope(program: &[u8]) -> bool {
    program.starts_with(b"\x7FELF") && program.get(18..20) == Some(&[0x3E, 0])
}

pub fn autograder(args: &AutograderArgs, console: &mut Console) -> Result<Exit> {
    let pack = load_teachers_pack(&args.dir, console)?;
    let path = match &args.binary {
        Some(path) => path.clone(),
        None => std::env::current_exe()?,
    };
    let program = std::fs::read(&path).map_err(|error| unreadable(&path, io_cause(&error)))?;
    if !runs_on_gradescope(&program) {
        let path = path.display().to_string();
        bail!(msg!("autograder-not-linux", path = path));
    }
    let lang = console.output_style.lang;
    let cannot_run = msg!("autograder-cannot-run")
        .say(lang)
        .replace('\'', r"'\''");
    let setup = format!(
        "{OPENING}chmod +x \"$root/source/fita\"\n\"$root/source/fita\" --version || {{ echo '{cannot_run}' >&2; exit 1; }}\n"
    );
    let run = format!(
        "{OPENING}mkdir -p \"$root/results\"\nFITA_HOME=\"$root/home\" \"$root/source/fita\" --lang {} --max-work {} --pack \"$root/source/pack\" \\\n    \
         --output \"$root/results/results.json\" class \"$root/submission\" --gradescope {}\n",
        lang.code(),
        console.max_work,
        args.visibility.flag()
    );
    let programs = [
        ("setup.sh", setup.as_bytes()),
        ("run_autograder", run.as_bytes()),
        ("fita", &program[..]),
    ];
    let zip = zipped(&programs, &pack.whole_copy());
    let zip = zip.map_err(|error| unwritable(&args.out, &error))?;
    write_output(&args.out, zip)?;
    console.say_or_json(&msg!(
        "autograder-done",
        path = args.out.display().to_string()
    ))?;
    Ok(Exit::Yes)
}

fn zipped(programs: &[(&str, &[u8])], pack: &PackCopy) -> io::Result<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_level(Some(1));
    for (name, bytes) in programs {
        zip.start_file(*name, options.unix_permissions(0o755))?;
        zip.write_all(bytes)?;
    }
    for (path, text) in &pack.files {
        let name = path.iter().map(|step| step.to_string_lossy()).join("/");
        zip.start_file(format!("pack/{name}"), options)?;
        zip.write_all(text.as_bytes())?;
    }
    Ok(zip.finish()?.into_inner())
}

/// Grades all of `folder` as one student's, and prints Gradescope's `results.json`.
pub fn results(
    folder: &Path,
    visibility: Visibility,
    mut course: Course,
    console: &mut Console,
) -> Result<Exit> {
    let lang = console.output_style.lang;
    let class = Class::of_one(folder, &mut course)?;
    let own = course.listed().filter(|listed| !listed.pack.is_built_in());
    let exercises: Vec<&Exercise> = own.map(|listed| &**listed.exercise).collect();
    for student in &class.students {
        let rows = exercises
            .iter()
            .map(|exercise| ResultRow::of(student, exercise, &mut console.budget()))
            .collect_vec();
        let marks = StudentMarks::of(student, &rows, &Overrides::default(), Uncertain::Counted);
        // Which files were understood is shown at once, so that a wrong name can be mended in time.
        let files = student
            .files
            .iter()
            .map(|file| match student.role_of(file, |_| None) {
                FileRole::Answer(id) => format!("{} → {id}", file.name()),
                FileRole::PassedOver => {
                    format!("{} {}", file.name(), msg!("class-passed-over").say(lang))
                }
                FileRole::Unmatched(why) => why.say(lang),
            });
        console.json(&json!({
            "output": files.collect_vec().join("\n"),
            "tests": tests(&marks, visibility, lang),
        }))?;
    }
    Ok(Exit::Yes)
}

fn tests(marks: &StudentMarks, visibility: Visibility, lang: Lang) -> Vec<serde_json::Value> {
    let mut tests = Vec::new();
    for mark in &marks.exercises {
        let exercise = mark.row.exercise;
        let mut feedback = mark.row.feedback();
        if mark.points.is_none() {
            feedback.push(msg!("autograder-undecided"));
        }
        feedback.extend(mark.row.doubts.iter().cloned());
        tests.push(json!({
            "name": format!("{} ({})", exercise.title.prose(lang), exercise.id.as_str()),
            "score": mark.points.unwrap_or(0.0),
            "max_score": exercise.points(),
            "output": feedback.iter().map(|sentence| sentence.say(lang)).join("\n"),
            "visibility": visibility.flag().replace('-', "_"),
        }));
    }
    tests
}
