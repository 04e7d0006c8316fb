//! The named operations of `Dec` and `Tracked`.

mod arithmetic;
mod comparison;
mod math;
mod places;
mod rounding;
mod sharing;

/// The `# Errors` section of a `checked_` method, with a call that fails:
/// `errors!("If so.", "x")` is a code block with `assert!(x.is_err());`, then "If so."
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

/// The `# Panics` section of an operation that cannot fail under the built-in policies.
macro_rules! panics {
    () => {
        "# Panics\nOnly under a [`Policy`] of your own that traps a condition raised here."
    };
}

use {errors, panics};
