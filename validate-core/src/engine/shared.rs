//! Values behind `Rc` and `Arc`: ends cycles, and walks a valid value only once.

use super::env::{Frame, Held};
use super::memo::Memo;
use super::walk::Walk;
use crate::rule::Site;

/// Why a value is visited.
#[derive(Clone, Copy)]
pub enum Purpose {
    /// For its own rules, so that the verdict holds wherever else it is met.
    Cascade,
    /// For a rule that reads nothing else, so that the verdict holds wherever that rule meets it.
    Rule(&'static Site),
    /// For any other rules of the field that holds it.
    Rules,
}

impl Purpose {
    /// Why the rule at `site` visits a value, if it may go on from there to other objects.
    #[inline]
    pub(crate) fn of(site: &'static Site) -> Self {
        if site.memorable {
            Self::Rule(site)
        } else {
            Self::Rules
        }
    }
}

impl<'v> Walk<'_, 'v> {
    /// Runs `body` on the shared value at `address`, unless there is no need.
    pub(super) fn shared(
        &mut self,
        address: usize,
        purpose: Purpose,
        body: &mut dyn FnMut(&mut Walk<'_, 'v>),
    ) {
        if let Some(memo) = &mut self.log.memo {
            memo.step();
        }
        if self.frame.holds(address) {
            return self.memo().assume();
        }
        let held = Held {
            address,
            outer: self.frame.held,
        };
        let (frame, found) = (
            Frame {
                held: Some(&held),
                ..self.frame
            },
            self.log.found(),
        );
        let site = match purpose {
            Purpose::Cascade => None,
            Purpose::Rule(site) => Some(site),
            Purpose::Rules => return self.within(frame, body),
        };
        if let Some(entered) = self.memo().enter(address, site, &frame, found > 0) {
            self.within(frame, body);
            let valid = self.log.found() == found && !self.log.is_full();
            self.memo().leave(&entered, valid);
        } else {
            // Its async rules may fail yet, and must then be reported at this path too.
            self.later.walk_again_on_failure();
        }
    }

    /// Goes on with a value that is dropped right after, such as what a getter returned.
    pub(crate) fn temporary<'x>(&mut self, body: &mut dyn FnMut(&mut Walk<'_, 'x>)) {
        let entered = self.memo().enter_temporary();
        self.detached(body);
        self.memo().leave_temporary(entered);
    }

    fn memo(&mut self) -> &mut Memo {
        self.log.memo.get_or_insert_default()
    }
}
