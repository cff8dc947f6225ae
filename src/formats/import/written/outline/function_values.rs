//! Reads a value of the transition function or of the output function, such as `δ(p, a) = q`.

use super::{FunctionValue, Outline};
use crate::formats::import::written::brackets::group_length;
use crate::formats::import::written::denials::takes_back;
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::prose::{has_word, is_sentence};
use crate::formats::import::written::remarks::Remarks;

impl Outline {
    pub(super) fn read_value<'t>(
        &mut self,
        line: &SpannedLine,
        text: &'t str,
        remarks: &mut Remarks,
    ) -> Option<&'t str> {
        if self.expects_grammar {
            return None;
        }
        if let Some(found) = pattern!(r"^(\([^()]*\))\s*∈\s*[δΔ]\w?\s*\(([^()]*)\)").captures(text)
        {
            self.values.push(FunctionValue {
                is_output: false,
                arguments: line.part(found.get(2)?.as_str()),
                result: line.part(found.get(1)?.as_str()),
            });
            return Some(&text[found.get_match().end()..]);
        }
        let named = pattern!(
            r"^([δΔ∂σλω]_?[0-9A-Za-z']{0,4}|[Dd]elta|[dftTgG]|out)\s*[(\[]([^→\n]*?)[)\]]\s*(?:=|→|:=|:|⇒|⊢|∋)\s*"
        );
        let nameless = pattern!(r"^()\(([^()→\n]*,[^()→\n]*)\)\s*(?:=|-*→|⇒|⊢)\s*");
        let found = named.captures(text).or_else(|| nameless.captures(text))?;
        let arguments = found.get(2)?.as_str().trim();
        let is_output = found[1].starts_with(['λ', 'ω', 'g', 'G', 'o']);
        if !arguments.contains(',') && !found[1].starts_with(['λ', 'ω', 'o']) {
            return None;
        }
        let rest = &text[found.get_match().end()..];
        let next = pattern!(
            r"(?:[δΔ∂λω]_?[0-9A-Za-z']{0,4}|\b[Dd]elta)\s*\([^→\n]*?\)\s*[=→:]|[,;\s]\s*[dftTgG]?\([^()]*,[^()]*\)\s*[=→]|\n"
        );
        let (result, rest) = rest.split_at(next.find(rest).map_or(rest.len(), |next| next.start()));
        self.is_formal = true;
        if result.is_empty() && !rest.is_empty() {
            self.chained.push(line.part(arguments));
            return Some(rest);
        }
        let (result, remark) = result.split_at(result_length(result));
        if takes_back(remark) {
            remarks.refuse_denial(line.span_of(remark.trim()));
        } else if has_word(remark) {
            remarks.pass_over(&line.part(remark.trim()));
        }
        self.chained.push(line.part(arguments));
        for arguments in self.chained.drain(..) {
            let result = line.part(result);
            self.values.push(FunctionValue {
                is_output,
                arguments,
                result,
            });
        }
        Some(rest)
    }
}

/// How much of `text` is the result of a move, and not punctuation or a remark after it.
fn result_length(text: &str) -> usize {
    let item_length = |text: &str| {
        let name = text.find(|c: char| c.is_whitespace() || ",;".contains(c));
        group_length(text).unwrap_or(name.unwrap_or(text.len()))
    };
    let mut end = item_length(text);
    while let Some(separator) = pattern!(r"^\s*[,|]\s*").find(&text[end..]) {
        let next = &text[end + separator.end()..];
        let is_unlike = ['(', '{']
            .into_iter()
            .any(|open| next.starts_with(open) != text.starts_with(open));
        if next.is_empty() || is_sentence(next) || is_unlike {
            break;
        }
        end += separator.end() + item_length(next);
    }
    let rest = text[end..].trim();
    let is_remark = has_word(rest)
        || rest.starts_with(['#', '←'])
        || pattern!(r"^(?:[,;.]|\([0-9]+\)|e|and|\s)*$").is_match(rest);
    let end = if is_remark { end } else { text.len() };
    text[..end]
        .trim_end()
        .trim_end_matches(['.', ',', ';'])
        .len()
}
