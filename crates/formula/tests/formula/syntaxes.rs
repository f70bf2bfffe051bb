use std::collections::HashSet;

use fastrand::Rng;
use formula::{Alpha, Entry, Form, Names, Syntax};
use itertools::{Itertools, iproduct};
use medvedev::{Countermodel, Formula};
use tptp::TPTPIterator;
use tptp::top::{AnnotatedFormula, TPTPInput};
use wmcode::Code;

use crate::paper::unfold;
use crate::systems::{coloured, relational, text};

const HOSTILE: &str = "</script> *) (* % \\ \" \u{1b}[2J é \u{2028} \r\nfalse";

#[test]
fn the_tptp_crate_reads_every_form() {
    let mut rng = Rng::with_seed(1);
    let systems = [
        coloured(&mut rng, 1, 2),
        coloured(&mut rng, 12, 3),
        relational(&mut rng, 4, [2, 2]).system(),
    ];
    for (system, &form, &names) in iproduct!(&systems, Form::ALL, Names::ALL) {
        let alpha = Alpha::new(Code::new(system))
            .form(form)
            .names(names)
            .syntax(Syntax::Tptp)
            .comment(HOSTILE);
        let written = text(&alpha);
        let mut inputs = TPTPIterator::<()>::new(written.as_bytes());
        let (mut labels, mut roles) = (HashSet::new(), Vec::new());
        for input in &mut inputs {
            let TPTPInput::Annotated(annotated) = input.unwrap() else { panic!() };
            let AnnotatedFormula::Fof(fof) = *annotated else { panic!() };
            let label = fof.0.name.to_string();
            roles.extend((!label.starts_with("def_")).then(|| fof.0.role.to_string()));
            assert!(labels.insert(label));
        }
        assert!(inputs.remaining.is_empty());
        assert_eq!(roles.pop().unwrap(), "conjecture");
        assert_eq!(roles, vec!["axiom"; alpha.clauses() as usize]);
    }
}

#[test]
fn tptp_and_coq_say_what_the_text_says() {
    let system = coloured(&mut Rng::with_seed(2), 5, 3);
    let tree = |text: &str| {
        let formula = Formula::parse_for(text, &Countermodel::new(1, []).unwrap()).unwrap();
        unfold(&formula, formula.root(), &str::to_owned)
    };
    for &form in Form::ALL {
        let alpha = Alpha::new(Code::new(&system)).form(form);
        let expected = tree(&text(&alpha));
        assert!(tree(&text(&alpha.clone().syntax(Syntax::Tptp))) == expected);
        let coq = text(&alpha.syntax(Syntax::Coq));
        assert!(coq.contains("gamma_1 "), "more than one batch of clauses");
        let coq = coq
            .lines()
            .filter(|line| !line.starts_with("(*") && !line.starts_with("Parameter"))
            .join("\n");
        let spellings =
            [("Definition", "let"), (": Prop :=", "="), (".", ";"), ("/\\", "&"), ("\\/", "|")];
        assert!(
            tree(
                &(spellings.iter().fold(coq, |text, (from, to)| text.replace(from, to)) + "alpha")
            ) == expected
        );
    }
}

#[test]
fn the_entries_are_the_lines_of_the_text() {
    let mut rng = Rng::with_seed(4);
    let systems = [1, 2, 12].map(|tiles| coloured(&mut rng, tiles, 3));
    for (system, &form) in iproduct!(&systems, Form::ALL) {
        let (alpha, mut lines) = (Alpha::new(Code::new(system)).form(form), Vec::new());
        let listed = alpha.entries(|entry| {
            lines.extend(match entry {
                Entry::Heading(_) => None,
                Entry::Definition(name, body) => Some(format!("let {name} = {body};")),
                Entry::Clause(clause) => Some(format!("({clause})")),
            });
            Ok::<(), ()>(())
        });
        let written = text(&alpha);
        let expected = written.lines().filter(|line| line.starts_with(['l', '&', ' ']));
        assert!(
            listed.is_ok() && expected.map(|line| line.trim_start_matches(['&', ' '])).eq(lines)
        );

        let mut visits = 0;
        let failed = alpha.entries(|_| {
            visits += 1;
            Err("full")
        });
        assert_eq!((failed, visits), (Err("full"), 1));
    }
}

#[test]
fn a_users_text_stays_in_its_comment() {
    let system = coloured(&mut Rng::with_seed(3), 1, 1);
    for (syntax, expected) in [
        (Syntax::Text, r#"# </script> *) (* % \ " \u{1b}[2J é \u{2028} \r\nfalse"#),
        (Syntax::Tptp, r#"% </script> *) (* % \ " \u{1b}[2J \u{e9} \u{2028} \r\nfalse"#),
        (Syntax::Latex, r#"% </script> *) (* % \ " \u{1b}[2J \u{e9} \u{2028} \r\nfalse"#),
        (Syntax::Coq, r#"(* </script> * ) ( * % \ "" \u{1b}[2J é \u{2028} \r\nfalse *)"#),
    ] {
        let alpha = Alpha::new(Code::new(&system)).syntax(syntax);
        let (plain, commented) = (text(&alpha), text(&alpha.comment(HOSTILE)));
        let mut lines = commented.lines().collect_vec();
        assert_eq!(lines.remove(1), expected);
        assert!(plain.lines().eq(lines));
    }
}
