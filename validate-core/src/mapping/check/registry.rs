//! The names that files may use.

use std::ptr;
use std::sync::Arc;

use crate::group::{DefaultGroup, Group, GroupId};
use crate::mapping::arguments::Arguments;
use crate::mapping::error::{Result, quoted};
use crate::mapping::model::Given;
use crate::mapping::run::{Surface, Typed};
use crate::rule::Payload;

pub(in crate::mapping) type Build = Arc<dyn Fn(&mut Arguments) -> Result<Typed> + Send + Sync>;

#[derive(Clone)]
pub(in crate::mapping) struct Registry {
    pub(in crate::mapping) types: Names<Surface>,
    pub(in crate::mapping) groups: Names<GroupId>,
    pub(in crate::mapping) payloads: Names<Payload>,
    pub(in crate::mapping) constraints: Names<Build>,
}

impl Default for Registry {
    fn default() -> Self {
        Self {
            types: Names(Vec::new()),
            groups: Names(vec![("Default".into(), DefaultGroup::ID)]),
            payloads: Names(Vec::new()),
            constraints: Names(Vec::new()),
        }
    }
}

impl Registry {
    pub(super) fn surface(&self, ty: &Given<Surface>) -> Result<Surface> {
        self.types
            .resolve(ty, "type", |a, b| ptr::eq(a.owner, b.owner))
    }

    pub(super) fn group(&self, group: &Given<GroupId>) -> Result<GroupId> {
        self.groups.resolve(group, "group", GroupId::eq)
    }

    pub(super) fn plain_group(&self, given: &Given<GroupId>) -> Result<GroupId> {
        let group = self.group(given)?;
        match group.sequence() {
            None => Ok(group),
            Some(_) => given.at().refuse(format_args!(
                "`{group:?}` is a sequence, and only a plain group can stand here"
            )),
        }
    }

    pub(super) fn payload(&self, payload: &Given<Payload>) -> Result<Payload> {
        self.payloads
            .resolve(payload, "payload", |a, b| a.name() == b.name())
    }
}

#[derive(Clone)]
pub(in crate::mapping) struct Names<T>(Vec<(String, T)>);

impl<T> Names<T> {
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

impl<T: Copy> Names<T> {
    fn resolve(&self, given: &Given<T>, what: &str, same: fn(&T, &T) -> bool) -> Result<T> {
        let name = match given {
            Given::Itself(item, _) => return Ok(*item),
            Given::Named(name) => name,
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
