//! Writes `CREATE TABLE` for SQLite from a descriptor. A rule that SQL cannot state is left to
//! validation, so the table never refuses a valid value.

use validate_core::Value;
use validate_core::metadata::{
    ConstraintDescriptor, Descriptor, FieldDescriptor, ValueKind, ValueType,
};

/// One column for each field that holds text, an integer, an `f64` or a boolean.
///
/// # Errors
///
/// Names the first field of any other type.
pub fn create_table(descriptor: &Descriptor) -> Result<String, String> {
    // A getter has no type of its own, and no column.
    let fields = descriptor.fields().iter();
    let columns = fields.filter_map(|field| Some(column(field, field.value_type()?)));
    let columns: Vec<_> = columns.collect::<Result<_, _>>()?;
    let name = quoted('"', descriptor.name());
    Ok(format!(
        "CREATE TABLE {name} (\n    {}\n) STRICT",
        columns.join(",\n    ")
    ))
}

fn column(field: &FieldDescriptor, ty: ValueType) -> Result<String, String> {
    let name = quoted('"', field.name());
    let mut words = vec![match ty.kind() {
        ValueKind::Text => format!("{name} TEXT"),
        ValueKind::Integer | ValueKind::Bool => format!("{name} INTEGER"),
        // An `f32` would be stored as a slightly different number from the one that was checked.
        ValueKind::Float if ty.unwrapped() == ValueType::of::<f64>() => format!("{name} REAL"),
        _ => return Err(format!("no type of column fits the field {name}")),
    }];
    let guaranteed = field.rules().guaranteed();
    let rules = if field.has_via() {
        &[]
    } else {
        guaranteed.constraints()
    };
    let refuses_null = |rule: &ConstraintDescriptor| {
        matches!(rule.builtin(), Some("not_null" | "not_empty" | "not_blank"))
    };
    if !ty.is_nullable() || rules.iter().any(refuses_null) {
        words.push("NOT NULL".into());
    }
    // Null passes a `CHECK`, just as it passes these rules.
    let checks = rules.iter().filter_map(|rule| match ty.kind() {
        ValueKind::Text => check_text(&name, rule),
        _ => check_number(&name, rule),
    });
    words.extend(checks.map(|check| format!("CHECK ({check})")));
    Ok(words.join(" "))
}

fn check_text(column: &str, rule: &ConstraintDescriptor) -> Option<String> {
    match rule.builtin()? {
        "not_empty" => Some(format!("{column} <> ''")),
        "not_blank" => Some(format!("trim({column}) <> ''")),
        "size" | "length" if rule.param("unit").is_none() => {
            let bounds = [("min", ">="), ("max", "<=")];
            let within = compare(&format!("length({column})"), rule, &bounds)?;
            // SQLite stops counting at a NUL character.
            Some(format!("{within} OR instr({column}, char(0))"))
        }
        "one_of" => one_of(column, rule, |value| {
            let text = value.as_str().filter(|text| !text.contains('\0'))?;
            Some(quoted('\'', text))
        }),
        _ => None,
    }
}

fn check_number(column: &str, rule: &ConstraintDescriptor) -> Option<String> {
    let exclusive = rule.param("inclusive").and_then(Value::as_bool) == Some(false);
    let against_value = |operator| compare(column, rule, &[("value", operator)]);
    match rule.builtin()? {
        "assert_true" => Some(format!("{column} = 1")),
        "assert_false" => Some(format!("{column} = 0")),
        "positive" => Some(format!("{column} > 0")),
        "positive_or_zero" => Some(format!("{column} >= 0")),
        "negative" => Some(format!("{column} < 0")),
        "negative_or_zero" => Some(format!("{column} <= 0")),
        "min" | "decimal_min" => against_value(if exclusive { ">" } else { ">=" }),
        "max" | "decimal_max" => against_value(if exclusive { "<" } else { "<=" }),
        "range" => {
            let bounds = [
                ("min", ">="),
                ("exclusive_min", ">"),
                ("max", "<="),
                ("exclusive_max", "<"),
            ];
            compare(column, rule, &bounds)
        }
        "one_of" => one_of(column, rule, number),
        _ => None,
    }
}

/// Compares `subject` with each of these parameters that the rule has.
fn compare(subject: &str, rule: &ConstraintDescriptor, bounds: &[(&str, &str)]) -> Option<String> {
    let comparisons = bounds.iter().filter_map(|(param, operator)| {
        Some(format!(
            "{subject} {operator} {}",
            number(rule.param(param)?)?
        ))
    });
    comparisons.reduce(|all, next| format!("{all} AND {next}"))
}

fn one_of(
    column: &str,
    rule: &ConstraintDescriptor,
    literal: fn(&Value) -> Option<String>,
) -> Option<String> {
    let values = rule.param("values")?.as_list()?.iter().map(literal);
    let values: Vec<_> = values.collect::<Option<_>>()?;
    Some(format!("{column} IN ({})", values.join(", ")))
}

fn number(value: &Value) -> Option<String> {
    value.as_f64()?.is_finite().then(|| value.to_string())
}

fn quoted(quote: char, text: &str) -> String {
    let escaped = text.replace(quote, &format!("{quote}{quote}"));
    format!("{quote}{escaped}{quote}")
}
