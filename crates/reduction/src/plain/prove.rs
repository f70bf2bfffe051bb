//! The verdict on a plain code, as a proof for Coq to check.
//!
//! The Coq library knows only the codes of Wang systems. So α goes to it as any other formula does,
//! with a countermodel or with a proof from `decide`. It has no checker for an argument about sets.

use formula::{Form, Names};
use medvedev::decide::{self, Decision, Derivation, PointProof, decide};
use medvedev::{Countermodel, Formula};
use proof::FormulaProof;

use super::evidence::Evidence;
use crate::fault::Fault;
use crate::printed::Printed;
use crate::progress::Stage;
use crate::verdict::Verdict;

/// α as it is printed, with the evidence on it that Coq can check.
#[derive(Debug)]
pub struct Decided {
    formula: Formula,
    certificate: Certificate,
    comments: Vec<String>,
}

#[derive(Debug)]
enum Certificate {
    Countermodel(Countermodel),
    Derivation(Derivation),
    Points(PointProof),
}

impl Evidence<'_> {
    /// With the countermodel of the realization. If there is none, [`decide()`] looks for a proof
    /// within `limits`. Where Coq would have nothing to check, this gives the verdict that is left.
    pub fn decided(&self, limits: &decide::Limits) -> Result<Decided, Verdict> {
        let (code, alpha) = (self.reduction.code(), self.reduction.alpha());
        let failed = |stage, cause| Verdict::Failed(Fault::new(stage, cause));
        let printed = || Printed::of_plain(&alpha).map_err(|it| failed(Stage::Formula, it));
        let fits = self.limits.allow_formula(Form::Expanded, alpha.size());
        let (formula, certificate) = match (self.realization(), fits) {
            (Ok(realization), Ok(())) => {
                let model = formula::plain::countermodel(code, realization, Names::Roles);
                let model = model.map_err(|it| failed(Stage::Countermodel, it.into()))?;
                (printed()?.formula, Certificate::Countermodel(model))
            }
            (Ok(realization), Err(limit)) => {
                return Err(Verdict::Realized { points: realization.points(), limit });
            }
            (Err(verdict @ Verdict::Unrealizable { .. }), Ok(())) => {
                let formula = printed()?.formula;
                match decide(&formula, limits, &|_| ()) {
                    Decision::InMl(derivation) => (formula, Certificate::Derivation(derivation)),
                    Decision::InMlByPoints(proof) => (formula, Certificate::Points(proof)),
                    Decision::NotInMl(_) => {
                        return Err(failed(Stage::CodeSearch, "α has a countermodel too".into()));
                    }
                    Decision::Unknown { .. } | _ => return Err(verdict),
                }
            }
            (Err(verdict), _) => return Err(verdict),
        };
        Ok(Decided { formula, certificate, comments: self.reduction.comments().to_vec() })
    }
}

impl Decided {
    /// Whether α is in ML.
    pub fn in_ml(&self) -> bool {
        matches!(self.certificate, Certificate::Derivation(_) | Certificate::Points(_))
    }

    /// The files for Coq, in which α is called `phi`.
    pub fn proof(&self) -> FormulaProof<'_> {
        let proof = match &self.certificate {
            Certificate::Countermodel(model) => FormulaProof::refuted(&self.formula, model),
            Certificate::Derivation(derivation) => FormulaProof::derived(&self.formula, derivation),
            Certificate::Points(proof) => FormulaProof::by_points(&self.formula, proof),
        };
        let proof = proof.comment("Here phi is the formula alpha of a code.");
        self.comments.iter().fold(proof, FormulaProof::comment)
    }
}
