//! A student's week: what is typed is kept, what is asked is in view, and an exam can be got round.

use super::*;
use crate::i18n::Lang;
use crate::store::{Exam, MachineView};

impl SimulatedStudent {
    pub(super) fn sitting(questions: &[&str]) -> Self {
        let mut student = Self::at(Some(Location::Chapters));
        student.app.services.settings_mut().exam = Some(Exam {
            number: 1,
            questions: questions.iter().map(|&key| key.to_owned()).collect(),
            ..Exam::default()
        });
        student.keys("F(5)").types("go back to the mock\n");
        student
    }

    fn last_given_line(&self) -> String {
        let exercise = &self.workspace().attempt().unwrap().exercise;
        let given = exercise.given(Lang::En).unwrap();
        given.lines().last().unwrap().to_owned()
    }

    /// As [`Self::sees`], on a screen so large that the text is neither wrapped nor scrolled away.
    #[track_caller]
    fn finds(&mut self, text: &str) -> &mut Self {
        self.resize(240, 200).sees(text).resize(80, 24)
    }
}

#[test]
fn right_leaves_a_cell_and_quitting_keeps_the_one_being_typed() {
    let home = tempfile::tempdir().unwrap();
    let place = exercise("practice-ll1-table-1-1");
    let mut student = SimulatedStudent::with_home(home.path(), place.clone());
    student
        .types("Ad")
        .keys("Left Right")
        .types("x")
        .keys("Right")
        .types("cS")
        .keys("^q");
    student.app.finish();
    let text = SimulatedStudent::with_home(home.path(), place).text();
    assert!(text.replace(' ', "").contains("|Adx|cS"), "{text}");
}

#[test]
fn a_sheet_opens_on_what_it_gives_whatever_view_was_chosen_before() {
    let mut student = SimulatedStudent::at(exercise("dfa-contains-01"));
    student.keys("^d");
    assert_eq!(
        student.app.services.autosave.settings.machine_view,
        Some(MachineView::Diagram)
    );
    student.keys("F(5)").types("reading an expression\n\n");
    let expression = &student.last_given_line();
    student
        .sees(expression)
        .keys("^d")
        .does_not_see(expression)
        .keys("^d")
        .sees(expression);
}

#[test]
fn a_bad_cell_is_told_of_without_the_lines_behind_the_grid() {
    let mut student = SimulatedStudent::at(exercise("practice-subsets-1-1"));
    student.types("{q0}, a -> {q0,q1}\n").keys("^g");
    student
        .finds("Write just one set here")
        .does_not_see("Line 2")
        .does_not_see("Write a row");
}

#[test]
fn an_exam_is_gone_round_and_resumed_where_it_was_left() {
    let mut student =
        SimulatedStudent::sitting(&["dfa-contains-01", "dfa-even-even", "practice-dfa-2-1234"]);
    student.keys("^a").paste("start: p\naccept: p\np, 0 -> p");
    student.keys("^n ^n ^p").sees("Question 2 of 3");
    student
        .keys("^l")
        .sees("3. Building a DFA")
        .does_not_see("1234");
    assert_eq!(student.screen().matches(" blank").count(), 2);
    student
        .keys("Down Enter")
        .sees("Question 3 of 3")
        .keys("^a")
        .paste("what?");
    student
        .keys("^u ^l ^u")
        .sees("Question 3")
        .keys("F(5)")
        .types("go back to the mock\n");
    student.sees("Question 3 of 3").keys("^g");
    student
        .sees("Question 2 has no answer")
        .sees("question 3, which scores 0")
        .keys("Esc")
        .sees("Question 3 of 3");
}

#[test]
fn the_review_shows_the_given_the_answer_and_why_it_has_credit() {
    let mut student = SimulatedStudent::sitting(&["dfa-contains-01", "practice-regex-words-2-7"]);
    student
        .keys("^a")
        .paste("start: a\naccept: c\na,0->b\na,1->a\nb,0->a\nb,1->c\nc,0|1->c")
        .keys("^n");
    let given = student.last_given_line();
    student.keys("^g Enter");
    for text in ["A is from 8.5", "5  b,0->a", "partial credit", &given] {
        student.finds(text);
    }
}

#[test]
fn continue_names_the_latest_unfinished_exercise() {
    let mut student = SimulatedStudent::at(exercise("dfa-contains-01"));
    student.keys("^g ^l ^u Enter");
    assert_eq!(
        student.workspace().attempt().unwrap().key,
        "dfa-contains-01"
    );
}

#[test]
fn chapters_are_read_in_words_and_the_size_is_told_before_the_minutes() {
    let mut student = SimulatedStudent::at(Some(Location::Chapters));
    student
        .menu("mock exam")
        .types("2 and more\n")
        .sees("2 and more")
        .types("2 a 5 e 7\n");
    student.sees("number of questions");
    let chapters =
        crate::course::practice::exam::read_chapters("2 até 4 e 7", &student.app.services.course);
    assert_eq!(chapters.unwrap(), [2, 3, 4, 7]);
}

#[test]
fn a_reader_of_sipser_is_told_when_the_head_leaves_the_first_cell() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student.paste("tm\nstart: p\naccept: f\np, 0 -> q, x, L\nq, x -> f, x, R");
    student.keys("^r").types("0\n").does_not_see("Sipser");
    student
        .menu("sipser")
        .keys("^r")
        .types("0\n")
        .finds("tape: one-way");
}

#[test]
fn a_bad_ending_leaves_the_name_to_be_mended() {
    let mut student = SimulatedStudent::running("even-even", "");
    student
        .menu("export as")
        .types("report.png\n")
        .sees("› report.png")
        .sees("cannot write");
}

#[test]
fn the_help_and_select_all_follow_what_is_being_written() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student
        .menu("new reduction undecidability")
        .keys("F(1)")
        .sees("from: halts");
    let mut student = SimulatedStudent::at(exercise("practice-pumping-proof-1-1"));
    student.keys("F(1)").sees("The proof's form").keys("Esc");
    student.types("first").keys("^a").types("second");
    assert!(student.text().contains(": second") && !student.text().contains("first"));
}

#[test]
fn before_the_first_question_comes_the_last() {
    let mut student =
        SimulatedStudent::sitting(&["dfa-contains-01", "dfa-even-even", "dfa-ends-abab"]);
    student.keys("^p").sees("Question 3 of 3");
}

#[test]
fn a_proof_offers_a_check_only_outside_an_exam() {
    let id = "induction-contains-01";
    SimulatedStudent::at(exercise(id)).sees("Enter next  ^G check");
    SimulatedStudent::sitting(&[id])
        .sees("Enter next")
        .does_not_see("^G check");
}

#[test]
fn the_menu_finds_a_construction_by_its_verb() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student.paste("nfa\nstart: p\naccept: q\np, 0 -> p\np, 0 -> q");
    for (search, title) in [
        ("convert", "to a DFA"),
        ("converter", "to a regex"),
        ("convert to regex", "by state elimination"),
        ("converter para expressão regular", "by state elimination"),
        ("minimize", "the minimal DFA"),
        ("minimizar", "the minimal DFA"),
        ("determinize", "by subsets"),
        ("determinizar", "by subsets"),
    ] {
        student.keys("Esc").types(search).sees(title).keys("Esc");
    }
}
