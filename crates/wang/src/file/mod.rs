//! The file formats `tileset`, `wang-system` and `tiling`, version 1, and tiles in rows.
//!
//! A file is read in two steps. Serde reads its shape, as a [`TilesetFile`], a [`SystemFile`] or a
//! [`TilingFile`]. Then `check` gives the content, or a [`FileError`] with the path to what is wrong.
//!
//! ```
//! use wang::file::{FileError, TilingFile};
//!
//! let file: TilingFile = serde_json::from_str(r#"{"width": 1, "height": 2, "rows": [[0]]}"#)?;
//! assert_eq!(file.check(), Err(FileError::Height { height: 2, rows: 1 }));
//! # Ok::<(), serde_json::Error>(())
//! ```

mod doubts;
mod error;
mod header;
mod order;
mod read;
mod rows;
mod tile;
mod words;
mod write;

pub use doubts::RowsWarning;
pub use error::FileError;
pub use order::{EdgeOrder, UnknownOrder};
pub use read::{SystemFile, TilesetFile, TilingFile};
pub use rows::Rows;
pub use words::{RowsError, RowsFault};
