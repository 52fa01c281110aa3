//! The keywords for the rules on one value.

use serde_json::{Value, json};

use super::node::{has_type, lists, push};
use crate::metadata::{ValueKind, ValueType};
use crate::schema::demands::{Demands, Limit, exact_f64};

/// Adds nothing unless the schema has the JSON type that `ty` is normally written as.
pub(super) fn add(node: &mut Value, ty: ValueType, demands: &Demands) {
    match ty.kind() {
        ValueKind::Text if has_type(node, "string") => text(node, demands),
        ValueKind::Integer | ValueKind::Float | ValueKind::Decimal
            if has_type(node, "integer") || has_type(node, "number") =>
        {
            number(node, ty, demands);
        }
        ValueKind::Bool if has_type(node, "boolean") => {
            if let Some(expected) = demands.boolean {
                restrict(node, vec![expected.into()]);
            }
        }
        ValueKind::List if has_type(node, "array") => {
            size(node, "Items", demands);
            if demands.unique {
                node["uniqueItems"] = true.into();
            }
        }
        ValueKind::Map if has_type(node, "object") => size(node, "Properties", demands),
        _ => {}
    }
}

fn size(node: &mut Value, of: &str, demands: &Demands) {
    let (min, max) = demands.natural_size();
    if min > 0 {
        tighten(node, &format!("min{of}"), min.into(), f64::gt);
    }
    if let Some(max) = max {
        tighten(node, &format!("max{of}"), max.into(), f64::lt);
    }
}

fn text(node: &mut Value, demands: &Demands) {
    size(node, "Length", demands);
    for pattern in &demands.patterns {
        conjoin(node, "pattern", format!("^{pattern}$").into());
    }
    if let Some(format) = demands.format
        && node["format"].is_null()
    {
        node["format"] = format.name().into();
    }
    // Numbers as choices also match other spellings, such as `1.0`.
    choose(node, demands, |choice| choice.as_str().map(Into::into));
}

fn number(node: &mut Value, ty: ValueType, demands: &Demands) {
    let is_f32 = ty.unwrapped().name() == "f32";
    let ends = [
        (&demands.lower, ["minimum", "exclusiveMinimum"], -1.0),
        (&demands.upper, ["maximum", "exclusiveMaximum"], 1.0),
    ];
    for (limit, keywords, outward) in ends {
        if let Some(limit) = limit {
            bound(node, keywords, limit, is_f32, outward);
        }
    }
    // Many numbers are read as one `f32`, and the keywords below would let only one of them in.
    if is_f32 {
        return;
    }
    for step in demands.multiples.iter().map(ToString::to_string) {
        // Validators divide in binary, where 0.3 is no multiple of 0.1.
        let divides_exactly = |step: f64| {
            step > 0.0
                && (step.log2().round().exp2() == step
                    || (ty.kind() == ValueKind::Integer && step.fract() == 0.0))
        };
        if let Some(step) = exact_f64(&step).filter(|step| divides_exactly(*step)) {
            conjoin(node, "multipleOf", from_f64(step));
        }
    }
    if !has_type(node, "string") {
        choose(node, demands, |choice| {
            exact(&choice.to_string()).filter(|_| choice.as_str().is_none())
        });
    }
}

type IsTighter = fn(&f64, &f64) -> bool;

/// `outward` is 1 for an upper limit, and -1 for a lower one.
fn bound(
    node: &mut Value,
    [inclusive, exclusive]: [&str; 2],
    limit: &Limit,
    is_f32: bool,
    outward: f64,
) {
    let Some(mut number) = exact(&limit.digits) else {
        return;
    };
    let mut keyword = if limit.exclusive {
        exclusive
    } else {
        inclusive
    };
    if let Some(written) = number.as_f64().filter(|_| is_f32) {
        let edge = last_read_within(written * outward, limit.exclusive);
        if edge >= written * outward {
            (keyword, number) = (inclusive, (edge * outward).into());
        }
    }
    if number.is_number() {
        tighten(
            node,
            keyword,
            number,
            if outward > 0.0 { f64::lt } else { f64::gt },
        );
    }
}

/// The greatest number that may be read as an `f32` within an upper limit: half way from the last
/// such `f32` to the next.
fn last_read_within(limit: f64, exclusive: bool) -> f64 {
    let nearest = limit as f32;
    // Rules see an `f32` as the shortest decimal that prints it.
    let printed = nearest.to_string().parse().unwrap_or(limit);
    let is_within = printed < limit || (printed == limit && !exclusive);
    let neighbour = match is_within {
        true => next_up(nearest),
        false => -next_up(-nearest),
    };
    (f64::from(nearest) + f64::from(neighbour)) / 2.0
}

fn next_up(float: f32) -> f32 {
    match float.to_bits() {
        _ if float == f32::INFINITY => float,
        _ if float == 0.0 => f32::from_bits(1),
        bits if float > 0.0 => f32::from_bits(bits + 1),
        bits => f32::from_bits(bits - 1),
    }
}

/// The number in JSON, unless that would round it.
fn exact(digits: &str) -> Option<Value> {
    let integer = digits.parse::<i64>().map(Value::from);
    let integer = integer.or_else(|_| digits.parse::<u64>().map(Value::from));
    integer.ok().or_else(|| exact_f64(digits).map(from_f64))
}

/// A whole number is written without a point.
fn from_f64(float: f64) -> Value {
    let integer = float.to_string().parse::<i64>();
    integer.map_or(float.into(), Value::from)
}

fn tighten(node: &mut Value, keyword: &str, number: Value, is_tighter: IsTighter) {
    let both = number.as_f64().zip(node[keyword].as_f64());
    if both.is_none_or(|(new, old)| is_tighter(&new, &old)) {
        node[keyword] = number;
    }
}

/// Sets a keyword. If it is taken, the new value goes in `allOf`.
fn conjoin(node: &mut Value, keyword: &str, value: Value) {
    if node[keyword].is_null() {
        node[keyword] = value;
    } else if node[keyword] != value {
        push(node, "allOf", json!({ keyword: value }));
    }
}

/// Adds each `one_of` all of whose choices `convert` can write.
fn choose(node: &mut Value, demands: &Demands, convert: impl Fn(&crate::Value) -> Option<Value>) {
    for choices in &demands.choices {
        if let Some(choices) = choices.iter().map(&convert).collect() {
            restrict(node, choices);
        }
    }
}

fn restrict(node: &mut Value, mut choices: Vec<Value>) {
    if node["enum"].is_array() {
        choices.retain(|choice| lists(&node["enum"], choice));
    }
    node["enum"] = choices.into();
}
