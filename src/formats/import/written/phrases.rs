//! Sentences that name a part of a definition, such as `p is the start state`.

use super::brackets::is_set;
use super::line::SpannedLine;
use super::roles::{NamedPart, role_of_words};
use crate::formats::notation::DeclarationKey;

/// What a sentence names, if all of it is one phrase or a list of phrases.
pub fn parts_named_in(text: &SpannedLine) -> Option<Vec<NamedPart>> {
    if let Some(parts) = parts_of_phrase(text, text) {
        return Some(parts);
    }
    let list = pattern!(r"^\pL+:")
        .find(text)
        .map_or(0, |label| label.end());
    let mut parts = Vec::new();
    for phrase in text[list..].trim_end_matches('.').split([',', ';']) {
        let phrase = phrase.trim().trim_start_matches("and ");
        parts.extend(parts_of_phrase(text, phrase)?);
    }
    Some(parts)
}

/// `p is the start state`, `the final states are p and q`, or `start state p`.
/// `phrase` is a slice of `text`.
fn parts_of_phrase(text: &SpannedLine, phrase: &str) -> Option<Vec<NamedPart>> {
    let names_first = pattern!(
        r"^(?<names>[\w'$#□⊔]{1,10}(?:(?:,|,? and| e| y) [\w']+)*|\{[^{}]*\})(?:\s*∈\s*\w)?\s+(?:is|are|é|es|são|-|\()\s*(?<role>\pL[\pL ()-]*)\.?$"
    );
    let names_last = pattern!(
        r"^(?<role>\pL[\pL -]*?)\s+(?:is|are|é|es|são)\s+(?<names>[\w'$#□⊔]{1,10}(?:(?:,|,? and| e| y) [\w']+)*|\{[^{}]*\})\s*[.,;]?$"
    );
    let without_verb = pattern!(
        r"^(?<role>(?i:start|initial|final|accept|accepting) (?:state|stack)|[Ee]stado (?:inicial|final)) (?<names>\pL_?[0-9f]*|[$#])$"
    );
    let found = [names_first, names_last, without_verb]
        .into_iter()
        .find_map(|pattern| pattern.captures(phrase))?;
    let role = found.name("role")?.as_str();
    let names = found.name("names")?.as_str();
    // `All states are final` names no state.
    if pattern!(r"(?i)\b(?:all|every|other|todos?|outros|demais)\b").is_match(phrase)
        && !is_set(names)
    {
        return None;
    }
    let key = role_of_words(role)?.key()?;
    let part = |key: DeclarationKey, value: &str| NamedPart {
        name: String::new(),
        key: Some(key),
        is_gloss: !is_set(value),
        value: text.part(value),
    };
    let mut parts = Vec::new();
    if is_set(names) || !names.contains(' ') {
        parts.push(part(key, names));
    } else if key == DeclarationKey::Accept {
        for name in pattern!(r",? and |, | e | y ").split(names) {
            parts.push(part(key, name));
        }
    } else {
        return None;
    }
    if key == DeclarationKey::Start && is_accepting_too(role) {
        parts.push(part(DeclarationKey::Accept, names));
    }
    Some(parts)
}

/// Whether a description of the start goes on, as `initial and final state` does.
pub fn is_accepting_too(role: &str) -> bool {
    pattern!(r"(?i)(?: and| e| y|/) ?(?:the |also |de )?(?:final|accept|aceit)|(?:final|accepting) (?:and|e|y) ")
        .is_match(role)
}

/// The head that some prose calls the start, as in `the grammar below, where E is the start symbol`.
pub fn start_named_in(
    prose: &[SpannedLine],
    is_head: impl Fn(&str) -> bool,
) -> Option<SpannedLine> {
    let name_first = pattern!(
        r"(<[^<>]+>|[\w']+) (?:is the (?:start|starting|initial) (?:symbol|variable)|(?:é|es) (?:o|a|el|la) (?:símbolo|variável|variable) inicial)"
    );
    let name_last = pattern!(
        r"(?:[Ss]tart (?:symbol|variable)|(?:[Ss]ímbolo|[Vv]ariável) inicial)(?: is| é| es|:)? (<[^<>]+>|[\w']+)"
    );
    for line in prose {
        for pattern in [name_first, name_last] {
            let name = pattern.captures(line).and_then(|found| found.get(1));
            if let Some(name) = name.filter(|name| is_head(name.as_str())) {
                return Some(line.part(name.as_str()));
            }
        }
    }
    None
}
