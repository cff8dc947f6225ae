//! Finds the remarks that deny the rule, move or expression beside them, and so cannot be passed over.

use super::prose::words;
use crate::formats::denials::{begins_with_exception, folded_words, has_denial, is_listed};

/// Only this many bytes of a remark are looked at.
const OPENING_BYTES: usize = 60;
/// A label of this many words describes the language, as `Words with no aa:` does.
const WORDS_IN_A_TITLE: usize = 4;

fn opening(remark: &str) -> &str {
    let mut ends = remark.char_indices().map(|(place, _)| place);
    &remark[..ends
        .find(|&end| end > OPENING_BYTES)
        .unwrap_or(remark.len())]
}

/// Whether words call something wrong, or say to remove it.
pub fn withdraws(text: &str) -> bool {
    const WORDS: &str = "wrong incorrect forbidden remove removed delete deleted drop omit \
        errado errada incorreto incorreta proibido proibida remova remover removida apague tire retire";
    folded_words(text).any(|word| is_listed(&word, WORDS))
}

/// Whether the words before a rule or a move deny it. `is_first` is for the first of its text.
pub fn denies_what_follows(before: &str, is_first: bool) -> bool {
    let before = before.trim_end();
    let sentence = before.rsplit(['.', ';', '!']).next().unwrap_or(before);
    let is_title = is_first && before.ends_with(':') && words(sentence).count() >= WORDS_IN_A_TITLE;
    (has_denial(sentence) || withdraws(sentence)) && !is_title
}

/// Whether a remark takes back some of what stands before it: `except ε`, `is not allowed`.
/// `(no a so far)` only describes it.
pub fn takes_back(remark: &str) -> bool {
    let remark = opening(remark);
    let words: Vec<String> = folded_words(remark).collect();
    let says_it_is_absent = pattern!(
        r"^(?:(?:this|which|it|that|isto|isso|est[ae]|ess[ae]|que) )?(?:(?:rule|move|transition|regra|transicao|producao) )?(?:(?:is |are |does |do |must |should )?not|isn't|doesn't|cannot|nao)(?: (?:be|e|esta|foi|ser|an?|uma?))*(?: (?:exist|allowed|permit|defin|included|inclui|used|usad|val[ie]|rule|regra|move$|transi|produ|pode$|ha$|faz parte)|$)|^(?:is |e |esta |foi )?(?:removed|removida|forbidden|proibid[ao]|wrong|errad[ao]|inexistente|inexiste)$"
    );
    begins_with_exception(remark) || says_it_is_absent.is_match(&words.join(" "))
}

/// Whether the words after an expression make another language of it, as `without aa` does.
pub fn goes_on_with_expression(remark: &str) -> bool {
    const OPERATIONS: &str = "and intersect intersected intersection union plus followed \
        concatenated complement reversed interseccao intersecao uniao seguido seguida \
        concatenado concatenada complemento";
    const LINKS: &str = "with that which where but que com onde mas e";
    let words: Vec<String> = folded_words(opening(remark)).collect();
    let first = words.first().map_or("", String::as_str);
    let leading = if is_listed(first, LINKS) { 3 } else { 1 };
    let is_comment = remark.starts_with(['#', '%']);
    let opens_with_denial = words.iter().take(leading).any(|word| has_denial(word));
    takes_back(remark) || !is_comment && (opens_with_denial || is_listed(first, OPERATIONS))
}
