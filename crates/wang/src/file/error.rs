//! What can be wrong with a file that has the right shape.

use serde_path_to_error::Segment;

use crate::Error;

/// A mistake in the content of a file.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum FileError {
    #[error("expected a {expected} file, found {found:?}")]
    Format { expected: &'static str, found: String },
    #[error("this is {format} version {found}; this release reads version {read}")]
    Version { format: &'static str, found: u64, read: u64 },
    #[error("the list of tiles is empty; a tileset needs at least one")]
    EmptyList,
    #[error("tile {tile} is a list of colours with no named edges, and their order is not given")]
    NoOrder { tile: usize },
    #[error("the height is {height}, but there are {rows} rows")]
    Height { height: usize, rows: usize },
    #[error(transparent)]
    Content(#[from] Error),
}

impl FileError {
    /// The keys and indices that lead from the top of the file to the mistake.
    pub fn path(&self) -> Vec<Segment> {
        let (key, indices) = self.place();
        let indices = indices.into_iter().map(|index| Segment::Seq { index });
        [Segment::Map { key: key.to_owned() }].into_iter().chain(indices).collect()
    }

    fn place(&self) -> (&'static str, Vec<usize>) {
        match *self {
            Self::Format { .. } => ("format", vec![]),
            Self::Version { .. } => ("version", vec![]),
            Self::EmptyList | Self::Content(Error::NoTiles | Error::TooManyTiles(_)) => {
                ("tiles", vec![])
            }
            Self::NoOrder { tile } => ("tiles", vec![tile]),
            Self::Height { .. } => ("height", vec![]),
            Self::Content(Error::UnknownTile { axis, pair, .. }) => {
                (axis.pick("horizontal", "vertical"), vec![pair])
            }
            Self::Content(Error::EmptyTorus) => ("rows", vec![]),
            Self::Content(Error::RaggedRow { row, .. }) => ("rows", vec![row]),
            Self::Content(Error::HugeTile { row, column, .. }) => ("rows", vec![row, column]),
        }
    }

    /// Serde's errors hold only text, so there the path is a JSON pointer.
    pub(super) fn for_serde<E: serde::de::Error>(self) -> E {
        let (key, indices) = self.place();
        let indices: String = indices.iter().map(|index| format!("/{index}")).collect();
        E::custom(format_args!("at /{key}{indices}: {self}"))
    }
}
