//! The general reader is the oracle.

use itertools::Itertools;

use crate::engine::{Budget, Description, Kind};
use crate::formats::notation::read::{Context, is_read_alike_by_both};
use crate::formats::notation::{MoveNotation, print};
use crate::testing::arbitrary::{Arbitrary, ab, cases};

const USUAL_NAMES: [&str; 7] = ["q0", "q1", "q2", "q10", "p", "7", "Q1"];
const ODD_NAMES: &str = "even eps d delta start p' p'' q_' _ q01 ∅ {p} {p,q1} {q1,p} {{p},∅} {} \
    (p,q1) [p,q1] (p,{q0}) {p,,q1} (p 'a' q₁ é - φ q1234567890";
const USUAL_SYMBOLS: [&str; 5] = ["a", "b", "0", "eps", "ε"];
const ODD_SYMBOLS: &str = "λ '' ',' '->' '//' \"'\" \"a,b\" 'ab' ab - > / | , ; : ( ) [ ] { = # & Σ \
    → 中 \u{200B} \u{A0} ' ₁ a|b 0..2";

fn mostly<'a>(usual: &[&'a str], odd: &'a str, odds: usize, arbitrary: &mut Arbitrary) -> &'a str {
    if arbitrary.below(odds) == 0 {
        arbitrary.one_of(&odd.split(' ').collect_vec())
    } else {
        arbitrary.one_of(usual)
    }
}

/// A text in plain moves, or nearly so.
fn near_plain_text(arbitrary: &mut Arbitrary) -> String {
    let mut names = Vec::new();
    for _ in 0..1 + arbitrary.below(4) {
        names.push(mostly(&USUAL_NAMES, ODD_NAMES, 3, arbitrary));
    }
    let mut symbols = Vec::new();
    for _ in 0..1 + arbitrary.below(3) {
        symbols.push(mostly(&USUAL_SYMBOLS, ODD_SYMBOLS, 3, arbitrary));
    }
    let mut lines = vec![format!("start: {}", arbitrary.one_of(&names))];
    for _ in 0..arbitrary.below(7) {
        let [from, to] = [(); 2].map(|()| arbitrary.one_of(&names));
        let read = arbitrary.one_of(&symbols);
        let gap = arbitrary.one_of(&["", " ", " ", "  "]);
        let end = arbitrary.one_of(&["", "", "", " ", " // é", "//"]);
        lines.push(format!("{gap}{from},{gap}{read}{gap}->{gap}{to}{end}"));
    }
    let others = [
        format!("accept: {}", arbitrary.one_of(&names)),
        format!("finais: {}  q2", arbitrary.one_of(&names)),
        format!("states: {}", names.join(" ")),
        format!("alphabet: b a 0 {}", arbitrary.one_of(&symbols)),
        "accept:".to_owned(),
        "  // δ".to_owned(),
        String::new(),
    ];
    for line in others {
        if arbitrary.below(3) == 0 {
            lines.insert(arbitrary.below(lines.len() + 1), line);
        }
    }
    let kind = arbitrary.one_of(&["nfa", "nfa", "dfa", "// Title\n AFN "]);
    format!("{kind}\n{}", lines.join("\n"))
}

#[test]
fn it_reads_as_the_general_reader_does_or_declines() {
    let in_exercise = Context {
        kind: Some(Kind::Dfa),
        alphabet: Some(ab()),
    };
    let mut taken = 0;
    for (_, mut arbitrary) in cases(6000) {
        let text = near_plain_text(&mut arbitrary);
        taken += usize::from(is_read_alike_by_both(&text, &Context::default()));
        is_read_alike_by_both(&text, &in_exercise);
    }
    assert!((2000..5000).contains(&taken), "{taken} texts were plain");
}

#[test]
fn it_takes_the_automata_that_fita_prints() {
    for (seed, mut arbitrary) in cases(100) {
        let nfa = arbitrary.nfa();
        let subsets = nfa.subsets(&mut Budget::default()).unwrap();
        for automaton in [nfa, subsets] {
            let text = print(&Description::Finite(automaton), MoveNotation::Moves);
            assert!(
                is_read_alike_by_both(&text, &Context::default()),
                "seed {seed}:\n{text}"
            );
        }
    }
}
