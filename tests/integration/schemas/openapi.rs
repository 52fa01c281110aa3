//! Rules in a whole OpenAPI document.

use serde_json::{Value, json};
use utoipa::openapi::{RefOr, Schema};
use utoipa::{IntoParams, OpenApi, ToSchema};
use validate_core::Validate;
use validate_core::schema::OpenApiRules;

#[derive(Validate, ToSchema)]
struct Address {
    #[size(max = 5)]
    zip: String,
}

#[derive(Validate, ToSchema)]
struct Order {
    #[valid]
    to: Address,
}

#[derive(Validate, IntoParams)]
#[into_params(parameter_in = Query)]
struct Paging {
    #[not_null]
    #[max(100)]
    limit: Option<i32>,
}

#[utoipa::path(post, path = "/orders", params(Paging), request_body = Order, responses((status = 200, body = Address)))]
fn order() {}

#[derive(OpenApi)]
#[openapi(paths(order))]
struct Api;

fn document(rules: OpenApiRules) -> Value {
    let mut document = Api::openapi();
    rules.apply(&mut document).unwrap();
    serde_json::to_value(document).unwrap()
}

#[test]
fn a_type_that_a_path_uses_has_rules_there_only_if_it_is_named() {
    let max_zip = |schema: &Value| schema["properties"]["zip"]["maxLength"].as_u64();
    let schemas = &document(OpenApiRules::new().schema::<Order>())["components"]["schemas"];
    assert_eq!(max_zip(&schemas["Address"]), None);
    assert_eq!(max_zip(&schemas["AddressValidated"]), Some(5));
    assert_eq!(
        schemas["Order"]["properties"]["to"]["$ref"],
        "#/components/schemas/AddressValidated"
    );

    let rules = OpenApiRules::new().schema::<Order>().schema::<Address>();
    let schemas = &document(rules)["components"]["schemas"];
    assert_eq!(max_zip(&schemas["Address"]), Some(5));
    assert_eq!(schemas.as_object().unwrap().len(), 2);
}

#[test]
fn keywords_land_in_the_fields_of_utoipas_types() {
    let mut document = Api::openapi();
    OpenApiRules::new()
        .schema::<Address>()
        .apply(&mut document)
        .unwrap();
    let RefOr::T(Schema::Object(address)) = &document.components.unwrap().schemas["Address"] else {
        panic!("not an object");
    };
    assert!(
        matches!(&address.properties["zip"], RefOr::T(Schema::Object(zip)) if zip.max_length == Some(5))
    );
}

#[test]
fn query_parameters_take_the_rules_of_their_fields() {
    let document = document(OpenApiRules::new().parameters("order", Paging::descriptor()));
    let limit = &document["paths"]["/orders"]["post"]["parameters"][0];
    assert_eq!(limit["required"], true);
    assert_eq!(
        limit["schema"],
        json!({"type": "integer", "format": "int32", "maximum": 100})
    );
}

#[test]
fn an_unknown_name_is_an_error_that_changes_nothing() {
    let error = |rules: OpenApiRules| {
        let mut document = Api::openapi();
        let error = rules.schema::<Order>().apply(&mut document).unwrap_err();
        assert!(document == Api::openapi());
        error.to_string()
    };
    assert!(error(OpenApiRules::new().schema_with("Bid", Order::descriptor())).contains("`Bid`"));
    assert!(error(OpenApiRules::new().parameters("list", Paging::descriptor())).contains("`list`"));
}
