//! What all pages and forms have around them.

use maud::{DOCTYPE, Markup, PreEscaped, html};
use validate_web::Problem;

use crate::language::Words;

pub fn page(words: &Words, above: &str, title: &str, content: Markup) -> Markup {
    html! {
        (DOCTYPE)
        html lang=(words.language) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (title) }
                link rel="icon" href="data:,";
                style { (PreEscaped(include_str!("page.css"))) }
            }
            body {
                main { p.lot { (above) } h1 { (title) } (content) }
                footer {
                    a href="/" { (words.title) } " · "
                    a href="/consignments" { (words.consignment.title) } " · "
                    a href="/api/bids" { "JSON" } " · " a href="/api/openapi.json" { "OpenAPI" }
                }
            }
        }
    }
}

/// Says that the form was refused, and what is wrong with it as a whole.
pub fn alert(refused: &str, problem: Option<&Problem>) -> Markup {
    html! {
        @if let Some(problem) = problem {
            div #form-errors role="alert" {
                strong { (refused) }
                @for message in problem.messages_at("") { p { (message) } }
            }
        }
    }
}

pub fn buttons(words: &Words, submit: &str) -> Markup {
    html! {
        div.actions {
            button #submit { (submit) }
            button #submit-unchecked formnovalidate { (words.submit_unchecked) }
        }
    }
}
