//! What the steps of both kinds of proof have in common, and the words for each rule.
//!
//! In our own words, `$` marks what LaTeX sets as mathematics.

use std::slice;

use medvedev::decide::{
    Decision, Derivation, Literal, Name, Named, PointProof, PointRule, Rule, Statement,
};

const SEQUENT: &str = "$Γ ⊢ Δ$ says that a world that forces all of $Γ$ forces one of $Δ$.";
const STATEMENTS: &str =
    "$Γ ⊢ Δ$ says that if all of $Γ$ are true, so is one of $Δ$. $X ⊩ φ$ says that $X$ forces $φ$.";

// A rule is cited by the words before its colon.
const IMPLICATION: &str = "implication: from $Γ, φ ⊢ ψ$ follows $Γ ⊢ φ → ψ$.";
const PROPAGATION: &str =
    "propagation: the sequent follows by cuts from the lines and steps cited.";
const UNION: &str =
    "union: su$(φ, ψ, χ, θ)$ is $(((¬φ → ψ) ∧ (¬ψ → φ)) → (χ ∨ θ)) → ((φ → χ) ∨ (ψ → θ))$.";
const CLASSICAL: &str = "classical: a point forces $φ$ or $φ → ψ$.";
const PERSISTENCE: &str = "persistence: what a set forces, its subsets force.";
const CHOICE: &str = "choice: the set or point was chosen so.";
const LEASTNESS: &str =
    "leastness: if a least set has a subset that would do too, that is all of it.";
const TRANSITIVITY: &str = "transitivity: a subset of a subset is a subset.";
const PART: &str = "part: a point of a union lies in one of its parts.";
const SINGLETON: &str = "singleton: the only nonempty subset of a point is that point.";

/// A proof that has passed its check.
#[derive(Clone, Copy)]
pub(super) enum Steps<'a> {
    Derivation(&'a Derivation),
    Points(&'a PointProof),
}

/// Why a step is true.
pub(super) enum Ground<'a> {
    /// It only defines the connective of this formula.
    Definition(Name),
    /// A rule, by its line of the legend, with the steps that it cites.
    Rule(&'static str, &'a [u32]),
}

/// What stands on one side of a sequent.
#[derive(Clone, Copy)]
pub(super) enum Item<'a> {
    Formula(Name),
    /// One that says that a formula fails stands on the other side, and says that it is forced.
    Statement(&'a Statement),
}

impl Item<'_> {
    pub(super) fn formula(self) -> Option<Name> {
        match self {
            Self::Formula(name) | Self::Statement(&Statement::Fails(name, _)) => Some(name),
            Self::Statement(_) => None,
        }
    }
}

impl<'a> Steps<'a> {
    pub(super) fn of(decision: &'a Decision) -> Option<Self> {
        match decision {
            Decision::InMl(derivation) => Some(Self::Derivation(derivation)),
            Decision::InMlByPoints(proof) => Some(Self::Points(proof)),
            Decision::NotInMl(_) | Decision::Unknown { .. } | _ => None,
        }
    }

    pub(super) fn formulas(self) -> &'a [Named] {
        match self {
            Self::Derivation(derivation) => &derivation.formulas,
            Self::Points(proof) => &proof.formulas,
        }
    }

    /// How a sequent is read.
    pub(super) fn reading(self) -> &'static str {
        match self {
            Self::Derivation(_) => SEQUENT,
            Self::Points(_) => STATEMENTS,
        }
    }

    /// The numbers of the steps that get a line: all but the definitions.
    pub(super) fn lines(self) -> impl Iterator<Item = u32> {
        let count = match self {
            Self::Derivation(derivation) => derivation.steps.len(),
            Self::Points(proof) => proof.steps.len(),
        };
        (1..=count as u32).filter(move |&number| matches!(self.ground(number), Ground::Rule(..)))
    }

    pub(super) fn ground(self, number: u32) -> Ground<'a> {
        let (index, alone) = (number as usize - 1, |rule| Ground::Rule(rule, &[]));
        match self {
            Self::Derivation(derivation) => match &derivation.steps[index].rule {
                Rule::Definition(name) => Ground::Definition(*name),
                Rule::Propagation(hints) => Ground::Rule(PROPAGATION, hints),
                Rule::Implication { from, .. } => Ground::Rule(IMPLICATION, slice::from_ref(from)),
                Rule::Union(_) => alone(UNION),
            },
            Self::Points(proof) => match &proof.steps[index].rule {
                PointRule::Definition(name, _) => Ground::Definition(*name),
                PointRule::Propagation(hints) => Ground::Rule(PROPAGATION, hints),
                PointRule::Classical(..) => alone(CLASSICAL),
                PointRule::Persistence(..) => alone(PERSISTENCE),
                PointRule::Choice(_) => alone(CHOICE),
                PointRule::Leastness(..) => alone(LEASTNESS),
                PointRule::Transitivity(..) => alone(TRANSITIVITY),
                PointRule::Part(..) => alone(PART),
                PointRule::Singleton(..) => alone(SINGLETON),
                _ => unreachable!("this crate is pinned to the one that has the rules"),
            },
        }
    }

    /// What stands before ⊢, and what stands after it.
    pub(super) fn sides(self, number: u32) -> [impl Iterator<Item = Item<'a>>; 2] {
        let clause = match self {
            Self::Derivation(derivation) => &derivation.steps[number as usize - 1].clause,
            Self::Points(proof) => &proof.steps[number as usize - 1].clause,
        };
        [true, false].map(|is_left| {
            let items = clause.iter().map(move |&literal| self.item(literal));
            items.filter_map(move |(item, is_denied)| (is_denied == is_left).then_some(item))
        })
    }

    /// What a literal is shown as, and whether it denies that.
    fn item(self, literal: Literal) -> (Item<'a>, bool) {
        let Self::Points(proof) = self else {
            return (Item::Formula(literal.unsigned_abs()), literal < 0);
        };
        let statement = proof.statement(literal).expect("the proof has passed its check");
        (Item::Statement(statement), (literal < 0) != matches!(statement, Statement::Fails(..)))
    }

    /// What stands for the four letters of su, if the step is an instance of it.
    pub(super) fn instance(self, number: u32) -> Option<[Name; 4]> {
        let Self::Derivation(derivation) = self else { return None };
        let Rule::Union(name) = derivation.steps[number as usize - 1].rule else { return None };
        derivation.su(name)
    }
}
