//! Definition 2.3 and §5, transcribed with strings. Nothing here uses the code under test.

use medvedev::{Formula, Node, NodeId};

use crate::systems::Plain;

/// A formula up to the order and bracketing of conjuncts. A repeated conjunct stays repeated.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Tree {
    False,
    Variable(String),
    And(Vec<Tree>),
    Or(Box<[Tree; 2]>),
    Implies(Box<[Tree; 2]>),
}

fn and(parts: impl IntoIterator<Item = Tree>) -> Tree {
    let mut flat: Vec<Tree> = parts
        .into_iter()
        .flat_map(|part| if let Tree::And(inner) = part { inner } else { vec![part] })
        .collect();
    flat.sort();
    if flat.len() == 1 { flat.remove(0) } else { Tree::And(flat) }
}

fn implies(a: Tree, b: Tree) -> Tree {
    Tree::Implies(Box::new([a, b]))
}

pub(crate) fn unfold(formula: &Formula, id: NodeId, rename: &dyn Fn(&str) -> String) -> Tree {
    let tree = |id| unfold(formula, id, rename);
    match formula.node(id) {
        Node::False => Tree::False,
        Node::Variable(v) => Tree::Variable(rename(&formula.variables()[v])),
        Node::And(parts) => and(parts.iter().copied().map(tree)),
        Node::Or(a, b) => Tree::Or(Box::new([tree(a), tree(b)])),
        Node::Implies(a, b) => implies(tree(a), tree(b)),
    }
}

/// Each Mid-role, then the Max-points above it.
fn supports(tiles: usize) -> Vec<Vec<String>> {
    let mut table = "\
        column same_col next_col tag_col
        column_sep same_col next_col tag_col
        not_next_col next_col
        not_same_col same_col
        row same_row next_row tag_row
        row_sep same_row next_row tag_row
        not_next_row next_row
        not_same_row same_row
        col_step same_col next_col kappa_col_step
        row_step same_row next_row kappa_row_step
        key_col_step kappa_col_step
        key_row_step kappa_row_step"
        .to_owned();
    for t in 0..tiles {
        table += &format!(
            "
            cell_{t} same_col next_col same_row next_row
            source_h_{t} same_col same_row kappa_source_h_{t}
            candidate_h_{t} next_col same_row kappa_candidate_h_{t}
            source_v_{t} same_row same_col kappa_source_v_{t}
            candidate_v_{t} next_row same_col kappa_candidate_v_{t}
            expected_h_{t} next_col same_row kappa_source_h_{t} kappa_col_step
            expected_v_{t} next_row same_col kappa_source_v_{t} kappa_row_step"
        );
        for g in ["source_h", "candidate_h", "source_v", "candidate_v"] {
            table += &format!("\nkey_{g}_{t} kappa_{g}_{t}");
        }
    }
    table.lines().map(|line| line.split_whitespace().map(String::from).collect()).collect()
}

fn demands(d: &Plain) -> Vec<String> {
    let d1 = [
        "column not_next_col",
        "column_sep not_same_col",
        "row not_next_row",
        "row_sep not_same_row",
    ];
    let d2_d4 = ["column row", "column_sep key_col_step", "row_sep key_row_step"];
    let mut demands: Vec<String> = d1.into_iter().chain(d2_d4).map(String::from).collect();
    for t in 0..d.tiles {
        demands.extend(
            ["source_h", "candidate_h", "source_v", "candidate_v"]
                .map(|g| format!("cell_{t} key_{g}_{t}")),
        );
        demands.extend([format!("source_h_{t} col_step"), format!("source_v_{t} row_step")]);
        for u in 0..d.tiles {
            demands.extend(
                (!d.h.contains(&(t, u))).then(|| format!("expected_h_{t} candidate_h_{u}")),
            );
            demands.extend(
                (!d.v.contains(&(t, u))).then(|| format!("expected_v_{t} candidate_v_{u}")),
            );
        }
    }
    demands
}

pub(crate) fn alpha(d: &Plain) -> Tree {
    alpha_of_code(&supports(d.tiles), &demands(d))
}

/// A row of `table` is a Mid-role and its support. A demand is two roles, parted by a space.
pub(crate) fn alpha_of_code(table: &[Vec<String>], demands: &[String]) -> Tree {
    let mut points: Vec<&str> =
        table.iter().flatten().map(String::as_str).chain(["root"]).collect();
    points.sort_unstable();
    points.dedup();
    let e = |role: &str| Tree::Variable(format!("e_{role}"));
    let above = |lambda: &str, delta: &str| {
        lambda == delta
            || table.iter().any(|row| row[0] == lambda && row.iter().any(|r| r == delta))
    };
    let a = |roles: &[&str]| {
        and(points
            .iter()
            .filter(|delta| !roles.iter().any(|l| above(l, delta)))
            .map(|delta| e(delta)))
    };

    let mut gamma = vec![implies(and(points.iter().map(|lambda| e(lambda))), Tree::False)];
    for row in table {
        gamma.push(implies(e(&row[0]), e("root")));
        gamma.extend(row[1..].iter().map(|chi| implies(e(chi), e(&row[0]))));
    }
    for &lambda in points.iter().filter(|&&lambda| lambda != "root") {
        gamma.push(implies(implies(a(&[lambda]), e(lambda)), e(lambda)));
    }
    for demand in demands {
        let (lambda, other) = demand.split_once(' ').unwrap();
        gamma.push(implies(a(&[lambda, other]), Tree::Or(Box::new([e(lambda), e(other)]))));
    }
    implies(and(gamma), e("root"))
}
