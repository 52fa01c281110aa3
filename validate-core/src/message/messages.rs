//! The user's bundles.

/// Message bundles.
#[derive(Clone, Debug, Default)]
pub struct Messages {}

/// Why a bundle could not be loaded.
#[derive(Debug, thiserror::Error)]
#[error("a bundle could not be loaded")]
pub struct MessagesError {}
