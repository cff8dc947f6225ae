//! The page that ends a mock exam: the mark, each question with its feedback, and what to study for each miss.

use super::menu::{Menu, MenuItem, MenuSource};
use super::page::{Page, Paragraph};
use crate::course::Exercise;
use crate::course::practice::exam::{Marked, is_like, question_title, remedy_topic, total};
use crate::course::practice::strength::Strengths;
use crate::i18n::{Lang, Message, msg};
use crate::store::Location;
use crate::tui::component::{Action, Backdrop};
use crate::tui::services::Services;
use crate::tui::theme::Role;

#[derive(Clone)]
enum Remedy {
    Lesson(String),
    /// By its id.
    FreshProblem(String),
}

/// The number of each question that was missed, with a remedy and its title.
struct Remedies(Vec<(usize, Remedy, Message)>);

impl MenuSource for Remedies {
    type Choice = Remedy;

    fn title(&self) -> Message {
        msg!("exam-remedies")
    }

    fn items(&self, backdrop: &Backdrop) -> Vec<MenuItem<Remedy>> {
        let lang = backdrop.services.lang();
        let item = |(number, remedy, title): &(usize, Remedy, Message)| {
            let title = msg!("exam-remedy", number = *number, remedy = title.clone());
            MenuItem::titled(remedy.clone(), &title, String::new(), lang)
        };
        self.0.iter().map(item).collect()
    }

    fn choose(&self, remedy: Remedy, _: &Backdrop) -> Action {
        match remedy {
            Remedy::Lesson(id) => Action::OpenLesson(id),
            Remedy::FreshProblem(id) => Action::GoTo(Location::Exercise(id)),
        }
    }
}

fn remedies_of(
    exercise: &Exercise,
    strengths: &Strengths,
    services: &Services,
) -> Vec<(Remedy, Message)> {
    let course = &services.course;
    let mut remedies = Vec::new();
    if let Some(lesson) = exercise.lesson.as_deref().and_then(|id| course.lesson(id)) {
        let title = msg!("exam-lesson", title = lesson.title.message());
        remedies.push((Remedy::Lesson(lesson.id.as_str().to_owned()), title));
    }
    if let Some(topic) = remedy_topic(course, exercise) {
        let title = if is_like(topic, exercise) {
            msg!("exam-fresh-problem", title = topic.title())
        } else {
            msg!("exam-related-problem", title = topic.title())
        };
        remedies.push((
            Remedy::FreshProblem(strengths.next_problem(topic, None).id()),
            title,
        ));
    }
    remedies
}

/// What the question gave, and the answer with the numbers of its lines, which the feedback names.
fn listings(exercise: &Exercise, marked: &Marked, lang: Lang) -> Vec<Paragraph> {
    let numbered = |answer: &String| -> String {
        let lines = (1..).zip(answer.trim_end().lines());
        lines
            .map(|(number, line)| format!("{number:>2}  {line}\n"))
            .collect()
    };
    let mut paragraphs = Vec::new();
    for (heading, text) in [
        (msg!("exam-given"), exercise.given(lang)),
        (msg!("decide-second"), exercise.second_given(lang)),
        (
            msg!("exam-your-answer"),
            marked.answer.as_ref().map(numbered),
        ),
    ] {
        if let Some(text) = text {
            paragraphs.extend([
                Paragraph::Prose(Role::Muted, heading.say(lang)),
                Paragraph::Listing(text),
            ]);
        }
    }
    paragraphs
}

/// Enter lists the remedies of the misses.
pub fn page(questions: &[(Exercise, Marked)], services: &Services) -> Page {
    let lang = services.lang();
    let strengths = Strengths::new(&services.course, &services.autosave.progress.exercises);
    let scores: Vec<_> = questions.iter().map(|(_, marked)| marked.score).collect();
    let (tenths, letter) = total(&scores);
    let decimal = msg!("decimal", whole = tenths / 10, tenth = tenths % 10);
    let mark = msg!("exam-mark", mark = decimal, letter = letter.to_string());
    let mut paragraphs = vec![
        Paragraph::Prose(Role::Focus, mark.say(lang)),
        Paragraph::Prose(
            Role::Muted,
            msg!("exam-scale", count = scores.len()).say(lang),
        ),
    ];
    let mut remedies = Vec::new();
    for (number, (exercise, marked)) in (1..).zip(questions) {
        let percent = (100.0 * marked.score).round() as u32;
        let title = question_title(exercise).say(lang);
        paragraphs.extend([
            Paragraph::Gap,
            Paragraph::heading(format!("{} {number}. {title} ({percent}%)", marked.sign)),
            Paragraph::Prose(Role::Muted, exercise.statement.prose(lang)),
        ]);
        paragraphs.extend(listings(exercise, marked, lang));
        for sentence in &marked.feedback {
            paragraphs.push(Paragraph::plain(sentence.say(lang)));
        }
        if marked.score >= 1.0 {
            continue;
        }
        for (remedy, title) in remedies_of(exercise, &strengths, services) {
            paragraphs.push(Paragraph::Prose(
                Role::Key,
                format!("→ {}", title.say(lang)),
            ));
            remedies.push((number, remedy, title));
        }
        if let Ok(solution) = exercise.solution(lang) {
            paragraphs.push(Paragraph::Prose(
                Role::Muted,
                msg!("solution-title").say(lang),
            ));
            paragraphs.push(Paragraph::Listing(solution));
        }
    }
    if remedies.is_empty() {
        return Page::new(msg!("exam-review"), paragraphs);
    }
    paragraphs.insert(
        2,
        Paragraph::Prose(Role::Key, msg!("exam-remedies-hint").say(lang)),
    );
    let list = Action::open(Menu::new(Remedies(remedies)));
    Page::new(msg!("exam-review"), paragraphs).on_enter(list, msg!("footer-remedies"))
}
