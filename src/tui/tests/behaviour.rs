use super::*;
use crate::engine::Kind;
use crate::formats::notation::Context;
use crate::formats::read;
use crate::i18n::Lang;
use crate::tui::popups::help;

#[test]
fn the_guide_leads_from_typing_to_a_pass() {
    let mut student = SimulatedStudent::at(None);
    student
        .keys("Enter")
        .sees("Step 1 of 3")
        .types("q1, 1 -> q1")
        .sees("Step 2 of 3")
        .keys("^r")
        .types("1011\n")
        .sees("Step 3 of 3");
    student
        .waits(5000)
        .sees("step 4/4")
        .keys("^g")
        .sees("proved")
        .sees("That is all you need")
        .keys("Enter")
        .sees("Running a table");
}

#[test]
fn the_move_in_use_is_lit_in_editor_table_and_tape() {
    let mut student = SimulatedStudent::running("even-even", "10");
    assert_eq!(student.lit(), ["[q1]", "δ(q0, 1) = q1", "[1]"]);
    assert_eq!(
        student.keys("Right").lit(),
        ["[q3]", "δ(q1, 0) = q3", "[0]"]
    );
    assert_eq!(
        SimulatedStudent::running("contains-01", "0").lit(),
        ["[q2]", "q2", "[0]"]
    );
    assert_eq!(
        SimulatedStudent::running("alternating", "1").lit(),
        ["1", "[{q1}]", "[1]"]
    );
    assert_eq!(
        SimulatedStudent::running("zeros-ones", "1").lit(),
        ["[-]", "[1]"]
    );
}

#[test]
fn a_run_plays_at_the_chosen_speed_and_then_the_tutor_sleeps() {
    let mut student = SimulatedStudent::running("even-even", "0^{99}");
    student
        .waits(1000)
        .sees("step 2/99")
        .keys("Space")
        .waits(1000)
        .sees("step 2/99");
    student
        .keys("+ + + Space")
        .sees("10/s")
        .waits(1000)
        .sees("step 12/99");
    student
        .keys("Left")
        .sees("step 11/99")
        .keys("End")
        .sees("step 99/99")
        .keys("Home")
        .sees("step 0/99");
    assert_eq!(
        student
            .keys("Space")
            .waits(60_000)
            .sees("step 99/99")
            .app
            .next_alarm(),
        None
    );
}

#[test]
fn the_verdicts_of_the_list_follow_the_editor() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student
        .types("regex\na*")
        .keys("^r")
        .paste("aa\nab\n")
        .sees_row("aa accept")
        .sees_row("ab reject");
    student
        .keys("BackTab BackTab")
        .types("b")
        .sees_row("ab accept")
        .sees_row("aa reject");
    assert_eq!(student.keys("^r ^k").workspace().tape.words, ["ab"]);
}

#[test]
fn a_machine_that_runs_on_is_unknown_and_never_rejected() {
    SimulatedStudent::running("busy-beaver-5", "")
        .keys("End")
        .sees("unknown: the run goes on")
        .does_not_see("reject");
}

#[test]
fn hints_come_one_at_a_time_and_the_solution_is_recorded() {
    let mut student = SimulatedStudent::at(exercise("dfa-contains-01"));
    student
        .keys("^t")
        .sees("Hint 1 of 3")
        .does_not_see("Hint 2")
        .keys("^t")
        .sees("Hint 2 of 3");
    student.menu("solution").keys("Esc");
    assert!(
        !student
            .app
            .services
            .autosave
            .progress
            .of("dfa-contains-01")
            .solution_seen
    );
    student
        .menu("solution")
        .keys("Enter")
        .sees("q2, 0|1 -> q2")
        .keys("Esc ^l")
        .sees("solution seen");
}

#[test]
fn enter_replays_only_straight_after_the_grade() {
    let mut student = SimulatedStudent::at(exercise("dfa-contains-01"));
    let starter = student.text();
    assert_eq!(
        student
            .keys("^g")
            .sees("Enter replays it")
            .types("/\n")
            .text(),
        starter + "/\n"
    );
    student
        .keys("^g")
        .sees("must be fixed first")
        .keys("Delete")
        .menu("replay")
        .sees("Word: 01 ");
}

#[test]
fn selection_cut_paste_and_undo() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    assert_eq!(
        student
            .types("ab cd")
            .keys("Shift+Left Shift+Left ^x Home ^v")
            .text(),
        "cdab "
    );
    assert_eq!(student.keys("^z ^z").text(), "ab cd");
    assert_eq!(student.keys("^y").text(), "ab ");
}

#[test]
fn rewriting_keeps_the_comments_and_can_be_undone() {
    let mut student = SimulatedStudent::running("ends-01", "");
    let before = student.text();
    student
        .menu("as a table")
        .sees("// Binary words")
        .sees("-> q0  {q0,q1}  q0");
    assert_eq!(student.keys("^z").text(), before);
}

#[test]
fn describing_and_comparing_open_a_page() {
    let mut student = SimulatedStudent::running("ends-01", "");
    student
        .menu("describe")
        .sees("It is not deterministic")
        .sees("01  001  101")
        .keys("Esc");
    student
        .menu("compare")
        .paste(concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/tests/examples/contains-01.fita"
        ))
        .keys("Enter")
        .sees("Different: 010");
}

#[test]
fn a_question_can_be_cancelled() {
    let mut student = SimulatedStudent::at(exercise("dfa-contains-01"));
    student.app.handle(
        Event::Terminal(event::Event::Key(KeyEvent::new(
            KeyCode::Char('g'),
            KeyModifiers::CONTROL,
        ))),
        student.now,
    );
    student
        .sees("Working")
        .keys("Esc")
        .sees("cancelled")
        .does_not_see("should be");
}

#[test]
fn control_characters_never_reach_the_screen() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student
        .paste("dfa\nstart: 'q\u{1b}[2J'\n'q\u{1b}[2J', '\u{9b}' -> p\u{7}")
        .keys("^r")
        .paste("\u{9b}\u{1b}")
        .keys("Enter")
        .sees("q␛[2J");
    assert!(
        !student
            .screen()
            .contains(|c: char| c.is_control() && c != '\n')
    );
}

#[test]
fn every_example_of_the_help_reads_as_its_kind_with_no_remark() {
    for (kind, lang) in Kind::ALL
        .into_iter()
        .flat_map(|kind| Lang::ALL.map(|lang| (kind, lang)))
    {
        for example in help::notation(kind).1 {
            let reading = read(&example.say(lang), &Context::default());
            assert_eq!(
                (
                    reading.description.map(|found| found.kind()),
                    reading.diagnostics
                ),
                (Some(kind), Vec::new())
            );
        }
    }
}
