//! What `#[derive(Group)]` declares.

use std::fmt;
use std::hash::{Hash, Hasher};

/// A marker type that names a set of rules, or a sequence of such sets. Derive it.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Group)]
/// #[group(extends(Default))]
/// struct Update;
///
/// #[derive(Validate)]
/// struct User {
///     #[not_null(groups(Update))]
///     id: Option<u64>,
/// }
///
/// let user = User { id: None };
/// assert!(user.validate().is_ok());
/// assert!(user.validation().group::<Update>().run().is_err());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a group",
    label = "not a group",
    note = "declare it with `#[derive(Group)] struct {Self};`"
)]
pub trait Group: 'static {
    /// The group as a value.
    const ID: GroupId;

    /// [`Plain`] or [`Sequence`].
    #[doc(hidden)]
    type Kind;
}

/// The group of every rule that names none, and of every run that asks for none. Attributes spell
/// it `Default`.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Group)]
/// struct Stored;
///
/// #[derive(Validate)]
/// struct Row(#[not_null(groups(Stored))] Option<u64>, #[not_blank] String);
///
/// let row = Row(None, String::new());
/// let run = row.validation().group::<Stored>().group::<DefaultGroup>().run();
/// assert_eq!(run.unwrap_err().len(), 2);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct DefaultGroup;

impl Group for DefaultGroup {
    const ID: GroupId = {
        static DEFINITION: Definition = Definition {
            name: "Default",
            extends: &[],
            steps: &[],
        };
        DEFINITION.id()
    };
    type Kind = Plain;
}

/// A [`Group`] as a value: `Create::ID`.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Group)]
/// #[group(extends(Default))]
/// struct Update;
///
/// assert_eq!(Update::ID.name(), "Update");
/// assert_eq!(Update::ID.extends(), [DefaultGroup::ID]);
/// assert_eq!(Update::ID.sequence(), None);
/// ```
#[derive(Clone, Copy)]
pub struct GroupId(&'static Definition);

impl GroupId {
    /// The name of the group's type, without its module.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// The groups that it extends directly.
    pub fn extends(self) -> &'static [GroupId] {
        self.0.extends
    }

    /// Its steps, if it is a sequence.
    pub fn sequence(self) -> Option<&'static [GroupId]> {
        (!self.0.steps.is_empty()).then_some(self.0.steps)
    }
}

impl PartialEq for GroupId {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for GroupId {}

impl Hash for GroupId {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self.0, state);
    }
}

impl fmt::Debug for GroupId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// Lives in a `static`, whose address is the group's identity.
#[doc(hidden)]
pub struct Definition {
    pub name: &'static str,
    pub extends: &'static [GroupId],
    pub steps: &'static [GroupId],
}

impl Definition {
    pub const fn id(&'static self) -> GroupId {
        GroupId(self)
    }
}

#[doc(hidden)]
pub enum Plain {}
#[doc(hidden)]
pub enum Sequence {}

#[diagnostic::on_unimplemented(
    message = "`{G}` is a sequence, and only a plain group can stand here",
    label = "a sequence",
    note = "name one of its groups; a sequence is for a run, another sequence or the target of `convert`"
)]
pub trait IsPlain<G> {}

#[diagnostic::do_not_recommend]
impl<G> IsPlain<G> for Plain {}

#[doc(hidden)]
pub const fn plain_group<G: NamedGroup<Kind: IsPlain<G>>>() -> GroupId {
    G::ID
}

/// A [`Group`] as attributes name it. An error about that trait would list every group there is.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a group",
    label = "not a group",
    note = "declare it with `#[derive(Group)] struct {Self};`"
)]
pub trait NamedGroup {
    const ID: GroupId;
    type Kind;
}

#[diagnostic::do_not_recommend]
impl<G: Group> NamedGroup for G {
    const ID: GroupId = <G as Group>::ID;
    type Kind = <G as Group>::Kind;
}
