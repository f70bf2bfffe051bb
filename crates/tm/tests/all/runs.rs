//! The fast simulator and the search for periods, against the plain definitions.

use fastrand::Rng;
use tm::{Certificate, CertificateError, Configuration, CycleKind, Limits, Machine, Outcome};

use crate::support::{machine, on, random_machine};

fn outcome(machine: &Machine, steps: u64) -> Outcome {
    machine.run(Limits::default().steps(steps)).outcome().clone()
}

fn history(machine: &Machine, steps: u64) -> Vec<Configuration> {
    let next = |last: &Configuration| {
        let mut next = last.clone();
        next.step(machine.table()).then_some(next)
    };
    std::iter::successors(Some(Configuration::start(machine)), next)
        .take(steps as usize + 1)
        .collect()
}

/// The first pair of steps between which the run recurs, by trying every pair.
fn brute_force(history: &[Configuration]) -> Option<Certificate> {
    let far = history.len() as i64 + 10;
    (1..history.len()).flat_map(|end| (0..end).map(move |start| (start, end))).find_map(
        |(start, end)| {
            let (before, after) = (&history[start], &history[end]);
            let shift = after.head() - before.head();
            let heads = history[start..=end].iter().map(Configuration::head);
            let recurs = before.state() == after.state() && {
                let left = if shift > 0 { heads.clone().min()? } else { -far };
                let right = if shift < 0 { heads.max()? } else { far };
                (left..=right).all(|at| before.symbol(at) == after.symbol(at + shift))
            };
            recurs.then(|| Certificate::new(start as u64, (end - start) as u64, shift))
        },
    )
}

#[test]
fn short_runs_agree_with_brute_force() {
    let mut rng = Rng::with_seed(4);
    let mut seen = [0; 4];
    for _ in 0..10_000 {
        let (machine, limit) = (random_machine(&mut rng), rng.u64(..60));
        let history = history(&machine, limit);
        let last = history.len() as u64 - 1;
        let (kind, expected, steps) = match brute_force(&history) {
            Some(found) => {
                assert_eq!(found.check(&machine), Ok(()));
                let kind = usize::from(found.kind() == CycleKind::Cycler);
                (kind, Outcome::NeverHalts(found), found.start() + found.period())
            }
            None if history[last as usize].clone().step(machine.table()) => {
                (2, Outcome::StepLimit, last)
            }
            None => (3, Outcome::Halted, last),
        };
        let run = machine.run(Limits::default().steps(limit));
        assert_eq!((run.outcome(), run.steps()), (&expected, steps), "{}", machine.to_ron());
        assert_eq!(run.configuration(), &history[steps as usize]);
        seen[kind] += 1;
    }
    assert!(seen.iter().all(|&count| count > 300), "{seen:?}");
}

#[test]
fn long_runs_agree_with_plain_steps_and_keep_to_the_tape_limit() {
    let mut rng = Rng::with_seed(5);
    let mut stopped_by_tape = 0;
    for _ in 0..5000 {
        let (machine, cells) = (random_machine(&mut rng), rng.i64(0..100));
        let run = machine.run(Limits::default().steps(5000).tape(cells as usize));
        let mut plain = Configuration::start(&machine);
        let (mut left, mut right) = plain.extent().into_inner();
        for _ in 0..run.steps() {
            assert!(right - left < cells && plain.step(machine.table()));
            (left, right) = (left.min(plain.head()), right.max(plain.head()));
        }
        assert_eq!(run.configuration(), &plain);
        assert_eq!(plain.step(machine.table()), run.outcome() != &Outcome::Halted);
        match run.outcome() {
            Outcome::NeverHalts(certificate) => assert_eq!(certificate.check(&machine), Ok(())),
            Outcome::StepLimit => assert_eq!(run.steps(), 5000),
            Outcome::TapeLimit => {
                assert!(right - left >= cells);
                stopped_by_tape += 1;
            }
            _ => {}
        }
    }
    assert!(stopped_by_tape > 100);
}

#[test]
fn halting_at_the_step_limit_is_halting() {
    let beaver = machine("1RB1LB_1LA1RZ");
    assert_eq!([5, 6].map(|steps| outcome(&beaver, steps)), [Outcome::StepLimit, Outcome::Halted]);
}

#[test]
fn a_late_period_is_decided_as_soon_as_it_ends() {
    // It crosses 3000 ones, and then steps to and fro on the blanks behind them.
    let late = on(&"1".repeat(3000), "0RB1RA_0LA1RZ");
    let decided = Outcome::NeverHalts(Certificate::new(3000, 2, 0));
    assert_eq!(outcome(&late, 3001), Outcome::StepLimit);
    assert_eq!([3002, u64::MAX].map(|steps| outcome(&late, steps)), [decided.clone(), decided]);
}

#[test]
fn a_long_period_is_found() {
    // Boyd Johnson's machine, with its published start and period.
    let boyd = machine("1RB0RC_1LB1LD_0RA0LD_1LA1RC");
    let Outcome::NeverHalts(found) = outcome(&boyd, 200_000) else { panic!() };
    assert_eq!((found.start(), found.period()), (158_491, 17_620));
    assert_eq!(found.check(&boyd), Ok(()));
}

#[test]
fn bouncers_counters_and_open_problems_stay_unknown() {
    for text in ["1RB1LA_1LA1RB", "1RB1LA_0LA0RB", "1RB1RA_0LC1LE_1LD1LC_1LA0LB_1LF1RE_---0RA"] {
        assert_eq!(outcome(&machine(text), 1_000_000), Outcome::StepLimit);
    }
}

#[test]
fn the_checker_names_each_fault() {
    let check = |machine: &Machine, start, period, shift| {
        Certificate::new(start, period, shift).check(machine)
    };
    let cycler = machine("0RB_0LA");
    assert_eq!(check(&cycler, 5, 4, 0), Ok(()));
    assert_eq!(check(&cycler, 0, 0, 0), Err(CertificateError::EmptyPeriod));
    assert_eq!(check(&cycler, 0, 1, 1), Err(CertificateError::OtherState));
    assert_eq!(check(&cycler, 0, 2, i64::MIN), Err(CertificateError::OtherShift(0)));
    let beaver = machine("1RB1LB_1LA1RZ");
    assert_eq!(check(&beaver, 0, 2, 0), Err(CertificateError::OtherTape(0)));
    assert_eq!(check(&beaver, 9, 1, 0), Err(CertificateError::Halts(6)));
    assert_eq!(check(&beaver, 4, 9, 0), Err(CertificateError::Halts(6)));
    // It looks like a runaway until it meets the 1 that lies ahead.
    assert_eq!(check(&on("00001", "0RA1RZ"), 0, 1, 1), Err(CertificateError::OtherTape(3)));
}

#[test]
fn the_checker_accepts_just_the_true_claims() {
    let mut rng = Rng::with_seed(6);
    let mut verdicts = [0; 2];
    for _ in 0..2000 {
        let machine = random_machine(&mut rng);
        let history = history(&machine, 20);
        let least = brute_force(&history);
        for _ in 0..10 {
            let (start, period) = (rng.usize(..12), rng.usize(1..9));
            let head = |step: usize| history.get(step).map_or(0, Configuration::head);
            let claim =
                Certificate::new(start as u64, period as u64, head(start + period) - head(start));
            let holds = least.is_some_and(|least| {
                claim.start() >= least.start() && claim.period().is_multiple_of(least.period())
            });
            assert_eq!(claim.check(&machine).is_ok(), holds, "{claim}\n{}", machine.to_ron());
            verdicts[usize::from(holds)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 2000));
}

#[test]
fn a_certificate_is_a_sentence_and_a_small_record() {
    let certificate = Certificate::new(5, 3, -1);
    assert_eq!(
        certificate.to_string(),
        "the machine is a translated cycler: from step 5 on it repeats itself every 3 steps, \
         1 cell further left each time"
    );
    assert_eq!(
        serde_json::to_string(&certificate).unwrap(),
        r#"{"kind":"translated-cycler","start":5,"period":3,"shift":-1}"#
    );
}
