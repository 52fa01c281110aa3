use validate_core::prelude::*;

struct Plain;

#[derive(Constraint)]
struct Even;

impl ConstraintValidator<u8> for Even {
    fn is_valid(&self, value: &u8, _: &mut Context) -> bool {
        value % 2 == 0
    }
}

#[derive(Validate)]
struct Wrong {
    #[size(max = 3)]
    count: u32,
    #[valid]
    plain: Vec<Plain>,
    #[each(not_blank)]
    name: String,
    #[keys(not_blank)]
    tags: Vec<String>,
    #[each(email)]
    ids: Vec<u8>,
    #[constraint(Even)]
    text: String,
    #[custom(str::is_empty)]
    flag: bool,
    #[async_constraint(Even)]
    number: u8,
}

fn main() {}
