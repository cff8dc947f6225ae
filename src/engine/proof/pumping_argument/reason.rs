//! Why a pumped word is not in the language, in symbols, for the finished proof.

use super::cases::SplitCase;
use crate::engine::arithmetic::{Atom, Formula, Integer, Term, Unknown, Unknowns};
use crate::engine::language::block_word::BlockWord;
use crate::engine::language::syntax::Factor;
use crate::engine::language::template::WordTemplate;
use crate::engine::language::{PreparedLanguage, constant_word};
use crate::engine::{Budget, Stop};

/// The pumped word is in the language only if all the atoms of one of `options` hold, and they never do.
pub struct MembershipCondition {
    /// The exponent of each piece of the pumped word.
    pub exponents: Vec<Unknown>,
    pub options: Vec<Vec<Atom>>,
}

/// For the splits of `case` whose pumped parts each lie inside one block. Those blocks must be powers of one
/// symbol. `None` unless all is linear.
pub fn membership_condition(
    word: &WordTemplate,
    case: &SplitCase,
    k: u64,
    language: &PreparedLanguage,
    budget: &mut Budget,
) -> Result<Option<MembershipCondition>, Stop> {
    let unknowns = &mut Unknowns::default();
    let numbers = unknowns.several(word.numbers.len().max(1));
    let pieces = word.pieces();
    let exponents = unknowns.several(pieces.len());
    let mut general = BlockWord::default();
    let mut before = Vec::new();
    let mut after = Vec::new();
    let mut amounts = Vec::new();
    for (place, piece) in pieces.into_iter().enumerate() {
        let (base, times) = match piece {
            [Factor::Power(base, times)] => (constant_word(base, budget)?, times.as_term(&numbers)),
            symbols => (constant_word(symbols, budget)?, Some(Term::from(1))),
        };
        let Some((base, mut times)) = base.zip(times) else {
            return Ok(None);
        };
        before.push(times.clone());
        if case.0.contains(&place) {
            let amount = unknowns.fresh();
            amounts.push(amount);
            times = times + Term::from(amount) * (Integer::from(k) - 1);
        }
        general.push(
            &base,
            times
                .as_constant()
                .map_or(exponents[place].into(), Term::from),
        );
        after.push(times);
    }
    let Some(is_member) = language.contains_blocks(&general, unknowns, budget)? else {
        return Ok(None);
    };
    let all_positive = Formula::all(exponents.iter().map(|&exponent| Formula::less(0, exponent)));
    let is_large = Formula::less(1, numbers[0]);
    let mut options = Vec::new();
    for option in is_member.simplified(budget)? {
        // An option that the word never met, such as that a block is empty, tells the reader nothing.
        if Formula::conjunction(&option)
            .at(&exponents, &before)
            .solution_with(&is_large, budget)?
            .is_none()
        {
            continue;
        }
        let mut telling = Vec::new();
        for atom in option {
            let said = Formula::Atom(atom.clone());
            let always_holds = said.at(&exponents, &after).as_constant() == Some(true);
            if !always_holds && !all_positive.implies(&said, budget)? {
                telling.push(atom);
            }
        }
        options.push(telling);
    }
    // What is left must still contradict the case, or it would be no reason.
    let mut in_case = vec![Formula::at_most(
        Term::sum(amounts.iter().copied()),
        numbers[0],
    )];
    in_case.extend(amounts.iter().map(|&amount| Formula::less(0, amount)));
    let said = Formula::any(options.iter().map(|option| Formula::conjunction(option)))
        .at(&exponents, &after);
    let is_reason = said
        .solution_with(&Formula::all(in_case), budget)?
        .is_none();
    Ok(is_reason.then_some(MembershipCondition { exponents, options }))
}
