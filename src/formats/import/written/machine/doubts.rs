//! The second readings of a machine that the plain notation has read.

use itertools::Itertools;

use crate::engine::pushdown::Pda;
use crate::engine::{Description, Kind};
use crate::formats::Span;
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::prose::remark_start;
use crate::formats::import::written::remarks::{Doubt, OtherReading, Remarks, line_above};
use crate::formats::notation::is_kind_line;
use crate::i18n::msg;

/// What people write for ε, besides what the plain notation takes.
pub const EMPTY_WORDS: [&str; 20] = [
    "Λ", "null", "NULL", "Null", "nil", "empty", "EMPTY", "vazio", "vazia", "Epsilon", "EPSILON",
    "EPS", "Lambda", "€", "ξ", "ep", "épsilon", "Épsilon", "ÉPSILON", "êpsilon",
];

/// Whether every other symbol is one that textbooks use, so that `sign` is hardly a symbol too.
pub fn is_only_oddity<'a>(sign: &str, symbols: impl Iterator<Item = &'a str>) -> bool {
    let mut others = symbols.filter(|symbol| *symbol != sign);
    others.all(|symbol| symbol.chars().all(|c| "abc012|ελ".contains(c)))
}

/// The signs of an NFA that may stand for ε, though the plain notation reads them in silence.
fn odd_signs(description: &Description) -> Vec<&'static str> {
    let alphabet = description.alphabet();
    let is_odd = |sign: &&str| {
        description.kind() == Kind::Nfa
            && alphabet.contains(sign)
            && (*sign == "$" || is_only_oddity(sign, alphabet.iter()))
    };
    ["$", "e", "^"].into_iter().filter(is_odd).collect()
}

pub fn doubt_empty_word(word: &str, places: Vec<Span>, is_likelier: bool, remarks: &mut Remarks) {
    let Some(&span) = places.first() else {
        return;
    };
    let doubt = Doubt {
        span,
        other: OtherReading::likelier_if(is_likelier),
        mend: places
            .into_iter()
            .map(|place| place.replaced_by("ε"))
            .collect(),
    };
    remarks.doubt(doubt, |reading| {
        msg!("doubt-empty-word", reading = reading, word = word)
    });
}

/// A quick test, which lets most texts go by.
pub fn may_be_in(description: &Description) -> bool {
    let is_odd = |name: &str| name.ends_with(['.', ')', '#', '%', '*']) || name == "--";
    match description {
        Description::Pushdown(pda) => pda
            .stack_symbols
            .iter()
            .any(|name| is_odd(name) || name.parse::<u8>().is_ok()),
        _ => {
            !odd_signs(description).is_empty()
                || description
                    .skeleton()
                    .is_some_and(|machine| machine.names().iter().any(is_odd))
        }
    }
}

pub fn find(
    lines: &[SpannedLine],
    description: &Description,
    sources: &[Span],
    remarks: &mut Remarks,
) {
    let mut stops = Vec::new();
    let is_state = |name: &str| {
        lines.iter().any(|line| {
            line.strip_prefix(name)
                .is_some_and(|rest| rest.starts_with([',', ' ']))
        })
    };
    for line in lines
        .iter()
        .filter(|line| line.contains(['→', '=', ':']) || line.contains("->"))
    {
        if let Some(start) =
            remark_start(line, &is_state).filter(|&start| !line[..start].ends_with([',', '>']))
        {
            remarks.doubt_remark(line, start);
        } else if line
            .strip_suffix('.')
            .is_some_and(|rest| rest.ends_with(char::is_alphanumeric))
            && !remarks.is_stated('.')
        {
            stops.push(line.span_at(line.len() - 1..line.len()));
        }
    }
    if let Some(&span) = stops.first() {
        let mend = stops.iter().map(|stop| stop.replaced_by("")).collect();
        let doubt = Doubt {
            span,
            other: OtherReading::Likelier,
            mend,
        };
        remarks.doubt(doubt, |reading| {
            msg!("doubt-final-sign", reading = reading, sign = ".")
        });
    }
    for sign in odd_signs(description) {
        if !remarks.stated.contains(sign) {
            doubt_empty_word(sign, places_where_read(sign, lines), false, remarks);
        }
    }
    if let Description::Pushdown(pda) = description {
        doubt_numbered_symbols(pda, sources, remarks);
    }
}

/// Where a move reads `sign`, or a table's heading has it.
fn places_where_read(sign: &str, lines: &[SpannedLine]) -> Vec<Span> {
    let mut places = Vec::new();
    let mut is_first = true;
    for line in lines.iter().filter(|line| !is_kind_line(line)) {
        let is_move = line.contains(['→', '=']) || line.contains("->");
        if !is_move && line.contains(':') {
            continue;
        }
        let is_heading = std::mem::take(&mut is_first) && !is_move;
        for (place, _) in line.match_indices(sign) {
            let (before, after) = (&line[..place], &line[place + sign.len()..]);
            let is_field = before.trim_end().ends_with([',', ':']) && is_move
                || is_heading && !before.ends_with(char::is_alphanumeric);
            if is_field && !after.starts_with(char::is_alphanumeric) {
                places.push(line.span_at(place..place + sign.len()));
            }
        }
    }
    places
}

/// `Y1Y2` pushes four symbols, unless `stack:` names them.
fn doubt_numbered_symbols(pda: &Pda, sources: &[Span], remarks: &mut Remarks) {
    let moves = pda.control.moves();
    let popped: rustc_hash::FxHashSet<_> = moves.iter().flat_map(|step| &step.label.pop).collect();
    let mut names = Vec::new();
    for (step, &span) in moves.iter().zip(sources) {
        for (letter, digit) in step.label.push.iter().tuple_windows() {
            let [first, second] = [letter, digit].map(|&symbol| pda.stack_symbols.name(symbol));
            let is_letter = first.parse::<char>().is_ok_and(char::is_alphabetic);
            let is_digit = second.len() == 1 && second.parse::<u8>().is_ok();
            if is_letter && is_digit && !popped.contains(digit) && !pda.bottom.contains(digit) {
                names.push((span, format!("{first}{second}")));
            }
        }
    }
    if let Some((span, name)) = names.first() {
        let all = names.iter().map(|(_, name)| name).unique().join(" ");
        // Above a table's row a declaration does no harm either.
        let doubt = Doubt {
            span: *span,
            other: OtherReading::Possible,
            mend: line_above(*span, &format!("stack: {all}")),
        };
        remarks.doubt(doubt, |_| {
            msg!(
                "doubt-numbered-symbol",
                name = name.as_str(),
                all = all.as_str()
            )
        });
    }
}
