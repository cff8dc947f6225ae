//! The words and signs of set notation. Spellings are parted by `;`, and are in lower case without accents.

use crate::engine::language::syntax::{NumberProperty, Relation, WordRelation};

pub const KIND: &str = "language;linguagem";
pub const ALPHABET: &str = "alphabet;alfabeto;sigma";
pub const SUCH_THAT: &str = "|;:;/;such that;tal que;tais que;where;onde";
pub const EPSILON: &str = "ε;epsilon;eps;lambda";

pub const UNION: &str = "∪;union;uniao;cup";
pub const INTERSECTION: &str = "∩;&;intersection;intersect;inter;intersecao;interseccao;cap";
pub const DIFFERENCE: &str = "-;minus;menos";
pub const COMPLEMENT: &str = "complement;complemento;complementar";
pub const REVERSAL: &str = "reverse;reversal;reverso;reversa";
pub const STAR: &str = "star;estrela";

pub const AND: &str = "∧;&&;&;and;but;e;mas;with;com;where;onde";
pub const OR: &str = "∨;or;ou";
pub const NOR: &str = "nor;nem;e nem";
pub const NOT: &str = "¬;does not;doesn't;isn't;do not;not;nao";
pub const IF: &str = "if;se";
pub const THEN: &str = "then;entao";
pub const IS: &str = "is;are;e;sao;eh";
pub const ARTICLE: &str = "an;a;um;uma";
pub const THE: &str = "the;its;o seu;a sua;seu;sua;o;a";
pub const SOME: &str =
    "∃;for some;there exists;there is;exists;para algum;para alguma;para alguns;existe;existem";
pub const EVERY: &str = "∀;for all;for every;for any;for each;para todo;para todos;para qualquer";
pub const IN: &str = "∈;in;em;belongs to;pertence a;esta em";
pub const NOT_IN: &str = "∉";
pub const MOD: &str = "mod;%";
pub const MULTIPLE: &str = "multiple of;divisible by;multiplo de;divisivel por";
pub const PALINDROME: &str = "palindrome;palindromo";
pub const PART_BEFORE: &str = "the substring;the subword;the string;the symbol;substring;a subpalavra;a subcadeia;a substring;o simbolo";
/// After a verb, these are no part.
pub const PART_OPENERS: &str = "either;both;neither;um;uma";
pub const PART_AFTER: &str = "as a substring;as a subword;as substring;como subpalavra;como subcadeia;como substring;\
    as substrings;as subwords;como subpalavras;como subcadeias;como substrings";

/// A longer sign comes before its prefix.
pub const RELATIONS: &[(&str, Relation)] = &[
    ("≠;!=;<>;=/=;/=", Relation::Unequal),
    ("≤;<=;=<", Relation::AtMost),
    ("≥;>=", Relation::AtLeast),
    ("==;=;≡", Relation::Equal),
    ("<", Relation::Less),
    (">", Relation::Greater),
    ("divides;divide", Relation::Divides),
];

pub const PROPERTIES: &[(&str, NumberProperty)] = &[
    ("even;par;pares", NumberProperty::Even),
    ("odd;impar;impares", NumberProperty::Odd),
    (
        "prime number;prime;primes;numero primo;primo;primos",
        NumberProperty::Prime,
    ),
    ("composite;composto", NumberProperty::Composite),
    (
        "perfect square;square;quadrado perfeito;quadrado",
        NumberProperty::Square,
    ),
    ("perfect cube;cube;cubo perfeito;cubo", NumberProperty::Cube),
    ("factorial;fatorial", NumberProperty::Factorial),
    (
        "power of 2;power of two;potencia de 2;potencia de dois",
        NumberProperty::PowerOfTwo,
    ),
];

/// These have the whole word before them.
pub const WORD_RELATIONS: &[(&str, WordRelation)] = &[
    ("contains;contain;contem", WordRelation::Contains),
    (
        "starts with;start with;begins with;begin with;comeca com;comeca por;inicia com;inicia por",
        WordRelation::StartsWith,
    ),
    (
        "ends with;end with;ends in;end in;termina com;termina em;termina por",
        WordRelation::EndsWith,
    ),
];

/// These have the part before them.
pub const PART_RELATIONS: &[(&str, WordRelation)] = &[
    (
        "substring of;subword of;subpalavra de;subcadeia de;substring de",
        WordRelation::Contains,
    ),
    ("prefix of;prefixo de", WordRelation::StartsWith),
    ("suffix of;sufixo de", WordRelation::EndsWith),
];

/// These follow the part, in `w has aa as a prefix`.
pub const PART_ROLES: &[(&str, WordRelation)] = &[
    (PART_AFTER, WordRelation::Contains),
    (
        "as a prefix;as prefix;como prefixo",
        WordRelation::StartsWith,
    ),
    ("as a suffix;as suffix;como sufixo", WordRelation::EndsWith),
];

/// In a condition, each of these ends a pattern or a number when it stands as a word of its own.
pub const STOP_WORDS: &str = "and;but;e;mas;with;com;where;onde;or;ou;nor;nem;not;nao;does;doesn't;do;isn't;is;are;sao;eh;\
    for;para;in;em;belongs;pertence;mod;divides;divide;contains;contain;contem;starts;start;begins;begin;comeca;\
    inicia;ends;end;termina;as;como;even;odd;prime;par;impar;primo;such;tal;tais;union;uniao;minus;menos;\
    intersection;intersect;inter;intersecao;interseccao;cup;cap;has;have;tem;possui;then;entao;equals;esta";

/// These end a pattern, unless they are quoted.
pub const NOT_SYMBOLS: &str = "{}|:/,;^*()∈∉=≠<>≤≥!≡∧∨¬&∪∩∃∀…Σ∅_";
