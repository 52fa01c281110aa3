//! The pairs of a form as a tree, by their names.

use std::collections::HashMap;
use std::ops::{Index, IndexMut};

use super::pairs::{Pair, steps};
use crate::input::document::{Content, MAX_NESTING};
use crate::input::reader::Wanted;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct SlotId(usize);

/// All that was sent under one name, or one value of several.
pub(super) struct Slot<'t> {
    /// The last step of its name.
    pub(super) key: &'t str,
    /// The first pair that was sent for it. `None` if it stands in for an absent field.
    pub(super) pair: Option<&'t Pair<'t>>,
    pub(super) holds: Holds,
    pub(super) children: Vec<SlotId>,
    pub(super) shown: Shown,
    /// Set once a guess has been made about it, so that none is made twice.
    pub(super) is_guessed: bool,
    /// The number of that guess, unless it has been taken back.
    pub(super) guess: Option<usize>,
    pub(super) depth: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Holds {
    /// The value of its pair.
    Value,
    /// The values of a name that is repeated, or ends in `[]`.
    Elements,
    /// What has one more step in its name. If all of those are indexes, they make a list.
    Members,
    /// The same, of which no list is made.
    Entries,
}

/// How a slot is put to the type.
pub(super) enum Shown {
    AsSent,
    /// For what is blank throughout, which an `Option` takes; and for an absent field, so that its
    /// type says what it wants.
    Null,
    As(Content),
    /// Each child as an entry of its own, in this one's place.
    Spread,
    /// A blank input is left out in case its field has a default.
    Withheld {
        field: Option<FieldId>,
        is_list: bool,
    },
    Never,
}

/// A field whatever its alias: the name of its type, and its place there.
pub(super) type FieldId = (&'static str, usize);

pub(super) struct Slots<'t> {
    all: Vec<Slot<'t>>,
    /// How many guesses have been made.
    pub(super) guesses: usize,
}

impl<'t> Index<SlotId> for Slots<'t> {
    type Output = Slot<'t>;

    fn index(&self, id: SlotId) -> &Slot<'t> {
        &self.all[id.0]
    }
}

impl IndexMut<SlotId> for Slots<'_> {
    fn index_mut(&mut self, id: SlotId) -> &mut Self::Output {
        &mut self.all[id.0]
    }
}

impl<'t> Slots<'t> {
    pub(super) const ROOT: SlotId = SlotId(0);

    /// For a type that wants `wanted` and has these `fields`. It fails with the offset of a name that
    /// nests too deeply.
    pub(super) fn of(
        pairs: &'t [Pair<'t>],
        wanted: Wanted,
        fields: &[&str],
    ) -> Result<Self, usize> {
        let mut slots = Self {
            all: vec![Slot::new("", pairs.first(), Holds::Entries, 0)],
            guesses: 0,
        };
        let is_nameless = !pairs.is_empty() && pairs.iter().all(|pair| pair.name.is_empty());
        match wanted {
            Wanted::Any | Wanted::Map | Wanted::Struct(_) => slots.add_by_name(pairs, fields)?,
            _ if is_nameless => {
                slots[Self::ROOT].holds = Holds::Value;
                pairs[1..]
                    .iter()
                    .for_each(|pair| slots.repeat(Self::ROOT, pair));
            }
            Wanted::List => slots.add_as_tuples(pairs),
            _ => slots.add_by_name(pairs, fields)?,
        }
        slots[Self::ROOT].shown = Shown::AsSent;
        Ok(slots)
    }

    fn add_by_name(&mut self, pairs: &'t [Pair<'t>], fields: &[&str]) -> Result<(), usize> {
        // `a=1&a.b=2` gives two slots, which a struct takes for a field that is given twice.
        let mut known = HashMap::<(SlotId, &str, bool), SlotId>::new();
        for pair in pairs {
            let name = &*pair.name;
            let steps = steps(name).filter(|_| !fields.contains(&name));
            let steps = steps.unwrap_or_else(|| vec![name]);
            if steps.len() > MAX_NESTING {
                return Err(pair.name_span.start);
            }
            let mut slot = Self::ROOT;
            for (place, &step) in steps.iter().enumerate() {
                let holds = match steps.get(place + 1) {
                    None => Holds::Value,
                    Some(&"") => Holds::Elements,
                    Some(_) => Holds::Members,
                };
                let name = (slot, step, holds == Holds::Members);
                slot = match known.get(&name) {
                    Some(&earlier) => {
                        match holds {
                            Holds::Value => self.repeat(earlier, pair),
                            Holds::Elements => _ = self.make_list(earlier),
                            _ => {}
                        }
                        earlier
                    }
                    None => {
                        let added = self.add(slot, step, Some(pair), holds);
                        if place == 0 || !step.is_empty() {
                            known.insert(name, added);
                        }
                        added
                    }
                };
                if !pair.is_blank() {
                    self[slot].shown = Shown::AsSent;
                }
            }
        }
        Ok(())
    }

    /// For a `Vec<(String, String)>`.
    fn add_as_tuples(&mut self, pairs: &'t [Pair<'t>]) {
        self[Self::ROOT].holds = Holds::Elements;
        for pair in pairs {
            let tuple = self.add(Self::ROOT, "", Some(pair), Holds::Elements);
            self[tuple].shown = Shown::AsSent;
            let name = self.add(tuple, "", Some(pair), Holds::Value);
            self[name].shown = Shown::As(Content::Text(pair.name.as_ref().into()));
            self.add(tuple, "", Some(pair), Holds::Value);
        }
    }

    pub(super) fn add(
        &mut self,
        parent: SlotId,
        key: &'t str,
        pair: Option<&'t Pair<'t>>,
        holds: Holds,
    ) -> SlotId {
        let id = SlotId(self.all.len());
        self.all
            .push(Slot::new(key, pair, holds, self[parent].depth + 1));
        self[parent].children.push(id);
        id
    }

    fn repeat(&mut self, slot: SlotId, pair: &'t Pair<'t>) {
        self.make_list(slot);
        self.add(slot, self[slot].key, Some(pair), Holds::Value);
    }

    /// Makes a lone value the first of a list, and says whether it was one.
    pub(super) fn make_list(&mut self, slot: SlotId) -> bool {
        let Slot {
            key, pair, holds, ..
        } = self[slot];
        if holds == Holds::Value {
            self[slot].holds = Holds::Elements;
            self.add(slot, key, pair, Holds::Value);
        }
        holds == Holds::Value
    }

    /// Gives up the nesting: each pair in `slot` becomes an entry under its whole name.
    pub(super) fn unnest(&mut self, slot: SlotId) {
        let mut values = self.below(slot);
        values.retain(|&it| self[it].holds == Holds::Value);
        for &value in &values {
            self[value].key = self[value].pair.map_or("", |pair| &pair.name);
        }
        (self[slot].children, self[slot].shown) = (values, Shown::Spread);
    }

    /// All that is in `slot`, at any depth, in the order of the document.
    pub(super) fn below(&self, slot: SlotId) -> Vec<SlotId> {
        let (mut found, mut unseen) = (Vec::new(), vec![slot]);
        while let Some(next) = unseen.pop() {
            found.extend(Some(next).filter(|it| *it != slot));
            unseen.extend(self[next].children.iter().rev());
        }
        found
    }

    /// The children with their indexes, in that order, if `slot` is a list by its indexes.
    pub(super) fn indexed(&self, slot: SlotId) -> Option<Vec<(usize, SlotId)>> {
        let index = |&child: &SlotId| {
            let digits = Some(self[child].key).filter(|key| !key.starts_with('+'));
            Some((digits?.parse().ok()?, child))
        };
        let members = Some(&self[slot]).filter(|it| it.holds == Holds::Members)?;
        let mut indexed: Vec<_> = members.children.iter().map(index).collect::<Option<_>>()?;
        indexed.sort_by_key(|(index, _)| *index);
        Some(indexed)
    }
}

impl<'t> Slot<'t> {
    fn new(key: &'t str, pair: Option<&'t Pair<'t>>, holds: Holds, depth: usize) -> Self {
        Self {
            key,
            pair,
            holds,
            children: Vec::new(),
            shown: if pair.is_none_or(Pair::is_blank) {
                Shown::Null
            } else {
                Shown::AsSent
            },
            is_guessed: false,
            guess: None,
            depth,
        }
    }

    /// Its value, if that is one text.
    pub(super) fn text(&self) -> Option<&'t str> {
        let pair = self
            .pair
            .filter(|pair| self.holds == Holds::Value && pair.file.is_none());
        pair.map(|pair| &*pair.value)
    }

    /// Whether anything may be put below it. A type that holds itself would ask for ever.
    pub(super) fn has_room(&self) -> bool {
        self.depth < MAX_NESTING
    }
}
