//! Each library behind one interface, called the way its own documentation advises.

#[derive(Clone, Copy)]
pub enum Function {
    Sqrt,
    Exp,
    Ln,
}

pub trait Contender: Clone + 'static {
    type Value;
    /// The length of operands that use every digit.
    const DIGITS: u32;
    /// Whether `round_cents` breaks a tie away from zero, rather than to even.
    const TIES_UP: bool = false;

    fn name(&self) -> String;
    fn parse(&mut self, text: &str) -> Self::Value;
    fn format(&mut self, a: &Self::Value, into: &mut String);
    fn add(&mut self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn sub(&mut self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn mul(&mut self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn div(&mut self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn less(&mut self, a: &Self::Value, b: &Self::Value) -> bool;
    fn round_cents(&mut self, a: &Self::Value) -> Self::Value;
    fn truncate_cents(&mut self, a: &Self::Value) -> Self::Value;
    fn function(&mut self, function: Function, a: &Self::Value) -> Option<Self::Value>;
    fn pow(&mut self, a: &Self::Value, b: &Self::Value) -> Option<Self::Value>;

    #[inline(always)]
    fn add_assign(&mut self, total: &mut Self::Value, b: &Self::Value) {
        *total = self.add(total, b);
    }
}

/// Lists the methods of a [`Contender`] without their signatures. Each is inlined, so that the
/// interface costs no library anything.
#[macro_export]
macro_rules! methods {
    ($this:ident; $($name:ident($($argument:ident),*) => $body:expr;)*) => {
        $(methods!(@one $this $name($($argument),*) $body);)*
    };
    (@one $this:ident parse($text:ident) $body:expr) => {
        methods!(@emit $this parse($text: &str) -> Self::Value, $body);
    };
    (@one $this:ident format($a:ident, $into:ident) $body:expr) => {
        methods!(@emit $this format($a: &Self::Value, $into: &mut String) -> (), $body);
    };
    (@one $this:ident less($a:ident, $b:ident) $body:expr) => {
        methods!(@emit $this less($a: &Self::Value, $b: &Self::Value) -> bool, $body);
    };
    (@one $this:ident add_assign($a:ident, $b:ident) $body:expr) => {
        methods!(@emit $this add_assign($a: &mut Self::Value, $b: &Self::Value) -> (), $body);
    };
    (@one $this:ident function($which:ident, $a:ident) $body:expr) => {
        methods!(@emit $this function($which: Function, $a: &Self::Value) -> Option<Self::Value>, $body);
    };
    (@one $this:ident pow($a:ident, $b:ident) $body:expr) => {
        methods!(@emit $this pow($a: &Self::Value, $b: &Self::Value) -> Option<Self::Value>, $body);
    };
    (@one $this:ident $name:ident($($operand:ident),*) $body:expr) => {
        methods!(@emit $this $name($($operand: &Self::Value),*) -> Self::Value, $body);
    };
    (@emit $this:ident $name:ident($($argument:ident: $type:ty),*) -> $output:ty, $body:expr) => {
        #[inline(always)]
        fn $name(&mut $this, $($argument: $type),*) -> $output {
            $body
        }
    };
}

/// The methods of a `Copy` type with Rust's operators and `Display`.
#[macro_export]
macro_rules! operator_methods {
    () => {
        methods! { self;
            format(a, into) => std::fmt::Write::write_fmt(into, format_args!("{a}")).unwrap();
            add(a, b) => *a + *b;
            add_assign(a, b) => *a += *b;
            sub(a, b) => *a - *b;
            mul(a, b) => *a * *b;
            div(a, b) => *a / *b;
            less(a, b) => a < b;
        }
    };
}
