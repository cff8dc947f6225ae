//! The DFA of a set that is regular in form.
//!
//! Operations use the closure properties. For a set builder, each factor of the pattern gets letters of
//! its own, so that a word over these marked letters shows how it is cut. The conditions become a DFA
//! over the marked letters, and a homomorphism then erases the marks.

use super::counting::{matched_after, minimal};
use super::evaluate::Bindings;
use super::linear::Linearisation;
use super::marked_pattern::MarkedPattern;
use super::prepared::PreparedLanguage;
use super::syntax::{
    Condition, Factor, Mentions, Number, Set, SetBuilder, WordRelation, WordVariable, reversed,
};
use crate::engine::arithmetic::{Formula, Term, Unknown, Unknowns};
use crate::engine::finite::{AnnotatedAutomaton, Automaton, Dfa, Flavour, Nfa};
use crate::engine::{Alphabet, Budget, StateId, Stop, Symbol, Word};

/// Adds a path that reads `word`.
fn add_path(
    automaton: &mut AnnotatedAutomaton,
    [mut from, to]: [StateId; 2],
    word: &[Symbol],
    budget: &mut Budget,
) -> Result<(), Stop> {
    for &symbol in &word[..word.len().saturating_sub(1)] {
        let next = automaton.spare_state(budget)?;
        automaton.link(from, Some(symbol), next, budget)?;
        from = next;
    }
    automaton.link(from, word.last().copied(), to, budget)
}

fn determinised(automaton: &Automaton, budget: &mut Budget) -> Result<Dfa, Stop> {
    Dfa::minimal(&Nfa::new(automaton), budget)
}

/// The image of a DFA's language under the homomorphism that puts `images[letter]` for each letter.
pub(super) fn image_of(
    dfa: &Dfa,
    images: &[Word],
    alphabet: &Alphabet,
    budget: &mut Budget,
) -> Result<Dfa, Stop> {
    let mut image = AnnotatedAutomaton::new(Flavour::Nfa, alphabet);
    for state in dfa.states() {
        image.state(&state.index().to_string(), dfa.is_accepting(state), budget)?;
    }
    for state in dfa.states() {
        for (&next, word) in dfa.row(state).iter().zip(images) {
            if !is_dead(dfa, next) {
                add_path(&mut image, [state, next], word, budget)?;
            }
        }
    }
    determinised(&image.starting_at(dfa.start).automaton, budget)
}

/// In a minimal DFA, whether no word is accepted from `state`.
pub(super) fn is_dead(dfa: &Dfa, state: StateId) -> bool {
    !dfa.is_accepting(state) && dfa.row(state).iter().all(|&next| next == state)
}

impl PreparedLanguage {
    /// The operands of `set` must have been prepared.
    pub(super) fn dfa_of(&self, set: &Set, budget: &mut Budget) -> Result<Option<Dfa>, Stop> {
        let operands: Option<Vec<&Dfa>> = set
            .operands()
            .into_iter()
            .map(|operand| self.dfas[operand].as_ref())
            .collect();
        let Some(operands) = operands else {
            return Ok(None);
        };
        let mut product = |join: fn(bool, bool) -> bool| {
            minimal(&operands[0].product(operands[1], join, budget)?.0, budget).map(Some)
        };
        let named =
            |place: usize, budget: &mut Budget| operands[place].numbered(&self.alphabet, budget);
        let automaton = match set {
            Set::Union(..) => return product(|a, b| a || b),
            Set::Intersection(..) => return product(|a, b| a && b),
            Set::Difference(..) => return product(|a, b| a && !b),
            Set::Complement { .. } => return product(|inner, universe| universe && !inner),
            Set::Image(_, map) => return self.image_dfa(operands[0], map, budget).map(Some),
            Set::Preimage(_, map) => return map.preimage_dfa(operands[0], budget).map(Some),
            Set::Builder(builder) => return self.builder_dfa(builder, budget),
            Set::Words(words) => return self.dfa_of_words(words, budget).map(Some),
            Set::Expression(regex) => regex.to_nfa(budget)?.automaton,
            Set::Concatenation(..) => {
                named(0, budget)?
                    .concat(&named(1, budget)?, budget)?
                    .automaton
            }
            Set::Star(_) => named(0, budget)?.star(budget)?.automaton,
            Set::Reversal(_) => named(0, budget)?.reverse(budget)?.automaton,
            Set::Plus(_) => {
                let once = named(0, budget)?;
                once.concat(&once.star(budget)?.automaton, budget)?
                    .automaton
            }
            Set::Power(_, times) => {
                let once = named(0, budget)?;
                let mut power = self.dfa_of_words(&[Word::new()], budget)?;
                for _ in 0..*times {
                    let longer = power
                        .numbered(&self.alphabet, budget)?
                        .concat(&once, budget)?;
                    power = determinised(&longer.automaton, budget)?;
                }
                return Ok(Some(power));
            }
        };
        determinised(&automaton, budget).map(Some)
    }

    fn dfa_of_words(&self, words: &[Word], budget: &mut Budget) -> Result<Dfa, Stop> {
        let mut paths = AnnotatedAutomaton::new(Flavour::Nfa, &self.alphabet);
        let ends = [
            paths.state("s", false, budget)?,
            paths.state("f", true, budget)?,
        ];
        for word in words {
            add_path(&mut paths, ends, word, budget)?;
        }
        determinised(&paths.starting_at(ends[0]).automaton, budget)
    }

    /// The words that stand in `relation` to `part`. A state is how much of `part` has just been read.
    pub(super) fn relation_dfa(
        &self,
        relation: WordRelation,
        part: &[Symbol],
        budget: &mut Budget,
    ) -> Result<Dfa, Stop> {
        let step = |state: &Option<usize>, symbol: Symbol, budget: &mut Budget| {
            let Some(matched) = *state else {
                return Ok(None);
            };
            budget.spend(matched)?;
            Ok(match relation {
                WordRelation::Contains | WordRelation::StartsWith if matched == part.len() => {
                    *state
                }
                WordRelation::Contains | WordRelation::EndsWith => {
                    Some(matched_after(part, matched, symbol))
                }
                WordRelation::Equals | WordRelation::StartsWith => {
                    (part.get(matched) == Some(&symbol)).then_some(matched + 1)
                }
            })
        };
        let accepts = |state: &Option<usize>| *state == Some(part.len());
        Ok(Dfa::explore(Some(0), self.alphabet.len(), accepts, step, budget)?.0)
    }

    pub(super) fn builder_dfa(
        &self,
        builder: &SetBuilder,
        budget: &mut Budget,
    ) -> Result<Option<Dfa>, Stop> {
        if let [Factor::Reversed(_)] = builder.pattern[..] {
            let forward = builder.with(&reversed(&builder.pattern), builder.conditions.clone());
            return match self.builder_dfa(&forward, budget)? {
                Some(dfa) => self.reversed_dfa(&dfa, budget).map(Some),
                None => Ok(None),
            };
        }
        let mut unknowns = Unknowns::default();
        let mut hidden = unknowns.several(builder.numbers.len());
        let Some(mut marked) = MarkedPattern::new(self, &builder.pattern, budget)? else {
            return Ok(None);
        };
        let mut formula = Formula::from(true);
        let mut powers: Vec<(&Number, Unknown)> = Vec::new();
        for slot in 0..marked.slots.len() {
            let numbers = marked.slots[slot].numbers.clone();
            if !numbers.is_empty() {
                let parts = unknowns.several(numbers.len());
                let copies = marked.copies_meter(slot, &mut unknowns);
                formula = formula.and(Formula::equal(copies, Term::sum(parts.clone())));
                powers.extend(numbers.into_iter().zip(parts));
            }
        }
        let bindings = Bindings::default();
        let mut translation = Linearisation::new(&hidden, &bindings, &mut marked, &mut unknowns);
        formula = formula.and(translation.all(&builder.conditions, budget)?);
        for &(number, part) in &powers {
            formula = formula.and(translation.equation(number, &part.into(), budget)?);
        }
        if !translation.is_exact {
            return Ok(None);
        }
        hidden.extend(powers.iter().map(|power| power.1));
        if formula
            .unknowns()
            .iter()
            .any(|unknown| hidden.contains(unknown))
        {
            formula = formula.exists(&hidden, budget)?;
        }
        let Some(conditions) = marked.meters.dfa(&formula, budget)? else {
            return Ok(None);
        };
        let both = marked
            .order(budget)?
            .product(&conditions, |a, b| a && b, budget)?
            .0;
        let images: Vec<Word> = marked.letters.into_iter().map(|l| l.image).collect();
        image_of(&minimal(&both, budget)?, &images, &self.alphabet, budget).map(Some)
    }

    pub(super) fn reversed_dfa(&self, dfa: &Dfa, budget: &mut Budget) -> Result<Dfa, Stop> {
        let reverse = dfa.numbered(&self.alphabet, budget)?.reverse(budget)?;
        determinised(&reverse.automaton, budget)
    }

    /// The DFA of those conditions that are regular and name only `variable`, and all the other conditions.
    pub(super) fn range_of(
        &self,
        builder: &SetBuilder,
        variable: WordVariable,
        budget: &mut Budget,
    ) -> Result<(Dfa, Vec<Condition>), Stop> {
        let pattern = [Factor::Variable(variable)];
        let mut range = self.relation_dfa(WordRelation::Contains, &[], budget)?;
        let mut others = Vec::new();
        for condition in &builder.conditions {
            let mut dfa = None;
            if Mentions::of_condition(condition) == Mentions::of_pattern(&pattern) {
                dfa = self.builder_dfa(&builder.with(&pattern, vec![condition.clone()]), budget)?;
            }
            match dfa {
                Some(dfa) => {
                    range = minimal(&range.product(&dfa, |a, b| a && b, budget)?.0, budget)?
                }
                None => others.push(condition.clone()),
            }
        }
        Ok((range, others))
    }
}
