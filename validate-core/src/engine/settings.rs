//! What a [`Validator`](crate::Validator) is made of.

use std::any::Any;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::group::GroupId;
use crate::message::{Renderer, Sharded};
use crate::rule::{Owner, Place};
use crate::time::Clock;

/// From this depth on, the walk watches how much stack it uses.
pub(super) const WATCHED_DEPTH: u32 = 24;

pub(crate) struct Settings {
    /// `None` for the system's.
    pub(crate) clock: Option<Box<dyn Clock>>,
    /// `None` for the built-in English texts, which a violation needs no pointer to.
    pub(crate) renderer: Option<Sharded<Renderer>>,
    pub(crate) resolver: Option<Box<dyn TraversableResolver>>,
    #[cfg(feature = "mapping")]
    pub(crate) overrides: Option<Box<dyn Overrides>>,
    pub(crate) states: Vec<Box<dyn Any + Send + Sync>>,
    pub(crate) fail_fast: bool,
    pub(crate) max_depth: usize,
    pub(crate) max_violations: usize,
    /// Above this depth, entering an object takes no more than counting it. It follows from the rest.
    pub(super) quick_depth: u8,
}

impl Settings {
    pub(crate) const DEFAULT_MAX_DEPTH: usize = 512;

    #[inline]
    pub(crate) const fn new() -> Self {
        Self {
            clock: None,
            renderer: None,
            resolver: None,
            #[cfg(feature = "mapping")]
            overrides: None,
            states: Vec::new(),
            fail_fast: false,
            max_depth: Self::DEFAULT_MAX_DEPTH,
            max_violations: 1000,
            quick_depth: WATCHED_DEPTH as u8,
        }
    }

    /// Works out what follows from the other settings.
    #[inline]
    pub(crate) fn completed(mut self) -> Self {
        self.quick_depth = match self.resolver {
            Some(_) => 0,
            None => self.max_depth.min(WATCHED_DEPTH as usize) as u8,
        };
        self
    }

    /// The steps that a mapping puts in place of the type's own sequence.
    #[inline]
    pub(super) fn sequence_of(&self, _owner: &Owner) -> Option<&[GroupId]> {
        #[cfg(feature = "mapping")]
        if let Some(overrides) = &self.overrides {
            return overrides.sequence(_owner);
        }
        None
    }

    #[inline]
    pub(crate) fn standard() -> &'static Self {
        static STANDARD: Settings = Settings::new();
        &STANDARD
    }
}

/// A validator's changes to declared rules. The engine only carries them, for the types that ask.
#[cfg(feature = "mapping")]
pub(crate) trait Overrides: Send + Sync {
    /// The steps that `Default` stands for in place of the declared ones; empty for no sequence.
    fn sequence(&self, owner: &Owner) -> Option<&[GroupId]>;

    fn as_any(&self) -> &dyn Any;
}

/// Keeps a run away from fields, such as relations that have not been loaded.
///
/// It may be asked about one field several times, and must give the same answer to the same
/// question throughout a run.
///
/// ```
/// use validate_core::{TraversableResolver, Traversal, prelude::*};
///
/// struct SkipNotes;
///
/// impl TraversableResolver for SkipNotes {
///     fn is_reachable(&self, to: &Traversal) -> bool {
///         to.field() != "notes"
///     }
/// }
///
/// #[derive(Validate)]
/// struct Ticket {
///     #[not_blank]
///     notes: String,
/// }
///
/// let validator = Validator::builder().traversable_resolver(SkipNotes).build();
/// assert!(validator.validate(&Ticket { notes: String::new() }).is_ok());
/// ```
pub trait TraversableResolver: Send + Sync + 'static {
    /// Whether the field's rules run at all.
    fn is_reachable(&self, to: &Traversal) -> bool {
        let _ = to;
        true
    }

    /// Whether `valid` descends into a field that is reachable.
    fn is_cascadable(&self, to: &Traversal) -> bool {
        let _ = to;
        true
    }
}

/// The field that a [`TraversableResolver`] is asked about.
///
/// ```
/// use validate_core::{TraversableResolver, Traversal, prelude::*};
///
/// struct TopOnly;
///
/// impl TraversableResolver for TopOnly {
///     fn is_reachable(&self, to: &Traversal) -> bool {
///         to.type_name() != "Reply" || to.depth() == 1
///     }
/// }
///
/// #[derive(Validate)]
/// struct Reply(#[not_blank] &'static str, #[valid] Vec<Reply>);
///
/// let validator = Validator::builder().traversable_resolver(TopOnly).build();
/// assert_eq!(validator.validate(&Reply("", vec![Reply("", vec![])])).unwrap_err().len(), 1);
/// ```
pub struct Traversal {
    place: &'static Place,
    depth: usize,
    depth_was_read: AtomicBool,
}

impl std::fmt::Debug for Traversal {
    #[inline]
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(
            f,
            "{}.{} at depth {}",
            self.type_name(),
            self.field(),
            self.depth
        )
    }
}

impl Traversal {
    #[inline]
    pub(super) fn new(place: &'static Place, depth: usize) -> Self {
        Self {
            place,
            depth,
            depth_was_read: AtomicBool::new(false),
        }
    }

    /// Whether the answer may be another one at another depth.
    pub(super) fn depth_was_read(&self) -> bool {
        self.depth_was_read.load(Ordering::Relaxed)
    }

    /// The name of the type that declares the field, without its module.
    pub fn type_name(&self) -> &str {
        self.place.owner.name
    }

    /// The field's Rust name.
    pub fn field(&self) -> &str {
        self.place.name
    }

    /// How deep the object that has the field lies; the root is at 1.
    #[inline]
    pub fn depth(&self) -> usize {
        self.depth_was_read.store(true, Ordering::Relaxed);
        self.depth
    }
}
