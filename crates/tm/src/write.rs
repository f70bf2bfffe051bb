//! Writing a machine as RON, JSON or standard text.

use itertools::Itertools;

use crate::table::is_one_character;
use crate::{Machine, Move, Rule, StateId, SymbolId};

/// The name and the version of the RON and JSON format.
pub(crate) const FORMAT: &str = "machine";
pub(crate) const VERSION: u64 = 1;

/// The states that standard text has letters for.
pub(crate) const LETTERS: usize = 26;

/// Why a machine has no standard text.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("this machine has no standard text: {0}")]
pub struct NoStandardText(String);

impl Machine {
    /// The machine in RON, one rule a line. It reads back to an equal machine.
    pub fn to_ron(&self) -> String {
        let quote = |text: &str| ron::to_string(text).expect("RON can hold any string");
        let mut out = String::from("Machine(\n");
        for (key, value) in self.fields(quote) {
            out += &format!("    {key}: {value},\n");
        }
        out += "    rules: [\n        // state, read, write, move, next\n";
        for rule in self.rule_fields(quote, |movement| movement.to_string()) {
            out += &format!("        ({rule}),\n");
        }
        out + "    ],\n)\n"
    }

    /// The machine in JSON, one rule a line. It reads back to an equal machine.
    pub fn to_json(&self) -> String {
        let quote = |text: &str| serde_json::to_string(text).expect("JSON can hold any string");
        let mut out = format!("{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {VERSION},\n");
        for (key, value) in self.fields(quote) {
            out += &format!("  \"{key}\": {value},\n");
        }
        let rules = self.rule_fields(quote, |movement| format!("\"{movement}\""));
        let rules = rules.map(|rule| format!("\n    [{rule}]")).join(",");
        out + "  \"rules\": [" + &rules + "\n  ]\n}\n"
    }

    /// Every field but the rules, leaving out what a reader would assume.
    fn fields(&self, quote: fn(&str) -> String) -> Vec<(&'static str, String)> {
        let table = self.table();
        let state = |state| quote(table.state_name(state));
        let symbol = |symbol| quote(table.symbol_name(symbol));
        let list = |items: &mut dyn Iterator<Item = String>| format!("[{}]", items.format(", "));

        let mut fields = Vec::new();
        fields.extend(self.name().map(|name| ("name", quote(name))));
        fields.extend(self.about().map(|about| ("about", quote(about))));
        fields.push(("blank", symbol(SymbolId::BLANK)));
        fields.push(("start", state(StateId::START)));
        let (working, halting): (Vec<_>, Vec<_>) =
            table.states().partition(|&state| table.has_rules(state));
        if !halting.is_empty() {
            fields.push(("halt", list(&mut halting.iter().copied().map(state))));
        }
        let assumed = [StateId::START].into_iter().chain(working).chain(halting);
        if !assumed.unique().eq(table.states()) {
            fields.push(("states", list(&mut table.states().map(state))));
        }
        let read = table.rules().map(|(_, read, _)| read);
        let written = table.rules().map(|(_, _, rule)| rule.write);
        let assumed = [SymbolId::BLANK].into_iter().chain(read).chain(written);
        if !assumed.unique().eq(table.symbols()) {
            fields.push(("symbols", list(&mut table.symbols().map(symbol))));
        }
        if !self.input().is_empty() {
            let short = table.symbol_names().iter().all(|name| is_one_character(name));
            let letters = &mut self.input().iter().copied().map(symbol);
            fields.push(("input", if short { quote(&self.word()) } else { list(letters) }));
        }
        if self.head() != 0 {
            fields.push(("head", self.head().to_string()));
        }
        fields
    }

    fn rule_fields(
        &self,
        quote: fn(&str) -> String,
        movement: fn(Move) -> String,
    ) -> impl Iterator<Item = String> {
        let table = self.table();
        table.rules().map(move |(state, read, rule)| {
            [
                quote(table.state_name(state)),
                quote(table.symbol_name(read)),
                quote(table.symbol_name(rule.write)),
                movement(rule.movement),
                quote(table.state_name(rule.next)),
            ]
            .join(", ")
        })
    }

    /// The machine in bbchallenge's standard text. Names are lost, and the states without rules
    /// all become `Z`; the tape at each step and the number of steps are kept.
    pub fn to_standard(&self) -> Result<String, NoStandardText> {
        let refuse = |why: String| Err(NoStandardText(why));
        let table = self.table();
        let rows: Vec<StateId> = table.states().filter(|&state| table.has_rules(state)).collect();
        if !self.input().is_empty() {
            return refuse("it has an input word".into());
        } else if rows.first() != Some(&StateId::START) {
            return refuse("it halts before its first step".into());
        } else if rows.len() > LETTERS {
            return refuse(format!("it has rules for {} states, and A to Z are 26", rows.len()));
        } else if table.symbol_count() > 10 {
            return refuse(format!("it has {} symbols, and 0 to 9 are 10", table.symbol_count()));
        }
        let cell = |state, read| {
            let at = format!("{:?} on {:?}", table.state_name(state), table.symbol_name(read));
            let Some(Rule { write, movement, next }) = table.rule(state, read) else {
                return refuse(format!("state {at} has no rule, and `---` would add a step"));
            };
            let letter = match rows.binary_search(&next) {
                _ if movement == Move::S => return refuse(format!("state {at} does not move")),
                Ok(row) => char::from(b'A' + row as u8),
                Err(_) if rows.len() < LETTERS => 'Z',
                Err(_) if (write.index(), movement) == (1, Move::R) => return Ok("---".into()),
                Err(_) => return refuse(format!("state {at} halts, and no letter is left for it")),
            };
            Ok(format!("{}{movement}{letter}", write.index()))
        };
        let row = |&state| table.symbols().map(|read| cell(state, read)).collect();
        Ok(rows.iter().map(row).collect::<Result<Vec<String>, _>>()?.join("_"))
    }
}
