//! Runs the instructions of an expression.

use std::borrow::Cow;
use std::cmp::Ordering;

use super::format::format;
use super::instruction::{Arithmetic, Binary, Instruction, Method, Unary};
use super::operand::{MASK, Operand};
use super::quantity::Quantity;
use crate::message::limits::WorkBudget;
use crate::message::locale::{Locale, Separators};
use crate::value::{Repr, Snapshot, Value};

/// All that an expression can see.
pub(crate) struct Variables<'a> {
    pub(crate) param: &'a dyn Fn(&str) -> Option<Cow<'a, Value>>,
    pub(crate) value: &'a Snapshot,
    pub(crate) locale: &'a Locale,
}

pub(super) fn run(
    instructions: &[Instruction],
    variables: &Variables<'_>,
    budget: &mut WorkBudget,
) -> Option<String> {
    let mut stack: Vec<Operand<'_>> = Vec::new();
    let mut next = 0;
    while let Some(instruction) = instructions.get(next) {
        next += 1;
        let result = match instruction {
            Instruction::Literal(value) => Operand::of(Cow::Borrowed(value)),
            Instruction::Null => Operand::Null,
            Instruction::ValidatedValue => Operand::validated(variables.value),
            Instruction::Param(name) => Operand::of((variables.param)(name)?),
            Instruction::Unary(operator) => unary(*operator, &stack.pop()?)?,
            Instruction::Binary(operator) => {
                let right = stack.pop()?;
                binary(*operator, &stack.pop()?, &right)?
            }
            Instruction::Call(method, count) => {
                let arguments = stack.split_off(stack.len() - count);
                call(*method, &stack.pop()?, &arguments)?
            }
            Instruction::Format(count) => {
                let arguments = stack.split_off(stack.len() - count);
                Operand::text(format(&arguments, Separators::of(variables.locale), budget)?.into())
            }
            Instruction::Jump(target) => {
                next = *target;
                continue;
            }
            Instruction::JumpUnless(target) => {
                match stack.pop()? {
                    Operand::Hidden => return Some(MASK.to_owned()),
                    condition if condition.to_bool()? => {}
                    _ => next = *target,
                }
                continue;
            }
        };
        budget.spend(result.weight())?;
        stack.push(result);
    }
    stack.pop()?.to_text().map(Cow::into_owned)
}

fn unary(operator: Unary, operand: &Operand<'_>) -> Option<Operand<'static>> {
    let truth = match operator {
        _ if operand.is_hidden() => return Some(Operand::Hidden),
        Unary::Negate => {
            let minus_one = Operand::computed(-1);
            return arithmetic(Arithmetic::Multiply, operand, &minus_one);
        }
        Unary::Not => !operand.to_bool()?,
        Unary::Truth => operand.to_bool()?,
        Unary::Empty => matches!(operand, Operand::Null) || operand.length() == Some(0),
    };
    Some(Operand::computed(truth))
}

fn binary(operator: Binary, left: &Operand<'_>, right: &Operand<'_>) -> Option<Operand<'static>> {
    let is = |test: fn(Ordering) -> bool| Some(compare(left, right)?.is_some_and(test));
    let truth = match operator {
        Binary::Concatenate => {
            let joined = left.to_text()?.into_owned() + &right.to_text()?;
            return Some(Operand::text(joined.into()));
        }
        _ if left.is_hidden() || right.is_hidden() => return Some(Operand::Hidden),
        Binary::Arithmetic(operator) => return arithmetic(operator, left, right),
        Binary::Equal => is(Ordering::is_eq)?,
        Binary::NotEqual => !is(Ordering::is_eq)?,
        Binary::Less => is(Ordering::is_lt)?,
        Binary::LessOrEqual => is(Ordering::is_le)?,
        Binary::Greater => is(Ordering::is_gt)?,
        Binary::GreaterOrEqual => is(Ordering::is_ge)?,
    };
    Some(Operand::computed(truth))
}

fn arithmetic(
    operator: Arithmetic,
    left: &Operand<'_>,
    right: &Operand<'_>,
) -> Option<Operand<'static>> {
    let result = left.to_number()?.apply(operator, right.to_number()?)?;
    Some(Operand::Other(Cow::Owned(result.to_value())))
}

/// Fails for kinds that cannot be compared. Null and NaN can, but have no order.
fn compare(left: &Operand<'_>, right: &Operand<'_>) -> Option<Option<Ordering>> {
    match (left, right) {
        (Operand::Null, Operand::Null) => return Some(Some(Ordering::Equal)),
        (Operand::Null, _) | (_, Operand::Null) => return Some(None),
        _ if left.as_number().or(right.as_number()).is_some() => {
            return Some(Quantity::compare(left.to_number()?, right.to_number()?));
        }
        _ => {}
    }
    Some(Some(match (left.repr(), right.repr()) {
        (Some(Repr::Bool(_)), _) | (_, Some(Repr::Bool(_))) => {
            left.to_bool()?.cmp(&right.to_bool()?)
        }
        (Some(Repr::Duration(a)), Some(Repr::Duration(b))) => a.cmp(b),
        (Some(Repr::Time(a)), Some(Repr::Time(b))) => (a.offset_seconds == b.offset_seconds)
            .then(|| (a.date, a.time).cmp(&(b.date, b.time)))?,
        _ => left.to_text()?.cmp(&right.to_text()?),
    }))
}

fn call(
    method: Method,
    receiver: &Operand<'_>,
    arguments: &[Operand<'_>],
) -> Option<Operand<'static>> {
    if receiver.is_hidden() || arguments.iter().any(Operand::is_hidden) {
        return Some(Operand::Hidden);
    }
    let (kept, missing) = match (method, receiver) {
        (_, Operand::Null) => return Some(Operand::Null),
        (Method::Length, _) => return Some(Operand::computed(receiver.length()?)),
        (Method::IsEmpty, _) => return Some(Operand::computed(receiver.length()? == 0)),
        (_, Operand::Text { kept, missing }) => (&**kept, *missing),
        _ => return None,
    };
    let changed = |kept: String| Operand::Text {
        kept: kept.into(),
        missing,
    };
    let part = || arguments.first()?.to_text();
    Some(match method {
        Method::Trim if missing > 0 => changed(kept.trim_start().to_owned()),
        Method::Trim => changed(kept.trim().to_owned()),
        Method::ToUpperCase => changed(kept.to_uppercase()),
        Method::ToLowerCase => changed(kept.to_lowercase()),
        Method::Substring => substring(kept, receiver.length()?, arguments)?,
        Method::Contains => Operand::computed(kept.contains(&*part()?)),
        Method::StartsWith => Operand::computed(kept.starts_with(&*part()?)),
        Method::EndsWith => Operand::computed(kept.ends_with(&*part()?)),
        Method::Length | Method::IsEmpty => return None,
    })
}

fn substring(kept: &str, length: usize, bounds: &[Operand<'_>]) -> Option<Operand<'static>> {
    let index = |bound: &Operand<'_>| usize::try_from(bound.to_number()?.as_integer()?).ok();
    let start = index(bounds.first()?)?;
    let end = bounds.get(1).map_or(Some(length), index)?;
    let count = end.checked_sub(start).filter(|_| end <= length)?;
    let kept: String = kept.chars().skip(start).take(count).collect();
    Some(Operand::Text {
        missing: count - kept.chars().count(),
        kept: kept.into(),
    })
}
