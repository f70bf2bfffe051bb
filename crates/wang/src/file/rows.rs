//! Tiles as other programs list them: rows or tuples of four colours.

use std::collections::HashMap;
use std::ops::Range;

use super::order::EdgeOrder;
use super::words::{RowsError, RowsFault, Token, Tokens};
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
    header: Option<EdgeOrder>,
    tiles: Vec<[&'a str; 4]>,
    /// The place of the first row, be it a tile or the header.
    first: Range<usize>,
}

/// Something in [`Rows`] that has a meaning, but may not be what its author meant.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum RowsWarning {
    #[error("the first row is read as a header that gives the order {0}, and not as a tile")]
    Header(EdgeOrder),
    #[error(
        "the first row is read as a tile, but some of its colours are in no other tile; if it is a title, start it with #"
    )]
    Title,
    #[error("{0:?} and {1:?} are the same number, but are read as different colours")]
    Spellings(String, String),
}

/// More than any list of tiles is wrapped in.
const MAX_BRACKETS: usize = 8;

type Word<'a> = (&'a str, Range<usize>);

impl<'a> Rows<'a> {
    /// Reads one tile to a line, or else one tile to each innermost pair of brackets.
    pub fn read(text: &'a str) -> Result<Self, RowsError> {
        let mut rows = Self { header: None, tiles: Vec::new(), first: 0..0 };
        let (mut tokens, mut words) = (Tokens::new(text), Vec::new());
        while let Some((token, place)) = tokens.next()? {
            let is_first = rows.first.is_empty();
            match (token, words.as_slice()) {
                (Token::Word(word), _) => words.push((word, place)),
                (Token::Mark('\n'), []) => {}
                (Token::Mark('\n'), _) => rows.row(&mut words)?,
                // As in `tiles = [` and `WangTileSet([`.
                (Token::Mark('='), [_]) if is_first && opens_list(&text[place.end..]) => {
                    words.clear()
                }
                (Token::Open(closer), [] | [("WangTileSet", _)]) if is_first => {
                    words.clear();
                    rows.tuples(&mut tokens, (closer, place))?;
                }
                _ => return Err(RowsFault::Stray.at(&place)),
            }
        }
        if !words.is_empty() {
            rows.row(&mut words)?;
        }
        if rows.tiles.is_empty() {
            return Err(RowsFault::Content(Error::NoTiles).at(&rows.first));
        }
        Ok(rows)
    }

    /// Reads the rest of the text, which is tuples that stand side by side in any brackets.
    fn tuples(
        &mut self,
        tokens: &mut Tokens<'a>,
        first: (char, Range<usize>),
    ) -> Result<(), RowsError> {
        let (mut open, mut words) = (vec![first], Vec::new());
        // The number of brackets around a colour, once one has been seen.
        let (mut depth, mut has_ended) = (None, false);
        while let Some((token, place)) = tokens.next()? {
            let closer = open.last().map(|(closer, _)| *closer);
            match token {
                Token::Mark('\n') => {}
                Token::Open(closer)
                    if !has_ended && depth != Some(open.len()) && open.len() < MAX_BRACKETS =>
                {
                    open.push((closer, place));
                }
                Token::Word(word)
                    if !open.is_empty() && *depth.get_or_insert(open.len()) == open.len() =>
                {
                    words.push((word, place));
                }
                Token::Mark(mark) if closer == Some(mark) => {
                    let is_tile = depth == Some(open.len());
                    let whole = open.pop().map_or(0, |(_, opening)| opening.start)..place.end;
                    has_ended = !is_tile;
                    if is_tile {
                        let is_only_list = mark == ']' && self.first.is_empty();
                        let may_be_words = is_only_list && open.iter().all(|(c, _)| *c == ')');
                        self.tuple(&words, &whole, may_be_words)?;
                        words.clear();
                    }
                }
                _ => return Err(RowsFault::Stray.at(&place)),
            }
        }
        if let ([only], Some(1)) = (&self.tiles[..], depth)
            && only.iter().all(|word| word.chars().count() == 4)
        {
            return Err(RowsFault::FourWords.at(&self.first));
        }
        open.pop().map_or(Ok(()), |(_, place)| Err(RowsFault::Unclosed.at(&place)))
    }

    /// A list such as `["FOJO", "FOHL"]` has a tile in each word, and a colour in each letter.
    fn tuple(
        &mut self,
        words: &[Word<'a>],
        place: &Range<usize>,
        may_be_words: bool,
    ) -> Result<(), RowsError> {
        let letters = |word: &'a str| word.matches(|_| true).take(5).collect::<Vec<_>>();
        if !may_be_words || words.iter().any(|(word, _)| letters(word).len() != 4) {
            return self.push(words.iter().map(|(word, _)| *word).collect(), place);
        }
        if words.len() == 4 {
            return Err(RowsFault::FourWords.at(place));
        }
        words.iter().try_for_each(|(word, place)| self.push(letters(word), place))
    }

    fn row(&mut self, words: &mut Vec<Word<'a>>) -> Result<(), RowsError> {
        let (is_first, place) =
            (self.first.is_empty(), words[0].1.start..words[words.len() - 1].1.end);
        self.push(words.drain(..).map(|(word, _)| word).collect(), &place)?;
        let last = self.tiles[self.tiles.len() - 1];
        let named = EdgeOrder::named(last);
        if is_first {
            self.header = named;
        }
        // A header may come again, and may have a row of dashes under it.
        let is_ruling = self.tiles.len() == 1
            && last.iter().all(|it| it.starts_with('-') && it.trim_matches('-').is_empty());
        if self.header.is_some() && (named == self.header || is_ruling) {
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

    /// What the author may not have meant.
    pub fn warnings(&self) -> Vec<RowsWarning> {
        let (first, others) = (self.tiles[0], self.tiles[1..].as_flattened());
        let lone: Vec<&str> = first.into_iter().filter(|colour| !others.contains(colour)).collect();
        let lone_words = lone.iter().filter(|colour| colour.contains(char::is_alphabetic)).count();
        let is_title = self.header.is_none()
            && !others.is_empty()
            && (1..4).all(|column| !first[..column].contains(&first[column]))
            && (lone.len() == 4 || lone_words > 1);
        let header = self.header.map(RowsWarning::Header);
        [header, is_title.then_some(RowsWarning::Title), self.spellings()]
            .into_iter()
            .flatten()
            .collect()
    }

    /// Other programs read `1`, `01` and `1.0` as one colour.
    fn spellings(&self) -> Option<RowsWarning> {
        let mut seen = HashMap::new();
        self.tiles.as_flattened().iter().find_map(|&colour| {
            let number = colour.parse::<f64>().ok().filter(|x| x.abs() < 2_f64.powi(53))?;
            let other = *seen.entry((number + 0.0).to_bits()).or_insert(colour);
            (other != colour).then(|| RowsWarning::Spellings(other.to_owned(), colour.to_owned()))
        })
    }
}

fn opens_list(text: &str) -> bool {
    text.trim_start().trim_start_matches(char::is_alphabetic).starts_with(['(', '[', '{'])
}
