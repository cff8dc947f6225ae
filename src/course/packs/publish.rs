//! The students' copy of a pack. A field is copied only if it is listed here as part of the question, and no comment is.

use std::path::PathBuf;

use itertools::Itertools;

use super::pack::{CHAPTER_FILE, FORMAT, File, GLOSSARY_FILE, LESSONS_FILE, PACK_FILE, Pack};
use super::ron_text::{RonStruct, without_comments};
use crate::course::text::Text;
use crate::course::{Exercise, Grader, Task};
use crate::formats::ron_file;
use crate::i18n::{Lang, Message, msg};

const PUBLIC_FIELDS: [&str; 8] = [
    "id",
    "names",
    "points",
    "title",
    "statement",
    "lesson",
    "task",
    "starter",
];

pub struct PackCopy {
    /// Each with its path inside the pack.
    pub files: Vec<(PathBuf, String)>,
    /// What the teacher should know of the copy.
    pub remarks: Vec<Message>,
}

impl Pack {
    /// Its own files and no others, as they stand.
    pub fn whole_copy(&self) -> PackCopy {
        self.copy(self.header.text.to_string(), str::to_owned, |exercise| {
            exercise.source.text.to_string()
        })
    }

    pub fn students_copy(&self) -> PackCopy {
        let mut header = RonStruct::of(&self.header.text);
        header.keep_only(&["format", "id", "languages"]);
        header.set("format", FORMAT.to_string());
        header.set("published", "true".to_owned());
        let mut copy = self.copy(header.on_one_line() + "\n", without_comments, |exercise| {
            let fields = RonStruct::of(&exercise.source.text);
            question_of(exercise.as_written(), fields, &self.languages).on_lines()
        });
        let ids_where = |holds: fn(&Task) -> bool| {
            let exercises = self.exercises().filter(|exercise| holds(&exercise.task));
            exercises.map(|exercise| exercise.id.as_str()).join(", ")
        };
        let workable = ids_where(|task| task.given().is_some());
        if !workable.is_empty() {
            copy.remarks.push(msg!("publish-workable", ids = workable));
        }
        let arguments = ids_where(Task::checks_itself);
        if !arguments.is_empty() {
            copy.remarks
                .push(msg!("publish-arguments", ids = arguments));
        }
        let games = ids_where(|task| matches!(task, Task::Pump(_)));
        if !games.is_empty() {
            copy.remarks.push(msg!("publish-games", ids = games));
        }
        let directed = ids_where(|task| matches!(task, Task::Reduce(own) if own.ask_direction));
        if !directed.is_empty() {
            copy.remarks
                .push(msg!("publish-directions", ids = directed));
        }
        copy
    }

    fn copy(
        &self,
        header: String,
        of_text: fn(&str) -> String,
        of_exercise: impl Fn(&File<Exercise>) -> String,
    ) -> PackCopy {
        let mut files = vec![(PathBuf::from(PACK_FILE), header)];
        for chapter in &self.chapters {
            let folder = PathBuf::from(&chapter.id);
            files.push((
                folder.join(CHAPTER_FILE),
                of_text(&chapter.file.source.text),
            ));
            if !chapter.lessons.is_empty() {
                files.push((
                    folder.join(LESSONS_FILE),
                    of_text(&chapter.lessons.source.text),
                ));
            }
            if !chapter.glossary.is_empty() {
                files.push((
                    folder.join(GLOSSARY_FILE),
                    of_text(&chapter.glossary.source.text),
                ));
            }
            for (_, exercise) in &chapter.exercises {
                if exercise.is_later_part() {
                    continue;
                }
                let name = exercise.source.path.file_name().unwrap_or_default();
                files.push((folder.join(name), of_exercise(exercise)));
            }
        }
        PackCopy {
            files,
            remarks: Vec::new(),
        }
    }
}

fn text_field(languages: &[Lang], text: impl Fn(Lang) -> String) -> String {
    let mut texts = languages
        .iter()
        .map(|&lang| format!("{}: {:?}", lang.code(), text(lang)));
    format!("({})", texts.join(", "))
}

/// `fields` are those of the exercise or the part, as its file has them.
fn question_of(exercise: &Exercise, mut fields: RonStruct, languages: &[Lang]) -> RonStruct {
    let languages: &[Lang] = if languages.is_empty() {
        &Lang::ALL
    } else {
        languages
    };
    let parts = fields.parts();
    fields.keep_only(&PUBLIC_FIELDS);
    let mut task = RonStruct::of(fields.get("task").unwrap_or_default());
    match &exercise.task {
        Task::Build(_) | Task::Repair(_) => {
            task.keep_only(&["kind", "alphabet", "limits", "accepts", "rejects"])
        }
        Task::Compute(_) => task.keep_only(&["kind", "alphabet", "limits", "inputs", "examples"]),
        Task::Convert(_) => task.keep_only(&["given", "kind", "limits"]),
        Task::Example(_) => task.keep_only(&["kind", "alphabet", "given", "limits"]),
        Task::ExampleLanguages(_) => task.keep_only(&["alphabet", "names"]),
        Task::ExampleWord(_) => task.keep_only(&["given", "alphabet", "with"]),
        Task::Decide(_) => task.keep_only(&["given", "whether"]),
        Task::Tree(_) => task.keep_only(&["given", "word", "trees"]),
        Task::Define(_) => task.keep_only(&["given", "form"]),
        Task::Stages(_) => task.keep_only(&["given", "through"]),
        Task::Eliminate(_) => task.keep_only(&["given", "order"]),
        Task::Prose(_) => task.keep_only(&["given"]),
        Task::Parts(_) => {
            let mut questions = Vec::new();
            for (part, fields) in exercise.parts().iter().zip(parts) {
                questions.push(question_of(part, fields, languages).on_one_line());
            }
            task.keep_only(&["given"]);
            task.set(
                "parts",
                format!("[\n        {}\n    ]", questions.join(",\n        ")),
            );
        }
        Task::Table(_) | Task::Parsing(_) => task.keep_only(&["given", "of"]),
        Task::Trace(_) => task.keep_only(&["given", "word", "steps"]),
        Task::Derive(_) => task.keep_only(&["given", "goal"]),
        Task::Prove(_) => task.keep_only(&["claim", "by", "given"]),
        Task::Reduce(_) => task.keep_only(&["from", "to", "ask_direction", "keep"]),
        Task::Match(_) | Task::Describe(_) => task.keep_only(&["given"]),
        Task::Words(_) | Task::Set(_) => {
            // Without its language the sheet cannot be made, so what it shows is written out.
            if task.get("language").is_some() {
                let form = Grader::new(exercise).ok().and_then(|grader| grader.form());
                let own = fields.get("statement").map(ron_file::parse::<Text>);
                let own = own.and_then(Result::ok).unwrap_or_default();
                let statement = |lang| {
                    let form = form.iter().map(|form| form.say(lang)).join("");
                    format!("{}\n{form}", own.prose(lang)).replace('\n', "\n\n")
                };
                fields.set("statement", text_field(languages, statement));
                fields.set(
                    "starter",
                    text_field(languages, |lang| exercise.starter(lang)),
                );
            }
            task.keep_only(&["given", "alphabet", "ask"]);
        }
        Task::Pump(pump) => {
            // The opponent needs the language. The winning move gives way to one that only tells the side.
            task.keep_only(&["lemma", "alphabet", "language", "n"]);
            match pump.word {
                Some(_) => task.set("word", "\"\"".to_owned()),
                None => task.set("pumps", "1".to_owned()),
            }
        }
        Task::Order(order) => {
            let mut lines = order.shown_texts().into_iter().map(|text| {
                format!(
                    "(text: {})",
                    text_field(languages, |lang| text.raw(lang).to_owned())
                )
            });
            task.keep_only(&[]);
            task.set("steps", format!("[{}]", lines.join(", ")));
        }
        Task::Flaw(flaw) => {
            task.keep_only(&["given", "lines"]);
            fields.set(
                "starter",
                text_field(languages, |lang| exercise.starter(lang)),
            );
            if flaw.counterexample.is_some() {
                task.set("counterexample", "(word: \"\")".to_owned());
            }
        }
        Task::Choose(choose) => {
            let mut options = choose.options.iter().map(|option| {
                let text = text_field(languages, |lang| option.text.raw(lang).to_owned());
                format!("(text: {text}, why: ())")
            });
            task.keep_only(&[]);
            task.set("options", format!("[{}]", options.join(", ")));
        }
    }
    fields.set("task", task.on_one_line());
    fields
}
