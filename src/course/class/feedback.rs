//! The page that a student gets back: their marks, why, and the teacher's comments. It never holds a solution.

use super::Status;
use super::marks::StudentMarks;
use super::overrides::Penalty;
use super::student::FileRole;
use crate::course::points::out_of;
use crate::formats::export::markdown::Markdown;
use crate::formats::text::abridged;
use crate::i18n::{Lang, Message, msg};

/// In characters.
const LONGEST_SENTENCE: usize = 2000;

fn add(page: &mut Markdown, message: &Message, lang: Lang) {
    for line in abridged(&message.say(lang), LONGEST_SENTENCE).lines() {
        if !line.trim().is_empty() {
            page.paragraph_with_code(line);
        }
    }
}

fn add_penalty(page: &mut Markdown, penalty: Option<Penalty>, lang: Lang) {
    if let Some(penalty) = penalty {
        add(
            page,
            &msg!("feedback-penalty", penalty = penalty.written(lang)),
            lang,
        );
    }
}

fn add_comment(page: &mut Markdown, comment: &str, lang: Lang) {
    if !comment.is_empty() {
        for line in msg!("feedback-comment", comment = comment)
            .say(lang)
            .lines()
        {
            page.paragraph(line);
        }
    }
}

pub fn feedback_page(marks: &StudentMarks, lang: Lang) -> String {
    let student = marks.student;
    let mut page = Markdown::default();
    page.heading(&format!(
        "{}: {}",
        student.name,
        out_of(marks.total, marks.most, lang).say(lang)
    ));
    if marks.is_total_overridden {
        add(&mut page, &msg!("feedback-overridden"), lang);
    }
    add_penalty(&mut page, marks.penalty, lang);
    add_comment(&mut page, &marks.comment, lang);
    for mark in &marks.exercises {
        let exercise = mark.row.exercise;
        let id = exercise.id.as_str();
        let points = out_of(mark.points, exercise.points(), lang).say(lang);
        page.heading(&format!("{} ({id}): {points}", exercise.title.prose(lang)));
        let is_marked_prose = mark.row.status() == Status::ToMark && !mark.awaits_teacher();
        // What fita could not read or find is of no concern once the teacher has marked it.
        let is_read_by_teacher =
            mark.is_overridden && mark.row.grade().is_none() && !is_marked_prose;
        if let [file] = mark.row.files()[..]
            && !is_marked_prose
            && !is_read_by_teacher
        {
            add(
                &mut page,
                &msg!(
                    "feedback-file",
                    name = file.name(),
                    status = mark.row.status().word()
                ),
                lang,
            );
        }
        // The first sentence on prose says that it is still to be marked.
        if !is_read_by_teacher {
            for sentence in mark.row.feedback().into_iter().skip(is_marked_prose.into()) {
                add(&mut page, &sentence, lang);
            }
        }
        if mark.is_overridden {
            add(&mut page, &msg!("feedback-overridden"), lang);
        }
        add_penalty(&mut page, mark.penalty, lang);
        add_comment(&mut page, &mark.comment, lang);
    }
    let mut unmatched = Vec::new();
    for file in &student.files {
        if let FileRole::Unmatched(why) = student.role_of(file, |_| None) {
            // The others tell the teacher what to do.
            let is_for_student = !["class-stray-several", "class-stray-slip"].contains(&why.id());
            unmatched.push(if is_for_student {
                why
            } else {
                msg!("feedback-stray", name = file.name())
            });
        }
    }
    if !unmatched.is_empty() {
        page.heading(&msg!("feedback-not-graded").say(lang));
        for why in &unmatched {
            add(&mut page, why, lang);
        }
    }
    page.finish()
}
