//! All that a student can open: the packs' exercises and lessons, and generated problems.

use super::glossary::GlossaryTerm;
use super::lesson::Lesson;
use super::pack::{Chapter, ChapterFile, File, Loading, Pack};
use crate::course::exercise::{Exercise, ExerciseId};
use crate::course::file_names::ExerciseNames;
use crate::course::generators::Problem;
use crate::formats::text::nearest;
use crate::i18n::{Message, msg};

/// An exercise, with where it stands in the course.
#[derive(Clone, Copy)]
pub struct ListedExercise<'a> {
    pub pack: &'a Pack,
    pub chapter: &'a Chapter,
    /// The exercise's id, known without reading its file.
    pub id: &'a ExerciseId,
    pub exercise: &'a File<Exercise>,
}

impl<'a> ListedExercise<'a> {
    /// What its progress and its draft are stored under.
    pub fn key(&self) -> String {
        self.pack.key(self.id)
    }

    /// Whether fita leaves its answer to the teacher. Most files need not be read to tell.
    pub fn is_prose(&self) -> bool {
        self.exercise.source.text.contains("Prose") && self.exercise.task.is_prose()
    }

    /// The exercise that it is the first part of. Most files need not be read to tell.
    pub fn begins_whole(&self) -> Option<&'a Exercise> {
        self.id.as_str().strip_suffix("-a")?;
        let exercise: &'a Exercise = self.exercise;
        Some(&exercise.part_of.as_ref()?.whole)
    }
}

pub struct Course {
    /// A teacher's pack, if there is one, and then the built-in one.
    packs: Vec<Pack>,
    generated: Vec<(Problem, File<Exercise>)>,
    /// The student's own problems that have been opened. It is in no pack's list.
    own: Chapter,
}

impl Course {
    pub fn new(extra: Option<Pack>) -> Self {
        Self {
            packs: extra
                .into_iter()
                .chain([Pack::built_in(Loading::WhenNeeded)])
                .collect(),
            generated: Vec::new(),
            own: Chapter {
                id: String::new(),
                file: File::default(),
                lessons: Vec::new().into(),
                glossary: Vec::new().into(),
                exercises: Vec::new(),
            },
        }
    }

    pub fn chapters(&self) -> impl Iterator<Item = (&Pack, &Chapter)> {
        self.packs
            .iter()
            .flat_map(|pack| pack.chapters.iter().map(move |chapter| (pack, chapter)))
    }

    pub fn listed(&self) -> impl Iterator<Item = ListedExercise<'_>> {
        self.chapters().flat_map(|(pack, chapter)| {
            chapter
                .exercises
                .iter()
                .map(move |(id, exercise)| ListedExercise {
                    pack,
                    chapter,
                    id,
                    exercise,
                })
        })
    }

    /// If `id` is that of a generated problem, makes the problem, so that it can be found.
    pub fn admit(&mut self, id: &str) -> &Self {
        if let Some(problem) = Problem::of_id(id)
            && self.generated.iter().all(|(other, _)| *other != problem)
        {
            self.generated.push((problem, problem.exercise().into()));
        }
        self
    }

    /// Lets a student's own problem be found by its key, which is the exercise's id.
    pub fn admit_own(&mut self, exercise: Exercise) {
        // The title is given only now, since putting it in both languages would slow every start.
        let title = msg!("own-heading").into();
        self.own.file = ChapterFile { title }.into();
        self.forget_own(exercise.id.as_str());
        self.own
            .exercises
            .push((exercise.id.clone(), exercise.into()));
    }

    pub fn forget_own(&mut self, key: &str) {
        self.own.exercises.retain(|(id, _)| id.as_str() != key);
    }

    fn own_by_key(&self, key: &str) -> Option<ListedExercise<'_>> {
        let (id, exercise) = self
            .own
            .exercises
            .iter()
            .find(|(id, _)| id.as_str() == key)?;
        Some(ListedExercise {
            pack: self.packs.iter().find(|pack| pack.is_built_in())?,
            chapter: &self.own,
            id,
            exercise,
        })
    }

    /// The generated problems that have been made.
    pub fn admitted(&self) -> impl Iterator<Item = ListedExercise<'_>> {
        self.generated.iter().filter_map(|(problem, exercise)| {
            let (pack, chapter) = self.chapters().find(|(pack, chapter)| {
                pack.is_built_in() && chapter.number() == Some(problem.topic.chapter)
            })?;
            Some(ListedExercise {
                pack,
                chapter,
                id: &exercise.id,
                exercise,
            })
        })
    }

    pub fn by_key(&self, key: &str) -> Option<ListedExercise<'_>> {
        self.listed()
            .chain(self.admitted())
            .find(|listed| listed.key() == key)
            .or_else(|| self.own_by_key(key))
    }

    /// A teacher's exercise wins over a built-in one with its id, so a later course breaks no pack.
    pub fn find(&self, id: &str) -> Result<ListedExercise<'_>, Message> {
        self.listed()
            .chain(self.admitted())
            .find(|listed| listed.id.as_str() == id)
            .ok_or_else(
                || match nearest(id, self.listed().map(|listed| listed.id.as_str())) {
                    Some(meant) => msg!("exercise-slip", id = id, meant = meant),
                    None => msg!("exercise-unknown", id = id),
                },
            )
    }

    /// The exercise with this id or name, or else each part of the one that has it. There is at least one.
    pub fn find_with_parts(&self, id: &str) -> Result<Vec<ListedExercise<'_>>, Message> {
        self.parts_by_id(id)
            .or_else(|cause| match self.id_named(id) {
                Some(meant) => self.parts_by_id(&meant),
                None => Err(cause),
            })
    }

    /// The id of the teacher's exercise that has this among its `names`. A path names none.
    fn id_named(&self, name: &str) -> Option<String> {
        if name.contains(['.', '/', '\\']) {
            return None;
        }
        let own = self.listed().filter(|listed| !listed.pack.is_built_in());
        let names = ExerciseNames::of(own.map(|listed| &**listed.exercise));
        names.exactly_named(name).map(str::to_owned)
    }

    fn parts_by_id(&self, id: &str) -> Result<Vec<ListedExercise<'_>>, Message> {
        let mut parts = Vec::new();
        for listed in self.listed().take_while(|listed| listed.id.as_str() != id) {
            if listed.id.as_str().starts_with(id)
                && listed.exercise.as_written().id.as_str() == id
                && parts
                    .iter()
                    .all(|other: &ListedExercise| other.id != listed.id)
            {
                parts.push(listed);
            }
        }
        if parts.is_empty() {
            parts.push(self.find(id)?);
        }
        Ok(parts)
    }

    pub fn lessons(&self) -> impl Iterator<Item = (&Chapter, &Lesson)> {
        self.chapters()
            .flat_map(|(_, chapter)| chapter.lessons.iter().map(move |lesson| (chapter, lesson)))
    }

    pub fn lesson(&self, id: &str) -> Option<&Lesson> {
        self.lessons()
            .map(|(_, lesson)| lesson)
            .find(|lesson| lesson.id.as_str() == id)
    }

    pub fn terms(&self) -> impl Iterator<Item = &GlossaryTerm> {
        self.chapters()
            .flat_map(|(_, chapter)| chapter.glossary.iter())
    }
}
