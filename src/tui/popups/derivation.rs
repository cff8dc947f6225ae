//! A derivation by hand: the form, the rules to pick from, the tree, and the steps so far.

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::{Constraint, Layout, Rect};

use crate::explain::{ByHand, rule_text};
use crate::i18n::msg;
use crate::tui::commands::{Command, EditCommand};
use crate::tui::component::{Backdrop, Popup, Response};
use crate::tui::theme::Role;
use crate::tui::widgets::dialog::full_screen;
use crate::tui::widgets::footer::KeyHint;
use crate::tui::widgets::geometry::{columns_from, padded, row, split_columns};
use crate::tui::widgets::list::{ListRow, ListWidget};
use crate::tui::widgets::painter::{ClickTarget, Painter};
use crate::tui::widgets::wrap::wrapped;
use crate::tui::widgets::{figure, sentential_form};

/// The rows for the steps so far, of which the last are shown.
const HISTORY_HEIGHT: u16 = 3;

pub struct DerivationPopup(pub ByHand);

impl Popup for DerivationPopup {
    fn press(&mut self, key: KeyEvent, backdrop: &Backdrop) -> Response {
        let command = backdrop.services.keymap.command(key, backdrop.situation);
        match key.code {
            KeyCode::Esc => return Response::CLOSE,
            KeyCode::Left => self.0.pick_variable(-1),
            KeyCode::Right => self.0.pick_variable(1),
            KeyCode::Up => self.0.pick_rule(-1),
            KeyCode::Down => self.0.pick_rule(1),
            KeyCode::Enter | KeyCode::Char(' ') => self.0.apply(),
            KeyCode::Backspace => self.0.undo(),
            _ if command == Some(Command::Edit(EditCommand::Undo)) => self.0.undo(),
            _ => (),
        }
        Response::STAY
    }

    fn click(&mut self, target: ClickTarget, _: &Backdrop) -> Response {
        if let ClickTarget::Item(index) = target {
            self.0.rule = index;
            self.0.apply();
        }
        Response::STAY
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::new("←→", msg!("footer-variable")),
            KeyHint::new("↑↓", msg!("footer-rule")),
            KeyHint::new("Enter", msg!("footer-apply")),
            KeyHint::new("Backspace", msg!("footer-undo")),
            KeyHint::new("Esc", msg!("footer-close")),
        ]
    }

    fn draw(&self, _: &Backdrop, screen: Rect, painter: &mut Painter) {
        let by_hand = &self.0;
        let area = full_screen(screen);
        painter.clear(area);
        let [status, form, boxes, history] = Layout::vertical([
            Constraint::Length(1),
            Constraint::Length(1),
            Constraint::Fill(1),
            Constraint::Length(HISTORY_HEIGHT),
        ])
        .areas(area);
        painter.text(padded(status), Role::Heading, &painter.say(&by_hand.status));
        sentential_form::draw(&by_hand.form(), padded(form), painter);

        let [rules, tree] = split_columns(boxes, boxes.width / 3);
        let rows: Vec<_> = by_hand
            .rules()
            .iter()
            .map(|&id| ListRow::plain(rule_text(&by_hand.grammar, id)))
            .collect();
        let inside = painter.frame(rules, true, &painter.say(&msg!("by-hand-rules")), None);
        let list = ListWidget {
            rows: &rows,
            selected: by_hand.rule,
            has_focus: true,
            target: ClickTarget::Item,
        };
        list.draw(inside, painter);
        let inside = painter.frame(tree, false, &painter.say(&msg!("by-hand-tree")), None);
        figure::draw(&by_hand.figure(), 0, None, columns_from(inside, 1), painter);

        let history = padded(history);
        let lines = wrapped(painter.output_style, &by_hand.derivation(), history.width);
        let hidden = lines.len().saturating_sub(history.height.into());
        for (index, line) in lines.iter().skip(hidden).enumerate() {
            painter.text(row(history, index), Role::Text, line);
        }
    }
}
