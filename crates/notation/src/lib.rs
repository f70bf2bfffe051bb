//! Where a value or a mistake stands in a text of JSON or RON, and the text layer of the readers.
//!
//! The parsers of the two notations keep no places, and count lines and columns in different ways.
//! Here every place is a range of bytes.
//!
//! ```
//! use notation::{Syntax, Value};
//!
//! let text = r#"{"rows": [[0, 1], [2, -3]]}"#;
//! let second = Value::root(text).get("rows").and_then(|rows| rows.children().nth(1));
//! assert_eq!(second.map(Value::text), Some("[2, -3]"));
//!
//! type Rows = std::collections::HashMap<String, Vec<Vec<u8>>>;
//! let error = notation::read::<Rows>(text, Syntax::Json).unwrap_err();
//! assert_eq!(&text[error.place()], "-3");
//! ```

#[doc(hidden)]
pub mod alike;
#[doc(hidden)]
pub mod header;
mod read;
#[doc(hidden)]
pub mod text;
mod token;
mod value;

pub use read::{Error, ErrorKind, Syntax, read};
pub use serde_path_to_error::Segment;
pub use token::{Token, tokens};
pub use value::Value;
