//! For each kind of sheet, unusual right answers pass and nearly right ones fail for the right reason.
//! What is expected was worked out from the textbook's definitions, not by the engine.

mod arguments;
mod misreadings;
mod model_proofs;
mod pumping;
mod questions;
mod reasons;
mod spellings;
mod traces;

use crate::course::{Course, Exercise, Grade, GradeStatus, Grader};
use crate::engine::Budget;
use crate::formats::notation::{MoveNotation, print};
use crate::formats::output_style::{Charset, OutputStyle};
use crate::formats::read;
use crate::formats::{Diagnostic, ron_file};
use crate::i18n::Lang;

const ENDS_01: &str = "nfa\nstart: q0\naccept: q2\nq0, 0|1 -> q0\nq0, 0 -> q1\nq1, 1 -> q2";
const EVEN_ZEROS: &str =
    "dfa\nstart: a\naccept: a c\na, 0 -> b\na, 1 -> c\nb, 0 -> a\nb, 1 -> b\nc, 0 -> b\nc, 1 -> a";
const EXPRESSIONS: &str = "grammar\nE -> E+E | E*E | a";

struct GradedTask(Grader);

/// `$` in the task's RON stands for `given`.
fn paper(task: &str, given: &str) -> GradedTask {
    let task = ron_file::parse(&task.replace('$', &format!("{given:?}"))).unwrap();
    GradedTask(
        Grader::new(&Exercise {
            task,
            ..Exercise::default()
        })
        .unwrap(),
    )
}

impl GradedTask {
    fn grade(&self, text: &str) -> Result<Grade, Diagnostic> {
        self.0.grade(text, &mut Budget::default())
    }

    #[track_caller]
    fn passes(&self, texts: &[&str]) -> &Self {
        for text in texts {
            let grade = self.grade(text).unwrap();
            assert!(grade.is_pass() && grade.score() == 1.0, "{text}\n{grade:?}");
        }
        self
    }

    #[track_caller]
    fn fails(&self, text: &str, saying: &str) -> &Self {
        let grade = self.grade(text).unwrap();
        let said: Vec<String> = grade.feedback.iter().map(ToString::to_string).collect();
        assert!(
            grade.status == GradeStatus::Failed && grade.score() < 1.0,
            "{text}"
        );
        assert!(said.join(" ").contains(saying), "{text}\n{said:?}");
        self
    }

    /// It is bad input, at this line as people count them.
    #[track_caller]
    fn refuses(&self, text: &str, line: u32, saying: &str) -> &Self {
        let error = self.grade(text).unwrap_err();
        let said = error.message.to_string();
        assert!(
            error.span.line_number() == line && said.contains(saying),
            "{text}\n{error:?}\n{said}"
        );
        self
    }

    /// It passes, and gives all that it says.
    #[track_caller]
    fn praise(&self, text: &str) -> String {
        let grade = self.grade(text).unwrap();
        assert!(grade.is_pass(), "{text}\n{grade:?}");
        let said: Vec<String> = grade.feedback.iter().map(ToString::to_string).collect();
        said.join(" ")
    }
}

#[test]
fn words_may_be_any_that_fit() {
    paper("Words(given: $, ask: [In(2), Out(1), Shortest])", ENDS_01)
        .passes(&[
            "in: 101\nin: 0^9 1\nnot in: eps\nshortest: 01",
            "SHORTEST: 0 1\nin: 01, 001\nnot in: 010 // ends in 0",
            "01\n1101\nε\n01",
        ])
        .fails(
            "in: 01\nin: 01\nnot in: 0\nshortest: 01",
            "needs 2 different words",
        )
        .fails(
            "in: 01\nin: 010\nnot in: 0\nshortest: 01",
            "010 is not in the language",
        )
        .fails(
            "in: 01\nin: 001\nnot in: 0\nshortest: 101",
            "a shorter one than 101",
        );
    paper(
        r#"Words(given: $, ask: [Apart("q0", "q1"), Differs("regex\n(0+1)*1")])"#,
        ENDS_01,
    )
    .passes(&["1\n1", "0001\n111"])
    .fails("0\n1", "neither accepts")
    .fails("1\n01", "both accept");
}

#[test]
fn a_code_may_list_the_moves_in_any_order() {
    let given = "tm\nblank: B\nstart: p\naccept: f\np, 0 -> p, 1, R\np, 1 -> f, 1, L";
    let first = "01010100100";
    let second = "010010010010";
    paper("Words(given: $, ask: [Code])", given)
        .passes(&[
            &format!("{first}11{second}"),
            &format!("code: {second}11{first}"),
        ])
        .fails(first, "lacks the move p, 1 → f, 1, L")
        .fails(&format!("{first}1{second}"), "not a code");
}

#[test]
fn a_set_may_come_in_any_order() {
    paper(
        r#"Set(given: $, ask: [Reached("00"), Eclose("q1")])"#,
        ENDS_01,
    )
    .passes(&["{q1, q0}\n{q1}", "ECLOSE(q1) = q₁\nδ̂(q0, 00) = q0 q1 q0"])
    .fails("{q0}\n{q1}", "lacks q1")
    .fails("{q0,q1}\n{q1,q2}", "should not have q2");
    paper(
        "Set(given: $, ask: [Nullable, UnitPairs])",
        "grammar\nS -> A | b\nA -> B | ε\nB -> b",
    )
    .passes(&[
        "anulaveiz = AS\n(S,A) (S,B) (A,B)",
        "{S,A}\n{(A, B), (B,B), (A,A), (S,S), (S,B), (S,A)}",
    ])
    .fails("{S,A}\n(S,A) (A,B)", "lacks (S,B)");
    paper(r#"Set(language: "regex\n(a+ε)(b+ε)", ask: [Language])"#, "")
        .passes(&["{ab, b, a, eps}", "L = ε a b ab"])
        .fails("{a, b, ab}", "lacks ε")
        .fails("∅", "lacks");
}

#[test]
fn a_subset_table_takes_any_names_and_order() {
    paper("Table(given: $, of: Subsets)", ENDS_01)
        .passes(&[
            "{q0} | {q0,q1} | {q0} | -\n{q0,q1} | {q0,q1} | {q0,q2} | -\n{q0,q2} | {q0,q1} | {q0} | *",
            "\t0\t1\tf\n{q0}\t{q0,q1}\t{q0}\t-\n{q0,q1}\t{q0,q1}\t{q0,q2}\t-\n{q0,q2}\t{q0,q1}\t{q0}\t*",
            "```\n,0,1,F\n,,,\nq0,\"{q0,q1}\",q0,-\n{q0,q1},{q0,q1},{q0,q2},-\n{q0,q2},{q0,q1},q0,*\n```",
            " | 1 | 0\n*C = {q2,q0} | A | B\n->A = {q0} | A | B\nB = {q1,q0} | C | B",
        ])
        .fails("{q0} | {q0,q1} | {q0} | -\n{q0,q1} | {q0,q1} | {q0,q2} | -", "row for {q0,q2} is missing")
        .fails(
            "{q0} | {q0,q1} | {q0} | -\n{q0,q1} | {q0,q1} | {q2} | -\n{q0,q2} | {q0,q1} | {q0} | *",
            "Row {q0,q1}, column 1: it lacks q0, by the move q0, 1 → q0",
        );
}

#[test]
fn other_tables_are_graded_cell_by_cell() {
    paper("Table(given: $, of: Pairs)", EVEN_ZEROS)
        .passes(&["b | x\nc | = | x", "c | - | X\nb | ✗"])
        .fails("b | x\nc | x | x", "Row c, column a");
    paper(
        "Table(given: $, of: Paths(1))",
        "dfa\nstart: 1\naccept: 2\n1, 1 -> 1\n1, 0 -> 2\n2, 0|1 -> 2",
    )
    .passes(&[
        "1 | 1* | 1*0\n2 | ∅ | ε+0+1",
        "2 | - | (1|0|eps)\n1 | ε+1+(ε+1)(ε+1)*(ε+1) | 0+11*0",
    ])
    .fails("1 | 1* | 1*0\n2 | ∅ | 0+1", "it lacks ε")
    .fails("1 | 1* | 1*0\n2 | ∅ | (0+1)*", "should not have 00");
    paper(
        r#"Table(given: $, of: Cyk("baa"))"#,
        "grammar\nS -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a",
    )
    .passes(&[
        "3 | -\n2 | {S,A} | {B}\n1 | {B} | {A,C} | {A,C}",
        "1 | B | CA | A C\n2 | A,S | B\n3 | ∅",
    ])
    .fails(
        "3 | S\n2 | {S,A} | {B}\n1 | {B} | {A,C} | {A,C}",
        "should not have S",
    );
    paper(r#"Table(of: Diagonal(["0*", "1*"]))"#, "")
        .passes(&["L1 | 1 | 1\nL2 | 1 | 0\nD | 0 | 1"])
        .fails("L1 | 1 | 1\nL2 | 1 | 0\nD | 1 | 0", "Row D");
}

#[test]
fn a_trace_is_followed_step_by_step() {
    paper(r#"Trace(given: $, word: "01")"#, ENDS_01)
        .passes(&["{q0}\n{q0,q1}\n{q0,q2}", "q1 q0\nδ̂(q0, 01) = {q2, q0}"])
        .fails("{q0}\n{q0,q1}", "goes on after {q0,q1}")
        .fails("{q0}\n{q1}\n{q2}", "Line 2");
    paper(r#"Trace(given: $, word: "011")"#, EVEN_ZEROS)
        .passes(&["a b b b", "a -> b, b → b"])
        .fails("a b a", "one step from b");
    let guess = "pda\nbottom: Z\nstart: p\naccept: f\np, 0, ε -> p, 0\np, ε, ε -> q, ε\nq, 0, 0 -> q, ε\nq, ε, Z -> f, Z";
    paper(r#"Trace(given: $, word: "00")"#, guess)
        .passes(&["(p,00,Z) |- (p,0,0Z) ⊢ (q, 0, 0Z)\nq; eps; Z\n(f,ε,Z)"])
        .fails("(q,00,Z)\n(f,00,Z)", "this branch dies")
        .fails("(p,0,Z0)", "does not lead to");
    paper(
        r#"Trace(given: $, word: "0")"#,
        "tm\nblank: B\nstart: p\naccept: f\np, 0 -> p, X, R\np, B -> f, B, L",
    )
    .passes(&["p0\nXpB\nfX", "Xp ⊢ BfXB"])
    .fails("p0\nXp\nXf", "Line 3")
    .fails("p0\nXp\nfX\nfX", "nothing follows");
}

#[test]
fn a_derivation_fails_at_its_first_bad_step() {
    paper(r#"Derive(given: $, goal: Leftmost("a+a*a"))"#, EXPRESSIONS)
        .passes(&[
            "E => E+E -> a+E => a+E*E => a+a*E => a+a*a",
            "E * E\nE+E*E\n⇒ a+E*E ⇒ a+a*E ⇒ a + a * a",
        ])
        .fails("E => E+E => E+E*E", "does not rewrite the leftmost")
        .fails("E\nE+E\na+a", "Line 3: no one rule")
        .fails("E => E+E => a+E => a+a", "derives a+a, not a+a*a");
    let left = "E => E+E => E+E+E => a+E+E => a+a+E => a+a+a";
    let right = "E => E+E => a+E => a+E+E => a+a+E => a+a+a";
    paper("Derive(given: $, goal: TwoTrees)", EXPRESSIONS)
        .passes(&[&format!("{right}\n{left}")])
        .fails(&format!("{left}\n{left}"), "the same")
        .fails("E => E+E => a+E => a+a\nE => E+E => E+a => a+a", "leftmost");
    paper("Derive(given: $, goal: Shorter(2))", "regex\n(ε+a)*(a+ε)")
        .passes(&["a*(a+ε) = a*", "((a))*"])
        .fails("aa*", "loses ε")
        .fails("a*a*", "and 2 will do");
}

#[test]
fn a_rule_from_the_start_to_itself_is_a_step() {
    paper("Derive(given: $, goal: TwoTrees)", "grammar\nS -> S | a")
        .passes(&["S => S => a\nS => a", "S\n=> a\nS\n=> S\n=> a"])
        .fails("S\nS\n=> a\nS\n=> a", "the same");
}

#[test]
fn a_bad_step_is_told_even_if_no_model_derivation_is_found() {
    let endless = "grammar\nS -> aSBC | aBC | SS\nCB -> BC\naB -> ab\nbB -> bb\nbC -> bc\n\
        cC -> cc\nSS -> S\nBC -> B\nB -> BC";
    let task = paper(
        r#"Derive(given: $, goal: AnyOrder("aaaaaabbbbbbcccccca"))"#,
        endless,
    );
    let budget = &mut Budget::new(200_000, Default::default());
    let grade = task.0.grade("S => aSBC => aaa", budget).unwrap();
    assert_eq!(grade.feedback[0].id(), "derive-bad-step");
}

#[test]
fn a_set_whose_key_would_lack_a_long_word_is_not_asked_for() {
    let is_asked = |language: &str, ask: &str| {
        let task = format!(r#"Set(language: "regex\n{language}", ask: [{ask}])"#);
        let task: crate::course::Task = ron_file::parse(&task).unwrap();
        task.sheet().unwrap().is_ok()
    };
    let with_long_word = format!("b + {}", "a".repeat(120));
    assert!(!is_asked(&with_long_word, "Language") && !is_asked(&with_long_word, "UpTo(150)"));
    assert!(is_asked(&with_long_word, "UpTo(100)") && is_asked("b + aa", "UpTo(150)"));
}

#[test]
fn the_opponent_punishes_every_slip_in_the_pumping_game() {
    paper(
        r#"Pump(lemma: Regular, alphabet: "a b", language: "a^n b^n", word: "a^n b^n")"#,
        "",
    )
    .passes(&[
        "word: a^n b^n\nk: 0",
        "aaaaabbbbb\n7",
        "k: n+1\nword: a^{2n}b^{2n}",
    ])
    .fails("a^n b^n\n1", "Another k would win")
    .fails("ab\n0", "at least n = 4")
    .fails("a^n b\n0", "not in the language");
    paper(
        r#"Pump(lemma: Regular, alphabet: "a b", language: "<w> where #a = #b", word: "a^n b^n")"#,
        "",
    )
    .fails("abababab\n0", "for each k tried");
    paper(r#"Pump(lemma: ContextFree, alphabet: "a b", language: "<w> <w>", word: "a^n b^n a^n b^n")"#, "")
        .passes(&["a^n b^n a^n b^n\n0"])
        .fails("a^n b a^n b\n2", "Try another word");
    let defence = paper(
        r#"Pump(lemma: Regular, language: "regex\n(ab)*", pumps: 2)"#,
        "",
    );
    defence
        .passes(&["n: 2\nsplit: eps | ab | ε"])
        .fails("2\nε | a | b", "The opponent picks k")
        .fails("1\nε|a|b", "larger n");
    let won = defence.grade("2\n|ab|").unwrap();
    assert!(
        !won.proved
            && won
                .feedback
                .iter()
                .any(|said| said.id() == "pump-one-round")
    );
}

#[test]
fn any_solution_matches_and_only_the_whole_key_is_right() {
    paper("Match(given: $)", "pcp\n1 / 111\n10111 / 10\n10 / 0")
        .passes(&["2 1 1 3", "2,1,1,3\n2113"])
        .fails("2 1 1", "bottom is ahead by 1")
        .fails("3", "differ at letter 1");
    let option = |right| format!(r#"(text: (en: "t"), right: {right}, why: (en: "Because."))"#);
    paper(
        &format!(
            "Choose(options: [{}])",
            [true, false, true].map(option).join(",")
        ),
        "",
    )
    .passes(&["a c", "C and A", "a)\nc)", "1, 3", "a e c"])
    .fails("a", "a right option is missing")
    .fails("a b c", "b) is not to be marked. Because.");
}

#[test]
fn an_empty_or_garbled_answer_to_any_sheet_is_shown_the_form() {
    let course = Course::new(None);
    for listed in course
        .listed()
        .filter(|listed| listed.exercise.task.kind().is_none() && !listed.is_prose())
    {
        let paper = GradedTask(Grader::new(listed.exercise).unwrap());
        for text in [
            "",
            " \n// later\n",
            "%%% @@ : ¤\n\u{1b}[0m",
            "dfa\nstart: q0\nq0, 0 -> q1",
        ] {
            for lang in Lang::ALL {
                let said = match paper.grade(text) {
                    Ok(grade) => grade.feedback.iter().map(|said| said.say(lang)).collect(),
                    Err(error) => error.message.say(lang),
                };
                assert!(
                    said.contains(&paper.0.form().unwrap().say(lang)),
                    "{} on {text:?}: {said}",
                    listed.id.as_str()
                );
            }
        }
    }
}

#[test]
fn every_starter_and_every_sheets_solution_reads_the_same_in_ascii() {
    let course = Course::new(None);
    for (listed, lang) in itertools::iproduct!(course.listed().collect::<Vec<_>>(), Lang::ALL) {
        let exercise = listed.exercise;
        let output_style = OutputStyle {
            lang,
            charset: Charset::Ascii,
            ..OutputStyle::default()
        };
        let id = listed.id.as_str();
        let starter = exercise.starter(lang);
        if exercise.task.kind().is_some() {
            // The skeleton of an expression or a grammar is known by what it lacks.
            let printed = |text: &str| match read(text, &exercise.task.context()).into_result() {
                Ok((description, _)) => print(&description, MoveNotation::Moves),
                Err(error) if super::models::is_bare(text) => error.message.id().to_owned(),
                Err(error) => panic!("{id}: {error:?}"),
            };
            assert_eq!(
                printed(&output_style.lines(&starter)),
                printed(&starter),
                "{id}"
            );
            continue;
        }
        if listed.is_prose() {
            continue;
        }
        let paper = GradedTask(Grader::new(exercise).unwrap());
        let score = |text: &str| paper.grade(text).ok().map(|grade| grade.score());
        assert_eq!(
            score(&output_style.lines(&starter)),
            score(&starter),
            "{id}"
        );
        assert_eq!(
            score(&output_style.lines(&exercise.solution(lang).unwrap())),
            Some(1.0),
            "{id}"
        );
    }
}
