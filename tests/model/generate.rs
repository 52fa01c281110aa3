//! Random cases. Each uses only a few features, so that those meet each other often.

use fastrand::Rng;

use crate::case::{Case, Group, Kind, Node, Pointer, Run, Switch, Veto, Way};
use crate::mappings::EDITS;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Acyclic,
    Cyclic,
}

/// Rules of an object's own: the field that has them, and their switches.
const RULES: &[(&str, &[Switch])] = &[
    ("plain", &["plain"]),
    ("plain", &["plain", "tag", "inner tag"]),
    ("count", &["basic"]),
    ("count", &["late"]),
    ("count", &["plain", "basic", "late", "full"]),
    ("count", &["bound", "unbounded"]),
    ("first", &["first", "first late", "first basic"]),
    ("flags", &["has flags"]),
    ("name", &["has name", "taken", "unasked"]),
    ("name", &["has name", "taken", "gate", "late"]),
    ("names", &["has names"]),
    ("vault", &["has vault", "false vault", "refuses", "excused"]),
    ("shares", &["has shares", "plain"]),
    ("fresh", &["has fresh", "plain", "late"]),
    ("plain", &["whole", "ask whole", "closed"]),
];

/// Fields that lead to other nodes: their switches, and the one kind that they can point to, if so.
const EDGES: &[(&str, &[Switch], Option<Kind>)] = &[
    ("next", &[], None),
    ("next", &[], None),
    ("shifted", &[], None),
    ("widened", &[], None),
    ("ordered", &[], None),
    ("one", &[], None),
    ("each", &["unwanted", "unvisited"], None),
    ("sound", &[], None),
    ("complete", &[], None),
    ("single", &[], None),
    ("either", &["shallow", "lenient"], None),
    ("optional", &[], None),
    ("unsound", &[], None),
    ("spare", &[], None),
    ("lent", &[], None),
    ("peer", &["closed"], Some(Kind::Plain)),
    ("locked", &["look", "closed"], Some(Kind::Locked)),
    ("parent", &["needs parent", "stay"], Some(Kind::Locked)),
    ("list", &[], Some(Kind::List)),
    ("whole_list", &[], Some(Kind::List)),
    ("locked_list", &["look"], Some(Kind::LockedList)),
    ("map", &[], Some(Kind::Map)),
];

const OBJECTS: &[Kind] = {
    use Kind::*;
    &[
        Plain, Plain, Plain, Chosen, Chosen, Mapped, Mapped, Nested, Locked, ReadLocked,
    ]
};

const GROUPS: &[Group] = {
    use Group::*;
    &[Default, Basic, Late, Full, Ordered, Widening, Nesting]
};

pub fn case(seed: u64, shape: Shape) -> Case {
    let rng = &mut Rng::with_seed(seed * 2 + shape as u64);
    let (rules, edges) = (some(rng, 1, 2, RULES), some(rng, 1, 3, EDGES));

    let mut kinds = some(rng, 1, 2, OBJECTS);
    let first = pick(rng, &kinds);
    kinds.extend(edges.iter().filter_map(|edge| edge.2));
    kinds.extend(one_in(rng, 4).then_some(Kind::Leaf));
    kinds.extend(one_in(rng, 40).then_some(Kind::Hollow));
    let kinds = [vec![first], some(rng, 1, 5, &kinds)].concat();

    let switches = rules
        .iter()
        .map(|it| it.1)
        .chain(edges.iter().map(|it| it.1));
    let odds = |&switch: &Switch| {
        (
            switch,
            if switch.starts_with("has ") {
                2
            } else {
                rng.u8(2..7)
            },
        )
    };
    let switches: Vec<_> = switches.flatten().map(odds).collect();
    let mut nodes: Vec<_> = kinds
        .iter()
        .map(|&kind| node(rng, kind, &switches))
        .collect();

    // First a way to each node, then edges that share it or lead back.
    let further = some(rng, 0, kinds.len() + 2, &Vec::from_iter(0..kinds.len()));
    for (count, to) in (1..kinds.len()).chain(further).enumerate() {
        let forward = shape == Shape::Acyclic || count + 1 < kinds.len();
        let sources = 0..if forward { to } else { kinds.len() };
        let choices = sources.flat_map(|from| {
            let fields = fields_between(kinds[from], kinds[to], &edges);
            fields.into_iter().map(move |field| (from, field))
        });
        if let Some((from, (field, typed))) = rng.choice(choices.collect::<Vec<_>>()) {
            let way = if typed { Way::Arc } else { way(rng, kinds[to]) };
            nodes[from].edges.push((field, Pointer { to, way }));
        }
    }

    let objects: Vec<_> = (0..kinds.len())
        .filter(|&to| kinds[to].is_object())
        .collect();
    let more_roots = if one_in(rng, 3) {
        some(rng, 1, 2, &objects)
    } else {
        Vec::new()
    };
    let root = |to| Pointer {
        to,
        way: pick(rng, &[Way::Arc, Way::Arc, Way::Reference]),
    };
    let roots = [0].into_iter().chain(more_roots).map(root).collect();

    let fields: Vec<_> = rules
        .iter()
        .map(|it| it.0)
        .chain(edges.iter().map(|it| it.0))
        .collect();
    let mut run = run(rng, shape, &fields);
    if kinds.contains(&Kind::Mapped) {
        run.edits = edits(rng, &fields);
    }
    Case { nodes, roots, run }
}

/// Each switch is on in one of so many nodes.
fn node(rng: &mut Rng, kind: Kind, switches: &[(Switch, u8)]) -> Node {
    let on = switches.iter().filter(|(_, odds)| one_in(rng, *odds));
    let chooses = matches!(kind, Kind::Chosen | Kind::ReadLocked);
    Node {
        kind,
        switches: on.map(|(switch, _)| *switch).collect(),
        flags: some(rng, 0, 3, &[true, true, false]),
        steps: some(rng, 0, if chooses { 2 } else { 0 }, &GROUPS[1..]),
        edges: Vec::new(),
        kept: one_in(rng, 4),
        weakly: one_in(rng, 8),
    }
}

/// The fields that can lead from one kind to another, and whether each is typed for its target.
fn fields_between(
    from: Kind,
    to: Kind,
    edges: &[(&'static str, &[Switch], Option<Kind>)],
) -> Vec<(&'static str, bool)> {
    let fields = match from {
        Kind::Leaf | Kind::Hollow => Vec::new(),
        Kind::List | Kind::LockedList => vec![("item", None)],
        Kind::Map => vec![("key", None), ("value", None)],
        _ => edges
            .iter()
            .map(|&(field, _, target)| (field, target))
            .collect(),
    };
    let fits = |(_, target): &(_, Option<Kind>)| target.map_or(to.is_object(), |it| it == to);
    fields
        .into_iter()
        .filter(fits)
        .map(|(field, target)| (field, target.is_some()))
        .collect()
}

fn way(rng: &mut Rng, to: Kind) -> Way {
    match to {
        Kind::Nested if !one_in(rng, 4) => Way::Shared(rng.usize(..3)),
        _ => pick(rng, &[Way::Arc, Way::Arc, Way::Shared(0)]),
    }
}

fn run(rng: &mut Rng, shape: Shape, fields: &[&'static str]) -> Run {
    let veto = |rng: &mut Rng| Veto {
        field: pick(rng, fields),
        depth: rng.usize(1..5),
        only_the_cascade: one_in(rng, 3),
    };
    let vetoes = if one_in(rng, 5) { rng.u8(1..4) } else { 0 };
    Run {
        groups: some(rng, 0, 2, GROUPS),
        awaits: rng.bool(),
        fail_fast: one_in(rng, 8),
        max_violations: one_in(rng, 6).then(|| rng.usize(1..5)),
        // In a cycle, how deep the engine gets depends on what it remembers.
        max_depth: (shape == Shape::Acyclic && one_in(rng, 3)).then(|| rng.usize(1..5)),
        vetoes: (0..vetoes).map(|_| veto(rng)).collect(),
        edits: Vec::new(),
    }
}

/// Some edits of the type, and of the fields in use.
fn edits(rng: &mut Rng, fields: &[&str]) -> Vec<&'static str> {
    let mut lines: Vec<_> = EDITS.iter().map(|choices| pick(rng, choices).0).collect();
    lines.retain(|line| match line.strip_prefix("fields.") {
        Some(rest) => fields.contains(&rest.split('.').next().unwrap()) && !one_in(rng, 3),
        None => one_in(rng, 4),
    });
    lines
}

fn one_in(rng: &mut Rng, odds: u8) -> bool {
    rng.u8(..odds) == 0
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn some<T: Copy>(rng: &mut Rng, least: usize, most: usize, choices: &[T]) -> Vec<T> {
    (0..rng.usize(least..=most))
        .map(|_| pick(rng, choices))
        .collect()
}
