//! What the workspace shows of a run, of what is asked and of a grade.

use event::MouseButton::Left;
use event::MouseEventKind::{Down, Drag};

use super::*;
use crate::course::Task;
use crate::formats::Span;
use crate::i18n::msg;

fn workbench(text: &str) -> SimulatedStudent {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student.paste(text);
    student
}

#[test]
fn a_pda_plays_an_accepting_branch_or_else_its_furthest_and_tells_each_step() {
    let mut student = SimulatedStudent::running("even-palindromes", "011110");
    student
        .sees("an accepting branch")
        .sees("Next: reads 0, pushes 0")
        .keys("Right Right Right Right Right")
        .sees_row("(q₁, 10, 10Z₀) reads 1, pops 1")
        .sees("· · · · ▲ q₁")
        .sees("011110 is accepted")
        .sees("step 5/8");
    student.keys("a").sees("Trace · all branches");
    student
        .keys("a ^r")
        .types("0111\n")
        .sees("the furthest branch");
}

#[test]
fn a_turing_machine_that_rejects_plays_its_longest_branch() {
    let machine = "tm\nstart: p\naccept: f\np, a -> d, a, R\np, a -> q, X, R\nq, a -> q, X, R";
    workbench(machine)
        .keys("^r")
        .types("aaa\n")
        .sees("the furthest branch")
        .sees("Next: reads a, writes X, moves")
        .keys("Right")
        .sees("┬─*─┬")
        .keys("End")
        .sees("step 3/3");
}

#[test]
fn each_word_has_what_it_should_get_and_what_it_gets_with_disagreements_first() {
    let mut student = SimulatedStudent::at(exercise(GUIDE));
    student.sees_row("011 accept │").does_not_see("✗");
    let screen = student.types("//").sees_row("✗ 011 accept reject").screen();
    assert!(screen.find('✗') < screen.find('✓'), "{screen}");
    student.clicks("✗ 011").sees("Word: 011 is rejected");
}

#[test]
fn nothing_is_called_wrong_before_anything_is_typed() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student.sees("Type a machine").does_not_see("✗");
    for listed in Course::new(None).listed() {
        let task = &listed.exercise.task;
        if task.kind().is_some() && !matches!(task, Task::Repair(_)) {
            let mut student = SimulatedStudent::at(exercise(&listed.key()));
            student.does_not_see("✗").does_not_see("is rejected");
            assert_eq!(student.workspace().analysis.diagnostics, []);
        }
    }
    SimulatedStudent::at(exercise("dfa-repair-contains-aab"))
        .sees("Word:")
        .does_not_see("Ctrl+R runs");
}

#[test]
fn a_grade_leads_with_the_remark_that_explains_it() {
    let mut student = SimulatedStudent::at(exercise("regex-no-00"));
    student.paste("(1+O1)*(0+eps)").keys("^g").sees("✗ Not yet");
    let remark = student.workspace().analysis.diagnostics[0].at_line();
    let notice = student.app.status_bar.notice.as_ref().unwrap();
    assert_eq!(notice.sentences[0], remark);
    student.sees("│ Line 5: ").sees("Enter replays it");
}

#[test]
fn how_a_pass_was_tested_is_one_key_away() {
    SimulatedStudent::at(exercise("tm-monus"))
        .keys("^a")
        .paste(include_str!("../../../tests/examples/monus.fita"))
        .keys("^g")
        .sees("tested, not proved")
        .sees("? how it was tested")
        .does_not_see("Tried every")
        .keys("?")
        .sees("How it was tested")
        .sees("Tried every")
        .keys("Esc")
        .sees("Enter opens the next");
}

#[test]
fn a_note_shows_how_the_text_was_read_and_a_key_makes_a_mend() {
    let mut student = workbench("regex\na U b");
    let place = Span::new(1, 2, 3);
    let remark = msg!("verbatim", text = "U is taken for union.");
    let diagnostic = place.note(remark).with_mend(vec![place.replaced_by("+")]);
    student
        .app
        .screen
        .workspace_mut()
        .unwrap()
        .analysis
        .diagnostics = vec![diagnostic];
    student.sees("i Line 2: U is taken for union. Ctrl+K fixes it.");
    assert_eq!(student.keys("^k").text(), "regex\na + b");
    assert_eq!(
        student
            .keys("^k")
            .sees("No error or remark")
            .keys("^z")
            .text(),
        "regex\na U b"
    );
}

#[test]
fn a_set_shows_how_it_was_read_its_first_words_and_its_dfa() {
    workbench("language\n{ a^n b^m | n >= 1 }")
        .sees("Read as:")
        .sees("first in it: a  aa  ab")
        .sees("first outside: ε  b  ba")
        .keys("^d")
        .sees("─►│ q0 ");
    workbench("language\n{ a^n b^n | n >= 1 }")
        .sees("ab  aabb")
        .does_not_see("Diagram");
}

#[test]
fn the_tabs_never_hide_the_diagram_first_and_a_cut_one_says_how_to_zoom() {
    let mut student = SimulatedStudent::running("contains-01", "");
    student
        .resize(160, 48)
        .sees("║ q₁ ║")
        .keys("^d")
        .sees("║ q₁ ║");
    student.clicks("Table").does_not_see("║ q₁ ║");
    SimulatedStudent::running("multiply", "")
        .keys("^d")
        .sees("^F zooms");
}

#[test]
fn the_borders_move_by_key_and_by_mouse_and_stay_where_they_were_put() {
    let home = tempfile::tempdir().unwrap();
    let border = |student: &SimulatedStudent| {
        let screen = student.screen();
        screen
            .lines()
            .nth(1)
            .unwrap()
            .chars()
            .position(|c| c == '┌')
    };
    let mut student = SimulatedStudent::with_home(home.path(), Some(Location::Scratch));
    assert_eq!(border(&student), Some(36));
    assert_eq!(
        border(student.menu("resize").keys("Right Right Enter")),
        Some(40)
    );
    student.mouse(Down(Left), 40, 4).mouse(Drag(Left), 24, 4);
    student.keys("BackTab").waits(1000);
    let mut again = SimulatedStudent::with_home(home.path(), Some(Location::Scratch));
    assert_eq!(border(&again), Some(24));
    assert_eq!(border(again.menu("resize").keys("0 Enter")), Some(36));
}

#[test]
fn cyk_is_filled_from_the_bottom_row_with_its_text_out_of_sight() {
    let mut student = SimulatedStudent::at(exercise("cyk-five-symbols"));
    student
        .does_not_see("Editor")
        .sees("Which variables derive b?");
    student
        .types("B\nA,C\nB\nB\nA,C\n")
        .sees("Which variables derive ba?");
    student
        .types("-\n")
        .keys("^g")
        .sees("it lacks A, by A → BC");
    student.keys("Tab").sees("Editor");
}

#[test]
fn typing_in_the_trace_offers_the_way_back_to_the_editor() {
    let mut student = SimulatedStudent::running("even-even", "01");
    student.types("q").sees("Enter goes back to the editor");
    student.keys("Enter ^a").types("regex");
    assert_eq!(student.text(), "regex");
}

#[test]
fn the_search_opens_over_a_page() {
    let mut student = SimulatedStudent::at(exercise(GUIDE));
    student
        .keys("F(1) F(3)")
        .types("cfg-equal-ab")
        .keys("Enter");
    assert!(student.app.popups.is_empty());
    student.sees("07 Grammars");
}
