use std::error::Error;

use axum::response::IntoResponse;
use serde_json::json;
use validate_core::Violations;
use validate_web::Problem;

use crate::app::receipt;
use crate::client::json;

#[test]
fn a_bad_parameter_is_the_clients_fault() {
    assert_eq!(json("/service", 11).send().ok(), "thanks");
    assert_eq!(json("/service", 9).send().errors(), ["receipt.price: min"]);

    let reply = json("/custom/service", 9).language("de").send();
    assert_eq!(
        reply.each(422, "message"),
        ["muss größer oder gleich 10 sein"]
    );
}

#[test]
fn a_bad_return_value_is_a_500_that_discloses_nothing() {
    let expected = json!({"type": "about:blank", "title": "Internal Server Error", "status": 500});
    for path in ["/service", "/custom/service"] {
        assert_eq!(json(path, 10).send().problem(500), expected);
    }
    assert_eq!(json("/terse/service", 10).send().body, "500 ");
}

#[test]
fn the_cause_of_a_500_stays_with_the_response_for_the_log() {
    let response = Problem::from(receipt(10).unwrap_err()).into_response();
    let cause = response
        .extensions()
        .get::<Problem>()
        .unwrap()
        .source()
        .unwrap();
    assert!(
        cause
            .downcast_ref::<Violations>()
            .unwrap()
            .is_return_value()
    );
}

#[test]
fn a_handler_with_a_contract_is_still_a_handler() {
    use axum::extract::Path;

    #[validate_core::validated]
    async fn page(#[min(1)] Path(number): Path<u32>) -> Result<String, validate_web::Problem> {
        Ok(format!("page {number}"))
    }

    let _: axum::Router = axum::Router::new().route("/{number}", axum::routing::get(page));
    let runtime = tokio::runtime::Builder::new_current_thread()
        .build()
        .unwrap();
    assert_eq!(runtime.block_on(page(Path(2))).unwrap(), "page 2");
    let problem = runtime.block_on(page(Path(0))).unwrap_err();
    assert_eq!(
        (problem.status(), problem.violations()[0].code()),
        (400, "min")
    );
}
