//! `fita --help` fits 80 columns, and every example in the help works as it stands.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Output};

const DFA: &str = include_str!("examples/contains-01.fita");
const PROOF: &str =
    "proof\nclaim: { 0^n 1^n | n >= 0 } is not regular\nby: pumping\nword: 0^p 1^p\nk: 0";
const JFLAP: &str = r#"<structure><type>fa</type><automaton>
<state id="0" name="q0"><initial/><final/></state>
<transition><from>0</from><to>0</to><read>a</read></transition></automaton></structure>"#;

/// The files that the examples name, in English and in Portuguese.
const FILES: [([&str; 2], &str); 12] = [
    (["dfa.fita", "afd.fita"], DFA),
    (
        ["nfa.fita", "afn.fita"],
        include_str!("examples/ends-01.fita"),
    ),
    (
        ["pda.fita", "ap.fita"],
        include_str!("examples/even-palindromes.fita"),
    ),
    (
        ["tm.fita", "mt.fita"],
        include_str!("examples/zeros-ones.fita"),
    ),
    (["regex.fita", "er.fita"], "regex\n(0+1)*01(0+1)*"),
    (["grammar.fita", "gramatica.fita"], "S -> aSb | ε"),
    (
        ["set.fita", "conjunto.fita"],
        "{ w in {0,1}* | w contains 01 }",
    ),
    (["proof.fita", "prova.fita"], PROOF),
    (["words.txt", "palavras.txt"], "01\n0010\n"),
    (["post.fita"; 2], include_str!("examples/post.fita")),
    (["jflap.jff"; 2], JFLAP),
    (
        ["home/drafts/exercise-dfa-contains-01.ron"; 2],
        r#"(format: 1, text: "dfa\nstart: q\nq, 0|1 -> q", word: "", words: [], unsaved: false)"#,
    ),
];

/// `line` is split at the spaces outside double quotes, as any shell would.
fn fita(folder: &Path, lang: &str, line: &str) -> Output {
    let mut arguments = Vec::new();
    for (place, piece) in line.split('"').enumerate() {
        if place % 2 == 1 {
            arguments.push(piece);
        } else {
            arguments.extend(piece.split_whitespace());
        }
    }
    Command::new(env!("CARGO_BIN_EXE_fita"))
        .args(["--lang", lang])
        .args(arguments)
        .current_dir(folder)
        .env("FITA_HOME", folder.join("home"))
        .env_remove("COLUMNS")
        .output()
        .expect("fita runs")
}

/// What follows `$ fita` in a page of help, which must fit 80 columns.
fn examples_in(help: Output) -> Vec<String> {
    assert!(help.status.success());
    let mut examples = Vec::new();
    for line in String::from_utf8_lossy(&help.stdout).lines() {
        assert!(line.chars().count() <= 80, "{line}");
        examples.extend(line.trim().strip_prefix("$ fita ").map(str::to_owned));
    }
    examples
}

fn write_download(path: &Path) -> zip::result::ZipResult<()> {
    let mut zip = zip::ZipWriter::new(std::fs::File::create(path)?);
    let name = "Ana Souza_17_assignsubmission_file/q1.fita";
    zip.start_file(name, zip::write::SimpleFileOptions::default())?;
    zip.write_all(DFA.as_bytes())?;
    zip.finish().map(drop)
}

fn check_help(lang: &str, place_of_lang: usize) {
    let folder = tempfile::tempdir().expect("a folder");
    let folder = folder.path();
    std::fs::create_dir_all(folder.join("home/drafts")).expect("a folder");
    for (names, text) in FILES {
        std::fs::write(folder.join(names[place_of_lang]), text).expect("a file");
    }
    write_download(&folder.join("moodle.zip")).expect("a zip");
    let header = [&b"\x7FELF"[..], &[0; 14], &[0x3E, 0]].concat();
    std::fs::write(folder.join("header"), header).expect("a file");
    let man = fita(folder, lang, "man").stdout;
    let man = String::from_utf8_lossy(&man).replace("\\-", "-");
    let no_terminal = fita(folder, lang, "").stderr;

    let overview = fita(folder, lang, "--help");
    // A command's name is indented by two, and a flag begins with a dash.
    let commands: Vec<String> = String::from_utf8_lossy(&overview.stdout)
        .lines()
        .filter_map(|line| line.strip_prefix("  ")?.split("  ").next())
        .filter(|name| name.starts_with(char::is_alphabetic))
        .map(str::to_owned)
        .collect();
    let first_examples = examples_in(overview);
    assert!(commands.len() > 40 && commands.len() == first_examples.len());
    let mut all = Vec::new();
    for (command, first) in commands.iter().zip(&first_examples) {
        let examples = examples_in(fita(folder, lang, &format!("{command} --help")));
        assert_eq!(examples.first(), Some(first));
        for example in examples {
            assert!(example.starts_with(command), "{example}");
            assert!(man.contains(&format!("$ fita {example}\n")), "{example}");
            all.push(example);
        }
    }

    // Other examples use the pack that this one writes.
    all.sort_by_key(|example| !example.starts_with("pack new"));
    for mut example in all {
        // A test's build is too large to pack quickly, so a header stands in for it.
        if example.starts_with("pack autograder") {
            example += " --binary header";
        }
        let output = fita(folder, lang, &example);
        // The tutor asks for a terminal once it has found what it is to open.
        let opens_tutor = example.starts_with("open") || example.starts_with("practice");
        assert!(
            output.status.success() || opens_tutor && output.stderr == no_terminal,
            "{example}\n{}{}",
            String::from_utf8_lossy(&output.stdout),
            String::from_utf8_lossy(&output.stderr)
        );
    }
}

#[test]
fn every_command_has_examples_that_work_in_english() {
    check_help("en", 0);
}

#[test]
fn every_command_has_examples_that_work_in_portuguese() {
    check_help("pt", 1);
}
