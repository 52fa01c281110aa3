//! A stand-in for a database, a rule that asks it, and ways to drive a future.

use std::future::poll_fn;
use std::pin::pin;
use std::sync::Mutex;
use std::task::{Poll, Waker};
use std::{io, mem, task};

use validate_core::prelude::*;
use validate_core::{AsyncError, Validation};

/// Has every name that starts with `taken`, and breaks down at `down`.
#[derive(Default)]
pub struct Registry(Mutex<Vec<String>>);

impl Registry {
    /// The names that it has been asked for since the last call.
    pub fn asked(&self) -> Vec<String> {
        mem::take(&mut self.0.lock().unwrap())
    }

    pub async fn has(&self, name: &str) -> io::Result<bool> {
        self.0.lock().unwrap().push(name.to_owned());
        suspend().await;
        match name {
            "down" => Err(io::ErrorKind::NotConnected.into()),
            _ => Ok(name.starts_with("taken")),
        }
    }
}

#[derive(Constraint)]
#[constraint(message = "is taken")]
pub struct Free;

impl AsyncConstraintValidator<str> for Free {
    type Error = io::Error;

    async fn is_valid(&self, name: &str, ctx: &mut Context<'_>) -> io::Result<bool> {
        let registry = ctx.state::<Registry>();
        let registry = registry.ok_or_else(|| io::Error::other("no registry"))?;
        Ok(!registry.has(name).await?)
    }
}

/// Is pending once.
pub async fn suspend() {
    let mut resumed = false;
    let poll = |context: &mut task::Context<'_>| {
        if mem::replace(&mut resumed, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    };
    poll_fn(poll).await;
}

/// Polls a future up to `times` times, with no runtime, and drops it.
pub fn poll<F: Future>(future: F, times: usize) -> Option<F::Output> {
    let (mut future, mut context) = (pin!(future), task::Context::from_waker(Waker::noop()));
    (0..times).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

pub fn finish<F: Future>(future: F) -> F::Output {
    poll(future, 100_000).expect("the future never ends")
}

/// Runs a future as a task on tokio, which takes only one that is `Send`.
pub fn spawned<F: Future<Output: Send> + Send + 'static>(future: F) -> F::Output {
    let runtime = tokio::runtime::Builder::new_current_thread()
        .build()
        .unwrap();
    runtime.block_on(runtime.spawn(future)).unwrap()
}

/// Each violation as `path code`, or `failed`.
pub fn verdict<T>(outcome: Result<T, AsyncError>) -> Vec<String> {
    match outcome {
        Ok(_) => Vec::new(),
        Err(AsyncError::Invalid(violations)) => crate::support::found(Err(violations)),
        Err(AsyncError::Failed(_)) => vec!["failed".into()],
    }
}

/// Asserts the verdict of a run, and the names that it asks a registry for.
#[track_caller]
pub fn assert_run<T: Validate>(run: Validation<'_, T>, found: &[&str], asked: &[&str]) {
    // The run's lifetime is fixed by now, so only a `'static` state fits it.
    let registry: &Registry = Box::leak(Box::default());
    assert_eq!(verdict(finish(run.state(registry).run_async())), found);
    assert_eq!(registry.asked(), asked);
}
