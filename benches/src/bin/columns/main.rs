//! Times `ExactSum` beside arrow-rs, and the TPC-H example beside DuckDB:
//! `cargo run --release --no-default-features --features columns --bin columns [kernels] [tpch]`.

mod kernels;
mod tpch;

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    let parts: [(&str, fn()); 2] = [("kernels", kernels::print), ("tpch", tpch::print)];
    for name in &wanted {
        assert!(parts.iter().any(|(known, _)| known == name), "`{name}` is not kernels or tpch");
    }
    for (name, print) in parts {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            print();
        }
    }
}
