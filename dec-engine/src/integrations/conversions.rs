//! The impls that join a number type to another crate's.

/// `[] Decimal, bigdecimal::BigDecimal` expands to `TryFrom` in both directions, on values and
/// references, by `import` and `export` in the module named for that crate.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_conversions {
    ([$($generics:tt)*] $type:ty, $peer:ident::$theirs:ident) => {
        $crate::impl_conversions!([$($generics)*] $type => ::$peer::$theirs, $peer::export);
        $crate::impl_conversions!([$($generics)*] ::$peer::$theirs => $type, $peer::import);
    };
    ([$($generics:tt)*] $from:ty => $to:ty, $peer:ident::$convert:ident) => {
        /// Fails if the value would change. The scale is kept where the target can keep it.
        impl<$($generics)*> TryFrom<$from> for $to {
            type Error = $crate::Error;

            fn try_from(value: $from) -> Result<Self, $crate::Error> {
                $crate::integrations::$peer::$convert(&value)
            }
        }

        /// Fails if the value would change. The scale is kept where the target can keep it.
        impl<$($generics)*> TryFrom<&$from> for $to {
            type Error = $crate::Error;

            fn try_from(value: &$from) -> Result<Self, $crate::Error> {
                $crate::integrations::$peer::$convert(value)
            }
        }
    };
}
