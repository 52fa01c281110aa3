//! Whose texts serve a reader, and in which order.

use super::{Locale, cldr};

/// How well texts in one locale serve a reader of another. The nearest is the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Distance(u8);

impl Distance {
    /// Below this, it counts the bytes that are dropped from the end of the reader's tag.
    const SAME_REGION: u8 = 40;
    const PARENT: u8 = 41;
    const GRANDPARENT: u8 = 42;
    const SAME_SCRIPT: u8 = 43;
    const SAME_LANGUAGE: u8 = 50;
    /// Added for another code of the language, or a parent in another language.
    const OTHER_CODE: u8 = 60;
    /// Added for a child in another language.
    const CHILD: u8 = 120;

    pub(super) const ROOT: Self = Self(254);
    const ENGLISH: Self = Self(255);
}

impl Locale {
    /// Where `offered` comes in this locale's order of fallback, if it does.
    pub(crate) fn distance(&self, offered: &Self) -> Option<Distance> {
        if offered.length == 0 {
            return Some(Distance::ROOT);
        }
        match self.distance_in_language(offered) {
            None if *offered == Self::ENGLISH => Some(Distance::ENGLISH),
            distance => distance,
        }
    }

    /// As [`Self::distance`], without the root and English as last resorts.
    pub(crate) fn distance_in_language(&self, offered: &Self) -> Option<Distance> {
        if let Some(steps) = self.steps_to(offered) {
            return Some(Distance(steps));
        }
        let through = |from: &str, to: &str, penalty: u8| {
            if from.as_bytes()[0] != self.bytes[0] || to.as_bytes()[0] != offered.bytes[0] {
                return None;
            }
            Some(Distance(
                penalty + self.replace(from, to)?.steps_to(offered)?,
            ))
        };
        let mut found = None;
        for (old, new) in cldr::RENAMED {
            found = found.or(through(old, new, Distance::OTHER_CODE));
            found = found.or(through(new, old, Distance::OTHER_CODE));
        }
        for (child, parent) in cldr::FOREIGN_PARENTS {
            found = found.or(through(child, parent, Distance::OTHER_CODE));
        }
        // Java finds a Bokmål bundle for Norwegian, so applications have one under either name.
        found.or(through("no", "nb", Distance::CHILD))
    }

    /// The distance to a locale with the same code for its language.
    fn steps_to(&self, offered: &Self) -> Option<u8> {
        if self.bytes[0] != offered.bytes[0] || offered.length == 0 {
            return None;
        }
        if self == offered {
            return Some(0);
        }
        if self.language() != offered.language() {
            return None;
        }
        if offered.as_str() == self.language() {
            return Some(Distance::SAME_LANGUAGE);
        }
        if self.extends(offered) {
            return Some(self.length - offered.length);
        }
        let (ours, theirs) = (self.script(), offered.script());
        if ours.is_empty() {
            self.steps_to_parent(offered)
        } else if !theirs.is_empty() && ours != theirs {
            None
        } else if !self.region().is_empty() && self.region() == offered.region() {
            Some(Distance::SAME_REGION)
        } else {
            let same_script = (ours == theirs).then_some(Distance::SAME_SCRIPT);
            self.steps_to_parent(offered).or(same_script)
        }
    }

    fn steps_to_parent(&self, offered: &Self) -> Option<u8> {
        if self.is_child_of(offered) {
            return Some(Distance::PARENT);
        }
        for (parent, _) in cldr::REGIONAL_PARENTS {
            let parent = Self::known(parent);
            if parent.is_child_of(offered) && self.is_child_of(&parent) {
                return Some(Distance::GRANDPARENT);
            }
        }
        None
    }

    fn is_child_of(&self, parent: &Self) -> bool {
        for (tag, children) in cldr::REGIONAL_PARENTS {
            let tag = Self::known(tag);
            if tag.language() == parent.language() && tag.region() == parent.region() {
                let mut child = Self::known(self.language());
                if !tag.named_script().is_empty() {
                    child.push(self.script());
                }
                child.push(self.region());
                return child.is_among(children);
            }
        }
        false
    }

    /// This locale with today's code for its language: `he-IL` for `iw-IL`.
    pub(crate) fn modern(&self) -> Self {
        for (old, new) in cldr::RENAMED {
            if let Some(renamed) = self.replace(old, new) {
                return renamed;
            }
        }
        self.clone()
    }

    /// This tag with `to` in place of the subtags `from` at its start, if it has them.
    fn replace(&self, from: &str, to: &str) -> Option<Self> {
        if !self.extends(&Self::known(from)) {
            return None;
        }
        Some(Self::new(&(to.to_owned() + &self.as_str()[from.len()..])))
    }
}
