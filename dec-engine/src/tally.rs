//! What the `twins` tests share: it holds each fast path to the spec tier, and counts how often it answers.
//!
//! A path that always declines gives no wrong result, so only its count can show that it is broken.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Debug;

/// How many answers each path has given. A path is listed from its first try, so none can be forgotten.
#[derive(Default)]
pub(crate) struct Tally(BTreeMap<String, usize>);

impl Tally {
    /// Counts one try of a path, and checks its answer, if any, against what the `spec` tier gives.
    #[track_caller]
    pub(crate) fn check<T: PartialEq + Debug>(
        &mut self,
        path: &str,
        attempt: Option<T>,
        spec: impl FnOnce() -> T,
        operands: &dyn Debug,
    ) {
        self.count(path, attempt.is_some());
        if let Some(answer) = attempt {
            assert_eq!(answer, spec(), "{path} on {operands:?}");
        }
    }

    /// Counts one try of a path whose answer the caller checks.
    pub(crate) fn count(&mut self, path: &str, answered: bool) {
        match self.0.get_mut(path) {
            Some(answers) => *answers += usize::from(answered),
            None => _ = self.0.insert(path.into(), answered.into()),
        }
    }

    /// Fails unless every path that was tried has answered at `least` so many times.
    #[track_caller]
    pub(crate) fn assert_each_answered(&self, least: usize) {
        let idle: Vec<_> = self.0.iter().filter(|(_, answers)| **answers < least).collect();
        assert!(!self.0.is_empty(), "no path was tried");
        assert!(idle.is_empty(), "these paths answered fewer than {least} times: {idle:?}");
    }
}

#[test]
#[should_panic(expected = r#"fewer than 1 times: [("declines", 0)]"#)]
fn a_path_that_always_declines_fails() {
    let mut tally = Tally::default();
    tally.check("answers", Some(2), || 2, &());
    tally.check("declines", None, || 2, &());
    tally.assert_each_answered(1);
}
