//! Tiles with colours: a tileset file, or rows or tuples as other programs write them.

use notation::{Syntax, Value};
use wang::file::{EdgeOrder, Rows, RowsError, RowsFault};
use wang::{Error, Tileset};

use super::contents::ASK_FOR_EDGES;
use super::source::Source;
use super::structured::Structured;
use crate::listener::Listener;

pub(crate) struct Tiles {
    pub(crate) tileset: Tileset,
    /// The lines in which the file says what it was made from.
    pub(crate) about: Vec<String>,
    /// The order that was given, if the tiles needed one.
    pub(crate) edges: Option<EdgeOrder>,
}

impl Tiles {
    pub(crate) fn read(
        source: Source,
        edges: Option<EdgeOrder>,
        listener: &dyn Listener,
    ) -> anyhow::Result<Self> {
        if Syntax::of(&source.text).is_none() {
            return Self::rows(&source, edges, listener);
        }
        let root = Value::root(&source.text);
        if root.word() == "[" {
            let message = "this looks like a bare list of tiles; write it as {\"tiles\": [...]}";
            return Err(source.error(root.opening(), message));
        }
        Self::file(&Structured::new(source)?, edges, listener)
    }

    fn rows(
        source: &Source,
        edges: Option<EdgeOrder>,
        listener: &dyn Listener,
    ) -> anyhow::Result<Self> {
        let refusal = |RowsError { fault, place, .. }| match fault == RowsFault::NoOrder {
            true => source.error(place, format_args!("{fault}; {ASK_FOR_EDGES}")),
            false => source.error(place, fault),
        };
        let is_too_many =
            |it: &RowsError| matches!(it.fault, RowsFault::Content(Error::TooManyTiles(_)));
        let are_meant = || edges.is_some() || Rows::resembles(&source.text);
        let rows = Rows::read(&source.text).map_err(|error| match is_too_many(&error) || are_meant() {
            true => refusal(error),
            false => source.error(
                error.place,
                "expected tiles: a tileset file in JSON or RON, or rows or tuples of four colours with --edges",
            ),
        })?;
        let tileset = rows.tileset(edges).map_err(refusal)?;
        for warning in rows.warnings_with(edges) {
            listener.note(&format!("warning: {}: {warning}", source.name));
        }
        Ok(Self { tileset, about: Vec::new(), edges })
    }

    fn file(
        file: &Structured,
        edges: Option<EdgeOrder>,
        listener: &dyn Listener,
    ) -> anyhow::Result<Self> {
        let tileset = file.tileset(edges, listener)?;
        let is_list = |tile: Value<'_>| tile.children().all(|colour| colour.key().is_none());
        let has_lists = || file.root().get("tiles").is_some_and(|all| all.children().any(is_list));
        let used = edges.filter(|_| has_lists());
        if used != edges {
            let name = &file.source.name;
            listener.note(&format!("note: {name} names its edges, so --edges changes nothing"));
        }
        Ok(Self { tileset, about: file.about().collect(), edges: used })
    }

    /// ` with its edges in the order nswe`, or nothing.
    pub(crate) fn order(&self) -> String {
        self.edges.map_or_else(String::new, |edges| format!(" with its edges in the order {edges}"))
    }
}
