//! Packs of exercises: `--pack`, `fita pack new`, `fita pack check` and `fita pack publish`.

use std::path::Path;

use anyhow::{Result, bail};
use serde_json::json;

use super::args::Global;
use super::console::Console;
use super::exit::{Exit, Reported};
use super::files::{make_folder, write};
use crate::course::{self, Course, Loading, Pack, new_pack};
use crate::formats::text::unwritable;
use crate::i18n::msg;

/// The built-in course, with the pack that `--pack` names.
pub fn load_course(global: &Global, console: &mut Console) -> Result<Course> {
    let extra = global.pack.as_deref().map(Pack::load);
    if let Some(pack) = &extra
        && !pack.faults.is_empty()
    {
        for fault in &pack.faults {
            console.point_out(&fault.file.display().to_string(), "", &fault.diagnostic);
        }
        bail!(Reported);
    }
    Ok(Course::new(extra))
}

/// A pack that has its solutions and passes its check, as one must before anything is made from it.
pub fn load_teachers_pack(folder: &Path, console: &mut Console) -> Result<Pack> {
    if !folder.is_dir() {
        bail!(msg!(
            "pack-not-a-folder",
            path = folder.display().to_string()
        ));
    }
    let pack = Pack::load(folder);
    if pack.is_published {
        bail!(msg!("published-not-for-teachers"));
    }
    let faults = course::check(Pack::load(folder));
    for fault in &faults {
        console.point_out(&fault.file.display().to_string(), "", &fault.diagnostic);
    }
    if !faults.is_empty() {
        bail!(Reported);
    }
    Ok(pack)
}

/// `out` is new, empty, or an earlier students' copy with nothing else in it, whose files are replaced.
pub fn publish(folder: &Path, out: &Path, console: &mut Console) -> Result<Exit> {
    let copy = load_teachers_pack(folder, console)?.students_copy();
    let earlier = Pack::load(out);
    let mut replaced = Vec::new();
    if earlier.is_published {
        replaced.extend(
            earlier
                .whole_copy()
                .files
                .iter()
                .map(|(path, _)| out.join(path)),
        );
    }
    let children = |folder: &Path| -> Vec<_> {
        let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
        entries
            .filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."))
            .map(|entry| entry.path())
            .collect()
    };
    for child in children(out) {
        let files = if child.is_dir() {
            children(&child)
        } else {
            vec![child]
        };
        if !files.iter().all(|file| replaced.contains(file)) {
            bail!(msg!("new-not-empty", path = out.display().to_string()));
        }
    }
    for path in &replaced {
        std::fs::remove_file(path).map_err(|error| unwritable(path, &error))?;
    }
    for (path, text) in &copy.files {
        let path = out.join(path);
        make_folder(path.parent().unwrap_or(out))?;
        write(&path, text)?;
    }
    console.tell_all(&copy.remarks);
    console.say_or_json(&msg!("publish-done", path = out.display().to_string()))?;
    Ok(Exit::Yes)
}

pub fn new(folder: &Path, console: &mut Console) -> Result<Exit> {
    new_pack(folder, console.output_style.lang)?;
    console.say_or_json(&msg!("new-done", path = folder.display().to_string()))?;
    Ok(Exit::Yes)
}

/// With no `folder`, it checks the built-in course.
pub fn check(folder: Option<&Path>, console: &mut Console) -> Result<Exit> {
    let pack = match folder {
        None => Pack::built_in(Loading::AtOnce),
        Some(folder) if folder.is_dir() => Pack::load(folder),
        Some(folder) => bail!(msg!(
            "pack-not-a-folder",
            path = folder.display().to_string()
        )),
    };
    if let Some(warning) = pack.format_warning() {
        console.tell(&warning);
    }
    let exercises = pack.exercises().count();
    let faults = course::check(pack);
    for fault in &faults {
        let file = fault.file.display().to_string();
        if console.wants_json {
            console.json(&json!({
                "file": file,
                "line": fault.diagnostic.span.line_number(),
                "column": fault.diagnostic.span.start + 1,
                "cause": fault.diagnostic.message.say(console.output_style.lang),
            }))?;
        } else {
            console.print(&console.locate(&file, &fault.diagnostic))?;
        }
    }
    if console.wants_json {
        console.json(&json!({ "exercises": exercises, "faults": faults.len() }))?;
    } else {
        console.say(&msg!(
            "pack-checked",
            exercises = exercises,
            faults = faults.len()
        ))?;
    }
    Ok(Exit::yes_if(faults.is_empty()))
}
