//! Why a formula fails: the account and the picture are read back, and checked by plain forcing.

mod diagram;
mod kripke;
mod sentences;

use fastrand::Rng;
use itertools::Itertools;
use serde_json::{Value, json};

use crate::harness::Folder;
use diagram::Diagram;
use kripke::Kripke;
use sentences::Account;

/// The axiom of depth n, which fails on just the frames of more than n points.
fn depth(n: u32) -> String {
    (1..=n).fold("false".to_owned(), |inner, k| format!("p{k}|(p{k}->{inner})"))
}

/// The disjunction of all the variables p0 to pn but pk.
fn others(n: u32, k: u32) -> String {
    (0..=n).filter(|&j| j != k).map(|j| format!("p{j}")).join("|")
}

fn width(n: u32) -> String {
    (0..=n).map(|k| format!("(p{k}->{})", others(n, k))).join("|")
}

fn branching(n: u32) -> String {
    let premises = (0..=n).map(|k| format!("((p{k}->{0})->{0})", others(n, k))).join("&");
    format!("{premises}->{}", others(n, n + 1))
}

fn random(rng: &mut Rng, depth: u32) -> String {
    if depth == 0 || rng.u8(..12) == 0 {
        return rng.choice(["p", "p", "q", "q", "A", "A", "true", "false"]).unwrap().into();
    }
    let [a, b] = [(); 2].map(|()| random(rng, depth - 1));
    match rng.choice(["~", "&", "|", "|", "->", "->", "->"]).unwrap() {
        "~" => format!("~{a}"),
        sign => format!("({a}{sign}{b})"),
    }
}

/// Formulas that hold at each single point but not on the frame, each with its countermodel.
fn cases() -> Vec<(String, Value)> {
    let mut rng = Rng::with_seed(35);
    let case = |round: u32| {
        let points = 2 + round % 6;
        let mut fails = || {
            let mut set = || {
                let chosen = (0..points).filter(|_| rng.u32(..points) < 2).map(|k| [k, k + 1]);
                Some(chosen.collect_vec()).filter(|set| !set.is_empty())
            };
            json!({"sets": (0..3).filter_map(|_| set()).collect_vec()})
        };
        let fails = json!({"p": fails(), "q": fails(), "A": fails()});
        let model =
            json!({"format": "countermodel", "version": 1, "points": points, "fails": fails});
        let frame = Kripke::of(&model);
        let is_subtle = |formula: &String| {
            let forced = frame.forced(formula);
            forced.last() == Some(&false) && (0..points).all(|k| forced[1 << k])
        };
        Some(((0..100).map(|_| random(&mut rng, 5)).find(is_subtle)?, model))
    };
    let mut cases = (0..90).filter_map(case).collect_vec();
    assert!(cases.len() > 60);
    let folder = Folder::new();
    for formula in ["p".into(), "p&q->false".into(), depth(5), width(6), branching(4)] {
        let model = folder.json(&format!("decide {formula}"))["countermodel"].take();
        cases.push((formula, model));
    }
    cases
}

/// What `decide` shows of this countermodel.
fn shown(folder: &Folder, formula: &str, model: &Value, options: &str) -> String {
    let saved =
        json!({"format": "decision", "version": 1, "verdict": "not in ML", "countermodel": model});
    folder.write("saved.json", saved.to_string());
    folder.ok(&format!("decide {formula} --certificate saved.json {options}"))
}

#[test]
fn each_sentence_is_true_and_follows_from_its_reason() {
    let (folder, mut all) = (Folder::new(), String::new());
    for (formula, model) in cases() {
        let frame = Kripke::of(&model);
        let decided = shown(&folder, &formula, &model, "--all");
        for text in [decided, folder.ok(&format!("check {formula} saved.json --all"))] {
            let account = Account::new(&formula, &text);
            assert!(account.sentences[0].starts_with("The formula fails at"), "{text}");
            for sentence in &account.sentences {
                assert!(account.is_right(sentence, &frame), "{sentence}\n{text}");
            }
            all += &text;
        }
    }
    for kind in ["its subset {", "at which", "its subsets.", "hold there", "conjuncts", "disjuncts"]
    {
        assert!(all.contains(kind), "no sentence has {kind:?}");
    }
}

#[test]
fn a_wrong_sentence_is_noticed() {
    let frame = Kripke::of(&json!({"points": 2, "fails": {"p": {"singletons": [[0, 1]]}}}));
    let is_right = |sentence| Account::new("~p|~~p", "").is_right(sentence, &frame);
    assert!(is_right("¬p fails at {0, 1}, because p holds at its subset {1}."));
    for wrong in [
        "¬p fails at {0, 1}, because p holds at its subset {0}.",
        "¬p fails at {0}, because p holds at its subset {1}.",
        "¬¬p fails at {0, 1}, because p holds at its subset {1}.",
        "¬p holds at {0, 1}, because p fails at each of its subsets.",
        "The formula fails at {0, 1}, because ¬p and p fail there.",
    ] {
        assert!(!is_right(wrong), "{wrong}");
    }
}

#[test]
fn each_picture_is_itself_a_countermodel_and_marks_the_worlds_of_the_account() {
    let (folder, mut kinds) = (Folder::new(), Vec::new());
    for (formula, model) in cases() {
        let [text, svg] =
            ["text", "svg"].map(|it| shown(&folder, &formula, &model, &format!("--format {it}")));
        let (frame, diagram) = (Kripke::of(&model), Diagram::new(&svg));
        assert_eq!(diagram.marked, Account::new(&formula, &text).worlds(), "{text}");
        let root = diagram.worlds.iter().position(|it| it.contains(&(frame.above.len() - 1)));
        assert!(!diagram.model.forced(&formula)[root.unwrap()], "{text}");

        let kind = ["Bisimilar", "excerpt"].into_iter().find(|word| svg.contains(word));
        for (place, worlds) in diagram.worlds.iter().enumerate() {
            assert!(worlds.iter().all(|&x| frame.holding[x] == diagram.model.holding[place]));
            let subsets =
                diagram.worlds.iter().positions(|it| frame.above[worlds[0]].contains(&it[0]));
            assert!(kind == Some("Bisimilar") || subsets.eq(diagram.model.above[place].clone()));
        }
        match kind {
            None => {
                assert!(diagram.worlds.len() == frame.above.len() - 1 && frame.above.len() <= 16)
            }
            Some("Bisimilar") => assert!(maps_onto(&frame, &diagram), "{text}"),
            Some(_) => {}
        }
        kinds.push(kind);
    }
    assert!(kinds.into_iter().counts().values().filter(|&&count| count >= 5).count() == 3);
}

/// Whether each world is bisimilar to just one box, which is the one that names it if any does.
fn maps_onto(frame: &Kripke, diagram: &Diagram) -> bool {
    let drawn = &diagram.model;
    let pairs = (1..frame.above.len()).cartesian_product(0..drawn.above.len());
    let mut alike = pairs.filter(|&(x, b)| frame.holding[x] == drawn.holding[b]).collect_vec();
    loop {
        let has = |x, b| alike.binary_search(&(x, b)).is_ok();
        let stays = |&(x, b): &(usize, usize)| {
            frame.above[x].iter().all(|&y| drawn.above[b].iter().any(|&c| has(y, c)))
                && drawn.above[b].iter().all(|&c| frame.above[x].iter().any(|&y| has(y, c)))
        };
        let fewer = alike.iter().copied().filter(stays).collect_vec();
        if fewer == alike {
            let names_its_own =
                |(b, worlds): (usize, &Vec<usize>)| worlds.iter().all(|&x| has(x, b));
            return alike.iter().map(|pair| pair.0).eq(1..frame.above.len())
                && diagram.worlds.iter().enumerate().all(names_its_own);
        }
        alike = fewer;
    }
}

#[test]
fn an_axiom_of_depth_is_drawn_as_a_chain_and_one_of_width_as_a_fan() {
    let folder = Folder::new();
    let upsets = |formula: &str| {
        let diagram = Diagram::new(&folder.ok(&format!("decide {formula} --format svg")));
        assert!(diagram.model.forced(formula).contains(&false));
        diagram.model.above.iter().map(Vec::len).sorted().collect_vec()
    };
    // The last has too many worlds to list, and the fan takes more than one row.
    for n in [5, 12, 20] {
        assert_eq!(upsets(&depth(n)), (1..=n as usize + 1).collect_vec());
    }
    let fan = upsets(&width(24));
    assert_eq!(fan, [vec![1; 25], vec![26]].concat());
}

#[test]
fn a_long_account_is_cut_and_one_past_its_limits_says_so() {
    let folder = Folder::new();
    let sentences = |text: &str| Account::new("", text).sentences.len();
    // Two for each variable: one for ∨, and one for →.
    assert_eq!(sentences(&folder.ok(&format!("decide {} --all", depth(20)))), 40);
    let cut = folder.run(&format!("decide {}", depth(20))).ends(0).says(&["… and 28 more"]);
    assert_eq!(sentences(&cut.out), 12);
    folder.run(&format!("decide {} --all", depth(70))).ends(0).says(&["too large to follow"]);
    folder
        .run(&format!("decide {} --format svg", depth(70)))
        .ends(0)
        .says(&["the first 60 worlds"]);
    folder.write("long", (0..6000).map(|k| format!("p{k}")).join("&") + "->q");
    folder.run("decide long").ends(0).says(&["too large to say why"]);
    folder.run("decide long --format svg").ends(0).says(&["The formula fails at {0"]);
}

#[test]
fn refute_gives_a_tidy_table_and_the_same_account() {
    let (folder, formula) = (Folder::new(), depth(6));
    let model = folder.json(&format!("refute {formula}"));
    let frame = Kripke::of(&model);
    assert_eq!((&model["points"], frame.forced(&formula).last()), (&json!(7), Some(&false)));
    let text = folder.ok(&format!("refute {formula} --format text"));
    assert!(
        text.lines().all(|line| line.chars().count() <= 110) && !text.contains("more"),
        "{text}"
    );
    let decided = shown(&folder, &formula, &model, "--format text");
    let [ours, theirs] = [&text, &decided].map(|text| Account::new(&formula, text).sentences);
    assert_eq!((ours.len(), ours), (12, theirs));
}

#[test]
fn a_long_list_of_sets_is_wrapped_and_cut() {
    let folder = Folder::new();
    let triples = (0..9).combinations(3).map(|set| set.iter().map(|k| [*k, k + 1]).collect_vec());
    let fails = json!({"p": {"sets": triples.collect_vec()}});
    let model = json!({"format": "countermodel", "version": 1, "points": 9, "fails": fails});
    let [cut, all] = ["--format text", "--all"].map(|option| shown(&folder, "p", &model, option));
    let sets =
        |text: &str| text.lines().filter(|it| it.starts_with("  ")).join("").matches('{').count();
    // p holds at the 36 pairs, and fails at the 84 triples.
    let hidden = cut
        .split("… and ")
        .skip(1)
        .map(|it| it.split(' ').next().unwrap().parse::<usize>().unwrap());
    assert_eq!([sets(&all), sets(&cut) + hidden.sum::<usize>()], [36 + 84; 2]);
    assert!(sets(&cut) < 40 && all.lines().all(|line| line.chars().count() <= 110), "{all}");
}
