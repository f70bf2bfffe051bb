//! Tiles as other programs list them: rows or tuples of four colours.

use std::collections::HashSet;
use std::ops::Range;

use notation::text::{Page, is_border, place};

use super::order::{EdgeOrder, edge};
use super::words::{COMMENTS, RowsError, RowsFault, Token, Tokens, four_words, is_tile_of};
use crate::{Error, MAX_TILES, Tileset};

/// A text that lists tiles by their four colours, in an order that it need not name.
///
/// ```
/// use wang::file::Rows;
///
/// let tileset = Rows::read("[(1,0,2,0), (2,0,1,0)]")?.tileset(Some("enws".parse()?))?;
/// assert_eq!(tileset.tiles()[0].west, "2");
/// assert_eq!(Rows::read("0 0 2 1\n0 0 1 2")?.tileset(Some("nswe".parse()?))?, tileset);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct Rows<'a> {
    pub(super) header: Option<EdgeOrder>,
    /// Its words, which could also be the colours of a tile.
    pub(super) headings: [&'a str; 4],
    /// Whether each column of the header is an edge, and not something such as an ID.
    columns: Vec<bool>,
    pub(super) tiles: Vec<[&'a str; 4]>,
    pub(super) are_tuples: bool,
    pub(super) skipped: Vec<&'a str>,
    /// The place of the first row, be it a tile or the header.
    first: Range<usize>,
}

/// More than any list of tiles is wrapped in.
const MAX_BRACKETS: usize = 8;

/// Lines that are enough to tell what a text is.
const SAMPLE: usize = 200;

/// A colour or a heading.
struct Word<'a> {
    /// Without its quotes.
    text: &'a str,
    place: Range<usize>,
}

/// A bracket that is open.
struct Bracket {
    closer: char,
    place: Range<usize>,
}

impl<'a> Rows<'a> {
    /// Reads one tile to a line, or else one tile to each innermost pair of brackets. The text
    /// may also be a page of notes with the tiles in its only code fence.
    pub fn read(text: &'a str) -> Result<Self, RowsError> {
        let mut rows = Self::empty();
        rows.fill(text, &HashSet::new())?;
        // Only the other tiles can tell that `- - - -` is one of them.
        let mut borders = rows.skipped.iter().filter(|line| is_border(line)).peekable();
        let colours = if borders.peek().is_some() { rows.palette() } else { HashSet::new() };
        if borders.any(|line| is_tile_of(line, &colours)) {
            rows = Self::empty();
            rows.fill(text, &colours)?;
        }
        Ok(rows)
    }

    /// Whether a text is meant to list tiles, though it may have a mistake: it starts with a header
    /// or with tuples, or at least half of its lines are tiles.
    pub fn resembles(text: &str) -> bool {
        let mut rows = Rows::empty();
        let is_read = rows.fill(text, &HashSet::new()).is_ok();
        let has_tuples = rows.are_tuples && !rows.tiles.is_empty();
        let lines = text.lines().filter(|line| !is_border(line) && !COMMENTS.open(line));
        let are_tiles: Vec<bool> = lines.take(SAMPLE).map(|it| Rows::read(it).is_ok()).collect();
        let tiles = are_tiles.iter().filter(|&&is_tile| is_tile).count();
        let is_laid_out = rows.header.is_some() || has_tuples;
        is_read || is_laid_out || 2 * tiles >= are_tiles.len().max(1)
    }

    /// The first row or tuple of four words past the limit on tiles. This stores none of them.
    #[doc(hidden)]
    pub fn past_limit(text: &str) -> Option<&str> {
        let is_tile = |piece: &&str| {
            let has_colours =
                four_words(piece).is_some_and(|it| it.iter().any(|word| edge(word).is_none()));
            has_colours && !COMMENTS.open(piece) && !is_border(piece)
        };
        // A tile takes eight bytes at least.
        let pieces = (text.len() > 8 * MAX_TILES).then(|| text.split(['\n', ')', ']']))?;
        pieces.filter(is_tile).nth(MAX_TILES)
    }

    fn empty() -> Self {
        let (header, headings, columns, tiles, are_tuples, skipped, first) = Default::default();
        Self { header, headings, columns, tiles, are_tuples, skipped, first }
    }

    /// Every colour of the tiles.
    pub(super) fn palette(&self) -> HashSet<&'a str> {
        self.tiles.as_flattened().iter().copied().collect()
    }

    /// Reads the tiles as far as the first mistake. `colours` are those that are known already.
    fn fill(&mut self, text: &'a str, colours: &HashSet<&str>) -> Result<(), RowsError> {
        if let Some(tile) = Self::past_limit(text) {
            return Err(
                RowsFault::Content(Error::TooManyTiles(MAX_TILES + 1)).at(&place(text, tile))
            );
        }
        let page = Page::new(text);
        if let Some(line) = page.too_deep {
            return Err(RowsFault::TooDeep.at(&place(text, line)));
        }
        let (shown, fence) = (page.shown(), page.only_fence());
        self.skipped = fence.map_or_else(|| page.comments.clone(), |it| it.notes.to_vec());
        let part = fence.map_or(0..text.len(), |it| it.inside.clone());
        let (mut tokens, mut words) =
            (Tokens::new(text, &shown, &page.cells, part, colours), Vec::new());
        while let Some((token, place)) = tokens.next()? {
            let is_first = self.first.is_empty();
            match (token, words.as_slice()) {
                (Token::Word(word), _) => words.push(Word { text: word, place }),
                (Token::Mark('\n'), []) => {}
                (Token::Mark('\n'), _) => self.row(text, &mut words)?,
                // As in `tiles = [` and `WangTileSet([`.
                (Token::Mark('='), [_]) if is_first && opens_list(&text[place.end..]) => {
                    words.clear()
                }
                (Token::Open(closer), [] | [Word { text: "WangTileSet", .. }]) if is_first => {
                    words.clear();
                    self.are_tuples = true;
                    self.tuples(&mut tokens, Bracket { closer, place })?;
                }
                _ => return Err(RowsFault::Stray.at(&place)),
            }
        }
        if !words.is_empty() {
            self.row(text, &mut words)?;
        }
        if self.tiles.is_empty() {
            return Err(RowsFault::Content(Error::NoTiles).at(&self.first));
        }
        self.skipped.append(&mut tokens.skipped);
        Ok(())
    }

    /// Reads the rest of the text, which is tuples that stand side by side in any brackets.
    fn tuples(&mut self, tokens: &mut Tokens<'a, '_>, first: Bracket) -> Result<(), RowsError> {
        let (mut open, mut words) = (vec![first], Vec::new());
        // The number of brackets around a colour, once one has been seen.
        let mut depth = None;
        // Once a bracket around the tiles has closed, no other may open.
        let mut has_ended = false;
        while let Some((token, place)) = tokens.next()? {
            let is_in_tile = depth == Some(open.len());
            let may_open = !has_ended && !is_in_tile && open.len() < MAX_BRACKETS;
            let may_have_colour = is_in_tile || depth.is_none() && !open.is_empty();
            match token {
                Token::Mark('\n') => {}
                Token::Open(closer) if may_open => open.push(Bracket { closer, place }),
                Token::Word(text) if may_have_colour => {
                    depth = Some(open.len());
                    words.push(Word { text, place });
                }
                Token::Mark(mark) if let Some(opening) = open.pop_if(|it| it.closer == mark) => {
                    has_ended = !is_in_tile;
                    if is_in_tile {
                        let is_only_list = mark == ']' && self.first.is_empty();
                        let may_be_words = is_only_list && open.iter().all(|it| it.closer == ')');
                        self.tuple(&words, &(opening.place.start..place.end), may_be_words)?;
                        words.clear();
                    }
                }
                Token::Word(_) | Token::Open(_) | Token::Mark(_) => {
                    return Err(RowsFault::Stray.at(&place));
                }
            }
        }
        if let ([only], Some(1)) = (&self.tiles[..], depth)
            && only.iter().all(|word| word.chars().count() == 4)
        {
            return Err(RowsFault::FourWords.at(&self.first));
        }
        open.pop().map_or(Ok(()), |bracket| Err(RowsFault::Unclosed.at(&bracket.place)))
    }

    /// A list such as `["FOJO", "FOHL"]` has a tile in each word, and a colour in each letter.
    fn tuple(
        &mut self,
        words: &[Word<'a>],
        place: &Range<usize>,
        may_be_words: bool,
    ) -> Result<(), RowsError> {
        let letters = |word: &'a str| word.matches(|_| true).take(5).collect::<Vec<_>>();
        if !may_be_words || words.iter().any(|word| letters(word.text).len() != 4) {
            return self.push(words.iter().map(|word| word.text).collect(), place);
        }
        if words.len() == 4 {
            return Err(RowsFault::FourWords.at(place));
        }
        words.iter().try_for_each(|word| self.push(letters(word.text), &word.place))
    }

    /// Takes the words of one line, which are a tile or the header.
    fn row(&mut self, text: &'a str, words: &mut Vec<Word<'a>>) -> Result<(), RowsError> {
        join_cells(text, words);
        let is_first = self.first.is_empty();
        let place = words[0].place.start..words[words.len() - 1].place.end;
        let are_edges = words.iter().map(|word| edge(word.text).is_some());
        let misses_columns = self.columns.len() > 4 && self.columns.len() != words.len();
        if is_first && are_edges.clone().filter(|&is_edge| is_edge).count() == 4 {
            self.columns = are_edges.collect();
        } else if misses_columns || hides_empty_cell(text, words) {
            return Err(RowsFault::Columns.at(&place));
        }
        let mut are_edges = self.columns.iter();
        words.retain(|_| are_edges.next() != Some(&false));
        self.push(words.drain(..).map(|word| word.text).collect(), &place)?;
        let last = self.tiles[self.tiles.len() - 1];
        let named = EdgeOrder::named(last);
        if is_first {
            (self.header, self.headings) = (named, last);
        }
        // A header may come again.
        if self.header.is_some() && named == self.header {
            self.tiles.pop();
        }
        Ok(())
    }

    fn push(&mut self, colours: Vec<&'a str>, place: &Range<usize>) -> Result<(), RowsError> {
        let count = colours.len();
        let tile = colours.try_into().map_err(|_| RowsFault::Colours(count).at(place))?;
        if self.tiles.len() == MAX_TILES {
            return Err(RowsFault::Content(Error::TooManyTiles(MAX_TILES + 1)).at(place));
        }
        if self.first.is_empty() {
            self.first = place.clone();
        }
        self.tiles.push(tile);
        Ok(())
    }

    /// The colours of each tile, as they are written.
    pub fn colours(&self) -> &[[&'a str; 4]] {
        &self.tiles
    }

    /// The tileset, in the order that is given or that a header names. The order is never guessed.
    pub fn tileset(&self, given: Option<EdgeOrder>) -> Result<Tileset, RowsError> {
        let order = match (self.header, given) {
            (Some(header), Some(given)) if header != given => {
                Err(RowsFault::OtherOrder { header, given })
            }
            (header, given) => header.or(given).ok_or(RowsFault::NoOrder),
        };
        let order = order.map_err(|fault| fault.at(&self.first))?;
        let tiles = self.tiles.iter().map(|colours| order.tile(colours.map(str::to_owned)));
        Tileset::new(tiles.collect()).map_err(|error| RowsFault::Content(error).at(&self.first))
    }
}

/// Where one delimiter parts a row into four cells or more, the words of a cell are one colour.
fn join_cells<'a>(text: &'a str, words: &mut Vec<Word<'a>>) {
    let gap = |one: &Word, next: &Word| text[one.place.end..next.place.start].trim_matches(' ');
    let gaps = words.windows(2).map(|pair| gap(&pair[0], &pair[1]));
    let delimiters: Vec<&str> = gaps.filter(|gap| !gap.is_empty()).collect();
    let is_the_first = |it: &&str| it.len() == 1 && *it == delimiters[0];
    if delimiters.len() < 3 || !delimiters.iter().all(is_the_first) {
        return;
    }
    words.dedup_by(|next, cell| {
        let is_same_cell = gap(cell, next).is_empty();
        if is_same_cell {
            cell.place.end = next.place.end;
            cell.text = &text[cell.place.clone()];
        }
        is_same_cell
    });
}

/// Whether a row has a cell for each word, though two words share one. Then another cell is empty.
fn hides_empty_cell(text: &str, words: &[Word]) -> bool {
    let unquoted = text[words[0].place.start..].chars().take_while(|&c| !"\n\r#/\"'".contains(c));
    let cells = unquoted.filter(|&c| c == ',').count() + 1;
    let share_cell = |pair: &[Word]| text[pair[0].place.end..pair[1].place.start].trim().is_empty();
    cells >= words.len() && words.windows(2).any(share_cell)
}

fn opens_list(text: &str) -> bool {
    text.trim_start().trim_start_matches(char::is_alphabetic).starts_with(['(', '[', '{'])
}
