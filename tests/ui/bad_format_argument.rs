use validate_core::Validate;

#[derive(Validate)]
struct Form {
    #[url(schemes("https://"), host = "example.com:80", port = 70000)]
    url: String,
    #[ip_address(v5)]
    address: String,
    #[uuid(version = 9)]
    id: String,
    #[credit_card(brands(mastercrad))]
    card: String,
    #[ean(length = 12)]
    barcode: String,
    #[contains]
    part: String,
}

fn main() {}
