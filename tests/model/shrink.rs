//! Makes a failing case small enough to read.

use crate::case::{Case, Kind, Way};

/// Simplifies a case for as long as it still `fails`.
pub fn shrink(mut case: Case, fails: impl Fn(&Case) -> bool) -> Case {
    while let Some(simpler) = simpler_cases(&case).into_iter().find(&fails) {
        case = simpler;
    }
    case
}

/// Each has one thing less.
fn simpler_cases(case: &Case) -> Vec<Case> {
    let mut all = Vec::new();
    let mut add = |possible: bool, change: &dyn Fn(&mut Case)| {
        if possible {
            let mut simpler = case.clone();
            change(&mut simpler);
            all.push(simpler);
        }
    };
    macro_rules! without_one_of {
        ($($list:tt)*) => {
            for position in 0..case.$($list)*.len() {
                add(true, &|case| _ = case.$($list)*.remove(position));
            }
        };
    }

    for (index, node) in case.nodes.iter().enumerate() {
        let is_root = case.roots.iter().any(|root| root.to == index);
        add(!is_root, &|case| remove_node(case, index));
        add(index > case.roots[0].to && node.kind.is_object(), &|case| {
            case.roots[0].to = index
        });
        without_one_of!(nodes[index].edges);
        without_one_of!(nodes[index].switches);
        without_one_of!(nodes[index].flags);
        without_one_of!(nodes[index].steps);
        add(node.kept, &|case| case.nodes[index].kept = false);
        add(node.weakly, &|case| case.nodes[index].weakly = false);
        let special = matches!(node.kind, Kind::Chosen | Kind::Mapped | Kind::ReadLocked);
        add(special, &|case| case.nodes[index].kind = Kind::Plain);
        for (edge, (_, pointer)) in node.edges.iter().enumerate() {
            add(pointer.way != Way::Arc, &|case| {
                case.nodes[index].edges[edge].1.way = Way::Arc
            });
        }
    }
    if case.roots.len() > 1 {
        without_one_of!(roots);
    }
    without_one_of!(run.groups);
    without_one_of!(run.vetoes);
    without_one_of!(run.edits);
    let run = &case.run;
    add(run.awaits, &|case| case.run.awaits = false);
    add(run.fail_fast, &|case| case.run.fail_fast = false);
    add(run.max_violations.is_some(), &|case| {
        case.run.max_violations = None
    });
    add(run.max_depth.is_some(), &|case| case.run.max_depth = None);
    all
}

fn remove_node(case: &mut Case, index: usize) {
    case.nodes.remove(index);
    for node in &mut case.nodes {
        node.edges.retain(|(_, pointer)| pointer.to != index);
    }
    let edges = case.nodes.iter_mut().flat_map(|node| &mut node.edges);
    for pointer in edges.map(|(_, pointer)| pointer).chain(&mut case.roots) {
        pointer.to -= usize::from(pointer.to > index);
    }
}
