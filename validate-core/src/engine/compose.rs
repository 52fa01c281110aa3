//! Runs the parts of a composed constraint, as a small walk of their own.

use super::agenda::Later;
use super::context::Context;
use super::env::{Env, Frame};
use super::log::Log;
use super::notes::Draft;
use super::walk::Walk;

/// A constraint made of parts, which see null too.
#[doc(hidden)]
pub trait Composed<T: ?Sized> {
    fn parts_hold(&self, value: Option<&T>, ctx: &mut Context<'_>) -> bool;
}

/// Whether the parts hold. Each that does not gives a violation.
#[inline]
pub fn report_all<'v>(ctx: &mut Context<'_>, parts: impl FnOnce(&mut Walk<'_, 'v>)) -> bool {
    if ctx.frame.silent {
        return report_one(ctx, parts);
    }
    let mut log = Log::new(ctx.env.settings.max_violations);
    parts(&mut Walk::new(ctx.env, ctx.frame, &mut log, Later::Never));
    log.found() == 0 || hand_over(&mut log, ctx)
}

#[cold]
fn hand_over(log: &mut Log, ctx: &mut Context<'_>) -> bool {
    if let Some(notes) = ctx.notes() {
        notes
            .drafts
            .extend(log.take_since(Log::START).into_iter().map(Draft::Part));
    }
    false
}

/// Whether the parts hold. If not, the composed constraint reports its own violation.
#[inline]
pub fn report_one<'v>(ctx: &mut Context<'_>, parts: impl FnOnce(&mut Walk<'_, 'v>)) -> bool {
    hold_silently(ctx.env, ctx.frame, parts)
}

impl Walk<'_, '_> {
    /// Whether some parts hold, for `any` and `none`. Nothing is reported.
    #[inline]
    pub fn holds<'v>(&self, parts: impl FnOnce(&mut Walk<'_, 'v>)) -> bool {
        hold_silently(self.env, self.frame, parts)
    }
}

#[inline]
fn hold_silently<'v>(
    env: &Env<'_>,
    frame: Frame<'_>,
    parts: impl FnOnce(&mut Walk<'_, 'v>),
) -> bool {
    let mut log = Log::new(1);
    parts(&mut Walk::new(
        env,
        Frame {
            silent: true,
            ..frame
        },
        &mut log,
        Later::Never,
    ));
    log.found() == 0
}
