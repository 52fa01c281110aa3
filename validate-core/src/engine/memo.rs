//! What a run remembers about the values behind `Rc` and `Arc`.

use std::collections::HashMap;
use std::num::NonZero;
use std::ptr;

use smallvec::SmallVec;

use super::env::{Frame, OwnPass};
use crate::group::Scope;
use crate::rule::Site;

/// How many shared values a run remembers before it allocates.
const INLINE: usize = 16;

/// How many pointers a run follows inside values that it walks again. In a dense cycle, each further
/// path to a violation can cost a walk of the whole graph.
const MAX_REPEATED_STEPS: usize = 500_000;

#[derive(Default)]
pub(super) struct Memo {
    scopes: SmallVec<[Scope; 2]>,
    few: SmallVec<[(Key, Standing); INLINE]>,
    many: HashMap<Key, Standing>,
    /// The keys whose standing may have to be taken back, oldest first.
    revocable: SmallVec<[Key; INLINE]>,
    /// How often the walk has assumed a value to be valid.
    assumptions: usize,
    /// How many temporary values the walk is inside. Their addresses are reused once they are gone.
    temporaries: usize,
    /// How many suspect values the walk is inside.
    repeats: usize,
    steps: usize,
    repeated_steps: usize,
    gave_up: bool,
}

/// A value, and the rules that it was checked against.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    address: usize,
    /// The address of a rule of its holder; `None` for its own rules.
    site: Option<NonZero<usize>>,
    pass: OwnPass,
    /// A position in [`Memo::scopes`].
    scope: u32,
}

#[derive(Clone, Copy, PartialEq)]
enum Standing {
    Valid,
    /// Valid, provided that an ancestor which was skipped is valid too.
    Assumed,
    /// Invalid, or assumed on the strength of a value that was.
    Suspect,
}

/// Where things stood when the walk entered a shared value.
pub(super) struct Entered {
    key: Key,
    again: bool,
    steps: usize,
    assumptions: usize,
    revocable: usize,
}

impl Memo {
    /// Notes that the walk has come to a shared value.
    pub(super) fn step(&mut self) {
        self.steps = self.steps.wrapping_add(1);
        self.repeated_steps += usize::from(self.repeats > 0);
    }

    /// Notes that the walk has skipped a value which it is inside.
    pub(super) fn assume(&mut self) {
        self.assumptions += 1;
    }

    /// `None` if the value is to be skipped. Only a walk that `has_failed` already can afford to
    /// skip a suspect one.
    pub(super) fn enter(
        &mut self,
        address: usize,
        site: Option<&Site>,
        frame: &Frame<'_>,
        has_failed: bool,
    ) -> Option<Entered> {
        let key = Key {
            address,
            site: site.and_then(|site| NonZero::new(ptr::from_ref(site).addr())),
            // An object starts its own passes, whichever its holder is in.
            pass: site.map_or(OwnPass::Whole, |_| frame.pass),
            scope: self.number_of(frame.scope) as u32,
        };
        let standing = self.standing(key).copied();
        match standing {
            None => {}
            Some(Standing::Suspect) if !has_failed || self.repeated_steps < MAX_REPEATED_STEPS => {
                self.repeats += 1
            }
            Some(standing) => {
                self.gave_up |= standing == Standing::Suspect;
                self.assumptions += usize::from(standing != Standing::Valid);
                return None;
            }
        }
        Some(Entered {
            key,
            again: standing.is_some(),
            steps: self.steps,
            assumptions: self.assumptions,
            revocable: self.revocable.len(),
        })
    }

    /// Takes the verdict on a value. If it is invalid, what was assumed on the way falls too.
    pub(super) fn leave(&mut self, entered: &Entered, valid: bool) {
        self.repeats -= usize::from(entered.again);
        // Work multiplies only through further shared values, so a rule that met none takes no room.
        if entered.key.site.is_some() && self.steps == entered.steps {
            return;
        }
        let standing = match (valid, self.assumptions != entered.assumptions) {
            (true, false) => Standing::Valid,
            (true, true) => Standing::Assumed,
            (false, false) => Standing::Suspect,
            (false, true) => {
                self.suspect_since(entered.revocable);
                Standing::Suspect
            }
        };
        self.remember(entered.key, standing);
    }

    /// Returns what to give to [`Self::leave_temporary`].
    pub(super) fn enter_temporary(&mut self) -> usize {
        self.temporaries += 1;
        self.revocable.len()
    }

    pub(super) fn leave_temporary(&mut self, entered: usize) {
        self.temporaries -= 1;
        for key in self.revocable.drain(entered..) {
            self.few.retain(|(known, _)| *known != key);
            self.many.remove(&key);
        }
    }

    /// Whether a suspect value was skipped, so that paths to a violation may be missing.
    pub(super) fn gave_up(&self) -> bool {
        self.gave_up
    }

    /// Forgets every verdict.
    pub(super) fn clear(&mut self) {
        *self = Self {
            gave_up: self.gave_up,
            ..Self::default()
        };
    }

    fn number_of(&mut self, scope: &Scope) -> usize {
        let known = self.scopes.iter().position(|known| known == scope);
        known.unwrap_or_else(|| {
            self.scopes.push(scope.clone());
            self.scopes.len() - 1
        })
    }

    fn standing(&mut self, key: Key) -> Option<&mut Standing> {
        match self.few.iter_mut().find(|(known, _)| *known == key) {
            Some((_, standing)) => Some(standing),
            None => self.many.get_mut(&key),
        }
    }

    fn remember(&mut self, key: Key, standing: Standing) {
        if let Some(known) = self.standing(key) {
            *known = standing;
        } else if self.few.len() < INLINE {
            self.few.push((key, standing));
        } else {
            self.many.insert(key, standing);
        }
        if standing == Standing::Assumed || self.temporaries > 0 {
            self.revocable.push(key);
        }
    }

    fn suspect_since(&mut self, revocable: usize) {
        for position in revocable..self.revocable.len() {
            if let Some(standing) = self.standing(self.revocable[position]) {
                *standing = Standing::Suspect;
            }
        }
        self.revocable.truncate(revocable);
    }
}
