//! How a literal without a type gets its default.

/// `T`, inside wrappers that the trait solver takes off one at a time.
///
/// In `3 * total + dec!(1)`, rustc gives the bare `3` its type at the same moment as the literal's
/// tag. The wrappers hold the literal's default back until `*` and `+` are resolved. A conflict is
/// then found in our bound, whose message is `late_type`, and not in the operator's.
pub(crate) type Delayed<T> = Later<Later<Later<Later<Later<Later<(T,)>>>>>>;

pub struct Later<T>(T);

/// Holds if this is `T` inside any number of [`Later`]s.
pub trait Becomes<T> {}

impl<T> Becomes<T> for (T,) {}
impl<T, Next: Becomes<T>> Becomes<T> for Later<Next> {}
