//! Carries the violations of an `impl`'s own promises to its trait's method, which reports them
//! together with those of the trait's.
//!
//! The result cannot carry them, since the user's error type does not give violations back. Nor can
//! a further parameter, whose lifetime every `impl Trait` in the result would capture. So the trait's
//! method listens on its thread while the implementation runs, or is polled. An implementation that
//! finds nobody listening for it reports its violations itself.

use std::cell::Cell;
use std::collections::HashSet;
use std::mem::ManuallyDrop;
use std::pin::Pin;
use std::task::{self, Poll};

use super::checks::settings_of;
use crate::api::Validator;
use crate::engine::{AsyncError, Settings};
use crate::report::{Violation, Violations};

thread_local! {
    /// The innermost listener. It has no destructor, since registering one may allocate.
    static LISTENER: Cell<ManuallyDrop<Option<Handover>>> =
        const { Cell::new(ManuallyDrop::new(None)) };
}

#[inline]
fn replace_listener(listener: Option<Handover>) -> Option<Handover> {
    ManuallyDrop::into_inner(LISTENER.replace(ManuallyDrop::new(listener)))
}

/// One method of one trait, as one type implements it.
#[derive(Clone, Copy, PartialEq)]
pub struct TraitMethod {
    implementation: &'static str,
    signature: &'static str,
}

impl TraitMethod {
    /// `marker` is an item of the trait, whose type names both the trait and the implementor.
    /// `signature` has the method's name, and all else on which the two sides must agree.
    #[inline(always)]
    pub fn new<Marker>(_marker: Marker, signature: &'static str) -> Self {
        Self {
            implementation: std::any::type_name::<Marker>(),
            signature,
        }
    }

    /// Leaves the violations with the trait's method, or gives them back if that is not listening.
    #[inline]
    pub fn hand_over(self, violations: Violations) -> Result<(), Violations> {
        let mut listener = replace_listener(None);
        let outcome = match &mut listener {
            Some(listener) if listener.method == self && listener.received.is_none() => {
                listener.received = Some(Box::new(violations));
                Ok(())
            }
            _ => Err(violations),
        };
        replace_listener(listener);
        outcome
    }
}

/// The trait's side of one call.
pub struct Handover {
    method: TraitMethod,
    received: Option<Box<Violations>>,
}

impl Handover {
    #[inline(always)]
    pub fn new(method: TraitMethod) -> Self {
        Self {
            method,
            received: None,
        }
    }

    /// Listens until the guard is dropped.
    #[inline]
    pub fn listen(&mut self) -> ListenerGuard<'_> {
        let this = std::mem::replace(self, Self::new(self.method));
        ListenerGuard {
            outer: replace_listener(Some(this)),
            handover: self,
        }
    }

    /// Listens whenever the future is polled.
    #[inline]
    pub fn listen_to<'a, F>(&'a mut self, future: Pin<&'a mut F>) -> ListeningFuture<'a, F> {
        ListeningFuture {
            handover: self,
            future,
        }
    }

    /// The implementation's violations, and then those of the trait's `outcome`.
    #[inline]
    pub fn join(
        self,
        using: Option<&Validator>,
        outcome: Result<(), Violations>,
    ) -> Result<(), Violations> {
        match (self.received, outcome) {
            (None, outcome) => outcome,
            (Some(first), Ok(())) => Err(*first),
            (Some(first), Err(second)) => Err(concatenate(*first, second, settings_of(using))),
        }
    }

    /// The same after async rules. If one could not be checked, what was found before still stands.
    #[inline]
    pub fn join_awaited(
        mut self,
        using: Option<&Validator>,
        outcome: Result<(), AsyncError>,
    ) -> Result<(), AsyncError> {
        let outcome = match (outcome, &mut self.received) {
            (Ok(()), _) => Ok(()),
            (Err(AsyncError::Invalid(violations)), _) => Err(violations),
            (Err(failure), None) => return Err(failure),
            (Err(_), Some(received)) => {
                received.truncated = true;
                Ok(())
            }
        };
        Ok(self.join(using, outcome)?)
    }
}

pub struct ListenerGuard<'a> {
    handover: &'a mut Handover,
    outer: Option<Handover>,
}

impl Drop for ListenerGuard<'_> {
    #[inline]
    fn drop(&mut self) {
        if let Some(this) = replace_listener(self.outer.take()) {
            *self.handover = this;
        }
    }
}

pub struct ListeningFuture<'a, F> {
    handover: &'a mut Handover,
    future: Pin<&'a mut F>,
}

impl<F: Future> Future for ListeningFuture<'_, F> {
    type Output = F::Output;

    fn poll(self: Pin<&mut Self>, context: &mut task::Context<'_>) -> Poll<F::Output> {
        let Self { handover, future } = self.get_mut();
        let _listening = handover.listen();
        future.as_mut().poll(context)
    }
}

/// Where both sides cascade into the same value, each of its broken rules is reported once.
#[cold]
#[inline]
fn concatenate(mut first: Violations, second: Violations, settings: &Settings) -> Violations {
    first.truncated |= second.truncated;
    if settings.fail_fast {
        return first;
    }
    let identity = |found: &Violation| (std::ptr::from_ref(found.site), found.to_string());
    let known: HashSet<_> = first.iter().map(identity).collect();
    for violation in second {
        if first.len() < settings.max_violations && !known.contains(&identity(&violation)) {
            first.list.push(violation);
        }
    }
    first.truncated |= first.len() >= settings.max_violations;
    first
}
