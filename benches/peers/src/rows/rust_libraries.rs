use bigdecimal::BigDecimal;
use harness::rows::{Contender, Function};
use harness::{methods, operator_methods};
use rust_decimal::{MathematicalOps, RoundingStrategy};
use std::fmt::Write;

#[derive(Clone)]
pub struct RustDecimal;

impl Contender for RustDecimal {
    type Value = rust_decimal::Decimal;
    const DIGITS: u32 = 28;

    fn name(&self) -> String {
        "rust_decimal".into()
    }
    operator_methods!();
    methods! { self;
        parse(text) => text.parse().unwrap();
        round_cents(a) => a.round_dp(2);
        truncate_cents(a) => a.round_dp_with_strategy(2, RoundingStrategy::ToZero);
        function(which, a) => match which {
            Function::Sqrt => a.sqrt(),
            Function::Exp => a.checked_exp(),
            Function::Ln => a.checked_ln(),
        };
        pow(a, b) => a.checked_powd(*b);
    }
}

#[derive(Clone)]
pub struct DecimalRs;

impl Contender for DecimalRs {
    type Value = decimal_rs::Decimal;
    const DIGITS: u32 = 34;
    const TIES_UP: bool = true;

    fn name(&self) -> String {
        "decimal-rs".into()
    }
    operator_methods!();
    methods! { self;
        parse(text) => text.parse().unwrap();
        round_cents(a) => a.round(2);
        truncate_cents(a) => a.trunc(2);
        function(which, a) => match which {
            Function::Sqrt => a.sqrt(),
            Function::Exp => a.exp(),
            Function::Ln => a.ln(),
        };
        pow(a, b) => a.checked_pow(b);
    }
}

macro_rules! fastnum {
    ($name:ident $type:ident $digits:literal) => {
        #[derive(Clone)]
        pub struct $name;

        impl Contender for $name {
            type Value = fastnum::$type;
            const DIGITS: u32 = $digits;

            fn name(&self) -> String {
                concat!("fastnum ", stringify!($type)).into()
            }
            operator_methods!();
            methods! { self;
                parse(text) => Self::Value::from_str(text, FASTNUM_CONTEXT).unwrap();
                round_cents(a) => a.round(2);
                truncate_cents(a) => a.trunc_with_scale(2);
                function(which, a) => Some(match which {
                    Function::Sqrt => a.sqrt(),
                    Function::Exp => a.exp(),
                    Function::Ln => a.ln(),
                });
                pow(a, b) => Some(a.pow(*b));
            }
        }
    };
}

const FASTNUM_CONTEXT: fastnum::decimal::Context = fastnum::decimal::Context::default()
    .with_rounding_mode(fastnum::decimal::RoundingMode::HalfEven);

fastnum!(Fastnum64 D64 16);
fastnum!(Fastnum128 D128 34);

/// Its operators keep every digit of a sum or product, and 100 of a quotient.
#[derive(Clone)]
pub struct BigDecimals(bigdecimal::Context);

impl Default for BigDecimals {
    fn default() -> Self {
        Self(bigdecimal::Context::default().with_prec(34).unwrap())
    }
}

impl Contender for BigDecimals {
    type Value = BigDecimal;
    const DIGITS: u32 = 34;

    fn name(&self) -> String {
        "bigdecimal".into()
    }
    methods! { self;
        parse(text) => text.parse().unwrap();
        format(a, into) => write!(into, "{a}").unwrap();
        add(a, b) => a + b;
        add_assign(a, b) => *a += b;
        sub(a, b) => a - b;
        mul(a, b) => a * b;
        div(a, b) => a / b;
        less(a, b) => a < b;
        round_cents(a) => a.with_scale_round(2, bigdecimal::RoundingMode::HalfEven);
        truncate_cents(a) => a.with_scale(2);
        function(which, a) => match which {
            Function::Sqrt => a.sqrt_with_context(&self.0),
            Function::Exp => Some(a.exp_with_context(&self.0)),
            Function::Ln => None,
        };
        pow(a, b) => b.is_integer().then(|| a.powi_with_context(bigdecimal::ToPrimitive::to_i64(b).unwrap(), &self.0));
    }
}
