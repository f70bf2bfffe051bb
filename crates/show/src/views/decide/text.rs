//! The sequents of a proof, for a terminal.

use std::io;

use super::sequents::Sequents;
use crate::output::Page;
use crate::output::spelling::variable;

/// The columns are as wide as these first lines need, up to a limit that a longer line runs past.
const MEASURED: usize = 100;
const COLUMN: usize = 40;

pub(super) fn proof(page: &mut Page<'_>, sequents: &Sequents<'_>) -> io::Result<()> {
    let writing = |name: &str| variable(name).into_owned();
    let unmarked = |words: &str| words.replace('$', "");
    for (index, [letter, formula]) in sequents.letters.definitions(&writing).enumerate() {
        if index == 0 {
            page.line("")?;
        }
        page.line(format_args!("  {letter} = {formula}"))?;
    }
    sequents.letters.cut().map_or(Ok(()), |more| page.line(format_args!("  {more}")))?;

    let introductions = sequents.terms.introductions(&sequents.letters, &writing, &str::to_owned);
    for (index, sentence) in introductions.into_iter().chain(sequents.terms.cut()).enumerate() {
        if index == 0 {
            page.line("")?;
        }
        page.line(format_args!("  {sentence}"))?;
    }

    let (mut left, mut right) = (0, 0);
    for line in sequents.lines(&writing).take(MEASURED) {
        let widened = |column: usize, side: &str| match side.chars().count() {
            width @ ..=COLUMN => column.max(width),
            _ => column,
        };
        (left, right) = (widened(left, &line.left), widened(right, &line.right));
    }
    let digits = sequents.lines(&writing).len().to_string().len();
    page.line("")?;
    for line in sequents.lines(&writing) {
        let reason = unmarked(&line.reason) + line.instance.as_deref().unwrap_or("");
        page.line(format_args!(
            "  {:>digits$}. {:>left$} ⊢ {:right$}  {reason}",
            line.number, line.left, line.right
        ))?;
    }
    sequents.cut().map_or(Ok(()), |more| page.line(format_args!("  {more}")))?;
    page.line("")?;
    sequents.legend().try_for_each(|words| page.line(unmarked(words)))
}
