//! Streams templates. Lines are rendered once and then counted up in place, like an odometer.
//!
//! A long run goes ten lines at a time, and only the tens move. A processor is slow to copy bytes that
//! it has just changed one by one, and so it waits once for ten lines.

use std::io::{self, Write};

use wmcode::Role;

use super::document::BATCH;
use super::template::{Gap, Piece, Slot, T, Template, U};
use super::{Printer, Sink};
use crate::description::{Domain, Stem};

/// Every variable with a conjunction sign after it. Each A of the expanded form is a few slices.
#[derive(Default)]
struct Conjunction {
    text: Vec<u8>,
    /// Where each variable starts, and then the end.
    starts: Vec<usize>,
}

pub(super) struct Writer<'a, W> {
    printer: &'a Printer<'a>,
    out: W,
    /// The first failed write. Nothing is written after it.
    error: Option<io::Error>,
    conjunction: Option<Conjunction>,
    batch_break: Option<Template>,
    clauses: usize,
    text: Vec<u8>,
    /// Where the numbers of each slot end in `text`.
    ends: [Vec<usize>; 2],
}

impl<'a, W: Write> Writer<'a, W> {
    pub(super) fn new(printer: &'a Printer<'a>, out: W) -> Self {
        Self {
            printer,
            out,
            error: None,
            conjunction: None,
            batch_break: printer.batch_break(),
            clauses: 0,
            text: Vec::new(),
            ends: Default::default(),
        }
    }

    pub(super) fn finish(self) -> io::Result<W> {
        self.error.map_or(Ok(self.out), Err)
    }

    fn attempt(&mut self, write: impl FnOnce(&mut Self) -> io::Result<()>) {
        if self.error.is_none() {
            self.error = write(self).err();
        }
    }

    fn domain(
        &mut self,
        template: &Template,
        domain: &Domain,
        are_clauses: bool,
    ) -> io::Result<()> {
        let mut run = |first: [usize; 2], slot: Slot, step: isize, count: usize| {
            self.run(template, first, (slot, step), count, are_clauses)
        };
        match domain {
            Domain::Once => run([0, 0], T, 1, 1),
            Domain::Up(range) => run([range.start, 0], T, 1, range.len()),
            Domain::Down(range) => run([range.end.saturating_sub(1), 0], T, -1, range.len()),
            Domain::Forbidden(axis) => {
                let system = self.printer.code.system();
                for t in system.tiles() {
                    for us in system.relation(*axis).forbidden_after(t) {
                        self.run(template, [t.index(), us.start], (U, 1), us.len(), are_clauses)?;
                    }
                }
                Ok(())
            }
        }
    }

    /// `count` instances, with one slot moving by one each time.
    fn run(
        &mut self,
        template: &Template,
        mut tiles: [usize; 2],
        (slot, step): (Slot, isize),
        mut count: usize,
        are_clauses: bool,
    ) -> io::Result<()> {
        let batched = are_clauses && self.batch_break.is_some();
        // The instances in `text`, if it can be counted on.
        let mut held = 0;
        while count > 0 {
            if batched {
                if let Some(pause) = self
                    .batch_break
                    .as_ref()
                    .filter(|_| self.clauses > 0 && self.clauses.is_multiple_of(BATCH))
                {
                    self.render(&pause.clone(), [[self.clauses / BATCH, 0]])?;
                    held = 0;
                }
                self.clauses += 1;
            }
            // Rendering ten instances pays only if they are used many times.
            let by_tens = !batched && count >= if held == 10 { 10 } else { 100 };
            let (instances, units) = if by_tens { (10, 1) } else { (1, 0) };
            let after = |moves: usize| {
                let mut moved = tiles;
                moved[slot] = tiles[slot].wrapping_add_signed(step * moves as isize);
                moved
            };
            let mut ends = self.ends[slot].iter();
            if held == instances && ends.all(|end| count_on(&mut self.text[..end - units], step)) {
                self.out.write_all(&self.text)?;
            } else {
                let is_whole = self.render(template, (0..instances).map(after))?;
                held = if is_whole { instances } else { 0 };
            }
            (tiles, count) = (after(instances), count - instances);
        }
        Ok(())
    }

    /// Writes the instances for these tiles, and says whether `text` now holds all of them.
    fn render(
        &mut self,
        template: &Template,
        instances: impl IntoIterator<Item = [usize; 2]>,
    ) -> io::Result<bool> {
        self.text.clear();
        self.ends.iter_mut().for_each(Vec::clear);
        let mut whole = true;
        for tiles in instances {
            whole &= self.append(template, tiles)?;
        }
        self.out.write_all(&self.text)?;
        Ok(whole)
    }

    /// Adds one instance to `text`. False if that had to be written out on the way.
    fn append(&mut self, template: &Template, tiles: [usize; 2]) -> io::Result<bool> {
        let mut whole = true;
        for piece in &template.0 {
            match piece {
                Piece::Text(text) => self.text.extend_from_slice(text.as_bytes()),
                Piece::Number(number) => {
                    self.text.extend_from_slice(
                        itoa::Buffer::new().format(number.value(tiles)).as_bytes(),
                    );
                    if let Some(slot) = number.slot {
                        self.ends[slot].push(self.text.len());
                    }
                }
                Piece::AnyOf(spelling, runs) => {
                    let or = self.printer.connectives().or.as_bytes();
                    for index in runs.iter().cloned().flatten() {
                        spelling.write(Some(index), &mut self.text);
                        self.text.extend_from_slice(or);
                    }
                    self.text.truncate(self.text.len() - or.len());
                }
                Piece::AllBut(gaps) => {
                    self.out.write_all(&self.text)?;
                    self.text.clear();
                    self.all_but(gaps, tiles)?;
                    whole = false;
                }
            }
        }
        Ok(whole)
    }

    fn all_but(&mut self, gaps: &[Gap], tiles: [usize; 2]) -> io::Result<()> {
        let Conjunction { text, starts } =
            self.conjunction.get_or_insert_with(|| Conjunction::new(self.printer));
        let gaps = gaps.iter().map(|gap| gap.place.value(tiles));
        let froms = [0].into_iter().chain(gaps.clone().map(|gap| gap + 1));
        let slices = froms
            .zip(gaps.chain([starts.len() - 1]))
            .map(|(from, to)| &text[starts[from]..starts[to]]);
        let mut slices = slices.filter(|slice| !slice.is_empty()).peekable();
        while let Some(slice) = slices.next() {
            let sign =
                if slices.peek().is_none() { self.printer.connectives().and.len() } else { 0 };
            self.out.write_all(&slice[..slice.len() - sign])?;
        }
        Ok(())
    }
}

impl Writer<'_, Vec<u8>> {
    /// The text of one instance.
    pub(super) fn instance(&mut self, template: &Template, tiles: [usize; 2]) -> String {
        self.render(template, [tiles]).expect("a write to memory does not fail");
        String::from_utf8(std::mem::take(&mut self.out)).expect("a template holds text")
    }
}

impl Conjunction {
    fn new(printer: &Printer<'_>) -> Self {
        let mut all = Self::default();
        for family in Role::FIXED.into_iter().chain(Role::FAMILIES) {
            let spelling = printer.spelling(Stem::Variable(family));
            for t in 0..family.tile().map_or(1, |()| printer.code.system().tile_count()) {
                all.starts.push(all.text.len());
                spelling.write(family.tile().map(|()| t), &mut all.text);
                all.text.extend_from_slice(printer.connectives().and.as_bytes());
            }
        }
        all.starts.push(all.text.len());
        all
    }
}

/// Adds 1 or −1 to the number at the end of `text`. False if its length would change.
///
/// No name has a digit just before its number.
#[inline]
fn count_on(text: &mut [u8], step: isize) -> bool {
    let (last, reset) = if step > 0 { (b'9', b'0') } else { (b'0', b'9') };
    for at in (1..text.len()).rev() {
        if text[at] == last {
            text[at] = reset;
        } else if text[at].is_ascii_digit() {
            text[at] = text[at].wrapping_add_signed(step as i8);
            return text[at] != b'0' || text[at - 1].is_ascii_digit();
        } else {
            break;
        }
    }
    false
}

impl<W: Write> Sink for Writer<'_, W> {
    fn lines(&mut self, template: &Template, domain: &Domain) {
        self.attempt(|writer| writer.domain(template, domain, false));
    }

    fn clauses(&mut self, template: &Template, domain: &Domain) {
        self.attempt(|writer| writer.domain(template, domain, true));
    }
}
