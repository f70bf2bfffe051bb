//! An account of a failure, read back and held against the definition of forcing.

use itertools::Itertools;
use medvedev::{Formula, Node, NodeId};

use super::kripke::{Kripke, world};

pub(super) struct Account<'a> {
    formula: &'a str,
    /// The letters, as definitions in the text syntax.
    letters: String,
    pub(super) sentences: Vec<&'a str>,
}

/// A formula in full, as its sign and its operands. A chain of ∧ or of ∨ is one sign.
fn parts(formula: &Formula, id: NodeId) -> (&'static str, Vec<String>) {
    let (sign, operands) = match formula.node(id) {
        Node::False => return ("", vec!["false".into()]),
        Node::Variable(v) => return ("", vec![formula.variables()[v].clone()]),
        Node::And([]) => return ("->", vec!["false".into(); 2]),
        Node::And(conjuncts) => ("&", conjuncts.to_vec()),
        Node::Or(a, b) => ("|", vec![a, b]),
        Node::Implies(a, b) => ("->", vec![a, b]),
    };
    let operands = operands.into_iter().flat_map(|id| match parts(formula, id) {
        (inner, operands) if inner == sign && sign != "->" => operands,
        other => vec![joined(other)],
    });
    (sign, operands.collect())
}

fn joined((sign, operands): (&str, Vec<String>)) -> String {
    if sign.is_empty() {
        operands.concat()
    } else {
        format!("({})", operands.join(&format!(" {sign} ")))
    }
}

impl<'a> Account<'a> {
    pub(super) fn new(formula: &'a str, text: &'a str) -> Self {
        let letters = text.lines().filter(|line| line.starts_with("  ") && line.contains(" = "));
        let is_sentence = |line: &&str| line.contains("s at {");
        Self {
            formula,
            letters: letters.map(|line| format!("let {line};")).join(" "),
            sentences: text.lines().filter(is_sentence).collect(),
        }
    }

    pub(super) fn worlds(&self) -> Vec<usize> {
        let worlds = self.sentences.iter().flat_map(|sentence| sentence.split('{').skip(1));
        worlds.map(|rest| world(rest.split('}').next().unwrap())).sorted().dedup().collect()
    }

    fn parts(&self, shown: &str) -> (&'static str, Vec<String>) {
        let text = match shown {
            "The formula" => self.formula.to_owned(),
            "The antecedent" | "the antecedent" => self.parts("The formula").1.swap_remove(0),
            _ => format!("{} {shown}", self.letters),
        };
        let formula = Formula::parse(&text).expect(&text);
        parts(&formula, formula.root())
    }

    /// Whether the sentence and its reason are both true, and the one follows from the other.
    pub(super) fn is_right(&self, sentence: &str, frame: &Kripke) -> bool {
        let sentence = sentence.strip_suffix('.').unwrap();
        let (claim, reason) = sentence.split_once(", because ").unwrap_or((sentence, ""));
        let (claim, x) = claim.split_once(" at ").map(|(claim, x)| (claim, world(x))).unwrap();
        let (subject, verb) = claim.rsplit_once(' ').unwrap();
        let (holds, (sign, operands)) = (verb == "holds", self.parts(subject));
        let full = |shown: &str| joined(self.parts(shown));
        let forces = |formula: &str, world: usize| frame.forced(formula)[world];
        let is_alike = |formula: &String| forces(formula, x) == holds;
        let there = |ending: &str| reason.strip_suffix(&format!(" {ending} there"));

        let follows = match (sign, holds) {
            ("", _) => reason.is_empty(),
            ("->", false) => {
                let (a, rest) = reason.split_once(" holds ").unwrap();
                let (place, b) = rest.split_once(" and ").unwrap_or((rest, "⊥ does not"));
                let y = if place == "there" { x } else { world(&place["at its subset ".len()..]) };
                operands == [a, b.strip_suffix(" does not").unwrap()].map(full)
                    && frame.above[x].contains(&y)
                    && forces(&operands[0], y)
                    && !forces(&operands[1], y)
            }
            ("->", true) if let Some(b) = there("holds") => {
                full(b) == operands[1] && is_alike(&operands[1])
            }
            ("->", true) => {
                let (a, rest) = reason.split_once(" fails at each of its subsets").unwrap();
                let b =
                    rest.strip_prefix(" at which ").map_or("⊥", |b| b.trim_end_matches(" fails"));
                let [in_a, in_b] = [0, 1].map(|k| frame.forced(&operands[k]));
                operands == [a, b].map(full) && frame.above[x].iter().all(|&y| in_b[y] || !in_a[y])
            }
            ("&", false) | ("|", true) => {
                there(verb).map(full).is_some_and(|one| operands.contains(&one) && is_alike(&one))
            }
            _ => {
                let each = format!("each of its {}juncts does", if holds { "con" } else { "dis" });
                let are_all_named = || {
                    let list = there(verb).or(there(verb.trim_end_matches('s'))).unwrap();
                    let named = list.replace(" and ", ", ").split(", ").map(full).collect_vec();
                    named.iter().unique().eq(operands.iter().unique())
                };
                (reason == each || are_all_named()) && operands.iter().all(is_alike)
            }
        };
        follows && is_alike(&full(subject))
    }
}
