//! The pack checker: every text is in each language, every link and name leads somewhere, and every task holds.

use super::check_task::check_task;
use super::lesson::LessonQuestion;
use super::pack::Chapter;
use super::ron_text::{RonStruct, command_read_as_escape};
use crate::course::exercise_error::read_field;
use crate::course::file_names::ExerciseNames;
use crate::course::text::Text;
use crate::course::{Course, Exercise, Fault, Lesson, Pack, Task};
use crate::engine::budget::costs::tui::LESSON_WORK;
use crate::engine::{Budget, Cancel};
use crate::explain::{OutputStyle, WordRunner, stop_reason};
use crate::formats::answers::options::letter;
use crate::formats::notation::Context;
use crate::i18n::{Lang, Message, msg};

/// The faults of a pack, those found while loading it included.
pub fn check(mut pack: Pack) -> Vec<Fault> {
    let faults = std::mem::take(&mut pack.faults);
    let lessons = pack.chapters.iter().flat_map(|chapter| &*chapter.lessons);
    let mut checker = PackChecker {
        languages: &pack.languages,
        lesson_ids: lessons.map(|lesson| lesson.id.as_str()).collect(),
        built_in: Course::new(None),
        faults,
    };
    for chapter in &pack.chapters {
        for cause in checker.untranslated("title", &chapter.file.title) {
            let fault = chapter.file.source.fault("title", cause);
            checker.faults.push(fault);
        }
        checker.check_lessons(chapter);
        checker.check_glossary(chapter);
        checker.check_exercises(chapter);
    }
    checker.faults.extend(clashing_names(&pack));
    checker.faults.extend(games_leading_nowhere(&pack));
    checker.faults
}

/// A fault for each other name that a file could have and still not be known as its exercise's.
fn clashing_names(pack: &Pack) -> Vec<Fault> {
    let names = ExerciseNames::of(pack.exercises().map(|exercise| &**exercise));
    let mut faults = Vec::new();
    // The names of a part follow from the whole's, so one fault serves for all the parts.
    let mut told = Vec::new();
    for exercise in pack.exercises() {
        let whole = exercise.as_written();
        for (name, written) in exercise.names.iter().zip(&whole.names) {
            let mut others = names.ids_meant_by(name);
            if others == [exercise.id.as_str()] || told.contains(&(&whole.id, written)) {
                continue;
            }
            told.push((&whole.id, written));
            others.retain(|id| id != exercise.id.as_str());
            let cause = match others.first() {
                Some(other) => msg!(
                    "pack-name-shared",
                    name = name.as_str(),
                    other = other.as_str()
                ),
                None => msg!("pack-name-clash", name = name.as_str()),
            };
            faults.push(exercise.source.fault("names", cause));
        }
    }
    faults
}

/// A fault for each pumping game whose `proof` is not the exercise that follows it.
fn games_leading_nowhere(pack: &Pack) -> Vec<Fault> {
    let exercises: Vec<_> = pack.exercises().collect();
    let mut faults = Vec::new();
    for (place, exercise) in exercises.iter().enumerate() {
        if let Task::Pump(game) = &exercise.task
            && let Some(id) = &game.proof
            && !exercises
                .get(place + 1)
                .is_some_and(|next| next.id.as_str() == id && matches!(next.task, Task::Prove(_)))
        {
            let cause = msg!("pack-proof-unknown", id = id.as_str());
            faults.push(exercise.source.fault("proof", cause));
        }
    }
    faults
}

struct PackChecker<'a> {
    languages: &'a [Lang],
    lesson_ids: Vec<&'a str>,
    /// A pack may link to its lessons too.
    built_in: Course,
    faults: Vec<Fault>,
}

impl PackChecker<'_> {
    fn check_lessons(&mut self, chapter: &Chapter) {
        for lesson in chapter.lessons.iter() {
            let id = lesson.id.as_str();
            let mut causes = Vec::new();
            for text in lesson.texts() {
                causes.extend(self.untranslated("Lesson", text));
            }
            if !lesson.id.is_well_formed() {
                causes.push(msg!("pack-bad-id", id = id));
            }
            if self.lesson_ids.iter().filter(|other| **other == id).count() > 1 {
                causes.push(msg!("pack-repeated-id", id = id));
            }
            match check_lesson_example(lesson) {
                Ok(()) => causes.extend(check_pictures(lesson)),
                Err(cause) => causes.push(cause),
            }
            causes.extend(check_questions(lesson));
            let key = format!("id: \"{id}\"");
            for cause in causes {
                let fault = chapter.lessons.source.fault_at(&key, cause);
                self.faults.push(fault);
            }
        }
    }

    fn check_glossary(&mut self, chapter: &Chapter) {
        for term in chapter.glossary.iter() {
            let mut causes = self.untranslated("Term", &term.name);
            causes.extend(self.untranslated("Term", &term.meaning));
            causes.extend(self.dead_link(term.lesson.as_deref()));
            let key = term.name.prose(Lang::En);
            for cause in causes {
                let fault = chapter.glossary.source.fault_at(&key, cause);
                self.faults.push(fault);
            }
        }
    }

    fn check_exercises(&mut self, chapter: &Chapter) {
        for (_, exercise) in &chapter.exercises {
            let source = &exercise.source;
            let whole = RonStruct::of(&source.text);
            let part = exercise.part_of.as_ref();
            let own = part.and_then(|part| whole.parts().into_iter().nth(part.place));
            let shared = (!exercise.is_later_part()).then_some(&whole);
            let mut causes = Vec::new();
            for fields in shared.into_iter().chain(&own) {
                for field in ["title", "statement", "hints", "explanation"] {
                    if let Some(command) = fields.get(field).and_then(command_read_as_escape) {
                        causes.push((field, msg!("pack-latex-command", command = command)));
                    }
                }
            }
            for (field, text) in texts_by_field(exercise) {
                for cause in self.untranslated(field, text) {
                    causes.push((field, cause));
                }
            }
            if let Some(cause) = shared.and(self.dead_link(exercise.lesson.as_deref())) {
                causes.push(("lesson", cause));
            }
            if let Err(error) = check_task(exercise, self.languages) {
                causes.push((error.field, error.cause));
            }
            for (field, cause) in causes {
                self.faults.push(match part {
                    Some(part) => {
                        let cause =
                            msg!("pack-in-part", letter = letter(part.place), cause = cause);
                        source.fault("parts", cause)
                    }
                    None => source.fault(field, cause),
                });
            }
        }
    }

    /// A sentence for each of the pack's languages that the text lacks.
    fn untranslated(&self, field: &str, text: &Text) -> Vec<Message> {
        self.languages
            .iter()
            .filter(|&&lang| text.exactly(lang).is_none())
            .map(|lang| msg!("pack-language-missing", field = field, lang = lang.code()))
            .collect()
    }

    fn dead_link(&self, lesson: Option<&str>) -> Option<Message> {
        let id = lesson?;
        if self.lesson_ids.contains(&id) || self.built_in.lesson(id).is_some() {
            return None;
        }
        Some(msg!("lesson-unknown", id = id))
    }
}

fn texts_by_field(exercise: &Exercise) -> Vec<(&'static str, &Text)> {
    let mut texts = vec![
        ("title", &exercise.title),
        ("statement", &exercise.statement),
    ];
    if let Some(starter) = &exercise.starter {
        texts.push(("starter", starter));
    }
    for hint in &exercise.hints {
        texts.push(("hints", hint));
    }
    if let Task::Choose(choose) = &exercise.task {
        for option in &choose.options {
            texts.push(("options", &option.text));
            if !exercise.is_published {
                texts.push(("options", &option.why));
            }
        }
    }
    match &exercise.task {
        Task::Order(order) => {
            texts.extend(order.steps.iter().map(|step| ("steps", &step.text)));
            for line in &order.wrong {
                texts.extend([("wrong", &line.text), ("wrong", &line.why)]);
            }
        }
        Task::Flaw(flaw) => {
            texts.extend(flaw.lines.iter().map(|line| ("lines", line)));
            if !exercise.is_published {
                texts.push(("why", &flaw.why));
                if let Some(refutation) = &flaw.counterexample {
                    texts.push(("inside", &refutation.inside.name));
                    texts.push(("outside", &refutation.outside.name));
                }
            }
        }
        Task::Prose(prose) if !prose.model.raw(Lang::En).is_empty() => {
            texts.push(("model", &prose.model))
        }
        _ => (),
    }
    if !exercise.explanation.prose(Lang::En).is_empty() {
        texts.push(("explanation", &exercise.explanation));
    }
    texts
}

fn check_lesson_example(lesson: &Lesson) -> Result<(), Message> {
    let text = lesson.example.machine(Lang::En);
    let (machine, _) =
        read_field("machine", &text, &Context::default()).map_err(|error| error.cause)?;
    let typed = WordRunner::new(&machine, &mut Budget::default())
        .map_err(stop_reason)?
        .read(&lesson.example.word)
        .map_err(|error| error.message)?;
    if typed.foreign.is_empty() || machine.has_open_alphabet() {
        Ok(())
    } else {
        Err(msg!("pack-unfit", field = "word"))
    }
}

/// The pictures share the work that the screen allows them, at the width that they have in 80 columns.
fn check_pictures(lesson: &Lesson) -> Vec<Message> {
    const WIDTH: usize = 74;
    let budget = &mut Budget::new(LESSON_WORK, Cancel::default());
    let mut causes = Vec::new();
    for (number, picture) in (1usize..).zip(lesson.pictures()) {
        if let Err(cause) = picture.draw(OutputStyle::default(), WIDTH, budget) {
            causes.push(msg!("pack-bad-picture", number = number, cause = cause));
        }
    }
    causes
}

fn check_questions(lesson: &Lesson) -> Vec<Message> {
    let mut causes = Vec::new();
    for (number, question) in (1usize..).zip(&lesson.questions) {
        if !question.is_well_formed() {
            let most = LessonQuestion::MOST_OPTIONS;
            causes.push(msg!("pack-bad-question", number = number, most = most));
        }
    }
    causes
}
