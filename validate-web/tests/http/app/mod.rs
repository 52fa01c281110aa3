//! The same application in both frameworks.
//!
//! Its routes are there several times: bare, below `/custom` with a `Config`, below `/terse` with
//! a second one that writes the body, and below `/ambient` with only a `Validator`. Below `/roomy`
//! bodies may be large.

mod actix;
mod axum;
mod model;

use std::net::TcpListener;
use std::sync::LazyLock;

use validate_core::{Messages, Validator};
use validate_web::Config;

use crate::client::Server;
use model::Directory;
pub use model::receipt;

pub const BODY_LIMIT: usize = 8 * 1024;

pub static AXUM: LazyLock<Server> = LazyLock::new(|| start("axum", axum::serve));
pub static ACTIX: LazyLock<Server> = LazyLock::new(|| start("actix-web", actix::serve));

fn start(name: &'static str, serve: fn(TcpListener)) -> Server {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    std::thread::spawn(move || serve(listener));
    Server { name, address }
}

fn validator() -> Validator {
    let swedish = "min = minst {value}\nmissing.price = {field} saknas\nlabel.price = Priset";
    Validator::builder()
        .messages(Messages::new().with_properties("sv", swedish).unwrap())
        .max_violations(3)
        .state(Directory { taken: "admin" })
        .build()
}

fn custom() -> Config {
    Config::new().validator(validator()).status(422)
}

fn terse() -> Config {
    Config::new().body("text/plain", |problem| {
        format!(
            "{} {}",
            problem.status(),
            problem.messages_at("price").join(", ")
        )
    })
}

/// The handlers, word for word the same, for the extractors that are in scope.
macro_rules! handlers {
    () => {
        use validate_core::Validate;
        use validate_web::{Multipart, Problem, Validated, ValidatedFor};

        use super::model::*;

        async fn bid(Validated(Json(bid)): Validated<Json<Bid>>) -> String {
            format!("{} bids {}", bid.bidder, bid.price)
        }

        async fn order(_: Validated<Json<Order>>) -> &'static str {
            "ordered"
        }

        async fn update(ValidatedFor(Json(user), _): ValidatedFor<Update, Json<User>>) -> String {
            format!("updated {:?}", user.id)
        }

        async fn create(Validated(Json(user)): Validated<Json<User>>) -> String {
            format!("created {}", user.name)
        }

        async fn bid_form(Validated(Form(bid)): Validated<Form<Bid>>) -> String {
            format!("{} bids {}", bid.bidder, bid.price)
        }

        async fn search(Validated(Query(search)): Validated<Query<Search>>) -> String {
            format!("{search:?}")
        }

        async fn counts(counts: Validated<Query<Counts>>) -> String {
            counts.0.0.0.len().to_string()
        }

        async fn search_again(form: Result<Validated<Form<Search>>, Problem>) -> String {
            match form {
                Ok(search) => format!("{:?}", **search),
                Err(problem) => format!(
                    "{:?} {:?} {:?} {problem:?}",
                    problem.input("page"),
                    problem.messages_at("page"),
                    problem.messages_at(""),
                ),
            }
        }

        async fn alert(form: Result<Validated<Form<Alert>>, Problem>) -> String {
            match form {
                Ok(alert) => format!("{:?}", **alert),
                Err(problem) => format!(
                    "{:?} {:?}",
                    problem.inputs("lots[]"),
                    problem.messages_beside("lots[]")
                ),
            }
        }

        async fn listing(Validated(Multipart(it)): Validated<Multipart<Listing>>) -> String {
            let photos = it
                .photos
                .iter()
                .map(|photo| (photo.file_name(), photo.content_type(), photo.bytes()));
            let manual = it.manual.as_ref().map(|manual| manual.bytes().len());
            format!(
                "{} {} {:?} {manual:?}",
                it.title,
                it.used,
                Vec::from_iter(photos)
            )
        }

        async fn avatar(avatar: Validated<Multipart<Avatar>>) -> String {
            avatar.image.bytes().len().to_string()
        }

        async fn code(Validated(code): Validated<Path<Code>>) -> String {
            let Code(code) = &*code;
            code.clone()
        }

        async fn year(_: Validated<Path<Year>>) -> &'static str {
            "a year"
        }

        async fn lot(lot: Validated<Path<Lot>>, bid: Validated<Json<Bid>>) -> String {
            format!("{} for lot {}", bid.price, lot.id)
        }

        async fn misrouted(_: Validated<Path<Pair>>) -> &'static str {
            "unreachable"
        }

        async fn service(Json(price): Json<u32>) -> Result<&'static str, Problem> {
            Ok(receipt(price)?)
        }

        async fn by_hand(Json(bid): Json<Bid>) -> Result<&'static str, Problem> {
            bid.validate()?;
            Ok("accepted")
        }
    };
}
use handlers;
