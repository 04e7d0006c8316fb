use dec_types::dec;

fn main() {
    let _ = dec!(#[inline] 1);
}
