//! A parameter, and the variables that its pattern binds.

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Attribute, FnArg, Pat, PatIdent, Type, parse_quote};

use super::output::ungrouped;

pub(crate) struct Parameter {
    /// Its name in paths.
    pub(crate) name: String,
    /// The variable that holds the whole argument, or that can in place of a pattern.
    pub(crate) variable: Ident,
    /// `None` for `self` and for a plain name.
    pub(crate) pattern: Option<Pattern>,
    /// The type that a reference to the argument points to: `str` for `&str`.
    pub(crate) referent: Type,
    /// The type of what its rules see, or `_` if nothing spells it.
    pub(super) seen_type: Type,
    pub(crate) is_reference: bool,
    pub(crate) sees: Sees,
    pub(crate) cfgs: Vec<Attribute>,
    /// The position of its place, if it has rules.
    pub(crate) place: Option<usize>,
}

pub(crate) struct Pattern {
    pub(crate) written: Pat,
    /// Matches a reference to the argument, and so binds references.
    pub(crate) borrowing: Pat,
    pub(crate) bindings: Vec<Ident>,
}

/// What the rules on a parameter see.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sees {
    Argument,
    /// What a `&mut` points to.
    Referent,
    /// The `user` of `Json(user)`.
    Binding,
    /// The same, unless the argument is `Validate` itself.
    ArgumentOrBinding,
}

impl Parameter {
    pub(super) fn new(position: usize, input: &FnArg) -> Self {
        let (attrs, variable, pattern, ty) = match input {
            FnArg::Receiver(receiver) => {
                let variable = Ident::from(receiver.self_token);
                (&receiver.attrs, variable, None, &parse_quote!(Self))
            }
            FnArg::Typed(typed) => {
                let (variable, pattern) = variable_for(&typed.pat, position);
                (&typed.attrs, variable, pattern, ungrouped(&typed.ty))
            }
        };
        let reference = match ty {
            Type::Reference(reference) => Some(reference),
            _ => None,
        };
        let referent = reference.map_or(ty, |reference| &reference.elem);
        let wraps_binding = pattern
            .as_ref()
            .is_some_and(|pattern| sole_binding(&pattern.borrowing).is_some());
        let (sees, seen_type) = match reference {
            _ if wraps_binding => (Sees::Binding, parse_quote!(_)),
            Some(reference) if reference.mutability.is_some() => (Sees::Referent, referent.clone()),
            _ => (Sees::Argument, ty.clone()),
        };
        let cfgs = attrs.iter().filter(|attr| attr.path().is_ident("cfg"));
        Self {
            name: variable.unraw().to_string(),
            referent: referent.clone(),
            is_reference: reference.is_some(),
            cfgs: cfgs.cloned().collect(),
            place: None,
            variable,
            pattern,
            seen_type,
            sees,
        }
    }

    pub(crate) fn is_receiver(&self) -> bool {
        self.variable == "self"
    }

    /// The variables that the body, and the other parameters' rules, know it by.
    pub(crate) fn bindings(&self) -> &[Ident] {
        match &self.pattern {
            Some(pattern) => &pattern.bindings,
            None => std::slice::from_ref(&self.variable),
        }
    }
}

/// A pattern takes the name of the one variable that stands for all of it, or else `arg0`.
fn variable_for(written: &Pat, position: usize) -> (Ident, Option<Pattern>) {
    if let Pat::Ident(
        plain @ PatIdent {
            by_ref: None,
            subpat: None,
            ..
        },
    ) = written
    {
        if is_variable(&plain.ident) {
            return (plain.ident.clone(), None);
        }
    }
    let (mut borrowing, mut bindings) = (written.clone(), Vec::new());
    borrow(&mut borrowing, &mut bindings);
    let variable = sole_binding(&borrowing).cloned().unwrap_or_else(|| {
        let span = Span::mixed_site().located_at(written.span());
        Ident::new(&format!("arg{position}"), span)
    });
    let pattern = Pattern {
        written: written.clone(),
        borrowing,
        bindings,
    };
    (variable, Some(pattern))
}

/// Takes `&`, `ref` and `mut` out of a pattern, and lists its variables.
fn borrow(pattern: &mut Pat, bindings: &mut Vec<Ident>) {
    let parts = match pattern {
        Pat::Reference(reference) => {
            *pattern = (*reference.pat).clone();
            return borrow(pattern, bindings);
        }
        Pat::Ident(binding) => {
            (binding.by_ref, binding.mutability) = (None, None);
            if is_variable(&binding.ident) && !bindings.contains(&binding.ident) {
                bindings.push(binding.ident.clone());
            }
            if let Some((_, below)) = &mut binding.subpat {
                borrow(below, bindings);
            }
            return;
        }
        Pat::Struct(record) => {
            for field in &mut record.fields {
                borrow(&mut field.pat, bindings);
            }
            return;
        }
        Pat::Paren(paren) => return borrow(&mut paren.pat, bindings),
        Pat::Or(either) => either.cases.iter_mut(),
        Pat::Slice(slice) => slice.elems.iter_mut(),
        Pat::Tuple(tuple) => tuple.elems.iter_mut(),
        Pat::TupleStruct(tuple) => tuple.elems.iter_mut(),
        _ => return,
    };
    for part in parts {
        borrow(part, bindings);
    }
}

fn sole_binding(pattern: &Pat) -> Option<&Ident> {
    match pattern {
        Pat::Ident(binding) => Some(&binding.ident).filter(|name| is_variable(name)),
        Pat::Paren(paren) => sole_binding(&paren.pat),
        Pat::TupleStruct(newtype) if newtype.elems.len() == 1 => sole_binding(&newtype.elems[0]),
        _ => None,
    }
}

/// A unit struct looks the same, but for its capital.
fn is_variable(name: &Ident) -> bool {
    !name.to_string().starts_with(char::is_uppercase)
}
