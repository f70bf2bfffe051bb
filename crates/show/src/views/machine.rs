//! `machine`: the rule table, or the machine in another format.

use std::io;

use itertools::Itertools;
use tm::Machine;

use crate::input::{Given, about_machine, quick_index};
use crate::output::{Output, Page, formats};
use crate::pictures::dot;
use crate::status::{Status, stop};
use crate::words::halt::has_no_rules;
use crate::words::{cut, grouped, visible};

formats!(Text, Ron, Json, Standard, Index, Dot);

pub fn write(
    given: Given,
    padded: bool,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let mut about = about_machine(&given);
    let Given { mut machine, name, format: read_as, .. } = given;
    if padded {
        let word = visible(&cut(&machine.word(), 200));
        let built_in = (!machine.input().is_empty())
            .then(|| format!("{}, with the word {word} built in", machine.name().unwrap_or(&name)));
        let padded = machine.normal_form().padded().to_machine();
        machine = built_in.into_iter().fold(padded, Machine::with_name);
        about.push(
            "Padded: two dummy transitions come first, and then any states that write the word."
                .to_owned(),
        );
    }
    match format {
        Format::Text => out.text(&about, |page| text(page, &machine, read_as))?,
        Format::Ron => out.verbatim(&machine.to_ron())?,
        Format::Json => out.verbatim(&machine.to_json())?,
        Format::Standard => out.verbatim(&machine.to_standard()?)?,
        Format::Dot => out.write(&|to| dot::machine(to, machine.table(), &about, out.all))?,
        Format::Index => {
            let index = machine.normal_form().index().map_err(|error| {
                stop(Status::Unknown, format_args!("Nothing was written: {error}."))
            })?;
            out.verbatim(&index.to_string())?;
        }
    }
    Ok(Status::Done)
}

fn text(page: &mut Page<'_>, machine: &Machine, read_as: Option<tm::Format>) -> io::Result<()> {
    let (table, width) = (machine.table(), if page.all { usize::MAX } else { 70 });
    let (state, symbol) = (|q| visible(table.state_name(q)), |a| visible(table.symbol_name(a)));
    let short = |text: String| cut(&text, width).into_owned();
    let halting = table.states().filter(|&q| has_no_rules(table, q)).map(state).join(" ");
    let index = quick_index(machine)
        .unwrap_or_else(|| "thousands of digits; --format index writes them".to_owned());
    let facts = [
        read_as.map(|format| ("format", format.to_string())),
        Some((
            "states",
            format!("{}, starting in {}", grouped(table.state_count()), state(tm::StateId::START)),
        )),
        Some((
            "symbols",
            short(format!(
                "{}, the blank first: {}",
                grouped(table.symbol_count()),
                table.symbols().map(symbol).join(" ")
            )),
        )),
        Some(("rules", grouped(table.rules().count()))),
        (!halting.is_empty()).then(|| ("states without rules", short(halting))),
        machine.to_standard().ok().map(|text| ("standard text", text)),
        Some(("index", short(index))),
        machine.about().map(|about| ("about", about.to_owned())),
    ];
    page.facts(facts.into_iter().flatten())?;
    page.line("")?;
    let rows = table.rules().map(|(q, a, rule)| {
        vec![state(q), symbol(a), symbol(rule.write), rule.movement.to_string(), state(rule.next)]
    });
    page.table_up_to(
        60,
        &["state", "read", "write", "move", "next"],
        table.rules().count() as u128,
        rows,
    )
}
