//! Policies: the exponent range, and which conditions are errors.

use crate::support::Sealed;
use dec_engine::Flags;

/// The rest of a [`Dec`](crate::Dec)'s context: its exponent range and what counts as an error.
///
/// | Policy | Invalid, division by zero, overflow | Inexact | NaN and infinity |
/// |---|---|---|---|
/// | [`Strict`] | error | rounds | cannot exist |
/// | [`Exact`] | error | error, unless rounding was asked for | cannot exist |
/// | [`Quiet`], [`Ieee32`], [`Ieee64`], [`Ieee128`] | the specification's result | rounds | values |
///
/// You can define your own:
///
/// ```
/// use dec_types::{Dec, Exponents, FiniteOnly, Flags, HalfEven, P9, Policy, Strict, dec};
///
/// struct NoUnderflow;
///
/// impl Policy for NoUnderflow {
///     type Exponents = Exponents<-99, 99>;
///     type Values = FiniteOnly;
///     const TRAPS: Flags = Strict::TRAPS.union(Flags::UNDERFLOW);
/// }
///
/// let tiny: Dec<P9, HalfEven, NoUnderflow> = dec!(1e-60);
/// assert!(tiny.checked_mul(tiny).is_err());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a policy",
    label = "help: the third parameter of `Dec` is `Strict`, `Exact`, `Quiet` or a `Policy` of your own"
)]
pub trait Policy: 'static {
    /// The range of adjusted exponents: [`Exponents<EMIN, EMAX>`](Exponents).
    type Exponents: ExponentRange;
    /// [`FiniteOnly`] or [`WithSpecials`].
    type Values: Values;
    /// The conditions that are errors. Methods that round on request, such as `round_dp`, never
    /// fail for [`Flags::INEXACT`] or [`Flags::ROUNDED`].
    const TRAPS: Flags;
    /// Whether the IEEE 754 clamp applies. See [`Context::with_clamp`](crate::Context::with_clamp).
    const CLAMP: bool = false;
}

/// The exponent range of a [`Policy`].
pub trait ExponentRange: Sealed {
    /// The smallest adjusted exponent of a normal number.
    const EMIN: i32;
    /// The largest adjusted exponent.
    const EMAX: i32;
}

/// An [`ExponentRange`]. The build fails unless `EMIN` is from -6143 to 0, and `EMAX` is at most 6144
/// and at least the precision less one.
#[derive(Clone, Copy, Debug)]
pub struct Exponents<const EMIN: i32, const EMAX: i32>;

impl<const EMIN: i32, const EMAX: i32> Sealed for Exponents<EMIN, EMAX> {}

impl<const EMIN: i32, const EMAX: i32> ExponentRange for Exponents<EMIN, EMAX> {
    const EMIN: i32 = EMIN;
    const EMAX: i32 = EMAX;
}

/// The range of decimal32 or decimal64. As a type of its own, it lets `cargo check` hold a literal
/// to it.
pub struct IeeeExponents<const EMAX: i32>;

impl<const EMAX: i32> Sealed for IeeeExponents<EMAX> {}

impl<const EMAX: i32> ExponentRange for IeeeExponents<EMAX> {
    const EMIN: i32 = 1 - EMAX;
    const EMAX: i32 = EMAX;
}

/// Whether a [`Policy`] has NaNs and infinities.
pub trait Values: Sealed {
    /// Whether every number is finite.
    const FINITE_ONLY: bool;
}

/// Any result that is not finite is an error, so the type has `Eq`, `Ord` and `Hash`.
#[derive(Clone, Copy, Debug)]
pub struct FiniteOnly;

/// NaNs and infinities are values, so the type has only `PartialEq` and `PartialOrd`.
#[derive(Clone, Copy, Debug)]
pub struct WithSpecials;

impl Sealed for FiniteOnly {}
impl Sealed for WithSpecials {}

impl Values for FiniteOnly {
    const FINITE_ONLY: bool = true;
}

impl Values for WithSpecials {
    const FINITE_ONLY: bool = false;
}

/// The built-in policies.
///
/// ```text
/// Quiet: Exponents<-6143, 6144>, WithSpecials, Flags::empty(), clamp false;
/// // expands to
/// pub struct Quiet; impl Policy for Quiet { /* those four items, in order */ }
/// ```
macro_rules! policies {
    ($($(#[$doc:meta])* $name:ident: $exponents:ty, $values:ty, $traps:expr, clamp $clamp:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name;

        impl Policy for $name {
            type Exponents = $exponents;
            type Values = $values;
            const TRAPS: Flags = $traps;
            const CLAMP: bool = $clamp;
        }
    )*};
}

const FAULTS: Flags =
    Flags::INVALID_OPERATION.union(Flags::DIVISION_BY_ZERO).union(Flags::OVERFLOW);

policies! {
    /// The default [`Policy`]: results round, and one that is undefined or too large is an error.
    Strict: Exponents<-6143, 6144>, FiniteOnly, FAULTS, clamp false;
    /// A [`Policy`] like [`Strict`], under which losing a digit unasked is an error too.
    Exact: Exponents<-6143, 6144>, FiniteOnly, FAULTS.union(Flags::INEXACT), clamp false;
    /// A [`Policy`] without errors: as with floats, such results are NaNs and infinities.
    Quiet: Exponents<-6143, 6144>, WithSpecials, Flags::empty(), clamp false;
    /// The [`Policy`] of [`Decimal32`](crate::Decimal32): quiet and clamped, with Emax 96.
    Ieee32: IeeeExponents<96>, WithSpecials, Flags::empty(), clamp true;
    /// The [`Policy`] of [`Decimal64`](crate::Decimal64): quiet and clamped, with Emax 384.
    Ieee64: IeeeExponents<384>, WithSpecials, Flags::empty(), clamp true;
    /// The [`Policy`] of [`Decimal128`](crate::Decimal128): quiet and clamped, with Emax 6144.
    Ieee128: Exponents<-6143, 6144>, WithSpecials, Flags::empty(), clamp true;
}
