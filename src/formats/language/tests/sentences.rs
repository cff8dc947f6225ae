//! The sentences of a sheet, against predicates that are written without the engine.

use super::*;

type Predicate = fn(&str) -> bool;

fn count(word: &str, symbol: char) -> usize {
    word.matches(symbol).count()
}

fn from_start(word: &str, place: usize) -> Option<char> {
    word.chars().nth(place - 1)
}

fn from_end(word: &str, place: usize) -> Option<char> {
    word.chars().rev().nth(place - 1)
}

fn is_followed(word: &str, part: &str, next: &str) -> bool {
    (0..word.len()).all(|place| {
        word[place..]
            .strip_prefix(part)
            .is_none_or(|rest| rest.starts_with(next))
    })
}

/// Each predicate with its sentences, which `;` parts. They are over 0 and 1.
const SENTENCES: &[(&str, Predicate)] = &[
    (
        "w begins with a 1 and ends with a 0;w começa com um 1 e termina com um 0",
        |w| w.starts_with('1') && w.ends_with('0'),
    ),
    ("w contains a 0 and a 1;w contains both 0 and 1", |w| {
        w.contains('0') && w.contains('1')
    }),
    (
        "the length of w is at most 5;its length is less than six;w has length less than or equal to 5;\
      o comprimento de w é menor ou igual a 5;o tamanho de w não é maior que 5",
        |w| w.len() <= 5,
    ),
    (
        "w has length 3;the length of w is three;o comprimento de w é 3;w is of length 3",
        |w| w.len() == 3,
    ),
    (
        "w tem tamanho múltiplo de 3;w has a length that is divisible by 3;the length of w is a multiple of 3;\
      o tamanho de w é um múltiplo de 3",
        |w| w.len() % 3 == 0,
    ),
    (
        "o número de 0s em w é múltiplo de 3;w tem um número de 0s múltiplo de 3;the number of zeros is divisible by 3",
        |w| count(w, '0').is_multiple_of(3),
    ),
    (
        "o número de 0s em w é par;w tem um número de 0s par;the number of 0's in w is not odd",
        |w| count(w, '0').is_multiple_of(2),
    ),
    (
        "the number of 0s in w is greater than the number of 1s in w;o número de 1s em w é menor que o número de 0s",
        |w| count(w, '0') > count(w, '1'),
    ),
    (
        "the number of 0s in w equals the number of 1s;o número de 0s é igual ao número de 1s",
        |w| count(w, '0') == count(w, '1'),
    ),
    ("w tem número par de 0's e ímpar de 1's", |w| {
        count(w, '0').is_multiple_of(2) && count(w, '1') % 2 == 1
    }),
    (
        "w contains an even number of 0s, or contains exactly two 1s",
        |w| count(w, '0').is_multiple_of(2) || count(w, '1') == 2,
    ),
    (
        "w starts with 0 and has odd length, or starts with 1 and has even length",
        |w| w.starts_with(if w.len() % 2 == 1 { '0' } else { '1' }),
    ),
    (
        "w has length at least 3 and its third symbol is a 0;the 3rd symbol of w is 0;o 3º símbolo de w é 0",
        |w| from_start(w, 3) == Some('0'),
    ),
    ("not (the second symbol of w is 0)", |w| {
        from_start(w, 2) != Some('0')
    }),
    (
        "o penúltimo símbolo de w é 1;the second-to-last symbol of w is a 1",
        |w| from_end(w, 2) == Some('1'),
    ),
    (
        "o terceiro símbolo da direita para a esquerda de w é 1;the third symbol of w from the end is 1",
        |w| from_end(w, 3) == Some('1'),
    ),
    ("the first symbol is 1 or the last symbol is 0", |w| {
        w.starts_with('1') || w.ends_with('0')
    }),
    ("every odd position of w is a 1", |w| {
        w.chars().step_by(2).all(|c| c == '1')
    }),
    ("toda posição par de w é 0", |w| {
        w.chars().skip(1).step_by(2).all(|c| c == '0')
    }),
    (
        "w starts and ends with the same symbol;w começa e termina com o mesmo símbolo",
        |w| !w.is_empty() && from_start(w, 1) == from_end(w, 1),
    ),
    ("w begins and ends with different symbols", |w| {
        from_start(w, 1) != from_end(w, 1)
    }),
    ("w starts and ends with 01", |w| {
        w.starts_with("01") && w.ends_with("01")
    }),
    (
        "w possui 00 ou 11 como subpalavra;w has either 00 or 11 as a substring",
        |w| w.contains("00") || w.contains("11"),
    ),
    ("w contains either 00 or 11 and ends with 1", |w| {
        (w.contains("00") || w.contains("11")) && w.ends_with('1')
    }),
    ("w possui 00 e 11 como subpalavras", |w| {
        w.contains("00") && w.contains("11")
    }),
    ("w contains neither 00 nor 11", |w| {
        !w.contains("00") && !w.contains("11")
    }),
    ("w has 000, 11 or 101 as a suffix", |w| {
        ["000", "11", "101"].iter().any(|end| w.ends_with(end))
    }),
    ("o sufixo de w é 00;the suffix of w is 00", |w| {
        w.ends_with("00")
    }),
    ("o prefixo de w é 00 ou 1", |w| {
        w.starts_with("00") || w.starts_with('1')
    }),
    (
        "todo 0 é seguido de 1;every 0 in w is followed by at least one 1;each 0 is immediately followed by a 1",
        |w| is_followed(w, "0", "1"),
    ),
    (
        "every 00 is followed by at least two 1s;todo 00 em w é seguido por 11",
        |w| is_followed(w, "00", "11"),
    ),
    ("every 1 is preceded by 10", |w| {
        (0..w.len()).all(|place| !w[place..].starts_with('1') || w[..place].ends_with("10"))
    }),
    ("every 1 is preceded by 0", |w| {
        !w.starts_with('1') && !w.contains("11")
    }),
    (
        "w não tem 0s consecutivos;w has no consecutive 0s;w has no two consecutive zeros;w does not contain consecutive 0's",
        |w| !w.contains("00"),
    ),
    ("w has three consecutive 1s;w tem três 1s seguidos", |w| {
        w.contains("111")
    }),
    (
        "w is any string except 11 and 111;w é qualquer palavra exceto 11 e 111",
        |w| w != "11" && w != "111",
    ),
    ("w is any string except ε", |w| !w.is_empty()),
    (
        "w is any string not in 0*1*;w é qualquer palavra que não está em 0*1*",
        |w| w.contains("10"),
    ),
];

#[test]
fn each_sentence_is_read_as_its_predicate() -> Result<(), Stop> {
    let mut unread = Vec::new();
    for (sentences, predicate) in SENTENCES {
        for sentence in sentences.split(';') {
            let text = format!("{{ w ∈ {{0,1}}* | {sentence} }}");
            let stated = format!("alphabet: 0 1\n{{ w | {sentence} }}");
            for text in [text, stated] {
                match read(&text, &Context::default()).into_result() {
                    Ok(_) => check(&text, predicate)?,
                    Err(error) => unread.push(format!("{text}: {}", error.message.say(Lang::En))),
                }
            }
        }
    }
    assert!(unread.is_empty(), "{}", unread.join("\n"));
    Ok(())
}

#[test]
fn the_alphabet_or_the_sentence_settles_an_article() -> Result<(), Stop> {
    check("{w | w begins with a 1 and ends with a 0}", &|w| {
        w.starts_with('1') && w.ends_with('0')
    })?;
    check("{w ∈ {b,c}* | w ends with a b}", &|w| w.ends_with('b'))?;
    check("{w ∈ {a,b}* | w starts with an a}", &|w| {
        w.starts_with('a')
    })?;
    check("{w ∈ {a,b}* | w starts with a and ends with b}", &|w| {
        w.starts_with('a') && w.ends_with('b')
    })?;
    check("{w ∈ {a,b}* | w contains a b a}", &|w| w.contains("aba"))?;
    check("{w ∈ {a,b}* | the last symbol of w is a b}", &|w| {
        w.ends_with('b')
    })?;
    check("{w ∈ {a,b}* | o último símbolo de w é a}", &|w| {
        w.ends_with('a')
    })?;
    check("{ww^r | w é palavra de {a,b}*}", &|w| {
        w.len() % 2 == 0 && w.chars().rev().eq(w.chars())
    })
}

#[test]
fn a_sentence_with_two_readings_is_refused() {
    for (text, cause) in [
        ("{w ∈ {a,b}* | w ends with a b}", "set-article-or-symbol"),
        (
            "{w ∈ {a,b}* | w contains bb or a a}",
            "set-article-or-symbol",
        ),
        (
            "{w ∈ {a,b}* | every b is followed by a b}",
            "set-article-or-symbol",
        ),
        ("{w | w contains a b}", "set-article-or-symbol"),
        ("{w | w ends with a 1, w ∈ {a,1}*}", "set-article-or-symbol"),
        ("{w ∈ {0,1}* | w contains 00, 11 or 101}", "set-comma-or"),
        (
            "{w ∈ {0,1}* | w starts with 0, ends with 0, or has odd length}",
            "set-comma-or",
        ),
        (
            "{w ∈ {0,1}* | the third symbol of w is not 1}",
            "set-position-denied",
        ),
        (
            "{w ∈ {0,1}* | w não possui 00 ou 11 como subpalavra}",
            "set-denied-list",
        ),
        ("{w ∈ {0,1}* | w contém um 0}", "set-not-a-condition"),
        (
            "{w ∈ {0,1}* | the number of 01s in w is even}",
            "set-not-a-condition",
        ),
        (
            "{x y | x, y ∈ {0,1}*, the last symbol is 1}",
            "set-not-a-condition",
        ),
        (
            "{w | w starts and ends with the same symbol, w ∈ {0,1}*}",
            "set-range-first",
        ),
        ("{<M> | M is a TM and L(M) is regular}", "set-of-machines"),
    ] {
        let error = read(text, &Context::default()).into_result().err();
        assert_eq!(
            error.as_ref().map(|error| error.message.id()),
            Some(cause),
            "{text}"
        );
    }
}

#[test]
fn a_sentence_is_no_range() {
    let said = read("{w | the third symbol of w is 1}", &Context::default()).diagnostics;
    assert!(said[0].message.say(Lang::En).contains("w ∈ {0,1}*"));
}
