//! Neither a kill nor a full disk damages what the tutor has saved. `FITA_KILLS=200` makes a long run.
#![cfg(unix)]

#[expect(dead_code, reason = "these tests never resize the terminal")]
#[path = "support/pty.rs"]
mod pty;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use oorandom::Rand32;
use pty::Tutor;
use serde::Deserialize;

const EXERCISE: &str = "dfa-contains-01";
const SAVE: &str = "\x13";
const HINT: &str = "\x14";
const QUIT: &str = "\x11";
/// Enough that both files take a while to write, and are over the limit on size below.
const LINES: usize = 500;

#[derive(Deserialize)]
struct Draft {
    text: String,
}

#[derive(Deserialize)]
struct Progress {
    exercises: BTreeMap<String, Record>,
}

#[derive(Deserialize)]
struct Record {
    passed: bool,
    hints_seen: usize,
}

/// A store with a long draft, and many exercises passed.
struct Home {
    folder: tempfile::TempDir,
    text: String,
}

impl Home {
    fn new() -> Self {
        let lines: String = (0..LINES)
            .map(|line| format!("// line {line} of the draft\n"))
            .collect();
        let home = Self {
            folder: tempfile::tempdir().expect("a folder"),
            text: format!("dfa\n{lines}start: q0 // end"),
        };
        std::fs::create_dir(home.path().join("drafts")).expect("a folder");
        let draft = format!(
            "(format: 1, text: {:?}, word: \"\", words: [], unsaved: false)",
            home.text
        );
        std::fs::write(home.draft(), draft).expect("a file");
        home.forget_hints();
        home
    }

    fn path(&self) -> &Path {
        self.folder.path()
    }

    fn draft(&self) -> PathBuf {
        self.path().join(format!("drafts/exercise-{EXERCISE}.ron"))
    }

    /// Then each hint changes the progress again.
    fn forget_hints(&self) {
        let record = "(tried: true, passed: true, hints_seen: 0, solution_seen: false)";
        let records: String = (0..LINES)
            .map(|number| format!("\"old.{number}\": {record},"))
            .collect();
        std::fs::write(
            self.path().join("progress.ron"),
            format!("(format: 1, exercises: {{{records}}})"),
        )
        .expect("a file");
    }

    /// Both files must be whole. Gives how many `@` have been typed into the draft, and how many hints were seen.
    fn saved(&self) -> (usize, usize) {
        let read = |path: PathBuf| std::fs::read_to_string(path).expect("the file is there");
        let Draft { text } = ron::from_str(&read(self.draft())).expect("a whole draft");
        assert_eq!(text.replace('@', ""), self.text);
        let Progress { exercises } =
            ron::from_str(&read(self.path().join("progress.ron"))).expect("whole progress");
        assert_eq!(
            exercises.values().filter(|record| record.passed).count(),
            LINES
        );
        (
            text.matches('@').count(),
            exercises
                .get(EXERCISE)
                .map_or(0, |record| record.hints_seen),
        )
    }

    /// Removes the files of writes that were cut short, and counts them.
    fn sweep(&self) -> usize {
        let folders = [self.path().to_owned(), self.path().join("drafts")];
        let files = folders
            .iter()
            .flat_map(|folder| folder.read_dir().expect("a folder"))
            .flatten();
        let unfinished =
            files.filter(|file| file.file_name().to_string_lossy().starts_with(".fita-"));
        unfinished
            .map(|file| std::fs::remove_file(file.path()).expect("a file"))
            .count()
    }
}

#[test]
fn a_kill_at_any_moment_leaves_the_draft_and_the_progress_whole() {
    let kills = std::env::var("FITA_KILLS").map_or(8, |count| count.parse().unwrap());
    let home = Home::new();
    let mut random = Rand32::new(11);
    let mut typed = 0;
    let mut mid_write = 0;
    for _ in 0..kills {
        home.forget_hints();
        let mut tutor = Tutor::start(home.path(), "en", &["open", EXERCISE]);
        tutor
            .sees("^Q quit")
            .send(&format!("@{SAVE}"))
            .sees("Saved.");
        let mut keys = vec![format!("@{SAVE}"); 100];
        keys[random.rand_range(0..3) as usize] += &HINT.repeat(3);
        tutor.send(&keys.concat());
        std::thread::sleep(Duration::from_micros(random.rand_range(0..40_000).into()));
        drop(tutor);
        let (now, _) = home.saved();
        assert!(now > typed, "what the tutor said was saved is still there");
        typed = now;
        mid_write += home.sweep();
    }
    println!("{kills} kills, {mid_write} of them in the middle of a write");
}

#[test]
fn writes_that_fail_keep_the_last_save_and_lose_no_typing() {
    let home = Home::new();
    // In blocks of 512 or 1,024 bytes. With none, a write fails at once, and otherwise part of the way through.
    for blocks in [0, 1, 7] {
        let script = format!("ulimit -f {blocks} && exec \"$0\" open {EXERCISE}");
        let mut tutor = Tutor::of_program(
            "sh",
            home.path(),
            "en",
            &["-c", &script, env!("CARGO_BIN_EXE_fita")],
        );
        tutor
            .sees("^Q quit")
            .send(&format!("@{HINT}{SAVE}"))
            .sees("not being saved");
        tutor.send(QUIT).until("the draft, printed", |screen| {
            !screen.alternate_screen() && screen.contents().contains("// end")
        });
        assert!(tutor.child.wait().unwrap().success());
        assert_eq!((home.saved(), home.sweep()), ((0, 0), 0));
    }
    Tutor::start(home.path(), "en", &["open", EXERCISE])
        .sees("^Q quit")
        .send(&format!("@{HINT}{SAVE}"))
        .sees("Saved.");
    assert_eq!(home.saved(), (1, 1));
}

#[test]
fn a_kill_at_any_moment_leaves_a_problem_whole() {
    #[derive(Deserialize)]
    struct Problem {
        name: String,
        given: String,
    }
    const RENAME: &str = "\x1bOQ";

    let kills = std::env::var("FITA_KILLS").map_or(8, |count| count.parse().unwrap());
    let home = tempfile::tempdir().unwrap();
    let path = home.path().join("problems/own_0000000000000001.ron");
    std::fs::create_dir(home.path().join("problems")).unwrap();
    let given = format!("{}{{a, b}}", "// a line of the sheet\n".repeat(LINES));
    let fields = r#"format: 1, number: 1, name: "", task: "dfa", argument: "", limits: []"#;
    std::fs::write(&path, format!("({fields}, given: {given:?})")).unwrap();
    let mut random = Rand32::new(12);
    for kill in 0..kills {
        let name = format!("name{kill}");
        let mut tutor = Tutor::start(home.path(), "en", &[]);
        tutor
            .sees("Start here")
            .send("\x1b[B\x1b[B\r")
            .sees("A new problem")
            .send(&format!("{RENAME}{name}\r"))
            .sees(&format!("▸  {name}"));
        let renames = (0..100).map(|turn| format!("{RENAME}{name}-{turn}\r"));
        tutor.send(&renames.collect::<String>());
        std::thread::sleep(Duration::from_micros(random.rand_range(0..40_000).into()));
        drop(tutor);
        let text = std::fs::read_to_string(&path).expect("the file is there");
        let problem: Problem = ron::from_str(&text).expect("a whole problem");
        assert!(problem.name.starts_with(&name) && problem.given == given);
    }
}

/// One kind of file that the tutor writes, and how to make it write that again and again.
struct Writing {
    /// The start of the file's path in the store.
    file: &'static str,
    /// The `Location` at which the tutor starts, in RON.
    place: &'static str,
    first_keys: &'static str,
    /// The keys of each turn. `@` stands for a paste of a long text, and `#` for the turn's number.
    keys: &'static str,
}

const LAST_LINE: &str = "// end";
/// The copy of a draft that is set aside when another instance has saved it meanwhile.
const SET_ASIDE: &str = "drafts/exercise-dfa-contains-01.other-";

const fn writing(file: &'static str, place: &'static str, keys: &'static str) -> Writing {
    Writing {
        file,
        place,
        first_keys: "",
        keys,
    }
}

const ON_EXERCISE: &str = "Exercise(\"dfa-contains-01\")";
const ON_FILE: &str = "File(\"mine.fita\")";

/// The progress, an exercise's draft and a problem have tests of their own.
const WRITINGS: [Writing; 10] = [
    writing("drafts/scratch", "Scratch", "\x01@"),
    writing("drafts/file-", ON_FILE, "\x01@"),
    writing("drafts/example-", "Example(\"dfa-definition\")", "@"),
    writing("drafts/exam-", "Question(1, 0)", "\x01@"),
    Writing {
        first_keys: "\x10",
        ..writing("drafts/given-", "Chapters", "\x01@")
    },
    writing(SET_ASIDE, ON_EXERCISE, "\x01@\x13"),
    writing("mine.fita", ON_FILE, "\x01@\x13"),
    writing("settings.ron", ON_EXERCISE, "\x04"),
    writing("recent.ron", "Chapters", "\x0fnew-#.fita\r"),
    writing("Ana/", ON_EXERCISE, "\x01@\x1b[21~Ana\r"),
];

fn long_text(turn: usize) -> String {
    format!("{}{LAST_LINE}", format!("// turn {turn}\n").repeat(LINES))
}

/// The files that begin with `start`. Every file in the store must be whole, as a kill now would leave it.
fn whole_files(home: &Path, start: &str) -> BTreeMap<String, String> {
    let mut files = BTreeMap::new();
    for folder in ["", "drafts/", "Ana/"] {
        for file in home.join(folder).read_dir().into_iter().flatten().flatten() {
            let name = format!("{folder}{}", file.file_name().to_string_lossy());
            if !name.ends_with(".ron") && !name.ends_with(".fita") {
                continue;
            }
            let text = std::fs::read_to_string(file.path()).expect("the file is there");
            let last = if name.ends_with(".ron") {
                ")"
            } else {
                LAST_LINE
            };
            assert!(text.trim_end().ends_with(last), "{name} is cut short");
            if name.starts_with(start) {
                files.insert(name, text);
            }
        }
    }
    files
}

/// Watches the store while the file is written twice, and kills the tutor near the third time.
fn kill_while(writing: &Writing, random: &mut Rand32) {
    let home = tempfile::tempdir().expect("a folder");
    let home = home.path();
    let write = |name: &str, text: &str| {
        let unfinished = home.join("unfinished");
        std::fs::write(&unfinished, text).expect("a file");
        std::fs::rename(unfinished, home.join(name)).expect("a file");
    };
    std::fs::create_dir(home.join("drafts")).expect("a folder");
    write("mine.fita", LAST_LINE);
    write("keys.ron", r#"Keys(format: 1, bind: {"hand-in": ["F10"]})"#);
    let exam =
        format!("(number: 1, questions: [{EXERCISE:?}], seconds_left: None, is_over: false)");
    let place = writing.place;
    let settings = format!("(format: 2, place: Some({place}), exam: {exam})");
    write("settings.ron", &settings);
    let script = [
        "-c",
        "cd \"$FITA_HOME\" && exec \"$0\"",
        env!("CARGO_BIN_EXE_fita"),
    ];
    let mut tutor = Tutor::of_program("sh", home, "en", &script);
    tutor.sees("^Q quit").send(writing.first_keys);
    assert!(
        !tutor
            .emulator
            .screen()
            .contents()
            .contains("cannot be read")
    );
    let mut before = whole_files(home, writing.file);
    for turn in 0..3 {
        if writing.file == SET_ASIDE {
            let lock = std::fs::File::create(home.join("lock")).expect("a file");
            lock.lock().expect("the store's lock");
            let text = long_text(turn + 10);
            let draft =
                format!("(format: 1, text: {text:?}, word: \"\", words: [], unsaved: false)");
            write(&format!("drafts/exercise-{EXERCISE}.ron"), &draft);
        }
        let paste = format!("\x1b[200~{}\x1b[201~", long_text(turn));
        tutor.send(
            &writing
                .keys
                .replace('#', &turn.to_string())
                .replace('@', &paste),
        );
        let sent = Instant::now();
        let kill_after = Duration::from_millis(random.rand_range(0..400).into());
        while whole_files(home, writing.file) == before && (turn < 2 || sent.elapsed() < kill_after)
        {
            assert!(
                sent.elapsed().as_secs() < 30,
                "{} is not written",
                writing.file
            );
            std::thread::sleep(Duration::from_micros(200));
        }
        before = whole_files(home, writing.file);
    }
    drop(tutor);
    let after = whole_files(home, writing.file);
    assert!(before.keys().all(|name| after.contains_key(name)));
    for (name, text) in whole_files(home, "") {
        assert!(
            !name.ends_with(".ron") || ron::from_str::<ron::Value>(&text).is_ok(),
            "{name}"
        );
    }
}

#[test]
fn a_kill_at_any_moment_leaves_every_other_file_whole() {
    let kills = std::env::var("FITA_KILLS").map_or(8, |count| count.parse().unwrap());
    // Most of the time goes in waiting for the autosave, so they wait side by side.
    std::thread::scope(|scope| {
        for (seed, writing) in (0..).zip(&WRITINGS) {
            scope.spawn(move || {
                let mut random = Rand32::new(seed);
                for _ in 0..usize::div_ceil(kills, 8) {
                    kill_while(writing, &mut random);
                }
            });
        }
    });
}
