//! A text with a name, and messages that point into it.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Context, anyhow, bail, ensure};
use notation::text::{self, Decoder, Page, opens_fence};
use unicode_width::UnicodeWidthStr;

use crate::cli;
use crate::status::note;
use crate::words::{bytes, safe};

/// The largest file that is read, other than a formula or a countermodel.
pub(super) const MAX_FILE: u128 = 256 << 20;

/// A countermodel takes about a kilobyte for each cell of its torus.
const MAX_COUNTERMODEL: u128 = 1 << 30;

#[derive(clap::Args)]
pub(crate) struct ReadArgs {
    /// The largest file to read [default: 4GiB for a formula, 1GiB for a countermodel, 1MiB for a line of a list, 256MiB for anything else]
    #[arg(long, value_name = "SIZE", value_parser = cli::size, help_heading = "Limits")]
    pub(super) max_read: Option<u128>,
}

pub(crate) struct Source {
    pub(crate) name: String,
    pub(crate) text: String,
}

impl ReadArgs {
    /// Reads a file, or standard input for `-`.
    pub(crate) fn file(&self, path: &Path) -> anyhow::Result<Source> {
        self.file_up_to(path, MAX_FILE)
    }

    pub(crate) fn countermodel(&self, path: &Path) -> anyhow::Result<Source> {
        self.file_up_to(path, MAX_COUNTERMODEL)
    }

    pub(super) fn file_up_to(&self, path: &Path, default: u128) -> anyhow::Result<Source> {
        let Opened { name, reader, size } = open(path)?;
        let mut decoder = Decoder::default();
        let content = read(reader, size, self.max_read.unwrap_or(default));
        let text =
            content.and_then(|bytes| decoder.decode(bytes, true).map_err(anyhow::Error::msg));
        let mut source =
            Source { text: text.with_context(|| format!("cannot read {name}"))?, name };
        for warning in decoder.warnings {
            note(format_args!("warning: {}: {warning}", source.name));
        }
        // Any text may come in a code fence, as copied from a chat or a wiki.
        if source.text.trim_start().lines().next().is_some_and(opens_fence) {
            source.unfence(|_, after| after.trim().is_empty());
        }
        Ok(source)
    }
}

pub(super) struct Opened {
    pub(super) name: String,
    pub(super) reader: Box<dyn Read + Send>,
    /// 0 if it is not known.
    size: u64,
}

/// Opens a file, or standard input for `-`.
pub(super) fn open(path: &Path) -> anyhow::Result<Opened> {
    static TAKEN: AtomicBool = AtomicBool::new(false);
    if path == "-" {
        ensure!(!TAKEN.swap(true, Ordering::Relaxed), "only one argument can be `-`");
        return Ok(Opened { name: "<stdin>".to_owned(), reader: Box::new(io::stdin()), size: 0 });
    }
    let name = path.display().to_string();
    let file = File::open(path).and_then(|file| Ok((file.metadata()?.len(), file)));
    let (size, file) = file.with_context(|| format!("cannot read {name}"))?;
    Ok(Opened { name, reader: Box::new(file), size })
}

fn read(reader: impl Read, size: u64, limit: u128) -> anyhow::Result<Vec<u8>> {
    let past = || format!("the file size limit of {} (--max-read)", bytes(limit));
    ensure!(u128::from(size) <= limit, "at {} it is past {}", bytes(size.into()), past());
    let mut content = Vec::new();
    let mut reader = reader.take(u64::try_from(limit).unwrap_or(u64::MAX).saturating_add(1));
    let reserved = content.try_reserve_exact(size as usize).map_err(io::Error::from);
    match reserved.and_then(|()| reader.read_to_end(&mut content)) {
        Err(error) if error.kind() == io::ErrorKind::OutOfMemory => {
            bail!("memory ran out before {}", past())
        }
        Err(error) => Err(error.into()),
        Ok(size) if size as u128 > limit => bail!("it is past {}", past()),
        Ok(_) => Ok(content),
    }
}

impl Source {
    /// Text that was typed as an argument.
    pub(super) fn typed(text: &str) -> Self {
        Self { name: "<argument>".to_owned(), text: text.to_owned() }
    }

    /// Keeps only the inside of the text's one code fence, on the same lines, if that and the text
    /// after it pass a test.
    pub(super) fn unfence(&mut self, test: impl Fn(&str, &str) -> bool) {
        let page = Page::new(&self.text);
        let Some(fence) = page.only_fence() else { return };
        let inside = &page.shown()[fence.inside.clone()];
        if test(inside, fence.notes[1]) {
            let lines = text::position(&self.text, fence.inside.start).0 - 1;
            self.text = "\n".repeat(lines) + inside;
        }
    }

    /// `file:line:column: message`, and each place with its text marked.
    pub(crate) fn describe(
        &self,
        places: &[Range<usize>],
        message: impl std::fmt::Display,
    ) -> String {
        let Some(main) = places.first() else { return format!("{}: {message}", self.name) };
        let (line, column) = text::position(&self.text, main.start);
        let excerpts: String = places.iter().map(|place| self.excerpt(place)).collect();
        format!("{}:{line}:{column}: {message}{excerpts}", self.name)
    }

    pub(crate) fn error(
        &self,
        place: Range<usize>,
        message: impl std::fmt::Display,
    ) -> anyhow::Error {
        anyhow!(self.describe(&[place], message))
    }

    /// A line can be a whole file long, so only the surroundings of the place are shown.
    fn excerpt(&self, place: &Range<usize>) -> String {
        let (before, after) = self.text.split_at(self.text.floor_char_boundary(place.start));
        let (before, after) = (
            before.rsplit('\n').next().unwrap_or_default(),
            after.split('\n').next().unwrap_or_default(),
        );
        let from = before.char_indices().rev().nth(49).map_or(0, |(at, _)| at);
        let to = after.char_indices().nth(80).map_or(after.len(), |(at, _)| at);
        let shown = |text: &str| safe(&text.replace('\t', " ")).into_owned();
        let dots = |cut: bool| if cut { "…" } else { "" };
        let lead = format!("{}{}", dots(from > 0), shown(&before[from..]));
        let marked = shown(&after[..after.floor_char_boundary(place.len().min(to))]);
        format!(
            "\n{:>6} | {lead}{}{}\n       | {}{}",
            text::position(&self.text, place.start).0,
            shown(&after[..to]),
            dots(to < after.len()),
            " ".repeat(lead.width()),
            "^".repeat(marked.width().max(1))
        )
    }
}
