use std::collections::BTreeSet;

use itertools::Itertools;
use wang::System;
use wmcode::{Code, Family, Level, Role, response_table};

#[test]
fn counts_are_those_of_definition_2_3() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..60 {
        let t = rng.usize(1..9);
        let [h, v] = [(); 2].map(|()| {
            let density = rng.u8(0..=4);
            (0..t).cartesian_product(0..t).filter(|_| rng.u8(..4) < density).collect_vec()
        });
        let system = System::from_relations(t, &h, &v).unwrap();
        let code = Code::new(&system);
        for (level, count) in [(Level::Root, 1), (Level::Mid, 11 * t + 12), (Level::Max, 4 * t + 8)]
        {
            assert_eq!(
                (code.level(level).unique().count(), code.level_count(level)),
                (count, count)
            );
        }
        assert!(code.roles().map(|role| code.number(role)).eq((0..code.role_count()).map(Some)));
        assert!(code.roles().map(|role| role.to_string()).all_unique());

        let demands = Family::ALL.into_iter().flat_map(|family| code.demands(family));
        let unordered: BTreeSet<BTreeSet<Role>> = demands.map(BTreeSet::from).collect();
        let expected = 6 * t + 7 + (t * t - h.len()) + (t * t - v.len());
        assert_eq!((unordered.len(), code.demand_count()), (expected, expected as u128));
        assert!(
            unordered
                .iter()
                .all(|pair| pair.len() == 2 && pair.iter().all(|role| role.level() == Level::Mid))
        );
    }
}

/// Proposition 2.9.
const TABLE: &str = "\
M1 Column NotNext_col: ColumnSep
M2 ColumnSep NotSame_col: Column
M3 Row NotNext_row: RowSep
M4 RowSep NotSame_row: Row
M5 Column Row: Cell_t
M6 Cell_t Key(Source^h_t): Source^h_t
M6 Cell_t Key(Candidate^h_t): Candidate^h_t
M6 Cell_t Key(Source^v_t): Source^v_t
M6 Cell_t Key(Candidate^v_t): Candidate^v_t
M7 ColumnSep Key(ColStep): ColStep
M8 RowSep Key(RowStep): RowStep
M9 Source^h_t ColStep: NotSame_col Expected^h_t
M10 Source^v_t RowStep: NotSame_row Expected^v_t
M11 Expected^h_t Candidate^h_u: NotNext_col NotSame_row
M12 Expected^v_t Candidate^v_u: NotSame_col NotNext_row";

#[test]
fn admissible_responses_are_the_table_m1_to_m12() {
    let names = |roles: &[Role<char>]| roles.iter().map(|role| role.paper_name()).join(" ");
    let table = response_table();
    let rows = table
        .iter()
        .map(|row| format!("M{} {}: {}", row.number, names(&row.demand), names(&row.responses)));
    assert_eq!(rows.format("\n").to_string(), TABLE);

    // The same for each real demand, among all the roles of a code, t = u included.
    let system = System::from_relations(3, &[(0, 1)], &[]).unwrap();
    let code = Code::new(&system);
    for demand in Family::ALL.into_iter().flat_map(|family| code.demands(family)) {
        let row = table
            .iter()
            .find(|row| row.demand.map(Role::family) == demand.map(Role::family))
            .unwrap();
        let tiles = demand[0].tile().map_or(system.tiles().collect(), |t| vec![t]);
        let expected: BTreeSet<Role> =
            row.responses.iter().cartesian_product(tiles).map(|(role, t)| role.with(t)).collect();
        assert_eq!(
            code.roles().filter(|role| role.is_admissible(demand)).collect::<BTreeSet<_>>(),
            expected
        );
    }
}
