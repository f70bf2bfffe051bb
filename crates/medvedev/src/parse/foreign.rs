//! Texts that are taken for formulas, but are not in a syntax that is read.

use std::ops::Range;

use super::ParseError;
use super::lexer::{Dialect, Lexer};

/// Says what `text` is, if it opens as something known. It is asked only after the parser has failed.
pub(super) fn refusal(text: &str) -> Option<ParseError> {
    let (what, place) = kind(text)?;
    let read = "write one propositional formula alone, such as `p -> p | q`, or a TPTP problem";
    Some(ParseError::new(place, format!("this looks like {what}; {read}")))
}

fn kind(text: &str) -> Option<(&'static str, Range<usize>)> {
    let place = Lexer::new(text, Dialect::Text).map_or_else(|e| e.place(), |lexer| lexer.place);
    let (word, rest) = (&text[place.clone()], text[place.end..].trim_start());
    let head = || text.lines().take(200).map(str::trim_start);
    let has_line = |starts: &[&str]| head().any(|line| starts.iter().any(|s| line.starts_with(s)));
    // No formula has two names in a row.
    let is_keyword = rest.starts_with(|c: char| c.is_alphabetic() || "({[⦃:".contains(c));
    let what = match word {
        "\\documentclass" | "\\begin" => "a LaTeX document or environment",
        "\\forall" | "\\exists" => "a formula with quantifiers",
        "forall" | "exists" if is_keyword => "a formula with quantifiers",
        "Parameter" | "Parameters" | "Variable" | "Variables" | "Require" | "From" | "Section"
        | "Definition" | "Theorem" | "Lemma" | "Goal"
            if is_keyword =>
        {
            "a Coq file"
        }
        "import" | "open" | "variable" | "theorem" | "lemma" | "example" if is_keyword => {
            "a Lean file"
        }
        "c" | "p" if has_line(&["p cnf "]) => "a SAT instance in DIMACS",
        "(" | ";" if has_line(&["(set-", "(declare-", "(assert "]) => "SMT-LIB",
        "{" if rest.starts_with('"') => "JSON, such as a countermodel or a tileset",
        _ if has_line(&["Countermodel(", "Tileset(", "WangSystem(", "Tiling(", "Machine("]) => {
            "RON, such as a countermodel or a machine"
        }
        "<" if rest.starts_with(['?', '!']) || rest.starts_with("svg") => "XML or HTML",
        _ => return None,
    };
    Some((what, place))
}
