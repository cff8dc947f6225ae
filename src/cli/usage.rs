//! Help and usage errors in the user's language.

use std::ffi::OsString;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, ArgMatches, Args, Command, CommandFactory};

use super::args::{Cli, Global};
use super::overview::{examples, overview};
use crate::course::own_problem::Restriction;
use crate::explain::OutputStyle;
use crate::i18n::{Message, msg};
use crate::tui::Theme;

const HELP_WIDTH: usize = 80;

/// The value of `--lang`, found without the parser because the parser's own messages need it.
pub fn lang_flag(arguments: &[OsString]) -> Option<&str> {
    let mut arguments = arguments
        .iter()
        .filter_map(|argument| argument.to_str())
        .take_while(|&argument| argument != "--");
    let flag =
        arguments.find(|argument| *argument == "--lang" || argument.starts_with("--lang="))?;
    flag.strip_prefix("--lang=").or_else(|| arguments.next())
}

/// `fita help run` asks for the same page as `fita run --help`.
pub fn help_page(arguments: &[OsString], output_style: OutputStyle) -> String {
    let mut arguments = arguments.to_vec();
    arguments.retain(|argument| argument != "help");
    arguments.push("--help".into());
    match described(output_style).try_get_matches_from(arguments) {
        Err(help) => help.to_string(),
        Ok(_) => String::new(),
    }
}

/// The parser, with help texts. Making them is left until they are asked for.
pub fn described(output_style: OutputStyle) -> Command {
    let help = Arg::new("help")
        .short('h')
        .long("help")
        .global(true)
        .action(ArgAction::Help);
    let version = Arg::new("version")
        .short('V')
        .long("version")
        .global(true)
        .action(ArgAction::Version);
    let fita = parser_with_all_flags()
        .disable_help_flag(true)
        .disable_version_flag(true)
        .args([help, version]);
    let fita = describe(fita, output_style)
        .mut_subcommands(|command| with_examples(command, "", output_style));
    // The overview takes the place of clap's list of the commands.
    let template = format!(
        "{{about-with-newline}}\n{} {{usage}}\n\n{{before-help}}{}:\n{{options}}{{after-help}}",
        output_style.say(&msg!("usage-heading")),
        output_style.say(&msg!("usage-global-options"))
    );
    let overview = overview(&fita, output_style);
    fita.help_template(template)
        .before_help(overview)
        .after_help(output_style.say(&msg!("usage-more")))
}

/// `parents` are the commands that are typed between `fita` and this one, each with its space.
fn with_examples(command: Command, parents: &str, output_style: OutputStyle) -> Command {
    let path = format!("{parents}{}", command.get_name());
    let mut text = output_style.say(&msg!("usage-examples"));
    for example in examples(&command, &path, output_style) {
        text += &format!("\n  $ {example}");
    }
    command
        .after_help(text)
        .mut_subcommands(|inner| with_examples(inner, &format!("{path} "), output_style))
}

/// A command gets its flags only when it is built, which is too late to describe them.
fn parser_with_all_flags() -> Command {
    let mut built = parser().propagate_version(false).disable_help_flag(true);
    built.build();
    parser().mut_subcommands(|command| {
        let flags = built
            .find_subcommand(command.get_name())
            .into_iter()
            .flat_map(Command::get_arguments);
        command
            .defer(|command| command)
            .args(flags.filter(|flag| !flag.is_global_set()))
    })
}

/// It has no help texts, and builds only the flags of the command that is given.
pub fn parser() -> Command {
    Cli::command().propagate_version(true)
}

/// Parses the arguments.
///
/// clap copies the global flags into every command, which is a fifth of the time of a short run. So
/// it first tries with only the command that comes first, and leaves every complaint to the whole parser.
pub fn matches_of(arguments: &[OsString]) -> Result<ArgMatches, clap::Error> {
    let whole = parser();
    if let Some(command) = arguments
        .get(1)
        .and_then(|name| whole.find_subcommand(name))
    {
        let narrow = Global::augment_args(Command::new("fita")).subcommand(command.clone());
        if let Ok(matches) = narrow.try_get_matches_from(arguments) {
            return Ok(matches);
        }
    }
    whole.try_get_matches_from(arguments)
}

fn describe(command: Command, output_style: OutputStyle) -> Command {
    let mut name = command.get_name().to_owned();
    // `fita pack print` shares its name with `fita print`.
    if name == "print" && command.get_arguments().any(|arg| arg.get_id() == "exam") {
        name.insert_str(0, "pack-");
    }
    let text = |id: String, values: &str| {
        // A message that is in no catalogue is said as its id.
        let text = output_style.say(&Message::new(id.clone(), vec![("values", values.into())]));
        (text != id).then_some(text)
    };
    let template = format!(
        "{{about-with-newline}}\n{} {{usage}}\n\n{{all-args}}{{after-help}}",
        output_style.say(&msg!("usage-heading"))
    );
    let command = command
        .about(text(format!("usage-of-{name}"), "").unwrap_or_default())
        .help_template(template)
        .max_term_width(HELP_WIDTH);
    let command = command
        .disable_help_subcommand(true)
        .subcommand_help_heading(output_style.say(&msg!("usage-commands")));
    let mut order = 0;
    let command = command.mut_args(|arg| {
        order += 1;
        let id = arg.get_id().as_str().replace('_', "-");
        let values = values_of(&arg).join(", ");
        let help = text(format!("usage-of-{name}-{id}"), &values)
            .or_else(|| text(format!("usage-of-any-{id}"), &values))
            .unwrap_or_default();
        let heading = match (arg.is_positional(), arg.is_global_set()) {
            (true, _) => msg!("usage-arguments"),
            (false, false) => msg!("usage-options"),
            (false, true) => msg!("usage-global-options"),
        };
        let takes_value = arg.get_action().takes_values();
        arg.display_order(order)
            .help(help)
            .help_heading(output_style.say(&heading))
            .hide_possible_values(takes_value)
            .hide_default_value(takes_value)
    });
    command.mut_subcommands(|subcommand| describe(subcommand, output_style))
}

/// What `$values` stands for in the help of `arg`, so that no list there can fall behind.
fn values_of(arg: &Arg) -> Vec<String> {
    // The user's own themes are allowed too, so the parser has no list of them.
    if arg.get_id() == "theme" {
        return Theme::names(None);
    }
    if arg.get_id() == "limit" {
        return vec![Restriction::codes()];
    }
    let values = arg.get_possible_values();
    values
        .iter()
        .map(|value| value.get_name().to_owned())
        .collect()
}

/// The cause of a usage error, and what was probably meant.
pub fn complaint(error: &clap::Error) -> Vec<Message> {
    let about = |kind| {
        error
            .get(kind)
            .map(ToString::to_string)
            .filter(|text| !text.is_empty())
    };
    let argument = about(ContextKind::InvalidArg).unwrap_or_default();
    let cause = match (error.kind(), about(ContextKind::InvalidValue)) {
        (ErrorKind::InvalidSubcommand, _) => {
            msg!(
                "usage-unknown-command",
                found = about(ContextKind::InvalidSubcommand).unwrap_or_default()
            )
        }
        (ErrorKind::MissingSubcommand, _) => {
            msg!(
                "usage-missing",
                what = about(ContextKind::ValidSubcommand).unwrap_or_default()
            )
        }
        (ErrorKind::MissingRequiredArgument, _) => msg!("usage-missing", what = argument),
        (ErrorKind::UnknownArgument, _) => msg!("usage-unknown-argument", found = argument),
        (
            ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues,
            Some(value),
        ) => {
            msg!("usage-bad-value", value = value, argument = argument)
        }
        (ErrorKind::InvalidValue, None) => msg!("usage-needs-value", argument = argument),
        (ErrorKind::ArgumentConflict, _) => msg!("usage-repeated", argument = argument),
        _ => msg!("usage-not-understood"),
    };
    let meant =
        about(ContextKind::SuggestedSubcommand).or_else(|| about(ContextKind::SuggestedArg));
    let way_out = about(ContextKind::ValidValue).map_or(msg!("usage-see-help"), |values| {
        msg!("usage-values", values = values)
    });
    vec![
        cause,
        meant.map_or(way_out, |meant| msg!("usage-meant", meant = meant)),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::i18n::Lang;

    fn assert_described(command: &Command) {
        assert_ne!(
            command.get_about().unwrap().to_string(),
            "",
            "{}",
            command.get_name()
        );
        for arg in command.get_arguments() {
            assert_ne!(
                arg.get_help().unwrap().to_string(),
                "",
                "{} {}",
                command.get_name(),
                arg.get_id()
            );
        }
        for subcommand in command.get_subcommands() {
            assert_described(subcommand);
        }
    }

    #[test]
    fn every_command_and_flag_has_help_in_both_languages() {
        for lang in Lang::ALL {
            let command = described(OutputStyle {
                lang,
                ..OutputStyle::default()
            });
            assert_described(&command);
            command.debug_assert();
        }
    }
}
