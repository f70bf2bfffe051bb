//! `Data/Certificate.v`: a derivation, a proof by points or a countermodel, as the checkers in `Decide` take it.

use std::iter;

use itertools::Itertools;
use medvedev::decide::{
    Derivation, Named, PointProof, PointRule, PointStep, Rule, Statement, Step, Term,
};
use medvedev::{Countermodel, PointSet};

use crate::phi::Phi;
use crate::terms::{BATCH, line, lines};

pub(crate) fn derivation(phi: &Phi<'_>, derivation: &Derivation) -> String {
    let step = |Step { clause, rule }: &Step| {
        let reason = match rule {
            Rule::Definition(name) => format!("Defining {name}"),
            Rule::Propagation(hints) => format!("Propagation {}", line(hints)),
            Rule::Implication { name, from } => format!("Implication {name} {from}"),
            Rule::Union(name) => format!("Union {name}"),
        };
        format!("Step {}%Z ({reason})", line(clause))
    };
    let (batches, steps) = batched("steps", "step", derivation.steps.iter().map(step));
    file(
        "Names Derivation",
        &format!(
            "(* The formulas and the steps are each numbered from 1. *)\n\
             {}{batches}Definition certificate : derivation := Derivation named_formulas {} {} {steps}.\n",
            named_formulas(phi, &derivation.formulas),
            phi.name(),
            line(&phi.defined),
        ),
    )
}

pub(crate) fn point_proof(phi: &Phi<'_>, proof: &PointProof) -> String {
    // Each last arm is for a variant of a later release. It is no Coq term, so Coq refuses it.
    let term = |term: &Term| match term {
        Term::Frame => "Frame".to_owned(),
        Term::Least(name, world) => format!("Least {name} {}", line(world)),
        Term::Point(of, world) => format!("Point {of} {}", line(world)),
        _ => String::new(),
    };
    let statement = |statement: &Statement| match statement {
        Statement::Fails(name, world) => format!("Fails {name} {}", line(world)),
        Statement::Inside(term, world) => format!("Inside {term} {}", line(world)),
        _ => String::new(),
    };
    let step = |PointStep { clause, rule }: &PointStep| {
        let rule = match rule {
            PointRule::Definition(name, world) => format!("Meaning {name} {}", line(world)),
            PointRule::Classical(name, point) => format!("Classical {name} {point}"),
            PointRule::Persistence(name, v, w) => {
                format!("Persistence {name} {} {}", line(v), line(w))
            }
            PointRule::Choice(term) => format!("Choice {term}"),
            PointRule::Leastness(term, world) => format!("Leastness {term} {}", line(world)),
            PointRule::Transitivity(term, v, w) => {
                format!("Transitivity {term} {} {}", line(v), line(w))
            }
            PointRule::Part(point, world) => format!("Part {point} {}", line(world)),
            PointRule::Singleton(point, term) => format!("Singleton {point} {term}"),
            PointRule::Propagation(hints) => format!("Propagate {}", line(hints)),
            _ => String::new(),
        };
        format!("PointStep {}%Z ({rule})", line(clause))
    };
    let (statement_batches, statements) =
        batched("statements", "statement", proof.statements.iter().map(statement));
    let (step_batches, steps) = batched("steps", "point_step", proof.steps.iter().map(step));
    file(
        "Names PointProof",
        &format!(
            "(* The formulas, the terms, the statements and the steps are each numbered from 1. *)\n\
             {}Definition named_terms : list term := {}.\n\n\
             {statement_batches}{step_batches}\
             Definition certificate : point_proof :=\n  \
             PointProof named_formulas {} {} named_terms {statements} {steps}.\n",
            named_formulas(phi, &proof.formulas),
            lines(proof.terms.iter().map(term)),
            phi.name(),
            line(&phi.defined),
        ),
    )
}

fn named_formulas(phi: &Phi<'_>, formulas: &[Named]) -> String {
    let named = |named: &Named| match named {
        Named::False => "NBot".to_owned(),
        Named::Variable(variable) => format!("NVar {}", phi.number(variable)),
        Named::And(a, b) => format!("NAnd {a} {b}"),
        Named::Or(a, b) => format!("NOr {a} {b}"),
        Named::Implies(a, b) => format!("NImp {a} {b}"),
    };
    format!("Definition named_formulas : list named := {}.\n\n", lines(formulas.iter().map(named)))
}

/// The definitions of the parts of a list, and the term for all of it. Coq needs far more memory
/// for one long definition than for many short ones.
fn batched(name: &str, item: &str, items: impl Iterator<Item = String>) -> (String, String) {
    let batches = items.chunks(BATCH);
    let define =
        |(k, batch)| format!("Definition {name}_{k} : list {item} := {}.\n\n", lines(batch));
    let definitions = batches.into_iter().enumerate().map(define).collect_vec();
    let parts = line((0..definitions.len()).map(|k| format!("{name}_{k}")));
    (definitions.concat(), format!("(concat {parts})"))
}

pub(crate) fn countermodel(phi: &Phi<'_>, model: &Countermodel) -> String {
    let carrier = PointSet::from_ranges(iter::once(0..model.points()));
    let failures = |variable: &String| {
        let Some(failures) = model.failures(variable) else { return "[]".to_owned() };
        // The empty set is no world. It stands for all of them.
        if failures.sets().iter().any(PointSet::is_empty) {
            return format!("singletons {}", world(&carrier));
        }
        let sets = line(failures.sets().iter().map(world));
        match failures.singletons() {
            points if points.is_empty() => sets,
            points => format!("singletons {} ++ {sets}", world(points)),
        }
    };
    file(
        "Worlds Countermodel",
        &format!(
            "(* The binary digits of a number mark the points of a world. Each variable in turn has a *)\n\
             (* line, and fails at the worlds that contain one of that line. *)\n\
             Definition certificate : countermodel := Countermodel {} {}.\n",
            world(&carrier),
            lines(phi.variables().iter().map(failures))
        ),
    )
}

fn file(modules: &str, definitions: &str) -> String {
    format!(
        "From Coq Require Import List ZArith.\n\
         From Medvedev.Decide Require Import {modules}.\n\
         Import ListNotations.\n\
         Local Open Scope positive_scope.\n\n\
         {definitions}"
    )
}

/// The number whose binary digits mark the points of a nonempty set.
fn world(set: &PointSet) -> String {
    let mut digits =
        vec![0_u8; set.ranges().last().map_or(0, |last| last.end.div_ceil(4)) as usize];
    set.points().for_each(|point| digits[point as usize / 4] |= 1 << (point % 4));
    digits.iter().rev().fold("0x".to_owned(), |number, digit| number + &format!("{digit:x}"))
}
