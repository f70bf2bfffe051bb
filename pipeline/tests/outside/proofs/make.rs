//! The Makefile, where the proof assistant is called Rocq, or has changed.

use crate::coq::with_library;
use crate::harness::Folder;

/// Leaves in `bin` what `make` needs, with Coq's three programs behind Rocq's one.
const ROCQ: &str = r#"mkdir bin
for program in make sh cat cksum rm; do ln -s "$(command -v $program)" bin; done
cat > rocq <<END
#!/bin/sh
command=\$1; shift
case \$command in
compile) exec $(command -v coqc) "\$@";;
dep) exec $(command -v coqdep) "\$@";;
check) exec $(command -v coqchk) "\$@";;
esac
exit 1
END
chmod +x rocq"#;

#[test]
#[ignore = "needs Coq"]
fn a_folder_that_coq_compiled_is_compiled_again_by_rocq_and_only_once() {
    let folder = with_library();
    folder.shell(ROCQ).ends(0);
    let make = |goal: &str| folder.shell(&format!("PATH=$PWD/bin; make -C proof {goal}"));
    make("").ends(2).says(&["Install Coq or Rocq"]);

    // What another version compiled cannot be read, though it is newer than its source.
    folder.ok("prove machines/wang/one.ron --dir proof");
    folder.shell("for file in proof/*.vo proof/*/*.vo; do echo other > $file; done").ends(0);
    folder.shell("mv rocq bin").ends(0);
    let verdict = "verdict\n     : ~ ML alpha";
    let first = make("").ends(0).says(&["rocq compile", " Statement.v", verdict]);
    assert_eq!(first.err, "");
    assert_eq!(make("").ends(0).says(&[verdict]).out.matches("rocq compile").count(), 1);

    // A library of one file will do from here on. Now it is the same program that has a new version.
    folder.write("proof/_CoqProject", "-Q . Medvedev\nStatement.v\n");
    assert!(!make("recheck").ends(0).says(&["rocq check"]).out.contains("rocq compile"));
    let newer = "case $* in *--version) echo 99; exit;; esac\ncommand=";
    folder.write("bin/rocq", folder.read("bin/rocq").replacen("command=", newer, 1));
    make("library").ends(0).says(&[" Statement.v"]);
}

#[test]
#[ignore = "needs Coq"]
fn a_folder_is_compiled_again_when_the_standard_library_alone_has_changed() {
    let folder = Folder::new();
    folder.shell(ROCQ).ends(0);
    let elsewhere = "case $* in *-where) echo '../my lib'; exit;; esac\ncommand=";
    folder.write("rocq", folder.read("rocq").replacen("command=", elsewhere, 1));
    folder.shell("mv rocq bin").ends(0);
    folder.ok("prove machines/wang/one.ron --dir proof");
    folder.write("proof/_CoqProject", "-Q . Medvedev\nEmpty.v\n");
    folder.write("proof/Empty.v", "");
    let compiles = || {
        let made = folder.shell("PATH=$PWD/bin; make -C proof library").ends(0);
        assert_eq!(made.err, "");
        made.out.contains("rocq compile")
    };
    assert_eq!([compiles(), compiles()], [true, false]);
    for place in ["theories", "user-contrib/Stdlib"] {
        folder.shell(&format!("rm -rf 'my lib'; mkdir -p 'my lib/{place}/Lists'")).ends(0);
        for release in ["old", "new"] {
            folder.write(&format!("my lib/{place}/Lists/List.vo"), release);
            assert_eq!([compiles(), compiles()], [true, false], "{release} {place}");
        }
    }
}
