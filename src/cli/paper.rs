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
use crate::course::{Course, Exercise};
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
    let mut ids = args
        .exercises
        .iter()
        .map(|id| id.trim().to_owned())
        .collect_vec();
    if ids.is_empty() {
        ids.extend(
            pack.exercises()
                .map(|exercise| exercise.id.as_str().to_owned()),
        );
    }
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
    let topics: Vec<_> = args
        .generate
        .iter()
        .map(|text| wanted_problem(text))
        .try_collect()?;
    if fixed.is_empty() && topics.is_empty() {
        bail!(msg!("paper-empty"));
    }
    let students = match &args.roster {
        Some(path) => Roster::read(path)?
            .enrolled
            .into_iter()
            .map(|one| Some(one.name))
            .collect(),
        None => vec![None],
    };
    let mut names = FileNames::default();
    let suffix_of = |student: &Option<String>| {
        student
            .as_ref()
            .map_or_else(String::new, |name| format!("-{}", names.claim(name)))
    };
    let suffixes = students.iter().map(suffix_of).collect_vec();
    let kind = if args.exam {
        PaperKind::Exam
    } else {
        PaperKind::Sheet
    };
    // An exam is not handed in as files, so its numbers need not be those of the exercises' names.
    let highest = (!args.exam).then(|| highest_number(fixed.iter().copied()).max(highest_in_pack));
    let mut sheets = Vec::new();
    let mut keys = Vec::new();
    for (student, suffix) in students.iter().zip(&suffixes) {
        let of_topic = |(place, wanted): (usize, &WantedProblem)| Exercise {
            points: wanted.points,
            ..variant(wanted.topic, wanted.level, &args.seed, suffix, place)
        };
        let own = topics.iter().enumerate().map(of_topic).collect_vec();
        let exercises = fixed.iter().copied().chain(&own).collect_vec();
        sheets.push(Paper::new(
            kind,
            &title,
            student.as_deref(),
            &exercises,
            highest,
            lang,
        )?);
        keys.push(Paper::new(
            PaperKind::Key,
            &title,
            student.as_deref(),
            &exercises,
            highest,
            lang,
        )?);
    }
    make_folder(&args.out)?;
    let mut written = BTreeSet::new();
    let mut write_file = |name: String, text: &str| {
        let path = args.out.join(&name);
        written.insert(name);
        write(&path, text)
    };
    let mut unprintable = IndexSet::new();
    for (stem, papers) in [("sheet", sheets), ("key", keys)] {
        let latex = Paper::latex(&papers);
        unprintable.extend(shown_by_code(&latex).map(String::from));
        write_file(format!("{stem}.tex"), &latex)?;
        let picture_name = |index: usize| format!("{stem}.{}.svg", index + 1);
        let mut pictures = IndexSet::new();
        for (paper, suffix) in papers.iter().zip(&suffixes) {
            let page = paper.markdown(|svg| picture_name(pictures.insert_full(svg.to_owned()).0));
            write_file(format!("{stem}{suffix}.md"), &page)?;
        }
        for (index, svg) in pictures.iter().enumerate() {
            write_file(picture_name(index), svg)?;
        }
    }
    if !unprintable.is_empty() {
        let first = first_few(&unprintable.iter().cloned().collect_vec());
        console.tell(&msg!(
            "paper-unprintable",
            count = unprintable.len(),
            first = first
        ));
    }
    if !topics.is_empty() && args.seed.is_empty() {
        console.tell(&msg!("paper-no-seed"));
    }
    let left = left_over(&args.out, &written);
    if !left.is_empty() {
        console.tell(&msg!(
            "paper-left-over",
            count = left.len(),
            first = first_few(&left)
        ));
    }
    console.say_or_json(&msg!("paper-done", path = args.out.display().to_string()))?;
    Ok(Exit::Yes)
}
