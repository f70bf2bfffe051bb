//! Checks that need nothing from outside, but take too long for every run of the tests.

use crate::harness::Folder;

#[test]
#[ignore = "holds a formula of 339 MB"]
fn the_papers_formula_for_the_two_state_beaver_is_written_out_parsed_back_and_refuted() {
    Folder::new().run("verify machines/bb2.ron --construction small --form expanded").ends(0).says(
        &[
            "expanded form, printed and parsed back: 339,",
            "a world forces all 16,940 clauses and not e_root",
            "Verdict: α is not in ML, and F_n refutes it for n = 37,400.",
        ],
    );
}
