use validate_core::prelude::*;

type Done = Result<(), Violations>;

#[validated(retuns(valid))]
fn unknown_option() -> Done {
    Ok(())
}

#[validated(min(1))]
fn rule_without_a_value() -> Done {
    Ok(())
}

#[validated(returns())]
fn nothing_in_returns() -> Done {
    Ok(())
}

#[validated(parameters_fn = check_unfit)]
fn unfit(#[email] _age: u8) -> Done {
    Ok(())
}

#[validated]
fn unknown_sibling(_password: &str, #[same_as(_pasword)] _again: &str) -> Done {
    Ok(())
}

#[validated]
fn opaque(#[not_null] _id: impl Into<Option<u8>>) -> Done {
    Ok(())
}

#[validated(using = 5)]
fn not_a_validator(#[min(1)] _n: u8) -> Done {
    Ok(())
}

#[validated(returns(min(1)))]
fn mistake_in_the_body(#[min(1)] n: u8) -> Result<u8, Violations> {
    let text: &str = n;
    Ok(text.len() as u8)
}

#[validated]
struct NoFunction;

struct Account;

impl Account {
    #[validated(invariant)]
    fn open() -> Result<Self, Violations> {
        Ok(Self)
    }

    #[validated(invariant)]
    fn close(self) -> Done {
        Ok(())
    }

    #[validated(invariant)]
    fn has_no_rules(&mut self) -> Done {
        Ok(())
    }
}

fn main() {
    let _ = (NoFunction, unknown_option(), Account::open());
}
