//! Machines and grammars as people write them: LaTeX, Markdown, formal definitions and EBNF.

use itertools::Itertools;

use super::as_text;
use super::notation::{check_reading, described, examples};
use crate::engine::Kind;
use crate::formats::edit::mended;
use crate::formats::notation::{self, Context};
use crate::formats::read;

/// Each mend must fit the text that it is for.
fn written(bytes: &[u8]) -> String {
    let text = as_text(bytes);
    let kind = Kind::ALL[bytes.len() % Kind::ALL.len()];
    for kind in [None, Some(kind)] {
        let context = Context {
            kind,
            alphabet: None,
        };
        for mend in read(&text, &context)
            .diagnostics
            .iter()
            .filter_map(|diagnostic| diagnostic.mend.as_ref())
            .take(2)
        {
            _ = read(&mended(&text, mend).expect("its lines are there"), &context);
        }
    }
    check_reading(&text, &Context::default())
}

/// Fewer than for other targets, since each is read up to nine times.
const WRITTEN_INPUTS: usize = 400;

fn fuzz_written(name: &str, seeds: &[&str], pieces: &str) {
    super::fuzz_inputs(
        WRITTEN_INPUTS,
        name,
        seeds.iter().copied(),
        &pieces.split(' ').collect_vec(),
        written,
    );
}

#[test]
fn latex_and_markdown() {
    let seeds = [
        "\\begin{align*}\nS &\\to aSb \\mid T_{1} \\\\\n&\\mid \\text{é} \\\\ T_1 &\\to \\varepsilon\n\\end{align*}",
        "\\begin{tabular}{c|cc}\n& $a$ & $b$ \\\\ \\hline\n$\\to q_0$ & $\\{q_0, q_1\\}$ & $\\emptyset$ \\\\\n$*q_1$ & $q_1$ & $q_0$\n\\end{tabular}",
        "## Answer\n> - **S** &rarr; `aS` \\| A<sub>1</sub><br>A<sub>1</sub> &rarr; ∈",
        "- $R_1 = (0 \\cup 1)^* \\circ 0^{2}$: words that end in two zeros",
    ];
    let pieces = "\\ \\\\ $ $$ & { } \\{ \\} _ _{ ^ ^{ % \\to \\mid \\text{ \\verb| \\begin{array}{ \\multicolumn{2}{c}{ \\xrightarrow{ \\foo \
        ` ``` ** * - > # 1. <br> </b> &lt; é ε ∈ 𝑆 ' \" \u{F0000} \u{E000} \n";
    fuzz_written("latex and markdown", &seeds, pieces);
}

#[test]
fn formal_definitions() {
    let mut seeds = examples()
        .iter()
        .filter(|text| text.len() < 500)
        .map(|text| notation::print_definition(&described(text)))
        .collect_vec();
    seeds.extend(
        seeds
            .clone()
            .iter()
            .filter_map(|text| Some(text.split_once('\n')?.1.to_owned())),
    );
    let mut seeds = seeds.iter().map(String::as_str).collect_vec();
    seeds.extend([
        "Let G = (V, T, P, S), where V = {S, A}, T = {a, b} and\nP = {\nS → aA, A → b,\nA → ε }",
        "States (Q): {q0, …, q2}\nq0 is the start state\nF = (q1, q2)\nδ = {(q0, a, q1), (q1, b, q2)}",
        "δ a b λ\n→ s s t x\nt t s y",
        "δ a b\n→ s s t\nt t s\nλ a b\ns x y\nt y x",
        "Σ a b\nΓ X Z X Z\n→s (s,XX) (s,XZ) (t,ε) -\n*t - - (t,ε) -",
        "| State | Input | Next state |\n| q0 (start) | a | q1 |\n| q1 (final) | b | q0 |",
    ]);
    let pieces = "( ) { } [ ] < > , ; : = → ⇒ | * - … δ δN( λ( Σ Γ ∅ ∈ ε é Q F P S q0 Z0 B R 'a' \nQ= \nP: \nF={ \nInput: \nStack: \n \t";
    fuzz_written("formal definitions", &seeds, pieces);
}

#[test]
fn ebnf_yacc_and_second_readings() {
    let seeds = [
        "list = item, { \",\", item }, [ \";\" ] ;\nitem = ( 'a' | [0-9] )+ ; (* an item *)",
        "%token NUM\n%start sum\n%%\nsum\n : sum '+' NUM { $$ = $1; }\n | /* empty */\n ;\n%%",
        "grammar\nA -> a / null # the end\nS -> A NP.\nNP -> 0 | ... | 9",
        "S -> NP VP\nNP -> the dog | <a b>*\nVP -> sleeps |",
        "regex\nL((ab)+c ∪ $) ;",
        "pda\nstart: p\naccept: p\np, a, ε -> p, Y1Y2 # push two",
    ];
    let pieces = "= : ::= -> | ( ) [ ] { } * + ? , ; . .. / # $ % %% /* */ (* 'x' \" null S NP é-é <a> U \n \t";
    fuzz_written("ebnf", &seeds, pieces);
}

#[test]
fn a_name_that_looks_like_markup_reads_back() {
    for text in [
        "#&rarr;aS<br>A</su S&rarr;",
        "****&rarr;é<br>A**&rarr;à",
        "\\\\0,q t\nq&$q_1$ `&",
        "\\in\nsub</su b\\\\h T",
        "beg\\\\{,\\}&e\nq&`&",
        "e\n</sub >\nb m",
        "version=version</su>",
    ] {
        let end = written(text.as_bytes());
        assert!(end.starts_with(char::is_uppercase), "{text}: {end}");
    }
}
