//! What a JSON or RON file holds, with a warning of each key that its format does not have.

use itertools::Itertools;
use medvedev::{Countermodel, CountermodelFile};
use notation::{Value, alike};
use serde::de::{DeserializeOwned, IgnoredAny};
use wang::file::{EdgeOrder, FileError, SystemFile, TilesetFile, TilingFile};
use wang::{MAX_TILES, System, Tileset, Torus};
use wmcode::plain::{AnyCode, CodeError, CodeFile, Mistake};

use super::structured::Structured;
use crate::listener::Listener;
use crate::status::{Status, stop};
use crate::words::{cut, safe};

/// The keys of a struct in a file.
#[derive(Clone, Copy)]
struct Keys {
    /// What the struct is.
    of: &'static str,
    read: &'static [&'static str],
    /// The header, and the keys that we write for people and do not read back.
    remarks: &'static [&'static str],
    lists: &'static [Items],
}

/// A key that holds a list of structs.
#[derive(Clone, Copy)]
struct Items {
    key: &'static str,
    keys: &'static Keys,
}

const HEADER: &[&str] = &["format", "version", "about"];
const TILE: Keys = Keys {
    of: "tile",
    read: &["north", "east", "south", "west"],
    remarks: &["kind", "meaning"],
    lists: &[],
};
const TILESET: Keys = Keys {
    of: "tileset",
    read: &["tiles"],
    remarks: HEADER,
    lists: &[Items { key: "tiles", keys: &TILE }],
};
const SYSTEM: Keys = Keys {
    of: "wang-system",
    read: &["tiles", "horizontal", "vertical"],
    remarks: &["format", "version", "about", "meanings"],
    lists: &[],
};
const ROLE: Keys =
    Keys { of: "role", read: &["name", "level", "support"], remarks: &["number"], lists: &[] };
const DEMAND: Keys = Keys { of: "demand", read: &["family", "roles"], remarks: &[], lists: &[] };
const CODE: Keys = Keys {
    of: "code",
    read: &["roles", "demands"],
    remarks: &["format", "version", "about", "tiles", "responses"],
    lists: &[Items { key: "roles", keys: &ROLE }, Items { key: "demands", keys: &DEMAND }],
};
const TILING: Keys = Keys {
    of: "tiling",
    read: &["width", "height", "rows"],
    remarks: &["format", "version", "about", "run"],
    lists: &[],
};
const COUNTERMODEL: Keys =
    Keys { of: "countermodel", read: &["points", "fails"], remarks: HEADER, lists: &[] };

/// The most unknown keys that are named.
const MAX_WARNINGS: usize = 10;

pub(super) const ASK_FOR_EDGES: &str =
    "give it with --edges, such as nswe for meyerphi/tiling or enws for slabbe";

impl Structured {
    pub(super) fn tileset(
        &self,
        edges: Option<EdgeOrder>,
        listener: &dyn Listener,
    ) -> anyhow::Result<Tileset> {
        // They are counted first, since it takes a gigabyte to hold so many.
        let tiles =
            (self.source.text.len() > 8 * MAX_TILES).then(|| self.root().get("tiles")).flatten();
        if let Some(count) = tiles.map(|all| all.children().count()).filter(|&it| it > MAX_TILES) {
            let error = FileError::Content(wang::Error::TooManyTiles(count));
            return Err(self.wrong(&error.path(), error));
        }
        let file: TilesetFile = self.parse_with(TILESET, listener)?;
        file.check(edges).map_err(|error| match matches!(error, FileError::NoOrder { .. }) {
            true => self.wrong(&error.path(), format_args!("{error}; {ASK_FOR_EDGES}")),
            false => self.wrong(&error.path(), error),
        })
    }

    pub(super) fn system(&self, listener: &dyn Listener) -> anyhow::Result<System> {
        let file: SystemFile = self.parse_with(SYSTEM, listener)?;
        file.check().map_err(|error| self.wrong(&error.path(), error))
    }

    pub(super) fn code(&self, listener: &dyn Listener) -> anyhow::Result<AnyCode> {
        let (file, name): (CodeFile, _) = (self.parse_with(CODE, listener)?, &self.source.name);
        let code = file.check().map_err(|error| {
            too_large(name, &error).unwrap_or_else(|| self.wrong(error.path(), &error))
        })?;
        // A support may name a new Max-role, so a slip of the pen there is no error.
        if let AnyCode::Plain(code) = &code {
            for pair in alike::pairs(code.roles().map(|role| code.name(role))).take(MAX_WARNINGS) {
                listener.note(&format!("warning: {name}: {}", alike::warning(pair, "roles")));
            }
        }
        Ok(code)
    }

    pub(crate) fn torus(&self, listener: &dyn Listener) -> anyhow::Result<Torus> {
        let file: TilingFile = self.parse_with(TILING, listener)?;
        file.check().map_err(|error| self.wrong(&error.path(), error))
    }

    pub(crate) fn countermodel(&self, listener: &dyn Listener) -> anyhow::Result<Countermodel> {
        let file: CountermodelFile = self.parse_with(COUNTERMODEL, listener)?;
        file.check().map_err(|error| self.wrong(&error.path(), error))
    }

    fn parse_with<T: DeserializeOwned>(
        &self,
        keys: Keys,
        listener: &dyn Listener,
    ) -> anyhow::Result<T> {
        self.check_header(keys.of)?;
        let shape = self.shape();
        if shape.is_err() && self.shape::<IgnoredAny>().is_err() {
            return shape;
        }
        self.check_keys(keys, shape.is_err(), listener)?;
        shape
    }

    /// Warns of unknown keys, unless they show that a misshapen file is another program's.
    fn check_keys<'a>(
        &'a self,
        keys: Keys,
        is_misshapen: bool,
        listener: &dyn Listener,
    ) -> anyhow::Result<()> {
        let structs = || {
            let each = |&Items { key, keys }: &Items| {
                let items = self.root().get(key).into_iter().flat_map(Value::children);
                items.map(move |item: Value<'a>| (item, *keys))
            };
            [(self.root(), keys)].into_iter().chain(keys.lists.iter().flat_map(each))
        };
        if is_misshapen
            && self.named_format().is_none()
            && let Some((value, keys)) = structs().take(2).find(|(value, keys)| keys.miss(*value))
        {
            let message = format!("this looks like another program's file; {}", keys.listed());
            return Err(self.error_at(Some(value), message));
        }
        self.warn_of_unknown_keys(structs(), listener);
        Ok(())
    }

    fn warn_of_unknown_keys<'a>(
        &self,
        structs: impl Iterator<Item = (Value<'a>, Keys)>,
        listener: &dyn Listener,
    ) {
        let unknown =
            structs.flat_map(|(value, keys)| keys.unknown(value).map(move |key| (key, keys)));
        let mut unknown = unknown.unique_by(|(key, keys)| (key.word(), keys.of));
        for (key, keys) in unknown.by_ref().take(MAX_WARNINGS) {
            let name = cut(&key.word(), 60).into_owned();
            let message = format!("the unknown key {name:?} is ignored; {}", keys.listed());
            listener.note(&format!("warning: {}", self.source.describe(&[key.opening()], message)));
        }
        if unknown.next().is_some() {
            listener.note(&format!("warning: {}: more unknown keys are ignored", self.source.name));
        }
    }
}

/// The size of a code is a limit, and no mistake. `origin` is where the code comes from.
pub(super) fn too_large(origin: &str, error: &CodeError) -> Option<anyhow::Error> {
    matches!(error.mistake(), Mistake::TooLarge { .. }).then(|| {
        stop(Status::Unknown, format_args!("{}: a limit was reached: {error}.", safe(origin)))
    })
}

impl Keys {
    fn unknown(self, value: Value<'_>) -> impl Iterator<Item = Value<'_>> {
        value.children().filter_map(Value::key).filter(move |key| {
            let key = key.word();
            ![self.read, self.remarks].iter().any(|known| known.contains(&&*key))
        })
    }

    /// Whether `value` has other keys, and none of these.
    fn miss(self, value: Value<'_>) -> bool {
        self.unknown(value).next().is_some() && self.read.iter().all(|key| value.get(key).is_none())
    }

    fn listed(self) -> String {
        let plural = if self.read.len() == 1 { "" } else { "s" };
        format!("a {} has the key{plural} `{}`", self.of, self.read.join("`, `"))
    }
}
