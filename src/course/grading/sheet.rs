//! Grades a task that is answered in lines of plain text. Each kind of sheet checks its own lines.

use itertools::Itertools;

use crate::course::exercise::{Exercise, listing};
use crate::course::grade::{Forfeit, Grade};
use crate::course::tasks::{AnswerWidget, Sheet, Ungraded, as_typed_or_printed, lines};
use crate::course::text::Text;
use crate::engine::Budget;
use crate::explain::stop_reason;
use crate::formats::{Diagnostic, Span};
use crate::i18n::{Lang, Message, msg};

pub struct SheetGrader {
    sheet: Box<dyn Sheet>,
    /// The exercise's own starter, in place of the sheet's.
    starter: Option<Text>,
}

impl SheetGrader {
    pub fn new(sheet: Box<dyn Sheet>, exercise: &Exercise) -> Self {
        Self {
            sheet,
            starter: exercise.starter.clone(),
        }
    }

    pub fn form(&self) -> Message {
        self.sheet.form()
    }

    pub fn has_letter(&self, letter: char) -> bool {
        self.sheet.has_letter(letter)
    }

    /// An answer that has no more right than the starter scores 0, so the starter does in any spelling.
    pub fn grade(&self, text: &str, budget: &mut Budget) -> Result<Grade, Diagnostic> {
        let grade = self.grade_lines(text, budget)?;
        if !grade.is_pass() && grade.credit > 0 && grade.credit <= self.starter_credit(budget) {
            return Ok(grade.forfeited(Forfeit::LikeStarter));
        }
        Ok(grade)
    }

    fn starter_credit(&self, budget: &mut Budget) -> u8 {
        let starters = Lang::ALL.map(|lang| match &self.starter {
            Some(starter) => listing(starter.raw(lang), lang),
            None => self.sheet.starter(lang),
        });
        let mut most = 0;
        for starter in starters.iter().dedup() {
            if let Ok(grade) = self.grade_lines(starter, &mut budget.duplicate()) {
                most = most.max(grade.credit);
            }
        }
        most
    }

    fn grade_lines(&self, text: &str, budget: &mut Budget) -> Result<Grade, Diagnostic> {
        let lines = lines(text);
        if lines.is_empty() {
            return Err(self.with_form(Span::default().error(msg!("sheet-empty"))));
        }
        match as_typed_or_printed(&*self.sheet, &lines, |lines| {
            self.sheet.grade(lines, budget)
        }) {
            Ok(grade) => Ok(grade),
            Err(Ungraded::Stopped(stop)) => Ok(Grade::undecided(stop)),
            Err(Ungraded::Unreadable(error)) => Err(self.with_form(error)),
        }
    }

    pub fn answer_widget(
        &self,
        text: &str,
        lang: Lang,
        budget: &mut Budget,
    ) -> Option<Result<AnswerWidget, Diagnostic>> {
        let widget = as_typed_or_printed(&*self.sheet, &lines(text), |lines| {
            self.sheet.answer_widget(lines, lang, budget).transpose()
        });
        let widget = widget.transpose()?;
        Some(widget.map_err(|ungraded| match ungraded {
            Ungraded::Stopped(stop) => Span::default().error(stop_reason(stop)),
            Ungraded::Unreadable(error) => self.with_form(error),
        }))
    }

    /// Adds the form of an answer to an error, as the way out.
    fn with_form(&self, error: Diagnostic) -> Diagnostic {
        error.span.error(msg!(
            "sheet-misshapen",
            cause = error.message,
            form = self.form()
        ))
    }
}
