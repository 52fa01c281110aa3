//! A service with a contract on its trait, which holds for every implementation.

use validate_core::prelude::*;

#[derive(Clone, Debug, Validate)]
struct User {
    #[size(min = 3, max = 20)]
    name: String,
    #[email]
    email: String,
}

#[derive(Debug)]
enum ServiceError {
    /// The caller broke the contract.
    BadRequest(Violations),
    /// The implementation did.
    Bug(Violations),
}

impl From<Violations> for ServiceError {
    fn from(violations: Violations) -> Self {
        if violations.is_return_value() {
            Self::Bug(violations)
        } else {
            Self::BadRequest(violations)
        }
    }
}

#[validated]
trait Users {
    fn register(&mut self, #[valid] user: User) -> Result<(), ServiceError>;

    #[validated(returns(size(max = limit), valid))]
    fn search(
        &self,
        #[not_blank] prefix: &str,
        #[range(min = 1, max = 100)] limit: usize,
    ) -> Result<Vec<User>, ServiceError>;
}

#[derive(Default)]
struct InMemory(Vec<User>);

#[validated]
impl Users for InMemory {
    fn register(&mut self, user: User) -> Result<(), ServiceError> {
        self.0.push(user);
        Ok(())
    }

    // It forgets the limit, and the contract catches that.
    fn search(&self, prefix: &str, _limit: usize) -> Result<Vec<User>, ServiceError> {
        let found = self.0.iter().filter(|user| user.name.starts_with(prefix));
        Ok(found.cloned().collect())
    }
}

fn main() {
    let users: &mut dyn Users = &mut InMemory::default();
    for (name, email) in [
        ("ada", "ada@example.com"),
        ("adam", "adam@example.com"),
        ("al", "al"),
    ] {
        let user = User {
            name: name.into(),
            email: email.into(),
        };
        report(users.register(user).map(|()| format!("registered {name}")));
    }
    for (prefix, limit) in [("ad", 10), (" ", 0), ("ad", 1)] {
        report(
            users
                .search(prefix, limit)
                .map(|found| format!("found {}", found.len())),
        );
    }
}

fn report(outcome: Result<String, ServiceError>) {
    match outcome {
        Ok(done) => println!("{done}"),
        Err(ServiceError::Bug(violations)) => println!("bug: {violations}"),
        Err(ServiceError::BadRequest(violations)) => {
            for (parameter, violations) in violations.by_parameter() {
                println!("bad {}:", parameter.unwrap_or("request"));
                violations
                    .iter()
                    .for_each(|violation| println!("  {violation}"));
            }
        }
    }
}
