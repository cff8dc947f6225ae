//! Lessons, the glossary, practice, mock exams, and files for a class.

use super::*;
use crate::i18n::Lang;

impl SimulatedStudent {
    /// Writes the model answer of the exercise at hand.
    fn copies_the_solution(&mut self) -> &mut Self {
        let workspace = self.app.screen.workspace_mut().unwrap();
        let solution = workspace
            .attempt()
            .unwrap()
            .exercise
            .solution(Lang::En)
            .unwrap();
        workspace.editor.buffer.replace_all(&solution);
        self.keys("Tab")
    }
}

#[test]
fn an_exercise_leads_to_its_lesson_and_the_lesson_to_its_example() {
    let mut student = SimulatedStudent::at(exercise("dfa-contains-01"));
    student
        .keys("F(4)")
        .sees("The idea")
        .keys("End")
        .sees("The usual mistakes");
    student
        .keys("Enter")
        .sees("Workbench › Designing a DFA")
        .sees("Ctrl+L")
        .keys("^l Enter")
        .sees("› Contains 01");
}

#[test]
fn the_glossary_is_searched_in_either_language() {
    let mut student = SimulatedStudent::at(Some(Location::Chapters));
    student
        .keys("F(6)")
        .types("fecho vazio")
        .sees("ε-closure")
        .keys("Enter Enter")
        .sees("The idea");
}

#[test]
fn practice_raises_strength_and_brings_back_what_was_failed() {
    let mut student = SimulatedStudent::at(exercise("dfa-even-even"));
    student
        .keys("^g F(5)")
        .types("building a DFA")
        .keys("Enter Enter")
        .sees("Building a DFA");
    student
        .copies_the_solution()
        .keys("^g Enter F(5)")
        .sees("[#.....]");
    assert_snapshot!(student.screen());
    student.keys("Enter");
    assert_eq!(student.workspace().attempt().unwrap().key, "dfa-even-even");
}

#[test]
fn an_exam_has_no_hints_is_resumed_and_ends_with_a_mark() {
    let home = tempfile::tempdir().unwrap();
    let mut student = SimulatedStudent::with_home(home.path(), Some(Location::Chapters));
    student
        .menu("mock exam")
        .types("99\n")
        .sees("1-5")
        .types("2-3\n2\n")
        .sees("the shortest question takes")
        .types("25\n")
        .sees("Question 1 of")
        .sees("25:00");
    // The draw changes as the course grows, so the rest is sat on fixed questions.
    let exam = student.app.services.settings_mut().exam.as_mut().unwrap();
    exam.questions = ["nfa-third-from-end", "dfa-contains-01", "dfa-even-even"]
        .map(str::to_owned)
        .into();
    student.keys("^n").copies_the_solution().keys("^n ^t");
    assert!(
        student.app.services.autosave.progress.exercises.is_empty()
            && student.app.popups.is_empty()
    );
    student.waits(60_500);

    let mut student = SimulatedStudent::with_home(home.path(), None);
    student
        .sees("Question 3 of 3")
        .sees("24:00")
        .waits(24 * 60_000)
        .work();
    student.sees("3.3").sees("D");
    assert_snapshot!(student.screen());
}

#[test]
fn an_exam_of_the_release_resumes_and_its_review_leads_to_lessons_and_fresh_problems() {
    let home = tempfile::tempdir().unwrap();
    let released = include_str!("../../../tests/fixtures/store-1/settings.ron");
    std::fs::write(home.path().join("settings.ron"), released).unwrap();
    let mut student = SimulatedStudent::with_home(home.path(), Some(Location::Chapters));
    student.app.services.output_style.lang = Lang::En;
    student.keys("F(5)").types("go back to the mock\n");
    student.sees("Question 1 of 2").sees("1:30");
    assert_eq!(
        student.workspace().attempt().unwrap().key,
        "practice-dfa-2-1234"
    );
    student.waits(90_500).work();
    student.sees("0.0").keys("Enter").sees("2. Fresh problem");
    student.keys("Enter").sees("Designing a DFA").keys("Esc");
    student.keys("F(5)").types("review of the last\n").work();
    student.keys("Enter Down Enter");
    assert_eq!(
        student.workspace().attempt().unwrap().key,
        "practice-dfa-1-1"
    );
}

#[test]
fn a_machine_goes_out_as_a_jflap_file_and_opens_again_leaving_it_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("even.jff");
    SimulatedStudent::running("even-even", "")
        .menu("export as")
        .types(path.to_str().unwrap())
        .keys("Enter");
    let written = std::fs::read_to_string(&path).unwrap();
    assert!(written.contains("<type>fa</type>"));

    let mut student = SimulatedStudent::at(Some(Location::File(path.clone())));
    student
        .sees("q0, 0 -> q2")
        .keys("^r")
        .types("0110\n")
        .sees("accept")
        .keys("Tab Tab")
        .types("x")
        .keys("^s");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), written);
}

#[test]
fn exams_in_two_windows_keep_their_own_answers() {
    let home = tempfile::tempdir().unwrap();
    let mut windows =
        [(); 2].map(|()| SimulatedStudent::with_home(home.path(), Some(Location::Chapters)));
    for window in &mut windows {
        window.menu("mock exam").types("2-3\n25\n").waits(60_000);
    }
    let numbers = windows.each_ref().map(|window| {
        let exam = window.app.services.autosave.settings.exam.as_ref();
        exam.unwrap().number
    });
    assert_eq!(numbers, [1, 2]);
    windows[0].keys("^p ^n").sees("Question 1 of");

    // Each start resumes one that is left, until both are over.
    for resumed in [Some(2), Some(1), None] {
        let mut student = SimulatedStudent::with_home(home.path(), None);
        let exam = student.app.services.autosave.settings.open_exam();
        assert_eq!(exam.map(|exam| exam.number), resumed);
        if resumed.is_some() {
            if student.app.screen.workspace().is_none() {
                student.menu("mock exam");
            }
            student.waits(25 * 60_000).app.finish();
        }
    }
}

#[test]
fn a_second_enter_does_not_cancel_the_review_of_an_exam() {
    let mut student = SimulatedStudent::at(None);
    student.menu("mock exam").types("2\n25\n");
    student.waits(25 * 60_500).work();
    student.keys("Esc").menu("review").types("review");
    for _ in 0..2 {
        let enter = event::Event::Key(KeyCode::Enter.into());
        student.app.handle(Event::Terminal(enter), student.now);
    }
    student.work();
    student.sees("Mock exam: review");
}
