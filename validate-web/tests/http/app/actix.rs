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
        .route("/service", post().to(service))
        .route("/by-hand", post().to(by_hand))
        .route("/conflict", post().to(conflict));
}

pub fn serve(listener: TcpListener) {
    let app = || {
        let below = |prefix| scope(prefix).configure(routes);
        App::new()
            .app_data(JsonConfig::default().limit(super::BODY_LIMIT))
            .app_data(FormConfig::default().limit(super::BODY_LIMIT))
            .configure(routes)
            .service(below("/custom").wrap(super::custom()))
            .service(below("/terse").wrap(super::terse()).wrap(super::custom()))
            .service(below("/ambient").app_data(web::Data::new(super::validator())))
    };
    actix_web::rt::System::new().block_on(async {
        let server = HttpServer::new(app).workers(1).disable_signals();
        server.listen(listener).unwrap().run().await.unwrap();
    });
}
