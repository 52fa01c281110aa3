//! Builds a descriptor from an owner's `static`s, and from the little that generated code adds.

#[cfg(feature = "mapping")]
mod edits;

use std::any::type_name;
use std::borrow::Cow;
use std::sync::Arc;

use super::kinds::{Combinator, Encoding, FieldKind, NormalizeStep, Tagging, WireStep};
use super::selection::Selection;
use super::tree::{
    Cascade, Composition, ConstraintDescriptor, Descriptor, FieldDescriptor, LazyDescriptor, Rules,
    VariantDescriptor,
};
use super::value_type::ValueType;
use crate::group::GroupId;
use crate::rule::{Constraint, Owner, Payload, Place, Role, Site, SiteKind, Wire};

/// Leads to a type's description without building it, which a recursive type needs.
pub type Link = fn() -> Option<Describer>;

/// Collects what the `static`s cannot hold. Places and sites go by their positions there.
#[doc(hidden)]
pub struct Describer {
    owner: &'static Owner,
    descriptor: Descriptor,
    /// One for each place, also for those that turn out to be no field.
    fields: Vec<FieldDescriptor>,
    sites: Vec<SiteDetail>,
    single_violation: bool,
    edits: Edits,
}

/// Changes a description before it is finished, for rules that are not declared on the type.
pub(crate) type Editor = Arc<dyn Fn(&mut Describer) + Send + Sync>;

#[derive(Default)]
struct Edits {
    /// What made them, and goes on to the targets of cascades.
    editor: Option<Editor>,
    /// The sites whose rules are switched off.
    dropped: Vec<usize>,
    /// Rules with their place, and the site that they follow, unless they end the place.
    inserted: Vec<(usize, Option<usize>, Rules)>,
    /// For each place that has them: the way to the type of the field, and to its innermost one.
    #[cfg(feature = "mapping")]
    links: Vec<(usize, [Link; 2])>,
}

impl Edits {
    #[inline]
    fn drops(&self, site: &Site) -> bool {
        self.dropped.contains(&site.index)
    }

    #[inline]
    fn append(&self, place: usize, after: Option<usize>, rules: &mut Rules) {
        for (at, behind, inserted) in &self.inserted {
            if (*at, *behind) == (place, after) {
                rules.append(inserted);
            }
        }
    }
}

#[derive(Clone)]
enum SiteDetail {
    None,
    Constraint(Box<ConstraintDescriptor>),
    Combinator(Combinator),
    Target(Link),
}

impl Describer {
    /// `types` names the type of each place, with an empty text where it is not known.
    #[inline]
    pub fn new(owner: &'static Owner, type_name: &'static str, types: &[&'static str]) -> Self {
        let places = owner.places.iter().zip(types);
        Self {
            owner,
            descriptor: Descriptor {
                name: owner.name,
                sequence: owner.sequence.into(),
                ..Descriptor::empty(type_name)
            },
            fields: places.map(|(place, ty)| field(place, ty)).collect(),
            sites: vec![SiteDetail::None; owner.sites.len()],
            single_violation: false,
            edits: Edits::default(),
        }
    }

    #[inline]
    pub fn variant(&mut self, name: &'static str, wire_name: &'static str, tagging: Tagging) {
        self.descriptor.variants.push(VariantDescriptor {
            name,
            wire_name,
            tagging,
            rules: Rules::default(),
        });
    }

    #[inline]
    pub fn chooses_sequence(&mut self) {
        self.descriptor.chooses_sequence = true;
    }

    #[inline]
    pub fn single_violation(&mut self) {
        self.single_violation = true;
    }

    #[inline]
    pub fn encoding(&mut self, place: usize, encoding: Encoding) {
        self.fields[place].encoding = encoding;
    }

    #[inline]
    pub fn serde_path(&mut self, place: usize, path: &'static [WireStep]) {
        self.fields[place].serde_path = Some(path);
    }

    #[inline]
    pub fn via(&mut self, place: usize) {
        self.fields[place].via = true;
    }

    #[inline]
    pub fn normalizes(&mut self, place: usize, steps: &'static [NormalizeStep]) {
        self.fields[place].normalize_steps = steps;
    }

    #[inline]
    pub fn may_be_absent(&mut self, place: usize) {
        self.fields[place].may_be_absent = true;
    }

    /// The field falls back on its type's `Default`, which for an `Option` is null.
    #[inline]
    pub fn defaults(&mut self, place: usize) {
        let field = &mut self.fields[place];
        field.may_be_absent |= !field.value_type.is_some_and(ValueType::is_nullable);
    }

    #[inline]
    pub fn combinator(&mut self, site: usize, combinator: Combinator) {
        self.sites[site] = SiteDetail::Combinator(combinator);
    }

    #[inline]
    pub fn cascade(&mut self, site: usize, target: Link) {
        self.sites[site] = SiteDetail::Target(target);
    }

    pub(crate) fn constraint<C: Constraint>(
        &mut self,
        site: usize,
        constraint: &C,
        parts: Option<Self>,
    ) {
        let mut rule = ConstraintDescriptor::of(constraint, is_builtin(type_name::<C>()));
        rule.composition = parts.and_then(Self::into_composition);
        self.sites[site] = SiteDetail::Constraint(Box::new(rule));
    }

    #[inline]
    pub fn finish(mut self) -> Descriptor {
        let fields = std::mem::take(&mut self.fields);
        for (index, (place, mut field)) in self.owner.places.iter().zip(fields).enumerate() {
            let mut rules = Rules::default();
            let sites = self.owner.sites.iter();
            for site in sites.filter(|at| std::ptr::eq(at.place, place) && at.parent.is_none()) {
                self.add(site, false, &mut rules);
                self.edits.append(index, Some(site.index), &mut rules);
            }
            self.edits.append(index, None, &mut rules);
            let descriptor = &mut self.descriptor;
            if matches!(place.role, Role::Whole | Role::CrossParameter) {
                let mut variants = descriptor.variants.iter_mut();
                let variant = variants.find(|variant| Some(variant.name) == place.variant);
                let whole = variant.map_or(&mut descriptor.rules, |variant| &mut variant.rules);
                whole.constraints.extend(rules.constraints);
            } else {
                field.rules = rules;
                descriptor.fields.push(field);
            }
        }
        self.descriptor.select(Selection::default())
    }

    #[inline]
    fn edited(mut self, editor: Option<Editor>) -> Self {
        if let Some(editor) = editor {
            self.edits.editor = Some(Arc::clone(&editor));
            editor(&mut self);
        }
        self
    }

    #[inline]
    fn cascade_to(
        &self,
        link: Option<Link>,
        conversions: Cow<'static, [(GroupId, GroupId)]>,
        conditional: bool,
    ) -> Cascade {
        let editor = self.edits.editor.clone();
        let target = move || Some(link?()?.edited(editor.clone()).finish());
        Cascade {
            target: LazyDescriptor(Arc::new(target)),
            conversions,
            conditional,
            selection: Selection::default(),
        }
    }

    /// A composed constraint has one rule, its `all`, `any` or `none`.
    #[inline]
    fn into_composition(self) -> Option<Composition> {
        let mut whole = Rules::default();
        self.add(self.owner.sites.first()?, false, &mut whole);
        Some(Composition {
            single_violation: self.single_violation,
            ..whole.constraints.pop()?.composition?
        })
    }

    #[inline]
    fn add(&self, site: &Site, below_when: bool, rules: &mut Rules) {
        if self.edits.drops(site) {
            return;
        }
        let conditional = below_when || site.options.conditional;
        let add_inner = |rules: &mut Rules| {
            let sites = self.owner.sites.iter();
            for inner in sites.filter(|inner| inner.parent == Some(site.index)) {
                self.add(inner, conditional, rules);
            }
        };
        let mut rule = match (&site.kind, &self.sites[site.index]) {
            (SiteKind::Each, _) => return add_inner(rules.elements.get_or_insert_default()),
            (SiteKind::Keys, _) => return add_inner(rules.keys.get_or_insert_default()),
            (SiteKind::Valid(conversions), detail) => {
                let link = match detail {
                    SiteDetail::Target(link) => Some(*link),
                    _ => None,
                };
                return rules.cascades.push(self.cascade_to(
                    link,
                    (*conversions).into(),
                    conditional,
                ));
            }
            (SiteKind::Constant(constraint), _) => {
                // The function of a `custom` rule is the user's.
                ConstraintDescriptor::of(*constraint, constraint.code() != "custom")
            }
            (_, SiteDetail::Constraint(rule)) => ConstraintDescriptor::clone(rule),
            (_, &SiteDetail::Combinator(combinator)) => {
                let mut parts = Rules::default();
                add_inner(&mut parts);
                ConstraintDescriptor {
                    composition: Some(Composition {
                        combinator,
                        single_violation: combinator != Combinator::All,
                        rules: parts,
                    }),
                    ..ConstraintDescriptor::named(combinator.name())
                }
            }
            (SiteKind::Computed(code) | SiteKind::Async(code), _) => ConstraintDescriptor {
                dynamic: true,
                ..ConstraintDescriptor::named(code)
            },
        };
        rule.is_async = matches!(site.kind, SiteKind::Async(_));
        rule.code = site.options.code.map_or(rule.code, Into::into);
        rule.template = site.options.message.map(Into::into).or(rule.template);
        place_at(
            site.options.groups,
            site.options.payload,
            conditional,
            &mut rule,
        );
        rules.constraints.push(rule);
    }
}

/// Gives a rule, and its parts, what the place of use decides.
#[inline]
fn place_at(
    groups: &[GroupId],
    payload: &[Payload],
    conditional: bool,
    rule: &mut ConstraintDescriptor,
) {
    #[inline]
    fn place_parts(groups: &[GroupId], payload: &[Payload], conditional: bool, parts: &mut Rules) {
        for part in &mut parts.constraints {
            place_at(groups, payload, conditional, part);
        }
        for inner in parts.inner() {
            place_parts(groups, payload, conditional, inner);
        }
    }

    rule.groups = groups.to_vec();
    rule.payload = payload.to_vec();
    rule.conditional |= conditional;
    if let Some(composition) = &mut rule.composition {
        place_parts(groups, payload, conditional, &mut composition.rules);
    }
}

/// Goes by the type, which no other crate can imitate. The choices of a `one_of` that are neither
/// text nor numbers have only labels as parameters.
#[inline]
fn is_builtin(type_name: &str) -> bool {
    type_name.starts_with(concat!(env!("CARGO_CRATE_NAME"), "::constraints::"))
        && !type_name.contains("::Exactly<")
}

#[inline]
fn field(place: &Place, type_name: &'static str) -> FieldDescriptor {
    let step = |wire: &Wire| match *wire {
        Wire::Name(key) => WireStep::Key(key),
        Wire::Index(index) => WireStep::Index(index),
    };
    FieldDescriptor {
        name: place.name,
        kind: match place.role {
            Role::Getter => FieldKind::Getter,
            Role::Parameter => FieldKind::Parameter,
            Role::ReturnValue => FieldKind::ReturnValue,
            _ => FieldKind::Field,
        },
        variant: place.variant,
        wire_path: place.wire().map(|wire| step(&wire)).collect(),
        serde_path: None,
        value_type: (!type_name.is_empty()).then_some(ValueType(type_name)),
        encoding: Encoding::Plain,
        may_be_absent: false,
        via: false,
        sensitive: place.sensitive,
        normalize_steps: &[],
        rules: Rules::default(),
    }
}
