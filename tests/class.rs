//! A teacher's commands, through the real binary.

use std::io::{Cursor, Write};
use std::path::Path;
use std::process::Command;

use serde_json::Value;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

const RIGHT: &str = "dfa\nstart: p\naccept: p\np, 0 -> p\np, 1 -> q\nq, 0 -> q\nq, 1 -> p";
const WRONG: &str = "dfa\nstart: p\naccept: p\np, 0|1 -> p";

/// The exit code, standard output and standard error.
fn fita(folder: &Path, arguments: &str) -> (Option<i32>, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fita"));
    command
        .current_dir(folder)
        .env("FITA_HOME", folder.join("home"))
        .args(arguments.split(' '));
    let output = command
        .args(if arguments.contains("--lang") {
            &[][..]
        } else {
            &["--lang", "en"]
        })
        .output();
    let output = output.expect("fita runs");
    let [out, err] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).expect("UTF-8"));
    (output.status.code(), out, err)
}

fn write(folder: &Path, name: &str, text: &str) {
    let path = folder.join(name);
    std::fs::create_dir_all(path.parent().expect("a folder")).expect("a folder");
    std::fs::write(path, text).expect("a file");
}

fn with_pack() -> tempfile::TempDir {
    let folder = tempfile::tempdir().expect("a folder");
    assert_eq!(fita(folder.path(), "pack new pack").0, Some(0));
    folder
}

/// Each student's status.
fn statuses(folder: &Path, flags: &str) -> Vec<String> {
    let (code, out, err) = fita(folder, &format!("class in --json {flags}"));
    assert_eq!(code, Some(0), "{err}");
    let rows = out
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).expect("JSON"));
    rows.map(|row| format!("{} {}", row["student"], row["status"]).replace('"', ""))
        .collect()
}

#[test]
fn a_new_pack_passes_its_check_in_either_language_and_overwrites_nothing() {
    let folder = with_pack();
    assert_eq!(fita(folder.path(), "pack new Turma_Ã --lang pt").0, Some(0));
    for pack in ["pack", "Turma_Ã"] {
        assert_eq!(
            fita(folder.path(), &format!("pack check {pack} --json")).1,
            "{\"exercises\":2,\"faults\":0}\n"
        );
    }
    assert_eq!(fita(folder.path(), "pack new pack").0, Some(2));
    write(
        folder.path(),
        "pack/01-week-one/chapter.ron",
        "Chapter(title: (en: “Week one”))",
    );
    assert!(
        fita(folder.path(), "pack check pack")
            .1
            .contains("curly quotation mark")
    );
}

#[test]
fn every_hand_in_gets_its_own_row() {
    let folder = with_pack();
    let path = folder.path();
    write(path, "right", RIGHT);
    for (name, text) in [
        (
            "a/Even-Ones.jff",
            fita(path, "export right --to jff").1.as_str(),
        ),
        ("b/even-ones.txt", WRONG),
        ("c/even-ones.fita", "p, ->"),
        (
            "d/even-ones.fita",
            &format!("{RIGHT}{}", "\n".repeat(2 << 20)),
        ),
        ("e/even-ones.fita", RIGHT),
        ("e/even-ones.jff", WRONG),
        ("f/even-one.fita", RIGHT),
        (
            "g/even-ones.fita",
            &WRONG.replace('p', "z").replace("accezt", "accept"),
        ),
    ] {
        write(path, &format!("in/{name}"), text);
    }
    let expected = [
        "a passed",
        "b failed",
        "c unreadable",
        "d unreadable",
        "e unreadable",
        "f missing",
        "g failed",
    ];
    assert_eq!(
        statuses(path, "--pack pack --exercises even-ones"),
        expected
    );
    assert_eq!(statuses(path, "--pack pack").len(), 2 * expected.len());
    let (_, out, err) = fita(path, "class in --pack pack");
    assert!(
        out.contains("mistakes in even-ones:\n  2 students")
            && err.contains("`even-ones` was meant"),
        "{out}{err}"
    );
}

#[test]
fn a_hand_in_that_never_halts_stops_no_other() {
    let folder = tempfile::tempdir().expect("a folder");
    write(
        folder.path(),
        "in/a/tm-zeros-ones.fita",
        "tm\nstart: p\naccept: f\np, any -> p, 1, R",
    );
    write(
        folder.path(),
        "in/b/tm-zeros-ones.fita",
        &fita(folder.path(), "solution tm-zeros-ones").1,
    );
    assert_eq!(
        statuses(folder.path(), "--jobs 1"),
        ["a failed", "b passed"]
    );
}

#[cfg(unix)]
#[test]
fn links_are_not_followed_out_of_a_students_folder() {
    let folder = with_pack();
    let path = folder.path();
    for name in [
        "outside/even-ones.fita",
        "in/a/.real",
        "in/b/.keep",
        "in/c/.keep",
    ] {
        write(path, name, RIGHT);
    }
    for (link, target) in [
        ("a/even-ones.fita", ".real"),
        ("b/even-ones.fita", "../../outside/even-ones.fita"),
        ("c/even-ones.fita", "../a/.real"),
        ("d", "../outside"),
    ] {
        std::os::unix::fs::symlink(target, path.join("in").join(link)).expect("a link");
    }
    let expected = ["a passed", "b unreadable", "c unreadable", "d unreadable"];
    assert_eq!(
        statuses(path, "--pack pack --exercises even-ones"),
        expected
    );
}

#[test]
fn the_csv_keeps_text_as_text() {
    let folder = with_pack();
    for name in ["=1+1", "007", "Joa\u{303}o"] {
        write(folder.path(), &format!("in/{name}/even-ones.fita"), WRONG);
    }
    for (lang, separator, failed) in [("en", ",", "failed"), ("pt", ";", "errado")] {
        fita(
            folder.path(),
            &format!("class in --pack pack --exercises even-ones --csv out.csv --lang {lang}"),
        );
        let csv = std::fs::read_to_string(folder.path().join("out.csv")).expect("the file");
        assert!(csv.starts_with("\u{FEFF}\"student\""), "{csv}");
        for name in ["'=1+1", "'007", "João"] {
            let row = format!("\r\n\"{name}\",\"even-ones\",\"{failed}\",0,0,1,\"“1”\",")
                .replace(',', separator);
            assert!(csv.contains(&row), "{csv}");
        }
    }
}

#[test]
fn a_students_drafts_are_handed_in_as_the_class_reads_them() {
    let folder = with_pack();
    assert_eq!(fita(folder.path(), "hand-in ana in --pack pack").0, Some(2));
    for (id, text) in [("even-ones", RIGHT), ("twice-as-many", "grammar\nS -> a\n")] {
        let draft = format!("(format: 1, text: {text:?}, word: \"\", words: [], unsaved: false)");
        write(
            folder.path(),
            &format!("home/drafts/exercise-pack.{id}.ron"),
            &draft,
        );
    }
    assert_eq!(
        fita(folder.path(), "hand-in ../ana in --pack pack").0,
        Some(2)
    );
    assert_eq!(fita(folder.path(), "hand-in ana in --pack pack").0, Some(0));
    assert_eq!(
        statuses(folder.path(), "--pack pack"),
        ["ana passed", "ana missing"]
    );
}

#[test]
fn completions_and_the_man_page_know_the_commands() {
    let folder = tempfile::tempdir().expect("a folder");
    for command in [
        "completions bash",
        "completions zsh",
        "completions fish",
        "completions powershell",
        "man",
    ] {
        let (code, out, _) = fita(folder.path(), command);
        assert!(
            code == Some(0) && out.contains("unambiguous") && out.contains("separator"),
            "{command}"
        );
    }
}

#[cfg(unix)]
#[test]
fn the_teachers_page_goes_from_nothing_to_a_graded_class() {
    let blocks = |language: &'static str| {
        let fenced = include_str!("../docs/teachers.md")
            .split("```")
            .skip(1)
            .step_by(2);
        fenced.filter_map(move |block| block.strip_prefix(language))
    };
    let folder = tempfile::tempdir().expect("a folder");
    let script = format!(
        "fita() {{ \"$FITA\" --lang en \"$@\"; }}\n{}",
        blocks("sh\n").collect::<String>()
    );
    let mut shell = Command::new("sh");
    shell
        .args(["-ec", &script])
        .current_dir(&folder)
        .env("FITA", env!("CARGO_BIN_EXE_fita"));
    let output = shell
        .env("FITA_HOME", folder.path().join("home"))
        .output()
        .expect("a shell");
    let [out, err] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).expect("UTF-8"));
    assert!(
        output.status.success() && folder.path().join("grades.csv").exists(),
        "{err}"
    );
    for shown in blocks("text\n") {
        assert!(out.contains(shown), "{shown}\nis not in\n{out}");
    }
}

type Files = Vec<(String, Vec<u8>)>;

fn file(name: &str, contents: impl AsRef<[u8]>) -> (String, Vec<u8>) {
    (name.to_owned(), contents.as_ref().to_vec())
}

fn zipped(files: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(name, SimpleFileOptions::default())
            .expect("an entry");
        zip.write_all(bytes).expect("its bytes");
    }
    zip.finish().expect("a zip").into_inner()
}

fn replaced(mut bytes: Vec<u8>, old: &[u8], new: &[u8]) -> Vec<u8> {
    while let Some(place) = bytes.windows(old.len()).position(|window| window == old) {
        bytes[place..place + old.len()].copy_from_slice(new);
    }
    bytes
}

fn read(folder: &Path, name: &str) -> String {
    std::fs::read_to_string(folder.join(name)).expect("the file")
}

const GRAMMAR: &str = "S -> aSbb | eps";

/// Ana has both right, Bruno the first wrong, and Célia only the second, in each platform's layouts.
fn layouts() -> Vec<Files> {
    let inner = zipped(&[
        file("__MACOSX/._q2.txt", "x"),
        file("work/q02.txt", GRAMMAR),
    ]);
    let own = [
        ("Ana", 11, "ANA_L01_q01.jff", RIGHT.as_bytes()),
        ("Ana", 11, "q1.png", b"\x89PNG\0"),
        ("Ana", 11, "Questão 2 (1).txt", GRAMMAR.as_bytes()),
        ("Bruno", 12, "hw1-q1.txt", WRONG.as_bytes()),
        ("Bruno", 12, "q10.txt", RIGHT.as_bytes()),
        ("Bruno", 12, "q1_q2.txt", RIGHT.as_bytes()),
        ("Célia", 13, "all.zip", &inner),
    ];
    let patterns = [
        "NAME/FILE",
        "NAME/week/FILE",
        "NAME_ID_assignsubmission_file_/FILE",
        "NAME_ID_assignsubmission_file/sub/FILE",
        "NAME_ID_assignsubmission_file_FILE",
        "Course-Week 1/NAME_ID_assignsubmission_file_/FILE",
        "NAME_ID_900_FILE",
        "NAME_LATE_ID_900_FILE",
    ];
    let in_layout = |pattern: &str| {
        let named = own.iter().map(|(name, id, own_name, bytes)| {
            let path = pattern.replace("NAME", name).replace("ID", &id.to_string());
            file(&path.replace("FILE", own_name), bytes)
        });
        let mut files: Files = named.collect();
        if pattern.starts_with("NAME_ID_assign") {
            files.push(file(
                "Bruno_12_assignsubmission_onlinetext_/onlinetext.html",
                "<p>Hi</p>",
            ));
        }
        files
    };
    patterns.map(in_layout).into()
}

#[test]
fn each_layout_lands_on_the_right_student_and_exercise_from_a_zip_or_a_folder() {
    let expected = [
        "Ana passed",
        "Ana passed",
        "Bruno failed",
        "Bruno missing",
        "Célia missing",
        "Célia passed",
    ];
    for files in layouts() {
        let folder = with_pack();
        let path = folder.path();
        std::fs::write(path.join("in"), zipped(&files)).expect("a zip");
        assert_eq!(statuses(path, "--pack pack"), expected, "{}", files[0].0);
        std::fs::remove_file(path.join("in")).expect("the zip");
        for (name, bytes) in &files {
            write(path, &format!("in/{name}"), "");
            std::fs::write(path.join("in").join(name), bytes).expect("a file");
        }
        assert_eq!(statuses(path, "--pack pack"), expected, "{}", files[0].0);
        let (_, out, err) = fita(path, "class in --pack pack --files");
        assert!(
            out.contains("fits several exercises: even-ones, twice-as-many")
                && out.contains("q10.txt was not graded"),
            "{out}"
        );
        assert!(
            err.contains("taken as answers: 4.") && !err.contains("WARNING"),
            "{err}"
        );
    }
}

#[test]
fn matching_nothing_is_said_loudly_and_writes_no_marks() {
    let folder = with_pack();
    write(folder.path(), "in/a/mine.txt", RIGHT);
    let (code, _, err) = fita(folder.path(), "class in --pack pack");
    assert!(
        code == Some(0) && err.contains("NO FILE WAS MATCHED"),
        "{err}"
    );
    assert_eq!(
        fita(folder.path(), "class in --pack pack --marks marks.csv").0,
        Some(2)
    );
    assert!(!folder.path().join("marks.csv").exists());
    write(folder.path(), "in/b/q1.txt", RIGHT);
    assert!(
        fita(folder.path(), "class in --pack pack")
            .2
            .contains("ONLY 1 OF 2")
    );
}

#[test]
fn a_hostile_hand_in_gets_a_row_and_harms_no_other() {
    let folder = with_pack();
    let path = folder.path();
    let mut nested = zipped(&[file("q1.txt", RIGHT)]);
    for _ in 0..4 {
        nested = zipped(&[file("in.zip", nested)]);
    }
    let bomb = zipped(&[file("q1.txt", vec![b' '; 0x12_3456])]);
    let files = [
        file("JoXo/q1.txt", RIGHT),
        file("bomb/all.zip", &bomb),
        file("broken/all.zip", &bomb[..bomb.len() / 2]),
        file("escape/../../q1.txt", RIGHT),
        file(
            "liar/all.zip",
            replaced(bomb.clone(), b"\x56\x34\x12\0", b"\x10\0\0\0"),
        ),
        file("nested/all.zip", nested),
        file("picture/q1.jpg", "x"),
    ];
    let mut zip = ZipWriter::new_append(Cursor::new(zipped(&files))).expect("a zip");
    zip.add_symlink(
        "link/q1.txt",
        "../JoXo/q1.txt",
        SimpleFileOptions::default(),
    )
    .expect("a link");
    let bytes = replaced(
        zip.finish().expect("a zip").into_inner(),
        b"JoXo",
        b"Jo\xC6o",
    );
    std::fs::write(path.join("in"), &bytes).expect("a zip");
    let mut expected = [
        "bomb", "broken", "escape", "João", "liar", "link", "nested", "picture",
    ]
    .map(|name| format!("{name} unreadable"));
    expected[3] = "João passed".to_owned();
    assert_eq!(
        statuses(path, "--pack pack --exercises even-ones"),
        expected
    );

    std::fs::write(path.join("in"), &bytes[..bytes.len() - 30]).expect("a zip");
    let (code, _, err) = fita(path, "class in --pack pack");
    assert!(
        code == Some(2) && err.contains("damaged or cut short"),
        "{err}"
    );
}

#[test]
fn a_generated_problem_is_handed_in_and_graded() {
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path();
    let text = fita(path, "solution practice-dfa-1-7").1;
    let draft = format!("(format: 1, text: {text:?}, word: \"\", words: [], unsaved: false)");
    write(path, "home/drafts/exercise-practice-dfa-1-7.ron", &draft);
    assert_eq!(fita(path, "hand-in ana in").0, Some(0));
    write(path, "in/bia/Bia_practice-dfa-1-7 (1).txt", &text);
    for flags in ["--jobs 1", "--exercises practice-dfa-1-7"] {
        assert_eq!(statuses(path, flags), ["ana passed", "bia passed"]);
    }
}

#[test]
fn marks_follow_points_the_roster_and_overrides() {
    let folder = with_pack();
    let path = folder.path();
    std::fs::write(path.join("in"), zipped(&layouts()[2])).expect("a zip");
    write(
        path,
        "roster.csv",
        "Nome;Matrícula\nAna;1\nBRUNO;2\nCelia;3\n1E5;4\n",
    );
    let overrides = "student,exercise,points,comment,file\nana,twice-as-many,\"2,5\",\"Late, *again*\",\n12,even-ones,,,q10.txt\n";
    write(path, "mine.csv", overrides);
    let command = "class in --pack pack --no-hold --roster roster.csv --overrides mine.csv --marks marks.csv --feedback pages";
    for _ in 0..2 {
        let (code, _, err) = fita(path, command);
        assert_eq!(code, Some(0), "{err}");
        let expected = "\u{FEFF}student,even-ones,twice-as-many,total\r\n'1E5,0,0,0\r\nAna,5,2.5,7.5\r\nBRUNO,5,0,5\r\nCelia,0,5,5\r\n";
        assert_eq!(read(path, "marks.csv").replace('"', ""), expected);
        assert_eq!(read(path, "mine.csv"), overrides);
    }
    let page = read(path, "pages/Ana.md");
    assert!(
        page.starts_with("## Ana: 7.5 out of 10\n")
            && page.contains(r"Late, \*again\*")
            && !page.contains("BRUNO"),
        "{page}"
    );
    for (row, cause) in [
        ("Anna,,1", "Did you mean `Ana`"),
        ("Ana,q9,1", "not among"),
        ("Ana,even-ones,6", "from 0 to 5"),
        ("Ana,,1,5", "more cells"),
        ("Ana,,\"1\nBruno,,2", "nothing closes it"),
    ] {
        write(path, "mine.csv", &format!("student,exercise,points\n{row}"));
        let (code, _, err) = fita(path, command);
        assert!(
            code == Some(2) && err.contains("line 2") && err.contains(cause),
            "{err}"
        );
    }
    assert_eq!(
        fita(path, "class in --pack pack --marks roster.csv").0,
        Some(2)
    );
    assert!(read(path, "roster.csv").starts_with("Nome"));
}

#[test]
fn a_decimal_comma_is_not_taken_for_a_comment() {
    let folder = with_pack();
    let path = folder.path();
    write(path, "in/Ana/q1.txt", RIGHT);
    let headings = "student,exercise,points,comment";
    for (cells, meant) in [("4,5", "write 4.5"), ("-2,5%", "write -2.5%")] {
        write(path, "mine.csv", &format!("{headings}\nAna,q2,{cells}\n"));
        let (code, _, err) = fita(path, "class in --pack pack --overrides mine.csv");
        assert!(code == Some(2) && err.contains(meant), "{err}");
    }
    for text in [
        format!("{headings}\nAna,q2,4,5 is rejected\n"),
        format!("{headings}\nAna,q2,4,0110\n").replace(',', ";"),
    ] {
        write(path, "mine.csv", &text);
        assert_eq!(marks_of(path, "--overrides mine.csv").0, ["Ana,5,4,9"]);
    }
}

#[test]
fn a_table_of_other_marks_is_not_replaced() {
    let folder = with_pack();
    let path = folder.path();
    write(path, "in/Ana/q1.txt", RIGHT);
    for own in [
        "student,even-ones,exam,total\nAna,5,9,14\n",
        "student,total\nAna,14\n",
    ] {
        write(path, "marks.csv", own);
        let (code, _, err) = fita(path, "class in --pack pack --marks marks.csv");
        assert!(code == Some(2) && err.contains("would be lost"), "{err}");
        assert_eq!(read(path, "marks.csv"), own);
    }
    write(path, "marks.csv", "student;even-ones;total\nAna;1;1\n");
    assert_eq!(marks_of(path, "").0, ["Ana,5,0,5"]);
}

#[test]
fn work_that_matches_no_row_earns_its_likely_author_no_zero() {
    for stranger in ["bia-2025", "Bia_77_assignsubmission_file_"] {
        let folder = with_pack();
        let path = folder.path();
        write(path, "in/Ana/q1.txt", RIGHT);
        write(path, &format!("in/{stranger}/q1.txt"), RIGHT);
        write(path, "book.csv", &canvas_gradebook([""; 5]));
        let said = all_said(path, "class in --pack pack --marks book.csv");
        assert_has(&said, &["got no grade"]);
        assert_eq!(
            read(path, "book.csv"),
            canvas_gradebook(["5.00", "", "0.00", "0.00", "0.00"])
        );
    }
}

#[test]
fn an_undecided_answer_gets_no_mark() {
    let folder = with_pack();
    write(folder.path(), "in/a/q2.txt", "S -> aSbb | abb | eps");
    let (_, _, err) = fita(
        folder.path(),
        "class in --pack pack --marks marks.csv --max-work 1",
    );
    assert!(
        read(folder.path(), "marks.csv").ends_with("\"a\",0,\"\",\"\"\r\n"),
        "{err}"
    );
}

#[test]
fn a_gradebook_is_filled_in_and_otherwise_unchanged() {
    let moodle = "\u{FEFF}Identifier,\"Full name\",Status,Grade,\"Maximum Grade\",\"Last modified (grade)\",\"Feedback comments\"\n\
        \"Participant 13\",\"Ana\",\"Sent,\nlate\",<50.00>,100.00,-,\"My own\"\n\
        \"Participant 11\",\"Ana\",Sent,<100.00>,100.00,-,<\"[fita] Q1: 5/5. Q2: 5/5.\">\n\
        \"Participant 14\",Davi,,<0.00>,100.00,-,x\n\
        \"Participant 15\",Eva,,70.00,100.00,-,";
    let in_portuguese = "Identificador,\"Nome completo\",Status,Nota,\"Nota máxima\",\"Última modificação (nota)\"\r\n\
        Participante13,Célia,,<\"5,00\">,\"10,00\",-\r\n";
    let in_german = "ID,Name,Status,Bewertung,Bestwertung,Zuletzt\nTeilnehmer/in13,Célia,,<\"3,00\">,\"6,00\",-\n";
    let with_own_column =
        "Identifier,Full name,Grade,Year,Maximum Grade\nParticipant 13,Célia,<5.00>,2025,10.00\n";
    let canvas = "Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (7),Week 10 (8),Final Score\r\n\
        \x20   Points Possible,,,,,20.00,5.00,(read only)\r\n\
        \"Souza, Ana\",11,007,ana,A,<20.00>,3.00,1\r\n\"Reis, Célia\",13,008,cel,A,<10.00>,,1\r\n";
    let folder = with_pack();
    let path = folder.path();
    let cell = regex::Regex::new("<[^>]*>").expect("a pattern");
    for (layout, sheet) in [
        (2, moodle),
        (2, in_portuguese),
        (2, in_german),
        (2, with_own_column),
        (6, canvas),
    ] {
        std::fs::write(path.join("in"), zipped(&layouts()[layout])).expect("a zip");
        write(path, "sheet.csv", &cell.replace_all(sheet, ""));
        for _ in 0..2 {
            let (code, _, err) = fita(
                path,
                "class in --pack pack --no-hold --marks sheet.csv --column (7)",
            );
            assert_eq!(code, Some(0), "{err}");
            assert_eq!(read(path, "sheet.csv"), sheet.replace(['<', '>'], ""));
        }
    }
    let (code, _, err) = fita(path, "class in --pack pack --marks sheet.csv");
    assert!(
        code == Some(2) && err.contains("Week 1 (7); Week 10 (8)"),
        "{err}"
    );
}

#[test]
fn only_unlikely_likeness_is_reported() {
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path();
    write(path, "right", &fita(path, "solution dfa-contains-01").1);
    let exported = fita(path, "export right --to jff").1;
    let dragged = exported.replace("<x>", "<x>1");
    let odd = "dfa\nstart: P\naccept: W\nP, 0 -> Q\nP, 1 -> W\nQ, 0 -> V\nQ, 1 -> P\nV, 0|1 -> W\nW, 0|1 -> Q";
    let renamed = odd.replace('P', "z").replace('Q', "k");
    let texts = [
        &exported, &exported, &dragged, &dragged, odd, &renamed, WRONG, WRONG,
    ];
    for (student, text) in ('a'..).zip(texts) {
        write(path, &format!("in/{student}/dfa-contains-01.txt"), text);
    }
    let out = fita(path, "class in").1;
    let (_, report) = out.split_once("not a verdict").expect("a report");
    let groups: Vec<&str> = report
        .lines()
        .skip(1)
        .filter_map(|line| line.rsplit(": ").next())
        .collect();
    assert_eq!(groups, ["c; d.", "e; f."]);
}

const PACK_2: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/pack-2");

/// A folder in which `pack` is the sample of format 2, whose every secret is marked.
fn with_secret_pack() -> tempfile::TempDir {
    let folder = tempfile::tempdir().expect("a folder");
    for (name, text) in texts_in(Path::new(PACK_2)) {
        write(folder.path(), &format!("pack/{name}"), &text);
    }
    folder
}

/// Each file's path inside `folder`, with its text.
fn texts_in(folder: &Path) -> Vec<(String, String)> {
    let mut texts = Vec::new();
    for entry in std::fs::read_dir(folder).expect("a folder").flatten() {
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.path().is_dir() {
            let inside = texts_in(&entry.path()).into_iter();
            texts.extend(inside.map(|(inner, text)| (format!("{name}/{inner}"), text)));
        } else {
            texts.push((name.clone(), read(folder, &name)));
        }
    }
    texts
}

#[test]
fn a_published_pack_holds_no_answer_and_passes_none() {
    let folder = with_secret_pack();
    let path = folder.path();
    write(path, "pack/01-week-one/notes.txt", "SECRET");
    for _ in 0..2 {
        let (code, _, err) = fita(path, "pack publish pack copy");
        assert_eq!(code, Some(0), "{err}");
    }
    let texts = texts_in(&path.join("copy"));
    assert_eq!(texts.len(), 6);
    for (name, text) in texts {
        assert!(
            !text.contains("SECRET") && !text.contains("right:"),
            "{name}: {text}"
        );
    }
    assert_eq!(fita(path, "pack check copy").0, Some(0));
    let grade = |id: &str, answer: &str| {
        write(path, "answer", answer);
        fita(path, &format!("--pack copy grade {id} answer"))
    };
    for id in ["odd", "which", "members", "erase"] {
        let (code, out, err) = fita(path, &format!("--pack copy solution {id}"));
        assert!(
            code == Some(3) && out.is_empty() && err.contains("no solution"),
            "{err}"
        );
        let (code, out, err) = grade(id, &fita(path, &format!("--pack pack solution {id}")).1);
        assert!(
            code == Some(3) && out.contains("may still be wrong") && !err.contains("--max-work"),
            "{id}: {out}{err}"
        );
    }
    assert_eq!(grade("which", "a"), grade("which", "b"));
    assert_eq!(grade("which", "z").0, Some(2));
    assert_eq!(grade("odd", "start: p\naccept: q\np, a -> q").0, Some(3));
    for (id, answer, cause) in [
        (
            "odd",
            "start: p\naccept: q\np, a -> q\nq, a -> q",
            "example aa is not",
        ),
        (
            "odd",
            "start: p\naccept: q\np, a -> q\nq, a -> r\nr, a -> s",
            "4 states",
        ),
        ("erase", "start: p\np, 1 -> q, 1, S", "should be 11"),
    ] {
        let (code, out, _) = grade(id, answer);
        assert!(code == Some(1) && out.contains(cause), "{out}");
    }
    assert!(
        fita(path, "--pack copy grade erase answer --hint 3")
            .1
            .contains("no hints")
    );
    for command in [
        "--pack copy class pack",
        "pack print copy out",
        "pack publish pack pack",
        "pack publish pack .",
    ] {
        assert_eq!(fita(path, command).0, Some(2), "{command}");
    }
}

#[test]
fn a_solution_prints_with_its_kind_line() {
    let folder = with_secret_pack();
    assert!(
        fita(folder.path(), "--pack pack solution odd")
            .1
            .starts_with("dfa\nstart: e")
    );
    assert!(
        fita(folder.path(), "--pack pack solution erase")
            .1
            .starts_with("tm\nstart: p")
    );
}

#[test]
fn the_checker_explains_backslashes_points_and_names() {
    let folder = with_secret_pack();
    let name = "pack/01-week-one/010-odd.ron";
    let text = read(folder.path(), name);
    for (old, new, cause) in [
        ("over {a}", r"over \Sigma", "begins an escape"),
        ("over {a}", r"over \{a\}", "begins an escape"),
        ("over {a}", r"from p \to q", r"`\to` would be read"),
        ("2.5", "-1", "`points` must be"),
        ("2.5", "2,5", "has a decimal point"),
        (
            "impar",
            "Which",
            "`Which` would not be known from an answer to which",
        ),
        ("over {a}", r"over \\to", "Errors: 0"),
    ] {
        write(folder.path(), name, &text.replace(old, new));
        let out = fita(folder.path(), "pack check pack").1;
        assert!(out.contains(cause), "{new}: {out}");
    }
}

#[test]
fn a_printed_exam_has_a_variant_for_each_student_and_its_answers_only_in_the_key() {
    let folder = with_secret_pack();
    let path = folder.path();
    write(path, "roster", "Ana\nBruno_&\n");
    for out in ["out", "again"] {
        let (code, _, err) = fita(
            path,
            &format!("pack print pack {out} --exam --roster roster --generate subsets:1"),
        );
        assert_eq!(code, Some(0), "{err}");
    }
    assert_eq!(read(path, "out/key.tex"), read(path, "again/key.tex"));
    for (name, text) in texts_in(&path.join("out")) {
        let has_answers = text.contains("SECRET") || text.contains("practice-subsets");
        assert!(
            name.ends_with(".svg") && name.starts_with("key")
                || has_answers == name.starts_with("key"),
            "{name}"
        );
    }
    let sheet = read(path, "out/sheet.tex");
    assert!(
        sheet.contains(r"Bruno\_\&") && sheet.contains(r"100\%") && sheet.contains("tikzpicture")
    );
    let problem = |name: &str| read(path, name).split("```").nth(3).map(str::to_owned);
    assert_ne!(problem("out/sheet-Ana.md"), problem("out/sheet-Bruno_&.md"));
}

#[cfg(unix)]
#[test]
fn the_autograders_scripts_grade_a_copy_of_gradescopes_folders() {
    let folder = with_secret_pack();
    let path = folder.path();
    // A test's build is too large to pack quickly, so a header stands in for it until the zip is unpacked.
    std::fs::write(
        path.join("header"),
        [&b"\x7FELF"[..], &[0; 14], &[0x3E, 0]].concat(),
    )
    .expect("a file");
    assert_eq!(
        fita(path, "pack autograder pack a.zip --binary pack/pack.ron").0,
        Some(2)
    );
    assert_eq!(
        fita(path, "pack autograder pack a.zip --binary header").0,
        Some(0)
    );
    let zip = std::fs::File::open(path.join("a.zip")).expect("the zip");
    let mut zip = zip::ZipArchive::new(zip).expect("a zip");
    zip.extract(path.join("source")).expect("its files");
    write(path, "source/fita", "#!/bin/sh\nexec \"$FITA\" \"$@\"\n");
    write(
        path,
        "submission/hw/Questão 1.txt",
        "start: e\naccept: o\ne, a -> o\no, a -> e",
    );
    write(path, "submission/which.txt", "a");
    for script in ["source/setup.sh", "source/run_autograder"] {
        let mut shell = Command::new("sh");
        shell
            .arg(path.join(script))
            .env("AUTOGRADER_ROOT", path)
            .env("FITA", env!("CARGO_BIN_EXE_fita"));
        let output = shell.output().expect("a shell");
        assert!(output.status.success(), "{output:?}");
    }
    let results: Value = serde_json::from_str(&read(path, "results/results.json")).expect("JSON");
    let tests = results["tests"].as_array().expect("tests").iter();
    let scores: Vec<String> = tests
        .map(|test| format!("{}/{}", test["score"], test["max_score"]))
        .collect();
    assert_eq!(scores, ["2.5/2.5", "0.0/1.0", "0.0/1.0", "0.0/4.0"]);
    assert_eq!(results["tests"][0]["visibility"], "after_due_date");
}

const IN_PARTS: &str = r#"Exercise(
    id: "ones", names: ["q3"], points: 6.0,
    title: (en: "Ones"), statement: (en: "Consider the words with an even number of 1s."),
    task: Parts(given: "regex\n(0+10*1)*", parts: [
        (statement: (en: "Give a DFA."), task: Convert(given: "above", kind: Dfa), hints: [(en: "SECRET")]),
        (
            statement: (en: "Give a finite part of it."), points: 1.0,
            task: Example(kind: Regex, alphabet: "0 1", such_that: [SubsetOf("regex\n(0+10*1)* + 1111"), Finite]),
            solution: "0110", explanation: (en: "SECRET"),
        ),
        (statement: (en: "Why is it regular?"), task: Prose(model: (en: "SECRET"))),
    ]),
)"#;

fn with_parts() -> tempfile::TempDir {
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path();
    write(
        path,
        "pack/pack.ron",
        r#"Pack(format: 2, id: "p", languages: [En])"#,
    );
    write(
        path,
        "pack/01/chapter.ron",
        r#"Chapter(title: (en: "One"))"#,
    );
    write(path, "pack/01/ones.ron", IN_PARTS);
    let (code, out, err) = fita(path, "pack check pack");
    assert_eq!(code, Some(0), "{out}{err}");
    folder
}

#[test]
fn parts_come_in_one_file_or_several_and_prose_waits_for_the_teacher() {
    let folder = with_parts();
    let path = folder.path();
    let read = |name: &str| std::fs::read_to_string(path.join(name)).expect("a file");
    write(path, "in/Ana/L01_q03_A.txt", RIGHT);
    write(path, "in/Ana/ones-b.fita", "0*");
    write(path, "in/Ana/q3c.pdf", "%PDF-1.4");
    write(
        path,
        "in/Bia/q3.txt",
        &format!("(a)\n{RIGHT}\n(b) 11\n(c)\nIt has a DFA."),
    );
    write(path, "in/Caio/q3.txt", "(b)\n11\n(c)\n");
    assert_eq!(
        statuses(path, "--pack pack --marks marks.csv --feedback pages").join(", "),
        "Ana passed, Ana failed, Ana to-mark, Bia passed, Bia passed, Bia to-mark, Caio missing, Caio passed, Caio missing"
    );
    let marks = read("marks.csv").replace('"', "");
    assert!(
        marks.contains("Bia,2.5,1,to be marked,\r\nCaio,0,1,0,1\r\n"),
        "{marks}"
    );
    let page = read("pages/Bia.md");
    assert!(
        page.contains("To be marked") && page.contains("It has a DFA"),
        "{page}"
    );

    write(path, "mine.csv", "student,exercise,points\nBia,ones-c,2\n");
    statuses(
        path,
        "--pack pack --overrides mine.csv --marks marks.csv --feedback pages",
    );
    assert!(
        read("marks.csv")
            .replace('"', "")
            .contains("Bia,2.5,1,2,5.5\r\n")
    );
    assert!(!read("pages/Bia.md").to_lowercase().contains("to be marked"));
}

#[test]
fn the_students_copy_and_sheet_of_an_exercise_in_parts_have_no_key() {
    let folder = with_parts();
    let path = folder.path();
    assert_eq!(fita(path, "pack publish pack copy").0, Some(0));
    assert_eq!(fita(path, "pack print pack paper").0, Some(0));
    assert_eq!(fita(path, "pack check copy").0, Some(0));
    let read = |name: &str| std::fs::read_to_string(path.join(name)).expect("a file");
    for name in ["copy/01/ones.ron", "paper/sheet.md"] {
        let text = read(name);
        assert_eq!(text.matches("Consider the words").count(), 1, "{text}");
        assert!(text.contains("Why is it regular?"), "{text}");
        assert!(
            ["SECRET", "0110", "1111"]
                .iter()
                .all(|key| !text.contains(key)),
            "{text}"
        );
    }
    assert!(read("paper/key.md").contains("0110"));
    write(
        path,
        "whole.txt",
        &format!("(a)\n{WRONG}\n(b) 1\n(c) Because."),
    );
    assert_eq!(fita(path, "--pack copy grade ones whole.txt").0, Some(3));
    assert_eq!(fita(path, "--pack pack grade ones whole.txt").0, Some(1));
    for id in ["ones", "ones-a", "ones-c"] {
        assert_eq!(fita(path, &format!("--pack copy solution {id}")).0, Some(3));
    }
}

/// Standard output and then standard error, of a command that must succeed.
fn all_said(folder: &Path, arguments: &str) -> String {
    let (code, out, err) = fita(folder, arguments);
    assert_eq!(code, Some(0), "{arguments}: {err}");
    out + &err
}

fn assert_has(text: &str, pieces: &[&str]) {
    for piece in pieces {
        assert!(text.contains(piece), "{piece}\nis not in\n{text}");
    }
}

fn canvas_gradebook(grades: [&str; 5]) -> String {
    let mut text = "Student,ID,Section,Week 1 (7)\nPoints Possible,,,10.00\n".to_owned();
    for (name, grade) in ["Ana,1", "Bia,2", "Caio,3", "Davi,4", "Eva,5"]
        .iter()
        .zip(grades)
    {
        text += &format!("{name},A,{grade}\n");
    }
    text
}

#[test]
fn no_grade_is_lost_in_silence() {
    let folder = with_pack();
    let path = folder.path();
    for name in [
        "Ana/q1.txt",
        "Bia/homework.pdf",
        "Caio/q1.jpg",
        "Davi/q1.txt",
        "Eva/q1.txt",
    ] {
        write(path, &format!("in/{name}"), RIGHT);
    }
    write(
        path,
        "book.csv",
        &canvas_gradebook(["9", "8", "7", "EX", "5"]),
    );
    let command = "class in --pack pack --no-hold --marks book.csv --feedback pages";
    let said = all_said(path, command);
    assert_eq!(
        read(path, "book.csv"),
        canvas_gradebook(["5.00", "8", "7", "EX", "5.00"])
    );
    assert_has(
        &said,
        &[
            "by hand:\n  Bia: ",
            "homework.pdf",
            "higher grade 8",
            "higher grade 7",
            "grade EX",
            "1 (Ana: 9 → 5)",
        ],
    );
    let page = read(path, "pages/Bia.md");
    assert!(
        page.contains("homework.pdf") && !page.contains("Nothing was"),
        "{page}"
    );

    write(
        path,
        "mine.csv",
        "student,exercise,points\nBia,,6\nCaio,Q01,2\n",
    );
    let said = all_said(path, &format!("{command} --overrides mine.csv"));
    assert_eq!(
        read(path, "book.csv"),
        canvas_gradebook(["5.00", "6.00", "2.00", "EX", "5.00"])
    );
    assert!(!said.contains("homework.pdf"), "{said}");
}

#[test]
fn no_output_replaces_an_input_another_output_or_a_gradebook() {
    let folder = with_pack();
    let path = folder.path();
    write(path, "in/Ana/q1.txt", RIGHT);
    write(path, "mine.csv", "student,points\nAna,1\n");
    write(path, "Ana.md", "Ana\n");
    write(path, "book.csv", &canvas_gradebook([""; 5]));
    let before = texts_in(path);
    for flags in [
        "--overrides mine.csv --csv in/../mine.csv",
        "--overrides mine.csv --output mine.csv --json",
        "--roster Ana.md --csv Ana.md",
        "--roster Ana.md --feedback .",
        "--csv book.csv",
        "--output book.csv",
        "--marks book.csv --csv book.csv",
        "--marks new.csv --csv ./new.csv",
        "--feedback pages --csv pages/Ana.md",
        "--csv in/Ana/q1.txt",
        "--csv pack/pack.ron",
    ] {
        let (code, _, err) = fita(path, &format!("class in --pack pack {flags}"));
        assert!(
            code == Some(2) && err.contains("would write over"),
            "{flags}: {err}"
        );
        assert_eq!(texts_in(path), before, "{flags}");
    }
    std::fs::write(path.join("in.zip"), zipped(&layouts()[0])).expect("a zip");
    assert_eq!(
        fita(path, "class in.zip --pack pack --csv in.zip").0,
        Some(2)
    );
    for _ in 0..2 {
        all_said(
            path,
            "class in --pack pack --roster book.csv --marks book.csv --csv in/out.csv",
        );
    }
}

#[test]
fn the_best_named_file_is_graded_and_a_folder_is_only_a_last_resort() {
    let folder = with_pack();
    let path = folder.path();
    for name in [
        "a/even-ones.txt",
        "b/hw/even-ones.txt",
        "c/final/q1.txt",
        "d/q1/answer.jff",
        "e/q1and2.txt",
        "f/Exercise 1/q2.txt",
        "g/q1.pdf",
    ] {
        write(path, &format!("in/{name}"), RIGHT);
    }
    for name in [
        "a/even-ones (1).txt",
        "a/final/q1.txt",
        "b/hw/q1.txt",
        "c/old/even-ones.txt",
        "d/q1/notes.txt",
        "f/Exercise 1/notes.txt",
        "g/q1/notes.txt",
    ] {
        write(path, &format!("in/{name}"), WRONG);
    }
    assert_eq!(
        statuses(path, "--pack pack --exercises even-ones").join(", "),
        "a passed, b passed, c unreadable, d passed, e missing, f missing, g unreadable"
    );
    assert_has(
        &all_said(path, "class in --pack pack --files"),
        &[
            "even-ones (only by its folder's name)",
            "1 (d/q1/answer.jff)",
            "(1).txt was not graded",
            "fits several exercises",
        ],
    );
}

/// A pack whose first exercise is `q2b`, and whose second is a pumping game with no names.
fn with_game() -> tempfile::TempDir {
    let folder = with_parts();
    write(
        folder.path(),
        "pack/01/ones.ron",
        &IN_PARTS.replace("q3", "q2b"),
    );
    let game = r#"Exercise(id: "pump", title: (en: "Pump"), statement: (en: "Use `a*b` & more."),
        task: Pump(lemma: Regular, alphabet: "a b", language: "a^m b^n where m > n", word: "a^{n+1} b^n"))"#;
    write(folder.path(), "pack/01/pump.ron", game);
    folder
}

#[test]
fn the_opponents_split_is_shown_in_the_students_copy_and_among_the_mistakes() {
    let folder = with_game();
    let path = folder.path();
    assert_has(
        &all_said(path, "pack publish pack copy"),
        &["`published: true`", "cannot be prevented"],
    );
    for (k, outcome) in [("", "Give a k"), ("k: 0", "you win"), ("k: 2", "still in")] {
        write(
            path,
            "in/Ana/pump.txt",
            &format!("word: a^{{n+1}} b^n\n{k}"),
        );
        let (code, out, _) = fita(path, "--pack copy grade pump in/Ana/pump.txt");
        assert!(code == Some(3) && out.contains(outcome), "{out}");
        assert!(k == "k: 0" || out.contains("It splits aaaaabbbb"), "{out}");
    }
    assert_has(
        &all_said(path, "class in --pack pack"),
        &["mistakes in pump", "still in the language"],
    );
}

#[test]
fn a_paper_is_numbered_by_its_names_and_its_pitfalls_are_told() {
    let folder = with_game();
    let path = folder.path();
    write(path, "roster", "Ana\n李明\n");
    let command = "pack print pack out --roster roster --generate subsets:1";
    assert_has(&all_said(path, command), &["2 (李; 明)", "no --seed"]);
    let sheet = read(path, "out/sheet.tex");
    assert_has(
        &sheet,
        &[
            "{2b. Ones",
            "\\maybreak{200}\n\n\\subsection*{3. Pump",
            "{4. ",
            r"\texttt{a*b}",
            "Play this in fita",
        ],
    );
    assert!(
        !sheet.contains("Grade it") && !sheet.contains("textasciigrave"),
        "{sheet}"
    );
    assert_has(&read(path, "out/sheet-Ana.md"), &[r"Use `a*b` \& more."]);

    write(path, "roster", "Ana\n");
    let said = all_said(path, &format!("{command} --exam --seed secret"));
    assert_has(&said, &["key-李明.md; sheet-李明.md"]);
    assert!(
        !said.contains("--seed") && !said.contains("pdfLaTeX"),
        "{said}"
    );
    assert_has(&read(path, "out/sheet.tex"), &["For every split"]);
}

#[test]
fn the_links_of_the_teachers_page_lead_somewhere() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
    for rest in read(&docs, "teachers.md").split("](").skip(1) {
        let (link, _) = rest.split_once(')').expect("a link");
        let (name, anchor) = link.split_once('#').unwrap_or((link, ""));
        let page = read(&docs, name).to_lowercase().replace(' ', "-");
        assert!(
            anchor.is_empty() || page.contains(&format!("#-{anchor}\n")),
            "{link}"
        );
    }
}

/// Each student's row of `marks.csv`, without its quotation marks, and all that was said.
fn marks_of(folder: &Path, flags: &str) -> (Vec<String>, String) {
    let command = format!("class in --pack pack --marks marks.csv {flags}");
    let said = all_said(folder, command.trim());
    let marks = read(folder, "marks.csv").replace('"', "");
    (marks.lines().skip(1).map(str::to_owned).collect(), said)
}

const PUMPED: &str = "word: a^p b^p\nk: 2";

/// A pack whose `q1` has a DFA and an expression, worth 2 and 4, and whose `q2` is a proof, worth 3.
fn with_homework() -> tempfile::TempDir {
    let folder = with_parts();
    let parts = format!(
        r#"Exercise(id: "ones", names: ["q1"], title: (en: "Ones"), statement: (en: "Even 1s."), task: Parts(parts: [
        (statement: (en: "A DFA."), points: 2, task: Build(kind: Dfa, alphabet: "0 1"), solution: {RIGHT:?}),
        (statement: (en: "An expression."), points: 4, task: Build(kind: Regex, alphabet: "0 1"), solution: "(0+10*1)*")]))"#
    );
    write(folder.path(), "pack/01/ones.ron", &parts);
    let proof = format!(
        r#"Exercise(id: "pump", names: ["q2"], points: 3, title: (en: "Pump"), statement: (en: "Is a^n b^n regular?"),
        task: Prove(claim: (en: "{{ a^n b^n | n >= 0 }} is not regular"), by: Pumping, model: (en: {PUMPED:?})))"#
    );
    write(folder.path(), "pack/01/pump.ron", &proof);
    folder
}

#[test]
fn a_name_a_title_or_a_label_costs_no_marks() {
    let folder = with_homework();
    let path = folder.path();
    let grade = |id: &str, answer: &str| {
        write(path, "answer", answer);
        fita(path, &format!("--pack pack grade {id} answer"))
    };
    for top in [
        "Carla Diaz\nHomework 1\n\n",
        "Q1\n",
        "# Questão 1\nNome: ana\n",
    ] {
        for (id, answer) in [
            ("ones", format!("(a)\n{RIGHT}\n(b) (0+10*1)*")),
            ("q1", format!("1a) {RIGHT}\n1b) (0+10*1)*")),
            ("ones-b", "(0+10*1)*".to_owned()),
            ("pump", "w = a^p b^p\ni = 0".to_owned()),
        ] {
            let (code, out, err) = grade(id, &format!("{top}{answer}"));
            assert_eq!(code, Some(0), "{top}{answer}: {out}{err}");
        }
    }
    for label in [
        "Answer:",
        "R:",
        "(b)",
        "1b)",
        "b.",
        "The answer is",
        "(b) Resposta:",
    ] {
        assert_eq!(
            grade("ones-b", &format!("{label} (0+10*1)*")).0,
            Some(0),
            "{label}"
        );
        assert_eq!(
            grade("ones-b", &format!("{label} 0*")).0,
            Some(1),
            "{label}"
        );
    }
    assert_eq!(grade("ones-b", "(1) (0+10*1)*").0, Some(1));
    assert_eq!(grade("ones", &format!("{RIGHT}\n(b) 0")).0, Some(2));
    let (code, _, err) = grade("pump", "Carla Diaz\nword: a^p b^p\nso it is");
    assert!(code == Some(2) && err.contains("answer:3:"), "{err}");
}

#[test]
fn work_that_needs_a_person_is_listed_and_gets_no_mark_until_it_has_one() {
    let folder = with_homework();
    let path = folder.path();
    for (name, text) in [
        ("again/ones-b.txt", "0*"),
        ("again/ones-b (1).txt", "(0+10*1)*"),
        ("foreign/q1b.txt", "(a+ba*b)*"),
        ("numbered/q1b.txt", "1. (0+10*1)*"),
        ("photo/q2.png", ""),
        ("prose/q2.txt", "Take a long word, and pump it."),
        ("stray/mine.txt", RIGHT),
        ("wrong/q2.txt", "word: a^p b^p\nk: 1"),
    ] {
        write(path, &format!("in/{name}"), text);
    }
    let (marks, said) = marks_of(path, "");
    assert_eq!(marks.len(), 7);
    assert_eq!(marks[6], "wrong,0,0,0,0");
    let (_, listed) = said.split_once("by hand:").expect("a list");
    for row in &marks[..6] {
        assert!(row.contains("to be marked") && row.ends_with(','), "{row}");
        assert_has(
            listed,
            &[&format!("\n  {}", row.split(',').next().expect("a name"))],
        );
    }
    assert_has(
        listed,
        &["is in ones-b (1).txt", "meant: a b", "`1.`", "--no-hold"],
    );
    assert!(
        marks_of(path, "--no-hold")
            .0
            .iter()
            .all(|row| !row.ends_with(','))
    );

    write(
        path,
        "mine.csv",
        "student,exercise,points,file\nagain,q1b,,ones-b (1).txt\nprose,q2,3,\n",
    );
    let (marks, said) = marks_of(path, "--overrides mine.csv --feedback pages");
    assert_eq!([&marks[0], &marks[4]], ["again,0,4,0,4", "prose,0,0,3,3"]);
    assert!(
        !said.contains("again/ones-b:") && !said.contains("prose/pump:"),
        "{said}"
    );
    assert!(!read(path, "pages/prose.md").contains("unreadable"));
}

#[test]
fn a_file_sent_again_on_canvas_is_listed_as_the_late_one() {
    let folder = with_homework();
    write(folder.path(), "in/bob_7_900_ones-b.txt", "0*");
    write(folder.path(), "in/bob_LATE_7_901_ones-b-1.txt", "(0+10*1)*");
    let (marks, said) = marks_of(folder.path(), "");
    assert_eq!(marks, ["bob,0,to be marked,0,"]);
    assert_has(&said, &["ones-b.txt was graded", "sent late: ones-b-1.txt"]);
}

#[test]
fn overrides_take_whole_questions_whole_sheets_and_penalties() {
    let folder = with_homework();
    let path = folder.path();
    write(path, "in/Ana/q2.txt", PUMPED);
    let sheet = format!("Eve Li\nQuestion 1\n(a)\n{RIGHT}\n(b) (0+10*1)*\nQuestion 2\n{PUMPED}");
    write(path, "in/Eve/hw.txt", &sheet);
    let write_overrides = |rows: &str| {
        write(
            path,
            "mine.csv",
            &format!("student,exercise,points,file\n{rows}"),
        )
    };
    for (rows, expected) in [
        ("Eve,,,hw.txt", "Eve,2,4,3,9"),
        ("Eve,q1,,hw.txt\nEve,q2,,hw.txt\nEve,q1b,1,", "Eve,2,1,3,6"),
        ("Eve,q1a,,hw.txt", "Eve,2,to be marked,to be marked,"),
        ("Eve,q1,5,\nEve,q2,0,", "Eve,1.67,3.33,0,5"),
        ("Eve,,-2,hw.txt", "Eve,2,4,3,7"),
        ("Eve,,-20,hw.txt", "Eve,2,4,3,0"),
        ("Eve,,,hw.txt\nEve,q1,-50%,", "Eve,1,2,3,6"),
    ] {
        write_overrides(rows);
        assert_eq!(
            marks_of(path, "--overrides mine.csv").0[1],
            expected,
            "{rows}"
        );
    }
    for rows in [
        "Eve,q1,5,\nEve,q1a,1,",
        "Eve,,80%,",
        "Eve,q1,7,",
        "Ana,,,q2.txt",
    ] {
        write_overrides(rows);
        assert_eq!(
            fita(path, "class in --pack pack --overrides mine.csv").0,
            Some(2),
            "{rows}"
        );
    }
}

#[test]
fn a_proof_is_graded_in_the_students_copy_and_the_teacher_is_told() {
    let folder = with_homework();
    let path = folder.path();
    assert_has(
        &all_said(path, "pack publish pack copy"),
        &["graded in full", ": pump."],
    );
    for (answer, expected) in [(PUMPED, 0), ("word: a^p b^p\nk: 1", 1)] {
        write(path, "answer", answer);
        let (code, out, _) = fita(path, "--pack copy grade pump answer");
        assert!(
            code == Some(expected) && !out.contains("may still be wrong"),
            "{out}"
        );
    }
    assert_eq!(fita(path, "--pack copy solution pump").0, Some(3));
}

#[test]
fn an_exam_is_worded_for_handwriting_and_its_key_has_whole_arguments() {
    let folder = with_homework();
    let path = folder.path();
    all_said(
        path,
        "pack print pack out --exam --exercises q2,q1 --generate subsets:1:2.5,pumping --lang pt",
    );
    let sheet = read(path, "out/sheet.md");
    assert_has(
        &sheet,
        &[
            "Points in all: 12.5",
            r"1\. Pump",
            r"2\. Ones",
            "aⁿ bⁿ regular",
            "Claim: ",
            "Method: the pumping lemma.",
            "|---|",
        ],
    );
    for typed in ["word:", "claim:", "opponent", "| ? |", "^"] {
        assert!(!sheet.contains(typed), "{typed}: {sheet}");
    }
    assert_eq!(
        read(path, "out/key.md")
            .matches("contradicts the lemma")
            .count(),
        2
    );
}

#[test]
fn a_task_with_only_some_inputs_says_which() {
    let folder = tempfile::tempdir().expect("a folder");
    let shown = all_said(folder.path(), "show tm-binary-increment");
    assert_has(
        &shown,
        &["Valid inputs: 0 + 1(0+1)*", "on every valid input"],
    );
}

#[test]
fn the_case_that_breaks_a_reduction_is_portuguese_in_a_spreadsheet_and_english_in_json() {
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path();
    write(
        path,
        "in/ana/reduce-infinite-is-undecidable.txt",
        "redução\nde: parada\npara: L(M') é infinita\nM'(x):\nexecute M com w\nse ela aceita: aceite",
    );
    let (_, json, _) = fita(path, "class in --json --csv out.csv --lang pt");
    assert!(json.contains(r#""counterexample":"M rejects w""#), "{json}");
    assert!(read(path, "out.csv").contains("“M rejeita w”"));
}
