//! What is true of the input, if something is true of the value that `normalize` makes of it.

use crate::demand::{Demand, SizeLimits, SizeUnit};
use crate::metadata::{NormalizeStep, ValueKind, ValueType};

/// Leaves out the demands on a `ty` that the steps can make true.
pub(super) fn before_tidying(
    mut demands: Vec<Demand>,
    ty: ValueType,
    steps: &[NormalizeStep],
) -> Vec<Demand> {
    let is_text = ty.kind() == ValueKind::Text;
    let may_be_null = ty.is_nullable()
        && !demands
            .iter()
            .any(|demand| matches!(demand, Demand::NotNull));
    for &step in steps.iter().rev() {
        let undo = |demand| match step {
            NormalizeStep::With => None,
            NormalizeStep::Nested => Some(demand),
            NormalizeStep::EmptyToNone if may_be_null => allowing_empty(demand),
            NormalizeStep::EmptyToNone => Some(demand),
            _ if is_text => before_changing_text(demand, step),
            _ => Some(demand),
        };
        demands = demands.into_iter().filter_map(undo).collect();
    }
    demands
}

fn allowing_empty(demand: Demand) -> Option<Demand> {
    match demand {
        Demand::Size(limits) => Some(Demand::Size(SizeLimits { min: 0, ..limits })),
        Demand::OneOf(mut choices) => {
            choices.push("".into());
            Some(Demand::OneOf(choices))
        }
        Demand::DistinctElements | Demand::Narrow => Some(demand),
        _ => None,
    }
}

/// No step makes text out of nothing, or out of white space.
fn before_changing_text(demand: Demand, step: NormalizeStep) -> Option<Demand> {
    let only_removes = matches!(step, NormalizeStep::Trim | NormalizeStep::CollapseSpaces);
    match demand {
        Demand::Size(limits) if only_removes => Some(Demand::Size(SizeLimits {
            max: None,
            ..limits
        })),
        // A change of case may lengthen a text, as from `ß` to `SS`, but takes no code point away.
        Demand::Size(SizeLimits { unit, min, max }) => Some(Demand::Size(SizeLimits {
            unit,
            min: min.min(1),
            max: max.filter(|_| unit == SizeUnit::Natural && step != NormalizeStep::Nfc),
        })),
        Demand::Format(_) if !only_removes => Some(demand),
        Demand::Format(_) => Some(Demand::SomeText),
        Demand::OneOf(choices) => choices
            .iter()
            .all(|choice| choice.as_str() != Some(""))
            .then_some(Demand::SomeText),
        #[cfg(feature = "regex")]
        Demand::Pattern(regexp, flags) => super::pattern::translate(&regexp, flags)?
            .needs_text
            .then_some(Demand::SomeText),
        Demand::NotNull | Demand::Null | Demand::NotBlank | Demand::SomeText => Some(demand),
        _ => None,
    }
}
