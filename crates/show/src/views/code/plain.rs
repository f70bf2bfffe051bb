//! The text view of a plain code.

use std::io;

use itertools::Itertools;
use wmcode::Level;
use wmcode::plain::{Code, Demand};

use crate::output::Page;
use crate::words::code::{admissible, levels, roles};
use crate::words::{counted, grouped};

/// The rows of a table that are shown without `--all`. The code of two tiles has 34 Mid-roles.
const ROWS: usize = 40;

pub(super) fn text(page: &mut Page<'_>, code: &Code) -> io::Result<()> {
    let demands = code.demands();
    page.facts([("roles", levels(code)), ("demands", grouped(demands.len()))])?;

    page.heading("Supports. The root is below every role.")?;
    let mid_roles = code.on_level(Level::Mid);
    let support = |role| {
        let name = code.name(role);
        vec![name.to_owned(), format!("e_{name}"), roles(code, code.support(role))]
    };
    let (headings, total) =
        (["Mid-role", "variable", "Max-roles above"], mid_roles.clone().count());
    page.table_up_to(ROWS, &headings, total as u128, mid_roles.map(support))?;
    if demands.is_empty() {
        return Ok(());
    }

    page.heading("Demands, with their admissible responses, computed from the supports")?;
    // A code with no families gets no column for them.
    let first = usize::from(code.families().all(|family| family.is_none()));
    let row = |Demand { roles: pair, family, .. }: &Demand| {
        let family = family.as_ref().map(|name| format!("({name})")).unwrap_or_default();
        [family, roles(code, pair), admissible(code, *pair)][first..].to_vec()
    };
    let headings = ["", "demand", "admissible response roles"];
    page.table_up_to(ROWS, &headings[first..], demands.len() as u128, demands.iter().map(row))?;

    // The table may have been cut before them.
    let unmet = demands.iter().filter(|it| code.admissible(it.roles).is_empty()).collect_vec();
    let Some(first) = unmet.first() else { return Ok(()) };
    let others = match unmet.len() - 1 {
        0 => String::new(),
        more => format!(", or for {}", counted(more, "other demand")),
    };
    let first = roles(code, &first.roles);
    page.heading(format_args!("No role is admissible for {first}{others}. So α is in ML."))
}
