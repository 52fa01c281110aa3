//! `impl Group`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;

use super::names::{self, any_group, plain_group};
use crate::model::GroupType;

pub(crate) fn group(group: &GroupType) -> TokenStream {
    let (name, text) = (&group.name, group.name.unraw().to_string());
    let members = group.members.iter().map(if group.is_sequence {
        any_group
    } else {
        plain_group
    });
    // The name of this constant is what the compiler shows when definitions form a cycle.
    let members_name = quote!(GROUPS_MUST_NOT_FORM_A_CYCLE);
    let (kind, extends, steps) = if group.is_sequence {
        (quote!(Sequence), &quote!(&[]), &members_name)
    } else {
        (quote!(Plain), &members_name, &quote!(&[]))
    };
    let items = quote! {
        const #members_name: &[__validate::GroupId] = &[#(#members),*];
        static __VALIDATE_GROUP: __p::Definition = __p::Definition { name: #text, extends: #extends, steps: #steps };

        #[automatically_derived]
        impl __validate::Group for #name {
            const ID: __validate::GroupId = {
                let _ = #members_name.len();
                __VALIDATE_GROUP.id()
            };
            type Kind = __p::#kind;
        }
    };
    names::enclosed(&group.core, &items)
}
