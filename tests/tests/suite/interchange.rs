//! The IEEE 754 encodings. decTest covers DPD, and `benches` checks BID against Intel's library.

use dec_types::interchange::{Encoded, Encoding, Width};
use dec_types::*;
use tests::prints;
use tests::random::Operands;

/// Stored bytes must keep their meaning. The DPD patterns are decTest's and the BID patterns Intel's.
#[test]
fn golden_patterns() {
    macro_rules! check {
        ($type:ident: $($text:literal $dpd:literal $bid:literal,)*) => {$(
            let value: $type = $text.parse().unwrap();
            assert_eq!((value.to_dpd_bits(), value.to_bid_bits()), ($dpd, $bid), $text);
            assert_eq!([$type::from_dpd_bits($dpd), $type::from_bid_bits($bid)].map(Dec::to_sci_string), [$text; 2]);
        )*};
    }
    check! { Decimal32:
        "-7.50" 0xA230_03D0 0xB180_02EE,
        "9.999999E+96" 0x77F3_FCFF 0x77F8_967F,
        "1E-101" 0x0000_0001 0x0000_0001,
        "-Infinity" 0xF800_0000 0xF800_0000,
        "NaN12" 0x7C00_0012 0x7C00_000C,
    }
    check! { Decimal64:
        "-7.50" 0xA230_0000_0000_03D0 0xB180_0000_0000_02EE,
        "9.999999999999999E+384" 0x77FC_FF3F_CFF3_FCFF 0x77FB_86F2_6FC0_FFFF,
        "sNaN" 0x7E00_0000_0000_0000 0x7E00_0000_0000_0000,
    }
    check! { Decimal128:
        "-7.50" 0xA207_8000_0000_0000_0000_0000_0000_03D0 0xB03C_0000_0000_0000_0000_0000_0000_02EE,
        "9.999999999999999999999999999999999E+6144"
            0x77FF_CFF3_FCFF_3FCF_F3FC_FF3F_CFF3_FCFF 0x5FFF_ED09_BEAD_87C0_378D_8E63_FFFF_FFFF,
    }
}

#[test]
fn bid_patterns_that_are_not_canonical_read_as_zero() {
    prints! {
        Decimal32::from_bid_bits(0x6CB8_9680) => "0",
        Decimal64::from_bid_bits(0xEC73_86F2_6FC1_0000) => "-0",
        Decimal128::from_bid_bits(0x3041_ED09_BEAD_87C0_378D_8E64_0000_0000) => "0",
        Decimal128::from_bid_bits(0x6C10 << 112) => "0",
        Decimal32::from_bid_bits(0x7C0F_4240) => "NaN",
        Decimal32::from_bid_bits(0x7BFF_FFFF) => "Infinity",
    }
}

#[test]
fn every_value_and_every_pattern_round_trips() {
    let random = &mut Operands::new(12);
    for encoding in [Encoding::Dpd, Encoding::Bid].repeat(3000) {
        for width in [Width::Bits32, Width::Bits64, Width::Bits128] {
            let value = random.any(&width.context());
            let encoded = Encoded::new(&value, width, encoding, RoundingMode::HalfEven).value;
            assert!(
                encoded.is_canonical() && encoded.to_decimal().total_cmp(&value).is_eq(),
                "{value}"
            );
        }
        tests::invariants::interchange(random.rng.u128(..));
    }
}
