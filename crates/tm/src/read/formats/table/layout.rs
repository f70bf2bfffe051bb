//! Which side of a table has the states, and in which order a cell has its fields.

use itertools::Itertools;

use super::sheet::Sheet;
use crate::read::handwritten::{Field, Label, action, fit, is_long, looks_blank, unreadable};
use crate::read::token::is_number;
use crate::read::{Assumption, Columns, Draft, Result, Token};

impl Sheet<'_, '_> {
    /// The side that has the states, and the order of a cell's fields.
    pub(super) fn layout(
        &self,
        names: &[Vec<&str>; 2],
        actions: &[&Token],
        draft: &mut Draft,
    ) -> Result<(usize, Columns)> {
        let options = draft.options.clone();
        let read = |order: Columns| actions.iter().filter_map(move |it| action(&it.text, order));
        let pairs = |order: Columns| read(order).map(|[write, _, next]| [write, next]);
        let likeliest = || Columns::all().max_set_by_key(|&order| read(order).count());
        let orders = options.columns.map_or_else(likeliest, |given| vec![given]);
        if let Some(cell) = actions.iter().find(|cell| action(&cell.text, orders[0]).is_none()) {
            return Err(unreadable(cell));
        }
        // Exchanging states and symbols throughout fits as well as not, so their looks come first.
        let labels = |side: usize| self.labels[side].iter().map(|label| Label::new(&label.text));
        let has = |side: usize, name: &Option<Token>| {
            name.iter().any(|name| names[side].contains(&&*name.text))
        };
        let long = |side: usize| names[side].iter().filter(|name| is_long(name)).count();
        let one_of =
            |test: &dyn Fn(usize) -> bool| (test(0) != test(1)).then(|| usize::from(test(1)));
        let given = one_of(&|side| has(side, &options.start));
        let shown = one_of(&|side| labels(side).any(|label| label.is_start || label.is_final))
            .or(one_of(&|side| {
                has(1 - side, &options.blank)
                    || labels(1 - side).any(|l| l.is_blank || looks_blank(l.name))
            }))
            .or(one_of(&|side| is_busy_beaver(&names[side], &names[1 - side])))
            .or(one_of(&|side| long(side) == names[side].len() && long(1 - side) == 0));
        let fitting = [0, 1].map(|side: usize| {
            let fits = fit(&names[side], &names[1 - side]);
            orders.iter().copied().filter(|&order| pairs(order).all(&fits)).collect_vec()
        });
        // The corner may speak of the header as well as of the rows, so names such as q0, q1 outweigh it.
        let corner = Field::named(self.corner.split(['\\', '/']).next().unwrap_or_default());
        let corner = one_of(&|side| {
            corner == Some([Field::State, Field::Read][side]) && !fitting[side].is_empty()
        });
        let side = (given.or(shown).or(corner))
            .or(one_of(&|side| long(side) > 0))
            .or(one_of(&|side| !fitting[side].is_empty()))
            .or(one_of(&|side| fitting[side].contains(&Columns::USUAL)));
        let Some(side) = side else {
            let message = "the rows could be the states or the symbols; write `state` or `symbol` in the corner to say which";
            return Err(self.labels[0][0].error(message));
        };
        if given.is_none() && (corner == Some(1 - side) || shown.or(corner).is_none()) {
            let is_usual = corner.is_none()
                && fitting[side].contains(&Columns::USUAL)
                && names[1 - side].iter().all(|it| is_number(it));
            let rival = Some(self.labels[1 - side][0])
                .filter(|_| !fitting[1 - side].is_empty() && !is_usual);
            let guess = [Assumption::StatesDown, Assumption::StatesAcross][side];
            draft.assume(guess, self.labels[side][0], rival);
        }
        let place = actions.first().unwrap_or(&self.cells[0].1).place();
        let assumed =
            || draft.assume_columns(&fitting[side], pairs(Columns::USUAL), &names[1 - side], place);
        Ok((side, options.columns.map_or_else(assumed, Ok)?))
    }
}

/// Whether the states are A, B, ... and the symbols 0, 1, ...
pub(super) fn is_busy_beaver(states: &[&str], symbols: &[&str]) -> bool {
    let is_capital = |name: &&str| matches!(name.as_bytes(), [b'A'..=b'Z']);
    states.contains(&"A")
        && states.iter().all(is_capital)
        && symbols.contains(&"0")
        && symbols.iter().all(|name| is_number(name))
}
