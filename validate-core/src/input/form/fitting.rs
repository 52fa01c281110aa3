//! Changes the slots that a type has turned down. Each change is one way, so the search ends.

use std::collections::HashSet;

use super::drawing::Drawing;
use super::need::Need;
use super::slots::{FieldId, Holds, Shown, SlotId, Slots};
use crate::input::document::Content;
use crate::input::reader::{Cause, Misread, MisreadParts, RefusedKind};
use crate::value::head;

pub(super) struct Fitting<'a, 't> {
    slots: &'a mut Slots<'t>,
    drawing: &'a Drawing,
    /// The slots that have changed in this round. What else is said of them is out of date.
    changed: HashSet<SlotId>,
    /// The stand-ins for absent fields that have failed.
    failed_stand_ins: Vec<SlotId>,
}

/// What holds a slot.
#[derive(Clone, Copy, PartialEq)]
enum SlotHolder {
    /// A struct, as this field if that is known.
    Field(Option<FieldId>),
    /// A map with keys of the sender's choice. `true` if it is the form as a whole.
    Map(bool),
    List,
}

impl<'a, 't> Fitting<'a, 't> {
    pub(super) fn new(slots: &'a mut Slots<'t>, drawing: &'a Drawing) -> Self {
        Self {
            slots,
            drawing,
            changed: HashSet::new(),
            failed_stand_ins: Vec::new(),
        }
    }

    /// How many slots have changed.
    pub(super) fn mend(mut self, failures: &[Misread]) -> usize {
        for Misread(found) in failures {
            self.mend_all(found, SlotHolder::List);
        }
        if !self.changed.is_empty() {
            return self.changed.len();
        }
        // A struct of which nothing was sent is missing, unless all of its fields can do without.
        for &slot in &self.failed_stand_ins {
            self.slots[slot].shown = Shown::Never;
        }
        self.failed_stand_ins.len()
    }

    fn mend_all(&mut self, found: &MisreadParts, holder: SlotHolder) {
        let Some(slot) = found.node.and_then(|node| self.drawing.slot(node)) else {
            return;
        };
        if self.slots[slot].pair.is_none() && slot != Slots::ROOT {
            self.failed_stand_ins.push(slot);
        }
        let signature = found.signature.as_ref();
        let is_list =
            self.slots[slot].holds == Holds::Elements || self.slots.indexed(slot).is_some();
        for Misread(inner) in &found.inside {
            let holder = match signature {
                _ if is_list => SlotHolder::List,
                Some(map) if map.innermost() == "a map" => SlotHolder::Map(slot == Slots::ROOT),
                _ => SlotHolder::Field(signature.map(|it| it.type_name).zip(inner.field)),
            };
            self.mend_all(inner, holder);
        }
        let has_members = matches!(self.slots[slot].holds, Holds::Members | Holds::Entries);
        let is_null = matches!(self.slots[slot].shown, Shown::Null);
        match (&found.cause, &found.met) {
            (Some(Cause::Missing(name)), _) if has_members && !is_list => {
                let field = match holder {
                    SlotHolder::Field(field) if signature.is_none() => field,
                    _ => None,
                };
                self.supply(slot, name, field);
            }
            (Some(Cause::Misfit(_)), Some(met))
                if has_members && !is_list && !is_null && *met != RefusedKind::Map =>
            {
                self.guess(slot, met, Need::said(found));
            }
            (Some(Cause::Misfit(_) | Cause::Custom(_) | Cause::UnknownVariant(_)), _) => {
                self.refit(slot, Need::of(found), holder);
            }
            _ => {}
        }
    }

    fn show(&mut self, slot: SlotId, shown: Shown) {
        self.slots[slot].shown = shown;
        self.changed.insert(slot);
    }

    /// The field `name` is absent from `object`, and has no default.
    fn supply(&mut self, object: SlotId, name: &'static str, field: Option<FieldId>) {
        let slots = &*self.slots;
        let is_its = |&child: &SlotId| match slots[child].shown {
            Shown::Withheld {
                field: known @ Some(_),
                ..
            } if known == field => true,
            _ => slots[child].key == name,
        };
        let Some(slot) = slots[object].children.iter().copied().find(is_its) else {
            if slots[object].has_room() {
                let stand_in = self.slots.add(object, name, None, Holds::Entries);
                self.changed.insert(stand_in);
            }
            return;
        };
        match slots[slot].shown {
            _ if self.changed.contains(&slot) => {}
            Shown::Withheld { is_list: true, .. } => {
                self.show(slot, Shown::As(Content::List(Vec::new())))
            }
            Shown::Withheld { .. } => self.show(slot, Shown::AsSent),
            // It is missed further down in a buffer.
            Shown::Null if slots[slot].pair.is_none() => self.show(slot, Shown::Never),
            _ => {}
        }
    }

    /// The type has turned down the slot as a whole.
    fn refit(&mut self, id: SlotId, need: Need, holder: SlotHolder) {
        let slot = &self.slots[id];
        match slot.shown {
            _ if self.changed.contains(&id) => {}
            _ if slot.guess.is_some() => self.take_back(id),
            Shown::Null if slot.pair.is_none() => self.show(id, stand_in_for(need)),
            Shown::Null => match (slot.holds, holder) {
                (Holds::Value, SlotHolder::Field(field)) => {
                    let is_list = need == Need::List;
                    self.show(id, Shown::Withheld { field, is_list });
                }
                _ => self.show(id, Shown::AsSent),
            },
            Shown::AsSent if slot.pair.is_some() => self.reshape(id, need, holder),
            _ => {}
        }
    }

    fn reshape(&mut self, id: SlotId, need: Need, holder: SlotHolder) {
        let slot = &self.slots[id];
        let is_repeated = slot.holds == Holds::Elements && slot.children.len() > 1;
        match (slot.holds, need) {
            (Holds::Value, Need::List | Need::Tuple) if slot.has_room() => {
                _ = self.slots.make_list(id)
            }
            (Holds::Value, _) => {
                if let Some(scalar) = slot.text().and_then(|text| need.scalar(text)) {
                    self.show(id, Shown::As(scalar));
                }
                return;
            }
            (Holds::Members, Need::Object) => self.slots[id].holds = Holds::Entries,
            (_, Need::List | Need::Tuple) | (Holds::Entries, Need::Object) => return,
            // To a map of plain values, `user.name` is a key like any other.
            _ if holder == SlotHolder::Map(true) => self.slots.unnest(id),
            _ if is_repeated && holder != SlotHolder::List => {
                let key = slot.key;
                for child in slot.children.clone() {
                    self.slots[child].key = key;
                }
                self.slots[id].shown = Shown::Spread;
            }
            _ => return,
        }
        self.changed.insert(id);
    }

    /// Serde has buffered `object`, and says only what it met somewhere in it. So this changes the
    /// first slot that looks like that, and takes the change back if that is what it meets next.
    fn guess(&mut self, object: SlotId, met: &RefusedKind, need: Need) {
        let slots = &*self.slots;
        let mut below = slots.below(object);
        below.sort_by_key(|&id| {
            (
                slots[id].pair.is_some(),
                slots[id].holds != Holds::Value,
                slots[id].depth,
            )
        });
        let mut open = below.iter().copied().filter(|&id| !slots[id].is_guessed);
        let is_as_sent = |id: SlotId| matches!(slots[id].shown, Shown::AsSent);
        let guesses = below.iter().filter_map(|&id| Some((slots[id].guess?, id)));
        let wrong_guess = guesses.max_by_key(|(turn, _)| *turn).map(|(_, id)| id);
        let holder = SlotHolder::Field(None);
        let suspect = match (met, wrong_guess) {
            (RefusedKind::Null, _) => {
                let is_null = |id: &&SlotId| matches!(slots[**id].shown, Shown::Null);
                if let Some(&id) = below.iter().find(is_null) {
                    self.refit(id, need, holder);
                }
                return;
            }
            (RefusedKind::Text(met), _) => {
                open.find(|&id| is_as_sent(id) && slots[id].text().map(head) == Some(met))
            }
            (_, Some(latest)) => return self.take_back(latest),
            _ => None,
        };
        if let Some(id) = suspect {
            self.slots[id].is_guessed = true;
            self.refit(id, need, holder);
            if self.changed.contains(&id) {
                self.slots.guesses += 1;
                self.slots[id].guess = Some(self.slots.guesses);
            }
        }
    }

    fn take_back(&mut self, guess: SlotId) {
        self.slots[guess].guess = None;
        self.slots[guess].holds = Holds::Value;
        self.slots[guess].children.clear();
        self.show(guess, Shown::AsSent);
    }
}

/// What it means that nothing was sent for a field without a default.
fn stand_in_for(need: Need) -> Shown {
    match need {
        Need::Bool => Shown::As(Content::Bool(false)),
        Need::List => Shown::As(Content::List(Vec::new())),
        Need::Object => Shown::AsSent,
        _ => Shown::Never,
    }
}
