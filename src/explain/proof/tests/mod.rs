//! Proofs, from their text to their review.

mod brute_force;
mod linear_language;
mod models;
mod verdicts;

use oorandom::Rand32;

use super::{ProofReview, review};
use crate::engine::{Budget, Description};
use crate::formats::notation::Context;

fn machine(text: &str) -> Description {
    crate::formats::read(text, &Context::default())
        .into_result()
        .unwrap()
        .0
}

fn reviewed(text: &str, machine_text: &str) -> ProofReview {
    let machine = (!machine_text.is_empty()).then(|| machine(machine_text));
    review(text, machine.as_ref(), &mut Budget::default())
        .unwrap_or_else(|error| panic!("{text}: {}", error.message))
}

fn pick<T: Copy>(random: &mut Rand32, items: &[T]) -> T {
    items[random.rand_range(0..items.len() as u32) as usize]
}
