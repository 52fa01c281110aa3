//! The named schemas of a document.
//!
//! A type has one definition, but which of its rules hold depends on the way there: one field may
//! have `valid`, another convert groups, a third neither. So each way gets a version of its own,
//! and versions that come out the same are merged in the end. Meanwhile a `$ref` holds the
//! position of a version.

use std::collections::BTreeSet;

use serde_json::Value;

use super::node::references;
use crate::metadata::{Descriptor, ValueType};

/// A type whose rules are to be added to a definition.
#[derive(Clone)]
pub(in crate::schema) struct DescribedType {
    pub(in crate::schema) descriptor: Descriptor,
    /// The collection or `Option` around it, if the definition is of that.
    pub(in crate::schema) holder: Option<ValueType>,
}

impl DescribedType {
    pub(in crate::schema) fn new(descriptor: &Descriptor) -> Self {
        Self {
            descriptor: descriptor.clone(),
            holder: None,
        }
    }
}

pub(in crate::schema) struct Definitions {
    /// One for each original, and those are the first versions.
    names: Vec<DefinitionName>,
    versions: Vec<Version>,
    /// The original that is the document itself, which `#` refers to.
    document: Option<usize>,
}

struct DefinitionName {
    plain: String,
    /// A reference to it, escaped as its generator does.
    reference: String,
}

struct Version {
    original: usize,
    subjects: Vec<DescribedType>,
    schema: Value,
}

impl Definitions {
    /// A reference is `prefix` and a name.
    pub(in crate::schema) fn new(
        prefix: &str,
        schemas: impl IntoIterator<Item = (String, Value)>,
        document: Option<usize>,
    ) -> Self {
        let (mut names, mut versions) = (Vec::new(), Vec::new());
        for (original, (plain, schema)) in schemas.into_iter().enumerate() {
            let reference = format!("{prefix}{plain}");
            names.push(DefinitionName { plain, reference });
            versions.push(Version {
                original,
                subjects: Vec::new(),
                schema,
            });
        }
        let mut definitions = Self {
            names,
            versions: Vec::new(),
            document,
        };
        for version in &mut versions {
            definitions.link(prefix, &mut version.schema);
        }
        Self {
            versions,
            ..definitions
        }
    }

    fn link(&mut self, prefix: &str, schema: &mut Value) {
        references(schema, &mut |reference| {
            let written = reference.as_str().unwrap_or_default().to_owned();
            let name = written.strip_prefix(prefix).map(unescape);
            if let Some(original) = name.and_then(|name| self.find(&name)) {
                self.names[original].reference = written;
                *reference = original.into();
            } else if let Some(document) = self.document.filter(|_| written == "#") {
                *reference = document.into();
            }
        });
    }

    pub(in crate::schema) fn find(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|known| known.plain == name)
    }

    /// Points a `$ref` to a version that has the rules of `descriptor` too.
    pub(super) fn redirect(&mut self, reference: &mut Value, descriptor: &Descriptor) {
        if let Some(version) = position(reference) {
            *reference = self
                .with_rules(version, DescribedType::new(descriptor))
                .into();
        }
    }

    /// The version with one more subject. Its schema is only made later, so that recursion ends.
    pub(in crate::schema) fn with_rules(
        &mut self,
        version: usize,
        subject: DescribedType,
    ) -> usize {
        let is_same = |one: &DescribedType, other: &DescribedType| {
            one.holder == other.holder
                && one.descriptor.type_name() == other.descriptor.type_name()
                && one.descriptor.groups() == other.descriptor.groups()
        };
        let original = self.versions[version].original;
        let mut subjects = self.versions[version].subjects.clone();
        if !subjects.iter().any(|known| is_same(known, &subject)) {
            subjects.push(subject);
        }
        let known = self.versions.iter().position(|known| {
            known.original == original
                && known.subjects.len() == subjects.len()
                && known
                    .subjects
                    .iter()
                    .zip(&subjects)
                    .all(|(one, other)| is_same(one, other))
        });
        known.unwrap_or_else(|| {
            self.versions.push(Version {
                original,
                subjects,
                schema: Value::Null,
            });
            self.versions.len() - 1
        })
    }

    /// Makes the schema of each version, also of those that `add_rules` asks for meanwhile.
    pub(super) fn make_versions(&mut self, add_rules: fn(&mut Value, &DescribedType, &mut Self)) {
        let mut next = self.names.len();
        while let Some(version) = self.versions.get(next) {
            let mut schema = self.versions[version.original].schema.clone();
            for subject in version.subjects.clone() {
                add_rules(&mut schema, &subject, self);
            }
            self.versions[next].schema = schema;
            next += 1;
        }
    }

    /// The schemas by name, starting with the `roots`: versions that keep their original's name.
    pub(super) fn into_named(mut self, roots: &[usize]) -> Vec<(String, Value)> {
        let merged = self.merge_equal_versions();
        let roots: Vec<_> = roots.iter().map(|&root| merged[root]).collect();
        let kept = self.in_order_of_naming(&roots);

        let mut taken: BTreeSet<_> = self.names.iter().map(|name| name.plain.clone()).collect();
        let mut named = BTreeSet::new();
        let (mut names, mut targets) = (Vec::new(), vec![String::new(); self.versions.len()]);
        for &version in &kept {
            let original = self.versions[version].original;
            let DefinitionName { plain, reference } = &self.names[original];
            let suffix = if named.insert(original) {
                String::new()
            } else {
                free_suffix(plain, version == original, &mut taken)
            };
            targets[version] = match self.document {
                Some(document) if document == original && suffix.is_empty() => "#".into(),
                _ => format!("{reference}{suffix}"),
            };
            names.push(format!("{plain}{suffix}"));
        }
        let schemas = kept.iter().map(|&version| {
            relinked(&self.versions[version].schema, |to| {
                targets[to].as_str().into()
            })
        });
        names.into_iter().zip(schemas).collect()
    }

    /// Maps each version to the first that equals it, and points all references there. Versions of
    /// one original start out as equal, and part when they or what they refer to differ.
    fn merge_equal_versions(&mut self) -> Vec<usize> {
        let mut merged: Vec<_> = self.versions.iter().map(|it| it.original).collect();
        loop {
            let versions = self.versions.iter().zip(&merged);
            let seen: Vec<_> = versions
                .map(|(version, &first)| (first, relinked(&version.schema, |to| merged[to].into())))
                .collect();
            let firsts = seen
                .iter()
                .map(|one| seen.iter().position(|other| other == one));
            let parted: Vec<_> = firsts.flatten().collect();
            if parted == merged {
                for (version, (_, schema)) in self.versions.iter_mut().zip(seen) {
                    version.schema = schema;
                }
                return merged;
            }
            merged = parted;
        }
    }

    /// The roots, the originals that no rule has touched, and all that these refer to. Versions
    /// with rules come before their originals, and so get the plain names.
    fn in_order_of_naming(&mut self, roots: &[usize]) -> Vec<usize> {
        let (originals, versions) = self.versions.split_at(self.names.len());
        let untouched = (0..originals.len())
            .filter(|&original| versions.iter().all(|version| version.original != original));
        let mut pending: Vec<_> = untouched.chain(roots.iter().copied()).collect();
        let mut kept = BTreeSet::new();
        while let Some(version) = pending.pop() {
            if kept.insert(version) {
                let schema = &mut self.versions[version].schema;
                references(schema, &mut |reference| pending.extend(position(reference)));
            }
        }
        let mut kept = Vec::from_iter(kept);
        kept.sort_by_key(|version| (!roots.contains(version), *version < self.names.len()));
        kept
    }
}

fn free_suffix(name: &str, is_original: bool, taken: &mut BTreeSet<String>) -> String {
    let word = if is_original {
        "Unvalidated"
    } else {
        "Validated"
    };
    let numbered = (2_usize..).map(|number| format!("{word}{number}"));
    let mut suffixes = std::iter::once(word.to_owned()).chain(numbered);
    let free = suffixes.find(|suffix| taken.insert(format!("{name}{suffix}")));
    free.unwrap_or_default()
}

fn position(reference: &Value) -> Option<usize> {
    reference.as_u64()?.try_into().ok()
}

fn relinked(schema: &Value, target: impl Fn(usize) -> Value) -> Value {
    let mut schema = schema.clone();
    references(&mut schema, &mut |reference| {
        if let Some(version) = position(reference) {
            *reference = target(version);
        }
    });
    schema
}

/// Undoes the escapes of a URI fragment, then those of a JSON pointer.
fn unescape(name: &str) -> String {
    let mut pieces = name.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let escape = piece.split_at_checked(2);
        let escape = escape.and_then(|(hex, rest)| Some((u8::from_str_radix(hex, 16).ok()?, rest)));
        let (byte, rest) = escape.unwrap_or((b'%', piece));
        bytes.push(byte);
        bytes.extend(rest.bytes());
    }
    String::from_utf8_lossy(&bytes)
        .replace("~1", "/")
        .replace("~0", "~")
}
