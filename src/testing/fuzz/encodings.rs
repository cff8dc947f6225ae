//! The bytes of a file, in each encoding that is recognised.

use itertools::Itertools;

use super::fuzz;
use crate::formats::text;

fn decoding(bytes: &[u8]) -> String {
    let text = match text::decode(bytes) {
        Ok(text) => text,
        Err(cause) => return cause.id().to_owned(),
    };
    assert!(!text.contains(['\r', '\0']) && !text::printable(&text).contains(char::is_control));
    let marked = format!("\u{FEFF}{text}");
    let utf_16 = marked
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect_vec();
    assert_eq!(
        [text::decode(marked.as_bytes()), text::decode(&utf_16)],
        [Ok(text.clone()), Ok(text.clone())]
    );
    format!(
        "{:?} {} {}",
        bytes.first().filter(|byte| !byte.is_ascii()),
        text.is_ascii(),
        str::from_utf8(bytes).is_ok()
    )
}

#[test]
fn encodings() {
    let clean = "gramática\r\nS → a | ε\n";
    let utf_16 =
        |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect_vec();
    let seeds = [clean.to_owned(), format!("\u{FEFF}{clean}")]
        .into_iter()
        .flat_map(|text| {
            [
                utf_16(&text, u16::to_le_bytes),
                utf_16(&text, u16::to_be_bytes),
                text.into_bytes(),
            ]
        });
    let legacy = b"gram\xE1tica\rS -> a | \xE5b".to_vec();
    fuzz(
        "encodings",
        seeds.chain([legacy]),
        &["\r\n", "a\u{301}", "\u{FFFE}", "\u{10FFFF}", "\0\0", "å"],
        decoding,
    );
}
