//! `--conventions` and the tutor's setting, through the real binary.

use std::path::Path;
use std::process::Command;

/// Standard output of a command that succeeds. It runs in `tests/examples`.
fn fita(home: &Path, arguments: &str) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_fita"))
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/examples"))
        .env("FITA_HOME", home)
        .env("LC_ALL", "C")
        .args(arguments.split(' ').map(|argument| match argument {
            "SAVED" => home.join("saved").into_os_string(),
            _ => argument.into(),
        }))
        .output()
        .expect("fita runs");
    assert!(output.status.success(), "{arguments}: {output:?}");
    String::from_utf8(output.stdout).expect("UTF-8")
}

#[test]
fn every_drawing_follows_the_flag_and_the_dot_file_reads_back() {
    let folder = tempfile::tempdir().expect("a folder");
    let home = folder.path();
    for (format, label) in [
        ("text", "0→X,R"),
        ("svg", "0→X,R"),
        ("dot", "0→X,R"),
        ("tikz", r"\to"),
    ] {
        let export = format!("export zeros-ones.fita --to {format}");
        assert!(!fita(home, &export).contains(label));
        assert!(fita(home, &format!("{export} --conventions sipser")).contains(label));
    }
    for name in [
        "zeros-ones",
        "even-palindromes",
        "two-tapes",
        "two-stacks",
        "two-counters",
        "mealy",
    ] {
        let export = |file: &str| format!("export {file} --to dot --conventions sipser");
        let dot = fita(home, &export(&format!("{name}.fita")));
        std::fs::write(home.join("saved"), &dot).expect("a file");
        assert_eq!(fita(home, &export("SAVED")), dot);
    }
}

#[test]
fn an_expression_and_its_steps_have_cups_and_read_back() {
    let folder = tempfile::tempdir().expect("a folder");
    let home = folder.path();
    for method in ["", " --method tables"] {
        let convert = format!("convert contains-01.fita --to regex --steps{method}");
        let sipser = fita(home, &format!("{convert} --conventions sipser"));
        assert!(sipser.contains('∪') && !sipser.contains('+'), "{sipser}");
        assert_eq!(sipser.replace('∪', "+"), fita(home, &convert));
        std::fs::write(home.join("saved"), sipser).expect("a file");
        fita(home, "equiv SAVED contains-01.fita");
    }
}

#[test]
fn the_setting_reaches_exports_and_nothing_else_that_scripts_read() {
    let folder = tempfile::tempdir().expect("a folder");
    let home = folder.path();
    let convert = "convert contains-01.fita --to regex";
    let released = fita(home, convert);
    let settings = include_str!("fixtures/store-sipser/settings.ron");
    std::fs::write(home.join("settings.ron"), settings).expect("a file");
    assert_eq!(fita(home, convert), released);
    assert_eq!(fita(home, &format!("{convert} --lang pt")), released);
    let export = "export if-else.fita --to dot";
    assert!(fita(home, export).contains("i,Z→ZZ"));
    assert!(fita(home, &format!("{export} --conventions hopcroft")).contains("i,Z/ZZ"));
}

/// Standard output and standard error of a command, in a folder that has these files.
fn fita_on(files: &[(&str, &str)], arguments: &str) -> [String; 2] {
    let folder = tempfile::tempdir().expect("a folder");
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).expect("a file");
    }
    let output = Command::new(env!("CARGO_BIN_EXE_fita"))
        .current_dir(folder.path())
        .env("FITA_HOME", folder.path())
        .env("LC_ALL", "C")
        .args(arguments.split(' '))
        .output()
        .expect("fita runs");
    [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).expect("UTF-8"))
}

#[test]
fn where_sipser_differs_a_remark_says_so_and_the_result_stays() {
    let files = [
        ("g", "grammar\nS -> SS | a"),
        ("fresh", "grammar\nT -> SS | a\nS -> SS | a"),
        (
            "left",
            "tm\nstart: p\naccept: f\np, 0 -> q, x, L\np, 1 -> f, 1, R\nq, x -> f, x, R",
        ),
    ];
    for (command, differs) in [
        ("convert g --to cnf", true),
        ("convert fresh --to cnf", false),
        ("convert g --to no-unit", false),
        ("grade g g --task grammar --limit cnf", true),
        ("grade g fresh --task grammar --limit cnf", false),
        ("grade g g --task grammar", false),
        ("run left 0", true),
        ("run left 1", false),
    ] {
        let [usual, said] = fita_on(&files, command);
        let [result, remarks] = fita_on(&files, &format!("{command} --conventions sipser"));
        assert!(!usual.is_empty() && !said.contains("Sipser"), "{command}");
        assert_eq!(
            (result, remarks.contains("Sipser")),
            (usual, differs),
            "{command}"
        );
    }
}

#[test]
fn portuguese_names_a_form_and_fills_a_document() {
    let files = [("e", "er\n(a+b)*a")];
    assert_eq!(
        fita_on(&files, "convert e --to afd"),
        fita_on(&files, "convert e --to dfa")
    );
    let [document, _] = fita_on(&files, "convert e --to afd --markdown --lang pt");
    assert!(
        document.contains("inicial:") && !document.contains("start:"),
        "{document}"
    );
    let [steps, _] = fita_on(&files, "convert e --to afd --steps --lang pt");
    let [bare, _] = fita_on(&files, "convert e --to afd --lang pt");
    assert!(steps.contains("\nafd\n") && bare.starts_with("dfa\n"));
    let [tuple, _] = fita_on(&[("s", &steps)], "print s --as tuple --lang pt");
    assert!(tuple.starts_with("afd\nM = ("), "{tuple}");
    assert_eq!(fita_on(&[("t", &tuple)], "print t"), [bare, String::new()]);
    let tapes = [(
        "m",
        "mt\nfitas: 2\ninicial: p\nfinais: f\np, a, _ -> f, a, a, R, R",
    )];
    let simulation = "convert m --to one-tape --steps --lang pt";
    assert!(!fita_on(&tapes, simulation)[0].contains("same"));
    assert!(fita_on(&tapes, &format!("{simulation} --json"))[0].contains("same"));
    let [shown, _] = fita_on(&[], "show describe-star-of-blocks --lang pt");
    assert!(shown.contains("// er\n"), "{shown}");
    let solution = "solution describe-star-of-blocks --lang pt";
    assert!(fita_on(&[], solution)[0].contains("n é par"));
    assert!(fita_on(&[], &format!("{solution} --json"))[0].contains("n is even"));
    let [lesson, _] = fita_on(&[], "lesson set-notation --lang pt");
    assert!(!lesson.contains("language"), "{lesson}");
}
