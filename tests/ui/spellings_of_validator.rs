use validate_core::prelude::*;

// Bare, or inside `each`, they are mistakes with the feature `validator` too.
#[derive(Validate)]
struct Signup {
    #[custom(function = "is_free", use_context)]
    #[custom("is_free")]
    #[custom = "is_free"]
    #[length(equal = 4)]
    #[contains(pattern = "a")]
    name: String,
    #[each(required, nested, must_match(other = "name"))]
    #[each(does_not_contain(pattern = "a"), non_control_character, schema(function = "f"))]
    aliases: Vec<String>,
}

fn main() {}
