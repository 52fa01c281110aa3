//! A type that derives `Group`.

use proc_macro2::Ident;
use syn::{DeriveInput, Path};

use super::options::core_path;
use crate::diagnostics::{Errors, error};
use crate::syntax::Args;

const ARGUMENTS: &[&str] = &["extends", "sequence", "crate"];

pub(crate) struct GroupType {
    pub(crate) name: Ident,
    pub(crate) core: Path,
    pub(crate) is_sequence: bool,
    /// The steps of a sequence, or else the groups that it extends.
    pub(crate) members: Vec<Path>,
}

impl GroupType {
    pub(crate) fn check(input: DeriveInput, errors: &mut Errors) -> Option<Self> {
        if !input.generics.params.is_empty() {
            errors.at(input.generics.params, "a group cannot be generic");
            return None;
        }
        let mut args = Args::of_attributes("group", &input.attrs, errors);
        let mut group = Self {
            name: input.ident,
            core: core_path(&mut args, errors),
            is_sequence: false,
            members: Vec::new(),
        };
        errors.keep(group.read_members(&mut args));
        Some(group)
    }

    fn read_members(&mut self, args: &mut Args) -> syn::Result<()> {
        args.check_names(ARGUMENTS)?;
        let (extends, steps) = (
            args.list::<Path>("extends")?,
            args.list::<Path>("sequence")?,
        );
        args.finish(ARGUMENTS)?;
        if let (Some(extends), Some(_)) = (&extends, &steps) {
            return error(
                &extends[0],
                "a sequence cannot extend a group; make that group one of its steps",
            );
        }
        let is_sequence = steps.is_some();
        let members = steps.or(extends).unwrap_or_default();
        if let Some(itself) = members
            .iter()
            .find(|member| member.is_ident(&self.name) || member.is_ident("Self"))
        {
            return error(
                itself,
                format!(
                    "`{}` is defined by itself; groups must not form a cycle",
                    self.name
                ),
            );
        }
        (self.is_sequence, self.members) = (is_sequence, members);
        Ok(())
    }
}
