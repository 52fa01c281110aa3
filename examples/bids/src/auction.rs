//! The bids so far, in memory.

use std::cmp::Reverse;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::bid::Bid;

const KEPT: usize = 5;

#[derive(Clone, Default)]
pub struct Auction(Arc<Mutex<Vec<Bid>>>);

impl Auction {
    pub fn place(&self, bid: Bid) {
        let mut bids = self.lock();
        bids.push(bid);
        bids.sort_by_key(|bid| Reverse(bid.price));
        bids.truncate(KEPT);
    }

    pub fn highest(&self) -> Vec<Bid> {
        self.lock().clone()
    }

    fn lock(&self) -> MutexGuard<'_, Vec<Bid>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
