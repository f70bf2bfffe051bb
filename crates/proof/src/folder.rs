//! The files of a proof.

use crate::gamma;
use crate::proof::Proof;

/// The path and text of every `.v` file under `coq`, as `build.rs` lists them.
const LIBRARY: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/library.rs"));

impl Proof<'_> {
    /// Gives `put` the path and the text of each file, until it fails. A path is relative, with `/`
    /// between its parts. In a folder with these files, `make` has Coq check the theorems.
    pub fn files<E>(&self, mut put: impl FnMut(&str, &str) -> Result<(), E>) -> Result<(), E> {
        let mut project = include_str!("../coq/_CoqProject").to_owned();
        let mut source = |path: &str, text: &str| {
            project.extend([path, "\n"]);
            put(path, text)
        };
        LIBRARY.iter().try_for_each(|(path, text)| source(path, text))?;
        if self.is_spelt_out() {
            gamma::files(self.code(), &mut source)?;
        }
        source("Result.v", &self.result())?;
        put("_CoqProject", &project)?;
        put("Makefile", include_str!("../coq/Makefile"))
    }
}
