use dec_types::dec;

fn main() {
    let _ = dec!(#[deny(leading_zeros)] 010);
}
