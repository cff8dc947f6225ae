//! Each way of writing a language, against a predicate in plain Rust.

use super::*;
use crate::formats::language::in_words;

fn count(word: &str, symbol: char) -> usize {
    word.matches(symbol).count()
}

/// The lengths of the runs, if `word` is made of runs of `symbols` in that order.
fn runs<const N: usize>(mut word: &str, symbols: [char; N]) -> Option<[usize; N]> {
    let lengths = symbols.map(|symbol| {
        let before = word.len();
        word = word.trim_start_matches(symbol);
        before - word.len()
    });
    word.is_empty().then_some(lengths)
}

fn ab(holds: fn(usize, usize) -> bool) -> impl Fn(&str) -> bool {
    move |word| runs(word, ['a', 'b']).is_some_and(|[n, m]| holds(n, m))
}

fn is_palindrome(word: &str) -> bool {
    word.chars().rev().eq(word.chars())
}

fn all(texts: &[&str], oracle: impl Fn(&str) -> bool) -> Result<(), Stop> {
    texts.iter().try_for_each(|text| check(text, &oracle))
}

#[test]
fn a_struck_relation_is_denied_however_it_was_copied() -> Result<(), Stop> {
    let unequal = [
        "{ a^n b^m | n 6= m }",
        "{ a^n b^m | n \u{338}= m }",
        "{ a^n b^m | n ≰ m or n ≱ m }",
        "{ w ∈ L(a*b*) | #a(w) 6= #b(w) }",
        "{ w ∈ L(a*b*) | w /∈ { a^n b^n } }",
        "{ w ∈ L(a*b*) | w 6∈ { a^n b^n } }",
    ];
    all(&unequal, ab(|n, m| n != m))?;
    let unlike = [
        "{ a^n b^m | n ≢ m (mod 2) }",
        r"\{ a^n b^m \mid n \not\equiv m \pmod 2 \}",
    ];
    all(&unlike, ab(|n, m| n % 2 != m % 2))?;
    check("{ w ∈ L(a*b*) | |w| 6= 2 }", &ab(|n, m| n + m != 2))?;
    check("{ a^n b^m | n mod 6= m }", &ab(|n, m| n % 6 == m))?;
    check("{ a^n b^m | 6= n + m }", &ab(|n, m| n + m == 6))?;
    check(
        r"\{ a^n b^m \mid n \not= m < 3 \}",
        &ab(|n, m| n != m && m < 3),
    )?;
    check(
        r"\{ a^n b^m \mid 1 < n \not= m \}",
        &ab(|n, m| 1 < n && n != m),
    )?;
    check(
        r"\{ a^n b^m \mid n, m \not= 1 \}",
        &ab(|n, m| n != 1 && m != 1),
    )
}

#[test]
fn a_clause_stays_with_the_one_whose_words_it_shares() -> Result<(), Stop> {
    let of = |condition: &str, oracle: fn(&str) -> bool| {
        check(&format!("{{ w ∈ {{a,b}}* | {condition} }}"), &oracle)
    };
    of("w tem comprimento par e termina com aa ou bb", |w| {
        w.len() % 2 == 0 && (w.ends_with("aa") || w.ends_with("bb"))
    })?;
    of("w starts with aa or bb and has length 3", |w| {
        w.len() == 3 && (w.starts_with("aa") || w.starts_with("bb"))
    })?;
    of("|w| ≥ 3 and w starts with b or ends with b", |w| {
        w.len() >= 3 && (w.starts_with('b') || w.ends_with('b'))
    })?;
    of(
        "w starts with b and has odd length or ends with b and has even length",
        |w| {
            if w.len() % 2 == 1 {
                w.starts_with('b')
            } else {
                w.ends_with('b')
            }
        },
    )?;
    of("w contém aa ou bb mas não aba", |w| {
        (w.contains("aa") || w.contains("bb")) && !w.contains("aba")
    })?;
    of("w contém aa e bb e termina com b", |w| {
        w.contains("aa") && w.contains("bb") && w.ends_with('b')
    })?;
    of("w não contém aa nem bb e termina com b", |w| {
        !w.contains("aa") && !w.contains("bb") && w.ends_with('b')
    })?;
    of("w não contém nem aa nem bb", |w| {
        !w.contains("aa") && !w.contains("bb")
    })?;
    check(
        "{ a^n b^m | n = m or n = 2m where n, m > 0 }",
        &ab(|n, m| m > 0 && (n == m || n == 2 * m)),
    )?;
    check(
        "{ a^n b^m | n = 1 with m > 1 or n = 2 with m < 1 }",
        &ab(|n, m| n == 1 && m > 1 || n == 2 && m == 0),
    )?;
    of("w não começa com a e nem termina com b", |w| {
        !w.starts_with('a') && !w.ends_with('b')
    })?;
    check(
        "{ a^n b^m | m = 1 and n is prime or even }",
        &ab(|n, m| m == 1 && (n % 2 == 0 || [3, 5].contains(&n))),
    )
}

#[test]
fn quotes_and_other_marks_keep_their_usual_meaning() -> Result<(), Stop> {
    let has_01 = [
        "{ w ∈ {0,1}* | w contains “01” }",
        "{ w ∈ {0,1}* | #{'01'}(w) > 0 }",
        "alphabet: 0 1\n{ u \"01\" v | u, v ∈ Σ* }",
    ];
    all(&has_01, |word| word.contains("01"))?;
    let mirrored = [
        "{ ww^{rev} | w ∈ {a,b}* }",
        "{ w w^T | w ∈ {a,b}* }",
        "{wwR | w ∈ {a,b}∗}",
    ];
    all(&mirrored, |word| word.len() % 2 == 0 && is_palindrome(word))?;
    check("{ x | x = 01 }", &|word| word == "01")?;
    check("{Λ, a}", &|word| word.len() < 2)?;
    check(
        "{ a^n b^m | 2 ≥ n, m ≥ 1 }",
        &ab(|n, m| (1..=2).contains(&n) && (1..=2).contains(&m)),
    )
}

#[test]
fn equal_powers_in_every_spelling() -> Result<(), Stop> {
    let texts = [
        "{a^nb^n | n >= 0}",
        "{ aⁿbⁿ : n ≥ 0 }",
        "L = { a^n b^n / n ∈ ℕ }.",
        "language\n{ a^n b^n }",
        "Homework 3\nlinguagem\nL₁ = { a^{n} b^{m} tal que n = m }",
        r"$L = \{\, a^n b^n \mid n \in \mathbb{N} \,\}$",
        r"\[ \left\{ a^{i} b^{j} \;:\; i \leq j \text{ and } j \le i \right\} \]",
        "{ w | w = a^n b^n, n ≥ 0 }",
        "{ w ∈ {a,b}* | w = a^n b^n for some n ≥ 0 }",
        "{ w ∈ L(a*b*) | |w|_a = |w|_b }",
        "{ a^n b^n, n ≥ 0 }",
        "L(G) = {ε} ∪ { a^n b^n | n > 0 }",
        "A = { a^n b^m | n ≤ m }\nB = { a^n b^m | n ≥ m }\nA ∩ B",
        "language\na*b* − { a^n b^m | n ≠ m }",
        "{ b^n a^n | n ≥ 0 }^R",
        "{ x y | x ∈ {a}*, y ∈ {b}*, |x| = |y| }",
        "{ a^{n-1} b^{n-1} | n ≥ 0 }",
    ];
    all(&texts, ab(|n, m| n == m))
}

#[test]
fn linear_conditions() -> Result<(), Stop> {
    all(
        &[
            "{ a^n b^2n | n ≥ 0 }",
            "{aⁿb²ⁿ}",
            "{ a^n b^(2n) }",
            "{ a^{m/2} b^m }",
            "{a^n (bb)^n}",
        ],
        ab(|n, m| m == 2 * n),
    )?;
    all(
        &[
            "{ a^n b^m | 0 ≤ n < m }",
            "{ a^n b^{n+k} | k ≥ 1 }",
            "{ a^n b^n b^+ }",
        ],
        ab(|n, m| n < m),
    )?;
    all(
        &[
            "{ a^n b^m | n != m }",
            "{a^n b^m | não n = m}",
            "{a^n b^m | |n - m| > 0}",
        ],
        ab(|n, m| n != m),
    )?;
    all(
        &[
            "{ a^n b^m | n, m ≥ 1 }",
            "{ a^n b^m | 1 ≤ n, m }",
            "{a^n b^m | min(n, m) > 0}",
            "{a^n b^m | nm ≥ 1}",
        ],
        ab(|n, m| n > 0 && m > 0),
    )?;
    all(
        &["{ a^n b^m | 1 ≤ n, m ≤ 3 }", "{a^n b^m | n, m ∈ {1, 2, 3}}"],
        ab(|n, m| (1..=3).contains(&n) && (1..=3).contains(&m)),
    )?;
    all(&["{ a^n b^m | 1 ≤ n, m ≤ n }"], ab(|n, m| 1 <= n && m <= n))?;
    all(
        &["{ a^n b^m | n ≤ m ≤ 2n }", "{ a^n b^m | m/2 ≤ n ≤ m }"],
        ab(|n, m| n <= m && m <= 2 * n),
    )?;
    all(
        &[
            "{ a^n b^m | n + m is even }",
            "{ a^n b^m | n ≡ m (mod 2) }",
            "{a^n b^m | n + m mod 2 = 0}",
            "{a^n b^m | 2 | n + m}",
            "{a^n b^m | n - m é par}",
        ],
        ab(|n, m| (n + m) % 2 == 0),
    )?;
    all(
        &[
            "{ a^n b^m | n = 1 mod 3 }",
            "{ a^n b^m | n = 3k + 1 }",
            "{ a^n b^m | n + 2 is a multiple of 3 }",
        ],
        ab(|n, _| n % 3 == 1),
    )?;
    all(
        &[
            "{ a^n b^m | n e m são ímpares }",
            "{ a^n b^m | n, m are odd }",
            "{a^n b^m | n is odd, m is not even}",
        ],
        ab(|n, m| n * m % 2 == 1),
    )?;
    all(
        &[
            "{ a^n b^m | m = ⌊n/2⌋ }",
            r"\{ a^n b^{\lfloor \frac{n}{2} \rfloor} \}",
        ],
        ab(|n, m| m == n / 2),
    )?;
    all(
        &["{ a^n b^m | n = 1 or m = 1, n + m > 2 }"],
        ab(|n, m| (n == 1 || m == 1) && n + m > 2),
    )?;
    all(
        &["{ a^n b^m | n = 1 or m = 1 and n + m > 2 }"],
        ab(|n, m| n == 1 || m == 1 && n + m > 2),
    )?;
    all(
        &["{ a^n b^n | n ≤ 2 }", "{ε, ab, a^2b^2}"],
        ab(|n, m| n == m && n <= 2),
    )?;
    let abc = |word: &str| runs(word, ['a', 'b', 'c']);
    check("{ aⁱbʲcᵏ | i = j ou j = k }", &|w| {
        abc(w).is_some_and(|[i, j, k]| i == j || j == k)
    })?;
    check("{ a^i b^j c^k | i + k = j }", &|w| {
        abc(w).is_some_and(|[i, j, k]| i + k == j)
    })?;
    check("{ a^n b^n c^n | n ≥ 0 }", &|w| {
        abc(w).is_some_and(|[i, j, k]| i == j && j == k)
    })?;
    check("{ 0^n1^m | n > m }", &|w| {
        runs(w, ['0', '1']).is_some_and(|[n, m]| n > m)
    })
}

#[test]
fn powers_that_are_not_linear() -> Result<(), Stop> {
    let of_length = |lengths: &'static [usize]| move |word: &str| lengths.contains(&word.len());
    all(
        &[
            "{ a^{n^2} | n ≥ 0 }",
            "{ a^{n²} }",
            "{ a^n | n is a perfect square }",
            "{ w ∈ {a}* | |w| é um quadrado }",
            "{ a^n | n = k*k }",
        ],
        of_length(&[0, 1, 4, 9, 16, 25]),
    )?;
    all(
        &["{ a^{2^n} }", "{ a^n | n é potência de 2 }"],
        of_length(&[1, 2, 4, 8, 16]),
    )?;
    all(
        &["{ a^{n!} | n ≥ 0 }", "{ a^n! }"],
        of_length(&[1, 2, 6, 24]),
    )?;
    all(
        &["{ a^p | p is prime }", "{ w ∈ {a}* | |w| é primo }"],
        of_length(&[2, 3, 5, 7, 11, 13, 17, 19, 23, 29]),
    )?;
    all(
        &["{ a^{n(n+1)/2} }", "{ a^{(n^2+n)/2} }"],
        of_length(&[0, 1, 3, 6, 10, 15, 21, 28]),
    )?;
    all(
        &["{ a^{2p} | p is prime }"],
        of_length(&[4, 6, 10, 14, 22, 26]),
    )?;
    let composite = |word: &str| (2..word.len()).any(|d| word.len().is_multiple_of(d));
    all(
        &["{ a^{nm} | n, m ≥ 2 }", "{ (a^n)^m | n > 1, m > 1 }"],
        composite,
    )?;
    all(
        &["{ a^n b^m | m = n^2 }", "{ a^n b^{n^2} }"],
        ab(|n, m| m == n * n),
    )
}

#[test]
fn conditions_on_words() -> Result<(), Stop> {
    let equal_counts = [
        "{ w ∈ {a,b}* | #a(w) = #b(w) }",
        "{ w in {a,b}* : n_a(w) = n_b(w) }",
        "Σ = {a, b}\n{ w ∈ Σ* | |w| = 2|w|ₐ }",
        "{w | #a(w) = #b(w)}",
        r"\{ w \in \{a,b\}^* \mid \#_a(w) = \#_b(w) \}",
    ];
    all(&equal_counts, |w| count(w, 'a') == count(w, 'b'))?;
    all(
        &[
            "{ w ∈ {a,b}* | w starts with a and ends with b }",
            "{ w ∈ {a,b}* | w começa com a e termina com b }",
            "{ a x b | x ∈ {a,b}* }",
            "{a} {a,b}* {b}",
            "language\na(a+b)*b ∩ {a,b}+",
        ],
        |w| w.starts_with('a') && w.ends_with('b'),
    )?;
    all(
        &[
            "{ w ∈ {0,1}* | w contains 00 or 11 }",
            "{ w ∈ {0,1}* | 00 is a substring of w or w contém 11 }",
        ],
        |w| w.contains("00") || w.contains("11"),
    )?;
    all(
        &[
            "{ w ∈ {0,1}* | w does not contain 00 nor 11 }",
            "complement({ x 00 y | x, y ∈ {0,1}* } ∪ L((0+1)*11(0+1)*))",
        ],
        |w| !w.contains("00") && !w.contains("11"),
    )?;
    all(
        &["{ w ∈ {0,1}* | |w| mod 3 = 1 or w ends with 00 }"],
        |w| w.len() % 3 == 1 || w.ends_with("00"),
    )?;
    all(
        &[
            "{ w ∈ {0,1}+ | bin(w) mod 3 = 0 }",
            "{ w ∈ {0,1}^+ | bin(w) é divisível por 3 }",
        ],
        |w| u64::from_str_radix(w, 2).is_ok_and(|n| n % 3 == 0),
    )?;
    all(&["{ w ∈ {0,1}* | bin(w) > 5 }"], |w| {
        u64::from_str_radix(w, 2).is_ok_and(|n| n > 5)
    })?;
    all(&["{ w ∈ {a,b}* | #aa(w) = 2 }"], |w| {
        w.as_bytes().windows(2).filter(|pair| pair == b"aa").count() == 2
    })?;
    all(
        &[
            "{ w ∈ {a,b}* | w = w^R }",
            "{ w ∈ {a,b}* | w is a palindrome }",
            "{ w c w^R | w ∈ {a,b}*, c ∈ {ε,a,b} }",
        ],
        is_palindrome,
    )?;
    all(&["{ w ∈ {a,b}* | w ≠ w^R }"], |w| !is_palindrome(w))?;
    all(
        &[
            "{ w w^R | w ∈ {a,b}* }",
            "alphabet: a b\n{ wwᴿ }",
            "{ x^r x | x ∈ {a,b}* }",
            "{ w ∈ {a,b}* | w = w^R, |w| is even }",
        ],
        |w| is_palindrome(w) && w.len() % 2 == 0,
    )?;
    let halves = |w: &str| {
        w.len()
            .is_multiple_of(2)
            .then(|| w[..w.len() / 2] == w[w.len() / 2..])
    };
    all(
        &[
            "{ ww | w ∈ {a,b}* }",
            "{ w^2 | w ∈ {a,b}* }",
            "{ w ∈ {a,b}* | w = xx, x ∈ {a,b}* }",
        ],
        |w| halves(w) == Some(true),
    )?;
    all(
        &[
            "{ xy | x, y ∈ {a,b}*, |x| = |y|, x ≠ y }",
            "{ w₁w₂ | w₁, w₂ ∈ {a,b}* and |w₁| = |w₂| and w₁ ≠ w₂ }",
        ],
        |w| halves(w) == Some(false),
    )?;
    check("{ w#w | w ∈ {0,1}* }", &|w| {
        w.split_once('#').is_some_and(|(x, y)| x == y)
    })?;
    check("{ x c y | x, y ∈ {a,b}*, x is a prefix of y }", &|w| {
        count(w, 'c') == 1 && w.split_once('c').is_some_and(|(x, y)| y.starts_with(x))
    })?;
    check("{ w a^{|w|} | w ∈ {a,b}* }", &|w| {
        w.len() % 2 == 0 && !w[w.len() / 2..].contains('b')
    })?;
    check("{ '('^n ')'^n | n ≥ 0 }", &|w| {
        runs(w, ['(', ')']).is_some_and(|[n, m]| n == m)
    })
}

#[test]
fn operations_on_sets() -> Result<(), Stop> {
    let groups = |word: &str| {
        let parts: Vec<&[u8]> = word.as_bytes().chunk_by(|a, b| a == b).collect();
        let is_group = |pair: &[&[u8]]| {
            pair.len() == 2 && pair[0][0] == b'a' && pair[0].len() == pair[1].len()
        };
        parts.chunks(2).all(is_group).then_some(parts.len() / 2)
    };
    check("{ a^n b^n | n ≥ 1 }*", &|w| groups(w).is_some())?;
    check("{ a^n b^n | n ≥ 1 }^+", &|w| groups(w) > Some(0))?;
    all(
        &[
            "{ a^n b^n | n ≥ 1 }^2",
            "A = { a^n b^n | n ≥ 1 }\nL = AA",
            "{ a^n b^n a^m b^m | n, m > 0 }",
        ],
        |w| groups(w) == Some(2),
    )?;
    all(
        &[
            "complement({ a^n b^n | n ≥ 0 })",
            r"$\overline{\{ a^n b^n \}}$",
            "alphabet: a b\nΣ* minus { a^n b^n }",
        ],
        |w| !ab(|n, m| n == m)(w),
    )?;
    all(&["{ a^n, b^n | n ≥ 0 }", "{a}* U {b}*"], |w| {
        !w.contains('a') || !w.contains('b')
    })?;
    all(&["∅", "{ }", "{ a^n | n < 0 }"], |_| false)
}

#[test]
fn each_form_gets_the_strongest_treatment_that_it_allows() -> Result<(), Stop> {
    let treatment = |text: &str| {
        let budget = &mut Budget::default();
        let prepared = PreparedLanguage::new(&language(text), budget)?;
        Ok::<_, Stop>((
            prepared.dfa().map(|dfa| dfa.len()),
            prepared.grammar(budget)?.is_some(),
        ))
    };
    assert_eq!(
        treatment("{ w ∈ {0,1}* | bin(w) mod 7 = 0 }")?,
        (Some(7), true)
    );
    assert_eq!(
        treatment("{ x 1 y | x, y ∈ {0,1}*, |y| = 4 }")?,
        (Some(32), true)
    );
    assert_eq!(treatment("{ a^n a^n }")?, (Some(2), true));
    assert_eq!(treatment("{ a^n b^n | n ≤ 3 }")?, (Some(8), true));
    for text in [
        "{ a^n b^m | n ≠ m }",
        "{ a^n b^m c^k d^l | n + m = k + l }",
        "{ w c w^R | w ∈ {a,b}* }",
        "{ a^n b^m c^m d^n }",
        "{ w ∈ {a,b}* | w = w^R }",
    ] {
        assert_eq!(treatment(text)?, (None, true), "{text}");
    }
    for text in [
        "{ a^n b^n c^n }",
        "{ a^n b^m c^n d^m }",
        "{ ww | w ∈ {a,b}* }",
        "{ a^i b^j c^k | i ≤ j ≤ k }",
    ] {
        assert_eq!(treatment(text)?, (None, false), "{text}");
    }
    Ok(())
}

#[test]
fn a_wider_alphabet_leaves_a_complement_as_it_was() -> Result<(), Stop> {
    let wider: Alphabet = ["c", "b", "a"].into_iter().collect();
    let widened = description("complement({ a^n b^n })")
        .over(&wider)
        .into_owned();
    let printed = print(&widened, MoveNotation::Moves);
    check(&printed, &|w| !w.contains('c') && !ab(|n, m| n == m)(w))
}

#[test]
fn long_members_come_from_the_description() -> Result<(), Stop> {
    let texts = [
        "{ a^n b^n c^n }",
        "{ w ∈ {a,b,c}* | #a(w) = #b(w) = #c(w) }",
        "{ ww | w ∈ {a,b}* }",
        "{ a^n b^m | m = n^2 }",
        "{ a^n b^m | n = m + 100 }",
        "{ w ∈ {a,b}* | w = w^R }",
    ];
    for text in texts {
        let budget = &mut Budget::default();
        let prepared = PreparedLanguage::new(&language(text), budget)?;
        let mut long_members = 0;
        for word in prepared.draw(300, &mut oorandom::Rand32::new(1), budget)? {
            long_members += usize::from(word.len() > 20 && prepared.contains(&word, budget)?);
        }
        assert!(long_members >= 5, "{text}: {long_members}");
    }
    Ok(())
}

#[test]
fn a_language_is_said_in_words() {
    let said = in_words(&language("{ a^n b^m | n < m or n is not even }"));
    assert_eq!(
        said.say(Lang::En),
        "the words of the form a^n b^m in which n is less than m or n is not even (with n, m from 0, 1, 2, …)"
    );
    let said = in_words(&language("{ w ∈ {a,b}* | #a(w) ≥ 2, w não contém bb }"));
    assert_eq!(
        said.say(Lang::Pt),
        "as palavras w de {a, b}* em que o número de ocorrências de a em w é pelo menos 2 e w não contém bb"
    );
}

#[test]
fn counts_in_fixed_phrases() -> Result<(), Stop> {
    all(
        &[
            "{ w ∈ {a,b}* | w tem número par de a's e um número ímpar de b’s }",
            "{ w ∈ {a,b}* | w has an even number of as and does not have an even number of b }",
            "{ x ∈ {a,b}* | x contains an odd number of b's and has odd length }",
        ],
        |word| count(word, 'a').is_multiple_of(2) && count(word, 'b') % 2 == 1,
    )?;
    all(
        &[
            "{ w ∈ {0,1}* | w has exactly two 0s or at least three 1s }",
            "{ w ∈ {0,1}* | w contains exactly 2 0's or more than two 1's }",
            "{ w ∈ {0,1}* | w possui exatamente dois zeros ou pelo menos três uns }",
            "{ w ∈ {0,1}* | if w has at most two ones then w has exactly two occurrences of 0 }",
        ],
        |word| count(word, '0') == 2 || count(word, '1') >= 3,
    )?;
    all(
        &[
            "{ w ∈ {a,b}* | w has more a's than b's }",
            "{ w ∈ {a,b}* | w tem menos b's do que a's }",
        ],
        |word| count(word, 'a') > count(word, 'b'),
    )?;
    all(
        &[
            "{ w ∈ {a,b}* | w has the same number of a's and b's }",
            "{ w ∈ {a,b}* | w has as many a's as b's }",
        ],
        |word| count(word, 'a') == count(word, 'b'),
    )
}

#[test]
fn implications() -> Result<(), Stop> {
    all(
        &[
            "{ a^i b^j c^k | i,j,k ≥ 0 and if i = 1 then j = k }",
            "{ a^i b^j c^k | se i = 1, então j = k }",
            "{ a^i b^j c^k | if j ≠ k then i = 0 or i > 1, k ≥ 0 }",
        ],
        |word| runs(word, ['a', 'b', 'c']).is_some_and(|[i, j, k]| i != 1 || j == k),
    )
}

#[test]
fn lists_of_values() -> Result<(), Stop> {
    all(
        &["{ a^n | n = 1, 3, 5, ... }", "{ a^n | n ∈ {1, 3, 5, …} }"],
        |word| word.len() % 2 == 1,
    )?;
    all(&["{ a^n | n = 2, 3, … }"], |word| word.len() >= 2)?;
    all(
        &[
            "{ a^n b^m | n = 2, 4, ..., 6, m = 0, 1 }",
            "{ a^n b^m | n = 2, 4, 6, 2 > m }",
        ],
        ab(|n, m| [2, 4, 6].contains(&n) && m < 2),
    )
}

#[test]
fn late_letters_as_numbers_and_quoted_signs_print_and_read_back() -> Result<(), Stop> {
    all(
        &[
            "{ a^n | n = 2x }",
            "alphabet: a\n{ a^n | n = 2x for some x ∈ ℕ }",
        ],
        |word| word.len().is_multiple_of(2),
    )?;
    check("language\nL(a '{')", &|word| word == "a{")
}
