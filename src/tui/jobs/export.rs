//! Documents for reports, in the format that a file's name asks for.

use std::path::PathBuf;

use super::construction::work;
use crate::engine::{Budget, Description};
use crate::explain::OutputStyle;
use crate::explain::constructions::{Construction, Refusal};
use crate::explain::report::{ReportFormat, document, worked_markdown};
use crate::i18n::{Message, msg};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Exported {
    /// The machine, expression or grammar itself.
    Object,
    /// This word's parse tree, or its run.
    Run(String),
    /// A construction's steps, with the answer to its question.
    Work(Construction, String),
}

impl Exported {
    /// Asks for a file's name, and says which extensions will do.
    pub fn question(&self) -> Message {
        match self {
            Self::Object => msg!("ask-export"),
            Self::Run(_) => msg!("ask-export-run"),
            Self::Work(..) => msg!("ask-export-work"),
        }
    }
}

pub struct ExportRequest {
    pub exported: Exported,
    pub path: PathBuf,
    pub style: OutputStyle,
}

impl ExportRequest {
    fn format(&self) -> Option<ReportFormat> {
        match self
            .path
            .extension()?
            .to_string_lossy()
            .to_lowercase()
            .as_str()
        {
            "svg" => Some(ReportFormat::Svg),
            "dot" | "gv" => Some(ReportFormat::Dot),
            "tex" | "tikz" => Some(ReportFormat::Tikz),
            "jff" => Some(ReportFormat::Jff),
            "md" => Some(ReportFormat::Markdown),
            _ => None,
        }
    }

    /// Whether the name's ending is one that this can be written as.
    pub fn has_format(&self) -> bool {
        match self.exported {
            Exported::Work(..) => self.format() == Some(ReportFormat::Markdown),
            Exported::Object | Exported::Run(_) => self.format().is_some(),
        }
    }

    pub fn document(&self, subject: &Description, budget: &mut Budget) -> Result<String, Refusal> {
        match (&self.exported, self.format()) {
            (Exported::Object, Some(format)) => document(subject, format, None, self.style, budget),
            (Exported::Run(word), Some(format)) => {
                document(subject, format, Some(word), self.style, budget)
            }
            (Exported::Work(construction, answer), Some(ReportFormat::Markdown)) => {
                let worked = work(
                    *construction,
                    subject,
                    answer,
                    self.style.for_documents(),
                    budget,
                )?;
                Ok(worked_markdown(&worked, self.style))
            }
            (Exported::Work(..), Some(_)) | (_, None) => {
                Err(Refusal::Unfit(self.exported.question()))
            }
        }
    }
}
