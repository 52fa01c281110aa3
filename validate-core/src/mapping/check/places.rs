//! Finds the places that a mapping names.

use validate_syntax::snake_case;

use crate::mapping::model::EditTarget;
use crate::notation::{Name, Result};
use crate::rule::{Owner, Place, Role, Wire};

/// The places that go by one name, by their indices. Neither list is empty.
pub(super) struct NamedPlaces {
    /// A field and its getter, the like fields of several variants, or all rules on a type.
    pub(super) all: Vec<usize>,
    /// One for each variant.
    pub(super) for_new_rules: Vec<usize>,
}

impl NamedPlaces {
    pub(super) fn find(owner: &'static Owner, target: &EditTarget) -> Result<Self> {
        let places = owner.places;
        let (name, wants_getter) = match target {
            EditTarget::Field(name) => (name, false),
            EditTarget::Getter(name) => (name, true),
            EditTarget::Whole => {
                let all = (0..places.len()).filter(|&place| places[place].role == Role::Whole);
                // The macro ends the list with a place for the type as a whole.
                return Ok(Self {
                    all: all.collect(),
                    for_new_rules: vec![places.len() - 1],
                });
            }
        };
        let all = named(owner, name)?;
        let mut for_new_rules = all.clone();
        for_new_rules.sort_by_key(|&place| {
            (
                places[place].variant,
                (places[place].role == Role::Getter) != wants_getter,
            )
        });
        for_new_rules.dedup_by_key(|place| places[*place].variant);
        Ok(Self { all, for_new_rules })
    }
}

/// By the Rust name, else by the wire name, else by the name in snake case.
fn named(owner: &'static Owner, name: &Name) -> Result<Vec<usize>> {
    let (variant, field) = match name.text.split_once('.') {
        Some((variant, field))
            if owner
                .places
                .iter()
                .any(|place| place.variant == Some(variant)) =>
        {
            (Some(variant), field)
        }
        _ => (None, name.text.as_str()),
    };
    let in_snake_case = snake_case(field);
    let spellings: [&dyn Fn(&Place) -> bool; 3] = [
        &|place| place.name == field.trim_start_matches("r#"),
        &|place| {
            place.role != Role::Newtype
                && matches!(place.wire().last(), Some(Wire::Name(wire)) if wire == field)
        },
        &|place| place.name == in_snake_case,
    ];
    let spelled = |is_spelled: &dyn Fn(&Place) -> bool| {
        let candidates = owner
            .properties()
            .filter(|(_, place)| variant.is_none() || place.variant == variant);
        let found: Vec<_> = candidates
            .filter(|(_, place)| is_spelled(place))
            .map(|(index, _)| index)
            .collect();
        (!found.is_empty()).then_some(found)
    };
    spellings.into_iter().find_map(spelled).ok_or_else(|| {
        let known = owner.properties().map(|(_, place)| match place.variant {
            Some(variant) if name.text.contains('.') => format!("{variant}.{}", place.name),
            _ => place.name.into(),
        });
        name.unknown(format_args!("a field of `{}`", owner.name), known)
    })
}

/// As in "`Signup.name`".
pub(super) fn describe(owner: &Owner, place: usize) -> String {
    let place = &owner.places[place];
    let field = (place.role != Role::Whole).then_some(place.name);
    let parts: Vec<_> = [Some(owner.name), field.and(place.variant), field]
        .into_iter()
        .flatten()
        .collect();
    format!("`{}`", parts.join("."))
}
