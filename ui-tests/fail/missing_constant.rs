use dec_types::{Fixed, P4, S4, S6};

fn main() {
    let _ = Fixed::<P4, S6>::ZERO;
    let _ = Fixed::<P4, S4>::ONE;
}
