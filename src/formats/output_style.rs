//! The last step before a terminal: a language, a character set, a textbook's conventions, and no
//! control characters.

use serde::{Deserialize, Serialize};

use crate::formats::text::{printable, raised_digit, without_accents};
use crate::i18n::{Lang, Message};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Charset {
    #[default]
    Unicode,
    Ascii,
}

/// The textbook whose signs are used where the two differ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Conventions {
    /// `0+1`, `a,X/Y` and `0/x R`.
    #[default]
    Hopcroft,
    /// `0∪1`, `a,X→Y` and `0→x,R`.
    Sipser,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct OutputStyle {
    pub lang: Lang,
    pub charset: Charset,
    pub conventions: Conventions,
}

impl From<Lang> for OutputStyle {
    fn from(lang: Lang) -> Self {
        Self {
            lang,
            ..Self::default()
        }
    }
}

impl OutputStyle {
    /// In ASCII `∪` is drawn as `U`, which would be read back as a symbol, so there union stays `+`.
    pub fn writes_union_as_cup(self) -> bool {
        self.conventions == Conventions::Sipser && self.charset == Charset::Unicode
    }

    /// A document is in Unicode, whatever the terminal can draw.
    pub fn for_documents(self) -> Self {
        Self {
            charset: Charset::Unicode,
            ..self
        }
    }

    /// It keeps its line breaks.
    pub fn say(self, message: &Message) -> String {
        self.lines(&message.say(self.lang))
    }

    pub fn lines(self, text: &str) -> String {
        text.split('\n')
            .map(|line| self.write(line))
            .collect::<Vec<_>>()
            .join("\n")
    }

    /// One line of text.
    pub fn write(self, text: &str) -> String {
        match self.charset {
            Charset::Unicode => printable(text).into_owned(),
            Charset::Ascii => to_ascii(&printable(text)),
        }
    }
}

fn to_ascii(text: &str) -> String {
    let text = without_accents(&text.replace("δ\u{302}", "δ^"));
    let mut ascii = String::new();
    let mut previous = ' ';
    for c in text.chars() {
        let is_lowered = |c: char| ('₀'..='₉').contains(&c);
        let is_raised = |c: char| raised_digit(c).is_some() || "ⁿᵐⁱʲᵏᵖᴿ⁺⁻⁽⁾".contains(c);
        if (is_lowered(previous) || is_raised(previous)) && c.is_ascii_alphanumeric() {
            ascii.push(' ');
        } else if is_raised(c) && !is_raised(previous) {
            ascii.push('^');
        }
        match spelling(c) {
            Some(spelling) => ascii.push_str(spelling),
            None if is_lowered(c) || is_raised(c) => {
                ascii.extend(unicode_normalization::UnicodeNormalization::nfkc(c))
            }
            None => ascii.push(c),
        }
        previous = c;
    }
    ascii
}

fn spelling(c: char) -> Option<&'static str> {
    Some(match c {
        'ε' => "eps",
        'λ' => "lambda",
        'δ' => "delta",
        'Σ' => "Sigma",
        'α' => "alpha",
        'γ' => "gamma",
        '∅' => "{}",
        '→' => "->",
        '←' => "<-",
        '⇒' => "=>",
        '⊢' => "|-",
        '∈' => "in",
        '∉' => "not in",
        '≠' => "!=",
        '∪' => "U",
        '≥' => ">=",
        '≤' => "<=",
        '…' => "...",
        '•' => ".",
        '✓' => "v",
        '✗' | '×' => "x",
        '·' | '−' | '–' | '—' | '─' => "-",
        '›' | '▸' => ">",
        '‹' => "<",
        '▲' | '↑' => "^",
        '↓' => "v",
        '│' => "|",
        '┌' | '┐' | '└' | '┘' | '├' | '┤' | '┬' | '┴' | '┼' => "+",
        '⇐' => "<=",
        '█' => "#",
        '▓' => "%",
        '▒' => "+",
        '░' => ":",
        '●' => "o",
        'ᵢ' => "i",
        'ⱼ' => "j",
        'ₖ' => "k",
        'ₗ' => "l",
        'ₘ' => "m",
        'ˡ' => "^l",
        'ₙ' => "n",
        'ₚ' => "p",
        '⁻' => "-",
        '′' => "'",
        '∨' => "OR",
        '∧' => "AND",
        '¬' => "~",
        'Δ' => "Delta",
        'Γ' => "Gamma",
        '⟨' => "<",
        '⟩' => ">",
        '⊆' => "within",
        '∸' => "-.",
        '≡' => "==",
        '∋' => "has",
        '∩' => "&",
        '∞' => "oo",
        '∎' => "QED",
        'β' => "beta",
        '□' | '⊔' => "_",
        'º' | 'ª' => ".",
        '“' | '”' => "\"",
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_control_character_gets_through() {
        assert_eq!(
            OutputStyle::default().write("a\u{1b}[2J\u{9b}\u{202e}\n"),
            "a␛[2J\u{fffd}\u{fffd}␊"
        );
    }

    #[test]
    fn ascii_keeps_formulas_apart() {
        let output_style = OutputStyle {
            charset: Charset::Ascii,
            ..OutputStyle::default()
        };
        assert_eq!(
            output_style.write("⊢ Xq₁011, δ̂(q, ε), 0ⁿ1²ⁿ, m ≠ n, gramática"),
            "|- Xq1 011, delta^(q, eps), 0^n 1^2n, m != n, gramatica"
        );
    }
}
