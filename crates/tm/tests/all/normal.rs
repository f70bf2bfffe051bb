//! The normal form and the padding keep a machine's run.

use fastrand::Rng;
use itertools::Itertools;
use tm::{Configuration, SymbolId};

use crate::support::{machine, on, random_machine};

/// The non-blank cells, relative to the head.
fn view(configuration: &Configuration) -> Vec<(i64, SymbolId)> {
    let cells =
        configuration.extent().map(|at| (at - configuration.head(), configuration.symbol(at)));
    cells.filter(|&(_, symbol)| symbol != SymbolId::BLANK).collect()
}

#[test]
fn the_padded_machine_waits_two_steps_writes_the_word_and_then_runs_like_the_original() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..1000 {
        let machine = random_machine(&mut rng);
        let normal = machine.normal_form();
        let padded = normal.padded();
        let mut theirs = Configuration::blank();
        for _ in 0..2 {
            assert!(theirs.step(padded.table()));
            assert_eq!(theirs.extent(), 0..=0);
            assert_eq!(theirs.symbol(0), SymbolId::BLANK);
        }
        assert!((0..normal.preamble()).all(|_| theirs.step(padded.table())));
        let mut ours = Configuration::start(&machine);
        for _ in 0..20 {
            assert_eq!(view(&ours), view(&theirs));
            assert_eq!(
                ours.state().index() + normal.preamble() as usize + 2,
                theirs.state().index()
            );
            assert_eq!(ours.step(machine.table()), theirs.step(padded.table()));
        }
        let added = padded.table().rules().count() - machine.table().rules().count();
        assert_eq!(added as u64, normal.preamble() + 2);
    }
}

#[test]
fn new_states_get_new_names() {
    let machine = on("11", "0 1 1 r pad1\npad1 1 1 r input2");
    let twice = machine.normal_form().padded().to_machine().normal_form().padded();
    assert_eq!(twice.table().state_count(), 3 + 2 + 2 + 2);
    assert!(twice.table().states().map(|state| twice.table().state_name(state)).all_unique());
}

#[test]
fn blanks_at_the_ends_do_not_matter() {
    let text = "1RB1LB_1LA1RZ";
    assert_eq!(on("000", text), machine(text));
    assert_eq!(on("0100", text).word(), "01");

    let there_and_back = machine("0RB_0LA");
    let mut configuration = Configuration::blank();
    configuration.step(there_and_back.table());
    assert_ne!(configuration, Configuration::blank());
    configuration.step(there_and_back.table());
    assert_eq!(configuration, Configuration::blank());
    assert_ne!(Configuration::start(&on("1", text)), Configuration::blank());
    assert_eq!([i64::MIN, i64::MAX].map(|at| configuration.symbol(at)), [SymbolId::BLANK; 2]);
}
