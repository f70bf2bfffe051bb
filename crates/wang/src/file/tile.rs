//! One tile in a file, and its colours.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer, Visitor};

use crate::Tile;

/// A derived reader would also take a list of four colours, in an order that its author can only guess.
impl<'de, C: Deserialize<'de>> Deserialize<'de> for Tile<C> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let edges = &["north", "east", "south", "west"];
        deserializer.deserialize_struct("Tile", edges, NamedEdges(PhantomData))
    }
}

const A_TILE: &str = "a tile with the named edges north, east, south and west";

struct NamedEdges<C>(PhantomData<C>);

impl<'de, C: Deserialize<'de>> Visitor<'de> for NamedEdges<C> {
    type Value = Tile<C>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(A_TILE)
    }

    fn visit_map<A: de::MapAccess<'de>>(self, map: A) -> Result<Tile<C>, A::Error> {
        #[derive(serde::Deserialize)]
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

/// A tile as a tileset file has it.
#[derive(Debug, Clone)]
pub(super) enum Written {
    Named(Tile),
    Listed([String; 4]),
}

impl<'de> Deserialize<'de> for Written {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(NamedOrListed)
    }
}

struct NamedOrListed;

impl<'de> Visitor<'de> for NamedOrListed {
    type Value = Written;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{A_TILE}, or a list of four colours")
    }

    fn visit_map<A: de::MapAccess<'de>>(self, map: A) -> Result<Written, A::Error> {
        let Tile { north, east, south, west } = NamedEdges::<Colour>(PhantomData).visit_map(map)?;
        Ok(Written::Named(Tile { north: north.0, east: east.0, south: south.0, west: west.0 }))
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, list: A) -> Result<Written, A::Error> {
        let colours = Vec::<Colour>::deserialize(de::value::SeqAccessDeserializer::new(list))?;
        let four = <[Colour; 4]>::try_from(colours)
            .map_err(|colours| de::Error::invalid_length(colours.len(), &self))?;
        Ok(Written::Listed(four.map(|colour| colour.0)))
    }
}

/// A string, or a number, which stands for its shortest decimal numeral.
struct Colour(String);

impl<'de> Deserialize<'de> for Colour {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(StringOrNumber).map(Self)
    }
}

struct StringOrNumber;

impl Visitor<'_> for StringOrNumber {
    type Value = String;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a colour, which is a string or a number")
    }

    fn visit_str<E: de::Error>(self, colour: &str) -> Result<String, E> {
        Ok(colour.to_owned())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<String, E> {
        Ok(number.to_string())
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<String, E> {
        Ok(number.to_string())
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<String, E> {
        // Past 2^53 the parser has rounded, and two colours could have become one.
        if number.abs() < 2_f64.powi(53) {
            // Adding 0 turns −0 into 0.
            Ok((number + 0.0).to_string())
        } else {
            Err(E::custom("this number cannot be read exactly: put it in quotes"))
        }
    }
}
