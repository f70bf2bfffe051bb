//! The file formats `tileset`, `wang-system` and `tiling`, version 1.

use std::fmt::{self, Display};
use std::marker::PhantomData;

use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::{Axis, Error, Relation, System, Tile, Tileset, Torus};

const VERSION: u64 = 1;
const TILESET: &str = "tileset";
const SYSTEM: &str = "wang-system";
const TILING: &str = "tiling";

fn at<E: de::Error>(pointer: &str, message: impl Display) -> E {
    E::custom(format_args!("at {pointer}: {message}"))
}

fn located<E: de::Error>(error: Error) -> E {
    let pointer = match &error {
        Error::NoTiles | Error::TooManyTiles(_) => "/tiles".to_owned(),
        Error::UnknownTile { axis, pair, .. } => format!("/{axis}/{pair}"),
        Error::EmptyTorus => "/rows".to_owned(),
        Error::RaggedRow { row, .. } => format!("/rows/{row}"),
        Error::HugeTile { row, column, .. } => format!("/rows/{row}/{column}"),
    };
    at(&pointer, error)
}

/// A file written by hand may leave out its format and its version.
fn check_header<E: de::Error>(expected: &str, format: &str, version: u64) -> Result<(), E> {
    if !format.is_empty() && format != expected {
        return Err(at("/format", format_args!("expected a {expected} file, found {format:?}")));
    }
    if version != VERSION {
        let message =
            format!("this is {expected} version {version}; this release reads version {VERSION}");
        return Err(at("/version", message));
    }
    Ok(())
}

const fn first_version() -> u64 {
    1
}

fn begin<S: Serializer>(
    serializer: S,
    name: &'static str,
    format: &str,
    fields: usize,
) -> Result<S::SerializeStruct, S::Error> {
    let mut file = serializer.serialize_struct(name, fields + 2)?;
    file.serialize_field("format", format)?;
    file.serialize_field("version", &VERSION)?;
    Ok(file)
}

/// A derived reader would also take a list of four colours, in an order that its author can only guess.
impl<'de, C: Deserialize<'de>> Deserialize<'de> for Tile<C> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let edges = &["north", "east", "south", "west"];
        deserializer.deserialize_struct("Tile", edges, NamedEdges(PhantomData))
    }
}

struct NamedEdges<C>(PhantomData<C>);

impl<'de, C: Deserialize<'de>> de::Visitor<'de> for NamedEdges<C> {
    type Value = Tile<C>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a tile with the named edges north, east, south and west")
    }

    fn visit_map<A: de::MapAccess<'de>>(self, map: A) -> Result<Tile<C>, A::Error> {
        #[derive(Deserialize)]
        struct Edges<C> {
            north: C,
            east: C,
            south: C,
            west: C,
        }
        let Edges { north, east, south, west } =
            Edges::deserialize(de::value::MapAccessDeserializer::new(map))?;
        Ok(Tile { north, east, south, west })
    }
}

impl Serialize for Tileset {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut file = begin(serializer, "Tileset", TILESET, 1)?;
        file.serialize_field("tiles", self.tiles())?;
        file.end()
    }
}

impl<'de> Deserialize<'de> for Tileset {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(rename = "Tileset", expecting = "a tileset")]
        struct File {
            #[serde(default)]
            format: String,
            #[serde(default = "first_version")]
            version: u64,
            tiles: Vec<Tile>,
        }
        let file = File::deserialize(deserializer)?;
        check_header(TILESET, &file.format, file.version)?;
        Self::new(file.tiles).map_err(located)
    }
}

/// Streams a relation, which can be quadratic in the tiles.
struct Pairs<'a>(&'a Relation);

impl Serialize for Pairs<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.allowed())
    }
}

impl Serialize for System {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut file = begin(serializer, "WangSystem", SYSTEM, 3)?;
        file.serialize_field("tiles", &self.tile_count())?;
        file.serialize_field("horizontal", &Pairs(self.relation(Axis::Horizontal)))?;
        file.serialize_field("vertical", &Pairs(self.relation(Axis::Vertical)))?;
        file.end()
    }
}

impl<'de> Deserialize<'de> for System {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(rename = "WangSystem", expecting = "a Wang system")]
        struct File {
            #[serde(default)]
            format: String,
            #[serde(default = "first_version")]
            version: u64,
            tiles: usize,
            horizontal: Vec<(usize, usize)>,
            vertical: Vec<(usize, usize)>,
        }
        let file = File::deserialize(deserializer)?;
        check_header(SYSTEM, &file.format, file.version)?;
        Self::from_relations(file.tiles, &file.horizontal, &file.vertical).map_err(located)
    }
}

impl Serialize for Torus {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut file = begin(serializer, "Tiling", TILING, 3)?;
        file.serialize_field("width", &self.width())?;
        file.serialize_field("height", &self.height())?;
        file.serialize_field("rows", &self.rows().collect::<Vec<_>>())?;
        file.end()
    }
}

impl<'de> Deserialize<'de> for Torus {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(rename = "Tiling", expecting = "a tiling")]
        struct File {
            #[serde(default)]
            format: String,
            #[serde(default = "first_version")]
            version: u64,
            width: usize,
            height: usize,
            rows: Vec<Vec<usize>>,
        }
        let File { format, version, width, height, rows } = File::deserialize(deserializer)?;
        check_header(TILING, &format, version)?;
        if rows.len() != height {
            let message = format!("the height is {height}, but there are {} rows", rows.len());
            return Err(at("/height", message));
        }
        if let Some(row) = rows.iter().position(|row| row.len() != width) {
            return Err(located(Error::RaggedRow { row, found: rows[row].len(), width }));
        }
        Self::from_rows(&rows).map_err(located)
    }
}
