//! Both sides of each limit in `docs/limits.md`, and inputs that would blow up.
//!
//! On Linux, memory is capped at 2 GB, and the stack at the 1 MB that Windows gives.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Stdio};

/// `arguments` are split at spaces.
fn command(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(if cfg!(target_os = "linux") {
        "sh"
    } else {
        env!("CARGO_BIN_EXE_fita")
    });
    if cfg!(target_os = "linux") {
        command.args([
            "-c",
            "ulimit -v 2000000 && ulimit -s 1024 && exec \"$0\" \"$@\"",
            env!("CARGO_BIN_EXE_fita"),
        ]);
    }
    command
        .args(arguments.split(' '))
        .current_dir(folder)
        .env("FITA_HOME", folder)
        .env("LANGUAGE", "en");
    command
}

/// With `text` in the file `f`, fita must end with `code` and print `expected` on one stream or the other.
#[track_caller]
fn check(text: impl AsRef<[u8]>, arguments: &str, code: i32, expected: &str) -> String {
    let folder = tempfile::tempdir().expect("a folder");
    std::fs::write(folder.path().join("f"), text).expect("a file");
    let output = command(folder.path(), arguments)
        .output()
        .expect("fita runs");
    let printed = String::from_utf8([output.stderr, output.stdout].concat()).expect("UTF-8");
    let start: String = printed.chars().take(400).collect();
    assert!(
        output.status.code() == Some(code) && printed.contains(expected),
        "{}: {start}",
        output.status
    );
    printed
}

/// `of_size` makes a file that accepts the word `a`. At the limit it runs, and one past it is refused by name.
#[track_caller]
fn check_both_sides(limit: usize, name: &str, of_size: impl Fn(usize) -> String) {
    check(of_size(limit), "run f a", 0, "a: accept");
    check(of_size(limit + 1), "run f a", 2, name);
}

/// Lines of `filler`, with `count` of it in all.
fn lines_of(filler: &str, count: usize, prefix: &str) -> String {
    let line = |done: usize| format!("{prefix}{}\n", filler.repeat((count - done).min(1 << 20)));
    (0..count).step_by(1 << 20).map(line).collect()
}

/// Ranges, one for each 4,096 of `count` symbols.
fn ranges(count: usize) -> impl Iterator<Item = (char, char)> {
    let last = move |done: usize| {
        char::from_u32(0x4DFF + (count - done).min(4096) as u32).expect("a character")
    };
    (0..count)
        .step_by(4096)
        .map(move |done| ('\u{4E00}', last(done)))
}

const MACHINE: &str = "start: p\naccept: q\n";

#[test]
fn bytes_in_a_file() {
    check_both_sides(32 << 20, "limit of 32 MB", |size| {
        let mut text = format!("regex\na\n{}", lines_of("x", size, "// "));
        text.truncate(size);
        text
    });
}

#[test]
fn bytes_in_an_automaton_in_plain_moves() {
    let of_size = |size: usize, last_move: &str| {
        let opening = format!("dfa\n{MACHINE}{last_move}\n//");
        opening.clone() + &"x".repeat(size - opening.len())
    };
    check_both_sides(128 << 20, "limit of 128 MB", |size| {
        of_size(size, "p, a -> q")
    });
    check(
        of_size(33 << 20, "p, a|b -> q"),
        "run f a",
        2,
        "f:4:1: error: Past 32 MB",
    );
}

#[test]
fn moves_of_an_automaton_in_plain_moves() {
    check_both_sides(6_000_000, "at most 6000000 moves", |count| {
        format!("nfa\n{MACHINE}{}", "p,a->q\n".repeat(count))
    });
}

#[test]
#[cfg(target_os = "linux")]
fn half_a_million_moves_are_read_in_little_memory() {
    let mut text = "dfa\nstart: q0\naccept: q0\n".to_owned();
    for (state, symbol) in (0..256_000).flat_map(|state| [(state, 0), (state, 1)]) {
        text += &format!(
            "q{state}, {symbol} -> q{}\n",
            (2 * state + symbol) % 256_000
        );
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("f"), text).unwrap();
    // The cap is on all that it allocates, and leaves out the program's own code.
    let status = Command::new("sh")
        .args([
            "-c",
            "ulimit -d 90000 && exec \"$0\" run f 00",
            env!("CARGO_BIN_EXE_fita"),
        ])
        .current_dir(folder.path())
        .env("FITA_HOME", folder.path())
        .stdout(Stdio::null())
        .status();
    assert!(status.unwrap().success());
}

#[test]
fn a_large_result_is_read_back_or_else_not_printed() {
    let printed = check(nth_from_the_end(16), "convert f --to dfa", 0, "dfa");
    assert!(printed.len() > 32 << 20);
    // A slow machine reports its progress first.
    let lines = printed
        .lines()
        .skip_while(|line| line.starts_with("fita: "));
    check(
        lines.collect::<Vec<_>>().join("\n"),
        "run f ab^15",
        0,
        "accept",
    );
    check(
        "regex\na^1000000",
        "convert f --to grammar",
        3,
        "too large for fita to read back",
    );
}

#[test]
fn a_short_text_that_would_print_too_long_is_not_printed() {
    let name = "q".repeat(20_000);
    let text = format!("nfa\nstart: {name}\naccept: {name}\n{name}, \u{4E00}..\u{5DA0} -> {name}");
    for command in ["print f", "import f"] {
        check(&text, command, 3, "too large for fita to read back");
    }
}

#[test]
fn bytes_in_a_hand_in() {
    let folder = tempfile::tempdir().unwrap();
    let solution = check("", "solution dfa-contains-01", 0, "dfa");
    for (student, size) in [("at", 1 << 20), ("past", (1 << 20) + 1)] {
        let own = folder.path().join("class").join(student);
        std::fs::create_dir_all(&own).unwrap();
        std::fs::write(
            own.join("dfa-contains-01.fita"),
            solution.clone() + &" ".repeat(size - solution.len()),
        )
        .unwrap();
    }
    let rows = String::from_utf8(
        command(folder.path(), "class class --json")
            .output()
            .unwrap()
            .stdout,
    )
    .unwrap();
    let (at, past) = rows.split_once('\n').unwrap();
    assert!(
        at.contains("\"status\":\"passed\"") && past.contains("limit of 1 MB"),
        "{rows}"
    );
}

#[test]
fn lines_of_a_title() {
    check_both_sides(6, "error", |count| {
        format!("{}dfa\n{MACHINE}p, a -> q", "Week one\n".repeat(count))
    });
}

#[test]
fn lines_and_characters() {
    check_both_sides(2_000_000, "limit of 2000000 lines", |count| {
        format!("regex\na{}", "\n".repeat(count - 1))
    });
    check_both_sides(4_000_000, "limit of 4000000 characters", |count| {
        format!("regex\na\n//{}", "é".repeat(count - 2))
    });
    check_both_sides(20_000_000, "limit of 20000000 characters", |count| {
        format!("regex\na\n{}", lines_of(",", count - 6, ""))
    });
}

#[test]
fn states() {
    check_both_sides(1_200_000, "limit of 1200000 states", |count| {
        let others = (2..count).map(|state| {
            format!(
                "{} st{state}",
                if state % 9999 == 2 { "\nstates:" } else { "" }
            )
        });
        format!(
            "dfa\n{MACHINE}δ(p, a) = q\nstates: p q{}",
            others.collect::<String>()
        )
    });
}

#[test]
fn moves() {
    check_both_sides(1_200_000, "limit of 1200000 moves", |count| {
        let others = ranges(count - 1)
            .zip(0..)
            .map(|((first, last), state)| format!("r{state}, {first}..{last} -> q\n"));
        format!("nfa\n{MACHINE}p, a -> q\n{}", others.collect::<String>())
    });
}

#[test]
fn rules() {
    check_both_sides(1_200_000, "limit of 1200000 moves or rules", |count| {
        format!("grammar\nS -> a{}", "|a".repeat(count - 1))
    });
}

#[test]
fn symbols_written_out() {
    // The operators count too, and what is repeated no times is never built.
    check_both_sides(4_000_000, "limit of 4000000 symbols", |count| {
        let classes: String = ranges(count - 4)
            .map(|(first, last)| format!("[{first}-{last}]"))
            .collect();
        format!("regex unix\na({classes}){{0}}")
    });
    let range = "\u{4E00}..\u{5DFF}";
    check(
        format!("tm\ntapes: 3\n{MACHINE}p, {range}, {range}, {range} -> q, a, a, a, R, R, R"),
        "run f a",
        2,
        "limit",
    );
    check(
        format!("pda\n{MACHINE}p, {range}, Z -> q, {}", "Z".repeat(100_000)),
        "run f a",
        2,
        "4000000 symbols",
    );
    check(
        format!("dfa\n{MACHINE}p, {range} -> {}", "q".repeat(100_000)),
        "print f",
        2,
        "4000000 symbols",
    );
}

#[test]
fn ranges_repeats_and_counters() {
    check_both_sides(4096, "limit of 4096 symbols", |count| {
        format!(
            "regex unix\n[a-{}]",
            char::from_u32(96 + count as u32).unwrap()
        )
    });
    check_both_sides(1_000_000, "limit of 1000000", |count| {
        format!("regex unix\na(b{{{count}}}){{0}}")
    });
    check_both_sides(1000, "up to 1000", |change| {
        format!("counter\n{MACHINE}p, a, =0 -> q, +{change}")
    });
}

#[test]
fn tapes() {
    check_both_sides(16, "from 1 to 16", |count| {
        let [reads, writes, directions] =
            [", any", ", same", ", S"].map(|field| field.repeat(count));
        format!("tm\ntapes: {count}\n{MACHINE}p{reads} -> q{writes}{directions}")
    });
    check(
        format!("tm\ntapes: 1000000000\n{MACHINE}"),
        "run f a",
        2,
        "from 1 to 16",
    );
}

#[test]
fn calls_within_calls() {
    let nested = |depth: usize| {
        let level = |level: usize| {
            let calls = if level < depth {
                format!("call: p=S{0} r=S{0}\n", level + 1)
            } else {
                String::new()
            };
            format!("{MACHINE}{calls}p, a -> r, a, S\nr, a -> q, a, S\n")
        };
        let subroutines: String = (1..=depth)
            .map(|number| format!("sub S{number}\n{}end\n", level(number)))
            .collect();
        format!("tm\n{}{subroutines}", level(0))
    };
    check(nested(12), "run f a", 0, "a: accept");
    check(nested(40), "run f a", 2, "200,000 moves");
}

fn jflap(inside: &str) -> String {
    format!("<structure><type>re</type><expression>a</expression>{inside}</structure>")
}

#[test]
fn xml() {
    let nested = |depth: usize| jflap(&("<b>".repeat(depth - 1) + &"</b>".repeat(depth - 1)));
    check_both_sides(200, "200 levels", nested);
    check(nested(200_000), "run f a", 2, "200 levels");
    check_both_sides(2_000_000, "limit of 2000000 elements", |count| {
        jflap(&"<b/>".repeat(count - 3))
    });
}

#[test]
fn jflap_ranges() {
    let reading_up_to = |last: char| {
        let states = "<state id='0'><initial/><final/></state>";
        format!(
            "<structure><type>fa</type>{states}<transition><from>0</from><to>0</to><read>[a-{last}]</read></transition></structure>"
        )
    };
    check(reading_up_to('\u{90000}'), "import f", 0, "q0, a -> q0");
    check(reading_up_to('\u{F0000}'), "import f", 2, "700,000 moves");
}

#[test]
fn symbols_in_a_word() {
    check("regex\na*", "run f a^1000000", 0, "accept");
    for word in [
        "a^1000001",
        "a^99999999999",
        "((a^999)^999)^999",
        &"(a^999999)^0".repeat(1000),
    ] {
        check(
            "regex\na*",
            &format!("run f {word}"),
            2,
            "limit of 1000000 symbols",
        );
    }
}

/// It counts in binary, so it never halts and never repeats.
/// Counts in binary on its input, and halts when that overflows: on 60 digits, too late to see.
const COUNTING: &str =
    "tm\nstart: q\nq, 1 -> q, 0, R\nq, 0 -> p, 1, L\np, 0 -> p, 0, L\np, _ -> q, _, R";

#[test]
fn steps() {
    let beaver = include_str!("examples/busy-beaver-5.fita");
    check(beaver, "run f ε --max-steps 47176870", 0, "47176870 steps");
    check(
        beaver,
        "run f ε --max-steps 47176869",
        3,
        "limit of 47176869 steps. Raise it with --max-steps",
    );
    check(COUNTING, "run f 0^{60}", 3, "limit of 100000000 steps");
    check(
        beaver,
        "words f --max-length 0",
        3,
        "limit of 10000000 steps",
    );
    check(
        beaver,
        "words f --max-length 0 --max-steps 47176870",
        0,
        "ε",
    );
}

#[test]
fn steps_that_are_printed() {
    // It takes a step for each symbol, and one more.
    let walking = format!("tm\n{MACHINE}p, a -> p, a, R\np, _ -> q, _, S");
    let cases = [
        (
            walking.as_str(),
            "run f --trace",
            10_000,
            "goes on after step 10000",
        ),
        (
            &walking,
            "export f --to markdown",
            1000,
            "goes on after step 1000",
        ),
        (
            "dfa\nstart: p\naccept: q\np, a -> q\nq, a -> q",
            "export f --to markdown",
            1001,
            "first 1000 steps",
        ),
        (
            "grammar\nS -> aS | ε",
            "parse f",
            1000,
            "more than 1000 steps",
        ),
    ];
    for (text, arguments, limit, cut) in cases {
        assert!(
            !check(text, &format!("{arguments} a^{}", limit - 1), 0, "accept").contains(cut),
            "{arguments}"
        );
        check(text, &format!("{arguments} a^{limit}"), 0, cut);
    }
}

fn nth_from_the_end(n: usize) -> String {
    format!("regex\n(a+b)*a{}", "(a+b)".repeat(n - 1))
}

#[test]
fn work() {
    check(
        nth_from_the_end(12),
        "convert f --to min-dfa",
        0,
        "q4095, b ->",
    );
    check(
        nth_from_the_end(12),
        "convert f --to min-dfa --max-work 100000",
        3,
        "work limit of 100000 units. Raise it with --max-work",
    );
    check(
        nth_from_the_end(40),
        "convert f --to min-dfa",
        3,
        "work limit of 250000000 units",
    );
    check(
        "regex unix\n((a{1000}){1000}){1000}",
        "run f a",
        3,
        "work limit of 250000000 units",
    );
}

#[test]
fn membership_needs_no_blow_up() {
    check(nth_from_the_end(40), "run f b^99ab^39", 0, "accept");
    check(nth_from_the_end(40), "equiv f f --json", 0, "\"equal\"");
    let body: String = (0..40).map(|number| format!("<A{number}>")).collect();
    let rules: String = (0..40)
        .map(|number| format!("<A{number}> -> a | ε\n"))
        .collect();
    let nullable = format!("grammar\n<S> -> {body}\n{rules}");
    check(&nullable, "run f a^40 a^41", 1, "accept");
    check(&nullable, "convert f --to cnf", 0, "-> ");
}

#[test]
fn a_chain_of_unit_rules() {
    let rules: String = (0..20_000)
        .map(|number| format!("<A{number}> -> <A{}>\n", number + 1))
        .collect();
    let chain = format!("grammar\n{rules}<A20000> -> a | b<A0>c");
    check(&chain, "run f bbacc", 0, "accept");
    check(&chain, "parse f bac --json", 0, "\"trees\":1");
    check(&chain, "convert f --to no-unit", 0, "<A19999> -> a |");
    check(&chain, "convert f --to cnf", 0, "<A0> -> a |");
}

#[test]
fn brackets_nest_to_any_depth() {
    let nested = |close: &str| format!("{}a{}", "(".repeat(200_000), close.repeat(200_000));
    check(format!("regex\n{}", nested(")*")), "run f aa", 0, "accept");
    check(
        format!("regex\n{}", nested("")),
        "run f a",
        2,
        "never closed",
    );
    check(
        format!("nfa\n{MACHINE}p, a -> {}", nested("")),
        "run f a",
        2,
        "never closed",
    );
    check(
        "regex\na*",
        &format!("run f {}a{}^2", "(".repeat(10_000), ")".repeat(10_000)),
        0,
        "aa: accept",
    );
}

#[test]
fn brackets_in_a_pack() {
    for bracket in ["(", "[", "(a:", "Some(", "/*"] {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(
            folder.path().join("pack.ron"),
            format!("Pack(deep: {}", bracket.repeat(200_000)),
        )
        .unwrap();
        let output = command(folder.path(), "list --pack .").output().unwrap();
        assert!(
            output.status.code() == Some(2)
                && String::from_utf8_lossy(&output.stderr).contains("pack.ron:1:")
        );
    }
}

#[test]
fn files_that_are_no_descriptions() {
    check("", "run f a", 2, "f:1:1: error");
    check(
        b"\x7FELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0\x01\0\0\0\xD0\x61",
        "run f a",
        2,
        "f",
    );
}

#[test]
fn an_endless_standard_input() {
    let folder = tempfile::tempdir().unwrap();
    let mut child = command(folder.path(), "run - a")
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, lines) = (child.stdin.take().unwrap(), "a\n".repeat(1 << 15));
    while input.write_all(lines.as_bytes()).is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert!(
        output.status.code() == Some(2)
            && String::from_utf8_lossy(&output.stderr).contains("limit of 32 MB")
    );
}

#[test]
fn escapes_in_names_never_reach_the_terminal() {
    let name = "'\u{1b}]0;x\u{7}\u{1b}[2J\u{9b}1m'";
    let machine = format!("nfa\nstart: {name}\naccept: {name}\n{name}, {name}|a -> {name}");
    let exports =
        ["text", "dot", "svg", "tikz", "markdown"].map(|form| format!("export f --to {form}"));
    let others = [
        "run f a --trace",
        "info f",
        "info f --json",
        "print f",
        "words f",
        "convert f --to min-dfa --steps",
    ];
    let printed = exports
        .iter()
        .map(String::as_str)
        .chain(others)
        .map(|arguments| check(&machine, arguments, 0, ""));
    for printed in printed.chain([check(format!("{name}\n{machine} ->"), "info f", 2, "2J")]) {
        assert!(
            !printed.contains(|c: char| c.is_control() && c != '\n'),
            "{printed:?}"
        );
    }
}

#[test]
fn long_work_shows_its_progress() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("f"), COUNTING).unwrap();
    let mut child = command(folder.path(), "run f 0^{60} --max-steps 99999999999")
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(child.stderr.take().unwrap()).lines();
    let report = lines.find_map(|line| line.ok().filter(|line| line.starts_with("fita: ")));
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(
        report
            .as_ref()
            .is_some_and(|line| line.contains("Still working") && line.contains("steps")),
        "{report:?}"
    );
}

#[test]
fn work_for_a_trace_of_all_branches() {
    let doubling = "tm\nstart: q\nq, 0 -> q, a, R\nq, 0 -> q, b, R";
    check(
        doubling,
        "run f --trace 0^{12}",
        1,
        "every branch stops without accepting",
    );
    check(
        doubling,
        "run f --trace 0^{13}",
        1,
        "where this trace stops",
    );
}
