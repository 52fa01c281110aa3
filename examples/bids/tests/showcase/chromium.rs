//! As much of WebDriver as the test needs.

use std::io::Write;
use std::path::PathBuf;
use std::process::Command;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};

use crate::process::Process;

/// The browser and its driver, as found on `PATH`.
pub struct Chromium {
    browser: PathBuf,
    driver: PathBuf,
}

pub struct Window {
    session: String,
    _driver: Process,
}

fn on_path(names: &[&str]) -> Option<PathBuf> {
    std::env::split_paths(&std::env::var_os("PATH")?)
        .flat_map(|directory| names.iter().map(move |name| directory.join(name)))
        .map(|program| program.with_extension(std::env::consts::EXE_EXTENSION))
        .find(|program| program.is_file())
}

fn is_root() -> bool {
    let id = Command::new("id").arg("-u").output();
    id.is_ok_and(|id| id.stdout.trim_ascii() == b"0")
}

#[track_caller]
fn post(url: &str, body: Value) -> Value {
    value_of(crate::client().post(url).send(body.to_string()))
}

#[track_caller]
fn value_of(response: Result<ureq::http::Response<ureq::Body>, ureq::Error>) -> Value {
    let mut response = response.unwrap();
    let text = response.body_mut().read_to_string().unwrap();
    assert!(response.status().is_success(), "{text}");
    serde_json::from_str::<Value>(&text).unwrap()["value"].take()
}

impl Chromium {
    /// Without one, it says that the test is left out, or fails it if `REQUIRE_BROWSER` is set.
    pub fn for_test() -> Option<Self> {
        Self::find().or_else(|| {
            let missing = "chromium and chromedriver are not both on PATH";
            assert!(std::env::var_os("REQUIRE_BROWSER").is_none(), "{missing}");
            // Unlike `eprintln!`, this gets past the capture of a test's output.
            let note = format!("\nLEFT OUT: a browser test, since {missing}\n");
            std::io::stderr().write_all(note.as_bytes()).unwrap();
            None
        })
    }

    fn find() -> Option<Self> {
        Some(Self {
            browser: on_path(&["chromium", "chromium-browser", "google-chrome"])?,
            driver: on_path(&["chromedriver"])?,
        })
    }

    pub fn open(&self, url: &str, language: &str) -> Window {
        let mut driver = Command::new(&self.driver);
        let (driver, port) = Process::start(driver.arg("--port=0"), "successfully on port ");
        let sessions = format!("http://127.0.0.1:{}/session", port.trim_end_matches('.'));

        let language = format!("--accept-lang={language}");
        let mut args = vec![
            "--headless",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-dev-shm-usage",
            "--disable-gpu",
            "--disable-lcd-text",
            "--disable-quic",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--no-first-run",
            "--no-proxy-server",
            &language,
        ];
        // Chromium refuses to start its sandbox as root.
        args.extend(is_root().then_some("--no-sandbox"));
        let capabilities = json!({"alwaysMatch": {
            "goog:chromeOptions": {"binary": self.browser, "args": args},
            "timeouts": {"implicit": 60_000},
        }});
        let session = post(&sessions, json!({"capabilities": capabilities}));
        let window = Window {
            session: format!("{sessions}/{}", session["sessionId"].as_str().unwrap()),
            _driver: driver,
        };
        window.command("window/rect", json!({"width": 700, "height": 1400}));
        window.command("url", json!({"url": url}));
        window
    }
}

impl Window {
    #[track_caller]
    fn command(&self, path: &str, body: Value) -> Value {
        post(&format!("{}/{path}", self.session), body)
    }

    /// Waits until there is such an element, and gives the path of its commands.
    #[track_caller]
    fn element(&self, selector: &str) -> String {
        let found = self.command(
            "element",
            json!({"using": "css selector", "value": selector}),
        );
        let id = found.as_object().unwrap().values().next().unwrap();
        format!("element/{}", id.as_str().unwrap())
    }

    #[track_caller]
    pub fn evaluate(&self, expression: &str) -> Value {
        let script = format!("const $ = (s) => document.querySelector(s); return {expression};");
        self.command("execute/sync", json!({"script": script, "args": []}))
    }

    pub fn type_into(&self, selector: &str, text: &str) {
        let element = self.element(selector);
        self.command(&format!("{element}/clear"), json!({}));
        self.command(&format!("{element}/value"), json!({"text": text}));
    }

    pub fn click(&self, selector: &str) {
        self.command(&format!("{}/click", self.element(selector)), json!({}));
    }

    /// Clicks, and waits for the whole of the next page.
    pub fn submit(&self, selector: &str) {
        self.evaluate("document.body.className = 'previous'");
        self.click(selector);
        self.element("body:not(.previous) footer");
    }

    /// Into the directory `SCREENSHOTS`, if that is set.
    pub fn save_picture(&self, name: &str) {
        let Some(directory) = std::env::var_os("SCREENSHOTS") else {
            return;
        };
        let url = format!("{}/{}/screenshot", self.session, self.element("body"));
        let png = value_of(crate::client().get(url).call());
        let png = BASE64_STANDARD.decode(png.as_str().unwrap()).unwrap();
        std::fs::write(PathBuf::from(directory).join(name), png).unwrap();
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        let _ = crate::client().delete(&self.session).call();
    }
}
