//! To and from binary floats.

use crate::{Dec, Error, Policy, Precision, Rounding};
use dec_engine::packed::Packed;
use dec_engine::parts::Parts;

macro_rules! floats {
    ($($float:ident: $from:ident $from_rounded:ident $to:ident;)*) => {
        /// Binary floats. One comes in as the shortest digits that read back as it, so `0.1`
        /// gives 0.1.
        impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {$(
            #[doc = concat!("The shortest digits of an `", stringify!($float), "`.")]
            ///
            /// ```
            /// # use dec_types::{Dec, P5};
            #[doc = concat!("assert_eq!(Dec::<P5>::", stringify!($from), "(0.1)?.to_string(), \"0.1\");")]
            #[doc = concat!("assert!(Dec::<P5>::", stringify!($from), "(1.0 / 3.0).is_err());")]
            /// # Ok::<(), dec_types::Error>(())
            /// ```
            ///
            /// # Errors
            /// If those digits do not fit, or the float is a NaN or an infinity and the policy has none.
            pub fn $from(value: $float) -> Result<Self, Error> {
                Self::unchanged(&format_args!("{value:?}"), Packed::from_parts(&Parts::from_float(value, P::DIGITS)))
            }

            #[doc = concat!("The shortest digits of an `", stringify!($float), "`, rounded by `R`.")]
            ///
            /// ```
            /// # use dec_types::{Dec, P5};
            #[doc = concat!("assert_eq!(Dec::<P5>::", stringify!($from_rounded), "(1.0 / 3.0)?.to_string(), \"0.33333\");")]
            /// # Ok::<(), dec_types::Error>(())
            /// ```
            ///
            /// # Errors
            /// If the policy refuses the value: under `Strict`, a NaN or an infinity.
            pub fn $from_rounded(value: $float) -> Result<Self, Error> {
                Self::rounded(&format_args!("{value:?}"), Packed::from_parts(&Parts::from_float(value, P::DIGITS)))
            }

            #[doc = concat!("The nearest `", stringify!($float), "`, exactly as parsing this number's text")]
            /// gives it: beyond the float's range, an infinity or zero. It cannot fail.
            ///
            /// ```
            /// # use dec_types::dec;
            #[doc = concat!("assert_eq!(dec!(19.99).", stringify!($to), "(), 19.99);")]
            /// ```
            pub fn $to(self) -> $float {
                self.0.parts().$to()
            }
        )*}

        $(
            #[doc = concat!("The same as [`Dec::", stringify!($from), "`].")]
            impl<P: Precision, R: Rounding, M: Policy> TryFrom<$float> for Dec<P, R, M> {
                type Error = Error;

                fn try_from(value: $float) -> Result<Self, Error> {
                    Self::$from(value)
                }
            }
        )*
    };
}

floats! {
    f64: from_f64 from_f64_rounded to_f64;
    f32: from_f32 from_f32_rounded to_f32;
}
