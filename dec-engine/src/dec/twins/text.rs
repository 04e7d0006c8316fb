//! Printing and parsing, beside the spec tier's printer and parser.

use super::Twins;
use crate::dec::layout::{Format, Packed};
use crate::int::Uint;
use crate::settings::Outcome;
use crate::text::{Notation, Scanned, print};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use fastrand::Rng;

impl Twins {
    pub(super) fn text<F: Format>(&mut self, a: Packed<F>, places: usize, rng: &mut Rng) {
        // A `#` keeps the printer in the spec tier.
        let by_spec =
            |notation| fmt::from_fn(move |f| print(f, &a.parts(), notation, F::CONTEXT.rounding()));
        let (plain, scientific) = (by_spec(Notation::Plain), by_spec(Notation::Scientific));
        // The word tier prints a marker where it declines, so that empty text is a failure.
        const DECLINED: &str = "declined";
        let by_word = fmt::from_fn(|f| a.print_in_word(f).unwrap_or_else(|| f.write_str(DECLINED)));
        let exponential = by_spec(Notation::Exponent('e'));
        let debug = fmt::from_fn(|f| a.print(f, Notation::Scientific));
        let width = rng.usize(..30);
        for (path, printed, expected) in [
            ("print", format!("{by_word}"), format!("{plain:#}")),
            ("print to places", format!("{by_word:.places$}"), format!("{plain:#.places$}")),
            ("print centred", format!("{by_word:*^+width$}"), format!("{plain:*^+#width$}")),
            (
                "print with zeros",
                format!("{by_word:0width$.places$}"),
                format!("{plain:#0width$.places$}"),
            ),
            ("print to a width", format!("{by_word:width$}"), format!("{plain:#width$}")),
        ] {
            self.0.check(
                path,
                Some(printed).filter(|text| text != DECLINED),
                || expected,
                &a.parts(),
            );
        }
        for (printed, expected) in [
            (format!("{plain:.places$}"), format!("{plain:#.places$}")),
            (format!("{exponential}"), format!("{exponential:#}")),
            (format!("{exponential:+.places$}"), format!("{exponential:+#.places$}")),
            (format!("{debug:+width$}"), format!("{scientific:+#width$}")),
            (a.parts().to_text(Notation::Scientific), format!("{scientific:#}")),
            (format!("{debug:+}"), format!("{scientific:+#}")),
            (format!("{plain:width$}"), format!("{plain:#width$}")),
            (a.parts().to_text(Notation::Plain), format!("{plain:#}")),
            (
                a.parts().to_text(Notation::Engineering),
                format!("{:#}", by_spec(Notation::Engineering)),
            ),
        ] {
            assert_eq!(printed, expected);
        }

        let mut text = a.parts().to_text(
            [Notation::Plain, Notation::Exponent('e'), Notation::Scientific][rng.usize(..3)],
        );
        if rng.u8(..4) == 0 {
            text += ["000", "5", "50001", "49999999999"][rng.usize(..4)];
        }
        if rng.u8(..4) == 0 {
            let is_inline = Packed::<F>::parse_inline(&text).is_some() && !text.starts_with('-');
            text.insert(0, '+');
            assert_eq!(Packed::<F>::parse_inline(&text).is_some(), is_inline, "{text}");
        }
        if rng.bool() {
            let at = rng.usize(..text.len());
            let stray = rng.choice(".09-+eE/:é\0 ".chars().collect::<Vec<_>>()).unwrap();
            text.replace_range(at..at + rng.usize(..2), &String::from(stray));
        }
        let parsed = Packed::<F>::parse_inline(&text).map(|value| Outcome::exact(value.parts()));
        let long = Packed::<F>::parse_in_word(&text).map(|outcome| outcome.map(Packed::parts));
        let by_spec = || Scanned::new(&text).unwrap().rounded::<Uint<4>>(&F::CONTEXT).unwrap();
        self.0.check("inline parse", parsed, by_spec, &text);
        self.0.check("word parse", long, by_spec, &text);
    }
}
