//! Packs of exercises and lessons: their files, loading and checking them.

pub mod catalogue;
pub mod check;
pub(super) mod check_task;
pub mod glossary;
mod handwriting;
pub mod lesson;
pub mod new_pack;
pub mod pack;
pub mod paper;
pub mod picture;
pub mod publish;
mod ron_text;
mod typesetting;
mod typing_slips;
