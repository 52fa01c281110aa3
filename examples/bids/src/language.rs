//! The languages: bundles for the errors, and the page's own words.

use axum::http::{HeaderMap, header};
use validate_core::{Messages, MessagesError, Validator};

pub fn validator() -> Result<Validator, MessagesError> {
    let messages = Messages::new()
        .with_properties("", include_str!("../i18n/ValidationMessages.properties"))?
        .with_properties(
            "de",
            include_str!("../i18n/ValidationMessages_de.properties"),
        )?
        .with_properties(
            "fr",
            include_str!("../i18n/ValidationMessages_fr.properties"),
        )?;
    Ok(Validator::builder().messages(messages).build())
}

pub struct Words {
    pub language: &'static str,
    pub title: &'static str,
    pub lot: &'static str,
    pub bidder: &'static str,
    pub expires: &'static str,
    pub price: &'static str,
    pub submit: &'static str,
    pub submit_unchecked: &'static str,
    pub refused: &'static str,
    pub highest: &'static str,
    pub consignment: ConsignmentWords,
}

pub struct ConsignmentWords {
    pub title: &'static str,
    pub auction: &'static str,
    pub item: &'static str,
    pub estimate: &'static str,
    pub available: &'static str,
    pub categories: &'static str,
    pub postcode: &'static str,
    pub city: &'static str,
    pub photos: &'static str,
    pub restored: &'static str,
    pub owner: &'static str,
    pub submit: &'static str,
    pub refused: &'static str,
    pub received: &'static str,
}

impl Words {
    /// Those of the language that the errors of this request would be in.
    pub fn best(validator: &Validator, headers: &HeaderMap) -> &'static Self {
        let lines = headers.get_all(header::ACCEPT_LANGUAGE).iter();
        let lines: Vec<_> = lines.filter_map(|line| line.to_str().ok()).collect();
        match validator.best_locale(&lines.join(",")).as_str() {
            "de" => &GERMAN,
            "fr" => &FRENCH,
            _ => &ENGLISH,
        }
    }
}

static ENGLISH: Words = Words {
    language: "en",
    title: "Place a bid",
    lot: "Lot 42 · Brass marine chronometer",
    bidder: "Bidder",
    expires: "Valid until",
    price: "Price",
    submit: "Place bid",
    submit_unchecked: "Skip the browser’s checks",
    refused: "Your bid was not placed.",
    highest: "Highest bids",
    consignment: ConsignmentWords {
        title: "Sell an item",
        auction: "The next maritime sale",
        item: "Item",
        estimate: "Estimate",
        available: "Available from",
        categories: "Categories",
        postcode: "Postcode",
        city: "City",
        photos: "Photos",
        restored: "It has been restored",
        owner: "I own this item",
        submit: "Offer it",
        refused: "Your item was not accepted.",
        received: "We have your offer",
    },
};

static GERMAN: Words = Words {
    language: "de",
    title: "Gebot abgeben",
    lot: "Los 42 · Marinechronometer aus Messing",
    bidder: "Bieter",
    expires: "Gültig bis",
    price: "Preis",
    submit: "Bieten",
    submit_unchecked: "Ohne Prüfung im Browser",
    refused: "Ihr Gebot wurde nicht abgegeben.",
    highest: "Höchste Gebote",
    consignment: ConsignmentWords {
        title: "Objekt einliefern",
        auction: "Die nächste maritime Auktion",
        item: "Objekt",
        estimate: "Schätzpreis",
        available: "Verfügbar ab",
        categories: "Kategorien",
        postcode: "Postleitzahl",
        city: "Ort",
        photos: "Fotos",
        restored: "Es wurde restauriert",
        owner: "Das Objekt gehört mir",
        submit: "Anbieten",
        refused: "Ihr Objekt wurde nicht angenommen.",
        received: "Ihr Angebot ist eingegangen",
    },
};

static FRENCH: Words = Words {
    language: "fr",
    title: "Faire une offre",
    lot: "Lot 42 · Chronomètre de marine en laiton",
    bidder: "Enchérisseur",
    expires: "Valable jusqu’au",
    price: "Prix",
    submit: "Enchérir",
    submit_unchecked: "Sans contrôle du navigateur",
    refused: "Votre offre n’a pas été enregistrée.",
    highest: "Meilleures offres",
    consignment: ConsignmentWords {
        title: "Vendre un objet",
        auction: "La prochaine vente de marine",
        item: "Objet",
        estimate: "Estimation",
        available: "Disponible dès le",
        categories: "Catégories",
        postcode: "Code postal",
        city: "Ville",
        photos: "Photos",
        restored: "Il a été restauré",
        owner: "Cet objet m’appartient",
        submit: "Proposer",
        refused: "Votre objet n’a pas été accepté.",
        received: "Nous avons reçu votre proposition",
    },
};
