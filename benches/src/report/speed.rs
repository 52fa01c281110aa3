//! The time for one value.

use benches::race::{BY_HAND, GARDE, OURS, Times, VALIDATOR};
use benches::workloads::{self, constraints, features, forms};

use super::{Selection, chart, header, ratio, row, time};

fn against_peers(times: &Times) -> Vec<String> {
    let speed_up = times
        .faster_peer()
        .zip(times.of(OURS))
        .map(|(peer, ours)| peer / ours);
    [OURS, VALIDATOR, GARDE]
        .map(|runner| time(times.of(runner)))
        .into_iter()
        .chain([ratio(speed_up)])
        .collect()
}

pub fn headline(selection: &Selection) {
    header(&[
        "workload",
        OURS,
        VALIDATOR,
        GARDE,
        "faster by",
        BY_HAND,
        "ours / by hand",
    ]);
    let races = workloads::headline()
        .into_iter()
        .chain([forms::non_ascii()])
        .filter(|race| selection.has(&race.name));
    let results: Vec<_> = races.map(|race| (race.run(), race.name)).collect();
    for (times, name) in &results {
        let overhead = times
            .of(OURS)
            .zip(times.of(BY_HAND))
            .map(|(ours, by_hand)| ours / by_hand);
        row(
            name,
            &[
                against_peers(times),
                vec![time(times.of(BY_HAND)), ratio(overhead)],
            ]
            .concat(),
        );
    }
    if selection.rows.is_empty() {
        chart::save(&results);
    }
}

pub fn constraints(selection: &Selection) {
    header(&["rule", OURS, VALIDATOR, GARDE, "faster by"]);
    for race in constraints::all() {
        if selection.has(&race.name) {
            row(&race.name, &against_peers(&race.run()));
        }
    }
}

pub fn features() {
    for race in features::all() {
        header(&[&race.name, "time", "against `validate()`"]);
        let times = race.run();
        for &(name, own) in &times.0 {
            row(
                if name == OURS {
                    "`form.validate()`"
                } else {
                    name
                },
                &[time(own), ratio(times.of(OURS).map(|plain| own / plain))],
            );
        }
    }
}
