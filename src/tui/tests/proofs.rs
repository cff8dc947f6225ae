//! Each form of proof, worked to a pass in its blanks.

use super::*;

#[test]
fn pumping_draws_the_cases_and_selects_the_one_that_fails() {
    let mut student = SimulatedStudent::at(exercise("prove-rising-blocks"));
    student.types("a^p b^p c^p\n").sees("Case 5");
    student.types("2\n2\n2\n2\n2").keys("^g").sees("wrong way");
    student.keys("Backspace").types("0");
    assert!(student.text().contains(": 0"));
    student
        .keys("Up Up Up Up Up Up Down Down Down Down Backspace")
        .types("0");
    student
        .keys("Down Backspace")
        .types("0")
        .keys("^g")
        .sees("The finished proof");
}

#[test]
fn distinguishing() {
    let mut student = SimulatedStudent::at(exercise("distinguish-anbn"));
    student.types("a^i\nb^i\n").sees("The finished proof");
    student.resize(160, 70).sees("Enter export");
    student.does_not_see("Enter opens the next");
    student.keys("Esc").sees("Enter opens the next");
}

#[test]
fn emptying_a_step_for_a_moment_keeps_the_next() {
    let mut student = SimulatedStudent::at(exercise("closure-sum-of-blocks"));
    student
        .types("x\nh(L) = { a^n c^n | n >= 0 }")
        .keys("Up Backspace");
    student
        .types("h: b -> a")
        .keys("^g")
        .sees("The finished proof");
}

#[test]
fn a_proof_in_the_workbench_is_checked_and_exported() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("proof.tex");
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student.paste(
        "proof\nclaim: { a^n b^n | n >= 0 } is not regular\nby: pumping\nword: a^p b^p\nk: 2\n",
    );
    student.keys("^g").sees("The finished proof");
    student
        .keys("Enter")
        .paste(&path.display().to_string())
        .keys("Enter");
    assert!(
        std::fs::read_to_string(path)
            .unwrap()
            .contains(r"\end{document}")
    );
}

#[test]
fn a_failed_induction_selects_the_move_and_stays_in_the_text() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student
        .paste("dfa\nstart: p\naccept: p\np, a -> q\nq, a -> q\n")
        .keys("^g");
    student
        .types(" L((aa)*)\n|w| is even\n|w| is odd\n")
        .sees("breaks the induction");
    let (start, _) = student.workspace().editor.buffer.selection().unwrap();
    assert_eq!(start.0, 4);
    assert!(student.text().contains("//: q: |w| is odd"));
}

#[test]
fn a_failed_pumping_is_played_at_its_constant_and_split() {
    let mut student = SimulatedStudent::at(exercise("prove-more-zeros"));
    student
        .types("0^{p+1} 1^p\n2")
        .keys("^g")
        .sees("Enter plays");
    student
        .keys("Enter")
        .sees("The opponent picks p = 1")
        .sees("x = ε, y = 0, z = 01")
        .sees("0001, which is still in");
    student.types("many\n").sees("natural number");
    student.keys("Backspace Backspace Backspace Backspace");
    student.types("0\n").sees("= 01, which is not in");
    student
        .keys("Esc Backspace")
        .types("0\n")
        .sees("The finished proof");
}

#[test]
fn a_set_in_the_workbench_becomes_the_claim_of_a_proof() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student.paste("{ a^n b^{2n} | n >= 0 }").keys("^g Enter");
    student.types("a^p b^{2p}\n1\n").sees("Enter plays");
    student
        .keys("Backspace")
        .types("0\n")
        .sees("The finished proof");
}

#[test]
fn the_classes_of_a_regular_language_are_in_the_menu() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student.paste("regex\n(aa)*").menu("Nerode classes");
    student.sees("[ε] = L((aa)*)").sees("outside L");
}

#[test]
fn a_proof_is_put_in_order_and_mended_by_moving_a_line() {
    let course = Course::new(None);
    let listed = course.by_key("order-halting-problem").unwrap();
    let solution = listed.exercise.solution(crate::i18n::Lang::En).unwrap();
    let mut letters: Vec<&str> = solution.lines().map(|line| &line[..1]).collect();
    letters.swap(0, 1);
    let mut student = SimulatedStudent::at(exercise("order-halting-problem"));
    student.sees("Your proof is empty").types(&letters.concat());
    student
        .keys("^g")
        .sees("Line 1 of your proof")
        .sees("too early");
    student
        .keys("Home Right ^g")
        .sees("1. Suppose that a machine H");
}

#[test]
fn a_flaw_is_marked_and_refuted() {
    let mut student = SimulatedStudent::at(exercise("flaw-star-law"));
    student.types("3").keys("^g").sees("Line 3 is sound");
    student.keys("Up").types("4").keys("^g").sees("is missing");
    student.types("110\n").sees("Counterexample: 110");
    student.keys("^g").sees("110 refutes it");
}
