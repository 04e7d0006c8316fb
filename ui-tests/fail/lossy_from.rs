use dec_types::{Dec, P18};

fn main() {
    let _ = Dec::<P18>::from(5_i64);
}
