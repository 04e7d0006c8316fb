//! The IEEE 754 decimal types and their interchange encodings.

use crate::dec::value::Dec;
use crate::markers::{HalfEven, Ieee32, Ieee64, Ieee128, P7, P16, P34, Rounding};
use dec_engine::dec::Packed;
use dec_engine::interchange::{Encoded, Encoding, Width};

/// The three types. Each entry ends with the two encodings of -7.50, for the examples.
///
/// ```text
/// Decimal32 = P7 Ieee32, u32 Bits32 from_bits32, dpd 0xA230_03D0, bid 0xB180_02EE;
/// // expands to
/// pub type Decimal32 = Dec<P7, HalfEven, Ieee32>; // with from_ and to_, dpd_bits and bid_bits
/// ```
macro_rules! ieee_types {
    ($($name:ident = $precision:ident $policy:ident, $bits:ident $width:ident $read:ident, dpd $dpd:literal, bid $bid:literal;)*) => {$(
        #[doc = concat!("IEEE 754's ", stringify!($name), ". As with floats, errors give NaNs and infinities.")]
        ///
        /// Its layout in memory is not the standard's: use the `_bits` methods to exchange values.
        pub type $name = Dec<$precision, HalfEven, $policy>;

        /// IEEE 754 interchange. None of these can fail: every pattern is a value, and one that is
        /// not canonical decodes as the standard says.
        impl<R: Rounding> Dec<$precision, R, $policy> {
            ieee_types!(@encoding $name $bits $width $read: Dpd "densely packed" from_dpd_bits to_dpd_bits $dpd);
            ieee_types!(@encoding $name $bits $width $read: Bid "binary" from_bid_bits to_bid_bits $bid);
        }
    )*};
    (@encoding $name:ident $bits:ident $width:ident $read:ident: $encoding:ident $words:literal $from:ident $to:ident $example:literal) => {
        #[doc = concat!("Decodes the ", $words, " encoding.\n```\n# use dec_types::*;")]
        #[doc = concat!("let value = ", stringify!($name), "::", stringify!($from), "(", stringify!($example), ");")]
        #[doc = "assert_eq!(value.to_string(), \"-7.50\");\n```"]
        #[inline]
        pub fn $from(bits: $bits) -> Self {
            Self(Packed::decode(Encoded::$read(bits, Encoding::$encoding)))
        }

        #[doc = concat!("The canonical ", $words, " encoding.\n```\n# use dec_types::*;")]
        #[doc = concat!("assert_eq!(dec!(-7.50 as ", stringify!($name), ").", stringify!($to), "(), ", stringify!($example), ");\n```")]
        #[inline]
        pub fn $to(self) -> $bits {
            self.0.encode(Width::$width, Encoding::$encoding).bits() as $bits
        }
    };
}

ieee_types! {
    Decimal32 = P7 Ieee32, u32 Bits32 from_bits32, dpd 0xA230_03D0, bid 0xB180_02EE;
    Decimal64 = P16 Ieee64, u64 Bits64 from_bits64, dpd 0xA230_0000_0000_03D0, bid 0xB180_0000_0000_02EE;
    Decimal128 = P34 Ieee128, u128 Bits128 from_bits128,
        dpd 0xA207_8000_0000_0000_0000_0000_0000_03D0, bid 0xB03C_0000_0000_0000_0000_0000_0000_02EE;
}
