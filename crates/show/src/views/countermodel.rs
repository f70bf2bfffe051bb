//! `countermodel`: the valuation of Proposition 5.3.

use formula::Names;
use medvedev::Countermodel;
use wmcode::Construction;

use super::witness::Witness;
use super::{advice, valuation};
use crate::input::AnySubject;
use crate::output::{Data, Encoding, Output, formats};
use crate::pictures::{Medium, hasse};
use crate::status::Status;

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
        Format::Svg => out.verbatim(&hasse::of_alpha(model).render(Medium::Svg, about)),
        Format::Text => out.text(about, |page| valuation::table(page, model)),
    }
}
