//! Which side of a table has the states, and in which order a cell has its fields.

use itertools::Itertools;

use super::sheet::{Sheet, Side};
use crate::read::handwritten::{Field, Label, action, fit, is_long, looks_blank, unreadable};
use crate::read::token::is_number;
use crate::read::{Assumption, Columns, Draft, Result, Token};

pub(super) struct Layout {
    /// The side that has the states.
    pub(super) states: Side,
    pub(super) columns: Columns,
}

impl Sheet<'_, '_> {
    /// `actions` are the cells that do not halt.
    pub(super) fn layout(&self, actions: &[&Token], draft: &mut Draft) -> Result<Layout> {
        let given = draft.options.columns;
        let read = |order: Columns| actions.iter().filter_map(move |it| action(&it.text, order));
        let pairs = |order: Columns| read(order).map(|[write, _, next]| [write, next]);
        let likeliest = || Columns::all().max_set_by_key(|&order| read(order).count());
        let orders = given.map_or_else(likeliest, |given| vec![given]);
        if let Some(cell) = actions.iter().find(|cell| action(&cell.text, orders[0]).is_none()) {
            return Err(unreadable(cell));
        }
        let [down, across] = [Side::Down, Side::Across].map(|states| {
            let fits = fit(self.names(states), self.names(states.other()));
            orders.iter().copied().filter(|&order| pairs(order).all(&fits)).collect_vec()
        });
        let fitting = |states: Side| &states.pick(&down, &across)[..];
        let states = self.side_of_states(fitting, draft)?;
        let symbols = self.names(states.other());
        let place = actions.first().unwrap_or(&self.cells[0].token).place();
        let columns = match given {
            Some(columns) => columns,
            None => draft.assume_columns(fitting(states), pairs(Columns::USUAL), symbols, place)?,
        };
        Ok(Layout { states, columns })
    }

    /// `fitting` gives the orders of a cell's fields that fit if a side has the states.
    ///
    /// Exchanging states and symbols throughout fits as well as not, so their looks come first.
    fn side_of_states<'c>(
        &self,
        fitting: impl Fn(Side) -> &'c [Columns],
        draft: &mut Draft,
    ) -> Result<Side> {
        if let Some(side) = only_side(|side| self.has(side, draft.options.start.as_ref())) {
            return Ok(side);
        }
        let fits = |side: Side| !fitting(side).is_empty();
        let fits_as_usual = |side: Side| fitting(side).contains(&Columns::USUAL);
        let by_looks = self.states_by_looks(draft.options.blank.as_ref());
        let by_corner = self.states_by_corner().filter(|&side| fits(side));
        // The corner may speak of the header as well as of the rows, so names such as q0, q1 outweigh it.
        let shown = by_looks.or(by_corner);
        let side = shown
            .or_else(|| only_side(|side| self.names(side).iter().any(|name| is_long(name))))
            .or_else(|| only_side(fits))
            .or_else(|| only_side(fits_as_usual));
        let first = |side: Side| self.labels(side).typed[0];
        let Some(side) = side else {
            let message = "the rows could be the states or the symbols; write `state` or `symbol` in the corner to say which";
            return Err(first(Side::Down).error(message));
        };
        let other = side.other();
        if shown.is_none() || by_corner == Some(other) {
            let symbols_are_numbers = self.names(other).iter().all(|name| is_number(name));
            let is_usual = by_corner.is_none() && fits_as_usual(side) && symbols_are_numbers;
            let rival = (fits(other) && !is_usual).then(|| first(other));
            let guess = side.pick(Assumption::StatesDown, Assumption::StatesAcross);
            draft.assume(guess, first(side), rival);
        }
        Ok(side)
    }

    /// The side whose labels look like states, or whose opposite looks like symbols. The surest sign
    /// comes first.
    fn states_by_looks(&self, blank: Option<&Token>) -> Option<Side> {
        let labels = |side: Side| self.labels(side).typed.iter().map(|it| Label::new(&it.text));
        let has_blank = |side: Side| {
            self.has(side, blank) || labels(side).any(|it| it.is_blank || looks_blank(it.name))
        };
        let all_long = |side: Side| self.names(side).iter().all(|name| is_long(name));
        let all_short = |side: Side| self.names(side).iter().all(|name| !is_long(name));
        only_side(|side| labels(side).any(|label| label.is_start || label.is_final))
            .or_else(|| only_side(|side| has_blank(side.other())))
            .or_else(|| only_side(|side| self.is_busy_beaver(side)))
            .or_else(|| only_side(|side| all_long(side) && all_short(side.other())))
    }

    /// The corner names what the rows are, as `state` or `state \ symbol` does.
    fn states_by_corner(&self) -> Option<Side> {
        match Field::named(self.corner.split(['\\', '/']).next()?)? {
            Field::State => Some(Side::Down),
            Field::Read => Some(Side::Across),
            Field::Write | Field::Move | Field::Next => None,
        }
    }

    fn has(&self, side: Side, name: Option<&Token>) -> bool {
        name.is_some_and(|name| self.names(side).contains(&&*name.text))
    }

    /// Whether this side has A, B, ... and the other 0, 1, ...
    pub(super) fn is_busy_beaver(&self, side: Side) -> bool {
        let (states, symbols) = (self.names(side), self.names(side.other()));
        let is_capital = |name: &&str| matches!(name.as_bytes(), [b'A'..=b'Z']);
        let are_letters = states.contains(&"A") && states.iter().all(is_capital);
        let are_numbers = symbols.contains(&"0") && symbols.iter().all(|name| is_number(name));
        are_letters && are_numbers
    }
}

/// The side that passes a test, if the other does not.
fn only_side(test: impl Fn(Side) -> bool) -> Option<Side> {
    [Side::Down, Side::Across].into_iter().filter(|&side| test(side)).exactly_one().ok()
}
