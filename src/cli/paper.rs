//! `fita pack print`: a problem sheet or an exam, and its key.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Result, bail};
use indexmap::IndexSet;
use itertools::Itertools;

use super::args::PrintArgs;
use super::console::Console;
use super::exit::Exit;
use super::files::{FileNames, make_folder, write};
use super::packs::load_teachers_pack;
use crate::course::class::Roster;
use crate::course::packs::pack::MOST_POINTS;
use crate::course::packs::paper::{Paper, PaperKind, highest_number, variant};
use crate::course::practice::{LEVELS, TOPICS, Topic};
use crate::course::{Course, Exercise, Pack};
use crate::formats::export::latex::shown_by_code;
use crate::formats::text::first_few;
use crate::i18n::{Message, msg};

const USUAL_LEVEL: usize = 2;

/// What `--generate` asks for.
struct WantedProblem {
    topic: &'static Topic,
    level: usize,
    points: Option<f64>,
}

/// `TOPIC`, `TOPIC:LEVEL` or `TOPIC:LEVEL:POINTS`.
fn wanted_problem(text: &str) -> Result<WantedProblem, Message> {
    let read = || {
        let mut fields = text.trim().splitn(3, ':');
        let topic = Topic::named(fields.next()?)?;
        let level = fields.next().map_or(Ok(USUAL_LEVEL), str::parse).ok()?;
        let points = fields.next().map(str::parse::<f64>).transpose().ok()?;
        let is_fit = LEVELS.contains(&level)
            && points.is_none_or(|points| (0.0..=MOST_POINTS).contains(&points));
        is_fit.then_some(WantedProblem {
            topic,
            level,
            points,
        })
    };
    read().ok_or_else(|| {
        let topics = TOPICS.iter().map(|topic| topic.code).join(", ");
        msg!("paper-bad-topic", found = text, topics = topics)
    })
}

/// The papers and pictures in `folder` that an earlier printing left, and this one did not write.
fn left_over(folder: &Path, written: &BTreeSet<String>) -> Vec<String> {
    let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
    let names = entries.map(|entry| entry.file_name().to_string_lossy().into_owned());
    let is_paper = |name: &String| {
        let rest = name.strip_prefix("sheet").or(name.strip_prefix("key"));
        rest.is_some_and(|rest| {
            rest.starts_with(['-', '.']) && (rest.ends_with(".md") || rest.ends_with(".svg"))
        })
    };
    let left = names.filter(|name| is_paper(name) && !written.contains(name));
    left.sorted_by_key(|name| (name.ends_with(".svg"), name.clone()))
        .collect()
}

/// The ids that `--exercises` gives, or else all of the pack's.
fn chosen_ids(args: &PrintArgs, pack: &Pack) -> Vec<String> {
    if args.exercises.is_empty() {
        let all = pack.exercises();
        return all
            .map(|exercise| exercise.id.as_str().to_owned())
            .collect();
    }
    let given = args.exercises.iter();
    given.map(|id| id.trim().to_owned()).collect()
}

/// Whom a paper is for.
#[derive(Default)]
struct Recipient {
    /// `None` for the one paper that serves everyone.
    name: Option<String>,
    /// It ends the names of their files, and their generated problems depend on it.
    suffix: String,
}

fn recipients(roster: Option<&Path>) -> Result<Vec<Recipient>, Message> {
    let Some(roster) = roster else {
        return Ok(vec![Recipient::default()]);
    };
    let mut names = FileNames::default();
    let mut recipients = Vec::new();
    for student in Roster::read(roster)?.enrolled {
        recipients.push(Recipient {
            suffix: format!("-{}", names.claim(&student.name)),
            name: Some(student.name),
        });
    }
    Ok(recipients)
}

fn generated_for(recipient: &Recipient, topics: &[WantedProblem], secret: &str) -> Vec<Exercise> {
    let mut exercises = Vec::new();
    for (place, wanted) in topics.iter().enumerate() {
        exercises.push(Exercise {
            points: wanted.points,
            ..variant(wanted.topic, wanted.level, secret, &recipient.suffix, place)
        });
    }
    exercises
}

/// The folder that the papers go in.
struct PaperFolder<'a> {
    path: &'a Path,
    written: BTreeSet<String>,
    /// The characters of the papers that pdfLaTeX lacks.
    unprintable: IndexSet<String>,
}

impl<'a> PaperFolder<'a> {
    fn make(path: &'a Path) -> Result<Self, Message> {
        make_folder(path)?;
        Ok(Self {
            path,
            written: BTreeSet::new(),
            unprintable: IndexSet::new(),
        })
    }

    fn write_file(&mut self, name: String, text: &str) -> Result<(), Message> {
        write(&self.path.join(&name), text)?;
        self.written.insert(name);
        Ok(())
    }

    /// One LaTeX file for all, a Markdown file for each recipient, and each different picture once.
    fn write_papers(
        &mut self,
        stem: &str,
        papers: &[Paper],
        recipients: &[Recipient],
    ) -> Result<(), Message> {
        let latex = Paper::latex(papers);
        self.unprintable
            .extend(shown_by_code(&latex).map(String::from));
        self.write_file(format!("{stem}.tex"), &latex)?;
        let picture_name = |index: usize| format!("{stem}.{}.svg", index + 1);
        let mut pictures = IndexSet::new();
        for (paper, recipient) in papers.iter().zip(recipients) {
            let page = paper.markdown(|svg| picture_name(pictures.insert_full(svg.to_owned()).0));
            self.write_file(format!("{stem}{}.md", recipient.suffix), &page)?;
        }
        for (index, svg) in pictures.iter().enumerate() {
            self.write_file(picture_name(index), svg)?;
        }
        Ok(())
    }
}

pub fn print(args: &PrintArgs, console: &mut Console) -> Result<Exit> {
    let pack = load_teachers_pack(&args.dir, console)?;
    // A paper is in one language throughout.
    let lang = match pack.languages[..] {
        [only] => only,
        _ => console.output_style.lang,
    };
    let mut chapters = pack
        .chapters
        .iter()
        .map(|chapter| chapter.file.title.prose(lang));
    let title = args.title.clone().unwrap_or_else(|| chapters.join(", "));
    let ids = chosen_ids(args, &pack);
    let highest_in_pack = highest_number(pack.exercises().map(|exercise| &**exercise));
    let mut course = Course::new(Some(pack));
    for id in &ids {
        course.admit(id);
    }
    let mut fixed: Vec<&Exercise> = Vec::new();
    for id in &ids {
        for listed in course.find_with_parts(id)? {
            fixed.push(listed.exercise);
        }
    }
    let mut topics = Vec::new();
    for text in &args.generate {
        topics.push(wanted_problem(text)?);
    }
    if fixed.is_empty() && topics.is_empty() {
        bail!(msg!("paper-empty"));
    }
    let recipients = recipients(args.roster.as_deref())?;
    // An exam is not handed in as files, so its numbers need not be those of the exercises' names.
    let (kind, highest) = if args.exam {
        (PaperKind::Exam, None)
    } else {
        let highest = highest_number(fixed.iter().copied()).max(highest_in_pack);
        (PaperKind::Sheet, Some(highest))
    };
    let mut sheets = Vec::new();
    let mut keys = Vec::new();
    for recipient in &recipients {
        let own = generated_for(recipient, &topics, &args.seed);
        let exercises = fixed.iter().copied().chain(&own).collect_vec();
        let name = recipient.name.as_deref();
        let paper = |kind| Paper::new(kind, &title, name, &exercises, highest, lang);
        sheets.push(paper(kind)?);
        keys.push(paper(PaperKind::Key)?);
    }
    let mut folder = PaperFolder::make(&args.out)?;
    folder.write_papers("sheet", &sheets, &recipients)?;
    folder.write_papers("key", &keys, &recipients)?;
    warn_of_pitfalls(args, folder, console);
    console.say_or_json(&msg!("paper-done", path = args.out.display().to_string()))?;
    Ok(Exit::Yes)
}

fn warn_of_pitfalls(args: &PrintArgs, folder: PaperFolder, console: &mut Console) {
    let unprintable = Vec::from_iter(folder.unprintable);
    if !unprintable.is_empty() {
        console.tell(&msg!(
            "paper-unprintable",
            count = unprintable.len(),
            first = first_few(&unprintable)
        ));
    }
    if !args.generate.is_empty() && args.seed.is_empty() {
        console.tell(&msg!("paper-no-seed"));
    }
    let left = left_over(folder.path, &folder.written);
    if !left.is_empty() {
        console.tell(&msg!(
            "paper-left-over",
            count = left.len(),
            first = first_few(&left)
        ));
    }
}
