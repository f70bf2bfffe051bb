//! The sequents of a proof, in a file that compiles by itself and can be `\input` into a paper.

use std::io::{self, Write};

use itertools::Itertools;

use super::sequents::Sequents;
use crate::output::spelling::variable;
use crate::pictures::latex::{self, comment, escaped, mathematical, typewritten};
use crate::pictures::text::printable;
use crate::words::cut;

/// `\@nodocument` is `\relax` once a document has begun.
const OPENING: &str = r"% Compile this file with pdflatex, or \input it into a document. It needs no package.
% There it has no heading.
\expandafter\ifx\csname @nodocument\endcsname\relax\else
  \documentclass{article}\pagestyle{empty}
  \def\PipelineAlone{\end{document}}
  \begin{document}
\fi
\ifinner\vbox\else\par\fi\bgroup
\raggedright\setlength{\parskip}{2pt}%
% A number, a sequent and its reason.
\def\PipelineLine#1#2#3{\noindent\hangindent=4.5em\makebox[2.5em][r]{#1.\enspace}$#2$%
  \nobreak\hfill\penalty50\quad\null\nobreak\hfill{\small#3}\par}%
\def\PipelineLetter#1#2{\noindent\hangindent=4.5em\hspace*{2.5em}$#1 = #2$\par}%";

const CLOSING: &str = r"\egroup
\csname\ifdefined\PipelineAlone PipelineAlone\else relax\fi\endcsname";

/// A reason of up to this many characters stays on one line.
const UNBROKEN: usize = 60;

pub(super) fn proof(
    out: &mut dyn Write,
    sequents: &Sequents<'_>,
    about: &[String],
) -> io::Result<()> {
    // Two variables must not come to look alike, as `α` and `\alpha` would.
    let variables = sequents.letters.variables.iter().unique();
    let are_distinct = variables.filter_map(|name| mathematical(name)).all_unique();
    let writing = |name: &str| {
        let name = variable(name);
        mathematical(&name).filter(|_| are_distinct).unwrap_or_else(|| typewritten(&name))
    };
    let formulas = |list: &str| signs(list).replace(", ", r",\;\allowbreak ");
    let left_out = |out: &mut dyn Write, more: Option<&str>| {
        more.map_or(Ok(()), |more| writeln!(out, r"\hspace*{{2.5em}}{}\par", escaped(more)))
    };

    about.iter().try_for_each(|line| writeln!(out, "{}", comment(line)))?;
    writeln!(out, "{OPENING}\n\\ifdefined\\PipelineAlone")?;
    for line in about {
        writeln!(out, r"{}\par", escaped(&printable(&cut(line, 500))))?;
    }
    writeln!(out, "\\bigskip\n\\fi")?;
    for [letter, formula] in sequents.letters.definitions(&writing) {
        wrap(out, &format!(r"\PipelineLetter{{{letter}}}{{{}}}", formulas(&formula)))?;
    }
    left_out(out, sequents.letters.cut())?;
    writeln!(out, r"\medskip")?;
    let math = |piece: &str| format!("${}$", formulas(piece));
    let introductions = sequents.terms.introductions(&sequents.letters, &writing, &math);
    for sentence in &introductions {
        wrap(out, &format!(r"\noindent\hangindent=4.5em\hspace*{{2.5em}}{sentence}\par"))?;
    }
    left_out(out, sequents.terms.cut().as_deref())?;
    if !introductions.is_empty() {
        writeln!(out, r"\medskip")?;
    }
    for line in sequents.lines(&writing) {
        let sequent = formulas(&format!("{} ⊢ {}", line.left, line.right));
        let instance = line.instance.map(|parts| format!("${}$", formulas(&parts)));
        let space = if line.reason.chars().count() <= UNBROKEN { "~" } else { " " };
        let reason = signs(&line.reason).replace(' ', space) + &instance.unwrap_or_default();
        wrap(
            out,
            &format!(r"\PipelineLine{{{}}}{{{}}}{{{reason}}}", line.number, sequent.trim_start()),
        )?;
    }
    left_out(out, sequents.cut().as_deref())?;
    writeln!(out, r"\medskip\footnotesize")?;
    sequents.legend().try_for_each(|words| writeln!(out, r"{}\par", signs(words)))?;
    writeln!(out, "{CLOSING}")
}

/// With the signs of sets too. The default fonts have no ⊩, so it is put together.
fn signs(words: &str) -> String {
    let signs = latex::signs(words).replace('⊆', r"\subseteq").replace('∪', r"\cup");
    signs.replace('⊩', r"\mathrel{|\mkern-1mu{\vdash}}")
}

/// TeX reads a line at a time into a buffer of fixed size, and takes its end for a space.
fn wrap(out: &mut dyn Write, latex: &str) -> io::Result<()> {
    let mut column = 0;
    for word in latex.split_inclusive(' ') {
        if column > 100 && word != " " {
            column = 0;
            write!(out, "\n  ")?;
        }
        column += word.len();
        write!(out, "{word}")?;
    }
    writeln!(out)
}
