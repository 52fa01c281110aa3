#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod check_digits;
mod codes;
mod identifiers;
#[cfg(feature = "normalized")]
mod normalized;
#[cfg(feature = "phone")]
mod phone;
mod text_constraint;
mod texts;

pub use check_digits::{Mod10, Mod11};
pub use codes::{Country, Currency};
pub use identifiers::{Cnpj, Cpf, Inn, Nip, Pesel, Regon};
#[cfg(feature = "normalized")]
pub use normalized::Normalized;
#[cfg(feature = "phone")]
pub use phone::Phone;
