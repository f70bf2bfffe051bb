//! What roles are called: in files, and in the paper.

use std::fmt::{self, Display};

use wang::Axis;

use crate::Role::{self, *};

pub(crate) fn letter(axis: Axis) -> &'static str {
    axis.pick("h", "v")
}

fn word(axis: Axis) -> &'static str {
    axis.pick("col", "row")
}

impl<T: Copy + Eq> Role<T> {
    /// The name in files, less its tile: `key_source_h`.
    pub fn stem(self) -> String {
        match self {
            Root => "root".into(),
            Position(a) => a.pick("column", "row").into(),
            Separator(a) => a.pick("column_sep", "row_sep").into(),
            NotNext(a) => format!("not_next_{}", word(a)),
            NotSame(a) => format!("not_same_{}", word(a)),
            Step(a) => format!("{}_step", word(a)),
            Cell(_) => "cell".into(),
            Source(a, _) => format!("source_{}", letter(a)),
            Candidate(a, _) => format!("candidate_{}", letter(a)),
            Expected(a, _) => format!("expected_{}", letter(a)),
            Key(g) => format!("key_{}", g.role().stem()),
            Same(a) => format!("same_{}", word(a)),
            Next(a) => format!("next_{}", word(a)),
            Tag(a) => format!("tag_{}", word(a)),
            Kappa(g) => format!("kappa_{}", g.role().stem()),
        }
    }
}

impl<T: Copy + Eq + Display> Role<T> {
    /// The paper's name in plain text: `Key(Source^h_7)`.
    pub fn paper_name(self) -> String {
        match self {
            Root => "r".into(),
            Position(a) => a.pick("Column", "Row").into(),
            Separator(a) => a.pick("ColumnSep", "RowSep").into(),
            NotNext(a) => format!("NotNext_{}", word(a)),
            NotSame(a) => format!("NotSame_{}", word(a)),
            Step(a) => a.pick("ColStep", "RowStep").into(),
            Cell(t) => format!("Cell_{t}"),
            Source(a, t) => format!("Source^{}_{t}", letter(a)),
            Candidate(a, t) => format!("Candidate^{}_{t}", letter(a)),
            Expected(a, t) => format!("Expected^{}_{t}", letter(a)),
            Key(g) => format!("Key({})", g.role().paper_name()),
            Kappa(g) => format!("κ({})", g.role().paper_name()),
            Same(_) | Next(_) | Tag(_) => self.stem(),
        }
    }

    /// The paper's symbol, for LaTeX's math mode.
    pub fn latex(self) -> String {
        match self {
            Root => "r".into(),
            Position(_) | Separator(_) | Step(_) => format!(r"\mathsf{{{}}}", self.paper_name()),
            NotNext(a) | NotSame(a) | Same(a) | Next(a) | Tag(a) => {
                let name = self.paper_name();
                format!(
                    r"\mathsf{{{}}}_{{\mathrm{{{}}}}}",
                    &name[..name.len() - "_col".len()],
                    word(a)
                )
            }
            Cell(t) => format!(r"\mathsf{{Cell}}_{{{t}}}"),
            Source(a, t) => format!(r"\mathsf{{Source}}^{{{}}}_{{{t}}}", letter(a)),
            Candidate(a, t) => format!(r"\mathsf{{Candidate}}^{{{}}}_{{{t}}}", letter(a)),
            Expected(a, t) => format!(r"\mathsf{{Expected}}^{{{}}}_{{{t}}}", letter(a)),
            Key(g) => format!(r"\mathsf{{Key}}_{{{}}}", g.role().latex()),
            Kappa(g) => format!(r"\kappa_{{{}}}", g.role().latex()),
        }
    }
}

/// The name in files: `key_source_h_7`.
impl<T: Copy + Eq + Display> Display for Role<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.stem())?;
        self.tile().map_or(Ok(()), |tile| write!(f, "_{tile}"))
    }
}
