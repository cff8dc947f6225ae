//! A list that is searched by typing. What it lists comes from a [`MenuSource`].

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use crate::formats::text::folded;
use crate::i18n::{Lang, Message, msg};
use crate::tui::component::{Action, Backdrop, Popup, Response};
use crate::tui::theme::Role;
use crate::tui::widgets::dialog::{DIALOG_WIDTH, centred, open_box};
use crate::tui::widgets::footer::KeyHint;
use crate::tui::widgets::geometry::{padded, row, rows_from};
use crate::tui::widgets::list::{ListRow, ListWidget};
use crate::tui::widgets::painter::{ClickTarget, Painter};
use crate::tui::widgets::scroll::moved;
use crate::tui::widgets::text_buffer::TextBuffer;
use crate::tui::widgets::text_line::draw_field;

/// The rows inside a small menu.
const SMALL_HEIGHT: usize = 7;

pub struct MenuItem<Choice> {
    pub choice: Choice,
    pub row: ListRow,
    /// The item is found if one of these texts has every word of the query.
    pub searched: [String; 2],
}

/// How a query finds an item, from the best way to the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum MatchRank {
    IsSearchWord,
    BeginsText,
    BeginsWordsOfTitle,
    InText,
    InTextAndSearchWords,
}

impl<Choice> MenuItem<Choice> {
    /// An item that is found by its title, in either language.
    pub fn titled(choice: Choice, title: &Message, aside: String, lang: Lang) -> Self {
        Self {
            choice,
            row: ListRow {
                title: title.say(lang),
                aside,
            },
            searched: Lang::ALL.map(|lang| title.say(lang)),
        }
    }

    /// `None` if the query does not find it. Both arguments are folded.
    fn rank(&self, query: &str, search_words: &str) -> Option<MatchRank> {
        let texts = self.searched.each_ref().map(|text| folded(text));
        let has_words = |text: &String| query.split_whitespace().all(|word| text.contains(word));
        if search_words
            .split_whitespace()
            .any(|word| word == query.trim())
        {
            Some(MatchRank::IsSearchWord)
        } else if texts.iter().any(|text| text.starts_with(query)) {
            Some(MatchRank::BeginsText)
        } else if !texts.iter().any(has_words) {
            let widened = texts.map(|text| format!("{text} {search_words}"));
            widened
                .iter()
                .any(has_words)
                .then_some(MatchRank::InTextAndSearchWords)
        } else if begins_words(query, &self.row.title) {
            Some(MatchRank::BeginsWordsOfTitle)
        } else {
            Some(MatchRank::InText)
        }
    }
}

pub trait MenuSource: 'static {
    type Choice;

    /// A small menu leaves most of the screen in view.
    const IS_SMALL: bool = false;

    fn title(&self) -> Message;

    fn items(&self, backdrop: &Backdrop) -> Vec<MenuItem<Self::Choice>>;

    fn choose(&self, choice: Self::Choice, backdrop: &Backdrop) -> Action;

    /// What a query finds, best first, if the source has a search of its own.
    fn search(&self, _query: &str, _backdrop: &Backdrop) -> Option<Vec<MenuItem<Self::Choice>>> {
        None
    }

    /// Other words by which an item is found, in any language.
    fn search_words(&self, _choice: &Self::Choice) -> String {
        String::new()
    }

    /// What is done when a key has moved the selection to an item.
    fn preview(&self, _choice: &Self::Choice) -> Option<Action> {
        None
    }

    /// What is done when the menu is closed with no choice.
    fn cancel(&self) -> Option<Action> {
        None
    }

    /// The action of a key that chooses at once.
    fn shortcut(&self, _key: KeyEvent, _backdrop: &Backdrop) -> Option<Action> {
        None
    }
}

/// Whether each word of a folded query is at the start of a word of the title.
fn begins_words(query: &str, title: &str) -> bool {
    let title = folded(title);
    query.split_whitespace().all(|word| {
        let mut places = title.match_indices(word);
        places.any(|(place, _)| !title[..place].ends_with(char::is_alphanumeric))
    })
}

pub struct Menu<Source> {
    source: Source,
    query: TextBuffer,
    selected: usize,
}

impl<Source: MenuSource> Menu<Source> {
    pub fn new(source: Source) -> Self {
        Self {
            source,
            query: TextBuffer::new(""),
            selected: 0,
        }
    }

    pub fn selecting(self, selected: usize) -> Self {
        Self { selected, ..self }
    }

    /// The items that the query finds, the best first.
    fn found(&self, backdrop: &Backdrop) -> Vec<MenuItem<Source::Choice>> {
        if let Some(found) = self.source.search(&self.query.text(), backdrop) {
            return found;
        }
        let query = folded(&self.query.text());
        let mut found = Vec::new();
        for item in self.source.items(backdrop) {
            let search_words = folded(&self.source.search_words(&item.choice));
            if let Some(rank) = item.rank(&query, &search_words) {
                found.push((rank, item));
            }
        }
        found.sort_by_key(|(rank, _)| *rank);
        found.into_iter().map(|(_, item)| item).collect()
    }

    fn choose_selected(&self, backdrop: &Backdrop) -> Response {
        match self.found(backdrop).into_iter().nth(self.selected) {
            Some(item) => Response::Close(vec![self.source.choose(item.choice, backdrop)]),
            None => Response::STAY,
        }
    }
}

impl<Source: MenuSource> Popup for Menu<Source> {
    fn press(&mut self, key: KeyEvent, backdrop: &Backdrop) -> Response {
        if let Some(action) = self.source.shortcut(key, backdrop) {
            return Response::Close(vec![action]);
        }
        match key.code {
            KeyCode::Esc => return Response::Close(Vec::from_iter(self.source.cancel())),
            KeyCode::Enter => return self.choose_selected(backdrop),
            KeyCode::Up | KeyCode::Down | KeyCode::PageUp | KeyCode::PageDown => {
                self.selected = moved(self.selected, key.code).unwrap_or_default();
            }
            _ => {
                self.query.press_in_field(key);
                self.selected = 0;
            }
        }
        let found = self.found(backdrop);
        self.selected = self.selected.min(found.len().saturating_sub(1));
        let preview = found
            .get(self.selected)
            .and_then(|item| self.source.preview(&item.choice));
        Response::Stay(Vec::from_iter(preview))
    }

    fn paste(&mut self, line: &str) {
        self.query.insert(line);
        self.selected = 0;
    }

    fn click(&mut self, target: ClickTarget, backdrop: &Backdrop) -> Response {
        let ClickTarget::Item(index) = target else {
            return Response::STAY;
        };
        self.selected = index;
        self.choose_selected(backdrop)
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::new("↑↓", msg!("footer-select")),
            KeyHint::new("Enter", msg!("footer-do")),
            KeyHint::new("Esc", msg!("footer-close")),
        ]
    }

    fn draw(&self, backdrop: &Backdrop, screen: Rect, painter: &mut Painter) {
        let area = if Source::IS_SMALL {
            centred(screen, DIALOG_WIDTH / 2, SMALL_HEIGHT)
        } else {
            centred(screen, DIALOG_WIDTH, screen.height.into())
        };
        let inside = open_box(area, &self.source.title(), painter);
        let rows: Vec<ListRow> = self
            .found(backdrop)
            .into_iter()
            .map(|item| item.row)
            .collect();
        let list = ListWidget {
            rows: &rows,
            selected: self.selected,
            has_focus: true,
            target: ClickTarget::Item,
        };
        list.draw(rows_from(inside, 1), painter);
        if rows.is_empty() {
            painter.text(
                padded(row(inside, 1)),
                Role::Muted,
                &painter.say(&msg!("menu-no-match")),
            );
        }
        let label = format!("{} ", painter.say(&msg!("menu-search")));
        let rest = painter.text(padded(row(inside, 0)), Role::Muted, &label);
        draw_field(&self.query, true, rest, painter);
    }
}
