//! What kind of value a field holds.
//!
//! It is read from [`type_name`], which sees through aliases and generic parameters, works for
//! every type, and costs the derive no trait lookups. A name that is not recognized is `Other`.

use std::any::type_name;

/// The type of a field, an element or a key.
///
/// ```
/// use validate_core::metadata::{ValueKind, ValueType};
///
/// let tags = ValueType::of::<Option<Vec<Box<str>>>>();
/// assert!(tags.is_nullable());
/// assert_eq!(tags.kind(), ValueKind::List);
/// assert_eq!(tags.element().unwrap().kind(), ValueKind::Text);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ValueType(pub(super) &'static str);

/// What a type holds inside `Option`, references, smart pointers and locks.
///
/// ```
/// use validate_core::metadata::{ValueKind, ValueType};
///
/// assert_eq!(ValueType::of::<Option<Box<str>>>().kind(), ValueKind::Text);
/// assert_eq!(ValueType::of::<[u8; 4]>().kind(), ValueKind::List);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValueKind {
    /// `bool`.
    Bool,
    /// A primitive integer.
    Integer,
    /// `f32` or `f64`.
    Float,
    /// `Decimal` or `BigDecimal`.
    Decimal,
    /// `str`, `String` or `CompactString`.
    Text,
    /// A date without a time of day, from chrono, jiff or time.
    Date,
    /// A slice, an array, a list or a set.
    List,
    /// A map.
    Map,
    /// Any other type, such as a struct, or a wrapper or collection of your own.
    Other,
}

impl ValueType {
    /// The type `T`.
    pub fn of<T: ?Sized>() -> Self {
        Self(type_name::<T>())
    }

    /// The name as [`type_name`] has it.
    #[inline]
    pub fn name(self) -> &'static str {
        self.0
    }

    /// Whether one of its standard wrappers is an `Option`.
    #[inline]
    pub fn is_nullable(self) -> bool {
        self.item() == ("std", "Option") || self.wrapped().is_some_and(Self::is_nullable)
    }

    /// The type inside all standard wrappers, and inside `NonZero`.
    #[must_use]
    #[inline]
    pub fn unwrapped(self) -> Self {
        self.wrapped().map_or(self, Self::unwrapped)
    }

    /// What the [unwrapped](Self::unwrapped) type is.
    #[inline]
    pub fn kind(self) -> ValueKind {
        let inner = self.unwrapped();
        match inner.item() {
            _ if inner.0.starts_with('[') => ValueKind::List,
            ("", "bool") => ValueKind::Bool,
            ("", "i8" | "i16" | "i32" | "i64" | "i128" | "isize")
            | ("", "u8" | "u16" | "u32" | "u64" | "u128" | "usize") => ValueKind::Integer,
            ("", "f32" | "f64") => ValueKind::Float,
            ("rust_decimal", "Decimal") | ("bigdecimal", "BigDecimal") => ValueKind::Decimal,
            ("", "str") | ("std", "String") | ("compact_str", "CompactString") => ValueKind::Text,
            ("chrono", "NaiveDate") | ("jiff" | "time", "Date") => ValueKind::Date,
            ("std", "Vec" | "VecDeque" | "LinkedList" | "BinaryHeap" | "BTreeSet" | "HashSet")
            | ("indexmap", "IndexSet")
            | ("smallvec", "SmallVec") => ValueKind::List,
            ("std", "BTreeMap" | "HashMap") | ("indexmap", "IndexMap") => ValueKind::Map,
            _ => ValueKind::Other,
        }
    }

    /// The elements of a list, or the values of a map.
    #[inline]
    pub fn element(self) -> Option<Self> {
        let inner = self.unwrapped();
        match self.kind() {
            ValueKind::List if inner.item().0 == "smallvec" => inner.argument(0)?.element(),
            ValueKind::List => inner.argument(0),
            ValueKind::Map => inner.argument(1),
            _ => None,
        }
    }

    /// The keys of a map.
    #[inline]
    pub fn key(self) -> Option<Self> {
        let key = self.unwrapped().argument(0);
        key.filter(|_| self.kind() == ValueKind::Map)
    }

    #[inline]
    fn wrapped(self) -> Option<Self> {
        if let Some(referent) = self.0.strip_prefix('&') {
            return Some(Self(referent.trim_start_matches("mut ")));
        }
        match self.item() {
            ("std", "Option" | "Box" | "Rc" | "Arc" | "Cow" | "Pin" | "NonZero")
            | ("std", "RefCell" | "Mutex" | "RwLock") => self.argument(0),
            _ => None,
        }
    }

    /// The crate and the name, without the modules between them, which are free to change.
    #[inline]
    fn item(self) -> (&'static str, &'static str) {
        let path = self.0.split_once('<').map_or(self.0, |(path, _)| path);
        let name = path.rsplit_once("::").map_or(path, |(_, name)| name);
        match path.split_once("::") {
            Some(("core" | "alloc", _)) => ("std", name),
            Some((package, _)) => (package, name),
            None => ("", name),
        }
    }

    /// A type argument; of a slice or an array, the element.
    #[inline]
    fn argument(self, position: usize) -> Option<Self> {
        let list = self.0.get(self.0.find(['<', '['])? + 1..self.0.len() - 1)?;
        let (mut depth, mut previous) = (0_usize, ' ');
        let arguments = list.split(|letter| {
            match letter {
                '>' if previous == '-' => {}
                '<' | '[' | '(' => depth += 1,
                '>' | ']' | ')' => depth = depth.saturating_sub(1),
                _ => {}
            }
            previous = letter;
            depth == 0 && matches!(letter, ',' | ';')
        });
        let mut types = arguments.map(str::trim).filter(|ty| !ty.starts_with('\''));
        types.nth(position).map(Self)
    }
}
