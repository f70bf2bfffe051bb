//! `tiling`: a torus, from a run or by search.

use std::io;

use anyhow::ensure;
use itertools::Itertools;
use wang::Torus;

use super::advice;
use super::witness::Witness;
use crate::input::Subject;
use crate::output::{Data, Encoding, Output, Page, formats};
use crate::pictures::Medium;
pub use crate::pictures::torus::Layer;
use crate::pictures::torus::View;
use crate::status::Status;
use crate::words::counted;

formats!(Text, Ron, Json, Svg, Tikz);

/// How a torus is written, here and by `extract`.
#[derive(Clone, Copy)]
pub struct TorusFormat {
    pub(super) format: Format,
    layer: Option<Layer>,
}

impl TorusFormat {
    pub fn new(format: Format, layer: Option<Layer>) -> anyhow::Result<Self> {
        ensure!(
            layer.is_none() || matches!(format, Format::Svg | Format::Tikz),
            "--layer is for a picture: add --format svg or --format tikz"
        );
        Ok(Self { format, layer })
    }

    pub(super) fn draw(
        self,
        out: &Output<'_>,
        medium: Medium,
        subject: &Subject,
        torus: &Torus,
    ) -> anyhow::Result<()> {
        if self.layer.is_some() && subject.simulation().is_none() {
            out.listener
                .note("note: only a machine's torus has layers, so --layer changes nothing");
        }
        let picture = View::new(subject, torus, self.layer.unwrap_or_default(), medium).picture();
        out.verbatim(&picture.render(medium, subject.about()))
    }
}

pub fn write(
    subject: &Subject,
    witness: &Witness<'_>,
    how: TorusFormat,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    advice::on_refusal(subject, out, |subject, out| {
        let torus = witness.torus(subject, out.listener)?;
        let data = Data { value: &torus, about: subject.about(), depth: 2 };
        match how.format {
            Format::Text => out.text(subject.about(), |page| text(page, &torus)),
            Format::Ron => out.data(Encoding::Ron, data),
            Format::Json => out.data(Encoding::Json, data),
            Format::Svg => how.draw(out, Medium::Svg, subject, &torus),
            Format::Tikz => how.draw(out, Medium::Tikz, subject, &torus),
        }
    })?;
    Ok(Status::Done)
}

pub(super) fn text(page: &mut Page<'_>, torus: &Torus) -> io::Result<()> {
    let (m, n) = (torus.width(), torus.height());
    page.heading(format_args!(
        "A {m} × {n} torus: {}, and every edge matches.",
        counted(m * n, "cell")
    ))?;
    let (columns, rows) = if page.all { (m, n) } else { (m.min(24), n.min(30)) };
    page.heading("Tile numbers by column i and row j, with row 0 at the bottom:")?;
    let headings = [">j \\ i".to_owned()]
        .into_iter()
        .chain((0..columns).map(|i| format!(">{i}")))
        .collect_vec();
    let row = |j: usize| {
        [j.to_string()]
            .into_iter()
            .chain((0..columns).map(|i| torus.tile(i, j).to_string()))
            .collect()
    };
    page.table(&headings.iter().map(String::as_str).collect_vec(), (0..rows).rev().map(row))?;
    if (columns, rows) == (m, n) {
        Ok(())
    } else {
        page.line("  … this is the lower left corner (--all shows the whole)")
    }
}
