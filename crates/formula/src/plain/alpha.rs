//! α for a plain code, with the choices of how to write it.

use std::io::{self, BufWriter, Write};

use itertools::chain;
use wmcode::plain::{Code, RoleId};

use super::clauses::{Section, Speller, sections};
use crate::print::frame::{BATCH, BATCH_BREAK, DECLARATION};
use crate::{Form, Names, Syntax};

/// The formula α(P, 𝒟). It is always the paper's formula, written out as in [`Form::Expanded`],
/// since the other forms draw on the families of roles that tiles have.
#[derive(Debug, Clone)]
pub struct Alpha<'a> {
    code: &'a Code,
    syntax: Syntax,
    names: Names,
    comments: Vec<String>,
}

impl<'a> Alpha<'a> {
    /// In the text syntax, with role names.
    pub fn new(code: &'a Code) -> Self {
        Self { code, syntax: Syntax::default(), names: Names::default(), comments: Vec::new() }
    }

    /// In another syntax.
    #[must_use]
    pub fn syntax(self, syntax: Syntax) -> Self {
        Self { syntax, ..self }
    }

    /// With other names for the variables.
    #[must_use]
    pub fn names(self, names: Names) -> Self {
        Self { names, ..self }
    }

    /// With one more line in the opening comment. Whatever it holds, it stays a comment.
    #[must_use]
    pub fn comment(mut self, line: impl Into<String>) -> Self {
        self.comments.push(line.into());
        self
    }

    /// The number of conjuncts of Γ.
    pub fn clauses(&self) -> u128 {
        sections(self.code).iter().map(|section| section.clauses.len() as u128).sum()
    }

    /// The exact number of bytes that [`Self::write`] writes. It takes as long as to write them.
    pub fn size(&self) -> u128 {
        let mut size = 0;
        let Ok(()) = self.pieces(|piece| {
            size += piece.len() as u128;
            Ok::<(), std::convert::Infallible>(())
        });
        size
    }

    /// Writes the formula. Output is buffered here.
    pub fn write(&self, out: impl Write) -> io::Result<()> {
        let mut out = BufWriter::new(out);
        self.pieces(|piece| out.write_all(piece.as_bytes()))?;
        out.flush()
    }

    /// The first of (N), of (O), of (B) and of each family's clauses (S), under its heading.
    pub fn examples(&self) -> Vec<(String, String)> {
        let speller = Speller::new(self.code, self.syntax, self.names);
        let example = |section: Section| (section.heading, speller.clause(section.clauses[0]));
        sections(self.code).into_iter().map(example).collect()
    }

    /// Gives `put` the text, in order, until it fails.
    fn pieces<E>(&self, mut put: impl FnMut(&str) -> Result<(), E>) -> Result<(), E> {
        let (syntax, speller) = (self.syntax, Speller::new(self.code, self.syntax, self.names));
        let root = &speller.variables[RoleId::ROOT.index()];
        put(&syntax.preamble(&self.header(), Form::Expanded))?;
        if syntax == Syntax::Coq {
            speller.variables.iter().try_for_each(|variable| put(&DECLARATION.join(variable)))?;
        }
        put(&syntax.opening(root))?;
        let mut count = 0_usize;
        for Section { heading, clauses } in sections(self.code) {
            put(&syntax.heading(&heading))?;
            for clause in clauses {
                if syntax == Syntax::Coq && count > 0 && count.is_multiple_of(BATCH) {
                    let ([start, middle, end], batch) = (BATCH_BREAK, count / BATCH);
                    put(&format!("{start}{batch}{middle}{}{end}", batch - 1))?;
                }
                if syntax == Syntax::Tptp {
                    put(&format!("fof(clause_{count}"))?;
                }
                put(&syntax.around_clause(count == 0).join(&speller.clause(clause)))?;
                count += 1;
            }
        }
        put(&syntax.closing(root, count as u128))
    }

    fn header(&self) -> Vec<String> {
        let (roles, demands) = (self.code.roles().len(), self.code.demands().len());
        let plural = if demands == 1 { "" } else { "s" };
        let sizes = format!(
            "Sizes: {roles} variables, {demands} demand{plural}, {} clauses.",
            self.clauses()
        );
        let (title, meaning) = (Form::Expanded.title(), Form::Expanded.meaning());
        chain![[title.to_owned()], self.comments.clone(), [meaning.to_owned(), sizes]].collect()
    }
}
