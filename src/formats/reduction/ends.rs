//! What stands after `from:` and `to:`, and the names of a problem's parts.

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use crate::engine::reduction::problem::{DecisionProblem, InstancePart, InstanceShape};
use crate::engine::reduction::undecidability::cases::{LanguageProperty, MaybeNegated};
use crate::engine::reduction::undecidability::program::RunQuestion;
use crate::formats::notation::set_phrases::EPSILON;
use crate::formats::text::{BARS, abridged, folded, nearest};
use crate::i18n::{Arg, Lang, Message, msg};

/// The most symbols of the word in `contains …`.
const LONGEST_WORD: usize = 40;

/// Spellings are parted by `;`. The first is English and the second Portuguese.
const PROBLEMS: [&str; 12] = [
    "sat;sat;cnf-sat;satisfiability;satisfatibilidade",
    "3sat;3sat;3cnf-sat",
    "clique;clique",
    "independent-set;conjunto-independente;independent;ind-set",
    "vertex-cover;cobertura-de-vértices;node-cover;cobertura-por-vértices;cobertura-de-nós",
    "set-cover;cobertura-de-conjuntos;cobertura-por-conjuntos",
    "colouring;coloração;coloring;k-colouring;k-coloring;graph-colouring;graph-coloring;k-coloração",
    "3-colouring;3-coloração;3-coloring;3colour;3color;3col",
    "hamiltonian-path;caminho-hamiltoniano;hamilton-path;ham-path",
    "hamiltonian-cycle;ciclo-hamiltoniano;hamilton-cycle;ham-cycle;hamiltonian-circuit;circuito-hamiltoniano",
    "directed-hamiltonian-path;caminho-hamiltoniano-dirigido;caminho-hamiltoniano-orientado",
    "directed-hamiltonian-cycle;ciclo-hamiltoniano-dirigido;ciclo-hamiltoniano-orientado",
];
const QUESTIONS: [(RunQuestion, &str); 3] = [
    (
        RunQuestion::Accepts,
        "accepts;aceita;accept;accepted;aceitou;aceitar;acceptance;aceitação;Lu;ATM",
    ),
    (
        RunQuestion::Rejects,
        "rejects;rejeita;reject;rejected;rejeitou;rejeitar",
    ),
    (
        RunQuestion::Halts,
        "halts;para;halt;halted;stops;stopped;parou;parar;halting;parada;HALT-TM",
    ),
];
const LOOPS: &str = "loops;loop;loops forever;entra em loop;entra em laço";
const PROPERTIES: [(LanguageProperty, &str); 5] = [
    (LanguageProperty::Empty, "empty;vazia;∅;{}"),
    (LanguageProperty::Finite, "finite;finita"),
    (LanguageProperty::Regular, "regular;regular"),
    (
        LanguageProperty::ContextFree,
        "context-free;livre de contexto;livre do contexto;independente de contexto",
    ),
    (
        LanguageProperty::Everything,
        "everything;tudo;Σ*;Sigma*;all;universal",
    ),
];
const OPPOSITES: [(LanguageProperty, &str); 3] = [
    (LanguageProperty::Finite, "infinite;infinita"),
    (
        LanguageProperty::Empty,
        "nonempty;a word;some word;uma palavra;alguma palavra",
    ),
    (LanguageProperty::Regular, "nonregular"),
];
/// The books' names for the sets of machines with a property, and whether that is negated.
const NAMED_SETS: [(LanguageProperty, bool, &str); 7] = [
    (
        LanguageProperty::Empty,
        false,
        "E-TM;EMPTY-TM;Le;VAZIA-MT;V-MT",
    ),
    (LanguageProperty::Empty, true, "NE-TM;NONEMPTY-TM;Lne"),
    (LanguageProperty::Finite, false, "FINITE-TM;FINITA-MT"),
    (LanguageProperty::Finite, true, "INFINITE-TM;INFINITA-MT"),
    (LanguageProperty::Regular, false, "REGULAR-TM;REGULAR-MT"),
    (
        LanguageProperty::ContextFree,
        false,
        "CF-TM;CFL-TM;CONTEXT-FREE-TM;LLC-MT",
    ),
    (LanguageProperty::Everything, false, "ALL-TM;TODAS-MT"),
];
/// What stands before the property in a set of machines, without primes.
const SET_OPENINGS: &str = "{<M>|;{<M>|M is a TM and;{<M>|M is a Turing machine and;{<M>|M é uma MT e;\
    {<M>|M é uma máquina de Turing e;{M|";
const EMPTY_WORD: &str = "the empty word;the empty string;a palavra vazia;a cadeia vazia";
const NEGATIONS: &str = "not;não;doesn't;isn't;didn't;hasn't;!=;≠;never;nunca";
const CONTAINS: &str = "contains;contain;contém;∋";
/// The words that may stand around a question about the run, and before a property.
const RUN_FILLERS: &str = "M;it;ela;ele;w;does;did;has;on;com;em;sobre;yet;já;ainda;by;then";
const PROPERTY_FILLERS: &str = "is;é;does;=;a;uma";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ReductionEnd {
    Problem(DecisionProblem),
    Run(MaybeNegated<RunQuestion>),
    Property(MaybeNegated<LanguageProperty>),
}

/// Without accents, case, spaces or hyphens, and with one sort of prime.
pub(super) fn squeezed(text: &str) -> String {
    let plain = folded(text).replace(['′', '’'], "'");
    plain.replace(|c: char| c.is_whitespace() || "-_?.".contains(c), "")
}

pub(super) fn is_spelled(text: &str, spellings: &str) -> bool {
    let text = squeezed(text);
    spellings.split(';').any(|own| squeezed(own) == text)
}

pub(super) fn spelling(spellings: &'static str, lang: Lang) -> &'static str {
    spellings.split(';').nth(lang as usize).unwrap_or(spellings)
}

/// Takes the negations out of the words, and says whether they come to one.
fn take_negations(words: &mut Vec<&str>) -> bool {
    let before = words.len();
    words.retain(|word| !is_spelled(word, NEGATIONS));
    (before - words.len()) % 2 == 1
}

/// Such as `accepts`, `M does not halt on w` or `ela parou`, and whether it says that M loops.
pub(super) fn run_question(text: &str) -> Option<(MaybeNegated<RunQuestion>, bool)> {
    let mut words: Vec<&str> = text.split_whitespace().collect();
    let is_negated = take_negations(&mut words);
    let says = |spellings| {
        let kept = |all: &[&str]| {
            all.iter()
                .filter(|word| !is_spelled(word, RUN_FILLERS))
                .join("")
        };
        let mut spellings = str::split(spellings, ';');
        spellings.any(|own| is_spelled(&kept(&words), &kept(&Vec::from_iter(own.split(' ')))))
    };
    let loops = says(LOOPS);
    let question = match QUESTIONS.iter().find(|row| says(row.1)) {
        Some(row) => row.0,
        None if loops => RunQuestion::Halts,
        None => return None,
    };
    let is_negated = is_negated != loops;
    Some((
        MaybeNegated {
            question,
            is_negated,
        },
        loops,
    ))
}

/// `ε ∈ L(M')`, `M' accepts ε` and `{<M> | L(M) contains ε}`, with the language as their subject.
fn about_language(text: &str) -> Option<String> {
    if let Some(inside) = text.trim().strip_suffix('}')
        && let Some(start) = inside.find("L(")
    {
        let opening = squeezed(&inside[..start])
            .replace('⟨', "<")
            .replace('⟩', ">")
            .replace(':', "|")
            .replace('\'', "");
        if is_spelled(&opening, SET_OPENINGS) {
            return Some(inside[start..].to_owned());
        }
    }
    let spaced = text
        .replace('∈', " in ")
        .replace('∉', " not in ")
        .replace('∌', " not ∋ ");
    let mut words: Vec<&str> = spaced.split_whitespace().collect();
    let not = if take_negations(&mut words) {
        "not"
    } else {
        ""
    };
    words.retain(|word| !is_spelled(word, "does;is;está"));
    let word = match &words[..] {
        [machine, verb, word @ ..]
            if squeezed(machine) == "m'" && is_spelled(verb, "accepts;accept;aceita") =>
        {
            word
        }
        [language, verb, word @ ..]
            if is_spelled(language, "L(M');L(M)") && is_spelled(verb, CONTAINS) =>
        {
            word
        }
        [word @ .., verb, language]
            if is_spelled(verb, "in;em") && is_spelled(language, "L(M');L(M)") =>
        {
            word
        }
        _ => return None,
    };
    let word = word.join(" ");
    Some(
        if is_spelled(
            &word,
            "nothing;no word;no words;no string;no strings;nada;nenhuma cadeia;nenhuma palavra",
        ) {
            // Portuguese doubles the negation, and means it once.
            if !not.is_empty() && word.starts_with("no") {
                return None;
            }
            "L(M') is empty".to_owned()
        } else if is_spelled(
            &word,
            "everything;every word;all words;tudo;toda palavra;todas as palavras",
        ) {
            format!("L(M') is {not} everything")
        } else {
            format!("L(M') {not} contains {word}")
        },
    )
}

/// A word of prose, such as `palindromes`, has letters that a course's alphabets lack.
fn is_word_of_symbols(word: &str) -> bool {
    let is_usual = |c: char| c.is_ascii_digit() || ('a'..='d').contains(&c);
    word.len() <= LONGEST_WORD
        && word.chars().all(|c| c.is_ascii_alphanumeric())
        && (word.chars().all(is_usual) || word.chars().unique().count() <= 2)
}

/// The name under a bar, as in `Ā_TM` or `\overline{E_{TM}}`.
fn complemented_name(text: &str) -> Option<String> {
    let bare: String = text.nfd().filter(|c| !BARS.contains(c)).collect();
    let name = match bare.strip_prefix("\\overline") {
        Some(rest) => rest,
        None if text.nfd().any(|c| BARS.contains(&c)) => &bare,
        None => return None,
    };
    (!name.contains([' ', '(', '\\'])).then(|| name.replace(['{', '}'], ""))
}

fn property(text: &str) -> Option<MaybeNegated<LanguageProperty>> {
    let name = text.replace(['{', '}'], "");
    if let Some((question, is_negated, _)) =
        NAMED_SETS.into_iter().find(|row| is_spelled(&name, row.2))
    {
        return Some(MaybeNegated {
            question,
            is_negated,
        });
    }
    let reworded = about_language(text);
    let text = reworded.as_deref().unwrap_or(text);
    let has_subject = squeezed(text).starts_with("l(m");
    let predicate = if has_subject {
        text.split_once(')')?.1
    } else {
        text
    };
    let mut words: Vec<&str> = predicate.split_whitespace().collect();
    let is_negated = take_negations(&mut words);
    let asked = |question, is_opposite: bool| {
        let is_negated = is_negated != is_opposite;
        Some(MaybeNegated {
            question,
            is_negated,
        })
    };
    let contains = words.iter().position(|word| is_spelled(word, CONTAINS));
    let rest = match contains {
        Some(place) => words[place + 1..].concat(),
        None => words
            .iter()
            .skip_while(|word| is_spelled(word, PROPERTY_FILLERS))
            .join(""),
    };
    for (table, is_opposite) in [(&PROPERTIES[..], false), (&OPPOSITES[..], true)] {
        let mut rows = table.iter().filter(|row| is_spelled(&rest, row.1));
        // A language may contain "a word" or "everything", but not "empty".
        let may_be_contained = is_spelled(
            &rest,
            "a word;some word;uma palavra;alguma palavra;Σ*;Sigma*;all",
        );
        if let Some(row) = rows.next()
            && (contains.is_none() || may_be_contained)
        {
            return asked(row.0.clone(), is_opposite);
        }
    }
    if contains.is_some() && is_spelled(&rest, EMPTY_WORD) {
        return asked(LanguageProperty::Contains(String::new()), false);
    }
    let word = match &words[contains? + 1..] {
        [word] => word,
        [article, noun, word] if is_spelled(&[*article, noun].concat(), "the word;a palavra") => {
            word
        }
        _ => return None,
    };
    match word.trim_matches(['"', '\'', '.']) {
        "w" => asked(LanguageProperty::ContainsW, false),
        word if is_spelled(word, EPSILON) || is_spelled(word, "λ;ϵ") => {
            asked(LanguageProperty::Contains(String::new()), false)
        }
        word if is_word_of_symbols(word) => {
            asked(LanguageProperty::Contains(word.to_owned()), false)
        }
        _ => None,
    }
}

fn problem_name(problem: DecisionProblem, lang: Lang) -> &'static str {
    spelling(PROBLEMS[problem as usize], lang)
}

/// Without its prime.
pub fn part_name(problem: DecisionProblem, part: InstancePart, lang: Lang) -> &'static str {
    let spellings = match (part, problem.shape()) {
        (InstancePart::K, _) => "k",
        (InstancePart::Points, InstanceShape::Formula) => "variables;variáveis",
        (InstancePart::Groups, InstanceShape::Formula) => "clauses;cláusulas",
        (InstancePart::Points, InstanceShape::Family) => "U",
        (InstancePart::Groups, InstanceShape::Family) => "S",
        (InstancePart::Points, InstanceShape::Graph | InstanceShape::Digraph) => "V",
        (InstancePart::Groups, InstanceShape::Graph | InstanceShape::Digraph) => "E",
    };
    spelling(spellings, lang)
}

impl ReductionEnd {
    pub fn read(text: &str) -> Result<Self, Message> {
        match complemented_name(text).map(|name| Self::read(&name)) {
            Some(Ok(Self::Run(mut asked))) => {
                asked.is_negated ^= true;
                return Ok(Self::Run(asked));
            }
            Some(Ok(Self::Property(mut asked))) => {
                asked.is_negated ^= true;
                return Ok(Self::Property(asked));
            }
            _ => (),
        }
        let mut problems = DecisionProblem::ALL.into_iter();
        if let Some(problem) = problems.find(|&own| is_spelled(text, PROBLEMS[own as usize])) {
            return Ok(Self::Problem(problem));
        }
        if let Some((question, _)) = run_question(text) {
            return Ok(Self::Run(question));
        }
        if let Some(property) = property(text) {
            return Ok(Self::Property(property));
        }
        if squeezed(text).starts_with("l(") {
            return Err(msg!("reduction-bad-property"));
        }
        let found = abridged(text, 40);
        let names = PROBLEMS.iter().chain(QUESTIONS.iter().map(|row| &row.1));
        Err(
            match nearest(
                text,
                names.flat_map(|spellings| spellings.split(';').take(2)),
            ) {
                Some(meant) => msg!("reduction-misspelt-problem", found = found, meant = meant),
                None => {
                    let all = |lang| {
                        DecisionProblem::ALL
                            .map(|own| problem_name(own, lang))
                            .join(", ")
                    };
                    let problems = Arg::Translated(Box::new(Lang::ALL.map(all)));
                    msg!("reduction-bad-problem", found = found, problems = problems)
                }
            },
        )
    }

    /// It reads back as itself.
    pub fn written(&self, lang: Lang) -> String {
        let say = |spellings| spelling(spellings, lang);
        let (verb, rest) = match self {
            Self::Problem(problem) => return problem_name(*problem, lang).to_owned(),
            Self::Run(asked) => {
                let spellings = QUESTIONS[asked.question as usize].1;
                let verb = say(spellings);
                return match (asked.is_negated, lang) {
                    // The verb, `para`, is also the key of the next line.
                    (false, Lang::Pt) if asked.question == RunQuestion::Halts => {
                        "parada".to_owned()
                    }
                    (false, _) => verb.to_owned(),
                    (true, Lang::En) => format!("does not {}", verb.trim_end_matches('s')),
                    (true, Lang::Pt) => format!("não {verb}"),
                };
            }
            Self::Property(MaybeNegated {
                question,
                is_negated,
            }) => {
                let contains = ["contains;contém", "does not contain;não contém"];
                let contains = contains[usize::from(*is_negated)];
                match question {
                    LanguageProperty::ContainsW => (contains, "w"),
                    LanguageProperty::Contains(word) if word.is_empty() => (contains, "ε"),
                    LanguageProperty::Contains(word) => (contains, word.as_str()),
                    LanguageProperty::Finite if *is_negated => ("is;é", say(OPPOSITES[0].1)),
                    _ => {
                        let row = PROPERTIES.iter().find(|row| row.0 == *question);
                        let is = if *is_negated {
                            "is not;não é"
                        } else {
                            "is;é"
                        };
                        (is, row.map_or("", |row| say(row.1)))
                    }
                }
            }
        };
        format!("L(M') {} {rest}", say(verb))
    }

    pub fn message(&self) -> Message {
        let texts = Lang::ALL.map(|lang| self.written(lang));
        msg!("verbatim", text = Arg::Translated(Box::new(texts)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_property_may_be_written_as_the_books_do() {
        for (written, meant) in [
            ("ε ∈ L(M')", "contains ε"),
            ("01 ∉ L(M')", "does not contain 01"),
            ("M' aceita a palavra vazia", "contains ε"),
            ("M' does not accept the word 01", "does not contain 01"),
            ("M' não aceita nenhuma palavra", "is empty"),
            ("M' accepts every word", "is everything"),
            ("L(M') = ∅", "is empty"),
            ("L(M') ≠ ∅", "is not empty"),
            ("L(M') != ∅", "is not empty"),
            ("L(M') = Σ*", "is everything"),
            ("L(M') ≠ Σ*", "is not everything"),
            ("REGULAR_TM", "is regular"),
            ("E_{TM}", "is empty"),
            ("Ē_TM", "is not empty"),
            ("E\u{305}_TM", "is not empty"),
            (r"\overline{REGULAR_{TM}}", "is not regular"),
            ("L(M') ∌ 01", "does not contain 01"),
            ("L(M') contains nothing", "is empty"),
            ("L(M') não contém nenhuma palavra", "is empty"),
            ("L(M') contains everything", "is everything"),
            ("L(M') contains λ", "contains ε"),
            ("Lne", "is not empty"),
            ("{<M> | M is a TM and L(M) is regular}", "is regular"),
        ] {
            let read = ReductionEnd::read(written).map(|end| end.written(Lang::En));
            assert_eq!(read.ok(), Some(format!("L(M') {meant}")), "{written}");
        }
        let complement = ReductionEnd::read("Ā_TM").map(|end| end.written(Lang::En));
        assert_eq!(complement.ok().as_deref(), Some("does not accept"));
        for unclear in [
            "{<M> | M is a DFA and L(M) is empty}",
            "L(M') contains palindromes",
            "L(M') contains empty",
            "L(M') does not contain nothing",
            "L\u{304}(M') is empty",
            "SĀT",
        ] {
            assert!(ReductionEnd::read(unclear).is_err(), "{unclear}");
        }
    }
}
