//! The form for sellers, and its receipt.

use maud::{Markup, html};
use validate_web::Problem;

use super::controls::field;
use super::frame::{alert, buttons, page};
use crate::consignment::{Address, Consignment};
use crate::language::Words;

pub fn form(words: &Words, problem: Option<&Problem>) -> Markup {
    let own = &words.consignment;
    let form = html! {
        form method="post" action="/consignments" enctype="multipart/form-data" {
            (alert(own.refused, problem))
            (field::<Consignment>("title", own.item, problem))
            div.row {
                (field::<Consignment>("estimate", own.estimate, problem))
                (field::<Consignment>("available", own.available, problem))
            }
            (field::<Consignment>("categories", own.categories, problem))
            div.row {
                (field::<Address>("pickup.postcode", own.postcode, problem))
                (field::<Address>("pickup.city", own.city, problem))
            }
            (field::<Consignment>("photos", own.photos, problem))
            (field::<Consignment>("restored", own.restored, problem))
            (field::<Consignment>("owner", own.owner, problem))
            (buttons(words, own.submit))
        }
    };
    page(words, own.auction, own.title, form)
}

pub fn receipt(words: &Words, item: &Consignment) -> Markup {
    let own = &words.consignment;
    let photos = item.photos.iter().map(|photo| {
        // The name is the client's text. It is only ever shown, and escaped like the rest.
        format!(
            "{} ({} B)",
            photo.file_name().unwrap_or("?"),
            photo.bytes().len()
        )
    });
    let rows = [
        (own.item, item.title.clone()),
        (own.estimate, item.estimate.to_string()),
        (
            own.available,
            item.available
                .map(|date| date.to_string())
                .unwrap_or_default(),
        ),
        (own.categories, item.categories.join(", ")),
        (
            own.city,
            format!("{} {}", item.pickup.postcode, item.pickup.city),
        ),
        (own.photos, Vec::from_iter(photos).join(", ")),
        (own.restored, if item.restored { "✓" } else { "–" }.into()),
    ];
    let table = html! {
        table #receipt { @for (label, value) in rows { tr { th { (label) } td { (value) } } } }
    };
    page(words, own.auction, own.received, table)
}
