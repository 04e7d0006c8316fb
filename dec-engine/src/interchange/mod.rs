//! The IEEE 754 decimal interchange formats, densely packed (DPD) and binary (BID).

mod bid;
mod dpd;
mod width;

pub use width::Width;

use crate::decimal::Decimal;
use crate::int::UBig;
use crate::settings::{Outcome, RoundingMode};
use crate::spec::finish::fit;
use crate::spec::number::{Kind, Number};
use width::field;

/// How a format holds its coefficient.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Encoding {
    /// Densely packed decimal, three digits to ten bits, as IBM hardware and decNumber use.
    Dpd,
    /// A binary integer, as Intel's library, GCC on x86 and BSON use.
    Bid,
}

/// A bit pattern in one of the formats. Every pattern is valid, though not all are canonical.
///
/// Equality compares the bits, not the values.
///
/// ```
/// use dec_engine::RoundingMode;
/// use dec_engine::interchange::{Encoded, Encoding, Width};
///
/// let price = "-7.50".parse()?;
/// let encoded = Encoded::new(&price, Width::Bits64, Encoding::Dpd, RoundingMode::HalfEven).value;
/// assert_eq!(encoded.bits(), 0xA230_0000_0000_03D0);
/// assert_eq!(encoded.to_decimal().to_string(), "-7.50");
/// # Ok::<(), dec_engine::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Encoded {
    bits: u128,
    width: Width,
    encoding: Encoding,
}

/// The five bits after the sign, for the special values.
const INFINITY: u128 = 0b11110;
const NAN: u128 = 0b11111;

impl Encoded {
    /// Rounds `value` to the format and encodes it canonically.
    #[inline]
    pub fn new(
        value: &Decimal,
        width: Width,
        encoding: Encoding,
        rounding: RoundingMode,
    ) -> Outcome<Self> {
        fit(&width.context().with_rounding(rounding), value.0.clone()).map(|fitted| {
            Self::pack(fitted.convert(|coefficient| coefficient & u128::MAX), width, encoding)
        })
    }

    /// A decimal32 pattern.
    #[inline]
    pub const fn from_bits32(bits: u32, encoding: Encoding) -> Self {
        Self { bits: bits as u128, width: Width::Bits32, encoding }
    }

    /// A decimal64 pattern.
    #[inline]
    pub const fn from_bits64(bits: u64, encoding: Encoding) -> Self {
        Self { bits: bits as u128, width: Width::Bits64, encoding }
    }

    /// A decimal128 pattern.
    #[inline]
    pub const fn from_bits128(bits: u128, encoding: Encoding) -> Self {
        Self { bits, width: Width::Bits128, encoding }
    }

    /// The pattern, in the low 32, 64 or 128 bits.
    #[inline]
    pub const fn bits(self) -> u128 {
        self.bits
    }

    /// The format.
    #[inline]
    pub const fn width(self) -> Width {
        self.width
    }

    /// The encoding.
    #[inline]
    pub const fn encoding(self) -> Encoding {
        self.encoding
    }

    /// The value. As the standard says, a BID coefficient or payload that is too large reads as
    /// zero, and unused bits are ignored.
    #[inline]
    pub fn to_decimal(self) -> Decimal {
        Decimal(self.unpack().convert(|&coefficient| UBig::from(coefficient)))
    }

    /// The canonical pattern of the same value.
    #[must_use]
    #[inline]
    pub fn canonical(self) -> Self {
        Self::pack(self.unpack(), self.width, self.encoding)
    }

    /// Whether this is the pattern that encoding its value gives.
    #[inline]
    pub fn is_canonical(self) -> bool {
        self == self.canonical()
    }

    /// Whether the sign bit is set.
    #[inline]
    pub const fn is_sign_negative(self) -> bool {
        self.bits >> self.width.sign_bit() == 1
    }

    /// The same pattern, canonical or not, with the sign bit set to `negative`. The standard's
    /// copy operations are all forms of this.
    #[must_use]
    #[inline]
    pub const fn with_sign(self, negative: bool) -> Self {
        let sign = self.width.sign_bit();
        Self { bits: field(self.bits, 0, sign) | (negative as u128) << sign, ..self }
    }

    /// Encodes a number that fits the format.
    #[inline]
    pub(crate) fn pack(number: Number<u128>, width: Width, encoding: Encoding) -> Self {
        let Number { negative, kind, coefficient, exponent } = number;
        let biased = (exponent - width.context().etiny()) as u128;
        let combination = width.sign_bit() - 5;
        let bits = match (kind, encoding) {
            (Kind::Finite, Encoding::Dpd) => dpd::pack(width, coefficient, biased),
            (Kind::Finite, Encoding::Bid) => bid::pack(width, coefficient, biased),
            (Kind::Infinite, _) => INFINITY << combination,
            (Kind::QuietNan | Kind::SignalingNan, _) => {
                let payload = match encoding {
                    Encoding::Dpd => dpd::pack_trailing(coefficient),
                    Encoding::Bid => coefficient,
                };
                (NAN << 1 | u128::from(number.is_signaling())) << (combination - 1) | payload
            }
        };
        Self { bits, width, encoding }.with_sign(negative)
    }

    #[inline]
    pub(crate) fn unpack(self) -> Number<u128> {
        let Self { bits, width, encoding } = self;
        let negative = self.is_sign_negative();
        let combination = width.sign_bit() - 5;
        match field(bits, combination, 5) {
            INFINITY => Number { negative, kind: Kind::Infinite, coefficient: 0, exponent: 0 },
            NAN => {
                let signaling = field(bits, combination - 1, 1) == 1;
                let kind = if signaling { Kind::SignalingNan } else { Kind::QuietNan };
                let coefficient = match encoding {
                    Encoding::Dpd => dpd::unpack_trailing(width, bits),
                    Encoding::Bid => bid::unpack_payload(width, bits),
                };
                Number { negative, kind, coefficient, exponent: 0 }
            }
            _ => {
                let (coefficient, biased) = match encoding {
                    Encoding::Dpd => dpd::unpack(width, bits),
                    Encoding::Bid => bid::unpack(width, bits),
                };
                Number::finite(negative, coefficient, biased as i64 + width.context().etiny())
            }
        }
    }
}
