//! The named operations of `Dec` and `Tracked`.

mod arithmetic;
mod comparison;
mod math;
mod rounding;
mod sharing;

/// A doc example that prints an expression.
macro_rules! example {
    ($example:literal => $result:literal) => {
        concat!(
            "\n```\n# use dec_types::*;\nassert_eq!(",
            $example,
            ".to_string(), \"",
            $result,
            "\");\n```\n",
        )
    };
}

/// The `# Errors` section of a `checked_` method, with a call that fails.
macro_rules! errors {
    ($when:literal, $failing:literal) => {
        concat!(
            "\n```\n# use dec_types::*;\nassert!(",
            $failing,
            ".is_err());\n```\n",
            "# Errors\n",
            $when,
            " The [`Policy`] decides what is an error: under `Quiet`, nothing is.",
        )
    };
}

/// The `# Panics` section of an operation.
macro_rules! panics {
    () => {
        "# Panics\nOnly under a [`Policy`] of your own that traps a condition raised here."
    };
    ($checked:ident $when:literal) => {
        concat!(
            "# Panics\n",
            $when,
            " [`",
            stringify!($checked),
            "`](Self::",
            stringify!($checked),
            ") returns the error instead.",
        )
    };
}

/// Lists operations. Each becomes a method of `Dec` and of `Tracked`, and one that can fail on
/// finite operands gets a `checked_` form as well.
macro_rules! operations {
    ($(#[$title:meta])* impl { $(
        $(#[$doc:meta])*
        fn $name:ident $signature:tt = $arity:ident($operation:expr);
        example $example:literal => $result:literal;
        $(fails $checked:ident $when:literal, $failing:literal;)?
    )* }) => {
        $(#[$title])*
        impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {$(
            operations! {
                @method
                $(#[$doc])*
                #[doc = example!($example => $result)]
                #[doc = panics!($($checked $when)?)]
                #[must_use]
                #[track_caller]
                $name $signature: Self => Self = $arity::panicking($operation)
            }
            operations!(@checked $name $signature $arity($operation) $($checked $when $failing)?);
        )*}

        $(#[$title])*
        impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {$(
            operations! {
                @method
                #[doc = concat!("See [`Dec::", stringify!($name), "`].")]
                $name $signature: impl Into<Self> => Self = $arity::tracked($operation)
            }
        )*}
    };
    (@checked $name:ident $signature:tt $arity:ident($operation:expr)) => {};
    (@checked $name:ident $signature:tt $arity:ident($operation:expr) $checked:ident $when:literal $failing:literal) => {
        operations! {
            @method
            #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), ") without the panic.")]
            #[doc = errors!($when, $failing)]
            $checked $signature: Self => Result<Self, crate::Error> = $arity::checked($operation)
        }
    };
    (
        @method $(#[$attribute:meta])*
        $name:ident($($operand:ident)? $(; $($parameter:ident: $type:ty),+)?): $accepted:ty => $output:ty
        = $arity:ident::$form:ident($operation:expr)
    ) => {
        $(#[$attribute])*
        #[inline(always)]
        pub fn $name(self $(, $operand: $accepted)? $($(, $parameter: $type)+)?) -> $output {
            crate::evaluate::$arity::$form($operation, self $(, $operand.into())?)
        }
    };
}

pub(crate) use {errors, example, operations, panics};
