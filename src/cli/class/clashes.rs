//! Refuses a run that would write over one of its inputs, another of its outputs, or a platform's gradebook.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::outputs::{MarksFile, page_paths};
use crate::cli::args::ClassArgs;
use crate::cli::files::is_device;
use crate::cli::spreadsheet;
use crate::course::class::{Class, Gradebook};
use crate::formats::text::read_regular_file;
use crate::i18n::{Message, msg};

/// One spelling for all the paths to a file, which need not be there yet.
fn resolved(path: &Path) -> PathBuf {
    let mut resolved = PathBuf::new();
    for step in &std::path::absolute(path).unwrap_or_else(|_| path.to_owned()) {
        if step == ".." {
            resolved.pop();
        } else {
            resolved.push(step);
        }
        resolved = resolved.canonicalize().unwrap_or(resolved);
    }
    resolved
}

/// `results` is the file of `--output`.
pub fn refuse(
    args: &ClassArgs,
    pack: Option<&Path>,
    results: Option<&Path>,
    class: &Class,
    marks_files: &[MarksFile],
) -> Result<(), Message> {
    let mut uses = BTreeMap::from([(resolved(&args.dir), "DIR")]);
    for (flag, path) in [("--roster", &args.roster), ("--overrides", &args.overrides)] {
        uses.extend(path.as_deref().map(|path| (resolved(path), flag)));
    }
    let mut claim = |flag: &'static str, path: &Path, may_be_roster: bool| match uses
        .insert(resolved(path), flag)
    {
        Some("--roster") if may_be_roster => Ok(()),
        Some(other) if !is_device(path) => {
            let path = path.display().to_string();
            Err(msg!(
                "class-overwrites",
                flag = flag,
                path = path,
                other = other
            ))
        }
        _ => Ok(()),
    };
    for file in marks_files {
        // A gradebook is filled in place, so it is still the same roster afterwards.
        claim("--marks", &file.path, file.roster().is_some())?;
    }
    if let Some(folder) = &args.feedback {
        // The pages may go beside the students' folders.
        if !folder.is_dir() {
            claim("--feedback", folder, false)?;
        }
        for page in page_paths(folder, class.students.iter()) {
            claim("--feedback", &page, false)?;
        }
    }
    for (flag, path) in [("--csv", args.csv.as_deref()), ("--output", results)] {
        let Some(path) = path else {
            continue;
        };
        claim(flag, path, false)?;
        if let Some(what) = irreplaceable(&resolved(path), args, pack, class) {
            let path = path.display().to_string();
            return Err(msg!(
                "class-would-destroy",
                flag = flag,
                path = path,
                what = what
            ));
        }
    }
    Ok(())
}

/// What the file is, if it is a gradebook, a hand-in or part of the pack.
fn irreplaceable(
    path: &Path,
    args: &ClassArgs,
    pack: Option<&Path>,
    class: &Class,
) -> Option<Message> {
    if !path.is_file() {
        return None;
    }
    let text = read_regular_file(path).unwrap_or_default();
    if spreadsheet::is_results(&text) || spreadsheet::exercises_in_marks(&text).is_some() {
        return None;
    }
    if Gradebook::of(&text, None).is_some() {
        return Some(msg!("class-a-gradebook"));
    }
    let has_extension = |wanted: &str| {
        path.extension()
            .is_some_and(|own| own.eq_ignore_ascii_case(wanted))
    };
    if has_extension("ron") && pack.is_some_and(|pack| path.starts_with(resolved(pack))) {
        return Some(msg!("class-a-pack-file"));
    }
    let inside = path.strip_prefix(resolved(&args.dir)).ok()?;
    let inside = inside.to_string_lossy().replace('\\', "/");
    let mut files = class.students.iter().flat_map(|student| &student.files);
    let is_handed_in = has_extension("zip") || files.any(|file| inside.ends_with(&file.name()));
    is_handed_in.then(|| msg!("class-a-hand-in"))
}
