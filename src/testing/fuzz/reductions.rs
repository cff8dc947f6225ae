//! Reductions: whatever is read must be shown and checked within its budget, in sentences that can be said.

use itertools::Itertools;

use super::{as_text, fuzz, pointed_out, said};
use crate::engine::reduction::polynomial::instances::SearchEffort;
use crate::engine::{Budget, Cancel};
use crate::explain::reduction::{ShownInstance, preview, review_reduction};
use crate::formats::answers::lines::lines;

fn reduction(bytes: &[u8]) -> String {
    let text = as_text(bytes);
    let budget = || Budget::new(100_000, Cancel::default());
    let shown = preview(
        &lines(&text),
        None,
        &ShownInstance::default(),
        &mut budget(),
    );
    for (_, line) in shown.panels.iter().flat_map(|panel| &panel.lines) {
        said(line);
    }
    match review_reduction(&lines(&text), None, SearchEffort::Usual, &mut budget()) {
        Ok(review) => review.verdict.feedback.iter().map(said).join(" "),
        Err(error) => pointed_out(&error, &text).to_owned(),
    }
}

#[test]
fn maps() {
    let seeds = [
        "from: 3sat\nto: clique\nV' = { (l, c) | c in clauses, l in c }\n\
         E' = { {(l, c), (m, d)} | (l, c) in V', (m, d) in V', c != d, l != not m }\nk' = |clauses|",
        "de: 3-coloração\npara: sat\nvariáveis' = V × {1, ..., 3}\n\
         cláusulas' = { {não (u, i), não (v, i)} | {u, v} em E, i em 1..3 }",
        "from: clique\nto: set-cover\nnew: s\nU' = V U {s}\nS' = { e in E | min(e) < max(V) or s in e }\nk' = 2|V| - k / 2",
    ];
    let pieces = "{ } ( ) | , : .. = != < ∪ ∩ × - * / % ' ¬ ∅ V E k 0 9223372036854775807 min( \n";
    let words = [
        " in ",
        " not ",
        " or ",
        " and ",
        " x ",
        "hamiltonian-cycle",
        "colouring",
        "claim: sat is NP-hard\n",
    ];
    fuzz(
        "maps",
        seeds,
        &pieces.split(' ').chain(words).collect_vec(),
        reduction,
    );
}

#[test]
fn programs() {
    let seeds = [
        "from: accepts\nto: L(M') is regular\nM'(x):\n  if x in { a^n b^n | n >= 0 }: accept\n  run M on w\n  if it accepts: accept\n  reject",
        "de: não para\npara: L(M') contém 01\n1. execute M com w por |x| passos\n2. se ela para ou x = w:\n     rejeite\n   senão: aceite",
        "from: halts\nto: L(M') is empty\nalphabet: a b\nrun M on w for 2 steps; accept if |x| is even",
        "from: accepts\nto: REGULAR_TM\nM2 = “On input x: 1. If x has the form 0^n1^n, accept.\n2. If x does not have this form, run M on w and accept iff M does.”",
    ];
    let pieces = ": , ; . { } ( ) |x| x w M é ∉ != ε \n";
    let words = [
        "if ",
        "else",
        " not ",
        " and ",
        " or ",
        " in ",
        "  ",
        "loop",
        " then ",
        "everything",
    ];
    fuzz(
        "programs",
        seeds,
        &pieces.split(' ').chain(words).collect_vec(),
        reduction,
    );
}
