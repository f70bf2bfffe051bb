//! Lemma 5.7: a realization on W lifts along any surjection q: K → W.

use crate::{Realization, RealizationError, Role, Subset};

impl Realization {
    /// The realization on K = `0..q.len()`, where `q[k]` is the image of the point k.
    ///
    /// The paper gives a role to every set whose image has one. Of those exponentially many, this
    /// keeps the singletons and the full preimages, which already satisfy (H0)-(H2).
    pub fn lift(&self, q: &[u32]) -> Result<Self, RealizationError> {
        let not_onto = || RealizationError::NotOnto(self.points());
        let points =
            u32::try_from(q.len()).ok().filter(|&k| k >= self.points()).ok_or_else(not_onto)?;
        let mut fibres: Vec<Vec<u32>> = vec![Vec::new(); self.points() as usize];
        for (k, &w) in (0..).zip(q) {
            fibres.get_mut(w as usize).ok_or_else(not_onto)?.push(k);
        }
        if fibres.iter().any(Vec::is_empty) {
            return Err(not_onto());
        }
        let fibre = |w: u32| fibres[w as usize].iter().map(|&k| k..k + 1);
        let singletons = self
            .singletons()
            .iter()
            .flat_map(|(range, role)| range.clone().flat_map(fibre).map(|k| (k, *role)));
        let preimage = |(set, role): &(Subset, Role)| {
            (Subset::from_ranges(set.points().flat_map(fibre)), *role)
        };
        Self::new(points, singletons, self.sets().iter().map(preimage))
    }
}
