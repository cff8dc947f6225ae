use super::set_form::{Blank, ConditionKind, Connective, FormCondition, SetForm, WordShape};
use super::*;
use crate::course::{Grade, Grader};
use crate::engine::grammar::Form;
use crate::engine::{EveryWord, Recognizer};
use crate::formats::word::Spelling;
use crate::i18n::Lang;

const NFA: &str = "nfa\nstart: p\naccept: r\np, a -> p\np, b -> p\np, a -> q\nq, eps -> r\n";
const DFA: &str = "dfa\n a b\n->p q p\n*q q p\n";
const CNF: &str = "S -> AB | SS\nA -> a\nB -> b\n";
const PDA: &str = "pda\nstart: s\naccept: f\nbottom: Z\ns, a, any -> s, X any\n\
    s, eps, any -> t, any\nt, b, X -> t, eps\nt, eps, Z -> f, Z\n";

fn problem(given: &str, task: &str, argument: &str, limits: &[&str]) -> OwnProblem {
    OwnProblem {
        name: String::new(),
        given: given.to_owned(),
        assignment: Assignment::of_code(task).unwrap(),
        argument: argument.to_owned(),
        restrictions: limits
            .iter()
            .map(|code| Restriction::of_code(code).unwrap())
            .collect(),
    }
}

fn exercise(problem: &OwnProblem) -> Result<Exercise, Message> {
    problem.exercise("own", &mut Budget::default())
}

fn grade(exercise: &Exercise, answer: &str) -> Grade {
    let grader = Grader::new(exercise).unwrap();
    grader.grade(answer, &mut Budget::default()).unwrap()
}

fn described(text: &str) -> Description {
    read_from_sheet(text, None).reading.into_result().unwrap().0
}

#[test]
fn every_code_reads_back_and_every_kind_of_answer_has_one() {
    for assignment in Assignment::all() {
        assert_eq!(Assignment::of_code(assignment.code()), Some(assignment));
    }
    for restriction in Restriction::switches().chain([Restriction::MaxStates(7)]) {
        assert_eq!(Restriction::of_code(&restriction.code()), Some(restriction));
    }
    for kind in Kind::ALL {
        assert_eq!(Assignment::Build(kind).code().is_empty(), kind == Kind::Pcp);
    }
    assert_eq!(Restriction::of_code("states=0"), None);
}

#[test]
fn every_sheet_that_is_offered_has_a_model_answer_that_passes() {
    let givens = [NFA, DFA, CNF, PDA, "regex\na(a+b)*", "{a^n b^n | n >= 1}"];
    let mut asked = Vec::new();
    // These are not worked out from what is given, and have tests of their own.
    let is_sheet = |assignment: Assignment| {
        !matches!(
            assignment,
            Assignment::Build(_) | Assignment::Pump(_) | Assignment::Distinguish
        )
    };
    for given in givens {
        for assignment in offers(&described(given), &mut Budget::default()).unwrap() {
            let argument = match (assignment, assignment.parameter()) {
                _ if !is_sheet(assignment) => continue,
                (_, Some(Parameter::Word)) => "abab",
                (_, Some(Parameter::Length)) => "4",
                (_, _) => "1",
            };
            let argument = if given == PDA && argument == "abab" {
                "ab"
            } else {
                argument
            };
            let code = assignment.code();
            let exercise = exercise(&problem(given, code, argument, &[]))
                .unwrap_or_else(|cause| panic!("{code} of {given}: {cause}"));
            let solution = exercise.solution(Lang::Pt).unwrap();
            assert!(grade(&exercise, &solution).is_pass(), "{code} of {given}");
            asked.push(assignment);
        }
    }
    let unasked: Vec<Assignment> = Assignment::all()
        .filter(|&assignment| is_sheet(assignment))
        .filter(|assignment| !asked.contains(assignment))
        .collect();
    assert_eq!(unasked, [Assignment::Match]);
}

#[test]
fn a_set_gets_examples_hints_and_a_model_answer() {
    let set = "{ w in {a,b}* | w ends with ab }";
    let exercise = exercise(&problem(set, "dfa", "", &["minimal"])).unwrap();
    let details = exercise.task.details();
    assert_eq!(
        details[0].say(Lang::En),
        "In the language: ab  aab  bab  aaab  abab  baab"
    );
    assert_eq!(details[1].say(Lang::En), "Not in it: ε  a  b  aa  ba  bb");
    assert!(exercise.hints[2].prose(Lang::En).contains(": ε, a, ab."));
    let model = exercise.solution(Lang::En).unwrap();
    assert_eq!(described(&model).state_count(), Some(3));
    assert!(grade(&exercise, &model).proved);
    assert_eq!(grade(&exercise, DFA).counterexample.as_deref(), Some("a"));
}

#[test]
fn a_problem_without_a_model_answer_says_so_and_is_still_graded() {
    let cases = [
        ("{a^{n^2} | n >= 0}", "dfa", &[][..], "own-no-construction"),
        ("{a^n b^n c^n | n >= 0}", "tm", &[], "own-no-construction"),
        (
            "{a^n b^n | n >= 0}",
            "pda",
            &["deterministic"],
            "own-no-model-within-limits",
        ),
        (NFA, "dfa", &["states=1"], "own-no-model-within-limits"),
        (
            "unix regex\n[ab]*a[ab]{11}",
            "dfa",
            &[],
            "own-solution-too-long",
        ),
    ];
    for (given, task, limits, why) in cases {
        let exercise = exercise(&problem(given, task, "", limits)).unwrap();
        assert_eq!(exercise.solution(Lang::En).unwrap_err().cause.id(), why);
        assert!(!grade(&exercise, DFA).is_pass());
    }
    let exercise = exercise(&problem(
        "{a^n b^n | n >= 1}",
        "pda",
        "",
        &["deterministic"],
    ))
    .unwrap();
    let deterministic = "pda\nstart: s\naccept: f\nbottom: Z\ns, a, any -> s, X any\n\
        s, b, X -> t, eps\nt, b, X -> t, eps\nt, eps, Z -> f, Z\n";
    let grade = grade(&exercise, deterministic);
    assert!(grade.is_pass());
    assert!(
        grade
            .feedback
            .iter()
            .all(|said| said.id() != "size-machine")
    );
}

#[test]
fn a_model_answer_meets_the_form_that_is_asked() {
    let exercise = exercise(&problem("{a^n b^n | n >= 1}", "grammar", "", &["cnf"])).unwrap();
    let Description::Grammar(model) = described(&exercise.solution(Lang::En).unwrap()) else {
        panic!("a grammar was asked for");
    };
    assert_eq!(model.is_in(Form::Cnf, &mut Budget::default()), Ok(true));
}

#[test]
fn a_problem_that_cannot_be_asked_says_why() {
    let cases = [
        (problem("{a^n | ", "dfa", "", &[]), "own-unreadable"),
        (problem(DFA, "cyk", "ab", &[]), "own-unsuited"),
        (problem(DFA, "mealy", "", &[]), "own-unsuited"),
        (problem("S -> aSb | ab", "cyk", "ab", &[]), "own-needs-cnf"),
        (problem(NFA, "pairs", "", &[]), "own-needs-complete-dfa"),
        (problem(CNF, "leftmost", "", &[]), "own-needs-word"),
        (problem(CNF, "leftmost", "ba", &[]), "own-not-generated"),
        (problem(CNF, "derivation", "ba", &[]), "own-not-generated"),
        (
            problem("S -> aSb | ab", "two-trees", "", &[]),
            "own-unambiguous",
        ),
        (
            problem("pcp\n1: ab / a\n2: bb / b", "match", "", &[]),
            "own-unsolvable",
        ),
        (
            problem("{a^n b^m | n > 2}", "not-regular", "", &[]),
            "own-inside-class",
        ),
        (
            problem("{a^n b^m | n > 2}", "distinguish", "", &[]),
            "own-inside-class",
        ),
        (
            problem("{a^n b^m | n > m}", "not-context-free", "", &[]),
            "own-inside-class",
        ),
        (
            problem("{a^n b^m | n > m}", "grammar", "", &["right-linear"]),
            "own-outside-class",
        ),
        (
            problem("nfa\nstart: p\naccept: p\np, '|' -> p", "paths", "1", &[]),
            "own-unwritable",
        ),
        (problem(DFA, "paths", "3", &[]), "own-needs-number"),
        (problem(DFA, "list", "30", &[]), "own-too-large"),
        (problem(DFA, "regex", "", &["cnf"]), "own-limit-unsuited"),
        (
            problem(CNF, "pda", "", &["final-state", "empty-stack"]),
            "own-limits-clash",
        ),
    ];
    for (problem, why) in cases {
        assert_eq!(exercise(&problem).unwrap_err().id(), why, "{problem:?}");
    }
}

#[test]
fn rules_and_expressions_need_no_kind_line_and_a_sentence_is_never_guessed_at() {
    assert_eq!(described("S -> aSb | eps").kind(), Kind::Grammar);
    assert_eq!(described("(a + b)* abb // 2(c)").kind(), Kind::Regex);
    for sentence in [
        "all words with an even number of a",
        "words of a* that are long",
        "palavras que terminam em ab",
        "a^n b^n+1",
        "abba",
    ] {
        let read = read_from_sheet(sentence, None);
        assert!(
            read.is_prose && read.reading.description.is_none(),
            "{sentence}"
        );
    }
    let moves = read_from_sheet("q0, a -> q1", None);
    assert!(!moves.is_prose && moves.reading.description.unwrap().kind().is_machine());
}

/// What a condition of the form says, with `ab`, `a`, `b` and 2 in its blanks.
fn holds(kind: ConditionKind, word: &str) -> bool {
    let [a, b] = ['a', 'b'].map(|symbol| word.matches(symbol).count());
    match kind {
        ConditionKind::Absent => true,
        ConditionKind::Contains => word.contains("ab"),
        ConditionKind::Lacks => !word.contains("ab"),
        ConditionKind::StartsWith => word.starts_with("ab"),
        ConditionKind::EndsWith => word.ends_with("ab"),
        ConditionKind::EvenCount => a % 2 == 0,
        ConditionKind::OddCount => a % 2 == 1,
        ConditionKind::AtLeast => a >= 2,
        ConditionKind::AtMost => a <= 2,
        ConditionKind::Exactly => a == 2,
        ConditionKind::AsMany => a == b,
        ConditionKind::More => a > b,
        ConditionKind::NotAsMany => a != b,
        ConditionKind::TwiceAsMany => a == 2 * b,
        ConditionKind::LengthMultiple => (a + b) % 2 == 0,
        ConditionKind::Palindrome => word.chars().eq(word.chars().rev()),
    }
}

fn filled_in(kind: ConditionKind) -> FormCondition {
    let value = |blank: &Blank| match blank {
        Blank::Word => "ab",
        Blank::Symbol => "a",
        Blank::OtherSymbol => "b",
        Blank::Number => "2",
    };
    let values = kind.blanks().iter().map(value).map(String::from).collect();
    FormCondition { kind, values }
}

fn assert_form_means(form: &SetForm, is_member: impl Fn(&str) -> bool) {
    for lang in Lang::ALL {
        let set = form.notation(lang).unwrap();
        let reading = read_from_sheet(&set, None).reading.into_result();
        let (given, _) = reading.unwrap_or_else(|error| panic!("{set}: {}", error.message));
        let budget = &mut Budget::default();
        let recognizer = Recognizer::new(&given, budget).unwrap();
        for word in (0..=4).flat_map(|length| EveryWord::of_length(length, 2)) {
            let text = Spelling::new(given.alphabet()).write(&word);
            let has_shape = form.shape == WordShape::Mixed || !text.contains("ba");
            let verdict = recognizer.run(&word, 0, budget).unwrap().verdict;
            let expected = Some(has_shape && is_member(&text));
            assert_eq!(verdict.is_member(), expected, "{text} in {set}");
        }
    }
}

#[test]
fn every_set_that_the_form_writes_means_what_was_chosen() {
    for shape in WordShape::ALL {
        let form = |connective, kinds: &[ConditionKind]| SetForm {
            symbols: "a b".to_owned(),
            shape,
            connective,
            conditions: kinds.iter().copied().map(filled_in).collect(),
        };
        assert_form_means(&form(Connective::Or, &[]), |_| true);
        let kinds = shape.conditions();
        for (&first, &second) in kinds[1..].iter().circular_tuple_windows() {
            assert_form_means(&form(Connective::And, &[first]), |w| holds(first, w));
            assert_form_means(&form(Connective::And, &[first, second]), |w| {
                holds(first, w) && holds(second, w)
            });
            assert_form_means(&form(Connective::Or, &[first, second]), |w| {
                holds(first, w) || holds(second, w)
            });
        }
    }
}

#[test]
fn minimising_is_a_task_and_its_statement_says_so() {
    let redundant = "dfa\n a b\n->p q r\n*q q r\nr q p\n";
    let minimise = exercise(&problem(redundant, "min-dfa", "", &[])).unwrap();
    assert!(minimise.statement.prose(Lang::En).contains("minimal"));
    assert!(!grade(&minimise, redundant).is_pass());
    assert!(grade(&minimise, DFA).is_pass());
}

#[test]
fn a_set_in_a_statement_is_in_the_language_of_its_reader() {
    let set = "{ w in {0,1}* | w contains 01 and |w| is even }";
    let statement = exercise(&problem(set, "dfa", "", &[])).unwrap().statement;
    assert!(statement.prose(Lang::En).contains("w contains 01 and"));
    assert!(statement.prose(Lang::Pt).contains("w contém 01 e"));
}

#[test]
fn a_kind_that_is_proved_too_weak_is_refused_and_the_proof_can_be_asked_for() {
    for (set, kind, task, proof) in [
        (
            "{ a^i b^j | i > 2j }",
            "dfa",
            "not-regular",
            "word: a^{2p+1} b^p\nk: 0",
        ),
        (
            "{ a^n b^n | n >= 0 }",
            "regex",
            "distinguish",
            "words: a^i\nsuffix: b^i",
        ),
        (
            "{ a^n b^n c^n | n >= 0 }",
            "pda",
            "not-context-free",
            "word: a^p b^p c^p\nk: 0",
        ),
    ] {
        let refusal = exercise(&problem(set, kind, "", &[])).err().unwrap();
        assert_eq!(refusal.id(), "own-outside-class");
        let grade = grade(&exercise(&problem(set, task, "", &[])).unwrap(), proof);
        assert!(grade.is_pass() && grade.proved, "{set}");
    }
}

fn offered(given: &str) -> Vec<&'static str> {
    let offered = offers(&described(given), &mut Budget::default()).unwrap();
    offered.into_iter().map(Assignment::code).collect()
}

#[test]
fn what_cannot_exist_is_not_offered_and_what_may_not_comes_last() {
    let regular = offered("{w in {a,b}* | w ends with ab}");
    assert!(regular[0] == "dfa" && !regular.contains(&"not-regular"));
    let context_free = offered("{a^n b^n | n >= 0}");
    assert_eq!(
        context_free[..5],
        ["grammar", "pda", "tm", "not-regular", "distinguish"]
    );
    assert!(!context_free.contains(&"nfa") && !context_free.contains(&"not-context-free"));
    let copies = offered("{ww | w in {0,1}*}");
    assert_eq!(copies[..3], ["tm", "not-regular", "not-context-free"]);
    assert!(!copies.contains(&"dfa"));
    let of_grammar = offered("S -> aSb | eps");
    assert!(of_grammar[0] == "grammar" && of_grammar.contains(&"dfa"));
    assert!(!of_grammar.contains(&"two-trees"));
    assert_eq!(offered("S -> aS | b")[0], "dfa");
}

#[test]
fn a_kind_that_only_tests_show_too_weak_is_asked_for_with_a_warning() {
    let exercise = exercise(&problem("{a^{n^2} | n >= 0}", "dfa", "", &[])).unwrap();
    assert!(exercise.statement.prose(Lang::En).contains("do not prove"));
}

#[test]
fn a_pass_is_measured_against_the_minimal_dfa_and_no_other_construction() {
    let sizes = |given, task, answer| {
        let grade = grade(&exercise(&problem(given, task, "", &[])).unwrap(), answer);
        assert!(grade.is_pass());
        let ids = grade.feedback.iter().map(|said| said.id().to_owned());
        ids.filter(|id| id.starts_with("size-")).collect_vec()
    };
    assert!(sizes("{a^n b^n | n >= 1}", "grammar", "S -> aSb | ab").is_empty());
    assert_eq!(sizes("(a+b)*a", "dfa", DFA), ["size-minimal"]);
}

#[test]
fn a_table_may_have_brackets_and_bars_in_its_headings() {
    let brackets = "S -> AB | SS\nA -> '('\nB -> ')'";
    let signs = "nfa\nstart: p\naccept: q\np, F -> q\np, '|' -> p\nq, '(' -> q";
    for problem in [
        problem(brackets, "cyk", "()()", &[]),
        problem(signs, "subsets", "", &[]),
    ] {
        let exercise = exercise(&problem).unwrap();
        assert!(!grade(&exercise, &exercise.starter(Lang::En)).is_pass());
        assert!(grade(&exercise, &exercise.solution(Lang::En).unwrap()).is_pass());
    }
}

#[test]
fn a_sheet_too_large_for_a_person_is_refused_before_it_is_worked_out() {
    let lines = |count, line: fn(usize) -> String| (0..count).map(line).join("\n");
    let chain = |count, step| format!("start: q0\n{}\nq{count}, a -> q0", lines(count, step));
    let dfa = |count| chain(count, |i| format!("q{i}, a -> q{}", i + 1));
    let nfa = chain(400, |i| format!("q{i}, eps -> q{}", i + 1));
    let rules = lines(400, |i| format!("<A{i}> -> a <A{}> | b", (i + 1) % 400));
    for problem in [
        problem(&format!("dfa\n{}", dfa(400)), "pairs", "", &[]),
        problem(&format!("dfa\n{}", dfa(200)), "paths", "9", &[]),
        problem(&format!("nfa\n{nfa}"), "eclose", "", &[]),
        problem(&format!("grammar\n{rules}"), "symbols", "", &[]),
    ] {
        assert_eq!(exercise(&problem).unwrap_err().id(), "own-too-large");
    }
}
