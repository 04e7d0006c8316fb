//! Inference that serde_json's `impl PartialEq<Value> for u8` and its like would break.

use dec_types::{Fixed, P18, S2, fixed};

fn main() -> Result<(), postcard::Error> {
    let amount: Fixed<P18, S2> = fixed!(1.50);
    let bytes = postcard::to_allocvec(&amount)?;
    assert_eq!(bytes, b"\x041.50");
    assert_eq!(postcard::from_bytes(&bytes), Ok(amount));

    assert_ne!(bytes, []);
    assert!(bytes.len() == [2_usize, 3].iter().sum());
    Ok(())
}
