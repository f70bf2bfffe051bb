//! A picture of a countermodel, read back from the shapes of its SVG.

use itertools::Itertools;

use super::kripke::{Kripke, world};

pub(super) struct Diagram {
    /// Its worlds are the boxes.
    pub(super) model: Kripke,
    /// The worlds that each box names.
    pub(super) worlds: Vec<Vec<usize>>,
    /// Those in boxes with a heavy outline, ascending.
    pub(super) marked: Vec<usize>,
}

type Point = (f64, f64);

fn points(text: &str) -> Vec<Point> {
    text.split(['M', 'L', ',', ' ']).flat_map(str::parse::<f64>).tuples().collect()
}

fn is_near(a: Point, b: Point) -> bool {
    (a.0 - b.0).abs() + (a.1 - b.1).abs() < 0.5
}

impl Diagram {
    pub(super) fn new(svg: &str) -> Self {
        let document = roxmltree::Document::parse(svg).unwrap();
        let shapes = |tag| document.descendants().filter(move |node| node.has_tag_name(tag));
        let lines = shapes("path").flat_map(|path| points(path.attribute("d").unwrap()));
        let lines: Vec<(Point, Point)> = lines.tuples().collect();
        let (mut worlds, mut holding, mut marked, mut ends) = (vec![], vec![], vec![], vec![]);
        for outline in shapes("polygon") {
            let labels = outline.next_siblings().skip(1).take_while(|it| it.has_tag_name("text"));
            let (named, variables): (Vec<_>, Vec<_>) = labels
                .flat_map(|it| it.text().unwrap().split(' '))
                .partition(|it| it.contains('{'));
            let named = named.into_iter().map(world).collect_vec();
            if outline.attribute("stroke-width") != Some("1") {
                marked.extend(&named);
            }
            worlds.push(named);
            holding.push(variables.into_iter().map(str::to_owned).sorted().collect());
            let corners = points(outline.attribute("points").unwrap());
            let middle = corners[0].0.midpoint(corners[2].0);
            ends.push(((middle, corners[2].1), (middle, corners[0].1)));
        }
        // Lines go up, and a box leads from the middle of its foot to that of its top.
        let above = |&(foot, _): &(Point, Point)| {
            let (mut reached, mut done) = (vec![foot], 0);
            while let Some(&point) = reached.get(done) {
                let next = lines.iter().chain(&ends).filter(|line| is_near(line.0, point));
                let new = next.map(|line| line.1).filter(|it| !reached.contains(it)).collect_vec();
                reached.extend(new);
                done += 1;
            }
            ends.iter().positions(|it| reached.iter().any(|&point| is_near(it.0, point))).collect()
        };
        marked.sort_unstable();
        Self { model: Kripke { above: ends.iter().map(above).collect(), holding }, worlds, marked }
    }
}
