//! The lines of a proof, each with the part that it gives.

use super::method::ProofMethod;
use crate::formats::Span;
use crate::formats::answers::lines::lines;
use crate::formats::language::fragments::SetFragment;
use crate::formats::text::folded;
use crate::i18n::Lang;

/// The first spelling of each is English, and the second Portuguese.
const HEADING: &[&str] = &["proof", "prova", "demonstração"];
const CASE: &[&str] = &["case", "caso"];
const KEYS: &[(ProofPart, &[&str])] = &[
    (
        ProofPart::Claim,
        &["claim", "afirmação", "tese", "enunciado"],
    ),
    (ProofPart::Method, &["by", "por", "method", "método"]),
    (ProofPart::Alphabet, &["alphabet", "alfabeto"]),
    (ProofPart::Word, &["word", "palavra", "cadeia", "string"]),
    (ProofPart::K, &["k", "k", "i"]),
    (
        ProofPart::Words,
        &["words", "palavras", "cadeias", "prefixes", "prefixos"],
    ),
    (
        ProofPart::Suffix,
        &["suffix", "sufixo", "suffixes", "sufixos"],
    ),
];
/// So many of those keys belong to every proof. The others could be the names of states.
const COMMON_KEYS: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProofPart {
    Claim,
    Method,
    Alphabet,
    Word,
    K,
    /// The k of a case, counted from 0.
    Case(usize),
    Words,
    Suffix,
    /// Of the state or variable with this name.
    Meaning(String),
    /// A whole line of a proof by closure, counted from 0.
    Step(usize),
}

#[derive(Clone, Debug)]
pub struct ProofLine<'a> {
    /// `None` for a line that belongs to no part.
    pub part: Option<ProofPart>,
    pub whole: SetFragment<'a>,
    pub value: SetFragment<'a>,
}

pub struct ProofOutline<'a> {
    pub lines: Vec<ProofLine<'a>>,
}

fn is_among(text: &str, spellings: &[&str]) -> bool {
    text.len() < 32
        && spellings
            .iter()
            .any(|spelling| folded(spelling) == folded(text))
}

fn is_heading(line: &str) -> bool {
    is_among(line.trim_end_matches([':', '.']), HEADING)
}

/// Whether the first line, comments aside, says that the text is a proof.
pub fn is_proof(text: &str) -> bool {
    let mut lines = text
        .lines()
        .map(|line| line.split("//").next().unwrap_or_default().trim());
    lines.find(|line| !line.is_empty()).is_some_and(is_heading)
}

/// What stands before the colon, and after it. A state may be called `{p,q}`.
pub(super) fn keyed(line: SetFragment<'_>) -> Option<(&str, SetFragment<'_>)> {
    let (key, _) = line.text.split_once(':')?;
    let is_inside_set = key.matches('{').count() > key.matches('}').count();
    (!is_inside_set).then(|| (key.trim(), line.after(key.len() + 1)))
}

fn part_among(key: &str, keys: &[(ProofPart, &[&str])]) -> Option<ProofPart> {
    keys.iter()
        .find(|row| is_among(key, row.1))
        .map(|row| row.0.clone())
}

fn case_of(key: &str) -> Option<ProofPart> {
    let word = key.trim_end_matches(|c: char| c.is_ascii_digit());
    let number: usize = key[word.len()..].parse().ok()?;
    is_among(word.trim(), CASE).then_some(ProofPart::Case(number.checked_sub(1)?))
}

impl<'a> ProofOutline<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut outline = Self { lines: Vec::new() };
        for line in lines(text)
            .into_iter()
            .filter(|line| !is_heading(line.text))
        {
            let start = line.span.end - line.text.chars().count() as u32;
            let whole = SetFragment {
                text: line.text,
                span: Span { start, ..line.span },
            };
            let common = keyed(whole)
                .and_then(|(key, value)| Some((part_among(key, &KEYS[..COMMON_KEYS])?, value)));
            let value = common.as_ref().map_or(whole, |found| found.1);
            outline.lines.push(ProofLine {
                part: common.map(|found| found.0),
                whole,
                value,
            });
        }
        let Ok(method) = outline.method() else {
            return outline;
        };
        for (step, line) in outline
            .lines
            .iter_mut()
            .filter(|line| line.part.is_none())
            .enumerate()
        {
            match (method, keyed(line.whole)) {
                (ProofMethod::Closure, _) => line.part = Some(ProofPart::Step(step)),
                (ProofMethod::Induction, Some((key, value))) => {
                    line.part = Some(ProofPart::Meaning(key.to_owned()));
                    line.value = value;
                }
                (ProofMethod::Pumping | ProofMethod::Distinguishing, Some((key, value))) => {
                    line.part = part_among(key, KEYS).or_else(|| case_of(key));
                    line.value = value;
                }
                (ProofMethod::Pumping, None) => {
                    let (name, _) = line.whole.text.split_once('=').unwrap_or_default();
                    line.part = match name.trim() {
                        "w" | "s" | "z" => Some(ProofPart::Word),
                        "k" | "i" => Some(ProofPart::K),
                        _ => None,
                    };
                    if line.part.is_some() {
                        line.value = line.whole.after(name.len() + 1);
                    }
                }
                (_, None) => (),
            }
        }
        outline
    }

    fn line(&self, part: &ProofPart) -> Option<&ProofLine<'a>> {
        self.lines
            .iter()
            .find(|line| line.part.as_ref() == Some(part))
    }

    /// `None` if the part is absent or blank.
    pub fn value(&self, part: &ProofPart) -> Option<SetFragment<'a>> {
        self.line(part)
            .map(|line| line.value)
            .filter(|value| !value.text.is_empty())
    }

    /// Where a part is, or else the last line, after which it belongs.
    pub fn place_of(&self, part: &ProofPart) -> Span {
        self.line(part)
            .or(self.lines.last())
            .map_or(Span::new(0, 0, 1), |line| line.whole.span)
    }

    pub fn part_at(&self, span: Span) -> Option<ProofPart> {
        self.lines
            .iter()
            .find(|line| line.whole.span.line == span.line)?
            .part
            .clone()
    }
}

impl ProofPart {
    /// What stands before its value on a line, without the colon.
    pub fn key(&self, lang: Lang) -> Option<String> {
        match self {
            Self::Case(case) => Some(format!("{} {}", CASE[lang as usize], case + 1)),
            Self::Meaning(name) => Some(name.clone()),
            _ => KEYS
                .iter()
                .find(|row| row.0 == *self)
                .map(|row| row.1[lang as usize].to_owned()),
        }
    }

    fn line(&self, value: &str, lang: Lang) -> String {
        self.key(lang)
            .map_or_else(|| value.to_owned(), |key| format!("{key}: {value}"))
    }
}

/// The text with `value` for one part. Every other line, and every comment, stays.
pub fn with_part(text: &str, part: &ProofPart, value: &str, lang: Lang) -> String {
    let mut all: Vec<String> = text.lines().map(str::to_owned).collect();
    let outline = ProofOutline::new(text);
    match outline
        .line(part)
        .and_then(|line| Some((line, all.get_mut(line.whole.span.line as usize)?)))
    {
        Some((line, old)) => {
            let before: String = old.chars().take(line.value.span.start as usize).collect();
            let after: String = old.chars().skip(line.value.span.end as usize).collect();
            let space = if before.ends_with(':') { " " } else { "" };
            *old = format!("{before}{space}{value}{after}")
                .trim_end()
                .to_owned();
        }
        None if value.is_empty() => (),
        None => all.push(part.line(value, lang)),
    }
    all.join("\n") + "\n"
}

/// A proof with its claim and method, and a blank line for each of `parts`.
pub fn proof_starter(claim: &str, method: ProofMethod, parts: &[ProofPart], lang: Lang) -> String {
    let mut lines = vec![
        HEADING[lang as usize].to_owned(),
        ProofPart::Claim.line(claim, lang),
        ProofPart::Method.line(method.keyword(lang), lang),
    ];
    lines.extend(parts.iter().map(|part| part.line("", lang)));
    lines
        .iter()
        .map(|line| format!("{}\n", line.trim_end()))
        .collect()
}
