//! The Portuguese spelling of each English word of the notation. The reader takes both.

use crate::i18n::Arg;

/// English phrases with their Portuguese. A phrase comes before any that it begins with.
pub type Phrases = &'static [(&'static str, &'static str)];

pub const KINDS: Phrases = &[
    ("dfa", "afd"),
    ("nfa", "afn"),
    ("2dfa", "2afd"),
    ("regex unix", "er unix"),
    ("regex", "er"),
    ("grammar", "gramática"),
    ("pda", "ap"),
    ("tm", "mt"),
    ("counter", "contador"),
    ("lba", "all"),
    ("language", "linguagem"),
];

pub const KEYS: Phrases = &[
    ("alphabet", "alfabeto"),
    ("states", "estados"),
    ("start", "inicial"),
    ("accept", "finais"),
    ("reject", "rejeita"),
    ("return", "retorna"),
    ("accept-by", "aceita-por"),
    ("bottom", "fundo"),
    ("stack", "pilha"),
    ("stacks", "pilhas"),
    ("blank", "branco"),
    ("symbols", "símbolos"),
    ("tape", "fita"),
    ("tapes", "fitas"),
    ("counters", "contadores"),
    ("end", "fim"),
    ("call", "chama"),
    ("variables", "variáveis"),
    ("terminals", "terminais"),
    ("output", "saída"),
];

/// The values of `accept-by:` and `tape:`.
pub const OPTIONS: Phrases = &[
    ("final-state", "estado-final"),
    ("empty-stack", "pilha-vazia"),
    ("both", "ambos"),
    ("halting", "parada"),
    ("two-way", "infinita"),
    ("one-way", "semi-infinita"),
    ("grid", "grade"),
];

pub const WILDCARDS: Phrases = &[("any", "qualquer"), ("other", "outro"), ("same", "mesmo")];

pub const SET_PHRASES: Phrases = &[
    ("does not contain", "não contém"),
    ("does not start with", "não começa com"),
    ("does not end with", "não termina com"),
    ("contains", "contém"),
    ("starts with", "começa com"),
    ("begins with", "começa com"),
    ("ends with", "termina com"),
    ("is not", "não é"),
    ("is", "é"),
    ("are", "são"),
    ("and", "e"),
    ("but", "mas"),
    ("or", "ou"),
    ("not", "não"),
    ("where", "onde"),
    ("such that", "tal que"),
    ("for some", "para algum"),
    ("for all", "para todo"),
    ("for every", "para todo"),
    ("even", "par"),
    ("odd", "ímpar"),
    ("prime", "primo"),
    ("composite", "composto"),
    ("a square", "quadrado"),
    ("a cube", "cubo"),
    ("a factorial", "fatorial"),
    ("a power of 2", "potência de 2"),
    ("a palindrome", "um palíndromo"),
    ("a multiple of", "múltiplo de"),
    ("divisible by", "divisível por"),
    ("divides", "divide"),
    ("complement", "complemento"),
    ("reverse", "reverso"),
    ("union", "união"),
    ("minus", "menos"),
];

pub fn translation(english: &str, phrases: Phrases) -> Option<&'static str> {
    let found = phrases.iter().find(|(phrase, _)| *phrase == english);
    found.map(|(_, portuguese)| *portuguese)
}

/// A keyword, or a list of them such as `start: accept:` or `dfa, nfa`, for a sentence to name in
/// its reader's language.
pub fn keywords(english: &str) -> Arg {
    let mut portuguese = String::new();
    for item in english.split_inclusive([',', ':']) {
        let word = item.trim_matches([' ', ',', ':']);
        let mut tables = [KINDS, KEYS, OPTIONS].into_iter();
        match tables.find_map(|table| translation(word, table)) {
            Some(translated) => portuguese += &item.replacen(word, translated, 1),
            None => portuguese += item,
        }
    }
    Arg::Translated(Box::new([english.to_owned(), portuguese]))
}

/// Declarations on one line, each an English key with its values. Only options are translated,
/// since any other value is the user's name for something.
pub fn declarations<'a>(declared: impl IntoIterator<Item = (&'a str, String)>) -> Arg {
    let mut english = Vec::new();
    let mut portuguese = Vec::new();
    for (key, values) in declared {
        english.push(format!("{key}: {values}"));
        let option = match key {
            "accept-by" | "tape" => translation(&values, OPTIONS),
            _ => None,
        };
        let key = translation(key, KEYS).unwrap_or(key);
        portuguese.push(format!("{key}: {}", option.unwrap_or(&values)));
    }
    Arg::Translated(Box::new([english.join("; "), portuguese.join("; ")]))
}
