//! A proof for people: its verdict, its flaw made concrete, the finished page, and the form that leads to it.

mod check;
mod closure;
mod distinguishing;
mod form;
mod induction;
mod lengths;
mod notation;
mod page;
mod pumping;
mod review;
mod round;

#[cfg(test)]
mod tests;

pub use check::review;
pub use form::{
    ClaimSource, FormRow, ProofBlank, ProofForm, machine_starter, starter_about, suggestion,
};
pub use notation::{typeset, with_raised_powers};
pub use page::{PageLine, ProofPage};
pub use review::{ProofReview, ProofStatus, class_name};
pub use round::{PlayedK, PumpingRound};
