//! A constraint with parameters, on a secret whose value never reaches a violation.

use secrecy::{ExposeSecret, SecretString};
use validate_core::prelude::*;

#[derive(Constraint)]
#[constraint(
    message = "must mix {kinds} of: lower case, upper case, digits, others; it has {found}"
)]
struct Mixed {
    kinds: usize,
}

impl ConstraintValidator<str> for Mixed {
    fn is_valid(&self, password: &str, ctx: &mut Context) -> bool {
        let kinds = [
            char::is_lowercase,
            char::is_uppercase,
            char::is_numeric,
            |c: char| !c.is_alphanumeric(),
        ];
        let found = kinds
            .into_iter()
            .filter(|&kind| password.contains(kind))
            .count();
        ctx.param("found", found);
        found >= self.kinds
    }
}

#[derive(Constraint)]
#[constraint(target(str), all(size(min = self.length), constraint(Mixed { kinds: self.kinds })))]
struct Password {
    length: usize,
    kinds: usize,
}

#[derive(Validate)]
struct Account {
    #[validate(sensitive, via = ExposeSecret::expose_secret)]
    #[constraint(Password { length: 12, kinds: 3 })]
    password: SecretString,
}

fn main() {
    for attempt in ["letmein1", "Tr0ub4dor & three"] {
        let account = Account {
            password: attempt.into(),
        };
        match account.validate() {
            Ok(()) => println!("accepted"),
            Err(violations) => println!("{violations}"),
        }
    }
}
