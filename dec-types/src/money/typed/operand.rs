//! What may stand beside a `Money`.

use super::value::Money;
use crate::fixed::{Weight, WholeFactor};
use crate::formula::SameCurrency;
use crate::markers::{Precision, Rounding};
use crate::money::currencies::Currency;
use crate::support::Operands;
use crate::traits::Within;
use dec_engine::parts::Parts;

/// What can be added to the `Money` type `Target`, subtracted from it or give it a remainder: that
/// same type, or a reference to it.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be added to `{Target}`",
    label = "help: a plain number is not money; use that same type, such as `money!(5 EUR)`"
)]
pub trait MoneyTerm<Target>: Copy {
    #[doc(hidden)]
    fn to_money(term: Self) -> Target;
}

impl<Target, T: MoneyTerm<Target>> MoneyTerm<Target> for &T {
    #[inline(always)]
    fn to_money(term: Self) -> Target {
        T::to_money(*term)
    }
}

/// Two `Money` types of one currency that are one type.
#[diagnostic::on_unimplemented(
    message = "mixed_types: `{Left}` and `{Right}` differ in rounding, places or digits",
    label = "help: convert one operand with `.widen()`, or with `.round_to()` if it may lose digits"
)]
pub trait SameMoney<Left, Right> {
    fn same(right: Right) -> Left;
}

#[diagnostic::do_not_recommend]
impl<T> SameMoney<T, T> for Operands {
    #[inline(always)]
    fn same(right: T) -> T {
        right
    }
}

// The rest of the type is compared only once the currencies agree, so euros plus yen get one message.
impl<C, R, S, P, C2, R2, S2, P2, Agreed> MoneyTerm<Money<C, R, S, P>> for Money<C2, R2, S2, P2>
where
    C: Currency,
    R: Rounding,
    S: Within<P>,
    P: Precision,
    C2: Currency,
    R2: Rounding,
    S2: Within<P2>,
    P2: Precision,
    Operands: SameCurrency<C, C2, Agreed = Agreed>,
    Agreed: SameMoney<Money<C, R, S, P>, Self>,
{
    #[inline(always)]
    fn to_money(term: Self) -> Money<C, R, S, P> {
        Agreed::same(term)
    }
}

/// Amounts of one type, and so of one currency, can weigh the shares of another.
impl<C: Currency, R: Rounding, S: Within<P>, P: Precision> Weight for Money<C, R, S, P> {
    fn to_weight(weight: Self) -> Parts {
        Weight::to_weight(weight.0)
    }
}

/// A primitive integer or a reference to one, by which the `Money` type `Target` multiplies exactly.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be a factor of `{Target}`",
    label = "help: `*` takes a `Fixed`, a `Dec`, an integer or an `ExchangeRate`, such as `dec!(1.5)`",
    note = "a binary float cannot even hold 0.1 exactly; convert one with `<Dec>::from_f64(value)?`"
)]
pub trait Quantity<Target>: Copy {
    #[doc(hidden)]
    fn to_count(quantity: Self) -> impl WholeFactor;
}

impl<Target, T: Quantity<Target>> Quantity<Target> for &T {
    #[inline(always)]
    fn to_count(quantity: Self) -> impl WholeFactor {
        T::to_count(*quantity)
    }
}

/// `i8` expands to `impl<Target> Quantity<Target> for i8`.
macro_rules! integer_quantities {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Target> Quantity<Target> for $integer {
            #[inline(always)]
            fn to_count(quantity: Self) -> impl WholeFactor {
                quantity
            }
        }
    )*};
}
integer_quantities!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
