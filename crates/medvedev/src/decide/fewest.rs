//! Finding the few items of a list that a test needs, by repeated bisection.

use super::Stop;

/// Some of `items` that pass the test, and of which none can be left out. Later ones go first.
///
/// All of them must pass, and a list that passes must go on passing if items are added.
pub(super) fn fewest<T: Clone>(
    mut items: &[T],
    mut passes: impl FnMut(&[T]) -> Result<bool, Stop>,
) -> Result<Vec<T>, Stop> {
    // Invariant: `items` and `needed` pass together.
    let mut needed = Vec::new();
    loop {
        let (mut least, mut enough) = (0, items.len());
        while least < enough {
            let middle = least.midpoint(enough);
            if passes(&[&items[..middle], &needed].concat())? {
                enough = middle;
            } else {
                least = middle + 1;
            }
        }
        // This is the shortest start of the list that will do, so its last item is needed.
        let Some((last, earlier)) = items[..enough].split_last() else { return Ok(needed) };
        needed.insert(0, last.clone());
        items = earlier;
    }
}
