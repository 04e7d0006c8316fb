//! The cases that test the reference C library rather than the specification. There are no others.

use super::Case;

/// These expect decNumber's refusal of a precision, exponent or operand above 999,999.
const REFERENCE_LIMITS: [&str; 22] = [
    "expx901", "expx902", "expx903", "expx905", "lnx901", "lnx902", "lnx903", "lnx905", "logx901",
    "logx902", "logx903", "logx905", "powx1183", "powx1184", "powx4001", "powx4002", "powx4003",
    "powx4005", "powx4008", "powx4010", "powx4012", "powx4014",
];

/// Why a case does not apply, if it does not.
pub fn exclusion(case: &Case) -> Option<&'static str> {
    if case.operands.iter().any(|operand| operand == "#") {
        Some("an operand is a null pointer")
    } else if REFERENCE_LIMITS.contains(&case.id.as_str()) {
        Some("expects the size limits of the reference library")
    } else {
        None
    }
}
