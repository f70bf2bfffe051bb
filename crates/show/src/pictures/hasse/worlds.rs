//! Which worlds of a countermodel are drawn, and in which order they lie.

use itertools::{Itertools, chain};
use medvedev::{Countermodel, PointSet};

/// F_4 has 15 worlds, and no model with more is drawn whole.
const MAX_FRAME: u32 = 4;
const MAX_MERGED: usize = 15;

/// The worlds of a larger frame are too many to visit.
const MAX_LISTED: u32 = 16;

/// The worlds of an excerpt for which there is no account.
const MAX_SAMPLE: usize = 12;

/// What is known of a failure.
pub(crate) struct Marks {
    /// The worlds that its account names. The formula fails at the first.
    pub(crate) named: Vec<PointSet>,
    /// The worlds that it needs, which include those. There are none if it has no account.
    pub(crate) needed: Vec<PointSet>,
    /// Whether it needs no others.
    pub(crate) is_whole: bool,
}

impl Marks {
    /// For a formula that fails at `world`, with no account of why.
    pub(crate) fn only(world: PointSet) -> Self {
        Self { named: vec![world], needed: Vec::new(), is_whole: false }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Frame,
    Merged,
    Excerpt,
}

/// A finite Kripke model.
pub(super) struct Poset {
    pub(super) kind: Kind,
    /// Each comes after its successors.
    pub(super) nodes: Vec<Node>,
}

pub(super) struct Node {
    /// The world, or one of those that it stands for. It has more only if the account names more.
    pub(super) worlds: Vec<PointSet>,
    pub(super) is_marked: bool,
    /// The variables that fail there, as ascending places among those of the countermodel.
    pub(super) failing: Vec<usize>,
    /// The other nodes that are its successors.
    pub(super) above: Vec<usize>,
}

impl Poset {
    pub(super) fn new(model: &Countermodel, marks: &Marks) -> Self {
        let n = model.points();
        if n <= MAX_FRAME {
            return Self::by_inclusion(Kind::Frame, (1..1 << n).map(world).collect(), model, marks);
        }
        (n <= MAX_LISTED).then(|| Self::merged(model, marks)).flatten().unwrap_or_else(|| {
            let worlds = match marks.needed.is_empty() {
                true => sample(model, &marks.named[0]),
                false => marks.needed.clone(),
            };
            Self::by_inclusion(Kind::Excerpt, worlds, model, marks)
        })
    }

    fn by_inclusion(
        kind: Kind,
        mut worlds: Vec<PointSet>,
        model: &Countermodel,
        marks: &Marks,
    ) -> Self {
        let failing = model.failing_variables();
        worlds.sort_by_cached_key(|world| (world.len(), world.points().take(20).collect_vec()));
        let node = |(place, world): (usize, &PointSet)| Node {
            worlds: vec![world.clone()],
            is_marked: marks.named.contains(world),
            failing: failing(world),
            above: worlds[..place].iter().positions(|other| other.is_subset(world)).collect(),
        };
        Self { kind, nodes: worlds.iter().enumerate().map(node).collect() }
    }

    /// The model with its bisimilar worlds merged, unless that is too large.
    ///
    /// A world belongs to a class if it has the same variables, and its proper subsets reach the same
    /// classes, but perhaps for that one. Worlds and sets of classes are bit masks.
    fn merged(model: &Countermodel, marks: &Marks) -> Option<Self> {
        struct Class {
            first: usize,
            failing: Vec<usize>,
            /// Itself and its successors.
            upset: u32,
        }
        let (n, failing) = (model.points(), model.failing_variables());
        let (mut classes, mut class_of) = (Vec::<Class>::new(), vec![0; 1 << n]);
        for x in 1..class_of.len() {
            let subsets = (0..n).map(|k| x & !(1 << k)).filter(|&y| y != x && y != 0);
            let above = subsets.fold(0, |above, y| above | classes[class_of[y]].upset);
            let failing = failing(&world(x));
            let is_its = |(c, class): (usize, &Class)| {
                class.upset == above | 1 << c && class.failing == failing
            };
            class_of[x] = classes.iter().enumerate().position(is_its).unwrap_or(classes.len());
            if class_of[x] == MAX_MERGED {
                return None;
            } else if class_of[x] == classes.len() {
                classes.push(Class { first: x, failing, upset: above | 1 << class_of[x] });
            }
        }
        let node = |(c, class): (usize, &Class)| {
            let mask = |set: &PointSet| set.points().map(|k| 1 << k).sum::<usize>();
            let named = marks.named.iter().filter(|set| class_of[mask(set)] == c);
            let named = named.cloned().collect_vec();
            Node {
                is_marked: !named.is_empty(),
                failing: class.failing.clone(),
                worlds: if named.is_empty() { vec![world(class.first)] } else { named },
                above: (0..c).filter(|d| class.upset >> d & 1 == 1).collect(),
            }
        };
        Some(Self { kind: Kind::Merged, nodes: classes.iter().enumerate().map(node).collect() })
    }

    /// For each node, the successors with no node in between.
    pub(super) fn covers(&self) -> Vec<Vec<usize>> {
        let covers = |Node { above, .. }: &Node| {
            let is_next =
                |high: &usize| !above.iter().any(|&mid| self.nodes[mid].above.contains(high));
            above.iter().copied().filter(is_next).collect()
        };
        self.nodes.iter().map(covers).collect()
    }
}

fn world(mask: usize) -> PointSet {
    PointSet::from_ranges((0..MAX_LISTED).filter(|k| mask >> k & 1 == 1).map(|k| k..k + 1))
}

/// `root`, and a set inside it for each of the first variables. Each set brings one for every
/// variable that fails there, so that the picture shows why those fail.
fn sample(model: &Countermodel, root: &PointSet) -> Vec<PointSet> {
    let (failing, failures) = (model.failing_variables(), model.variables().collect_vec());
    let set_inside = |variable: usize, world: &PointSet| {
        let fails = failures[variable].1;
        let point = fails.singletons().intersection(world).points().next();
        let point = point.map(|k| PointSet::from_ranges(std::iter::once(k..k + 1)));
        point.or_else(|| {
            fails.sets().iter().find(|set| !set.is_empty() && set.is_subset(world)).cloned()
        })
    };
    let mut worlds = vec![root.clone()];
    for set in failing(root).into_iter().take(MAX_SAMPLE).filter_map(|v| set_inside(v, root)) {
        let inner = failing(&set).into_iter().filter_map(|v| set_inside(v, &set));
        let more = chain![worlds.clone(), [set.clone()], inner].unique().take(MAX_SAMPLE + 1);
        worlds = Some(more.collect_vec()).filter(|it| it.len() <= MAX_SAMPLE).unwrap_or(worlds);
    }
    worlds
}
