//! Descriptions of the default serde form, for JSON Schema and OpenAPI.

pub mod pattern;
#[cfg(feature = "schemars")]
pub mod schemars;
#[cfg(feature = "utoipa")]
pub mod utoipa;
