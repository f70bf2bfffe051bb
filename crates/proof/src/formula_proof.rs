//! The proof that a user's formula is in ML, or that it is not.

use medvedev::decide::{Derivation, PointProof};
use medvedev::{Countermodel, Formula};

use crate::phi::Phi;
use crate::terms::{BY_RUNNING, GUIDE, comment, imports, printed};
use crate::{certificate, folder};

/// The verdict on any formula `phi`, for Coq to check with the same library as a [`Proof`](crate::Proof).
/// Wrong evidence is written like any other, and Coq refuses it.
#[derive(Debug, Clone)]
pub struct FormulaProof<'a> {
    formula: &'a Formula,
    evidence: Evidence<'a>,
    comments: Vec<String>,
}

#[derive(Debug, Clone, Copy)]
enum Evidence<'a> {
    Derivation(&'a Derivation),
    Points(&'a PointProof),
    Countermodel(&'a Countermodel),
}

impl<'a> FormulaProof<'a> {
    /// That `formula` is in ML. The formulas of `derivation` must begin with its
    /// [`subformulas`](medvedev::decide::subformulas), as those of the search do.
    pub fn derived(formula: &'a Formula, derivation: &'a Derivation) -> Self {
        Self { formula, evidence: Evidence::Derivation(derivation), comments: Vec::new() }
    }

    /// That `formula` is in ML. The formulas of `proof` must begin as for [`Self::derived`].
    pub fn by_points(formula: &'a Formula, proof: &'a PointProof) -> Self {
        Self { formula, evidence: Evidence::Points(proof), comments: Vec::new() }
    }

    /// That `formula` is not in ML.
    pub fn refuted(formula: &'a Formula, model: &'a Countermodel) -> Self {
        Self { formula, evidence: Evidence::Countermodel(model), comments: Vec::new() }
    }

    /// With one more line in the opening comment. Whatever it holds, it stays a comment.
    #[must_use]
    pub fn comment(mut self, line: impl Into<String>) -> Self {
        self.comments.push(line.into());
        self
    }

    /// The theorem, as `name : statement`.
    pub fn theorem(&self) -> &'static str {
        match self.evidence {
            Evidence::Derivation(_) | Evidence::Points(_) => "verdict : ML phi",
            Evidence::Countermodel(_) => "verdict : ~ ML phi",
        }
    }

    /// Gives `put` the path and the text of each file, as [`Proof::files`](crate::Proof::files) does.
    pub fn files<E>(&self, put: impl FnMut(&str, &str) -> Result<(), E>) -> Result<(), E> {
        let phi = Phi::new(self.formula);
        let certificate = match self.evidence {
            Evidence::Derivation(derivation) => certificate::derivation(&phi, derivation),
            Evidence::Points(proof) => certificate::point_proof(&phi, proof),
            Evidence::Countermodel(model) => certificate::countermodel(&phi, model),
        };
        folder::files(|source| source("Data/Certificate.v", &certificate), &self.result(&phi), put)
    }

    fn result(&self, phi: &Phi<'_>) -> String {
        let (module, checker, proved_in) = match self.evidence {
            Evidence::Derivation(_) => ("Derivation", "derives", "Soundness"),
            Evidence::Points(_) => ("PointProof", "proves", "PointSoundness"),
            Evidence::Countermodel(_) => ("Countermodel", "refutes", "Countermodel"),
        };
        let (checker, arguments) = match phi.defined[..] {
            [] => (checker.to_owned(), "phi Certificate.certificate"),
            _ => (format!("{checker}_shared"), "definitions shared Certificate.certificate"),
        };
        let about = self.comments.iter().map(String::as_str);
        let opening = ["Whether the formula phi is in Medvedev logic."].into_iter().chain(about);
        [
            opening.chain([GUIDE]).map(comment).collect(),
            imports(&format!("Decide.{proved_in} Data.Certificate")),
            phi.definitions(),
            format!("Lemma certificate_passes : {module}.{checker} {arguments} = true.\n{BY_RUNNING}"),
            format!(
                "Theorem {}.\nProof. exact ({proved_in}.{checker}_sound {arguments} certificate_passes). Qed.\n",
                self.theorem()
            ),
            printed("verdict"),
        ]
        .join("\n")
    }
}
