//! A name that can never be on the tape, such as `0,1` or `any`, was meant to stand for several.

use itertools::Itertools;

use super::fields::is_long;
use crate::read::token::strangers;
use crate::read::{Advice, Draft, Result, Token};

impl Draft<'_> {
    pub(super) fn check_symbols(&mut self) -> Result<()> {
        let unseen = self.never_on_tape();
        if let Some(set) = unseen.iter().find(|symbol| is_set(&symbol.text)) {
            return Err(set.error(format!("{set} lists several symbols; write a rule for each")));
        }
        let ordinary =
            |it: &Token| it.error(format!("{it} is read as one ordinary symbol, not as several"));
        let star = self.ordinary_star().map(|star| ordinary(star).advise(Advice::Format));
        let wide = unseen.iter().find(|symbol| is_wide(&symbol.text)).map(ordinary);
        self.causes.extend(star.or(wide));
        Ok(())
    }

    /// The symbols that are read, though neither the word nor a rule puts them on the tape.
    fn never_on_tape(&self) -> Vec<Token<'static>> {
        let word = self.options.input.iter().flat_map(|word| word.text.split_whitespace());
        let word = word.map(Token::given).collect_vec();
        let changes = self.lines.iter().filter(|line| line.read.text != line.write.text);
        let on_tape = changes.map(|line| &line.write).chain(&word).chain(&self.letters);
        strangers(self.read(), on_tape.chain(self.special())).map(|it| it.with(&it.text)).collect()
    }

    /// In Morphett's listings, `*` is any symbol.
    fn ordinary_star(&self) -> Option<&Token<'_>> {
        strangers(self.written().chain(self.read()), self.special())
            .find(|symbol| symbol.text == "*")
    }

    /// The blank and the wildcard, which a rule may read though none writes them.
    fn special(&self) -> impl Iterator<Item = &Token<'_>> {
        self.options.blank.iter().chain(&self.blank).chain(&self.wildcard)
    }
}

/// Whether a name is like `0,1`. One such as `(a,b)` is a symbol with two tracks.
fn is_set(name: &str) -> bool {
    name.contains(',') && !name.starts_with([',', '(', '[', '<', '⟨'])
}

/// Whether a name is like `any` or `Σ`.
fn is_wide(name: &str) -> bool {
    is_long(name) || name.contains(['?', 'Σ', 'Γ', 'σ', '∀'])
}
