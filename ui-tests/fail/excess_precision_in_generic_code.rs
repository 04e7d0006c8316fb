use dec_types::{Dec, Precision, dec};

fn gross<P: Precision>(net: Dec<P>) -> Dec<P> {
    net * dec!(1.19)
}

fn main() {
    gross::<dec_types::P9>(dec!(1));
}
