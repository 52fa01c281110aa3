//! A type that derives `Validate`.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Attribute, Data, DeriveInput, Fields, Generics, Member, Path};

use super::bounds::Bounds;
use super::mappable;
use super::options::{self, DefaultSequence, FieldOptions, TypeOptions};
use super::place::{Form, Place, Role, Source, Wire};
use super::rule::{Common, Kind, Rule};
use super::rule_parser::{Position, RuleParser, Stated, Written};
use super::wire::{self, Layout, Tagging};
use crate::diagnostics::{Errors, suggest};
use crate::syntax::Arg;
use crate::syntax::serde::{Serde, rename_field};
use crate::syntax::tokens::mentions;

pub(crate) struct ValidatedType {
    pub(crate) name: Ident,
    /// With the bounds that the rules need.
    pub(crate) generics: Generics,
    pub(crate) core: Path,
    /// Empty for a struct.
    pub(crate) variants: Vec<Variant>,
    /// In the order in which their rules run. Fields without rules are here too.
    pub(crate) places: Vec<Place>,
    pub(crate) sequence: Option<DefaultSequence>,
    pub(crate) mappable: bool,
    pub(crate) is_packed: bool,
    /// Whether serde makes it `from` another type.
    pub(crate) is_converted: bool,
    #[cfg(feature = "input")]
    pub(crate) reading: super::reading::Reading,
}

pub(crate) struct Variant {
    pub(crate) name: Ident,
    pub(crate) wire_name: String,
    pub(crate) tagging: Tagging,
}

impl ValidatedType {
    /// Leaves out whatever has a mistake, so that the rest still expands and is checked.
    pub(crate) fn check(input: DeriveInput, errors: &mut Errors) -> Self {
        let namespaced = is_namespaced(&input.attrs);
        let mut parser = RuleParser {
            errors,
            options: options::OF_TYPE,
            misplaced_options: (options::OF_FIELD, "a field"),
            on_type: true,
        };
        let Written { rules, options, .. } =
            parser.attributes(&input.attrs, namespaced, Position::Type);
        let options = TypeOptions::check(options, errors);
        let serde = Serde::read(&input.attrs);
        let mut reader = Reader {
            errors,
            namespaced,
            options: &options,
            places: Vec::new(),
        };
        let mut variants = Vec::new();
        match &input.data {
            Data::Struct(data) => {
                reader.fields(&data.fields, None, Layout::of_struct(&serde), Vec::new())
            }
            Data::Enum(data) => {
                variants.extend(
                    data.variants
                        .iter()
                        .enumerate()
                        .map(|(position, variant)| reader.variant(position, variant, &serde)),
                );
            }
            Data::Union(data) => reader.errors.at(
                data.union_token,
                "a union cannot derive `Validate`, since nothing tells which field it holds",
            ),
        }
        let rename_all = if variants.is_empty() {
            &serde.rename_all
        } else {
            &serde.rename_all_fields
        };
        rules
            .into_iter()
            .for_each(|rule| reader.type_rule(rule, rename_all.as_deref()));
        reader.check_siblings();

        let mut places = reader.places;
        let mappable = options.mappable && cfg!(feature = "mapping");
        if mappable {
            mappable::open(&mut places, &input.generics);
        }
        Place::number_rules(&mut places);
        let generics =
            Bounds::new(&input.ident, &input.generics, options.bound).for_places(&mut places);
        Self {
            #[cfg(feature = "input")]
            reading: super::reading::Reading::of(&input),
            is_converted: serde.custom,
            name: input.ident,
            generics,
            core: options.core,
            variants,
            places,
            sequence: options.sequence,
            is_packed: input.attrs.iter().any(is_packed),
            mappable,
        }
    }
}

fn is_packed(attr: &Attribute) -> bool {
    attr.path().is_ident("repr") && mentions(attr.to_token_stream(), &|word| word == "packed")
}

/// Needed before any rule is read, so mistakes are left for that reading.
pub(super) fn is_namespaced(attrs: &[Attribute]) -> bool {
    let args = attrs
        .iter()
        .filter(|attr| attr.path().is_ident("validate"))
        .flat_map(Arg::list_in)
        .flatten();
    args.into_iter().any(|arg| {
        matches!(
            arg.to_token_stream().to_string().as_str(),
            "namespaced" | "namespaced = true"
        )
    })
}

struct Reader<'a> {
    errors: &'a mut Errors,
    namespaced: bool,
    options: &'a TypeOptions,
    places: Vec<Place>,
}

impl Reader<'_> {
    fn variant(&mut self, position: usize, variant: &syn::Variant, of_enum: &Serde) -> Variant {
        let serde = Serde::read(&variant.attrs);
        let wire_name = wire::variant_name(&variant.ident.unraw().to_string(), of_enum, &serde);
        // prost can put an attribute on the variant of a `oneof`, but not on its field.
        let is_newtype =
            matches!(&variant.fields, Fields::Unnamed(fields) if fields.unnamed.len() == 1);
        let (for_field, own) = RuleParser::new(self.errors)
            .gather(&variant.attrs, self.namespaced)
            .into_iter()
            .partition(|stated| is_newtype && !stated.arg.is("check"));
        let layout = Layout::of_variant(of_enum, &serde, &wire_name);
        self.fields(&variant.fields, Some(position), layout, for_field);
        let misplaced_options = (
            &*[options::OF_TYPE, options::OF_FIELD].concat(),
            "the type or on a field, not on a variant",
        );
        let mut parser = RuleParser {
            errors: self.errors,
            options: &[],
            misplaced_options,
            on_type: true,
        };
        let rules = parser.written(own, Position::Variant).rules;
        if !rules.is_empty() {
            self.places.push(Place::whole(Some(position), rules));
        }
        Variant {
            name: variant.ident.clone(),
            wire_name,
            tagging: Tagging::of(of_enum, &serde),
        }
    }

    /// `from_variant` is what a newtype variant says of its field.
    fn fields(
        &mut self,
        fields: &Fields,
        variant: Option<usize>,
        mut layout: Layout,
        mut from_variant: Vec<Stated>,
    ) {
        for (position, (field, member)) in fields.iter().zip(fields.members()).enumerate() {
            let mut parser = RuleParser {
                errors: self.errors,
                options: options::OF_FIELD,
                misplaced_options: (options::OF_TYPE, "the type"),
                on_type: true,
            };
            let mut args = std::mem::take(&mut from_variant);
            args.extend(parser.gather(&field.attrs, self.namespaced));
            let written = parser.written(args, Position::Value);
            let options = FieldOptions::check(written.options, self.errors);
            self.check_coverage(field, written.any_rule, &options);
            let (name, role) = match &field.ident {
                Some(name) => (name.unraw().to_string(), Role::Field),
                None if fields.len() == 1 => (position.to_string(), Role::Newtype),
                None => (position.to_string(), Role::Position(position)),
            };
            let serde = Serde::read(&field.attrs);
            let (wire, form) = layout.next(&name, role, &serde, options.rename);
            self.places.push(Place {
                wire,
                form,
                source: Source::Field {
                    member,
                    ty: Box::new(field.ty.clone()),
                    via: options.via.map(Box::new),
                },
                sensitive: options.sensitive,
                stop_at_first: options.stop_at_first || self.options.stop_at_first,
                rules: written.rules,
                steps: options.steps,
                mapping: None,
                name,
                role,
                variant,
            });
        }
    }

    fn check_coverage(&mut self, field: &syn::Field, any_rule: bool, options: &FieldOptions) {
        // A mapping may give a `via` its rules.
        if any_rule || !self.options.mappable {
            options.check_use(any_rule, self.errors);
        }
        let is_covered = any_rule || options.skip.is_some() || options.via.is_some();
        if self.options.exhaustive && !is_covered {
            let name = field
                .ident
                .as_ref()
                .map_or_else(|| field.ty.to_token_stream(), ToTokens::to_token_stream);
            self.errors.at(name, "this field has no rule, and the type is `exhaustive`; add one, or `#[validate(skip)]`");
        }
    }

    fn type_rule(&mut self, rule: Rule, rename_all: Option<&str>) {
        let Kind::Getter(method, mut rules) = rule.kind else {
            return match self
                .places
                .last_mut()
                .filter(|last| last.role == Role::Whole && last.variant.is_none())
            {
                Some(whole) => whole.rules.push(rule),
                None => self.places.push(Place::whole(None, vec![rule])),
            };
        };
        inherit(&mut rules, &rule.common);
        let name = method.unraw().to_string();
        // A getter for a private field speaks for that field.
        let field = self
            .places
            .iter()
            .find(|place| place.name == name && place.variant.is_none());
        self.places.push(Place {
            wire: field.map_or_else(
                || vec![Wire::Name(rename_field(&name, rename_all))],
                |field| field.wire.clone(),
            ),
            sensitive: field.is_some_and(|field| field.sensitive),
            source: Source::Getter {
                method,
                when: rule.common.when.map(Box::new),
            },
            form: Form::default(),
            role: Role::Getter,
            steps: Vec::new(),
            variant: None,
            stop_at_first: self.options.stop_at_first,
            mapping: None,
            name,
            rules,
        });
    }

    /// Refuses a `same_as` that names no other field of the same struct or variant.
    fn check_siblings(&mut self) {
        let fields: Vec<_> = self
            .places
            .iter()
            .filter(|place| place.member().is_some())
            .map(|place| (place.variant, place.name.clone()))
            .collect();
        for place in &mut self.places {
            let is_sibling = |(variant, name): &&(_, String)| {
                *variant == place.variant && (*name != place.name || place.role == Role::Getter)
            };
            let siblings: Vec<_> = fields
                .iter()
                .filter(is_sibling)
                .map(|(_, name)| name.as_str())
                .collect();
            drop_unknown_siblings(&mut place.rules, &siblings, "field", self.errors);
        }
    }
}

pub(crate) fn member_name(member: &Member) -> String {
    match member {
        Member::Named(name) => name.unraw().to_string(),
        Member::Unnamed(position) => position.index.to_string(),
    }
}

pub(super) fn drop_unknown_siblings(
    rules: &mut Vec<Rule>,
    siblings: &[&str],
    noun: &str,
    errors: &mut Errors,
) {
    rules.retain_mut(|rule| match &mut rule.kind {
        Kind::SameAs(other) if !siblings.contains(&member_name(other).as_str()) => {
            let name = member_name(other);
            let hint = if siblings.is_empty() {
                "there is none".into()
            } else {
                suggest(&name, siblings)
            };
            errors.at(
                other,
                format!("`{name}` is not another {noun} here; {hint}"),
            );
            false
        }
        Kind::Each(inner) | Kind::Keys(inner) => {
            drop_unknown_siblings(inner, siblings, noun, errors);
            true
        }
        _ => true,
    });
}

/// Gives the arguments of a `getter` to the rules in it that have none of their own.
fn inherit(rules: &mut [Rule], outer: &Common) {
    for rule in rules {
        rule.common.after_fields = outer.after_fields;
        if !rule.is_descent() {
            let own = &mut rule.common;
            own.message = own.message.take().or_else(|| outer.message.clone());
            own.code = own.code.take().or_else(|| outer.code.clone());
            own.groups = own.groups.take().or_else(|| outer.groups.clone());
            own.payload = own.payload.take().or_else(|| outer.payload.clone());
        }
        inherit(rule.inner_mut(), outer);
    }
}
