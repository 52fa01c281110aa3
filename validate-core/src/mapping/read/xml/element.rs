//! An XML element that notes all that its reader does not expect as a mistake, and leaves it out.

use roxmltree::Node;

use crate::mapping::read::limits::check_depth;
use crate::mapping::read::source::SourceText;
use crate::notation::{At, LoadFindings, Name, Result, quoted};

/// The parts of Jakarta's schema that have no counterpart here, and what to do instead.
const UNSUPPORTED: &[(&str, &str)] = &[
    ("method", "put the rules of a function in `#[validated]`"),
    (
        "constructor",
        "put the rules of a function in `#[validated]`",
    ),
    (
        "constraint-definition",
        "register the constraint with `with_constraint`",
    ),
    ("annotation", "give the argument as text"),
];

#[derive(Clone, Copy)]
pub(super) struct XmlElement<'a> {
    node: Node<'a, 'a>,
    source: &'a SourceText,
    depth: usize,
    pub(super) findings: &'a LoadFindings,
}

impl<'a> XmlElement<'a> {
    pub(super) fn root(
        node: Node<'a, 'a>,
        source: &'a SourceText,
        findings: &'a LoadFindings,
    ) -> Self {
        Self {
            node,
            source,
            depth: 1,
            findings,
        }
    }

    pub(super) fn tag(self) -> &'a str {
        self.node.tag_name().name()
    }

    pub(super) fn namespace(self) -> Option<&'a str> {
        self.node.tag_name().namespace()
    }

    pub(super) fn at(self) -> At {
        self.source.at(self.node.range().start)
    }

    /// The values of the attributes with these names, which are all that it may have.
    pub(super) fn attributes<const N: usize>(self, names: [&str; N]) -> [Option<Name>; N] {
        let mut values = [const { None }; N];
        self.findings.each(self.node.attributes(), |attribute| {
            let at = self.source.at(attribute.range().start);
            match (
                attribute.namespace(),
                names.iter().position(|name| *name == attribute.name()),
            ) {
                (Some("http://www.w3.org/2001/XMLSchema-instance"), _) => {}
                (None, Some(position)) => {
                    values[position] = Some(Name::new(attribute.value().trim(), at))
                }
                _ => {
                    return Err(Name::new(attribute.name(), at)
                        .unknown(format_args!("an attribute of `<{}>`", self.tag()), names)
                        .caused_by(attribute.namespace().unwrap_or_default()));
                }
            }
            Ok(())
        });
        values
    }

    pub(super) fn required(self, attribute: &str, value: Option<Name>) -> Result<Name> {
        value.ok_or_else(|| {
            self.at().error(format_args!(
                "`<{}>` needs the attribute `{attribute}`",
                self.tag()
            ))
        })
    }

    pub(super) fn has_children(self) -> bool {
        self.node.first_element_child().is_some()
    }

    /// Its child elements, which must have one of these tags, with no text between them.
    pub(super) fn children(self, tags: &[&str]) -> Vec<Self> {
        let stray = self.texts().filter(|(_, text)| !text.trim().is_empty());
        self.findings.each(stray, |(node, text)| {
            let blank = text.len() - text.trim_start().len();
            self.source
                .at(node.range().start + blank)
                .refuse::<()>(format_args!(
                    "`<{}>` takes no text such as {}",
                    self.tag(),
                    quoted(text.trim())
                ))
        });
        self.elements(tags)
    }

    /// Its text, without the white space around it.
    pub(super) fn text(self) -> Name {
        self.elements(&[]);
        let text: String = self.texts().map(|(_, text)| text).collect();
        Name::new(text.trim_matches([' ', '\t', '\n']), self.at())
    }

    /// The text of one that has no attributes.
    pub(super) fn plain_text(self) -> Name {
        self.attributes([]);
        self.text()
    }

    /// The texts of its `<value>` children.
    pub(super) fn values(self) -> Vec<Name> {
        self.children(&["value"])
            .into_iter()
            .map(Self::plain_text)
            .collect()
    }

    fn texts(self) -> impl Iterator<Item = (Node<'a, 'a>, &'a str)> {
        self.node
            .children()
            .filter(Node::is_text)
            .filter_map(|node| Some((node, node.text()?)))
    }

    fn elements(self, tags: &[&str]) -> Vec<Self> {
        let check = |node| {
            let child = Self {
                node,
                depth: self.depth + 1,
                ..self
            };
            let (tag, at) = (child.tag(), child.at());
            check_depth(child.depth, at)?;
            if child.namespace() != self.namespace() {
                at.refuse(format_args!(
                    "{} is in another namespace than its parent",
                    quoted(tag)
                ))
            } else if tags.contains(&tag) {
                Ok(child)
            } else if let Some((_, instead)) = UNSUPPORTED.iter().find(|(known, _)| *known == tag) {
                at.refuse(format_args!("`<{tag}>` is not supported; {instead}"))
            } else {
                Err(Name::new(tag, at).unknown(format_args!("a child of `<{}>`", self.tag()), tags))
            }
        };
        self.findings
            .each(self.node.children().filter(Node::is_element), check)
    }
}
