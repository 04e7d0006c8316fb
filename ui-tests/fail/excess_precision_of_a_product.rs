use dec_types::{Dec, P40, dec};

fn main() {
    let wide: Dec<P40> = dec!(2);
    let _ = wide.mul_exact(wide);
}
