//! Arithmetic: exact for integers and decimals, as long as they fit.

use std::cmp::Ordering;

use super::instruction::Arithmetic;
use crate::value::{Repr, Value};

#[derive(Clone, Copy)]
pub(super) enum Quantity {
    /// `units / 10^scale`. An integer has the scale 0.
    Exact {
        units: i128,
        scale: u32,
    },
    Float(f64),
}

impl Quantity {
    pub(super) const fn integer(units: i128) -> Self {
        Self::Exact { units, scale: 0 }
    }

    pub(super) fn of(value: &Value) -> Option<Self> {
        match &value.0 {
            Repr::Int(integer) => Some(Self::integer(i128::from(*integer))),
            Repr::Decimal(text) => Self::decimal(text).or_else(|| value.as_f64().map(Self::Float)),
            _ => value.as_f64().map(Self::Float),
        }
    }

    fn decimal(text: &str) -> Option<Self> {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        Some(Self::Exact {
            units: [whole, fraction].concat().parse().ok()?,
            scale: fraction.len().try_into().ok()?,
        })
    }

    /// Text as a number: an integer if it is written as one, and 0 if it is empty.
    pub(super) fn parse(text: &str) -> Option<Self> {
        match text.parse() {
            Ok(integer) => Some(Self::integer(integer)),
            Err(_) if text.is_empty() => Some(Self::integer(0)),
            Err(_) => text.parse().ok().map(Self::Float),
        }
    }

    pub(super) fn as_integer(self) -> Option<i128> {
        match self {
            Self::Exact { units, scale: 0 } => Some(units),
            _ => None,
        }
    }

    fn to_float(self) -> f64 {
        match self {
            Self::Exact { units, scale: 0 } => units as f64,
            Self::Exact { .. } => self.to_value().as_f64().unwrap_or(f64::NAN),
            Self::Float(float) => float,
        }
    }

    pub(super) fn to_value(self) -> Value {
        match self {
            Self::Exact { units, scale: 0 } => units.into(),
            Self::Exact { units, scale } => {
                let digits = units.unsigned_abs().to_string();
                let scale = scale as usize;
                let mut text = "0".repeat((scale + 1).saturating_sub(digits.len())) + &digits;
                text.insert(text.len() - scale, '.');
                Value::decimal(if units < 0 { format!("-{text}") } else { text })
            }
            Self::Float(float) => float.into(),
        }
    }

    /// Both as units of one scale, if both are exact and fit.
    fn align(self, other: Self) -> Option<(i128, i128, u32)> {
        let (Self::Exact { units: a, scale: m }, Self::Exact { units: b, scale: n }) =
            (self, other)
        else {
            return None;
        };
        let scale = m.max(n);
        let widen = |units: i128, from: u32| units.checked_mul(10_i128.checked_pow(scale - from)?);
        Some((widen(a, m)?, widen(b, n)?, scale))
    }

    pub(super) fn compare(self, other: Self) -> Option<Ordering> {
        match self.align(other) {
            Some((a, b, _)) => Some(a.cmp(&b)),
            None => self.to_float().partial_cmp(&other.to_float()),
        }
    }

    /// Fails only for the remainder of an exact division by zero.
    pub(super) fn apply(self, operator: Arithmetic, other: Self) -> Option<Self> {
        if let (Arithmetic::Remainder, Some((_, 0, _))) = (operator, self.align(other)) {
            return None;
        }
        self.apply_exactly(operator, other).or_else(|| {
            let (a, b) = (self.to_float(), other.to_float());
            Some(Self::Float(match operator {
                Arithmetic::Add => a + b,
                Arithmetic::Subtract => a - b,
                Arithmetic::Multiply => a * b,
                Arithmetic::Divide => a / b,
                Arithmetic::Remainder => a % b,
            }))
        })
    }

    fn apply_exactly(self, operator: Arithmetic, other: Self) -> Option<Self> {
        let (a, b, scale) = self.align(other)?;
        let (units, scale) = match (operator, self, other) {
            (Arithmetic::Add, ..) => (a.checked_add(b)?, scale),
            (Arithmetic::Subtract, ..) => (a.checked_sub(b)?, scale),
            (Arithmetic::Remainder, ..) => (a.checked_rem(b)?, scale),
            (
                Arithmetic::Multiply,
                Self::Exact { units: a, scale: m },
                Self::Exact { units: b, scale: n },
            ) => (a.checked_mul(b)?, m.checked_add(n)?),
            _ => return None,
        };
        Some(Self::Exact { units, scale })
    }
}
