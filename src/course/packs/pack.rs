//! Loading packs: a `pack.ron`, and a folder for each chapter with a file for each exercise.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Deref;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use include_dir::{Dir, include_dir};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::glossary::GlossaryTerm;
use super::lesson::Lesson;
use super::typing_slips::with_likely_cause;
use crate::course::exercise::{Exercise, ExerciseId};
use crate::course::tasks::task::Task;
use crate::course::text::Text;
use crate::formats::answers::options::MOST_OPTIONS;
use crate::formats::{Diagnostic, Span, ron_file, text};
use crate::i18n::{Lang, Message, io_cause, msg};

/// The newest pack format. Format 2 adds an exercise's `points` and `names`, a pack's `published`,
/// a lesson's `pictures`, `theorems` and `questions`, a term's `also`, and several tasks.
pub const FORMAT: u32 = 2;
pub const MOST_POINTS: f64 = 10_000.0;
pub(super) const PACK_FILE: &str = "pack.ron";
pub(super) const CHAPTER_FILE: &str = "chapter.ron";
pub(super) const LESSONS_FILE: &str = "lessons.ron";
pub(super) const GLOSSARY_FILE: &str = "glossary.ron";

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises");

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename = "Pack")]
struct PackFile {
    format: u32,
    id: ExerciseId,
    languages: Vec<Lang>,
    #[serde(default)]
    form_credit: Option<u8>,
    #[serde(default)]
    published: bool,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, rename = "Chapter")]
pub struct ChapterFile {
    pub title: Text,
}

/// Something wrong in a pack's file.
#[derive(Debug)]
pub struct Fault {
    pub file: PathBuf,
    pub diagnostic: Diagnostic,
}

/// A file of a pack, kept so that faults can name their line.
#[derive(Clone, Debug, Default)]
pub struct PackSource {
    pub(super) path: PathBuf,
    pub text: Cow<'static, str>,
}

impl PackSource {
    /// A fault at the line where `field` is given.
    pub fn fault(&self, field: &str, message: Message) -> Fault {
        self.fault_at(&format!("{field}:"), message)
    }

    /// A fault where `key` first stands.
    pub fn fault_at(&self, key: &str, message: Message) -> Fault {
        let place = self.text.lines().enumerate().find_map(|(number, line)| {
            let (before, _) = line
                .split_once(key)
                .filter(|(before, _)| !before.ends_with(char::is_alphabetic))?;
            Some(Span::new(
                number,
                before.chars().count(),
                before.chars().count() + key.len(),
            ))
        });
        Fault {
            file: self.path.clone(),
            diagnostic: place.unwrap_or_default().error(message),
        }
    }
}

/// A pack's file. A built-in one is not read until it is needed, so that starting takes no longer for a longer course.
#[derive(Debug, Default)]
pub struct File<T> {
    pub source: PackSource,
    value: OnceLock<T>,
}

impl<T> From<T> for File<T> {
    fn from(value: T) -> Self {
        Self {
            source: PackSource::default(),
            value: value.into(),
        }
    }
}

impl<T: DeserializeOwned + Default> Deref for File<T> {
    type Target = T;

    /// Only a built-in file is read here, and the tests check all of those.
    fn deref(&self) -> &T {
        self.value
            .get_or_init(|| ron_file::parse(&self.source.text).unwrap_or_default())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Loading {
    AtOnce,
    WhenNeeded,
}

#[derive(Debug)]
pub struct Chapter {
    /// The name of its folder, such as `02-finite-automata`.
    pub id: String,
    pub file: File<ChapterFile>,
    pub lessons: File<Vec<Lesson>>,
    pub glossary: File<Vec<GlossaryTerm>>,
    pub exercises: Vec<(ExerciseId, File<Exercise>)>,
}

impl Chapter {
    /// The title, after the number that its folder begins with.
    pub fn heading(&self, lang: Lang) -> String {
        let number: String = self.id.chars().take_while(char::is_ascii_digit).collect();
        format!("{number} {}", self.file.title.prose(lang))
            .trim_start()
            .to_owned()
    }

    pub fn number(&self) -> Option<usize> {
        self.id
            .split(|c: char| !c.is_ascii_digit())
            .next()?
            .parse()
            .ok()
    }
}

#[derive(Debug)]
pub struct Pack {
    /// `None` for the built-in course.
    id: Option<ExerciseId>,
    /// The format that it declares.
    pub format: u32,
    /// It is the students' copy, which has no solutions.
    pub is_published: bool,
    pub(super) header: PackSource,
    pub languages: Vec<Lang>,
    pub chapters: Vec<Chapter>,
    /// The faults found while loading.
    pub faults: Vec<Fault>,
}

/// The RON files of a pack, by their path inside it.
type Files = BTreeMap<PathBuf, FileText>;
/// A file's text, or why it cannot be read.
type FileText = Result<Cow<'static, str>, Message>;
type NamedText = (PathBuf, FileText);

fn is_ron(path: &Path) -> bool {
    let is_hidden = path
        .file_name()
        .is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("ron"))
        && !is_hidden
}

impl Pack {
    pub fn built_in(loading: Loading) -> Self {
        let files = BUILT_IN
            .files()
            .chain(BUILT_IN.dirs().flat_map(Dir::files))
            .filter(|file| is_ron(file.path()));
        let files = files
            .map(|file| {
                (
                    file.path().to_owned(),
                    file.contents_utf8()
                        .map(Cow::from)
                        .ok_or_else(|| msg!("io-not-found")),
                )
            })
            .collect();
        Self {
            id: None,
            ..Self::of_files(Path::new("exercises"), files, loading)
        }
    }

    pub fn load(folder: &Path) -> Self {
        let entries = |folder: &Path| {
            std::fs::read_dir(folder)?
                .map(|entry| Ok(entry?.path()))
                .collect::<std::io::Result<Vec<_>>>()
        };
        let mut files = Files::new();
        let mut paths = vec![folder.join(PACK_FILE)];
        for chapter in entries(folder)
            .unwrap_or_default()
            .into_iter()
            .filter(|path| path.is_dir())
        {
            match entries(&chapter) {
                Ok(inside) => paths.extend(inside.into_iter().filter(|path| is_ron(path))),
                Err(error) => {
                    let name = Path::new(chapter.file_name().unwrap_or_default());
                    files.insert(name.join(CHAPTER_FILE), Err(io_cause(&error)));
                }
            }
        }
        for path in &paths {
            let inside = path.strip_prefix(folder).unwrap_or(path);
            files.insert(
                inside.to_owned(),
                text::read_regular_file(path).map(Cow::from),
            );
        }
        Self::of_files(folder, files, Loading::AtOnce)
    }

    fn of_files(root: &Path, mut files: Files, loading: Loading) -> Self {
        let mut pack = Self {
            id: None,
            format: FORMAT,
            is_published: false,
            header: PackSource::default(),
            languages: Vec::new(),
            chapters: Vec::new(),
            faults: Vec::new(),
        };
        let text = files
            .remove(Path::new(PACK_FILE))
            .unwrap_or_else(|| Err(msg!("io-not-found")));
        let Some((header, source)) = pack.parse((root.join(PACK_FILE), text), |text| {
            ron_file::parse_versioned::<PackFile>(text, FORMAT)
        }) else {
            return pack;
        };
        if !header.id.is_well_formed() {
            pack.faults
                .push(source.fault("id", msg!("pack-bad-id", id = header.id.as_str())));
        }
        pack.id = Some(header.id);
        pack.format = header.format;
        pack.is_published = header.published;
        pack.header = source;
        pack.languages = header.languages;
        let mut folders: BTreeMap<PathBuf, Files> = BTreeMap::new();
        for (path, text) in files {
            folders
                .entry(path.parent().map(Path::to_owned).unwrap_or_default())
                .or_default()
                .insert(root.join(path), text);
        }
        for (folder, mut files) in folders {
            let mut take = |name: &str, absent: Result<&'static str, Message>| {
                let path = root.join(&folder).join(name);
                let text = files.remove(&path).unwrap_or(absent.map(Cow::from));
                (path, text)
            };
            let chapter = Chapter {
                id: folder.to_string_lossy().into_owned(),
                file: pack
                    .file(take(CHAPTER_FILE, Err(msg!("io-not-found"))), loading)
                    .unwrap_or_default(),
                lessons: pack
                    .file(take(LESSONS_FILE, Ok("[]")), loading)
                    .unwrap_or_default(),
                glossary: pack
                    .file(take(GLOSSARY_FILE, Ok("[]")), loading)
                    .unwrap_or_default(),
                exercises: Vec::new(),
            };
            pack.chapters.push(chapter);
            for file in files {
                pack.add_exercise(file, header.form_credit, loading);
            }
        }
        pack
    }

    fn parse<T>(
        &mut self,
        (path, text): NamedText,
        parse: impl Fn(&str) -> Result<T, Diagnostic>,
    ) -> Option<(T, PackSource)> {
        let parsed = match text {
            Ok(text) => match parse(&text) {
                Ok(value) => Ok((value, text)),
                Err(error) => Err(with_likely_cause(&text, error)),
            },
            Err(cause) => Err(Span::default().error(msg!("pack-unreadable", cause = cause))),
        };
        match parsed {
            Ok((value, text)) => Some((value, PackSource { path, text })),
            Err(diagnostic) => {
                self.faults.push(Fault {
                    file: path,
                    diagnostic,
                });
                None
            }
        }
    }

    fn file<T: DeserializeOwned>(
        &mut self,
        (path, text): NamedText,
        loading: Loading,
    ) -> Option<File<T>> {
        match (text, loading) {
            (Ok(text), Loading::WhenNeeded) => Some(File {
                source: PackSource { path, text },
                value: OnceLock::new(),
            }),
            (text, _) => self
                .parse((path, text), ron_file::parse::<T>)
                .map(|(value, source)| File {
                    source,
                    value: value.into(),
                }),
        }
    }

    /// Adds an exercise to the last chapter. A file that is not read yet takes its id from its name.
    fn add_exercise(&mut self, file: NamedText, form_credit: Option<u8>, loading: Loading) {
        // The list has a line for each part, so such a file is read at once.
        let has_parts = matches!(&file.1, Ok(text) if text.contains("task: Parts("));
        let reading = if has_parts { Loading::AtOnce } else { loading };
        let Some(mut exercise) = self.file::<Exercise>(file, reading) else {
            return;
        };
        if let Some(exercise) = exercise.value.get_mut() {
            exercise.form_credit = exercise.form_credit.or(form_credit);
            if self.is_published {
                exercise.is_published = true;
                exercise.solution = None;
                exercise.why_no_solution = exercise.why_no_help();
            }
        }
        let stem = exercise
            .source
            .path
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy();
        let id = match stem.split_once('-') {
            Some((_, id)) if loading == Loading::WhenNeeded => ExerciseId(id.to_owned()),
            _ => exercise.id.clone(),
        };
        if reading == Loading::AtOnce && matches!(exercise.task, Task::Parts(_)) {
            self.add_parts(&exercise, loading);
        } else {
            self.list(id, exercise, loading);
        }
    }

    fn add_parts(&mut self, whole: &File<Exercise>, loading: Loading) {
        let parts = whole.parts();
        let is_nested = parts.iter().any(|part| matches!(part.task, Task::Parts(_)));
        let sum: f64 = parts.iter().map(Exercise::points).sum();
        let fault = if is_nested || !(2..=MOST_OPTIONS).contains(&parts.len()) {
            Some(("parts", msg!("pack-parts-count", most = MOST_OPTIONS)))
        } else if (sum - whole.points()).abs() > 1e-6 {
            Some(("points", msg!("pack-parts-points")))
        } else if loading == Loading::AtOnce && self.has_id(&whole.id) {
            Some(("id", msg!("pack-repeated-id", id = whole.id.as_str())))
        } else {
            let is_own = |text: Option<&str>| text.is_some_and(|text| !text.is_empty());
            let stray = [
                ("solution", is_own(whole.solution.as_deref())),
                ("starter", whole.starter.is_some()),
                ("hints", !whole.hints.is_empty()),
                ("explanation", is_own(Some(whole.explanation.raw(Lang::En)))),
            ];
            let found = stray.into_iter().find(|&(_, is_there)| is_there);
            found.map(|(field, _)| (field, msg!("pack-parts-field", field = field)))
        };
        if let Some((field, cause)) = fault {
            self.faults.push(whole.source.fault(field, cause));
            return;
        }
        for part in parts {
            let id = part.id.clone();
            let file = File {
                source: whole.source.clone(),
                value: part.into(),
            };
            self.list(id, file, loading);
        }
    }

    /// It reads every exercise's file.
    fn has_id(&self, id: &ExerciseId) -> bool {
        let mut exercises = self.exercises();
        exercises.any(|other| other.id == *id || other.as_written().id == *id)
    }

    fn list(&mut self, id: ExerciseId, exercise: File<Exercise>, loading: Loading) {
        if !id.is_well_formed() {
            self.faults.push(
                exercise
                    .source
                    .fault("id", msg!("pack-bad-id", id = id.as_str())),
            );
        } else if loading == Loading::AtOnce && self.has_id(&id) {
            self.faults.push(
                exercise
                    .source
                    .fault("id", msg!("pack-repeated-id", id = id.as_str())),
            );
        } else if loading == Loading::AtOnce && !(0.0..=MOST_POINTS).contains(&exercise.points()) {
            let cause = msg!("pack-bad-points", most = MOST_POINTS.to_string());
            self.faults.push(exercise.source.fault("points", cause));
        } else if let Some(chapter) = self.chapters.last_mut() {
            chapter.exercises.push((id, exercise));
        }
    }

    /// What to say of a pack that has fields which its format lacks. It loads here, but an older fita would be puzzled.
    pub fn format_warning(&self) -> Option<Message> {
        let is_of_format_2 = |exercise: &File<Exercise>| {
            exercise.points.is_some()
                || !exercise.names.is_empty()
                || exercise.task.needs_format_2()
        };
        let teaches_in_format_2 = |chapter: &Chapter| {
            chapter.lessons.iter().any(Lesson::needs_format_2)
                || chapter.glossary.iter().any(|term| !term.also.is_empty())
        };
        (self.format < 2
            && (self.exercises().any(is_of_format_2)
                || self.chapters.iter().any(teaches_in_format_2)))
        .then(|| msg!("pack-format-behind", format = 2u32))
    }

    pub fn is_built_in(&self) -> bool {
        self.id.is_none()
    }

    /// The key that an exercise's progress and draft are stored under. Each pack has keys of its own.
    pub fn key(&self, id: &ExerciseId) -> String {
        self.id.as_ref().map_or(id.as_str().to_owned(), |pack| {
            format!("{}.{}", pack.as_str(), id.as_str())
        })
    }

    pub fn exercises(&self) -> impl Iterator<Item = &File<Exercise>> {
        self.chapters
            .iter()
            .flat_map(|chapter| &chapter.exercises)
            .map(|(_, exercise)| exercise)
    }
}
