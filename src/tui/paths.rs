//! The names of files as people type them, and what the workbench finds under them.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use crate::engine::Description;
use crate::formats::import::TextFormat;
use crate::formats::notation::Context;
use crate::formats::read;
use crate::formats::restyle::in_language;
use crate::formats::text::read_regular_file;
use crate::i18n::{Lang, Message, msg};
use crate::store::Location;

/// One spelling for each file, so that it has one draft.
pub fn absolute(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let in_real_folder = || Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize()
        .ok()
        .or_else(in_real_folder)
        .unwrap_or_else(|| path.clone())
}

/// Checks that the workbench can open the file, which may be new.
pub fn file_place(path: &Path) -> Result<Location, Message> {
    text_on_disk(path, Lang::En).map(|_| Location::File(absolute(path)))
}

/// A name as it would be typed in a shell, or as a terminal writes a file that is dragged into it.
pub fn typed_path(name: &str) -> PathBuf {
    let unquoted = name.trim_matches(['"', '\'']);
    let literal = in_home(unquoted);
    // On Windows a backslash parts folders, and elsewhere a file may really have one in its name.
    if cfg!(windows) || literal.exists() {
        literal
    } else if name.starts_with('\'') {
        in_home(&unquoted.replace(r"'\''", "'"))
    } else if name.starts_with('"') {
        in_home(&unescaped(unquoted))
    } else {
        in_home(&unescaped(name))
    }
}

fn in_home(name: &str) -> PathBuf {
    if let Some(rest) = name.strip_prefix("~/")
        && let Some(folders) = directories::UserDirs::new()
    {
        return folders.home_dir().join(rest);
    }
    name.into()
}

/// Drops each backslash that protects a space or a sign from the shell.
fn unescaped(name: &str) -> String {
    let mut plain = String::new();
    let mut chars = name.chars().peekable();
    while let Some(c) = chars.next() {
        if c == '\\'
            && let Some(protected) = chars.next_if(|next| !next.is_alphanumeric())
        {
            plain.push(protected);
        } else {
            plain.push(c);
        }
    }
    plain
}

/// Such a file is shown in the notation, so saving over it would spoil it for its own tool.
pub fn is_another_tools_file(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("jff"))
        || read_regular_file(path).is_ok_and(|text| TextFormat::of(&text) != TextFormat::Notation)
}

fn unreadable(path: &Path, cause: Message) -> Message {
    msg!(
        "file-unreadable",
        path = path.display().to_string(),
        cause = cause
    )
}

/// A longer text keeps its English keywords, since respelling it would hold up the screen.
const RESPELLED_BYTES: usize = 100_000;

/// The file's text, or `None` if there is no such file yet. A JFLAP file comes as notation.
pub fn text_on_disk(path: &Path, lang: Lang) -> Result<Option<String>, Message> {
    if !path.exists() {
        return Ok(None);
    }
    let text = read_regular_file(path).map_err(|cause| unreadable(path, cause))?;
    let notation = TextFormat::of(&text).to_notation(&text, lang);
    let notation = notation.map_err(|error| unreadable(path, error.at_line()))?;
    let is_converted = matches!(notation, Cow::Owned(_));
    Ok(Some(if is_converted && notation.len() <= RESPELLED_BYTES {
        in_language(&notation, lang)
    } else {
        notation.into_owned()
    }))
}

/// The machine, expression or grammar in a file.
pub fn load(path: &Path) -> Result<Description, Message> {
    let text = read_regular_file(path).map_err(|cause| unreadable(path, cause))?;
    match read(&text, &Context::default()).into_result() {
        Ok((description, _)) => Ok(description),
        Err(error) => Err(unreadable(path, error.at_line())),
    }
}
