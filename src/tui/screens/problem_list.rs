//! The student's own problems, the latest first.

use std::cmp::Reverse;

use crossterm::event::KeyEvent;
use ratatui::layout::Rect;

use super::chapters::state_mark;
use crate::course::own_problem::OwnProblem;
use crate::i18n::msg;
use crate::store::Location;
use crate::tui::commands::{Command, OwnProblemCommand};
use crate::tui::component::{Action, Purpose};
use crate::tui::popups::confirmation::confirm;
use crate::tui::popups::prompt::Prompt;
use crate::tui::services::Services;
use crate::tui::theme::Role;
use crate::tui::widgets::geometry::{padded, row, split_rows};
use crate::tui::widgets::list::{ListRow, ListWidget};
use crate::tui::widgets::painter::{ClickTarget, Painter};
use crate::tui::widgets::scroll::moved;

/// The row after the last problem is that of a new one.
pub struct ProblemList {
    selected: usize,
}

struct ListedProblem<'a> {
    key: &'a str,
    problem: &'a OwnProblem,
}

fn latest_first(services: &Services) -> Vec<ListedProblem<'_>> {
    let mut kept: Vec<_> = services.autosave.problems().iter().collect();
    kept.sort_by_key(|(_, kept)| Reverse(kept.number));
    let listed = kept.into_iter().map(|(key, kept)| ListedProblem {
        key,
        problem: &kept.problem,
    });
    listed.collect()
}

impl ProblemList {
    pub fn at(key: Option<&str>, services: &Services) -> Self {
        let listed = latest_first(services);
        let place = listed.iter().position(|listed| Some(listed.key) == key);
        Self {
            selected: place.unwrap_or(0),
        }
    }

    fn at_hand<'a>(&self, services: &'a Services) -> Option<ListedProblem<'a>> {
        latest_first(services).into_iter().nth(self.selected)
    }

    pub fn press(&mut self, key: KeyEvent, services: &Services) {
        if let Some(place) = moved(self.selected, key.code) {
            self.selected = place.min(services.autosave.problems().len());
        }
    }

    /// A second click on what is selected chooses it.
    pub fn click(&mut self, target: ClickTarget, services: &Services) -> Option<Action> {
        let ClickTarget::Item(index) = target else {
            return None;
        };
        if std::mem::replace(&mut self.selected, index) == index {
            return self.choose(services);
        }
        None
    }

    pub fn choose(&self, services: &Services) -> Option<Action> {
        Some(match self.at_hand(services) {
            Some(listed) => Action::GoTo(Location::Exercise(listed.key.to_owned())),
            None => Action::Run(Command::Own(OwnProblemCommand::NewProblem)),
        })
    }

    pub fn ask_for_name(&self, services: &Services) -> Option<Action> {
        let listed = self.at_hand(services)?;
        let prompt = Prompt::new(Purpose::ProblemName(listed.key.to_owned()));
        Some(Action::open(prompt.suggesting(&listed.problem.name)))
    }

    pub fn ask_to_delete(&self, services: &Services) -> Option<Action> {
        let listed = self.at_hand(services)?;
        Some(confirm(
            msg!("problems-confirm-delete", title = listed.problem.title()),
            Action::DeleteProblem(listed.key.to_owned()),
        ))
    }

    pub fn change(&self, services: &Services) -> Option<Action> {
        Some(Action::ChangeProblem(
            self.at_hand(services)?.key.to_owned(),
        ))
    }

    pub fn ask_again(&self, services: &Services) -> Option<Action> {
        let given = self.at_hand(services)?.problem.given.clone();
        Some(Action::GiveToProblem(given))
    }

    pub fn draw(&self, services: &Services, screen: Rect, painter: &mut Painter) {
        let areas = services.areas(screen);
        let listed = latest_first(services);
        let record = |listed: &ListedProblem| services.autosave.progress.of(listed.key);
        let done = listed.iter().filter(|listed| record(listed).passed).count();
        let progress = msg!("progress-done", done = done, all = listed.len());
        painter.ends(
            areas.title,
            (Role::Heading, &painter.say(&msg!("own-heading"))),
            (Role::Muted, &painter.say(&progress)),
        );
        let mut rows = Vec::new();
        for listed in &listed {
            let title = painter.say(&listed.problem.title());
            let limits: Vec<String> = listed
                .problem
                .restrictions
                .iter()
                .map(|r| r.code())
                .collect();
            rows.push(ListRow {
                title: format!("{} {title}", state_mark(record(listed))),
                aside: limits.join(", "),
            });
        }
        let new = painter.say(&msg!("problems-new"));
        rows.push(ListRow::plain(format!("+ {new}")));

        let [list, preview] = split_rows(areas.body, areas.body.height * 3 / 5);
        let inside = painter.frame(list, true, &painter.say(&msg!("own-heading")), None);
        let list = ListWidget {
            rows: &rows,
            selected: self.selected.min(listed.len()),
            has_focus: true,
            target: ClickTarget::Item,
        };
        list.draw(inside, painter);
        match listed.get(self.selected) {
            Some(listed) => draw_preview(listed.problem, preview, painter),
            None => {
                let inside = painter.frame(preview, false, &new, None);
                let about = painter.say(&msg!("problems-about"));
                painter.paragraph(padded(inside), Role::Text, &about);
            }
        }
    }
}

fn draw_preview(problem: &OwnProblem, area: Rect, painter: &mut Painter) {
    let task = painter.say(&problem.assignment.title());
    let title = format!("{task} {}", problem.argument);
    let inside = painter.frame(area, false, title.trim_end(), None);
    let room = usize::from(inside.height);
    for (index, line) in problem.given.lines().take(room).enumerate() {
        painter.text(row(padded(inside), index), Role::Text, line);
    }
    painter.more_marks(inside, false, problem.given.lines().nth(room).is_some());
}
