//! Sends each key, paste and click to a popup, a command or the screen.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::layout::{Position, Rect};

use super::{App, backdrop};
use crate::formats::text::normalise;
use crate::i18n::msg;
use crate::tui::commands::Command;
use crate::tui::component::Action;
use crate::tui::focus::Pane;
use crate::tui::jobs::Lane;
use crate::tui::widgets::painter::ClickTarget;

/// How many lines of a text one turn of the wheel moves.
const WHEEL_LINES: usize = 3;

impl App {
    pub(super) fn take_input(&mut self, event: Event) {
        match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => {
                self.press(self.services.keymap.stand_ins.meaning(key))
            }
            Event::Paste(text) => {
                self.status_bar.age();
                self.paste(&text);
            }
            Event::Mouse(event) if !self.ignores_mouse() => self.take_mouse(event),
            Event::Resize(width, height) => self.services.area = Rect::new(0, 0, width, height),
            Event::Key(_) | Event::Mouse(_) | Event::FocusGained | Event::FocusLost => (),
        }
    }

    fn press(&mut self, key: KeyEvent) {
        let mut command = self.services.keymap.command(key, self.screen.situation());
        if command == Some(Command::Quit) {
            return self.run(Command::Quit);
        }
        // These open over a page that is being read.
        if let Some(command @ (Command::Search | Command::Glossary)) = command
            && self.popups.top().is_some_and(|top| top.scrolls_by_lines())
        {
            return self.run(command);
        }
        if !self.popups.is_empty() {
            let backdrop = backdrop(&self.screen, &self.services);
            let actions = self.popups.send(|popup| popup.press(key, &backdrop));
            return self.perform(actions);
        }
        if key.code == KeyCode::Esc && self.is_busy() {
            self.services.jobs.cancel(Lane::Question);
            return self.perform(Action::tell(msg!("stopped-cancelled")));
        }
        if let Some(page) = self.status_bar.press(key, self.services.lang()) {
            return self.perform(page);
        }
        let offered = self.status_bar.age();
        if key.code == KeyCode::Enter {
            command = offered.or(command);
        }
        match command {
            Some(command) => self.run(command),
            None => {
                let action = self.screen.press(key, &mut self.services);
                self.perform(action);
            }
        }
    }

    pub(super) fn paste(&mut self, text: &str) {
        let text = normalise(text);
        match self.popups.top_mut() {
            Some(popup) => popup.paste(text.lines().next().unwrap_or_default()),
            None => self.screen.paste(&text, &self.services),
        }
    }

    fn take_mouse(&mut self, event: MouseEvent) {
        let pointer = Position::new(event.column, event.row);
        match event.kind {
            MouseEventKind::Down(MouseButton::Left) => {
                let targets = self.targets_at(pointer);
                self.status_bar.age();
                if self.popups.is_empty() {
                    self.in_workspace(|workspace, services| workspace.grab(pointer, services));
                }
                for target in targets {
                    self.click(target);
                }
            }
            MouseEventKind::Drag(MouseButton::Left) => {
                if self.popups.is_empty()
                    && let Some(workspace) = self.screen.workspace_mut()
                    && workspace.drag_border(pointer, &mut self.services)
                {
                    return;
                }
                if let Some(ClickTarget::Text(position)) = self.targets_at(pointer).pop() {
                    self.in_workspace(|workspace, _| workspace.drag_to(position));
                }
            }
            MouseEventKind::ScrollUp => self.turn_wheel(KeyCode::Up, pointer),
            MouseEventKind::ScrollDown => self.turn_wheel(KeyCode::Down, pointer),
            _ => (),
        }
    }

    fn click(&mut self, target: ClickTarget) {
        if !self.popups.is_empty() {
            let backdrop = backdrop(&self.screen, &self.services);
            let actions = self.popups.send(|popup| popup.click(target, &backdrop));
            self.perform(actions);
        } else if let ClickTarget::Command(command) = target {
            self.run(command);
        } else {
            let action = self.screen.click(target, &mut self.services);
            self.perform(action);
        }
    }

    /// The wheel gives the focus to the pane under the pointer, and presses an arrow there.
    fn turn_wheel(&mut self, arrow: KeyCode, pointer: Position) {
        let mut targets = self.targets_at(pointer).into_iter();
        let pane = targets.find(|target| matches!(target, ClickTarget::Pane(_)));
        if let Some(pane) = pane {
            self.click(pane);
        }
        let is_on_text = match self.popups.top() {
            Some(popup) => popup.scrolls_by_lines(),
            None => pane == Some(ClickTarget::Pane(Pane::Editor)),
        };
        let presses = if is_on_text { WHEEL_LINES } else { 1 };
        for _ in 0..presses {
            self.press(arrow.into());
        }
    }
}
