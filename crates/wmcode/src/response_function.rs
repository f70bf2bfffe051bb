//! The response function ρ of §4, which shows that the construction satisfies (H2).

use wang::Axis::{self, Horizontal as H, Vertical as V};

use crate::State::{self, *};
use crate::{Construction, Keyed, Site};

impl Construction<'_> {
    /// ρ(a, b) = ρ(b, a), the state whose set responds to E_a and E_b; none unless their roles form
    /// a demand.
    pub fn response(&self, a: State, b: State) -> Option<State> {
        self.ordered_response(a, b).or_else(|| self.ordered_response(b, a))
    }

    fn ordered_response(&self, first: State, second: State) -> Option<State> {
        let next = |a: Axis, i: usize| (i % self.period(a) + 1) % self.period(a);
        // The column or the row of a site. A seed has neither.
        let along = |a: Axis, site: Site| match site {
            Site::At(i, j) => Some(a.pick(i, j) % self.period(a)),
            Site::Seed(_) => None,
        };
        let allowed = |a: Axis, t: Site, u: Site| {
            self.code.system().relation(a).allows(self.tile(t), self.tile(u))
        };
        Some(match (first, second) {
            // (D1)
            (Position(a, i), NotNext(b)) if a == b => Separator(a, i),
            (Separator(a, i), NotSame(b)) if a == b => Position(a, next(a, i)),
            // (D2)
            (Position(H, i), Position(V, j)) => Cell(Site::At(i, j)),
            // (D3)
            (Cell(site), Provider(Keyed::Source(a, t))) if self.tile(site) == t => Source(a, site),
            (Cell(site), Provider(Keyed::Candidate(a, t))) if self.tile(site) == t => {
                Candidate(a, site)
            }
            // (D4)
            (Separator(a, i), Provider(Keyed::Step(b))) if a == b => Step(a, i),
            // (D5), equation (4.8)
            (Source(a, site), Step(b, k)) if a == b => {
                if along(a, site) == Some(k % self.period(a)) {
                    Expected(a, site)
                } else {
                    NotSame(a)
                }
            }
            // (D6) and (D7), equation (4.10)
            (Expected(a, t), Candidate(b, u)) if a == b && !allowed(a, t, u) => {
                match (along(a, t), along(a, u)) {
                    (Some(i), Some(k)) if k == next(a, i) => NotSame(a.other()),
                    _ => NotNext(a),
                }
            }
            _ => return None,
        })
    }
}
