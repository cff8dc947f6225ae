//! Problems that ask for the language of a grammar or a DFA in set notation.

use super::Generated;
use super::dice::Dice;
use crate::course::tasks::task::{Describe, Task};
use crate::i18n::msg;

fn times(symbol: char, count: usize) -> String {
    symbol.to_string().repeat(count)
}

/// `symbol` to the power `factor`·`letter` + `constant`.
fn block(symbol: char, factor: usize, letter: char, constant: usize) -> String {
    let factor = if factor == 1 {
        String::new()
    } else {
        factor.to_string()
    };
    match constant {
        0 => format!("{symbol}^{{{factor}{letter}}}"),
        _ => format!("{symbol}^{{{factor}{letter}+{constant}}}"),
    }
}

fn or_epsilon(body: String) -> String {
    if body.is_empty() {
        "ε".to_owned()
    } else {
        body
    }
}

/// A DFA that counts one symbol in a circle.
fn counter(dice: &mut Dice) -> [String; 2] {
    let [counted, other] = dice.symbols();
    let modulus = dice.between(2, 5);
    let remainder = dice.below(modulus);
    let counts_both = dice.one_in(3);
    let mut given = format!("dfa\n      {counted}  {other}\n");
    for state in 0..modulus {
        let start = if state == 0 { "->" } else { "  " };
        let accepts = if state == remainder { "*" } else { " " };
        let next = (state + 1) % modulus;
        let on_other = if counts_both { next } else { state };
        given += &format!("{start}{accepts}q{state} q{next} q{on_other}\n");
    }
    let measure = if counts_both {
        "|w|".to_owned()
    } else {
        format!("#{counted}(w)")
    };
    let solution =
        format!("{{ w ∈ {{{counted},{other}}}* | {measure} mod {modulus} = {remainder} }}");
    [given, solution]
}

/// S → aⁱ S bʲ around a fixed middle.
fn one_nest(dice: &mut Dice) -> [String; 2] {
    let [x, y] = dice.symbols();
    let [i, j] = [(); 2].map(|()| dice.between(1, 3));
    let [k, l] = [(); 2].map(|()| dice.below(3));
    let middle = or_epsilon(times(x, k) + &times(y, l));
    let given = format!("grammar\nS -> {}S{} | {middle}\n", times(x, i), times(y, j));
    let solution = format!(
        "{{ {} {} | n ≥ 0 }}",
        block(x, i, 'n', k),
        block(y, j, 'n', l)
    );
    [given, solution]
}

/// `symbol` to the power `of_n`·n + `of_m`·m.
fn shared_block(symbol: char, of_n: usize, of_m: usize) -> String {
    let power = format!("{symbol}^{{{of_n}n+{of_m}m}}");
    power.replace("1n", "n").replace("1m", "m")
}

/// Two nests, one inside the other or side by side. The second may have to be used at least once.
fn two_nests(dice: &mut Dice) -> [String; 2] {
    let [i, j, k, l] = [(); 4].map(|()| dice.between(1, 2));
    let n = |symbol, factor| block(symbol, factor, 'n', 0);
    let m = |symbol, factor| block(symbol, factor, 'm', 0);
    // The symbols on each side of the first nest and of the second, and the blocks of a word.
    let (is_inside, [p, q, r, s], blocks) = match dice.below(4) {
        0 => (
            true,
            ['a', 'c', 'b', 'c'],
            vec![n('a', i), m('b', k), shared_block('c', j, l)],
        ),
        1 => (
            true,
            ['a', 'c', 'a', 'b'],
            vec![shared_block('a', i, k), m('b', l), n('c', j)],
        ),
        2 => (
            true,
            ['a', 'b', 'b', 'a'],
            vec![n('a', i), m('b', k), m('a', l), n('b', j)],
        ),
        _ => (
            false,
            ['a', 'b', 'b', 'c'],
            vec![n('a', i), shared_block('b', j, k), m('c', l)],
        ),
    };
    let [p, q, r, s] = [times(p, i), times(q, j), times(r, k), times(s, l)];
    let (last, range) = if dice.one_in(2) {
        ("ε".to_owned(), "n, m ≥ 0")
    } else {
        (format!("{r}{s}"), "n ≥ 0, m ≥ 1")
    };
    let rules = if is_inside {
        format!("S -> {p}S{q} | T\nT -> {r}T{s} | {last}")
    } else {
        format!("S -> AB\nA -> {p}A{q} | ε\nB -> {r}B{s} | {last}")
    };
    [
        format!("grammar\n{rules}\n"),
        format!("{{ {} | {range} }}", blocks.join(" ")),
    ]
}

pub fn describe(dice: &mut Dice, level: usize) -> Option<Generated> {
    let [given, solution] = match level {
        1 => counter(dice),
        2 => one_nest(dice),
        _ => two_nests(dice),
    };
    let mut generated = Generated::new(
        msg!("practice-describe"),
        Task::Describe(Describe { given }),
    );
    generated.solution = Some(format!("language\n{solution}\n"));
    Some(generated)
}
