//! What a proof is about, and what it claims.

use formula::{Alpha, Form};
use jeandel::MachineTiles;
use tm::Machine;
use wang::{Axis, System, TileId, Tileset, Torus};
use wmcode::Code;

use crate::problem::Problem;
use crate::verdict::{Fate, Verdict};

/// The most bytes of a formula that is spelt out, unless [`Proof::max_formula`] says otherwise.
pub const DEFAULT_MAX_FORMULA: u128 = 64_000_000;

/// The theorems on one formula α, for Coq to check. A wrong claim is written like any other, and
/// Coq refuses it.
#[derive(Debug, Clone)]
pub struct Proof<'a> {
    pub(crate) problem: Problem<'a>,
    pub(crate) verdict: Option<Verdict<'a>>,
    pub(crate) comments: Vec<String>,
    /// Shared or compact.
    pub(crate) form: Form,
    max_formula: u128,
}

impl<'a> Proof<'a> {
    /// That α is in ML iff `machine` never halts on its word, and the verdict if its fate is known.
    /// `tiles` are those of its padded normal form.
    pub fn of_machine(machine: &Machine, tiles: &'a MachineTiles, fate: Option<Fate>) -> Self {
        let normal = machine.normal_form();
        let verdict = fate.map(|fate| Verdict::Run { fate, preamble: normal.preamble() });
        Self { verdict, ..Self::new(Problem::Machine(normal, tiles)) }
    }

    /// That α is in ML iff `tileset` tiles no torus.
    pub fn of_tileset(tileset: &'a Tileset) -> Self {
        Self::new(Problem::Tileset(tileset, tileset.system()))
    }

    /// That α is in ML iff `system` tiles no torus.
    pub fn of_system(system: &'a System) -> Self {
        Self::new(Problem::System(system))
    }

    fn new(problem: Problem<'a>) -> Self {
        let (form, max_formula) = (Form::Shared, DEFAULT_MAX_FORMULA);
        Self { problem, verdict: None, comments: Vec::new(), form, max_formula }
    }

    /// With the verdict that α is not in ML, because of this torus.
    #[must_use]
    pub fn torus(self, torus: &'a Torus) -> Self {
        Self { verdict: Some(Verdict::Torus(torus)), ..self }
    }

    /// With the verdict that α is in ML, because the strip along `axis`, `thickness` tiles thick, has
    /// no tiling. Coq does the work of [`System::check_no_strip`], and has no limit on it.
    #[must_use]
    pub fn no_strip(self, axis: Axis, thickness: usize) -> Self {
        Self { verdict: Some(Verdict::NoStrip { axis, thickness }), ..self }
    }

    /// With the verdict that α is in ML, because Culik's tiles have no torus. Tile t stands for tile
    /// `places[t]` of [`jeandel::Background::culik`], and neighbours must stand for neighbours.
    #[must_use]
    pub fn among_culik(self, places: &'a [TileId]) -> Self {
        Self { verdict: Some(Verdict::AmongCulik(places)), ..self }
    }

    /// With `alpha` spelt out in the compact form, rather than the shared one.
    #[must_use]
    pub fn compact(self) -> Self {
        Self { form: Form::Compact, ..self }
    }

    /// With one more line in the opening comment. Whatever it holds, it stays a comment.
    #[must_use]
    pub fn comment(mut self, line: impl Into<String>) -> Self {
        self.comments.push(line.into());
        self
    }

    /// With another limit on [`Self::formula_size`], past which α is not spelt out. The default is 64 MB.
    #[must_use]
    pub fn max_formula(self, bytes: u128) -> Self {
        Self { max_formula: bytes, ..self }
    }

    pub(crate) fn code(&self) -> Code<'_> {
        Code::new(self.problem.system())
    }

    /// The bytes of α in the text syntax: of the shared form, or of the [compact](Self::compact) one.
    pub fn formula_size(&self) -> u128 {
        Alpha::new(self.code()).form(self.form).size()
    }

    /// Whether `alpha` is given clause for clause. If not, it is [`Self::library_formula`].
    pub fn is_spelt_out(&self) -> bool {
        self.formula_size() <= self.max_formula
    }

    /// The Coq term by which the library defines α, such as `formula_of M`.
    pub fn library_formula(&self) -> &'static str {
        if self.problem.is_the_papers() { "formula_of M" } else { "alpha_of D" }
    }

    /// What the verdict says of whether α is in ML, if there is one.
    pub fn in_ml(&self) -> Option<bool> {
        self.verdict.as_ref().map(Verdict::in_ml)
    }

    /// Whether `reduction` has the hypothesis that the background is aperiodic. The library proves
    /// that for Culik's tiles only.
    pub fn assumes_aperiodic(&self) -> bool {
        self.problem.other_background().is_some()
    }

    /// Each theorem as `name : statement`. The first is `reduction`, and then may come `verdict`.
    pub fn theorems(&self) -> Vec<String> {
        let equivalence = format!("ML alpha <-> ~ {}", self.problem.question());
        let reduction = if self.assumes_aperiodic() {
            format!("reduction : aperiodic B -> ({equivalence})")
        } else {
            format!("reduction : {equivalence}")
        };
        let verdict = self.verdict.as_ref().map(|verdict| {
            let hypothesis = if self.assumes_aperiodic() && verdict.is_by_reduction() {
                "aperiodic B -> "
            } else {
                ""
            };
            format!("verdict : {hypothesis}{}ML alpha", if verdict.in_ml() { "" } else { "~ " })
        });
        [reduction].into_iter().chain(verdict).collect()
    }
}
