use dec_types::dec;

fn main() {
    let _ = dec!(1 +);
    let _ = dec!(1.05 ^ 2);
    let _ = dec!(10 % 3);
    let _ = dec!(10 % -3);
    let _ = dec!(2 (3 + 4));
}
