use validate_core::Validate;

#[derive(Validate)]
struct Form {
    #[pattern("[a-z")]
    unclosed: String,
    #[pattern("(?=a)b|c")]
    look_ahead_in_a_branch: String,
    #[pattern("a(?<!b)")]
    look_behind: String,
    #[pattern(r"(a)\1")]
    back_reference: String,
    #[pattern("(a{1000}){1000}")]
    too_large: String,
    #[pattern("a", flags(case_insensitiv))]
    unknown_flag: String,
    #[pattern]
    missing: String,
    #[pattern(5)]
    not_text: String,
    #[pattern(self.missing)]
    not_constant: String,
    #[email(flags(dotall))]
    flags_alone: String,
}

fn main() {}
