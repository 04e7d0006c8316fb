use dfp_number_sys::bid64_000::*;
use dfp_number_sys::bid128_000::*;
use dfp_number_sys::{BID64, BID128, ExcFlags, RND_NEAREST_EVEN as EVEN, RND_TOWARD_ZERO};
use harness::methods;
use harness::rows::{Contender, Function};
use std::fmt::Write;

macro_rules! intel {
    (
        $name:ident $type:ident $digits:literal:
        $parse:ident $print:ident $add:ident $sub:ident $mul:ident $div:ident $less:ident
        $quantize:ident $sqrt:ident $exp:ident $ln:ident $pow:ident
    ) => {
        #[derive(Clone)]
        pub struct $name {
            flags: ExcFlags,
            cent: $type,
        }

        impl Default for $name {
            fn default() -> Self {
                Self { flags: 0, cent: $parse("0.01", EVEN, &mut 0) }
            }
        }

        impl Contender for $name {
            type Value = $type;
            const DIGITS: u32 = $digits;

            fn name(&self) -> String {
                concat!("Intel ", stringify!($type)).into()
            }
            methods! { self;
                parse(text) => $parse(text, EVEN, &mut self.flags);
                format(a, into) => into.push_str(&$print(*a, &mut self.flags));
                add(a, b) => $add(*a, *b, EVEN, &mut self.flags);
                sub(a, b) => $sub(*a, *b, EVEN, &mut self.flags);
                mul(a, b) => $mul(*a, *b, EVEN, &mut self.flags);
                div(a, b) => $div(*a, *b, EVEN, &mut self.flags);
                less(a, b) => $less(*a, *b, &mut self.flags);
                round_cents(a) => $quantize(*a, self.cent, EVEN, &mut self.flags);
                truncate_cents(a) => $quantize(*a, self.cent, RND_TOWARD_ZERO, &mut self.flags);
                function(which, a) => Some(match which {
                    Function::Sqrt => $sqrt(*a, EVEN, &mut self.flags),
                    Function::Exp => $exp(*a, EVEN, &mut self.flags),
                    Function::Ln => $ln(*a, EVEN, &mut self.flags),
                });
                pow(a, b) => Some($pow(*a, *b, EVEN, &mut self.flags));
            }
        }
    };
}

intel! {
    Intel64 BID64 16:
    bid64_from_string bid64_to_string bid64_add bid64_sub bid64_mul bid64_div bid64_quiet_less
    bid64_quantize bid64_sqrt bid64_exp bid64_log bid64_pow
}
intel! {
    Intel128 BID128 34:
    bid128_from_string bid128_to_string bid128_add bid128_sub bid128_mul bid128_div
    bid128_quiet_less bid128_quantize bid128_sqrt bid128_exp bid128_log bid128_pow
}

/// The fixed-size decNumber types have no functions, so those go through the general one.
type General = dec::Decimal<12>;

macro_rules! dec_number {
    ($name:ident $type:ident $digits:literal) => {
        /// The contexts are kept, as the crate advises; its operators would build one per call.
        #[derive(Clone)]
        pub struct $name {
            even: dec::Context<dec::$type>,
            down: dec::Context<dec::$type>,
            general: dec::Context<General>,
            cent: dec::$type,
        }

        impl Default for $name {
            fn default() -> Self {
                let mut even = dec::Context::<dec::$type>::default();
                let (mut down, mut general) = (even.clone(), dec::Context::<General>::default());
                even.set_rounding(dec::Rounding::HalfEven);
                down.set_rounding(dec::Rounding::Down);
                general.set_precision($digits).unwrap();
                general.set_max_exponent(6144).unwrap();
                general.set_min_exponent(-6143).unwrap();
                Self { even, down, general, cent: "0.01".parse().unwrap() }
            }
        }

        impl Contender for $name {
            type Value = dec::$type;
            const DIGITS: u32 = $digits;

            fn name(&self) -> String {
                "decNumber".into()
            }
            methods! { self;
                parse(text) => self.even.parse(text).unwrap();
                format(a, into) => write!(into, "{a}").unwrap();
                add(a, b) => self.even.add(*a, *b);
                sub(a, b) => self.even.sub(*a, *b);
                mul(a, b) => self.even.mul(*a, *b);
                div(a, b) => self.even.div(*a, *b);
                less(a, b) => self.even.partial_cmp(*a, *b) == Some(std::cmp::Ordering::Less);
                round_cents(a) => self.even.quantize(*a, self.cent);
                truncate_cents(a) => self.down.quantize(*a, self.cent);
                function(which, a) => {
                    let mut value = General::from(*a);
                    match which {
                        Function::Sqrt => self.general.sqrt(&mut value),
                        Function::Exp => self.general.exp(&mut value),
                        Function::Ln => self.general.ln(&mut value),
                    }
                    Some(self.even.from_decimal(&value))
                };
                pow(a, b) => {
                    let mut value = General::from(*a);
                    self.general.pow(&mut value, &General::from(*b));
                    Some(self.even.from_decimal(&value))
                };
            }
        }
    };
}

dec_number!(DecNumber64 Decimal64 16);
dec_number!(DecNumber128 Decimal128 34);
