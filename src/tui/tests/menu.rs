//! The menu: a short list for each screen, with the rest in sections and behind the search.

use super::*;
use crate::i18n::Lang;
use crate::tui::commands::{Command, offered};

/// The rows of the open menu, which must all be in view.
fn rows_of_menu(student: &SimulatedStudent) -> Vec<String> {
    let screen = student.screen();
    let rows = screen.lines().skip(3).take(17);
    let inside = rows.map(|row| row.chars().skip(8).take(65).collect::<String>());
    inside
        .filter(|row| !row.trim_matches([' ', '┃']).is_empty())
        .collect()
}

fn on_every_screen() -> Vec<SimulatedStudent> {
    let mut students = vec![
        SimulatedStudent::at(Some(Location::Chapters)),
        SimulatedStudent::at(Some(Location::Scratch)),
        SimulatedStudent::at(exercise("prove-more-zeros")),
        SimulatedStudent::running("expressions", "a"),
        SimulatedStudent::running("zeros-ones", "01"),
    ];
    let ways: [fn(&mut SimulatedStudent) -> &mut SimulatedStudent; 6] = [
        |student| student,
        |student| student.keys("^p"),
        |student| student.menu("list my saved"),
        |student| student.menu("mock exam").types("2\n25\n"),
        |student| student.menu("new proof"),
        |student| student.keys("Enter ^g"),
    ];
    for way in ways {
        let mut student = SimulatedStudent::at(None);
        way(&mut student);
        students.push(student);
    }
    students
}

#[test]
fn it_fits_every_screen_and_a_search_finds_every_command() {
    for mut student in on_every_screen() {
        for lang in Lang::ALL {
            student.app.services.output_style.lang = lang;
            student.keys("Esc").sees("Ctrl+Q");
            let rows = rows_of_menu(&student);
            assert!(!rows.concat().contains(['…', '↓']), "{}", student.screen());
            student.keys("Esc");
        }
        let description = student.app.screen.workspace();
        let description = description.and_then(|open| open.analysis.description().cloned());
        for entry in offered(student.app.screen.situation()) {
            if entry.command != Command::Menu && entry.command.suits(description.as_ref()) {
                let title = (entry.title)().say(Lang::Pt);
                let start: String = title.lines().next().unwrap().chars().take(40).collect();
                student.keys("Esc").paste(&title);
                assert!(rows_of_menu(&student).concat().contains(&start), "{title}");
                student.keys("Esc");
            }
        }
    }
}

#[test]
fn a_section_opens_and_esc_goes_back_to_its_row() {
    let mut student = SimulatedStudent::at(exercise("dfa-contains-01"));
    assert_snapshot!("on_an_exercise", student.keys("Esc").screen());
    student.clicks("Constructions").sees("to the minimal DFA");
    student.does_not_see("Chomsky").does_not_see("Grade my");
    student.keys("Esc").sees("▸Constructions");
    student.keys("Enter").types("hint\n").sees("Hint 1");
}

#[test]
fn it_lists_only_what_there_is_something_to_do_with() {
    let mut student = SimulatedStudent::at(exercise("dfa-contains-01"));
    student.keys("Esc").does_not_see("Replay the last");
    student.keys("Esc ^g Esc").sees("Replay the last");
    let mut student = SimulatedStudent::at(None);
    student.menu("new proof").keys("Esc");
    student.sees("▸Check the proof").does_not_see("Run a word");
}

#[test]
fn the_name_of_a_place_finds_that_place_first() {
    let mut student = SimulatedStudent::at(exercise("dfa-contains-01"));
    for (search, first) in [
        ("workbench", "▸Open the workbench"),
        ("bancada", "▸Open the workbench"),
        ("exam", "▸Take a mock exam"),
    ] {
        student.keys("Esc").types(search).sees(first).keys("Esc");
    }
}
