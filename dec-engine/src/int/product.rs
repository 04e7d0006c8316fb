//! Long multiplication on the stack, and division by a power of ten as a multiplication.

use super::powers;
use super::uint::Uint;
use crate::int::loss::Loss;

/// The product, which must have fewer than `N` limbs.
#[inline(always)]
pub(super) fn product<const N: usize>(a: &[u64], b: &[u64]) -> [u64; N] {
    columns_from(0, a, b)
}

/// The sum of the partial products in column `first` and above, starting at that column.
#[inline(always)]
fn columns_from<const N: usize>(first: usize, a: &[u64], b: &[u64]) -> [u64; N] {
    let mut sums = [0; N];
    for (row, &factor) in a.iter().enumerate() {
        let Some(limbs) = b.get(first.saturating_sub(row)..) else { continue };
        let (sums, last) = sums[row.saturating_sub(first)..].split_at_mut(limbs.len());
        let mut carry = 0;
        for (sum, &limb) in sums.iter_mut().zip(limbs) {
            (*sum, carry) = limb.carrying_mul_add(factor, *sum, carry);
        }
        last[0] = carry;
    }
    sums
}

const RECIPROCAL_LIMBS: usize = 10;

/// Entry `n` is ⌊2^(64 × (len + 9)) / 10^n⌋, where 10^n has `len` limbs. Entry 0 is not used.
static RECIPROCALS: [[u64; RECIPROCAL_LIMBS]; powers::LARGEST + 1] = {
    let mut table = [[0; RECIPROCAL_LIMBS]; powers::LARGEST + 1];
    // Truncating after each division by ten gives the same result as one division by 10^n.
    let mut value = Uint([0; 18]);
    value.0[17] = 1;
    let mut n = 1;
    while n < table.len() {
        value = value.div_rem_word(10).0;
        let (_, leading) = value.0.split_at(8 - powers::WIDE[n].len());
        table[n].copy_from_slice(leading.split_at(RECIPROCAL_LIMBS).0);
        n += 1;
    }
    table
};

/// The first `N` limbs of 10^exponent, from its leading bit on. `N` is at most 8.
#[inline]
pub(crate) const fn leading_limbs<const N: usize>(exponent: i32) -> Uint<N> {
    let index = exponent.unsigned_abs() as usize;
    let (limbs, mut len): (&[u64], _) = match exponent {
        ..0 => (&RECIPROCALS[index], RECIPROCAL_LIMBS),
        _ => (&powers::WIDE[index].0, powers::log2(exponent) as usize / 64 + 1),
    };
    let shift = limbs[len - 1].leading_zeros();
    let (mut leading, mut at) = ([0; N], N);
    while at > 0 && len > 0 {
        (at, len) = (at - 1, len - 1);
        let below = if len > 0 { limbs[len - 1] } else { 0 };
        leading[at] = limbs[len] << shift | below >> 1 >> (63 - shift);
    }
    Uint(leading)
}

const LOWEST_LEADING: i32 = -(powers::LARGEST as i32);

/// Every [`leading_limbs`] of two limbs, ready made.
static LEADING: [u128; 2 * powers::LARGEST + 1] = {
    let mut table = [0; _];
    let mut index = 0;
    while index < table.len() {
        table[index] = leading_limbs::<2>(index as i32 + LOWEST_LEADING).low_u128();
        index += 1;
    }
    table
};

/// The first 128 bits of 10^exponent; `None` beyond the table.
#[inline(always)]
pub(crate) fn leading_bits(exponent: i32) -> Option<u128> {
    LEADING.get(exponent.wrapping_sub(LOWEST_LEADING) as usize).copied()
}

/// `dividend` over 10^count, and the loss. `None` if the quotient has over eight limbs, the power
/// is beyond the table, or the remainder is too close to nothing or to half to tell.
#[inline(always)]
pub(super) fn div_pow10(dividend: &[u64], count: usize) -> Option<(Uint<9>, Loss)> {
    let point = powers::WIDE.get(count)?.len() + RECIPROCAL_LIMBS - 1;
    if count == 0 || dividend.len() >= point {
        return None;
    }
    // The quotient has two limbs of fraction. The upper is too small by under 1 because the reciprocal is
    // truncated, and by under 12 because the lowest columns are left out.
    let [_, fraction, quotient @ .., _] =
        columns_from::<12>(point - 2, dividend, &RECIPROCALS[count]);
    const HALF: u64 = 1 << 63;
    (1..HALF - 16)
        .contains(&(fraction % HALF))
        .then(|| (Uint(quotient), Loss::untied(fraction > HALF)))
}
