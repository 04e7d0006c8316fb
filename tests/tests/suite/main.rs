//! Every test that needs no allocator or server of its own, in one binary.

mod conformance;
mod differential;
mod twins;
