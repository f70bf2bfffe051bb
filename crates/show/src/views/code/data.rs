//! The format `code`, for JSON and RON. `wmcode::plain::CodeFile` reads it back.

use std::fmt::Display;

use serde::Serialize;
use wmcode::plain::{self, RoleId};
use wmcode::{Code, Family, Level, Role, TableRow, response_table};

use crate::output::Streamed;

#[derive(Serialize)]
#[serde(rename = "Code")]
struct File<R, D> {
    format: &'static str,
    version: u32,
    #[serde(skip_serializing_if = "is_zero")]
    tiles: usize,
    roles: R,
    demands: D,
    responses: Vec<Response>,
}

#[derive(Serialize)]
struct Point {
    number: usize,
    name: String,
    level: String,
    support: Vec<String>,
}

#[derive(Serialize)]
struct Demand {
    #[serde(skip_serializing_if = "String::is_empty")]
    family: String,
    roles: Vec<String>,
}

#[derive(Serialize)]
struct Response {
    /// Of the paper's table.
    #[serde(skip_serializing_if = "String::is_empty")]
    row: String,
    demand: Vec<String>,
    admissible: Vec<String>,
}

/// A plain code has no tiles. An `Option` would show in RON.
pub(crate) fn is_zero(tiles: &usize) -> bool {
    *tiles == 0
}

fn level(level: Level) -> String {
    format!("{level:?}").to_lowercase()
}

pub(super) fn of_system(code: Code<'_>) -> impl Serialize {
    fn names<R: Display>(roles: &[R]) -> Vec<String> {
        roles.iter().map(R::to_string).collect()
    }
    let point = |(number, role): (usize, Role)| Point {
        number,
        name: role.to_string(),
        level: level(role.level()),
        support: names(&role.support()),
    };
    let demands = move |family: Family| {
        code.demands(family)
            .map(move |pair| Demand { family: family.to_string(), roles: names(&pair) })
    };
    let response = |row: &TableRow| Response {
        row: format!("M{}", row.number),
        demand: names(&row.demand),
        admissible: names(&row.responses),
    };
    File {
        format: "code",
        version: 1,
        tiles: code.system().tile_count(),
        roles: Streamed(move || code.roles().enumerate().map(point)),
        demands: Streamed(move || Family::ALL.into_iter().flat_map(demands)),
        responses: response_table().iter().map(response).collect(),
    }
}

pub(super) fn of_plain(code: &plain::Code) -> impl Serialize {
    let names = |roles: &[RoleId]| roles.iter().map(|&it| code.name(it).to_owned()).collect();
    let point = |role: RoleId| Point {
        number: role.index(),
        name: code.name(role).to_owned(),
        level: level(code.level(role)),
        support: names(code.support(role)),
    };
    let demand = |demand: &plain::Demand| Demand {
        family: demand.family.clone().unwrap_or_default(),
        roles: names(&demand.roles),
    };
    let response = |demand: &plain::Demand| Response {
        row: String::new(),
        demand: names(&demand.roles),
        admissible: names(&code.admissible(demand.roles)),
    };
    File {
        format: "code",
        version: 1,
        tiles: 0,
        roles: Vec::from_iter(code.roles().map(point)),
        demands: Vec::from_iter(code.demands().iter().map(demand)),
        responses: code.demands().iter().map(response).collect(),
    }
}
