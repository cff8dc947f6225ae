//! Any bytes as a class's download, and as the teacher's roster, gradebook or overrides.

use std::cell::RefCell;
use std::io::{Cursor, Write};

use itertools::Itertools;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::course::class::{
    Class, Gradebook, Overrides, ResultRow, Roster, StudentMarks, Uncertain, feedback_page,
    likely_copies,
};
use crate::course::{Course, Exercise};
use crate::engine::{Budget, Cancel};
use crate::formats::answers::parts::split_parts;
use crate::formats::captions::{ItemLabel, Uncaptioned, after_each_label};
use crate::i18n::{Lang, Message};
use crate::testing::fuzz::{as_text, fuzz, pointed_out, said};

const EXERCISE: &str = "dfa-contains-01";
const ANSWER: &str = "dfa\nstart: p\naccept: q\np, 1 -> p\np, 0 -> q\nq, 0|1 -> q";
const MOODLE: &str = "Ana Sá_17_assignsubmission_file/dfa-contains-01.fita
Bruno_18_assignsubmission_file_dfa contains 01.txt
Bruno_18_assignsubmission_onlinetext_onlinetext.html";
const CANVAS: &str = "saana_LATE_17_900_dfa-contains-01-1.fita
bruno_18_text.html
bruno_18_901_answers.zip";
const FOLDERS: &str = "week/Ana/dfa-contains-01/a.fita
week/Ana/photo.jpg
week/Bruno/
week/Carla/answers.zip";

/// A zip with an answer under each line's name, or a zip of one where the name says so.
fn zip_of(names: &str, method: CompressionMethod) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(method);
    for name in names.lines().unique() {
        zip.start_file(name, options).unwrap();
        if name.ends_with(".zip") {
            zip.write_all(&zip_of("dfa-contains-01.txt", method))
        } else {
            zip.write_all(ANSWER.as_bytes())
        }
        .unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Grades and marks the class, with a sentence for all that befalls each student.
fn with_marks<T>(
    class: &Class,
    exercise: &Exercise,
    overrides: &Overrides,
    then: impl FnOnce(&[StudentMarks]) -> T,
) -> T {
    let names = class.students.iter().map(|student| &student.name);
    assert!(names.clone().all_unique(), "{:?}", names.collect_vec());
    let mut rows = Vec::new();
    for student in &class.students {
        let budget = &mut Budget::new(100_000, Cancel::default());
        rows.push(ResultRow::of(student, exercise, budget));
    }
    likely_copies(exercise, &rows.iter().collect_vec());
    let mut marks = Vec::new();
    for row in &rows {
        for sentence in row.feedback() {
            said(&sentence);
        }
        let own = StudentMarks::of(
            row.student,
            std::slice::from_ref(row),
            overrides,
            Uncertain::Counted,
        );
        assert!(own.total.is_none_or(|total| total >= 0.0));
        assert!(!feedback_page(&own, Lang::Pt).contains('\u{1b}'));
        marks.push(own);
    }
    then(&marks)
}

/// An input is the bytes of a zip, or else the names of the files in one.
#[test]
fn downloads() {
    let course = RefCell::new(Course::new(None));
    let exercise = Exercise::clone(course.borrow().find(EXERCISE).unwrap().exercise);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("download.zip");
    let seeds = [
        MOODLE.into(),
        CANVAS.into(),
        FOLDERS.into(),
        zip_of(MOODLE, CompressionMethod::Deflated),
        zip_of(CANVAS, CompressionMethod::Stored),
    ];
    let pieces = "/ // \\ .. ../ . _ - -1 _17_ _LATE _assignsubmission_ text.html .zip .jff .rar \
        __MACOSX/ C:/ Ana dfa-contains-01 practice-dfa-1-7 \u{0}\u{0} PK\u{1}\u{2} PK\u{6}\u{6}";
    let pieces = pieces.split(' ').collect_vec();
    fuzz("downloads", seeds, &pieces, |bytes: &[u8]| {
        if bytes.starts_with(b"PK") {
            std::fs::write(&path, bytes).unwrap();
        } else {
            let names = String::from_utf8_lossy(bytes);
            std::fs::write(&path, zip_of(&names, CompressionMethod::Stored)).unwrap();
        }
        let class = match Class::find(&path, &mut course.borrow_mut()) {
            Ok(class) => class,
            Err(cause) => return said(&cause).to_owned(),
        };
        let ownerless = class.ownerless.iter().map(said).take(1).join("");
        with_marks(&class, &exercise, &Overrides::default(), |marks| {
            let first_rows = marks.iter().take(3).map(|own| own.exercises[0].row);
            let statuses = first_rows.map(|row| row.status().word().id().to_owned());
            format!("{ownerless} {}", statuses.sorted().join(" "))
        })
    });
}

/// What is filled in is still a gradebook of the same students, and filling it again changes nothing.
fn check_gradebook(text: &str, marks: &[StudentMarks]) -> String {
    let gradebook = match Gradebook::of(text, None) {
        None => return String::new(),
        Some(Err(cause)) => return said(&cause).to_owned(),
        Some(Ok(gradebook)) => gradebook,
    };
    let filled = gradebook.filled(marks, Lang::En);
    let again = Gradebook::of(&filled.text, None).unwrap().unwrap();
    assert_eq!(again.roster.enrolled.len(), gradebook.roster.enrolled.len());
    assert_eq!(again.filled(marks, Lang::En).text, filled.text);
    let remarks = filled.remarks.iter().map(said).take(1).join("");
    format!("{} {remarks}", filled.grades)
}

/// Each input is tried as all three files.
#[test]
fn teachers_spreadsheets() {
    let course = RefCell::new(Course::new(None));
    let exercise = Exercise::clone(course.borrow().find(EXERCISE).unwrap().exercise);
    let folder = tempfile::tempdir().unwrap();
    let download = folder.path().join("download.zip");
    std::fs::write(&download, zip_of(MOODLE, CompressionMethod::Stored)).unwrap();
    let path = folder.path().join("sheet.csv");
    let seeds = [
        "\u{FEFF}Identifier,\"Full name\",Status,Grade,\"Maximum Grade\",\"Feedback comments\"\r\n\
         \"Participant 17\",\"Ana Sá\",Submitted,,10.00,\r\n\
         \"Participant 19\",Carla,,\"3,50\",10.00,\"Good, \"\"so\"\" far\"\r\n",
        "Kennung;Name;Status;Bewertung;Bestwertung\nTeilnehmer/in18;Bruno;;2,00;100,00\n",
        "Student,ID,SIS Login ID,Section,Week 1 (123),Current Score\n\
         Points Possible,,,,20.00,(read only)\n\"Sá, Ana\",17,ana,A,EX,\nBruno,18,bruno,A,4,\n",
        "Nome;Sobrenome;Email\nAna;Sá;ana@example.org\n",
        "Ana Sá\nCarla\n",
        "student,exercise,points,comment,file\n17,dfa-contains-01,\"0,5\",Close,\n\
         Bruno,dfa-contains-01,,,dfa contains 01.txt\nBruno,,1,,\n",
    ];
    let pieces =
        ", ; \t \" \"\" \r\n . 17 18 0.00 10.00 1e9 NaN ' = (1) Ana Bruno Grade total [fita]";
    let pieces = pieces.split(' ').collect_vec();
    fuzz("spreadsheets", seeds, &pieces, |bytes: &[u8]| {
        std::fs::write(&path, bytes).unwrap();
        let mut class = Class::find(&download, &mut course.borrow_mut()).unwrap();
        let cause_of = |cause: Message| said(&cause).to_owned();
        let overrides = Overrides::read(&path, &mut class, &[&exercise]).map_err(cause_of);
        let strangers = Roster::read(&path).map(|roster| class.enrol(&roster).len());
        let end = format!(
            "{:?} {:?}",
            overrides.as_ref().err(),
            strangers.map_err(cause_of)
        );
        with_marks(&class, &exercise, &overrides.unwrap_or_default(), |marks| {
            format!("{end} {}", check_gradebook(&as_text(bytes), marks))
        })
    });
}

/// The labels and titles around answers. Taking them away must leave each line where it was.
#[test]
fn captions_and_parts() {
    let seeds = [
        format!("Ana Sá\nQuestão 1\n(a) {ANSWER}\n\nb) Resposta: (0+1)*"),
        format!("Name: Bruno\n# Question 2 - part b\nAnswer:\n{ANSWER}"),
        "1a) R: a*b\n1b) **Sol.** S -> aS | ε\nEx. 3, item c: ab".to_owned(),
    ];
    let pieces =
        "(a) b) 1. 2a) Q1 Questão Exercício part item letra Answer: R: Nome: ** # – \u{A0} ª";
    let pieces = pieces.split(' ').collect_vec();
    fuzz("captions", seeds, &pieces, |bytes: &[u8]| {
        let text = as_text(bytes);
        for line in text.lines() {
            let rests =
                after_each_label(line, true).chain(ItemLabel::of(line).map(|label| label.rest));
            for rest in rests {
                assert!(line.contains(rest), "{line:?}");
            }
        }
        let mut readings = 0;
        for reading in Uncaptioned::readings(&text) {
            readings += 1;
            assert!(reading.text.lines().count() <= text.lines().count());
        }
        match split_parts(&text, 2) {
            Ok(parts) => format!("{readings} {}", parts.iter().flatten().count()),
            Err(error) => format!("{readings} {}", pointed_out(&error, &text)),
        }
    });
}
