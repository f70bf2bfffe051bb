//! Tiles as other programs write them.

use wang::file::{EdgeOrder, FileError, Rows, RowsFault, RowsWarning, TilesetFile};
use wang::{Tile, Tileset};

fn order(letters: &str) -> EdgeOrder {
    letters.parse().unwrap()
}

/// Each tile is its colours north, east, south and west, with spaces between.
fn tileset(tiles: &[&str]) -> Tileset {
    let tile = |tile: &&str| {
        let colours: Vec<String> = tile.split(' ').map(str::to_owned).collect();
        let [north, east, south, west] = colours.try_into().unwrap();
        Tile { north, east, south, west }
    };
    Tileset::new(tiles.iter().map(tile).collect()).unwrap()
}

#[test]
fn every_order_puts_each_colour_on_its_edge() {
    let mut orders = 0;
    for number in 0..256 {
        let letters = [0, 2, 4, 6].map(|shift| ["n", "e", "s", "w"][number >> shift & 3]);
        let Ok(order) = letters.concat().parse::<EdgeOrder>() else { continue };
        orders += 1;
        assert_eq!(order.to_string(), letters.concat());
        let row = letters.map(|letter| format!("{letter}1")).join(" ");
        assert_eq!(Rows::read(&row).unwrap().tileset(Some(order)), Ok(tileset(&["n1 e1 s1 w1"])));
    }
    assert_eq!(orders, 24);
    assert!(["", "nsw", "nswee", "nswx"].iter().all(|text| text.parse::<EdgeOrder>().is_err()));
}

#[test]
fn rows_and_tuples_in_any_usual_punctuation() {
    for text in [
        "# two tiles\n0 1 2 3\n3 2 1 a\n",
        "\u{feff}0,1,2,3\r\n\r\n3,2,1,\"a\",,\r\n",
        "0;1;2;3 // first\r3\t2\t1\ta # second",
        "| top | right | bottom | left |\n|---|:-:|---|---|\n| 0 | 1 | 2 | 3 |\n| 3 | 2 | 1 | a |",
        "[(0,1,2,3), (3,2,1,'a')]",
        "(0, 1, 2, 3)\n(3, 2,\n 1, a)",
        "[[0,1,2,3],[3,2,1,\"a\"],]",
        "{{0,1,2,3},{3,2,1,a}};",
        "sage: tiles = [(0,1,2,3), # first\n....:   (3,2,1,'a')]",
        "T = WangTileSet([(0,1,2,3), (3,2,1,'a')])",
        "tiles = [\"0123\", \"321a\"]",
    ] {
        let found = Rows::read(text).and_then(|rows| rows.tileset(Some(order("nesw"))));
        assert_eq!(found, Ok(tileset(&["0 1 2 3", "3 2 1 a"])), "{text}");
    }
    assert_eq!(
        Rows::read("0' -1/3 'a b' \"#(\"").unwrap().colours(),
        [["0'", "-1/3", "a b", "#("]]
    );
}

#[test]
fn the_order_is_given_or_named_and_never_guessed() {
    let fault = |text, given| Rows::read(text).unwrap().tileset(given).unwrap_err().fault;
    assert_eq!(fault("0 0 0 0", None), RowsFault::NoOrder);
    let headed = "West,East,North,South\n0,1,2,3";
    assert_eq!(Rows::read(headed).unwrap().tileset(None), Ok(tileset(&["2 1 3 0"])));
    let (header, given) = (order("wens"), order("nswe"));
    assert_eq!(fault(headed, Some(given)), RowsFault::OtherOrder { header, given });

    let listed = || serde_json::from_str::<TilesetFile>(r#"{"tiles": [[0, "b", 2, 3]]}"#).unwrap();
    assert_eq!(listed().check(None), Err(FileError::NoOrder { tile: 0 }));
    assert_eq!(listed().check(Some(order("enws"))), Ok(tileset(&["b 0 3 2"])));
}

#[test]
fn a_mistake_in_rows_is_located() {
    for (text, offending, fault) in [
        ("0 0 0 0\n1 1 1\n", "1 1 1", RowsFault::Colours(3)),
        ("0,5;1;2;3", "0,5;1;2;3", RowsFault::Colours(5)),
        ("[(0,0,0,0), (1,1)]", "(1,1)", RowsFault::Colours(2)),
        ("[(0,0,0,0), (1,1,1,1)", "[", RowsFault::Unclosed),
        ("[(0,0,0,0)]\n[(1,1,1,1)]", "[", RowsFault::Stray),
        ("[(0,0,0,0), ..., (1,1,1,1)]", "...", RowsFault::Stray),
        ("[(0,0,0,(1,1,1,1))]", "(", RowsFault::Stray),
        ("[(0,0,0,0]]", "]", RowsFault::Stray),
        ("n=0 e=1 s=0 w=1", "=", RowsFault::Stray),
        ("0 0 0 'a\n1 1 1 b'", "'", RowsFault::Unclosed),
        ("0 0 0 ‘a’", "‘", RowsFault::CurlyQuote),
        ("a a a a\n#ff0000 a a a", "#ff0000", RowsFault::ColourOrComment),
        ("id n e s w\n1 a a a", "1 a a a", RowsFault::Columns),
        ("light blue,,1,0", "light blue,,1,0", RowsFault::Columns),
        ("C C C C#", "C#", RowsFault::ColourOrComment),
        (
            "['blue', 'pink', 'blue', 'pink']",
            "['blue', 'pink', 'blue', 'pink']",
            RowsFault::FourWords,
        ),
        ("# nothing", "", RowsFault::Content(wang::Error::NoTiles)),
    ] {
        let error = Rows::read(text).unwrap_err();
        assert_eq!((&text[error.place], error.fault), (offending, fault), "{text}");
    }
}

#[test]
fn brackets_markup_and_headers_are_no_part_of_a_tile() {
    for text in [
        "⟨a,b,a,b⟩ ⟨b,a,b,a⟩",
        "|a|b|a|b|\n|--|:-:|--|--|\n|b|a|b|a|",
        "{<a,b,a,b>, <b,a,b,a>}",
        "| **a** | `b` | a | b |\n| $b$ | *a* | b | a |",
        "n,e,s,w\n-,-,-,-\na,b,a,b\nn,e,s,w\nb,a,b,a",
    ] {
        let rows = Rows::read(text).unwrap();
        assert_eq!(rows.colours(), [["a", "b", "a", "b"], ["b", "a", "b", "a"]], "{text}");
    }
    assert_eq!(Rows::read("- * ** -1").unwrap().colours(), [["-", "*", "**", "-1"]]);
    assert_eq!(Rows::read("(ABAC, ACAB, BBBB, CCCC)").unwrap_err().fault, RowsFault::FourWords);
    assert_eq!(Rows::read("[(blue, gray, pink, teal)]").unwrap().colours().len(), 1);
}

#[test]
fn rows_that_may_be_misread_get_a_warning() {
    let warnings = |text| Rows::read(text).unwrap().warnings();
    assert_eq!(warnings("my set of tiles\n0 0 0 0"), [RowsWarning::Title]);
    assert_eq!(warnings("Set of 2 tiles\n0 0 2 2\n2 2 0 0"), [RowsWarning::Title]);
    assert_eq!(warnings("1 2 3 4\na b a b"), [RowsWarning::Title]);
    assert_eq!(warnings("N S W E\n0 0 0 N"), [RowsWarning::Header(order("nswe"))]);
    assert_eq!(warnings("N S W E\n0 0 0 0"), []);
    assert_eq!(warnings("a c_1 a c1"), [RowsWarning::Cases("c_1".into(), "c1".into())]);
    assert_eq!(warnings("1 1.0 2 2"), [RowsWarning::Spellings("1".into(), "1.0".into())]);
    assert_eq!(warnings("a Blue a blue"), [RowsWarning::Cases("Blue".into(), "blue".into())]);
    for line in [
        "#0af x #0af x",
        "#sky x #sky x",
        "# x y x 3",
        "// (x, x, y, y)",
        "# ('x','y','x','y'), (0,0,0,0)",
    ] {
        assert_eq!(
            Rows::read(&format!("{line}\nx y x y")).unwrap().warnings(),
            [RowsWarning::Skipped(line.into())]
        );
    }
    for text in ["0 1 2 3\n3 4 0' 4", "[(p,q,r,s), (t,t,t,t)]", "# n e s w\n# 2 x 2 torus\n2 2 x x"]
    {
        assert_eq!(warnings(text), [], "{text}");
    }
}

#[test]
fn bare_punctuation_is_a_border_unless_it_has_the_colours_of_other_tiles() {
    let count = |text| Rows::read(text).unwrap().colours().len();
    assert_eq!(count("=======\na b a b\n+--+--+\n...\n+ - + -"), 2);
    assert_eq!(count("a - a -\n- - - -"), 2);
    assert_eq!(count("| n | e | s | w |\n|-|-|-|-|\n| a | - | a | - |"), 1);
    let drawn = Rows::read("a b a b\n= = = =\n~ ~ ~ ~").unwrap();
    assert_eq!(drawn.colours().len(), 1);
    assert_eq!(drawn.warnings(), [RowsWarning::Skipped("~ ~ ~ ~".into())]);
}

#[test]
fn a_comment_that_names_another_order_is_quoted() {
    for line in ["# columns: left, top, right, bottom", "// order wnes"] {
        let text = format!("{line}\na b a b");
        let warnings = |given| Rows::read(&text).unwrap().warnings_with(Some(order(given)));
        assert_eq!(warnings("nesw"), [RowsWarning::OtherOrder(order("nesw"), line.into())]);
        assert_eq!(warnings("wnes"), []);
    }
}

#[test]
fn spreadsheets_and_pages_have_their_own_cells() {
    for text in [
        "sep=;\nn;e;s;w\ndark red;x;dark red;y",
        "dark red, x, dark red, y",
        "tile no\tn\te\ts\tw\nno 1\tdark red\tx\tdark red\ty",
        "> | n | e | s | w |\n> |-|-|-|-|\n> | dark red | x | dark red | y |\n\n<!--\na a a a\n-->",
    ] {
        assert_eq!(Rows::read(text).unwrap().colours(), [["dark red", "x", "dark red", "y"]]);
    }
}

#[test]
fn a_number_is_the_colour_that_its_numeral_is() {
    let read = |colours: [&str; 4]| {
        let [n, e, s, w] = colours;
        let tile = format!(r#"{{"north": {n}, "east": {e}, "south": {s}, "west": {w}}}"#);
        serde_json::from_str::<Tileset>(&format!(r#"{{"tiles": [{tile}]}}"#)).ok()
    };
    assert_eq!(read(["0", "-1", "0.5", "1.0"]), Some(tileset(&["0 -1 0.5 1"])));
    let large = "18446744073709551615";
    assert_eq!(
        read(["-0", "1e2", large, "\"01\""]),
        Some(tileset(&[&format!("0 100 {large} 01")]))
    );
    for colour in ["18446744073709551616", "null", "true", "[0]"] {
        assert_eq!(read(["0", "0", "0", colour]), None, "{colour}");
    }
}

#[test]
fn mutated_rows_are_read_or_refused_at_a_place() {
    let mut rng = fastrand::Rng::with_seed(4);
    let alphabet: Vec<char> = "()[]{}'\",;|#/=:- \n\ré“0n".chars().collect();
    for _ in 0..3000 {
        let valid = ["n s w e\n0 1 2 3 # c\n", "t = [(0,1,'é',3), (3,2,1,0)]", "['abcd']"];
        let mut chars: Vec<char> = valid[rng.usize(..3)].chars().collect();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..chars.len());
            chars[at] = alphabet[rng.usize(..alphabet.len())];
        }
        let text: String = chars.into_iter().collect();
        match Rows::read(&text) {
            Ok(rows) => assert!(!rows.colours().is_empty() && rows.warnings().len() <= 3, "{text}"),
            Err(error) => assert!(text.get(error.place).is_some(), "{text}"),
        }
    }
}

#[test]
fn a_table_of_markdown_has_the_colours_that_it_shows() {
    let text =
        "- | n | e | s | w |\n  |-|-|-|-|\n  | [a](#x) | <b>b</b> | `#` | `\\|` |\n<!--\nc d e f";
    assert_eq!(Rows::read(text).unwrap().colours(), [["a", "b", "#", "|"]]);
    let deep = Rows::read(&format!("{} x\n{text}", ">".repeat(65))).unwrap_err();
    assert_eq!((deep.fault, deep.place), (RowsFault::TooDeep, 0..67));
}

#[test]
fn tiles_are_counted_before_they_are_read() {
    let text = format!("a mistake\n{}", "0 1 2 3\n".repeat(4_000_001));
    assert!(Rows::read(&text).unwrap_err().to_string().contains("4000000"));
}
