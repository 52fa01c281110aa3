//! A field, a getter, a parameter or a return value.

use super::kinds::{Encoding, FieldKind, NormalizeStep, WireStep};
use super::tree::{Cascade, ConstraintDescriptor, FieldDescriptor, Rules};
use super::value_type::ValueType;

impl FieldDescriptor {
    /// The Rust name, without `r#`; in a tuple struct, the position.
    #[inline]
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it is.
    #[inline]
    pub fn kind(&self) -> FieldKind {
        self.kind
    }

    /// The Rust name of the variant that it belongs to.
    #[inline]
    pub fn variant(&self) -> Option<&'static str> {
        self.variant
    }

    /// The last key of [`wire_path`](Self::wire_path), unless that ends in a position or is empty.
    #[inline]
    pub fn wire_name(&self) -> Option<&'static str> {
        match self.wire_path.last()? {
            WireStep::Key(key) => Some(key),
            WireStep::Index(_) => None,
        }
    }

    /// The way to it from its owner in the serialized form, through a variant's key if there is
    /// one. A flattened field, and the field of a newtype, add no step of their own.
    #[inline]
    pub fn wire_path(&self) -> &[WireStep] {
        &self.wire_path
    }

    /// The way by which serde reads it. That is the [`wire_path`](Self::wire_path), but for
    /// `#[validate(rename)]`, which serde knows nothing of.
    ///
    /// ```
    /// use validate_core::{Validate, metadata::WireStep};
    ///
    /// #[derive(Validate)]
    /// struct User {
    ///     #[validate(rename = "name", not_blank)]
    ///     nick: String,
    /// }
    ///
    /// let user = User::descriptor();
    /// assert_eq!(user.fields()[0].wire_path(), [WireStep::Key("name")]);
    /// assert_eq!(user.fields()[0].serde_path(), [WireStep::Key("nick")]);
    /// ```
    #[inline]
    pub fn serde_path(&self) -> &[WireStep] {
        self.serde_path.unwrap_or(&self.wire_path)
    }

    /// Its type, which is not known for a getter.
    #[inline]
    pub fn value_type(&self) -> Option<ValueType> {
        self.value_type
    }

    /// How serde reads it.
    #[inline]
    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// Whether input without its wire name can still give it a value other than null, through
    /// serde's `default` or `alias`.
    #[inline]
    pub fn may_be_absent(&self) -> bool {
        self.may_be_absent
    }

    /// Whether its rules see what a `via` function returns, and not the field itself.
    #[inline]
    pub fn has_via(&self) -> bool {
        self.via
    }

    /// Whether it is `sensitive`.
    #[inline]
    pub fn is_sensitive(&self) -> bool {
        self.sensitive
    }

    /// The steps of its `#[normalize(…)]`, in order.
    ///
    /// ```
    /// use validate_core::Validate;
    /// use validate_core::metadata::NormalizeStep;
    ///
    /// #[derive(Validate)]
    /// struct Tag(#[normalize(trim, lowercase)] String);
    ///
    /// let steps = Tag::descriptor().fields()[0].normalize_steps();
    /// assert_eq!(steps, [NormalizeStep::Trim, NormalizeStep::Lowercase]);
    /// ```
    pub fn normalize_steps(&self) -> &'static [NormalizeStep] {
        self.normalize_steps
    }

    /// All that is declared on it.
    #[inline]
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// Short for [`Rules::constraints`].
    #[inline]
    pub fn constraints(&self) -> &[ConstraintDescriptor] {
        self.rules.constraints()
    }

    /// Short for [`Rules::elements`].
    #[inline]
    pub fn elements(&self) -> Option<&Rules> {
        self.rules.elements()
    }

    /// Short for [`Rules::keys`].
    #[inline]
    pub fn keys(&self) -> Option<&Rules> {
        self.rules.keys()
    }

    /// The first of [`Rules::cascades`], which is nearly always the only one.
    #[inline]
    pub fn cascade(&self) -> Option<&Cascade> {
        self.rules.cascades().first()
    }
}
