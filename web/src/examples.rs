//! The inputs that the page offers, from machines/ and from the manual.

use serde::Serialize;

#[derive(Serialize)]
pub(crate) struct Example {
    title: &'static str,
    /// That of its file, or nothing.
    name: &'static str,
    text: &'static str,
}

macro_rules! file {
    ($title:literal, $folder:literal, $name:literal) => {
        Example {
            title: $title,
            name: $name,
            text: include_str!(concat!("../../", $folder, $name)),
        }
    };
}

const fn typed(title: &'static str, text: &'static str) -> Example {
    Example { title, name: "", text }
}

/// The page opens on the first.
pub(crate) const EXAMPLES: &[Example] = &[
    file!("The 2-state busy beaver", "machines/", "bb2.ron"),
    typed("The same, in bbchallenge's standard text", "1RB1LB_1LA1RZ"),
    file!("The 4-state busy beaver", "machines/", "bb4.ron"),
    file!("A machine that adds 1 to its word", "machines/", "increment.ron"),
    file!("A machine that never halts", "machines/", "cycler.ron"),
    file!("Antihydra, an open problem", "machines/", "antihydra.ron"),
    file!("Tiles that make a checkerboard", "machines/wang/", "checkerboard.ron"),
    file!("Culik's aperiodic tiles", "machines/wang/", "culik.ron"),
    file!("A toy code with one demand", "machines/", "toy-demand.json"),
    typed("A formula in ML: Kreisel and Putnam's axiom", "(~p -> q | r) -> (~p -> q) | (~p -> r)"),
    typed(
        "A formula in ML that needs sets and points",
        "((p -> q) | (((p -> r) -> s | ~s) -> (s -> p) | (r -> s)) -> r | q) -> r | q",
    ),
    typed("A formula not in ML: the weak excluded middle", "~p | ~~p"),
];
