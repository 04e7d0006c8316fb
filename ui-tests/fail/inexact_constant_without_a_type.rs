use dec_types::fixed;

fn main() {
    let _ = fixed!(#[allow(inexact_constant)] 1 / 3);
}
