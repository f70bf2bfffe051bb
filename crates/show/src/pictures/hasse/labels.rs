//! What the box of a world says: the world, and its variables.

use itertools::{Itertools, chain};
use medvedev::{Countermodel, PointSet};

use super::worlds::{Kind, Node, Poset};
use crate::pictures::drawing::Label;
use crate::pictures::latex::{columns, mathematical, typewritten};
use crate::pictures::picture::Medium;
use crate::pictures::text;
use crate::words::{cut, packed};

const SIZE: f32 = 12.0;
pub(super) const LEADING: f32 = 15.0;

/// With more variables than this, those that fail are listed if they are fewer. It is also the most
/// lines of them, so that none of a few is left out.
const FEW_VARIABLES: usize = 12;

/// The characters of a line, where boxes are crowded and where they are not.
const NARROW: usize = 11;
const WIDE: usize = 40;

/// The characters of a world.
const WORLD: usize = 24;

/// Parts the names in a line until that is set. No name has it, once it is printable.
const BETWEEN: &str = "\n";

pub(super) struct Line {
    pub(super) label: Label,
    pub(super) width: f32,
    pub(super) is_world: bool,
}

pub(super) struct Labels {
    names: Vec<String>,
    pub(super) lists_failures: bool,
    /// Two variables must not come to look alike, as `p1` and `p_1` would.
    are_mathematical: bool,
    kind: Kind,
    medium: Medium,
    characters: usize,
}

impl Labels {
    /// For boxes that each have about `room` for their text.
    pub(super) fn new(model: &Countermodel, poset: &Poset, medium: Medium, room: f32) -> Self {
        let mut names = model.variables().map(|(name, _)| text::name(name)).collect_vec();
        if medium == Medium::Tikz {
            // A character that LaTeX has to spell out takes several columns.
            let shorter = |name: &str| {
                (1..=WIDE)
                    .rev()
                    .map(|n| cut(name, n).into_owned())
                    .find(|it| columns(it) <= WIDE + 1)
            };
            names = names.iter().map(|name| shorter(name).unwrap_or_default()).collect();
        }
        let fitting = (room / text::width("x", SIZE)) as usize;
        let kind = poset.kind;
        let failures: usize = poset.nodes.iter().map(|node| node.failing.len()).sum();
        let are_fewer = 2 * failures < poset.nodes.len() * names.len();
        Self {
            lists_failures: names.len() > FEW_VARIABLES && are_fewer,
            are_mathematical: names.iter().filter_map(|name| mathematical(name)).all_unique(),
            characters: if kind == Kind::Frame { NARROW } else { fitting.clamp(NARROW, WIDE) },
            names,
            kind,
            medium,
        }
    }

    pub(super) fn lines(&self, Node { worlds, failing, .. }: &Node) -> Vec<Line> {
        let worlds = worlds.iter().map(|world| self.world(world));
        let words = |words: &str| Line {
            label: Label::prose(words, SIZE),
            width: text::width(words, SIZE),
            is_world: false,
        };
        if self.lists_failures && failing.len() == self.names.len() {
            return worlds.chain([words("all fail")]).collect();
        }
        let is_listed = |v: &usize| failing.binary_search(v).is_ok() == self.lists_failures;
        let listed = (0..self.names.len()).filter(is_listed).map(|v| self.names[v].clone());
        // No line of names starts with their separator, so that marks the line that counts the rest.
        let more = |count: String| format!("{BETWEEN}and {count} more");
        let lines = packed(listed, BETWEEN, self.characters, FEW_VARIABLES, more);
        let heading = (self.lists_failures && !lines.is_empty()).then(|| words("fails:"));
        let line =
            |line: &String| line.strip_prefix(BETWEEN).map_or_else(|| self.variables(line), words);
        chain![worlds, heading, lines.iter().map(line)].collect()
    }

    fn world(&self, world: &PointSet) -> Line {
        let plain = match self.kind {
            Kind::Frame => format!("{{{}}}", world.points().join(",")),
            Kind::Merged | Kind::Excerpt => world.to_string().replace(' ', ""),
        };
        // A number is not cut in two.
        let plain = match plain.get(..WORLD).and_then(|start| start.rsplit_once(',')) {
            Some((start, _)) => format!("{start},…}}"),
            None => plain,
        };
        let signs = [("{", r"\{"), ("}", r"\}"), ("-", r"\mbox{--}"), ("…", r"\ldots")];
        let latex =
            signs.iter().fold(plain.clone(), |text, (sign, latex)| text.replace(sign, latex));
        Line { is_world: true, ..self.line(&plain, &latex) }
    }

    fn variables(&self, line: &str) -> Line {
        let latex = |name| {
            mathematical(name)
                .filter(|_| self.are_mathematical)
                .unwrap_or_else(|| typewritten(name))
        };
        self.line(&line.replace(BETWEEN, " "), &line.split(BETWEEN).map(latex).join(r"\ "))
    }

    fn line(&self, plain: &str, latex: &str) -> Line {
        let (label, width) = match self.medium {
            Medium::Svg => (Label::name(plain, SIZE, f32::MAX), text::width(plain, SIZE)),
            Medium::Tikz => {
                (Label::mathematics(latex, SIZE), columns(plain) as f32 * text::width("x", SIZE))
            }
        };
        Line { label, width, is_world: false }
    }
}
