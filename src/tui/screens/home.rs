//! The home screen: every way in, and how far the student has come.

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::{Constraint, Flex, Layout, Rect};

use super::progress_bar::progress_bar;
use super::workspace::subject::GUIDE;
use crate::course::practice::Problem;
use crate::i18n::{Message, msg};
use crate::store::Location;
use crate::tui::commands::{Command, FileCommand, OwnProblemCommand};
use crate::tui::component::Action;
use crate::tui::homework;
use crate::tui::services::Services;
use crate::tui::theme::Role;
use crate::tui::widgets::geometry::{cells, padded, row, split_columns, split_rows};
use crate::tui::widgets::painter::{ClickTarget, Painter};
use crate::tui::widgets::scroll::moved;

const WIDEST: u16 = 112;
const TITLE_WIDTH: u16 = 23;
/// With this many rows, the entries stand a line apart.
const TALL: u16 = 34;
/// The least width of a chapter's cell, without its title and with it.
const NARROW_CELL: u16 = 25;
const WIDE_CELL: u16 = 52;
const BAR_WIDTH: usize = 10;

#[derive(Clone, Copy)]
enum HomeEntry {
    /// The teacher's pack, at the exercise with this place in the course.
    Homework(usize),
    Continue,
    Run(Command),
}

const USUAL_ENTRIES: [HomeEntry; 10] = [
    HomeEntry::Continue,
    HomeEntry::Run(Command::Own(OwnProblemCommand::NewProblem)),
    HomeEntry::Run(Command::Own(OwnProblemCommand::OwnProblems)),
    HomeEntry::Run(Command::Chapters),
    HomeEntry::Run(Command::Lessons),
    HomeEntry::Run(Command::Practice),
    HomeEntry::Run(Command::Exam),
    HomeEntry::Run(Command::Workbench),
    HomeEntry::Run(Command::File(FileCommand::OpenFile)),
    HomeEntry::Run(Command::SwitchLanguage),
];

/// A teacher's pack comes before all else.
fn entries(services: &Services) -> Vec<HomeEntry> {
    let mut entries = Vec::new();
    if let Some(exercise) = homework::exercise_at_hand(services) {
        entries.push(HomeEntry::Homework(exercise));
        entries.push(HomeEntry::Run(Command::File(FileCommand::HandIn)));
    }
    entries.extend(USUAL_ENTRIES);
    entries
}

#[derive(Default)]
pub struct HomeScreen {
    selected: usize,
}

impl HomeScreen {
    pub fn press(&mut self, key: KeyEvent, services: &Services) {
        let arrow = match key.code {
            KeyCode::Tab => KeyCode::Down,
            KeyCode::BackTab => KeyCode::Up,
            other => other,
        };
        if let Some(place) = moved(self.selected, arrow) {
            self.selected = place.min(entries(services).len() - 1);
        }
    }

    pub fn choose(&self, services: &mut Services) -> Option<Action> {
        Some(match *entries(services).get(self.selected)? {
            HomeEntry::Homework(exercise) => {
                services.bookmark.exercise = exercise;
                Action::GoTo(Location::Chapters)
            }
            HomeEntry::Continue => Action::GoTo(place_to_continue(services)),
            HomeEntry::Run(command) => Action::Run(command),
        })
    }

    pub fn click(&mut self, target: ClickTarget, services: &mut Services) -> Option<Action> {
        match target {
            ClickTarget::Item(index) => {
                self.selected = index;
                self.choose(services)
            }
            _ => None,
        }
    }

    pub fn draw(&self, services: &Services, screen: Rect, painter: &mut Painter) {
        let areas = services.areas(screen);
        let count = services.bookmark.chapters.last().map_or(0, |last| last.end);
        painter.ends(
            areas.title,
            (Role::Heading, &painter.say(&msg!("chapters-title"))),
            (
                Role::Muted,
                &painter.say(&services.progress_through(0..count)),
            ),
        );
        let [body] = Layout::horizontal([Constraint::Max(WIDEST)])
            .flex(Flex::Center)
            .areas(areas.body);
        let spacing = if body.height >= TALL { 2 } else { 1 };
        let entries = entries(services);
        let [list, rest] = split_rows(body, cells(entries.len() * spacing + spacing + 1));
        let inside = painter.frame(list, true, &painter.say(&msg!("home-title")), None);
        for (index, &entry) in entries.iter().enumerate() {
            let area = row(inside, index * spacing + spacing - 1);
            painter.targets.push((area, ClickTarget::Item(index)));
            draw_entry(
                &label(entry, services),
                index == self.selected,
                area,
                painter,
            );
        }
        draw_progress(services, rest, painter);
    }
}

/// The first line of `label` is the entry's name, and the second says what it is for.
fn draw_entry(label: &Message, is_selected: bool, area: Rect, painter: &mut Painter) {
    let label = painter.say(label);
    let (name, purpose) = label.split_once('\n').unwrap_or((&label, ""));
    let [left, right] = split_columns(area, TITLE_WIDTH);
    if is_selected {
        painter.tint(area, Role::Selection);
        painter.text(left, Role::Selection, &format!("▸{name}"));
        painter.text(right, Role::Selection, purpose);
        painter.place_cursor(area, 0);
    } else {
        painter.text(left, Role::Heading, &format!(" {name}"));
        painter.text(right, Role::Muted, purpose);
    }
}

fn label(entry: HomeEntry, services: &Services) -> Message {
    match entry {
        HomeEntry::Homework(exercise) => {
            let listed = services.course.listed().nth(exercise);
            let title = listed.map(|listed| listed.chapter.file.title.prose(services.lang()));
            msg!("home-homework", title = title.unwrap_or_default())
        }
        HomeEntry::Continue => match place_to_continue(services) {
            Location::Exercise(key) if key == GUIDE => msg!("home-start"),
            place => msg!("home-continue", place = place_name(&place, services)),
        },
        HomeEntry::Run(command) => label_of_command(command, services),
    }
}

fn label_of_command(command: Command, services: &Services) -> Message {
    match command {
        Command::Own(OwnProblemCommand::NewProblem) => msg!("home-new-problem"),
        Command::Own(OwnProblemCommand::OwnProblems) => {
            msg!("home-problems", count = services.autosave.problems().len())
        }
        Command::Lessons => msg!("home-lessons"),
        Command::Practice => msg!("home-practice"),
        Command::Exam if services.autosave.settings.open_exam().is_some() => {
            msg!("home-open-exam")
        }
        Command::Exam => msg!("home-exam"),
        Command::Workbench => msg!("home-workbench"),
        Command::File(FileCommand::OpenFile) => msg!("home-open-file"),
        Command::File(FileCommand::HandIn) => msg!("home-hand-in"),
        Command::SwitchLanguage => msg!("home-language"),
        _ => msg!("home-course"),
    }
}

/// Where the student last worked, or else an open exam or the latest exercise that is unfinished.
/// A newcomer gets the guide.
fn place_to_continue(services: &Services) -> Location {
    let autosave = &services.autosave;
    let is_open = |key: &str| {
        let exists = autosave.problems().contains_key(key)
            || Problem::of_id(key).is_some()
            || services.course.by_key(key).is_some();
        exists && !autosave.progress.of(key).passed
    };
    match &autosave.settings.place {
        Some(Location::Exercise(key)) if !is_open(key) => (),
        Some(Location::Question(..)) if autosave.settings.open_exam().is_none() => (),
        Some(Location::Chapters) | None => (),
        Some(place) => return place.clone(),
    }
    if let Some(exam) = autosave.settings.open_exam() {
        return Location::Question(exam.number, exam.at_question);
    }
    if let Some(key) = autosave
        .settings
        .recent_exercises
        .iter()
        .find(|key| is_open(key))
    {
        return Location::Exercise(key.clone());
    }
    if autosave.progress.exercises.is_empty() {
        return Location::Exercise(GUIDE.to_owned());
    }
    let mut onwards = services.course.listed().skip(services.bookmark.exercise);
    let next = onwards.find(|listed| !autosave.progress.is_done(listed));
    next.map_or(Location::Chapters, |listed| {
        Location::Exercise(listed.key())
    })
}

fn place_name(place: &Location, services: &Services) -> Message {
    match place {
        Location::Exercise(key) => {
            if let Some(kept) = services.autosave.problems().get(key) {
                kept.problem.title()
            } else if let Some(listed) = services.course.by_key(key) {
                listed.exercise.title.message()
            } else {
                Problem::of_id(key).map_or(msg!("chapters"), |problem| problem.topic.title())
            }
        }
        Location::File(path) => {
            let name = path.file_name().unwrap_or_default();
            msg!("verbatim", text = name.display().to_string())
        }
        Location::Question(_, index) => msg!("exam-question", number = index + 1),
        Location::Scratch | Location::Example(_) | Location::Given(_) => msg!("workbench"),
        Location::Chapters => msg!("chapters"),
    }
}

/// A bar for each chapter, in columns. It is left out where the bars do not all fit.
fn draw_progress(services: &Services, area: Rect, painter: &mut Painter) {
    let chapters = &services.bookmark.chapters;
    let room = usize::from(area.height.saturating_sub(2));
    let width = area.width.saturating_sub(4);
    let rows_with = |cell: u16| chapters.len().div_ceil(usize::from(width / cell).max(1));
    let Some(cell) = [WIDE_CELL, NARROW_CELL]
        .into_iter()
        .find(|&cell| rows_with(cell) <= room)
    else {
        return;
    };
    let rows = rows_with(cell).max(1);
    let [area, _] = split_rows(area, cells(rows + 2));
    let inside = painter.frame(area, false, &painter.say(&msg!("home-progress")), None);
    let columns = Layout::horizontal(vec![Constraint::Fill(1); chapters.len().div_ceil(rows)])
        .spacing(2)
        .split(padded(inside));
    let listed: Vec<_> = services.course.listed().collect();
    for (index, range) in chapters.iter().enumerate() {
        let (Some(column), Some(first)) = (columns.get(index / rows), listed.get(range.start))
        else {
            continue;
        };
        let done = services.count_progress(range.clone());
        let count = format!("{done:>2}/{:<2}", range.len());
        let bar_width = if cell == WIDE_CELL { BAR_WIDTH } else { 4 };
        let role = if done > 0 { Role::Good } else { Role::Muted };
        let mut rest = row(*column, index % rows);
        if cell == WIDE_CELL {
            rest = painter.at_right(rest, Role::Muted, &count);
        }
        let rest = painter.at_right(rest, role, &progress_bar(done, range.len(), bar_width));
        painter.text(rest, Role::Text, &first.chapter.heading(services.lang()));
    }
}
