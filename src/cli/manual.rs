//! `fita completions` and `fita man`, both made from the definitions of the commands.

use anyhow::Result;
use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, italic, roman};

use super::console::Console;
use super::exit::Exit;
use super::overview::{examples, groups, subcommand};
use super::usage;
use crate::explain::OutputStyle;
use crate::i18n::msg;

pub fn completions(shell: Shell, console: &mut Console) -> Result<Exit> {
    let mut script = Vec::new();
    clap_complete::generate(
        shell,
        &mut usage::described(console.output_style),
        "fita",
        &mut script,
    );
    console.print_document(&String::from_utf8_lossy(&script))?;
    Ok(Exit::Yes)
}

/// One page for all the commands, since there is no installer to put a page for each in its place.
pub fn man(console: &mut Console) -> Result<Exit> {
    let mut command = usage::described(console.output_style);
    let mut page = Vec::new();
    command.build();
    let man = Man::new(command.clone());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_options_section(&mut page)?;
    let mut roff = Roff::new();
    let heading = console.output_style.say(&msg!("usage-commands"));
    roff.control("SH", [heading.to_uppercase().as_str()]);
    for group in groups() {
        roff.control("SS", [console.output_style.say(&group.heading).as_str()]);
        for &path in group.commands {
            if let Some(found) = subcommand(&command, path) {
                describe(found.clone(), path, console.output_style, &mut roff);
            }
        }
    }
    let sections = [
        (msg!("man-exit-heading"), msg!("man-exit")),
        (msg!("man-environment-heading"), msg!("man-environment")),
    ];
    for (heading, text) in sections {
        roff.control("SH", [console.output_style.say(&heading).as_str()])
            .text([roman(console.output_style.say(&text))]);
    }
    roff.to_writer(&mut page)?;
    console.print_document(&String::from_utf8_lossy(&page))?;
    Ok(Exit::Yes)
}

fn describe(mut command: Command, path: &str, output_style: OutputStyle, roff: &mut Roff) {
    let usage = command.render_usage().to_string();
    roff.control("PP", [])
        .text([bold(usage.trim_start_matches("Usage: "))])
        .control("RS", []);
    roff.text([roman(
        command
            .get_about()
            .map(ToString::to_string)
            .unwrap_or_default(),
    )]);
    for argument in command
        .get_arguments()
        .filter(|argument| !argument.is_global_set())
    {
        roff.control("TP", []).text([italic(argument.to_string())]);
        roff.text([roman(
            argument
                .get_help()
                .map(ToString::to_string)
                .unwrap_or_default(),
        )]);
    }
    roff.control("PP", []).control("nf", []);
    for example in examples(&command, path, output_style) {
        roff.text([roman(format!("$ {example}"))]);
    }
    roff.control("fi", []).control("RE", []);
}
