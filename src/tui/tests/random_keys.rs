//! Random keys, clicks, pastes and sizes on every screen, popup and kind of task.
//! `FITA_KEY_ROUNDS=50` makes a long run.

use std::collections::BTreeSet;

use event::MouseEventKind::{Down, Drag, ScrollDown, ScrollUp};
use itertools::Itertools;
use regex::Regex;

use super::*;
use crate::course::Task;
use crate::testing::arbitrary::Arbitrary;
use crate::tui::commands::{Command, offered};
use crate::tui::component::Purpose;
use crate::tui::popups::file_picker::FilePicker;
use crate::tui::popups::prompt::Prompt;
use crate::tui::screens::Screen;

/// How many random inputs follow each opening.
const INPUTS: usize = 80;
/// So many of the first inputs close no popup, so that the one that was opened gets its share.
const STAYING_INPUTS: usize = 20;

const KEYS: &str = "Enter Enter Enter Esc Tab Tab BackTab Left Right Right Up Down Down Home End \
    PageUp PageDown Backspace Delete F(1) F(2) F(3) F(4) F(5) F(6) F(8) F(9) Space \
    a b c d g h o t 0 1 2 , + > ? { } ^r ^g ^g ^t ^e ^f ^z ^y ^a ^x ^v ^d ^k ^n ^l ^u ^p ^s \
    ^Space Shift+Up";
const STAYING_KEYS: &str = "Tab Left Right Up Down Down Home End PageUp PageDown Backspace Space \
    a b 0 1 2";
const PASTES: [&str; 9] = [
    "\u{1b}[2J漢字\u{301}\t",
    "\nq0, 0 -> q0\n",
    "S -> SS | ε",
    "a^200",
    "q0 z",
    "25",
    "∅",
    SET,
    "nfa\nstart: p\naccept: q\np, a|b -> p\np, a -> q",
];
const SET: &str = "{ a^n b^n | n >= 1 }";
/// Of `tests/examples`, for the kinds that the workbench shows in different ways.
const EXAMPLES: [&str; 12] = [
    "expressions",
    "even-palindromes",
    "two-tapes",
    "two-stacks",
    "two-counters",
    "bounded",
    "post",
    "abc",
    "moore",
    "decimal",
    "multiply",
    "no-ac",
];

type Opening = fn(&mut SimulatedStudent) -> &mut SimulatedStudent;

/// From the home screen to each other screen and popup.
const OPENINGS: [Opening; 27] = [
    |student| student,
    |student| student.keys("^l"),
    |student| student.keys("^p").paste(SET),
    |student| student.keys("^p").paste("S -> AB\nA -> a\nB -> b"),
    |student| student.keys("^p F(2)"),
    |student| student.keys("^p").paste(SET).keys("Tab End Enter"),
    |student| {
        student
            .keys("^p")
            .paste(SET)
            .keys("Tab Down Down Down Enter");
        student.menu("list my saved")
    },
    |student| student.keys("^o"),
    |student| student.keys("F(1)"),
    |student| student.keys("F(3)"),
    |student| student.keys("F(4)"),
    |student| student.keys("F(4)").types("subset construction\n"),
    |student| student.keys("F(5)"),
    |student| student.keys("F(5)").types("building a dfa\n"),
    |student| student.keys("F(6)"),
    |student| student.menu("theme"),
    |student| student.menu("mock exam"),
    |student| student.menu("mock exam").types("2\n25\n"),
    |student| student.menu("mock exam").types("2\n25\n").keys("^g"),
    |student| {
        student.menu("mock exam").types("2\n25\n");
        student.waits(25 * 60_500).work();
        student.keys("Enter")
    },
    |student| student.keys("Enter Esc"),
    |student| student.keys("Enter").menu("resize the panes"),
    |student| {
        student
            .keys("Enter")
            .menu("to a regex, by state")
            .keys("Enter")
    },
    |student| {
        student
            .menu("open the workbench")
            .paste("S -> aSb | ε")
            .menu("by hand")
    },
    |student| student.menu("new reduction: poly"),
    |student| student.menu("new reduction: for undecidability"),
    |student| {
        student.keys("F(3)").types("prove-more-zeros\n");
        student.types("0^{p+1} 1^p\n2").keys("^g Enter")
    },
];

fn variant_of(task: &Task) -> String {
    let name = format!("{task:?}");
    format!("task {}", name.split('(').next().unwrap())
}

/// The screens, popups and kinds of task that the source declares, so that a new one must be reached too.
fn declared() -> BTreeSet<String> {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let read = |path: &Path| std::fs::read_to_string(source.join(path)).unwrap();
    let mut names = BTreeSet::new();
    let variant = Regex::new(r"(?m)^    (\w+)\(").unwrap();
    for (noun, path, opening) in [
        ("screen", "tui/screens/mod.rs", "pub enum Screen {"),
        ("task", "course/tasks/task.rs", "pub enum Task {"),
    ] {
        let text = read(Path::new(path));
        let (_, variants) = text.split_once(opening).unwrap();
        for found in variant.captures_iter(variants.split('}').next().unwrap()) {
            names.insert(format!("{noun} {}", &found[1]));
        }
    }
    let popup = Regex::new(r"impl (?:Popup|MenuSource) for (\w+)").unwrap();
    for file in source.join("tui/popups").read_dir().unwrap() {
        for found in popup.captures_iter(&read(&file.unwrap().path())) {
            names.insert(format!("popup {}", &found[1]));
        }
    }
    names
}

impl SimulatedStudent {
    /// What the next input goes to, in the words of [`declared`].
    fn receivers(&self) -> Vec<String> {
        if let Some(popup) = self.app.popups.top() {
            let name = popup.type_name().trim_end_matches('>');
            return vec![format!("popup {}", name.rsplit("::").next().unwrap())];
        }
        let screen = match &self.app.screen {
            Screen::Home(_) => "Home",
            Screen::Chapters(_) => "Chapters",
            Screen::Problems(_) => "Problems",
            Screen::Writer(_) => "Writer",
            Screen::Workspace(_) => "Workspace",
        };
        let mut names = vec![format!("screen {screen}")];
        if let Some(attempt) = self.app.screen.workspace().and_then(Workspace::attempt) {
            names.push(variant_of(&attempt.exercise.task));
            names.push(variant_of(&attempt.exercise.as_written().task));
        }
        names
    }

    /// Whether Enter or a click would open or write a file, which random keys must not name.
    fn is_naming_a_file(&self) -> bool {
        let purpose = self.popup::<Prompt>().map(|prompt| &prompt.purpose);
        let writes = matches!(
            purpose,
            Some(Purpose::SaveAs | Purpose::Export(_) | Purpose::ExportProof | Purpose::HandIn)
        );
        writes || self.popup::<FilePicker>().is_some()
    }

    fn presses_one_of(&mut self, keys: &str, random: &mut Arbitrary) -> &mut Self {
        match random.one_of(&keys.split_whitespace().collect_vec()) {
            "Enter" if self.is_naming_a_file() => self.keys("Esc"),
            key => self.keys(key),
        }
    }

    fn does_anything(&mut self, random: &mut Arbitrary) -> &mut Self {
        match random.below(14) {
            0 => self.resize(
                random.one_of(&[1, 59, 60, 61, 80, 80, 80, 200]),
                random.one_of(&[1, 17, 18, 19, 24, 24, 24, 70]),
            ),
            1 => self.paste(random.one_of(&PASTES)),
            2 | 3 if self.app.popups.is_empty() => {
                let entries = offered(self.app.screen.situation());
                let entries = entries.filter(|entry| entry.command != Command::Quit);
                let title = (random.one_of(&entries.collect_vec()).title)().to_string();
                self.keys("Esc").paste(&title).keys("Enter")
            }
            4 | 5 if !self.is_naming_a_file() => {
                let kind = random.one_of(&[
                    Down(event::MouseButton::Left),
                    Down(event::MouseButton::Left),
                    Drag(event::MouseButton::Left),
                    ScrollUp,
                    ScrollDown,
                ]);
                self.mouse(kind, random.below(90) as u16, random.below(26) as u16)
            }
            _ => self.presses_one_of(KEYS, random),
        }
    }

    /// Nothing panics, and the next start has the same text and the same problems. Gives what was reached.
    fn acts_at_random(mut self, seed: u64) -> BTreeSet<String> {
        println!("seed {seed}, from {:?}", self.receivers());
        let random = &mut Arbitrary::seeded(seed);
        let mut reached = BTreeSet::new();
        if seed.is_multiple_of(3) {
            self.app.services.output_style.lang = crate::i18n::Lang::Pt;
        }
        for input in 0..INPUTS {
            reached.extend(self.receivers());
            if input < STAYING_INPUTS {
                self.presses_one_of(STAYING_KEYS, random);
            } else {
                self.does_anything(random);
            }
            assert_eq!(self.waits(40).buffer().area, self.app.services.area);
        }
        self.app.finish();
        let home = self._home.as_ref().unwrap().path();
        let mut again = Self::with_home(home, self.app.open_location());
        assert_eq!(
            again.app.services.autosave.problems(),
            self.app.services.autosave.problems()
        );
        if let Some(workspace) = self.app.screen.workspace() {
            // A starter that was never touched has no draft, and follows the language.
            let draft = again.app.services.autosave.draft(&workspace.location());
            if draft.is_some() || workspace.editor.buffer.revision() > 0 {
                assert_eq!(again.text(), workspace.editor.text());
            }
        }
        reached
    }
}

/// Has a student act at random from each of `starts`, which must reach all that is declared of these nouns.
fn check<Start>(starts: &[Start], open: impl Fn(&Start) -> SimulatedStudent, nouns: &[&str]) {
    let rounds = std::env::var("FITA_KEY_ROUNDS").map_or(1, |count| count.parse().unwrap());
    let mut missed = declared();
    missed.retain(|name| nouns.iter().any(|noun| name.starts_with(noun)));
    assert!(!missed.is_empty());
    for (seed, start) in (0..).zip(starts.iter().cycle().take(rounds * starts.len())) {
        let reached = open(start).acts_at_random(seed);
        missed.retain(|name| !reached.contains(name));
    }
    assert_eq!(missed, BTreeSet::new());
}

#[test]
fn on_every_screen_and_popup() {
    let open = |opening: &Opening| {
        let mut student = SimulatedStudent::at(None);
        opening(&mut student);
        student
    };
    check(&OPENINGS, open, &["screen", "popup"]);
}

#[test]
fn on_every_kind_of_task() {
    let course = Course::new(None);
    let exercises = course.listed().unique_by(|listed| {
        [&listed.exercise.task, &listed.exercise.as_written().task].map(variant_of)
    });
    let keys = exercises.map(|listed| listed.key()).collect_vec();
    check(&keys, |key| SimulatedStudent::at(exercise(key)), &["task"]);
}

#[test]
fn on_machines_that_are_running() {
    let open = |example: &&str| SimulatedStudent::running(example, "a");
    check(&EXAMPLES, open, &["screen Workspace"]);
}
