//! Times dec-finance beside rust_finprim, on rust_decimal and on `f64`, and then on long series:
//! `cargo run --release`.

mod flows;
mod growth;
mod peers;

fn main() {
    println!("{}", peers::table());
    println!("{}", growth::table());
}
