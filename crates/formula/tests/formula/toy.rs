//! The toy codes of the manual, against their formulas as they were typed from the paper.

use formula::plain::Alpha;
use medvedev::Formula;
use medvedev::decide::{self, Decision, decide};
use medvedev::search::{self, Outcome, refute};
use wmcode::plain::{AnyCode, CodeFile};

use crate::codes::{TIME, text};
use crate::paper::{alpha_of_code, unfold};

fn file(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../../machines/{name}", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

fn toy(name: &str) -> Formula {
    Formula::parse(&file(&format!("{name}.formula"))).unwrap()
}

#[test]
fn the_toys_are_the_papers_formula_of_their_code() {
    let supports = [["a", "s"], ["b", "s"], ["c", "t"]].map(|row| row.map(String::from).to_vec());
    let rename = |name: &str| if name == "e_r" { "e_root" } else { name }.to_owned();
    for (name, demands) in [("toy", vec![]), ("toy-demand", vec!["a b".to_owned()])] {
        let formula = toy(name);
        let found = unfold(&formula, formula.root(), &rename);
        assert_eq!(found, alpha_of_code(&supports, &demands), "{name}");

        let code: CodeFile = serde_json::from_str(&file(&format!("{name}.json"))).unwrap();
        let Ok(AnyCode::Plain(code)) = code.check() else { panic!("{name}") };
        let printed = Formula::parse(&text(&Alpha::new(&code))).unwrap();
        assert_eq!(unfold(&printed, printed.root(), &str::to_owned), found, "{name}");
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
