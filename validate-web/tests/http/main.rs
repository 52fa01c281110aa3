//! One suite, run against a real server of each framework on loopback.

mod app;
mod client;

mod configuration;
mod forms;
mod languages;
mod optional;
mod paths;
mod rules;
mod services;
mod unreadable_json;
mod uploads;
