//! Colours and tiles in words.

use std::borrow::Cow;
use std::fmt;

use tm::{StateId, SymbolId};
use wang::{TileId, Tileset};

use crate::tile::{Colour, Signal};
use crate::{Cell, Kind, MachineTiles, Side, Step, Tile};

/// A user's name, quoted if it could be mistaken for ours. Distinct colours get distinct strings.
fn quoted(name: &str) -> Cow<'_, str> {
    let plain = |c: char| c.is_alphanumeric() || "_'/-.".contains(c);
    if !name.is_empty() && name != "void" && name.chars().all(plain) {
        name.into()
    } else {
        format!("{name:?}").into()
    }
}

impl Side {
    fn pick(self, left: &'static str, right: &'static str) -> &'static str {
        if self == Self::Left { left } else { right }
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.pick("left", "right"))
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

impl MachineTiles {
    fn state(&self, q: StateId) -> Cow<'_, str> {
        quoted(self.table().state_name(q))
    }

    fn symbol(&self, a: SymbolId) -> Cow<'_, str> {
        quoted(self.table().symbol_name(a))
    }

    fn head(&self, q: StateId, a: SymbolId) -> String {
        format!("({},{})", self.state(q), self.symbol(a))
    }

    fn colour(&self, colour: Colour) -> String {
        match colour {
            Colour::Step(signal, c) => {
                let signal = match signal {
                    Signal::Void(side) => side.pick("void<", "void>").to_owned(),
                    Signal::Tape(side) => side.to_string(),
                    Signal::Head(side, p) => format!("{}:{}", side.pick("L", "R"), self.state(p)),
                };
                format!("({signal},{})", quoted(&self.background().sides[c]))
            }
            Colour::Cell(cell, d) => {
                let cell = match cell {
                    Cell::Void => "void".into(),
                    Cell::Symbol(a) => self.symbol(a),
                    Cell::Head(q, a) => self.head(q, a).into(),
                };
                format!("({cell},{})", quoted(&self.background().ends[d]))
            }
            Colour::Erase(side) => side.pick("erase<", "erase>").to_owned(),
            Colour::Start(side) => side.pick("start<", "start>").to_owned(),
            Colour::Floor => "floor".to_owned(),
            Colour::Wall => "wall".to_owned(),
        }
    }

    /// The colours of a tile of this set, as `(machine's layer,background's layer)` where it has both.
    ///
    /// # Panics
    /// If the set has no such tile.
    pub fn colours(&self, tile: TileId) -> wang::Tile {
        self.edges(tile).map(|&colour| self.colour(colour))
    }

    /// The coloured tileset. Its system is [`Self::system`].
    pub fn tileset(&self) -> Tileset {
        Tileset::new(self.system().tiles().map(|tile| self.colours(tile)).collect())
            .expect("it has the system's size")
    }

    /// What a tile of this set does, in a few words.
    ///
    /// # Panics
    /// If the set has no such tile.
    pub fn meaning(&self, tile: TileId) -> String {
        match self.tiles()[tile.index()] {
            Tile::Step(Step::Outside(side), _) => format!("outside, {side}"),
            Tile::Step(Step::Grow(side), _) => format!("grow {side}"),
            Tile::Step(Step::Copy(side, a), _) => {
                format!("copy {}, {side} of the head", self.symbol(a))
            }
            Tile::Step(Step::Rule(q, a), _) => {
                let rule = self.table().rule(q, a).expect("a rule tile is made from a rule");
                format!(
                    "rule {} -> ({},{},{})",
                    self.head(q, a),
                    self.symbol(rule.write),
                    rule.movement,
                    self.state(rule.next)
                )
            }
            Tile::Step(Step::Arrive(side, p, a), _) => {
                format!("arrive on {} in state {}, moving {side}", self.symbol(a), self.state(p))
            }
            Tile::Erase(side, a, _) => format!("erase {}, {side} of the head", self.symbol(a)),
            Tile::EraseHead(q, a, _) => format!("erase the halted head {}", self.head(q, a)),
            Tile::Start(side, _) => format!("start, {side} of the head"),
            Tile::StartHead(_) => "start the head".to_owned(),
            Tile::StepWall(..) => "wall beside a step row".to_owned(),
            Tile::EraseWall => "wall beside an erase row".to_owned(),
            Tile::StartWall => "wall beside a start row".to_owned(),
        }
    }
}
