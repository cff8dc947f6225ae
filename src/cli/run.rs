//! `fita run`: a verdict for each word.

use anyhow::{Result, bail};
use serde::Serialize;

use super::args::RunArgs;
use super::console::Console;
use super::exit::{Exit, Reported};
use crate::engine::budget::limits;
use crate::engine::{Endless, Kind, Stop, Verdict};
use crate::explain::trace::{BranchStatus, Branches, Trace, WINDOW};
use crate::explain::{Answer, Watched, WordRunner, endless_reason, juxtapose, verdict_word};
use crate::formats::{Diagnostic, Span, text};
use crate::i18n::{Message, msg};

#[derive(Serialize)]
struct RunJson<'a> {
    word: &'a str,
    verdict: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    period: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    trace: Option<Vec<String>>,
}

pub fn run(args: &RunArgs, console: &mut Console) -> Result<Exit> {
    let description = console.load(&args.file)?;
    let runner = WordRunner::new(&description, &mut console.budget())?;
    let words = checked_words(args, &runner, console)?;
    let watched = args
        .trace
        .then(|| Watched::new(description.clone(), &mut console.budget()))
        .transpose()?;
    let max_steps = args.max_steps.unwrap_or(limits::STEPS);
    let trace_steps = args.max_steps.map_or(limits::PRINTED_STEPS, |steps| {
        steps.min(limits::TRACE_STEPS as u64) as usize
    });
    // Sets of states stay short, but the branches of other machines multiply.
    let branches = if description.kind() == Kind::Pda || description.kind().is_beyond_context_free()
    {
        Branches::Accepting
    } else {
        Branches::All
    };

    let mut exit = Exit::Yes;
    let mut remark = None;
    for text in words
        .arguments
        .iter()
        .map(String::as_str)
        .chain(words.list.lines())
    {
        let Ok(word) = runner.read(text) else {
            continue;
        };
        let (answer, limit) = match runner.answer(&word, max_steps, &mut console.budget()) {
            Ok(answer) => (answer, msg!("limit-steps", limit = max_steps.to_string())),
            Err(_) => (
                Answer {
                    outcome: Verdict::Unknown.into(),
                    note: None,
                },
                console.out_of_work(),
            ),
        };
        let trace = watched.as_ref().map(|watched| {
            runner.trace(
                watched,
                &word,
                branches.into(),
                trace_steps,
                &mut console.budget(),
            )
        });
        let finished_trace = match &trace {
            Some(Ok(trace)) => trace.as_ref(),
            Some(Err(_)) | None => None,
        };
        if console.wants_json {
            print_json(text, &answer, finished_trace, console)?;
        } else {
            print_verdict(&runner.show(&word), &answer, console)?;
            if let Some(trace) = finished_trace {
                print_trace(trace, console)?;
            }
        }
        if remark.is_none() {
            remark = runner.textbook_remark(
                &word,
                console.output_style.conventions,
                &mut console.budget(),
            );
            console.tell_all(remark.as_slice());
        }
        if let Some(Err(Stop::OutOfWork)) = trace {
            console.tell(&console.out_of_work());
            exit = Exit::NoAnswer;
        }
        exit = exit.max(match answer.outcome.verdict {
            Verdict::Accept => Exit::Yes,
            Verdict::Reject | Verdict::Loop => Exit::No,
            Verdict::Unknown => {
                console.tell(&limit);
                Exit::NoAnswer
            }
        });
    }
    Ok(exit)
}

/// The words to run, as they were typed. A power is written out only in its turn, so that a list of them takes little memory.
struct WordTexts {
    arguments: Vec<String>,
    /// The text of the `--words` file.
    list: String,
}

/// Every word is checked before any is run, so that bad input gives no results.
fn checked_words(args: &RunArgs, runner: &WordRunner, console: &mut Console) -> Result<WordTexts> {
    if args.word.is_empty() && args.words.is_none() {
        bail!(msg!("run-needs-words"));
    }
    let arguments: Vec<String> = args.word.iter().map(|word| text::normalise(word)).collect();
    let list = match &args.words {
        Some(path) => console.read_text(path)?,
        None => String::new(),
    };
    let mut faults = 0;
    for (line, text) in (0..).zip(&arguments) {
        if let Err(error) = runner.read(text) {
            let source = msg!("run-words-argument").say(console.output_style.lang);
            console.point_out(&source, text, &on_line(line, error));
            faults += 1;
        }
    }
    if let Some(path) = &args.words {
        for (line, text) in (0..).zip(list.lines()) {
            if let Err(error) = runner.read(text) {
                console.point_out(&path.display().to_string(), text, &on_line(line, error));
                faults += 1;
            }
        }
    }
    if faults > 0 {
        bail!(Reported);
    }
    Ok(WordTexts { arguments, list })
}

fn on_line(line: u32, error: Diagnostic) -> Diagnostic {
    Diagnostic {
        span: Span { line, ..error.span },
        ..error
    }
}

fn output_of(answer: &Answer) -> Option<String> {
    let symbols = answer.outcome.output.as_ref()?;
    Some(juxtapose(symbols.iter().map(String::as_str)))
}

fn note_of(answer: &Answer) -> Option<Message> {
    answer
        .note
        .clone()
        .or(answer.outcome.endless.as_ref().map(endless_reason))
}

fn print_json(
    word: &str,
    answer: &Answer,
    trace: Option<&Trace>,
    console: &mut Console,
) -> Result<()> {
    let verdict = match answer.outcome.verdict {
        Verdict::Accept => "accept",
        Verdict::Reject => "reject",
        Verdict::Loop => "loop",
        Verdict::Unknown => "unknown",
    };
    let period = match answer.outcome.endless {
        Some(Endless::Repeats { period, .. } | Endless::Drifts { period, .. }) => Some(period),
        Some(Endless::SomeBranch | Endless::Closed(_)) | None => None,
    };
    let trace = trace.map(|trace| {
        let entries = trace.entries(0..usize::MAX, 0..usize::MAX, WINDOW);
        entries.into_iter().map(|entry| entry.text).collect()
    });
    Ok(console.json(&RunJson {
        word,
        verdict,
        output: output_of(answer),
        steps: answer.outcome.steps,
        note: note_of(answer).map(|note| note.say(console.output_style.lang)),
        period,
        trace,
    })?)
}

fn print_verdict(word: &str, answer: &Answer, console: &mut Console) -> Result<()> {
    let lang = console.output_style.lang;
    let mut details = Vec::new();
    if let Some(steps) = answer.outcome.steps {
        details.push(msg!("run-steps", steps = steps));
    }
    match output_of(answer) {
        Some(output) if output.is_empty() => details.push(msg!("run-blank-tape")),
        Some(output) => details.push(msg!("run-output", output = output)),
        None => (),
    }
    details.extend(note_of(answer));
    let verdict = verdict_word(answer.outcome.verdict).say(lang);
    let mut line = format!("{}: {verdict}", console.output_style.write(word));
    if !details.is_empty() {
        let details: Vec<String> = details.iter().map(|detail| detail.say(lang)).collect();
        line += &format!("  ({})", details.join(", "));
    }
    Ok(console.print(&line)?)
}

fn print_trace(trace: &Trace, console: &mut Console) -> Result<()> {
    for entry in trace.entries(0..usize::MAX, 0..usize::MAX, WINDOW) {
        let mark = match entry.fate {
            Some(BranchStatus::Dies) => "  ✗",
            Some(BranchStatus::Accepts) => "  ✓",
            Some(BranchStatus::GoesOn) | None => "",
        };
        let text = console.output_style.write(&entry.text);
        console.print(&format!("{:>5}  {text}{mark}", entry.step))?;
    }
    let ending = trace.ending.say(console.output_style.lang);
    Ok(console.print(&format!("       {ending}"))?)
}
