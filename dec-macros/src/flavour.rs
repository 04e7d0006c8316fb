//! The three macros, which differ only in what they make.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flavour {
    Dec,
    Fixed,
    /// A `Fixed` with a currency.
    Money,
}

impl Flavour {
    /// Fills in a message that every macro gives: `$macro` is the name of this one, and `$Type` that
    /// of what it makes.
    pub fn word(self, message: &str) -> String {
        let (name, made) = match self {
            Self::Dec => ("dec", "Dec"),
            Self::Fixed => ("fixed", "Fixed"),
            Self::Money => ("money", "Money"),
        };
        message.replace("$macro", name).replace("$Type", made)
    }
}
