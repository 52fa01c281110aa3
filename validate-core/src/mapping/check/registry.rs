//! The names that files may use.

use std::ptr;
use std::sync::Arc;

use crate::constraints::erased::Typed;
use crate::group::{DefaultGroup, Group, GroupId};
use crate::mapping::model::{MappableType, Reference};
use crate::notation::{Arguments, Result, quoted};
use crate::rule::Payload;

pub(in crate::mapping) type BuildRegistered =
    Arc<dyn Fn(&mut Arguments) -> Result<Typed> + Send + Sync>;

#[derive(Clone)]
pub(in crate::mapping) struct Registry {
    pub(in crate::mapping) types: NameTable<MappableType>,
    pub(in crate::mapping) groups: NameTable<GroupId>,
    pub(in crate::mapping) payloads: NameTable<Payload>,
    pub(in crate::mapping) constraints: NameTable<BuildRegistered>,
}

impl Default for Registry {
    fn default() -> Self {
        Self {
            types: NameTable(Vec::new()),
            groups: NameTable(vec![("Default".into(), DefaultGroup::ID)]),
            payloads: NameTable(Vec::new()),
            constraints: NameTable(Vec::new()),
        }
    }
}

impl Registry {
    pub(super) fn mappable(&self, ty: &Reference<MappableType>) -> Result<MappableType> {
        self.types
            .resolve(ty, "type", |a, b| ptr::eq(a.surface.owner, b.surface.owner))
    }

    pub(super) fn group(&self, group: &Reference<GroupId>) -> Result<GroupId> {
        self.groups.resolve(group, "group", GroupId::eq)
    }

    pub(super) fn plain_group(&self, given: &Reference<GroupId>) -> Result<GroupId> {
        let group = self.group(given)?;
        match group.sequence() {
            None => Ok(group),
            Some(_) => given.at().refuse(format_args!(
                "`{group:?}` is a sequence, and only a plain group can stand here"
            )),
        }
    }

    pub(super) fn has_constraint(&self, name: &str) -> bool {
        self.constraints.called(name).next().is_some()
    }

    pub(super) fn payload(&self, payload: &Reference<Payload>) -> Result<Payload> {
        self.payloads
            .resolve(payload, "payload", |a, b| a.name() == b.name())
    }
}

#[derive(Clone)]
pub(in crate::mapping) struct NameTable<T>(Vec<(String, T)>);

impl<T> NameTable<T> {
    pub(in crate::mapping) fn insert(&mut self, name: &str, item: T) {
        self.0.push((name.into(), item));
    }

    pub(in crate::mapping) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    pub(super) fn called(&self, name: &str) -> impl Iterator<Item = &T> {
        self.0
            .iter()
            .filter(move |(known, _)| known == name)
            .map(|(_, item)| item)
    }
}

impl<T: Copy> NameTable<T> {
    fn resolve(&self, given: &Reference<T>, what: &str, same: fn(&T, &T) -> bool) -> Result<T> {
        let name = match given {
            Reference::Itself(item, _) => return Ok(*item),
            Reference::Named(name) => name,
        };
        let mut found = self.called(&name.text);
        match found.next() {
            None => Err(name.unknown(format_args!("a registered {what}"), self.names())),
            Some(first) if found.all(|other| same(first, other)) => Ok(*first),
            Some(_) => name.at.refuse(format_args!(
                "two {what}s are registered as {}; register one under another name",
                quoted(&name.text)
            )),
        }
    }
}
