//! The data of descriptors. These types hold one another, so they stand together, and each has its
//! methods in a file of its own.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use super::kinds::{Combinator, Encoding, FieldKind, NormalizeStep, Tagging, WireStep};
use super::selection::Selection;
use super::value_type::ValueType;
use crate::group::GroupId;
use crate::rule::{Params, Payload};

/// The rules of a type, or of a `#[validated]` function.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// #[check(self.from <= self.to)]
/// struct Span {
///     from: u32,
///     to: u32,
/// }
///
/// let span = Span::descriptor();
/// assert_eq!((span.name(), span.fields().len()), ("Span", 2));
/// assert_eq!(span.constraints()[0].code(), "check");
/// ```
#[derive(Clone, Debug)]
pub struct Descriptor {
    pub(crate) name: &'static str,
    pub(crate) type_name: &'static str,
    pub(crate) fields: Vec<FieldDescriptor>,
    pub(crate) variants: Vec<VariantDescriptor>,
    pub(crate) rules: Rules,
    pub(crate) sequence: Cow<'static, [GroupId]>,
    pub(crate) chooses_sequence: bool,
    pub(super) selection: Selection,
}

/// A variant of an enum. [`Descriptor::fields_of`] gives its fields.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// #[serde(rename_all = "snake_case")]
/// enum Payment {
///     GiftCard { code: String },
/// }
///
/// let payment = Payment::descriptor();
/// let variant = &payment.variants()[0];
/// assert_eq!((variant.name(), variant.wire_name()), ("GiftCard", "gift_card"));
/// assert_eq!(payment.fields_of(variant.name()).count(), 1);
/// ```
#[derive(Clone, Debug)]
pub struct VariantDescriptor {
    pub(crate) name: &'static str,
    pub(crate) wire_name: &'static str,
    pub(crate) tagging: Tagging,
    pub(crate) rules: Rules,
}

/// A field, a getter, a parameter or a return value, with its rules.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// #[serde(rename_all = "camelCase")]
/// struct Address {
///     #[not_blank]
///     zip_code: String,
/// }
///
/// let address = Address::descriptor();
/// let field = address.field("zip_code").unwrap();
/// assert_eq!(field.wire_name(), Some("zipCode"));
/// assert_eq!(field.constraints()[0].code(), "not_blank");
/// ```
#[derive(Clone, Debug)]
pub struct FieldDescriptor {
    pub(crate) name: &'static str,
    pub(crate) kind: FieldKind,
    pub(crate) variant: Option<&'static str>,
    pub(crate) wire_path: Vec<WireStep>,
    pub(super) serde_path: Option<&'static [WireStep]>,
    pub(crate) value_type: Option<ValueType>,
    pub(crate) encoding: Encoding,
    pub(crate) may_be_absent: bool,
    pub(crate) via: bool,
    pub(crate) sensitive: bool,
    pub(crate) normalize_steps: &'static [NormalizeStep],
    pub(crate) rules: Rules,
}

/// All that is declared on one value: a field, an element or a key.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// struct Tags(#[validate(not_empty, each(not_blank))] Vec<String>);
///
/// let tags = Tags::descriptor();
/// let rules = tags.fields()[0].rules();
/// assert_eq!(rules.constraints()[0].code(), "not_empty");
/// assert_eq!(rules.elements().unwrap().constraints()[0].code(), "not_blank");
/// ```
#[derive(Clone, Debug, Default)]
pub struct Rules {
    pub(crate) constraints: Vec<ConstraintDescriptor>,
    pub(crate) elements: Option<Box<Rules>>,
    pub(crate) keys: Option<Box<Rules>>,
    pub(crate) cascades: Vec<Cascade>,
}

/// One use of a constraint.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// struct Seats(#[max(4, code = "car_is_full")] u8);
///
/// let seats = Seats::descriptor();
/// let rule = &seats.fields()[0].constraints()[0];
/// assert_eq!((rule.code(), rule.builtin()), ("car_is_full", Some("max")));
/// assert_eq!(rule.param("value").unwrap().as_i64(), Some(4));
/// ```
#[derive(Clone, Debug)]
pub struct ConstraintDescriptor {
    pub(crate) code: Cow<'static, str>,
    pub(crate) builtin: Option<&'static str>,
    pub(crate) template: Option<Cow<'static, str>>,
    pub(crate) params: Params,
    pub(crate) groups: Vec<GroupId>,
    pub(crate) payload: Vec<Payload>,
    pub(crate) conditional: bool,
    pub(crate) dynamic: bool,
    pub(crate) is_async: bool,
    pub(crate) composition: Option<Composition>,
    #[cfg(feature = "__schema")]
    pub(crate) demands: Vec<crate::demand::Demand>,
    #[cfg(feature = "mapping")]
    pub(super) built_in_text: Option<&'static str>,
    /// Whether one of its groups is in force.
    pub(super) in_force: bool,
}

/// The parts of a composed constraint.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Constraint)]
/// #[constraint(target(str), all(ascii, size(max = 8)), single_violation)]
/// struct Short;
///
/// #[derive(Validate)]
/// struct Label(#[constraint(Short)] String);
///
/// let label = Label::descriptor();
/// let composition = label.fields()[0].constraints()[0].composition().unwrap();
/// assert!(composition.is_single_violation());
/// assert_eq!(composition.rules().constraints()[1].code(), "size");
/// ```
#[derive(Clone, Debug)]
pub struct Composition {
    pub(super) combinator: Combinator,
    pub(super) single_violation: bool,
    pub(super) rules: Rules,
}

/// One `valid`.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Group)]
/// struct Brief;
///
/// #[derive(Validate)]
/// struct Thread {
///     #[valid(convert(Default => Brief))]
///     replies: Vec<Thread>,
/// }
///
/// let thread = Thread::descriptor();
/// let cascade = thread.field("replies").unwrap().cascade().unwrap();
/// assert_eq!(cascade.target().unwrap().name(), "Thread");
/// assert_eq!(cascade.conversions(), [(DefaultGroup::ID, Brief::ID)]);
/// ```
#[derive(Clone, Debug)]
pub struct Cascade {
    pub(super) target: LazyDescriptor,
    pub(super) conversions: Cow<'static, [(GroupId, GroupId)]>,
    pub(super) conditional: bool,
    pub(super) selection: Selection,
}

/// Builds a descriptor when it is asked for, which a recursive type needs.
#[derive(Clone)]
pub(super) struct LazyDescriptor(pub(super) Arc<dyn Fn() -> Option<Descriptor> + Send + Sync>);

impl fmt::Debug for LazyDescriptor {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
