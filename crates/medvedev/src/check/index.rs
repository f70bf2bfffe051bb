//! Which of many sets lie inside a given world: a trie on their runs.

use std::ops::Range;

use super::family::Family;
use crate::PointSet;
use crate::set::Run;

/// A set of the family numbered `owner`.
#[derive(Debug, Clone)]
pub(super) struct Found {
    pub(super) owner: u32,
    pub(super) set: PointSet,
}

struct Branch {
    run: Run,
    /// Of `SetIndex::branches`, sorted by run.
    children: Range<usize>,
    /// Of `SetIndex::sets`: those whose last run this is.
    ending: Range<usize>,
}

pub(super) struct SetIndex {
    sets: Vec<Found>,
    /// The root comes first, and has no run of its own.
    branches: Vec<Branch>,
    /// Sorted runs of singletons, each with its owner and the greatest end so far.
    singletons: Vec<(Run, u32, u32)>,
}

impl SetIndex {
    pub(super) fn new<'a>(families: impl IntoIterator<Item = &'a Family>) -> Self {
        let (mut sets, mut singletons) = (Vec::new(), Vec::new());
        for (family, owner) in families.into_iter().zip(0..) {
            sets.extend(family.sets.iter().map(|set| Found { owner, set: set.clone() }));
            singletons.extend(family.singletons.runs().iter().map(|&run| (run, owner, 0)));
        }
        sets.sort_by(|a, b| a.set.cmp(&b.set));
        singletons.sort_unstable();
        let mut reach = 0;
        for (run, _, furthest) in &mut singletons {
            reach = reach.max(run.1);
            *furthest = reach;
        }
        Self { branches: trie(&sets), sets, singletons }
    }

    /// Every listed set inside `world`, and a singleton from each run of singletons that it meets.
    pub(super) fn within<'a>(&'a self, world: &'a PointSet) -> impl Iterator<Item = Found> + 'a {
        let singletons = world.runs().iter().flat_map(|&(start, end)| {
            let before =
                &self.singletons[..self.singletons.partition_point(|(run, ..)| run.0 < end)];
            let near = before.iter().rev().take_while(move |&&(.., furthest)| furthest > start);
            let meeting = near.filter(move |(run, ..)| run.1 > start);
            meeting.map(move |&(run, owner, _)| Found {
                owner,
                set: PointSet::point(run.0.max(start)),
            })
        });
        let mut stack = vec![(&self.branches[0], world.runs())];
        let reached = std::iter::from_fn(move || {
            let (branch, runs) = stack.pop()?;
            self.descend(branch, runs, &mut stack);
            Some(&self.sets[branch.ending.clone()])
        });
        singletons.chain(reached.flatten().cloned())
    }

    /// Pushes each child that lies within one of `runs`, with the runs from that one on.
    fn descend<'a>(
        &'a self,
        branch: &Branch,
        mut runs: &'a [Run],
        stack: &mut Vec<(&'a Branch, &'a [Run])>,
    ) {
        let mut children = &self.branches[branch.children.clone()];
        while let (Some(child), Some(&(start, end))) = (children.first(), runs.first()) {
            if end <= child.run.0 {
                runs = &runs[1..];
            } else if child.run.0 < start {
                children = &children[children.partition_point(|c| c.run.0 < start)..];
            } else if child.run.1 > end {
                children = &children[children.partition_point(|c| c.run.0 <= child.run.0)..];
            } else {
                stack.push((child, runs));
                children = &children[1..];
            }
        }
    }
}

/// Built level by level, so that the children of a branch stand together.
fn trie(sorted: &[Found]) -> Vec<Branch> {
    // Until its turn comes, a branch's `ending` holds all the sets that pass through it.
    let mut branches = vec![Branch { run: (0, 0), children: 0..0, ending: 0..sorted.len() }];
    let mut depths = vec![0];
    let mut turn = 0;
    while let Some(&depth) = depths.get(turn) {
        let through = branches[turn].ending.clone();
        let ended =
            sorted[through.clone()].partition_point(|found| found.set.runs().len() == depth);
        let (first_child, mut at) = (branches.len(), through.start + ended);
        let run = |found: &Found| found.set.runs()[depth];
        for group in sorted[at..through.end].chunk_by(|a, b| run(a) == run(b)) {
            branches.push(Branch {
                run: run(&group[0]),
                children: 0..0,
                ending: at..at + group.len(),
            });
            depths.push(depth + 1);
            at += group.len();
        }
        branches[turn].ending = through.start..through.start + ended;
        branches[turn].children = first_child..branches.len();
        turn += 1;
    }
    branches
}
