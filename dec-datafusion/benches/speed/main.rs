//! Times the exact functions beside DataFusion's own operations, and TPC-H query 1 beside DuckDB too:
//! `cargo bench --features cli [-- functions | tpch]`.

mod functions;
mod tpch;

fn main() {
    // Cargo adds `--bench`.
    let wanted = Vec::from_iter(std::env::args().skip(1).filter(|word| word != "--bench"));
    let parts: [(&str, fn()); 2] = [("functions", functions::print), ("tpch", tpch::print)];
    for name in &wanted {
        assert!(parts.iter().any(|(known, _)| known == name), "`{name}` is not functions or tpch");
    }
    for (name, print) in parts {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            print();
        }
    }
}
