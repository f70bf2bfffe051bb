//! Theorem 3.3: if WM(D) has a finite realization, then D tiles a finite torus.

use std::collections::HashMap;

use rayon::prelude::*;
use wang::{Axis, TileId, Torus};

use crate::responses::Sets;
use crate::{Code, Realization, Role, Subset, Violation};

type Labelled<'a> = (Role, &'a Subset);

impl Realization {
    /// The torus of §3. It has passed [`Torus::check`].
    ///
    /// This checks (H0) and (H1), but (H2) only for the pairs that it follows.
    pub fn torus(&self, code: Code<'_>) -> Result<Torus, Violation> {
        let sets = self.check_h0_h1(code)?;
        let (columns, rows) = (cycle(&sets, Axis::Horizontal)?, cycle(&sets, Axis::Vertical)?);
        // C_ij = Resp(P_i, V_j), whose role is Cell_τ(i,j) by (M5).
        let cell = |column: &Labelled<'_>, row: &Labelled<'_>| match respond(&sets, *column, *row)?
        {
            (Role::Cell(t), _) => Ok(t),
            (other, _) => unreachable!("(H1) holds, so by (M5) the response is no {other}"),
        };
        let cells: Vec<Result<Vec<TileId>, Violation>> = rows
            .par_iter()
            .map(|row| columns.iter().map(|column| cell(column, row)).collect())
            .collect();
        let cells: Vec<Vec<TileId>> = cells.into_iter().collect::<Result<_, _>>()?;
        let torus = Torus::from_fn(columns.len(), rows.len(), |i, j| cells[j][i])
            .expect("a cycle is not empty");
        torus.check(code.system()).map_err(Violation::NoTiling)?;
        Ok(torus)
    }
}

/// P_0, …, P_(m−1) or V_0, …, V_(n−1): follow responses until a set repeats, and keep the cycle.
fn cycle<'a>(sets: &Sets<'a>, axis: Axis) -> Result<Vec<Labelled<'a>>, Violation> {
    // Every role occurs, by Corollary 2.7.
    let any = |role: Role| (role, sets.of(role)[0]);
    let (r, s) = (any(Role::NotNext(axis)), any(Role::NotSame(axis)));
    let (mut path, mut met) = (Vec::new(), HashMap::new());
    let mut position = any(Role::Position(axis));
    loop {
        if let Some(start) = met.insert(position.1, path.len()) {
            return Ok(path.split_off(start));
        }
        path.push(position);
        let separator = respond(sets, position, r)?;
        position = respond(sets, separator, s)?;
    }
}

fn respond<'a>(
    sets: &Sets<'a>,
    x: Labelled<'_>,
    y: Labelled<'_>,
) -> Result<Labelled<'a>, Violation> {
    sets.response(x, y).ok_or_else(|| Violation::NoResponse {
        demand: [x.0, y.0],
        sets: [x.1.clone(), y.1.clone()],
    })
}
