//! Rules across two fields: in one line with `check`, or as a constraint on the type.

use validate_core::prelude::*;

#[derive(Validate)]
#[constraint(Stay { most_nights: 14 })]
struct Booking {
    arrival_day: u32,
    departure_day: u32,
    adults: u8,
    #[check(self.infants <= self.adults, message = "must each have an adult")]
    infants: u8,
}

#[derive(Constraint)]
struct Stay {
    most_nights: u32,
}

impl ConstraintValidator<Booking> for Stay {
    fn is_valid(&self, booking: &Booking, ctx: &mut Context) -> bool {
        let template = match booking.departure_day.saturating_sub(booking.arrival_day) {
            0 => "must be after day {arrival}",
            nights if nights > self.most_nights => {
                "must be within {most_nights} nights of day {arrival}"
            }
            _ => return true,
        };
        ctx.violation(template)
            .at("departure_day")
            .param("arrival", booking.arrival_day)
            .add();
        false
    }
}

fn main() {
    for (departure_day, infants) in [(12, 1), (9, 2), (40, 0)] {
        let booking = Booking {
            arrival_day: 10,
            departure_day,
            adults: 1,
            infants,
        };
        match booking.validate() {
            Ok(()) => println!("booked"),
            Err(violations) => println!("{violations}"),
        }
    }
}
