//! Proofs on the screen: keeping the proof pane in step with the editor, checking, and exporting the page.
//!
//! The editor's text holds every proof, so drafts and undo need nothing more. It is either the proof
//! itself, or a machine with the proof about it in comments that begin `//:`.

use crossterm::event::KeyEvent;
use itertools::Itertools;
use ratatui::layout::Rect;

use super::Workspace;
use super::files::offer_export;
use super::layout::PaneAreas;
use crate::course::Task;
use crate::course::tasks::Prove;
use crate::engine::budget::costs::proof::FORM_WORK;
use crate::engine::language::Language;
use crate::engine::{Budget, Cancel, Description};
use crate::explain::proof::{
    ClaimSource, ProofForm, ProofPage, ProofReview, ProofStatus, PumpingRound, machine_starter,
    starter_about,
};
use crate::formats::proof::{ProofMethod, ProofOutline, ProofPart, is_proof, proof_starter};
use crate::formats::{Diagnostic, Span};
use crate::i18n::{Lang, Message, msg};
use crate::tui::commands::{Command, ProofCommand};
use crate::tui::component::{Action, Actions, Purpose};
use crate::tui::focus::Pane;
use crate::tui::jobs::Job;
use crate::tui::jobs::proof::{ProofQuestion, ProofRequest};
use crate::tui::notice::Notice;
use crate::tui::panes::proof::{ProofEvent, ProofPane};
use crate::tui::paths::{absolute, typed_path};
use crate::tui::popups::page::Page;
use crate::tui::popups::prompt::{ask_for, ask_for_other_ending};
use crate::tui::popups::pumping_round::PumpingRoundPopup;
use crate::tui::services::Services;
use crate::tui::widgets::geometry::{split_columns, split_rows};

const MARK: &str = "//:";
/// A failure with more characters than this opens as a page.
const LONGEST_NOTICE: usize = 400;
/// While the form has the focus, the editor under it shows this many rows of the text with its frame.
const SMALL_EDITOR: u16 = 3;
/// With fewer rows than this for both, the form takes them all while it has the focus.
const ROOM_FOR_BOTH: u16 = 22;

#[derive(Clone, Copy, PartialEq, Eq)]
enum ProofHome {
    WholeText,
    Comments,
}

pub struct OpenProof {
    pub pane: ProofPane,
    home: ProofHome,
    /// The machine that an exercise gives.
    given: Option<Description>,
    /// The page of the last check that passed.
    page: Option<ProofPage>,
    /// The round of the pumping game that the last check lost.
    pub round: Option<PumpingRound>,
}

impl OpenProof {
    fn new(home: ProofHome, given: Option<Description>) -> Self {
        Self {
            pane: ProofPane::default(),
            home,
            given,
            page: None,
            round: None,
        }
    }
}

fn marked_lines(text: &str) -> String {
    let marked = text.lines().filter_map(|line| line.strip_prefix(MARK));
    marked
        .map(|line| format!("{}\n", line.strip_prefix(' ').unwrap_or(line)))
        .collect()
}

/// The machine's text, with `proof` at its end in place of any earlier one.
fn with_marked_lines(text: &str, proof: &str) -> String {
    let machine = text
        .lines()
        .filter(|line| !line.starts_with(MARK))
        .join("\n");
    let marked: String = proof
        .lines()
        .map(|line| format!("{MARK} {line}\n"))
        .collect();
    format!("{}\n\n{marked}", machine.trim_end())
}

impl Workspace {
    fn proof_task(&self) -> Option<&Prove> {
        match &self.attempt()?.exercise.task {
            Task::Prove(task) => Some(task),
            _ => None,
        }
    }

    /// Whether the editor's text is a proof, and so no machine.
    pub(super) fn holds_only_a_proof(&self) -> bool {
        self.proof
            .as_ref()
            .is_some_and(|proof| proof.home == ProofHome::WholeText)
    }

    fn proof_text(&self) -> String {
        if self.holds_only_a_proof() {
            self.editor.text()
        } else {
            marked_lines(&self.editor.text())
        }
    }

    /// With the claim and the method that an exercise sets.
    fn whole_proof(&self, lang: Lang) -> String {
        let text = self.proof_text();
        self.proof_task()
            .map_or_else(|| text.clone(), |task| task.completed(&text, lang))
    }

    fn proof_machine(&self) -> Option<&Description> {
        let proof = self.proof.as_ref()?;
        match proof.home {
            ProofHome::WholeText => proof.given.as_ref(),
            ProofHome::Comments => self.analysis.description(),
        }
    }

    /// Opens, closes or redraws the form after the text or the machine has changed.
    pub(super) fn update_proof(&mut self, lang: Lang) {
        let is_whole = self.proof_task().is_some()
            || self.attempt().is_none() && is_proof(&self.editor.text());
        if is_whole && !self.holds_only_a_proof() {
            let given = self
                .proof_task()
                .and_then(|task| task.machine().ok().flatten());
            self.proof = Some(OpenProof::new(ProofHome::WholeText, given));
            self.analysis.diagnostics.clear();
            self.analysis.model = None;
            self.analysis.runs = None;
            // Someone who has only typed the first line goes on typing.
            let text = self.editor.text();
            let mut lines = ProofOutline::new(&text).lines.into_iter();
            let has_claim = lines.any(|line| line.part == Some(ProofPart::Claim));
            if has_claim || !self.panes().contains(&self.focus) {
                self.focus = Pane::Answer;
            }
        } else if !is_whole && self.holds_only_a_proof() {
            self.close_proof();
        }
        if self.proof.is_none() {
            return;
        }
        let source = if self.proof_task().is_some() {
            ClaimSource::Exercise
        } else {
            ClaimSource::Student
        };
        let budget = &mut Budget::new(FORM_WORK, Cancel::default());
        let form = ProofForm::new(
            &self.whole_proof(lang),
            self.proof_machine(),
            source,
            budget,
        );
        let text = self.proof_text();
        if let Some(proof) = &mut self.proof {
            proof.pane.show(text, form);
        }
    }

    /// A proof opens on its form.
    pub(super) fn start_proof(&mut self, lang: Lang) {
        self.update_proof(lang);
        if self.proof.is_some() {
            self.focus = Pane::Answer;
        }
    }

    fn close_proof(&mut self) {
        self.proof = None;
        if self.focus == Pane::Answer {
            self.focus = Pane::Editor;
        }
    }

    /// Opens the induction on the editor's machine beside it, or closes it. Its lines stay in the text.
    pub fn justify(&mut self, services: &mut Services) -> Option<Action> {
        if self.holds_only_a_proof() {
            return self.check_proof(services);
        }
        if self.proof.is_some() {
            self.close_proof();
            return None;
        }
        let Some(model) = self.analysis.model_of_text() else {
            return Some(Action::warn(msg!("justify-needs-machine")));
        };
        let starter = match machine_starter("L(M) =", &model.watched.description, services.lang()) {
            Ok(starter) => starter,
            Err(cause) => return Some(Action::warn(cause)),
        };
        self.proof = Some(OpenProof::new(ProofHome::Comments, None));
        if self.proof_text().is_empty() {
            // A state's line is added when its blank is filled, so that none is left behind by an edit.
            self.set_proof_text(&starter.lines().take(3).join("\n"));
        }
        self.start_proof(services.lang());
        if let Some(proof) = &mut self.proof {
            proof.pane.select(0);
        }
        Some(Action::tell(msg!("justify-opened")))
    }

    /// The set that is in the workbench.
    fn typed_set(&self) -> Option<&Language> {
        match &self.analysis.model_of_text()?.watched.description {
            Description::Language(language) if self.attempt().is_none() => Some(language),
            _ => None,
        }
    }

    /// A set in the workbench becomes the claim's language.
    pub fn new_proof(&mut self, services: &mut Services) -> Action {
        let lang = services.lang();
        let starter = match self.typed_set() {
            Some(language) => starter_about(language, lang),
            None => proof_starter("", ProofMethod::Pumping, &[], lang),
        };
        self.open_result(starter, services)
    }

    fn set_proof_text(&mut self, proof: &str) {
        let text = if self.holds_only_a_proof() {
            proof.to_owned()
        } else {
            with_marked_lines(&self.editor.text(), proof)
        };
        self.editor.buffer.replace_keeping_place(&text);
    }

    pub(super) fn press_in_proof(&mut self, key: KeyEvent, services: &Services) -> Option<Action> {
        let event = self.proof.as_mut()?.pane.press(key, services.lang())?;
        self.take_proof_event(event)
    }

    /// Returns whether the form took it. Several lines are for the editor.
    pub(super) fn paste_in_proof(&mut self, text: &str, lang: Lang) -> bool {
        let line = text.trim_end_matches('\n');
        if self.focus != Pane::Answer || line.contains('\n') {
            return false;
        }
        let Some(proof) = &mut self.proof else {
            return false;
        };
        if let Some(event) = proof.pane.paste(line, lang) {
            self.take_proof_event(event);
        }
        true
    }

    fn take_proof_event(&mut self, event: ProofEvent) -> Option<Action> {
        match event {
            ProofEvent::Fill(text) => self.set_proof_text(&text),
            // In an exam nothing is checked until the end.
            ProofEvent::Check if self.situation().sitting().in_exam => (),
            ProofEvent::Check if self.attempt().is_some() => {
                return Some(Action::Run(Command::Grade));
            }
            ProofEvent::Check => {
                return Some(Action::Run(Command::Proof(ProofCommand::CheckProof)));
            }
        }
        None
    }

    /// Whether grading should check the induction beside a machine, and not the machine.
    pub(super) fn is_justifying(&self) -> bool {
        self.proof.is_some() && !self.holds_only_a_proof() && self.focus == Pane::Answer
    }

    fn ask_about_proof(
        &mut self,
        question: ProofQuestion,
        services: &mut Services,
    ) -> Option<Action> {
        if !self.holds_only_a_proof() && self.analysis.has_errors() {
            return Some(Action::warn(msg!("justify-needs-machine")));
        }
        let request = ProofRequest {
            question,
            text: self.whole_proof(services.lang()),
            machine: self.proof_machine().cloned(),
        };
        self.ask(Job::Proof(Box::new(request)), services);
        Some(Action::ClearNotice)
    }

    /// With no proof open, it begins one.
    pub fn check_proof(&mut self, services: &mut Services) -> Option<Action> {
        match self.proof {
            Some(_) => self.ask_about_proof(ProofQuestion::Check, services),
            None if self.reduction.is_some() => Some(self.check_reduction(services)),
            None if self.editor.text().trim().is_empty() || self.typed_set().is_some() => {
                Some(self.new_proof(services))
            }
            None => self.justify(services),
        }
    }

    pub fn hint_at_proof(&mut self, services: &mut Services) -> Option<Action> {
        match self.proof {
            Some(_) => self.ask_about_proof(ProofQuestion::Suggest, services),
            None if self.reduction.is_some() => Some(self.hint_at_reduction()),
            None => Some(Action::tell(msg!("found-not-sought"))),
        }
    }

    /// After an exercise's grade, the same check gives the page or the blank to mend.
    pub(super) fn follow_grade_with_review(&mut self, services: &mut Services) {
        if self.proof_task().is_some() && !self.has_changed_since_asked() {
            self.ask_about_proof(ProofQuestion::Check, services);
        }
    }

    /// Selects the blank that an error is in, if the form has it.
    fn select_blank_at(&mut self, span: Span, lang: Lang) {
        let part = ProofOutline::new(&self.whole_proof(lang)).part_at(span);
        if let (Some(part), Some(proof)) = (part, &mut self.proof) {
            proof.pane.select_part(&part);
        }
    }

    pub(super) fn take_review(
        &mut self,
        review: Result<Box<ProofReview>, Diagnostic>,
        services: &Services,
    ) -> Vec<Action> {
        let lang = services.lang();
        let is_graded = self.proof_task().is_some();
        if self.has_changed_since_asked() {
            return Vec::from_iter(
                (!is_graded).then(|| Action::tell(msg!("text-changed-meanwhile"))),
            );
        }
        let review = match review {
            Ok(review) => *review,
            Err(error) => {
                self.select_blank_at(error.span, lang);
                return vec![Action::Notify(Notice::failed_check(vec![error.message]))];
            }
        };
        if let (Some(id), Some(model)) = (review.broken, self.analysis.model_of_text())
            && let Some(&span) = model.sources.get(id.index())
        {
            self.editor.jump_to_span(span);
            self.editor
                .buffer
                .move_to((span.line as usize, span.end as usize), true);
        }
        let Some(proof) = &mut self.proof else {
            return Vec::new();
        };
        if let Some(part) = &review.part {
            proof.pane.select_part(part);
        }
        proof.page = review.page.clone();
        proof.round = review.round.clone();
        let can_be_played = review.round.is_some();
        let mut actions = Vec::new();
        if let Some(page) = &review.page {
            let sentences = [page.paragraphs(), review.feedback.clone()].concat();
            let page = Page::report(msg!("proof-page-title"), &sentences, lang);
            actions.push(Action::open(page.on_enter(
                ask_for(Purpose::ExportProof),
                msg!("proof-footer-export"),
            )));
        }
        if !is_graded {
            actions.extend(verdict(review, lang));
        }
        if can_be_played {
            actions.push(Action::OfferOnEnter(Command::Replay, msg!("round-offer")));
        }
        actions
    }

    /// A failed proof by pumping is replayed in the game, and a machine on its counterexample.
    pub fn replay_failure(&mut self, services: &mut Services) -> Vec<Action> {
        match self.proof.as_ref().and_then(|proof| proof.round.clone()) {
            Some(round) => vec![Action::open(PumpingRoundPopup::new(round))],
            None => self.replay(services).into_vec(),
        }
    }

    /// The name's extension chooses between Markdown and LaTeX.
    pub fn export_proof(&mut self, name: &str, services: &Services) -> Vec<Action> {
        let path = absolute(&typed_path(name));
        let extension = path
            .extension()
            .map(|extension| extension.to_string_lossy().to_lowercase());
        let page = self.proof.as_ref().and_then(|proof| proof.page.as_ref());
        match (page, extension.as_deref()) {
            (Some(page), Some("md")) => vec![offer_export(path, page.markdown(services.lang()))],
            (Some(page), Some("tex")) => vec![offer_export(path, page.latex(services.lang()))],
            _ => ask_for_other_ending(Purpose::ExportProof, name),
        }
    }

    /// The machine is beside the form. A proof's own text is under it, and gets room when it has the focus.
    pub(super) fn proof_panes(&self, body: Rect) -> PaneAreas {
        let mut areas = PaneAreas::default();
        if !self.holds_only_a_proof() {
            [areas.editor, areas.answer] = split_columns(body, body.width * 2 / 5);
            return areas;
        }
        let given_width = if self.given.is_some() {
            body.width / 3
        } else {
            0
        };
        let [left, given] = split_columns(body, body.width - given_width);
        let editor_height = match self.focus {
            Pane::Editor => left.height / 2,
            _ if left.height < ROOM_FOR_BOTH => 0,
            _ => SMALL_EDITOR.max(left.height / 4),
        };
        [areas.answer, areas.editor] = split_rows(left, left.height - editor_height);
        areas.table = given;
        areas
    }
}

fn verdict(review: ProofReview, lang: Lang) -> Vec<Action> {
    let mut feedback: Vec<Message> = review.feedback;
    if review.status == ProofStatus::Holds {
        return Vec::from_iter(feedback.drain(..).next().map(Action::tell));
    }
    let mut actions = Vec::new();
    if feedback
        .iter()
        .map(|sentence| sentence.say(lang).chars().count())
        .sum::<usize>()
        > LONGEST_NOTICE
    {
        actions.push(Action::open(Page::report(
            msg!("page-proof-heading"),
            &feedback,
            lang,
        )));
        feedback.truncate(1);
    }
    actions.push(Action::Notify(Notice::failed_check(feedback)));
    actions
}
