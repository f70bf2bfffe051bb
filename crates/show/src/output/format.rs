//! The formats that a view can be written in.

use std::fmt::Display;

/// One view's formats. Each is displayed as `--format` takes it.
pub trait Formats: Copy + PartialEq + Display + Send + Sync + 'static {
    /// The first is the default.
    const ALL: &'static [Self];

    /// Another name for the format.
    fn alias(self) -> Option<&'static str>;

    fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|it| it.to_string() == name || it.alias() == Some(name))
    }
}

/// Declares the enum `Format` of one view.
macro_rules! formats {
    ($($name:ident $(or $alias:literal)?),+) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Format {
            $($name),+
        }

        impl $crate::output::Formats for Format {
            const ALL: &'static [Self] = &[$(Self::$name),+];

            fn alias(self) -> Option<&'static str> {
                match self {
                    $(Self::$name => None $(.or(Some($alias)))?),+
                }
            }
        }

        impl std::fmt::Display for Format {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(&format!("{self:?}").to_lowercase())
            }
        }
    };
}
pub(crate) use formats;
