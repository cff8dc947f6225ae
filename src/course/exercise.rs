//! An exercise, as a teacher writes it. `docs/exercises.md` describes the fields.

use std::convert::Infallible;
use std::sync::Arc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::course::Task;
use crate::course::exercise_error::ExerciseError;
use crate::course::tasks::limit::Limit;
use crate::course::tasks::{lines, models};
use crate::course::text::Text;
use crate::engine::Budget;
use crate::engine::grammar::Form;
use crate::explain::sipser;
use crate::formats::answers::options::letter;
use crate::formats::notation::{Context, is_kind_line, kind_name};
use crate::formats::output_style::{Conventions, OutputStyle};
use crate::formats::read;
use crate::formats::restyle::for_screen;
use crate::i18n::{Lang, Message, msg};

/// Lower-case letters, digits and hyphens, so that it is safe in a file name and on a command line.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct ExerciseId(pub String);

impl ExerciseId {
    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn is_well_formed(&self) -> bool {
        let allowed = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-';
        (1..=64).contains(&self.0.len()) && self.0.chars().all(allowed) && !self.0.starts_with('-')
    }
}

/// Takes off the indentation that a text has from standing in a RON file.
fn unindented(text: &str) -> String {
    textwrap::dedent(text)
        .trim_start_matches('\n')
        .trim_end()
        .to_owned()
        + "\n"
}

/// A comment line that begins `// en:` or `// pt:` is only for readers of that language.
pub fn listing(text: &str, lang: Lang) -> String {
    let mut shown = String::new();
    for line in unindented(text).lines() {
        let comment_in = |lang: Lang| {
            let tag = format!("// {}:", lang.code());
            line.trim_start().strip_prefix(&tag)
        };
        if let Some(comment) = comment_in(lang) {
            shown += &format!("//{comment}\n");
        } else if Lang::ALL.iter().all(|&other| comment_in(other).is_none()) {
            shown += &format!("{line}\n");
        }
    }
    shown
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exercise {
    pub id: ExerciseId,
    pub title: Text,
    pub statement: Text,
    #[serde(default)]
    pub lesson: Option<String>,
    pub task: Task,
    #[serde(default)]
    pub hints: Vec<Text>,
    #[serde(default)]
    pub starter: Option<Text>,
    #[serde(default)]
    pub solution: Option<String>,
    /// Right answers built in other ways. An answer that is proved equal to one is proved right.
    #[serde(default)]
    pub other_solutions: Vec<String>,
    #[serde(default)]
    pub explanation: Text,
    /// What the right language in the wrong form earns, out of 100. A pack may set it for all its exercises.
    #[serde(default)]
    pub form_credit: Option<u8>,
    /// Why a student's own problem has no model answer. It is graded all the same.
    #[serde(skip)]
    pub why_no_solution: Option<Message>,
    /// A student set it, so any solution that it has was made by a construction.
    #[serde(skip)]
    pub is_own_problem: bool,
    #[serde(default)]
    pub points: Option<f64>,
    /// What else a student may call its file.
    #[serde(default)]
    pub names: Vec<String>,
    /// It is in the students' copy of a pack, so nothing can pass it, hint at it or solve it.
    #[serde(skip)]
    pub is_published: bool,
    #[serde(skip)]
    pub part_of: Option<PartOf>,
}

/// Where a part stands in its whole exercise.
#[derive(Clone, Debug)]
pub struct PartOf {
    pub whole: Arc<Exercise>,
    /// From 0.
    pub place: usize,
    pub count: usize,
    /// Its letter and its own statement, without the whole's.
    pub question: Text,
}

impl Exercise {
    /// What begins a comment of the given text that is part of the question.
    pub const NOTE: &str = "//: ";

    /// What a pass is worth.
    pub fn points(&self) -> f64 {
        match (&self.task, self.points) {
            (_, Some(points)) => points,
            (Task::Parts(task), None) => {
                let points = task.parts.iter().map(|part| part.points.unwrap_or(1.0));
                points.sum()
            }
            (_, None) => 1.0,
        }
    }

    /// Each of its parts as an exercise, whose id and names are the whole's with its letter.
    /// Parts with no points of their own share the whole's.
    pub fn parts(&self) -> Vec<Exercise> {
        let Task::Parts(task) = &self.task else {
            return Vec::new();
        };
        let whole = Arc::new(self.clone());
        let stated = task
            .parts
            .iter()
            .filter_map(|part| part.points)
            .collect_vec();
        let left = self.points() - stated.iter().sum::<f64>();
        let share = left / (task.parts.len() - stated.len()).max(1) as f64;
        let mut parts = Vec::new();
        for (place, part) in task.parts.iter().cloned().enumerate() {
            let letter = letter(place);
            let question = part
                .statement
                .mapped(|text| format!("({letter}) {}", text.trim()));
            let mut own_task = part.task;
            if let Some(given) = &task.given {
                own_task.share_given(given);
            }
            parts.push(Exercise {
                id: ExerciseId(format!("{}-{letter}", self.id.as_str())),
                title: self
                    .title
                    .mapped(|title| format!("{} ({letter})", title.trim())),
                statement: (self.statement).joined(&question, |all, own| format!("{all}\n\n{own}")),
                lesson: self.lesson.clone(),
                task: own_task,
                hints: part.hints,
                starter: part.starter,
                solution: if self.is_published {
                    None
                } else {
                    part.solution
                },
                other_solutions: part.other_solutions,
                explanation: part.explanation,
                form_credit: self.form_credit,
                why_no_solution: self.why_no_solution.clone(),
                is_own_problem: self.is_own_problem,
                points: part.points.or(Some(share)),
                names: self
                    .names
                    .iter()
                    .map(|name| format!("{name} {letter}"))
                    .collect(),
                is_published: self.is_published,
                part_of: Some(PartOf {
                    whole: whole.clone(),
                    place,
                    count: task.parts.len(),
                    question,
                }),
            });
        }
        parts
    }

    /// A text for each part, under its letter.
    fn by_part<E>(&self, text: impl Fn(&Exercise) -> Result<String, E>) -> Result<String, E> {
        let mut blocks = Vec::new();
        for (place, part) in self.parts().iter().enumerate() {
            blocks.push(format!("({})\n{}", letter(place), text(part)?));
        }
        Ok(blocks.join("\n"))
    }

    /// The exercise whose file it is in: the whole, for a part.
    pub fn as_written(&self) -> &Exercise {
        self.part_of.as_ref().map_or(self, |part| &part.whole)
    }

    /// Whether it is a part, and not the first.
    pub fn is_later_part(&self) -> bool {
        self.part_of.as_ref().is_some_and(|part| part.place > 0)
    }

    /// Whether `text` says no more than the starter does.
    pub fn is_unanswered(&self, text: &str) -> bool {
        let said = |text: &str| lines(text).iter().map(|line| line.text).join("\n");
        let own = said(text);
        let mut starters = self.starter_spellings().into_iter();
        own.is_empty() || starters.any(|starter| said(&starter) == own)
    }

    /// The second language of a question about two, in the notation.
    pub fn second_given(&self, lang: Lang) -> Option<String> {
        match &self.task {
            Task::Decide(task) => task.other().map(|text| listing(text, lang)),
            _ => None,
        }
    }

    /// Where a right answer would not do in the reader's textbook.
    pub fn textbook_remark(&self, answer: &str, conventions: Conventions) -> Option<Message> {
        if !self.task.limits().contains(&Limit::Form(Form::Cnf)) {
            return None;
        }
        sipser::on_chomsky_form(
            &read(answer, &self.task.context()).description?,
            conventions,
        )
    }

    /// What to say in place of a hint or the solution, if there can be none.
    pub fn why_no_help(&self) -> Option<Message> {
        self.is_published.then(|| msg!("published-no-help"))
    }

    /// A machine's text that lacks its kind line gets one, so that it reads the same outside the exercise.
    fn with_kind_line(&self, text: String) -> String {
        let has_kind_line = text
            .lines()
            .any(|line| is_kind_line(line.split("//").next().unwrap_or(line)));
        if has_kind_line || self.task.kind().is_none() {
            return text;
        }
        let context = self.task.context();
        let Some(kind) = read(&text, &context)
            .description
            .map(|solution| solution.kind())
        else {
            return text;
        };
        let headed = format!("{}\n{text}", kind_name(kind));
        if read(&headed, &context).description.is_some() {
            headed
        } else {
            text
        }
    }

    /// What the task adds to it, such as the numbers of an LR table's states, follows as notes.
    pub fn given(&self, lang: Lang) -> Option<String> {
        let mut given = listing(self.task.given()?, lang);
        if let Task::Parsing(parsing) = &self.task {
            for line in parsing.numbering() {
                given += &format!("{}{line}\n", Self::NOTE);
            }
        }
        Some(given)
    }

    pub fn starter(&self, lang: Lang) -> String {
        if let Task::Parts(_) = self.task {
            let Ok(text) = self.by_part::<Infallible>(|part| Ok(part.starter(lang)));
            return text;
        }
        match (&self.starter, self.task.sheet()) {
            (Some(starter), _) => listing(starter.raw(lang), lang),
            (None, Some(sheet)) => sheet.map(|sheet| sheet.starter(lang)).unwrap_or_default(),
            (None, None) => self.machine_starter(&self.task.context(), lang),
        }
    }

    /// For a caller that has the task's `context` already, since making it reads the given machine.
    pub(super) fn machine_starter(&self, context: &Context, lang: Lang) -> String {
        match &self.starter {
            Some(starter) => listing(starter.raw(lang), lang),
            None => models::starter(context, &self.task.limits())
                .map_or_else(String::new, |starter| starter.say(lang) + "\n"),
        }
    }

    /// Whether `text` is the untouched starter, in either language and whatever spaces are around it.
    pub fn is_starter(&self, text: &str) -> bool {
        let mut spellings = self.starter_spellings().into_iter();
        spellings.any(|starter| starter.trim() == text.trim())
    }

    /// The starter as the tutor opens it.
    pub fn starter_on_screen(&self, style: OutputStyle) -> String {
        for_screen(&self.starter(style.lang), style)
    }

    /// The starter as the command line prints it, and as the tutor opens it with any settings.
    pub fn starter_spellings(&self) -> Vec<String> {
        let mut spellings = Vec::new();
        for lang in Lang::ALL {
            let starter = self.starter(lang);
            for conventions in [Conventions::Hopcroft, Conventions::Sipser] {
                let style = OutputStyle {
                    lang,
                    conventions,
                    ..OutputStyle::default()
                };
                spellings.push(for_screen(&starter, style));
            }
            spellings.push(starter);
        }
        spellings
    }

    pub fn solution(&self, lang: Lang) -> Result<String, ExerciseError> {
        if let Some(solution) = &self.solution {
            return Ok(self.with_kind_line(listing(solution, lang)));
        }
        if let Some(cause) = self.why_no_solution.clone() {
            let field = "solution";
            return Err(ExerciseError { field, cause });
        }
        if let Task::Parts(_) = self.task {
            return self.by_part(|part| part.solution(lang));
        }
        let worked_out = match self.task.sheet() {
            Some(sheet) => sheet?.solution(lang, &mut Budget::default())?,
            None => self.task.language().transpose()?.and_then(|language| {
                models::converted(language, self.task.kind()?, &self.task.limits())
            }),
        };
        worked_out.ok_or_else(|| ExerciseError {
            field: "task",
            cause: msg!("pack-no-solution"),
        })
    }
}
