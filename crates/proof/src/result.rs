//! `Result.v`: the machine or system, its formula, and the theorems.

use crate::problem::Problem;
use crate::proof::Proof;
use crate::terms::{BY_RUNNING, comment};
use crate::verdict::{Check, Verdict};

impl Proof<'_> {
    pub(crate) fn result(&self) -> String {
        let (theorems, check) = (self.theorems(), self.verdict.as_ref().map(Verdict::check));
        let mut sections = vec![
            self.opening(),
            self.imports(check.as_ref()),
            self.problem.definitions(),
            self.formula(),
            self.reduction(&theorems[0]),
        ];
        if let (Some(verdict), Some(check)) = (&self.verdict, &check) {
            sections.extend([check.text(), self.conclusion(verdict, &theorems[1])]);
        }
        let names = ["reduction", "verdict"].into_iter().take(theorems.len());
        sections.push(
            names.map(|name| format!("Check {name}.\nPrint Assumptions {name}.\n")).collect(),
        );
        sections.join("\n")
    }

    fn opening(&self) -> String {
        let claim = match self.problem {
            Problem::Machine(..) => "alpha is in Medvedev logic iff the machine M never halts.",
            _ => "alpha is in Medvedev logic iff the Wang system D tiles no torus.",
        };
        let source = "The formula alpha of Pawlowski, arXiv:2609.11576, section 5.";
        let guide =
            "Statement.v says what the theorems mean. To check them, run make in this folder.";
        let about = self.comments.iter().map(String::as_str);
        [source].into_iter().chain(about).chain([claim, guide]).map(comment).collect()
    }

    /// Only `Statement` is imported, so no other file can give a theorem's words another meaning.
    fn imports(&self, check: Option<&Check>) -> String {
        let data = if self.is_spelt_out() { " Shared.Comparison Data.Gamma" } else { "" };
        let checker = check.map_or(String::new(), |check| format!(" Verdict.{}", check.module));
        format!(
            "From Coq Require Import List NArith ZArith.\n\
             From Medvedev Require Main{data}{checker}.\n\
             From Medvedev Require Import Statement.\n\
             Import ListNotations.\n\
             Local Open Scope N_scope.\n\n\
             (* Leaves a test for Coq's kernel to run at Qed. The tactic vm_compute would run it twice. *)\n\
             Ltac by_running := vm_cast_no_check (eq_refl true).\n"
        )
    }

    /// Defines `alpha`, and proves that it is the library's formula of `D`.
    fn formula(&self) -> String {
        let lemma = "Lemma alpha_is_the_papers : Rearranged.rearranged alpha (Alpha.alpha_of D).";
        if !self.is_spelt_out() {
            let module = if self.problem.is_the_papers() { "Main" } else { "Alpha" };
            return format!(
                "(* alpha is not spelt out: its shared form has {} bytes, which is past the limit. *)\n\
                 (* So this is the library's definition, and not the formula as it was printed. *)\n\
                 Definition alpha : formula := {module}.{}.\n\n\
                 {lemma}\nProof. exact (Rearranged.rearranged_refl alpha). Qed.\n",
                self.formula_size(),
                self.library_formula()
            );
        }
        format!(
            "(* The shared form, clause for clause, is in the folder Data. Var i is the variable of role i. *)\n\
             Definition shared : formula := Imp Gamma.gamma (Var 0).\n\
             Definition alpha : formula := written_out Gamma.definitions shared.\n\n\
             Lemma alpha_passes : Comparison.spells D Gamma.definitions shared = true.\n{BY_RUNNING}\n\
             {lemma}\n\
             Proof. exact (Comparison.spells_alpha D Gamma.definitions shared alpha_passes). Qed.\n"
        )
    }

    fn reduction(&self, theorem: &str) -> String {
        let Problem::Machine(..) = self.problem else {
            return format!(
                "Theorem {theorem}.\n\
                 Proof. exact (Main.system_reduction D alpha alpha_is_the_papers). Qed.\n"
            );
        };
        let aperiodic = if self.assumes_aperiodic() { "" } else { " Halting.culik_aperiodic" };
        format!(
            "Lemma M_is_well_formed : Machine.well_formed M = true.\n{BY_RUNNING}\n\
             Theorem {theorem}.\nProof.\n  \
             exact (Main.machine_reduction _ _ M alpha alpha_is_the_papers M_is_well_formed{aperiodic}).\n\
             Qed.\n"
        )
    }

    fn conclusion(&self, verdict: &Verdict<'_>, theorem: &str) -> String {
        let (intro, reduction) = if self.assumes_aperiodic() {
            ("intro H. ", "(reduction H)")
        } else {
            ("", "reduction")
        };
        let proof = match verdict {
            Verdict::Torus(_) => {
                "exact (Main.torus_refutes D alpha alpha_is_the_papers settled).".to_owned()
            }
            _ if verdict.in_ml() => format!("{intro}exact (proj2 {reduction} settled)."),
            _ => format!("{intro}exact (fun valid => proj1 {reduction} valid settled)."),
        };
        format!("Theorem {theorem}.\nProof. {proof} Qed.\n")
    }
}
