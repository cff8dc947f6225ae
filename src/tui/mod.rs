//! The full-screen tutor.
//!
//! [`screens`], [`panes`] and [`popups`] are components: each owns its state, its keys and its
//! drawing, and reports upward with a [`component::Action`]. [`app`] routes between them, and
//! [`widgets`] and [`services`] serve them. Work that can take long is a [`jobs::Job`], which runs
//! on another thread and comes back as an event.

mod app;
mod bookmark;
mod clipboard;
mod commands;
mod component;
mod exam;
mod focus;
mod homework;
mod host;
mod jobs;
mod key;
mod keys;
mod notice;
mod panes;
mod paths;
mod popups;
mod screens;
mod services;
mod stand_in_keys;
mod status_bar;
mod terminal;
mod theme;
mod typing;
mod widgets;

#[cfg(test)]
mod tests;

pub use app::Start;
pub use paths::file_place;
pub use terminal::run;
pub use theme::Theme;
