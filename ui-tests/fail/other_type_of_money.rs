use dec_types::money::{EUR, Money};
use dec_types::{HalfEven, HalfUp, S4, dec};

fn main() {
    let (net, price) = (Money::<EUR>::ZERO, Money::<EUR, HalfEven, S4>::ZERO);
    let _ = net + price;
    let _ = net + Money::<EUR, HalfUp>::ZERO;
    let _ = net + net * dec!(19%);
    let _: Money<EUR> = [net / 2].into_iter().sum();
    let _ = net.checked_div(3);
    let _: Money<EUR> = price.widen();
    let _ = net * 1.19;
}
