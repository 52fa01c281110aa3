//! Derives a table from the rules of a type, and has SQLite refuse a row that breaks them.
//!
//! `cargo run -p create-table`

mod sql;

use std::error::Error;

use rusqlite::Connection;
use validate_core::Validate;

#[derive(Debug, Validate)]
struct Product {
    #[size(min = 3, max = 8)]
    name: String,
    #[not_null]
    #[one_of("men's", "women's")]
    range: Option<String>,
    #[decimal_min("0.10", inclusive = false)]
    price: f64,
    #[range(min = 0, max = 90)]
    discount: Option<i32>,
    #[assert_false]
    recalled: bool,
}

fn insert(database: &Connection, product: &Product) -> rusqlite::Result<usize> {
    let Product {
        name,
        range,
        price,
        discount,
        recalled,
    } = product;
    database.execute(
        "INSERT INTO Product VALUES (?, ?, ?, ?, ?)",
        (name, range, price, discount, recalled),
    )
}

fn main() -> Result<(), Box<dyn Error>> {
    let statement = sql::create_table(&Product::descriptor())?;
    println!("{statement};\n");
    let database = Connection::open_in_memory()?;
    database.execute(&statement, ())?;

    for discount in [20, 120] {
        let product = Product {
            name: "Scarf".into(),
            range: Some("men's".into()),
            price: 19.5,
            discount: Some(discount),
            recalled: false,
        };
        match insert(&database, &product) {
            Ok(_) => println!("a discount of {discount}: stored"),
            Err(refusal) => println!("a discount of {discount}: {refusal}"),
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn database_for<T: Validate>() -> Connection {
        let database = Connection::open_in_memory().unwrap();
        let statement = sql::create_table(&T::descriptor()).unwrap();
        database.execute(&statement, ()).unwrap();
        database
    }

    #[test]
    fn sqlite_stores_just_the_valid_products() {
        let database = database_for::<Product>();
        let mut random = fastrand::Rng::with_seed(1);
        let mut verdicts = [0, 0];
        for _ in 0..2000 {
            let names = ["ab", "abc", "ééééééé😀", "abcdefghi", "a\0bc"];
            let ranges = [None, Some("men's"), Some("women's"), Some("men")];
            let product = Product {
                name: random.choice(names).unwrap().into(),
                range: random.choice(ranges).unwrap().map(Into::into),
                price: random.choice([0.1, 0.11, 5.0, f64::NAN]).unwrap(),
                discount: random
                    .choice([None, Some(-1), Some(0), Some(90), Some(91)])
                    .unwrap(),
                recalled: random.bool(),
            };
            let is_valid = product.validate().is_ok();
            assert_eq!(insert(&database, &product).is_ok(), is_valid, "{product:?}");
            verdicts[usize::from(is_valid)] += 1;
        }
        assert!(!verdicts.contains(&0));
    }

    #[test]
    fn a_conditional_rule_stays_out_of_the_table() {
        #[derive(Validate)]
        struct Post {
            draft: bool,
            #[not_blank(when = !self.draft)]
            title: Option<String>,
        }

        let stored = database_for::<Post>().execute("INSERT INTO Post VALUES (1, NULL)", ());
        assert_eq!(stored, Ok(1));
    }

    #[test]
    fn a_field_that_fits_no_column_is_an_error() {
        #[derive(Validate)]
        struct Post {
            #[not_empty]
            tags: Vec<String>,
        }

        let error = sql::create_table(&Post::descriptor()).unwrap_err();
        assert_eq!(error, r#"no type of column fits the field "tags""#);
    }
}
