//! `tiles`: the tileset D_M, or its relations (T, H, V).

use std::io;

use itertools::Itertools;
use jeandel::MachineTiles;
use serde::Serialize;
use wang::{Axis, System, TileId};

use super::advice;
use crate::input::Subject;
use crate::output::{Data, Encoding, Output, Page, Streamed, formats};
use crate::pictures::Medium;
use crate::pictures::tiles::{Sheet, wildcards};
use crate::status::Status;
use crate::words::{counted, cut, grouped, visible};

formats!(Text, Ron, Json, Svg, Tikz);

/// A tileset file with two more keys on each tile, which readers ignore.
#[derive(Serialize)]
struct Tileset<L> {
    format: &'static str,
    version: u32,
    tiles: L,
}

/// A file of a Wang system with one more key, which readers ignore. It is for tiles whose labels
/// do not match as colours do, and which a tileset file would therefore misstate.
#[derive(Serialize)]
struct WangSystem<L, P> {
    format: &'static str,
    version: u32,
    tiles: usize,
    meanings: L,
    horizontal: P,
    vertical: P,
}

#[derive(Serialize)]
struct Tile {
    north: String,
    east: String,
    south: String,
    west: String,
    kind: String,
    meaning: String,
}

/// With `relations`, it is the Wang system (T, H, V) in place of the colours.
pub fn write(
    subject: &Subject,
    relations: bool,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    advice::on_refusal(subject, out, |subject, out| written(subject, relations, format, out))
}

fn written(
    subject: &Subject,
    relations: bool,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let lists_pairs = match format {
        Format::Ron | Format::Json => {
            relations || subject.simulation().is_some_and(|m| !m.tiles.construction().is_coloured())
        }
        Format::Text => relations && out.all,
        Format::Svg | Format::Tikz => false,
    };
    if lists_pairs {
        let pairs = Axis::BOTH.map(|axis| subject.system().relation(axis).allowed_count());
        // Each pair takes at least a digit and a space.
        out.allow(2 * pairs.iter().sum::<u128>())?;
    }
    let draw = |medium: Medium| {
        let sheet = match relations {
            true => Sheet::of_relations(subject.system()),
            false => Sheet::new(subject, medium, out.all),
        };
        out.verbatim(&sheet.picture(medium).render(medium, subject.about()))
    };
    match format {
        Format::Svg => draw(Medium::Svg)?,
        Format::Tikz => draw(Medium::Tikz)?,
        Format::Text => out.text(subject.about(), |page| text(page, subject, relations))?,
        Format::Ron => data(relations, out, subject, Encoding::Ron)?,
        Format::Json => data(relations, out, subject, Encoding::Json)?,
    }
    Ok(Status::Done)
}

fn data(
    relations: bool,
    out: &Output<'_>,
    subject: &Subject,
    encoding: Encoding,
) -> anyhow::Result<()> {
    let (about, depth) = (subject.about(), 2);
    match (subject.simulation(), subject.tileset()) {
        (Some(simulation), _) if !relations => {
            let d = &simulation.tiles;
            let tile = |t: TileId| {
                let wang::Tile { north, east, south, west } = d.colours(t);
                Tile {
                    north,
                    east,
                    south,
                    west,
                    kind: d.tiles()[t.index()].kind().to_string(),
                    meaning: d.meaning(t),
                }
            };
            let tiles = Streamed(|| d.system().tiles().map(tile));
            if d.construction().is_coloured() {
                let value = Tileset { format: "tileset", version: 1, tiles };
                return out.data(encoding, Data { value: &value, about, depth });
            }
            let [horizontal, vertical] =
                Axis::BOTH.map(|axis| Streamed(move || d.system().relation(axis).allowed()));
            let value = WangSystem {
                format: "wang-system",
                version: 1,
                tiles: d.system().tile_count(),
                meanings: tiles,
                horizontal,
                vertical,
            };
            out.data(encoding, Data { value: &value, about, depth })
        }
        (_, Some(tileset)) if !relations => {
            out.data(encoding, Data { value: tileset, about, depth })
        }
        _ => out.data(encoding, Data { value: subject.system(), about, depth }),
    }
}

fn text(page: &mut Page<'_>, subject: &Subject, as_relations: bool) -> io::Result<()> {
    let system = subject.system();
    page.facts([
        ("T", counted(system.tile_count(), "tile")),
        ("H", subject.pairs(Axis::Horizontal)),
        ("V", subject.pairs(Axis::Vertical)),
    ])?;
    match (subject.simulation(), subject.tileset()) {
        (Some(simulation), _) if !as_relations => by_kind(page, &simulation.tiles),
        (_, Some(tileset)) if !as_relations => {
            page.line("")?;
            let rows = tileset
                .tiles()
                .iter()
                .enumerate()
                .map(|(t, tile)| row(t, tile.map(|colour| visible(colour))));
            page.table_up_to(40, &HEADINGS[..5], system.tile_count() as u128, rows)
        }
        _ => Axis::BOTH.into_iter().try_for_each(|axis| relation(page, system, axis)),
    }
}

const HEADINGS: [&str; 6] = [">tile", "west", "south", "north", "east", "meaning"];

fn row(number: usize, tile: wang::Tile) -> Vec<String> {
    vec![number.to_string(), tile.west, tile.south, tile.north, tile.east]
}

fn by_kind(page: &mut Page<'_>, d: &MachineTiles) -> io::Result<()> {
    page.heading(
        "Time runs upward. A colour in brackets is (the machine's layer, the background's).",
    )?;
    page.lines(&wildcards(d))?;
    for (kind, tiles) in &d.system().tiles().chunk_by(|t| d.tiles()[t.index()].kind()) {
        let mut tiles = tiles.collect_vec();
        let total = tiles.len();
        page.heading(format_args!("{kind}: {}", counted(total, "tile")))?;
        if !page.all {
            // One tile of each meaning says more than one meaning over every background tile.
            tiles = tiles
                .into_iter()
                .dedup_by(|&t, &u| d.meaning(t) == d.meaning(u))
                .take(12)
                .collect();
        }
        page.table(
            &HEADINGS,
            tiles.iter().map(|&t| [row(t.index(), d.colours(t)), vec![d.meaning(t)]].concat()),
        )?;
        if tiles.len() < total {
            page.line(format_args!(
                "  … and {} more (--all shows them)",
                grouped(total - tiles.len())
            ))?;
        }
    }
    Ok(())
}

fn relation(page: &mut Page<'_>, system: &System, axis: Axis) -> io::Result<()> {
    page.heading(axis.pick("H: u may stand to the right of t", "V: u may stand above t"))?;
    let width = if page.all { usize::MAX } else { 80 };
    let row = |t: TileId| match system.relation(axis).successors(t) {
        [] => vec![t.to_string(), "none".to_owned()],
        us => vec![t.to_string(), cut(&us.iter().take(width).join(" "), width).into_owned()],
    };
    page.table_up_to(20, &[">t", "u"], system.tile_count() as u128, system.tiles().map(row))
}
