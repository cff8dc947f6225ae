//! The students' copy of a pack on the screen.

use super::*;
use crate::course::Pack;

/// Starts the tutor with the students' copy of the sample pack.
fn with_copy(home: &Path, place: Option<Location>) -> SimulatedStudent {
    let folder = home.join("copy");
    let pack = Pack::load(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/pack-2"));
    for (path, text) in pack.students_copy().files {
        let path = folder.join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    SimulatedStudent::with_course(Course::new(Some(Pack::load(&folder))), home, place)
}

#[test]
fn the_pack_is_met_first_by_its_name_and_resumed_once_begun() {
    let home = tempfile::tempdir().unwrap();
    SimulatedStudent::with_home(home.path(), exercise("dfa-contains-01"))
        .app
        .finish();
    let mut student = with_copy(home.path(), None);
    let first = student.app.services.course.listed().next().unwrap();
    let title = first.chapter.file.title.prose(crate::i18n::Lang::En);
    let key = first.key();
    student.sees_row(&format!("▸From your teacher {title}"));
    student.sees_row("Continue Contains 01");
    student.keys("Enter Enter").app.finish();
    let mut student = with_copy(home.path(), None);
    assert_eq!(student.workspace().attempt().unwrap().key, key);
    while student.app.screen.workspace().is_some() {
        student.sees(" tried").keys("^n");
    }
    student.keys("Down Enter").sees("Your name");
}

#[test]
fn an_answer_that_cannot_pass_counts_as_tried() {
    let home = tempfile::tempdir().unwrap();
    let mut student = with_copy(home.path(), exercise("my-class.which"));
    student.sees(" 0/").keys("Down Enter ^g").sees(" 1/");
    student.keys("^u").sees(" 0/");
}

#[test]
fn an_exam_can_be_finished_without_its_pack() {
    let mut student = SimulatedStudent::sitting(&["my-class.which", "dfa-contains-01"]);
    student.sees("--pack").keys("Enter").sees("Your mark is");
    assert!(student.app.services.autosave.settings.open_exam().is_none());
}

#[test]
fn a_published_exercise_says_what_it_cannot_do() {
    let home = tempfile::tempdir().unwrap();
    let mut student = with_copy(home.path(), exercise("my-class.which"));
    student.keys("Down Enter ^g").sees("The answer can be read");
    student.keys("^t").sees("no hints and no solution");
    student.keys("^g").does_not_see("no hints");
    student.menu("solution").sees("no hints and no solution");
}

#[test]
fn a_failed_example_offers_its_replay_and_no_hint() {
    let home = tempfile::tempdir().unwrap();
    let mut student = with_copy(home.path(), exercise("my-class.odd"));
    student.keys("^a").paste("start: e\naccept: e\ne, a -> e");
    student.keys("^g").sees("Enter replays it.");
}
