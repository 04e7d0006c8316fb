//! Borsh. A `Fixed` has one size, as the fields of a stored account or record usually must.

use crate::dec::Dec;
use crate::fixed::{Bytes, Fixed};
use crate::markers::{Policy, Precision, Rounding};
use crate::traits::Within;
use borsh::io::{Read, Result, Write};
use borsh::{BorshDeserialize, BorshSerialize};
use dec_engine::integrations::borsh::{fill, invalid};

dec_engine::impl_borsh!([P: Precision, R: Rounding, M: Policy] Dec<P, R, M>);

/// The bytes of [`Fixed::to_le_bytes`]. They do not record the scale.
impl<P: Precision, S: Within<P>, R: Rounding> BorshSerialize for Fixed<P, S, R> {
    fn serialize<W: Write>(&self, to: &mut W) -> Result<()> {
        to.write_all(self.to_le_bytes().as_ref())
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> BorshDeserialize for Fixed<P, S, R> {
    fn deserialize_reader<I: Read>(from: &mut I) -> Result<Self> {
        let mut bytes = Bytes::<P>::default();
        fill(from, bytes.as_mut())?;
        Self::from_le_bytes(bytes).map_err(invalid)
    }
}
