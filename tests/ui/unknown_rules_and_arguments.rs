use validate_core::prelude::*;

#[derive(Validate)]
struct User {
    #[validate(not_nul)]
    id: Option<u8>,
    #[validate(required, frobnicate)]
    mail: Option<String>,
    #[size(mx = 3)]
    #[not_blank(mesage = "x")]
    #[size(max = 3, max = 4)]
    name: String,
    #[min = 3]
    #[min(1, 2)]
    #[min(1, groups = Default)]
    #[validate(min(1), message = "x")]
    age: u8,
    #[validate]
    #[each()]
    #[each(not_blnk)]
    tags: Vec<String>,
}

// The type still implements the trait, so this is no further error.
fn check(user: &User) -> Result<(), Violations> {
    user.validate()
}

fn main() {}
