//! Finite Kripke models, with the plain definition of forcing.

use medvedev::{Formula, Node};
use serde_json::Value;

pub(super) struct Kripke {
    /// For each world, itself and all its successors.
    pub(super) above: Vec<Vec<usize>>,
    /// For each world, the variables that hold there.
    pub(super) holding: Vec<Vec<String>>,
}

impl Kripke {
    /// A saved countermodel. A world is the bit mask of its points, and 0 is no world.
    pub(super) fn of(model: &Value) -> Self {
        let mask = |ranges: &Value| -> usize {
            let range =
                |it: &Value| (1 << it[1].as_u64().unwrap()) - (1 << it[0].as_u64().unwrap());
            ranges.as_array().into_iter().flatten().map(range).sum()
        };
        let holding = |x: usize| {
            let holds = |(_, fails): &(&String, &Value)| {
                let mut sets = fails["sets"].as_array().into_iter().flatten().map(mask);
                mask(&fails["singletons"]) & x == 0 && sets.all(|set| set & x != set)
            };
            let variables = model["fails"].as_object().unwrap().iter();
            variables.filter(holds).map(|(name, _)| name.clone()).collect()
        };
        let worlds = 0..1_usize << model["points"].as_u64().unwrap();
        Self {
            above: worlds.clone().map(|x| (1..=x).filter(|y| y & x == *y).collect()).collect(),
            holding: worlds.map(holding).collect(),
        }
    }

    /// Whether each world forces the formula.
    pub(super) fn forced(&self, text: &str) -> Vec<bool> {
        let formula = Formula::parse(text).expect(text);
        let mut forced: Vec<Vec<bool>> = Vec::new();
        for id in formula.nodes() {
            let at = |x: usize| match formula.node(id) {
                Node::False => false,
                Node::Variable(v) => self.holding[x].contains(&formula.variables()[v]),
                Node::And(parts) => parts.iter().all(|part| forced[part.index()][x]),
                Node::Or(a, b) => forced[a.index()][x] || forced[b.index()][x],
                Node::Implies(a, b) => {
                    self.above[x].iter().all(|&y| !forced[a.index()][y] || forced[b.index()][y])
                }
            };
            forced.push((0..self.above.len()).map(at).collect());
        }
        forced.swap_remove(formula.root().index())
    }
}

/// The bit mask of a world such as `{0, 2-4}`.
pub(super) fn world(text: &str) -> usize {
    let range = |range: &str| {
        let (first, last) = range.split_once('-').unwrap_or((range, range));
        let [first, last] = [first, last].map(|point| point.trim().parse::<u32>().expect(text));
        (2 << last) - (1 << first)
    };
    text.trim_matches(['{', '}']).split(',').map(range).sum()
}
