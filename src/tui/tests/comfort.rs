//! Editing aids, the mouse, keys, themes and files that change.

use event::MouseEventKind::{Drag, ScrollDown};

use super::*;

#[test]
fn names_are_completed_renamed_and_coloured() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student
        .types("dfa\nsta")
        .sees("^Space: start: states:")
        .keys("^Space")
        .types("even\neven, 0 -> odd\nodd, 0 -> ev")
        .keys("^Space");
    assert_eq!(
        student.keys("F(2)").types("zero\n").text(),
        "dfa\nstart: zero\nzero, 0 -> odd\nodd, 0 -> zero"
    );
    student.app.theme = crate::tui::Theme::load("dark", None).unwrap();
    let buffer = student.buffer();
    let theme = &student.app.theme;
    assert_eq!(
        [buffer[(4, 3)].fg, buffer[(11, 3)].fg],
        [Role::Keyword, Role::Name].map(|role| theme.style(role).fg.unwrap())
    );
}

#[test]
fn a_cell_is_edited_and_the_text_follows() {
    let mut student = SimulatedStudent::at(exercise(GUIDE));
    student
        .keys("Tab Down Right Enter")
        .types("q1\n")
        .sees("q1, 1 -> q1")
        .keys("^g")
        .sees("proved");
}

#[test]
fn slips_get_a_warning_and_idle_states_a_note() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student
        .paste("dfa\nstart: q0\naccept: q1\nq0, 1 -> q1\nq0, 0 -> Q1")
        .sees("look alike");
    student
        .keys("^a")
        .paste("dfa\nstart: p\naccept: p\np, 1 -> p\np, O -> p")
        .sees("reads the letter `O`");
    student
        .keys("^a")
        .paste("dfa\nstart: p\naccept: p\np, 1 -> t\nt, 1 -> t\nu, 1 -> p")
        .sees("from the start to `u`")
        .keys("Up")
        .sees("`t` is a dead state");
}

#[test]
fn the_mouse_places_the_cursor_picks_steps_and_cells_and_can_be_turned_off() {
    let mut student = SimulatedStudent::running("even-even", "1010");
    student
        .keys("End")
        .clicks("2 δ(q₁, 0)")
        .sees("step 2/4")
        .mouse(ScrollDown, 60, 16)
        .sees("step 3/4");
    student
        .mouse(event::MouseEventKind::ScrollUp, 9, 4)
        .keys("PageUp")
        .clicks("start:")
        .types("x")
        .sees("xstart:")
        .keys("^z")
        .clicks("start:");
    let row = student
        .screen()
        .lines()
        .position(|line| line.contains("start:"))
        .unwrap() as u16;
    assert!(
        student
            .mouse(Drag(event::MouseButton::Left), 9, row)
            .types("inicial")
            .text()
            .contains("inicial: q0")
    );
    student.mouse(event::MouseEventKind::Down(event::MouseButton::Left), 48, 4);
    assert_eq!(student.workspace().table.cursor, (1, 1));
    student
        .clicks("Esc menu")
        .clicks("More study")
        .clicks("Search the exercises")
        .types("monus")
        .clicks("tm-monus")
        .sees("Turing machines ›");
    student
        .menu("mouse")
        .clicks("Esc menu")
        .does_not_see("Search:");
}

#[test]
fn typing_on_the_chapters_searches() {
    SimulatedStudent::at(Some(Location::Chapters))
        .types("palíndromos")
        .sees("cfg-palindromes")
        .does_not_see("tm-monus")
        .keys("Enter")
        .sees("Editor");
}

#[test]
fn keys_and_themes_come_from_the_users_files_and_a_mistake_has_its_line() {
    let home = tempfile::tempdir().unwrap();
    let start = |keys: &str| {
        std::fs::write(home.path().join("keys.ron"), keys).unwrap();
        SimulatedStudent::with_home(home.path(), exercise("dfa-contains-01"))
    };
    start(include_str!("../../../tests/fixtures/store-1/keys.ron"))
        .sees("^K hint")
        .keys("^t")
        .does_not_see("Hint 1")
        .keys("^k")
        .sees("Hint 1");
    start("Keys(format: 1, bind: {\n\"hint\":\n[\"Ctrl+M\"]})")
        .sees("Line 3")
        .sees("^T hint");
    start("Keys(format: 1, bind: {\n\"hnit\": []})").sees("Line 2");
    start("Keys(format: 1, bind: {\"hint\": [\"Ctrl+Q\"]})").sees("fixed");

    std::fs::create_dir(home.path().join("themes")).unwrap();
    std::fs::write(
        home.path().join("themes/mine.ron"),
        include_str!("../../../tests/fixtures/store-1/themes/mine.ron"),
    )
    .unwrap();
    std::fs::write(
        home.path().join("themes/wrong.ron"),
        "Theme(format: 1,\nroles: {Text: (fg: \"reddish\")})",
    )
    .unwrap();
    let mut student = start("Keys(format: 1, bind: {})");
    let background = |student: &SimulatedStudent| student.buffer()[(0, 0)].bg;
    let before = background(&student);
    assert_eq!(
        background(student.menu("theme").types("mine")),
        ratatui::style::Color::Indexed(234)
    );
    assert_eq!(background(student.keys("Esc")), before);
    student
        .menu("theme")
        .types("wrong")
        .sees("Line 2")
        .keys("Esc")
        .menu("theme")
        .types("mine\n")
        .waits(1000);
    let mut again = SimulatedStudent::with_home(home.path(), None);
    assert_eq!(again.app.theme.name, "mine");
    again.app.has_many_colours = false;
    assert_eq!(background(&again), before);
}

#[test]
fn a_file_that_changes_is_read_again_but_never_over_unsaved_edits() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.fita");
    let mut writes = 0;
    let mut write = |text: &str| {
        std::fs::write(&path, text).unwrap();
        writes += 1;
        std::fs::File::options()
            .write(true)
            .open(&path)
            .unwrap()
            .set_modified(std::time::UNIX_EPOCH + Duration::from_secs(writes))
            .unwrap();
    };
    write("regex\na");
    let mut student = SimulatedStudent::at(Some(Location::File(folder.path().join("a.fita"))));
    write("regex\nb");
    assert_eq!(student.waits(1500).text(), "regex\nb");
    student.types("// mine\n");
    write("regex\nc");
    assert_eq!(
        student.waits(1500).sees("Your unsaved edits stay").text(),
        "// mine\nregex\nb"
    );
}

#[test]
fn the_manuals_keys_and_theme_work_as_they_stand() {
    let blocks = include_str!("../../../docs/tutor.md")
        .split("```ron\n")
        .skip(1);
    let home = tempfile::tempdir().unwrap();
    std::fs::create_dir(home.path().join("themes")).unwrap();
    for (name, block) in itertools::zip_eq(["keys.ron", "themes/amber.ron"], blocks) {
        std::fs::write(home.path().join(name), block.split("```").next().unwrap()).unwrap();
    }
    let mut student = SimulatedStudent::with_home(home.path(), exercise("dfa-contains-01"));
    assert!(student.app.status_bar.notice.is_none());
    student
        .keys("F(7)")
        .sees("Hint 1")
        .menu("theme")
        .types("amber\n");
    assert_eq!(
        student.app.theme.style(Role::Lit).bg,
        Some(ratatui::style::Color::Rgb(0xff, 0xaf, 0))
    );
}

#[test]
fn combining_marks_are_shown_on_their_letters_and_moved_over_with_them() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student
        .paste("// q\u{304}z\n\u{304}")
        .sees("// q\u{304}z")
        .sees("◌\u{304}");
    student
        .keys("Up End Left Left")
        .types("p")
        .sees("// pq\u{304}z");
    student.keys("Right").types("r").sees("// pq\u{304}rz");
    student
        .keys("Left Left Delete")
        .sees("// prz")
        .keys("^z")
        .sees("// pq\u{304}rz");
    student.keys("^r").paste("x\u{304}y").sees("x\u{304}y");
    student.keys("Esc").paste("w\u{304}v").sees("w\u{304}v");
}
