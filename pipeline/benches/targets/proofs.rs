//! The time and memory that Coq takes over what `prove` writes.

use crate::measure::{Bench, PIPELINE, Sink, at_most};

/// The files that the folder's Makefile compiles at a time.
const JOBS: f64 = 2.0;

pub(crate) fn run(bench: &mut Bench) -> anyhow::Result<()> {
    let folder = bench.path("proof");
    let prove = |bench: &Bench, construction: &str| {
        let options = ["--construction", construction, "--dir", &folder];
        bench.once(
            &[&[PIPELINE, "prove", "machines/bb5.ron"], &options[..]].concat(),
            Sink::Null,
            0,
        )
    };
    prove(bench, "small")?;
    let library = bench.once(&["make", "-C", &folder, "library"], Sink::Null, 0)?;
    bench.report("`make`: the Coq library", library.seconds, " s", "", at_most(180.0));
    for (construction, seconds) in [("small", 60.0), ("coloured", 300.0)] {
        prove(bench, construction)?;
        let cost = bench.once(&["make", "-C", &folder], Sink::Null, 0)?;
        let figure = format!("`make` after the library, bb5.ron, {construction}");
        bench.report(&figure, cost.seconds, " s", "", at_most(seconds));
        // GNU time gives the peak of the largest process, so this bounds their sum.
        let (from, bound) = (format!("{JOBS} × {:.0} MB", cost.megabytes), JOBS * cost.megabytes);
        bench.report(&format!("{figure}: memory"), bound, " MB", &from, at_most(8000.0));
    }
    Ok(())
}
