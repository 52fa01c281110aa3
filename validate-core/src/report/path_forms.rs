//! The three ways to write a [`Path`].

use std::fmt::{self, Write};

use super::one_line::OneLine;
use super::path::{Node, Path, Segment};
use crate::rule::{Role, Wire};

impl Path {
    /// The path with the names of the serialized form: `home.zipCode`.
    pub fn to_wire(&self) -> String {
        dotted(self.wire_nodes().into_iter())
    }

    /// The path as an RFC 6901 JSON pointer: `/home/zipCode`. It ends at a set, whose elements
    /// have no address.
    #[inline]
    pub fn to_pointer(&self) -> String {
        let mut pointer = String::new();
        for node in self.wire_nodes() {
            let token = match node {
                Node::Field(name)
                | Node::Key(name)
                | Node::Function(name)
                | Node::Parameter(name) => name.replace('~', "~0").replace('/', "~1"),
                Node::Index(index) | Node::TupleField(index) => index.to_string(),
                Node::CrossParameter | Node::ReturnValue => continue,
                Node::MapKey | Node::SetElement => break,
            };
            pointer.push('/');
            pointer.push_str(&token);
        }
        pointer
    }

    /// The steps of the serialized form.
    #[inline]
    pub(crate) fn wire_nodes(&self) -> Vec<Node<'_>> {
        let mut nodes = Vec::new();
        let mut segments = self.segments();
        while let Some(segment) = segments.next() {
            match segment {
                Segment::Respelled(respelling) => {
                    nodes.extend(respelling.spelled.wire_nodes());
                    segments.by_ref().take(respelling.covers).for_each(drop);
                }
                Segment::Place(place) if place.owner.converted => break,
                Segment::Place(place)
                    if !matches!(place.role, Role::CrossParameter | Role::ReturnValue) =>
                {
                    nodes.extend(place.wire().map(|step| match step {
                        Wire::Name(name) => Node::Field(name),
                        Wire::Index(index) => Node::Index(index),
                    }));
                }
                Segment::TupleField(position) => nodes.push(Node::Index(*position)),
                _ => nodes.extend(segment.node()),
            }
        }
        nodes
    }

    /// Leaves the escaping of keys to `out`.
    pub(super) fn write(&self, out: &mut impl Write) -> fmt::Result {
        write_dotted(self.nodes(), out)
    }
}

#[inline]
pub(super) fn dotted<'a>(nodes: impl Iterator<Item = Node<'a>>) -> String {
    let mut text = String::new();
    let _never_fails = write_dotted(nodes, &mut OneLine(&mut text));
    text
}

fn write_dotted<'a>(nodes: impl Iterator<Item = Node<'a>>, out: &mut impl Write) -> fmt::Result {
    for (position, node) in nodes.enumerate() {
        if position > 0 && !matches!(node, Node::Index(_) | Node::Key(_) | Node::SetElement) {
            out.write_char('.')?;
        }
        match node {
            Node::Field(name) | Node::Function(name) | Node::Parameter(name) => out.write_str(name),
            Node::TupleField(position) => write!(out, "{position}"),
            Node::Index(index) => write!(out, "[{index}]"),
            Node::Key(key) => write!(out, "[{key}]"),
            Node::MapKey => out.write_str("<map key>"),
            Node::SetElement => out.write_str("[]"),
            Node::CrossParameter => out.write_str("<cross-parameter>"),
            Node::ReturnValue => out.write_str("<return value>"),
        }?;
    }
    Ok(())
}

impl fmt::Display for Path {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match f.width() {
            None => self.write(&mut OneLine(f)),
            Some(_) => f.pad(&dotted(self.nodes())),
        }
    }
}

impl fmt::Debug for Path {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_string().fmt(f)
    }
}
