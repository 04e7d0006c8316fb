//! ISO 4217's lists one and three of 2026-01-01, as SIX publishes them, with the places and cash
//! steps of Unicode CLDR 49. One table yields the marker types and the run-time rows.
//!
//! Stored amounts depend on it. So a code is never removed, and its places never change. Someone may
//! have declared a code before ISO lists it, so a new one needs a group that leaves its places open.

use super::marker::Currency;
use crate::markers::{P18, S0, S2, S3, S4, S8, Scale};

/// What the table says about one code.
pub(super) struct Row {
    pub(super) code: &'static str,
    /// 0 stands for none.
    pub(super) number: u16,
    pub(super) places: u8,
}

/// Rows of one standing, in the order of their codes.
pub(super) struct Group {
    pub(super) withdrawn: bool,
    /// Whether a currency of one's own may have the same code and other places.
    pub(super) open_places: bool,
    pub(super) rows: &'static [Row],
}

/// The table.
///
/// ```text
/// with_markers { withdrawn: false, open_places: false } [EUR 978 S2,]
/// // expands to
/// pub struct EUR; impl Currency for EUR { .. } // in the module `markers`
/// Group { withdrawn: false, open_places: false, rows: &[Row { code: "EUR", number: 978, places: 2 }] }
/// ```
macro_rules! iso_table {
    ($($markers:ident { $($standing:tt)* } [$($code:ident $number:literal $scale:ident,)*])*) => {
        /// A lookup by number takes the first group that has it.
        pub(super) static GROUPS: &[Group] = &[$(Group {
            $($standing)*,
            rows: &[$(Row { code: stringify!($code), number: $number, places: $scale::PLACES as u8 }),*],
        }),*];

        pub(super) mod markers {
            use super::*;

            $(iso_table!(@$markers $($code $scale)*);)*
        }
    };
    (@without_markers $($rows:tt)*) => {};
    (@with_markers $($code:ident $scale:ident)*) => {$(
        #[doc = concat!("A [`Currency`] of ISO 4217, with the scale [`", stringify!($scale), "`].")]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $code;

        impl Currency for $code {
            const CODE: &'static str = stringify!($code);
            type Scale = $scale;
            type Precision = P18;
        }

        $crate::__marker_schemas!($code);
    )*};
}

iso_table! {
    // The current currencies and funds.
    with_markers { withdrawn: false, open_places: false } [
        AED 784 S2, AFN 971 S2, ALL   8 S2, AMD  51 S2, AOA 973 S2, ARS  32 S2, AUD  36 S2,
        AWG 533 S2, AZN 944 S2, BAM 977 S2, BBD  52 S2, BDT  50 S2, BHD  48 S3, BIF 108 S0,
        BMD  60 S2, BND  96 S2, BOB  68 S2, BOV 984 S2, BRL 986 S2, BSD  44 S2, BTN  64 S2,
        BWP  72 S2, BYN 933 S2, BZD  84 S2, CAD 124 S2, CDF 976 S2, CHE 947 S2, CHF 756 S2,
        CHW 948 S2, CLF 990 S4, CLP 152 S0, CNY 156 S2, COP 170 S2, COU 970 S2, CRC 188 S2,
        CUP 192 S2, CVE 132 S2, CZK 203 S2, DJF 262 S0, DKK 208 S2, DOP 214 S2, DZD  12 S2,
        EGP 818 S2, ERN 232 S2, ETB 230 S2, EUR 978 S2, FJD 242 S2, FKP 238 S2, GBP 826 S2,
        GEL 981 S2, GHS 936 S2, GIP 292 S2, GMD 270 S2, GNF 324 S0, GTQ 320 S2, GYD 328 S2,
        HKD 344 S2, HNL 340 S2, HTG 332 S2, HUF 348 S2, IDR 360 S2, ILS 376 S2, INR 356 S2,
        IQD 368 S3, IRR 364 S2, ISK 352 S0, JMD 388 S2, JOD 400 S3, JPY 392 S0, KES 404 S2,
        KGS 417 S2, KHR 116 S2, KMF 174 S0, KPW 408 S2, KRW 410 S0, KWD 414 S3, KYD 136 S2,
        KZT 398 S2, LAK 418 S2, LBP 422 S2, LKR 144 S2, LRD 430 S2, LSL 426 S2, LYD 434 S3,
        MAD 504 S2, MDL 498 S2, MGA 969 S2, MKD 807 S2, MMK 104 S2, MNT 496 S2, MOP 446 S2,
        MRU 929 S2, MUR 480 S2, MVR 462 S2, MWK 454 S2, MXN 484 S2, MXV 979 S2, MYR 458 S2,
        MZN 943 S2, NAD 516 S2, NGN 566 S2, NIO 558 S2, NOK 578 S2, NPR 524 S2, NZD 554 S2,
        OMR 512 S3, PAB 590 S2, PEN 604 S2, PGK 598 S2, PHP 608 S2, PKR 586 S2, PLN 985 S2,
        PYG 600 S0, QAR 634 S2, RON 946 S2, RSD 941 S2, RUB 643 S2, RWF 646 S0, SAR 682 S2,
        SBD  90 S2, SCR 690 S2, SDG 938 S2, SEK 752 S2, SGD 702 S2, SHP 654 S2, SLE 925 S2,
        SOS 706 S2, SRD 968 S2, SSP 728 S2, STN 930 S2, SVC 222 S2, SYP 760 S2, SZL 748 S2,
        THB 764 S2, TJS 972 S2, TMT 934 S2, TND 788 S3, TOP 776 S2, TRY 949 S2, TTD 780 S2,
        TWD 901 S2, TZS 834 S2, UAH 980 S2, UGX 800 S0, USD 840 S2, USN 997 S2, UYI 940 S0,
        UYU 858 S2, UYW 927 S4, UZS 860 S2, VED 926 S2, VES 928 S2, VND 704 S0, VUV 548 S0,
        WST 882 S2, XAD 396 S2, XAF 950 S0, XCD 951 S2, XCG 532 S2, XOF 952 S0, XPF 953 S0,
        YER 886 S2, ZAR 710 S2, ZMW 967 S2, ZWG 924 S2,
    ]
    // Metals and units of account have no minor unit. Eight places of an ounce of gold are worth
    // far less than a cent.
    with_markers { withdrawn: false, open_places: true } [
        XAG 961 S8, XAU 959 S8, XBA 955 S8, XBB 956 S8, XBC 957 S8, XBD 958 S8, XDR 960 S8,
        XPD 964 S8, XPT 962 S8, XSU 994 S8, XTS 963 S8, XUA 965 S8, XXX 999 S8,
    ]
    // Replaced by the euro. ISO gives no places for a withdrawn code, so these and the rest are CLDR's.
    with_markers { withdrawn: true, open_places: false } [
        ATS  40 S2, BEF  56 S2, BGN 975 S2, CYP 196 S2, DEM 276 S2, EEK 233 S2, ESP 724 S0,
        FIM 246 S2, FRF 250 S2, GRD 300 S2, HRK 191 S2, IEP 372 S2, ITL 380 S0, LTL 440 S2,
        LUF 442 S0, LVL 428 S2, MTL 470 S2, NLG 528 S2, PTE 620 S2, SIT 705 S2, SKK 703 S2,
    ]
    // Withdrawn, and the last to have its number.
    without_markers { withdrawn: true, open_places: false } [
        ADP  20 S0, AFA   4 S2, AON  24 S2, AOR 982 S2, AYM 945 S2, AZM  31 S2, BAD  70 S2,
        BEC 993 S2, BEL 992 S2, BGL 100 S2, BRE  76 S2, BRR 987 S2, BYB 112 S2, BYR 974 S0,
        CSD 891 S2, CSK 200 S2, CUC 931 S2, DDM 278 S2, ECS 218 S2, ECV 983 S2, ESA 996 S2,
        ESB 995 S2, GEK 268 S2, GHC 288 S2, GHP 939 S2, GQE 226 S2, GWP 624 S2, LUC 989 S2,
        LUL 988 S2, MGF 450 S0, MLF 466 S2, MRO 478 S0, MZM 508 S2, PLZ 616 S2, ROL 642 S2,
        RUR 810 S2, SDD 736 S2, SLL 694 S0, SRG 740 S2, STD 678 S0, TJR 762 S2, TMM 795 S0,
        TPE 626 S2, TRL 792 S0, UAK 804 S2, USS 998 S2, VEB 862 S2, VEF 937 S2, XEU 954 S2,
        YDD 720 S2, YUN 890 S2, ZAL 991 S2, ZMK 894 S0, ZRN 180 S2, ZWD 716 S0, ZWL 932 S2,
        ZWN 942 S2, ZWR 935 S2,
    ]
    // Withdrawn, with a number that a later code took over, or with none.
    without_markers { withdrawn: true, open_places: false } [
        ALK   8 S2, ANG 532 S2, AOK  24 S2, ARA  32 S2, ARP  32 S2, ARY  32 S2, BGJ 100 S2,
        BGK 100 S2, BOP  68 S2, BRB  76 S2, BRC  76 S2, BRN  76 S2, BUK 104 S2, CHC 948 S2,
        CSJ 203 S2, GNE 324 S2, GNS 324 S2, GWE 624 S2, HRD 191 S2, ILP 376 S2, ILR 376 S2,
        ISJ 352 S2, LAJ 418 S2, LSM 426 S2, LTT 440 S2, LVR 428 S2, MTP 470 S2, MVQ 462 S2,
        MXP 484 S2, MZE 508 S2, NIC 558 S2, PEH 604 S2, PEI 604 S2, PES 604 S2, RHD 716 S2,
        ROK 642 S2, SDP 736 S2, SUR 810 S2, UGS 800 S2, UGW 800 S2, UYN 858 S2, UYP 858 S2,
        VNC 704 S2, XFO   0 S2, XFU   0 S2, XRE   0 S2, YUD 890 S2, YUM 891 S2, ZRZ 180 S2,
        ZWC 716 S2,
    ]
}

/// The smallest amount that cash can pay, in minor units.
#[inline]
pub(super) const fn cash_step(code: &[u8]) -> u16 {
    match code {
        b"CAD" | b"CHF" => 5,
        b"MRU" => 20,
        b"DKK" => 50,
        b"AFN" | b"ALL" | b"AMD" | b"COP" | b"CRC" | b"CZK" | b"GYD" | b"IDR" | b"IRR" | b"KPW"
        | b"LAK" | b"LBP" | b"MGA" | b"MMK" | b"MNT" | b"MUR" | b"NOK" | b"PKR" | b"RSD"
        | b"SEK" | b"SOS" | b"SYP" | b"TWD" | b"TZS" | b"UZS" | b"VEF" | b"YER" => 100,
        b"HUF" => 500,
        b"IQD" => 1000,
        _ => 1,
    }
}
