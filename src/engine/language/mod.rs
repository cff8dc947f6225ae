//! Languages in set notation, such as { aⁱbʲcᵏ | i = j or j = k }.
//!
//! A [`Language`] is the description as it was written. A [`PreparedLanguage`] answers questions about
//! it: membership always, and a DFA, a grammar or a formula over exponents where the form allows.

mod backtracking;
pub mod block_membership;
pub mod block_word;
mod bounded;
pub mod compressed;
mod context_free;
mod counting;
mod describe;
mod draw;
mod evaluate;
mod exponents;
mod homomorphism;
mod linear;
mod marked_pattern;
mod membership;
mod operations;
mod parts;
mod prepared;
mod regular;
mod rules;
mod stratified;
pub mod syntax;
pub mod template;
mod thresholds;

pub use bounded::Envelope;
pub use describe::describe;
pub use evaluate::constant_word;
pub use membership::VariableValue;
pub use prepared::PreparedLanguage;
pub use syntax::Language;
