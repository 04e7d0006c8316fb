#![no_main]

libfuzzer_sys::fuzz_target!(|bits: u128| tests::invariants::interchange(bits));
