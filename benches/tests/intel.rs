//! The BID encodings, against Intel's Decimal Floating-Point Math Library.

use dec_types::{Decimal, Decimal32, Decimal64, Decimal128};
use dfp_number_sys::bid32_000::*;
use dfp_number_sys::bid64_000::*;
use dfp_number_sys::bid128_000::*;
use dfp_number_sys::{BID32, BID64, BID128, RND_NEAREST_EVEN};
use fastrand::Rng;

/// The crate shows a value's bits only through `Debug`.
fn bits_of(value: impl std::fmt::Debug) -> u128 {
    u128::from_str_radix(&format!("{value:?}").replace(['[', ']', ','], ""), 16).unwrap()
}

macro_rules! formats {
    ($($test:ident: $ours:ident $word:ty, $new:expr, $parse:ident $print:ident $add:ident;)*) => {$(
        #[test]
        fn $test() {
            let mut rng = Rng::with_seed(1);
            let (mut zeroed, mut payloads) = (0, 0);
            for _ in 0..200_000 {
                // Any pattern, canonical or not, and often one with a short coefficient.
                let any = rng.u128(..) as $word;
                let bits = if rng.bool() { any } else { any & !(<$word>::MAX >> 14 << rng.u32(..4)) | any >> rng.u32(14..<$word>::BITS) };
                let (ours, theirs) = ($ours::from_bid_bits(bits), $new(bits));
                if ours.is_nan() {
                    // Intel prints no payload, but adding to a NaN gives its canonical quiet form.
                    let sum = bits_of($add(theirs, theirs, RND_NEAREST_EVEN, &mut 0));
                    assert_eq!(u128::from((ours + ours).to_bid_bits()), sum, "{bits:#x}");
                    payloads += 1;
                    continue;
                }
                let printed: Decimal = $print(theirs, &mut 0).parse().unwrap();
                assert_eq!(ours.to_sci_string(), printed.to_string(), "{bits:#x}");
                let parsed = $parse(&ours.to_sci_string(), RND_NEAREST_EVEN, &mut 0);
                assert_eq!(u128::from(ours.to_bid_bits()), bits_of(parsed), "{ours:?}");
                zeroed += usize::from(ours.is_zero() && ours.to_bid_bits() != bits);
            }
            assert!(zeroed > 100 && payloads > 100);
        }
    )*};
}

formats! {
    decimal32: Decimal32 u32, BID32::new, bid32_from_string bid32_to_string bid32_add;
    decimal64: Decimal64 u64, BID64::new, bid64_from_string bid64_to_string bid64_add;
    decimal128: Decimal128 u128, |bits| BID128::new(bits as u64, (bits >> 64) as u64),
        bid128_from_string bid128_to_string bid128_add;
}
