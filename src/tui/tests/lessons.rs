//! The page of a lesson: its pictures, its steps and its questions.

use super::*;
use crate::formats::restyle::for_screen;
use crate::i18n::Lang;
use crate::tui::popups::lesson_page::LessonPage;
use crate::tui::popups::worked::WorkedView;

impl SimulatedStudent {
    fn opens_lesson(&mut self, id: &str) -> &mut Self {
        let lesson = self.app.services.course.lesson(id).unwrap();
        let page = LessonPage::new(lesson, &self.app.services);
        self.app.popups.clear();
        self.app.popups.push(Box::new(page));
        self
    }
}

fn reading(id: &str) -> SimulatedStudent {
    let mut student = SimulatedStudent::at(Some(Location::Chapters));
    student.opens_lesson(id);
    student
}

/// The digit of the option with this text, in one of a lesson's questions.
fn digit_of(id: &str, question: usize, text: &str) -> String {
    let course = Course::new(None);
    let mut options = course.lesson(id).unwrap().questions[question]
        .options
        .iter();
    let place = options.position(|option| option.text.prose(Lang::En) == text);
    (place.unwrap() + 1).to_string()
}

#[test]
fn every_lesson_fits_the_page_is_answered_and_runs_its_example() {
    let mut student = SimulatedStudent::at(Some(Location::Chapters));
    for (_, lesson) in Course::new(None).lessons() {
        let id = lesson.id.as_str();
        assert!(!lesson.questions.is_empty(), "{id} asks nothing");
        for (lang, praise) in [(Lang::En, "Right."), (Lang::Pt, "Certo.")] {
            let style = OutputStyle {
                lang,
                ..OutputStyle::default()
            };
            student.app.services.output_style = style;
            // The footer names these keys only if some picture is too wide.
            student
                .opens_lesson(id)
                .sees(&lesson.title.prose(lang))
                .does_not_see("<> ");
            for question in &lesson.questions {
                let right = question.options.iter().position(|option| option.right);
                let digit = (right.unwrap() + 1).to_string();
                student.keys("End").types(&digit).sees(praise);
            }
        }
        student.keys("Enter");
        let style = student.app.services.output_style;
        assert_eq!(
            student.text(),
            for_screen(&lesson.example.machine(Lang::Pt), style)
        );
    }
}

#[test]
fn a_construction_is_drawn_and_stepped_through_over_its_lesson() {
    let mut student = reading("cyk-algorithm");
    student
        .keys("Tab Tab Down Down Down")
        .sees("{S,A}    {B}      {S,C}  {S,A}")
        .sees("Press →")
        .keys("Right");
    assert!(student.popup::<WorkedView>().is_some());
    student
        .does_not_see("{S,A,C}")
        .keys("End")
        .sees("baaba is in the language")
        .keys("Esc")
        .sees("Press →");
}

#[test]
fn a_result_in_a_lesson_does_not_replace_the_workbench() {
    let mut student = SimulatedStudent::running("even-even", "");
    let before = student.text();
    student
        .opens_lesson("nfa-subset-construction")
        .keys("Right End Enter");
    assert!(student.popup::<WorkedView>().is_some());
    assert_eq!(student.text(), before);
}

#[test]
fn a_wrong_answer_is_told_why_and_a_right_one_opens_the_next_question() {
    let id = "alphabets-and-words";
    let wrong = digit_of(id, 0, "aa");
    let mut student = reading(id);
    // The first digit only brings the question into view.
    student
        .types(&wrong)
        .sees("Question 1 of 2")
        .does_not_see("Wrong.")
        .types("9")
        .does_not_see("Wrong.")
        .types(&wrong)
        .sees("Wrong. The two a's")
        .does_not_see("Question 2")
        .clicks("] bba")
        .sees("Right. It is the last three")
        .sees("Question 2 of 2")
        .resize(100, 30)
        .keys("End")
        .sees("Right. It is the last three")
        .types(&digit_of(id, 1, "5"))
        .sees("Right. There is one for each length");
}

#[test]
fn a_picture_wider_than_the_page_moves_sideways() {
    let mut student = reading("diagonal-and-universal");
    student
        .resize(60, 30)
        .sees("w1350")
        .does_not_see("w1357")
        .types(">")
        .sees("w1357");
}

#[test]
fn the_example_of_a_parser_is_run_by_that_parser() {
    let mut student = reading("slr1-parsing");
    student.keys("Enter");
    assert!(student.popup::<WorkedView>().is_some());
    student
        .keys("End")
        .sees("r1  S → Sa")
        .keys("Esc")
        .sees("S -> Sa | b");
    student.opens_lesson("cyk-algorithm").keys("Enter");
    assert!(student.popup::<WorkedView>().is_none());
}

#[test]
fn a_reduction_in_a_lesson_is_shown_with_its_cases() {
    reading("writing-an-undecidability-reduction")
        .keys("Tab Tab Space")
        .sees("run M on w")
        .sees("L(M') = Σ*");
}
