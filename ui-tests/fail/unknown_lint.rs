use dec_types::dec;

fn main() {
    let _ = dec!(#[allow(float_artefact)] 0.30000000000000004);
    let _ = dec!(#[allow(division_by_zero)] 1);
}
