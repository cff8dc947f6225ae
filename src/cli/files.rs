//! Writing the files that commands make.

use std::collections::BTreeSet;
use std::path::Path;

use crate::formats::text::{folded, printable, unwritable};
use crate::i18n::Message;
use crate::store::write_atomically;

/// In bytes. It leaves room for a prefix and an extension on any file system.
const LONGEST_NAME: usize = 120;

pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Message> {
    write_atomically(path, contents).map_err(|error| unwritable(path, &error))
}

/// Whether it is a device or a pipe, which can be written to and cannot be replaced.
pub fn is_device(path: &Path) -> bool {
    path.exists() && !path.is_file() && !path.is_dir()
}

/// As [`write()`], for a path that the user named, which may be a device or a pipe.
pub fn write_output(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Message> {
    if is_device(path) {
        std::fs::write(path, contents).map_err(|error| unwritable(path, &error))
    } else {
        write(path, contents)
    }
}

pub fn make_folder(path: &Path) -> Result<(), Message> {
    std::fs::create_dir_all(path).map_err(|error| unwritable(path, &error))
}

/// Makes students' names into names of files that every system takes, and that differ even where case does not count.
#[derive(Default)]
pub struct FileNames(BTreeSet<String>);

fn is_windows_device(name: &str) -> bool {
    let stem = folded(name.split('.').next().unwrap_or_default().trim());
    let is_port = ["com", "lpt"].contains(&stem.trim_end_matches(|c: char| c.is_ascii_digit()))
        && stem.len() == 4;
    is_port || ["con", "prn", "aux", "nul"].contains(&stem.as_str())
}

impl FileNames {
    pub fn claim(&mut self, name: &str) -> String {
        let mut plain = String::new();
        for c in printable(name).chars() {
            if plain.len() < LONGEST_NAME {
                plain.push(if r#"/\:*?"<>|"#.contains(c) { '_' } else { c });
            }
        }
        if plain.is_empty() || plain.starts_with(['.', '-', ' ']) || is_windows_device(&plain) {
            plain.insert(0, '_');
        }
        let mut claimed = plain.clone();
        let mut number = 1;
        while !self.0.insert(folded(&claimed)) {
            number += 1;
            claimed = format!("{plain} ({number})");
        }
        claimed
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_stays_in_its_folder_and_apart_from_others() {
        let mut names = FileNames::default();
        let claimed =
            ["../a", "Ana", "ANA", "nul", "COM1", "", "a\u{1b}:b"].map(|name| names.claim(name));
        assert_eq!(
            claimed,
            ["_.._a", "Ana", "ANA (2)", "_nul", "_COM1", "_", "a␛_b"]
        );
    }
}
