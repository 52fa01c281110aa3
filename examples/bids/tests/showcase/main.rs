//! The running application, over HTTP and in a browser.

mod browser;
mod chromium;
mod consignments;
mod http;
mod process;

use std::process::Command;

use chrono::{Days, Local};

use process::Process;

/// The application on a free port of loopback, and its address.
fn start() -> (Process, String) {
    let mut bids = Command::new(env!("CARGO_BIN_EXE_bids"));
    Process::start(bids.arg("0"), "Listening on ")
}

fn client() -> ureq::Agent {
    let config = ureq::Agent::config_builder().proxy(None);
    config.http_status_as_error(false).build().new_agent()
}

fn in_days(days: u64) -> String {
    (Local::now().date_naive() + Days::new(days)).to_string()
}
