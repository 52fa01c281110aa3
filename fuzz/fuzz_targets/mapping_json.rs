//! Mappings in JSON.

#![no_main]

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    validate_fuzz::mapping::check(|mappings| mappings.load_json("file", file));
});
