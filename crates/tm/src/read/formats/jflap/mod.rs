//! JFLAP's `.jff`, as versions 4 to 7.1 write it.

mod xml;

use std::collections::{HashMap, HashSet};

use itertools::Itertools;
use roxmltree::Node;

use crate::limits::MAX_TABLE;
use crate::read::draft::{Spelling, characters, unknown_key};
use crate::read::token::{SEVERAL, set_once, several_tapes, too_large};
use crate::read::{
    Advice, Claim, Draft, Format, Line, Quoted, ReadOptions, Reading, Result, Source, Token,
};
use xml::{child, children, error, opening, opening_error, text};

const BLANK: &str = "□";
/// It reads anything, or writes what was read.
const ANY: &str = "~";

/// The name of the state that has each id.
type Ids<'a> = HashMap<&'a str, Token<'a>>;

pub(crate) fn claim(source: Source, _: &ReadOptions) -> Claim {
    let opens = |tag: &str| source.text.trim_start().starts_with(tag);
    let is_xml = ["<?xml", "<structure", "<!DOCTYPE structure"].into_iter().any(opens);
    Claim::new(is_xml || opens("<!--") && source.text.contains("<structure"), false)
}

pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Reading> {
    xml::with_root(source, |root| {
        check_kind(root)?;
        let automaton = child(root, "automaton")?.unwrap_or(root);
        let mut draft = Draft::new(source, options, Spelling::Characters);
        draft.blank = Some(Token::given(BLANK));
        warn_of_unknown_tags(&mut draft, root, automaton);
        let ids = states(&mut draft, automaton)?;
        let transitions = children(automaton, "transition");
        let lines = transitions.map(|node| transition(&mut draft, &ids, node)).try_collect()?;
        expand(&mut draft, lines, options)?;
        if draft.start.is_none() && options.start.is_none() {
            return Err(
                opening_error(automaton, "no state is marked <initial/>").advise(Advice::Start)
            );
        }
        draft.finish(Format::Jflap)
    })
}

/// Adds a rule for each symbol that a line reads. `!x` reads all but x.
fn expand<'a>(draft: &mut Draft<'a>, lines: Vec<Line<'a>>, options: &ReadOptions) -> Result<()> {
    let is_wide = |line: &&Line| line.read.text == ANY || line.read.text.starts_with('!');
    if let Some(word) = options.input.as_ref().filter(|_| lines.iter().any(|line| is_wide(&line))) {
        draft.symbols.extend(characters(&word.text).unique().map(|letter| word.with(letter)));
    }
    let all = options.blank.iter().chain(&draft.blank).take(1).chain(&draft.symbols);
    let all = all.unique_by(|symbol| &symbol.text).collect_vec();
    if let Some(line) = lines.iter().filter(is_wide).nth(2 * MAX_TABLE / all.len()) {
        return Err(too_large("this rule").at(line.place.clone()));
    }
    let exact = lines.iter().filter(|line| !is_wide(line));
    let exact: HashMap<_, _> = exact.map(|it| ((&it.state.text, &it.read.text), it)).collect();
    for line in &lines {
        let except = line.read.text.strip_prefix('!');
        let reads = if is_wide(&line) { &all[..] } else { &[&line.read] };
        for &read in reads.iter().filter(|read| Some(&*read.text) != except) {
            if let Some(winner) = except.and(exact.get(&(&line.state.text, &read.text))) {
                let message = format!(
                    "two rules apply to {read}; this one wins, since JFLAP's simulator is written to try a rule with ! last"
                );
                draft.warnings.push(winner.error(message).at(line.place.clone()));
            } else {
                let write = if line.write.text == ANY { read } else { &line.write }.clone();
                draft.lines.push(Line { read: read.clone(), write, ..line.clone() });
            }
        }
    }
    Ok(())
}

/// A misspelt `<write>` would write the blank in silence.
fn warn_of_unknown_tags(draft: &mut Draft, root: Node, automaton: Node) {
    let blocks = automaton.descendants().filter(|node| node.has_tag_name("tag"));
    let blocks: HashSet<String> = blocks.map(|tag| text(tag).text.trim().to_owned()).collect();
    for parent in [root].into_iter().chain(children(root, "automaton")).chain(automaton.children())
    {
        let known: &[&str] = match parent.tag_name().name() {
            "transition" => &["from", "to", "read", "write", "move", "controlx", "controly"],
            "state" | "block" => &["x", "y", "initial", "final", "label", "tag"],
            _ if parent != root && parent != automaton => continue,
            _ => &["type", "tapes", "automaton", "state", "block", "transition", "note"],
        };
        for node in parent.children().filter(Node::is_element) {
            let name = node.tag_name().name();
            if !known.contains(&name) && !blocks.contains(name) && !name.starts_with("Machine") {
                draft.warnings.push(unknown_key(&Token::new(name, opening(node))));
            }
        }
    }
}

fn check_kind(root: Node) -> Result<()> {
    if !root.has_tag_name("structure") {
        return Err(opening_error(root, "this XML is not a JFLAP file, whose root is <structure>"));
    } else if root.has_attribute("type") {
        let message = "this file is from JFLAP 8, which is not supported; use JFLAP 7.1";
        return Err(opening_error(root, message));
    }
    let kind = child(root, "type")?.ok_or_else(|| opening_error(root, "<type> is missing"))?;
    let other = match text(kind).text.trim() {
        "turing" | "turingbb" => None,
        "fa" => Some("a finite automaton".to_owned()),
        "pda" => Some("a pushdown automaton".to_owned()),
        "grammar" => Some("a grammar".to_owned()),
        "re" => Some("a regular expression".to_owned()),
        "mealy" | "moore" => Some("a finite automaton with output".to_owned()),
        other => Some(format!("a structure of type {}", Quoted(other))),
    };
    if let Some(other) = other {
        return Err(error(kind, format!("this JFLAP file holds {other}, not a Turing machine")));
    }
    let mut counts = root.descendants().filter(|node| node.has_tag_name("tapes")).map(text);
    if let Some(count) = counts.find(|count| count.text.trim() != "1") {
        return Err(count.error(several_tapes(count.text.trim().escape_debug())));
    }
    match children(root, "automaton").nth(1) {
        Some(second) => Err(opening_error(second, SEVERAL)),
        None => Ok(()),
    }
}

fn states<'a>(draft: &mut Draft<'a>, automaton: Node<'a, '_>) -> Result<Ids<'a>> {
    let mut has_content: HashMap<&str, bool> = HashMap::new();
    for node in automaton.children().filter(Node::is_element) {
        *has_content.entry(node.tag_name().name()).or_default() |=
            node.first_element_child().is_some();
    }
    let (mut ids, mut names) = (Ids::new(), HashSet::new());
    for node in automaton.children().filter(|n| n.has_tag_name("state") || n.has_tag_name("block"))
    {
        let id =
            node.attribute("id").ok_or_else(|| opening_error(node, "the id is missing"))?.trim();
        // JFLAP 6.4 and 7.0 save a plain state as a block whose machine, `MachineN`, is empty.
        if let Some(tag) = child(node, "tag")?.map(text)
            && has_content.get(tag.text.trim()).copied().unwrap_or(!tag.text.starts_with("Machine"))
        {
            let message = format!("{tag} is a building block, and those are not supported");
            return Err(tag.error(message));
        }
        let name = node.attribute("name").filter(|name| !name.is_empty());
        let mut name = name.map_or_else(|| format!("q{id}"), str::to_owned);
        // JFLAP tells states apart by id alone.
        while !names.insert(name.clone()) {
            name = format!("{name}#{id}");
        }
        let name = Token::new(name, opening(node));
        if let Some(first) = ids.insert(id, name.clone()) {
            return Err(name
                .error(format!("two states have the id {}", Quoted(id)))
                .at(first.place()));
        } else if child(node, "initial")?.is_some() {
            set_once(&mut draft.start, name.clone(), "two states are marked <initial/>")?;
        }
        draft.finals.extend(child(node, "final")?.map(|_| name.clone()));
        draft.states.push(name);
    }
    Ok(ids)
}

fn transition<'a>(draft: &mut Draft, ids: &Ids<'a>, node: Node) -> Result<Line<'a>> {
    let on_other_tape = |part: &Node| part.attribute("tape").is_some_and(|tape| tape != "1");
    if let Some(part) = node.children().find(on_other_tape) {
        return Err(error(part, several_tapes("2 or more")));
    }
    // A transition between blocks only chooses the next one: it keeps the symbol and stays.
    let joins_blocks = node.attribute("block") == Some("true") && child(node, "move")?.is_none();
    let part = |name| Ok(child(node, name)?.map_or(Token::new("", node.range()), text));
    let state = |name| {
        let id = child(node, name)?.ok_or_else(|| error(node, format!("<{name}> is missing")))?;
        let id = text(id);
        ids.get(id.text.trim())
            .cloned()
            .ok_or_else(|| id.error(format!("no state has the id {id}")))
    };
    let mut symbol = |part: Token<'static>, may_negate: bool| {
        let negated = part.text.strip_prefix('!').filter(|_| may_negate);
        let name = Some(negated.unwrap_or(&part.text)).filter(|it| !it.is_empty()).unwrap_or(BLANK);
        if name.len() > 1 && name.contains('}') {
            return Err(part.error("this binds a JFLAP variable, and those are not supported"));
        }
        draft.symbols.extend((part.text != ANY).then_some(part.with(name).one_character()?));
        Ok(part.with(&format!("{}{name}", negated.map_or("", |_| "!"))))
    };
    let (read, write, step): (_, _, Token) = (part("read")?, part("write")?, part("move")?);
    let read = symbol(read, true)?;
    let write = if joins_blocks { Token::given(ANY) } else { symbol(write, false)? };
    let typed = Some(step.text.trim()).filter(|it| !it.is_empty());
    let step = step.with(typed.unwrap_or(if joins_blocks { "S" } else { "R" }));
    Line::new([state("from")?, read, write, step, state("to")?], ["L", "R", "S"], node.range())
}
