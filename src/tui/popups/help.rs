//! The help: the notation of each kind, and all the keys.

use super::page::{Page, Paragraph};
use crate::engine::Kind;
use crate::i18n::{Lang, Message, msg};
use crate::tui::commands::{Sitting, Situation, offered};
use crate::tui::focus::Pane;
use crate::tui::keys::Keymap;

/// What the student is writing comes first: the `form` of a sheet's answer, or the notation of the
/// kind at hand.
pub fn page(
    at_hand: Option<Kind>,
    form: Option<Message>,
    keymap: &Keymap,
    situation: Situation,
    lang: Lang,
) -> Page {
    let situation = match situation {
        Situation::Chapters | Situation::Lobby(_) => {
            Situation::Exercise(Pane::Editor, Sitting::default())
        }
        Situation::Exercise(..) | Situation::Workbench(_) => situation,
    };
    let keys_of = |pane| keys(keymap, situation, pane, lang);
    let of_kind = |kind| {
        let (text, examples) = notation(kind);
        section(
            &text,
            examples.iter().map(|example| example.say(lang)),
            lang,
        )
    };
    let mut paragraphs = Vec::new();
    if let Some(form) = form {
        paragraphs.extend(section(&form, [], lang));
    }
    if let Some(kind) = at_hand {
        paragraphs.extend(of_kind(kind));
    }
    let general_keys = [None, Some(Pane::Editor), Some(Pane::Table)].map(keys_of);
    paragraphs.extend(section(&msg!("help-typing"), [], lang));
    paragraphs.extend(section(&msg!("help-keys"), general_keys, lang));
    paragraphs.extend(section(
        &msg!("help-tape"),
        [keys_of(Some(Pane::Tape))],
        lang,
    ));
    paragraphs.extend(section(
        &msg!("help-trace"),
        [keys_of(Some(Pane::Trace))],
        lang,
    ));
    for kind in Kind::ALL {
        if Some(kind) != at_hand {
            paragraphs.extend(of_kind(kind));
        }
    }
    Page::new(msg!("help-title"), paragraphs)
}

/// A heading and then prose, on lines of their own, and examples that can be typed as they stand.
pub fn notation(kind: Kind) -> (Message, Vec<Message>) {
    match kind {
        Kind::Dfa => (
            msg!("help-dfa"),
            vec![msg!("help-dfa-moves"), msg!("help-dfa-table")],
        ),
        Kind::Nfa => (msg!("help-nfa"), vec![msg!("help-nfa-moves")]),
        Kind::Moore => (msg!("help-moore"), vec![msg!("help-moore-moves")]),
        Kind::Mealy => (msg!("help-mealy"), vec![msg!("help-mealy-moves")]),
        Kind::TwoWayDfa => (msg!("help-two-way"), vec![msg!("help-two-way-moves")]),
        Kind::Language => (
            msg!("help-language"),
            vec![
                msg!("help-language-example"),
                msg!("help-language-counts"),
                msg!("help-language-operations"),
            ],
        ),
        Kind::Regex => (msg!("help-regex"), vec![msg!("help-regex-example")]),
        Kind::UnixRegex => (
            msg!("help-unix-regex"),
            vec![msg!("help-unix-regex-example")],
        ),
        Kind::Grammar => (msg!("help-grammar"), vec![msg!("help-grammar-example")]),
        Kind::GeneralGrammar => (
            msg!("help-general-grammar"),
            vec![msg!("help-general-grammar-example")],
        ),
        Kind::Pda => (msg!("help-pda"), vec![msg!("help-pda-moves")]),
        Kind::Tm => (
            msg!("help-tm"),
            vec![
                msg!("help-tm-moves"),
                msg!("help-tm-tapes"),
                msg!("help-tm-subroutine"),
            ],
        ),
        Kind::Lba => (msg!("help-lba"), vec![msg!("help-lba-moves")]),
        Kind::Stacks => (msg!("help-stacks"), vec![msg!("help-stacks-moves")]),
        Kind::Counter => (msg!("help-counter"), vec![msg!("help-counter-moves")]),
        Kind::Pcp => (msg!("help-pcp"), vec![msg!("help-pcp-pairs")]),
    }
}

/// The first line of `text` is the heading, and the rest is one paragraph.
fn section(
    text: &Message,
    listings: impl IntoIterator<Item = String>,
    lang: Lang,
) -> Vec<Paragraph> {
    let text = text.say(lang);
    let (heading, body) = text.split_once('\n').unwrap_or((&text, ""));
    let mut paragraphs = vec![
        Paragraph::heading(heading.to_owned()),
        Paragraph::plain(body.replace('\n', " ")),
    ];
    for listing in listings {
        paragraphs.extend([Paragraph::Gap, Paragraph::Listing(listing)]);
    }
    paragraphs.push(Paragraph::Gap);
    paragraphs
}

/// A line for each key that works only in this pane or, with `None`, in all of them.
fn keys(keymap: &Keymap, situation: Situation, pane: Option<Pane>, lang: Lang) -> String {
    let mut lines = String::new();
    for entry in offered(situation) {
        if let Some(key) = keymap.keys(entry).into_iter().find(|key| key.pane == pane) {
            let title = (entry.title)().say(lang);
            let title = title.lines().next().unwrap_or_default();
            lines += &format!("{:<10} {title}\n", key.label("Ctrl+").say(lang));
        }
    }
    lines
}
