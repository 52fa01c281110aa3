//! Forms and queries.
//!
//! A form does not say what its values are: `a=1` may be a text, a number or a list of one, and a
//! checkbox that is not ticked is not there at all. Only the type knows, and serde tells what a type
//! wants by failing. So the names are sorted into `slots`, drawn as a document and read; `fitting`
//! changes the slots that failed, and it is read again, until it fits or nothing is left to try.

mod budget;
mod data;
mod drawing;
mod fitting;
mod forgiven;
mod need;
mod pairs;
mod slots;

use std::borrow::Cow;
use std::cell::Cell;

use serde::Deserialize;

pub use data::FormData;
pub(super) use data::FormFile;

use super::document::{Content, Document, MAX_NESTING, Syntax, Tree};
use super::explain::refine;
use super::outline::{Assignments, Outline};
use super::reader::{Misread, Reader, View, Wanted};
use super::syntax::Rejection;
use budget::RetryBudget;
use drawing::Drawing;
use fitting::Fitting;
use slots::Slots;

/// How many failures one round looks for.
const FAILURES: usize = 20_000;

/// Reads a `T`, and leaves the tree that it was last tried on in `fitted`.
#[expect(clippy::ptr_arg, reason = "only borrowed text is lent to the value")]
pub(super) fn deserialize<'de, T: Deserialize<'de>>(
    text: &Cow<'de, str>,
    files: &[FormFile],
    outline: &Outline,
    fitted: &Cell<Option<Tree>>,
) -> Result<T, Rejection> {
    let mut value = None;
    fitted.set(Some(fit(text, files, outline, &mut |reader| {
        value = None;
        reader
            .attempt(T::deserialize)
            .map(|read| value = Some(read))
    })?));
    value.ok_or(Rejection {
        offset: 0,
        limit: None,
    })
}

/// Calls `read` until it succeeds or the form cannot be made to fit, and gives what it read last.
#[expect(clippy::ptr_arg, reason = "only borrowed text is lent to the value")]
fn fit<'de>(
    text: &Cow<'de, str>,
    files: &[FormFile],
    outline: &Outline,
    read: &mut dyn FnMut(Reader<'_, 'de>) -> Result<(), Misread>,
) -> Result<Tree, Rejection> {
    let mut document = Document {
        syntax: Syntax::Form,
        text: text.clone(),
        tree: Tree::default(),
    };
    let root = View::root();
    document.tree.add(Content::Map(Vec::new()), 0..0);
    let spied = read(Reader::new(&document, &root, 0).spy()).err();
    let wanted = spied
        .and_then(|spied| spied.0.signature)
        .map_or(Wanted::Any, |it| it.wanted);

    let pairs = pairs::split(text, files);
    let mut slots =
        Slots::of(&pairs, wanted, &field_names(wanted, &document, outline)).map_err(|offset| {
            Rejection {
                offset,
                limit: Some(format!(
                    "nested more deeply than {MAX_NESTING} levels allow"
                )),
            }
        })?;

    let (mut budget, has_flatten) = (RetryBudget::new(files), forgiven::has_flatten(outline));
    loop {
        let drawing = Drawing::of(&slots, text, &mut document.tree);
        let mut changes = 0;
        if let Err(mut misread) = read(Reader::new(&document, &root, FAILURES)) {
            refine(&mut misread, &document, &root, outline, FAILURES);
            changes = Fitting::new(&mut slots, &drawing).mend(&[misread]);
        }
        if changes == 0 && has_flatten {
            let failures = forgiven::failures(&document, outline, FAILURES);
            changes = Fitting::new(&mut slots, &drawing).mend(&failures);
        }
        if changes == 0 {
            break;
        }
        budget.spend(document.tree.len(), changes)?;
    }
    Ok(document.tree)
}

/// The names of the outermost fields. One that is renamed to `user.name` is not nested.
fn field_names(wanted: Wanted, empty: &Document<'_>, outline: &Outline) -> Vec<&'static str> {
    if let Wanted::Struct(names) = wanted {
        return names.into();
    }
    let assignment = outline
        .own_record()
        .and_then(|record| Assignments::new(empty).work_out(&View::root(), &record, None));
    assignment.map(|it| it.known).unwrap_or_default()
}
