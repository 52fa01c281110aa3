use validate_core::prelude::*;

#[derive(Validate)]
struct Packet {
    #[size = 4]
    header: u32,
    #[pattern(mask = 0xF0, shift = 4)]
    flags: u8,
    #[getter(skip)]
    body: Vec<u8>,
    #[max]
    priority: u8,
}

fn main() {}
