use super::*;
use crate::engine::machine::stepping::{End, Run};
use crate::engine::pushdown::multi_stack::{MultiStackPda, MultiStackRunner};
use crate::engine::{Budget, Cancel, Endless, Outcome, Verdict, Word};
use crate::testing::arbitrary::{Arbitrary, ab, cases, words_up_to};

/// Depth-first search: whether some branch accepts within `depth` moves, and whether all halt.
fn explore<M: Stepping>(
    machine: &M,
    config: &M::Config,
    word: &[Symbol],
    depth: usize,
) -> (bool, bool) {
    let successors: Vec<_> = machine.successors(config, word).collect();
    if depth == 0 || successors.is_empty() || machine.accepts(config, word) {
        return (machine.accepts(config, word), successors.is_empty());
    }
    let below = successors
        .iter()
        .map(|(_, next)| explore(machine, next, word, depth - 1));
    below.fold((false, true), |(any, all), (accepts, halts)| {
        (any || accepts, all && halts)
    })
}

fn over_ab(mut tm: Tm) -> Tm {
    tm.read_words_over(&ab());
    tm
}

fn runner(tm: &Tm) -> TmRunner {
    TmRunner::new(tm, &mut Budget::default()).unwrap()
}

/// Running out of work counts as unknown.
fn outcome(runner: &TmRunner, word: &[Symbol], steps: u64) -> Outcome {
    runner
        .run(
            word,
            steps,
            &mut Budget::new(400_000, Cancel::default()),
            |_| (),
        )
        .unwrap_or(Verdict::Unknown.into())
}

#[test]
fn the_fast_run_agrees_with_stepping() {
    let mut seen = [0; 4];
    for (seed, mut arbitrary) in cases(900) {
        let tm = over_ab(arbitrary.tm());
        let runner = runner(&tm);
        assert_eq!(
            runner.is_deterministic,
            tm.clashes().next().is_none(),
            "seed {seed}"
        );
        for word in words_up_to(3) {
            let outcome = outcome(
                &runner,
                &word,
                if runner.is_deterministic { 400 } else { 6 },
            );
            seen[outcome.verdict as usize] += 1;
            match explore(&tm, &tm.start(&word), &word, 4) {
                (true, _) => assert_eq!(outcome.verdict, Verdict::Accept, "seed {seed}"),
                (false, true) => assert_eq!(
                    (outcome.verdict, outcome.endless),
                    (Verdict::Reject, None),
                    "seed {seed}"
                ),
                (false, false) => (),
            }
            if runner.is_deterministic {
                let run = Run::first_choices(&tm, &word, 400, &mut Budget::default()).unwrap();
                let steps = run.moves().len();
                let mut output = Vec::new();
                run.visit(&tm, steps..steps + 1, |_, config| {
                    output = tm.output(config).map(str::to_owned).collect()
                });
                match run.end {
                    End::OutOfSteps | End::OutOfWork => {
                        assert!(
                            matches!(outcome.verdict, Verdict::Unknown | Verdict::Loop),
                            "seed {seed}"
                        )
                    }
                    end => assert_eq!(
                        (outcome.verdict, outcome.output, outcome.steps),
                        (
                            (end == End::Accepted).into(),
                            Some(output),
                            Some(steps as u64)
                        )
                    ),
                }
            }
        }
    }
    assert!(
        seen.iter().all(|&count| count > 100),
        "every verdict must turn up: {seen:?}"
    );
}

/// Probes start at every early step, where a false proof would most easily pass for one.
#[test]
fn no_machine_that_is_called_looping_halts_in_a_far_longer_plain_run() {
    let mut proofs = [0; 2];
    for (seed, mut arbitrary) in cases(2500) {
        let tm = over_ab(arbitrary.busy_tm());
        let budget = &mut Budget::default();
        let runner = runner(&tm);
        let word: Word = (0..arbitrary.below(12))
            .map(|_| Symbol::new(arbitrary.below(5) / 4))
            .collect();
        let mut config = tm.start(&word);
        let found = (0..40).find_map(|from| {
            let found = runner.probe(&config, from, 30, budget).unwrap();
            runner.advance(&mut config, 1, budget, |_| ()).unwrap();
            found
        });
        let Some(Endless::Repeats { from, period } | Endless::Drifts { from, period }) = found
        else {
            continue;
        };
        let run = Run::first_choices(&tm, &word, 3000, budget).unwrap();
        let moves = &run.moves()[from as usize..];
        assert!(
            run.end == End::OutOfSteps
                && moves
                    .iter()
                    .zip(&moves[period as usize..])
                    .all(|(a, b)| a == b),
            "seed {seed}"
        );
        proofs[usize::from(matches!(found, Some(Endless::Drifts { .. })))] += 1;
    }
    assert!(
        proofs.iter().all(|&count| count > 100),
        "both proofs must turn up: {proofs:?}"
    );
}

#[test]
fn the_index_finds_the_move_that_is_enabled() {
    let mut wildcards = 0;
    for (seed, mut arbitrary) in cases(4000) {
        let tm = over_ab(if seed % 8 == 0 {
            arbitrary.busy_tm()
        } else {
            arbitrary.tm()
        });
        let runner = runner(&tm);
        if !runner.is_deterministic || runner.table.is_some() {
            continue;
        }
        for word in words_up_to(2) {
            let mut config = tm.start(&word);
            for _ in 0..30 {
                let found = runner.next_move(&config);
                assert_eq!(found.as_slice(), tm.enabled(&config, &word), "seed {seed}");
                let Some(id) = found else { break };
                wildcards += usize::from(tm.control.moves()[id].label.key().is_none());
                tm.apply(&mut config, id);
            }
        }
    }
    assert!(
        wildcards > 300,
        "the cases must include moves on any symbol"
    );
}

/// Unused symbols make the blocks shorter, so that short runs cross many.
#[test]
fn the_macro_machine_reaches_the_configuration_that_stepping_does() {
    let mut halted = 0;
    let mut travelled = 0;
    for (seed, mut arbitrary) in cases(1200) {
        let mut tm = on_lines(&mut arbitrary, |tm| tm.tapes == 1);
        let budget = &mut Budget::default();
        for number in 0..arbitrary.one_of(&[0, 1, 60, 1100]) {
            tm.tape_symbols.add(&number.to_string());
        }
        let runner = runner(&tm);
        let Some(table) = &runner.table else {
            continue;
        };
        let word: Word = (0..arbitrary.below(90))
            .map(|_| Symbol::new(arbitrary.below(5) / 4))
            .collect();
        let mut fast = tm.start(&word);
        let mut plain = tm.start(&word);
        for _ in 0..3 {
            let bound = arbitrary.one_of(&[10, 300, 6000]);
            let most = arbitrary.below(bound);
            let step = |_: &usize| {
                tm.enabled(&plain, &word)
                    .first()
                    .map(|&id| tm.apply(&mut plain, id))
                    .is_some()
            };
            let steps = (0..most).take_while(step).count();
            let leapt =
                macro_machine::MacroMachine::new(table).advance(&mut fast, most as u64, budget);
            assert_eq!((leapt, &fast), (Ok(steps as u64), &plain), "seed {seed}");
            halted += usize::from(steps > 5 && steps < most);
        }
        travelled += usize::from(plain.tapes[0].written().len() > 200);
    }
    assert!(
        halted > 30 && travelled > 30,
        "{halted} halted and {travelled} went far"
    );
}

#[test]
fn a_recording_gives_the_configuration_of_any_step() {
    for (seed, mut arbitrary) in cases(150) {
        let tm = over_ab(arbitrary.busy_tm());
        let budget = &mut Budget::default();
        let recording = Recording::new(runner(&tm), &[], 1000, budget).unwrap();
        let run = Run::first_choices(&tm, &[], 1000, budget).unwrap();
        assert_eq!(recording.last, run.moves().len() as u64, "seed {seed}");
        run.visit(&tm, 0..1001, |step, config| {
            assert!(
                step % 37 > 0 || recording.config_at(step as u64) == *config,
                "seed {seed}"
            )
        });
    }
}

fn on_lines(arbitrary: &mut Arbitrary, wanted: impl Fn(&Tm) -> bool) -> Tm {
    loop {
        let tm = over_ab(if arbitrary.below(3) == 0 {
            arbitrary.tm()
        } else {
            arbitrary.busy_tm()
        });
        if matches!(tm.shape, TapeShape::TwoWay | TapeShape::OneWay) && wanted(&tm) {
            return tm;
        }
    }
}

/// Returns on how many words the old machine halted after some work.
fn assert_simulates(
    seed: u64,
    old: &Tm,
    new: impl Fn(&[Symbol]) -> Outcome,
    keeps_output: bool,
) -> usize {
    let runner = runner(old);
    let is_settled = |word: &Word| {
        let before = outcome(&runner, word, 12);
        let after = new(word);
        let halted = matches!(before.verdict, Verdict::Accept | Verdict::Reject);
        if runner.is_deterministic && halted {
            assert_eq!(after.verdict, before.verdict, "seed {seed}, {word:?}");
            assert!(
                !keeps_output || after.output == before.output,
                "seed {seed}, {word:?}"
            );
        }
        assert!(
            before
                .verdict
                .is_member()
                .zip(after.verdict.is_member())
                .is_none_or(|(a, b)| a == b),
            "seed {seed}, {word:?}"
        );
        halted && before.steps > Some(2)
    };
    words_up_to(2).filter(is_settled).count()
}

#[test]
fn each_simulation_of_a_turing_machine_keeps_verdicts_and_outputs() {
    let mut settled = [0; 4];
    for (seed, mut arbitrary) in cases(150) {
        let budget = &mut Budget::default();
        let old = on_lines(&mut arbitrary, |tm| tm.tapes == 2);
        let new = runner(&old.on_one_tape(budget).unwrap().machine);
        assert!(
            new.is_deterministic || old.clashes().next().is_some(),
            "seed {seed}"
        );
        settled[0] += assert_simulates(seed, &old, |word| outcome(&new, word, 20_000), true);

        let old = on_lines(&mut arbitrary, |tm| {
            tm.tapes == 1 && tm.shape == TapeShape::TwoWay
        });
        let new = runner(&old.folded(budget).unwrap().machine);
        settled[1] += assert_simulates(seed, &old, |word| outcome(&new, word, 20_000), true);

        let mut renamed = old.clone();
        renamed.tape_symbols = old
            .tape_symbols
            .iter()
            .map(|name| name.replace('a', "0").replace('b', "1"))
            .collect();
        let moves = coding::read_code(&renamed.encode(budget).unwrap().bits()).unwrap_or_default();
        let decoded = runner(&Tm::decode(&moves));
        settled[2] += assert_simulates(seed, &old, |word| outcome(&decoded, word, 100), false);

        let old = on_lines(&mut arbitrary, |tm| tm.tapes == 1);
        let new = MultiStackRunner::new(&old.on_two_stacks(budget).unwrap().machine);
        let run = |word: &[Symbol]| {
            new.run(word, 40, &mut Budget::new(400_000, Cancel::default()))
                .unwrap_or(Verdict::Unknown.into())
        };
        settled[3] += assert_simulates(seed, &old, run, false);
    }
    assert!(settled.iter().all(|&count| count > 40), "{settled:?}");
}

#[test]
fn weaker_machines_keep_their_verdicts_as_turing_machines() {
    let mut accepted = 0;
    for (seed, mut arbitrary) in cases(400) {
        let budget = &mut Budget::default();
        let dfa = arbitrary.dfa();
        let new = runner(&Tm::of_dfa(&dfa, budget).unwrap().machine);
        for word in words_up_to(3) {
            assert_eq!(
                outcome(&new, &word, 4).verdict,
                explore(&dfa, &dfa.start(&word), &word, 3).0.into(),
                "seed {seed}"
            );
        }
        let old = if seed % 2 == 0 {
            MultiStackPda::from(&arbitrary.pda())
        } else {
            arbitrary.stacks()
        };
        let new = runner(&Tm::of_stacks(&old, budget).unwrap().machine);
        for word in words_up_to(2) {
            let before = MultiStackRunner::new(&old)
                .run(&word, 8, &mut Budget::new(400_000, Cancel::default()))
                .ok()
                .and_then(|outcome| outcome.verdict.is_member());
            let after = outcome(&new, &word, 24).verdict.is_member();
            let (accepts_soon, halts_soon) = explore(&old, &old.start(&word), &word, 3);
            assert!(
                before.zip(after).is_none_or(|(a, b)| a == b),
                "seed {seed}, {word:?}"
            );
            assert!(
                !(accepts_soon || halts_soon) || [before, after] == [Some(accepts_soon); 2],
                "seed {seed}, {word:?}"
            );
            accepted += usize::from(after == Some(true) && !word.is_empty());
        }
    }
    assert!(accepted > 50);
}
