use validate_core::prelude::*;

#[derive(Validate)]
#[validate(transparent)]
struct Name(String);

#[derive(Validate)]
#[validate(context(Limits), allow_unvalidated)]
struct Server {
    #[validate(ip, ipv4, ipv6)]
    address: String,
    #[validate(if(cond = self.port > 0, ascii))]
    host: String,
    #[validate(length(bytes, max = 9), length(simple, max = 9), prefix("a"), suffix("z"))]
    name: String,
    #[validate(range(equal = 80), matches(fallback))]
    port: u16,
    #[validate(adapt(ports))]
    fallback: u16,
    #[validate(inner(ascii), each(phone_number))]
    contacts: Vec<String>,
    #[validate(dive)]
    owner: Name,
}

fn main() {}
