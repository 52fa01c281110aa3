use std::collections::BTreeMap;
use std::task::Poll;

use serde::Deserialize;
use validate_core::prelude::*;
use validate_web::{MediaType, Upload};

use crate::client::SECRET;

#[derive(Deserialize, Validate)]
pub struct Bid {
    #[size(min = 5, max = 10)]
    pub bidder: String,
    #[min(10)]
    pub price: u32,
}

#[derive(Default, Deserialize, Validate)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Order {
    #[valid]
    line_items: Vec<Bid>,
    #[each(max(9))]
    stock: BTreeMap<String, u8>,
    #[size(max = 3, message = "${validatedValue} is too long")]
    coupon: Option<String>,
    shipping: Option<Shipping>,
    payment: Option<Payment>,
    proven: Vec<Valid<Bid>>,
    either: Option<Either>,
    anything: serde_json::Value,
    #[valid]
    wallets: BTreeMap<String, Wallets>,
    corner: (u8, u8),
    floors: BTreeMap<u8, u8>,
    #[max(1000, message = "${formatter.format('%,.1f', value)}")]
    total: u32,
}

#[derive(Deserialize, Validate)]
struct Wallets(#[valid] Vec<Wallet>);

#[derive(Deserialize, Validate)]
#[serde(rename_all = "camelCase")]
#[allow(dead_code, reason = "one field is there only to be parsed")]
struct Wallet {
    #[serde(alias = "pins")]
    #[validate(sensitive, each(min(1000)))]
    pin_codes: BTreeMap<String, u16>,
    #[serde(default)]
    #[validate(sensitive, rename = "spare")]
    backups: BTreeMap<String, u16>,
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Shipping {
    Post,
    Courier,
}

#[derive(Deserialize)]
#[serde(tag = "kind", deny_unknown_fields)]
#[expect(dead_code, reason = "it is there only to be parsed")]
enum Payment {
    Card { number: String },
}

#[derive(Deserialize)]
#[serde(untagged)]
#[expect(dead_code, reason = "it is there only to be parsed")]
enum Either {
    Bid(Valid<Bid>),
    Other { price: u32 },
}

#[derive(Group)]
#[group(extends(Default))]
pub struct Update;

#[derive(Deserialize, Validate)]
pub struct User {
    #[not_null(groups(Update))]
    pub id: Option<u64>,
    #[async_constraint(Unclaimed)]
    pub name: String,
}

#[derive(Clone)]
pub struct Directory {
    pub taken: &'static str,
}

#[derive(Constraint)]
#[constraint(message = "is taken")]
struct Unclaimed;

impl AsyncConstraintValidator<str> for Unclaimed {
    type Error = &'static str;

    async fn is_valid(&self, name: &str, ctx: &mut Context<'_>) -> Result<bool, &'static str> {
        yield_once().await;
        let directory = ctx.state::<Directory>().ok_or("db.internal is down")?;
        Ok(name != directory.taken)
    }
}

async fn yield_once() {
    let mut yielded = false;
    std::future::poll_fn(|cx| {
        if std::mem::replace(&mut yielded, true) {
            return Poll::Ready(());
        }
        cx.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

#[derive(Debug, Deserialize, Validate)]
#[check(self.page.is_some() || self.text.is_some(), message = "must ask for something")]
#[expect(dead_code, reason = "some fields are only printed")]
pub struct Search {
    #[size(min = 2)]
    text: Option<String>,
    #[range(min = 1, max = 50)]
    page: Option<u32>,
    by: Option<Shipping>,
}

#[derive(Deserialize, Validate)]
#[serde(transparent)]
pub struct Counts(pub BTreeMap<String, u8>);

#[derive(Debug, Deserialize, Validate)]
pub struct Lot {
    #[min(1)]
    pub id: u32,
}

#[derive(Deserialize, Validate)]
pub struct Code(
    #[normalize(uppercase)]
    #[pattern("[A-Z]+")]
    pub String,
);

#[derive(Deserialize, Validate)]
pub struct Year(#[min(1900)] pub u16);

#[derive(Deserialize, Validate)]
pub struct Pair(#[min(1)] u32, #[min(1)] u32);

#[derive(Debug, Deserialize, Validate)]
#[expect(dead_code, reason = "some fields are only printed")]
pub struct Alert {
    #[each(min(1))]
    lots: Vec<u32>,
    daily: bool,
    #[serde(flatten)]
    #[valid]
    lot: Lot,
}

#[derive(Deserialize, Validate)]
pub struct Listing {
    #[not_blank]
    pub title: String,
    pub used: bool,
    #[size(max = 2)]
    #[each(size(max = 5), constraint(MediaType::one_of(&["image/*"])))]
    pub photos: Vec<Upload>,
    pub manual: Option<Upload>,
}

#[derive(Deserialize, Validate)]
pub struct Avatar {
    pub image: Upload,
}

/// Breaks its promise for a price of 10.
#[validated(returns(size(max = 10, message = "${validatedValue} leaked")))]
pub fn receipt(#[min(10)] price: u32) -> Result<&'static str, Violations> {
    Ok(if price == 10 { SECRET } else { "thanks" })
}
