//! A seeded mutation fuzzer, with a target for each parser. Those of other layers are in their
//! `fuzz` modules.
//!
//! `cargo test` gives each a fixed number of inputs. `FITA_FUZZ_SECONDS=600 cargo test --lib fuzz
//! -- --nocapture` runs each for that long instead, and `FITA_FUZZ_SEED` chooses other inputs.

mod class;
mod course;
mod encodings;
mod jflap;
mod mutation;
mod notation;
mod packs;
mod proofs;
mod reductions;
mod sets;
mod simulators;
mod words;
mod written;

use std::collections::{BTreeSet, HashSet};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

use itertools::Itertools;

use crate::formats::{Diagnostic, text};
use crate::i18n::{Lang, Message};
use crate::testing::arbitrary::Arbitrary;

const SHORT_RUN: usize = 1000;
const MOST_FAILURES: usize = 25;
const LONGEST_INPUT: usize = 4096;

/// It panics if the parser breaks a promise, and otherwise says in a few words what became of the
/// input.
pub trait Target: Fn(&[u8]) -> String {}

impl<F: Fn(&[u8]) -> String> Target for F {}

fn attempt(target: &impl Target, input: &[u8]) -> Option<String> {
    catch_unwind(AssertUnwindSafe(|| target(input))).ok()
}

/// As a file with these bytes would be read, or near enough.
pub fn as_text(bytes: &[u8]) -> String {
    text::normalise(&String::from_utf8_lossy(bytes))
}

/// It can be said in each language. Gives its id.
pub fn said(message: &Message) -> &str {
    for &lang in Lang::ALL.iter() {
        assert_ne!(message.say(lang), message.id());
    }
    message.id()
}

/// It also points at a line that is there.
pub fn pointed_out<'a>(diagnostic: &'a Diagnostic, text: &str) -> &'a str {
    assert!(
        diagnostic.span.line as usize <= text.matches('\n').count(),
        "{diagnostic:?}"
    );
    said(&diagnostic.message)
}

fn setting(name: &str) -> Option<u64> {
    Some(std::env::var(name).ok()?.parse().expect("a number"))
}

/// Cuts pieces out of an input for as long as it still fails.
fn shrunk(mut input: Vec<u8>, target: &impl Target) -> Vec<u8> {
    for length in [256, 64, 16, 8, 4, 3, 2, 1] {
        for start in (0..input.len()).rev() {
            let shorter = [
                input.get(..start).unwrap_or_default(),
                input.get(start + length..).unwrap_or_default(),
            ]
            .concat();
            if attempt(target, &shorter).is_none() {
                input = shorter;
            }
        }
    }
    input
}

pub fn fuzz(
    name: &str,
    seeds: impl IntoIterator<Item = impl Into<Vec<u8>>>,
    pieces: &[&str],
    target: impl Target,
) {
    fuzz_inputs(SHORT_RUN, name, seeds, pieces, target);
}

/// An input that comes to a new end joins the corpus, which leads the search deeper.
fn fuzz_inputs(
    inputs: usize,
    name: &str,
    seeds: impl IntoIterator<Item = impl Into<Vec<u8>>>,
    pieces: &[&str],
    target: impl Target,
) {
    let seed = setting("FITA_FUZZ_SEED").unwrap_or(0);
    let time = setting("FITA_FUZZ_SECONDS").map(Duration::from_secs);
    let mut corpus: Vec<Vec<u8>> = seeds.into_iter().map(Into::into).collect();
    let random = &mut Arbitrary::seeded(seed);
    let start = Instant::now();
    let mut ends = HashSet::new();
    let mut runs = 0;
    let mut slowest = (Duration::ZERO, Vec::new());
    let mut failures = BTreeSet::new();
    while time.map_or(runs < inputs, |time| start.elapsed() < time)
        && failures.len() < MOST_FAILURES
    {
        runs += 1;
        let mut input = mutation::mutant(&corpus, pieces, random);
        input.truncate(LONGEST_INPUT);
        let before = Instant::now();
        let Some(end) = attempt(&target, &input) else {
            failures.insert(shrunk(input, &target).escape_ascii().to_string());
            continue;
        };
        if before.elapsed() > slowest.0 {
            slowest = (before.elapsed(), input.clone());
        }
        corpus.extend(ends.insert(end).then_some(input));
    }
    let slow = String::from_utf8_lossy(&slowest.1);
    println!(
        "{name}: {runs} inputs came to {} ends. The slowest took {:.1?}: {slow:?}",
        ends.len(),
        slowest.0
    );
    assert!(
        failures.is_empty(),
        "{name}, seed {seed}, fails on\n{}",
        failures.iter().join("\n")
    );
    assert!(
        ends.len() >= 4,
        "the inputs must reach several parts of the parser"
    );
}
