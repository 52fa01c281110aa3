//! The request, the sign-up form and the order, for a quick look while working: `cargo bench`.

use benches::race::{BY_HAND, GARDE, OURS, Race, VALIDATOR};
use benches::workloads::{forms, orders, requests};
use divan::Bencher;

fn main() {
    divan::main();
}

fn bench(bencher: Bencher, race: &Race, name: &str) {
    let runner = race
        .runners
        .iter()
        .find(|runner| runner.name == name)
        .expect("a runner of that name");
    bencher.bench_local(|| race.lap(runner));
}

#[divan::bench(args = [OURS, VALIDATOR, GARDE])]
fn ordinary_requests(bencher: Bencher, runner: &str) {
    bench(bencher, &requests::valid(), runner);
}

#[divan::bench(args = [OURS, VALIDATOR, GARDE, BY_HAND])]
fn sign_up_forms(bencher: Bencher, runner: &str) {
    bench(bencher, &forms::valid(), runner);
}

#[divan::bench(args = [OURS, VALIDATOR, GARDE, BY_HAND])]
fn orders_of_1000_lines(bencher: Bencher, runner: &str) {
    bench(bencher, &orders::valid(), runner);
}
