//! The status lines: the answer to what the student did, or else what is wrong with the text.

use crossterm::event::{KeyCode, KeyEvent};
use itertools::Itertools;
use ratatui::layout::Rect;

use super::commands::{Command, EditCommand, Situation};
use super::component::Action;
use super::notice::{GradePanel, Notice, severity_look};
use super::popups::page::Page;
use super::services::Services;
use super::theme::Role;
use super::widgets::geometry::{
    STATUS_HEIGHT, bottom_edge, cells, padded, row, split_rows, top_edge,
};
use super::widgets::painter::{Painter, Segment};
use super::widgets::wrap::marked;
use crate::formats::{Diagnostic, Severity};
use crate::i18n::{Lang, Message, msg};

/// How many rows a fresh notice may take, rising over the panes.
const FRESH_NOTICE_ROWS: usize = 7;
const DIAGNOSTIC_ROWS: usize = 4;
/// A grade's sentences are wrapped to no more columns than this.
const PANEL_TEXT_WIDTH: u16 = 110;
/// The key that opens how a grade was found.
const METHOD_KEY: char = '?';

type StatusLine = Vec<Segment>;

/// What is needed to tell the student which keys act on a notice.
struct KeyOffers {
    mend: Message,
    takes_enter: bool,
}

#[derive(Default)]
pub struct StatusBar {
    pub notice: Option<Notice>,
    /// Whether a popup is open, and so takes the keys that a notice would offer.
    pub is_under_popup: bool,
}

impl StatusBar {
    /// Ends the notice's freshness, and gives what Enter would have done.
    pub fn age(&mut self) -> Option<Command> {
        let notice = self.notice.as_mut()?;
        notice.is_fresh = false;
        let on_enter = notice.on_enter.take().map(|(command, _)| command);
        self.notice.take_if(|notice| !notice.lingers);
        on_enter
    }

    /// Takes the key that a grade's panel offers, and leaves the panel as it is.
    pub fn press(&self, key: KeyEvent, lang: Lang) -> Option<Action> {
        let (_, panel) = self.fresh_panel()?;
        let is_asked = key.code == KeyCode::Char(METHOD_KEY) && !panel.method.is_empty();
        is_asked.then(|| {
            Action::open(Page::report(
                msg!("grade-method-title"),
                &panel.method,
                lang,
            ))
        })
    }

    fn fresh_panel(&self) -> Option<(&Notice, &GradePanel)> {
        let notice = self.notice.as_ref().filter(|notice| notice.is_fresh)?;
        Some((notice, notice.panel.as_ref()?))
    }

    pub fn draw(
        &self,
        diagnostic: Option<&Diagnostic>,
        situation: Situation,
        services: &Services,
        area: Rect,
        painter: &mut Painter,
    ) {
        let [area, below] = split_rows(area, STATUS_HEIGHT);
        if let Some(failure) = &services.autosave.failure {
            let text = painter.say(failure);
            let lines = with_mark(
                (Role::Bad, Some('!')),
                &text,
                below.width,
                below.height.into(),
                painter,
            );
            draw_lines(&lines, below, painter);
        }
        let mend = match services.key_of(Command::Edit(EditCommand::Mend), situation, "Ctrl+") {
            Some(key) => msg!("mend-by-key", key = key),
            None => msg!("mend-by-menu"),
        };
        let keys = KeyOffers {
            mend,
            takes_enter: !self.is_under_popup,
        };
        let lines = if services.jobs.is_busy() {
            vec![vec![(Role::Muted, painter.say(&msg!("working")))]]
        } else if let Some((notice, panel)) = self.fresh_panel() {
            return draw_panel(notice, panel, &keys, area, painter);
        } else {
            self.lines(diagnostic, &keys, area.width, painter)
        };
        if cells(lines.len()) > area.height {
            let risen = padded(rise(area, lines.len(), painter));
            draw_lines(&lines, risen, painter);
        } else {
            draw_lines(&lines, area, painter);
        }
    }

    /// What was just said comes first, then an error in the text, then what was said before. That
    /// gives way to one line if there is a note on how the text was read, or a mend to offer.
    fn lines(
        &self,
        diagnostic: Option<&Diagnostic>,
        keys: &KeyOffers,
        width: u16,
        painter: &Painter,
    ) -> Vec<StatusLine> {
        let of_notice = |notice, room| notice_lines(notice, keys, width, room, painter);
        let of_diagnostic = |diagnostic: &Diagnostic, room| {
            let (role, sign) = severity_look(diagnostic.severity);
            let text = painter.say(&diagnostic.at_line());
            let mut lines = with_mark((role, Some(sign)), &text, width, room, painter);
            if diagnostic.mend.is_some() {
                add_offer(&mut lines, &keys.mend, width, painter);
            }
            lines
        };
        match (&self.notice, diagnostic) {
            (Some(notice), _) if notice.is_fresh => of_notice(notice, FRESH_NOTICE_ROWS),
            (None, Some(diagnostic)) => of_diagnostic(diagnostic, DIAGNOSTIC_ROWS),
            (Some(_), Some(diagnostic)) if diagnostic.is_error() => {
                of_diagnostic(diagnostic, DIAGNOSTIC_ROWS)
            }
            (Some(notice), Some(diagnostic))
                if diagnostic.mend.is_some() || diagnostic.severity == Severity::Note =>
            {
                let mut lines = Vec::new();
                if !notice.offers_mend {
                    lines = of_notice(notice, 1);
                }
                lines.extend(of_diagnostic(diagnostic, STATUS_HEIGHT.into()));
                lines
            }
            (Some(notice), _) => of_notice(notice, STATUS_HEIGHT.into()),
            (None, None) => Vec::new(),
        }
    }
}

/// Clears this many rows that end where the status lines do, with their margins, and returns them.
fn rise(status: Rect, rows: usize, painter: &mut Painter) -> Rect {
    let height = cells(rows).min(status.bottom());
    let area = Rect {
        x: status.x.saturating_sub(1),
        y: status.bottom() - height,
        width: status.width + 2,
        height,
    };
    painter.clear(area);
    area
}

fn draw_lines(lines: &[StatusLine], area: Rect, painter: &mut Painter) {
    for (index, line) in lines.iter().enumerate() {
        painter.segments(row(area, index), line);
    }
}

fn with_mark(
    (role, sign): (Role, Option<char>),
    text: &str,
    width: u16,
    room: usize,
    painter: &Painter,
) -> Vec<StatusLine> {
    let sign = sign.map(String::from).unwrap_or_default();
    let lines = marked(painter.output_style, (role, &sign), text, width, room);
    lines.into_iter().map(Vec::from).collect()
}

/// What a key would do is added to the last line if it fits there, and else gets a line of its own.
fn add_offer(lines: &mut Vec<StatusLine>, offer: &Message, width: u16, painter: &Painter) {
    let offer = painter.say(offer);
    let width_of = |line: &StatusLine| {
        line.iter()
            .map(|(_, text)| painter.width(text))
            .sum::<usize>()
    };
    match lines.last_mut() {
        Some(last) if width_of(last) + painter.width(&offer) < usize::from(width) => {
            last.push((Role::Key, format!(" {offer}")));
        }
        Some(_) | None => lines.push(vec![(Role::Key, offer)]),
    }
}

fn add_offers(
    lines: &mut Vec<StatusLine>,
    notice: &Notice,
    keys: &KeyOffers,
    width: u16,
    painter: &Painter,
) {
    if notice.offers_mend && notice.is_fresh {
        add_offer(lines, &keys.mend, width, painter);
    }
    if let Some((_, offer)) = &notice.on_enter
        && keys.takes_enter
    {
        add_offer(lines, offer, width, painter);
    }
}

fn notice_lines(
    notice: &Notice,
    keys: &KeyOffers,
    width: u16,
    room: usize,
    painter: &Painter,
) -> Vec<StatusLine> {
    let text = notice
        .sentences
        .iter()
        .map(|sentence| painter.say(sentence))
        .join(" ");
    let mut lines = with_mark((notice.role, notice.sign), &text, width, room, painter);
    add_offers(&mut lines, notice, keys, width, painter);
    lines
}

/// The verdict is the title, each sentence has its own lines, and the next step comes last.
fn draw_panel(
    notice: &Notice,
    panel: &GradePanel,
    keys: &KeyOffers,
    status: Rect,
    painter: &mut Painter,
) {
    let width = status.width.saturating_sub(2).min(PANEL_TEXT_WIDTH);
    let mut lines = Vec::new();
    for sentence in &notice.sentences {
        let text = painter.say(sentence);
        lines.extend(with_mark(
            (Role::Text, None),
            &text,
            width,
            usize::MAX,
            painter,
        ));
    }
    let mut offers = Vec::new();
    add_offers(&mut offers, notice, keys, width, painter);
    lines.extend(offers);

    let area = rise(status, lines.len() + 2, painter);
    let inside = painter.frame(area, false, "", None);
    painter.tint_border(area, notice.role);
    let sign = notice
        .sign
        .map(|sign| format!("{sign} "))
        .unwrap_or_default();
    let title = [
        (notice.role, sign),
        (Role::Heading, painter.say(&panel.title)),
    ];
    painter.label(top_edge(area), &title);
    if !panel.method.is_empty() {
        let key = [
            (Role::Key, format!("{METHOD_KEY} ")),
            (Role::Text, painter.say(&msg!("grade-method-key"))),
        ];
        painter.label(bottom_edge(area), &key);
    }
    draw_lines(&lines, padded(inside), painter);
}
