//! What each syntax puts around the clauses, whatever the code.

use crate::{Form, Syntax};

/// Coq's parser recurses on a conjunction, so Γ is defined this many clauses at a time.
pub(crate) const BATCH: usize = 200;

/// What stands before clause number t · [`BATCH`] in Coq, with t and t − 1 between its three parts.
pub(crate) const BATCH_BREAK: [&str; 3] = [").\nDefinition gamma_", " : Prop := (gamma_", "\n"];

/// What stands before and after a variable that is declared to Coq. These are parameters rather than
/// section variables, which Coq would pass to every definition.
pub(crate) const DECLARATION: [&str; 2] = ["Parameter ", " : Prop.\n"];

const LATEX_OPENING: &str = r"\documentclass{article}
\setlength{\oddsidemargin}{0pt}\setlength{\textwidth}{16cm}
\begin{document}
\raggedright\setlength{\parskip}{2pt}
\newcommand{\entry}{\par\hangindent=2em\noindent}
";

pub(crate) struct Connectives {
    pub(crate) not: &'static str,
    pub(crate) and: &'static str,
    pub(crate) or: &'static str,
    pub(crate) implies: &'static str,
    /// Whether ¬, ∧, ∨, → may be trusted to bind in that order.
    pub(crate) ranked: bool,
}

impl Syntax {
    pub(crate) fn connectives(self) -> Connectives {
        let (not, and, or, implies, ranked) = match self {
            Self::Text => ("~", " & ", " | ", " -> ", true),
            Self::Tptp => ("~ ", " & ", " | ", " => ", false),
            Self::Coq => ("~ ", r" /\ ", r" \/ ", " -> ", true),
            // TeX reads a line at a time into a buffer of fixed size.
            Self::Latex => (r"\neg ", " \\wedge\n  ", " \\vee\n  ", r" \to ", false),
        };
        Connectives { not, and, or, implies, ranked }
    }

    /// The start of the file. Each line of `header` becomes a comment.
    pub(crate) fn preamble(self, header: &[String], form: Form) -> String {
        let comments: String = header.iter().map(|line| self.comment(line)).collect();
        match self {
            Self::Latex => format!("{comments}{LATEX_OPENING}\\entry {}\n", form.meaning()),
            Self::Text | Self::Tptp | Self::Coq => comments,
        }
    }

    pub(crate) fn heading(self, heading: &str) -> String {
        match self {
            Self::Latex => format!("\\subsection*{{{}}}\n", heading.replace('_', r"\_")),
            Self::Text | Self::Tptp | Self::Coq => self.comment(heading),
        }
    }

    /// What stands before Γ. `root` is the variable e_r.
    pub(crate) fn opening(self, root: &str) -> String {
        match self {
            Self::Text => "(\n".to_owned(),
            Self::Tptp => String::new(),
            Self::Coq => "Definition gamma_0 : Prop := (\n".to_owned(),
            Self::Latex => format!(
                "\\subsection*{{The formula}}\\entry $\\Gamma \\to {root}$, \
                 where $\\Gamma$ is the conjunction of the following clauses.\n"
            ),
        }
    }

    /// What stands before and after a clause. In TPTP, `fof(` and a label come before that.
    pub(crate) fn around_clause(self, is_first: bool) -> [&'static str; 2] {
        match self {
            Self::Text => [if is_first { "  (" } else { "& (" }, ")\n"],
            Self::Coq => [if is_first { "   (" } else { r"/\ (" }, ")\n"],
            Self::Latex => ["\\entry $", "$\n"],
            Self::Tptp => [", axiom, (", ")).\n"],
        }
    }

    /// What stands after Γ, which has this many clauses.
    pub(crate) fn closing(self, root: &str, clauses: u128) -> String {
        match self {
            Self::Text => format!(") -> {root}\n"),
            Self::Tptp => format!("fof(goal, conjecture, {root}).\n"),
            Self::Coq => {
                let last = (clauses - 1) / BATCH as u128;
                format!(").\nDefinition alpha : Prop := gamma_{last} -> {root}.\n")
            }
            Self::Latex => "\\end{document}\n".to_owned(),
        }
    }
}
