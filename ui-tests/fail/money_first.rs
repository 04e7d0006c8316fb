use dec_types::money::{EUR, Money};
use dec_types::{dec, fixed};

fn main() {
    let net = Money::<EUR>::ZERO;
    let _ = fixed!(2.5) * dec!(19%) * net;
    let _ = fixed!(2.5) * dec!(19%) / net;
}
