//! `--background`: the aperiodic tiles behind a machine.

use std::path::Path;
use std::time::Duration;

use anyhow::{Context, ensure};
use reduction::Background;
use wang::file::EdgeOrder;
use wang::search::Limits;

use super::source::Fetch;
use super::tiles::Tiles;
use crate::listener::{Listener, Task};

/// A background that needs no file.
pub struct Published {
    pub name: &'static str,
    described: &'static str,
    tiles: fn() -> Background,
}

/// The first is the default.
pub const PUBLISHED_BACKGROUNDS: [Published; 3] = [
    Published { name: "culik", described: "Culik's 13 tiles", tiles: Background::culik },
    Published { name: "kari", described: "Kari's 14 tiles", tiles: Background::kari },
    Published {
        name: "jeandel-rao",
        described: "Jeandel and Rao's 11 tiles",
        tiles: Background::jeandel_rao,
    },
];

pub struct BackgroundOption<'a> {
    pub name: String,
    /// The file of that name, which is read unless the name is that of a published background.
    pub file: Fetch<'a>,
}

/// The background, and how a header describes it.
pub(super) fn load(
    option: Option<&BackgroundOption<'_>>,
    edges: Option<EdgeOrder>,
    listener: &dyn Listener,
) -> anyhow::Result<(Background, String)> {
    let published = |it: &Published| {
        ensure!(
            edges.is_none(),
            "--edges is for a file of tiles, and the input is a machine with a built-in background"
        );
        Ok(((it.tiles)(), it.described.to_owned()))
    };
    let Some(BackgroundOption { name, file }) = option else {
        return published(&PUBLISHED_BACKGROUNDS[0]);
    };
    if let Some(named) = PUBLISHED_BACKGROUNDS.iter().find(|it| it.name == name) {
        return published(named);
    }
    let tiles = Tiles::read(file()?, edges, listener)?;
    let (order, background) = (tiles.order(), Background::assumed(tiles.tileset));
    let _task = Task::new(listener, "searching the background for a torus");
    let brief = Limits::default().height(100_000).time(Duration::from_secs(2)).memory(256 << 20);
    background.screen(&brief).with_context(|| format!("the background {name} is not aperiodic"))?;
    let name = Path::new(name).file_name().unwrap_or_default().display();
    let described = format!(
        "{name}{order}, which is assumed to be aperiodic. That cannot be decided, and all results rest on it."
    );
    Ok((background, described))
}
