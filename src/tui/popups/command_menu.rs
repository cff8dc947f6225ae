//! The menu of every command that is on offer: a short list, its sections, and a search of them all.

use crossterm::event::{KeyCode, KeyEvent};

use super::menu::{Menu, MenuItem, MenuSource};
use super::menu_sections::{MenuSection, has_use, most_wanted};
use crate::i18n::{Lang, Message, msg};
use crate::tui::commands::{Command, Entry, offered};
use crate::tui::component::{Action, Backdrop};
use crate::tui::typing::typed_char;

#[derive(Clone, Copy, PartialEq, Eq)]
enum MenuChoice {
    Command(Command),
    Section(MenuSection),
}

enum Commands {
    MostWanted,
    Section {
        section: MenuSection,
        /// Where it is in the first list, to which Esc goes back.
        row: usize,
    },
}

pub fn open() -> Action {
    Action::open(Menu::new(Commands::MostWanted))
}

fn suitable<'a>(backdrop: &'a Backdrop) -> impl Iterator<Item = &'static Entry> + 'a {
    let description = backdrop.description;
    offered(backdrop.situation)
        .filter(move |entry| entry.command != Command::Menu && entry.command.suits(description))
}

fn useful(backdrop: &Backdrop) -> Vec<&'static Entry> {
    let entries = suitable(backdrop).filter(|entry| has_use(entry.command, backdrop));
    entries.collect()
}

fn item_of(entry: &Entry, backdrop: &Backdrop) -> MenuItem<MenuChoice> {
    let lang = backdrop.services.lang();
    let key = backdrop.services.keymap.key_in(entry, backdrop.situation);
    let aside = key
        .map(|key| key.label("Ctrl+").say(lang))
        .unwrap_or_default();
    let choice = MenuChoice::Command(entry.command);
    let mut item = MenuItem::titled(choice, &(entry.title)(), aside, lang);
    item.row.title = item.row.title.lines().next().unwrap_or_default().to_owned();
    item
}

/// The most wanted commands, each section that has others, and quitting.
fn first_list(backdrop: &Backdrop) -> Vec<MenuItem<MenuChoice>> {
    let useful = useful(backdrop);
    let item_if_useful = |command: Command| {
        let entry = useful.iter().find(|entry| entry.command == command)?;
        Some(item_of(entry, backdrop))
    };
    let wanted = most_wanted(backdrop);
    let mut items: Vec<_> = wanted.iter().copied().filter_map(item_if_useful).collect();
    for section in MenuSection::ALL {
        let has_others = useful.iter().any(|entry| {
            MenuSection::of(entry.command) == Some(section) && !wanted.contains(&entry.command)
        });
        if has_others {
            items.push(MenuItem::titled(
                MenuChoice::Section(section),
                &section.title(),
                "›".to_owned(),
                backdrop.services.lang(),
            ));
        }
    }
    items.extend(item_if_useful(Command::Quit));
    items
}

impl MenuSource for Commands {
    type Choice = MenuChoice;

    fn title(&self) -> Message {
        match self {
            Self::MostWanted => msg!("menu-title"),
            Self::Section { section, .. } => section.title(),
        }
    }

    /// A search looks through them all, from any section.
    fn items(&self, backdrop: &Backdrop) -> Vec<MenuItem<MenuChoice>> {
        let items = suitable(backdrop).map(|entry| item_of(entry, backdrop));
        items.collect()
    }

    fn search(&self, query: &str, backdrop: &Backdrop) -> Option<Vec<MenuItem<MenuChoice>>> {
        if !query.trim().is_empty() {
            return None;
        }
        let Self::Section { section, .. } = *self else {
            return Some(first_list(backdrop));
        };
        let mut entries = useful(backdrop);
        entries.retain(|entry| MenuSection::of(entry.command) == Some(section));
        // What the first list lacks is what the student came for.
        entries.sort_by_key(|entry| most_wanted(backdrop).contains(&entry.command));
        let items = entries.into_iter().map(|entry| item_of(entry, backdrop));
        Some(items.collect())
    }

    fn choose(&self, choice: MenuChoice, backdrop: &Backdrop) -> Action {
        match choice {
            MenuChoice::Command(command) => Action::Run(command),
            MenuChoice::Section(section) => {
                let mut items = first_list(backdrop).into_iter();
                let row = items.position(|item| item.choice == choice).unwrap_or(0);
                Action::open(Menu::new(Self::Section { section, row }))
            }
        }
    }

    fn cancel(&self) -> Option<Action> {
        let Self::Section { row, .. } = *self else {
            return None;
        };
        Some(Action::open(Menu::new(Self::MostWanted).selecting(row)))
    }

    fn search_words(&self, choice: &MenuChoice) -> String {
        if let MenuChoice::Command(command) = choice
            && let Some(words) = command.search_words()
        {
            return Lang::ALL.map(|lang| words.say(lang)).join(" ");
        }
        String::new()
    }

    /// The menu shows each command's key, so that key works here too.
    fn shortcut(&self, key: KeyEvent, backdrop: &Backdrop) -> Option<Action> {
        if !matches!(key.code, KeyCode::Char(_) | KeyCode::F(_)) || typed_char(key).is_some() {
            return None;
        }
        backdrop
            .services
            .keymap
            .command(key, backdrop.situation)
            .map(Action::Run)
    }
}
