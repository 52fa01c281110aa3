use std::net::TcpListener;

use axum::extract::{DefaultBodyLimit, Form, Json, Path, Query};
use axum::http::StatusCode;
use axum::response::IntoResponse;
use axum::routing::{get, post};
use axum::{Extension, Router};

super::handlers!();

async fn conflict(Json(bid): Json<Bid>) -> impl IntoResponse {
    let problem = Problem::from(bid.validate().unwrap_err());
    (
        StatusCode::CONFLICT,
        [("vary", "Cookie"), ("content-encoding", "identity")],
        problem,
    )
}

async fn optional(
    year: Option<Validated<Path<Year>>>,
    bid: Option<Validated<Json<Bid>>>,
) -> String {
    format!(
        "{:?} {:?}",
        year.map(|Validated(Path(year))| year.0),
        bid.map(|bid| bid.price)
    )
}

async fn optional_upload(avatar: Option<Validated<Multipart<Avatar>>>) -> String {
    avatar.is_some().to_string()
}

fn routes<S: Clone + Send + Sync + 'static>() -> Router<S> {
    Router::new()
        .route("/bids", post(bid))
        .route("/orders", post(order))
        .route("/users", post(create))
        .route("/users/update", post(update))
        .route("/form", post(bid_form))
        .route("/search", get(search).post(search_again))
        .route("/counts", get(counts))
        .route("/lots/{id}", post(lot))
        .route("/misrouted/{id}", get(misrouted))
        .route("/alerts", post(alert))
        .route("/listings", post(listing))
        .route("/avatars", post(avatar))
        .route("/codes/{code}", get(code))
        .route("/years/{year}", get(year))
        .route("/pairs/{a}/{b}", get(misrouted))
        .route("/optional", post(optional))
        .route("/optional/{year}", post(optional))
        .route("/optional-upload", post(optional_upload))
        .route("/service", post(service))
        .route("/by-hand", post(by_hand))
        .route("/conflict", post(conflict))
}

pub fn serve(listener: TcpListener) {
    let app = routes()
        .nest("/custom", routes().layer(super::custom()))
        .nest(
            "/terse",
            routes().layer(super::terse()).layer(super::custom()),
        )
        .nest("/roomy", routes().layer(DefaultBodyLimit::max(1 << 20)))
        .nest("/ambient", routes().layer(Extension(super::validator())))
        .nest(
            "/stateful",
            routes().with_state(Directory { taken: "root" }),
        )
        .layer(DefaultBodyLimit::max(super::BODY_LIMIT));
    listener.set_nonblocking(true).unwrap();
    let mut runtime = tokio::runtime::Builder::new_current_thread();
    runtime.enable_all().build().unwrap().block_on(async {
        let listener = tokio::net::TcpListener::from_std(listener).unwrap();
        axum::serve(listener, app).await.unwrap();
    });
}
