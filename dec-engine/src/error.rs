//! The error of a failed operation or conversion, and its wording.
//!
//! `Error` and `ErrorKind` are public API. The rest is glue for `dec-types`.

use crate::parts::Unfit;
use crate::settings::{Context, Flags, RoundingMode};
use crate::text::{ParseError, ParseErrorKind};
use alloc::boxed::Box;
use alloc::string::{String, ToString};
use core::fmt::{self, Display};
use core::panic::AssertUnwindSafe;

/// A failed operation or conversion. It names the operation, the operands and the cause.
///
/// ```text
/// div(1.50, 0) failed in Dec<P34, HalfEven, Strict>: division by zero
/// ```
// Boxed, so that a `Result` costs no more than a `Dec` and a tag. Only a failure allocates.
pub struct Error(Box<Details>);

struct Details {
    kind: ErrorKind,
    flags: Flags,
    // Nothing changes it, so a panic cannot leave it half changed.
    message: AssertUnwindSafe<Box<dyn Wording>>,
}

/// Words that own what they show. An error keeps them unwritten, since writing takes several times as long as
/// failing, and many callers ask only whether a call failed.
pub trait Wording: Display + Send + Sync + 'static {}

impl<T: Display + Send + Sync + 'static> Wording for T {}

/// The cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The operation has no defined result, or none that fits the precision with the scale asked for.
    InvalidOperation,
    /// A number other than zero was divided by zero.
    DivisionByZero,
    /// The value is too large for the type.
    Overflow,
    /// Non-zero digits would be lost.
    Inexact,
    /// The value is a NaN or an infinity, and the type has none.
    NotFinite,
    /// Another condition that the policy traps. See [`Error::flags`].
    Trapped,
    /// The shares or weights cannot divide an amount.
    InvalidShares,
    /// Text or stored bytes are not a number that fits.
    Parse,
    /// A code or number names no currency, or cannot be that of one.
    UnknownCurrency,
    /// An amount is in another currency than it has to be.
    MixedCurrencies,
    /// An exchange rate is zero or negative, or is not 1 between a currency and itself.
    InvalidRate,
}

impl Error {
    #[doc(hidden)]
    #[cold]
    pub fn new(kind: ErrorKind, flags: Flags, message: impl Display) -> Self {
        Self::worded(kind, flags, message.to_string())
    }

    #[cold]
    pub(crate) fn worded(kind: ErrorKind, flags: Flags, message: impl Wording) -> Self {
        Self(Box::new(Details { kind, flags, message: AssertUnwindSafe(Box::new(message)) }))
    }

    /// The cause.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The conditions that the failed step raised. Empty if it raised none, as `ln(0)` does.
    pub fn flags(&self) -> Flags {
        self.0.flags
    }

    /// The error of `call`, which raised `flags` in the type `target`.
    #[doc(hidden)]
    #[cold]
    pub fn operation(call: impl Wording, target: impl Wording, failure: Failure) -> Self {
        let (kind, cause) = failure.explain();
        let message = fmt::from_fn(move |f| write!(f, "{call} failed in {target}: {cause}"));
        Self::worded(kind, failure.flags, message)
    }

    /// The error of a `call` whose result has no number type, such as a comparison.
    #[doc(hidden)]
    #[cold]
    pub fn untyped(call: impl Wording, failure: Failure) -> Self {
        let (kind, cause) = failure.explain();
        Self::worded(
            kind,
            failure.flags,
            fmt::from_fn(move |f| write!(f, "{call} failed: {cause}")),
        )
    }

    /// The error of a `value` that the type `target` cannot hold.
    #[doc(hidden)]
    #[cold]
    pub fn unfit(value: impl Wording, target: impl Wording, failure: Failure) -> Self {
        let (kind, cause) = failure.explain();
        let message = fmt::from_fn(move |f| {
            write!(f, "{} does not fit {target}: {cause}", abbreviated(&value))
        });
        Self::worded(kind, failure.flags, message)
    }

    /// The error of stored `text` that the type `target` cannot read.
    #[doc(hidden)]
    #[cold]
    #[inline]
    pub fn unreadable(text: &str, target: TypeName, error: ParseError) -> Self {
        let (text, cause) = (abbreviated(&text), error.kind());
        let message = fmt::from_fn(|f| match cause {
            ParseErrorKind::Empty
            | ParseErrorKind::MissingDigits
            | ParseErrorKind::UnexpectedCharacter(_) => {
                write!(f, "`{text}` is not a number, which {target} needs: {cause}")
            }
            _ => write!(f, "`{text}` does not fit {target}: {cause}"),
        });
        Self::new(ErrorKind::Parse, Flags::empty(), message)
    }

    /// The same error, followed by a way out or a limit.
    #[doc(hidden)]
    #[cold]
    pub fn with_help(self, help: impl Display) -> Self {
        Self::new(self.kind(), self.flags(), format_args!("{self}; {help}"))
    }
}

/// A value from outside can have any length.
pub fn abbreviated(value: &dyn Display) -> String {
    let mut text = value.to_string();
    if let Some((cut, _)) = text.char_indices().nth(100) {
        text.truncate(cut);
        text.push('…');
    }
    text
}

/// The integer type of that `name`, as it counts units of 10^-scale.
#[inline]
pub fn integer_type(name: &'static str, scale: i32) -> impl Wording {
    fmt::from_fn(move |f| match scale {
        0 => f.write_str(name),
        _ => write!(f, "{name} at scale {scale}"),
    })
}

/// A result that a policy refuses.
#[derive(Clone, Copy)]
pub struct Failure {
    /// Everything raised.
    pub flags: Flags,
    /// What of that is trapped. If nothing is, the fault is that the result is not finite.
    pub trapped: Flags,
}

const fn failure(flags: Flags) -> Failure {
    Failure { flags, trapped: flags }
}

/// A result is too large.
pub const OVERFLOW: Failure = failure(Flags::OVERFLOW);
/// Digits other than zero would be lost.
pub const INEXACT: Failure = failure(Flags::INEXACT);
/// A divisor is zero.
pub const DIVISION_BY_ZERO: Failure = failure(Flags::DIVISION_BY_ZERO);
/// An argument makes no sense.
pub const INVALID: Failure = failure(Flags::INVALID_OPERATION);
/// An operand is a NaN or an infinity.
pub(crate) const NOT_FINITE: Failure = failure(Flags::empty());
/// A step needs more digits than the engine will compute.
pub(crate) const TOO_LONG: Failure = failure(Flags::INVALID_OPERATION.union(Flags::DIGIT_LIMIT));

impl From<Unfit> for Failure {
    fn from(unfit: Unfit) -> Self {
        match unfit {
            Unfit::NotFinite => NOT_FINITE,
            Unfit::Fraction => INEXACT,
            Unfit::TooLarge => OVERFLOW,
        }
    }
}

impl Failure {
    fn explain(self) -> (ErrorKind, impl Wording) {
        let trapped = |condition| self.trapped.contains(condition);
        let (kind, words) = if trapped(Flags::INVALID_OPERATION) {
            let words = if self.flags.contains(Flags::DIVISION_UNDEFINED) {
                "invalid operation (division undefined: zero divided by zero)"
            } else if self.flags.contains(Flags::DIVISION_IMPOSSIBLE) {
                "invalid operation (division impossible: the integer quotient exceeds the precision)"
            } else if self.flags.contains(Flags::DIGIT_LIMIT) {
                "invalid operation (the exact value needs over a million digits)"
            } else {
                "invalid operation (no result is defined, or none fits the precision)"
            };
            (ErrorKind::InvalidOperation, words)
        } else if trapped(Flags::DIVISION_BY_ZERO) {
            (ErrorKind::DivisionByZero, "division by zero")
        } else if trapped(Flags::OVERFLOW) {
            (ErrorKind::Overflow, "overflow (the value is too large)")
        } else if trapped(Flags::INEXACT) {
            (ErrorKind::Inexact, "inexact (non-zero digits would be lost)")
        } else if self.trapped.is_empty() {
            (ErrorKind::NotFinite, "not a finite number")
        } else {
            (ErrorKind::Trapped, "")
        };
        let cause = fmt::from_fn(move |f| match kind {
            ErrorKind::Trapped => self.trapped.fmt(f),
            _ => f.write_str(words),
        });
        (kind, cause)
    }
}

/// A number type as its user would write it.
#[derive(Clone, Copy)]
pub enum TypeName {
    /// `Dec`, with the path of its policy.
    Dec(Context, &'static str),
    /// `Fixed`, with its precision and scale.
    Fixed(u32, u32, RoundingMode),
    /// `Decimal`.
    Decimal,
}

impl Display for TypeName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Dec(context, policy) => {
                let path = policy.split('<').next().unwrap_or(policy);
                let policy = path.rsplit(':').next().unwrap_or(path);
                write!(f, "Dec<P{}, {:?}, {policy}>", context.precision(), context.rounding())
            }
            Self::Fixed(digits, places, mode) => write!(f, "Fixed<P{digits}, S{places}, {mode:?}>"),
            Self::Decimal => f.write_str("Decimal"),
        }
    }
}

impl From<ParseError> for Error {
    #[inline]
    fn from(error: ParseError) -> Self {
        Self::worded(ErrorKind::Parse, Flags::empty(), error)
    }
}

impl Clone for Error {
    #[inline]
    fn clone(&self) -> Self {
        Self::new(self.kind(), self.flags(), self)
    }
}

impl PartialEq for Error {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        (self.kind(), self.flags()) == (other.kind(), other.flags())
            && self.to_string() == other.to_string()
    }
}

impl Eq for Error {}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", *self.0.message)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", &self.0.kind)
            .field("message", &self.to_string())
            .finish()
    }
}

impl core::error::Error for Error {}
