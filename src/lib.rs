//! Runs the code in the README and in `docs/` as doctests. The guide and `docs/web.md` run with
//! the showcase, and `docs/migrating.md` with `tests/migration`.

#![cfg(all(doctest, feature = "full"))]

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

pages! {
    readme: "../README.md",
    architecture: "../docs/architecture.md",
    async_rules: "../docs/async.md",
    attributes: "../docs/attributes.md",
    constraints: "../docs/constraints.md",
    custom_constraints: "../docs/custom-constraints.md",
    extras: "../docs/extras.md",
    forms: "../docs/forms.md",
    functions: "../docs/functions.md",
    groups: "../docs/groups.md",
    input: "../docs/input.md",
    limits: "../docs/limits.md",
    mappings: "../docs/mappings.md",
    messages: "../docs/messages.md",
    metadata: "../docs/metadata.md",
    normalize: "../docs/normalize.md",
    recipes: "../docs/recipes.md",
    runs: "../docs/runs.md",
    violations: "../docs/violations.md",
}
