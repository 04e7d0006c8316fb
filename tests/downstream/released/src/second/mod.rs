//! What the second release added: `Fixed`, formulas, exact sums and more of `Decimal`.

mod explicit;
mod generic;
mod inferred;
mod integrated;
mod own_names;

use dec_types::{Fixed, HalfUp, P9, P18, S2, S4};

type Cents = Fixed<P18, S2, HalfUp>;
type Rate = Fixed<P9, S4>;

pub fn run() -> crate::Outcome {
    inferred::run()?;
    explicit::run()?;
    generic::run()?;
    integrated::run()?;
    own_names::run()
}
