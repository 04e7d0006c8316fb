//! utoipa's derive asks for a schema of every type argument that a field spells out, so without
//! these `price: Dec<P18>` would compile only behind an alias.

use crate::markers::*;
use utoipa::openapi::{ObjectBuilder, RefOr, Schema, Type};

/// `P18` expands to `impl ToSchema for P18`, and `PartialSchema`. `currency!` calls it too.
#[doc(hidden)]
#[macro_export]
macro_rules! __marker_schemas {
    ($($marker:ident)*) => {$(
        #[doc(hidden)]
        impl $crate::__private::PartialSchema for $marker {
            fn schema() -> $crate::__private::MarkerSchema {
                $crate::__private::marker_schema()
            }
        }

        #[doc(hidden)]
        impl $crate::__private::ToSchema for $marker {}
    )*};
}

/// What utoipa asks a type for.
pub type MarkerSchema = RefOr<Schema>;

/// The schema of every marker.
pub fn marker_schema() -> MarkerSchema {
    let description = "A parameter of a decimal type. It holds no data.";
    ObjectBuilder::new().schema_type(Type::Null).description(Some(description)).into()
}

__marker_schemas! {
    HalfEven HalfUp HalfDown Up Down Ceiling Floor ZeroFiveUp
    Strict Exact Quiet Ieee32 Ieee64 Ieee128
    P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12 P13 P14 P15 P16 P17 P18 P19 P20 P21 P22 P23 P24 P25 P26
    P27 P28 P29 P30 P31 P32 P33 P34 P35 P36 P37 P38 P39 P40 P41 P42 P43 P44 P45 P46 P47 P48 P49 P50
    P51 P52 P53 P54 P55 P56 P57 P58 P59 P60 P61 P62 P63 P64 P65 P66 P67 P68 P69 P70 P71 P72 P73 P74
    P75 P76
    S0 S1 S2 S3 S4 S5 S6 S7 S8 S9 S10 S11 S12 S13 S14 S15 S16 S17 S18 S19 S20 S21 S22 S23 S24 S25
    S26 S27 S28 S29 S30 S31 S32 S33 S34 S35 S36 S37 S38 S39 S40 S41 S42 S43 S44 S45 S46 S47 S48 S49
    S50 S51 S52 S53 S54 S55 S56 S57 S58 S59 S60 S61 S62 S63 S64 S65 S66 S67 S68 S69 S70 S71 S72 S73
    S74 S75 S76
}
