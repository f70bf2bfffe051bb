//! The order in which the solver decides its variables: those of the latest conflicts first.
//!
//! This is *variable move-to-front* (VMTF). The front of the queue is the end of the vector.

#[derive(Default)]
pub(super) struct Queue {
    /// A variable that moves to the end leaves a 0 behind.
    order: Vec<usize>,
    places: Vec<usize>,
    /// No variable from this place on is free.
    end: usize,
}

impl Queue {
    /// With the variables up to `last`. So at first a formula is decided before its operands.
    pub(super) fn new(last: usize) -> Self {
        Self { order: (0..=last).collect(), places: (0..=last).collect(), end: last + 1 }
    }

    /// Moves these to the end, in the order that they have.
    pub(super) fn bump(&mut self, mut variables: Vec<usize>) {
        variables.sort_unstable_by_key(|&variable| self.places[variable]);
        for variable in variables {
            self.order[self.places[variable]] = 0;
            self.push(variable);
        }
        if self.order.len() > 2 * self.places.len() {
            let order = std::mem::take(&mut self.order);
            order.into_iter().filter(|&variable| variable != 0).for_each(|v| self.push(v));
        }
    }

    fn push(&mut self, variable: usize) {
        self.places[variable] = self.order.len();
        self.order.push(variable);
        self.end = self.order.len();
    }

    /// To be called when a variable loses its value.
    pub(super) fn free(&mut self, variable: usize) {
        self.end = self.end.max(self.places[variable] + 1);
    }

    /// The last variable that has no value.
    pub(super) fn latest(&mut self, is_free: impl Fn(usize) -> bool) -> Option<usize> {
        self.end = self.order[..self.end].iter().rposition(|&v| v != 0 && is_free(v))? + 1;
        Some(self.order[self.end - 1])
    }
}
