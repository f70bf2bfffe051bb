//! A countermodel of the user's formula: its table or its picture, and why the formula fails in it.

use std::{io, iter};

use itertools::{Itertools, chain};
use medvedev::decide::{Name, Named};
use medvedev::{Account, Claim, Countermodel, Formula, Inference, PointSet};

use super::decide::letters::Letters;
use super::valuation;
use crate::output::spelling::variable;
use crate::output::{Output, Page};
use crate::pictures::Medium;
use crate::pictures::hasse::{self, Marks};
use crate::words::{capitalised, cut, grouped};

/// Without `--all`, an account of more sentences than this is cut to its first few.
const WHOLE: usize = 30;
const FIRST: usize = 12;

/// Without `--all`: the characters of a world.
const WORLD: usize = 60;

/// The lines of an account that a picture has, even with `--all`. A page of TeX has only so much room.
const DRAWN: usize = 200;

/// More operands than this are not named one by one.
const NAMED: usize = 4;

pub(super) struct Failure<'a> {
    model: &'a Countermodel,
    /// The letters with their formulas.
    definitions: Vec<String>,
    /// There are none if the formula is too large for an account.
    sentences: Vec<String>,
    marks: Marks,
}

impl<'a> Failure<'a> {
    /// `model` refutes `formula`, which therefore fails at the set of all points.
    pub(super) fn new(formula: &Formula, model: &'a Countermodel, all: bool) -> Self {
        Self::at(PointSet::from_ranges(iter::once(0..model.points())), formula, model, all)
    }

    /// `formula` fails at `world`.
    pub(super) fn at(
        world: PointSet,
        formula: &Formula,
        model: &'a Countermodel,
        all: bool,
    ) -> Self {
        let Some(account) = Account::new(formula, model, world.clone()) else {
            let (definitions, sentences) = (Vec::new(), Vec::new());
            return Self { model, definitions, sentences, marks: Marks::only(world) };
        };
        let total = account.inferences.len();
        let shown = &account.inferences[..if all || total <= WHOLE { total } else { FIRST }];
        let wording = Wording { account: &account, all };
        let sentences = shown.iter().map(|inference| wording.sentence(inference)).collect_vec();

        let pieces = || sentences.iter().flatten();
        let letters = Letters::new(&account.formulas, pieces().filter_map(Piece::formula), all);
        let writing = |name: &str| variable(name).into_owned();
        let spelt = |piece: &Piece| match *piece {
            Piece::Words(ref words) => words.clone(),
            Piece::Formula(name) => letters.spelt(name, &writing),
            Piece::World(world) => wording.world(world),
        };
        let definitions = letters.definitions(&writing).map(|definition| definition.join(" = "));
        let definitions = definitions.chain(letters.cut().map(str::to_owned)).collect();
        let left_out = match (total - shown.len(), account.is_whole) {
            (0, true) => None,
            (0, false) => Some("… and the rest is too large to follow.".to_owned()),
            (more, _) => Some(format!("… and {} more (--all shows them)", grouped(more))),
        };
        let named = pieces().filter_map(Piece::world).unique();
        let marks = Marks {
            named: named.map(|world| account.worlds[world].clone()).collect(),
            needed: account.worlds.clone(),
            is_whole: account.is_whole,
        };
        let sentences = sentences.iter().map(|pieces| pieces.iter().map(spelt).join("") + ".");
        Self { model, definitions, sentences: sentences.chain(left_out).collect(), marks }
    }

    /// The valuation, and then the account.
    pub(super) fn text(&self, page: &mut Page<'_>) -> io::Result<()> {
        valuation::table(page, self.model)?;
        if self.sentences.is_empty() {
            page.heading(
                "The formula fails at the set of all points. It is too large to say why.",
            )?;
        }
        self.account(page)
    }

    pub(super) fn account(&self, page: &mut Page<'_>) -> io::Result<()> {
        for (lines, margin) in [(&self.definitions, "  "), (&self.sentences, "")] {
            if !lines.is_empty() {
                page.line("")?;
            }
            lines.iter().try_for_each(|line| page.line(format_args!("{margin}{line}")))?;
        }
        Ok(())
    }

    /// The picture, with the account under it. In LaTeX that joins the heading, which a paper leaves out.
    pub(super) fn draw(
        &self,
        out: &Output<'_>,
        medium: Medium,
        about: &[String],
    ) -> anyhow::Result<()> {
        let (mut picture, mut about) =
            (hasse::picture(self.model, &self.marks, medium), about.to_vec());
        let place = if medium == Medium::Svg { &mut picture.notes } else { &mut about };
        let mut lines = chain(&self.definitions, &self.sentences).cloned();
        place.extend(lines.by_ref().take(DRAWN));
        place.extend(lines.next().map(|_| "… and more (--format text has them)".to_owned()));
        out.verbatim(&picture.render(medium, &about))
    }
}

/// A part of a sentence. Formulas are spelt only once it is known which of them recur.
#[derive(Clone)]
enum Piece {
    Words(String),
    Formula(Name),
    World(usize),
}

impl Piece {
    fn formula(&self) -> Option<Name> {
        if let Self::Formula(name) = *self { Some(name) } else { None }
    }

    fn world(&self) -> Option<usize> {
        if let Self::World(world) = *self { Some(world) } else { None }
    }
}

fn words(words: impl Into<String>) -> Piece {
    Piece::Words(words.into())
}

struct Wording<'a> {
    account: &'a Account,
    all: bool,
}

impl Wording<'_> {
    fn sentence(&self, inference: &Inference) -> Vec<Piece> {
        let claim = inference.claim;
        let subject = match self.formula(claim.formula) {
            Piece::Words(name) => words(capitalised(&name)),
            formula @ (Piece::Formula(_) | Piece::World(_)) => formula,
        };
        let opening = [subject, words(format!(" {}s at ", verb(claim))), Piece::World(claim.world)];
        let reason = self.reason(inference);
        let because = (!reason.is_empty()).then(|| words(", because "));
        chain![opening, because, reason].collect()
    }

    fn reason(&self, Inference { claim, grounds }: &Inference) -> Vec<Piece> {
        let of = |ground: &Claim| self.formula(ground.formula);
        let is_false = |name: Name| *self.named(name) == Named::False;
        match (self.named(claim.formula), &grounds[..]) {
            (_, []) => Vec::new(),
            (Named::Implies(..), [a, b]) if !claim.holds => {
                let place = match a.world == claim.world {
                    true => vec![words("there")],
                    false => vec![words("at its subset "), Piece::World(a.world)],
                };
                let rest = [words(" and "), of(b), words(" does not")];
                let rest = rest.into_iter().filter(|_| !is_false(b.formula));
                chain![[of(a), words(" holds ")], place, rest].collect()
            }
            (&Named::Implies(a, b), [first, ..]) if !first.holds => {
                let rest = [words(" at which "), self.formula(b), words(" fails")];
                let rest = rest.into_iter().filter(|_| !is_false(b));
                chain([self.formula(a), words(" fails at each of its subsets")], rest).collect()
            }
            (_, [only]) => vec![of(only), words(format!(" {}s there", verb(*only)))],
            (_, [others @ .., last]) if grounds.len() <= NAMED => {
                let others = Itertools::intersperse(others.iter().map(of), words(", "));
                let rest = [words(" and "), of(last), words(format!(" {} there", verb(*last)))];
                others.chain(rest).collect()
            }
            _ if claim.holds => vec![words("each of its conjuncts does")],
            _ => vec![words("each of its disjuncts does")],
        }
    }

    /// The whole formula and a long list of its premises are plainer in words than in letters.
    fn formula(&self, name: Name) -> Piece {
        let whole = self.account.formulas.len() as Name;
        let rest = |&name: &Name| match *self.named(name) {
            Named::And(_, rest) => Some(rest),
            Named::False | Named::Variable(_) | Named::Or(..) | Named::Implies(..) => None,
        };
        let is_premises = matches!(*self.named(whole), Named::Implies(a, _) if a == name)
            && iter::successors(Some(name), rest).nth(NAMED).is_some();
        match name {
            _ if name == whole => words("the formula"),
            _ if is_premises => words("the antecedent"),
            _ => Piece::Formula(name),
        }
    }

    fn named(&self, name: Name) -> &Named {
        &self.account.formulas[name as usize - 1]
    }

    fn world(&self, world: usize) -> String {
        let length = if self.all { usize::MAX } else { WORLD };
        cut(&self.account.worlds[world].to_string(), length).into_owned()
    }
}

fn verb(claim: Claim) -> &'static str {
    if claim.holds { "hold" } else { "fail" }
}
