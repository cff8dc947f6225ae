//! All input and output: results go to standard output or to the `--output` file, and messages to standard error.

use std::io::{self, BufWriter, StdoutLock, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use serde::Serialize;
use serde_json::json;
use unicode_width::UnicodeWidthStr;

use super::exit::{Exit, Reported};
use super::files::write_output;
use crate::engine::budget::limits;
use crate::engine::{Budget, Cancel, Description};
use crate::explain::{Charset, OutputStyle, printable};
use crate::formats::notation::{
    Context, MoveNotation, opens_as_plain_moves, print, print_readable,
};
use crate::formats::read;
use crate::formats::restyle::{in_conventions, in_language};
use crate::formats::text::is_printable_lines;
use crate::formats::{Diagnostic, Severity, Span, text};
use crate::i18n::{Message, msg};

/// Statements and lessons are wrapped to fit 80 columns.
pub const PROSE_WIDTH: usize = 79;
/// A longer line is not quoted under its diagnostic.
const LONGEST_QUOTED_LINE: usize = 160;

/// Where results go.
enum Destination {
    Stdout(BufWriter<StdoutLock<'static>>),
    /// Nothing is written until the command has ended, so that a failure leaves the file as it was.
    File {
        path: PathBuf,
        contents: Vec<u8>,
    },
}

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Stdout(stdout) => stdout.write(bytes),
            Self::File { contents, .. } => contents.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Stdout(stdout) => stdout.flush(),
            Self::File { .. } => Ok(()),
        }
    }
}

pub struct Console {
    pub output_style: OutputStyle,
    pub wants_json: bool,
    pub max_work: u64,
    out: Destination,
    has_read_stdin: bool,
    progress: Cancel,
}

impl Console {
    pub fn new(output_style: OutputStyle) -> Self {
        Self {
            output_style,
            wants_json: false,
            max_work: 0,
            out: Destination::Stdout(BufWriter::new(io::stdout().lock())),
            has_read_stdin: false,
            progress: super::progress::reporting(output_style),
        }
    }

    /// A whole `--max-work`, for one question.
    pub fn budget(&self) -> Budget {
        Budget::new(self.max_work, self.progress.clone())
    }

    /// What to say when a budget has run out.
    pub fn out_of_work(&self) -> Message {
        msg!("limit-work", limit = self.max_work.to_string())
    }

    /// One or more lines for people.
    pub fn print(&mut self, text: &str) -> io::Result<()> {
        writeln!(self.out, "{}", self.output_style.lines(text))
    }

    pub fn say(&mut self, message: &Message) -> io::Result<()> {
        writeln!(self.out, "{}", self.output_style.say(message))
    }

    pub fn say_all(&mut self, messages: &[Message]) -> io::Result<()> {
        for message in messages {
            self.say(message)?;
        }
        Ok(())
    }

    /// A result that is one sentence.
    pub fn say_or_json(&mut self, message: &Message) -> io::Result<()> {
        if self.wants_json {
            self.json(&json!({ "text": message.say(self.output_style.lang) }))
        } else {
            self.say(message)
        }
    }

    /// The text of a result, if fita could read it back. If not, it says so. Whoever raises
    /// `--max-work` gets the text at any size.
    pub fn text_within_limits(
        &mut self,
        result: &Description,
        layout: MoveNotation,
    ) -> Option<String> {
        if self.max_work > limits::WORK {
            return Some(print(result, layout));
        }
        let text = print_readable(result, layout).ok();
        if text.is_none() {
            self.tell(&msg!("limit-result", limit = limits::WORK.to_string()));
        }
        text
    }

    /// A result that is a machine, an expression or a grammar.
    pub fn print_notation_or_json(&mut self, text: &str) -> io::Result<()> {
        if self.wants_json {
            self.json(&json!({ "text": in_conventions(text, self.output_style) }))
        } else {
            self.print_notation(text)
        }
    }

    /// As [`Self::print_notation_or_json`], for a result that people read, which has the keywords
    /// of their language. JSON keeps the English ones.
    pub fn print_for_reading_or_json(&mut self, text: &str) -> io::Result<()> {
        if self.wants_json {
            self.print_notation_or_json(text)
        } else {
            self.print_notation(&in_language(text, self.output_style.lang))
        }
    }

    /// Text in the notation, whose symbols must stay as they are for it to read back.
    pub fn print_notation(&mut self, text: &str) -> io::Result<()> {
        let text = &in_conventions(text, self.output_style);
        let ascii = self.output_style.charset == Charset::Ascii;
        let needs_no_change = (!ascii || text.is_ascii()) && is_printable_lines(text);
        if needs_no_change && text.ends_with('\n') {
            return self.print_document(text);
        }
        for line in text.lines() {
            let line = if ascii && line.trim_start().starts_with("//") {
                self.output_style.write(line)
            } else if ascii {
                line.replace('ε', "''")
                    .replace('∅', "{}")
                    .replace('→', "->")
            } else {
                line.to_owned()
            };
            writeln!(self.out, "{}", printable(&line))?;
        }
        Ok(())
    }

    /// A document for another program, which `--ascii` must not respell. It must hold no control characters.
    pub fn print_document(&mut self, text: &str) -> io::Result<()> {
        self.out.write_all(text.as_bytes())
    }

    pub fn json(&mut self, value: &impl Serialize) -> io::Result<()> {
        // JSON itself escapes only the first 32 control characters.
        for piece in serde_json::to_string(value)?.split_inclusive(char::is_control) {
            let plain = piece.trim_end_matches(char::is_control);
            self.out.write_all(plain.as_bytes())?;
            for control in piece[plain.len()..].chars() {
                write!(self.out, "\\u{:04x}", u32::from(control))?;
            }
        }
        writeln!(self.out)
    }

    /// `-` is standard output.
    pub fn send_results_to(&mut self, path: &Path) {
        if path != Path::new("-") {
            self.out = Destination::File {
                path: path.to_owned(),
                contents: Vec::new(),
            };
        }
    }

    /// The file that `--output` names.
    pub fn results_file(&self) -> Option<&Path> {
        match &self.out {
            Destination::File { path, .. } => Some(path),
            _ => None,
        }
    }

    /// Delivers the results of a command that has ended with `exit`.
    pub fn finish(&mut self, exit: Exit) -> Result<()> {
        let Destination::File { path, contents } = &self.out else {
            return Ok(self.out.flush()?);
        };
        if contents.is_empty() && exit != Exit::Yes {
            return Ok(());
        }
        Ok(write_output(path, contents)?)
    }

    /// A message that cannot be written has nowhere else to go, so failures are dropped.
    fn write_to_stderr(&mut self, line: &str) {
        _ = self.out.flush();
        _ = writeln!(io::stderr(), "{line}");
    }

    /// A message on standard error.
    pub fn tell(&mut self, message: &Message) {
        self.write_to_stderr(&format!("fita: {}", self.output_style.say(message)));
    }

    pub fn tell_all(&mut self, messages: &[Message]) {
        for message in messages {
            self.tell(message);
        }
    }

    /// As compilers write it: `file:line:column: severity: cause`.
    pub fn locate(&self, file: &str, diagnostic: &Diagnostic) -> String {
        let severity = match diagnostic.severity {
            Severity::Error => msg!("severity-error"),
            Severity::Warning => msg!("severity-warning"),
            Severity::Note => msg!("severity-note"),
        };
        let span = diagnostic.span;
        let lang = self.output_style.lang;
        self.output_style.write(&format!(
            "{file}:{}:{}: {}: {}",
            span.line_number(),
            span.start + 1,
            severity.say(lang),
            diagnostic.message.say(lang)
        ))
    }

    /// Says where and what, and points into `line`.
    pub fn point_out(&mut self, file: &str, line: &str, diagnostic: &Diagnostic) {
        self.write_to_stderr(&self.locate(file, diagnostic));
        if !line.trim().is_empty() && line.len() <= LONGEST_QUOTED_LINE {
            let width = |end: u32| {
                self.output_style
                    .write(&line.chars().take(end as usize).collect::<String>())
                    .width()
            };
            let start = width(diagnostic.span.start);
            let end = width(diagnostic.span.end);
            let marker = format!(
                "{}{}",
                " ".repeat(start),
                "^".repeat(end.saturating_sub(start).max(1))
            );
            self.write_to_stderr(&format!(
                "    {}\n    {marker}",
                self.output_style.write(line)
            ));
        }
    }

    /// `-` is standard input.
    pub fn read_text(&mut self, path: &Path) -> Result<String> {
        self.read_within(path, |_| limits::FILE_BYTES)
    }

    /// As [`Self::read_text`], but an automaton in plain moves may be larger.
    pub fn read_description(&mut self, path: &Path) -> Result<String> {
        self.read_within(path, |opening| {
            if opens_as_plain_moves(opening) {
                limits::PLAIN_BYTES
            } else {
                limits::FILE_BYTES
            }
        })
    }

    fn read_within(&mut self, path: &Path, limit_for: fn(&str) -> usize) -> Result<String> {
        let text = if path != Path::new("-") {
            text::read_file(path, limit_for)
        } else if std::mem::replace(&mut self.has_read_stdin, true) {
            bail!(msg!("stdin-twice"));
        } else {
            text::read_all_within(io::stdin().lock(), limit_for)
        };
        Ok(text.map_err(|cause| text::unreadable(path, cause))?)
    }

    /// Reads a file in the notation, and reports all that is wrong with it.
    pub fn load(&mut self, path: &Path) -> Result<Description> {
        let (description, _) = self.load_with_sources(path)?;
        Ok(description)
    }

    /// As [`Self::load`], with the place in the file of each move or rule.
    pub fn load_with_sources(&mut self, path: &Path) -> Result<(Description, Vec<Span>)> {
        let text = self.read_description(path)?;
        let reading = read(&text, &Context::default());
        self.point_out_all(path, &text, &reading.diagnostics);
        Ok(reading.into_result().map_err(|_| Reported)?)
    }

    pub fn point_out_all(&mut self, path: &Path, text: &str, diagnostics: &[Diagnostic]) {
        let needed = diagnostics
            .iter()
            .map(|diagnostic| diagnostic.span.line_number())
            .max()
            .unwrap_or(0);
        let lines: Vec<&str> = text.lines().take(needed as usize).collect();
        for diagnostic in diagnostics {
            self.point_out(
                &path.display().to_string(),
                lines.get(diagnostic.span.line as usize).unwrap_or(&""),
                diagnostic,
            );
        }
    }
}
