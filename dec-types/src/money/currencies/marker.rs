//! Currencies as types.

use crate::markers::Precision;
use crate::traits::Within;
use core::fmt::Debug;
use core::hash::Hash;

/// A currency as a type, such as [`EUR`](super::EUR).
///
/// Every current code of ISO 4217 has one, and so has each currency that the euro replaced.
/// [`currency!`](crate::money::currency) declares others.
///
/// ```
/// use dec_types::Scale;
/// use dec_types::money::{Currency, KWD};
///
/// fn describe<C: Currency>() -> String {
///     format!("{} has {} places", C::CODE, C::Scale::PLACES)
/// }
/// assert_eq!(describe::<KWD>(), "KWD has 3 places");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a currency",
    label = "help: use a marker of `dec_types::money` such as `EUR`, or declare one with `currency!`"
)]
pub trait Currency: Copy + Debug + Default + Ord + Hash + Send + Sync + 'static {
    /// The code, such as `EUR`.
    const CODE: &'static str;
    /// The places of its minor unit, which an amount has unless it names others.
    type Scale: Within<Self::Precision>;
    /// The digits that an amount has unless it names others.
    type Precision: Precision;
}

/// Declares a [`Currency`] of one's own, with its scale and its precision.
///
/// ```
/// use dec_types::money::{AnyCurrency, currency};
///
/// currency!(
///     /// Tether.
///     pub USDT, S6, P38
/// );
/// assert_eq!(AnyCurrency::of::<USDT>(), AnyCurrency::custom("USDT", 6)?);
/// # Ok::<(), dec_types::Error>(())
/// ```
///
/// The name is its code. What [`AnyCurrency::custom`](crate::money::AnyCurrency::custom) refuses
/// does not compile:
///
/// ```compile_fail,E0080
/// dec_types::money::currency!(EUR, S4, P18); // ISO 4217 gives this code other places
/// ```
// Under its own name at the crate root, a glob import would bring it in beside a user's own.
#[doc(hidden)]
#[macro_export]
macro_rules! __currency {
    ($(#[$attribute:meta])* $visibility:vis $code:ident, $scale:ty, $precision:ty $(,)?) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[allow(clippy::upper_case_acronyms)]
        $visibility struct $code;

        $crate::__marker_schemas!($code);

        const _: $crate::money::AnyCurrency = {
            #[allow(unused_imports)]
            use $crate::__private::shapes::*;

            impl $crate::money::Currency for $code {
                const CODE: &'static str = ::core::stringify!($code);
                type Scale = $scale;
                type Precision = $precision;
            }
            $crate::__private::declared_by::<$code>()
        };
    };
}

#[doc(inline)]
pub use __currency as currency;
