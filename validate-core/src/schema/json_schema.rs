//! JSON Schema, through schemars.

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, Schema};
use serde_json::{Map, Value};

use super::json::{Definitions, DescribedType, finish};
use crate::Validate;
use crate::metadata::{Descriptor, ValueType};

/// The JSON Schema (draft 2020-12) of `T` as input, with the rules of the `Default` group, those of
/// nested types too.
///
/// ```
/// use validate_core::{Validate, schema::json_schema_for};
///
/// #[derive(Validate, schemars::JsonSchema)]
/// struct Signup {
///     #[size(min = 3, max = 20)]
///     name: String,
/// }
///
/// let schema = json_schema_for::<Signup>();
/// assert_eq!(schema.pointer("/properties/name/minLength").unwrap(), 3);
/// ```
pub fn json_schema_for<T: Validate + JsonSchema>() -> Schema {
    json_schema_with::<T>(&T::descriptor())
}

/// The JSON Schema of `T` with the rules of `descriptor`, which may be one for another group or
/// from a validator. `T` is the described type, or any nesting of wrappers and collections of it.
///
/// ```
/// use validate_core::{prelude::*, schema::json_schema_with};
///
/// #[derive(Group)]
/// struct Update;
///
/// #[derive(Validate, schemars::JsonSchema)]
/// struct User {
///     #[not_null(groups(Update))]
///     id: Option<u64>,
/// }
///
/// let schema = json_schema_with::<User>(&User::descriptor().for_group::<Update>());
/// assert_eq!(schema.pointer("/required/0").unwrap(), "id");
/// ```
pub fn json_schema_with<T: JsonSchema + ?Sized>(descriptor: &Descriptor) -> Schema {
    let generator = SchemaSettings::draft2020_12().into_generator();
    let ty = ValueType::of::<T>();
    let is_itself = !ty.is_nullable() && ty.unwrapped().name() == descriptor.type_name();
    let subject = DescribedType {
        holder: (!is_itself).then_some(ty),
        ..DescribedType::new(descriptor)
    };
    add_rules(generator.into_root_schema_for::<T>(), subject)
}

fn add_rules(mut schema: Schema, subject: DescribedType) -> Schema {
    let dialect = schema.remove("$schema");
    let nested = match schema.remove("$defs") {
        Some(Value::Object(nested)) => nested,
        _ => Map::new(),
    };
    // The document needs a name if it refers to itself where other rules hold.
    let mut name = subject
        .descriptor
        .name()
        .replace(|it: char| !it.is_ascii_alphanumeric(), "_");
    while nested.contains_key(&name) {
        name.push('_');
    }
    let all = std::iter::once((name, schema.to_value())).chain(nested);
    let mut definitions = Definitions::new("#/$defs/", all, Some(0));
    let root = definitions.with_rules(0, subject);

    let mut finished = finish(definitions, &[root]).into_iter();
    let document = finished
        .next()
        .and_then(|(_, document)| document.try_into().ok());
    let mut schema: Schema = document.unwrap_or_default();
    let nested: Map<_, _> = finished.collect();
    if let Some(dialect) = dialect {
        schema.insert("$schema".into(), dialect);
    }
    if !nested.is_empty() {
        schema.insert("$defs".into(), nested.into());
    }
    schema
}
