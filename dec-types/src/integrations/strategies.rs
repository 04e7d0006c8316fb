//! Strategies for proptest. All three number types, and `RoundingMode`, also have `any::<T>()`.
//!
//! ```
//! use dec_types::{Decimal64, strategies::finite};
//!
//! proptest::proptest!(|(price in finite::<Decimal64>())| {
//!     assert!((price - price).is_zero());
//! });
//! ```

#[doc(inline)]
pub use dec_engine::integrations::proptest::finite;
