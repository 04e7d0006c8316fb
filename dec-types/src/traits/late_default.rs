//! How a literal without a type gets its default.

/// Makes the default apply after the operators that the same fallback settles. A literal beside one
/// of those then gets the message `late_type`, which names the cause.
pub(crate) type Delayed<T> = Later<Later<Later<Later<Later<Later<(T,)>>>>>>;

pub struct Later<T>(T);

pub trait Becomes<T> {}

impl<T> Becomes<T> for (T,) {}
impl<T, Next: Becomes<T>> Becomes<T> for Later<Next> {}
