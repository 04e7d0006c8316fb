use dec_types::money::{AnyMoney, Money, USD};
use dec_types::{HalfEven, P76, S2, S4};

fn main() {
    let _ = AnyMoney::from(Money::<USD, HalfEven, S4>::ZERO);
    let _ = AnyMoney::from(Money::<USD, HalfEven, S2, P76>::ZERO);
}
