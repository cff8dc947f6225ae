//! Tells titles and sentences from the definition that they stand around.

use super::Outline;
use crate::formats::denials::ends_in_denial;
use crate::formats::import::written::brackets::inside;
use crate::formats::import::written::denials::denies_what_follows;
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::prose::{has_word, is_sentence, is_word, words};
use crate::formats::import::written::remarks::Remarks;
use crate::formats::notation::KEYS;
use crate::i18n::msg;

impl Outline {
    /// `Consider the grammar G = (…)`, or `Answer: S → a`.
    pub(super) fn read_prose_before_statement<'t>(
        &mut self,
        line: &SpannedLine,
        text: &'t str,
        remarks: &mut Remarks,
    ) -> Option<&'t str> {
        if text.starts_with(['|', '<']) {
            return None;
        }
        let statement = pattern!(
            r"[\s:,(]([\w']{1,8}\s*=\s*[({<]|\(\s*\{|[δΔ]\w?\s*\(|(?:[A-Z][\w']{0,8}|<[^<>]+>)\s*(?:-*→|::=))"
        );
        let start = statement.captures(text)?.get(1)?.start();
        let (before, rest) = text.split_at(start);
        let is_label = pattern!(r"^[\w' ]{1,24}:\s*$|^\pL{4,12}(?: [0-9.]+)?\.\s*$")
            .is_match(before)
            && !before.starts_with('q');
        let is_name = pattern!(r"^(?i:dfa|nfa|pda|tm|cfg|af[dn]?|ap|mt|glc|let|seja|grammar|consider|considere|given|dada)\s+$").is_match(before);
        let long_words = words(before).filter(|word| is_word(word)).count();
        let begins_rule = !rest.contains(['=', 'δ']) || rest.contains("::=");
        let is_wordy = is_sentence(before)
            || has_word(before) && (!begins_rule || long_words > 2 || before.contains(':'));
        if before.contains(['→', '|'])
            || before.contains("::=")
            || !(is_label || is_name || is_wordy)
        {
            return None;
        }
        // A sentence that only mentions a rule or a move is no part of the definition.
        let is_definition =
            pattern!(r"^(?:[\w']+\s*=\s*)?[({<]|\||→.*→|[δΔ]\(.*[δΔ]\(").is_match(rest);
        if !is_label && !is_definition && is_sentence(rest) {
            self.prose.push(line.part(text));
            return Some("");
        }
        let is_tuple = pattern!(r"^(?:[\w']+\s*=\s*[({<]|\()").is_match(rest);
        let is_first = self.values.is_empty() && !self.body.iter().any(|line| line.contains('→'));
        if ends_in_denial(before) || !is_tuple && denies_what_follows(before, is_first) {
            remarks.refuse_denial(line.span_of(before.trim_end()));
        }
        let before = line.part(before.trim_end_matches([' ', ',', '(']));
        let is_read = !is_label && self.read_phrase(&before);
        if !is_read && (!is_label || has_word(&before)) {
            self.prose.push(before);
        }
        Some(rest)
    }

    /// Takes a title out of the body: a line of words above everything that is not one.
    pub fn take_titles(&mut self, is_content: impl Fn(&str) -> bool) {
        let is_language = |line: &SpannedLine| {
            pattern!(r"^(?:Accepts|Rejects|Accepted|Rejected|Examples?|Exemplos?):[^→]*$|^L\w?(\(\w+\))?\s*=[^→]*$|^\{[^→]*[|:][^→]*\}[.;]?$").is_match(line)
        };
        let (languages, body): (Vec<_>, _) = std::mem::take(&mut self.body)
            .into_iter()
            .partition(is_language);
        self.body = body;
        self.prose.extend(languages);
        let first_value = self.values.first().map(|value| value.arguments.span().line);
        let first_line = self
            .body
            .iter()
            .find(|line| is_content(line))
            .map(|line| line.span().line);
        let Some(first) = first_value.into_iter().chain(first_line).min() else {
            return;
        };
        let is_title = |line: &SpannedLine| {
            let first_word = words(line).next().unwrap_or_default();
            let is_slip = KEYS.nearest(first_word).is_some() && line.split(' ').count() <= 3;
            line.span().line < first
                && (has_word(line) || line.contains(" è "))
                && !is_slip
                && !line.contains('|')
        };
        let (titles, body): (Vec<_>, _) = std::mem::take(&mut self.body)
            .into_iter()
            .partition(is_title);
        self.body = body;
        self.prose.extend(titles);
    }

    /// Prose among the rules or moves may be one of them, or may begin another definition.
    pub fn report_prose(&self, content: &[SpannedLine], remarks: &mut Remarks) {
        let numbers = || content.iter().map(|line| line.span().line);
        let first = numbers().min().unwrap_or(0);
        let last = numbers().max().unwrap_or(0);
        for prose in &self.prose {
            let span = prose.span();
            if first < span.line && span.line < last {
                remarks.pass_over_saying(prose, span.warning(msg!("written-prose-inside")));
            } else {
                remarks.pass_over(prose);
            }
        }
    }
}

pub(super) fn is_prose(text: &str) -> bool {
    let is_derivation =
        text.matches('⇒').count() > 1 || text.starts_with("δ*") || text.starts_with("δ^");
    let is_caption =
        text.ends_with(':') && !text.contains(['→', '|']) && !text.starts_with(['<', '*']);
    let before_arrow = text.split('→').next().unwrap_or(text);
    let is_row = text.contains('|') && !text.contains('{') || text.contains('\t');
    let is_aside = inside(text, '(').is_some_and(|inner| {
        let long_words = words(inner).filter(|word| is_word(word)).count();
        long_words > 1 && !inner.contains(['→', '|', ',', '<', '*', '+', '∪'])
    });
    let is_legend = pattern!(r"→ (marks|denotes|indicates|means|marca|denota|indica) ")
        .is_match(text)
        && is_sentence(text)
        && !text.contains('|');
    // The left side of a move is single names with commas between them, whatever they spell.
    let is_move = text.contains('→')
        && before_arrow.contains(',')
        && before_arrow
            .split(',')
            .all(|name| !name.trim().contains(' '));
    if is_move && !is_derivation {
        return false;
    }
    is_derivation
        || is_caption
        || is_aside
        || is_legend
        || is_sentence(before_arrow) && !is_row && !text.contains("::=") && !text.starts_with('<')
}
