//! Rules on return values and invariants, and how violations come back.

use std::fmt::Display;
use std::num::ParseIntError;
use std::panic::catch_unwind;
use std::rc::Rc;

use validate_core::prelude::*;

use super::{User, refused, user};

#[derive(Debug, PartialEq)]
enum AppError {
    Invalid(Violations),
    Parse(ParseIntError),
}

impl From<Violations> for AppError {
    fn from(violations: Violations) -> Self {
        Self::Invalid(violations)
    }
}

impl From<ParseIntError> for AppError {
    fn from(error: ParseIntError) -> Self {
        Self::Parse(error)
    }
}

#[test]
fn the_ok_value_is_checked_however_the_body_returns() {
    type Number = Result<u32, AppError>;

    macro_rules! answer {
        ($value:expr) => {
            return Ok($value)
        };
    }

    #[validated(returns(max(10)))]
    fn parse(text: &str) -> Number {
        match text {
            "return" => return Ok(11),
            "macro" => answer!(12),
            _ => {}
        }
        let number: u32 = text.parse()?;
        Ok(number)
    }
    assert_eq!(parse("10"), Ok(10));
    assert!(matches!(parse("x"), Err(AppError::Parse(_))));
    for text in ["return", "macro", "13"] {
        let Err(AppError::Invalid(violations)) = parse(text) else {
            panic!("`{text}` went through");
        };
        assert!(violations.is_return_value());
        assert_eq!(
            violations.to_string(),
            "parse.<return value>: must be less than or equal to 10"
        );
    }
}

#[test]
fn any_alias_of_result_will_do() {
    #[validated(returns(not_null))]
    fn load(#[min(1)] id: u8) -> anyhow::Result<Option<u8>> {
        anyhow::ensure!(id != 2, "two is gone");
        if id == 3 {
            anyhow::bail!("so is three");
        }
        Ok(id.checked_add(1))
    }
    let fault = |id| load(id).unwrap_err().downcast::<Violations>().unwrap();
    assert_eq!(load(1).unwrap(), Some(2));
    assert_eq!(load(2).unwrap_err().to_string(), "two is gone");
    assert_eq!(load(3).unwrap_err().to_string(), "so is three");
    assert!(!fault(0).is_return_value());
    assert!(fault(255).is_return_value());
}

#[test]
fn results_may_be_opaque_generic_or_coerced() {
    #[validated(returns(size(max = limit)))]
    fn repeat(times: usize, limit: usize) -> Result<impl Display, Violations> {
        Ok("x".repeat(times))
    }
    #[validated(returns(valid))]
    fn boxed(email: &str) -> Result<Box<dyn Validate>, Violations> {
        if email.is_empty() {
            return Ok(Box::new(None::<User>));
        }
        Ok(Box::new(user(email)))
    }
    #[validated(returns(valid, not_empty))]
    fn collect<T>(items: impl Iterator<Item = T>) -> Result<Vec<T>, Violations> {
        Ok(items.collect())
    }
    assert_eq!(repeat(2, 2).unwrap().to_string(), "xx");
    assert_eq!(refused(repeat(3, 2)), ["repeat.<return value> size"]);
    assert!(boxed("").is_ok());
    assert_eq!(refused(boxed("x")), ["boxed.<return value>.email email"]);
    assert_eq!(
        refused(collect([user("")].into_iter())),
        ["collect.<return value>[0].email email"]
    );
}

#[derive(Debug, Validate)]
struct Account {
    #[not_blank]
    owner: String,
    #[min(0)]
    balance: i64,
    validator: Validator,
}

impl Account {
    const LIMIT: i64 = 100;

    #[validated(returns(valid))]
    fn open(owner: &str, balance: i64) -> Result<Self, Violations> {
        Ok(Self {
            owner: owner.into(),
            balance,
            validator: Validator::builder().locale("de").build(),
        })
    }

    #[validated(invariant, parameters_fn = check_withdraw)]
    fn withdraw(
        &mut self,
        #[max(Self::LIMIT + self.balance)] amount: i64,
    ) -> Result<i64, Option<Violations>> {
        self.balance -= amount;
        if amount == 13 {
            return Err(None);
        }
        Ok(self.balance)
    }

    #[validated(using = self.validator, returns(size(max = 3)))]
    fn owner_mut(&mut self, suffix: &str) -> Result<&mut String, Violations> {
        self.owner.push_str(suffix);
        Ok(&mut self.owner)
    }

    #[validated(returns(not_empty))]
    fn first_word(&self) -> Result<&str, Violations> {
        Ok(self.owner.split(' ').next().unwrap_or_default())
    }

    #[validated(returns(valid))]
    fn renamed(mut self, #[size(max = 9)] owner: String) -> Result<Self, Violations> {
        self.owner = owner;
        Ok(self)
    }

    #[validated(returns(min(1)))]
    fn shared(#[valid] self: Rc<Self>) -> Result<i64, Violations> {
        Ok(self.balance)
    }
}

#[test]
fn constructors_and_consuming_methods_validate_what_they_build() {
    assert_eq!(
        refused(Account::open(" ", 0)),
        ["open.<return value>.owner not_blank"]
    );
    let account = Account::open("al", 0).unwrap();
    let account = account.renamed("bo".into()).unwrap();
    assert_eq!(
        refused(account.renamed(" ".into())),
        ["renamed.<return value>.owner not_blank"]
    );
}

#[test]
fn the_receiver_takes_rules() {
    let mut account = Account::open("al", 1).unwrap();
    account.balance = -1;
    assert_eq!(
        refused(Rc::new(account).shared()),
        ["shared.self.balance min"]
    );
}

#[test]
fn an_invariant_is_checked_after_ok_and_blames_the_callee() {
    let mut account = Account::open("al", 10).unwrap();
    assert_eq!(account.withdraw(5), Ok(5));
    assert_eq!(
        refused(account.check_withdraw(&106)),
        ["withdraw.amount max"]
    );
    let violations = account.withdraw(6).unwrap_err().unwrap();
    assert_eq!(violations[0].path().to_string(), "withdraw.balance");
    assert!(violations.is_return_value());
    assert_eq!(account.withdraw(13), Err(None));
}

#[test]
fn results_may_borrow_from_the_arguments() {
    #[validated(returns(not_empty))]
    fn tail<'a>(mut items: &'a mut [u8], _: &str) -> Result<&'a mut [u8], Violations> {
        items = &mut items[1..];
        Ok(items)
    }
    let mut account = Account::open(" a", 0).unwrap();
    assert_eq!(
        refused(account.first_word()),
        ["first_word.<return value> not_empty"]
    );
    account.owner_mut("l").unwrap().remove(0);
    assert_eq!(account.first_word(), Ok("al"));
    let violations = account.owner_mut("ice").unwrap_err();
    assert_eq!(violations[0].message(), violations[0].message_in("de"));
    assert_ne!(violations[0].message(), violations[0].message_in("en"));
    assert_eq!(tail(&mut [1, 2], "").unwrap(), [2]);
    assert_eq!(
        refused(tail(&mut [1], "")),
        ["tail.<return value> not_empty"]
    );
}

#[test]
fn panic_allows_any_return_type() {
    #[validated(panic, returns(max(9)))]
    fn square(#[positive] n: u8) -> u8 {
        n * n
    }
    #[validated(panic)]
    fn log(#[not_blank] _line: &str) {}

    #[validated(panic, returns(not_null))]
    fn parse(text: &str) -> Result<Option<u8>, ParseIntError> {
        (!text.is_empty()).then(|| text.parse()).transpose()
    }
    let message = |call: fn()| {
        *catch_unwind(call)
            .unwrap_err()
            .downcast::<String>()
            .unwrap()
    };
    assert_eq!(square(3), 9);
    assert!(parse("x").is_err());
    assert_eq!(
        message(|| _ = square(0)),
        "square.n: must be greater than 0"
    );
    assert_eq!(
        message(|| _ = square(4)),
        "square.<return value>: must be less than or equal to 9"
    );
    assert_eq!(message(|| log("")), "log._line: must not be blank");
    assert_eq!(
        message(|| _ = parse("")),
        "parse.<return value>: must not be null"
    );
}

#[test]
fn the_body_may_declare_validated_items_of_its_own() {
    #[validated(returns(min(2)))]
    fn outer(#[max(5)] n: u8) -> Result<u8, Violations> {
        #[derive(Validate)]
        struct Inner(#[max(4)] u8);

        #[validated]
        fn inner(#[max(3)] n: u8) -> Result<u8, Violations> {
            Ok(n)
        }
        Inner(n).validate()?;
        inner(n)
    }
    let found: Vec<_> = [6, 5, 4, 1]
        .into_iter()
        .map(outer)
        .flat_map(refused)
        .collect();
    assert_eq!(
        found,
        [
            "outer.n max",
            "max",
            "inner.n max",
            "outer.<return value> min"
        ]
    );
}

#[test]
fn the_return_value_is_named_on_the_wire_but_not_in_a_pointer() {
    #[validated(returns(positive))]
    fn count() -> Result<u8, Violations> {
        Ok(0)
    }

    let violations = count().unwrap_err();
    assert_eq!(violations[0].path().to_wire(), "count.<return value>");
    assert_eq!(violations[0].path().to_pointer(), "/count");
}
