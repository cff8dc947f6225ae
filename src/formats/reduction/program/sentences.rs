//! Cuts the program of M′ into sentences, and a sentence into words.
//!
//! A book writes the program as a quotation with numbered stages, as in `M₂ = “On input x: 1. … 2. …”`.

use crate::formats::answers::lines::{Line, unnumbered};
use crate::formats::language::fragments::SetFragment;
use crate::formats::reduction::ends::is_spelled;
use crate::formats::reduction::outline::ReductionOutline;

pub const ELSE: &str = "else;otherwise;senão;caso contrário";
/// The names that the new machine may have.
const NAMES: &str = "M';M'(x);M1;M2;M₁;M₂;M1(x);M2(x);Mw;N;N(x)";
const ON_INPUT: &str = "on input x;on any input x;com entrada x;com a entrada x;sobre a entrada x;\
    na entrada x;para a entrada x;dada a entrada x";
const QUOTES: [char; 3] = ['"', '“', '”'];
/// In words.
const LONGEST_PHRASE: usize = 6;

#[derive(Clone, Copy)]
pub struct ProgramSentence<'a> {
    pub text: SetFragment<'a>,
    /// The column at which the first sentence of its line begins.
    pub indent: u32,
    /// Whether it is the first of its line, or has a number of its own.
    pub begins_stage: bool,
}

/// The byte ranges of the words, and of the signs `:`, `,` and `;`, that are outside all brackets.
fn outer_words(text: &str) -> Vec<std::ops::Range<usize>> {
    let mut words = Vec::new();
    let mut depth = 0;
    let mut start = 0;
    for (place, sign) in text.char_indices() {
        depth += i32::from("{(".contains(sign)) - i32::from("})".contains(sign));
        if depth <= 0 && (sign.is_whitespace() || ":,;".contains(sign)) {
            words.push(start..place);
            start = place + sign.len_utf8();
            words.extend((!sign.is_whitespace()).then_some(place..start));
        }
    }
    words.push(start..text.len());
    words.retain(|word| !word.is_empty());
    // `caso contrário` is one keyword.
    words.dedup_by(|second, first| {
        let is_one = is_spelled(&text[first.clone()], "caso")
            && is_spelled(&text[first.start..second.end], ELSE);
        if is_one {
            first.end = second.end;
        }
        is_one
    });
    words
}

/// What stands before and after the first outer word that is wanted.
pub fn cut<'a>(
    text: SetFragment<'a>,
    is_wanted: impl Fn(&str) -> bool,
) -> Option<[SetFragment<'a>; 2]> {
    let word = outer_words(text.text)
        .into_iter()
        .find(|word| is_wanted(&text.text[word.clone()]))?;
    Some([text.part(0..word.start), text.after(word.end)])
}

/// What stands before and after the first outer word that is wanted, given the word before it. The
/// word itself ends the first part.
pub fn cut_after<'a>(
    text: SetFragment<'a>,
    is_wanted: impl Fn(&str, &str) -> bool,
) -> Option<[SetFragment<'a>; 2]> {
    let words = outer_words(text.text);
    let pair = words
        .windows(2)
        .find(|pair| is_wanted(&text.text[pair[0].clone()], &text.text[pair[1].clone()]))?;
    Some([text.part(0..pair[1].end), text.after(pair[1].end)])
}

/// What follows the first words, if they are one of these. The longest phrase counts.
pub fn after_keyword<'a>(text: SetFragment<'a>, spellings: &str) -> Option<SetFragment<'a>> {
    for word in outer_words(text.text).iter().take(LONGEST_PHRASE).rev() {
        let phrase = &text.text[..word.end];
        // The spaces count, since `se não` is not `senão`.
        let length = phrase.split_whitespace().count();
        let is_it = |own: &str| own.split(' ').count() == length && is_spelled(phrase, own);
        if spellings.split(';').any(is_it) {
            return Some(text.after(word.end));
        }
    }
    None
}

pub fn without_leading_sign(text: SetFragment) -> SetFragment {
    text.after(text.text.len() - text.text.trim_start_matches([':', ',']).len())
}

/// Whether this is what stands before the program's first colon: a name, `on input x`, or both.
fn is_opening(text: &str) -> bool {
    let text = text.replace(QUOTES, "").replace('=', "");
    let mut cuts = text
        .char_indices()
        .map(|(place, _)| place)
        .chain([text.len()]);
    text.len() < 64
        && !text.trim().is_empty()
        && cuts.any(|place| {
            let (name, rest) = text.split_at(place);
            (name.is_empty() || is_spelled(name, NAMES))
                && (rest.is_empty() || is_spelled(rest, ON_INPUT))
        })
}

/// Without a number such as `1.` before it, or the full stop and the quotation mark after it.
fn bare(whole: SetFragment) -> SetFragment {
    let line = Line {
        span: whole.span,
        text: whole.text,
    };
    let own = unnumbered(&[line])
        .first()
        .map_or(whole.text, |line| line.text);
    let text = whole.after(whole.text.len() - own.len());
    let is_closing = |sign: char| sign == '.' || QUOTES.contains(&sign);
    text.part(0..text.text.trim_end_matches(is_closing).len())
}

/// A full stop ends a sentence, unless it follows the number of a stage. The numbers stay.
fn sentences_of(line: SetFragment) -> Vec<SetFragment> {
    let mut sentences = Vec::new();
    let mut start = 0;
    for word in outer_words(line.text) {
        if let Some(sentence) = line.text[start..word.end].strip_suffix('.')
            && sentence.trim().parse::<u32>().is_err()
        {
            sentences.push(line.part(start..word.end));
            start = word.end;
        }
    }
    sentences.push(line.after(start));
    sentences.retain(|&sentence| !bare(sentence).text.is_empty());
    sentences
}

/// The sentences of the program, without its opening.
pub fn program_sentences<'a>(outline: &ReductionOutline<'a>) -> Vec<ProgramSentence<'a>> {
    let mut program = Vec::new();
    for &whole in &outline.body {
        let mut line = bare(whole);
        let opening = line.text.split(':').next().unwrap_or_default();
        if program.is_empty() && is_opening(opening) {
            line = without_leading_sign(line.after(opening.len()));
        }
        let sentences = sentences_of(line);
        let indent = sentences.first().map_or(0, |&first| bare(first).span.start);
        for (place, whole) in sentences.into_iter().enumerate() {
            let text = bare(whole);
            let begins_stage = place == 0 || text.span.start > whole.span.start;
            program.push(ProgramSentence {
                text,
                indent,
                begins_stage,
            });
        }
    }
    program
}
