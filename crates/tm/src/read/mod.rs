//! Reading a machine in any format. Each format has a file, and all of them fill a `Draft`.

mod build;
mod cell;
mod columns;
mod describe;
mod doubts;
mod draft;
mod error;
mod fields;
mod format;
mod grid;
mod jflap;
mod label;
mod listing;
mod markup;
mod morphett;
mod native;
mod options;
mod orear;
mod recognise;
mod rule_line;
mod rule_lines;
mod rules;
mod standard;
mod standard_line;
mod tabular;
mod tmio;
mod tmio_site;
mod tmsim;
mod token;
mod tursi;
mod value;
mod word;
mod xml;
mod yaml;
mod yaml_text;
mod yedidia;

use std::borrow::Cow;

pub use columns::{Columns, InvalidColumns};
pub use error::{Advice, ReadError, Warning};
pub use format::{Format, UnknownFormat};
pub use options::{Assumption, ReadOptions, Reading};

use recognise::Likeness;
use token::Source;

/// Reads a machine, in the format that the options name or else the one that the text looks like.
/// The text may also be a page of notes with the machine in its only code fence.
pub fn read(text: &str, options: &ReadOptions) -> Result<Reading, ReadError> {
    let body = text.trim_start_matches('\u{feff}');
    let page = without_lone_returns(body);
    moved(read_page(Source(&page), options), text.len() - body.len())
}

fn read_page(page: Source, options: &ReadOptions) -> Result<Reading, ReadError> {
    let whole = read_source(page, options);
    let mut fences = markup::fences(page.0);
    let (Some(fence), None) = (fences.next(), fences.next()) else { return whole };
    let place = page.place(fence);
    match (whole, moved(read_source(Source(fence), options), place.start)) {
        (Ok(whole), Ok(inside)) if matches!(whole.format, Format::Table | Format::Rules) => {
            let message = "this code fence has one machine, and the page has another";
            let is_same = whole.machine == inside.machine;
            is_same.then_some(whole).ok_or_else(|| ReadError::new(message).at(place))
        }
        (Ok(whole), _) => Ok(whole),
        (Err(whole), Err(inside)) if inside.is_unrecognised() => Err(whole),
        (Err(_), inside) => inside.map(|mut inside| {
            let notes = [&page.0[..place.start], &page.0[place.end..]];
            inside.warnings.extend(label::unread_settings(page, notes));
            inside
        }),
    }
}

/// The formats of other programs come first, since their rules are stricter. Tables and lists of
/// rules take what is left, and a format is blamed for a text only if that is much like it.
fn read_source(source: Source, options: &ReadOptions) -> Result<Reading, ReadError> {
    if let Some(format) = options.format {
        return read_as(format, source, options);
    }
    let mut blame = None;
    if let Some((format, likeness)) = recognise::format(source, options) {
        match read_as(format, source, options) {
            Err(error) if likeness != Likeness::Sure && !error.is_limit() => {
                blame = Some(error).filter(|_| likeness == Likeness::Close);
            }
            result => return result,
        }
    }
    let table = tabular::read(source, options).transpose();
    if table.is_none()
        && let Some(several) = standard_line::list_of_machines(source)
    {
        return Err(several);
    }
    // A table may have any text round it, so a few lines of a list of rules can pass for one.
    match (table, rules::read(source, options).transpose()) {
        (Some(Ok(table)), Some(Ok(list))) if table.machine != list.machine => {
            let error = ReadError::new("this could be a table or a list of rules");
            Err(error.at(source.first_line()).advise(Advice::Format))
        }
        (Some(Err(_)), Some(Ok(list))) => Ok(list),
        (Some(Err(table)), Some(Err(list))) if is_before(&list, &table) => Err(list),
        (table, list) => table
            .or(list)
            .unwrap_or_else(|| Err(blame.unwrap_or_else(|| describe::unrecognised(source)))),
    }
}

/// Whether `line` blames a line that stands before the place of `other`.
fn is_before(line: &ReadError, other: &ReadError) -> bool {
    let places = line.places().first().zip(other.places().first());
    line.advice().is_none() && places.is_some_and(|(line, other)| line.end <= other.start)
}

fn read_as(format: Format, source: Source, options: &ReadOptions) -> Result<Reading, ReadError> {
    let lacks = |what| ReadError::new(format!("there is no {what} here")).at(source.first_line());
    match format {
        Format::Table => tabular::read(source, options)?
            .ok_or_else(|| lacks("table, with a header row and cells such as 1RB or (q1, x, R),")),
        Format::Rules => rules::read(source, options)?.ok_or_else(|| lacks("rule")),
        _ if options.columns.is_some() => Err(ReadError::new(format!(
            "the format {format} fixes the order of its fields, so no other can be given"
        ))),
        Format::Ron => native::read(source, value::Syntax::Ron, options),
        Format::Json => native::read(source, value::Syntax::Json, options),
        Format::Standard => standard::read(source, options),
        Format::Morphett => morphett::read(source, options),
        Format::Tmio => tmio::read(source, options),
        Format::Jflap => jflap::read(source, options),
        Format::Tmsim => tmsim::read(source, options),
        Format::Orear => orear::read(source, options),
        Format::Yedidia => yedidia::read(source, options),
    }
}

/// The result of reading a part of a text, with its places in the whole.
fn moved(mut result: Result<Reading, ReadError>, offset: usize) -> Result<Reading, ReadError> {
    error::relocate(result.as_mut().map(|reading| &mut reading.warnings), |_, places| {
        places.iter_mut().for_each(|place| *place = place.start + offset..place.end + offset);
    });
    result
}

/// Turns each CR that ends a line by itself into LF, which moves no byte.
fn without_lone_returns(text: &str) -> Cow<'_, str> {
    let lone = |at: usize| !text[at + 1..].starts_with('\n');
    if !text.match_indices('\r').any(|(at, _)| lone(at)) {
        return text.into();
    }
    text.char_indices().map(|(at, c)| if c == '\r' && lone(at) { '\n' } else { c }).collect()
}
