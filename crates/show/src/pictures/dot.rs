//! Graphs for Graphviz: a machine's states, and the role poset.

use std::collections::{BTreeMap, HashSet};
use std::fmt::Display;
use std::io::{self, Write};

use itertools::Itertools;
use tm::{StateId, Table};
use wmcode::{Code, Level, Role, plain};

use super::palette::{MAX, MID};
use super::text::{name, printable};
use super::{poset, supports};
use crate::words::{cut, grouped};

/// Nobody can read a graph of hundreds of states.
const MAX_STATES: usize = 40;
const MAX_RULES_PER_EDGE: usize = 8;

const ROLE_STYLE: &str = "  node [shape=box, style=\"rounded,filled\"]; edge [arrowhead=none];";

/// Lines of text as one string. In a label, Graphviz reads backslashes and HTML entities.
fn quoted(lines: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let escaped = |line: &str| {
        printable(&cut(line, 300)).replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;")
    };
    // Its scanner refuses a long string, but joins short ones.
    let pieces = lines.into_iter().map(|line| escaped(line.as_ref())).join("\\n\" + \"");
    format!("\"{pieces}\"")
}

fn open(out: &mut dyn Write, direction: &str, heading: &[String]) -> io::Result<()> {
    writeln!(out, "digraph {{\n  label={};", quoted(heading))?;
    writeln!(out, "  labelloc=t; rankdir={direction}; bgcolor=white; fontname=Helvetica;")?;
    writeln!(out, "  node [fontname=Helvetica]; edge [fontname=Helvetica];")
}

/// Without `all`, only the states nearest the start.
pub(crate) fn machine(
    out: &mut dyn Write,
    table: &Table,
    about: &[String],
    all: bool,
) -> io::Result<()> {
    let is_cropped = !all && table.state_count() > MAX_STATES;
    let states = if is_cropped { nearest(table) } else { table.states().collect() };
    let shown: HashSet<StateId> = states.iter().copied().collect();
    let mut heading = about.to_vec();
    heading.push("An edge says: read → write, move. A state without rules has two rings.".into());
    if is_cropped {
        heading.push(format!(
            "Cropped to the {} of its {} states that are nearest the start (--all draws them all).",
            states.len(),
            grouped(table.state_count())
        ));
    }
    open(out, "LR", &heading)?;
    writeln!(out, "  start [shape=plaintext];\n  start -> q0;")?;
    for q in states {
        let mut edges: BTreeMap<String, Vec<String>> = BTreeMap::new();
        for (a, rule) in table.symbols().filter_map(|a| Some((a, table.rule(q, a)?))) {
            let [read, write] = [a, rule.write].map(|a| name(table.symbol_name(a)));
            let target = match shown.contains(&rule.next) {
                true => format!("q{}", rule.next.index()),
                false => format!("beyond{}", rule.next.index()),
            };
            if !shown.contains(&rule.next) {
                let label = quoted([name(table.state_name(rule.next)) + " …"]);
                writeln!(out, "  {target} [shape=plaintext, label={label}];")?;
            }
            edges.entry(target).or_default().push(format!("{read} → {write}, {}", rule.movement));
        }
        let rings = if edges.is_empty() { 2 } else { 1 };
        let label = quoted([name(table.state_name(q))]);
        writeln!(out, "  q{} [label={label}, peripheries={rings}];", q.index())?;
        for (target, mut rules) in edges {
            if !all && rules.len() > MAX_RULES_PER_EDGE {
                let hidden = rules.drain(MAX_RULES_PER_EDGE - 1..).count();
                rules.push(format!("and {} more", grouped(hidden)));
            }
            writeln!(out, "  q{} -> {target} [label={}];", q.index(), quoted(rules))?;
        }
    }
    writeln!(out, "}}")
}

/// Breadth first.
fn nearest(table: &Table) -> Vec<StateId> {
    let (mut found, mut done) = (vec![StateId::START], 0);
    while let Some(&q) = found.get(done) {
        for rule in table.symbols().filter_map(|a| table.rule(q, a)) {
            if found.len() < MAX_STATES && !found.contains(&rule.next) {
                found.push(rule.next);
            }
        }
        done += 1;
    }
    found
}

/// The paper's panels, or with `all` the whole poset.
pub(crate) fn poset(
    out: &mut dyn Write,
    code: Code<'_>,
    about: &[String],
    all: bool,
) -> io::Result<()> {
    let mut heading = [&[poset::title(code)], about].concat();
    if !all {
        heading.extend(poset::note(code).split_inclusive(". ").map(str::to_owned));
    }
    open(out, "BT", &heading)?;
    writeln!(out, "{ROLE_STYLE}")?;
    if all {
        roles(out, "", code.roles())?;
        code.level(Level::Mid).try_for_each(|role| writeln!(out, "  root -> {role};"))?;
        return writeln!(out, "}}");
    }
    let panels = poset::panels();
    for (number, panel) in panels.iter().enumerate() {
        writeln!(out, "  subgraph cluster{number} {{\n  label={};", quoted([&panel.title]))?;
        writeln!(out, "  labelloc=b; color=gray;")?;
        roles(out, &format!("p{number}_"), panel.max.iter().chain(&panel.mid).copied())?;
        writeln!(out, "  }}")?;
    }
    // Unseen edges stack the panels in rows. Side by side they would not fit on a page.
    for (upper, lower) in
        [(0, 2), (1, 2), (2, 3), (2, 4)].into_iter().chain((3..9).map(|k| (k, k + 2)))
    {
        for (from, to) in itertools::iproduct!(&panels[lower].max, &panels[upper].mid) {
            writeln!(out, "  p{lower}_{from} -> p{upper}_{to} [style=invis];")?;
        }
    }
    writeln!(out, "}}")
}

/// The whole poset of a plain code. A role may be named as a keyword is, so nodes go by number.
pub(crate) fn plain_poset(
    out: &mut dyn Write,
    code: &plain::Code,
    about: &[String],
) -> io::Result<()> {
    open(out, "BT", &[&[supports::title(code)], about].concat())?;
    writeln!(out, "{ROLE_STYLE}")?;
    for role in code.roles() {
        let [outline, fill] = if code.level(role) == Level::Max { MAX } else { MID };
        let (node, label) = (role.index(), quoted([code.name(role)]));
        writeln!(out, "  r{node} [label={label}, color=\"{outline}\", fillcolor=\"{fill}\"];")?;
        if code.level(role) == Level::Mid {
            writeln!(out, "  r{} -> r{node};", plain::RoleId::ROOT.index())?;
        }
        for chi in code.support(role) {
            writeln!(out, "  r{node} -> r{};", chi.index())?;
        }
    }
    writeln!(out, "}}")
}

fn roles<T: Copy + Eq + Display>(
    out: &mut dyn Write,
    prefix: &str,
    roles: impl Iterator<Item = Role<T>>,
) -> io::Result<()> {
    for role in roles {
        let [outline, fill] = if role.level() == Level::Max { MAX } else { MID };
        let label = quoted([role.paper_name()]);
        writeln!(
            out,
            "  {prefix}{role} [label={label}, color=\"{outline}\", fillcolor=\"{fill}\"];"
        )?;
        for chi in role.support() {
            writeln!(out, "  {prefix}{role} -> {prefix}{chi};")?;
        }
    }
    Ok(())
}
