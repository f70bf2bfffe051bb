//! Named sets, and the points that each must omit.
//!
//! A set omits its own markers, and a response also omits those that both its inputs omit. So A
//! omits B's marker of the role χ iff the facts Z ⊆ X ∪ Y show that A\[χ\] ⊆ B.

use crate::plain::{Code, RoleId};

/// For each Max-role of a support, the sets whose markers of that role are omitted, ascending.
type Blocklists = Vec<Vec<usize>>;

struct Set {
    role: RoleId,
    /// The length of the longest chain of responses that leads to it.
    depth: usize,
    blocklists: Blocklists,
}

/// Sets are numbered as they are named.
pub(super) struct Sketch<'a> {
    code: &'a Code,
    sets: Vec<Set>,
    by_role: Vec<Vec<usize>>,
}

impl<'a> Sketch<'a> {
    pub(super) fn new(code: &'a Code) -> Self {
        Self { code, sets: Vec::new(), by_role: vec![Vec::new(); code.roles().len()] }
    }

    pub(super) fn len(&self) -> usize {
        self.sets.len()
    }

    pub(super) fn role(&self, set: usize) -> RoleId {
        self.sets[set].role
    }

    pub(super) fn with_role(&self, role: RoleId) -> &[usize] {
        &self.by_role[role.0]
    }

    /// The depth of a response to `pair`.
    pub(super) fn depth(&self, pair: [usize; 2]) -> usize {
        1 + self.sets[pair[0]].depth.max(self.sets[pair[1]].depth)
    }

    /// Names a set, which is a response to `pair` if that is given.
    pub(super) fn name(&mut self, role: RoleId, pair: Option<[usize; 2]>) -> usize {
        let (number, depth) = (self.sets.len(), pair.map_or(0, |pair| self.depth(pair)));
        let mut blocklists = match pair {
            Some(pair) => self.inherited(role, pair),
            None => vec![Vec::new(); self.code.support(role).len()],
        };
        blocklists.iter_mut().for_each(|list| list.push(number));
        self.sets.push(Set { role, depth, blocklists });
        self.by_role[role.0].push(number);
        number
    }

    /// Takes back the newest set.
    pub(super) fn forget(&mut self) {
        if let Some(set) = self.sets.pop() {
            self.by_role[set.role.0].pop();
        }
    }

    /// A set of another role in which a response to `pair` would lie, if it had this role.
    pub(super) fn clash(&self, role: RoleId, pair: [usize; 2]) -> Option<usize> {
        let lists = self.inherited(role, pair);
        let is_around = |outer: &usize| lists.iter().all(|list| list.binary_search(outer).is_ok());
        lists[0].iter().rev().copied().find(|outer| self.role(*outer) != role && is_around(outer))
    }

    /// Whether a set of this role already omits all that such a response to `pair` would. Whatever
    /// could be shown of a new response can then be shown of that set.
    pub(super) fn is_served(&self, role: RoleId, pair: [usize; 2]) -> bool {
        let needed = self.inherited(role, pair);
        self.with_role(role).iter().any(|&set| {
            let mut lists = needed.iter().zip(&self.sets[set].blocklists);
            lists.all(|(needed, own)| needed.iter().all(|it| own.binary_search(it).is_ok()))
        })
    }

    /// Lemma 4.1: what a response with this admissible role must omit.
    fn inherited(&self, role: RoleId, pair: [usize; 2]) -> Blocklists {
        let list = |&chi: &RoleId| match pair.map(|set| self.blocklist(set, chi)) {
            [Some(x), Some(y)] => {
                x.iter().copied().filter(|it| y.binary_search(it).is_ok()).collect()
            }
            [Some(only), None] | [None, Some(only)] => only.to_vec(),
            [None, None] => unreachable!("an input supports each Max-role of an admissible role"),
        };
        self.code.support(role).iter().map(list).collect()
    }

    fn blocklist(&self, set: usize, chi: RoleId) -> Option<&[usize]> {
        let Set { role, blocklists, .. } = &self.sets[set];
        Some(&blocklists[self.code.support(*role).iter().position(|&it| it == chi)?])
    }
}
