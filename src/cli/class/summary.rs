//! What `fita class` prints: a table of students, a table of exercises, common mistakes and likely copies.

use anyhow::Result;
use itertools::Itertools;
use serde_json::json;

use crate::cli::console::Console;
use crate::course::Exercise;
use crate::course::class::{
    Evidence, LikelyCopy, Mistake, ResultRow, Status, StudentMarks, Tally, likely_copies,
};
use crate::explain::{abridged, printable};
use crate::formats::notation::aligned;
use crate::i18n::{Message, msg};

/// How many of an exercise's commonest mistakes are listed.
const MISTAKES_SHOWN: usize = 3;
/// In characters. The JSON and the CSV have the whole of it.
const LONGEST_FEEDBACK: usize = 300;

/// `rows` go student by student, with one for each of `exercises`.
pub fn print(
    rows: &[ResultRow],
    marks: &[StudentMarks],
    exercises: &[&Exercise],
    console: &mut Console,
) -> Result<()> {
    let mut copies = Vec::new();
    for (index, exercise) in exercises.iter().enumerate() {
        let own = rows
            .iter()
            .skip(index)
            .step_by(exercises.len())
            .collect_vec();
        copies.extend(likely_copies(exercise, &own).iter().map(copy_in_words));
    }
    let mut to_look_at = marks.iter().filter_map(unplaced_in_words).collect_vec();
    for (marks, rows) in marks.iter().zip(rows.chunks(exercises.len())) {
        for (place, row) in rows.iter().enumerate() {
            let is_marked = marks
                .exercises
                .get(place)
                .is_some_and(|mark| mark.is_overridden);
            if !is_marked && !marks.is_total_overridden {
                to_look_at.extend(concern_in_words(row, console));
            }
        }
    }
    if console.wants_json {
        for row in rows {
            print_json(row, console)?;
        }
        if !to_look_at.is_empty() {
            console.tell(&msg!("class-to-look-at"));
            console.tell_all(&to_look_at);
        }
        if !copies.is_empty() {
            console.tell(&msg!("copies-heading"));
            console.tell_all(&copies);
        }
        return Ok(());
    }
    print_students(rows, exercises.len(), &to_look_at, console)?;
    print_exercises(rows, exercises, console)?;
    if !copies.is_empty() {
        console.print("")?;
        console.say(&msg!("copies-heading"))?;
    }
    for copy in copies {
        let line = console
            .output_style
            .write(&copy.say(console.output_style.lang));
        console.print(&format!("  {line}"))?;
    }
    Ok(())
}

/// For a student who lacks an answer, and sent a file that could hold it.
fn unplaced_in_words(marks: &StudentMarks) -> Option<Message> {
    let mut unmarked = marks.exercises.iter().filter(|mark| {
        mark.row.status() == Status::Missing && !mark.is_overridden && !marks.is_total_overridden
    });
    let files = unmarked.find_map(|mark| mark.row.unsearched_files())?;
    Some(msg!(
        "class-unplaced",
        student = marks.student.name.as_str(),
        files = files
    ))
}

/// Why the teacher should look at an answer. JSON has the feedback already, so there only the doubts are told.
fn concern_in_words(row: &ResultRow, console: &Console) -> Option<Message> {
    let lang = console.output_style.lang;
    let mut sentences = row.doubts.iter().map(|doubt| doubt.say(lang)).collect_vec();
    let is_ungraded = matches!(
        row.status(),
        Status::Undecided | Status::Unreadable | Status::ToMark
    );
    if is_ungraded && !console.wants_json {
        sentences.extend(row.feedback().iter().map(|sentence| sentence.say(lang)));
    }
    if sentences.is_empty() {
        return None;
    }
    let said = abridged(&sentences.join(" "), LONGEST_FEEDBACK);
    let line = format!("{}/{}: {said}", row.student.name, row.exercise.id.as_str());
    Some(msg!("verbatim", text = printable(&line).into_owned()))
}

fn copy_in_words(copy: &LikelyCopy) -> Message {
    let id = copy.exercise.id.as_str();
    let students = copy.students.join("; ");
    match copy.evidence {
        Evidence::SameCoordinates(states) => msg!(
            "copies-coordinates",
            id = id,
            students = students,
            states = states
        ),
        Evidence::SameWrongAnswer => msg!("copies-wrong-answer", id = id, students = students),
    }
}

fn print_json(row: &ResultRow, console: &mut Console) -> std::io::Result<()> {
    let lang = console.output_style.lang;
    console.json(&json!({
        "student": row.student.name,
        "id": row.exercise.id,
        "status": row.status(),
        "passed": row.status() == Status::Passed,
        "score": row.score(),
        "proved": row.grade().is_some_and(|grade| grade.proved),
        "counterexample": row.grade().and_then(|grade| grade.counterexample.as_ref()),
        "feedback": row.feedback().iter().map(|sentence| sentence.say(lang)).join(" "),
    }))
}

/// A table with a row for each name and a column for each status.
fn print_tallies(
    heading: &Message,
    tallies: &[(&str, Tally)],
    console: &mut Console,
) -> std::io::Result<()> {
    let output_style = console.output_style;
    let mut headings = vec![output_style.say(heading)];
    headings.extend(Status::ALL.map(|status| output_style.say(&status.word())));
    // The last column is only for a class that has prose.
    let has_prose = tallies
        .iter()
        .any(|(_, tally)| tally.counts.last() != Some(&0));
    let width = headings.len() - usize::from(!has_prose);
    headings.truncate(width);
    let mut rows = vec![headings];
    for (name, tally) in tallies {
        let mut row = vec![output_style.write(name)];
        row.extend(tally.counts.map(|count| count.to_string()));
        row.truncate(width);
        rows.push(row);
    }
    for line in aligned(rows, |_| 2) {
        console.print(&line)?;
    }
    Ok(())
}

fn print_students(
    rows: &[ResultRow],
    exercises: usize,
    to_look_at: &[Message],
    console: &mut Console,
) -> Result<()> {
    let tallies = rows
        .chunks(exercises)
        .map(|rows| (rows[0].student.name.as_str(), Tally::of(rows.iter())))
        .collect_vec();
    print_tallies(&msg!("class-student"), &tallies, console)?;
    if !to_look_at.is_empty() {
        console.print("")?;
        console.say(&msg!("class-to-look-at"))?;
    }
    for sentence in to_look_at {
        console.print(&format!("  {}", console.output_style.say(sentence)))?;
    }
    Ok(())
}

fn print_exercises(
    rows: &[ResultRow],
    exercises: &[&Exercise],
    console: &mut Console,
) -> Result<()> {
    let tally = |index: usize| Tally::of(rows.iter().skip(index).step_by(exercises.len()));
    let tallies = exercises
        .iter()
        .enumerate()
        .map(|(index, exercise)| (exercise.id.as_str(), tally(index)))
        .collect_vec();
    console.print("")?;
    print_tallies(&msg!("class-exercise"), &tallies, console)?;
    for (id, tally) in &tallies {
        if tally.mistakes.is_empty() {
            continue;
        }
        console.print("")?;
        console.say(&msg!("class-mistakes", id = *id))?;
        for Mistake { students, example } in tally.mistakes.iter().take(MISTAKES_SHOWN) {
            let line = msg!(
                "class-mistake",
                students = *students,
                example = example.clone()
            )
            .say(console.output_style.lang);
            console.print(&format!(
                "  {}",
                console
                    .output_style
                    .write(&abridged(&line, LONGEST_FEEDBACK))
            ))?;
        }
    }
    Ok(())
}
