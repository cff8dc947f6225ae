//! Text to and from engine values.
//!
//! [`read`] takes any text that a user gives, in whichever format it is.

pub mod answers;
pub mod captions;
pub mod denials;
mod diagnostic;
pub mod edit;
pub mod export;
pub mod fields;
mod file_signature;
pub mod import;
mod jflap_conventions;
pub mod language;
pub mod mapping;
pub mod notation;
pub mod output_style;
pub mod pattern;
pub mod portuguese;
pub mod proof;
pub mod reduction;
pub mod restyle;
pub mod ron_file;
pub mod text;
pub mod word;

#[cfg(test)]
mod tests;

pub use diagnostic::{Diagnostic, Mend, Replacement, Severity, Span};
pub use import::read;
