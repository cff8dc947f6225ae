use super::*;
use crate::engine::Budget;
use crate::engine::finite::Nfa;
use crate::testing::arbitrary::{cases, words_up_to};

/// The definition of an expression's language, tried on every split of the word.
fn matches(regex: &Regex, id: RegexNodeId, word: &[Symbol]) -> bool {
    match regex.nodes[id] {
        RegexNode::Nothing => false,
        RegexNode::Epsilon => word.is_empty(),
        RegexNode::Symbols(ref symbols) => word.len() == 1 && symbols.contains(&word[0]),
        RegexNode::Union(left, right) => matches(regex, left, word) || matches(regex, right, word),
        RegexNode::Concat(left, right) => (0..=word.len())
            .any(|cut| matches(regex, left, &word[..cut]) && matches(regex, right, &word[cut..])),
        RegexNode::Repeat { inner, min, max } => repeats(regex, inner, min, max, word),
    }
}

fn repeats(regex: &Regex, inner: RegexNodeId, min: u32, max: Option<u32>, word: &[Symbol]) -> bool {
    let rest = |cut| {
        repeats(
            regex,
            inner,
            min.saturating_sub(1),
            max.map(|max| max - 1),
            &word[cut..],
        )
    };
    let shortest_piece = usize::from(min == 0);
    min == 0 && word.is_empty()
        || max != Some(0)
            && (shortest_piece..=word.len())
                .any(|cut| matches(regex, inner, &word[..cut]) && rest(cut))
}

#[test]
fn both_automata_have_the_language_of_the_definition() {
    for (seed, mut arbitrary) in cases(400) {
        let budget = &mut Budget::default();
        let regex = arbitrary.regex();
        let inductive = Nfa::new(&regex.to_nfa(budget).unwrap().automaton);
        let positions = regex.to_positions(budget).unwrap().automaton;
        assert!(!positions.has_epsilon_moves());
        let positions = Nfa::new(&positions);
        for word in words_up_to(5) {
            let expected = matches(&regex, regex.root, &word);
            assert_eq!(
                inductive.accepts(&word, budget),
                Ok(expected),
                "seed {seed}"
            );
            assert_eq!(
                positions.accepts(&word, budget),
                Ok(expected),
                "seed {seed}"
            );
        }
    }
}
