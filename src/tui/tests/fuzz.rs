//! The files of the user's folder: keys, themes, settings, progress and drafts. A pack's lessons.

use std::cell::RefCell;

use super::*;
use crate::course::packs::pack::Pack;
use crate::testing::fuzz::{fuzz, said};
use crate::tui::keys::Keymap;
use crate::tui::popups::lesson_page::LessonPage;
use crate::tui::theme::Theme;

const FILES: [&str; 6] = [
    "recent.ron",
    "keys.ron",
    "themes/mine.ron",
    "settings.ron",
    "progress.ron",
    "drafts/exercise-dfa-contains-01.ron",
];

const EXAM_SETTINGS: &str = r#"(format: 2, lang: None, theme: None, steps_per_second: Some(8),
    place: Some(Question(1, 1)), pane_sizes: (left_percent: Some(35), upper_percent: Some(50)),
    exam: (number: 1, questions: ["dfa-contains-01", "practice-dfa-1-7"],
    seconds_left: Some(60), is_over: false))"#;

/// Each is read or refused with a reason, whichever of them the text was meant for.
#[test]
fn stored_files() {
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures");
    let folder = tempfile::tempdir().unwrap();
    let home = folder.path();
    for name in ["themes", "drafts"] {
        std::fs::create_dir(home.join(name)).unwrap();
    }
    std::fs::write(home.join("text"), "").unwrap();
    for name in FILES {
        std::fs::hard_link(home.join("text"), home.join(name)).unwrap();
    }
    let pieces = r##"( ) [ ] { } , : " r" Some( None true 2 "Ctrl+ "F25" "space" ctrl+ "#12345é" "hint" "quit" inherits:"##;
    let mut seeds = vec![EXAM_SETTINGS.as_bytes().to_vec()];
    for store in ["store-1", "store-2"] {
        let read = FILES.map(|name| std::fs::read(samples.join(store).join(name)));
        seeds.extend(read.into_iter().flatten());
    }
    fuzz(
        "stored files",
        seeds,
        &pieces.split(' ').collect::<Vec<_>>(),
        |bytes: &[u8]| {
            std::fs::write(home.join("text"), bytes).unwrap();
            let mut store = Store::at(Some(home.to_owned()));
            if matches!(store.settings().place, Some(Location::Question(..))) {
                SimulatedStudent::with_home(home, None).keys("^n").screen();
            }
            let _ = store.recent_files();
            let _ = store.progress();
            let draft = store.draft(&exercise("dfa-contains-01").unwrap());
            let refusals = [
                Keymap::load(Some(home)).err(),
                Theme::load("mine", Some(home)).err(),
            ];
            let news = store.take_news();
            assert!(draft.is_some() || !news.is_empty());
            for message in refusals.iter().flatten().chain(&news) {
                said(message);
            }
            format!(
                "{:?} {} {}",
                refusals.map(|refusal| refusal.is_some()),
                news.len(),
                draft.is_some()
            )
        },
    );
}

/// A problem that is read can be listed, and one that is not is reported.
#[test]
fn stored_problems() {
    let name = "problems/own_0123456789abcdef.ron";
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/store-2");
    let home = tempfile::tempdir().unwrap();
    std::fs::create_dir(home.path().join("problems")).unwrap();
    let pieces = r#"( ) [ ] , : " 0 99999999999 "cyk" "states=" "cnf" format: task: limits:"#;
    fuzz(
        "stored problems",
        [std::fs::read(samples.join(name)).unwrap()],
        &pieces.split(' ').collect::<Vec<_>>(),
        |bytes: &[u8]| {
            std::fs::write(home.path().join(name), bytes).unwrap();
            let mut store = Store::at(Some(home.path().to_owned()));
            let problems = store.problems();
            let mut messages = store.take_news();
            messages.extend(problems.values().map(|kept| kept.problem.title()));
            assert_eq!(messages.len(), 1);
            format!("{}: {}", said(&messages[0]), messages[0])
        },
    );
}

/// A lesson that loads can be read to its end and answered, with no control character on the screen.
#[test]
fn lessons_of_a_pack() {
    let fixture = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/pack-2-lessons");
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("01-week-one")).unwrap();
    for (name, text) in Pack::load(&fixture).whole_copy().files {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let path = folder.path().join("01-week-one/lessons.ron");
    let student = RefCell::new(SimulatedStudent::at(None));
    let pieces = r"\n \n\n \n-\x20 \t \u{1b} ` `` [ ] [[ ]] { } * _ ^ δ̂ ε a q0 -> , 0 9 true";
    fuzz(
        "lessons of a pack",
        [std::fs::read(&path).unwrap()],
        &pieces.split(' ').collect::<Vec<_>>(),
        |bytes: &[u8]| {
            std::fs::write(&path, bytes).unwrap();
            let pack = Pack::load(folder.path());
            if let Some(fault) = pack.faults.first() {
                return said(&fault.diagnostic.message).to_owned();
            }
            let mut lessons = pack
                .chapters
                .iter()
                .flat_map(|chapter| chapter.lessons.iter());
            let Some(id) = lessons.next().map(|lesson| lesson.id.as_str().to_owned()) else {
                return String::new();
            };
            let mut student = student.borrow_mut();
            student.app.popups.clear();
            student.app.services.course = Course::new(Some(pack));
            let services = &student.app.services;
            let page = LessonPage::new(services.course.lesson(&id).unwrap(), services);
            student.app.popups.push(Box::new(page));
            let screens = student.screen() + &student.keys("End 1 2 Right").screen();
            assert!(!screens.replace('\n', "").contains(char::is_control));
            format!("{}", screens.split_whitespace().count() / 4)
        },
    );
}
