//! All that is declared on one value.

use super::kinds::Combinator;
use super::selection::Selection;
use super::tree::{Cascade, ConstraintDescriptor, Rules};

impl Rules {
    /// The constraints on the value itself, in the order written.
    #[inline]
    pub fn constraints(&self) -> &[ConstraintDescriptor] {
        &self.constraints
    }

    /// The rules of every `each(…)` together.
    #[inline]
    pub fn elements(&self) -> Option<&Rules> {
        self.elements.as_deref()
    }

    /// The rules of every `keys(…)` together.
    #[inline]
    pub fn keys(&self) -> Option<&Rules> {
        self.keys.as_deref()
    }

    /// Each `valid`.
    #[inline]
    pub fn cascades(&self) -> &[Cascade] {
        &self.cascades
    }

    /// The rules that every valid value is known to meet, which is what a schema may rely on.
    ///
    /// Conditional and dynamic rules are left out, and so are those outside the
    /// [groups in force](super::Descriptor::groups). A constraint composed with `all` gives way to
    /// its parts.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Validate)]
    /// struct Post {
    ///     draft: bool,
    ///     #[not_blank(when = !self.draft)]
    ///     #[size(max = 80)]
    ///     title: String,
    /// }
    ///
    /// let certain = Post::descriptor().field("title").unwrap().rules().guaranteed();
    /// let codes: Vec<_> = certain.constraints().iter().map(|rule| rule.code()).collect();
    /// assert_eq!(codes, ["size"]);
    /// ```
    #[must_use]
    #[inline]
    pub fn guaranteed(&self) -> Rules {
        let mut certain = Rules::default();
        certain.add_guaranteed(self);
        certain
    }

    #[inline]
    fn add_guaranteed(&mut self, from: &Rules) {
        for rule in &from.constraints {
            match &rule.composition {
                _ if rule.conditional || rule.dynamic || !rule.in_force => {}
                Some(parts) if parts.combinator == Combinator::All => {
                    self.add_guaranteed(&parts.rules);
                }
                _ => self.constraints.push(rule.clone()),
            }
        }
        for (own, inner) in [
            (&mut self.elements, &from.elements),
            (&mut self.keys, &from.keys),
        ] {
            if let Some(inner) = inner {
                own.get_or_insert_default().add_guaranteed(inner);
            }
        }
        let cascades = from.cascades.iter().filter(|cascade| !cascade.conditional);
        self.cascades.extend(cascades.cloned());
    }

    /// `own` decides on the constraints, and `passed_on` goes down the cascades.
    #[inline]
    pub(super) fn select(&mut self, own: &Selection, passed_on: &Selection) {
        self.constraints.retain_mut(|rule| {
            rule.in_force = own.includes(&rule.groups);
            rule.in_force || !own.drops_others()
        });
        for cascade in &mut self.cascades {
            cascade.selection = passed_on.converted(&cascade.conversions);
        }
        self.inner().for_each(|inner| inner.select(own, passed_on));
    }

    /// Puts `more` after these.
    #[inline]
    pub(super) fn append(&mut self, more: &Rules) {
        self.constraints.extend_from_slice(&more.constraints);
        self.cascades.extend_from_slice(&more.cascades);
        for (own, inner) in [
            (&mut self.elements, &more.elements),
            (&mut self.keys, &more.keys),
        ] {
            if let Some(inner) = inner {
                own.get_or_insert_default().append(inner);
            }
        }
    }

    #[inline]
    pub(super) fn inner(&mut self) -> impl Iterator<Item = &mut Rules> {
        let inner = self.elements.iter_mut().chain(&mut self.keys);
        inner.map(|rules| &mut **rules)
    }
}
