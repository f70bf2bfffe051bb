//! The finite-automata certificate: its checker against a plain transcription, and its search.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use fastrand::Rng;
use itertools::iproduct;
use tm::{
    AnyCertificate, Automata, AutomataError, Certificate, Effort, Limits, Machine, Move, Outcome,
    SearchLimit, Side,
};

use crate::support::{machine, on, random_machine};

const ANTIHYDRA: &str = "1RB1RA_0LC1LE_1LD1LC_1LA0LB_1LF1RE_---0RA";

/// One state, which goes right on the blank and has no rule for 1.
const RUNAWAY: &str = "Machine(blank: 0, start: 0, symbols: [0, 1], rules: [(0, 0, 0, R, 0)])";

/// No test depends on the clock: each search ends by itself long before this.
fn patient() -> Effort {
    Effort::default().time(Duration::from_secs(600))
}

/// What the search finds when the machine may not make a step.
fn search(machine: &Machine) -> Option<Automata> {
    match machine.decide(Limits::default().steps(0), patient()).outcome() {
        Outcome::CannotHalt(automata) => Some(automata.clone()),
        _ => None,
    }
}

/// The lines of the definition that a well-shaped certificate breaks.
fn broken_lines(machine: &Machine, automata: &Automata) -> BTreeSet<&'static str> {
    let (table, delta) = (machine.table(), automata.delta());
    let (states, symbols) = (table.state_count(), table.symbol_count());
    let bottom = delta.len() * states;
    let goes = |x: usize, a: usize, y: usize| automata.transitions()[x][a].contains(&y);
    let is_final = |x: usize| automata.finals().contains(&x);
    let (all, mirrored) = (|| 0..=bottom, automata.side() == Side::Right);
    let mut lines = vec![
        ("leading blanks", delta[0][0] == 0),
        ("bottom", is_final(bottom) && (0..symbols).all(|c| goes(bottom, c, bottom))),
        (
            "trailing blanks",
            iproduct!(all(), all()).all(|(x, y)| !goes(x, 0, y) || !is_final(y) || is_final(x)),
        ),
    ];
    for (i, q, a) in iproduct!(0..delta.len(), table.states(), table.symbols()) {
        let (rule, q, a) = (table.rule(q, a), q.index(), a.index());
        let Some(rule) = rule else {
            lines.push(("no rule", goes(i * states + q, a, bottom)));
            continue;
        };
        let (b, p) = (rule.write.index(), rule.next.index());
        lines.push(match if mirrored { -rule.movement.offset() } else { rule.movement.offset() } {
            1 => ("forward", goes(i * states + q, a, delta[i][b] * states + p)),
            0 => ("stay", all().all(|y| !goes(i * states + p, b, y) || goes(i * states + q, a, y))),
            _ => (
                "back",
                iproduct!(0..symbols, all(), all()).all(|(c, x, y)| {
                    !(goes(i * states + p, c, x) && goes(x, b, y))
                        || goes(delta[i][c] * states + q, a, y)
                }),
            ),
        });
    }
    let first = tm::Configuration::start(machine);
    let cell = |k: i64| first.symbol(first.head() + if mirrored { -k } else { k }).index();
    let mut now = vec![(-10..0).fold(0, |i, k| delta[i][cell(k)]) * states];
    let ahead = if mirrored { machine.head() + 1 } else { machine.input().len() - machine.head() };
    for k in 0..ahead.min(machine.input().len()) as i64 {
        now = all().filter(|&y| now.iter().any(|&x| goes(x, cell(k), y))).collect();
    }
    lines.push(("start", !now.into_iter().any(is_final)));
    lines.into_iter().filter(|(_, holds)| !holds).map(|(name, _)| name).collect()
}

fn line_of(error: &AutomataError, side: Side) -> &'static str {
    match *error {
        AutomataError::LeadingBlanks => "leading blanks",
        AutomataError::Bottom => "bottom",
        AutomataError::TrailingBlanks(_) => "trailing blanks",
        AutomataError::Halt { .. } => "no rule",
        AutomataError::Rule { movement: Move::S, .. } => "stay",
        AutomataError::Rule { movement, .. } if (movement == Move::R) == (side == Side::Left) => {
            "forward"
        }
        AutomataError::Rule { .. } => "back",
        AutomataError::Start => "start",
        _ => panic!("{error}"),
    }
}

/// The same certificate, but for one entry of δ, one transition or one final state.
fn mutated(automata: &Automata, rng: &mut Rng) -> Automata {
    let (mut delta, mut next) = (automata.delta().to_vec(), automata.transitions().to_vec());
    let mut finals = automata.finals().clone();
    let (i, j) = (rng.usize(..delta.len()), rng.usize(..delta.len()));
    let (x, y, a) = (rng.usize(..next.len()), rng.usize(..next.len()), rng.usize(..next[0].len()));
    match rng.u8(..5) {
        0 => delta[i][a] = j,
        1 => finals = &finals ^ &BTreeSet::from([x]),
        2 => _ = next[x][a].pop_first(),
        _ => next[x][a] = &next[x][a] ^ &BTreeSet::from([y]),
    }
    Automata::new(automata.side(), delta, next, finals)
}

/// Random machines, with stay moves and words, that are cyclers with an early period.
fn early_cyclers(rng: &mut Rng) -> impl Iterator<Item = Machine> {
    let cycles = |m: &Machine| m.run(Limits::default().steps(12)).certificate().is_some();
    std::iter::repeat_with(|| random_machine(rng)).filter(cycles)
}

#[test]
fn each_line_of_the_checker_refuses_a_certificate_that_breaks_only_that_line() {
    let (mut rng, mut alone) = (Rng::with_seed(7), BTreeMap::new());
    for machine in early_cyclers(&mut Rng::with_seed(8)).take(1500) {
        let found = search(&machine).expect("a cycler has automata");
        assert_eq!(broken_lines(&machine, &found), BTreeSet::new(), "{}", machine.to_ron());
        assert_eq!(found.check(&machine), Ok(()));
        // The smallest certificates are all from the left, and hardly ever need δ.
        let rounds = if found.side() == Side::Left && found.delta().len() == 1 { 2 } else { 60 };
        for _ in 0..rounds {
            let claim = mutated(&found, &mut rng);
            let broken = broken_lines(&machine, &claim);
            let Err(error) = claim.check(&machine) else {
                assert_eq!(broken, BTreeSet::new());
                continue;
            };
            let line = line_of(&error, claim.side());
            assert!(broken.contains(line), "{error}, but {broken:?}");
            if broken.len() == 1 {
                *alone.entry((line, claim.side() == Side::Left)).or_insert(0) += 1;
            }
        }
    }
    assert_eq!(alone.len(), 2 * 8, "eight lines, from either side: {alone:?}");
}

#[test]
fn a_certificate_of_the_wrong_shape_is_refused() {
    let runaway = machine(RUNAWAY);
    let check = |delta: &[&[usize]], next: &[&[&[usize]]], finals: &[usize]| {
        let set = |states: &[usize]| states.iter().copied().collect();
        let next = next.iter().map(|row| row.iter().map(|to| set(to)).collect()).collect();
        let delta = delta.iter().map(|row| row.to_vec()).collect();
        Automata::new(Side::Left, delta, next, set(finals)).check(&runaway)
    };
    let next: &[&[&[usize]]] = &[&[&[0], &[1]], &[&[1], &[1]]];
    assert_eq!(check(&[&[0, 0]], next, &[1]), Ok(()));
    for refusal in [
        check(&[], &next[..1], &[]),
        check(&[&[0, 0]], &[], &[]),
        check(&[&[0]], next, &[1]),
        check(&[&[0, 1]], next, &[1]),
        check(&[&[0, 0], &[0, 0]], next, &[1]),
        check(&[&[0, 0]], &[&[&[0]], next[1]], &[1]),
        check(&[&[0, 0]], &[&[&[0, 2], &[1]], next[1]], &[1]),
        check(&[&[0, 0]], next, &[1, 2]),
    ] {
        assert_eq!(refusal, Err(AutomataError::Shape { states: 1, symbols: 2 }));
    }
}

#[test]
fn a_halt_that_the_step_limit_hides_gets_no_certificate() {
    let mut rng = Rng::with_seed(9);
    let random = std::iter::repeat_with(|| random_machine(&mut rng)).take(6000);
    let mut hidden = 0;
    for machine in random.chain([machine("1RB1LB_1LA1RZ")]) {
        let run = machine.run(Limits::default().steps(12));
        if run.outcome() == &Outcome::Halted && run.steps() > 0 {
            let short = machine.decide(Limits::default().steps(run.steps() - 1), patient());
            assert_eq!(short.outcome(), &Outcome::StepLimit, "{}", machine.to_ron());
            assert_eq!(short.search_limit(), Some(SearchLimit::Size));
            hidden += 1;
        }
    }
    assert!(hidden > 500, "{hidden}");
}

#[test]
fn a_certificate_is_for_one_input_word() {
    // It runs to the right for ever, unless it meets 11.
    let text = "0RA1RB_0RA---";
    let found = search(&on("10100101", text)).unwrap();
    assert_eq!(found.check(&on("10100101", text)), Ok(()));
    assert_eq!(found.check(&on("10110101", text)), Err(AutomataError::Start));
}

#[test]
fn a_halt_within_the_limits_is_found_with_no_time_to_search() {
    let beaver = machine("1RB1LB_1LA0LC_1RZ1LD_1RD0RA");
    let run = beaver.decide(Limits::default().steps(107), Effort::default().time(Duration::ZERO));
    assert_eq!((run.outcome(), run.steps(), run.search_limit()), (&Outcome::Halted, 107, None));
}

#[test]
fn the_hardest_machines_with_four_states_are_decided() {
    // No δ with eight states or fewer serves for these.
    for text in [
        "0RB---_1LC0RC_0LD0LA_1RA1LB",
        "0RB0RC_1LC1RD_0LD---_1RA0LA",
        "1RB0RB_1LB0LC_0LD---_1RD0RA",
        "1RB0LB_0RC0RD_1LD1RA_0LA---",
        "1RB1LC_0RC---_1LD0RD_0LA0LB",
    ] {
        let hard = machine(text);
        let found = search(&hard).unwrap();
        assert_eq!((found.check(&hard), broken_lines(&hard, &found)), (Ok(()), BTreeSet::new()));
    }
}

#[test]
fn a_late_cycler_keeps_its_period_unless_in_a_hurry() {
    // Boyd Johnson's machine, with its published start and period. No rule is missing.
    let boyd = machine("1RB0RC_1LB1LD_0RA0LD_1LA1RC");
    let decide = |effort| boyd.decide(Limits::default(), effort).outcome().clone();
    let Outcome::NeverHalts(found) = decide(patient()) else { panic!() };
    assert_eq!((found.start(), found.period()), (158_491, 17_620));
    assert!(matches!(decide(patient().hurried()), Outcome::CannotHalt(_)));
}

#[test]
fn the_search_says_what_stopped_it() {
    let stop = |machine: &Machine, time| {
        let run = machine.decide(Limits::default().steps(1000), Effort::default().time(time));
        assert_eq!(run.outcome(), &Outcome::StepLimit);
        run.search_limit()
    };
    assert_eq!(stop(&machine(ANTIHYDRA), Duration::from_millis(20)), Some(SearchLimit::Time));
    let large = on(&"1".repeat(2000), "1RB1LA_0LA0RB").normal_form().to_machine();
    assert_eq!(stop(&large, Duration::MAX), Some(SearchLimit::Size));
}

#[test]
fn a_certificate_is_read_as_it_was_written() {
    let runaway = AnyCertificate::Automata(search(&machine(RUNAWAY)).unwrap());
    assert_eq!(
        serde_json::to_string(&runaway).unwrap(),
        r#"{"kind":"finite-automata","side":"left","delta":[[0,1],[1,1]],"transitions":[[[0],[2]],[[1],[2]],[[2],[2]]],"final":[2]}"#
    );
    let cycles = [0, -1].map(|shift| AnyCertificate::Cycle(Certificate::new(5, 3, shift)));
    for written in cycles.into_iter().chain([runaway]) {
        let (json, ron) = (serde_json::to_string(&written), ron::to_string(&written));
        assert_eq!(serde_json::from_str::<AnyCertificate>(&json.unwrap()).unwrap(), written);
        assert_eq!(ron::from_str::<AnyCertificate>(&ron.unwrap()).unwrap(), written);
    }
    for (text, words) in [
        (r#"{"kind":"cycler","start":0,"period":1,"shift":1}"#, "has the shift 0"),
        (r#"{"kind":"cycler","start":0,"period":1}"#, "`shift`, and no others"),
        (r#"{"kind":"cycler","start":0,"period":1,"shift":0,"side":"left"}"#, "no others"),
        (r#"{"kind":"finite-automata","start":0,"period":1,"shift":0}"#, "`delta`"),
        (r#"{"kind":"cycler","begin":0}"#, "unknown field `begin`"),
    ] {
        let error = serde_json::from_str::<AnyCertificate>(text).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}
