#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| tests::invariants::number_format(text));
