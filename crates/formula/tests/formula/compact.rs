//! The compact clauses of (D6) and (D7) against the paper's, by exhaustive evaluation.
//!
//! Each clause is an implication between formulas in ∧ and ∨, and those are evaluated classically at
//! each world of a Kripke model. So two conjunctions of such clauses are equivalent in
//! intuitionistic logic iff they have the same truth table.

use std::collections::HashMap;

use fastrand::Rng;
use formula::{Alpha, Form};
use itertools::Itertools;
use medvedev::{Formula, Node};
use wang::{Axis, System, Tile};
use wmcode::Code;

use crate::systems::{coloured, relational, text};

/// The definitions, and the conjunction of the clauses under one heading.
fn family(written: &str, name: &str) -> Formula {
    let definitions = written.lines().filter(|line| line.starts_with("let ")).join("\n");
    let section = written.lines().skip_while(|line| !line.ends_with(&format!("({name})"))).skip(1);
    let clauses = section.take_while(|line| line.starts_with('&')).join("\n");
    Formula::parse(&format!("{definitions} true {clauses}")).unwrap()
}

/// 64 rows of the truth table. A variable that is not listed is true.
fn truth(formula: &Formula, variables: &[(&String, u64)]) -> u64 {
    let mut values: Vec<u64> = Vec::new();
    for id in formula.nodes() {
        values.push(match formula.node(id) {
            Node::False => 0,
            Node::Variable(v) => variables
                .iter()
                .find(|(name, _)| **name == formula.variables()[v])
                .map_or(!0, |v| v.1),
            Node::And(parts) => parts.iter().fold(!0, |all, part| all & values[part.index()]),
            Node::Or(a, b) => values[a.index()] | values[b.index()],
            Node::Implies(a, b) => !values[a.index()] | values[b.index()],
        });
    }
    values[formula.root().index()]
}

fn equivalent(system: &System, compact: &str) -> bool {
    let code = Code::new(system);
    let expanded = text(&Alpha::new(code).form(Form::Expanded));
    let all = code.roles().map(|role| format!("e_{role}")).collect_vec();
    [("D6", "h"), ("D7", "v")].into_iter().all(|(name, axis)| {
        let sides = [family(&expanded, name), family(compact, name)];
        let agree = |variables: &[(&String, u64)]| {
            truth(&sides[0], variables) == truth(&sides[1], variables)
        };
        let stems = ["e_expected", "e_candidate", "e_kappa_source", "e_kappa_candidate"]
            .map(|stem| format!("{stem}_{axis}_"));
        let (inner, outer): (Vec<_>, Vec<_>) =
            all.iter().partition(|name| stems.iter().any(|stem| name.starts_with(stem)));
        // Every valuation of the four families that the clauses differ in.
        let table = |block: usize| {
            let column = |bit: usize| {
                (0..64).map(|row| (((block * 64 + row) >> bit & 1) as u64) << row).sum()
            };
            inner.iter().enumerate().map(|(bit, &name)| (name, column(bit))).collect_vec()
        };
        let blocks = (1_usize << inner.len()).div_ceil(64);
        // Any other variable is a conjunct of all antecedents or of none: see that it is the same one.
        let with_outer = |name| {
            inner.iter().array_combinations().all(|[&a, &b]| agree(&[(name, 0), (a, 0), (b, 0)]))
        };
        (0..blocks).all(|block| agree(&table(block)))
            && (inner.len() > 8 || outer.into_iter().all(with_outer))
    })
}

fn compact(system: &System) -> String {
    text(&Alpha::new(Code::new(system)).form(Form::Compact))
}

#[test]
fn compact_clauses_are_equivalent_to_the_papers() {
    let mut rng = Rng::with_seed(1);
    for round in 0..48 {
        let tiles = round % 4 + 1;
        let quarters = [rng.u8(0..=4), rng.u8(1..4)];
        for system in [
            coloured(&mut rng, tiles, 1 + round as u8 % 3),
            relational(&mut rng, tiles, quarters).system(),
        ] {
            assert!(equivalent(&system, &compact(&system)), "{system:?}");
        }
    }
}

#[test]
fn a_wrong_merge_is_caught() {
    let system =
        System::from_relations(3, &[(0, 1), (1, 2), (2, 0)], &[(0, 0), (0, 1), (1, 1)]).unwrap();
    let written = compact(&system);
    assert!(equivalent(&system, &written));
    for (right, wrong) in [
        ("(x_h_0 & suf_west_1 ", "((x_h_0 | x_h_1) & suf_west_1 "),
        ("(pre_west_0 | suf_west_2)", "pre_west_0"),
        ("x_v_0 & y_v_2", "x_v_0 & (y_v_1 | y_v_2)"),
        ("all_expected_h | all_candidate_h", "all_expected_h & all_candidate_h"),
    ] {
        assert!(written.contains(right), "{right}");
        assert!(!equivalent(&system, &written.replace(right, wrong)), "{wrong}");
    }
}

#[test]
fn all_other_clauses_are_the_shared_ones_and_the_header_warns() {
    let system = coloured(&mut Rng::with_seed(2), 5, 3);
    let [shared, compact] = [text(&Alpha::new(Code::new(&system))), compact(&system)];
    let before_d6 = |text: &str| {
        let lines = text.lines().take_while(|line| !line.ends_with("(D6)"));
        lines
            .filter(|line| {
                !line.starts_with('#') && !line.contains("west_") && !line.contains("south_")
            })
            .join("\n")
    };
    assert_eq!(before_d6(&shared), before_d6(&compact));
    assert!(compact.lines().take(3).any(|line| line.contains("not the paper's formula")));
}

#[test]
fn compact_is_linear_for_a_coloured_tileset() {
    let size = |tiles| {
        Alpha::new(Code::new(&coloured(&mut Rng::with_seed(3), tiles, 200)))
            .form(Form::Compact)
            .size()
    };
    assert!(size(40_000) <= 12 * size(4_000));
    assert!(size(40_000) <= 8_000 * 40_000, "{}", size(40_000) / 40_000);
}

/// Each colour has itself as a partner, and a few have others too, as in the small construction.
fn nearly_coloured(tiles: usize) -> System {
    let (mut rng, colours) = (Rng::with_seed(4), tiles);
    let mut colour = || rng.usize(..colours);
    let list = (0..tiles).map(|_| Tile::new(colour(), colour(), colour(), colour())).collect_vec();
    let partners = |&c: &usize| match c % (tiles / 10) {
        0 => (c % 7..colours).step_by(3).collect(),
        _ => vec![c],
    };
    System::from_partners(&list, partners).unwrap()
}

#[test]
fn named_colours_stand_for_exactly_the_forbidden_pairs_of_a_large_relation() {
    let system = nearly_coloured(800);
    let written = compact(&system);
    assert_eq!(Alpha::new(Code::new(&system)).form(Form::Compact).size(), written.len() as u128);
    fn names(text: &str) -> impl Iterator<Item = &str> {
        text.split(|c: char| c != '_' && !c.is_alphanumeric()).filter(|name| !name.is_empty())
    }
    for (axis, side, letter) in [(Axis::Horizontal, "west_", 'h'), (Axis::Vertical, "south_", 'v')]
    {
        let number = |stem: &str, name: &str| {
            name.strip_prefix(&format!("{stem}_{letter}_"))?.parse::<usize>().ok()
        };
        // The tiles u of each named disjunction.
        let mut defined: HashMap<&str, Vec<usize>> = HashMap::new();
        let mut pairs = Vec::new();
        for line in written.lines().filter(|line| line.contains(side)) {
            let named = names(line).filter_map(|name| defined.get(name)).flatten().copied();
            let us = names(line).filter_map(|name| number("y", name)).chain(named).collect_vec();
            if line.starts_with("let ") {
                defined.insert(names(line).nth(1).unwrap(), us);
            } else {
                pairs
                    .extend(names(line).filter_map(|name| number("x", name)).cartesian_product(us));
            }
        }
        let forbidden = system.relation(axis).forbidden().map(|(t, u)| (t.index(), u.index()));
        assert!(pairs.into_iter().sorted().eq(forbidden));
    }
}

#[test]
fn compact_is_linear_where_few_colours_have_several_partners() {
    let size = |tiles| Alpha::new(Code::new(&nearly_coloured(tiles))).form(Form::Compact).size();
    assert!(size(20_000) <= 12 * size(2_000));
}
