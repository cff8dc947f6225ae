//! What fills the terminal. One screen is open at a time, and popups stand over it.

pub mod chapters;
pub mod home;
pub mod problem_list;
pub mod problem_writer;
mod progress_bar;
pub mod workspace;

use crossterm::event::KeyEvent;
use ratatui::layout::Rect;

use super::commands::{Lobby, Situation};
use super::component::Action;
use super::services::Services;
use super::typing::TypingTarget;
use super::widgets::painter::{ClickTarget, Painter};
use crate::i18n::Message;
use crate::store::Location;
use chapters::ChaptersScreen;
use home::HomeScreen;
use problem_list::ProblemList;
use problem_writer::ProblemWriter;
use workspace::Workspace;

pub enum Screen {
    Home(HomeScreen),
    Chapters(ChaptersScreen),
    Problems(ProblemList),
    Writer(Box<ProblemWriter>),
    Workspace(Box<Workspace>),
}

impl Screen {
    /// The screen for a location, with what is to be said on arriving. A location that the course
    /// does not have leads to the chapters, and the error is that of a file that cannot be read.
    pub fn open(
        location: &Location,
        services: &mut Services,
    ) -> Result<(Self, Option<Action>), Message> {
        Ok(match Workspace::open(location, services)? {
            Some(opened) => (Self::Workspace(Box::new(opened.workspace)), opened.greeting),
            None => (Self::Chapters(ChaptersScreen::default()), None),
        })
    }

    pub fn workspace(&self) -> Option<&Workspace> {
        match self {
            Self::Workspace(workspace) => Some(workspace),
            Self::Home(_) | Self::Chapters(_) | Self::Problems(_) | Self::Writer(_) => None,
        }
    }

    pub fn workspace_mut(&mut self) -> Option<&mut Workspace> {
        match self {
            Self::Workspace(workspace) => Some(workspace),
            Self::Home(_) | Self::Chapters(_) | Self::Problems(_) | Self::Writer(_) => None,
        }
    }

    /// `None` for a screen that is only passed through, so that no start opens on it.
    pub fn location(&self) -> Option<Location> {
        match self {
            Self::Home(_) | Self::Problems(_) | Self::Writer(_) => None,
            Self::Chapters(_) => Some(Location::Chapters),
            Self::Workspace(workspace) => Some(workspace.location()),
        }
    }

    pub fn situation(&self) -> Situation {
        match self {
            Self::Home(_) => Situation::Lobby(Lobby::Home),
            Self::Chapters(_) => Situation::Chapters,
            Self::Problems(_) => Situation::Lobby(Lobby::Problems),
            Self::Writer(_) => Situation::Lobby(Lobby::Writer),
            Self::Workspace(workspace) => workspace.situation(),
        }
    }

    pub fn typing_target(&self) -> TypingTarget {
        match self {
            Self::Home(_) | Self::Chapters(_) | Self::Problems(_) => TypingTarget::Dialog,
            Self::Writer(writer) => writer.typing_target(),
            Self::Workspace(workspace) => workspace.typing_target(),
        }
    }

    /// Opens what is selected in a list.
    pub fn choose(&mut self, services: &mut Services) -> Option<Action> {
        match self {
            Self::Home(home) => home.choose(services),
            Self::Chapters(chapters) => chapters.choose(services),
            Self::Problems(list) => list.choose(services),
            Self::Writer(_) | Self::Workspace(_) => None,
        }
    }

    /// Takes a key that is bound to no command.
    pub fn press(&mut self, key: KeyEvent, services: &mut Services) -> Option<Action> {
        match self {
            Self::Home(home) => home.press(key, services),
            Self::Problems(list) => list.press(key, services),
            Self::Chapters(chapters) => return chapters.press(key, services),
            Self::Writer(writer) => return writer.press(key, services),
            Self::Workspace(workspace) => return workspace.press(key, services),
        }
        None
    }

    pub fn paste(&mut self, text: &str, services: &Services) {
        match self {
            Self::Home(_) | Self::Chapters(_) | Self::Problems(_) => (),
            Self::Writer(writer) => writer.paste(text),
            Self::Workspace(workspace) => workspace.paste(text, services),
        }
    }

    pub fn click(&mut self, target: ClickTarget, services: &mut Services) -> Option<Action> {
        match self {
            Self::Home(home) => home.click(target, services),
            Self::Chapters(chapters) => chapters.click(target, services),
            Self::Problems(list) => list.click(target, services),
            Self::Writer(writer) => writer.click(target, services),
            Self::Workspace(workspace) => workspace.click(target, services),
        }
    }

    /// Draws all of `screen` but the status lines and the footer.
    pub fn draw(&self, services: &Services, screen: Rect, painter: &mut Painter) {
        match self {
            Self::Home(home) => home.draw(services, screen, painter),
            Self::Chapters(chapters) => chapters.draw(services, screen, painter),
            Self::Problems(list) => list.draw(services, screen, painter),
            Self::Writer(writer) => writer.draw(services, screen, painter),
            Self::Workspace(workspace) => workspace.draw(services, screen, painter),
        }
    }
}
