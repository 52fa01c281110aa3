//! The numbers of Brazil's Receita Federal.

use super::digits::{digits, has_check_digit, values};
use crate::text_constraint::text_constraint;
use crate::texts;

/// The text is a CPF, Brazil's number for a person: 11 digits, the last two of them check digits.
///
/// Single dots, hyphens or spaces may stand between them. One digit eleven times is refused,
/// although its check digits are right.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_extras::Cpf;
///
/// assert!(Cpf.accepts("123.456.789-09"));
/// assert!(!Cpf.accepts("111.111.111-11"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cpf;

text_constraint! {
    self: Cpf,
    code: "cpf",
    text: texts::CPF,
    holds: |text| digits(text, b".- ").is_some_and(is_cpf),
}

fn is_cpf(cpf: [u8; 11]) -> bool {
    cpf != [cpf[0]; 11] && has_check_digits(&cpf, &[11, 10, 9, 8, 7, 6, 5, 4, 3, 2])
}

/// The text is a CNPJ, Brazil's number for a company: 12 digits or capitals, and two check digits.
///
/// Single dots, slashes, hyphens or spaces may stand between them. Letters have been issued since
/// July 2026.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_extras::Cnpj;
///
/// assert!(Cnpj.accepts("11.222.333/0001-81"));
/// assert!(Cnpj.accepts("12ABC34501DE35"));
/// assert!(!Cnpj.accepts("12ABC34501DE53"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cnpj;

text_constraint! {
    self: Cnpj,
    code: "cnpj",
    text: texts::CNPJ,
    holds: |text| values(text, b"./- ").is_some_and(is_cnpj),
}

fn is_cnpj(cnpj: [u8; 14]) -> bool {
    has_check_digits(&cnpj, &[6, 5, 4, 3, 2, 9, 8, 7, 6, 5, 4, 3, 2])
}

/// `weights` are those of the second check digit, which weighs the first too.
fn has_check_digits(number: &[u8], weights: &[u32]) -> bool {
    let check = |sum| match sum % 11 {
        0 | 1 => 0,
        remainder => 11 - remainder,
    };
    has_check_digit(number, &weights[1..], check) && has_check_digit(number, weights, check)
}
