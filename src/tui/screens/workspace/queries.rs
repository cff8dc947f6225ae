//! The commands that show something about the text: its problems, a construction, an export.

use super::Workspace;
use crate::engine::Description;
use crate::explain::ByHand;
use crate::explain::constructions::Construction;
use crate::formats::Diagnostic;
use crate::formats::word::Spelling;
use crate::i18n::{Message, msg};
use crate::tui::component::{Action, Purpose};
use crate::tui::jobs::Job;
use crate::tui::jobs::export::{ExportRequest, Exported};
use crate::tui::jobs::query::Query;
use crate::tui::paths::{absolute, typed_path};
use crate::tui::popups::derivation::DerivationPopup;
use crate::tui::popups::page::Page;
use crate::tui::popups::prompt::{Prompt, ask_for, ask_for_other_ending};
use crate::tui::popups::worked;
use crate::tui::services::Services;

/// The page of problems lists no more than this many.
const MOST_PROBLEMS: usize = 200;

impl Workspace {
    pub fn query(&mut self, query: Query, services: &mut Services) -> Action {
        if let Query::Work(construction, answer) = &query {
            self.last_work = Some(Exported::Work(*construction, answer.clone()));
        }
        let viewport = worked::viewport(services);
        let job = Job::Ask {
            query,
            text: self.editor.text(),
            context: self.context(),
            viewport,
            style: services.output_style,
        };
        self.ask(job, services);
        Action::ClearNotice
    }

    /// Puts the construction's question first, if it has one.
    pub fn begin_construction(
        &mut self,
        construction: Construction,
        services: &mut Services,
    ) -> Action {
        let word = self.tape.word.text();
        if construction.question().is_none() {
            return self.query(Query::Work(construction, word), services);
        }
        let suggestion = if construction.takes_word() { &word } else { "" };
        Action::open(Prompt::new(Purpose::Work(construction)).suggesting(suggestion))
    }

    /// The goal is the word on the tape, if the grammar has its symbols.
    pub fn derive_by_hand(&self) -> Action {
        let Some(Description::Grammar(grammar)) = self.analysis.description() else {
            return Action::tell(msg!("by-hand-needs-grammar"));
        };
        let text = self.tape.word.text();
        let goal = match Spelling::new(&grammar.alphabet).read(&text) {
            Ok(word) if !text.is_empty() && word.foreign.is_empty() => Some(word.symbols),
            Ok(_) | Err(_) => None,
        };
        Action::open(DerivationPopup(ByHand::new(grammar.clone(), goal)))
    }

    pub fn list_problems(&mut self, services: &mut Services) -> Action {
        let problems = [&self.analysis.diagnostics, self.analysis.notes()].concat();
        if problems.is_empty() {
            return Action::tell(msg!("problems-none"));
        }
        let sentences: Vec<Message> = problems
            .iter()
            .take(MOST_PROBLEMS)
            .map(Diagnostic::at_line)
            .collect();
        let title = msg!("problems-title", count = problems.len());
        Action::open(Page::report(title, &sentences, services.lang()))
    }

    pub fn ask_to_export_run(&self) -> Action {
        ask_for(Purpose::Export(Exported::Run(self.tape.word.text())))
    }

    pub fn ask_to_export_work(&self) -> Action {
        match &self.last_work {
            Some(work) => ask_for(Purpose::Export(work.clone())),
            None => Action::tell(msg!("export-no-work")),
        }
    }

    pub fn export(
        &mut self,
        exported: Exported,
        name: &str,
        services: &mut Services,
    ) -> Vec<Action> {
        let request = ExportRequest {
            exported,
            path: absolute(&typed_path(name)),
            style: services.output_style,
        };
        if !request.has_format() {
            return ask_for_other_ending(Purpose::Export(request.exported), name);
        }
        vec![self.query(Query::Export(request), services)]
    }
}
