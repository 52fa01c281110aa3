//! Time and memory for one line, as an order grows.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use benches::race::{OURS, Race};
use benches::workloads::orders::{self, Order};
use validate_core::Validator;

use super::{header, row, time};

thread_local!(static BYTES_HELD: Cell<usize> = const { Cell::new(0) });

/// Counts for every runner alike, at the cost of one addition.
struct Counting;

// SAFETY: every call is passed on to the system's allocator as it is.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        BYTES_HELD.set(BYTES_HELD.get().wrapping_add(layout.size()));
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        BYTES_HELD.set(BYTES_HELD.get().wrapping_sub(layout.size()));
        unsafe { System.dealloc(pointer, layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        BYTES_HELD.set(
            BYTES_HELD
                .get()
                .wrapping_sub(layout.size())
                .wrapping_add(size),
        );
        unsafe { System.realloc(pointer, layout, size) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

pub fn report() {
    header(&[
        "lines",
        "valid, a line",
        "one in ten invalid, a line",
        "bytes a violation",
    ]);
    let validator = Validator::builder().max_violations(usize::MAX).build();
    for lines in [1_000, 10_000, 100_000, 1_000_000] {
        let make = |flawed| orders::order(&mut fastrand::Rng::with_seed(1), lines, flawed);
        let a_line = |flawed| {
            let validator = validator.clone();
            let count = move |order: &Order| {
                validator
                    .validate(order)
                    .map_or_else(|violations| violations.len(), |()| 0)
            };
            let race = Race::new("scaling", if flawed { lines / 10 } else { 0 }).with(
                OURS,
                vec![make(flawed)],
                count,
            );
            time(race.run().of(OURS).map(|whole| whole / lines as f64))
        };
        let flawed = make(true);
        let before = BYTES_HELD.get();
        let violations = validator
            .validate(&flawed)
            .expect_err("one line in ten is invalid");
        let bytes = BYTES_HELD.get().wrapping_sub(before) / violations.len();
        row(
            &lines.to_string(),
            &[a_line(false), a_line(true), bytes.to_string()],
        );
    }
}
