//! The checker of arguments accepts §3 for one tile, and refuses it with any one fault.

use wmcode::Code;
use wmcode::plain::{self, AnyCode, Argument, Case, Flaw, RoleId, Step};

use crate::files::lonely;

/// A response to two sets, the roles that it cannot have with the set that it would lie in, and the
/// role that is left.
type Line = ([usize; 2], Vec<(&'static str, usize)>, Option<&'static str>);

/// P_0, R^h, S^h, V_0, and the providers of Source, ColStep and Candidate.
const GIVEN: [&str; 7] = [
    "column",
    "not_next_col",
    "not_same_col",
    "row",
    "key_source_h_0",
    "key_col_step",
    "key_candidate_h_0",
];

fn section_3() -> Vec<Line> {
    vec![
        ([0, 1], vec![], Some("column_sep")), // 7: Q_0
        ([7, 2], vec![], Some("column")),     // 8: P_1
        ([0, 3], vec![], Some("cell_0")),     // 9: C_00
        ([8, 3], vec![], Some("cell_0")),     // 10: C_10
        ([9, 4], vec![], Some("source_h_0")), // 11: L
        ([7, 5], vec![], Some("col_step")),   // 12: U
        ([11, 12], vec![("not_same_col", 0)], Some("expected_h_0")), // 13: O
        ([10, 6], vec![], Some("candidate_h_0")), // 14: B
        ([13, 14], vec![("not_next_col", 7), ("not_same_row", 3)], None),
    ]
}

fn argument(code: &plain::Code, given: &[&str], lines: Vec<Line>) -> Argument {
    let role = |name: &str| code.role(name).unwrap();
    let step = lines.into_iter().rev().fold(None, |rest: Option<Step>, (to, clashes, left)| {
        let clashes = clashes.into_iter().map(|(name, outer)| (name, Step::Inside(outer)));
        let cases =
            clashes.chain(left.zip(rest)).map(|(name, step)| Case { role: role(name), step });
        Some(Step::Respond { to, cases: cases.collect() })
    });
    Argument { given: given.iter().map(|name| role(name)).collect(), step: step.unwrap() }
}

#[test]
fn section_3_passes_and_each_fault_is_refused() {
    let system = lonely();
    let code = plain::Code::of(Code::new(&system)).unwrap();
    let check = |change: &dyn Fn(&mut Vec<Line>)| {
        let mut lines = section_3();
        change(&mut lines);
        argument(&code, &GIVEN, lines).check(&code)
    };
    assert_eq!(check(&|_| ()), Ok(9));
    assert_eq!(check(&|lines| lines[0].0 = [1, 0]), Ok(9));
    assert_eq!(check(&|lines| lines[0].0 = [7, 1]), Err(Flaw::Unnamed(7)));
    assert_eq!(check(&|lines| lines[6].1[0].1 = 14), Err(Flaw::Unnamed(14)));
    assert_eq!(check(&|lines| lines[0].0 = [0, 2]), Err(Flaw::NoDemand(0, 2)));
    assert_eq!(check(&|lines| lines[6].1.clear()), Err(Flaw::MissingCase("not_same_col".into())));
    assert_eq!(check(&|lines| lines[2].2 = Some("row")), Err(Flaw::MissingCase("cell_0".into())));
    assert_eq!(check(&|lines| lines[6].1[0].1 = 13), Err(Flaw::SameRole(13, 13)));
    // The Step lies in Q_0 where it matters, but the Source does not.
    assert_eq!(check(&|lines| lines[6].1[0].1 = 7), Err(Flaw::NotInside(13, 7)));
    // The candidate comes from the left cell, which is no neighbour of itself.
    assert_eq!(check(&|lines| lines[7].0 = [9, 6]), Err(Flaw::NotInside(15, 7)));
    // One part of Q_0 lies in P_0, and that is not enough.
    assert_eq!(check(&|lines| lines[0].1.push(("column_sep", 0))), Err(Flaw::NotInside(7, 0)));

    let right = argument(&code, &GIVEN, section_3());
    let AnyCode::Plain(weaker) = AnyCode::Wang(system).without(&["D5"]).unwrap() else { panic!() };
    assert_eq!(right.check(&weaker), Err(Flaw::NoDemand(11, 12)));
}

#[test]
fn only_mid_roles_are_given() {
    // A singleton has no support, and so would pass for lying inside any set.
    let code = plain::Code::new(&[("a", vec!["s"])], &[]).unwrap();
    let [a, s] = ["a", "s"].map(|name| code.role(name).unwrap());
    let check = |given: Vec<RoleId>| Argument { given, step: Step::Inside(0) }.check(&code);
    assert_eq!(check(vec![a, s]), Err(Flaw::NotMid(2)));
    assert_eq!(check(vec![a, RoleId::ROOT]), Err(Flaw::NotMid(0)));
    assert_eq!(check(vec![]), Err(Flaw::Unnamed(0)));
}

#[test]
fn with_two_mid_roles_the_root_may_respond() {
    let code = plain::Code::new(&[("a", vec!["s"]), ("b", vec!["s"])], &[["a", "b"]]).unwrap();
    let check = |clashes| argument(&code, &["a", "b"], vec![([0, 1], clashes, None)]).check(&code);
    assert_eq!(check(vec![]), Err(Flaw::MissingCase("root".into())));
    assert_eq!(check(vec![("root", 0)]), Err(Flaw::NotMid(0)));
}
