//! A violation, with what the interpreter needs to put it in its place.

use crate::case::Call;

#[derive(Default)]
pub struct Finding {
    pub path: String,
    pub code: &'static str,
    /// The address of its rule; `None` for a fault.
    pub rule: Option<usize>,
    /// Its place in the normal order of the object at hand: field, rule, element, rule.
    pub order: Vec<usize>,
    /// The path of the outermost `stop_at_first` field that it lies in.
    pub only_one_in: Option<String>,
    /// An async rule that is yet to be awaited, and whether it will hold.
    pub pending: Option<(Call, bool)>,
    pub awaited: bool,
}

impl Finding {
    pub fn is_fault(&self) -> bool {
        self.rule.is_none()
    }

    pub fn repeats(&self, earlier: &Self) -> bool {
        (self.rule, self.code, &self.path) == (earlier.rule, earlier.code, &earlier.path)
    }

    /// Whether `earlier` is the one violation of a `stop_at_first` field that this lies in too.
    pub fn follows(&self, earlier: &Self) -> bool {
        self.only_one_in.is_some() && self.only_one_in == earlier.only_one_in
    }
}

/// The findings of each item, which learn its position.
pub fn in_order<T>(items: &[T], findings: impl Fn(&T) -> Vec<Finding>) -> Vec<Finding> {
    let mut all = Vec::new();
    for (position, item) in items.iter().enumerate() {
        for mut found in findings(item) {
            found.order.insert(0, position);
            all.push(found);
        }
    }
    all
}

/// The findings of one rule, which have no order among themselves but that in which they came.
pub fn as_one(mut found: Vec<Finding>) -> Vec<Finding> {
    found.iter_mut().for_each(|it| it.order.clear());
    found
}
