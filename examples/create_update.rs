//! One struct for creating and for updating, with a group for each.

use validate_core::prelude::*;

#[derive(Group)]
#[group(extends(Default))]
struct Create;

#[derive(Group)]
#[group(extends(Default))]
struct Update;

#[derive(Validate)]
struct Article {
    #[null(groups(Create), message = "is assigned by the server")]
    #[not_null(groups(Update))]
    id: Option<u64>,
    // An update may leave the title out. If there is one, it is checked either way.
    #[not_null(groups(Create))]
    #[size(min = 5, max = 80)]
    title: Option<String>,
}

fn report<G: Group>(article: &Article) {
    println!(
        "{} with id {:?} and title {:?}",
        G::ID.name(),
        article.id,
        article.title
    );
    match article.validation().group::<G>().run() {
        Ok(()) => println!("  valid"),
        Err(violations) => violations
            .iter()
            .for_each(|violation| println!("  {violation}")),
    }
}

fn main() {
    for article in [
        Article {
            id: None,
            title: Some("Hi".into()),
        },
        Article {
            id: Some(7),
            title: None,
        },
    ] {
        report::<Create>(&article);
        report::<Update>(&article);
    }
}
