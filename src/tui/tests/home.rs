//! The ways in: the home screen, the student's own problems, the menu's words and the file picker.

use super::*;
use crate::i18n::Lang;
use crate::tui::app::TypingTarget;

const SET: &str = "{ a^n b^n | n >= 1 }";
const TAKES_EPSILON: &str = "pda\nstart: s\naccept: f\nbottom: Z\ns, a, any -> s, X any\n\
    s, eps, any -> t, any\nt, b, X -> t, eps\nt, eps, Z -> f, Z\n";
const NFA: &str = "nfa\nstart: p\naccept: q\np, a -> p\np, b -> p\np, a -> q";

impl SimulatedStudent {
    /// Starts a PDA for [`SET`].
    fn poses_a_pda(&mut self) -> &mut Self {
        self.keys("^p").types(SET).keys("Enter Down Enter")
    }

    fn problems(&self) -> usize {
        self.app.services.autosave.problems().len()
    }
}

#[test]
fn the_home_screen() {
    let mut student = SimulatedStudent::at(None);
    assert_snapshot!(student.screen());
    student.keys("End Enter").sees("Comece aqui");
    assert_snapshot!("home_large", student.resize(160, 48).screen());
}

#[test]
fn every_entry_of_the_home_screen_leads_where_it_says() {
    for (entry, arrival) in [
        ("Start here", "Step 1 of 3"),
        ("My own problem", "What your sheet gives"),
        ("My saved problems", "A new problem"),
        ("The course", "Lessons and exercises"),
        ("One idea each", "Search:"),
        ("Practice", "strength by topic"),
        ("Mock exam", "A mock exam"),
        ("Workbench", "Editor"),
        ("Open a file", "The file's name"),
    ] {
        SimulatedStudent::at(None).clicks(entry).sees(arrival);
    }
}

#[test]
fn continue_goes_back_to_unfinished_work_and_past_what_is_passed() {
    let mut student = SimulatedStudent::at(exercise("dfa-contains-01"));
    student.types("// mine").keys("^u").sees("Contains 01");
    student.keys("Enter").sees("// mine");
    SimulatedStudent::at(exercise(GUIDE))
        .types("q1, 1 -> q1")
        .keys("^g ^u Enter")
        .sees("Running a table");
}

#[test]
fn a_pda_is_checked_against_a_set_from_a_first_start_in_each_language() {
    for (lang, reading) in [(Lang::En, "n is at least 1"), (Lang::Pt, "Entendido assim")] {
        let mut student = SimulatedStudent::at(None);
        student.app.services.output_style.lang = lang;
        student
            .keys("Down Enter")
            .types(SET)
            .sees(reading)
            .sees("ab  aabb  aaabbb")
            .sees("ε  a  b  aa")
            .keys("Enter Down");
        assert_snapshot!(format!("writer_{}", lang.code()), student.screen());
        student.keys("Enter ^a").paste(TAKES_EPSILON).keys("^g");
        let attempt = student.workspace().attempt().unwrap();
        assert_eq!(attempt.counterexample.as_deref(), Some(""));
        let key = attempt.key.clone();
        student.app.popups.clear();
        student
            .keys("^a")
            .paste(&TAKES_EPSILON.replace("s, eps, any -> t, any", "s, b, X -> t, eps"))
            .keys("^g");
        assert!(student.app.services.autosave.progress.of(&key).passed);
    }
}

#[test]
fn the_first_offer_is_selected_until_a_task_is_picked() {
    SimulatedStudent::at(None)
        .keys("^p")
        .paste("S -> aSb | eps")
        .keys("Tab")
        .sees("▸Build a context-free grammar")
        .keys("Down BackTab ^a")
        .paste("(ab)*")
        .keys("Tab")
        .sees("▸Build a pushdown automaton");
}

#[test]
fn a_sentence_gets_examples_and_a_fault_gets_its_place() {
    let mut student = SimulatedStudent::at(None);
    student
        .keys("^p")
        .types("words that end in ab")
        .sees("does not guess")
        .sees("i = j or j = k")
        .keys("Tab Enter")
        .sees("cannot be read")
        .keys("BackTab ^a")
        .types("{ a^n b^n | n is nice }")
        .sees("✗ Line 1");
    assert_eq!(student.problems(), 0);
}

#[test]
fn the_form_writes_a_set() {
    let mut student = SimulatedStudent::at(None);
    student
        .keys("^p F(2)")
        .types("0 1")
        .keys("Down Down Right Down")
        .types("110")
        .sees("{ w ∈ {0,1}* | w contains 110 }");
    assert_snapshot!(student.screen());
    student
        .keys("Enter")
        .sees("110  0110  1100")
        .keys("Enter")
        .sees("Build a DFA over {0,1}");
}

#[test]
fn a_machine_from_the_workbench_becomes_a_table_or_a_trace() {
    let mut student = SimulatedStudent::at(Some(Location::Scratch));
    student
        .paste(NFA)
        .menu("make this into")
        .sees("an NFA over {a,b}, with 2 states")
        .keys("End Home PageDown Up Up")
        .sees("▸Trace a run")
        .keys("Enter")
        .types("ba\n")
        .sees("Run the given machine on ba");
    student
        .menu("list my saved")
        .keys("^t Home PageDown Up")
        .sees("▸Fill in the subset")
        .keys("Enter")
        .sees("subset construction");
    assert_eq!(student.problems(), 2);
}

#[test]
fn limits_are_held_and_a_missing_model_answer_is_owned_up_to() {
    let mut student = SimulatedStudent::at(None);
    student
        .keys("^p")
        .types(SET)
        .keys("Enter Down Tab Enter Space Space")
        .sees("[x] deterministic")
        .keys("Enter")
        .menu("show the solution")
        .sees("no solution to show")
        .keys("^a")
        .paste(TAKES_EPSILON)
        .keys("^g")
        .sees("deterministic");
    let progress = &student.app.services.autosave.progress;
    let records: Vec<_> = progress.exercises.values().collect();
    assert!(matches!(records[..], [one] if one.tried && !one.passed && !one.solution_seen));
}

#[test]
fn problems_are_kept_renamed_changed_and_deleted() {
    let home = tempfile::tempdir().unwrap();
    let mut student = SimulatedStudent::with_home(home.path(), None);
    student.keys("^p").types("{ a^n | n is ").waits(1000);
    let mut student = SimulatedStudent::with_home(home.path(), None);
    student.keys("^p").sees("{ a^n | n is").keys("^a Delete");
    student.poses_a_pda().types("// my answer").waits(1000);

    let mut student = SimulatedStudent::with_home(home.path(), None);
    student
        .sees("// my answer")
        .keys("^p")
        .sees("Type or paste")
        .menu("list my saved")
        .keys("F(2)")
        .types("Sheet 3\n");
    assert_snapshot!(student.screen());
    student
        .keys("^e Left Left Backspace")
        .types("2")
        .keys("Enter Enter")
        .sees("My own problems › Sheet 3")
        .sees("n ≥ 2")
        .sees("// my answer");
    assert_eq!(SimulatedStudent::with_home(home.path(), None).problems(), 1);
    student
        .menu("list my saved")
        .keys("Delete Esc")
        .sees("Sheet 3")
        .keys("Delete Enter")
        .does_not_see("Sheet 3");
    assert_eq!(SimulatedStudent::with_home(home.path(), None).problems(), 0);
}

#[test]
fn a_problem_that_cannot_be_saved_is_worked_on_and_printed_on_leaving() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut student = SimulatedStudent::with_home(&file.path().join("home"), None);
    student.poses_a_pda().sees("not being saved").sees("Editor");
    let last_words = student.app.finish();
    assert!(last_words.iter().any(|said| said.to_string().contains(SET)));
}

#[test]
fn typing_goes_on_while_the_text_is_being_read() {
    let mut student = SimulatedStudent::at(None);
    student.keys("^p");
    for c in SET.chars() {
        let key = event::Event::Key(KeyCode::Char(c).into());
        student.app.handle(Event::Terminal(key), student.now);
    }
    student.sees(SET).does_not_see("Read as");
    student.work();
    student.sees("Read as");
}

#[test]
fn the_menu_knows_the_words_that_people_try() {
    for word in ["new", "own", "homework", "check", "dever", "novo"] {
        SimulatedStudent::at(Some(Location::Scratch))
            .menu(word)
            .sees("What your sheet gives");
    }
    SimulatedStudent::at(exercise(GUIDE))
        .keys("Esc")
        .types("check")
        .sees("▸Grade my answer");
    SimulatedStudent::at(None).menu("sandbox").sees("Editor");
}

#[test]
fn a_lesson_stands_before_its_exercises_and_opens_from_the_list() {
    let course = Course::new(None);
    let first = course.lessons().next().unwrap().1.title.prose(Lang::En);
    SimulatedStudent::at(Some(Location::Chapters))
        .keys("Home Up")
        .sees(&format!("▸Lesson: {first}"))
        .keys("Enter")
        .sees("run the example");
}

#[test]
fn the_picker_finds_files_in_folders_and_remembers_them() {
    let home = tempfile::tempdir().unwrap();
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("week")).unwrap();
    std::fs::write(folder.path().join("week/zz-mine.fita"), NFA).unwrap();
    let mut student = SimulatedStudent::with_home(home.path(), None);
    student
        .keys("^o")
        .paste(&format!("{}/", folder.path().display()))
        .types("we")
        .sees("a new file")
        .keys("Tab Enter");
    assert_eq!(student.text(), NFA);
    student.keys("^l").waits(1000);
    SimulatedStudent::with_home(home.path(), None)
        .keys("^p ^o")
        .sees("recent, in week")
        .keys("Enter")
        .sees("Read as an NFA");
}

#[test]
fn enter_goes_on_after_one_whole_set_and_else_begins_a_line() {
    for (opening, goes_on) in [
        ("", true),
        ("b) ", true),
        ("(2) L = ", true),
        ("3. L(M) = ", true),
        ("A = ", false),
        ("Σ = ", false),
    ] {
        let mut student = SimulatedStudent::at(None);
        student.keys("^p").types(opening).types("{a, b}\n");
        let is_in_text = student.app.typing_target() == TypingTarget::Editor;
        assert_eq!(is_in_text, !goes_on, "{opening}");
    }
}
