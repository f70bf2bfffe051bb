use std::collections::HashMap;
use std::io;

use fastrand::Rng;
use formula::{Alpha, Form, Names, Syntax};
use itertools::iproduct;
use medvedev::{Countermodel, Formula};
use wang::System;
use wmcode::Code;

use crate::paper::{self, Tree, unfold};
use crate::systems::{coloured, relational, text};

#[test]
fn shared_and_expanded_are_the_papers_formula() {
    let mut rng = Rng::with_seed(1);
    // Empty, full and unequal relations; and twelve tiles, where the numbers gain a digit.
    let shapes =
        iproduct!(1..=4, [[0, 0], [4, 4], [0, 4], [4, 0], [1, 3], [2, 2]]).chain([(12, [3, 2])]);
    let nothing_listed = Countermodel::new(1, []).unwrap();
    for (tiles, quarters) in shapes {
        let plain = relational(&mut rng, tiles, quarters);
        let (system, expected) = (plain.system(), paper::alpha(&plain));
        let code = Code::new(&system);
        for (form, &names, syntax) in
            iproduct!([Form::Shared, Form::Expanded], Names::ALL, [Syntax::Text, Syntax::Tptp])
        {
            let alpha = Alpha::new(code).form(form).names(names).syntax(syntax);
            let parsed = Formula::parse_for(&text(&alpha), &nothing_listed).unwrap();
            let roles: HashMap<_, _> = code
                .roles()
                .map(|role| (names.variable(code, role), format!("e_{role}")))
                .collect();
            let tree = unfold(&parsed, parsed.root(), &|name| roles[name].clone());
            assert!(tree == expected, "{tiles} tiles, {quarters:?}, {form}, {names}, {syntax}");
            let Tree::Implies(sides) = tree else { panic!() };
            assert!(
                matches!(&sides[0], Tree::And(clauses) if clauses.len() as u128 == alpha.clauses())
            );
        }
    }
}

struct Counter(u128);

impl io::Write for Counter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0 += bytes.len() as u128;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn the_size_is_what_gets_written() {
    let mut rng = Rng::with_seed(2);
    for tiles in [1, 2, 3, 6, 9, 10, 11, 12, 66, 100, 102] {
        let systems = [
            relational(&mut rng, tiles, [3, 4]).system(),
            coloured(&mut rng, tiles, 14),
            coloured(&mut rng, tiles, 2),
        ];
        for (system, &form, &syntax, &names) in
            iproduct!(&systems, Form::ALL, Syntax::ALL, Names::ALL)
        {
            let alpha = Alpha::new(Code::new(system))
                .form(form)
                .syntax(syntax)
                .names(names)
                .comment("é *) \"\n");
            let mut counter = Counter(0);
            alpha.write(&mut counter).unwrap();
            assert_eq!(alpha.size(), counter.0, "{tiles} tiles, {form}, {syntax}, {names}");
        }
    }
}

#[test]
fn sizes_pass_64_bits_without_a_walk() {
    // 2·10^12 demands, each with more than 1.5·10^7 variables.
    let system = System::from_relations(1_000_000, &[], &[]).unwrap();
    assert!(
        Alpha::new(Code::new(&system)).form(Form::Expanded).size()
            > 2_000_000_000_000 * 15_000_000 * 15
    );
}

#[test]
fn every_line_of_a_long_run_has_the_right_numbers() {
    let tiles = 1002;
    let system = System::from_relations(tiles, &[(999, 100)], &[]).unwrap();
    let written = text(&Alpha::new(Code::new(&system)));
    let pairs = iproduct!(0..tiles, 0..tiles).filter(|&pair| pair != (999, 100));
    let d6 = pairs
        .map(|(t, u)| format!("& (x_h_{t} & y_h_{u} -> e_expected_h_{t} | e_candidate_h_{u})"));
    assert!(written.lines().filter(|line| line.starts_with("& (x_h_")).eq(d6));
    let suffixes = (1..tiles - 1)
        .rev()
        .map(|t| format!("let suf_cell_{t} = e_cell_{t} & suf_cell_{};", t + 1));
    assert!(written.lines().filter(|line| line.starts_with("let suf_cell_")).skip(1).eq(suffixes));
}

#[test]
fn a_failed_write_is_reported() {
    let system = coloured(&mut Rng::with_seed(3), 3, 2);
    let alpha = Alpha::new(Code::new(&system));
    let mut room = vec![0; alpha.size() as usize - 1];
    assert_eq!(alpha.write(room.as_mut_slice()).unwrap_err().kind(), io::ErrorKind::WriteZero);
}

#[test]
fn examples_are_clauses_of_the_formula() {
    let system = System::from_relations(2, &[(0, 0)], &[(0, 0), (0, 1), (1, 0), (1, 1)]).unwrap();
    let alpha = Alpha::new(Code::new(&system));
    let (written, examples) = (text(&alpha), alpha.examples());
    assert!(
        examples
            .iter()
            .map(|(name, _)| name)
            .eq(["N", "O", "B", "D1", "D2", "D3", "D4", "D5", "D6"])
    );
    assert!(examples.iter().all(|(_, clause)| written.contains(&format!(" ({clause})\n"))));
}
