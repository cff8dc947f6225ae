//! Reads a named part of a definition, such as `F = {q1}` or `Start state: q0`.

use super::Outline;
use crate::formats::import::written::brackets::{group_length, is_set};
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::phrases;
use crate::formats::import::written::prose::{has_word, is_sentence};
use crate::formats::import::written::roles::{
    NamedPart, PartRole, plain_name, role_of_letter, role_of_words,
};
use crate::formats::notation::{DeclarationKey, KEYS};

/// What stands before the value of a part, as `Final states (F):` does.
struct PartLabel<'t> {
    /// Its words, without the brackets and the sign.
    text: &'t str,
    sign: &'t str,
    name: String,
    /// The key of the plain notation that it is, if it is one.
    plain_key: Option<DeclarationKey>,
    /// The roles that its words and its letter give it.
    worded: Option<PartRole>,
    lettered: Option<PartRole>,
}

impl<'t> PartLabel<'t> {
    /// The label that `text` begins with, and what follows it.
    fn read(text: &'t str) -> Option<(Self, &'t str)> {
        let start = pattern!(r"^(\pL[\w '/-]{0,48}?)\s*(?:\(([^()]{1,32})\))?\s*(:=|=|:|\{)\s*")
            .captures(text)?;
        let label = start.get(1)?.as_str();
        let aside = start.get(2).map_or("", |aside| aside.as_str());
        // In `Then δ(p, a) = q` the brackets are a move's.
        if aside.contains(',') && label.ends_with(['δ', 'Δ']) {
            return None;
        }
        // In `The start is p and A = {q}` the words are about another part.
        if pattern!(r" (?:is|é) \S+ (?:and|e) \S+$").is_match(label) {
            return None;
        }
        let sign = start.get(3)?;
        let mut rest = &text[start.get_match().end()..];
        if sign.as_str() == "{" {
            rest = &text[sign.start()..];
        } else if rest.starts_with([':', '=']) {
            return None;
        }
        let plain_key = KEYS.find(label);
        let worded = plain_key
            .map(PartRole::Declares)
            .or(role_of_words(label))
            .or(role_of_words(aside));
        let mut name = plain_name(label.rsplit(' ').next().unwrap_or(label));
        let lettered = if !label.contains(' ') || has_word(label) {
            role_of_letter(&name)
        } else {
            None
        };
        if sign.as_str() == "{" && worded.is_none() && lettered != Some(PartRole::Rules) {
            return None;
        }
        if worded.is_some() && aside.chars().count() <= 3 && !aside.is_empty() {
            name = plain_name(aside);
        }
        let label = Self {
            text: label,
            sign: sign.as_str(),
            name,
            plain_key,
            worded,
            lettered,
        };
        Some((label, rest))
    }

    fn key(&self) -> Option<DeclarationKey> {
        self.worded.and_then(PartRole::key)
    }

    /// Takes the name in `States: Q = {p, q}`, and gives what follows it.
    fn take_inner_name(&mut self, rest: &'t str) -> &'t str {
        if self.worded.is_some()
            && !matches!(
                self.plain_key,
                Some(DeclarationKey::Output | DeclarationKey::Call)
            )
            && let Some(inner) = pattern!(r"^([\w']{1,8})\s*=\s*").captures(rest)
        {
            self.name = plain_name(&inner[1]);
            return &rest[inner.get_match().end()..];
        }
        rest
    }

    /// Whether `rest` may say what the part is, as in `q0: the start state`, and not give its value.
    fn may_be_described_by(&self, rest: &str) -> bool {
        let is_lettered_alone = self.plain_key.is_none() || !self.text.is_ascii();
        // After a label such as `Answer:`, words may lead up to the moves themselves.
        let leads_to_moves =
            self.lettered.is_none() && pattern!(r"[δΔ]\w?\s*\([^()]*\)\s*=").is_match(rest);
        is_lettered_alone && !self.text.contains(' ') && !rest.starts_with('{') && !leads_to_moves
    }

    /// The value that `rest` begins with, and what follows it. `None` if this is no part after all.
    fn split_value(&self, rest: &'t str) -> Option<(&'t str, &'t str)> {
        let key = self.key();
        let first = rest.split([',', ';', '.', ' ']).next().unwrap_or_default();
        let is_short = first
            .chars()
            .all(|c| c.is_alphanumeric() || "_'#$□⊔␣⊥".contains(c));
        let declares_by_letter = self.lettered.is_some_and(|role| role != PartRole::Rules);
        let is_known = key.is_some() || declares_by_letter && (is_short || self.name == "F");
        if !is_known && !rest.starts_with(['{', '∅']) || rest.is_empty() && self.plain_key.is_none()
        {
            return None;
        }
        let (value, rest) = rest.split_at(value_length(rest, key));
        if value.contains('→') && key != Some(DeclarationKey::Output)
            || is_sentence(value) && !is_set(value) && self.plain_key.is_none()
        {
            return None;
        }
        // `R = {a}* {b}` is an expression.
        let has_operator = rest
            .trim_start()
            .starts_with(['*', '∪', '∘', '·', '{', '^']);
        if key.is_none() && !declares_by_letter && has_operator {
            return None;
        }
        Some((value, rest))
    }
}

impl Outline {
    pub(super) fn read_part<'t>(&mut self, line: &SpannedLine, text: &'t str) -> Option<&'t str> {
        let (mut label, rest) = PartLabel::read(text)?;
        if label.worded.or(label.lettered) == Some(PartRole::Rules) {
            let is_sure = label.worded.is_some() || label.name != "R";
            if let Some(rest) = self.read_rules_part(line, rest, is_sure) {
                self.is_formal = true;
                return Some(rest);
            }
            label.worded?;
        }
        let rest = label.take_inner_name(rest);
        if label.may_be_described_by(rest) {
            let described = role_of_words(rest.split(['{', '(']).next().unwrap_or(rest));
            if described.is_some()
                || is_sentence(rest) && !rest.contains('→') && label.lettered.is_some()
            {
                self.read_description(line, line.part(label.text), described, rest);
                return Some("");
            }
        }
        let (value, rest) = label.split_value(rest)?;
        let key = label.key();
        self.is_formal |= label.plain_key.is_none() || label.sign != ":";
        if key == Some(DeclarationKey::Start) && phrases::is_accepting_too(label.text) {
            self.parts.push(NamedPart {
                name: String::new(),
                key: Some(DeclarationKey::Accept),
                value: line.part(value),
                is_gloss: true,
            });
        }
        self.parts.push(NamedPart {
            name: label.name,
            key,
            value: line
                .part(value)
                .mapped(|c| Some(if c == '\n' { ' ' } else { c })),
            is_gloss: false,
        });
        Some(rest)
    }

    /// What follows `P =` or `Transitions:`.
    fn read_rules_part<'t>(
        &mut self,
        line: &SpannedLine,
        text: &'t str,
        is_sure: bool,
    ) -> Option<&'t str> {
        if text.is_empty() || text == "{" {
            return Some("");
        }
        if let Some(length) = group_length(text)
            && self.read_container(line, &text[..length])
        {
            return Some(&text[length..]);
        }
        let is_signature = pattern!(r"×|^\(?[QK]\s*[xX*]\s*\(?Σ").is_match(text);
        if is_signature && text.contains(['Σ', 'Γ']) {
            return Some("");
        }
        (is_sure || text.contains('→')).then(|| text.trim_start_matches('{'))
    }

    /// `q0: the start state`, or `Q: the set of states {p, q}`.
    fn read_description(
        &mut self,
        line: &SpannedLine,
        name: SpannedLine,
        role: Option<PartRole>,
        description: &str,
    ) {
        let set = description.find('{').map(|start| &description[start..]);
        let set = set.and_then(|set| Some(&set[..group_length(set)?]));
        self.is_formal = true;
        self.parts.push(NamedPart {
            name: plain_name(&name),
            key: role.and_then(PartRole::key),
            is_gloss: set.is_none(),
            value: set.map_or(name, |set| line.part(set)),
        });
    }

    pub(super) fn read_phrase(&mut self, text: &SpannedLine) -> bool {
        // An item of a list may end in `, and`.
        let end = pattern!(r"(?:[,;]? (?:and|e|y)|[,;])$").find(text);
        let item = text.part(&text[..end.map_or(text.len(), |end| end.start())]);
        let Some(parts) = phrases::parts_named_in(text).or_else(|| phrases::parts_named_in(&item))
        else {
            return false;
        };
        self.is_formal = true;
        self.parts.extend(parts);
        true
    }
}

/// How much of `text` is the value of a part.
fn value_length(text: &str, key: Option<DeclarationKey>) -> usize {
    if matches!(key, Some(DeclarationKey::Output | DeclarationKey::Call)) {
        return text.len();
    }
    if text.starts_with(['{', '('])
        && let Some(length) = group_length(text)
        && !pattern!(r"^\s*,?\s*[({]\s*[^\s,(){}]+\s*[,}]").is_match(&text[length..])
    {
        return length;
    }
    let end = pattern!(
        r"[,;.]\s*\pL[\w ]{0,24}\s*(?:=|:)|\s(?:and|e)\s+\pL\w{0,3}\s*=|\s\s+\pL\w{0,3}\s*=|\s+(?:\(\s*\pL{3}|#\s*\pL{3}|is\s|é\s|∈)|\n"
    );
    let value = text[..end.find(text).map_or(text.len(), |end| end.start())].trim_end();
    let bare = value.trim_end_matches(['.', ',', ';']);
    if bare.ends_with(|c: char| c.is_alphanumeric() || c == '∅') {
        bare.len()
    } else {
        value.len()
    }
}
