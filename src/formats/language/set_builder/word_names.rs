//! Looks ahead through a set for the letters that stand for words.

use std::collections::BTreeSet;

use crate::formats::language::glyphs::SourceGlyph;
use crate::formats::language::parser::SetParser;
use crate::formats::notation::set_phrases::{
    AND, IN, NOT, NOT_IN, OR, SOME, STOP_WORDS, SUCH_THAT,
};

impl SetParser<'_> {
    /// The glyphs up to the closing brace, each with whether it is outside all inner sets.
    fn inside_braces(&self) -> Vec<(usize, bool)> {
        let mut inside = Vec::new();
        let mut is_set: Vec<bool> = Vec::new();
        let rest = self.rest();
        for (offset, glyph) in rest.iter().enumerate() {
            if glyph.sign == '{' {
                is_set.push(offset == 0 || !"^_".contains(rest[offset - 1].sign));
            } else if glyph.sign == '}' && is_set.pop().is_none() {
                break;
            }
            inside.push((self.place + offset, !is_set.contains(&true)));
        }
        inside
    }

    /// The names in lists such as `x, y ∈ …`, and the last letters of the Latin alphabet where they are
    /// plainly no symbols.
    pub(super) fn word_names(&mut self) -> BTreeSet<String> {
        let start = self.place;
        let own: Vec<usize> = self
            .inside_braces()
            .into_iter()
            .filter(|g| g.1)
            .map(|g| g.0)
            .collect();
        let mut names = BTreeSet::new();
        let mut numbers = BTreeSet::new();
        let mut has_conditions = false;
        for &place in &own {
            self.place = place;
            let follows_separator = ["|;:;/;,;(", SUCH_THAT, AND, OR, NOT, SOME]
                .into_iter()
                .any(|s| self.eat_phrase(s));
            has_conditions |= follows_separator && !"(,".contains(self.sign_before());
            if place == start {
                self.place = start;
            }
            if place == start || follows_separator {
                let ranged = self.ranged_names();
                if self.sees("ℕ;ℤ;N") {
                    numbers.extend(ranged);
                } else {
                    names.extend(ranged);
                }
            }
        }
        for &place in &own {
            self.place = place;
            let before = self.sign_before();
            let Some(letter @ 'u'..='z') = self.sign_at(0) else {
                continue;
            };
            self.place += 1;
            let suffix = self.name_suffix();
            let is_measured = before == '|' && self.sign_at(0) == Some('|');
            let is_reversed = self.sees("^R;^{R}");
            let is_whole_head = self.sees(SUCH_THAT)
                && own
                    .iter()
                    .take_while(|&&other| other < place)
                    .all(|&other| self.is_space_at(other));
            let is_word = match &self.stated {
                Some(_) => !self.is_stated(&letter.to_string()),
                None => {
                    has_conditions && letter == 'w' || is_whole_head || is_measured || is_reversed
                }
            };
            let name = format!("{letter}{suffix}");
            if is_word && !numbers.contains(&name) && !self.is_in_keyword(place) {
                names.insert(name);
            }
        }
        self.place = start;
        names
    }

    /// Whether the glyph at `place` is one of three or more letters in a row that are not all from u to z.
    fn is_in_keyword(&mut self, place: usize) -> bool {
        self.place = place;
        while self.sign_before().is_alphabetic() {
            self.place -= 1;
        }
        let is_letter = |glyph: &&SourceGlyph| glyph.sign.is_alphabetic();
        let run: Vec<char> = self
            .rest()
            .iter()
            .take_while(is_letter)
            .map(|g| g.sign)
            .collect();
        let is_foreign = |c: &&char| !('u'..='z').contains(*c) && !self.is_stated(&c.to_string());
        self.sees(STOP_WORDS) || run.iter().filter(is_foreign).count() > 2
    }

    /// Whether what comes next is a further pattern with its bar, as in `{ a^n, b^n | n ≥ 0 }`.
    pub(super) fn sees_bar_before_relation(&self) -> bool {
        let mut signs = self.rest().iter().map(|glyph| glyph.sign);
        let first = signs.find(|&sign| "|:=<>≤≥≠∈".contains(sign));
        self.peek() != Some('|') && matches!(first, Some('|' | ':'))
    }

    /// `x, y` if what comes next is `x, y ∈`.
    fn ranged_names(&mut self) -> Vec<String> {
        let mut names = Vec::new();
        while let Some(letter) = self.peek().filter(char::is_ascii_alphabetic) {
            self.eat(letter);
            names.push(format!("{letter}{}{}", self.digits(), self.name_suffix()));
            if self.eat_phrase(IN) || self.eat_phrase(NOT_IN) {
                return names;
            }
            if !self.eat(',') && !self.eat_phrase(AND) {
                break;
            }
        }
        Vec::new()
    }
}
