//! What the spelling of a type suggests. This only chooses which bounds a generic impl gets; which
//! layer a rule sees is always for the trait system to say.

use syn::{Expr, GenericArgument, Path, PathArguments, Type};

use crate::syntax::ungroup;

const WRAPPERS: &[&str] = &[
    "Option", "Result", "Box", "Rc", "Arc", "Weak", "Cow", "RefCell", "Mutex", "RwLock",
];
const LISTS: &[&str] = &[
    "Vec",
    "VecDeque",
    "LinkedList",
    "BinaryHeap",
    "HashSet",
    "BTreeSet",
    "IndexSet",
];
const MAPS: &[&str] = &["HashMap", "BTreeMap", "IndexMap"];

pub(super) enum Spelling<'a> {
    Wrapper { inner: &'a Type, is_option: bool },
    List(&'a Type),
    Map(&'a Type, &'a Type),
    Other,
}

pub(super) fn of(ty: &Type) -> Spelling<'_> {
    let wrapper = |inner| Spelling::Wrapper {
        inner,
        is_option: false,
    };
    let last = match ty {
        Type::Group(group) => return wrapper(&group.elem),
        Type::Paren(paren) => return wrapper(&paren.elem),
        Type::Reference(reference) => return wrapper(&reference.elem),
        Type::Slice(slice) => return Spelling::List(&slice.elem),
        Type::Array(array) => return Spelling::List(&array.elem),
        Type::Path(path) if path.qself.is_none() => path.path.segments.last(),
        _ => None,
    };
    let Some((name, PathArguments::AngleBracketed(arguments))) =
        last.map(|last| (last.ident.to_string(), &last.arguments))
    else {
        return Spelling::Other;
    };
    let mut types = arguments.args.iter().filter_map(|argument| match argument {
        GenericArgument::Type(ty) => Some(ty),
        _ => None,
    });
    match (name.as_str(), types.next(), types.next()) {
        (name, Some(inner), _) if WRAPPERS.contains(&name) => Spelling::Wrapper {
            inner,
            is_option: name == "Option",
        },
        (name, Some(element), _) if LISTS.contains(&name) => Spelling::List(element),
        (name, Some(key), Some(value)) if MAPS.contains(&name) => Spelling::Map(key, value),
        _ => Spelling::Other,
    }
}

/// The type inside all standard wrappers, and whether one of them is an `Option`.
pub(super) fn unwrapped(ty: &Type) -> (&Type, bool) {
    match of(ty) {
        Spelling::Wrapper { inner, is_option } => {
            let (core, optional) = unwrapped(inner);
            (core, optional || is_option)
        }
        _ => (ty, false),
    }
}

/// The type inside all standard wrappers and lists.
#[cfg(feature = "input")]
pub(super) fn unlisted(ty: &Type) -> &Type {
    match of(ty) {
        Spelling::Wrapper { inner, .. } | Spelling::List(inner) => unlisted(inner),
        _ => ty,
    }
}

/// How many wrappers [`unwrapped`] takes off.
pub(super) fn depth(ty: &Type) -> usize {
    match of(ty) {
        Spelling::Wrapper { inner, .. } => {
            depth(inner) + usize::from(!matches!(ty, Type::Group(_) | Type::Paren(_)))
        }
        _ => 0,
    }
}

/// The `Name` in `Name`, `Name { … }`, `Name(…)` and `Name::new(…)`.
pub(super) fn type_built_by(expr: &Expr) -> Option<Path> {
    let is_bare = matches!(ungroup(expr), Expr::Path(_));
    let is_type = |path: &Path| {
        let name = path
            .segments
            .last()
            .map(|last| last.ident.to_string())
            .unwrap_or_default();
        // Without arguments, a name in capitals may be a `const`.
        name.starts_with(char::is_uppercase) && (!is_bare || name.contains(char::is_lowercase))
    };
    let mut path = match ungroup(expr) {
        Expr::Struct(literal) => literal.path.clone(),
        Expr::Path(path) => path.path.clone(),
        Expr::Call(call) => match ungroup(&call.func) {
            Expr::Path(function) => function.path.clone(),
            _ => return None,
        },
        _ => return None,
    };
    let mut parent = path.clone();
    parent.segments = path
        .segments
        .iter()
        .take(path.segments.len() - 1)
        .cloned()
        .collect();
    if is_type(&parent) {
        path = parent;
    }
    is_type(&path).then_some(path)
}
