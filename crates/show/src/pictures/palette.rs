//! Colours, from Okabe and Ito's palette, Paul Tol's "light" scheme, and viridis. All three were
//! designed for colour-blind readers.

use std::fmt;

/// `0xRRGGBB`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Colour(pub(super) u32);

pub(super) const PAPER: Colour = Colour(0xFFFFFF);
pub(super) const INK: Colour = Colour(0x1A1A1A);
pub(super) const MUTED: Colour = Colour(0x595959);
pub(super) const FAINT: Colour = Colour(0xB8B8B8);

pub(super) const START: Colour = Colour(0x009E73);
pub(super) const ERASE: Colour = Colour(0xDDA0C2);
pub(super) const HEAD: Colour = Colour(0xE8701A);

/// The blank first. They differ in lightness too, for cells that are too small to be labelled.
pub(super) const SYMBOLS: [Colour; 6] = [
    Colour(0xFBF0C4),
    Colour(0x7DBBE8),
    Colour(0x0B62A4),
    Colour(0xD3D3D3),
    Colour(0x12305A),
    Colour(0x7A7A7A),
];

/// The outline and the fill of a Mid-role and of a Max-role, as in the paper's figures.
pub(super) const MID: [Colour; 2] = [Colour(0x2166AC), Colour(0xEBF1F8)];
pub(super) const MAX: [Colour; 2] = [Colour(0xB45F06), Colour(0xF8EFE6)];

/// For things that are also labelled, so that colours may repeat.
pub(super) fn light(number: usize) -> Colour {
    const LIGHT: [u32; 9] =
        [0x77AADD, 0xEEDD88, 0xEE8866, 0x99DDFF, 0x44BB99, 0xFFAABB, 0xBBCC33, 0xDDDDDD, 0xAAAA00];
    Colour(LIGHT[number % LIGHT.len()]).mixed(PAPER, 0.25)
}

/// Step `number` of `count`, from dark to light. Black can be read on every step.
pub(super) fn ramp(number: usize, count: usize) -> Colour {
    const VIRIDIS: [u32; 5] = [0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725];
    let place = 4.0 * number as f32 / (count.max(2) - 1) as f32;
    let below = (place as usize).min(3);
    Colour(VIRIDIS[below])
        .mixed(Colour(VIRIDIS[below + 1]), place - below as f32)
        .mixed(PAPER, 0.45)
}

/// The same in greys, for a layer that lies under colours and must not be taken for them.
pub(super) fn grey_ramp(number: usize, count: usize) -> Colour {
    Colour(0x969696).mixed(Colour(0xF6F6F6), number as f32 / (count.max(2) - 1) as f32)
}

impl Colour {
    pub(super) fn channels(self) -> [u8; 3] {
        let [_, channels @ ..] = self.0.to_be_bytes();
        channels
    }

    fn mixed(self, other: Self, share: f32) -> Self {
        let mix = |(a, b): (u8, u8)| f32::from(a) * (1.0 - share) + f32::from(b) * share;
        let channels = self.channels().into_iter().zip(other.channels()).map(mix);
        Self(channels.fold(0, |colour, channel| colour << 8 | channel.round() as u32))
    }

    /// The colour of text on this one.
    pub(super) fn ink(self) -> Self {
        let [r, g, b] = self.channels().map(u32::from);
        if 3 * r + 6 * g + b < 1250 { PAPER } else { INK }
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:06x}", self.0)
    }
}
