//! The tasks whose answer is not a machine: a few lines of plain text, which the screen can also fill in.

pub mod certificate;
mod choose;
mod containment;
mod decide;
mod define;
mod derive;
mod eliminate;
mod example;
mod expression_difference;
mod flaw;
mod labels;
mod language;
pub mod limit;
mod machine_code;
pub(super) mod minimality;
pub mod models;
mod order;
mod parse_tree;
mod parsing;
mod post;
mod prose;
mod prove;
mod pump;
mod reduce;
mod sets;
mod simplify;
mod stages;
mod table;
pub mod task;
mod trace;
mod tuple_braces;
mod words;

#[cfg(test)]
mod tests;

pub use crate::formats::answers::lines::{Line, lines, with_content};
pub use choose::{Alternative, Choose};
pub use decide::Decide;
pub use define::Define;
pub use derive::{Derive, Goal};
pub use eliminate::Eliminate;
pub use example::{ExampleLanguages, ExampleMachine, ExampleWord};
pub use flaw::Flaw;
pub use order::{Arrangement, OrderTask};
pub use parse_tree::Tree;
pub use parsing::{Parsing, ParsingOf};
pub use post::Match;
pub use prose::Prose;
pub use prove::Prove;
pub use pump::PumpTask;
pub use reduce::Reduce;
pub use sets::{SetOf, SetTask};
pub use stages::Stages;
pub use table::{Grid, TableOf, TableTask};
pub use trace::TraceTask;
pub use words::{Wanted, Words};

use crate::course::exercise_error::ExerciseError;
use crate::course::grade::Grade;
use crate::engine::{Budget, Stop};
use crate::explain::figure::Figure;
use crate::formats::Diagnostic;
use crate::formats::answers::latex::PrintedAnswer;
use crate::i18n::{Lang, Message, msg};

/// Why an answer got no grade.
#[derive(Debug)]
pub enum Ungraded {
    Unreadable(Diagnostic),
    Stopped(Stop),
}

impl From<Stop> for Ungraded {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

impl From<Diagnostic> for Ungraded {
    fn from(error: Diagnostic) -> Self {
        Self::Unreadable(error)
    }
}

/// A task that is answered with lines of text. Its readers are in `formats/answers/`.
pub trait Sheet: Send + Sync {
    /// The form of an answer, with an example.
    fn form(&self) -> Message;

    /// The lines that an answer begins with.
    fn starter(&self, _: Lang) -> String {
        String::new()
    }

    /// `None` if fita finds no right answer.
    fn solution(&self, lang: Lang, budget: &mut Budget) -> Result<Option<String>, Stop>;

    /// There is at least one line. A line that cannot be read is an error, and never a wrong answer.
    fn grade(&self, lines: &[Line], budget: &mut Budget) -> Result<Grade, Ungraded>;

    /// Whether its own reader takes LaTeX, which must then be left in the lines.
    fn reads_latex(&self) -> bool {
        false
    }

    /// Whether this letter names an option or a line, so that `b)` must not be taken for a label.
    fn has_letter(&self, _: char) -> bool {
        false
    }

    /// `None` where the lines are best typed.
    fn answer_widget(
        &self,
        _: &[Line],
        _: Lang,
        _: &mut Budget,
    ) -> Option<Result<AnswerWidget, Ungraded>> {
        None
    }
}

/// What `read` makes of the lines or, if they cannot be read, of what their LaTeX would print.
pub fn as_typed_or_printed<T>(
    sheet: &dyn Sheet,
    lines: &[Line],
    mut read: impl FnMut(&[Line]) -> Result<T, Ungraded>,
) -> Result<T, Ungraded> {
    let is_unreadable =
        |result: &Result<T, Ungraded>| matches!(result, Err(Ungraded::Unreadable(_)));
    let mut result = read(lines);
    if is_unreadable(&result) && !sheet.reads_latex() {
        for printed in PrintedAnswer::readings(lines) {
            if is_unreadable(&result) {
                result = read(&printed.lines());
            }
        }
    }
    result
}

/// A way to fill in a sheet with a few keys. It is made from the answer's lines, and gives new ones.
pub enum AnswerWidget {
    Grid(Grid),
    Picker(Picker),
    Arrangement(Arrangement),
    /// It only shows what is typed.
    Preview(TreePreview),
}

/// The trees of an answer, as far as they can be read.
pub struct TreePreview {
    pub figure: Box<dyn Figure>,
    /// Why the rest cannot be.
    pub error: Option<Diagnostic>,
}

#[derive(Default)]
pub struct Picker {
    /// How things stand.
    pub shown: Vec<Message>,
    pub picks: Vec<Pick>,
    /// The lines with the last pick taken back.
    pub undone: Option<String>,
}

pub struct Pick {
    pub label: Message,
    /// The answer's new lines. What the student replies to `question` is added to the last.
    pub lines: String,
    pub question: Option<Message>,
}

/// A text that is the same in every language.
fn verbatim(text: impl Into<String>) -> Message {
    msg!("verbatim", text = text.into())
}

/// The exercise asks for something that its `given` cannot have.
fn unfit(field: &'static str) -> ExerciseError {
    ExerciseError {
        field,
        cause: msg!("pack-unfit", field = field),
    }
}
