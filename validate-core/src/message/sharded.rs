//! A value that is read all the time and replaced now and then.

use std::ops::Deref;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

const SHARDS: usize = 32;

/// Behind a single lock or `Arc`, all readers would write to one cache line. Here threads are
/// dealt out over shards, each with a lock and a reference count of its own.
pub(crate) struct Sharded<T> {
    shards: Vec<OwnLine<Mutex<Current<T>>>>,
    replacing: Mutex<()>,
}

#[repr(align(128))]
struct OwnLine<T>(T);

/// The value at the time of asking. It holds no lock.
pub(super) struct Current<T>(Arc<OwnLine<Arc<T>>>);

impl<T> Current<T> {
    #[inline]
    fn new(value: &Arc<T>) -> Self {
        Self(Arc::new(OwnLine(Arc::clone(value))))
    }
}

impl<T> Deref for Current<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0.0
    }
}

impl<T> Sharded<T> {
    #[inline]
    pub(crate) fn new(value: T) -> Self {
        let value = Arc::new(value);
        let shard = |_| OwnLine(Mutex::new(Current::new(&value)));
        Self {
            shards: (0..SHARDS).map(shard).collect(),
            replacing: Mutex::new(()),
        }
    }

    pub(super) fn current(&self) -> Current<T> {
        static THREADS: AtomicUsize = AtomicUsize::new(0);
        thread_local!(static SHARD: usize = THREADS.fetch_add(1, Ordering::Relaxed) % SHARDS);
        Current(Arc::clone(
            &lock(&self.shards[SHARD.with(|shard| *shard)].0).0,
        ))
    }

    /// Replacements take turns, so that an older value never lands on top of a newer one.
    pub(super) fn replace<E>(&self, make: impl FnOnce() -> Result<T, E>) -> Result<(), E> {
        let _turn = lock(&self.replacing);
        let value = Arc::new(make()?);
        for shard in &self.shards {
            *lock(&shard.0) = Current::new(&value);
        }
        Ok(())
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
