//! The files in `machines/`, against their published tables and step counts.

use tm::{Limits, Machine, Outcome};

use crate::support::{index, machine};

fn text(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../../machines/{name}.ron", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

#[test]
fn each_example_has_the_index_of_its_standard_text() {
    for name in
        ["cycler", "runaway", "bb2", "bb3", "bb4", "bb5", "bb2x3", "antihydra", "goldbach25"]
    {
        let text = text(name);
        let standard =
            text.lines().find_map(|line| line.strip_prefix("// Standard text: ")).unwrap();
        let example = machine(&text);
        assert_eq!(index(&example), index(&machine(standard)), "{name}");
        assert_eq!(example.to_standard().unwrap(), standard.replace("---", "1RZ"));
    }
    assert_eq!(index(&machine(&text("halt"))), "0");
}

#[test]
fn the_halting_examples_take_their_published_steps_and_leave_their_published_marks() {
    for (name, steps, marks) in [
        ("halt", 0, 0),
        ("bb2", 6, 4),
        ("bb3", 21, 5),
        ("bb4", 107, 13),
        ("bb5", 47_176_870, 4098),
        ("bb2x3", 38, 9),
    ] {
        let run = machine(&text(name)).run(Limits::default());
        assert_eq!((run.outcome(), run.steps()), (&Outcome::Halted, steps), "{name}");
        let end = run.configuration();
        assert_eq!(end.extent().filter(|&at| end.symbol(at).index() != 0).count(), marks, "{name}");
    }
}

#[test]
fn increment_adds_one_also_in_normal_form_and_from_its_index() {
    let increment = machine(&text("increment"));
    let normal = increment.normal_form();
    let numbered = Machine::from_index(&normal.index().unwrap()).unwrap();
    for (form, steps) in [(&increment, 8), (&numbered, 12), (&normal.padded().to_machine(), 14)] {
        let run = form.run(Limits::default());
        let end = run.configuration();
        let tape: String =
            end.extent().map(|at| increment.table().symbol_name(end.symbol(at))).collect();
        assert_eq!((run.steps(), &*tape), (steps, "1100"));
    }
    assert_eq!(machine(&increment.to_ron()), increment);
    assert_eq!(machine(&increment.to_json()), increment);
}
