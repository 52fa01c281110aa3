use std::net::TcpListener;

use actix_web::http::StatusCode;
use actix_web::web::{self, Form, FormConfig, Json, JsonConfig, Path, Query, get, post, scope};
use actix_web::{App, HttpResponse, HttpServer, Responder};

super::handlers!();

async fn conflict(Json(bid): Json<Bid>) -> impl Responder {
    HttpResponse::from_error(Problem::from(bid.validate().unwrap_err()))
        .customize()
        .with_status(StatusCode::CONFLICT)
        .insert_header(("vary", "Cookie"))
        .insert_header(("content-encoding", "identity"))
}

fn routes(app: &mut web::ServiceConfig) {
    app.route("/bids", post().to(bid))
        .route("/orders", post().to(order))
        .route("/users", post().to(create))
        .route("/users/update", post().to(update))
        .route("/form", post().to(bid_form))
        .route("/search", get().to(search))
        .route("/search", post().to(search_again))
        .route("/counts", get().to(counts))
        .route("/lots/{id}", post().to(lot))
        .route("/misrouted/{id}", get().to(misrouted))
        .route("/alerts", post().to(alert))
        .route("/listings", post().to(listing))
        .route("/avatars", post().to(avatar))
        .route("/codes/{code}", get().to(code))
        .route("/years/{year}", get().to(year))
        .route("/pairs/{a}/{b}", get().to(misrouted))
        .route("/service", post().to(service))
        .route("/by-hand", post().to(by_hand))
        .route("/conflict", post().to(conflict));
}

fn lenient() -> JsonConfig {
    let config = JsonConfig::default()
        .limit(super::BODY_LIMIT)
        .content_type_required(false);
    config.error_handler(|_, _| actix_web::error::ErrorConflict("replaced"))
}

pub fn serve(listener: TcpListener) {
    let app = || {
        let below = |prefix| scope(prefix).configure(routes);
        App::new()
            .app_data(JsonConfig::default().limit(super::BODY_LIMIT))
            .app_data(FormConfig::default().limit(super::BODY_LIMIT))
            .app_data(web::PayloadConfig::new(super::BODY_LIMIT))
            .configure(routes)
            .service(below("/roomy").app_data(web::PayloadConfig::new(1 << 20)))
            .service(below("/lenient").app_data(lenient()))
            .service(below("/custom").wrap(super::custom()))
            .service(below("/terse").wrap(super::terse()).wrap(super::custom()))
            .service(below("/ambient").app_data(web::Data::new(super::validator())))
    };
    actix_web::rt::System::new().block_on(async {
        let server = HttpServer::new(app).workers(1).disable_signals();
        server.listen(listener).unwrap().run().await.unwrap();
    });
}
