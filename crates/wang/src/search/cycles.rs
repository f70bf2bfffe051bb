//! The cycles of a transducer: what lies on one, and a shortest one.

use super::limits::{Budget, Limit};
use super::transducer::{Image, NONE, Transducer, Transition};

/// A transition with the state that it leaves.
pub(super) type Step = (u32, Transition);

/// For each state, a number that it shares exactly with its strongly connected component.
///
/// This is Tarjan's algorithm with one number for each state, as in Pearce's variant.
pub(super) fn components(graph: &Transducer, budget: &Budget) -> Result<Vec<u32>, Limit> {
    let _claim = budget.claim(graph.len(), 16)?;
    // 0 before a state's visit, its low link during it, and its component afterwards. Components
    // count down from above every low link, so that they never lower one.
    let mut low = vec![0; graph.len()];
    let mut open: Vec<u32> = Vec::with_capacity(graph.len());
    // Each state being visited, with its place in `open` and its next transition.
    let mut path: Vec<(u32, u32, u32)> = Vec::with_capacity(graph.len());
    let mut component = NONE;
    for root in 0..graph.len() as u32 {
        if low[root as usize] != 0 {
            continue;
        }
        open.push(root);
        low[root as usize] = 1;
        path.push((root, 1, graph.start(root)));
        'visit: while let Some((state, place, next)) = path.pop() {
            let mut least = low[state as usize];
            for next in next..graph.start(state + 1) {
                let to = graph.items()[next as usize].to;
                if low[to as usize] == 0 {
                    low[state as usize] = least;
                    path.push((state, place, next));
                    open.push(to);
                    low[to as usize] = open.len() as u32;
                    path.push((to, open.len() as u32, graph.start(to)));
                    continue 'visit;
                }
                least = least.min(low[to as usize]);
            }
            budget.spend(graph[state].len())?;
            low[state as usize] = least;
            if least == place {
                open.drain(place as usize - 1..).for_each(|done| low[done as usize] = component);
                component -= 1;
            }
        }
    }
    Ok(low)
}

/// The states and transitions that lie on a cycle, in their old order.
pub(super) fn trim(graph: &Transducer, budget: &Budget) -> Result<Image, Limit> {
    let _claim = budget.claim(graph.len(), 8)?;
    let component = components(graph, budget)?;
    let inner = |state: u32| {
        let (component, own) = (&component, component[state as usize]);
        graph[state].iter().filter(move |t| component[t.to as usize] == own)
    };
    let mut state_of = vec![NONE; graph.len()];
    let (mut states, mut transitions) = (0, 0);
    for (state, all) in graph.iter() {
        budget.spend(all.len())?;
        let count = inner(state).count();
        if count > 0 {
            state_of[state as usize] = states as u32;
            states += 1;
            transitions += count;
        }
    }
    let mut transducer = Transducer::with_room(states, transitions, budget)?;
    for (state, _) in graph.iter().filter(|&(state, _)| state_of[state as usize] != NONE) {
        for &t in inner(state) {
            budget.spend(0)?;
            transducer.push(Transition { to: state_of[t.to as usize], ..t })?;
        }
        transducer.end_list()?;
    }
    Ok(Image { transducer, state_of, _claim })
}

/// The steps after which [`shortest_cycle`] settles for the best so far. Its work is quadratic at
/// worst, and a torus in hand should not be lost to the time limit.
const PATIENCE: u64 = 1 << 24;

/// A shortest cycle, if there is any cycle, by a breadth-first search from each state.
pub(super) fn shortest_cycle(
    graph: &Transducer,
    budget: &Budget,
) -> Result<Option<Vec<Step>>, Limit> {
    let _components = budget.claim(graph.len(), 4)?;
    let component = components(graph, budget)?;
    let inner = |from: u32, to: u32| component[from as usize] == component[to as usize];
    // Searches never go below their start, so only the targets of these steps need be starts.
    let descents = graph.entries().filter(|&(from, t)| t.to <= from && inner(from, t.to));
    if descents.clone().next().is_none() {
        return Ok(None);
    }
    let _claim = budget.claim(graph.len(), 13 + 3 * size_of::<Step>())?;
    let mut is_start = vec![false; graph.len()];
    descents.for_each(|(_, t)| is_start[t.to as usize] = true);
    let mut seen_from = vec![NONE; graph.len()];
    let mut arrival = vec![Step::default(); graph.len()];
    let mut queue: Vec<(u32, u32)> = Vec::with_capacity(graph.len());
    let mut best: Option<Vec<Step>> = None;
    let enough = budget.steps() + PATIENCE;
    for start in (0..graph.len() as u32).filter(|&state| is_start[state as usize]) {
        if best.is_some() && budget.steps() > enough {
            break;
        }
        queue.clear();
        queue.push((start, 1));
        let mut head = 0;
        while let Some(&(state, length)) = queue.get(head) {
            head += 1;
            if best.as_ref().is_some_and(|best| best.len() <= length as usize) {
                break;
            }
            budget.spend(graph[state].len())?;
            for &t in graph[state].iter().filter(|t| t.to >= start && inner(start, t.to)) {
                if std::mem::replace(&mut seen_from[t.to as usize], start) != start {
                    arrival[t.to as usize] = (state, t);
                    queue.push((t.to, length + 1));
                }
            }
            if seen_from[start as usize] == start {
                let mut cycle = vec![arrival[start as usize]; length as usize];
                for i in (1..cycle.len()).rev() {
                    cycle[i - 1] = arrival[cycle[i].0 as usize];
                }
                best = Some(cycle);
                break;
            }
        }
    }
    Ok(best)
}
