//! The two toy formulas of the manual, which no code of ours writes.

use std::time::Duration;

use medvedev::Formula;
use medvedev::decide::{self, Decision, decide};
use medvedev::search::{self, Outcome, refute};

use crate::paper::{alpha_of_code, unfold};

/// A busy computer must not change an answer.
const TIME: Duration = Duration::from_secs(120);

fn toy(name: &str) -> Formula {
    let path = format!("{}/../../machines/{name}.formula", env!("CARGO_MANIFEST_DIR"));
    Formula::parse(&std::fs::read_to_string(path).unwrap()).unwrap()
}

#[test]
fn the_toys_are_the_papers_formula_of_their_code() {
    let supports = [["a", "s"], ["b", "s"], ["c", "t"]].map(|row| row.map(String::from).to_vec());
    let rename = |name: &str| if name == "e_r" { "e_root" } else { name }.to_owned();
    for (name, demands) in [("toy", vec![]), ("toy-demand", vec!["a b".to_owned()])] {
        let formula = toy(name);
        let found = unfold(&formula, formula.root(), &rename);
        assert_eq!(found, alpha_of_code(&supports, &demands), "{name}");
    }
}

/// A set with a Mid-role has two points or more. Those for a and b are incomparable, so they need
/// three points of the role s, and the one for c needs two of the role t.
#[test]
fn with_no_demand_the_least_frame_has_five_points() {
    let outcome = refute(&toy("toy"), &search::Limits::default().time(TIME), &|_| ());
    let Outcome::Refuted(model) = outcome else { panic!("{outcome:?}") };
    assert_eq!(model.points(), 5);
}

/// A response would need a point of the role t, and the sets for a and b have none.
#[test]
fn with_the_demand_the_formula_is_in_ml() {
    let formula = toy("toy-demand");
    let decision = decide(&formula, &decide::Limits::default().time(TIME), &|_| ());
    let Decision::InMl(derivation) = decision else { panic!("{decision:?}") };
    assert_eq!(derivation.check(&formula), Ok(()));
}
