//! The softening curve behind a load–CMOD record.
