//! What an expression compiles to.

use crate::value::Value;

#[derive(Clone)]
pub(super) enum Instruction {
    Literal(Value),
    Null,
    ValidatedValue,
    Param(String),
    Unary(Unary),
    Binary(Binary),
    /// A method with so many arguments, which lie above its receiver.
    Call(Method, usize),
    /// `formatter.format` with so many arguments, the format first.
    Format(usize),
    /// Goes on at that instruction.
    Jump(usize),
    /// Takes a condition, and goes on at that instruction if it is false.
    JumpUnless(usize),
}

#[derive(Clone, Copy)]
pub(super) enum Unary {
    Negate,
    Not,
    Empty,
    /// Makes a boolean of the right side of `&&` or `||`.
    Truth,
}

#[derive(Clone, Copy)]
pub(super) enum Binary {
    Arithmetic(Arithmetic),
    Concatenate,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Clone, Copy)]
pub(super) enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

#[derive(Clone, Copy)]
pub(super) enum Method {
    Length,
    IsEmpty,
    Trim,
    ToUpperCase,
    ToLowerCase,
    Substring,
    Contains,
    StartsWith,
    EndsWith,
}
