//! Which part of a text is the machine, and which format it is in.

use notation::Syntax;
use notation::text::Page;

use super::error::moved;
use super::formats::{
    jflap, morphett, native, orear, rules, standard, table, tmio, tmsim, yedidia,
};
use super::token::too_deep;
use super::{Claim, Format, ReadError, ReadOptions, Reading, Result, Source, describe, size};

type Test = fn(Source, &ReadOptions) -> Claim;

/// The order of preference. The stricter a format is, the earlier it comes.
const ORDER: [(Format, Test); 12] = [
    (Format::Jflap, jflap::claim),
    (Format::Yedidia, yedidia::claim),
    (Format::Orear, orear::claim),
    (Format::Tmio, tmio::claim),
    (Format::Json, |source, _| native::claim(source, Syntax::Json)),
    (Format::Ron, |source, _| native::claim(source, Syntax::Ron)),
    (Format::Tmsim, tmsim::claim),
    (Format::Morphett, morphett::claim),
    (Format::Standard, standard::claim),
    (Format::Rules, rules::claim),
    (Format::Morphett, morphett::claim_loosely),
    (Format::Table, table::claim),
];

/// The machine is the whole text, or else stands in its only code fence.
pub(super) fn read(source: Source, options: &ReadOptions) -> Result<Reading> {
    size::check_words(source)?;
    let formats = candidates(source, options);
    let is_handwritten = formats.iter().any(|format| format.is_handwritten());
    if is_handwritten {
        size::check_rules(source)?;
    }
    let page = Page::new(source.text);
    if let Some(line) = page.too_deep.filter(|_| is_handwritten) {
        return Err(too_deep("Markdown").at(source.place(line)));
    }
    let shown = page.shown();
    let as_markdown = Source { text: &shown, cells: &page.cells };
    let whole = choose(formats, source, as_markdown, options).map(|reading| {
        let comments = if reading.format.is_handwritten() { &page.comments[..] } else { &[] };
        reading.with_skipped(source, comments)
    });
    let Some(fence) = page.only_fence() else { return whole };
    let code = Source::new(&shown[fence.inside.clone()]);
    let fenced = moved(choose(candidates(code, options), code, code, options), fence.inside.start);
    match (whole, fenced) {
        (Ok(whole), Ok(fenced)) if has_two_machines(&whole, &fenced) => {
            let message = "this code fence has one machine, and the page has another";
            Err(ReadError::new(message).at(fence.inside.clone()))
        }
        // A list of rules would take some lines of another format's file for its own.
        (Ok(whole), Ok(fenced))
            if whole.format == Format::Rules && fenced.format != whole.format =>
        {
            Ok(fenced.with_skipped(source, &fence.notes))
        }
        (Ok(whole), _) => Ok(whole),
        (Err(whole), Err(fenced)) if fenced.is_unrecognised() => Err(whole),
        (Err(_), fenced) => Ok(fenced?.with_skipped(source, &fence.notes)),
    }
}

fn has_two_machines(whole: &Reading, fenced: &Reading) -> bool {
    let is_table_beside_fence = whole.format == Format::Table && fenced.format != Format::Table;
    is_table_beside_fence && whole.machine != fenced.machine
}

/// The format that is given, or else the first that is certain, or else all that are possible.
fn candidates(source: Source, options: &ReadOptions) -> Vec<Format> {
    let mut possible = Vec::from_iter(options.format);
    for (format, claim) in ORDER.into_iter().filter(|_| options.format.is_none()) {
        match claim(source, options) {
            Claim::Certainly => return vec![format],
            Claim::Possibly => possible.push(format),
            Claim::Not => {}
        }
    }
    possible
}

/// The first format that can read the text does, and any later one that reads another machine is a
/// rival. If none can, the mistake is named by the most lenient. `shown` is the same text as Markdown
/// shows it.
fn choose(
    formats: Vec<Format>,
    source: Source,
    shown: Source,
    options: &ReadOptions,
) -> Result<Reading> {
    let mut results = formats
        .into_iter()
        .map(|it| read_as(it, if it.is_handwritten() { shown } else { source }, options));
    let mut mistake = None;
    while let Some(result) = results.next() {
        match result {
            Ok(reading) => return reading.against(source, results.flatten().collect()),
            Err(error) if error.is_limit() => return Err(error),
            Err(error) if error.is_unrecognised() && options.format.is_none() => {}
            Err(error) => mistake = Some(error),
        }
    }
    Err(mistake.unwrap_or_else(|| describe::unrecognised(source)))
}

fn read_as(format: Format, source: Source, options: &ReadOptions) -> Result<Reading> {
    match format {
        Format::Table => table::read(source, options),
        Format::Rules => rules::read(source, options),
        _ if options.columns.is_some() => Err(ReadError::new(format!(
            "the format {format} fixes the order of its fields, so no other can be given"
        ))),
        Format::Ron | Format::Json => native::read(source, format, options),
        Format::Standard => standard::read(source, options),
        Format::Morphett => morphett::read(source, options),
        Format::Tmio => tmio::read(source, options),
        Format::Jflap => jflap::read(source, options),
        Format::Tmsim => tmsim::read(source, options),
        Format::Orear => orear::read(source, options),
        Format::Yedidia => yedidia::read(source, options),
    }
}
