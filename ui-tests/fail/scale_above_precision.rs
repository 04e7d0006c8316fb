use dec_types::{Fixed, P2, Precision, S18, S9, Scale, fixed};

struct Account {
    balance: Fixed<P2, S18>,
}

fn generic<P: Precision, S: Scale>(_: Fixed<P, S>) {}

fn main() {
    let _: Fixed<P2, S9> = fixed!(0.5);
}
