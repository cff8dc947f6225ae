//! For each parser: inputs to start from, the pieces of its syntax, and what it promises of any
//! input.

use itertools::Itertools;

use super::{as_text, fuzz, pointed_out, said};
use crate::engine::budget::limits;
use crate::engine::language::PreparedLanguage;
use crate::engine::{Alphabet, Budget, Cancel, Description, Kind, Recognizer, Stop};
use crate::formats::answers::powers::{self, NamedNumber};
use crate::formats::edit::mended;
use crate::formats::export::jflap::jff;
use crate::formats::import;
use crate::formats::mapping::Mapping;
use crate::formats::notation::{self, Context, MoveNotation, print};
use crate::formats::word::Spelling;
use crate::formats::{Diagnostic, pattern, read, text};
use crate::i18n::Lang;
use crate::testing::arbitrary::{ab, words_up_to};

/// The examples of the tests and of the manual.
fn examples() -> Vec<String> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/examples")).unwrap();
    let files = folder
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().unwrap() == "fita")
        .sorted();
    let blocks = include_str!("../../../docs/notation.md")
        .split("```")
        .filter_map(|block| block.strip_prefix("fita\n"));
    files
        .map(|path| std::fs::read_to_string(path).unwrap())
        .chain(blocks.map(str::to_owned))
        .collect()
}

fn described(text: &str) -> Description {
    read(text, &Context::default())
        .into_result()
        .unwrap_or_else(|error| panic!("{text}\n{}", error.message))
        .0
}

/// A text gives a description or an error. A description runs, and is printed so that it reads
/// back.
fn check_reading(text: &str, context: &Context) -> String {
    notation::is_read_alike_by_both(text, context);
    let reading = read(text, context);
    assert_eq!(
        reading.description.is_none(),
        reading.diagnostics.iter().any(Diagnostic::is_error)
    );
    for diagnostic in reading.diagnostics.iter().take(5) {
        pointed_out(diagnostic, text);
    }
    let remarks = reading
        .diagnostics
        .iter()
        .map(|diagnostic| diagnostic.message.id())
        .unique()
        .take(2)
        .join(" ");
    let Some(description) = reading.description else {
        return remarks;
    };
    assert!(reading.sources.len() >= description.move_count());
    let budget = &mut Budget::new(50_000, Cancel::default());
    if let Ok(recognizer) = Recognizer::new(&description, budget) {
        for length in 0..3 {
            _ = recognizer.run(
                &description
                    .alphabet()
                    .ids()
                    .cycle()
                    .take(length)
                    .collect_vec(),
                50,
                budget,
            );
        }
    }
    let size = |description: &Description| {
        (
            description.kind(),
            description.state_count(),
            description.move_count(),
        )
    };
    for layout in [MoveNotation::Moves, MoveNotation::Table] {
        if description.move_count() >= 500 {
            break;
        }
        let printed = print(&description, layout);
        assert_eq!(size(&described(&printed)), size(&description), "{printed}");
    }
    format!(
        "{:?} {} {remarks}",
        description.kind(),
        description.move_count().max(1).ilog2()
    )
}

fn notation(bytes: &[u8]) -> String {
    let text = as_text(bytes);
    for line in text.lines() {
        assert!(
            notation::pieces(line)
                .iter()
                .all(|piece| piece.columns.end <= line.chars().count())
        );
        _ = (notation::read_alphabet(line), notation::read_states(line));
    }
    let kind = Kind::ALL[bytes.len() % Kind::ALL.len()];
    check_reading(
        text.split_once('\n').unwrap_or_default().1,
        &Context {
            kind: Some(kind),
            alphabet: Some(ab()),
        },
    );
    check_reading(&text, &Context::default())
}

#[test]
fn a_variable_has_a_name_that_a_rule_can_use() {
    for declaration in [
        "variables: |",
        "start: A|B",
        "variables: A->B",
        "start: all:",
        "variables: '|'",
        "variables: ε",
        "S -> <::=>",
    ] {
        assert_eq!(
            check_reading(
                &format!("grammar\n{declaration}\nS -> a"),
                &Context::default()
            )
            .split(' ')
            .next(),
            Some("variable-bad-name")
        );
    }
}

#[test]
fn the_notation() {
    let tables = examples()
        .into_iter()
        .map(|text| print(&described(&text), MoveNotation::Table))
        .collect_vec();
    let sheets = tables
        .iter()
        .zip([",", ";", "\t", " | "].iter().cycle())
        .map(|(table, separator)| {
            table
                .lines()
                .map(|line| {
                    line.split("  ")
                        .filter(|cell| !cell.is_empty())
                        .join(separator)
                })
                .join("\n")
        });
    let pieces = "-> → , ; : | / // ( ) [ ] { } {} < > = * + ? . .. … ^ ^{3} {2,3} ² ε eps ∅ - _ δ( ::= 'ab' '' \"\" any same \
        a..e [a-c] [^a] \\d [a,X] {p,q} q0 q1 S A' <a> L R S U =0 >0 +1 -1 $ ** ``` dfa nfa pda tm lba pcp regex grammar \
        moore mealy 2dfa counter unix \nstart: \naccept: \nreject: \nstates: \nalphabet: \nblank: \nbottom: \nstack: \
        \nsymbols: \nterminals: \nvariables: \noutput: \ntapes:2 \nstacks:2 \ncounters:2 \ntape:grid \nend: \ncall: \nsub \nend";
    fuzz(
        "notation",
        examples().into_iter().chain(sheets).chain(tables.clone()),
        &pieces.split(' ').collect_vec(),
        notation,
    );
}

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

fn jflap(bytes: &[u8]) -> String {
    let xml = as_text(bytes);
    match import::TextFormat::Jflap.to_notation(&xml, Lang::Pt) {
        Ok(notation) => _ = read(&notation, &Context::default()),
        Err(error) => _ = pointed_out(&error, &xml),
    }
    check_reading(&xml, &Context::default())
}

#[test]
fn jflap_files() {
    let exported = |text: String| {
        jff(
            &described(&text),
            Lang::En,
            |_, _| Err(Stop::OutOfWork),
            &mut Budget::default(),
        )
        .ok()
    };
    let coordinates = regex::Regex::new("<x>.*?</y>").unwrap();
    let compact = |xml: String| {
        coordinates
            .replace_all(&xml, "")
            .lines()
            .map(str::trim)
            .join("")
    };
    let state = "<name>p</name><id>0</id>";
    let machine = |inside: &str, read: &str| {
        format!(
            "<state id='0'>{inside}<initial/></state><state id='1'><final/></state>\
             <transition><from>0</from><to>1</to><read>{read}</read><write>~</write><move>R</move></transition>"
        )
    };
    let others = [
        format!(
            "<structure type='pda'><structure type='state_set'><state>{state}</state></structure>\
             <structure type='start_state'><state>{state}</state></structure><structure type='transition_set'>\
             <transition><input>a</input><pop>Z</pop><push/><from>{state}</from><to>{state}</to></transition>\
             </structure></structure>"
        ),
        "<structure type='grammar'><structure type='production_set'><production><lhs>S</lhs><rhs>aS</rhs></production>\
         </structure><structure type='start_var'><value>S</value></structure></structure>"
            .to_owned(),
        format!(
            "<structure><type>turingbb</type>{}<b>{}</b><note><text>n</text></note></structure>",
            machine("<tag>b</tag><label>l</label>", "a,b}w"),
            machine("", "!a")
        ),
    ];
    let pieces = "< > </ /> & &amp; &#10; &#0; <![CDATA[ ]]> <!-- --> > >a >ab >[a-c] >[ >! >!a >~ >a,b}w >w >λ >□ >Z >S >L >1 >2 \
        >( >* >+ >eps >fa >pda >turing >mealy >moore >re >grammar <initial/> <final/> <tapes>2</tapes> <tag>b</tag> <read/> \
        <output>x</output> <transout>x</transout> block state transition tape='2' id='1' name='' name='{' type='fsa'";
    let seeds = examples()
        .into_iter()
        .filter_map(exported)
        .map(compact)
        .chain(others);
    fuzz("JFLAP", seeds, &pieces.split(' ').collect_vec(), jflap);
}

/// The first line has the alphabet, with spaces between its symbols, and the rest is the word.
fn word(bytes: &[u8]) -> String {
    let text = as_text(bytes);
    let (names, typed) = text.split_once('\n').unwrap_or(("a b", &text));
    let alphabet = notation::read_alphabet(names).unwrap_or_default();
    let spelling = Spelling::new(&alphabet);
    let word = match spelling.read(typed) {
        Ok(word) => word,
        Err(error) => return error.message.id().to_owned(),
    };
    let all: Alphabet = alphabet
        .iter()
        .chain(word.foreign.iter().map(String::as_str))
        .collect();
    assert!(
        word.symbols.len() <= limits::WORD_SYMBOLS
            && word.symbols.iter().all(|symbol| symbol.index() < all.len())
    );
    if word.foreign.is_empty() && word.symbols.len() < 2000 {
        assert_eq!(
            spelling.read(&spelling.write(&word.symbols)).as_ref(),
            Ok(&word)
        );
    }
    format!(
        "{} {} {}",
        alphabet.len().min(6),
        word.foreign.len().min(3),
        word.symbols.len().max(1).ilog2()
    )
}

#[test]
fn words() {
    let seeds = [
        "a b\na^3(ab)²b",
        "0 1\n0^{12}1 0",
        "id + ( ) i\nid+(i)",
        "a ' ' '^'\na a^",
        "a aa\n'a''aa'",
        "e p s\neps",
    ];
    let pieces = [
        "a", "b", "0", "1", "id", "^", "^2", "^0", "^{30}", "{", "}", "(", ")", "³", "ε", "λ",
        "eps", "''", "'ab'", "−",
    ];
    fuzz("words", seeds, &pieces, word);
}

fn mapping(bytes: &[u8]) -> String {
    let mapping = match Mapping::read(&String::from_utf8_lossy(bytes)) {
        Ok(mapping) => mapping,
        Err(cause) => return said(&cause).to_owned(),
    };
    assert!(mapping.domain.iter().all(|symbol| {
        mapping
            .image(symbol)
            .unwrap()
            .alphabet
            .iter()
            .eq(mapping.range.iter())
    }));
    let words = mapping.words().unwrap_or_default();
    assert!(
        words
            .iter()
            .flatten()
            .all(|symbol| symbol.index() < mapping.range.len())
    );
    format!(
        "{} {} {}",
        mapping.domain.len().min(6),
        mapping.range.len().min(6),
        words.is_empty()
    )
}

#[test]
fn mappings() {
    let seeds = [
        "a -> 01; b -> ε",
        "h(a) = 0*1\nh(b) = (0+1)^2 // two",
        "0 → ab, 1 → ∅",
    ];
    let pieces = [
        "->",
        "→",
        "=",
        ";",
        ",",
        "h(",
        "(",
        ")",
        "*",
        "+",
        "^3",
        "^{9}",
        "ε",
        "∅",
        "//",
        "c",
        "'id'",
        "alphabet:",
    ];
    fuzz("mappings", seeds, &pieces, mapping);
}

fn word_family(bytes: &[u8]) -> String {
    let Ok(family) = pattern::read_family(&String::from_utf8_lossy(bytes), &ab()) else {
        return String::new();
    };
    let budget = &mut Budget::new(100_000, Cancel::default());
    let random = &mut oorandom::Rand32::new(1);
    let drawn =
        PreparedLanguage::new(&family, budget).and_then(|set| set.draw(200, random, budget));
    let drawn = drawn.unwrap_or_default();
    assert!(
        drawn
            .iter()
            .all(|word| word.len() <= 200 && word.iter().all(|symbol| symbol.index() < 2))
    );
    format!("{:?}", drawn.last().map(|word| word.len() / 20))
}

#[test]
fn families() {
    let pieces = [
        "a", "b", "^", "^n", "^R", "^{", "}", "+", "2", "mn", "<w>", "<", ">", "(", ")", "ε",
    ];
    fuzz(
        "families",
        ["a^n b^n", "a^m b ab^{2n+1}", "<w> a <w>^R"],
        &pieces,
        word_family,
    );
}

fn word_pattern(bytes: &[u8]) -> String {
    let text = as_text(bytes);
    let letters = [('n', 4), ('p', 7)].map(|(name, value)| NamedNumber { name, value });
    let written = powers::with_values(&text, &letters);
    if let Ok(written) = &written {
        assert!(written.matches('^').count() <= text.matches(['^', 'ⁿ']).count());
    }
    let found = match pattern::read(&text, &ab()) {
        Ok(pattern) => {
            let budget = &mut Budget::new(20_000, Cancel::default());
            let prepared = PreparedLanguage::new(&pattern, budget);
            words_up_to(3)
                .filter(|word| {
                    prepared
                        .as_ref()
                        .is_ok_and(|set| set.contains(word, budget) == Ok(true))
                })
                .count()
                .to_string()
        }
        Err(cause) => said(&cause).to_owned(),
    };
    format!("{} {found}", written.is_ok())
}

#[test]
fn patterns() {
    let seeds = [
        "a^m b^n where m != n or prime m and n >= 2",
        "<w> b <w>^R where #a = 2#b + 1",
        "a^{nn} where power-of-2 n + 1",
        "aⁿb^{n+n!}(ab)^(n^2-1)b^p²",
    ];
    let pieces = "a,b,n,m,p,^,^n,^0,^R,{,},(,),+,-,−,*,·,!,²,ⁿ,#,#a,<w>,<,>,=,!=,9,ε, where , and , or ,square ,factorial ";
    fuzz(
        "patterns",
        seeds,
        &pieces.split(',').collect_vec(),
        word_pattern,
    );
}

fn decoding(bytes: &[u8]) -> String {
    let text = match text::decode(bytes) {
        Ok(text) => text,
        Err(cause) => return cause.id().to_owned(),
    };
    assert!(!text.contains(['\r', '\0']) && !text::printable(&text).contains(char::is_control));
    let marked = format!("\u{FEFF}{text}");
    let utf_16 = marked
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect_vec();
    assert_eq!(
        [text::decode(marked.as_bytes()), text::decode(&utf_16)],
        [Ok(text.clone()), Ok(text.clone())]
    );
    format!(
        "{:?} {} {}",
        bytes.first().filter(|byte| !byte.is_ascii()),
        text.is_ascii(),
        str::from_utf8(bytes).is_ok()
    )
}

#[test]
fn encodings() {
    let clean = "gramática\r\nS → a | ε\n";
    let utf_16 =
        |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect_vec();
    let seeds = [clean.to_owned(), format!("\u{FEFF}{clean}")]
        .into_iter()
        .flat_map(|text| {
            [
                utf_16(&text, u16::to_le_bytes),
                utf_16(&text, u16::to_be_bytes),
                text.into_bytes(),
            ]
        });
    let legacy = b"gram\xE1tica\rS -> a | \xE5b".to_vec();
    fuzz(
        "encodings",
        seeds.chain([legacy]),
        &["\r\n", "a\u{301}", "\u{FFFE}", "\u{10FFFF}", "\0\0", "å"],
        decoding,
    );
}
