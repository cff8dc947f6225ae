//! The commands for studying: `practice` and `glossary`.

use std::path::Path;

use anyhow::{Result, bail};
use serde_json::json;

use super::args::{Global, PracticeArgs};
use super::console::{Console, PROSE_WIDTH};
use super::exit::Exit;
use super::packs::load_course;
use super::tutor;
use crate::course::Course;
use crate::course::packs::glossary::look_up;
use crate::course::practice::advice::suggestions;
use crate::course::practice::record::Timestamp;
use crate::course::practice::strength::{FULL_STRENGTH, Strengths};
use crate::course::practice::{Problem, TOPICS, Topic};
use crate::formats::text::nearest;
use crate::i18n::{Lang, msg};
use crate::store::Store;

const INDENT: &str = "    ";

pub fn practice(
    args: &PracticeArgs,
    global: &Global,
    mut store: Store,
    console: &mut Console,
) -> Result<Exit> {
    let course = load_course(global, console)?;
    let Some(code) = &args.topic else {
        list_topics(&course, &mut store, console)?;
        return Ok(Exit::Yes);
    };
    let records = store.progress().exercises;
    let Some(topic) = Topic::named(code) else {
        bail!(msg!(
            "practice-unknown",
            topic = code.as_str(),
            meant = nearest(code, TOPICS.iter().map(|topic| topic.code)).unwrap_or("dfa")
        ));
    };
    // With a seed, the problem must not depend on the student's progress.
    let level = args.level.or(args.seed.map(|_| 1)).map(usize::from);
    let next = Strengths::new(&course, &records).next_problem(topic, level);
    let problem = Problem {
        seed: args.seed.unwrap_or(next.seed),
        ..next
    };
    if !console.wants_json {
        return tutor::open(Some(Path::new(&problem.id())), global, store, console);
    }
    console.json(&json!({
        "id": problem.id(),
        "topic": topic.code,
        "level": problem.level,
        "seed": problem.seed,
    }))?;
    Ok(Exit::Yes)
}

fn list_topics(course: &Course, store: &mut Store, console: &mut Console) -> Result<()> {
    let records = store.progress().exercises;
    console.tell_all(&store.take_news());
    let lang = console.output_style.lang;
    let strengths = Strengths::new(course, &records);
    let now = Timestamp::now();
    for topic in TOPICS {
        let title = topic.title().say(lang);
        if console.wants_json {
            console.json(&json!({
                "topic": topic.code,
                "chapter": topic.chapter,
                "title": title,
                "strength": strengths.of(topic) as f64 / FULL_STRENGTH as f64,
                "due": strengths.due(topic).is_some_and(|due| due <= now),
            }))?;
        } else {
            let bar = strengths.bar(topic);
            console.print(&format!(
                "{:02} {bar} {:17} {title}",
                topic.chapter, topic.code
            ))?;
        }
    }
    if !console.wants_json {
        console.print("")?;
        for suggestion in suggestions(course, &records, now) {
            let id = suggestion.key.rsplit('.').next().unwrap_or_default();
            console.print(&format!("{}  (fita open {id})", suggestion.why.say(lang)))?;
        }
    }
    Ok(())
}

pub fn glossary(search: &str, global: &Global, console: &mut Console) -> Result<Exit> {
    let course = load_course(global, console)?;
    let lang = console.output_style.lang;
    let terms = look_up(course.terms(), search, lang);
    for term in &terms {
        if console.wants_json {
            let [en, pt] = Lang::ALL.map(|lang| term.name.prose(lang));
            console.json(&json!({
                "en": en,
                "pt": pt,
                "symbol": term.symbol,
                "also": term.also,
                "meaning": term.meaning.prose(lang),
                "lesson": term.lesson,
            }))?;
        } else {
            let meaning = textwrap::fill(&term.entry(lang), PROSE_WIDTH - INDENT.len());
            console.print(&format!(
                "{}\n{}",
                term.heading(lang),
                textwrap::indent(&meaning, INDENT)
            ))?;
        }
    }
    if terms.is_empty() {
        console.tell(&msg!("glossary-nothing"));
    }
    Ok(Exit::yes_if(!terms.is_empty()))
}
