//! What a newcomer meets: the help, and the hint after a slip.

use crate::harness::Folder;

#[test]
fn the_help_fits_a_screen_and_the_options_of_formula_have_their_own() {
    let folder = Folder::new();
    let help = folder.ok("--help");
    assert!(
        help.lines().count() <= 50 && help.lines().all(|it| it.chars().count() <= 80),
        "{help}"
    );
    assert!(help.lines().take(10).any(|line| line == "Examples:"));
    assert!(help.contains("docs/tutorial.md") && !help.contains("--form"));
    assert_eq!([folder.ok("-h"), folder.ok("help")], [help.as_str(); 2]);
    folder.run("formula --help").ends(0).says(&["--form", "--syntax", "--construction"]);

    let line = "machines/wang/one.ron --form compact --names numbers";
    let bare = folder.run(line).ends(0);
    assert_eq!([bare.out, bare.err], [folder.ok(&format!("formula {line}")), String::new()]);
}

#[test]
fn a_formula_in_the_place_of_a_machine_points_to_decide() {
    let folder = Folder::new();
    folder.write("problem.p", "fof(c, conjecture, p | ~p).");
    for command in ["formula", "report", "verify", "run"] {
        for typed in ["~p | ~~p", "p | q | r -> s", r"p \/ ~p"] {
            let hint = format!("pipeline decide '{typed}'");
            folder.run_with(&[command, typed], b"").ends(2).says(&[&hint]);
        }
        folder.run(&format!("{command} problem.p")).ends(2).says(&["pipeline decide problem.p"]);
    }
    folder.run("~p|~~p").ends(2).says(&["pipeline decide '~p|~~p'"]);
    for slip in ["bb2", "1RB1LB_1LA", "missing/bb2"] {
        assert!(!folder.run(slip).ends(2).err.contains("decide"), "{slip}");
    }
}

#[test]
fn check_takes_the_countermodel_that_decide_has_saved() {
    let folder = Folder::new();
    for file in ["answer.json", "answer.ron"] {
        folder.ok(&format!("decide ~p|~~p -o {file}"));
        folder.run(&format!("check ~p|~~p {file}")).ends(0).says(&["Yes", "F_2"]);
        folder.run(&format!("check p->p {file}")).ends(1);
        folder.ok(&format!("decide p->p -o {file}"));
        folder.run(&format!("check p->p {file}")).ends(2).says(&["--certificate"]);
    }
}

#[test]
fn an_alpha_may_have_been_edited() {
    let folder = Folder::new();
    folder.ok("machines/wang/one.ron -o alpha");
    folder.run("decide alpha --max-time 0.01").ends(3).says(&["1 s", "first line", "edited"]);
}

#[test]
fn a_derivation_has_as_many_lines_as_is_said() {
    let text = Folder::new().ok("decide (~p->q|r)->(~p->q)|(~p->r)");
    let lines = text.lines().filter(|line| line.starts_with("  ") && line.contains('⊢')).count();
    assert!(text.contains(&format!("A derivation of {lines} lines")), "{text}");
}
