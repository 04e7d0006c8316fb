//! The operations that most libraries offer through the standard traits.

use super::Op::{self, *};
use super::{BATCH, Calls, Job};
use num_traits::{FromPrimitive, ToPrimitive, Zero};
use std::fmt::{self, Write};
use std::{iter, ops};

/// The operators of a `Copy` type, and `Sum`.
pub fn operators<V>(op: Op, on: &Calls<'_, V>) -> Option<Job>
where
    V: Copy + iter::Sum + 'static,
    V: ops::Add<Output = V> + ops::Sub<Output = V> + ops::Neg<Output = V>,
    V: ops::Mul<Output = V> + ops::Div<Output = V>,
{
    match op {
        Add | AddMixed => on.binary(|a, b| *a + *b),
        Sub => on.binary(|a, b| *a - *b),
        Mul | MulRate => on.binary(|a, b| *a * *b),
        Div | DivExact => on.binary(|a, b| *a / *b),
        Neg => on.unary(|a| -*a),
        Sum => on.fold(BATCH, |values| values.iter().copied().sum()),
        _ => None,
    }
}

/// What `Ord` gives.
fn order<V: Ord + Clone + 'static>(op: Op, on: &Calls<'_, V>) -> Option<Job> {
    match op {
        Eq => on.relation(|a, b| a == b),
        Less | LessMixed => on.relation(|a, b| a < b),
        Cmp => on.relation(|a, b| a.cmp(b) as i8),
        Max => on.binary(|a, b| a.max(b).clone()),
        Min => on.binary(|a, b| a.min(b).clone()),
        Clamp => {
            let [low, high] = ["0", "1000"].map(|text| on.constant(text));
            on.unary(move |a| a.clamp(&low, &high).clone())
        }
        Sort => on.sort(<[V]>::sort_unstable),
        _ => None,
    }
}

/// What `Display` gives.
pub fn display<V: fmt::Display + Clone + 'static>(op: Op, on: &Calls<'_, V>) -> Option<Job> {
    match op {
        Display => on.write(|a, text| write!(text, "{a}").unwrap()),
        DisplayPlaces => on.write(|a, text| write!(text, "{a:.2}").unwrap()),
        ToString => on.query(V::to_string),
        _ => None,
    }
}

/// What `FromStr`, `Display` and `Ord` give.
pub fn common<V>(op: Op, on: &Calls<'_, V>) -> Option<Job>
where
    V: std::str::FromStr<Err: fmt::Debug> + fmt::Display + Ord + Clone + 'static,
{
    match op {
        Parse | ParseScientific => on.read(|text| text.parse().unwrap()),
        _ => display(op, on).or_else(|| order(op, on)),
    }
}

/// What `Hash` and serde's traits give.
pub fn hash_and_json<V>(op: Op, on: &Calls<'_, V>) -> Option<Job>
where
    V: std::hash::Hash + serde::Serialize + serde::de::DeserializeOwned + Clone + 'static,
{
    match op {
        Hash => on.hash(|a, state| std::hash::BuildHasher::hash_one(state, a)),
        JsonWrite => on.write_json(|a, bytes| serde_json::to_writer(bytes, a).unwrap()),
        JsonRead => on.read_json(|text| serde_json::from_str(text).unwrap()),
        _ => None,
    }
}

/// What `Zero`, `FromPrimitive` and `ToPrimitive` give.
pub fn numeric<V>(op: Op, on: &Calls<'_, V>) -> Option<Job>
where
    V: Zero + FromPrimitive + ToPrimitive + Clone + 'static,
{
    match op {
        NumIsZero => on.query(|a| a.is_zero()),
        NumFromI64 => on.from(|n| V::from_i64(n).unwrap()),
        NumFromF64 => on.from(|x| V::from_f64(x).unwrap()),
        NumToI128 => on.query(|a| a.to_i128().unwrap()),
        NumToF64 => on.query(|a| a.to_f64().unwrap()),
        _ => None,
    }
}

/// What `CheckedAdd` gives, and [`numeric`].
pub fn checked_numeric<V>(op: Op, on: &Calls<'_, V>) -> Option<Job>
where
    V: num_traits::CheckedAdd + Zero + FromPrimitive + ToPrimitive + Clone + 'static,
{
    match op {
        NumCheckedAdd => on.binary(|a, b| a.checked_add(b).unwrap()),
        _ => numeric(op, on),
    }
}
