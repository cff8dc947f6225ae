//! The names, JSON fields and exit codes that scripts rely on.

use std::collections::BTreeMap;
use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

struct Ended {
    code: i32,
    out: String,
    err: String,
}

impl Ended {
    fn lines(&self) -> Vec<Value> {
        self.out
            .lines()
            .map(|line| serde_json::from_str(line).expect("a JSON object a line"))
            .collect()
    }

    /// The exit code, and one field of each line.
    fn field(&self, name: &str) -> (i32, Value) {
        (
            self.code,
            self.lines().iter().map(|line| line[name].clone()).collect(),
        )
    }
}

/// `arguments` are split at spaces, and files are those of `tests/examples`.
fn command(arguments: &str, home: &std::path::Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fita"));
    command.args(
        arguments
            .split(' ')
            .filter(|argument| !argument.is_empty())
            .map(|argument| argument.replace("''", "")),
    );
    command
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/examples"))
        .env("FITA_HOME", home)
        .env("LANGUAGE", "en");
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

fn spawn(arguments: &str, home: &std::path::Path) -> Child {
    command(arguments, home).spawn().expect("fita starts")
}

fn fita(arguments: &str, input: &str) -> Ended {
    let home = tempfile::tempdir().expect("a folder");
    let ended = finish(spawn(arguments, home.path()), input);
    assert_eq!(
        home.path().read_dir().expect("a folder").count(),
        0,
        "only the tutor writes to the store"
    );
    ended
}

fn finish(mut child: Child, input: &str) -> Ended {
    _ = child
        .stdin
        .take()
        .expect("a pipe")
        .write_all(input.as_bytes());
    let output = child.wait_with_output().expect("fita ends");
    let text = |bytes| String::from_utf8(bytes).expect("UTF-8");
    Ended {
        code: output.status.code().expect("an exit code"),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

#[test]
fn every_example_has_its_expected_verdicts_and_outputs() {
    let mut files: BTreeMap<&str, Vec<Vec<&str>>> = BTreeMap::new();
    for row in include_str!("examples/expected.tsv")
        .lines()
        .skip(1)
        .map(|line| line.split('\t').collect::<Vec<_>>())
    {
        files.entry(row[0]).or_default().push(row);
    }
    for (file, rows) in files {
        let words: String = rows.iter().map(|row| format!("{}\n", row[1])).collect();
        let lines = fita(&format!("run {file} --words - --json"), &words).lines();
        assert_eq!(lines.len(), rows.len(), "{file}");
        for (line, row) in lines.iter().zip(rows) {
            assert_eq!(
                (&line["word"], &line["verdict"]),
                (&json!(row[1]), &json!(row[2])),
                "{file}"
            );
            assert!(
                row[3].is_empty() || line["output"] == row[3],
                "{file}: {line}"
            );
        }
    }
}

#[test]
fn run_exits_by_its_worst_verdict() {
    assert_eq!(
        fita("run contains-01.fita 01 0^3 1 --json", "").field("verdict"),
        (1, json!(["accept", "reject", "reject"]))
    );
    assert_eq!(
        fita("run decimal.fita -5.6 --json", "").field("verdict"),
        (0, json!(["accept"]))
    );
    assert_eq!(
        fita("run zeros-ones.fita 0011 --json", "").field("steps"),
        (0, json!([13]))
    );
    let unknown = fita("run busy-beaver-5.fita '' --max-steps 100 --json", "");
    assert_eq!(unknown.field("verdict"), (3, json!(["unknown"])));
    assert!(unknown.err.contains("--max-steps"));
    let unknown = fita("run expressions.fita a^{5000} a --max-work 3000 --json", "");
    assert!(
        unknown.code == 3 && unknown.err.contains("--max-work"),
        "{}",
        unknown.err
    );
}

#[test]
fn a_symbol_outside_the_alphabet_is_named_unless_the_machine_takes_any() {
    assert!(
        fita("run contains-01.fita 012", "")
            .out
            .contains("reject  (`2` is not in the alphabet {0,1})")
    );
    assert_eq!(
        fita(
            "run - axy --json",
            "tm\nstart: p\naccept: q\np, a -> q, b, R"
        )
        .field("output"),
        (0, json!(["bxy"]))
    );
}

#[test]
fn bad_input_gives_file_line_column_and_no_results() {
    let bad = fita("run - 0", "dfa\nstart: q0\nq0, 01 -> q0\nq0 -> \n");
    assert_eq!((bad.code, bad.out.as_str()), (2, ""));
    assert!(
        bad.err.contains("-:3:5: error: `01`") && bad.err.contains("-:4:1: error"),
        "{}",
        bad.err
    );
    assert!(
        fita("run contains-01.fita --words -", "01\n0^21\n")
            .err
            .contains("-:2:2: error")
    );
    for arguments in [
        "run nothing.fita 0",
        "run contains-01.fita",
        "rnu",
        "run --max-steps x",
        "show nothing",
        "pack check nothing",
        "--theme x",
    ] {
        let bad = fita(arguments, "");
        assert!(
            bad.code == 2 && bad.out.is_empty() && bad.err.starts_with("fita: "),
            "{arguments}: {}",
            bad.err
        );
    }
}

#[test]
fn info_gives_what_can_be_decided() {
    let fields = |file: &str, names: &[&str]| -> Value {
        names
            .iter()
            .map(|name| fita(&format!("info {file} --json"), "").lines()[0][name].clone())
            .collect()
    };
    let machine = ["kind", "states", "deterministic", "empty", "finite"];
    assert_eq!(
        fields("ends-01.fita", &machine),
        json!(["nfa", 3, false, false, false])
    );
    assert_eq!(
        fields("if-else.fita", &machine),
        json!(["pda", 1, true, false, false])
    );
    assert_eq!(
        fields("zeros-ones.fita", &machine),
        json!(["tm", 5, true, null, null])
    );
    assert_eq!(
        fields("cyk.fita", &["type", "forms"]),
        json!([
            2,
            [
                "epsilon-free",
                "unit-free",
                "cycle-free",
                "reduced",
                "proper",
                "directly-factored",
                "cnf",
                "left-recursive",
                "right-recursive"
            ]
        ])
    );
    assert_eq!(fields("useless.fita", &["finite"]), json!([true]));
    assert_eq!(fields("right-linear.fita", &["type"]), json!([3]));
}

#[test]
fn equiv_says_equal_only_of_a_proof() {
    assert_eq!(
        fita("equiv ends-01.fita - --json", "regex\n(0+1)*01").field("result"),
        (0, json!(["equal"]))
    );
    assert_eq!(
        fita("equiv ends-01.fita contains-01.fita --json", "").field("witness"),
        (1, json!(["010"]))
    );
    let tested = fita(
        "equiv expressions.fita expressions-layered.fita --max-length 5 --json",
        "",
    );
    assert_eq!(
        tested.lines(),
        [json!({ "result": "no-difference-found", "witness": null, "checked_length": 5 })]
    );
    assert_eq!(
        fita("equiv zeros-ones.fita - --json", "grammar\nS -> 0S1 | ε").field("witness"),
        (1, json!([""]))
    );
    assert_eq!(
        fita(
            "equiv - ends-01.fita --json",
            "tm\nstart: p\naccept: q\np, x -> q, x, R"
        )
        .field("witness"),
        (1, json!(["x"]))
    );
    assert_eq!(
        fita(
            "equiv busy-beaver-5.fita - --max-steps 9 --json",
            "regex\n∅"
        )
        .code,
        3
    );
}

#[test]
fn words_come_in_order_or_are_counted() {
    assert_eq!(
        fita("words even-palindromes.fita --max-length 3 --json", "").field("word"),
        (0, json!(["", "00", "11"]))
    );
    assert_eq!(
        fita("words zeros-ones.fita --max-length 4", "").out,
        "01\n0011\n"
    );
    assert_eq!(
        fita("words ends-01.fita --max-length 4 --count --json", "").field("count"),
        (0, json!([0, 0, 1, 2, 4]))
    );
    assert!(
        fita("words ends-01.fita --max-length 102 --count", "")
            .out
            .contains("102: 1267650600228229401496703205376 ")
    );
}

#[test]
fn what_is_printed_reads_back() {
    for flags in ["--as table", "--as moves", "--ascii"] {
        assert_eq!(
            fita(
                "equiv decimal.fita -",
                &fita(&format!("print decimal.fita {flags}"), "").out
            )
            .code,
            0,
            "{flags}"
        );
    }
}

#[test]
fn grade_has_its_fields_and_codes() {
    let mut passed = fita("grade dfa-contains-01 contains-01.fita --json", "")
        .lines()
        .remove(0);
    assert!(passed["feedback"].take().is_string());
    assert_eq!(
        passed,
        json!({ "id": "dfa-contains-01", "passed": true, "score": 1.0, "proved": true, "counterexample": null, "feedback": null })
    );
    assert_eq!(
        fita("grade dfa-contains-01 even-even.fita --json", "").field("counterexample"),
        (1, json!([""]))
    );
    assert_eq!(
        fita("grade dfa-contains-01 ends-01.fita --json", "").field("passed"),
        (1, json!([false]))
    );
    assert_eq!(
        fita("grade tm-monus monus.fita --json", "").field("proved"),
        (0, json!([false]))
    );
    assert_eq!(fita("grade dfa-contains-01 -", "q0 ->").code, 2);
    assert_eq!(
        fita(
            "grade regex-no-00 -",
            &fita("solution regex-no-00 --lang pt", "").out
        )
        .code,
        0
    );
}

#[test]
fn a_pack_is_listed_beside_the_course() {
    let lines = fita("list --json --pack ../fixtures/pack-1", "").lines();
    let expected = json!({ "id": "odd", "chapter": "01-week-one", "task": "build", "kind": "dfa", "lesson": null, "title": "Odd length", "done": false, "solution_seen": false });
    assert!(lines[0] == expected && lines.iter().any(|line| line["id"] == "tm-monus"));
    assert!(
        fita("show odd --pack ../fixtures/pack-1 --lang pt", "")
            .out
            .contains("Build a DFA over {a}")
    );
    assert_eq!(fita("pack check .", "").code, 1);
}

#[test]
fn help_and_errors_speak_the_chosen_language() {
    assert!(
        fita("run --help --lang pt", "")
            .out
            .contains("Dá um veredito")
    );
    assert!(fita("--lang=pt run", "").err.contains("Falta informar"));
    assert_eq!(
        fita("--version", "").out,
        concat!("fita ", env!("CARGO_PKG_VERSION"), "\n")
    );
}

#[test]
fn without_a_terminal_it_says_what_to_run() {
    let ended = fita("", "");
    assert!(ended.code == 2 && ended.err.contains("fita grade ID FILE"));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let home = tempfile::tempdir().unwrap();
    let mut child = spawn("words contains-01.fita --max-length 16", home.path());
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 3])
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn what_convert_and_op_print_reads_back_with_the_work_in_comments() {
    for form in [
        "nfa",
        "no-epsilon",
        "dfa",
        "min-dfa",
        "regex",
        "grammar",
        "left-linear",
    ] {
        let converted = fita(&format!("convert decimal.fita --to {form} --steps"), "");
        assert_eq!(
            fita("equiv - decimal.fita --json", &converted.out).field("result"),
            (0, json!(["equal"])),
            "{form}"
        );
    }
    let states = |flags: &str| {
        fita(
            "info - --json",
            &fita(&format!("convert - --to min-dfa {flags}"), "regex\nab").out,
        )
        .field("states")
        .1
    };
    assert_eq!([states(""), states("--trim")], [json!([4]), json!([3])]);
    let both = fita("op difference contains-01.fita ends-01.fita", "").out;
    assert_eq!(
        fita("run - 010 01 --json", &both).field("verdict").1,
        json!(["accept", "reject"])
    );
    let mapped = fita("op map ends-01.fita 0=a,1=bb", "").out;
    assert_eq!(
        fita("run - abb ab --json", &mapped).field("verdict").1,
        json!(["accept", "reject"])
    );
    assert_eq!(fita("op union ends-01.fita", "").code, 2);
    let stopped = fita(
        "convert - --to dfa --max-work 100000",
        "regex\n(a+b)*a(a+b)^{40}",
    );
    assert!(stopped.code == 3 && stopped.err.contains("--max-work"));
}

#[test]
fn questions_about_regular_languages_have_a_witness() {
    assert_eq!(
        fita("subset ends-01.fita contains-01.fita --json", "").field("holds"),
        (0, json!([true]))
    );
    assert_eq!(
        fita("subset contains-01.fita ends-01.fita --json", "").field("witness"),
        (1, json!(["010"]))
    );
    assert_eq!(
        fita("law L+ML=(L+M)L --json", "").field("witness"),
        (1, json!(["a"]))
    );
    assert!(
        fita("pump ends-01.fita 1101", "")
            .out
            .contains("x = ε, y = 1 and z = 101")
    );
    let steps = fita("equiv contains-01.fita ends-01.fita --steps --json", "");
    assert_eq!(
        (steps.code, &steps.lines().pop().unwrap()["result"]),
        (1, &json!("different"))
    );
}

#[test]
fn parse_counts_trees_and_info_names_forms() {
    assert_eq!(
        fita("parse expressions.fita a+a*a --json", "").field("trees"),
        (0, json!([2]))
    );
    assert_eq!(
        fita("parse expressions.fita a+ --json --cyk", "").field("trees"),
        (1, json!([0]))
    );
    assert_eq!(
        fita("parse - a --json", "grammar\nS -> S | a").field("trees"),
        (0, json!(["infinite"]))
    );
    assert!(
        fita("parse - a^{41} --json", "grammar\nS -> SS | a")
            .out
            .contains("\"trees\":2622127042276492108820,")
    );
    let rightmost = fita("parse nullable.fita b --rightmost --json", "")
        .field("derivation")
        .1;
    assert_eq!(
        rightmost,
        json!([["S", "⇒ AB", "⇒ AbBB", "⇒ AbB", "⇒ Ab", "⇒ b"]])
    );
    assert!(
        fita("parse cyk.fita baaba --cyk", "")
            .out
            .contains("{S,A,C}")
    );
    assert_eq!(fita("parse abc.fita aabbcc", "").code, 0);
    assert_eq!(
        fita("info abc.fita --json", "").field("type"),
        (0, json!([1]))
    );
    assert_eq!(
        fita("unambiguous expressions.fita --json", "").field("witness"),
        (1, json!(["a*a*a"]))
    );
    for (form, code) in [
        ("cnf", "cnf"),
        ("gnf", "gnf"),
        ("no-unit", "unit-free"),
        ("no-useless", "reduced"),
        ("no-left-recursion", "no-left-recursion"),
    ] {
        for file in ["expressions-layered.fita", "even-palindromes.fita"] {
            let converted = fita(&format!("convert {file} --to {form}"), "").out;
            assert!(
                fita("info - --json", &converted).lines()[0]["forms"]
                    .as_array()
                    .unwrap()
                    .contains(&json!(code)),
                "{file} {form}"
            );
            assert_eq!(
                fita(&format!("equiv - {file} --max-length 5"), &converted).code,
                0,
                "{file} {form}"
            );
        }
    }
}

#[test]
fn context_free_equality_is_proved_only_where_it_can_be() {
    let compared = |text: &str, file: &str| {
        fita(&format!("equiv - {file} --json"), text)
            .field("result")
            .1
    };
    assert_eq!(
        compared(
            "grammar\nX -> YZ | W\nZ -> ε | bZZ\nY -> ε | aYY\nW -> aW",
            "nullable.fita"
        ),
        json!(["equal"])
    );
    assert_eq!(
        compared("grammar\nS -> AA\nA -> a", "useless.fita"),
        json!(["different"])
    );
    let proved = fita("equiv nullable.fita - --steps", "regex\na*b*");
    assert!(proved.out.contains("both inclusions are proved"));
    assert!(
        proved
            .out
            .contains("Every word of the second is in the first")
    );
    assert_eq!(
        fita("subset nullable.fita - --json", "regex\nb*+a(a+b)*b+ε").field("witness"),
        (1, json!(["a"]))
    );
}

#[test]
fn a_loop_is_proved_with_its_period_and_a_budget_is_never_a_rejection() {
    let looping = fita("run - a --json", "tm\nstart: p\np, any -> p, 1, R");
    assert_eq!(
        (looping.field("verdict"), looping.field("period").1),
        ((1, json!(["loop"])), json!([1]))
    );
    let branching = fita(
        "run - a --json --max-work 1000000",
        "tm\nstart: p\np, any -> p, 0, R\np, any -> p, 1, R",
    );
    assert_eq!(branching.field("verdict"), (3, json!(["unknown"])));
}

#[test]
fn the_commands_on_codes_and_on_posts_problem() {
    let code = fita("encode zeros-ones.fita --json", "").lines()[0]["witness"]
        .as_str()
        .unwrap()
        .to_owned();
    assert_eq!(
        fita(
            "run - 0011 001 --json",
            &fita(&format!("decode {code}"), "").out
        )
        .field("verdict")
        .1,
        json!(["accept", "reject"])
    );
    assert_eq!(
        [
            fita(&format!("decode {code}11101"), "").code,
            fita("decode 2", "").code
        ],
        [0, 2]
    );
    assert!(fita("diagonal --size 3", "").out.contains("M3"));
    assert_eq!(
        fita("solve post.fita --json", "").field("witness"),
        (0, json!(["2 1 1 3"]))
    );
    assert_eq!(
        fita("run post.fita 2113 21 --json", "").field("verdict").1,
        json!(["accept", "reject"])
    );
    assert!(
        fita("measure zeros-ones.fita", "").out.contains("T(n)")
            && fita("picture zeros-ones.fita 0011", "")
                .out
                .contains("XXYY")
    );
}

#[cfg(target_os = "linux")]
#[test]
fn the_first_locale_that_is_set_decides_the_language() {
    let home = tempfile::tempdir().unwrap();
    for (variables, heading) in [
        ("LANG=pt_BR.UTF-8", "Uso:"),
        ("LC_ALL=C LANG=pt_BR.UTF-8", "Usage:"),
        ("LC_ALL=C.UTF-8 LANG=pt_BR.UTF-8", "Usage:"),
        ("LC_ALL=POSIX LANGUAGE=pt", "Usage:"),
        ("LC_MESSAGES=fr_FR LANG=pt_BR", "Usage:"),
        ("LC_ALL= LC_MESSAGES=pt_BR LANG=C", "Uso:"),
        ("LANGUAGE=fr:pt LANG=en_US", "Uso:"),
    ] {
        let output = Command::new(env!("CARGO_BIN_EXE_fita"))
            .arg("--help")
            .env_clear()
            .env("FITA_HOME", home.path())
            .envs(variables.split(' ').filter_map(|pair| pair.split_once('=')))
            .output()
            .unwrap();
        assert!(
            String::from_utf8_lossy(&output.stdout).contains(heading),
            "{variables}"
        );
    }
}

#[test]
fn output_puts_in_a_file_just_what_would_be_printed() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("result");
    let to_file = |arguments: &str, input: &str| {
        let mut command = command(arguments, folder.path());
        finish(command.arg("--output").arg(&file).spawn().unwrap(), input)
    };
    let machine = "nfa\nstart: p\naccept: q\np, ε -> q\nq, a -> q";
    let jflap = fita("export - --to jff", machine).out;
    for (arguments, input) in [
        ("print -", machine),
        ("run - b --json", "regex\nalphabet: a b\na"),
        ("convert - --to grammar --steps", machine),
        ("op star - --markdown", machine),
        ("export - --to svg", machine),
        ("import -", &jflap),
        ("show dfa-contains-01", ""),
        ("solution dfa-contains-01", ""),
        ("completions powershell", ""),
        ("man", ""),
    ] {
        let printed = fita(arguments, input);
        let written = to_file(arguments, input);
        assert_ne!(printed.out, "", "{arguments}");
        assert_eq!((written.code, written.out.as_str()), (printed.code, ""));
        assert_eq!(std::fs::read_to_string(&file).unwrap(), printed.out);
    }
    assert_eq!(
        fita("print - --output -", machine).out,
        fita("print -", machine).out
    );

    std::fs::write(&file, "earlier").unwrap();
    for (arguments, input) in [
        ("print -", "dfa\nq0, 0 ->"),
        ("import -", "<structure>"),
        ("open dfa-contains-01", ""),
    ] {
        assert_eq!(to_file(arguments, input).code, 2, "{arguments}");
        assert_eq!(std::fs::read_to_string(&file).unwrap(), "earlier");
    }
    let ended = fita("print - --output no-such-folder/result", machine);
    assert!(ended.code == 2 && ended.err.contains("Cannot write no-such-folder/result"));
}

#[test]
fn the_help_lists_every_theme_and_every_form() {
    for lang in ["en", "pt"] {
        let help = fita(&format!("convert --help --lang {lang}"), "").out;
        let words: Vec<&str> = help.split([' ', ',', '\n']).collect();
        for name in [
            "colour-blind",
            "dark",
            "high-contrast",
            "light",
            "terminal",
            "min-dfa",
            "mealy",
        ] {
            assert!(words.contains(&name), "{name} in {help}");
        }
    }
}

#[test]
fn a_file_can_be_the_problem() {
    let right = fita(
        "grade - ends-01.fita --json",
        "{w in {0,1}* | w ends with 01}",
    );
    assert_eq!(right.field("proved"), (0, json!([true])));
    assert!(right.err.contains("In the language: 01  001  101"));
    let wrong = fita("grade contains-01.fita - --json", "(0+1)*01");
    assert_eq!(wrong.field("counterexample"), (1, json!(["010"])));
    let other_kind = fita("grade ends-01.fita ends-01.fita --task regex", "");
    assert_eq!(other_kind.code, 1);

    let task = "cyk.fita --task cyk --on baaba";
    let solution = fita(&format!("solution {task}"), "");
    let graded = fita(&format!("grade {task} -"), &solution.out);
    assert_eq!((solution.code, graded.code), (0, 0));

    let impossible = fita("solution - --task dfa", "{a^n b^n | n >= 0}");
    assert!(impossible.code == 2 && impossible.err.contains("is not regular"));
    let none = fita("solution - --task tm", "{a^n b^n c^n | n >= 0}");
    assert!(none.code == 3 && none.err.contains("no solution to show"));
    let prose = fita("grade - ends-01.fita", "words that end in 01");
    assert!(prose.code == 2 && prose.err.contains("does not guess"));
}
