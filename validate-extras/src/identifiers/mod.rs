//! The numbers that states give to people and companies.

mod brazil;
mod digits;
mod poland;
mod russia;

pub use brazil::{Cnpj, Cpf};
pub use poland::{Nip, Pesel, Regon};
pub use russia::Inn;
