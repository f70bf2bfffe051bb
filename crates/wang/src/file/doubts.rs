//! What a list of tiles may not mean as it is read.

use std::collections::{HashMap, HashSet};

use notation::alike;

use super::order::{EdgeOrder, edge};
use super::rows::Rows;
use super::words::{COMMENTS, four_words, words};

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
    #[error("{}", alike::warning([.0, .1], "colours"))]
    Cases(String, String),
    #[error(
        "{0:?} looks like a tile, but it is not read; put a colour in quotes if it starts with # or is a bare sign"
    )]
    Skipped(String),
    #[error("the edges are read in the order {0}, but this line is skipped and names them: {1:?}")]
    OtherOrder(EdgeOrder, String),
}

impl Rows<'_> {
    /// What the author may not have meant.
    pub fn warnings(&self) -> Vec<RowsWarning> {
        self.warnings_with(None)
    }

    /// The same, for the order that is given to [`Rows::tileset`]. The likeliest cause comes first.
    pub fn warnings_with(&self, given: Option<EdgeOrder>) -> Vec<RowsWarning> {
        let colours = self.palette();
        let header_may_be_tile = self.headings.iter().any(|word| colours.contains(word));
        let mut pairs = alike::pairs(self.tiles.as_flattened().iter().copied());
        let tile = self.skipped_lines().find(|line| may_be_tile(line, &colours));
        let warnings = [
            given.and_then(|order| self.other_order(order)),
            self.header.filter(|_| header_may_be_tile).map(RowsWarning::Header),
            self.may_have_title().then_some(RowsWarning::Title),
            self.same_numbers(),
            pairs.next().map(|[one, other]| RowsWarning::Cases(one.into(), other.into())),
            tile.map(|line| RowsWarning::Skipped(excerpt(line))),
        ];
        warnings.into_iter().flatten().collect()
    }

    fn skipped_lines(&self) -> impl Iterator<Item = &str> {
        self.skipped.iter().flat_map(|text| text.lines())
    }

    fn other_order(&self, given: EdgeOrder) -> Option<RowsWarning> {
        let differs = |line: &&str| order_in(line).is_some_and(|order| order != given);
        let line = self.skipped_lines().find(differs)?;
        Some(RowsWarning::OtherOrder(given, excerpt(line)))
    }

    /// Whether the first row has four different words, and the other tiles lack them.
    fn may_have_title(&self) -> bool {
        let (first, others) = (self.tiles[0], self.tiles[1..].as_flattened());
        if self.header.is_some() || self.are_tuples || others.is_empty() {
            return false;
        }
        let lone: Vec<&str> = first.into_iter().filter(|colour| !others.contains(colour)).collect();
        let lone_words = lone.iter().filter(|colour| colour.contains(char::is_alphabetic)).count();
        let are_different = (1..4).all(|column| !first[..column].contains(&first[column]));
        are_different && (lone.len() == 4 || lone_words > 1)
    }

    /// Other programs read `1`, `01` and `1.0` as one colour.
    fn same_numbers(&self) -> Option<RowsWarning> {
        let mut seen = HashMap::new();
        self.tiles.as_flattened().iter().find_map(|&colour| {
            let number = colour.parse::<f64>().ok().filter(|x| x.abs() < 2_f64.powi(53))?;
            // Adding 0 turns −0 into 0.
            let other = *seen.entry((number + 0.0).to_bits()).or_insert(colour);
            (other != colour).then(|| RowsWarning::Spellings(other.into(), colour.into()))
        })
    }
}

fn excerpt(line: &str) -> String {
    line.chars().take(60).collect()
}

/// The order in which a line names all four edges, by words or as in `nswe`.
fn order_in(line: &str) -> Option<EdgeOrder> {
    let mut words = line.split(|c: char| !c.is_alphabetic());
    let mut names: Vec<&str> = Vec::new();
    for word in words.clone().filter(|word| edge(word).is_some()) {
        if names.iter().all(|name| edge(name) != edge(word)) {
            names.push(word);
        }
    }
    names
        .try_into()
        .ok()
        .and_then(EdgeOrder::named)
        .or_else(|| words.find_map(|it| it.parse().ok()))
}

/// Whether a skipped line is a row or a tuple of four words that could be colours of these tiles.
fn may_be_tile(line: &str, colours: &HashSet<&str>) -> bool {
    let could_be_colour = |word: &&str| {
        let word = word.trim_matches(['"', '\'']);
        let is_sign = word.len() == 1 || word.len() == 2 && !word.contains(char::is_alphabetic);
        let is_code = word.starts_with(|c: char| c == '#' || c.is_ascii_digit());
        colours.contains(word) || is_sign || is_code
    };
    let first_tuple = line.split("),").next().unwrap_or(line);
    // In `#sky x #sky x`, the mark of the comment may be part of a colour.
    let is_mark_joined = words(line).next().is_some_and(|it| it.starts_with('#') && it != "#");
    let has_colours = |tile: &str, least: usize| {
        let words = four_words(tile).filter(|&words| EdgeOrder::named(words).is_none());
        words.into_iter().flatten().filter(could_be_colour).count() >= least
    };
    has_colours(COMMENTS.unmarked(first_tuple), 4) || is_mark_joined && has_colours(line, 2)
}
