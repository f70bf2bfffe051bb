//! `code`: the Wang-Medvedev code of Definition 2.3, and the table of Proposition 2.9.

pub(super) mod data;
mod plain;

use std::fmt::Display;
use std::io;

use itertools::Itertools;
use reduction::plain::Reduction;
use wmcode::{Code, Family, Indices, Level, Role, TableRow, response_table};

use super::advice;
use crate::input::{AnySubject, Subject};
use crate::output::{Data, Encoding, Output, Page, formats};
use crate::pictures::{Medium, dot, poset, supports};
use crate::status::Status;
use crate::words::{counted, grouped};

formats!(Text, Ron, Json, Svg, Dot);

pub fn write(subject: &AnySubject, format: Format, out: &Output<'_>) -> anyhow::Result<Status> {
    match subject {
        AnySubject::Tiles(subject) => {
            advice::on_refusal(subject, out, |subject, out| written(subject, format, out))
        }
        AnySubject::Code(reduction) => of_plain(reduction, format, out).map(|()| Status::Done),
    }
}

fn written(subject: &Subject, format: Format, out: &Output<'_>) -> anyhow::Result<Status> {
    if matches!(format, Format::Ron | Format::Json) || (format == Format::Text && out.all) {
        // No demand is written in fewer bytes than this.
        out.allow(12 * subject.code().demand_count())?;
    }
    let data = |encoding| {
        let value = data::of_system(subject.code());
        out.data(encoding, Data { value: &value, about: subject.about(), depth: 2 })
    };
    match format {
        Format::Text => out.text(subject.about(), |page| text(page, subject.code()))?,
        Format::Svg => {
            out.verbatim(&poset::picture(subject.code()).render(Medium::Svg, subject.about()))?
        }
        Format::Dot => out.write(&|to| dot::poset(to, subject.code(), subject.about(), out.all))?,
        Format::Ron => data(Encoding::Ron)?,
        Format::Json => data(Encoding::Json)?,
    }
    Ok(Status::Done)
}

fn of_plain(reduction: &Reduction, format: Format, out: &Output<'_>) -> anyhow::Result<()> {
    let (code, about) = (reduction.code(), reduction.comments());
    let data =
        |encoding| out.data(encoding, Data { value: &data::of_plain(code), about, depth: 2 });
    match format {
        Format::Text => out.text(about, |page| plain::text(page, code)),
        Format::Svg => out.verbatim(&supports::picture(code).render(Medium::Svg, about)),
        Format::Dot => out.write(&|to| dot::plain_poset(to, code, about)),
        Format::Ron => data(Encoding::Ron),
        Format::Json => data(Encoding::Json),
    }
}

fn set<T: Copy + Eq + Display>(roles: &[Role<T>]) -> String {
    format!("{{{}}}", roles.iter().map(|role| role.paper_name()).format(", "))
}

fn text(page: &mut Page<'_>, code: Code<'_>) -> io::Result<()> {
    let [mid, max] = [Level::Mid, Level::Max].map(|level| grouped(code.level_count(level)));
    page.facts([
        ("tiles", grouped(code.system().tile_count())),
        (
            "roles",
            format!(
                "{}: the root r, {mid} Mid-points, {max} Max-points",
                grouped(code.role_count())
            ),
        ),
        ("demands", grouped(code.demand_count())),
    ])?;

    fn support<T: Copy + Eq + Display>(role: Role<T>) -> Vec<String> {
        vec![role.paper_name(), format!("e_{role}"), set(&role.support())]
    }
    let headings = ["Mid-role", "variable", "Max-points above"];
    if page.all {
        page.heading("Supports. The root is below every role.")?;
        page.table(&headings, code.level(Level::Mid).map(support))?;
    } else {
        page.heading(
            "Supports, for each tile t (--all lists every role). The root is below every role.",
        )?;
        let families =
            Role::FIXED.into_iter().chain(Role::FAMILIES).filter(|role| role.level() == Level::Mid);
        page.table(&headings, families.map(|family| support(family.with('t'))))?;
    }

    for family in Family::ALL {
        let range = match family.indices() {
            Indices::None => "",
            Indices::Tiles => ", for each t in T",
            Indices::Forbidden(axis) => {
                axis.pick(", for each (t, u) not in H", ", for each (t, u) not in V")
            }
        };
        page.heading(format_args!(
            "({family}) {}{range}",
            counted(code.family_count(family), "demand")
        ))?;
        page.long_table(
            &[],
            code.family_count(family),
            code.demands(family).map(|pair| vec![set(&pair)]),
        )?;
    }

    page.heading("Admissible responses, computed from the supports")?;
    let row = |row: TableRow| {
        let every = row.family.indices() == Indices::None
            && row.responses.iter().any(|role| role.tile().is_some());
        let responses = set(&row.responses).replace('}', if every { " : t in T}" } else { "}" });
        vec![format!("(M{})", row.number), set(&row.demand), responses]
    };
    page.table(&["", "demand", "admissible response roles"], response_table().into_iter().map(row))
}
