//! A reduction for people: its verdict, an instance beside its image, and L(M′) case by case.

mod check;
mod instance;
mod machine;
mod polynomial;
mod preview;
mod review;

#[cfg(test)]
mod tests;

pub use check::review_reduction;
pub use machine::run_sentence;
pub use preview::{PreviewPanel, ReductionPreview, ShownInstance, preview};
pub use review::ReductionReview;
