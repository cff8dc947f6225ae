//! Finds one answer in a file that has several, under headings such as `Question 3` and `(b)`.

use crate::course::file_names::own_number;
use crate::course::{Exercise, Task};
use crate::formats::Diagnostic;
use crate::formats::answers::options::letter;
use crate::formats::answers::parts::split_parts;
use crate::formats::captions::{ItemLabel, Uncaptioned};

/// The headings of questions, each with the number of its line.
fn question_headings(text: &str) -> Vec<(usize, ItemLabel<'_>)> {
    let mut headings = Vec::new();
    for (line_number, line) in text.lines().enumerate() {
        // A number alone may be that of a step.
        if let Some(label) = ItemLabel::of(line)
            && label.number.is_some()
            && (!label.word.is_empty() || label.letter.is_some())
        {
            headings.push((line_number, label));
        }
    }
    // `Q1` above `Q2` is about states of those names.
    let are_states = |pair: &[(usize, ItemLabel)]| {
        pair[0].0 + 1 == pair[1].0 && pair.iter().all(|(_, label)| label.word == "Q")
    };
    if headings.windows(2).any(are_states) {
        headings.retain(|(_, label)| label.word != "Q");
    }
    headings
}

/// Whether the text has the headings of different questions.
/// `Q1` and `1a` may be states, so they count only in a file that the teacher chose.
pub fn has_several_questions(text: &str, is_chosen: bool) -> bool {
    let mut headings = question_headings(text);
    headings.retain(|(_, label)| is_chosen || label.word.len() > 1);
    headings
        .windows(2)
        .any(|pair| pair[0].1.number != pair[1].1.number)
}

/// What stands under the heading of the exercise's question, with every line in its place.
pub fn question_in(text: &str, exercise: &Exercise) -> Option<String> {
    let (number, own_letter) = own_number(exercise)?;
    let headings = question_headings(text);
    let is_own = |label: &ItemLabel| {
        label.number == Some(number)
            && (own_letter.is_empty() || String::from_iter(label.letter) == own_letter)
    };
    let place = headings.iter().position(|(_, label)| is_own(label))?;
    let (first, heading) = &headings[place];
    let next = headings[place..].iter().find(|(_, label)| !is_own(label));
    let mut section = "\n".repeat(*first);
    for line in text
        .lines()
        .take(next.map_or(usize::MAX, |next| next.0))
        .skip(*first)
    {
        section.extend([line, "\n"]);
    }
    // A heading such as `1a)` is that of a part too, and in `Question 5 b) c)` the letter may be an option.
    let needs_letter = exercise.part_of.is_some() || matches!(exercise.task, Task::Choose(_));
    if needs_letter && heading.letter.is_some() && own_letter.is_empty() {
        return Some(section);
    }
    Some(Uncaptioned::with_rest(&section, *first, heading.rest).text)
}

/// The answer to a part in a text for its whole exercise. `None` if it has none, or the exercise is no part.
pub fn part_in(text: &str, exercise: &Exercise) -> Result<Option<String>, Diagnostic> {
    let Some(part) = &exercise.part_of else {
        return Ok(None);
    };
    let own = split_parts(text, part.count)?
        .into_iter()
        .nth(part.place)
        .flatten();
    Ok(own.filter(|text| !exercise.is_unanswered(text)))
}

/// What the sheet calls an exercise, such as `Q2b`, or else its id.
pub fn printed_name(exercise: &Exercise) -> String {
    let Some((number, own_letter)) = own_number(exercise) else {
        return exercise.id.as_str().to_owned();
    };
    let part = exercise
        .part_of
        .as_ref()
        .map_or("", |part| letter(part.place));
    format!("Q{number}{own_letter}{part}")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::course::tasks::Choose;

    #[test]
    fn a_heading_takes_no_option_with_it() {
        let exercise = Exercise {
            names: vec!["q5".to_owned()],
            task: Task::Choose(Choose::default()),
            ..Exercise::default()
        };
        for (line, kept) in [
            ("Question 5: b) c)", "b) c)"),
            ("Question 5 b) c)", "Question 5 b) c)"),
        ] {
            let section = question_in(&format!("{line}\nQuestion 6: a"), &exercise);
            assert_eq!(section.as_deref().map(str::trim), Some(kept));
        }
    }
}
