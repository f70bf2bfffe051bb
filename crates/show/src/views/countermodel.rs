//! `countermodel`: the valuation of Proposition 5.3.

use std::fmt::Display;
use std::io;

use formula::Names;
use itertools::{Itertools, chain};
use medvedev::{Countermodel, Failures, PointSet};
use wmcode::Construction;

use super::advice;
use super::witness::Witness;
use crate::input::AnySubject;
use crate::output::{Data, Encoding, Output, Page, formats};
use crate::pictures::{Medium, hasse};
use crate::status::Status;
use crate::words::{counted, grouped, visible};

formats!(Json, Ron, Text, Svg);

pub fn write(
    subject: &AnySubject,
    witness: &Witness<'_>,
    names: Names,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    match subject {
        AnySubject::Tiles(subject) => advice::on_refusal(subject, out, |subject, out| {
            let torus = witness.realizable_torus(subject, out.listener)?;
            let realization = Construction::new(subject.code(), &torus)?.realization();
            let model = formula::countermodel(subject.code(), &realization, names)?;
            valuation(out, format, subject.about(), &model)
        })?,
        AnySubject::Code(reduction) => {
            let realization = witness.realization(reduction, out)?;
            let model = formula::plain::countermodel(reduction.code(), &realization, names)?;
            valuation(out, format, subject.about(), &model)?
        }
    }
    Ok(Status::Done)
}

pub(super) fn valuation(
    out: &Output<'_>,
    format: Format,
    about: &[String],
    model: &Countermodel,
) -> anyhow::Result<()> {
    let data = Data { value: model, about, depth: 2 };
    match format {
        Format::Json => out.data(Encoding::Json, data),
        Format::Ron => out.data(Encoding::Ron, data),
        Format::Svg => out.verbatim(&hasse::picture(model).render(Medium::Svg, about)),
        Format::Text => out.text(about, |page| text(page, model)),
    }
}

/// Up to this many points, the worlds can be listed.
const SMALL: u32 = 12;

const HOLDS: &str = "holds at the subsets of any one of";
const FAILS: &str = "fails at the supersets of any one of";

/// A table whose cells are lists of sets, parted by semicolons.
pub(super) fn text(page: &mut Page<'_>, model: &Countermodel) -> io::Result<()> {
    let (n, total) = (model.points(), model.variables().len() as u128);
    page.heading(format_args!(
        "A valuation on F_{n}, whose worlds are the nonempty subsets of {}.",
        PointSet::from_ranges(std::iter::once(0..n))
    ))?;
    page.line("")?;
    if n > SMALL {
        let shown = if page.all { usize::MAX } else { 2 };
        let rows = model.variables().map(|(name, it)| vec![visible(name), failing_sets(it, shown)]);
        page.table_up_to(24, &["variable", FAILS], total, rows)?;
        return page.heading(format_args!("{} in all.", counted(total, "variable")));
    }
    let rows = model.variables().map(|(name, failures)| {
        let [holds, fails] = borders(n, failures);
        vec![visible(name), listed(holds, "holds"), listed(fails, "fails")]
    });
    page.table_up_to(60, &["variable", HOLDS, FAILS], total, rows)
}

fn listed(sets: impl IntoIterator<Item: Display>, verb: &str) -> String {
    let list = sets.into_iter().join("; ");
    if list.is_empty() { format!("(it never {verb})") } else { list }
}

/// The sets as the countermodel has them: its singletons, and the first `shown` of the others.
fn failing_sets(failures: &Failures, shown: usize) -> String {
    let points = failures.singletons();
    let singletons = match points.len() {
        0 => None,
        1 => Some(points.to_string()),
        _ => Some(format!("{{k}} for k in {points}")),
    };
    let sets = failures.sets().iter().take(shown).map(PointSet::to_string);
    let hidden = failures.sets().len().saturating_sub(shown);
    let more = (hidden > 0).then(|| format!("{} more", grouped(hidden)));
    listed(chain![singletons, sets, more], "fails")
}

/// The largest worlds of F_n at which a variable holds, and the smallest at which it fails.
fn borders(n: u32, failures: &Failures) -> [Vec<PointSet>; 2] {
    // A world is the bit mask of its points.
    let mask = |set: &PointSet| set.points().map(|k| 1 << k).sum::<usize>();
    let smaller = |x: usize| (0..n).map(move |k| x & !(1 << k)).filter(move |&y| y != x);
    let larger = |x: usize| (0..n).map(move |k| x | 1 << k).filter(move |&y| y != x);
    let mut fails = vec![false; 1 << n];
    failures.singletons().points().for_each(|k| fails[1 << k] = true);
    failures.sets().iter().for_each(|set| fails[mask(set)] = true);
    let worlds = 1..fails.len();
    for x in worlds.clone() {
        fails[x] = fails[x] || smaller(x).any(|y| fails[y]);
    }
    // The empty set is no world.
    fails[0] = false;
    let set =
        |x: usize| PointSet::from_ranges((0..n).filter(|k| x >> k & 1 == 1).map(|k| k..k + 1));
    let largest = worlds.clone().filter(|&x| !fails[x] && larger(x).all(|y| fails[y]));
    let smallest = worlds.filter(|&x| fails[x] && smaller(x).all(|y| !fails[y]));
    [largest.map(set).collect(), smallest.map(set).collect()]
}
