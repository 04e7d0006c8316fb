//! The stored form, which every later release must read.

use crate::{Cents, Wild, sum_of};
use dec_types::*;

#[test]
fn json_is_as_pinned() {
    for (terms, json) in [
        ("", r#"["0",0,false]"#),
        ("1.25 -2.5", r#"["-1.25",2,false]"#),
        ("1E+9 2E+8", r#"["1.2E+9",2,false]"#),
        ("0 0.0", r#"["0.0",2,false]"#),
        ("-0 -0.0", r#"["-0.0",2,false]"#),
        ("1.5 -1.5", r#"["0.0",2,true]"#),
        ("1 -Inf", r#"["-Infinity",2,false]"#),
        ("Inf -Inf", r#"["NaN",2,true]"#),
        ("NaN 1", r#"["NaN",2,false]"#),
        ("NaN9 -sNaN7", r#"["-sNaN7",2,false]"#),
    ] {
        assert_eq!(serde_json::to_string(&sum_of(terms)).unwrap(), json);
        assert_eq!(serde_json::from_str::<ExactSum>(json).unwrap(), sum_of(terms));
    }
}

#[test]
fn binary_formats_are_as_pinned() {
    let sum = ExactSum::of(&[fixed!(-0.01 as Cents); 300]);
    let golden = b"\x05-3.00\xAC\x02\x00";
    assert_eq!(postcard::to_allocvec(&sum).unwrap(), golden);
    assert_eq!(postcard::from_bytes::<ExactSum>(golden).unwrap(), sum);
    assert!((0..golden.len()).all(|len| postcard::from_bytes::<ExactSum>(&golden[..len]).is_err()));

    let (golden, config) = (b"\x05-3.00\xFB\x2C\x01\x00", bincode::config::standard());
    assert_eq!(bincode::serde::encode_to_vec(&sum, config).unwrap(), golden);
    assert_eq!(bincode::serde::decode_from_slice(golden, config).unwrap(), (sum, golden.len()));
}

#[test]
fn a_malformed_or_hostile_sum_is_refused() {
    let long = format!(r#"["{}",1,false]"#, "7".repeat(5_000_000));
    let payload = format!(r#"["NaN{}",1,false]"#, "7".repeat(77));
    for (json, cause) in [
        (r#""1.5""#, "expected a tuple"),
        (r#"["1.5",1]"#, "invalid length"),
        (r#"[1.5,1,false]"#, "expected a string"),
        (r#"["1.5",-1,false]"#, "expected u64"),
        (r#"["1,5",1,false]"#, "invalid stored sum"),
        (r#"["1.5",0,false]"#, "no terms"),
        (r#"["-0",0,false]"#, "no terms"),
        (r#"["1.5",2,true]"#, "cancel"),
        (r#"["-0",2,true]"#, "cancel"),
        (r#"["0",1,true]"#, "cancel"),
        (r#"["NaN1",2,true]"#, "cancel"),
        (r#"["1E+50000",1,false]"#, "50000 places"),
        (r#"["1E-50001",1,false]"#, "50000 places"),
        (r#"["0E-999999999",1,false]"#, "50000 places"),
        (r#"["0E+999999999",1,false]"#, "50000 places"),
        (r#"["1E+9223372036854775807",1,false]"#, "invalid stored sum"),
        (&long, "5000000 bytes"),
        (&payload, "payload"),
    ] {
        let error = serde_json::from_str::<ExactSum>(json).unwrap_err().to_string();
        assert!(error.contains(cause) && error.len() < 200, "{json:.40}: {error}");
    }
}

#[test]
fn the_furthest_stored_sums_still_merge() {
    let json = r#"[["9E+49999",1,false],["1E-50000",18446744073709551615,false]]"#;
    let sum: ExactSum = serde_json::from_str::<Vec<ExactSum>>(json).unwrap().iter().sum();
    assert_eq!((sum.to_decimal().digits(), sum.count()), (100_000, u64::MAX));
    assert_eq!(sum.finish::<Cents>().unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn what_could_not_be_read_is_not_written() {
    let (one, big) = (fixed!(1 as Cents), Wild::MAX);
    let eight = one * big * big * big * big * big * big * big * big;
    assert!(serde_json::to_string(&(ExactSum::new() + eight)).is_ok());
    assert!(serde_json::to_string(&(ExactSum::new() + eight * big)).is_err());
}
