//! Runs the parts of a composed constraint, as a small walk of their own.

use std::mem;

use super::agenda::Later;
use super::context::Context;
use super::env::{Env, Frame};
use super::log::Log;
use super::memo::Memo;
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
    run(ctx.env, ctx.frame, &mut log, ctx.memo.as_deref_mut(), parts);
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
    hold_silently(ctx.env, ctx.frame, ctx.memo.as_deref_mut(), parts)
}

impl Walk<'_, '_> {
    /// Whether some parts hold, for `any` and `none`. Nothing is reported.
    #[inline]
    pub fn holds<'v>(&mut self, parts: impl FnOnce(&mut Walk<'_, 'v>)) -> bool {
        hold_silently(self.env, self.frame, Some(&mut self.log.memo), parts)
    }
}

#[inline]
fn hold_silently<'v>(
    env: &Env<'_>,
    frame: Frame<'_>,
    memo: Option<&mut Option<Memo>>,
    parts: impl FnOnce(&mut Walk<'_, 'v>),
) -> bool {
    let mut log = Log::new(1);
    run(
        env,
        Frame {
            silent: true,
            ..frame
        },
        &mut log,
        memo,
        parts,
    );
    log.found() == 0
}

/// Runs the parts into `log`, which borrows the `memo` of the walk around it meanwhile.
#[inline]
fn run<'v>(
    env: &Env<'_>,
    frame: Frame<'_>,
    log: &mut Log,
    mut memo: Option<&mut Option<Memo>>,
    parts: impl FnOnce(&mut Walk<'_, 'v>),
) {
    if let Some(memo @ Some(_)) = memo.as_deref_mut() {
        mem::swap(memo, &mut log.memo);
    }
    parts(&mut Walk::new(env, frame, log, Later::Never));
    if let Some(memo) = memo
        && log.memo.is_some()
    {
        mem::swap(memo, &mut log.memo);
    }
}
