//! OpenAPI, through utoipa.

use std::collections::BTreeMap;
use std::fmt;

use serde_json::{Map, Value, json};
use utoipa::ToSchema;
use utoipa::openapi::path::{Operation, Parameter};
use utoipa::openapi::schema::{Object, SchemaType};
use utoipa::openapi::{OpenApi, RefOr, Required, Schema};

use super::json::{Definitions, DescribedType, add_to_type, finish};
use crate::Validate;
use crate::metadata::Descriptor;

const PREFIX: &str = "#/components/schemas/";

/// Adds rules to an OpenAPI document. Name each type that a handler validates; the types below it
/// follow.
///
/// ```
/// use utoipa::{OpenApi, ToSchema};
/// use validate_core::{Validate, schema::OpenApiRules};
///
/// #[derive(Validate, ToSchema)]
/// struct Bid {
///     #[size(min = 5, max = 10)]
///     bidder: String,
/// }
///
/// #[derive(OpenApi)]
/// #[openapi(components(schemas(Bid)))]
/// struct Api;
///
/// let mut document = Api::openapi();
/// OpenApiRules::new().schema::<Bid>().apply(&mut document)?;
///
/// let json = serde_json::to_value(&document)?;
/// assert_eq!(json["components"]["schemas"]["Bid"]["properties"]["bidder"]["maxLength"], 10);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use = "nothing changes until `apply` is called"]
pub struct OpenApiRules {
    components: Vec<(String, Descriptor)>,
    operations: Vec<(String, Descriptor)>,
}

/// Why [`OpenApiRules`] do not fit a document.
///
/// ```
/// use validate_core::schema::{OpenApiError, OpenApiRules};
/// use validate_core::Validate;
///
/// #[derive(Validate)]
/// struct Paging;
///
/// let rules = OpenApiRules::new().parameters("list_bids", Paging::descriptor());
/// let outcome = rules.apply(&mut utoipa::openapi::OpenApi::default());
/// assert!(matches!(outcome, Err(OpenApiError::UnknownOperation(id)) if id == "list_bids"));
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub enum OpenApiError {
    /// No schema among the components has this name.
    UnknownSchema(String),
    /// No operation has this id.
    UnknownOperation(String),
    /// The document cannot be written as JSON.
    Json(serde_json::Error),
}

impl fmt::Display for OpenApiError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownSchema(name) => write!(
                f,
                "the document has no schema `{name}`; list the type in `components(schemas(…))`"
            ),
            Self::UnknownOperation(id) => {
                write!(f, "the document has no operation with the id `{id}`")
            }
            Self::Json(error) => write!(f, "the document cannot be written as JSON: {error}"),
        }
    }
}

impl std::error::Error for OpenApiError {}

impl From<serde_json::Error> for OpenApiError {
    fn from(error: serde_json::Error) -> Self {
        Self::Json(error)
    }
}

impl OpenApiRules {
    /// No rules yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// The rules of the `Default` group, for the component of `T`.
    pub fn schema<T: Validate + ToSchema>(self) -> Self {
        self.schema_with(T::name(), T::descriptor())
    }

    /// The rules of a descriptor, for the component of that name: for another group, or for a
    /// generic type, which utoipa names as in `Page_Bid`.
    pub fn schema_with(mut self, name: impl Into<String>, descriptor: Descriptor) -> Self {
        self.components.push((name.into(), descriptor));
        self
    }

    /// The rules of a descriptor's fields, for the parameters of the same names in one operation.
    /// That is where utoipa puts the fields of a type that derives `IntoParams`.
    ///
    /// ```
    /// use utoipa::{IntoParams, OpenApi};
    /// use validate_core::{Validate, schema::OpenApiRules};
    ///
    /// #[derive(IntoParams, Validate)]
    /// #[into_params(parameter_in = Query)]
    /// struct Paging {
    ///     #[max(100)]
    ///     size: u32,
    /// }
    ///
    /// #[utoipa::path(get, path = "/bids", params(Paging))]
    /// fn list_bids() {}
    ///
    /// #[derive(OpenApi)]
    /// #[openapi(paths(list_bids))]
    /// struct Api;
    ///
    /// let mut document = Api::openapi();
    /// OpenApiRules::new().parameters("list_bids", Paging::descriptor()).apply(&mut document)?;
    /// assert!(document.to_json()?.contains(r#""maximum":100"#));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn parameters(mut self, operation_id: impl Into<String>, descriptor: Descriptor) -> Self {
        self.operations.push((operation_id.into(), descriptor));
        self
    }

    /// Adds the rules. Name all types before this call, and call it once for a document.
    ///
    /// # Errors
    ///
    /// If the document lacks a component or an operation that was named. It is then unchanged.
    pub fn apply(&self, document: &mut OpenApi) -> Result<(), OpenApiError> {
        let mut edited = document.clone();
        let components = edited.components.as_mut();
        let originals = components.map(|it| std::mem::take(&mut it.schemas));
        let originals = originals.unwrap_or_default();
        let as_json = originals.iter().map(|(name, schema)| {
            serde_json::to_value(schema).map(|schema| (name.clone(), schema))
        });
        let as_json: BTreeMap<_, _> = as_json.collect::<Result<_, _>>()?;
        let mut definitions = Definitions::new(PREFIX, as_json.clone(), None);

        // What the paths refer to must keep its name, and has rules only if it was named.
        let elsewhere = serde_json::to_string(&edited)?;
        let is_used = |name: &String| elsewhere.contains(&format!("\"{PREFIX}{name}\""));
        let used = as_json.keys().enumerate().filter(|(_, name)| is_used(name));
        let mut roots: BTreeMap<_, _> = used.map(|(original, _)| (original, original)).collect();
        for (name, descriptor) in &self.components {
            let original = definitions.find(name);
            let original = original.ok_or_else(|| OpenApiError::UnknownSchema(name.clone()))?;
            let root = roots.entry(original).or_insert(original);
            *root = definitions.with_rules(*root, DescribedType::new(descriptor));
        }
        for (id, descriptor) in &self.operations {
            let operation = operations(&mut edited).find(|it| it.operation_id.as_ref() == Some(id));
            let operation = operation.ok_or_else(|| OpenApiError::UnknownOperation(id.clone()))?;
            add_to_parameters(operation, descriptor, &mut definitions)?;
        }

        for (name, schema) in finish(definitions, &Vec::from_iter(roots.into_values())) {
            let unchanged = originals.get(&name).filter(|_| as_json[&name] == schema);
            let schema = unchanged.cloned().unwrap_or_else(|| typed(schema));
            edited
                .components
                .get_or_insert_default()
                .schemas
                .insert(name, schema);
        }
        *document = edited;
        Ok(())
    }
}

fn operations(document: &mut OpenApi) -> impl Iterator<Item = &mut Operation> {
    document.paths.paths.values_mut().flat_map(|path| {
        let standard = [
            &mut path.get,
            &mut path.put,
            &mut path.post,
            &mut path.delete,
            &mut path.options,
            &mut path.head,
            &mut path.patch,
            &mut path.trace,
            &mut path.query,
        ];
        standard
            .into_iter()
            .flatten()
            .chain(path.additional_operations.values_mut())
    })
}

/// Treats the parameters as the properties of one object.
fn add_to_parameters(
    operation: &mut Operation,
    descriptor: &Descriptor,
    definitions: &mut Definitions,
) -> serde_json::Result<()> {
    for parameter in operation.parameters.iter_mut().flatten() {
        if let RefOr::T(Parameter {
            name,
            schema: Some(schema),
            required,
            ..
        }) = parameter
        {
            let property = Map::from_iter([(name.clone(), serde_json::to_value(&*schema)?)]);
            let mut object = json!({"type": "object", "properties": property});
            add_to_type(&mut object, descriptor, definitions);
            *schema = typed(object["properties"][name.as_str()].take());
            if object["required"].is_array() {
                *required = Required::True;
            }
        }
    }
    Ok(())
}

/// utoipa's types lack some keywords, and drop them as they read. Such a schema is kept word for
/// word among the extensions, which are written like any other keyword.
fn typed(schema: Value) -> RefOr<Schema> {
    let read = serde_json::from_value(schema.clone()).ok();
    let whole = read.filter(|read| serde_json::to_value(read).is_ok_and(|back| back == schema));
    whole.unwrap_or_else(|| {
        let mut object = Object::with_type(SchemaType::AnyValue);
        if let Value::Object(keywords) = schema {
            object.extensions.get_or_insert_default().extend(keywords);
        }
        RefOr::T(Schema::Object(object))
    })
}
