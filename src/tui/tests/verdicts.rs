//! No verdict is shown as if it were about a later text or word, and no slow rewriting holds the screen.

use super::*;

const CONTAINS_01: &str = "start: a\naccept: c\na,0->b\na,1->a\nb,0->b\nb,1->c\nc,0|1->c";

impl SimulatedStudent {
    /// Presses a key, and leaves its jobs waiting.
    fn outruns_jobs(&mut self, code: KeyCode) -> &mut Self {
        let event = Event::Terminal(event::Event::Key(code.into()));
        self.app.handle(event, self.now);
        self
    }
}

#[test]
fn a_pass_goes_with_an_edit_and_a_failure_says_that_it_came_before() {
    let mut student = SimulatedStudent::at(exercise("dfa-contains-01"));
    student.keys("^a").paste(CONTAINS_01).keys("^g Up Up ^y");
    student.sees("Correct, and proved").keys("Backspace a");
    student.does_not_see("Correct").keys("^g Up");
    student.does_not_see("Before your edit").types("  ");
    assert_eq!(student.screen().matches("Before your edit").count(), 1);
}

#[test]
fn so_do_the_verdicts_on_a_reduction_and_on_a_proof() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student.menu("new reduction").keys("^g End");
    student.sees("The reduction passed").types(" ");
    student.does_not_see("The reduction passed");

    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student
        .paste("proof\nclaim: { a^n b^n | n >= 0 } is not regular\nby: pumping\nword: a^p\nk: 0");
    student.keys("^g End").does_not_see("Before your edit");
    student.types("b").sees("Before your edit");
}

#[test]
fn a_word_has_no_verdict_until_its_own_run_ends() {
    let mut student = SimulatedStudent::running("even-even", "00");
    student.keys("^r End").sees("00 is accepted");
    student
        .outruns_jobs(KeyCode::Char('0'))
        .does_not_see("is accepted");
    student.work();
    student.sees("000 is rejected");
}

#[test]
fn a_paste_in_a_proof_adds_its_line_in_the_students_language() {
    let mut student = SimulatedStudent::at(None);
    student.keys("End Enter").menu("bancada");
    student.paste("prova\nafirmação: { a^n b^n | n >= 0 } não é regular\npor: bombeamento");
    student.paste("a^p b^p");
    assert!(
        student.text().contains("palavra: a^p b^p"),
        "{}",
        student.text()
    );
}

fn chain(states: usize, symbol: impl Fn(usize) -> String) -> String {
    let moves = (0..states).map(|i| format!("q{i},{}->q{}\n", symbol(i), i + 1));
    format!("nfa\nstart: q0\naccept: q1\n{}", moves.collect::<String>())
}

#[test]
fn a_large_machine_is_rewritten_by_a_job_unless_it_changes_meanwhile() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    let text = chain(600, |_| "a".to_owned());
    student.paste(&text).keys("Esc").types("tidy the");
    student.outruns_jobs(KeyCode::Enter);
    assert!(student.app.is_busy());
    student.types(" ").sees("The text changed");
    assert_eq!(student.text(), text + " ");
    student.menu("tidy the");
    assert!(student.text().contains("q599, a -> q600"));
}

#[test]
fn a_table_that_could_not_be_read_back_does_not_replace_the_moves() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    let text = chain(4200, |i| format!("'s{i}'"));
    student.paste(&text).menu("machine as a table");
    student.sees("too large for fita to read");
    assert_eq!(student.text(), text);
}
