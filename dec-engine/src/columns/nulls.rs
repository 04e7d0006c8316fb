//! Zeros in place of nulls, so that a block can be added without a test of each row.

use super::blocks::BLOCK;
use crate::fixed::Units;

/// Calls `visit` with a copy of each block of `rows`, in which every null is 0. It also gets the
/// first row of the block, and the number of rows that are not null. A block of only nulls is skipped.
///
/// `validity` has a word for every 64 rows, in which the bit of a null is clear.
#[inline]
pub(crate) fn for_each_block_without_nulls<T, U: Units, E>(
    rows: &[T],
    units: impl Fn(&T) -> U,
    mut validity: impl Iterator<Item = u64>,
    mut visit: impl FnMut(usize, &[U], usize) -> Result<(), E>,
) -> Result<(), E> {
    const COPIED: usize = BLOCK / 4;
    let mut copy = [U::ZERO; COPIED];
    for (index, block) in rows.chunks(COPIED).enumerate() {
        let copy = &mut copy[..block.len()];
        copy.iter_mut().zip(block).for_each(|(copy, row)| *copy = units(row));
        let cleared = copy.chunks_mut(64).zip(&mut validity);
        let nulls: usize = cleared.map(|(rows, valid)| clear_nulls(rows, valid)).sum();
        if nulls < block.len() {
            visit(index * COPIED, copy, block.len() - nulls)?;
        }
    }
    Ok(())
}

/// Sets to zero each of up to 64 `rows` whose bit in `valid` is clear, and counts them.
#[inline]
fn clear_nulls<U: Units>(rows: &mut [U], valid: u64) -> usize {
    let mut nulls = !valid & u64::MAX >> (64 - rows.len());
    let count = nulls.count_ones() as usize;
    while nulls != 0 {
        rows[nulls.trailing_zeros() as usize] = U::ZERO;
        nulls &= nulls - 1;
    }
    count
}
