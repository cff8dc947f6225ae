//! Turns a text into plain characters that remember their place: LaTeX, raised and lowered letters and
//! look-alikes all become one spelling.

use crate::formats::text::{STROKE, plain_char, raised_digit};
use crate::formats::word::{is_quote, quotation};
use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;

#[derive(Clone, Debug)]
pub struct SourceGlyph {
    /// A line's end is `\n`, and a quotation is `"`.
    pub sign: char,
    pub quoted: Option<String>,
    pub span: Span,
}

/// Each command of LaTeX, with what it stands for.
const COMMANDS: &[(&str, &str)] = &[
    ("in", " ∈ "),
    ("notin", " ∉ "),
    ("mid vert lvert rvert", "|"),
    ("nmid", " ∤ "),
    ("colon", ":"),
    ("ge geq geqslant", "≥"),
    ("le leq leqslant", "≤"),
    ("ne neq", "≠"),
    ("nleq", "¬≤"),
    ("ngeq", "¬≥"),
    ("gt", ">"),
    ("lt", "<"),
    ("equiv", "≡"),
    ("varepsilon epsilon lambda Lambda", "ε"),
    ("emptyset varnothing", "∅"),
    ("Sigma sum", "Σ"),
    ("cup", "∪"),
    ("cap", "∩"),
    ("setminus backslash smallsetminus", "-"),
    ("cdot circ times", "·"),
    ("ast star", "*"),
    ("land wedge", "∧"),
    ("lor vee", "∨"),
    ("neg lnot not", "¬"),
    ("exists", "∃"),
    ("forall", "∀"),
    ("mod bmod", " mod "),
    ("ldots dots cdots", "…"),
    ("lbrace", "{"),
    ("rbrace", "}"),
    ("lfloor", "⌊"),
    ("rfloor", "⌋"),
    ("lceil", "⌈"),
    ("rceil", "⌉"),
    ("min", "min"),
    ("max", "max"),
    ("N", "ℕ"),
    ("sharp", "#"),
    ("quad qquad", " "),
    (
        "left right big Big bigl bigr Bigl Bigr displaystyle rm tt",
        "",
    ),
];

/// Each command that takes an argument, with what goes before and after that.
const WRAPPERS: &[(&str, &str, &str)] = &[
    ("text textrm textit textbf textnormal mbox", " ", " "),
    (
        "mathrm mathit mathbf mathsf mathtt mathcal texttt operatorname",
        "",
        "",
    ),
    ("overline bar", " complement(", ")"),
    ("pmod", " (mod ", ")"),
    ("set", "{", "}"),
    ("frac dfrac tfrac", "((", FRACTION_BAR),
];
const FRACTION_BAR: &str = ")/";

fn is_among(name: &str, names: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

fn raised(c: char) -> Option<char> {
    let place = "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴿ⁺⁻⁽⁾"
        .chars()
        .position(|r| r == c);
    raised_digit(c).or_else(|| "abcdefghijklmnoprstuvwxyzR+-()".chars().nth(place?))
}

fn lowered(c: char) -> Option<char> {
    let place = "₀₁₂₃₄₅₆₇₈₉ₐₓ".chars().position(|low| low == c)?;
    "0123456789ax".chars().nth(place)
}

fn plain(c: char) -> Option<char> {
    Some(match c {
        '∑' => 'Σ',
        '∊' => '∈',
        'Λ' => 'ε',
        '⩾' | '≧' => '≥',
        '⩽' | '≦' => '≤',
        '∖' => '-',
        '∘' | '⋅' | '×' => '·',
        '′' | '’' => '\'',
        '\t' => ' ',
        '𝐀'..='𝚣' | 'ℎ' => {
            unicode_normalization::UnicodeNormalization::nfkc(c.to_string().as_str()).next()?
        }
        _ => plain_char(c)?,
    })
}

#[derive(Default)]
struct Cleaner {
    glyphs: Vec<SourceGlyph>,
    /// What each open brace of LaTeX becomes when it closes.
    closers: Vec<&'static str>,
    /// In LaTeX a set has `\{`, so a bare brace only groups.
    sets_have_backslashes: bool,
    /// Whether `$` only marks mathematics, and is not a symbol.
    drops_dollars: bool,
}

/// The glyphs of a text, and its comments.
pub fn glyphs_of(text: &str) -> Result<(Vec<SourceGlyph>, Vec<String>), Diagnostic> {
    let sets_have_backslashes = text.contains("\\{") || text.contains("\\lbrace");
    let is_wrapped = |line: &str| {
        line.trim().starts_with('$') && line.trim_end_matches(['.', ' ']).ends_with('$')
    };
    let mut cleaner = Cleaner {
        sets_have_backslashes,
        drops_dollars: sets_have_backslashes || text.lines().any(is_wrapped),
        ..Cleaner::default()
    };
    let mut comments = Vec::new();
    for (number, line) in text.lines().enumerate() {
        let chars: Vec<char> = line.chars().collect();
        let mut place = 0;
        while place < chars.len() {
            if chars[place..].starts_with(&['/', '/']) {
                comments.push(chars[place..].iter().collect());
                break;
            }
            place += cleaner.read(&chars[place..], Span::new(number, place, place + 1))?;
        }
        cleaner.push("\n", Span::new(number, place, place + 1));
    }
    Ok((cleaner.glyphs, comments))
}

impl Cleaner {
    fn push(&mut self, text: &str, span: Span) {
        for sign in text.chars() {
            let quoted = None;
            self.glyphs.push(SourceGlyph { sign, quoted, span });
        }
    }

    fn last_sign(&self) -> char {
        self.glyphs.last().map_or(' ', |glyph| glyph.sign)
    }

    /// A relation with a stroke through it, and its length. A PDF made by TeX gives the stroke as
    /// a `6`, a slash or a mark of its own, before the sign.
    fn struck_relation(&self, rest: &[char]) -> Option<(char, usize)> {
        const RELATIONS: &str = "=∈≡<>≤≥";
        match *rest {
            [STROKE, sign, ..] | [sign, STROKE, ..] if RELATIONS.contains(sign) => Some((sign, 2)),
            ['6', sign @ ('=' | '∈' | '≡'), ..] if self.follows_operand() => Some((sign, 2)),
            ['/', '∈', ..] | ['∈', '/', ..] => Some(('∈', 2)),
            [struck, ..] => {
                let place = "≢≮≯≰≱".chars().position(|own| own == struck)?;
                Some(("≡<>≤≥".chars().nth(place)?, 1))
            }
            [] => None,
        }
    }

    /// Whether a variable, `|w|` or a closing bracket, and then a space, were read last. No number
    /// can come next. In Portuguese `e` is a word.
    fn follows_operand(&self) -> bool {
        let [.., before, last, space] = &self.glyphs[..] else {
            return false;
        };
        let is_variable =
            last.sign.is_ascii_alphabetic() && last.sign != 'e' && !before.sign.is_alphabetic();
        let ends_length = last.sign == '|'
            && before.sign.is_alphabetic()
            && self
                .glyphs
                .iter()
                .rev()
                .nth(3)
                .is_some_and(|glyph| glyph.sign == '|');
        space.sign == ' ' && (is_variable || ends_length || last.sign == ')')
    }

    /// Reads what `rest` begins with, and returns its length. `span` is that of its first character.
    fn read(&mut self, rest: &[char], span: Span) -> Result<usize, Diagnostic> {
        let shifted = |by: usize| {
            Span::new(
                span.line as usize,
                span.start as usize + by,
                span.end as usize + by,
            )
        };
        let first = rest[0];
        let raised_run: Vec<char> = rest.iter().map_while(|&c| raised(c)).collect();
        if !raised_run.is_empty() {
            self.push("^{", span);
            for (offset, sign) in raised_run.iter().enumerate() {
                self.push(&sign.to_string(), shifted(offset));
            }
            self.push("}", shifted(raised_run.len() - 1));
            return Ok(raised_run.len());
        }
        let lowered_run: String = rest.iter().map_while(|&c| lowered(c)).collect();
        if !lowered_run.is_empty() {
            self.push(&format!("_{{{lowered_run}}}"), span);
            return Ok(lowered_run.len());
        }
        if let Some((sign, length)) = self.struck_relation(rest) {
            self.push(&format!("¬{sign}"), span.through(shifted(length - 1)));
            return Ok(length);
        }
        let is_prime = matches!(first, '\'' | '’')
            && (self.last_sign().is_alphabetic() || self.last_sign() == '\'');
        // As in `two 0's`.
        let is_plural = matches!(rest, ['\'' | '’', 's', after @ ..]
            if after.first().is_none_or(|c| c.is_whitespace() || ",;.)}".contains(*c)))
            && self.last_sign().is_ascii_digit();
        if is_quote(first) && !is_prime && !is_plural {
            let (text, length) =
                quotation(rest).ok_or_else(|| span.error(msg!("set-unclosed-quote")))?;
            self.glyphs.push(SourceGlyph {
                sign: if text.is_empty() { 'ε' } else { '"' },
                quoted: Some(text).filter(|text| !text.is_empty()),
                span: span.through(shifted(length - 1)),
            });
            return Ok(length);
        }
        match first {
            '\\' => return self.command(rest, span),
            '`' => (),
            '$' if self.drops_dollars => (),
            '~' | '&' if self.sets_have_backslashes => self.push(" ", span),
            '{' => {
                let is_kept = !self.sets_have_backslashes || "^_".contains(self.last_sign());
                self.push(if is_kept { "{" } else { "" }, span);
                self.closers.push(if is_kept { "}" } else { "" });
            }
            '}' => {
                let closer = self.closers.pop().unwrap_or("}");
                self.push(closer, span);
                if closer == FRACTION_BAR && rest.get(1) == Some(&'{') {
                    self.push("(", span);
                    self.closers.push("))");
                    return Ok(2);
                }
            }
            _ => self.push(&String::from_iter(plain(first)), span),
        }
        Ok(1)
    }

    fn command(&mut self, rest: &[char], mut span: Span) -> Result<usize, Diagnostic> {
        let name: String = rest[1..]
            .iter()
            .take_while(|c| c.is_ascii_alphabetic())
            .collect();
        let length = 1 + name.len();
        span.end += name.len() as u32;
        if name.is_empty() {
            match rest.get(1) {
                Some('{' | '}' | '#' | '$' | '%' | '|' | '_') => {
                    self.push(&rest[1].to_string(), span)
                }
                Some(' ') if !self.sets_have_backslashes => self.push("-", span),
                _ => self.push(" ", span),
            }
            return Ok(rest.len().min(2));
        }
        if let Some((_, meaning)) = COMMANDS.iter().find(|row| is_among(&name, row.0)) {
            self.push(meaning, span);
            return Ok(length);
        }
        let opens = rest.get(length) == Some(&'{');
        if let Some((_, before, after)) =
            WRAPPERS.iter().find(|row| opens && is_among(&name, row.0))
        {
            self.push(before, span);
            self.closers.push(after);
            return Ok(length + 1);
        }
        if let ("pmod", [' ', modulus, ..]) = (name.as_str(), &rest[length..])
            && modulus.is_ascii_alphanumeric()
        {
            let digits = rest[length + 1..].iter().take_while(|c| c.is_ascii_digit());
            let end = length + 1 + digits.count().max(1);
            self.push(
                &format!(" (mod{})", String::from_iter(&rest[length..end])),
                span,
            );
            return Ok(end);
        }
        match rest[length..] {
            ['{', 'N', '}', ..] if name == "mathbb" => self.push("ℕ", span),
            ['{', 'Z', '}', ..] if name == "mathbb" => self.push("ℤ", span),
            _ => return Err(span.error(msg!("set-unknown-command", name = format!("\\{name}")))),
        }
        Ok(length + 3)
    }
}
