//! Writing the formats.

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

use super::header::{SYSTEM, TILESET, TILING, VERSION};
use crate::{Axis, Relation, System, Tileset, Torus};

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

impl Serialize for Tileset {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut file = begin(serializer, "Tileset", TILESET, 1)?;
        file.serialize_field("tiles", self.tiles())?;
        file.end()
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

impl Serialize for Torus {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut file = begin(serializer, "Tiling", TILING, 3)?;
        file.serialize_field("width", &self.width())?;
        file.serialize_field("height", &self.height())?;
        file.serialize_field("rows", &self.rows().collect::<Vec<_>>())?;
        file.end()
    }
}
