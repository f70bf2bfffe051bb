//! The format `code`: what is read, what is refused, and which codes are a Wang system's.

use fastrand::Rng;
use itertools::Itertools;
use serde_json::{Value, json};
use wang::System;
use wmcode::plain::{self, AnyCode, CodeError, CodeFile, MAX_ROLES, Mistake};
use wmcode::{Code, Family, Level};

use crate::plain::tiled;

pub(crate) fn read(file: &Value) -> Result<AnyCode, CodeError> {
    serde_json::from_value::<CodeFile>(file.clone()).unwrap().check()
}

/// The file of WM(D), with no more than a person would have to write.
pub(crate) fn file_of(system: &System) -> Value {
    let code = Code::new(system);
    let names = |roles: &[wmcode::Role]| roles.iter().map(ToString::to_string).collect_vec();
    let role =
        |role: wmcode::Role| json!({"name": role.to_string(), "support": names(&role.support())});
    let demands = Family::ALL.into_iter().flat_map(|family| {
        code.demands(family)
            .map(move |it| json!({"family": family.to_string(), "roles": names(&it)}))
    });
    json!({"roles": code.level(Level::Mid).map(role).collect_vec(), "demands": demands.collect_vec()})
}

pub(crate) fn lonely() -> System {
    System::from_relations(1, &[], &[(0, 0)]).unwrap()
}

fn toy() -> Value {
    json!({"format": "code", "version": 1,
        "roles": [{"name": "a", "support": ["s"]}, {"name": "b", "support": ["s"]}, {"name": "c", "support": ["t"]}],
        "demands": [{"roles": ["a", "b"]}]})
}

/// The toy, with one value replaced, or added at the end of its list.
fn toy_with(pointer: &str, value: Value) -> Value {
    let mut file = toy();
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    match (file.pointer_mut(parent).unwrap(), key.parse::<usize>()) {
        (Value::Array(list), Ok(index)) if index == list.len() => list.push(value),
        (list, Ok(index)) => list[index] = value,
        (object, Err(_)) => object[key] = value,
    }
    file
}

#[test]
fn the_root_and_the_max_roles_need_not_be_listed() {
    let Ok(AnyCode::Plain(code)) = read(&toy()) else { panic!() };
    let roles = code.roles().map(|role| format!("{} {:?}", code.name(role), code.level(role)));
    assert_eq!(roles.format(", ").to_string(), "root Root, a Mid, b Mid, c Mid, s Max, t Max");
    for (pointer, value) in [
        ("/roles/3", json!({"name": "root"})),
        ("/roles/3", json!({"name": "s", "support": []})),
        ("/roles/3", json!({"name": "s", "level": "max", "number": 77})),
        ("/roles/0/support/1", json!("s")),
        ("/demands/1", json!({"roles": ["b", "a"]})),
        ("/tiles", json!(9)),
        ("/responses", json!([{"row": "M1", "demand": ["gone"]}])),
    ] {
        assert_eq!(
            read(&toy_with(pointer, value)).unwrap(),
            AnyCode::Plain(code.clone()),
            "{pointer}"
        );
    }
}

#[test]
fn each_refusal_has_its_place() {
    let name = |name: &str| name.to_owned();
    let support = |role, named| Mistake::Support { role: name(role), named: name(named) };
    for (pointer, value, place, mistake) in [
        ("/roles/2/support", json!([]), "/roles/2", Mistake::EmptySupport(name("c"))),
        ("/roles/3", json!({"name": "s", "level": "mid"}), "", Mistake::EmptySupport(name("s"))),
        ("/roles/3", json!({"name": "u", "level": "max"}), "", Mistake::Unsupported(name("u"))),
        ("/roles/0/level", json!("max"), "/roles/0", Mistake::MaxWithSupport(name("a"))),
        ("/roles/0/level", json!("top"), "/roles/0", Mistake::Level(name("top"))),
        ("/roles/0/level", json!("root"), "/roles/0", Mistake::Root),
        ("/roles/2/name", json!("root"), "/roles/2", Mistake::Root),
        ("/roles/0/support/1", json!("c"), "", support("a", "c")),
        ("/roles/0/support/1", json!("a"), "", support("a", "a")),
        ("/roles/0/support/1", json!("root"), "", support("a", "root")),
        ("/roles/2/name", json!("a"), "", Mistake::RepeatedRole(name("a"))),
        ("/roles/2/name", json!("a'"), "", Mistake::Name(name("a'"))),
        ("/roles/2/name", json!(""), "", Mistake::Name(name(""))),
        ("/roles/2/support/0", json!("t & u"), "", Mistake::Name(name("t & u"))),
        ("/roles", json!([]), "", Mistake::NoMidRole),
        ("/demands/0/roles/1", json!("a"), "", Mistake::SameRole(name("a"))),
        ("/demands/0/roles/1", json!("s"), "", Mistake::NotMid(name("s"))),
        ("/demands/0/roles/0", json!("root"), "", Mistake::NotMid(name("root"))),
        ("/demands/0/roles/1", json!("d"), "", Mistake::UnknownRole(name("d"))),
        ("/demands/0/roles", json!(["a", "b", "c"]), "", Mistake::NoPair(3)),
        ("/demands/0/family", json!("}\\"), "", Mistake::Name(name("}\\"))),
        (
            "/demands/1",
            json!({"family": "again", "roles": ["b", "a"]}),
            "",
            Mistake::TwoFamilies(name("b"), name("a")),
        ),
        (
            "/version",
            json!(2),
            "",
            Mistake::Header(name("this is code version 2; this release reads version 1")),
        ),
    ] {
        let error = read(&toy_with(pointer, value)).unwrap_err();
        let path: String = error.path().iter().map(|step| format!("/{step}")).collect();
        let place = if place.is_empty() { pointer } else { place };
        assert_eq!((error.mistake(), &*path.replace(['[', ']'], "")), (&mistake, place));
    }
}

#[test]
fn a_wang_systems_code_is_known_in_any_order_and_no_other_is_taken_for_one() {
    let mut rng = Rng::with_seed(1);
    for tiles in (1..5).cycle().take(40) {
        let (system, _) = tiled(&mut rng, tiles, 2);
        let mut file = file_of(&system);
        for key in ["roles", "demands"] {
            let list = file[key].as_array_mut().unwrap();
            rng.shuffle(list);
            for item in list {
                item.as_object_mut().unwrap().remove("family");
                let names = if key == "roles" { "support" } else { "roles" };
                rng.shuffle(item[names].as_array_mut().unwrap());
            }
        }
        assert_eq!(read(&file).unwrap(), AnyCode::Wang(system));

        let is_plain = |change: &mut dyn FnMut(&mut Value)| {
            let mut changed = file.clone();
            change(&mut changed);
            matches!(read(&changed), Ok(AnyCode::Plain(_)))
        };
        let push = |list: &mut Value, item: Value| list.as_array_mut().unwrap().push(item);
        let role = rng.usize(..11 * tiles + 12);
        assert!(is_plain(&mut |file| {
            let support = &mut file["roles"][role]["support"];
            let has_tag = support.to_string().contains("tag_col");
            push(support, json!(if has_tag { "tag_row" } else { "tag_col" }));
        }));
        assert!(is_plain(&mut |it| push(&mut it["roles"], json!({"name": "x", "support": ["y"]}))));
        assert!(is_plain(&mut |file| {
            push(&mut file["demands"], json!({"roles": ["expected_h_0", "candidate_v_0"]}));
        }));
        // As many demands as before, but not the same.
        assert!(is_plain(&mut |file| {
            let text = file.to_string().replace(r#"["column","row"]"#, r#"["column","row_sep"]"#);
            *file = text.replace(r#"["row","column"]"#, r#"["column","row_sep"]"#).parse().unwrap();
        }));
    }
}

#[test]
fn a_family_is_dropped_as_if_from_the_file() {
    let (system, _) = tiled(&mut Rng::with_seed(2), 4, 2);
    let demands = |code: AnyCode| match code {
        AnyCode::Wang(system) => Ok(system),
        AnyCode::Plain(code) => Err((code.demands().iter())
            .map(|demand| demand.roles.map(|role| code.name(role).to_owned()))
            .collect_vec()),
    };
    for families in ["D1", "D2", "D3", "D4", "D5", "D6", "D7"].into_iter().powerset().take(30) {
        let mut file = file_of(&system);
        let is_kept = |demand: &Value| families.iter().all(|family| demand["family"] != *family);
        file["demands"].as_array_mut().unwrap().retain(is_kept);
        let expected = demands(read(&file).unwrap());
        assert_eq!(expected.is_ok(), families.iter().all(|family| ["D6", "D7"].contains(family)));
        let listed = plain::Code::of(Code::new(&system)).unwrap();
        for code in [AnyCode::Wang(system.clone()), AnyCode::Plain(listed)] {
            assert_eq!(demands(code.without(&families).unwrap()), expected);
        }
    }
    let refusal = read(&toy()).unwrap().without(&["D6"]).unwrap_err().to_string();
    assert_eq!(refusal, "the code has no family \"D6\"; none of its demands is in a family");
}

#[test]
fn only_a_plain_code_can_be_too_large() {
    let tiles = MAX_ROLES / 15;
    let all = (0..tiles).cartesian_product(0..tiles).collect_vec();
    let system = System::from_relations(tiles, &all[1..], &all).unwrap();
    let code = read(&file_of(&system)).unwrap();
    assert_eq!(code, AnyCode::Wang(system));
    let (roles, demands) = (21 + 15 * tiles, 6 * tiles as u128 + 7);
    assert_eq!(code.without(&["D2"]).unwrap_err().mistake(), &Mistake::TooLarge { roles, demands });
}

#[test]
fn admissible_roles_are_those_of_the_fast_code() {
    let system = System::from_relations(2, &[(0, 1)], &[]).unwrap();
    let (code, listed) = (Code::new(&system), plain::Code::of(Code::new(&system)).unwrap());
    let demands = Family::ALL.into_iter().flat_map(|family| code.demands(family));
    for (fast, demand) in demands.zip_eq(listed.demands()) {
        let expected = code.roles().positions(|role| role.is_admissible(fast));
        assert!(listed.admissible(demand.roles).iter().map(|role| role.index()).eq(expected));
    }
}
