//! Builds the graph of a case, and has the library validate it.

use std::pin::pin;
use std::sync::{Arc, Mutex, OnceLock, RwLock};
use std::task::{Context, Poll, Waker};

use validate_core::{AsyncError, TraversableResolver, Traversal};
use validate_core::{Valid, Validate, Validator, Violations};

use crate::case::{Case, Kind, Outcome, Pointer, Run, Way};
use crate::mappings;
use crate::subjects::{Calls, Chosen, Leaf, Map, Mapped, Plain, Spy, Tagged, with_group};
use crate::wrappers::{AnyObject, Key, Link, Slot, Vault};

pub fn run(case: &Case) -> Outcome {
    let calls = Mutex::default();
    let homes: Vec<_> = case.nodes.iter().map(|_| Home::default()).collect();
    let graph = Graph {
        case,
        homes: &homes,
        calls: &calls,
    };
    let _other_owners: Vec<_> = (0..homes.len()).map(|node| graph.build(node)).collect();
    let root = |pointer: &Pointer| *graph.link(*pointer).target.get().unwrap();
    let roots: Vec<_> = case.roots.iter().map(root).collect();
    let outcome = match roots[..] {
        [root] => validate(root, &case.run, &calls),
        _ => validate(&roots, &case.run, &calls),
    };
    let violations = outcome.err().into_iter().flatten();
    let violations = violations.map(|it| (it.path().to_string(), it.code().to_owned()));
    Outcome {
        violations: violations.collect(),
        calls: calls.lock().unwrap().clone(),
    }
}

fn validate(root: &AnyObject<'_>, run: &Run, calls: &Calls) -> Result<(), Violations> {
    let validator = validator(run);
    let mut validation = (&root).validation().using(&validator).state(calls);
    for group in &run.groups {
        validation = with_group!(validation.group(group));
    }
    if run.fail_fast {
        validation = validation.fail_fast();
    }
    if !run.awaits {
        return validation.run();
    }
    match pin!(validation.run_async()).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(Ok(())) => Ok(()),
        Poll::Ready(Err(AsyncError::Invalid(violations))) => Err(violations),
        other => panic!("no rule waits or fails, yet the run gave {other:?}"),
    }
}

fn validator(run: &Run) -> Validator {
    let mut builder = Validator::builder();
    if let Some(limit) = run.max_violations {
        builder = builder.max_violations(limit);
    }
    if let Some(limit) = run.max_depth {
        builder = builder.max_depth(limit);
    }
    if !run.vetoes.is_empty() {
        builder = builder.traversable_resolver(run.clone());
    }
    if !run.edits.is_empty() {
        builder = builder.mappings(mappings::load(&run.edits));
    }
    builder.build()
}

impl TraversableResolver for Run {
    fn is_reachable(&self, to: &Traversal) -> bool {
        !self.vetoes(to.field(), to.depth(), false)
    }

    fn is_cascadable(&self, to: &Traversal) -> bool {
        !self.vetoes(to.field(), to.depth(), true)
    }
}

/// Owns one node, in the cell for its kind. The graph only borrows, so its cycles leak nothing.
#[derive(Default)]
struct Home<'g> {
    plain: OnceLock<Arc<Plain<'g>>>,
    chosen: OnceLock<Arc<Chosen<'g>>>,
    mapped: OnceLock<Arc<Mapped<'g>>>,
    leaf: OnceLock<Arc<Leaf>>,
    nested: OnceLock<Arc<Tagged<Tagged<Plain<'g>>>>>,
    hollow: OnceLock<Arc<Tagged<Valid<Option<Leaf>>>>>,
    locked: OnceLock<Arc<Mutex<Plain<'g>>>>,
    read_locked: OnceLock<Arc<RwLock<Chosen<'g>>>>,
    list: OnceLock<Arc<Vec<Link<'g>>>>,
    locked_list: OnceLock<Arc<Mutex<Vec<Link<'g>>>>>,
    map: OnceLock<Arc<Map<'g>>>,
    /// The `Arc` of an object, whichever its type.
    arc: OnceLock<&'g AnyObject<'g>>,
    /// What the `Arc` holds, and the objects inside that.
    layers: [OnceLock<&'g AnyObject<'g>>; 3],
}

#[derive(Clone, Copy)]
struct Graph<'g> {
    case: &'g Case,
    homes: &'g [Home<'g>],
    calls: &'g Calls,
}

/// A second pointer to a node, which is kept only to be counted.
type OtherOwner<'g> = Option<Box<dyn Sync + 'g>>;

macro_rules! subject {
    ($name:ident, $graph:ident, $index:ident) => {{
        let node = &$graph.case.nodes[$index];
        let links = |field| $graph.links($index, field);
        let home = |field| node.pointers(field).first().map(|it| &$graph.homes[it.to]);
        let vault = Vault {
            value: !node.is("false vault"),
            refuses: node.is("refuses"),
        };
        $name {
            spy: Spy {
                index: $index,
                node,
                calls: $graph.calls,
            },
            plain: !node.is("plain"),
            next: links("next"),
            count: 0,
            first: 0,
            flags: node.flags_if("has flags"),
            name: node.is("has name").then_some(!node.is("taken")),
            names: node.flags_if("has names"),
            vault: node.is("has vault").then_some(vault),
            shifted: links("shifted"),
            widened: links("widened"),
            ordered: links("ordered"),
            one: links("one"),
            each: links("each"),
            sound: links("sound"),
            complete: links("complete").into_iter().next(),
            single: links("single"),
            either: links("either"),
            optional: links("optional").into_iter().next(),
            unsound: links("unsound"),
            peer: home("peer").map(|home| Slot(&home.plain)),
            locked: home("locked").map(|home| Slot(&home.locked)),
            parent: home("parent").map(|home| Slot(&home.locked)),
            list: home("list").map(|home| Slot(&home.list)),
            whole_list: home("whole_list").map(|home| Slot(&home.list)),
            locked_list: home("locked_list").map(|home| Slot(&home.locked_list)),
            map: home("map").map(|home| Slot(&home.map)),
            spare: links("spare"),
            to_lend: links("lent"),
        }
    }};
}

impl<'g> Graph<'g> {
    fn build(self, index: usize) -> OtherOwner<'g> {
        let (node, home) = (&self.case.nodes[index], &self.homes[index]);
        let plain = || subject!(Plain, self, index);
        let chosen = || subject!(Chosen, self, index);
        match node.kind {
            Kind::Plain => self.object(index, &home.plain, plain()),
            Kind::Chosen => self.object(index, &home.chosen, chosen()),
            Kind::Mapped => self.object(index, &home.mapped, subject!(Mapped, self, index)),
            Kind::Leaf => self.object(index, &home.leaf, Leaf::of(node)),
            Kind::Nested => {
                let inner = Tagged {
                    inner: plain(),
                    tag: !node.is("inner tag"),
                };
                let owner = self.object(
                    index,
                    &home.nested,
                    Tagged {
                        inner,
                        tag: !node.is("tag"),
                    },
                );
                let outer = home.nested.get().unwrap();
                home.layers[1].get_or_init(|| &outer.inner);
                home.layers[2].get_or_init(|| &outer.inner.inner);
                owner
            }
            Kind::Hollow => {
                let inner = Valid::new(None).unwrap();
                self.object(
                    index,
                    &home.hollow,
                    Tagged {
                        inner,
                        tag: !node.is("tag"),
                    },
                )
            }
            Kind::Locked => self.object(index, &home.locked, Mutex::new(plain())),
            Kind::ReadLocked => self.object(index, &home.read_locked, RwLock::new(chosen())),
            Kind::List => self.store(index, &home.list, self.links(index, "item")),
            Kind::LockedList => self.store(
                index,
                &home.locked_list,
                Mutex::new(self.links(index, "item")),
            ),
            Kind::Map => {
                let link = |pointer: Option<_>| pointer.map(|pointer| self.link(pointer));
                let entries = node.entries().into_iter().enumerate();
                let map = entries.map(|(at, [key, value])| (Key(at, link(key)), link(value)));
                self.store(index, &home.map, map.collect())
            }
        }
    }

    /// Stores a value that a [`Link`] can point to.
    fn object<T>(self, index: usize, cell: &'g OnceLock<Arc<T>>, value: T) -> OtherOwner<'g>
    where
        T: Validate + Send + Sync,
    {
        let owner = self.store(index, cell, value);
        let (home, arc) = (&self.homes[index], cell.get().unwrap());
        home.arc.get_or_init(|| arc);
        home.layers[0].get_or_init(|| &**arc);
        owner
    }

    fn store<T>(self, index: usize, cell: &'g OnceLock<Arc<T>>, value: T) -> OtherOwner<'g>
    where
        T: Send + Sync,
    {
        let arc = cell.get_or_init(|| Arc::new(value));
        match (self.case.is_shared(index), self.case.nodes[index].weakly) {
            (false, _) => None,
            (true, false) => Some(Box::new(Arc::clone(arc))),
            (true, true) => Some(Box::new(Arc::downgrade(arc))),
        }
    }

    fn links(self, index: usize, field: &str) -> Vec<Link<'g>> {
        let pointers = self.case.nodes[index].pointers(field).into_iter();
        pointers.map(|pointer| self.link(pointer)).collect()
    }

    fn link(self, Pointer { to, way }: Pointer) -> Link<'g> {
        let home = &self.homes[to];
        let (target, shared) = match way {
            Way::Arc => (&home.arc, false),
            Way::Reference => (&home.layers[0], false),
            Way::Shared(layer) => (&home.layers[layer], true),
        };
        Link { target, shared }
    }
}
