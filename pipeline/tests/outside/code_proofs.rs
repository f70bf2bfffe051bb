//! Coq checks what `pipeline prove` writes for a code that comes from no Wang system.

use itertools::Itertools;

use crate::coq::{make, refuses, with_library};

#[test]
#[ignore = "needs coqc"]
fn coq_checks_both_verdicts_on_a_code() {
    let folder = with_library();
    folder.ok("code machines/wang/lonely.ron --without D5 -o lonely.json");
    // With two Mid-roles, the response has the role of the root.
    let two = r#"{"roles": [{"name": "a", "support": ["s"]}, {"name": "b", "support": ["s"]}],
                  "demands": [{"roles": ["a", "b"]}]}"#;
    folder.write("two.json", two);
    for (code, verdict) in [
        ("machines/toy-demand.json", "ML phi"),
        ("lonely.json", "~ ML phi"),
        ("two.json", "~ ML phi"),
        ("machines/toy.json", "~ ML phi"),
    ] {
        folder.ok(&format!("prove {code} --dir proof"));
        let axioms = r"Axioms: Classical_Prop.classic : forall P : Prop, P \/ ~ P";
        let printed = make(&folder).ends(0).out.split_whitespace().join(" ");
        assert_eq!(printed, format!("verdict : {verdict} {axioms}"), "{code}");
    }
    // Without its last point, the toy's carrier has no set of the role c.
    refuses(&folder, "Data/Certificate.v", ["Countermodel 0x1f", "Countermodel 0xf"], "refutes");
}
