//! Documents in TOML.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    validate_fuzz::input::check(validate_fuzz::input::Format::Toml, bytes);
});
