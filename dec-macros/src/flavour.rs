//! The two macros, which differ only in what they make.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flavour {
    Dec,
    Fixed,
}

impl Flavour {
    /// Fills in a message that both macros give: `$macro` is the name of this one, and `$Type` that
    /// of what it makes.
    pub fn word(self, message: &str) -> String {
        let (name, made) = match self {
            Self::Dec => ("dec", "Dec"),
            Self::Fixed => ("fixed", "Fixed"),
        };
        message.replace("$macro", name).replace("$Type", made)
    }
}
