//! Every test that needs no allocator, server or feature of its own, in one binary.

mod cldr;
mod conformance;
mod conversions;
mod currency_text;
mod decimal;
mod differential;
mod exact_floats;
mod examples;
mod faults;
mod interchange;
mod literals;
mod migrating;
mod money;
mod number_format;
mod numeric;
mod operators;
mod other_crates;
mod policies;
mod shared_methods;
mod sharing;
mod text;
mod twins;
