//! The one way in for users' files: any common encoding and line ending, up to a size limit.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::engine::budget::limits;
use crate::i18n::{Message, io_cause, msg};

/// Room for most files, so that they take one call to read.
const FIRST_READ: usize = 64 << 10;

/// `cause` is what a reader here gave.
pub fn unreadable(path: &Path, cause: Message) -> Message {
    let path = path.display().to_string();
    msg!("file-unreadable", path = path, cause = cause)
}

pub fn unwritable(path: &Path, error: &io::Error) -> Message {
    let path = path.display().to_string();
    msg!("file-unwritable", path = path, cause = io_cause(error))
}

/// `limit_for` is that of [`read_all_within`].
pub fn read_file(path: &Path, limit_for: impl Fn(&str) -> usize) -> Result<String, Message> {
    let file = File::open(path).map_err(|error| io_cause(&error))?;
    read_all_within(file, limit_for)
}

/// As [`read_file`], but it refuses a pipe or a device, which could keep the reader waiting for
/// ever.
pub fn read_regular_file(path: &Path) -> Result<String, Message> {
    if path
        .metadata()
        .is_ok_and(|file| !file.is_file() && !file.is_dir())
    {
        return Err(msg!("file-not-text"));
    }
    read_file(path, |_| limits::FILE_BYTES)
}

pub fn read_all(source: impl Read) -> Result<String, Message> {
    read_all_within(source, |_| limits::FILE_BYTES)
}

/// As [`read_all`]. Past the usual limit, `limit_for` says from a text's opening how long it may be.
pub fn read_all_within(
    mut source: impl Read,
    limit_for: impl Fn(&str) -> usize,
) -> Result<String, Message> {
    let mut bytes = Vec::with_capacity(FIRST_READ);
    let mut read_past = |limit: usize, bytes: &mut Vec<u8>| {
        let mut more = source.by_ref().take((limit + 1 - bytes.len()) as u64);
        more.read_to_end(bytes).map_err(|error| io_cause(&error))
    };
    let mut limit = limits::FILE_BYTES;
    read_past(limit, &mut bytes)?;
    if bytes.len() > limit {
        limit = limit.max(limit_for(&String::from_utf8_lossy(&bytes)));
        read_past(limit, &mut bytes)?;
    }
    if bytes.len() > limit {
        return Err(msg!("file-too-large", megabytes = limit >> 20));
    }
    // Nearly every file is clean UTF-8, which needs no copy.
    match String::from_utf8(bytes) {
        Ok(text) if is_clean(&text) => Ok(text),
        Ok(text) => decode(text.as_bytes()),
        Err(error) => decode(error.as_bytes()),
    }
}

/// Whether [`decode`] would give the text as it is.
fn is_clean(text: &str) -> bool {
    !has_byte(text, |byte| (byte == 0) | (byte == b'\r'))
        && !text.starts_with('\u{FEFF}')
        && super::file_signature::refusal(text.as_bytes()).is_none()
        && is_composed(text)
}

/// Whether `is_wanted` holds of some byte. It does not stop early, which lets it take many bytes at
/// a time.
#[inline(always)]
pub fn has_byte(text: &str, is_wanted: impl Fn(u8) -> bool) -> bool {
    let mut found = 0u8;
    for &byte in text.as_bytes() {
        found |= u8::from(is_wanted(byte));
    }
    found != 0
}

/// Whether accents are composed with their letters.
fn is_composed(text: &str) -> bool {
    // No character below U+0300 is ever changed or composed with what precedes it, nor any ideograph
    // from U+4000 to U+9FFF. Those are known by their first byte.
    !has_byte(text, |byte| (byte >= 0xCC) & !(0xE4..=0xE9).contains(&byte)) || is_nfc(text)
}

pub fn decode(bytes: &[u8]) -> Result<String, Message> {
    if let Some(refusal) = super::file_signature::refusal(bytes) {
        return Err(refusal);
    }
    let (text, encoding, malformed) = unmarked_encoding(bytes).decode(bytes);
    let is_utf_16 = encoding == UTF_16LE || encoding == UTF_16BE;
    if malformed && is_utf_16 || text.contains('\0') {
        return Err(msg!("file-not-text"));
    }
    // In a Greek code page this byte is ε, and as a word by itself it is far likelier to be that.
    let has_lone_a_ring = |line: &str| {
        line.split(|c: char| !c.is_alphanumeric())
            .any(|word| word == "å")
    };
    if encoding == WINDOWS_1252
        && let Some(line) = text.lines().position(has_lone_a_ring)
    {
        return Err(msg!("file-code-page", line = line + 1));
    }
    Ok(normalise(&if malformed {
        mixed(bytes)
    } else {
        text.into_owned()
    }))
}

/// UTF-8 into which another editor has put some bytes of Windows-1252.
fn mixed(bytes: &[u8]) -> String {
    let stray = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let chunks = bytes
        .strip_prefix("\u{FEFF}".as_bytes())
        .unwrap_or(bytes)
        .utf8_chunks();
    chunks
        .flat_map(|chunk| [chunk.valid().into(), stray(chunk.invalid())])
        .collect()
}

/// Whether more of what is outside ASCII is UTF-8 than is not.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    let valid: usize = bytes
        .utf8_chunks()
        .map(|chunk| {
            chunk
                .valid()
                .bytes()
                .filter(|byte| !byte.is_ascii())
                .count()
        })
        .sum();
    valid
        > bytes
            .utf8_chunks()
            .map(|chunk| chunk.invalid().len())
            .sum::<usize>()
}

/// The encoding to use when there is no byte-order mark.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let mostly_zero = |first: usize| {
        4 * bytes
            .iter()
            .skip(first)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
            > bytes.len()
    };
    if mostly_zero(1) {
        UTF_16LE
    } else if mostly_zero(0) {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() || is_mostly_utf_8(bytes) {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

/// Gives lines that end in LF, and accents composed with their letters.
pub fn normalise(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if is_composed(&text) {
        text
    } else {
        text.nfc().collect()
    }
}

/// The character that a look-alike from a PDF, a slide or a word processor stands for.
/// `None` is for characters that cannot be seen.
pub fn plain_char(c: char) -> Option<char> {
    Some(match c {
        'ϵ' | 'λ' | 'ɛ' | '𝜀' | '𝜖' | '𝜆' | '\u{F065}' | '\u{F06C}' => 'ε',
        '𝛿' | '\u{F064}' => 'δ',
        '⟶' | '⇒' | '↦' | '➔' | '\u{F0E0}' | '\u{F0AE}' => '→',
        'Ø' | '⌀' | '\u{F0C6}' => '∅',
        '\u{2010}'..='\u{2014}' | '−' => '-',
        '∗' | '⋆' => '*',
        '⟨' | '\u{3008}' => '<',
        '⟩' | '\u{3009}' => '>',
        '∣' => '|',
        '₀'..='₉' => char::from_digit(u32::from(c) - u32::from('₀'), 10)?,
        '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' | '\u{AD}' => return None,
        '\t' => '\t',
        _ if c.is_whitespace() => ' ',
        _ => c,
    })
}

/// The sign that a character stands for, where only the look is the same. The plain notation reads
/// these as ordinary symbols, unlike those of [`plain_char`].
pub fn look_alike(c: char) -> Option<char> {
    let meant = match c {
        '∑' | 'Ʃ' | '\u{F053}' => 'Σ',
        'Г' | 'Ґ' | '\u{F047}' => 'Γ',
        '∈' | '∊' | 'Є' | 'є' | 'ℇ' | 'Ɛ' | 'ԑ' | 'ǫ' => 'ε',
        'ẟ' => 'δ',
        '°' | 'º' | '○' => '∘',
        '⋃' => '∪',
        '│' | '¦' | '┃' | 'ǀ' => '|',
        '➝' | '➞' | '➜' | '⟹' | '⇾' | '⇨' | '⭢' | '🡪' | '🡒' | '￫' => '→',
        '﹡' | '✱' => '*',
        // Mathematical italics and bold, and the wide forms of East Asian keyboards.
        '\u{1D400}'..='\u{1D7FF}' | '\u{FF01}'..='\u{FF5E}' | 'ℎ' => {
            std::iter::once(c).nfkc().next()?
        }
        _ => return None,
    };
    (plain_char(c) == Some(c)).then_some(meant)
}

/// The value of a raised digit such as `³`.
pub fn raised_digit(c: char) -> Option<char> {
    char::from_digit(
        "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|raised| raised == c)? as u32,
        10,
    )
}

/// The mark that denies the sign before it.
pub const STROKE: char = '\u{338}';

/// The marks that make a complement.
pub const BARS: [char; 2] = ['\u{304}', '\u{305}'];

/// Lower case, without accents: the form in which keywords and searches are compared.
pub fn folded(text: &str) -> String {
    without_accents(text).to_lowercase()
}

/// To Unicode, the stroke of `≠` and the bar of `Ē` are marks as accents are. They stay.
pub fn without_accents(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let is_accent = |c: char| {
        c != STROKE && !BARS.contains(&c) && unicode_normalization::char::is_combining_mark(c)
    };
    text.nfd().filter(|&c| !is_accent(c)).nfc().collect()
}

/// The candidate that `typed` is most likely a slip for, if any is close.
pub fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = folded(&typed.chars().take(64).collect::<String>());
    let distance = |candidate: &str| strsim::damerau_levenshtein(&typed, &folded(candidate));
    let close = candidates
        .into_iter()
        .filter(|candidate| candidate.len() <= 128)
        .map(|candidate| (distance(candidate), candidate));
    close
        .filter(|(distance, _)| *distance <= typed.len().div_ceil(3))
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}

/// Symbols in a row. They get spaces between them only if some would be hard to tell apart.
pub fn juxtapose<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let names: Vec<&str> = names.into_iter().collect();
    let is_word = |name: &&str| {
        !name.starts_with('[') && name.chars().filter(|c| c.is_alphabetic()).count() > 1
    };
    names.join(if names.iter().any(is_word) { " " } else { "" })
}

/// As [`juxtapose`], with ε for nothing.
pub fn string_or_epsilon<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let text = juxtapose(names);
    if text.is_empty() {
        "ε".to_owned()
    } else {
        text
    }
}

/// The start and end of a text that is too long for a sentence.
pub fn abridged(text: &str, most: usize) -> String {
    let length = text.chars().count();
    if length <= most {
        return text.to_owned();
    }
    let start = text.chars().take(most / 2);
    let end = text.chars().skip(length - most / 2);
    start.chain(['…']).chain(end).collect()
}

fn steers(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// Whether [`printable`] would leave each line of `text` as it is.
pub fn is_printable_lines(text: &str) -> bool {
    // In UTF-8, those outside ASCII begin with one of these two bytes.
    let may_steer =
        |byte| (byte < b' ') & (byte != b'\n') | (byte == 127) | (byte == 0xC2) | (byte == 0xE2);
    !has_byte(text, may_steer) || !text.contains(|c| c != '\n' && steers(c))
}

/// Replaces each character that could steer a terminal with one that shows it was there.
pub fn printable(text: &str) -> Cow<'_, str> {
    let picture = |c: char| match c {
        '\t' => ' ',
        '\0'..='\u{1F}' => {
            char::from_u32(0x2400 + u32::from(c)).unwrap_or(char::REPLACEMENT_CHARACTER)
        }
        _ if steers(c) => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    if text.contains(steers) {
        text.chars().map(picture).collect()
    } else {
        Cow::Borrowed(text)
    }
}

/// The first items of a list that may be long, with an ellipsis for the rest.
pub fn first_few(items: &[String]) -> String {
    const SHOWN: usize = 5;
    match items.split_at_checked(SHOWN) {
        Some((first, [_, ..])) => first.join("; ") + "; …",
        _ => items.join("; "),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let clean = "gramática\nS -> a\n";
        let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(unit).collect::<Vec<u8>>()
        };
        let saved = [
            format!("\u{FEFF}{clean}").into_bytes(),
            b"gram\xE1tica\r\nS -> a\r\n".to_vec(),
            "grama\u{301}tica\rS -> a\r".into(),
            utf16(&format!("\u{FEFF}{clean}"), u16::to_be_bytes),
            utf16(clean, u16::to_le_bytes),
        ];
        for bytes in saved {
            assert_eq!(decode(&bytes).as_deref(), Ok(clean));
        }
    }

    #[test]
    fn a_stray_byte_spoils_nothing_and_a_greek_code_page_is_named() {
        assert_eq!(
            decode(&[b"// \xE9\n", "S → ε".as_bytes()].concat()).as_deref(),
            Ok("// é\nS → ε")
        );
        assert_eq!(
            decode(b"nfa\np, \xE5 -> q"),
            Err(msg!("file-code-page", line = 2u32))
        );
    }

    #[test]
    fn the_quick_tests_by_bytes_miss_no_character() {
        for c in '\0'..='\u{1FFFF}' {
            let text = format!("e{c}");
            assert_eq!(is_composed(&text), is_nfc(&text), "{c:?}");
            assert_eq!(is_printable_lines(&text), c == '\n' || !steers(c), "{c:?}");
        }
    }

    #[test]
    fn folding_drops_accents_and_keeps_a_denial() {
        assert_eq!(folded("Não É ≠ ∉ ∤ ≢ ⊈ =\u{338} Ē"), "nao e ≠ ∉ ∤ ≢ ⊈ ≠ ē");
    }

    #[test]
    fn binary_and_endless_input_are_refused() {
        assert_eq!(
            decode(b"\x7FELF\x02\x01\x01\0 and more").unwrap_err().id(),
            "file-not-text"
        );
        assert_eq!(
            read_all(std::io::repeat(b'a')).unwrap_err().id(),
            "file-too-large"
        );
    }
}
