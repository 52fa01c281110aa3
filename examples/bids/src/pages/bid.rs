//! The form for bidders, and the highest bids.

use maud::{Markup, html};
use validate_web::Problem;

use super::controls::field;
use super::frame::{alert, buttons, page};
use crate::bid::Bid;
use crate::language::Words;

pub fn form(words: &Words, bids: &[Bid], problem: Option<&Problem>) -> Markup {
    let content = html! {
        form method="post" action="/" {
            (alert(words.refused, problem))
            (field::<Bid>("bidder", words.bidder, problem))
            (field::<Bid>("expires", words.expires, problem))
            (field::<Bid>("price", words.price, problem))
            (buttons(words, words.submit))
        }
        @if !bids.is_empty() { (ranking(words, bids)) }
    };
    page(words, words.lot, words.title, content)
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
