use validate_core::prelude::*;

#[validated]
fn returns_nothing(#[min(1)] _n: u8) {}

#[validated(returns(max(9)))]
fn returns_a_number(#[min(1)] n: u8) -> u8 {
    n
}

#[validated(returns(max(9)))]
fn foreign_error(#[min(1)] n: u8) -> std::io::Result<u8> {
    Ok(n)
}

#[validated]
const fn constant(#[min(1)] n: u8) -> Result<u8, Violations> {
    Ok(n)
}

#[derive(Constraint)]
struct Free;

impl AsyncConstraintValidator<str> for Free {
    type Error = std::io::Error;

    async fn is_valid(&self, _: &str, _: &mut Context<'_>) -> std::io::Result<bool> {
        Ok(true)
    }
}

#[validated]
fn not_async(#[async_constraint(Free)] _name: &str) -> Result<(), Violations> {
    Ok(())
}

#[validated]
async fn no_room_for_a_failure(#[async_constraint(Free)] _name: &str) -> Result<(), Violations> {
    Ok(())
}

fn main() {
    returns_nothing(1);
    let _ = not_async("");
}
