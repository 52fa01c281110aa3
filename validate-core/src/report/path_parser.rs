//! Finds the steps of a path again in its wire form and its pointer.
//!
//! Neither is enough alone. The wire form does not escape a `.` or `]` in a key, and the pointer
//! does not tell a field from a key, and ends at a set.

use super::path::{Node, Path};
use super::path_forms::dotted;

/// The steps that a pointer has no token for.
const MARKERS: [(&str, Node<'_>); 4] = [
    (".<cross-parameter>", Node::CrossParameter),
    (".<return value>", Node::ReturnValue),
    (".<map key>", Node::MapKey),
    ("[]", Node::SetElement),
];

/// A path that is written as `wire` and as `pointer`, if there is one.
pub(super) fn parse(wire: &str, pointer: &str) -> Option<Path> {
    let tokens = pointer.split('/').skip(1);
    let tokens: Vec<_> = tokens
        .map(|token| token.replace("~1", "/").replace("~0", "~"))
        .collect();
    // A first field has no dot, and its name may be empty or look like a key.
    [wire, &format!(".{wire}")]
        .into_iter()
        .filter_map(|rest| steps(rest, &tokens).map(Path::of))
        .find(|path| path.to_wire() == wire && path.to_pointer() == pointer)
}

fn steps<'a>(mut rest: &'a str, tokens: &'a [String]) -> Option<Vec<Node<'a>>> {
    let mut nodes = Vec::new();
    for token in tokens {
        let written = dotted([Node::Field(token)].into_iter());
        loop {
            if let Some((node, after)) = named(rest, token, &written) {
                nodes.push(node);
                rest = after;
                break;
            }
            let (node, after) = marker(rest)?;
            nodes.push(node);
            rest = after;
        }
    }
    while !rest.is_empty() {
        let (node, after) = marker(rest).or_else(|| unnamed(rest))?;
        nodes.push(node);
        rest = after;
    }
    Some(nodes)
}

/// The step for a token of the pointer, which the wire form has as `written`.
fn named<'a>(text: &'a str, token: &'a str, written: &str) -> Option<(Node<'a>, &'a str)> {
    let (node, rest) = match text.strip_prefix('.') {
        Some(field) => (Node::Field(token), field.strip_prefix(written)?),
        None => {
            let key = text.strip_prefix('[')?.strip_prefix(written)?;
            (bracketed(token), key.strip_prefix(']')?)
        }
    };
    starts_step(rest).then_some((node, rest))
}

fn marker(text: &str) -> Option<(Node<'static>, &str)> {
    MARKERS.iter().find_map(|(written, node)| {
        let rest = text.strip_prefix(written)?;
        starts_step(rest).then_some((*node, rest))
    })
}

/// A step past the end of the pointer, where the shortest reading is as good as any.
fn unnamed(text: &str) -> Option<(Node<'_>, &str)> {
    if let Some(field) = text.strip_prefix('.') {
        let (name, rest) = field.split_at(field.find(['.', '[']).unwrap_or(field.len()));
        return Some((Node::Field(name), rest));
    }
    let key = text.strip_prefix('[')?;
    let mut ends = key.match_indices(']').map(|(end, _)| end);
    let end = ends.find(|end| starts_step(&key[end + 1..]))?;
    Some((bracketed(&key[..end]), &key[end + 1..]))
}

fn starts_step(text: &str) -> bool {
    text.is_empty() || text.starts_with(['.', '['])
}

fn bracketed(text: &str) -> Node<'_> {
    let index = text.parse::<usize>().ok();
    let index = index.filter(|index| index.to_string() == text);
    index.map_or(Node::Key(text), Node::Index)
}
