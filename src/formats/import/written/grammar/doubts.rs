//! The second readings of a grammar's rules.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::RuleLine;
use super::names::{self, has_quotations, heads, is_run_together, runs};
use super::separators::doubt_separators;
use super::strays::{
    doubt_braces, doubt_concatenations, doubt_end_mark, refuse_denials, refuse_split_names,
};
use crate::engine::Description;
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::machine::doubts::{EMPTY_WORDS, doubt_empty_word};
use crate::formats::import::written::prose::{is_little_word, is_sentence, is_word, remark_start};
use crate::formats::import::written::remarks::{Doubt, OtherReading, Remarks, line_above};
use crate::formats::text::abridged;
use crate::i18n::msg;

/// The readings that were taken, and that are not a change to the rules' own text.
#[derive(Default)]
pub struct Findings {
    pub start: Option<SpannedLine>,
    pub is_ebnf: bool,
}

/// A quick test, which lets most texts go by.
pub fn may_be_in(description: &Description) -> bool {
    let Description::Grammar(grammar) = description else {
        return true;
    };
    let is_usual = |name: &str| name.len() == 1 && name.chars().all(|c| "abcd01".contains(c));
    let variables = grammar.variables();
    !grammar.alphabet.iter().all(is_usual)
        || variables.contains("S") && variables.name(grammar.start) != "S"
}

pub fn find(rules: &mut [RuleLine], has_start: bool, remarks: &mut Remarks) -> Findings {
    if rules.is_empty() {
        return Findings::default();
    }
    let steps = [
        refuse_denials,
        refuse_split_names,
        doubt_remarks,
        doubt_end_mark,
        doubt_final_signs,
        doubt_braces,
        doubt_concatenations,
        doubt_slashes,
        doubt_separators,
        doubt_empty_words,
        doubt_dots,
    ];
    for step in steps {
        step(rules, remarks);
        remarks.make_mends(rules.iter_mut().map(|rule| &mut rule.body));
    }
    let is_ebnf = doubt_operators(rules, remarks);
    let start = if has_start {
        None
    } else {
        doubt_start(rules, remarks)
    };
    Findings { start, is_ebnf }
}

fn doubt_remarks(rules: &[RuleLine], remarks: &mut Remarks) {
    let heads = heads(rules);
    let is_run_together = is_run_together(rules);
    for rule in rules {
        let body = &rule.body;
        let is_symbol = |word: &str| heads.contains(word) || remarks.stated.contains(word);
        let is_marked_by_symbol = |start: &usize| {
            body[*start..]
                .trim_start()
                .starts_with(|c| remarks.is_stated(c) && c != '(')
        };
        let marked = remark_start(body, &is_symbol).filter(|start| !is_marked_by_symbol(start));
        if let Some(start) = marked {
            remarks.doubt_remark(body, start);
        } else if is_run_together && let Some(start) = sentence_start(rule) {
            remarks.doubt_remark(body, start);
        }
    }
}

/// In `S → aSb makes the two counts equal` the symbols are run together, and the words are not.
fn sentence_start(rule: &RuleLine) -> Option<usize> {
    if let Some(verb) = pattern!(r" (?:generates|gera|genera) +[{L]").find(&rule.body) {
        return Some(verb.start());
    }
    let last = rule.alternatives().last()?;
    let is_prose = |word: &&str| {
        word.len() > 1
            && word.chars().all(char::is_lowercase)
            && (is_word(word) || is_little_word(word))
    };
    let start = rule.body.offset_of(last.split(' ').skip(1).find(is_prose)?);
    let words = &rule.body[start..];
    let has_variables = words.split(' ').filter(|word| **word == *rule.head).count() > 1
        || words.ends_with(&*rule.head);
    (is_sentence(words) && !has_variables).then(|| rule.body[..start].trim_end().len())
}

/// A sign that only ever ends lines, and ends every rule or the last.
fn doubt_final_signs(rules: &[RuleLine], remarks: &mut Remarks) {
    let ends = |rule: &RuleLine, sign: char| {
        let before = rule.body.strip_suffix(sign).map(str::trim_end);
        before.is_some_and(|before| !before.is_empty() && !before.ends_with(['|', '.']))
    };
    let only_ends = |&sign: &char| {
        !remarks.is_stated(sign)
            && rules
                .iter()
                .all(|rule| rule.body.matches(sign).count() == usize::from(ends(rule, sign)))
    };
    let signs: Vec<char> = ['.', ',', ';'].into_iter().filter(only_ends).collect();
    let is_ended = |rule: &&RuleLine| signs.iter().any(|&sign| ends(rule, sign));
    let whole_rules: Vec<&RuleLine> = rules
        .chunk_by(|_, next| next.arrow.is_none())
        .filter_map(<[_]>::last)
        .collect();
    let Some((last, others)) = whole_rules.split_last() else {
        return;
    };
    let is_list = !others.is_empty()
        && others.iter().all(is_ended)
        && (others.len() > 1 || others[0].body.ends_with(','));
    let mut ended: Vec<&RuleLine> = rules.iter().filter(is_ended).collect();
    if !(is_list || whole_rules.iter().all(is_ended)) {
        ended.retain(|rule| {
            rule.body.ends_with(',') || std::ptr::eq(*rule, *last) && rule.body.ends_with('.')
        });
    }
    let sign_of = |rule: &RuleLine| rule.body.part(&rule.body[rule.body.len() - 1..]);
    if let Some(first) = ended.first().map(|rule| sign_of(rule)) {
        let mend = ended
            .iter()
            .map(|rule| sign_of(rule).span().replaced_by(""))
            .collect();
        let doubt = Doubt {
            span: first.span(),
            other: OtherReading::Likelier,
            mend,
        };
        remarks.doubt(doubt, |reading| {
            msg!("doubt-final-sign", reading = reading, sign = &*first)
        });
    }
}

/// A slash in a grammar that has no bar and no arithmetic.
fn doubt_slashes(rules: &[RuleLine], remarks: &mut Remarks) {
    let has = |signs: &[char]| rules.iter().any(|rule| rule.body.contains(signs));
    let is_beside_epsilon = |rule: &RuleLine| {
        rule.body.contains('/')
            && rule
                .body
                .split('/')
                .any(|piece| ["ε", "λ", "eps", "epsilon"].contains(&piece.trim()))
    };
    let is_arithmetic = has(&['*', '+', '-', '×', '<']) && !rules.iter().any(is_beside_epsilon);
    let has_gap = rules
        .iter()
        .any(|rule| rule.body.split('/').any(|piece| piece.trim().is_empty()));
    if has(&['|']) || is_arithmetic || has_gap || remarks.is_stated('/') {
        return;
    }
    let mut mend = Vec::new();
    for rule in rules {
        mend.extend(
            rule.body
                .matches('/')
                .map(|slash| rule.body.span_of(slash).replaced_by("|")),
        );
    }
    if let Some(span) = mend.first().map(|first| first.span) {
        let doubt = Doubt {
            span,
            other: OtherReading::Likelier,
            mend,
        };
        remarks.doubt(doubt, |reading| msg!("doubt-slash", reading = reading));
    }
}

/// A word or a sign that is only ever a whole body.
fn doubt_empty_words(rules: &[RuleLine], remarks: &mut Remarks) {
    let heads = heads(rules);
    let alternatives = || rules.iter().flat_map(RuleLine::alternatives);
    let has_body = |bodies: &[&str]| alternatives().any(|body| bodies.contains(&body));
    let has_epsilon = has_body(&["ε", "λ", "eps", "epsilon"]);
    for word in EMPTY_WORDS
        .into_iter()
        .chain(["$", "&", "^", "∧", "(cid:15)", "@", "#", "e"])
    {
        if !has_body(&[word]) || heads.contains(word) || remarks.stated.contains(word) {
            continue;
        }
        let is_inside = |body: &str| {
            body != word
                && (runs(body, &heads).contains(&word) || word != "e" && body.contains(word))
        };
        let is_a_value = has_body(&["true", "false"]) || word == "e" && has_body(&["d", "f"]);
        if has_epsilon || is_a_value || alternatives().any(is_inside) {
            continue;
        }
        let mut places = Vec::new();
        let mut has_other_bodies = false;
        for rule in rules {
            for body in rule.alternatives().filter(|body| *body == word) {
                places.push(rule.body.span_of(body));
                has_other_bodies |= rule.body.contains('|')
                    || rules
                        .iter()
                        .filter(|other| *other.head == *rule.head)
                        .nth(1)
                        .is_some();
            }
        }
        // Textbooks put `#` in the middle of words, and `e` is a letter like any other.
        if word.chars().count() > 1 || has_other_bodies {
            let has_other_letters = alternatives()
                .any(|body| body != "e" && body.contains('d') && !body.contains("id"));
            let is_likelier = word != "#" && !(word == "e" && has_other_letters);
            doubt_empty_word(word, places, is_likelier, remarks);
        }
    }
}

/// `0 | 1 | … | 9`
fn doubt_dots(rules: &[RuleLine], remarks: &mut Remarks) {
    for rule in rules {
        for range in rule
            .alternatives()
            .filter(|body| ["0-9", "1-9", "a-z", "A-Z"].contains(body))
        {
            let span = rule.body.span_of(range);
            let ends = range.as_bytes();
            let spelt = |c: char| {
                if c.is_uppercase() {
                    format!("'{c}'")
                } else {
                    c.to_string()
                }
            };
            let mend =
                vec![span.replaced_by((ends[0]..=ends[2]).map(char::from).map(spelt).join(" | "))];
            let doubt = Doubt {
                span,
                other: OtherReading::Likelier,
                mend,
            };
            remarks.doubt(doubt, |reading| {
                msg!("doubt-dash", reading = reading, range = range)
            });
        }
        for (before, dots, after) in rule.alternatives().tuple_windows() {
            let (Ok(first), Ok(last)) = (before.parse::<char>(), after.parse::<char>()) else {
                continue;
            };
            let between: Vec<char> = (first..last).skip(1).take(26).collect();
            if ["…", "...", ".."].contains(&dots)
                && !between.is_empty()
                && between.iter().all(char::is_ascii_alphanumeric)
                && last.is_ascii_alphanumeric()
            {
                let span = rule.body.span_of(dots);
                let mend = vec![span.replaced_by(between.iter().join(" | "))];
                let doubt = Doubt {
                    span,
                    other: OtherReading::Likelier,
                    mend,
                };
                remarks.doubt(doubt, |reading| msg!("doubt-dots", reading = reading));
            }
        }
    }
}

/// Where a body looks like EBNF: the first sign that does.
fn operator_in<'t>(body: &'t str, is_quoted: bool, heads: &FxHashSet<&str>) -> Option<&'t str> {
    let mut open: Vec<usize> = Vec::new();
    for (place, c) in body.char_indices() {
        let before = &body[..place];
        let after = &body[place + c.len_utf8()..];
        match c {
            '(' | '[' | '{' => open.push(place),
            ')' | ']' | '}' => {
                let Some(start) = open.pop() else { continue };
                let inner = &body[start + 1..place];
                if inner.len() > LONGEST_GROUP {
                    continue;
                }
                let is_choice = inner.contains('|')
                    && inner.split('|').all(|piece| !piece.trim().is_empty())
                    && (inner.len() < 12 || c != ')' || is_quoted);
                let follows_symbol = !body[..start].trim_end().is_empty()
                    && !body[..start].trim_end().ends_with('|');
                let begins_list = inner.trim_start().starts_with(['+', '-', '*', ',', ';'])
                    || inner.trim_start().starts_with("else ");
                let repeats = c == '}'
                    && body[..start].trim_end().ends_with(inner.trim())
                    && !inner.trim().is_empty()
                    && inner.trim().len() > 2;
                let is_range = c == ']'
                    && inner.len() == 3
                    && inner.as_bytes()[1] == b'-'
                    && !heads.contains(&inner[..1]);
                let has_quoted = inner.contains(super::super::quotations::is_quotation);
                if is_choice
                    || is_range
                    || c != ')'
                        && (is_quoted && (has_quoted || inner.contains('<'))
                            || follows_symbol && begins_list
                            || repeats)
                {
                    return Some(&body[start..=start]);
                }
            }
            '*' | '+' | '?' => {
                let ends_body =
                    after.trim_start().is_empty() || after.trim_start().starts_with('|');
                let is_apart = ends_body || after.starts_with(' ');
                let last_word = before.rsplit([' ', '|']).next().unwrap_or_default();
                let is_name =
                    last_word.len() > 2 && (heads.contains(last_word) || last_word.ends_with('>'));
                if is_apart
                    && (is_name
                        || before.ends_with(')')
                            && (ends_body || is_quoted)
                            && last_word.len() + 1 < before.len())
                {
                    return Some(&body[place..=place]);
                }
            }
            _ => (),
        }
    }
    None
}

/// A longer group, in bytes, is not looked into.
const LONGEST_GROUP: usize = 400;

/// After an arrow EBNF's signs are terminals. Only where the terminals are quoted are they surely not.
fn doubt_operators(rules: &[RuleLine], remarks: &mut Remarks) -> bool {
    let is_quoted = has_quotations(rules);
    let heads = heads(rules);
    let arrows = || rules.iter().filter_map(|rule| rule.arrow.as_ref());
    if arrows().any(|arrow| ["=", ":", ":="].contains(&&**arrow)) {
        return false;
    }
    let found = rules.iter().find_map(|rule| {
        let sign = operator_in(&rule.body, is_quoted, &heads)
            .filter(|sign| !remarks.stated.contains(*sign))?;
        Some(rule.body.part(sign))
    });
    let Some(sign) = found else {
        return false;
    };
    let mend = arrows()
        .map(|arrow| arrow.span().replaced_by("="))
        .collect();
    let doubt = Doubt {
        span: sign.span(),
        other: OtherReading::likelier_if(is_quoted),
        mend,
    };
    let is_taken = remarks.doubt(doubt, |reading| {
        msg!("doubt-ebnf", reading = reading, sign = &*sign)
    });
    remarks.make_mends([]);
    is_taken
}

/// An `S` that the first head cannot reach. In a text from elsewhere, any head that reaches it.
fn doubt_start(rules: &[RuleLine], remarks: &mut Remarks) -> Option<SpannedLine> {
    let heads = heads(rules);
    let first = &rules[0].head;
    let names: crate::formats::word::Lexicon = heads.iter().copied().collect();
    let mut uses: FxHashMap<&str, Vec<&str>> = FxHashMap::default();
    for rule in rules {
        let used = uses.entry(&rule.head).or_default();
        let mut rest: &str = &rule.body;
        while let Some(c) = rest.chars().next() {
            let name = names.longest(rest.chars());
            rest = &rest[name.as_ref().map_or(c.len_utf8(), String::len)..];
            used.extend(name.and_then(|name| heads.get(name.as_str()).copied()));
        }
    }
    let reaches = |from: &str, goal: &str| {
        let mut seen = FxHashSet::default();
        let mut waiting = uses.get(from).cloned().unwrap_or_default();
        while let Some(name) = waiting.pop() {
            if seen.insert(name) {
                waiting.extend(uses.get(name).into_iter().flatten());
            }
        }
        seen.contains(goal)
    };
    let usual = if first.starts_with('S') {
        None
    } else {
        rules
            .iter()
            .map(|rule| &rule.head)
            .find(|head| &***head == "S")
    };
    let last = rules
        .last()
        .map(|rule| &rule.head)
        .filter(|last| !remarks.keeps_plain_reading && reaches(last, first));
    let other = usual
        .or(last)
        .filter(|other| ***other != **first && !reaches(first, other))?;
    let is_likelier = usual.is_some() && reaches(other, first);
    let mend = line_above(first.span(), &format!("start: {}", &**other));
    let doubt = Doubt {
        span: other.span(),
        other: OtherReading::likelier_if(is_likelier),
        mend,
    };
    let say = |reading: &str| {
        msg!(
            "doubt-start",
            reading = reading,
            first = &**first,
            other = &**other
        )
    };
    remarks.doubt(doubt, say).then(|| other.clone())
}

/// The names of several letters in a grammar that the plain notation has cut into single ones.
pub fn doubt_names(rules: &[RuleLine], description: &Description, remarks: &mut Remarks) {
    let Some(first) = rules.first().map(|rule| rule.head.span()) else {
        return;
    };
    if let Description::Unrestricted(grammar) = description {
        let is_cut = |head: &&SpannedLine| !grammar.variables.contains(head) && !head.contains(' ');
        let cut: Vec<&SpannedLine> = rules
            .iter()
            .map(|rule| &rule.head)
            .filter(is_cut)
            .unique_by(|head| &***head)
            .collect();
        if let Some(head) = cut.first()
            && names::could_only_be_variables(rules)
        {
            let all = SpannedLine::joined(cut.iter().copied(), " ");
            let mend = line_above(first, &format!("variables: {}", &*all));
            let doubt = Doubt {
                span: head.span(),
                other: OtherReading::Possible,
                mend,
            };
            remarks.doubt(doubt, |_| msg!("doubt-head", head = &***head));
        }
        return;
    }
    let Description::Grammar(grammar) = description else {
        return;
    };
    let has_spaces = rules
        .iter()
        .flat_map(RuleLine::alternatives)
        .any(|body| body.contains(' '));
    if !remarks.diagnostics.is_empty() || !has_spaces || is_run_together(rules) {
        return;
    }
    let variables: Vec<String> = grammar.variables().iter().map(str::to_owned).collect();
    let words = names::words(rules, &variables, remarks);
    let heads = heads(rules);
    let found = rules.iter().find_map(|rule| {
        let run = runs(&rule.body, &heads)
            .into_iter()
            .find(|run| words.first().is_some_and(|word| word == run))?;
        Some(rule.body.span_of(run))
    });
    if let Some(span) = found {
        let words = words.join(" ");
        let doubt = Doubt {
            span,
            other: OtherReading::Possible,
            mend: line_above(first, &format!("terminals: {words}")),
        };
        remarks.doubt(doubt, |reading| {
            msg!(
                "doubt-words",
                reading = reading,
                words = abridged(&words, 60)
            )
        });
    }
}
