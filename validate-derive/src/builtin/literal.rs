//! Numbers that the macro can work out: literals, and arithmetic on unsuffixed ones.

use std::cmp::Ordering;

use proc_macro2::{Literal as Token, TokenStream};
use quote::quote;
use syn::{BinOp, Expr, ExprLit, Lit, UnOp};

use crate::diagnostics::error;
use crate::syntax::ungroup;

#[derive(Clone)]
pub(super) enum Literal {
    Int(i128),
    /// Always finite.
    Float(f64),
    /// A well-formed number in text, or an integer beyond `i128`.
    Decimal(String),
}

impl Literal {
    /// `None` for an expression whose value only the compiler knows.
    pub(super) fn of(expr: &Expr) -> syn::Result<Option<Self>> {
        Self::evaluate(expr, true)
    }

    /// Arithmetic on a suffixed literal follows its type, so only one that stands `alone` is read.
    fn evaluate(expr: &Expr, alone: bool) -> syn::Result<Option<Self>> {
        let value = match ungroup(expr) {
            Expr::Lit(ExprLit { lit, .. }) if alone || lit.suffix().is_empty() => Self::read(lit)?,
            Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
                match Self::evaluate(&unary.expr, alone)? {
                    Some(Self::Int(int)) => int.checked_neg().map(Self::Int),
                    Some(Self::Float(float)) => Some(Self::Float(-float)),
                    Some(Self::Decimal(digits))
                        if digits.bytes().all(|byte| byte.is_ascii_digit()) =>
                    {
                        Some(Self::Decimal(format!("-{digits}")))
                    }
                    _ => None,
                }
            }
            Expr::Binary(binary) => match (
                Self::evaluate(&binary.left, false)?,
                Self::evaluate(&binary.right, false)?,
            ) {
                (Some(Self::Int(left)), Some(Self::Int(right))) => {
                    match integer_operation(left, binary.op, right) {
                        Some(None) => {
                            return error(expr, "this overflows `i128` or divides by zero");
                        }
                        result => result.flatten().map(Self::Int),
                    }
                }
                (Some(Self::Float(left)), Some(Self::Float(right))) => {
                    float_operation(left, binary.op, right).map(Self::Float)
                }
                _ => None,
            },
            Expr::Range(_) => return error(expr, "write the bounds as `min = …, max = …`"),
            _ => None,
        };
        match value {
            Some(Self::Float(float)) if !float.is_finite() => {
                error(expr, "this is not a finite float")
            }
            value => Ok(value),
        }
    }

    fn read(literal: &Lit) -> syn::Result<Option<Self>> {
        let digits = match literal {
            Lit::Int(int) => int.base10_digits(),
            Lit::Float(float) => float.base10_digits(),
            Lit::Str(text) if is_decimal(&text.value()) => {
                return Ok(Some(Self::Decimal(text.value())));
            }
            Lit::Str(_) => {
                return error(
                    literal,
                    "this is not a number; write one such as \"10.00\", \"-5\" or \"1e6\"",
                );
            }
            _ => return error(literal, "expected a number"),
        };
        Ok(match (literal, literal.suffix()) {
            // A float counts as the shortest decimal that prints it in its own type.
            (_, "f32") => digits
                .parse::<f32>()
                .and_then(|float| float.to_string().parse())
                .ok()
                .map(Self::Float),
            (_, "f64") | (Lit::Float(_), "") => digits.parse().ok().map(Self::Float),
            (Lit::Int(_), suffix) if suffix.is_empty() || INTEGER_TYPES.contains(&suffix) => Some(
                digits
                    .parse()
                    .map_or_else(|_| Self::Decimal(digits.to_owned()), Self::Int),
            ),
            _ => None,
        })
    }

    /// The order of two literals, where it is certain.
    pub(super) fn compare(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Int(left), Self::Int(right)) => Some(left.cmp(right)),
            _ => {
                let order = self.nearest_float().partial_cmp(&other.nearest_float())?;
                (order.is_ne() || (self.is_float_exact() && other.is_float_exact()))
                    .then_some(order)
            }
        }
    }

    fn nearest_float(&self) -> f64 {
        match self {
            Self::Int(int) => *int as f64,
            Self::Float(float) => *float,
            Self::Decimal(text) => text.parse().unwrap_or(f64::NAN),
        }
    }

    fn is_float_exact(&self) -> bool {
        match self {
            Self::Int(int) => int.unsigned_abs() < 1 << f64::MANTISSA_DIGITS,
            Self::Float(_) => true,
            Self::Decimal(text) => text.len() <= f64::DIGITS as usize && !text.contains(['e', 'E']),
        }
    }

    /// The number in text.
    pub(super) fn digits(&self) -> String {
        match self {
            Self::Int(int) => int.to_string(),
            Self::Float(float) => format!("{float:?}"),
            Self::Decimal(text) => text.clone(),
        }
    }

    /// A constant expression with this value, and its type.
    pub(super) fn typed(&self) -> (TokenStream, TokenStream) {
        let primitive = |token: Token, name| (quote!(#token), quote!(::core::primitive::#name));
        match self {
            Self::Int(int) => match i64::try_from(*int) {
                Ok(int) => primitive(Token::i64_suffixed(int), quote!(i64)),
                Err(_) => self.wide(),
            },
            Self::Float(float) => primitive(Token::f64_suffixed(*float), quote!(f64)),
            Self::Decimal(_) => self.wide(),
        }
    }

    /// As a constant `Number`, which holds every literal.
    pub(super) fn wide(&self) -> (TokenStream, TokenStream) {
        let digits = self.digits();
        let number = match self {
            Self::Int(int) => quote!(__validate::Number::scaled(#int, 0)),
            _ => quote!(__validate::__private::arguments::decimal(#digits)),
        };
        (number, quote!(__validate::Number<'static>))
    }
}

const INTEGER_TYPES: &[&str] = &[
    "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
];

/// The grammar of floats, without `inf` and `NaN`, is that of numbers in text.
fn is_decimal(text: &str) -> bool {
    text.parse::<f64>().is_ok() && text.contains(|c: char| c.is_ascii_digit())
}

/// `None` if the operator is not arithmetic; `Some(None)` if it has no result.
fn integer_operation(left: i128, operator: BinOp, right: i128) -> Option<Option<i128>> {
    let power_of_two = || 2_i128.checked_pow(right.try_into().ok()?);
    Some(match operator {
        BinOp::Add(_) => left.checked_add(right),
        BinOp::Sub(_) => left.checked_sub(right),
        BinOp::Mul(_) => left.checked_mul(right),
        BinOp::Div(_) => left.checked_div(right),
        BinOp::Rem(_) => left.checked_rem(right),
        BinOp::Shl(_) => power_of_two().and_then(|factor| left.checked_mul(factor)),
        BinOp::Shr(_) => power_of_two().map(|divisor| left.div_euclid(divisor)),
        BinOp::BitAnd(_) => Some(left & right),
        BinOp::BitOr(_) => Some(left | right),
        BinOp::BitXor(_) => Some(left ^ right),
        _ => return None,
    })
}

fn float_operation(left: f64, operator: BinOp, right: f64) -> Option<f64> {
    match operator {
        BinOp::Add(_) => Some(left + right),
        BinOp::Sub(_) => Some(left - right),
        BinOp::Mul(_) => Some(left * right),
        BinOp::Div(_) => Some(left / right),
        _ => None,
    }
}
