//! Sets made from sets. The notation is closed under every operation, whatever the languages' classes.

use index_vec::IndexVec;

use super::syntax::{Condition, Language, Set, SetId};

fn shift_condition(condition: &mut Condition, by: usize) {
    match condition {
        Condition::Not(inner) => shift_condition(inner, by),
        Condition::All(parts) | Condition::Any(parts) => {
            for part in parts {
                shift_condition(part, by);
            }
        }
        Condition::Member(_, set) => *set += by,
        Condition::Numbers(..) | Condition::Is(..) | Condition::Words(..) => (),
    }
}

/// Adds `by` to each id that `set` names.
fn shift(set: &mut Set, by: usize) {
    match set {
        Set::Words(_) | Set::Expression(_) => (),
        Set::Builder(builder) => {
            for condition in &mut builder.conditions {
                shift_condition(condition, by);
            }
        }
        Set::Union(left, right)
        | Set::Intersection(left, right)
        | Set::Difference(left, right)
        | Set::Concatenation(left, right)
        | Set::Complement {
            inner: left,
            universe: right,
        } => {
            *left += by;
            *right += by;
        }
        Set::Star(inner)
        | Set::Plus(inner)
        | Set::Power(inner, _)
        | Set::Reversal(inner)
        | Set::Image(inner, _)
        | Set::Preimage(inner, _) => *inner += by,
    }
}

impl Language {
    /// The sets in it that have no set builder anywhere inside, each as a language of its own.
    pub fn parts_without_builder(&self) -> Vec<Self> {
        let mut is_plain: IndexVec<SetId, bool> = IndexVec::new();
        let mut parts = Vec::new();
        for (root, set) in self.sets.iter_enumerated() {
            let has_plain_operands = set.operands().iter().all(|&operand| is_plain[operand]);
            is_plain.push(has_plain_operands && !matches!(set, Set::Builder(_)));
            if is_plain[root] && !matches!(set, Set::Words(_)) {
                parts.push(Self {
                    root,
                    ..self.clone()
                });
            }
        }
        parts
    }

    /// The language that `operation` makes of this one, such as its star.
    pub fn under(mut self, operation: fn(SetId) -> Set) -> Self {
        self.root = self.sets.push(operation(self.root));
        self
    }

    /// Both must be over one alphabet.
    pub fn joined(mut self, operation: fn(SetId, SetId) -> Set, other: Self) -> Self {
        let offset = self.sets.len();
        for mut set in other.sets {
            shift(&mut set, offset);
            self.sets.push(set);
        }
        self.root = self.sets.push(operation(self.root, other.root + offset));
        self
    }

    /// The words over its alphabet that it lacks.
    pub fn complemented(mut self) -> Self {
        let symbols = self.alphabet.ids().map(|symbol| vec![symbol]).collect();
        let sigma = self.sets.push(Set::Words(symbols));
        let universe = self.sets.push(Set::Star(sigma));
        let inner = self.root;
        self.root = self.sets.push(Set::Complement { inner, universe });
        self
    }
}
