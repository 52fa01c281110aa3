//! The table of rules, with the function that builds each from its arguments.

use crate::constraints::{
    self,
    erased::{FromArguments, Test},
};
use crate::notation::{Arguments, Result};

type BuildBuiltin = fn(&mut Arguments) -> Result<Test>;

macro_rules! builtins {
    ($($name:ident $arguments:tt => $constraint:ident, $reader:ident, $subject:ident $(if $feature:literal)?;)*) => {
        static BUILTINS: &[(&str, BuildBuiltin)] = &[$(
            $(#[cfg(feature = $feature)])?
            (stringify!($name), constraints::$constraint::from_arguments),
            $(
                #[cfg(not(feature = $feature))]
                (stringify!($name), |arguments| Err(arguments.needs_feature($feature))),
            )?
        )*];
    };
}
validate_syntax::with_builtin_rules!(builtins);

pub(super) fn find(name: &str) -> Option<BuildBuiltin> {
    let mut builtins = BUILTINS.iter();
    builtins.find_map(|(known, build)| (*known == name).then_some(*build))
}

pub(super) fn names() -> impl Iterator<Item = &'static str> {
    BUILTINS.iter().map(|(name, _)| *name)
}
