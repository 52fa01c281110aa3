//! Checks what was written, and gives it types. What is in a model expands without errors.

mod advice;
mod bounds;
mod constraint;
mod conversions;
mod foreign_regex;
mod function;
mod group;
mod mappable;
mod normalize;
mod options;
mod place;
#[cfg(feature = "input")]
mod reading;
mod rule;
mod rule_parser;
mod spelling;
mod validate;
mod validator_spellings;
mod wire;

pub(crate) use constraint::{Composition, ConstraintType};
pub(crate) use foreign_regex::set_aside_foreign_regexes;
pub(crate) use function::{Contract, Method, Parameter, Sees, Timing, Validated};
pub(crate) use group::GroupType;
pub(crate) use normalize::{Action, Step};
pub(crate) use options::DefaultSequence;
pub(crate) use place::{Absence, Encoding, Mapping, Place, Role, Source, Wire};
#[cfg(feature = "input")]
pub(crate) use reading::{Borrowing, FieldReading, ReadingFunction};
pub(crate) use rule::{Access, Kind, Rule};
pub(crate) use validate::{ValidatedType, Variant, member_name};
pub(crate) use wire::Tagging;
