use super::*;
use crate::course::practice::record::Timestamp;
use crate::formats::output_style::Conventions;
use crate::i18n::Lang;

const PASSED: Record = Record {
    tried: true,
    passed: true,
    hints_seen: 0,
    solution_seen: false,
    passed_at: None,
};

fn store(folder: &Path) -> Store {
    Store::at(Some(folder.to_owned()))
}

fn pass(store: &mut Store, key: &str) -> Result<(), Message> {
    let mut progress = Progress::default();
    progress.add(key.to_owned(), PASSED);
    store.save_progress(&mut progress)
}

fn draft(text: &str) -> Draft {
    Draft {
        text: text.to_owned(),
        ..Draft::default()
    }
}

#[test]
fn format_1_opens_whole() {
    let mut store = store(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/store-1"));
    let place = Location::Exercise("dfa-contains-01".to_owned());
    let progress = store.progress();
    let settings = store.settings();
    let draft = store.draft(&place).unwrap();
    assert_eq!(
        progress.of("dfa-contains-01"),
        Record {
            hints_seen: 1,
            ..PASSED
        }
    );
    assert_eq!(
        progress.of("my-class.dfa-odd"),
        Record {
            passed: false,
            solution_seen: true,
            ..PASSED
        }
    );
    assert_eq!(
        (settings.lang, settings.theme.as_deref()),
        (Some(Lang::Pt), Some("light"))
    );
    assert_eq!(
        (settings.steps_per_second, settings.place.clone()),
        (Some(8), Some(place))
    );
    assert_eq!(
        (draft.text.as_str(), draft.word.as_str(), draft.words),
        (
            "dfa\nstart: q0 // ε\n",
            "01",
            vec![String::new(), "01".to_owned()]
        )
    );
    assert_eq!(
        ron_file::parse(&ron_file::write(&settings).unwrap()),
        Ok(settings.clone())
    );
    let questions = ["practice-dfa-2-1234", "regex-no-00"]
        .map(str::to_owned)
        .into();
    assert_eq!(
        settings.exam,
        Some(Exam {
            number: 2,
            questions,
            seconds_left: Some(90),
            is_over: false,
            at_question: 0
        })
    );
    assert_eq!(
        (settings.machine_view, settings.ignores_mouse),
        (Some(MachineView::Both), true)
    );
    let others = r#"[File("a"), Scratch, Example("dfa"), Given("odd"), Question(2, 1)]"#;
    let places: Vec<Location> = ron_file::parse(others).unwrap();
    assert_eq!(
        ron_file::parse(&ron_file::write(&places).unwrap()),
        Ok(places.clone())
    );
    assert_eq!(
        places.iter().map(Location::stem).collect::<Vec<_>>(),
        [
            "file-af63dc4c8601ec8c",
            "scratch",
            "example-dfa",
            "given-odd",
            "exam-2-1"
        ]
        .map(|name| format!("drafts/{name}"))
    );
    assert_eq!(store.take_news(), []);
}

#[test]
fn a_draft_comes_back_exactly() {
    let folder = tempfile::tempdir().unwrap();
    let awkward = draft("\"a\\\" \u{1b}\t a\u{301} ε\n\n");
    store(folder.path())
        .save_draft(&Location::Scratch, &awkward, None)
        .unwrap();
    assert_eq!(
        store(folder.path()).draft(&Location::Scratch),
        Some(awkward)
    );
}

#[test]
fn instances_that_save_at_once_lose_no_progress() {
    let folder = tempfile::tempdir().unwrap();
    let key = |instance: usize, number: usize| format!("{instance}-{number}");
    std::thread::scope(|scope| {
        for instance in 0..3 {
            let mut store = store(folder.path());
            scope.spawn(move || {
                for number in 0..10 {
                    pass(&mut store, &key(instance, number)).unwrap();
                }
            });
        }
    });
    let progress = store(folder.path()).progress();
    assert!(
        (0..3).all(|instance| (0..10).all(|number| progress.of(&key(instance, number)).passed))
    );
}

#[test]
fn the_draft_of_another_instance_is_set_aside() {
    let folder = tempfile::tempdir().unwrap();
    let mut first = store(folder.path());
    let mut second = store(folder.path());
    first
        .save_draft(&Location::Scratch, &draft("one"), None)
        .unwrap();
    first
        .save_draft(&Location::Scratch, &draft("two"), Some("one"))
        .unwrap();
    second
        .save_draft(&Location::Scratch, &draft("other"), Some("one"))
        .unwrap();
    assert_eq!((first.take_news().len(), second.take_news().len()), (0, 1));
    assert_eq!(
        std::fs::read_to_string(folder.path().join("drafts/scratch.other-1.fita")).unwrap(),
        "two"
    );
}

#[test]
fn a_damaged_or_newer_file_is_reported_and_never_overwritten() {
    for old in [
        "(format: 1, exercises: {\"a\"",
        "",
        "(format: 3, exercises: {})",
        "(format: 1, exercises: {}, more: 3)",
    ] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("progress.ron");
        std::fs::write(&path, old).unwrap();
        let mut first = store(folder.path());
        pass(&mut first, "x").unwrap();
        pass(&mut first, "y").unwrap();
        assert_eq!(
            first
                .take_news()
                .iter()
                .map(Message::id)
                .collect::<Vec<_>>(),
            ["store-file-kept"]
        );
        assert_eq!(std::fs::read_to_string(&path).unwrap(), old);
        assert!(store(folder.path()).progress().of("x").passed);
    }
}

#[test]
fn a_folder_that_cannot_be_made_is_an_error_to_show() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut store = store(&file.path().join("home"));
    assert_eq!(pass(&mut store, "x").unwrap_err().id(), "store-cannot-save");
    assert_eq!(store.progress(), Progress::default());
}

#[test]
fn a_pass_keeps_its_first_time_in_a_store_of_either_format() {
    let at = |seconds| Record {
        passed_at: Some(Timestamp(seconds)),
        ..PASSED
    };
    assert_eq!(
        fixture("store-2").progress().of("practice-cyk-1-1"),
        at(1_790_000_000)
    );
    let folder = tempfile::tempdir().unwrap();
    let released = include_str!("../../tests/fixtures/store-1/progress.ron");
    std::fs::write(folder.path().join("progress.ron"), released).unwrap();
    for seconds in [20, 10, 30] {
        let mut progress = Progress::default();
        progress.add("x".to_owned(), at(seconds));
        store(folder.path()).save_progress(&mut progress).unwrap();
    }
    let mut expected = fixture("store-1").progress();
    expected.add("x".to_owned(), at(10));
    assert_eq!(store(folder.path()).progress(), expected);
}

fn fixture(name: &str) -> Store {
    store(
        &Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("tests/fixtures")
            .join(name),
    )
}

#[test]
fn a_draft_of_format_2_opens_whole() {
    let expected = Draft {
        word: "ab".to_owned(),
        words: vec!["ab".to_owned()],
        unsaved: true,
        based_on: Some(Fingerprint::of("foobar")),
        ..draft("regex\nab")
    };
    assert_eq!(
        fixture("store-2").draft(&Location::File("a".into())),
        Some(expected)
    );
}

#[test]
fn a_draft_of_format_1_is_written_again_as_format_2() {
    let place = Location::Exercise("dfa-contains-01".to_owned());
    let migrated = fixture("store-1").draft(&place).unwrap();
    assert_eq!(migrated.based_on, None);
    assert!(ron_file::write(&migrated).unwrap().contains("format: 2"));
}

fn sheet_3() -> problems::KeptProblem {
    use crate::course::own_problem::{Assignment, OwnProblem, Restriction};
    use crate::engine::Kind;
    use crate::engine::pushdown::PdaAcceptance;
    problems::KeptProblem {
        number: 3,
        problem: OwnProblem {
            name: "Sheet 3, question 2".to_owned(),
            given: "{ a^n b^n | n ≥ 1 }".to_owned(),
            assignment: Assignment::Build(Kind::Pda),
            argument: String::new(),
            restrictions: vec![
                Restriction::AcceptBy(PdaAcceptance::EmptyStack),
                Restriction::MaxStates(2),
            ],
        },
    }
}

#[test]
fn a_problem_and_the_recent_files_of_format_1_open_whole() {
    let mut store = fixture("store-2");
    let problems = Vec::from_iter(store.problems());
    assert_eq!(problems, [("own_0123456789abcdef".to_owned(), sheet_3())]);
    assert_eq!(
        store.recent_files(),
        ["/sheets/two.fita", "/sheets/one.jff"].map(PathBuf::from)
    );
}

#[test]
fn a_damaged_or_newer_problem_is_reported_and_never_touched() {
    for text in ["(format: 1, number: 1, na", "(format: 2, more: true)"] {
        let folder = tempfile::tempdir().unwrap();
        let mut store = store(folder.path());
        let key = key_of(&sheet_3().problem);
        store.save_problem(&key, &sheet_3()).unwrap();
        let path = folder.path().join(format!("problems/{key}.ron"));
        std::fs::write(&path, text).unwrap();
        assert!(store.problems().is_empty());
        assert_eq!(store.take_news().len(), 1);
        store.save_problem(&key, &sheet_3()).unwrap();
        assert_eq!(store.problems()[&key], sheet_3());
        store.delete_problem(&key).unwrap();
        store.delete_problem(&key).unwrap();
        assert!(store.problems().is_empty());
        assert_eq!(std::fs::read_to_string(&path).unwrap(), text);
    }
}

#[test]
fn two_instances_keep_each_others_problems() {
    let folder = tempfile::tempdir().unwrap();
    let mut instances = [0; 2].map(|_| Autosave::new(store(folder.path())));
    for (instance, given) in instances.iter_mut().zip(["{a}", "{b}"]) {
        let mut problem = sheet_3().problem;
        problem.given = given.to_owned();
        instance.keep_problem(&key_of(&problem), problem);
    }
    instances[0].reload_problems();
    assert_eq!(instances[0].problems().len(), 2);
}

#[test]
fn settings_from_before_there_were_conventions_follow_hopcroft() {
    let settings = |name: &str| fixture(name).settings();
    assert_eq!(settings("store-sipser").conventions, Conventions::Sipser);
    let released = settings("store-1");
    assert_eq!(released.conventions, Conventions::Hopcroft);
    assert_eq!(released.steps_per_second, Some(8));
    assert!(ron_file::write(&released).unwrap().contains("format: 2"));
}

#[test]
fn settings_of_format_2_have_pane_sizes_and_those_of_format_1_gain_them() {
    let settings = |name: &str| {
        let folder = format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR"));
        store(Path::new(&folder)).settings()
    };
    assert_eq!(settings("store-2").pane_sizes.left_percent, Some(35));
    assert_eq!(
        settings("store-2").other_exams[0].questions,
        ["regex-no-00"]
    );
    assert_eq!(settings("store-2").recent_exercises, ["dfa-contains-01"]);
    let migrated = settings("store-1");
    assert_eq!(migrated.pane_sizes, PaneSizes::default());
    assert_eq!(migrated.steps_per_second, Some(8));
    assert!(ron_file::write(&migrated).unwrap().contains("format: 2"));
}

#[test]
fn a_hand_in_has_the_newest_drafts_and_keeps_a_file_that_it_replaces() {
    let folder = tempfile::tempdir().unwrap();
    let home = folder.path().join("home");
    let mut store = store(&home);
    let course = crate::course::Course::new(None);
    let place = Location::Exercise("dfa-contains-01".to_owned());
    store.save_draft(&place, &draft("saved"), None).unwrap();
    let mut hand_in = |unsaved| {
        let done = store.hand_in(&course, &unsaved, folder.path(), "Ana");
        done.unwrap().id().to_owned()
    };
    let read = |path: &str| std::fs::read_to_string(folder.path().join(path)).unwrap();
    for _ in 0..2 {
        assert_eq!(hand_in([].into()), "hand-in-done");
    }

    std::fs::write(folder.path().join("Ana/dfa-contains-01.fita"), "edited").unwrap();
    let generated = Location::Exercise("practice-dfa-1-1".to_owned());
    let unsaved = [(place, draft("newer")), (generated, draft("new"))];
    assert_eq!(hand_in(unsaved.into()), "hand-in-replaced");
    assert_eq!(read("Ana/dfa-contains-01.fita"), "newer");
    assert_eq!(read("Ana/practice-dfa-1-1.fita"), "new");
    assert_eq!(read("home/replaced/dfa-contains-01.other-1.fita"), "edited");
}
