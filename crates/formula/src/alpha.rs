//! α for one code, with the choices of how to write it.

use std::io::{self, Write};

use wmcode::Code;

use crate::description::{self, Item};
use crate::print::{self, Entry, Printer};
use crate::{Form, Names, Part, Syntax};

/// The formula α(P_D, 𝒟_D). Nothing is stored: it is streamed, or measured in closed form.
#[derive(Debug, Clone)]
pub struct Alpha<'a> {
    code: Code<'a>,
    form: Form,
    syntax: Syntax,
    names: Names,
    comments: Vec<String>,
}

impl<'a> Alpha<'a> {
    /// In the shared form and the text syntax, with role names.
    pub fn new(code: Code<'a>) -> Self {
        Self {
            code,
            form: Form::default(),
            syntax: Syntax::default(),
            names: Names::default(),
            comments: Vec::new(),
        }
    }

    /// In another form.
    #[must_use]
    pub fn form(self, form: Form) -> Self {
        Self { form, ..self }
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

    /// The number of conjuncts of Γ in this form.
    pub fn clauses(&self) -> u128 {
        let mut count = 0;
        description::clauses(self.code, self.form, &mut |item| {
            if let Item::Clause { domain, .. } = item {
                count += domain.count(self.code);
            }
        });
        count
    }

    /// The exact number of bytes that [`Self::write`] writes. It does not walk the demands.
    pub fn size(&self) -> u128 {
        print::size(&self.printer(), self.form, &self.header())
    }

    /// Writes the formula. Output is buffered here.
    pub fn write(&self, out: impl Write) -> io::Result<()> {
        print::write(&self.printer(), self.form, &self.header(), out)
    }

    /// Gives `visit` every definition and then every clause, as [`Self::write`] has them, until it
    /// fails. α is the implication from the conjunction of the clauses to the root's variable.
    pub fn entries<E>(&self, mut visit: impl FnMut(Entry) -> Result<(), E>) -> Result<(), E> {
        print::entries(&self.printer(), self.form, &mut visit)
    }

    /// One real clause from each of (N), (O), (B) and (D1)-(D7) that has any, under that name.
    pub fn examples(&self) -> Vec<(String, String)> {
        self.samples().into_iter().map(|(part, clause)| (part.to_string(), clause)).collect()
    }

    /// [`Self::examples`], with each part as a value.
    pub fn samples(&self) -> Vec<(Part, String)> {
        print::examples(&self.printer(), self.form)
    }

    fn printer(&self) -> Printer<'a> {
        Printer { code: self.code, syntax: self.syntax, names: self.names }
    }

    fn header(&self) -> Vec<String> {
        let code = self.code;
        let mut lines = vec![self.form.title().to_owned()];
        lines.extend(self.comments.iter().cloned());
        lines.push(self.form.meaning().to_owned());
        lines.push(format!(
            "Sizes: {} tiles, {} variables, {} demands, {} clauses.",
            code.system().tile_count(),
            code.role_count(),
            code.demand_count(),
            self.clauses()
        ));
        lines
    }
}

impl Form {
    /// The first line of a file's header, by which the file can be known as one of α.
    pub fn title(self) -> &'static str {
        match self {
            Self::Shared | Self::Expanded => {
                "The formula alpha of Pawlowski, arXiv:2609.11576, section 5."
            }
            Self::Compact => {
                "An equivalent of the formula alpha of Pawlowski, arXiv:2609.11576, section 5."
            }
        }
    }

    pub(crate) fn meaning(self) -> &'static str {
        match self {
            Self::Shared => "Form: shared. The paper's formula, with repeated subformulas named.",
            Self::Expanded => "Form: expanded. The paper's formula, written out.",
            Self::Compact => {
                "Form: compact. Equivalent to alpha in intuitionistic logic, but not the paper's formula."
            }
        }
    }
}
