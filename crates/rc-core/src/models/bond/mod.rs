//! Bond splitting.
