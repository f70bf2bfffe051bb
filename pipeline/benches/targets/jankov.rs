//! `decide` on the Jankov formula of every rooted poset with 7 or 8 points. Such a formula is in ML
//! iff no F_n maps onto its poset.

use std::process::Command;

use anyhow::ensure;
use itertools::Itertools;

use crate::measure::{Bench, PIPELINE, Sink, at_most};

const FOURTEEN: &str =
    "((p -> q) | (((p -> r) -> s | ~s) -> (s -> p) | (r -> s)) -> r | q) -> r | q";

/// The points, how many rooted posets have so many (A000112 in the OEIS), and how many may stay unknown.
const SIZES: [(usize, usize, f64); 2] = [(7, 318, 2.0), (8, 2045, 20.0)];

/// For each point, the points that are strictly above it, as a bit mask.
type Poset = Vec<u8>;

pub(crate) fn run(bench: &mut Bench) -> anyhow::Result<()> {
    let cost = bench.once(&[PIPELINE, "decide", FOURTEEN], Sink::Null, 0)?;
    bench.report(
        "`decide` proves a theorem by sets and points",
        cost.seconds,
        " s",
        "",
        at_most(1.0),
    );
    for (points, count, most) in SIZES {
        let posets = (1..points).fold(vec![Poset::new()], |smaller, _| with_one_more(&smaller));
        ensure!(posets.len() == count, "{} posets with {points} points", posets.len());
        let answers: Vec<_> = posets.iter().map(|poset| answer(&jankov(poset))).try_collect()?;
        let unknown = answers.iter().filter(|&&answer| answer == "unknown").count();
        let kinds = answers.into_iter().sorted().dedup_with_count();
        let from = kinds.map(|(count, kind)| format!("{count} {kind}")).join(", ");
        let figure =
            format!("`decide`: unknown of the {count} Jankov formulas for {points} points");
        bench.report(&figure, unknown as f64, "", &from, at_most(most));
    }
    Ok(())
}

fn answer(formula: &str) -> anyhow::Result<&'static str> {
    let output = Command::new(PIPELINE).args(["decide", formula, "--format", "json"]).output()?;
    ensure!(matches!(output.status.code(), Some(0 | 3)), "{formula}: {output:?}");
    let decision: serde_json::Value = serde_json::from_slice(&output.stdout)?;
    let kinds =
        [("derivation", "by su"), ("point_proof", "by points"), ("countermodel", "refuted")];
    let found = kinds.into_iter().find(|(key, _)| decision.get(key).is_some());
    Ok(found.map_or("unknown", |(_, kind)| kind))
}

fn members(set: u8) -> impl Iterator<Item = usize> {
    (0..8).filter(move |point| set >> point & 1 == 1)
}

fn upsets(poset: &Poset) -> impl Iterator<Item = u8> {
    (0..1 << poset.len()).filter(|&set| members(set).all(|point| poset[point] & !set == 0))
}

/// Every poset with one more point, up to isomorphism. Each has a minimal point, which is the new one.
fn with_one_more(posets: &[Poset]) -> Vec<Poset> {
    let size = posets[0].len() + 1;
    let orders = (0..size).permutations(size).collect_vec();
    let renumbered = |poset: &Poset, order: &Vec<usize>| -> Poset {
        let set = |above: u8| (0..size).map(|new| (above >> order[new] & 1) << new).sum();
        order.iter().map(|&old| set(poset[old])).collect()
    };
    // One numbering stands for all: the least of those in which no point has more above it than the next.
    let canonical = |poset: Poset| {
        let rising = |order: &&Vec<usize>| order.is_sorted_by_key(|&old| poset[old].count_ones());
        orders.iter().filter(rising).map(|order| renumbered(&poset, order)).min()
    };
    let larger =
        posets.iter().flat_map(|poset| upsets(poset).map(|above| [&poset[..], &[above]].concat()));
    larger.filter_map(canonical).sorted().dedup().collect()
}

/// The formula for this poset with a root below it. The variable of a point fails at the worlds
/// that are mapped to that point or below it.
fn jankov(poset: &Poset) -> String {
    let root = poset.len();
    let all = |set: u8, sign: &str| members(set).map(|point| format!("e{point}")).join(sign);
    let everything = u8::MAX >> (7 - root);
    let mut premises = vec![format!("~({})", all(everything, " & "))];
    for (low, above) in poset.iter().copied().chain([everything >> 1]).enumerate() {
        premises.extend(members(above).map(|high| format!("(e{high} -> e{low})")));
    }
    for upset in upsets(poset).filter(|&upset| upset != 0) {
        let lowest = members(upset).fold(upset, |lowest, point| lowest & !poset[point]);
        let (others, any) = (all(everything & !upset, " & "), all(lowest, " | "));
        premises.push(match lowest.count_ones() {
            // A world that sees this point has a successor that is mapped to it.
            1 => format!("((({others}) -> {any}) -> {any})"),
            // No world sees just these points, since none of them is below all the others.
            _ => format!("(({others}) -> {any})"),
        });
    }
    format!("{} -> e{root}", premises.join(" & "))
}
