//! Keys, and which command each has: the table's, with the user's changes over them.

use std::collections::BTreeMap;
use std::path::Path;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use serde::Deserialize;

use super::commands::{
    Command, EditCommand, Entry, FileCommand, Sitting, Situation, TABLE, offered,
};
use super::focus::Pane;
use super::host::Host;
use super::key::{Key, in_pane};
use super::stand_in_keys::StandInKeys;
use super::typing::typed_char;
use crate::formats::text::{nearest, read_regular_file};
use crate::formats::{Diagnostic, Span, ron_file};
use crate::i18n::{Message, msg};

/// The newest format of the user's file.
const FORMAT: u32 = 1;
/// crossterm reads no higher one there.
const LAST_FUNCTION_KEY_ON_UNIX: u8 = 17;
/// These keep their keys, whatever else they are given.
const FIXED: [Command; 5] = [
    Command::Grade,
    Command::Quit,
    Command::File(FileCommand::Save),
    Command::Edit(EditCommand::Undo),
    Command::Menu,
];

impl Key {
    /// Such as `Ctrl+K`, `F5`, `Enter` or `x`.
    fn named(name: &str) -> Option<Self> {
        use KeyCode::{
            BackTab, Char, Delete, Down, End, Enter, Esc, F, Home, Insert, Left, PageDown, PageUp,
            Right, Tab, Up,
        };
        let name = name.to_lowercase();
        let with_ctrl = name.starts_with("ctrl+");
        let name = name.strip_prefix("ctrl+").unwrap_or(&name);
        let named = [
            Enter, Esc, Tab, BackTab, Left, Right, Up, Down, Home, End, PageUp, PageDown, Insert,
            Delete,
        ]
        .into_iter()
        .find(|code| format!("{code:?}").eq_ignore_ascii_case(name));
        let code = if let Some(code) = named {
            code
        } else if let Some(Ok(number @ 1..=24)) = name.strip_prefix('f').map(str::parse::<u8>) {
            F(number)
        } else {
            Char(name.replace("space", " ").parse().ok()?)
        };
        // Terminals send these as Tab, Enter, Backspace and Esc.
        if with_ctrl && matches!(code, Char('i' | 'm' | 'h' | '[')) {
            return None;
        }
        let key = Self {
            code,
            with_ctrl,
            with_shift: false,
            pane: None,
        };
        // A key that editing needs can be bound only in the trace pane.
        if with_ctrl || matches!(code, F(_) | Insert | Esc) {
            Some(key)
        } else {
            Some(in_pane(Pane::Trace, key))
        }
    }

    /// The code with which a press of it arrives, or `None` if terminals cannot tell it from another key.
    fn code_as_sent(self) -> Option<KeyCode> {
        use KeyCode::{BackTab, Char, Enter, Esc, F, Tab};
        match self.code {
            Char(c) if c.is_control() => None,
            code if cfg!(windows) => Some(code),
            F(number) if number > LAST_FUNCTION_KEY_ON_UNIX => None,
            code if !self.with_ctrl => Some(code),
            // Ctrl with a character is one of 32 control codes, which several characters share.
            Char('a'..='z' | ' ' | '4'..='7') => Some(self.code),
            Char('2' | '@') => Some(Char(' ')),
            Char('\\') => Some(Char('4')),
            Char(']') => Some(Char('5')),
            Char('^') => Some(Char('6')),
            Char('/' | '_') => Some(Char('7')),
            Char(_) | Enter | Tab | BackTab | Esc => None,
            code => Some(code),
        }
    }

    fn event(self) -> Option<KeyEvent> {
        let modifiers = if self.with_ctrl {
            KeyModifiers::CONTROL
        } else {
            KeyModifiers::NONE
        };
        Some(KeyEvent::new(self.code_as_sent()?, modifiers))
    }

    fn works_in(self, situation: Situation) -> bool {
        self.pane.is_none_or(|pane| situation.pane() == Some(pane))
    }

    /// Whether it is the same press as `other`, and works wherever that does.
    fn hides(self, other: Self) -> bool {
        self.code_as_sent() == other.code_as_sent()
            && self.with_ctrl == other.with_ctrl
            && self.pane.is_none_or(|pane| other.pane == Some(pane))
    }

    fn matches(self, event: KeyEvent) -> bool {
        let code = if let KeyCode::Char(c) = event.code {
            KeyCode::Char(c.to_ascii_lowercase())
        } else {
            event.code
        };
        let with_ctrl =
            event.modifiers.contains(KeyModifiers::CONTROL) && typed_char(event).is_none();
        Some(code) == self.code_as_sent() && with_ctrl == self.with_ctrl
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename = "Keys")]
struct KeysFile {
    #[serde(rename = "format")]
    _format: u32,
    bind: BTreeMap<String, Vec<String>>,
}

/// One key that the user's file gives to a command.
struct Binding {
    entry: &'static Entry,
    key: Key,
    /// As the file spells it.
    key_name: String,
    line: u32,
}

fn entry_named(name: &str) -> Result<&'static Entry, Message> {
    if let Some(entry) = TABLE.iter().find(|entry| entry.name() == name) {
        return Ok(entry);
    }
    let names: Vec<String> = TABLE.iter().map(Entry::name).collect();
    let meant = nearest(name, names.iter().map(String::as_str)).unwrap_or("hint");
    Err(msg!("keys-unknown-command", name = name, meant = meant))
}

/// The first line of `text` with `name` in quotes.
fn line_of(name: &str, text: &str) -> Span {
    let quoted = format!("\"{name}\"");
    let line = text.lines().position(|line| line.contains(&quoted));
    Span::new(line.unwrap_or(0), 0, 1)
}

/// All that the screen can be in.
fn situations() -> impl Iterator<Item = Situation> {
    itertools::iproduct!(Pane::ALL, [false, true], [false, true])
        .map(|(pane, on_sheet, in_exam)| Situation::Exercise(pane, Sitting { on_sheet, in_exam }))
        .chain(Pane::ALL.map(Situation::Workbench))
        .chain([Situation::Chapters])
        .chain(super::commands::Lobby::ALL.map(Situation::Lobby))
}

/// The commands whose keys the user has changed.
#[derive(Default)]
pub struct Keymap {
    changed: Vec<(Command, Vec<Key>)>,
    warnings: Vec<Message>,
    pub stand_ins: StandInKeys,
}

impl Keymap {
    /// From `keys.ron` in the store's folder, if there is one.
    pub fn load(home: Option<&Path>) -> Result<Self, Message> {
        let Some(path) = home
            .map(|home| home.join("keys.ron"))
            .filter(|path| path.exists())
        else {
            return Ok(Self::default());
        };
        let keymap = read_regular_file(&path)
            .and_then(|text| Self::read(&text).map_err(|error| error.at_line()));
        keymap.map_err(|cause| {
            msg!(
                "file-unreadable",
                path = path.display().to_string(),
                cause = cause
            )
        })
    }

    fn read(text: &str) -> Result<Self, Diagnostic> {
        let mut keymap = Self::default();
        let mut bindings = Vec::new();
        for (name, key_names) in ron_file::parse_versioned::<KeysFile>(text, FORMAT)?.bind {
            let entry = entry_named(&name).map_err(|cause| line_of(&name, text).error(cause))?;
            let mut keys = Vec::new();
            if FIXED.contains(&entry.command) {
                keys.extend(entry.keys);
            }
            for key_name in key_names {
                let place = line_of(&key_name, text);
                let Some(key) = Key::named(&key_name) else {
                    return Err(place.error(msg!("keys-unknown-key", key = key_name)));
                };
                if keymap.is_reserved(key, entry.command) {
                    return Err(place.error(msg!("keys-taken", key = key_name)));
                }
                keys.push(key);
                bindings.push(Binding {
                    entry,
                    key,
                    key_name,
                    line: place.line_number(),
                });
            }
            keymap.changed.push((entry.command, keys));
        }
        for binding in bindings {
            keymap.drop_if_dead(binding);
        }
        Ok(keymap)
    }

    /// Whether `key` is a fixed key of another command, or the user has given it to one.
    fn is_reserved(&self, key: Key, command: Command) -> bool {
        let is_fixed = TABLE.iter().any(|other| {
            other.command != command && FIXED.contains(&other.command) && other.keys.contains(&key)
        });
        is_fixed || self.users_keys().any(|other| other == key)
    }

    fn users_keys(&self) -> impl Iterator<Item = Key> {
        self.changed.iter().flat_map(|(_, keys)| keys).copied()
    }

    /// A key that can never fire is a warning and no error, so that the rest of the file still holds.
    /// A command that is left with no key gets its own back.
    fn drop_if_dead(&mut self, binding: Binding) {
        let Binding {
            entry,
            key,
            key_name,
            line,
        } = binding;
        let warning = if key.event().is_none() {
            msg!("keys-never-sent", line = line, key = key_name)
        } else if !situations().any(|situation| self.fires(key, entry.command, situation)) {
            let name = entry.name();
            msg!(
                "keys-never-reached",
                line = line,
                key = key_name,
                name = name
            )
        } else {
            return;
        };
        self.warnings.push(warning);
        self.changed.retain_mut(|(command, keys)| {
            if *command != entry.command {
                return true;
            }
            keys.retain(|other| *other != key);
            !keys.is_empty()
        });
    }

    fn fires(&self, key: Key, command: Command, situation: Situation) -> bool {
        key.works_in(situation)
            && key.event().and_then(|event| self.command(event, situation)) == Some(command)
    }

    /// Says which keys of the user's file can never fire, and why.
    pub fn warnings(&self) -> &[Message] {
        &self.warnings
    }

    /// Gives a stand-in to each key that the host keeps.
    pub fn fit_to(&mut self, host: Host) {
        let bound: Vec<Key> = TABLE
            .iter()
            .flat_map(|entry| self.bound_keys(entry))
            .collect();
        self.stand_ins = StandInKeys::new(&host.kept_keys(), &bound);
    }

    /// The keys to show for a command. Stand-ins come last, in place of the keys that the host keeps.
    pub fn keys(&self, entry: &Entry) -> Vec<Key> {
        let mut keys = Vec::new();
        let mut stand_ins = Vec::new();
        for key in self.bound_keys(entry) {
            match self.stand_ins.instead_of(key) {
                Some(stand_in) => stand_ins.push(stand_in),
                None => keys.push(key),
            }
        }
        keys.extend(stand_ins);
        keys
    }

    /// A key that the user gave to one command is taken from any other.
    fn bound_keys(&self, entry: &Entry) -> Vec<Key> {
        for (command, keys) in &self.changed {
            if *command == entry.command {
                return keys.clone();
            }
        }
        let mut keys = entry.keys.to_vec();
        keys.retain(|&key| !self.users_keys().any(|other| other.hides(key)));
        keys
    }

    /// The first of a command's keys that works here.
    pub fn key_in(&self, entry: &Entry, situation: Situation) -> Option<Key> {
        self.keys(entry)
            .into_iter()
            .find(|key| key.works_in(situation))
    }

    pub fn command(&self, event: KeyEvent, situation: Situation) -> Option<Command> {
        let is_bound = |entry: &&Entry| {
            self.bound_keys(entry)
                .iter()
                .any(|key| key.works_in(situation) && key.matches(event))
        };
        offered(situation).find(is_bound).map(|entry| entry.command)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tui::commands::footer;
    use crate::tui::key::ctrl;

    #[test]
    fn no_key_is_bound_twice_and_the_footer_names_only_keys_that_work() {
        let keymap = Keymap::default();
        assert!(itertools::Itertools::all_unique(
            &mut TABLE.iter().map(Entry::name)
        ));
        for situation in situations() {
            for entry in offered(situation) {
                for &key in entry.keys.iter().filter(|key| key.works_in(situation)) {
                    assert!(
                        keymap.fires(key, entry.command, situation),
                        "{:?}",
                        entry.command
                    );
                }
            }
            for entry in footer(situation) {
                assert!(
                    keymap.key_in(entry, situation).is_some(),
                    "{:?}",
                    entry.command
                );
                assert!(
                    crate::i18n::Lang::ALL.iter().all(|&lang| (entry.title)()
                        .say(lang)
                        .lines()
                        .count()
                        == 2),
                    "{:?}",
                    entry.command
                );
            }
        }
    }

    #[cfg(unix)]
    #[test]
    fn a_key_that_can_never_fire_is_named_and_the_rest_of_the_file_holds() {
        let situation = Situation::Exercise(Pane::Editor, Sitting::default());
        let hint_key =
            |keymap: &Keymap, letter| keymap.fires(ctrl(letter), Command::Hint, situation);
        let read =
            |bind: &str| Keymap::read(&format!("Keys(format: 1, bind: {{\n{bind}}})")).unwrap();
        for dead in [
            "Ctrl+1",
            "Ctrl+,",
            "Ctrl+ç",
            "Ctrl+Enter",
            "Ctrl+Tab",
            "Ctrl+Esc",
            "F24",
        ] {
            let keymap = read(&format!(r#""hint": ["{dead}"]"#));
            assert_eq!(
                keymap.warnings(),
                [msg!("keys-never-sent", line = 2u32, key = dead)]
            );
            assert!(hint_key(&keymap, 't'));
            let keymap = read(&format!(r#""hint": ["{dead}", "Ctrl+B"]"#));
            assert!(hint_key(&keymap, 'b') && !hint_key(&keymap, 't'));
        }
        for hidden in [r#""choose": ["x"]"#, r#""forward": ["Tab"]"#] {
            assert_eq!(read(hidden).warnings()[0].id(), "keys-never-reached");
        }
        let keymap = read(r#""hint": ["Ctrl+/", "Ctrl+]"]"#);
        assert!(keymap.warnings().is_empty() && hint_key(&keymap, '7') && hint_key(&keymap, '5'));
    }
}
