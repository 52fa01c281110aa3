//! A graph and the options of a run, as plain data.

use std::collections::BTreeSet;
use std::fmt;

/// A named bit of a node. It breaks a rule, or is the condition of one.
pub type Switch = &'static str;

/// A piece of user code of a node that has run: a getter, a `via`, a bound or a condition.
pub type Call = (usize, &'static str);

#[derive(Clone)]
pub struct Case {
    pub nodes: Vec<Node>,
    /// One root is validated as it is, and several as a list.
    pub roots: Vec<Pointer>,
    pub run: Run,
}

#[derive(Clone)]
pub struct Node {
    pub kind: Kind,
    pub switches: Vec<Switch>,
    /// The elements of the lists of booleans that are switched on.
    pub flags: Vec<bool>,
    /// What follows `Self` in the sequence of a [`Kind::Chosen`].
    pub steps: Vec<Group>,
    pub edges: Vec<(&'static str, Pointer)>,
    /// Whether something outside the graph points to it too.
    pub kept: bool,
    /// Whether its other pointers are `Weak`.
    pub weakly: bool,
}

/// What a node's `Arc` holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Plain,
    Chosen,
    Mapped,
    Leaf,
    /// `Tagged<Tagged<Plain>>`: three objects at one address.
    Nested,
    /// `Tagged<Valid<Option<Leaf>>>`, with `None` inside.
    Hollow,
    /// `Mutex<Plain>`
    Locked,
    /// `RwLock<Chosen>`
    ReadLocked,
    List,
    LockedList,
    Map,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pointer {
    pub to: usize,
    pub way: Way,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    Arc,
    /// A plain reference, for a root.
    Reference,
    /// A wrapper that opens as `Shared`. In a [`Kind::Nested`], it points so many objects in.
    Shared(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Group {
    Default,
    Basic,
    Late,
    Full,
    Ordered,
    Widening,
    Nesting,
}

#[derive(Clone, Debug, Default)]
pub struct Run {
    pub groups: Vec<Group>,
    pub awaits: bool,
    pub fail_fast: bool,
    pub max_violations: Option<usize>,
    pub max_depth: Option<usize>,
    pub vetoes: Vec<Veto>,
    /// The lines of the mapping of [`Kind::Mapped`].
    pub edits: Vec<&'static str>,
}

/// What the resolver refuses.
#[derive(Clone, Copy, Debug)]
pub struct Veto {
    pub field: &'static str,
    pub depth: usize,
    pub only_the_cascade: bool,
}

/// What a run gave, and what it called to get there.
pub struct Outcome {
    /// Each path with its code.
    pub violations: Vec<(String, String)>,
    pub calls: BTreeSet<Call>,
}

impl Case {
    /// Whether a node's `Arc` has another owner, or a `Weak`.
    pub fn is_shared(&self, node: usize) -> bool {
        let edges = self.nodes.iter().flat_map(|node| &node.edges);
        let pointers = edges.map(|(_, pointer)| pointer).chain(&self.roots);
        self.nodes[node].kept || pointers.filter(|pointer| pointer.to == node).count() > 1
    }
}

impl Node {
    pub fn is(&self, switch: &str) -> bool {
        self.switches.contains(&switch)
    }

    pub fn flags_if(&self, switch: &str) -> Vec<bool> {
        if self.is(switch) {
            self.flags.clone()
        } else {
            Vec::new()
        }
    }

    pub fn pointers(&self, field: &str) -> Vec<Pointer> {
        let edges = self.edges.iter().filter(|(name, _)| *name == field);
        edges.map(|(_, pointer)| *pointer).collect()
    }

    /// The keys and values of a [`Kind::Map`].
    pub fn entries(&self) -> Vec<[Option<Pointer>; 2]> {
        let sides = ["key", "value"].map(|side| self.pointers(side));
        let entry = |index| sides.each_ref().map(|side| side.get(index).copied());
        (0..sides[0].len().max(sides[1].len())).map(entry).collect()
    }
}

impl Kind {
    pub fn is_object(self) -> bool {
        !matches!(self, Self::List | Self::LockedList | Self::Map)
    }
}

impl Run {
    pub fn vetoes(&self, field: &str, depth: usize, cascade: bool) -> bool {
        let mut vetoes = self.vetoes.iter();
        vetoes.any(|it| (it.field, it.depth, it.only_the_cascade) == (field, depth, cascade))
    }
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, node) in self.nodes.iter().enumerate() {
            write!(f, "  #{index} {:?} {:?}", node.kind, node.switches)?;
            if self.is_shared(index) {
                f.write_str(if node.weakly {
                    " with a Weak"
                } else {
                    " shared"
                })?;
            }
            if !node.flags.is_empty() {
                write!(f, " flags {:?}", node.flags)?;
            }
            if !node.steps.is_empty() {
                write!(f, " steps {:?}", node.steps)?;
            }
            for (field, Pointer { to, way }) in &node.edges {
                write!(f, ", {field} -> #{to} by {way:?}")?;
            }
            writeln!(f)?;
        }
        write!(f, "  roots {:?}\n  {:?}", self.roots, self.run)
    }
}
