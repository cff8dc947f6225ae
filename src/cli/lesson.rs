//! `fita lesson`: the list of lessons, one of them with its pictures, and answers to its questions.

use anyhow::{Result, bail};
use serde_json::{Value, json};

use super::args::{Global, LessonArgs};
use super::console::{Console, PROSE_WIDTH};
use super::constructions::print_stages;
use super::exit::{Exit, refusal_as_error};
use super::packs::load_course;
use crate::course::packs::lesson::LessonPart;
use crate::course::packs::picture::PictureInLesson;
use crate::course::{Course, Lesson};
use crate::formats::restyle::for_screen;
use crate::i18n::msg;

const INDENT: &str = "    ";
const PICTURE_WIDTH: usize = PROSE_WIDTH - INDENT.len();

pub fn lesson(args: &LessonArgs, global: &Global, console: &mut Console) -> Result<Exit> {
    let course = load_course(global, console)?;
    let Some(id) = args.id.as_deref() else {
        return list(&course, console);
    };
    let lesson = course
        .lesson(id)
        .ok_or_else(|| msg!("lesson-unknown", id = id))?;
    if !args.answer.is_empty() {
        return judge(lesson, &args.answer, console);
    }
    if args.steps {
        print_steps(lesson, console)?;
    } else if console.wants_json {
        console.json(&as_json(lesson, console))?;
    } else {
        print_sections(lesson, console)?;
        print_questions(lesson, console)?;
    }
    Ok(Exit::Yes)
}

fn list(course: &Course, console: &mut Console) -> Result<Exit> {
    for (chapter, lesson) in course.lessons() {
        let id = lesson.id.as_str();
        let title = lesson.title.prose(console.output_style.lang);
        if console.wants_json {
            console.json(&json!({ "id": id, "chapter": chapter.id, "title": title }))?;
        } else {
            let number = chapter.number().unwrap_or(0);
            console.print(&format!("{number:02} {id:35} {title}"))?;
        }
    }
    Ok(Exit::Yes)
}

/// A picture that cannot be drawn gives its cause, and leaves the rest of the lesson to be read.
fn picture_lines(placed: PictureInLesson, console: &Console) -> Vec<String> {
    let style = console.output_style;
    match placed.draw(style, PICTURE_WIDTH, &mut console.budget()) {
        Ok(lines) => lines,
        Err(cause) => vec![style.say(&msg!("picture-failed", cause = cause))],
    }
}

fn as_json(lesson: &Lesson, console: &Console) -> Value {
    let lang = console.output_style.lang;
    let mut sections = Vec::new();
    for section in lesson.sections(lang) {
        sections.push(json!({ "heading": section.heading.say(lang), "text": section.prose() }));
    }
    let mut pictures = Vec::new();
    for placed in lesson.pictures() {
        let caption = placed.picture.caption.as_ref().map(|text| text.prose(lang));
        pictures.push(json!({ "caption": caption, "lines": picture_lines(placed, console) }));
    }
    let mut questions = Vec::new();
    for question in &lesson.questions {
        let options = question.options.iter();
        let options: Vec<String> = options.map(|option| option.text.prose(lang)).collect();
        questions.push(json!({ "text": question.ask.prose(lang), "options": options }));
    }
    json!({
        "id": lesson.id.as_str(),
        "title": lesson.title.prose(lang),
        "sections": sections,
        "machine": lesson.example.machine(lang),
        "word": lesson.example.word,
        "pictures": pictures,
        "questions": questions,
    })
}

/// Wraps a text after a margin, which only its first line shows.
fn print_wrapped(margin: &str, text: &str, console: &mut Console) -> Result<()> {
    let indent = " ".repeat(margin.len());
    let options = textwrap::Options::new(PROSE_WIDTH)
        .word_splitter(textwrap::WordSplitter::NoHyphenation)
        .initial_indent(margin)
        .subsequent_indent(&indent);
    let text = console.output_style.lines(text);
    Ok(console.print(&textwrap::fill(&text, options))?)
}

fn print_sections(lesson: &Lesson, console: &mut Console) -> Result<()> {
    let lang = console.output_style.lang;
    console.print(&lesson.title.prose(lang))?;
    for section in lesson.sections(lang) {
        console.print(&format!("\n{}", section.heading.say(lang)))?;
        for (index, part) in section.parts.iter().enumerate() {
            if index > 0 && !matches!(part, LessonPart::Item(_) | LessonPart::Invitation) {
                console.print("")?;
            }
            match part {
                LessonPart::Paragraph(text) | LessonPart::Statement(text) => {
                    print_wrapped("", text, console)?
                }
                LessonPart::Item(text) => print_wrapped("- ", text, console)?,
                LessonPart::Listing(text) => {
                    let text = for_screen(text, console.output_style);
                    console.print_notation(&textwrap::indent(&text, INDENT))?
                }
                LessonPart::Picture(placed) => print_picture(*placed, lesson, console)?,
                LessonPart::Invitation => (),
            }
        }
    }
    Ok(())
}

fn print_picture(placed: PictureInLesson, lesson: &Lesson, console: &mut Console) -> Result<()> {
    let lang = console.output_style.lang;
    if let Some(caption) = &placed.picture.caption {
        print_wrapped("", &caption.prose(lang), console)?;
    }
    for line in picture_lines(placed, console) {
        console.print(&format!("{INDENT}{line}"))?;
    }
    if placed.picture.has_steps() {
        let offer = msg!("lesson-steps-flag", id = lesson.id.as_str());
        print_wrapped("", &offer.say(lang), console)?;
    }
    Ok(())
}

fn print_steps(lesson: &Lesson, console: &mut Console) -> Result<()> {
    if !lesson.pictures().any(|placed| placed.picture.has_steps()) {
        bail!(msg!("lesson-no-steps"));
    }
    for placed in lesson.pictures() {
        let worked = placed.work(console.output_style, &mut console.budget());
        if let Some(worked) = worked.map_err(refusal_as_error)? {
            print_stages(&worked.stages, console)?;
        }
    }
    Ok(())
}

fn print_questions(lesson: &Lesson, console: &mut Console) -> Result<()> {
    let lang = console.output_style.lang;
    let count = lesson.questions.len();
    for (number, question) in (1usize..).zip(&lesson.questions) {
        console.print("")?;
        console.say(&msg!("lesson-question", number = number, count = count))?;
        print_wrapped("", &question.ask.prose(lang), console)?;
        for (digit, option) in (1..).zip(&question.options) {
            print_wrapped(&format!("  [{digit}] "), &option.text.prose(lang), console)?;
        }
    }
    if count > 0 {
        let id = lesson.id.as_str();
        let offer = msg!(
            "lesson-answer-flag",
            id = id,
            blanks = vec!["N"; count].join(",")
        );
        console.print("")?;
        print_wrapped("", &offer.say(lang), console)?;
    }
    Ok(())
}

/// `answers` has an option's number for each of the first questions. Bad input gives no verdict.
fn judge(lesson: &Lesson, answers: &[usize], console: &mut Console) -> Result<Exit> {
    let lang = console.output_style.lang;
    let count = lesson.questions.len();
    if answers.len() > count {
        bail!(msg!("lesson-too-many-answers", count = count));
    }
    let mut picked = Vec::new();
    for (index, (question, answer)) in lesson.questions.iter().zip(answers).enumerate() {
        let place = answer.checked_sub(1);
        let Some(option) = place.and_then(|place| question.options.get(place)) else {
            let options = question.options.len();
            bail!(msg!(
                "lesson-no-option",
                number = index + 1,
                options = options
            ));
        };
        picked.push(option);
    }
    for (number, option) in (1usize..).zip(&picked) {
        if console.wants_json {
            let why = option.why.prose(lang);
            console.json(&json!({ "question": number, "right": option.right, "why": why }))?;
        } else {
            print_wrapped(&format!("{number}. "), &option.verdict().say(lang), console)?;
        }
    }
    Ok(Exit::yes_if(picked.iter().all(|option| option.right)))
}
