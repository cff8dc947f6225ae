//! The course's notation, in which `+` is union.

use super::RegexReader;
use crate::formats::word::{exponent, raised_exponent};
use crate::i18n::msg;

impl RegexReader<'_> {
    pub(super) fn read_textbook(&mut self) {
        let is_stated = self.inputs.has_stated(&self.rest()[0].to_string());
        match *self.rest() {
            [' ' | '\t', ..] => _ = self.take(1),
            ['+', ..] => self.union(),
            ['⁺', ..] => self.repeat(1, None, 1),
            ['^', '+', ..] => self.repeat(1, None, 2),
            ['^', '{', '+', '}', ..] => self.repeat(1, None, 4),
            ['^', '*', ..] => self.repeat(0, None, 2),
            ['^', '{', '*', '}', ..] => self.repeat(0, None, 4),
            ['^', ..] => self.power(),
            [sign @ ('∘' | '·' | '◦' | '⋅' | '•'), ..] => self.concatenation(sign),
            ['.', ..] if !is_stated => {
                let span = self.here();
                if self.inputs.stated().is_none() {
                    self.report.add(span.note(msg!("regex-dot-concatenates")));
                }
                self.concatenation('.');
            }
            ['Σ', ..] if !is_stated => match self.inputs.stated() {
                Some(alphabet) => {
                    self.symbols(alphabet.iter().map(str::to_owned).collect::<Vec<_>>(), 1)
                }
                None => self.fail(1, msg!("regex-sigma-needs-alphabet")),
            },
            [sign @ ('{' | ',' | '=' | '∩' | '∨' | '∧' | '¬'), ..]
            | [sign @ ('U' | '/'), ' ', ..]
                if !is_stated =>
            {
                self.report.add(
                    self.here()
                        .warning(msg!("regex-not-an-operator", sign = sign.to_string())),
                );
                self.literal();
            }
            ['o', second @ ('r' | 'u'), ' ', ..] if !is_stated && self.follows_space() => {
                let sign = format!("o{second}");
                self.report.add(
                    self.here()
                        .warning(msg!("regex-not-an-operator", sign = sign)),
                );
                self.literal();
            }
            [sign @ ('?' | '[' | '\\'), ..] if !is_stated => {
                let span = self.here();
                self.report
                    .add(span.warning(msg!("regex-unix-sign", sign = sign.to_string())));
                self.literal();
            }
            _ => match raised_exponent(self.rest()) {
                Some(power) if !is_stated => {
                    self.repeat(power.value, Some(power.value), power.length)
                }
                _ => self.literal(),
            },
        }
    }

    fn follows_space(&self) -> bool {
        self.chars[..self.place].ends_with(&[' '])
    }

    fn concatenation(&mut self, sign: char) {
        let span = self.take(1);
        self.report.check(self.tree.concat(sign, span));
    }

    fn power(&mut self) {
        // With no stated alphabet, any digit may be a symbol once one has been used as such.
        let inferred_digits = self.inputs.stated().is_none()
            && self
                .inputs
                .alphabet
                .iter()
                .any(|name| name.parse::<u8>().is_ok());
        match exponent(&self.rest()[1..], |digit| {
            inferred_digits || self.inputs.has_stated(digit)
        }) {
            Ok(power) => self.repeat(power.value, Some(power.value), power.length + 1),
            Err(cause) => {
                let span = self.take(1);
                self.report.add(span.error(cause));
            }
        }
    }
}
