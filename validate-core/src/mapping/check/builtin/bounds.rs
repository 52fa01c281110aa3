//! The rules whose arguments must make sense together.

use std::cmp::Ordering;
use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::time::Duration;

use crate::constraints::{Length, MultipleOf, OneOf, Range, Size, unit};
use crate::engine::ConstraintValidator;
use crate::mapping::arguments::{Arguments, Data, Node};
use crate::mapping::check::values::{amount, count, duration, parse_duration};
use crate::mapping::error::Result;
use crate::mapping::run::{Amount, OneOfNumbers, Test, Typed};
use crate::number::{Number, Numeric};

macro_rules! sizes {
    ($($function:ident: $constraint:ident),*) => {$(
        pub(super) fn $function(args: &mut Arguments) -> Result<Test> {
            let (min, max) = size_bounds(args)?;
            let constraint = $constraint::new(min, max);
            let Some(unit) = args.take("unit") else { return Ok(constraint.into()) };
            let unit = unit.name()?;
            Ok(match unit.text.as_str() {
                "chars" => Typed::new(constraint.unit::<unit::Chars>()),
                "bytes" => Typed::new(constraint.unit::<unit::Bytes>()),
                "utf16" => Typed::new(constraint.unit::<unit::Utf16>()),
                #[cfg(feature = "graphemes")]
                "graphemes" => Typed::new(constraint.unit::<unit::Graphemes>()),
                #[cfg(not(feature = "graphemes"))]
                "graphemes" => return Err(super::text::needs(args, "graphemes")),
                _ => return Err(unit.unknown("a unit", ["chars", "bytes", "utf16", "graphemes"])),
            }
            .into())
        }
    )*};
}
sizes!(size: Size, length: Length);

fn size_bounds(args: &mut Arguments) -> Result<(Option<i128>, Option<i128>)> {
    let [min, max] = ["min", "max"].map(|name| args.take(name).as_ref().map(count).transpose());
    match (min?, max?) {
        (None, None) => Err(args.error("give `min`, `max` or both")),
        (Some(min), Some(max)) if min > max => {
            Err(args.error("`min` is greater than `max`, so no value is valid"))
        }
        (min, max) => Ok((min.map(i128::from), max.map(i128::from))),
    }
}

pub(super) fn multiple_of(args: &mut Arguments) -> Result<MultipleOf<Amount>> {
    let step = amount(&args.require("value")?)?;
    let number = step.to_number();
    // Only a step that is zero or too long fails to divide itself.
    if number == Number::scaled(0, 0) || !MultipleOf::new(number).accepts(&number) {
        return Err(args.error("the step cannot be zero, and has at most 38 significant digits"));
    }
    Ok(MultipleOf::new(step))
}

pub(super) fn range(args: &mut Arguments) -> Result<Test> {
    let ends = [
        end(args, "min", "exclusive_min")?,
        end(args, "max", "exclusive_max")?,
    ];
    let Some(first) = ends.iter().find_map(limit) else {
        return Err(args.error("give a bound: `min`, `max`, `exclusive_min` or `exclusive_max`"));
    };
    if parse_duration(first.scalar()?).is_some() {
        let range = range_of(args, ends, duration, Duration::partial_cmp)?;
        return Ok(Typed::new::<Duration>(range).into());
    }
    Ok(range_of(args, ends, amount, |a, b| {
        a.to_number().partial_cmp(&b.to_number())
    })?
    .into())
}

fn end(
    args: &mut Arguments,
    inclusive: &'static str,
    exclusive: &'static str,
) -> Result<Bound<Node>> {
    match (args.take(inclusive), args.take(exclusive)) {
        (Some(_), Some(_)) => Err(args.error(format_args!(
            "give `{inclusive}` or `{exclusive}`, not both"
        ))),
        (Some(node), None) => Ok(Included(node)),
        (None, Some(node)) => Ok(Excluded(node)),
        (None, None) => Ok(Unbounded),
    }
}

fn limit<T>(bound: &Bound<T>) -> Option<&T> {
    match bound {
        Included(limit) | Excluded(limit) => Some(limit),
        Unbounded => None,
    }
}

fn range_of<B>(
    args: &Arguments,
    ends: [Bound<Node>; 2],
    read: fn(&Node) -> Result<B>,
    compare: fn(&B, &B) -> Option<Ordering>,
) -> Result<Range<B>> {
    let [lower, upper] = ends.map(|end| match end {
        Included(node) => read(&node).map(Included),
        Excluded(node) => read(&node).map(Excluded),
        Unbounded => Ok(Unbounded),
    });
    let (lower, upper) = (lower?, upper?);
    let is_empty = match limit(&lower)
        .zip(limit(&upper))
        .and_then(|(lower, upper)| compare(lower, upper))
    {
        Some(Ordering::Greater) => true,
        Some(Ordering::Equal) => !matches!((&lower, &upper), (Included(_), Included(_))),
        _ => false,
    };
    if is_empty {
        return Err(args.error("nothing lies between these bounds, so no value is valid"));
    }
    Ok(Range::new(lower, upper))
}

pub(super) fn one_of(args: &mut Arguments) -> Result<Test> {
    let values = args.items("values");
    let is_number =
        |node: &Node| matches!(&node.data, Data::Bare(text) if Number::parse(text).is_some());
    match values.iter().filter(|node| is_number(node)).count() {
        _ if values.is_empty() => Err(args.error("give at least one of its `values`")),
        0 => {
            let texts: Vec<String> = values.iter().map(Node::parse).collect::<Result<_>>()?;
            Ok(Typed::lent::<str>(move |to| to(&OneOf::new(&texts))).into())
        }
        numbers if numbers == values.len() => {
            Ok(OneOfNumbers(values.iter().map(amount).collect::<Result<_>>()?).into())
        }
        _ => Err(args.error("its values are all text or all numbers")),
    }
}
