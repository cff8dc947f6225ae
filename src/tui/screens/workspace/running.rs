//! The commands that run a word, move through its run, and pause it at breakpoints.

use super::Workspace;
use crate::engine::{Description, MoveId};
use crate::explain::move_text;
use crate::explain::trace::Stops;
use crate::i18n::msg;
use crate::tui::component::Action;
use crate::tui::focus::Pane;
use crate::tui::jobs::Job;
use crate::tui::panes::breakpoints::{Breakpoint, stops_over};
use crate::tui::services::Services;
use crate::tui::widgets::scroll::Towards;

impl Workspace {
    /// From the tape this runs its word. From any other pane it goes there to have one typed.
    pub fn run(&mut self, services: &mut Services) -> Option<Action> {
        if self.holds_only_a_proof() || self.reduction.is_some() {
            return self.check_proof(services);
        }
        if self.focus == Pane::Tape {
            return self.run_word(services);
        }
        self.focus = Pane::Tape;
        self.tape.word.select_all();
        self.trace.rewind();
        Some(Action::tell(msg!("type-a-word")))
    }

    /// Keeps the word on the tape in the list, and plays its run.
    pub fn run_word(&mut self, services: &mut Services) -> Option<Action> {
        self.tape.keep_word(self.tape.word.text());
        self.focus = Pane::Trace;
        self.has_run = true;
        self.trace.rewind();
        self.trace.player.play(services.now, services.speed());
        if services.jobs.is_updating() {
            None
        } else {
            self.remark_on_run()
        }
    }

    /// It is said only of a run that is being watched.
    pub(super) fn remark_on_run(&self) -> Option<Action> {
        let run = self.analysis.runs.as_ref()?.word.as_ref().ok()?;
        let remark = run.remark.clone()?;
        (self.focus == Pane::Trace).then(|| Action::tell(remark))
    }

    /// Runs the word on which the last grade failed.
    pub fn replay(&mut self, services: &mut Services) -> Option<Action> {
        if self.open_failed_instance(services) {
            return None;
        }
        let Some(word) = self
            .attempt()
            .and_then(|attempt| attempt.counterexample.clone())
        else {
            return Some(Action::tell(msg!("nothing-to-replay")));
        };
        self.tape.word.replace_all(&word);
        self.trace.player.options.branches = None;
        self.run_word(services)
    }

    pub fn play_or_pause(&mut self, services: &mut Services) {
        self.trace
            .play_or_pause(&self.analysis, services.now, services.speed());
    }

    pub fn take_step(&mut self, towards: Towards) {
        self.trace.take_step(towards, &self.analysis);
    }

    pub fn pick_branch(&mut self, towards: Towards) {
        self.trace.pick_branch(towards, &self.analysis);
    }

    pub fn switch_branches(&mut self) -> Option<Action> {
        self.trace
            .switch_branches(&self.analysis)
            .err()
            .map(Action::tell)
    }

    pub fn go_to_start(&mut self) {
        self.trace.rewind();
    }

    pub fn go_to_end(&mut self) {
        self.trace.go_to(usize::MAX, &self.analysis);
    }

    pub fn run_to_halt(&mut self) {
        if self.analysis.model.is_some() {
            self.run_to(usize::MAX);
        }
    }

    /// `number` may have its digits in groups.
    pub fn go_to_step(&mut self, number: &str) -> Option<Action> {
        let Ok(step) = number.replace([',', '.', '_', ' '], "").parse() else {
            return Some(Action::tell(msg!("step-not-a-number", found = number)));
        };
        self.run_to(step);
        None
    }

    fn run_to(&mut self, step: usize) {
        self.trace.run_to(step, &self.analysis);
        self.focus = Pane::Trace;
    }

    /// Runs until the machine is no deeper in subroutines than it is now.
    pub fn step_over(&mut self, services: &mut Services) {
        let Some(model) = &self.analysis.model else {
            return;
        };
        let machine = model.watched.machine();
        let state = self
            .view()
            .scene()
            .and_then(|scene| scene.states.first().copied());
        let depth = match (machine, state) {
            (Description::Turing(tm), Some(state)) => tm.depth(state),
            _ => 0,
        };
        self.seek(stops_over(machine, depth), services);
    }

    pub fn continue_to_breakpoint(&mut self, services: &mut Services) -> Option<Action> {
        let machine = self.analysis.model.as_ref()?.watched.machine();
        if self.trace.breakpoints.is_empty() {
            return Some(Action::tell(msg!("breakpoints-none")));
        }
        self.seek(self.trace.breakpoints.stops(machine), services);
        None
    }

    fn seek(&mut self, stops: Stops, services: &mut Services) {
        if !services.jobs.is_updating()
            && let Some(runs) = self.analysis.runs.clone()
        {
            let from = self.trace.step(&self.analysis);
            let job = Job::Seek { runs, from, stops };
            self.ask(job, services);
        }
    }

    /// The moves at hand are those of the editor's line, the table's cell, or the current step.
    pub fn toggle_breakpoint(&mut self) -> Option<Action> {
        let model = self.analysis.model.as_ref()?;
        let view = self.view();
        let mut chosen = Vec::new();
        for id in model.table.places.indices() {
            let is_at_hand = match self.focus {
                Pane::Editor => model.source_of(id).line as usize == view.cursor_line,
                Pane::Table => model.table.places[id] == self.table.cursor,
                Pane::Tape | Pane::Trace | Pane::Answer => {
                    view.scene().is_some_and(|scene| scene.moves.contains(&id))
                }
            };
            if is_at_hand {
                chosen.push(Breakpoint::Move(move_text(model.watched.machine(), id)));
            }
        }
        drop(view);
        if chosen.is_empty() {
            return Some(Action::tell(msg!("breakpoint-no-move")));
        }
        self.trace.breakpoints.toggle(chosen);
        Some(Action::tell(self.trace.breakpoints.in_words()))
    }

    pub fn break_at_state(&mut self, name: &str) -> Action {
        let is_entered = self.analysis.model.as_ref().is_some_and(|model| {
            let machine = model.watched.machine();
            let enters = |id| {
                machine
                    .ends_of(MoveId::new(id))
                    .is_some_and(|[_, to]| to == name)
            };
            (0..machine.move_count()).any(enters)
        });
        if !is_entered {
            return Action::tell(msg!("breakpoint-no-state", state = name));
        }
        self.trace
            .breakpoints
            .toggle(vec![Breakpoint::State(name.to_owned())]);
        Action::tell(self.trace.breakpoints.in_words())
    }
}
