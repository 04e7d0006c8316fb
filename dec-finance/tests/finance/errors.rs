//! Bad input, and the words for it.

use crate::calls::call;
use dec_finance::FinanceErrorKind::*;

#[test]
fn an_error_names_the_function_and_the_cause() {
    for (asked, kind, words) in [
        ("pmt -1 12 100 0 End", InvalidRate, "pmt: a rate must be above -100%"),
        ("pv -24/12 12 100 0 End", InvalidRate, "above -100%"),
        ("fv 1/-1 12 100 0 End", InvalidRate, "above -100%"),
        ("npv -1E+100 1;2", InvalidRate, "above -100%"),
        ("xnpv -1 0:1", InvalidRate, "above -100%"),
        ("nper -1 1 2 3 End", InvalidRate, "above -100%"),
        ("mirr -1;2 -1 0", InvalidRate, "above -100%"),
        ("mirr -1;2 0 -1", InvalidRate, "above -100%"),
        ("effect -1 12", InvalidRate, "above -100%"),
        ("nominal -1 12", InvalidRate, "above -100%"),
        ("loan 100 -1 12 12", InvalidRate, "Loan::new: a rate must be above -100%"),
        ("pmt NaN 12 100 0 End", InvalidRate, "no finite value"),
        ("npv Infinity 1", InvalidRate, "no finite value"),
        ("pmt 1/0 12 100 0 End", InvalidRate, "division by zero"),
        ("pmt 0.1 0 100 0 End", InvalidPeriod, "periods must be at least 1"),
        ("rate 0 -1 100 0 End", InvalidPeriod, "periods must be at least 1"),
        ("loan 100 0.1 12 0", InvalidPeriod, "periods must be at least 1"),
        (
            "ipmt 0.1 0 12 100 0 End",
            InvalidPeriod,
            "period 0 is out of range: the periods are 1 to 12",
        ),
        ("ppmt 0.1 13 12 100 0 End", InvalidPeriod, "ppmt: period 13 is out of range"),
        ("effect 0.1 0", InvalidPeriod, "per year must be at least 1"),
        ("nominal 0.1 0", InvalidPeriod, "per year must be at least 1"),
        ("loan 100 0.1 0 12", InvalidPeriod, "per year must be at least 1"),
        ("loan 0 0.1 12 12", InvalidPrincipal, "principal must be above zero"),
        ("loan -100 0.1 12 12", InvalidPrincipal, "principal must be above zero"),
        ("npv 0.1 ;", NoFlows, "npv: there are no flows"),
        ("xnpv 0.1 ;", NoFlows, "no flows"),
        ("irr ;", NoFlows, "no flows"),
        ("xirr_all ;", NoFlows, "no flows"),
        ("mirr ; 0 0", NoFlows, "no flows"),
        ("irr 100", NoSignChange, "no change of sign"),
        ("irr 0;0", NoSignChange, "no change of sign"),
        ("irr_all -1;0;-2", NoSignChange, "no change of sign"),
        ("xirr 5:-100;5:110", NoSignChange, "no change of sign"),
        ("mirr -1 0 0", NoSignChange, "no change of sign"),
        ("rate 12 100 1000 0 End", NoSignChange, "no change of sign"),
        ("irr -100;200;-101", NoRate, "no rate above -100%"),
        ("rate 2 200 -100 -301 End", NoRate, "no rate above -100%"),
        ("nper 0.01 -5 1000 0 End", NeverRepaid, "never repays"),
        ("nper 0.01 -10 1000 0 End", NeverRepaid, "never repays"),
        ("nper 0 0 1000 0 End", NeverRepaid, "never repays"),
        (
            "loan 1000 0.3 12 1200",
            NeverRepaid,
            "it rounds to 25.00, and the first interest is 25.00",
        ),
        ("fv 0.1 1000 0 1 End", Overflow, "fv: the result overflows"),
        ("fv 1E+6000 1000000 1 1 End", Overflow, "overflows"),
        ("pv -0.9 1000000 1 0 End", Overflow, "overflows"),
        ("npv 0 9999999999999999.99;0.01", Overflow, "overflows"),
        ("xnpv -0.99 0:1;100000:1", Overflow, "overflows"),
        ("loan 9999999999999999.99 0.1 1 1", Overflow, "overflows"),
        ("xirr 0:-0.01;1:9999999999999999", Overflow, "overflows a `Dec`"),
        ("effect 1E+6000 4294967295", Overflow, "overflows a `Dec`"),
        ("pmt 0.1 1000001 100 0 End", Limit, "1000001 periods are more than the limit of 1000000"),
        ("fv 0 4294967295 100 0 End", Limit, "limit"),
        ("rate 4294967295 -1 100 0 End", Limit, "limit"),
        ("loan 100 0.1 12 4294967295", Limit, "limit"),
        ("irr -1;1*1000000", Limit, "1000001 flows are more than the limit of 1000000"),
        ("mirr -1;1*20000 0 1E-6000", Limit, "round the rates"),
    ] {
        let error = call(&format!("16 HalfEven {asked}")).expect_err(asked);
        assert_eq!(error.kind(), kind, "{asked}");
        assert!(error.to_string().contains(words), "{asked} says `{error}`");
    }
}
