//! The commands, grouped by what a user wants to do, and their examples.
//!
//! The examples are in the catalogues, one to a line, under `usage-of-NAME-examples`.

use clap::Command;
use itertools::Itertools;

use super::console::PROSE_WIDTH;
use crate::explain::OutputStyle;
use crate::i18n::{Message, msg};

/// Where a command's description and its example begin.
const DESCRIPTION_COLUMN: usize = 15;

pub struct CommandGroup {
    pub heading: Message,
    /// Each as it is typed after `fita`.
    pub commands: &'static [&'static str],
}

pub fn groups() -> [CommandGroup; 9] {
    let group = |heading, commands| CommandGroup { heading, commands };
    [
        group(
            msg!("usage-group-study"),
            &["open", "practice", "lesson", "glossary", "list"],
        ),
        group(
            msg!("usage-group-answer"),
            &["show", "grade", "solution", "prove", "hand-in"],
        ),
        group(
            msg!("usage-group-try"),
            &["run", "branches", "words", "info", "equiv", "subset"],
        ),
        group(
            msg!("usage-group-construct"),
            &["convert", "op", "pump", "law"],
        ),
        group(
            msg!("usage-group-parse"),
            &["parse", "unambiguous", "ll1", "slr1"],
        ),
        group(
            msg!("usage-group-turing"),
            &[
                "picture", "measure", "encode", "decode", "diagonal", "solve",
            ],
        ),
        group(msg!("usage-group-files"), &["import", "print", "export"]),
        group(
            msg!("usage-group-teach"),
            &[
                "pack new",
                "pack check",
                "pack publish",
                "pack print",
                "pack autograder",
                "class",
            ],
        ),
        group(msg!("usage-group-set-up"), &["completions", "man"]),
    ]
}

/// `path` is a command as it is typed after `fita`.
pub fn subcommand<'a>(fita: &'a Command, path: &str) -> Option<&'a Command> {
    path.split(' ')
        .try_fold(fita, |command, name| command.find_subcommand(name))
}

/// Whole command lines, the plainest first. A command with subcommands has the first of each.
pub fn examples(command: &Command, path: &str, output_style: OutputStyle) -> Vec<String> {
    if command.has_subcommands() {
        let first = |inner: &Command| {
            let path = format!("{path} {}", inner.get_name());
            examples(inner, &path, output_style).into_iter().next()
        };
        return command.get_subcommands().filter_map(first).collect();
    }
    let id = format!("usage-of-{}-examples", path.replace(' ', "-"));
    let text = output_style.say(&Message::new(id, Vec::new()));
    text.lines().map(str::to_owned).collect()
}

/// Every group, with each command's description and its first example.
pub fn overview(fita: &Command, output_style: OutputStyle) -> String {
    let mut paragraphs = Vec::new();
    for group in groups() {
        let mut lines = vec![format!("{}:", output_style.say(&group.heading))];
        for &path in group.commands {
            if let Some(command) = subcommand(fita, path) {
                lines.extend(entry(command, path, output_style));
            }
        }
        paragraphs.push(lines.join("\n"));
    }
    paragraphs.join("\n\n")
}

fn entry(command: &Command, path: &str, output_style: OutputStyle) -> Vec<String> {
    let mut lines = Vec::new();
    let indent = " ".repeat(DESCRIPTION_COLUMN);
    let mut name = format!("  {path:width$}  ", width = DESCRIPTION_COLUMN - 4);
    if name.len() > DESCRIPTION_COLUMN {
        lines.push(name.trim_end().to_owned());
        name.clone_from(&indent);
    }
    let options = textwrap::Options::new(PROSE_WIDTH)
        .initial_indent(&name)
        .subsequent_indent(&indent);
    let about = command.get_about().iter().join("");
    lines.push(textwrap::fill(&about, options));
    if let Some(example) = examples(command, path, output_style).first() {
        lines.push(format!("{indent}$ {example}"));
    }
    lines
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;
    use crate::cli::args::Cli;

    /// `tests/help.rs` runs the examples of every command that is in a group.
    #[test]
    fn every_command_is_in_one_group() {
        let mut fita = Cli::command().disable_help_subcommand(true);
        fita.build();
        let mut declared = Vec::new();
        for command in fita.get_subcommands() {
            let name = command.get_name();
            if !command.has_subcommands() {
                declared.push(name.to_owned());
            }
            for inner in command.get_subcommands() {
                declared.push(format!("{name} {}", inner.get_name()));
            }
        }
        declared.sort();
        let grouped = groups().into_iter().flat_map(|group| group.commands);
        assert_eq!(declared, grouped.copied().sorted().collect_vec());
    }
}
