//! All that is declared for one owner, in one `static`.

use super::declaration::{Owner, Place, Site};

/// An owner with its places and sites. The macro writes each as briefly as it can, since every
/// expression costs build time, and [`Tables::link`] fills in how they point to each other.
#[doc(hidden)]
pub struct Tables<const PLACES: usize, const SITES: usize> {
    pub owner: Owner,
    pub places: [Place; PLACES],
    pub sites: [Site; SITES],
}

impl<const PLACES: usize, const SITES: usize> Tables<PLACES, SITES> {
    /// `this` is the `static` that is being defined. Only its address is used.
    pub const fn link(
        this: &'static Self,
        mut owner: Owner,
        mut places: [Place; PLACES],
        mut sites: [Site; SITES],
    ) -> Self {
        owner.places = &this.places;
        owner.sites = &this.sites;
        let mut index = 0;
        while index < PLACES {
            places[index].owner = &this.owner;
            index += 1;
        }
        index = 0;
        while index < SITES {
            let site = &mut sites[index];
            site.place = &this.places[site.place_index];
            site.index = index;
            index += 1;
        }
        Self {
            owner,
            places,
            sites,
        }
    }
}
