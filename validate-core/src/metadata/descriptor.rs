//! A type or a function, and the variants of an enum.

use std::borrow::Cow;

use super::kinds::Tagging;
use super::selection::Selection;
use super::tree::{ConstraintDescriptor, Descriptor, FieldDescriptor, Rules, VariantDescriptor};
use crate::group::{Group, GroupId};

impl Descriptor {
    /// One without fields or rules.
    #[inline]
    pub(crate) fn empty(type_name: &'static str) -> Self {
        Self {
            name: type_name,
            type_name,
            fields: Vec::new(),
            variants: Vec::new(),
            rules: Rules::default(),
            sequence: Cow::Borrowed(&[]),
            chooses_sequence: false,
            selection: Selection::default(),
        }
    }

    /// The name as it is declared: `Page`.
    #[inline]
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The name as [`std::any::type_name`] has it: `shop::Page<shop::Order>`.
    #[inline]
    pub fn type_name(&self) -> &'static str {
        self.type_name
    }

    /// The fields, with or without rules, then the getters. Those of an enum's variants are here
    /// too. Of a function, the parameters and the return value.
    #[inline]
    pub fn fields(&self) -> &[FieldDescriptor] {
        &self.fields
    }

    /// The first field with this Rust name.
    #[inline]
    pub fn field(&self, name: &str) -> Option<&FieldDescriptor> {
        let name = name.trim_start_matches("r#");
        self.fields.iter().find(|field| field.name == name)
    }

    /// The variants, if the type is an enum.
    #[inline]
    pub fn variants(&self) -> &[VariantDescriptor] {
        &self.variants
    }

    /// The fields of the variant with this Rust name.
    #[inline]
    pub fn fields_of<'a>(&'a self, variant: &'a str) -> impl Iterator<Item = &'a FieldDescriptor> {
        let fields = self.fields.iter();
        fields.filter(move |field| field.variant == Some(variant))
    }

    /// The rules on the type as a whole, or across a function's parameters.
    #[inline]
    pub fn constraints(&self) -> &[ConstraintDescriptor] {
        self.rules.constraints()
    }

    /// The steps of `group_sequence(…)`, with `Default` where `Self` is written.
    #[inline]
    pub fn group_sequence(&self) -> Option<&[GroupId]> {
        (!self.sequence.is_empty()).then_some(&self.sequence)
    }

    /// Whether `group_sequence_with` picks the steps of `Default` from the value.
    #[inline]
    pub fn chooses_group_sequence(&self) -> bool {
        self.chooses_sequence
    }

    /// Keeps the rules that a run of `G` checks, here and below every cascade. It follows
    /// `extends`, sequences, `group_sequence(…)` and conversions, as the run would.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Group)]
    /// struct Update;
    ///
    /// #[derive(Validate)]
    /// struct User {
    ///     #[not_null(groups(Update))]
    ///     #[positive]
    ///     id: Option<i64>,
    /// }
    ///
    /// let update = User::descriptor().for_group::<Update>();
    /// let codes: Vec<_> = update.fields()[0].constraints().iter().map(|rule| rule.code()).collect();
    /// assert_eq!(codes, ["not_null"]);
    /// ```
    #[must_use]
    pub fn for_group<G: Group>(self) -> Self {
        self.for_groups(&[G::ID])
    }

    /// As [`for_group`](Self::for_group), for a run that asks for several groups.
    #[must_use]
    #[inline]
    pub fn for_groups(self, groups: &[GroupId]) -> Self {
        self.select(Selection::only(groups))
    }

    /// The plain groups in force for this object, inherited ones too: `Default`, unless
    /// [`for_group`](Self::for_group) or a conversion on the way here says otherwise.
    #[inline]
    pub fn groups(&self) -> &[GroupId] {
        self.selection.groups()
    }

    #[inline]
    pub(super) fn select(mut self, selection: Selection) -> Self {
        let own = selection.redefining_default(&self.sequence);
        self.all_rules()
            .for_each(|rules| rules.select(&own, &selection));
        self.selection = selection;
        self
    }

    #[inline]
    fn all_rules(&mut self) -> impl Iterator<Item = &mut Rules> {
        let fields = self.fields.iter_mut().map(|field| &mut field.rules);
        let variants = self.variants.iter_mut().map(|variant| &mut variant.rules);
        fields.chain(variants).chain([&mut self.rules])
    }
}

impl VariantDescriptor {
    /// The Rust name.
    #[inline]
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The name after serde's renames.
    #[inline]
    pub fn wire_name(&self) -> &'static str {
        self.wire_name
    }

    /// Where serde writes that name.
    #[inline]
    pub fn tagging(&self) -> Tagging {
        self.tagging
    }

    /// The rules on the variant as a whole.
    #[inline]
    pub fn constraints(&self) -> &[ConstraintDescriptor] {
        self.rules.constraints()
    }
}
