//! What opens over the screen. A new popup is a file that implements [`Popup`], and its line here.

pub mod command_menu;
pub mod confirmation;
pub mod derivation;
pub mod exam_questions;
pub mod exam_review;
pub mod exercise_pages;
pub mod exercise_search;
pub mod file_picker;
pub mod glossary;
pub mod help;
mod lesson_layout;
pub mod lesson_page;
pub mod lessons;
pub mod menu;
mod menu_sections;
pub mod page;
pub mod practice;
pub mod prompt;
pub mod pumping_round;
pub mod resize;
pub mod set_form;
pub mod themes;
pub mod worked;

use ratatui::layout::Rect;

use super::component::{Action, Backdrop, Popup, Response};
use super::widgets::painter::Painter;

/// The open popups. All are drawn, and the last takes the input.
#[derive(Default)]
pub struct PopupStack(Vec<Box<dyn Popup>>);

impl PopupStack {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn push(&mut self, popup: Box<dyn Popup>) {
        self.0.push(popup);
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn top(&self) -> Option<&dyn Popup> {
        self.0.last().map(Box::as_ref)
    }

    pub fn top_mut(&mut self) -> Option<&mut dyn Popup> {
        self.0.last_mut().map(Box::as_mut)
    }

    /// Gives some input to the top popup, and closes that if it asks.
    pub fn send(&mut self, input: impl FnOnce(&mut dyn Popup) -> Response) -> Vec<Action> {
        match self.top_mut().map(input) {
            None => Vec::new(),
            Some(Response::Stay(actions)) => actions,
            Some(Response::Close(actions)) => {
                self.0.pop();
                actions
            }
        }
    }

    pub fn draw(&self, backdrop: &Backdrop, screen: Rect, painter: &mut Painter) {
        for popup in &self.0 {
            // What is under a popup can be neither clicked nor typed in.
            painter.targets.clear();
            painter.cursor = None;
            popup.draw(backdrop, screen, painter);
        }
    }
}
