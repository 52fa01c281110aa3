//! Values as the interpreter sees them.

use crate::case::{Case, Kind, Pointer, Way};

pub enum Value {
    Null,
    Flag(bool),
    Object(Object),
    List(Vec<Value>),
    Map(Vec<[Value; 2]>),
    Shared(Identity, Box<Value>),
    /// The `Mutex` of a node.
    Mutex(usize, Box<Value>),
    /// A temporary, or what a guard lends that can be taken twice.
    Fleeting(Box<Value>),
    /// A guard that cannot be had.
    Refused,
    /// The layer that a composed constraint is written for, where that is not the innermost.
    Target(Box<Value>),
}

#[derive(Clone, Copy)]
pub struct Object {
    /// The node whose switches and edges it has.
    pub node: usize,
    pub ty: Type,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    Plain,
    Chosen,
    Mapped,
    Leaf,
    Outer,
    Inner,
    Hollow,
}

impl Type {
    pub const ALL: [Self; 7] = [
        Self::Plain,
        Self::Chosen,
        Self::Mapped,
        Self::Leaf,
        Self::Outer,
        Self::Inner,
        Self::Hollow,
    ];
}

/// An address and a type.
#[derive(Clone, Copy, PartialEq)]
pub struct Identity {
    node: usize,
    layer: usize,
    /// The keys of a map count apart from its values.
    pub keys: bool,
}

impl Value {
    pub fn object(node: usize, ty: Type) -> Self {
        Self::Object(Object { node, ty })
    }

    pub fn flags(flags: Vec<bool>) -> Self {
        Self::List(flags.into_iter().map(Self::Flag).collect())
    }

    pub fn fleeting(self) -> Self {
        Self::Fleeting(Box::new(self))
    }

    pub fn target(self) -> Self {
        Self::Target(Box::new(self))
    }

    pub fn is_refused(&self) -> bool {
        matches!(self, Self::Target(inner) if matches!(**inner, Self::Refused))
    }

    /// What a `Link` leads to.
    pub fn link(case: &Case, Pointer { to, way }: Pointer) -> Self {
        match way {
            Way::Arc => Self::arc(case, to).target(),
            Way::Reference => Self::content(case, to, 0).target(),
            Way::Shared(layer) => Self::content(case, to, layer).target().shared(to, layer),
        }
    }

    pub fn links(case: &Case, pointers: &[Pointer]) -> Self {
        Self::List(pointers.iter().map(|&it| Self::link(case, it)).collect())
    }

    pub fn arc(case: &Case, node: usize) -> Self {
        if case.is_shared(node) {
            Self::cloned_arc(case, node)
        } else {
            Self::content(case, node, 0)
        }
    }

    pub fn cloned_arc(case: &Case, node: usize) -> Self {
        Self::content(case, node, 0).shared(node, 0)
    }

    fn shared(self, node: usize, layer: usize) -> Self {
        Self::Shared(
            Identity {
                node,
                layer,
                keys: false,
            },
            Box::new(self),
        )
    }

    fn content(case: &Case, index: usize, layer: usize) -> Self {
        let node = &case.nodes[index];
        let object = |ty| Self::object(index, ty);
        let items = || Self::links(case, &node.pointers("item"));
        let link = |pointer: Option<_>| pointer.map_or(Self::Null, |it| Self::link(case, it));
        match node.kind {
            Kind::Plain => object(Type::Plain),
            Kind::Chosen => object(Type::Chosen),
            Kind::Mapped => object(Type::Mapped),
            Kind::Leaf => object(Type::Leaf),
            Kind::Nested => object([Type::Outer, Type::Inner, Type::Plain][layer]),
            Kind::Hollow => object(Type::Hollow),
            Kind::Locked => Self::Mutex(index, Box::new(object(Type::Plain))),
            Kind::ReadLocked => object(Type::Chosen).fleeting(),
            Kind::List => items(),
            Kind::LockedList => Self::Mutex(index, Box::new(items())),
            Kind::Map => Self::Map(node.entries().iter().map(|it| it.map(link)).collect()),
        }
    }
}
