//! The file format `countermodel`, version 1.

use std::collections::HashSet;
use std::fmt::{self, Display};

use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::countermodel::check_points;
use crate::set::Run;
use crate::{Countermodel, Failures, ModelError, PointSet};

const FORMAT: &str = "countermodel";
const VERSION: u64 = 1;

#[derive(Serialize)]
#[serde(rename = "Failures")]
struct Written<'a> {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    sets: Vec<&'a [Run]>,
    #[serde(skip_serializing_if = "<[Run]>::is_empty")]
    singletons: &'a [Run],
}

struct Fails<'a>(&'a Countermodel);

impl Serialize for Fails<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.variables().map(|(name, failures)| {
            let sets = failures.sets().iter().map(PointSet::runs).collect();
            (name, Written { sets, singletons: failures.singletons().runs() })
        }))
    }
}

impl Serialize for Countermodel {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut file = serializer.serialize_struct("Countermodel", 4)?;
        file.serialize_field("format", FORMAT)?;
        file.serialize_field("version", &VERSION)?;
        file.serialize_field("points", &self.points())?;
        file.serialize_field("fails", &Fails(self))?;
        file.end()
    }
}

#[derive(Deserialize)]
#[serde(rename = "Countermodel", expecting = "a countermodel")]
struct File {
    #[serde(default)]
    format: String,
    #[serde(default = "first_version")]
    version: u64,
    points: u64,
    fails: Entries,
}

const fn first_version() -> u64 {
    1
}

/// Both keys may be left out, so a derived reader would take a list, or a misspelt key, for a
/// variable that never fails.
#[derive(Default)]
struct Entry {
    sets: Option<Vec<Vec<(u64, u64)>>>,
    singletons: Option<Vec<(u64, u64)>>,
}

#[derive(Deserialize)]
#[serde(field_identifier, rename_all = "lowercase")]
enum Key {
    Sets,
    Singletons,
    #[serde(alias = "Set", alias = "Sets", alias = "singleton")]
    #[serde(alias = "Singleton", alias = "Singletons", rename = "set")]
    Misspelt,
    #[serde(other)]
    Other,
}

impl<'de> Deserialize<'de> for Entry {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_struct("Failures", &["sets", "singletons"], Self::default())
    }
}

impl<'de> de::Visitor<'de> for Entry {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the `sets` and `singletons` of a variable")
    }

    fn visit_map<A: de::MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        use de::Error;
        while let Some(key) = map.next_key()? {
            match key {
                Key::Sets if self.sets.is_some() => return Err(Error::duplicate_field("sets")),
                Key::Sets => self.sets = Some(map.next_value()?),
                Key::Singletons if self.singletons.is_some() => {
                    return Err(Error::duplicate_field("singletons"));
                }
                Key::Singletons => self.singletons = Some(map.next_value()?),
                Key::Misspelt => return Err(Error::custom("expected `sets` or `singletons`")),
                Key::Other => map.next_value::<de::IgnoredAny>().map(drop)?,
            }
        }
        Ok(self)
    }
}

/// A map type would lose the order, and keep only one of two entries for a variable.
struct Entries(Vec<(String, Entry)>);

impl<'de> Deserialize<'de> for Entries {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'de> de::Visitor<'de> for Entries {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map from variables to where they fail")
    }

    fn visit_map<A: de::MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        let mut seen: HashSet<String> = HashSet::new();
        while let Some(name) = map.next_key::<String>()? {
            if !seen.insert(name.clone()) {
                return Err(de::Error::custom(ModelError::Repeated(name)));
            }
            self.0.push((name, map.next_value()?));
        }
        Ok(self)
    }
}

impl<'de> Deserialize<'de> for Countermodel {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        File::deserialize(deserializer)?.validate().map_err(de::Error::custom)
    }
}

impl File {
    fn validate(self) -> Result<Countermodel, String> {
        if !self.format.is_empty() && self.format != FORMAT {
            return Err(format!("at /format: expected a {FORMAT} file, found {:?}", self.format));
        }
        if self.version != VERSION {
            let found = self.version;
            return Err(format!(
                "at /version: this is {FORMAT} version {found}; this release reads version {VERSION}"
            ));
        }
        let points = check_points(self.points).map_err(|error| format!("at /points: {error}"))?;
        let fails = self.fails.0.into_iter().map(|(name, entry)| {
            let key = name.replace('~', "~0").replace('/', "~1");
            let set = |ranges: &[(u64, u64)], field: &dyn Display| {
                point_set(ranges, points)
                    .map_err(|fault| format!("at /fails/{key}/{field}/{fault}"))
            };
            let sets = entry
                .sets
                .iter()
                .flatten()
                .enumerate()
                .map(|(i, ranges)| set(ranges, &format_args!("sets/{i}")));
            let failures = Failures::new(
                sets.collect::<Result<_, _>>()?,
                set(&entry.singletons.unwrap_or_default(), &"singletons")?,
            );
            Ok((name, failures))
        });
        let fails = fails.collect::<Result<Vec<_>, String>>()?;
        Countermodel::new(points, fails).map_err(|error| format!("at /fails: {error}"))
    }
}

/// An error starts with the number of the range.
fn point_set(ranges: &[(u64, u64)], points: u32) -> Result<PointSet, String> {
    for (i, &(start, end)) in ranges.iter().enumerate() {
        if start > end {
            return Err(format!("{i}: the range [{start}, {end}] ends before it starts"));
        }
        if end > points.into() {
            return Err(format!("{i}: the range [{start}, {end}] goes past the {points} points"));
        }
    }
    Ok(PointSet::from_ranges(ranges.iter().map(|&(start, end)| start as u32..end as u32)))
}
