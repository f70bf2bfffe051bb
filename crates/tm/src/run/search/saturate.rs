//! From δ to the whole certificate: the least transitions and final states that the checker wants.

use std::collections::BTreeSet;

use itertools::iproduct;

use super::view::{Action, View};
use crate::Move;
use crate::run::automata::Automata;

/// A set of states of the nondeterministic automaton.
#[derive(Clone)]
struct Bits(Vec<u64>);

impl Bits {
    fn insert(&mut self, x: usize) {
        self.0[x / 64] |= 1 << (x % 64);
    }

    /// Says whether the set has grown.
    fn absorb(&mut self, other: &Self) -> bool {
        let mut new = 0;
        for (mine, theirs) in self.0.iter_mut().zip(&other.0) {
            new |= theirs & !*mine;
            *mine |= theirs;
        }
        new != 0
    }

    fn iter(&self) -> impl Iterator<Item = usize> {
        self.0.iter().enumerate().flat_map(|(index, &word)| {
            let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
            let rests = rests.take_while(|&rest| rest != 0);
            rests.map(move |rest| 64 * index + rest.trailing_zeros() as usize)
        })
    }
}

/// The automata for the entries of δ that the machine uses, by state and then by symbol.
pub(super) fn saturate(view: &View, entries: &[Option<u32>]) -> Automata {
    let delta = completed(entries, view.symbols);
    let pair = |i: usize, q: usize| i * view.states + q;
    let bottom = pair(delta.len(), 0);
    let empty = Bits(vec![0; bottom / 64 + 1]);
    let mut next = vec![vec![empty.clone(); view.symbols]; bottom + 1];
    next[bottom].iter_mut().for_each(|ends| ends.insert(bottom));

    let mut grown = true;
    let mut ends = empty;
    while std::mem::take(&mut grown) {
        for (i, q, a) in iproduct!(0..delta.len(), 0..view.states, 0..view.symbols) {
            ends.0.fill(0);
            match view.rules[q * view.symbols + a] {
                None => ends.insert(bottom),
                Some(Action { write: b, movement, next: p }) => match movement {
                    Move::R => ends.insert(pair(delta[i][b], p)),
                    Move::S => _ = ends.absorb(&next[pair(i, p)][b]),
                    Move::L => {
                        for c in 0..view.symbols {
                            next[pair(i, p)][c].iter().for_each(|x| _ = ends.absorb(&next[x][b]));
                            grown |= next[pair(delta[i][c], q)][a].absorb(&ends);
                            ends.0.fill(0);
                        }
                    }
                },
            }
            grown |= next[pair(i, q)][a].absorb(&ends);
        }
    }

    let mut finals = BTreeSet::from([bottom]);
    loop {
        let leads_there = |x: &usize| next[*x][0].iter().any(|y| finals.contains(&y));
        let more: Vec<_> = (0..bottom).filter(|x| !finals.contains(x) && leads_there(x)).collect();
        if more.is_empty() {
            break;
        }
        finals.extend(more);
    }
    let sets = |row: &Vec<Bits>| row.iter().map(|ends| ends.iter().collect()).collect();
    Automata::new(view.side, delta, next.iter().map(sets).collect(), finals)
}

/// δ with one more state, to which the unused entries lead and which is never left. The machine
/// never gets there, so it does no harm if that state is thought to lead to a halt.
fn completed(entries: &[Option<u32>], symbols: usize) -> Vec<Vec<usize>> {
    let size = entries.iter().flatten().max().map_or(0, |&last| last as usize) + 1;
    let row = |row: &[Option<u32>]| row.iter().map(|to| to.map_or(size, |i| i as usize)).collect();
    let mut delta: Vec<Vec<usize>> = entries.chunks(symbols).take(size).map(row).collect();
    if delta.iter().flatten().any(|&i| i == size) {
        delta.push(vec![size; symbols]);
    }
    delta
}
