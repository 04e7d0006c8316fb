//! Fixed point: a bare signed integer that counts units of a scale known at compile time.
//!
//! This is the glue that `Fixed` and `fixed!` build on. It is not public API.
