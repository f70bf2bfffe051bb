//! Comments, which hold a user's text.

use itertools::Itertools;

use crate::Syntax;

impl Syntax {
    /// `text` as comment lines that nothing in it can end.
    pub fn comment(self, text: &str) -> String {
        // Provers and TeX engines differ on what they accept beyond ASCII.
        let ascii = matches!(self, Self::Tptp | Self::Latex);
        let shown = |c: char| match c {
            ' '..='~' => c.to_string(),
            _ if ascii => c.escape_default().to_string(),
            _ => c.escape_debug().to_string(),
        };
        let chunks = text.chars().chunks(1000);
        let lines = chunks.into_iter().map(|line| line.map(shown).collect::<String>());
        lines
            .map(|line| match self {
                Self::Text => format!("# {line}\n"),
                Self::Tptp | Self::Latex => format!("% {line}\n"),
                // Coq's comments nest, and it reads strings within them.
                Self::Coq => format!(
                    "(* {} *)\n",
                    line.replace("(*", "( *").replace("*)", "* )").replace('"', "\"\"")
                ),
            })
            .collect()
    }
}
