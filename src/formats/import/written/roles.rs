//! The names that textbooks give to the parts of a definition, in letters and in words.

use super::line::SpannedLine;
use super::prose::words;
use crate::formats::denials::has_denial;
use crate::formats::notation::DeclarationKey;
use crate::formats::text::folded;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PartRole {
    Declares(DeclarationKey),
    /// The rules of a grammar, or the moves of a machine.
    Rules,
}

/// `Q = {p, q}`, `Start state: p`, or `p is the start state`.
pub struct NamedPart {
    /// As [`plain_name`] gives it.
    pub name: String,
    /// What its label says that it is, if it has one in words.
    pub key: Option<DeclarationKey>,
    pub value: SpannedLine,
    /// Whether `value` may only be the usual name of the part, as in `q0: the start state`.
    pub is_gloss: bool,
}

impl PartRole {
    pub fn key(self) -> Option<DeclarationKey> {
        match self {
            Self::Declares(key) => Some(key),
            Self::Rules => None,
        }
    }
}

/// A description of more words than this is about something else.
const MOST_WORDS: usize = 8;

/// `V_N` and `VN` are the same name.
pub fn plain_name(name: &str) -> String {
    name.chars().filter(|c| !"_ {}".contains(*c)).collect()
}

/// What a letter most often stands for. `Stack` stands for a tape's alphabet too.
pub fn role_of_letter(name: &str) -> Option<PartRole> {
    use DeclarationKey::*;
    Some(PartRole::Declares(match name {
        "P" | "R" | "δ" | "Δ" | "∂" | "delta" | "Delta" => return Some(PartRole::Rules),
        _ if name.starts_with('δ') && name.chars().count() <= 4 => return Some(PartRole::Rules),
        "Q" | "K" => States,
        "Σ" | "Sigma" | "sigma" => Alphabet,
        "Γ" | "Gamma" | "gamma" => Stack,
        "F" | "Qf" | "QF" | "qf" | "qaccept" | "qacc" | "qaceita" => Accept,
        "qreject" | "qrej" | "qrejeita" => Reject,
        "q0" | "Q0" | "qo" | "qi" | "s" | "s0" | "S" | "S0" | "I" => Start,
        "Z0" | "Z" | "z0" | "z" => Bottom,
        "B" | "b" => Blank,
        "V" | "N" | "Vn" | "VN" | "ΣN" | "NT" => Variables,
        "T" | "Vt" | "VT" | "ΣT" => Terminals,
        _ => return None,
    }))
}

/// What a label such as `Estados finais` or `initial stack symbol` names.
pub fn role_of_words(label: &str) -> Option<PartRole> {
    use DeclarationKey::*;
    let label = folded(label.get(..label.len().min(200))?)
        .replace("non-", "non")
        .replace("nao-", "nao ");
    let all: Vec<&str> = words(&label).collect();
    let has = |stems: &str| {
        stems
            .split(' ')
            .any(|stem| all.iter().any(|word| word.starts_with(stem)))
    };
    let is_about_other = has(
        "string word cadeia palavra cadena language linguage lenguaje example exemplo \
        configura next proximo present current atual number numero",
    );
    if all.len() > MOST_WORDS || is_about_other || label.contains(['→', '|']) {
        return None;
    }
    let is_start = has("start initial inicia inicio axiom partida");
    let is_stack = has("stack pilha pila");
    let is_terminal = has("termina");
    let is_state = has("state estado");
    let is_denied = has_denial(&label) || has("nonfina nonaccept nontermina noninitial nonstart");
    // `Não terminais` names the variables.
    if is_denied && (!is_terminal || is_state) {
        return None;
    }
    Some(PartRole::Declares(
        if has("transiti transic product produc rules regras reglas") {
            return Some(PartRole::Rules);
        } else if is_stack && is_start || has("bottom fundo") {
            Bottom
        } else if is_start {
            Start
        } else if has("reject rejei") {
            Reject
        } else if (has("accept aceit acept fina") || is_terminal) && is_state || all == ["finais"] {
            Accept
        } else if has("blank branco blanco") {
            Blank
        } else if (is_stack || has("tape fita cinta")) && has("alphabet alfabet symbol simbolo") {
            Stack
        } else if has("nontermina varia") || is_terminal && has("nao no") {
            Variables
        } else if is_terminal {
            Terminals
        } else if has("alphabet alfabet") && !has("output saida salida")
            || has("input entrada") && has("symbol simbolo")
        {
            Alphabet
        } else if has("states estados") {
            States
        } else {
            return None;
        },
    ))
}
