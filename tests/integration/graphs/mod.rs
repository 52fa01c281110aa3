//! Objects that are shared, that lie in cycles or behind locks.

mod cycles;
mod large;
mod locks;
mod sharing;

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use validate_core::prelude::*;

#[derive(Group)]
struct Late;

#[derive(Default, Validate)]
struct Node {
    visits: Cell<usize>,
    #[valid]
    edges: Vec<Link>,
    #[check({ self.visits.update(|visits| visits + 1); !self.bad })]
    bad: bool,
    #[valid]
    parent: Weak<RefCell<Node>>,
}

type Link = Rc<RefCell<Node>>;

fn graph(bad: &[bool], edges: &[(usize, usize)]) -> Vec<Link> {
    let nodes: Vec<Link> = bad
        .iter()
        .map(|&bad| {
            Rc::new(RefCell::new(Node {
                bad,
                ..Node::default()
            }))
        })
        .collect();
    for &(from, to) in edges {
        nodes[from].borrow_mut().edges.push(Rc::clone(&nodes[to]));
    }
    nodes
}
