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
    if let Some(limit) = &demands.lower {
        bound(
            node,
            ["minimum", "exclusiveMinimum"],
            limit,
            is_f32,
            f64::gt,
        );
    }
    if let Some(limit) = &demands.upper {
        bound(
            node,
            ["maximum", "exclusiveMaximum"],
            limit,
            is_f32,
            f64::lt,
        );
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
            let number = exact(&choice.to_string())?;
            let widens = is_f32 && number.as_f64().is_some_and(|it| widened(it) != it);
            (choice.as_str().is_none() && !widens).then_some(number)
        });
    }
}

type IsTighter = fn(&f64, &f64) -> bool;

fn bound(
    node: &mut Value,
    [inclusive, exclusive]: [&str; 2],
    limit: &Limit,
    is_f32: bool,
    is_tighter: IsTighter,
) {
    let Some(mut number) = exact(&limit.digits) else {
        return;
    };
    let mut keyword = if limit.exclusive {
        exclusive
    } else {
        inclusive
    };
    // serde_json may write `0.1_f32` as 0.10000000149011612, which must pass as 0.1 does.
    if let Some(float) = number.as_f64().filter(|_| is_f32) {
        let names_an_f32 = (float as f32).to_string().parse() == Ok(float);
        let may_be_reached = !limit.exclusive || !names_an_f32;
        if may_be_reached && !is_tighter(&widened(float), &float) {
            (keyword, number) = (inclusive, from_f64(widened(float)));
        }
    }
    if number.is_number() {
        tighten(node, keyword, number, is_tighter);
    }
}

/// The nearest `f32`.
fn widened(float: f64) -> f64 {
    (float as f32).into()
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
