use super::*;
use crate::engine::finite::{Cardinality, Dfa};
use crate::engine::grammar::Form;

#[test]
fn words_and_languages() {
    let product = built(
        &parsed("regex\n001+10+111"),
        &with_language(C::Concat, parsed("regex\nε+001")),
    );
    assert!(are_equal(&product, "regex\n001+10+111+001001+10001+111001"));
    assert!(said(&worked(&product, &plain(C::Cardinality))).contains("words is 6"));
    assert!(are_equal(
        &built(&parsed("regex\n∅"), &plain(C::Star)),
        "regex\nε"
    ));
}

#[test]
fn subsets_of_the_textbook() {
    assert_eq!(
        states(&built(&example("ends-01"), &plain(C::Dfa))),
        ["{q0}", "{q0,q1}", "{q0,q2}"]
    );
    assert_eq!(
        states(&built(&example("third-from-end"), &plain(C::Dfa))).len(),
        8
    );
    let decimal = worked(&example("decimal"), &plain(C::Dfa));
    assert!(said(&decimal).contains("ECLOSE(q0) = {q0,q1}"));
    let decimal = result(decimal);
    assert!(states(&decimal).len() == 7 && states(&decimal).contains(&"∅"));
}

#[test]
fn expressions_are_as_short_as_the_textbooks() {
    let cases = [
        ("dfa\n 0 1\n-> p q p\n* q q q", "1*0(0+1)*"),
        ("dfa\n 0 1\n-> p q p\n* q p q", "1*0(1+01*0)*"),
    ];
    for (dfa, expected) in cases {
        let text = |request| {
            print(&built(&parsed(dfa), &request), MoveNotation::Moves)
                .lines()
                .last()
                .unwrap()
                .to_owned()
        };
        assert!(
            text(Request(C::StateElimination, Argument::States(Vec::new()))).len()
                <= expected.len()
                && text(plain(C::PathTables)).len() <= expected.len(),
            "{}",
            text(plain(C::PathTables))
        );
        assert_eq!(
            text(Request(
                C::StateElimination,
                Argument::States(vec!["p".to_owned()])
            )),
            expected
        );
    }
}

#[test]
fn laws_hold_or_have_a_counterexample() {
    let check = |text| law(text, &mut Budget::default());
    for text in ["(L+M)* = (L*M*)*", "(L*)* = L*", "L(M+N) = LM+LN"] {
        assert_eq!(holds(&check(text).unwrap()), (true, None));
    }
    assert_eq!(holds(&check("L+ML = (L+M)L").unwrap()), (false, Some("a")));
    assert_eq!(holds(&check("aL = La").unwrap()), (false, Some("ba")));
    assert_eq!(holds(&check("∅ + L = L + ∅ = L").unwrap()), (true, None));
    assert_eq!(holds(&check("L + L = L = L*").unwrap()), (false, Some("")));
    for text in [
        "(L+M)* != L*+M*",
        "L /= M",
        "L =/= M",
        "L <= L+M",
        "L => L",
        "L - M = L",
        "L&M = M&L",
        "~L = L",
        "not L = L",
        "L U M = M U L",
        "L ∨ M = M ∨ L",
        "'!'L != L",
    ] {
        assert!(check(text).is_err(), "{text}");
    }
    assert_eq!(holds(&check("'!'(L+#) = '!'L+'!'#").unwrap()), (true, None));
    assert_eq!(holds(&check("L(0+1) = L 0+L 1").unwrap()), (true, None));
    for text in [
        "(L1+L2)* = (L1*L2*)*",
        "(L₁+L₂)* = (L_1*L_{2}*)*",
        "(r1*)* = r1*",
        "L0 + L1 = L(0+1)",
        "Λ + RR* = R*",
        "R + ϕ = R",
    ] {
        assert_eq!(holds(&check(text).unwrap()), (true, None), "{text}");
    }
    assert!(!holds(&check("L1L2 = L2L1").unwrap()).0);
    assert!(check("L∩M = M∩L").is_err() && check("L").is_err());
}

#[test]
fn minimisation_of_the_textbook() {
    let eight = worked(&example("eight-states"), &plain(C::MinimalDfa));
    assert!(
        said(&eight).contains("The classes are {A,E} {B,H} {C} {D,F} {G}")
            && said(&eight).contains("No word reaches {D}")
    );
    assert_eq!(states(&result(eight)).len(), 5);
    assert_eq!(
        states(&built(&example("six-states"), &plain(C::MinimalDfa))),
        ["q0", "{q2,q3}", "q1", "{q4,q5}"]
    );
}

#[test]
fn the_inverse_homomorphism_of_the_textbook() {
    let mapping = Mapping::read("h(a) = 01\nh(b) = 10").unwrap();
    assert!(are_equal(
        &built(
            &parsed("regex\n(00+1)*"),
            &Request(C::InverseHomomorphism, Argument::Mapping(mapping))
        ),
        "regex\n(ba)*"
    ));
}

#[test]
fn every_conversion_keeps_the_language() {
    for (seed, mut arbitrary) in cases(250) {
        let subject = regular(&mut arbitrary);
        let convert = |request| check(seed, &subject, &request, language(&subject));
        for request in [
            plain(C::Nfa),
            Request(C::StateElimination, Argument::States(Vec::new())),
            plain(C::PathTables),
        ] {
            convert(request);
        }
        match convert(plain(C::NoEpsilon)) {
            Description::Grammar(grammar) => {
                assert_eq!(
                    grammar.is_in(Form::EpsilonFree, &mut Budget::default()),
                    Ok(true)
                )
            }
            other => assert!(
                matches!(other, Description::Finite(automaton) if !automaton.has_epsilon_moves())
            ),
        }
        for linear in [C::RightLinear, C::LeftLinear] {
            assert!(
                matches!(convert(plain(linear)), Description::Grammar(grammar) if grammar.chomsky_type() == 3)
            );
        }
        let [dfa, minimal] = [plain(C::Dfa), plain(C::MinimalDfa)].map(convert);
        assert_eq!(dfa.move_count(), 2 * states(&dfa).len(), "seed {seed}");
        // Myhill and Nerode: a state for each way in which a word can be continued.
        let accepts = language(&dfa);
        let words = texts(4);
        let futures: std::collections::HashSet<Vec<bool>> = words
            .iter()
            .map(|x| words.iter().map(|z| accepts(&format!("{x}{z}"))).collect())
            .collect();
        assert!(
            futures.len() == states(&minimal).len()
                || futures.len() < states(&minimal).len() && states(&minimal).len() > 5,
            "seed {seed}"
        );
    }
}

#[test]
fn every_operation_has_the_words_of_its_definition() {
    for (seed, mut arbitrary) in cases(200) {
        let left = regular(&mut arbitrary);
        let right = regular(&mut arbitrary);
        let l = language(&left);
        let r = language(&right);
        let product = |combination| with_language(combination, right.clone());
        check(seed, &left, &product(C::Intersection), |w| l(w) && r(w));
        check(seed, &left, &product(C::Difference), |w| l(w) && !r(w));
        check(
            seed,
            &left,
            &Request(C::Complement, Argument::Symbols(Alphabet::default())),
            |w| !l(w),
        );
        check_shared_operations(seed, &left, &right, &l, &r);

        let words = texts(7);
        let outside = words.iter().find(|w| l(w) && !r(w));
        let differing = words.iter().find(|w| l(w) != r(w));
        assert_eq!(
            holds(&worked(&left, &with_language(C::Inclusion, right.clone()))).1,
            outside.map(String::as_str),
            "seed {seed}"
        );
        assert_eq!(
            holds(&worked(
                &left,
                &with_language(C::Equivalence, right.clone())
            ))
            .1,
            differing.map(String::as_str),
            "seed {seed}"
        );
    }
}

#[test]
fn operands_may_have_different_alphabets() {
    assert!(are_equal(
        &built(
            &parsed("regex\na*"),
            &with_language(C::Union, parsed("regex\n0"))
        ),
        "regex\n0+a*"
    ));
    assert!(are_equal(
        &built(
            &parsed("regex\na*"),
            &Request(
                C::Complement,
                Argument::Symbols(["b"].into_iter().collect())
            )
        ),
        "regex\na*b(a+b)*"
    ));
    assert!(are_equal(
        &built(
            &parsed("regex\nb*"),
            &Request(
                C::InverseHomomorphism,
                Argument::Mapping(Mapping::read("x=a, y=bb").unwrap())
            )
        ),
        "regex\ny*"
    ));
}

#[test]
fn refinement_finds_the_classes_of_table_filling() {
    for (seed, mut arbitrary) in cases(1500) {
        let budget = &mut Budget::default();
        let both = arbitrary
            .dfa()
            .beside(&arbitrary.dfa(), budget)
            .unwrap()
            .0
            .automaton;
        let dfa = Dfa::of_complete(&both.completed(budget).unwrap().automaton);
        let fast = dfa.classes(budget).unwrap();
        let filled = dfa.fill_table(budget).unwrap().classes;
        assert!(
            dfa.states().all(|p| dfa
                .states()
                .all(|q| (fast[p] == fast[q]) == (filled[p] == filled[q]))),
            "seed {seed}"
        );
    }
}

#[test]
fn counts_and_loops_agree_with_the_words() {
    for (seed, mut arbitrary) in cases(400) {
        let automaton = arbitrary.nfa();
        let subject = Description::Finite(automaton.clone());
        let spelling = Spelling::new(&automaton.alphabet);
        let size = automaton.control.states().len();
        let accepts = language(&subject);
        let pumps = |[x, y, z]: &[crate::engine::Word; 3]| {
            !y.is_empty()
                && (0..4).all(|k| accepts(&spelling.write(&[&x[..], &y.repeat(k), z].concat())))
        };
        match automaton.cardinality(&mut Budget::default()).unwrap() {
            Cardinality::Finite(count) => {
                assert_eq!(
                    count,
                    texts(2 * size)
                        .iter()
                        .filter(|word| accepts(word))
                        .count()
                        .into(),
                    "seed {seed}"
                )
            }
            Cardinality::Infinite(parts) => assert!(pumps(&parts), "seed {seed}"),
        }
        for word in words_up_to(6).filter(|word| word.len() >= size) {
            if let Some(branch) = crate::engine::finite::Nfa::new(&automaton)
                .accepting_branch(&word, &mut Budget::default())
                .unwrap()
            {
                let parts = automaton.split(&branch).unwrap().parts;
                assert!(
                    pumps(&parts)
                        && parts.concat() == word
                        && parts[0].len() + parts[1].len() <= size,
                    "seed {seed}"
                );
            }
        }
    }
}

fn output(machine: &Description, word: &str) -> Option<String> {
    let budget = &mut Budget::default();
    let word = Spelling::new(machine.alphabet()).read(word).unwrap();
    Some(
        Recognizer::new(machine, budget)
            .unwrap()
            .run(&word.symbols, 0, budget)
            .unwrap()
            .output?
            .concat(),
    )
}

#[test]
fn moore_and_mealy_of_the_textbook() {
    assert_eq!(
        [
            output(&example("moore"), "0110").unwrap(),
            output(&example("mealy"), "0110").unwrap()
        ],
        ["aaabb", "abbb"]
    );
}

#[test]
fn transducers_keep_their_outputs_and_are_compared_by_them() {
    use crate::engine::compare::{Comparison, exactly};
    for (seed, mut arbitrary) in cases(300) {
        let [mealy, other] = [(); 2].map(|()| Description::Transducer(arbitrary.mealy()));
        let through_text = |machine: &Description, style| {
            parsed(&print(
                &built(machine, &plain(style)),
                [MoveNotation::Moves, MoveNotation::Table][seed as usize % 2],
            ))
        };
        let moore = through_text(&mealy, C::Moore);
        let again = through_text(&moore, C::Mealy);
        let words = texts(5);
        assert!(
            words.iter().all(|w| output(&mealy, w) == output(&moore, w)
                && output(&mealy, w) == output(&again, w)),
            "seed {seed}"
        );
        let witness = match exactly(&moore, &other, &mut Budget::default())
            .unwrap()
            .unwrap()
        {
            Comparison::Outputs { witness, .. } => {
                witness.map(|word| Spelling::new(other.alphabet()).write(&word))
            }
            found => panic!("{found:?}"),
        };
        assert_eq!(
            witness.as_ref(),
            words
                .iter()
                .find(|w| output(&mealy, w) != output(&other, w)),
            "seed {seed}"
        );
    }
}

#[test]
fn a_blow_up_stops_at_the_limit() {
    let budget = &mut Budget::new(2_000_000, crate::engine::Cancel::default());
    let stopped = work(
        &parsed("regex\n(a+b)*a(a+b)^{40}"),
        &plain(C::MinimalDfa),
        Detail::Result,
        budget,
    );
    assert!(matches!(stopped, Err(Refusal::Stopped(Stop::OutOfWork))));
}
