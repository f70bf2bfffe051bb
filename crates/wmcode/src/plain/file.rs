//! The format `code`, version 1: its shape, and the check of its content.

use std::collections::HashSet;
use std::collections::hash_map::{Entry, HashMap};

use itertools::Itertools;
use notation::header;
use serde::Deserialize;

use super::any::AnyCode;
use super::code::{Code, Demand, Point, RoleId};
use super::error::{CodeError, MAX_NAME, Mistake, in_header};
use crate::Level;

const ROOT: &str = "root";

/// A `code` file, not yet checked. Its keys `tiles`, `number` and `responses` follow from the rest,
/// and are not read.
#[derive(Debug, Clone, Deserialize)]
#[serde(rename = "Code", expecting = "a code")]
pub struct CodeFile {
    #[serde(default)]
    format: String,
    #[serde(default = "first_version")]
    version: u64,
    roles: Vec<ListedRole>,
    #[serde(default)]
    demands: Vec<ListedDemand>,
}

const fn first_version() -> u64 {
    1
}

#[derive(Debug, Clone, Deserialize)]
#[serde(rename = "Point", expecting = "a role, with its name and its support")]
struct ListedRole {
    name: String,
    #[serde(default)]
    level: String,
    #[serde(default)]
    support: Vec<String>,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(rename = "Demand", expecting = "a demand, with its two roles under the key `roles`")]
struct ListedDemand {
    #[serde(default)]
    family: String,
    roles: Vec<String>,
}

impl CodeFile {
    /// The code, or the Wang system whose code it is.
    pub fn check(self) -> Result<AnyCode, CodeError> {
        let format = Some(&*self.format).filter(|format| !format.is_empty());
        header::check("code", format, Some(self.version)).map_err(in_header)?;
        AnyCode::recognise(code(&self.roles, &self.demands)?)
    }
}

impl Code {
    /// The code with these Mid-roles, each with its support, and these demands.
    pub fn new(supports: &[(&str, Vec<&str>)], demands: &[[&str; 2]]) -> Result<Self, CodeError> {
        let owned = |names: &[&str]| names.iter().map(|&name| name.to_owned()).collect();
        let role = |(name, support): &(&str, Vec<&str>)| ListedRole {
            name: (*name).to_owned(),
            level: "mid".to_owned(),
            support: owned(support),
        };
        let demand = |pair: &[&str; 2]| ListedDemand { family: String::new(), roles: owned(pair) };
        let roles = supports.iter().map(role).collect_vec();
        code(&roles, &demands.iter().map(demand).collect_vec())?.within_limits()
    }
}

fn code(roles: &[ListedRole], demands: &[ListedDemand]) -> Result<Code, CodeError> {
    let poset = Poset::of(roles)?;
    // A demand is unordered, and one that is listed again is the same demand.
    let (mut distinct, mut families) = (Vec::new(), HashMap::new());
    for (index, listed) in demands.iter().enumerate() {
        let here = |error: CodeError| error.in_item("demands", index);
        let demand = poset.demand(listed).map_err(here)?;
        let [lambda, gamma] = demand.roles;
        match families.entry([lambda.min(gamma), lambda.max(gamma)]) {
            Entry::Vacant(place) => {
                place.insert(&listed.family);
                distinct.push(demand);
            }
            Entry::Occupied(first) if **first.get() == listed.family => {}
            Entry::Occupied(_) => {
                let [first, second] = demand.roles.map(|role| poset.points[role.0].name.clone());
                return Err(here(Mistake::TwoFamilies(first, second).into()));
            }
        }
    }
    Ok(Code { points: poset.points, demands: distinct })
}

/// The root, then the roles that are listed, and then those that only a support names.
struct Poset<'a> {
    points: Vec<Point>,
    numbers: HashMap<&'a str, RoleId>,
}

impl<'a> Poset<'a> {
    fn of(roles: &'a [ListedRole]) -> Result<Self, CodeError> {
        let mut poset = Self { points: Vec::new(), numbers: HashMap::new() };
        poset.add(ROOT, Level::Root);
        let supported = roles.iter().flat_map(|role| &role.support).map(String::as_str).collect();
        let mut seen = HashSet::new();
        for (index, role) in roles.iter().enumerate() {
            let here = |error: CodeError| error.in_item("roles", index);
            check_name(&role.name).map_err(|error| here(error.under("name")))?;
            if !seen.insert(&role.name) {
                let repeated = CodeError::from(Mistake::RepeatedRole(role.name.clone()));
                return Err(here(repeated.under("name")));
            }
            poset.add(&role.name, role.level(&supported).map_err(|it| here(it.into()))?);
        }
        for (index, role) in roles.iter().enumerate() {
            let support = poset.support(role).map_err(|error| error.in_item("roles", index))?;
            poset.points[poset.numbers[&*role.name].0].support = support;
        }
        match poset.points.iter().any(|point| point.level == Level::Mid) {
            true => Ok(poset),
            false => Err(CodeError::from(Mistake::NoMidRole).under("roles")),
        }
    }

    /// The role with this name. If there is none yet, it is added on this level.
    fn add(&mut self, name: &'a str, level: Level) -> RoleId {
        *self.numbers.entry(name).or_insert_with(|| {
            self.points.push(Point { name: name.to_owned(), level, support: Vec::new() });
            RoleId(self.points.len() - 1)
        })
    }

    fn support(&mut self, role: &'a ListedRole) -> Result<Vec<RoleId>, CodeError> {
        let mut max_role = |name: &'a str| {
            check_name(name)?;
            let chi = self.add(name, Level::Max);
            if self.points[chi.0].level != Level::Max {
                let (role, named) = (role.name.clone(), name.to_owned());
                return Err(CodeError::from(Mistake::Support { role, named }));
            }
            Ok(chi)
        };
        let distinct = role.support.iter().enumerate().unique_by(|&(_, name)| name);
        distinct.map(|(i, name)| max_role(name).map_err(|it| it.in_item("support", i))).collect()
    }

    fn demand(&self, listed: &ListedDemand) -> Result<Demand, CodeError> {
        let mid_role = |name: &String| {
            check_name(name)?;
            let role = *self.numbers.get(&**name).ok_or(Mistake::UnknownRole(name.clone()))?;
            let is_mid = self.points[role.0].level == Level::Mid;
            is_mid.then_some(role).ok_or(CodeError::from(Mistake::NotMid(name.clone())))
        };
        let roles = match &listed.roles[..] {
            [first, second] => [
                mid_role(first).map_err(|error| error.in_item("roles", 0))?,
                mid_role(second).map_err(|error| error.in_item("roles", 1))?,
            ],
            other => return Err(CodeError::from(Mistake::NoPair(other.len())).under("roles")),
        };
        if roles[0] == roles[1] {
            let same = CodeError::from(Mistake::SameRole(listed.roles[0].clone()));
            return Err(same.in_item("roles", 1));
        }
        let family = Some(listed.family.clone()).filter(|family| !family.is_empty());
        family.iter().try_for_each(|name| check_name(name).map_err(|it| it.under("family")))?;
        Ok(Demand { roles, family })
    }
}

impl ListedRole {
    /// `supported` has every name that is in a support. Where the file gives no level, a role with
    /// no support of its own is a Max-role if it is among those.
    fn level(&self, supported: &HashSet<&str>) -> Result<Level, Mistake> {
        let (name, has_support) = (|| self.name.clone(), !self.support.is_empty());
        let (is_root, is_supported) = (self.name == ROOT, supported.contains(&*self.name));
        let level = match &*self.level {
            "root" => Level::Root,
            "mid" => Level::Mid,
            "max" => Level::Max,
            "" if is_root => Level::Root,
            "" if is_supported && !has_support => Level::Max,
            "" => Level::Mid,
            other => return Err(Mistake::Level(shortened(other))),
        };
        match level {
            _ if is_root != (level == Level::Root) => Err(Mistake::Root),
            Level::Root if has_support => Err(Mistake::Root),
            Level::Mid if !has_support => Err(Mistake::EmptySupport(name())),
            Level::Max if has_support => Err(Mistake::MaxWithSupport(name())),
            Level::Max if !is_supported => Err(Mistake::Unsupported(name())),
            Level::Root | Level::Mid | Level::Max => Ok(level),
        }
    }
}

/// `e_` and such a name make one word in each syntax, and different names make different words.
fn check_name(name: &str) -> Result<(), CodeError> {
    let is_word = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    match is_word && (1..=MAX_NAME).contains(&name.len()) {
        true => Ok(()),
        false => Err(Mistake::Name(shortened(name)).into()),
    }
}

fn shortened(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
