//! Machines, grammars, proofs and packs of any size.

use serde_json::json;

/// Each path, with its text.
pub type Files = Vec<(String, String)>;

/// It counts the 0s modulo `states`, and accepts at each multiple of `period`.
pub fn counter(states: usize, period: usize) -> String {
    let accepting: String = (0..states)
        .step_by(period)
        .map(|state| format!(" q{state}"))
        .collect();
    let moves = (0..states).map(|state| {
        format!(
            "q{state}, 0 -> q{}\nq{state}, 1 -> q{state}\n",
            (state + 1) % states
        )
    });
    format!(
        "dfa\nstart: q0\naccept:{accepting}\n{}",
        moves.collect::<String>()
    )
}

/// It accepts the words with 01 in them, and counts their length modulo `copies` for no purpose.
pub fn wasteful_answer(copies: usize) -> String {
    let accepting: String = (0..copies).map(|copy| format!(" r{copy}")).collect();
    let moves = (0..copies).flat_map(|copy| {
        ["p0q", "p1p", "q0q", "q1r", "r0r", "r1r"].map(|step| {
            format!(
                "{}{copy}, {} -> {}{}\n",
                &step[..1],
                &step[1..2],
                &step[2..],
                (copy + 1) % copies
            )
        })
    });
    format!(
        "dfa\nstart: p0\naccept:{accepting}\n{}",
        moves.collect::<String>()
    )
}

pub fn nested_grammar(variables: usize) -> String {
    let rules: String = (0..variables)
        .map(|number| format!("<A{number}> -> a<A{}>b | c\n", number + 1))
        .collect();
    format!("grammar\n{rules}<A{variables}> -> c")
}

pub fn jflap_chain(states: usize) -> String {
    let link = |state: usize| {
        format!(
            "<state id='{state}'/><transition><from>{}</from><to>{state}</to><read>0</read></transition>\n",
            state - 1
        )
    };
    let links: String = (1..states).map(link).collect();
    format!("<structure><type>fa</type><state id='0'><initial/><final/></state>{links}</structure>")
}

/// The lines for each number below `count`.
fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|number| line(number) + "\n").collect()
}

pub fn formal_definition(states: usize) -> String {
    let names: Vec<String> = (0..states).map(|state| format!("q{state}")).collect();
    let moves = lines(states, |state| {
        format!("δ(q{state}, 0) = q{}", (state + 1) % states)
    });
    format!(
        "M = ({{{}}}, {{0}}, δ, q0, {{q0}})\n{moves}",
        names.join(", ")
    )
}

pub fn latex_grammar(variables: usize) -> String {
    let rules = lines(variables, |number| {
        format!(r"A_{{{number}}} &\to aA_{{{}}}b \mid c \\", number + 1)
    });
    format!("\\begin{{align*}}\n{rules}A_{{{variables}}} &\\to c\n\\end{{align*}}")
}

pub fn ebnf_grammar(variables: usize) -> String {
    let rules = lines(variables, |number| {
        format!(r#"r{number} = "c" | "a", {{r{}}};"#, number + 1)
    });
    format!(r#"{rules}r{variables} = "c";"#)
}

pub fn graphviz_cycle(states: usize) -> String {
    let edges = lines(states, |state| {
        format!("q{state} -> q{} [label=0];", (state + 1) % states)
    });
    format!("digraph {{\nstart [shape=point]; start -> q0; q0 [shape=doublecircle];\n{edges}}}")
}

pub fn automatarium_cycle(states: usize) -> String {
    let mut nodes = Vec::new();
    let mut transitions = Vec::new();
    for state in 0..states {
        nodes.push(json!({"id": state, "isFinal": state == 0}));
        transitions.push(json!({"from": state, "to": (state + 1) % states, "read": "0"}));
    }
    json!({"projectType": "FSA", "initialState": 0, "states": nodes, "transitions": transitions})
        .to_string()
}

pub fn morphett_chain(states: usize) -> String {
    let rules = lines(states, |state| format!("{state} _ 1 r {}", state + 1));
    format!("{rules}{states} _ 1 r halt")
}

pub fn yaml_chain(states: usize) -> String {
    let table = lines(states, |state| {
        format!("  q{state}:\n    ' ': {{write: 1, R: q{}}}", state + 1)
    });
    let last = format!("  q{states}:\n    ' ': {{R: accept}}\n  accept:");
    format!("blank: ' '\nstart state: q0\ntable:\n{table}{last}")
}

/// In the format of turingmachinesimulator.com.
pub fn two_line_chain(states: usize) -> String {
    let rules = lines(states, |state| format!("q{state},_\nq{},1,>\n", state + 1));
    format!("init: q0\naccept: q{states}\n{rules}")
}

/// That a language is not regular, by `method`. Each method has to reason modulo `modulus`.
pub fn proof_of_irregularity(modulus: usize, method: &str) -> String {
    format!("proof\nclaim: {{ a^n b^n c^m | m mod {modulus} = 0 }} is not regular\nby: {method}")
}

/// That `counter(states, states)` counts.
pub fn induction(states: usize) -> String {
    let meanings = lines(states, |state| {
        format!("q{state}: #0(w) mod {states} = {state}")
    });
    let language = format!("{{ w in {{0,1}}* | #0(w) mod {states} = 0 }}");
    format!("proof\nclaim: L(M) = {language}\nby: induction\n{meanings}")
}

pub fn reduction_that_adds_vertices(vertices: usize) -> String {
    format!("reduction\nfrom: clique\nto: clique\nV' = V U 1..{vertices}\nE' = E\nk' = k")
}

pub fn reduction_for_emptiness(modulus: usize) -> String {
    let program = format!("  run M on w\n  if it accepts and |x| mod {modulus} = 0: accept");
    format!("reduction\nfrom: accepts\nto: L(M') is not empty\nM'(x):\n{program}")
}

/// The folder `class`. No two files are alike, and every other answer is wrong.
pub fn class(students: usize) -> Files {
    let right = wasteful_answer(5);
    let wrong = right.replace("accept:", "accept: p1");
    let mut files = Files::new();
    for student in 0..students {
        let answer = if student % 2 == 0 { &right } else { &wrong };
        files.push((
            format!("class/student-{student}/dfa-contains-01.txt"),
            format!("{answer}// {student}"),
        ));
    }
    files
}

/// The folder `pack`.
pub fn pack(exercises: usize) -> Files {
    let fields = r#"title: (en: "Odd"), statement: (en: "An odd number of a's."),
        task: Build(kind: Dfa, alphabet: "a", accepts: ["a"], rejects: [""]),
        hints: [(en: "Count.")], starter: (en: "dfa\nstart: p"),
        solution: "dfa\nstart: p\naccept: q\np, a -> q\nq, a -> p""#;
    let manifest = r#"Pack(format: 2, id: "large", languages: [En])"#;
    let chapter = r#"Chapter(title: (en: "One"))"#;
    let mut files = vec![
        ("pack/pack.ron".to_owned(), manifest.to_owned()),
        ("pack/1/chapter.ron".to_owned(), chapter.to_owned()),
    ];
    for number in 0..exercises {
        files.push((
            format!("pack/1/{number:05}.ron"),
            format!(r#"Exercise(id: "odd-{number}", {fields})"#),
        ));
    }
    files
}

pub fn roster(students: usize) -> String {
    lines(students, |student| format!("Student {student}"))
}
