//! A small working pack, for a teacher to change.

use std::io;
use std::path::Path;

use itertools::Itertools;

use super::pack::FORMAT;
use crate::formats::restyle::in_language;
use crate::formats::text::folded;
use crate::i18n::{Lang, Message, io_cause, msg};

const CHAPTER: &str = "01-week-one";

/// The pack's id, made from the name of its folder.
fn id_of(folder: &Path) -> String {
    let folder = folder.canonicalize().unwrap_or_else(|_| folder.to_owned());
    let name: String = folded(&folder.file_name().unwrap_or_default().to_string_lossy())
        .chars()
        .take(60)
        .collect();
    let id = name
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .join("-");
    if id.is_empty() {
        "my-class".to_owned()
    } else {
        id
    }
}

fn files(id: &str, lang: Lang) -> [(String, String); 4] {
    let text = |message: Message| format!("({}: {:?})", lang.code(), message.say(lang));
    let exercise = |id: &str,
                    number: usize,
                    [title, statement, hint]: [Message; 3],
                    task: &str,
                    starter: &str,
                    solution: &str| {
        let [title, statement, hint] = [title, statement, hint].map(text);
        let code = lang.code();
        let starter = in_language(starter, lang);
        let solution = textwrap::indent(&in_language(solution, lang), "        ");
        format!(
            "Exercise(\n    id: {id:?},\n    names: [\"q{number}\"],\n    points: 5,\n    \
             title: {title},\n    statement: {statement},\n    task: {task},\n    \
             hints: [{hint}],\n    starter: ({code}: {starter:?}),\n    solution: r\"\n{solution}\n    \",\n)\n"
        )
    };
    let even = exercise(
        "even-ones",
        1,
        [
            msg!("new-even-title"),
            msg!("new-even-statement"),
            msg!("new-even-hint"),
        ],
        r#"Build(kind: Dfa, alphabet: "0 1", limits: [MaxStates(2)], accepts: ["", "101"], rejects: ["1", "010"])"#,
        "dfa\nstart: q0\naccept: q0",
        "dfa\nstart: q0\naccept: q0\nq0, 0 -> q0\nq0, 1 -> q1\nq1, 0 -> q1\nq1, 1 -> q0",
    );
    let twice = exercise(
        "twice-as-many",
        2,
        [
            msg!("new-twice-title"),
            msg!("new-twice-statement"),
            msg!("new-twice-hint"),
        ],
        r#"Build(kind: Grammar, alphabet: "a b", accepts: ["", "abb"], rejects: ["ab", "bba"])"#,
        "grammar\nS -> a",
        "grammar\nS -> aSbb | eps",
    );
    [
        (
            "pack.ron".to_owned(),
            format!("Pack(format: {FORMAT}, id: {id:?}, languages: [{lang:?}])\n"),
        ),
        (
            format!("{CHAPTER}/chapter.ron"),
            format!("Chapter(title: {})\n", text(msg!("new-chapter"))),
        ),
        (format!("{CHAPTER}/010-even-ones.ron"), even),
        (format!("{CHAPTER}/020-twice-as-many.ron"), twice),
    ]
}

/// The folder must be new, or have only hidden files such as `.git`.
pub fn new_pack(folder: &Path, lang: Lang) -> Result<(), Message> {
    let path = folder.display().to_string();
    let mut present = std::fs::read_dir(folder).into_iter().flatten().flatten();
    if present.any(|entry| !entry.file_name().as_encoded_bytes().starts_with(b".")) {
        return Err(msg!("new-not-empty", path = path));
    }
    let write = || -> io::Result<()> {
        std::fs::create_dir_all(folder.join(CHAPTER))?;
        for (name, text) in files(&id_of(folder), lang) {
            std::fs::write(folder.join(name), text)?;
        }
        Ok(())
    };
    write().map_err(|error| msg!("file-unwritable", path = path, cause = io_cause(&error)))
}
