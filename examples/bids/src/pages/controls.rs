//! An input from the rules of its field, with what was sent for it and what is wrong with that.

use maud::{Markup, html};
use validate_core::Validate;
use validate_core::schema::InputAttributes;
use validate_web::Problem;

/// `name` ends in that of a field of `T`: `city`, or `pickup.city`.
pub fn field<T: Validate>(name: &str, label: &str, problem: Option<&Problem>) -> Markup {
    let descriptor = T::descriptor();
    let field = name
        .rsplit('.')
        .next()
        .and_then(|own| descriptor.field(own));
    let rules = field.map(InputAttributes::of).unwrap_or_default();
    let has = |attribute| rules.get(attribute).is_some();
    let is_checkbox = rules.get("type") == Some("checkbox");

    let sent = problem.map_or_else(Vec::new, |problem| problem.inputs(name));
    let errors = problem.map_or_else(Vec::new, |problem| problem.messages_beside(name));
    let id = name.replace('.', "-");
    let errors_id = (!errors.is_empty()).then(|| format!("{id}-errors"));
    let invalid = errors_id.as_ref().map(|_| "true");
    html! {
        div.field.checkbox[is_checkbox] {
            label for=(id) { (label) }
            @if rules.choices().is_empty() {
                input id=(id) name=(name) type=[rules.get("type")]
                    required[has("required")] pattern=[rules.get("pattern")]
                    minlength=[rules.get("minlength")] maxlength=[rules.get("maxlength")]
                    min=[rules.get("min")] max=[rules.get("max")] step=[rules.get("step")]
                    multiple[has("multiple")] accept=[rules.get("accept")]
                    value=[sent.first().filter(|_| !is_checkbox)]
                    checked[is_checkbox && !sent.is_empty()]
                    aria-invalid=[invalid] aria-describedby=[&errors_id];
            } @else {
                select id=(id) name=(name) required[has("required")] multiple[has("multiple")]
                    aria-invalid=[invalid] aria-describedby=[&errors_id] {
                    @for choice in rules.choices() {
                        option selected[sent.contains(&choice.as_str())] { (choice) }
                    }
                }
            }
            @if let Some(id) = &errors_id {
                div.errors id=(id) { @for message in errors { p { (message) } } }
            }
        }
    }
}
