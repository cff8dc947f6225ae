//! The rules of a grammar under construction, and their tidying into one that a person would write.

use index_vec::{IndexVec, index_vec};

use crate::engine::budget::costs::language::{CASE, SYMBOL};
use crate::engine::grammar::transform::Body;
use crate::engine::grammar::{Grammar, GrammarSymbol, Rule, Variable};
use crate::engine::{Alphabet, Budget, Names, Stop, Symbol};

pub(super) fn terminals(word: &[Symbol]) -> Body {
    word.iter().copied().map(GrammarSymbol::Terminal).collect()
}

#[derive(Default)]
pub(super) struct RuleSet {
    bodies: IndexVec<Variable, Vec<Body>>,
}

impl RuleSet {
    pub fn variable(&mut self) -> Variable {
        self.bodies.push(Vec::new())
    }

    /// The variable that will be made next.
    pub fn next_variable(&self) -> Variable {
        self.bodies.next_idx()
    }

    pub fn add(&mut self, head: Variable, body: Body, budget: &mut Budget) -> Result<(), Stop> {
        budget.spend(CASE + 2 * body.len())?;
        self.bodies[head].push(body);
        Ok(())
    }

    /// A body that derives what any of `options` does.
    pub fn choice(&mut self, options: Vec<Body>, budget: &mut Budget) -> Result<Body, Stop> {
        let head = self.variable();
        for option in options {
            self.add(head, option, budget)?;
        }
        Ok(vec![GrammarSymbol::Variable(head)])
    }

    /// Reverses the language of each variable from `first` on. Their rules must name no earlier one.
    pub fn reverse_from(&mut self, first: Variable) {
        for body in self.bodies.iter_mut().skip(first.index()).flatten() {
            body.reverse();
        }
    }

    /// Writes the body of each variable that has only one in its place.
    fn expanded(&self, body: &[GrammarSymbol], budget: &mut Budget) -> Result<Body, Stop> {
        let mut result = Body::new();
        let mut pending: Body = body.iter().rev().copied().collect();
        while let Some(part) = pending.pop() {
            budget.spend(SYMBOL)?;
            match part.variable().map(|variable| &self.bodies[variable][..]) {
                Some([only]) => pending.extend(only.iter().rev()),
                _ => result.push(part),
            }
        }
        Ok(result)
    }

    /// Drops the rules that name a variable which derives no word.
    fn drop_non_generating_rules(&mut self, budget: &mut Budget) -> Result<(), Stop> {
        let mut generates: IndexVec<Variable, bool> = index_vec![false; self.bodies.len()];
        let is_good = |body: &Body, generates: &IndexVec<Variable, bool>| {
            body.iter()
                .filter_map(|part| part.variable())
                .all(|v| generates[v])
        };
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for (head, bodies) in self.bodies.iter_enumerated().rev() {
                budget.spend(1 + bodies.len())?;
                if !generates[head] && bodies.iter().any(|body| is_good(body, &generates)) {
                    generates[head] = true;
                    has_changed = true;
                }
            }
        }
        for bodies in &mut self.bodies {
            bodies.retain(|body| is_good(body, &generates));
        }
        Ok(())
    }

    /// The grammar for `start`, with its variables named S, A, B and so on as they are reached.
    pub fn finish(
        mut self,
        start: Body,
        alphabet: &Alphabet,
        budget: &mut Budget,
    ) -> Result<Grammar, Stop> {
        let top = self.variable();
        self.add(top, start, budget)?;
        self.drop_non_generating_rules(budget)?;
        let root = match self.expanded(&[GrammarSymbol::Variable(top)], budget)?[..] {
            [GrammarSymbol::Variable(only)] => only,
            _ => top,
        };
        let mut reached = indexmap::IndexSet::from([root]);
        let mut names = Names::default();
        let mut rules = IndexVec::new();
        while let Some(&old) = reached.get_index(names.len()) {
            let head = names.add_fresh(&alphabet.fresh(&variable_name(names.len())));
            for body in &self.bodies[old] {
                let mut body = self.expanded(body, budget)?;
                for part in &mut body {
                    if let GrammarSymbol::Variable(variable) = part {
                        *variable = Variable::new(reached.insert_full(*variable).0);
                    }
                }
                rules.push(Rule { head, body });
            }
        }
        Ok(Grammar::new(
            alphabet.clone(),
            names,
            Variable::new(0),
            rules,
        ))
    }
}

fn variable_name(number: usize) -> String {
    match "SABCDEFGHJKLMNPQRTUVWXYZ".chars().nth(number) {
        Some(letter) => letter.to_string(),
        None => format!("X{number}"),
    }
}
