//! This search alone, against `refute`. In `decide`, the others would answer first.

use std::time::Duration;

use fastrand::Rng;

use super::Points;
use crate::Formula;
use crate::decide::names::Names;
use crate::decide::{Decision, Stop};
use crate::search::{Limits, Outcome, refute};
use crate::turn::Turn;

fn random(rng: &mut Rng, depth: u32) -> String {
    if depth == 0 || rng.u8(..8) == 0 {
        return ["p", "q", "r", "p", "q", "false"][rng.usize(..6)].to_owned();
    }
    let sign = ["&", "|", "|", "->", "->", "->"][rng.usize(..6)];
    format!("({} {sign} {})", random(rng, depth - 1), random(rng, depth - 1))
}

fn search(formula: &Formula) -> Points<'_> {
    Points::new(formula, Names::of(formula, usize::MAX).unwrap())
}

#[test]
fn random_formulas_get_the_answer_that_refute_gives() {
    // Any formula; one that needs su; one that is like it and is not in ML; one that needs points.
    let schemas = [
        "A & B -> C & D",
        "(~A -> B | C) -> (~A -> B) | (~A -> C)",
        "(A -> B | C) -> (A -> B) | (A -> C)",
        "((A -> B) | (((A -> C) -> D | ~D) -> (D -> A) | (C -> D)) -> C | B) -> C | B",
    ];
    let (mut rng, mut proved, mut refuted) = (Rng::with_seed(32), 0, 0);
    for schema in schemas.iter().cycle().take(600) {
        let depth = if *schema == schemas[0] { 4 } else { 2 };
        let substitute = |text: String, letter| text.replace(letter, &random(&mut rng, depth));
        let text = ['A', 'B', 'C', 'D'].into_iter().fold(schema.to_string(), substitute);
        let formula = Formula::parse(&text).unwrap();
        let frames = |points| refute(&formula, &Limits::default().points(points), &|_| ());
        match search(&formula).run(&Turn::new(1 << 24, Duration::MAX)) {
            Ok(Decision::InMlByPoints(proof)) => {
                assert_eq!(proof.check(&formula), Ok(()));
                assert!(matches!(frames(4), Outcome::Unknown { cleared: 4, .. }), "{text}");
                proved += 1;
            }
            Ok(Decision::NotInMl(model)) => {
                assert!(matches!(frames(model.points().min(7)), Outcome::Refuted(_)), "{text}");
                refuted += 1;
            }
            Ok(Decision::InMl(_) | Decision::Unknown { .. }) | Err(_) => panic!("{text}"),
        }
    }
    assert!(proved > 300 && refuted > 80, "{proved} {refuted}");
}

#[test]
fn a_turn_may_end_anywhere() {
    let formula = Formula::parse("((~~p -> p) -> p | ~p) -> ~p | ~~p").unwrap();
    let mut search = search(&formula);
    let mut results =
        (1..).map(|turn| search.run(&Turn::new(10 * turn, Duration::MAX))).enumerate();
    let (turns, result) = results.find(|(_, it)| !matches!(it, Err(Stop::TurnOver))).unwrap();
    assert!(turns > 20 && matches!(result, Ok(Decision::InMlByPoints(_))), "{turns}");
}
