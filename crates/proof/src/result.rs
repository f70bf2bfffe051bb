//! `Result.v`: the machine or system, its formula, and the theorems.

use formula::Form;
use itertools::{Itertools, chain};

use crate::problem::Problem;
use crate::proof::Proof;
use crate::terms::{BY_RUNNING, GUIDE, comment, imports, printed};
use crate::verdict::{Check, Verdict};

impl Proof<'_> {
    pub(crate) fn result(&self) -> String {
        let (theorems, check) = (self.theorems(), self.verdict.as_ref().map(Verdict::check));
        let mut sections = vec![
            self.opening(),
            imports(&self.modules(check.as_ref())),
            self.problem.definitions(),
        ];
        sections.extend(self.needs_keys().then(|| self.problem.keys()));
        sections.extend([self.formula(), self.reduction(&theorems[0])]);
        if let (Some(verdict), Some(check)) = (&self.verdict, &check) {
            sections.extend([check.text(), self.conclusion(verdict, &theorems[1])]);
        }
        sections.push(if check.is_some() { BOTH_PRINTED.to_owned() } else { printed("reduction") });
        sections.join("\n")
    }

    /// Whether `alpha` has merged clauses. With one tile, the compact form is the shared one.
    fn is_merged(&self) -> bool {
        self.form == Form::Compact && self.is_spelt_out() && self.problem.system().tile_count() > 1
    }

    fn needs_keys(&self) -> bool {
        self.is_merged() || matches!(self.verdict, Some(Verdict::NoStrip { .. }))
    }

    fn opening(&self) -> String {
        let claim = if let Problem::Machine(..) = self.problem {
            "alpha is in Medvedev logic iff the machine M never halts."
        } else {
            "alpha is in Medvedev logic iff the Wang system D tiles no torus."
        };
        let form = if self.is_merged() { Form::Compact } else { Form::Shared };
        let about = self.comments.iter().map(String::as_str);
        chain![[form.title()], about, [claim, GUIDE]].map(comment).collect()
    }

    fn modules(&self, check: Option<&Check>) -> String {
        let checker = check.map(|check| format!("Verdict.{}", check.module));
        chain![
            ["Main"],
            self.needs_keys().then_some("Shared.Keying"),
            self.is_merged().then_some("Shared.Compact"),
            self.is_spelt_out().then_some("Shared.Comparison Data.Gamma"),
            checker.as_deref(),
        ]
        .join(" ")
    }

    /// Defines `alpha`, and proves that it is equivalent to the library's formula of `D`.
    fn formula(&self) -> String {
        let form = self.form;
        let definition = if self.is_spelt_out() {
            format!(
                "(* The {form} form, clause for clause, is in the folder Data. Var i is the variable of role i. *)\n\
                 Definition {form} : formula := Imp Gamma.gamma (Var 0).\n\
                 Definition alpha : formula := written_out Gamma.definitions {form}.\n"
            )
        } else {
            format!(
                "(* alpha is not spelt out: its {form} form has {} bytes, which is past the limit. *)\n\
                 (* So this is the library's definition, and not the formula as it was printed. *)\n\
                 Definition alpha : formula := {}.{}.\n",
                self.formula_size(),
                if self.problem.is_the_papers() { "Main" } else { "Alpha" },
                self.library_formula()
            )
        };
        let passes = |test: &str| {
            format!("Lemma alpha_passes : {test} Gamma.definitions {form} = true.\n{BY_RUNNING}\n")
        };
        let passed = |theorem: &str| format!("{theorem} Gamma.definitions {form} alpha_passes");
        let lemma = |name: &str, relation: &str, proof: &str| {
            format!(
                "Lemma {name} : Rearranged.{relation} alpha (Alpha.alpha_of D).\n\
                 Proof. exact ({proof}). Qed.\n"
            )
        };
        let equivalent = |proof: &str| lemma("alpha_is_equivalent", "equivalent", proof);
        let rearranged = |proof: &str| {
            let weaker = equivalent("Rearranged.rearranged_equivalent _ _ alpha_is_the_papers");
            format!("{}\n{weaker}", lemma("alpha_is_the_papers", "rearranged", proof))
        };
        let lemmas = if self.is_merged() {
            passes("Compact.spells D keys")
                + &equivalent(&passed("Compact.spells_equivalent D keys"))
        } else if self.is_spelt_out() {
            passes("Comparison.spells D") + &rearranged(&passed("Comparison.spells_alpha D"))
        } else {
            rearranged("Rearranged.rearranged_refl alpha")
        };
        format!("{definition}\n{lemmas}")
    }

    fn reduction(&self, theorem: &str) -> String {
        let Problem::Machine(..) = self.problem else {
            return format!("Theorem {theorem}.\nProof. exact {ON_TILES}. Qed.\n");
        };
        let aperiodic = if self.assumes_aperiodic() { "" } else { " Halting.culik_aperiodic" };
        format!(
            "Lemma M_is_well_formed : Machine.well_formed M = true.\n{BY_RUNNING}\n\
             Theorem {theorem}.\nProof.\n  \
             exact (Main.through_tiles _ _ M alpha {ON_TILES}\n    M_is_well_formed{aperiodic}).\n\
             Qed.\n"
        )
    }

    fn conclusion(&self, verdict: &Verdict<'_>, theorem: &str) -> String {
        let (intro, reduction) = match (verdict.is_by_reduction(), self.assumes_aperiodic()) {
            (true, true) => ("intro H. ", "(reduction H)"),
            (true, false) => ("", "reduction"),
            (false, _) => ("", ON_TILES),
        };
        let proof = if verdict.in_ml() {
            format!("proj2 {reduction} settled")
        } else {
            format!("fun valid => proj1 {reduction} valid settled")
        };
        format!("Theorem {theorem}.\nProof. {intro}exact ({proof}). Qed.\n")
    }
}

/// The proof of `ML alpha <-> ~ tiles_torus D`.
const ON_TILES: &str = "(Main.equivalent_reduction D alpha alpha_is_equivalent)";

/// Coq takes seconds to search a proof for axioms, so one search serves both theorems.
const BOTH_PRINTED: &str = "Check reduction.\nCheck verdict.\n\
    Local Definition both_theorems := conj reduction verdict.\nPrint Assumptions both_theorems.\n";
