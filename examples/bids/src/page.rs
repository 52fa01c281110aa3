//! The page. Maud escapes everything that is spliced into it.

use maud::{DOCTYPE, Markup, PreEscaped, html};
use validate_core::Validate;
use validate_core::schema::InputAttributes;
use validate_web::Problem;

use crate::bid::Bid;
use crate::language::Words;

pub fn render(words: &Words, bids: &[Bid], problem: Option<&Problem>) -> Markup {
    html! {
        (DOCTYPE)
        html lang=(words.language) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (words.title) }
                link rel="icon" href="data:,";
                style { (PreEscaped(include_str!("page.css"))) }
            }
            body {
                main {
                    p.lot { (words.lot) }
                    h1 { (words.title) }
                    (form(words, problem))
                    @if !bids.is_empty() { (ranking(words, bids)) }
                }
                footer {
                    a href="/api/bids" { "JSON" } " · " a href="/api/openapi.json" { "OpenAPI" }
                }
            }
        }
    }
}

fn form(words: &Words, problem: Option<&Problem>) -> Markup {
    html! {
        form method="post" action="/" {
            @if let Some(problem) = problem {
                div #form-errors role="alert" {
                    strong { (words.refused) }
                    @for message in problem.messages_at("") { p { (message) } }
                }
            }
            (field("bidder", words.bidder, problem))
            (field("expires", words.expires, problem))
            (field("price", words.price, problem))
            div.actions {
                button #submit { (words.submit) }
                button #submit-unchecked formnovalidate { (words.submit_unchecked) }
            }
        }
    }
}

fn field(name: &str, label: &str, problem: Option<&Problem>) -> Markup {
    let errors = problem.map_or_else(Vec::new, |problem| problem.messages_at(name));
    let errors_id = (!errors.is_empty()).then(|| format!("{name}-errors"));
    let rules = Bid::descriptor()
        .field(name)
        .map(InputAttributes::of)
        .unwrap_or_default();
    let input = html! {
        input id=(name) name=(name) type=[rules.get("type")]
            required[rules.get("required").is_some()] pattern=[rules.get("pattern")]
            minlength=[rules.get("minlength")] maxlength=[rules.get("maxlength")]
            min=[rules.get("min")] max=[rules.get("max")] step=[rules.get("step")]
            value=[problem.and_then(|problem| problem.input(name))]
            aria-invalid=[errors_id.as_ref().map(|_| "true")]
            aria-describedby=[&errors_id];
    };
    html! {
        div.field {
            label for=(name) { (label) }
            (input)
            @if let Some(id) = errors_id {
                div.errors id=(id) { @for message in errors { p { (message) } } }
            }
        }
    }
}

fn ranking(words: &Words, bids: &[Bid]) -> Markup {
    html! {
        table #bids {
            caption { (words.highest) }
            thead { tr { th { (words.bidder) } th { (words.expires) } th { (words.price) } } }
            tbody {
                @for bid in bids {
                    tr {
                        td { (bid.bidder) }
                        td { @if let Some(date) = bid.expires { (date) } }
                        td { @if let Some(price) = bid.price { (format!("{price:.2}")) } }
                    }
                }
            }
        }
    }
}
