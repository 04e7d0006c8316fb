use dec_types::{Decimal64, dec};

fn main() {
    let mut prices: [Decimal64; 2] = [dec!(2), dec!(1)];
    prices.sort();
    std::hash::Hash::hash(&prices[0], &mut std::hash::DefaultHasher::new());
}
