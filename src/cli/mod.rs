//! The command line. `docs/commands.md` describes it for users.
//!
//! [`args`] declares the commands, [`dispatch`] finds each one's function, and all that is read or
//! written goes through the [`Console`].

mod args;
mod class;
mod console;
mod constructions;
mod dispatch;
mod exercises;
mod exit;
mod export;
mod files;
mod gradescope;
mod languages;
mod lesson;
mod manual;
mod overview;
mod packs;
mod paper;
mod parse;
mod problem;
mod progress;
mod prove;
mod run;
mod show;
mod spreadsheet;
mod study;
mod tutor;
mod usage;

use std::ffi::OsString;
use std::io;
use std::process::ExitCode;

use anyhow::Result;
use clap::FromArgMatches;
use clap::error::ErrorKind;

use crate::engine::Stop;
use crate::explain::{Charset, OutputStyle};
use crate::i18n::{Lang, Message, io_cause, msg};
use crate::store::Store;
use args::Cli;
use console::Console;
use exit::Exit;

pub fn main() -> ExitCode {
    let arguments: Vec<OsString> = std::env::args_os().collect();
    let mut store = Store::of_user();
    let mut console = Console::new(output_style(&arguments, &mut store));
    let exit = match parse_and_run(&arguments, store, &mut console) {
        Ok(exit) => exit,
        Err(error) => report_error(&error, &mut console),
    };
    ExitCode::from(exit as u8)
}

/// It is found before the arguments are parsed, because the parser's own messages need it.
fn output_style(arguments: &[OsString], store: &mut Store) -> OutputStyle {
    let lang = usage::lang_flag(arguments)
        .and_then(Lang::of_locale)
        .or_else(|| store.settings().lang)
        .unwrap_or_else(Lang::of_system);
    let charset = if arguments.iter().any(|argument| argument == "--ascii") {
        Charset::Ascii
    } else {
        Charset::Unicode
    };
    OutputStyle {
        lang,
        charset,
        ..OutputStyle::default()
    }
}

fn parse_and_run(arguments: &[OsString], store: Store, console: &mut Console) -> Result<Exit> {
    let parsed = usage::matches_of(arguments).and_then(|matches| Cli::from_arg_matches(&matches));
    let exit = match parsed {
        Ok(cli) => dispatch::dispatch(cli, store, console)?,
        Err(error) => explain_usage(&error, arguments, console)?,
    };
    console.finish(exit)?;
    Ok(exit)
}

/// clap reports `--help` and `--version` as errors too.
fn explain_usage(
    error: &clap::Error,
    arguments: &[OsString],
    console: &mut Console,
) -> Result<Exit> {
    match error.kind() {
        ErrorKind::DisplayVersion => console.print(concat!("fita ", env!("CARGO_PKG_VERSION")))?,
        ErrorKind::DisplayHelp => {
            console.print(usage::help_page(arguments, console.output_style).trim_end())?
        }
        _ => {
            console.tell_all(&usage::complaint(error));
            return Ok(Exit::BadInput);
        }
    }
    Ok(Exit::Yes)
}

fn report_error(error: &anyhow::Error, console: &mut Console) -> Exit {
    if error.is::<Stop>() {
        console.tell(&console.out_of_work());
        return Exit::NoAnswer;
    }
    if let Some(message) = error.downcast_ref::<Message>() {
        console.tell(message);
    } else if let Some(error) = error.downcast_ref::<io::Error>() {
        if error.kind() == io::ErrorKind::BrokenPipe {
            return Exit::Yes;
        }
        console.tell(&msg!("output-failed", cause = io_cause(error)));
    }
    Exit::BadInput
}
