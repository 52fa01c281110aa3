use validate_core::Validate;

#[derive(Validate)]
struct Form {
    #[email]
    id: u32,
    #[not_blank]
    tags: Vec<String>,
    #[pattern("a+")]
    initial: Option<char>,
    #[directory]
    flag: bool,
}

fn main() {}
