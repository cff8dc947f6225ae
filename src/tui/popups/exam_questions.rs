//! The list of an open exam's questions, which says which are still blank.

use super::menu::{Menu, MenuItem, MenuSource};
use crate::course::Exercise;
use crate::course::practice::exam::{answer_given, question_title};
use crate::i18n::{Message, msg};
use crate::store::{Exam, Location};
use crate::tui::component::{Action, Backdrop};

struct ExamQuestions {
    exam: u32,
    /// Each title, and whether the question is blank.
    questions: Vec<(Message, bool)>,
}

pub fn open(exam: &Exam, answers: &[(Exercise, Option<String>)]) -> Action {
    let mut questions = Vec::new();
    for (number, (exercise, draft)) in (1usize..).zip(answers) {
        let title = msg!(
            "exam-remedy",
            number = number,
            remedy = question_title(exercise)
        );
        questions.push((title, answer_given(exercise, draft.as_deref()).is_none()));
    }
    let list = ExamQuestions {
        exam: exam.number,
        questions,
    };
    Action::open(Menu::new(list).selecting(exam.at_question))
}

impl MenuSource for ExamQuestions {
    type Choice = usize;

    fn title(&self) -> Message {
        msg!("exam-questions")
    }

    fn items(&self, backdrop: &Backdrop) -> Vec<MenuItem<usize>> {
        let lang = backdrop.services.lang();
        let mut items = Vec::new();
        for (place, (title, is_blank)) in self.questions.iter().enumerate() {
            let aside = is_blank.then(|| msg!("exam-is-blank").say(lang));
            items.push(MenuItem::titled(
                place,
                title,
                aside.unwrap_or_default(),
                lang,
            ));
        }
        items
    }

    fn choose(&self, place: usize, _: &Backdrop) -> Action {
        Action::GoTo(Location::Question(self.exam, place))
    }
}
