//! The order in which the solver decides its variables: those of the latest conflicts first.
//!
//! This is *variable move-to-front* (VMTF). The front of the queue is the end of the vector.

/// What a variable leaves behind when it moves. No variable has this number.
const GAP: usize = 0;

#[derive(Default)]
pub(super) struct Queue {
    order: Vec<usize>,
    /// Where each variable stands in `order`.
    places: Vec<usize>,
    /// No variable from this place on is free.
    end: usize,
}

impl Queue {
    /// With the variables up to `last`. So at first a formula is decided before its operands.
    pub(super) fn new(last: usize) -> Self {
        Self { order: (0..=last).collect(), places: (0..=last).collect(), end: last + 1 }
    }

    /// Puts the next variable at the front, and gives its number.
    pub(super) fn add_variable(&mut self) -> usize {
        let variable = self.places.len();
        self.places.push(0);
        self.push(variable);
        variable
    }

    /// Moves these to the front, in the order that they have.
    pub(super) fn bump(&mut self, mut variables: Vec<usize>) {
        variables.sort_unstable_by_key(|&variable| self.places[variable]);
        for variable in variables {
            self.order[self.places[variable]] = GAP;
            self.push(variable);
        }
        // Closing the gaps only once they are half of the vector costs a constant for each move.
        if self.order.len() > 2 * self.places.len() {
            let order = std::mem::take(&mut self.order);
            order.into_iter().filter(|&variable| variable != GAP).for_each(|v| self.push(v));
        }
    }

    fn push(&mut self, variable: usize) {
        self.places[variable] = self.order.len();
        self.order.push(variable);
        self.end = self.order.len();
    }

    /// To be called when a variable loses its value, so that `end` stays past every free one.
    pub(super) fn put_back(&mut self, variable: usize) {
        self.end = self.end.max(self.places[variable] + 1);
    }

    /// The next variable to decide: the free one that is nearest to the front.
    pub(super) fn pick(&mut self, is_free: impl Fn(usize) -> bool) -> Option<usize> {
        self.end = self.order[..self.end].iter().rposition(|&v| v != GAP && is_free(v))? + 1;
        Some(self.order[self.end - 1])
    }
}
