use benches::check::by_rule;
use dec_types::{Context, Dec, Decimal, Precision, RoundingMode};
use harness::rows::{Contender, Function};
use harness::{methods, operator_methods};
use std::marker::PhantomData;

#[derive(Clone, Default)]
pub struct Ours<P>(PhantomData<P>);

impl<P: Precision> Contender for Ours<P> {
    type Value = Dec<P>;
    const DIGITS: u32 = P::DIGITS;

    fn name(&self) -> String {
        format!("`Dec<P{}>`", P::DIGITS)
    }
    operator_methods!();
    methods! { self;
        parse(text) => text.parse().unwrap();
        round_cents(a) => a.round_dp(2);
        truncate_cents(a) => a.round_dp_with(2, RoundingMode::Down);
        function(which, a) => Some(match which {
            Function::Sqrt => a.sqrt(),
            Function::Exp => a.exp(),
            Function::Ln => a.ln(),
        });
        pow(a, b) => Some(a.pow(*b));
    }
}

/// The heap engine, which the conformance suite vouches for. It supplies the expected answers.
#[derive(Clone)]
pub struct Reference {
    context: Context,
    ties: RoundingMode,
}

impl Reference {
    pub fn new(precision: u32, ties_up: bool) -> Self {
        let ties = if ties_up { RoundingMode::HalfUp } else { RoundingMode::HalfEven };
        Self { context: Context::new(precision, RoundingMode::HalfEven).unwrap(), ties }
    }

    fn to_cents(&self, a: &Decimal, mode: RoundingMode) -> Decimal {
        self.context.with_rounding(mode).rescale(a, &(-2).into()).value
    }
}

impl Contender for Reference {
    type Value = Decimal;
    const DIGITS: u32 = 0;

    fn name(&self) -> String {
        "reference".into()
    }
    methods! { self;
        parse(text) => text.parse().unwrap();
        format(a, into) => into.push_str(&a.to_string());
        add(a, b) => self.context.add(a, b).value;
        sub(a, b) => self.context.sub(a, b).value;
        mul(a, b) => self.context.mul(a, b).value;
        div(a, b) => self.context.div(a, b).value;
        less(a, b) => a < b;
        round_cents(a) => self.to_cents(a, self.ties);
        truncate_cents(a) => self.to_cents(a, RoundingMode::Down);
        function(which, a) => Some(match which {
            Function::Sqrt => by_rule(self.context, |wide| wide.sqrt(a)),
            Function::Exp => by_rule(self.context, |wide| wide.exp(a)),
            Function::Ln => by_rule(self.context, |wide| wide.ln(a)),
        });
        pow(a, b) => Some(by_rule(self.context, |wide| wide.pow(a, b)));
    }
}
