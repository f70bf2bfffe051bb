//! The LaTeX that people leave in a table or a list of rules.

use std::borrow::Cow;

/// A mark that one of these follows opens nothing.
pub(super) const SEPARATORS: [char; 6] = [' ', '\t', ',', ';', ')', '|'];

/// The text without its dollars, its braces and the commands that are known. An escape such as `\_`
/// stays, since Markdown has the same.
pub(super) fn without_latex(text: &str) -> Cow<'_, str> {
    match without_dollars(text) {
        Some(math) => without_commands(&math).into(),
        None if text.contains("_{") || text.contains('\\') => without_commands(text).into(),
        None => text.into(),
    }
}

/// `None` unless the dollars pair up round formulas. Otherwise they are symbols.
fn without_dollars(text: &str) -> Option<String> {
    let mut previous = ' ';
    let is_dollar = |c: char| std::mem::replace(&mut previous, c) != '\\' && c == '$';
    let pieces: Vec<&str> = text.split(is_dollar).collect();
    let is_formula = |inside: &&str| {
        let closes_markdown = inside.starts_with('`') || inside.starts_with("**");
        !inside.starts_with(SEPARATORS) && !closes_markdown
    };
    let are_paired = pieces.len() > 1 && pieces.len() % 2 == 1;
    let is_wrapped = matches!(pieces[..], ["", _, ""]);
    let are_formulas = is_wrapped || pieces.iter().skip(1).step_by(2).all(is_formula);
    (are_paired && are_formulas).then(|| pieces.concat())
}

fn without_commands(mut text: &str) -> String {
    let mut shown = String::new();
    while let Some(at) = text.find(['\\', '{', '}']) {
        let (before, rest) = text.split_at(at);
        shown += before;
        text = &rest[1..];
        if !rest.starts_with('\\') {
            continue;
        }
        let letters = text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len());
        let (name, after) = text.split_at(text.ceil_char_boundary(letters.max(1)));
        text = after;
        shown += match name {
            "sqcup" | "textvisiblespace" | "blank" => "⊔",
            "Box" | "square" => "□",
            "Delta" => "Δ",
            "delta" => "δ",
            "to" | "rightarrow" | "longrightarrow" | "mapsto" => "→",
            "gets" | "leftarrow" => "←",
            "emptyset" | "varnothing" => "∅",
            "langle" => "⟨",
            "rangle" => "⟩",
            "quad" | "qquad" => " ",
            "\\" => {
                text = after_spacing(text);
                " "
            }
            "begin" | "end" | "cline" | "cmidrule" | "caption" | "label" => {
                text = after_arguments(text);
                ""
            }
            // The first argument of these is a colour or a length.
            "textcolor" | "color" | "colorbox" | "cellcolor" | "rowcolor" | "hspace" => {
                text = text.split_once('}').map_or("", |(_, rest)| rest);
                ""
            }
            "hline" | "toprule" | "midrule" | "bottomrule" | "centering" | "left" | "right"
            | "bf" | "tt" | "emph" | "underline" | "texttt" | "textbf" | "textit" | "textrm"
            | "textsf" | "text" | "mathtt" | "mathbf" | "mathit" | "mathrm" | "mathsf" | "mbox"
            | "boldsymbol" | "[" | "]" => "",
            // Before a separator the backslash is a symbol, so it must outlast Markdown's escapes.
            "," => "\\\\,",
            ";" => "\\\\;",
            ")" => "\\\\)",
            _ => &rest[..=name.len()],
        };
    }
    shown + text
}

/// Steps over the `[2pt]` that may follow the end of a row in LaTeX.
pub(super) fn after_spacing(text: &str) -> &str {
    let Some(length) = text.trim_start().strip_prefix('[') else { return text };
    let unit = length.trim_start_matches(|c: char| c.is_ascii_digit() || "-.".contains(c));
    let units = ["pt]", "ex]", "em]", "mm]", "cm]", "in]"];
    units.iter().find_map(|it| unit.strip_prefix(it)).unwrap_or(text)
}

/// Steps over the arguments in braces or brackets that a text starts with.
fn after_arguments(text: &str) -> &str {
    let mut depth = 0_usize;
    let end = text.find(|c| {
        let was_inside = depth > 0;
        match c {
            '{' | '[' => depth += 1,
            '}' | ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        !was_inside && depth == 0
    });
    &text[end.unwrap_or(text.len())..]
}
