//! Decides which part of a formal definition each set and name is.
//!
//! Textbooks put the parts of a tuple in different orders. So a part is known by what is in it, by
//! comparing it with the states or variables that the moves or rules use.

use rustc_hash::FxHashSet;

use super::brackets::{inside, is_set, members, without_spaces};
use super::line::SpannedLine;
use super::outline::Outline;
use super::remarks::Remarks;
use super::roles::{NamedPart, PartRole, plain_name, role_of_letter};
use crate::engine::Kind;
use crate::formats::notation::{DeclarationKey, KEYS, keys_of};
use crate::formats::text::folded;
use crate::i18n::msg;

/// Names without their spaces.
pub type NameSet = FxHashSet<String>;

/// The longest run of names that dots stand for.
const MOST_IN_RANGE: usize = 1000;

/// What the books write in the first cell of a tape, before the input.
pub const START_MARKERS: [&str; 9] = ["⊛", "⊢", "▷", "⊳", "▶", "►", "✪", "©", "<"];

/// The declarations that a text makes.
#[derive(Default)]
pub struct Definition {
    declared: Vec<(DeclarationKey, SpannedLine)>,
    /// The whole alphabet of the stack or the tape, if the text gives it.
    pub gamma: Option<SpannedLine>,
}

impl Definition {
    /// `used` has the states that the moves name, or the heads of the rules.
    pub fn of(outline: &Outline, kind: Kind, used: &NameSet, remarks: &mut Remarks) -> Self {
        let mut definition = Self::default();
        let in_tuple = definition.read_tuple(outline, kind, used, remarks);
        let from_tuple = definition.declared.len();
        for part in outline.parts.iter().filter(|part| !part.is_gloss) {
            let key = key_of(part, kind, outline);
            let is_told = key.is_some_and(|key| {
                definition.declared[..from_tuple]
                    .iter()
                    .any(|(told, _)| *told == key)
            });
            match key {
                _ if in_tuple.contains(&part.name) && (is_told || part.key.is_none()) => (),
                Some(key) => definition.add_part(key, part, remarks),
                None => remarks.pass_over(&part.value),
            }
        }
        definition.add_glosses(outline, kind, used);
        definition
    }

    /// Declares the fields of the text's tuple, and gives the names of the parts that they stand for.
    fn read_tuple(
        &mut self,
        outline: &Outline,
        kind: Kind,
        used: &NameSet,
        remarks: &mut Remarks,
    ) -> NameSet {
        let mut in_tuple = NameSet::default();
        let written_out = outline
            .tuples
            .iter()
            .filter(|tuple| tuple.iter().any(|field| is_set(field)));
        let mut written_out = written_out.peekable();
        let tuple = written_out.peek().copied().or(outline.tuples.first());
        if let Some(tuple) = tuple {
            let spelling = |tuple: &[SpannedLine]| without_spaces(&SpannedLine::joined(tuple, ","));
            if let Some(other) = written_out.find(|other| spelling(other) != spelling(tuple)) {
                remarks.add(other[0].span().error(msg!("written-two-definitions")));
            }
            let mut fields = Vec::new();
            for field in tuple {
                let name = plain_name(field);
                let named = outline
                    .parts
                    .iter()
                    .find(|part| part.name == name && !part.is_gloss);
                let value = named.map_or(field, |part| &part.value);
                let is_list = named.is_some() && members(value).len() > 1;
                let value = if is_list && !is_set(value) {
                    as_set(value)
                } else {
                    value.clone()
                };
                in_tuple.extend(named.map(|_| name));
                fields.push(value);
            }
            if kind.is_machine() {
                self.read_machine_tuple(&fields, kind, used);
            } else {
                self.read_grammar_tuple(&fields, used);
            }
        }
        in_tuple
    }

    /// Takes `q0: the start state` as a declaration, if its name can be such a state or symbol.
    fn add_glosses(&mut self, outline: &Outline, kind: Kind, used: &NameSet) {
        for part in outline.parts.iter().filter(|part| part.is_gloss) {
            let is_used = used.contains(&without_spaces(&part.value));
            let fits = match part.key {
                Some(DeclarationKey::Start | DeclarationKey::Accept | DeclarationKey::Reject) => {
                    is_used
                }
                Some(DeclarationKey::Bottom | DeclarationKey::Blank) => {
                    part.value.chars().count() <= 3
                }
                _ => false,
            };
            if let Some(key) = part.key.filter(|key| fits && keys_of(kind).contains(key))
                && (self.get(key).is_none() || key == DeclarationKey::Accept && part.name != "F")
            {
                self.add(key, part.value.clone());
            }
        }
    }

    fn add_part(&mut self, key: DeclarationKey, part: &NamedPart, remarks: &mut Remarks) {
        let listed =
            |value: &str| -> NameSet { members(value).into_iter().map(without_spaces).collect() };
        let is_memory = matches!(key, DeclarationKey::Stack | DeclarationKey::Symbols);
        let is_plain_key =
            ["stack", "pilha", "symbols", "simbolos"].contains(&&*folded(&part.name));
        if is_memory && !is_plain_key && is_set(&part.value) {
            self.gamma.get_or_insert_with(|| part.value.clone());
        }
        match self.get(key) {
            Some(first) if listed(first) == listed(&part.value) => (),
            Some(_) if part.key.is_none() && is_set(&part.value) => {
                remarks.add(part.value.span().error(msg!("written-two-definitions")));
            }
            _ => self.add(key, part.value.clone()),
        }
    }

    pub fn get(&self, key: DeclarationKey) -> Option<&SpannedLine> {
        let found = self.declared.iter().find(|(declared, _)| *declared == key);
        found.map(|(_, value)| value)
    }

    pub fn add(&mut self, key: DeclarationKey, value: SpannedLine) {
        self.declared.push((key, value));
    }

    pub fn values_mut(&mut self, key: DeclarationKey) -> impl Iterator<Item = &mut SpannedLine> {
        let found = self
            .declared
            .iter_mut()
            .filter(move |(declared, _)| *declared == key);
        found.map(|(_, value)| value)
    }

    /// `[p, q]` is a set in a text whose moves or rules have no square bracket.
    pub fn read_square_brackets_as_sets(&mut self) {
        for (_, value) in &mut self.declared {
            if inside(value, '[').is_some_and(|inner| !inner.is_empty()) {
                *value = as_set(value);
            }
        }
    }

    /// The members of all that is declared under `key`.
    pub fn members(&self, key: DeclarationKey) -> Vec<&str> {
        let found = self
            .declared
            .iter()
            .filter(|(declared, _)| *declared == key);
        found.flat_map(|(_, value)| members(value)).collect()
    }

    pub fn remove(&mut self, key: DeclarationKey) {
        self.declared.retain(|(declared, _)| *declared != key);
    }

    pub fn into_lines(self) -> Vec<SpannedLine> {
        let line = |(key, value): (DeclarationKey, SpannedLine)| {
            let value = match key {
                DeclarationKey::States | DeclarationKey::Accept => with_ranges_written_out(&value),
                DeclarationKey::Alphabet | DeclarationKey::Terminals | DeclarationKey::Symbols => {
                    value.rewritten(pattern!(r",\s*[ελ]\s*([,}])|(\{)\s*[ελ]\s*,"), "$1$2")
                }
                _ => value,
            };
            SpannedLine::filled(&format!("{}: $1", KEYS.name(key)), &[&value], value.span())
        };
        self.declared.into_iter().map(line).collect()
    }

    fn read_grammar_tuple(&mut self, fields: &[SpannedLine], heads: &NameSet) {
        let sets: Vec<&SpannedLine> = fields.iter().filter(|field| is_set(field)).collect();
        let variables = (0..sets.len())
            .rev()
            .max_by_key(|&index| count_in(sets[index], heads));
        let variables =
            variables.filter(|&index| count_in(sets[index], heads) > 0 || heads.is_empty());
        for (index, &set) in sets.iter().enumerate() {
            let key = if Some(index) == variables {
                DeclarationKey::Variables
            } else if members(set).len() == 1 && count_in(set, heads) == 1 {
                DeclarationKey::Start
            } else {
                DeclarationKey::Alphabet
            };
            if self.get(key).is_none() {
                self.add(key, set.clone());
            }
        }
        // In `(V, T, P, S)` the first three may be the names of variables too.
        let listed: NameSet = self
            .members(DeclarationKey::Variables)
            .into_iter()
            .map(without_spaces)
            .collect();
        let names = fields.iter().skip(2).filter(|field| {
            let name = without_spaces(field);
            heads.contains(&name) || listed.contains(&name)
        });
        let is_rules = |field: &&SpannedLine| role_of_letter(field) == Some(PartRole::Rules);
        let rules_named = fields.iter().filter(is_rules).count();
        let start = names
            .rev()
            .find(|field| !is_rules(field) || rules_named > 1);
        if let Some(start) = start
            && self.get(DeclarationKey::Start).is_none()
        {
            self.add(DeclarationKey::Start, start.clone());
        }
    }

    /// A tuple has at least four fields.
    fn read_machine_tuple(&mut self, fields: &[SpannedLine], kind: Kind, used: &NameSet) {
        // The states are first, or else second after the alphabet.
        let is_sigma = |field: &SpannedLine| {
            role_of_letter(field) == Some(PartRole::Declares(DeclarationKey::Alphabet))
        };
        let weight = |field: &SpannedLine| count_in(&with_ranges_written_out(field), used);
        let is_second = is_sigma(&fields[0])
            || is_set(&fields[1])
                && weight(&fields[1]) > weight(&fields[0])
                && (is_set(&fields[0]) || weight(&fields[1]) == used.len());
        let place_of_states = usize::from(is_second);
        let mut states = used.clone();
        if is_set(&fields[place_of_states]) {
            let listed = with_ranges_written_out(&fields[place_of_states]);
            states.extend(members(&listed).into_iter().map(without_spaces));
            self.add(DeclarationKey::States, listed);
        }
        let mut alphabets = Vec::new();
        let mut marked = Vec::new();
        let mut markers = Vec::new();
        for (place, field) in fields.iter().enumerate() {
            let is_state = states.contains(&without_spaces(field));
            let has_only_states = is_set(field)
                && members(&with_ranges_written_out(field))
                    .iter()
                    .all(|member| states.contains(&without_spaces(member)));
            // An alphabet of digits can look like states, but it stands early.
            let is_early = place < 2
                || place == 2 && marked.is_empty() && fields.len() > 5 && !kind.is_regular();
            let role = role_of_letter(&plain_name(field));
            let is_marker = matches!(
                role,
                None | Some(PartRole::Declares(
                    DeclarationKey::Bottom | DeclarationKey::Blank
                ))
            );
            if place == place_of_states {
                continue;
            } else if has_only_states && !is_early
                || is_state
                    && (place > 1
                        || !is_set(field)
                            && role != Some(PartRole::Declares(DeclarationKey::Alphabet)))
            {
                marked.push(field);
            } else if is_set(field) || is_sigma(field) {
                alphabets.push(field);
            } else if is_marker && place > 1 {
                markers.push(field);
            }
        }
        self.read_marked_states(&marked, kind, &states, &mut markers);
        // A tape's alphabet includes the input's, whichever stands first, or else stands second.
        if let [first, second, ..] = alphabets[..]
            && kind.has_tape()
            && is_set(second)
            && members(first).len() > members(second).len()
            && count_in(
                second,
                &members(first).into_iter().map(without_spaces).collect(),
            ) > 0
        {
            alphabets.swap(0, 1);
        }
        let keys = [DeclarationKey::Alphabet, memory_alphabet(kind)];
        for (key, set) in keys.into_iter().zip(alphabets) {
            if is_set(set) && keys_of(kind).contains(&key) {
                self.add(key, set.clone());
                if key != DeclarationKey::Alphabet {
                    self.gamma = Some(set.clone());
                }
            }
        }
        let key = if kind.has_tape() {
            DeclarationKey::Blank
        } else {
            DeclarationKey::Bottom
        };
        if kind == Kind::Tm && markers.len() > 1 {
            markers.retain(|marker| !START_MARKERS.contains(&&***marker));
        }
        if let Some(&marker) = markers.first()
            && keys_of(kind).contains(&key)
        {
            self.add(key, marker.clone());
        }
    }

    /// The start, the accepting states, and Sipser's rejecting state.
    fn read_marked_states<'a>(
        &mut self,
        marked: &[&'a SpannedLine],
        kind: Kind,
        states: &NameSet,
        markers: &mut Vec<&'a SpannedLine>,
    ) {
        let is_one = |field: &SpannedLine| states.contains(&without_spaces(field));
        let start = marked.iter().position(|field| is_one(field));
        let Some(start) = start.or((marked.len() > 1).then_some(0)) else {
            if let Some(&accepting) = marked.first()
                && !kind.is_transducer()
            {
                self.add(DeclarationKey::Accept, accepting.clone());
            }
            return;
        };
        self.add(DeclarationKey::Start, marked[start].clone());
        let mut others = marked.to_vec();
        others.remove(start);
        // A blank or a bottom may have the name of a state.
        if let [first, last] = others[..]
            && is_one(first)
            && !is_one(last)
        {
            markers.push(others.remove(0));
        }
        for (key, field) in [DeclarationKey::Accept, DeclarationKey::Reject]
            .into_iter()
            .zip(others)
        {
            if keys_of(kind).contains(&key) {
                self.add(key, field.clone());
            }
        }
    }
}

pub fn as_set(list: &SpannedLine) -> SpannedLine {
    let inner = inside(list, '(').or(inside(list, '[')).unwrap_or(list);
    SpannedLine::filled("{$1}", &[&list.part(inner)], list.span())
}

fn count_in(set: &str, names: &NameSet) -> usize {
    let all = members(set).into_iter();
    all.filter(|member| names.contains(&without_spaces(member)))
        .count()
}

fn memory_alphabet(kind: Kind) -> DeclarationKey {
    if kind.has_tape() {
        DeclarationKey::Symbols
    } else {
        DeclarationKey::Stack
    }
}

/// What a part outside the tuple declares in a text of this kind.
fn key_of(part: &NamedPart, kind: Kind, outline: &Outline) -> Option<DeclarationKey> {
    use DeclarationKey::*;
    let is_named = |name| outline.parts.iter().any(|other| other.name == name);
    let is_several = members(&part.value).len() > 1;
    let usual = part
        .key
        .or(role_of_letter(&part.name).and_then(PartRole::key));
    let key = match usual {
        Some(Stack) => memory_alphabet(kind),
        Some(Start) if part.key.is_none() && is_several && part.name == "S" => States,
        Some(Terminals) if kind.is_machine() && is_named("Σ") => memory_alphabet(kind),
        Some(Terminals)
            if kind.is_machine() || part.name != "terminals" && part.name != "terminais" =>
        {
            Alphabet
        }
        None if part.name == "E" && !is_named("Σ") => Alphabet,
        other => other?,
    };
    // A key of the plain notation is left for its reader to refuse.
    (keys_of(kind).contains(&key) || KEYS.find(&part.name) == Some(key)).then_some(key)
}

/// `{q0, …, q3}` as `{q0, q1, q2, q3}`.
fn with_ranges_written_out(set: &SpannedLine) -> SpannedLine {
    let dots = pattern!(
        r"([A-Za-z]*_?)([0-9]{1,4})\s*,?\s*(?:…|\.\.\.?)\s*,?\s*([A-Za-z]*_?)([0-9]{1,4})"
    );
    let Some(found) = dots.captures(set).filter(|found| found[1] == found[3]) else {
        return set.clone();
    };
    let first: usize = found[2].parse().unwrap_or(0);
    let last: usize = found[4].parse().unwrap_or(0);
    if last < first || last - first > MOST_IN_RANGE {
        return set.clone();
    }
    let names: Vec<String> = (first..=last)
        .map(|number| format!("{}{number}", &found[1]))
        .collect();
    let range = found.get_match().range();
    let mut written = set.part(&set[..range.start]);
    written.push_text(&names.join(", "), set.span_at(range.clone()));
    written.push(&set.part(&set[range.end..]));
    written
}
