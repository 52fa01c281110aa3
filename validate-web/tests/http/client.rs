use std::net::SocketAddr;

use serde_json::Value;
use ureq::http::{HeaderMap, Request, request};

use crate::app::{ACTIX, AXUM};

/// Input that no response may repeat.
pub const SECRET: &str = "hunter2-hunter2";

pub struct Server {
    pub name: &'static str,
    pub address: SocketAddr,
}

/// A request that is being prepared.
pub struct Call {
    head: request::Builder,
    body: String,
}

#[derive(Debug, PartialEq)]
pub struct Reply {
    pub status: u16,
    pub content_type: String,
    pub content_language: String,
    pub content_encoding: String,
    pub vary: String,
    pub body: String,
}

pub fn get(path: &str) -> Call {
    Call {
        head: Request::get(path),
        body: String::new(),
    }
}

pub fn post(path: &str, body: impl ToString) -> Call {
    Call {
        head: Request::post(path),
        body: body.to_string(),
    }
}

pub fn json(path: &str, body: impl ToString) -> Call {
    post(path, body).header("content-type", "application/json")
}

pub fn form(path: &str, body: impl ToString) -> Call {
    post(path, body).header("content-type", "application/x-www-form-urlencoded")
}

impl Call {
    pub fn header(mut self, name: &str, value: impl AsRef<[u8]>) -> Self {
        self.head = self.head.header(name, value.as_ref());
        self
    }

    pub fn language(self, accept_language: impl AsRef<[u8]>) -> Self {
        self.header("accept-language", accept_language)
    }

    /// Sends it to both servers, which must answer alike, to the byte.
    #[track_caller]
    pub fn send(self) -> Reply {
        let (axum, actix) = (self.send_to(&AXUM), self.send_to(&ACTIX));
        assert_eq!(axum, actix, "axum (left) and actix-web (right) differ");
        axum
    }

    #[track_caller]
    pub fn send_to(&self, server: &Server) -> Reply {
        let mut request = Request::builder()
            .method(self.head.method_ref().unwrap())
            .uri(format!(
                "http://{}{}",
                server.address,
                self.head.uri_ref().unwrap()
            ));
        *request.headers_mut().unwrap() = self.head.headers_ref().unwrap().clone();
        let config = ureq::Agent::config_builder().proxy(None);
        let agent = config.http_status_as_error(false).build().new_agent();
        let sent = match self.body.as_str() {
            "" => agent.run(request.body(()).unwrap()),
            body => agent.run(request.body(body).unwrap()),
        };
        let (head, mut body) = sent.expect(server.name).into_parts();
        let reply = Reply {
            status: head.status.as_u16(),
            content_type: header(&head.headers, "content-type"),
            content_language: header(&head.headers, "content-language"),
            content_encoding: header(&head.headers, "content-encoding"),
            vary: header(&head.headers, "vary"),
            body: body.read_to_string().unwrap(),
        };
        assert!(
            !reply.body.contains(SECRET),
            "{} echoes input: {reply:?}",
            server.name
        );
        reply
    }
}

fn header(headers: &HeaderMap, name: &str) -> String {
    let lines = headers.get_all(name).iter();
    let mut lines: Vec<_> = lines.map(|line| line.to_str().unwrap()).collect();
    lines.sort_unstable();
    lines.join(", ")
}

impl Reply {
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, 200, "{self:?}");
        self.body
    }

    #[track_caller]
    pub fn problem(&self, status: u16) -> Value {
        assert_eq!(self.status, status, "{self:?}");
        assert_eq!(self.content_type, "application/problem+json");
        let problem: Value = serde_json::from_str(&self.body).unwrap();
        assert_eq!(problem["status"], status);
        problem
    }

    /// One member of each error of a problem with `status`.
    #[track_caller]
    pub fn each(&self, status: u16, member: &str) -> Vec<String> {
        let problem = self.problem(status);
        let errors = problem["errors"].as_array().unwrap().iter();
        errors
            .map(|error| error[member].as_str().unwrap().into())
            .collect()
    }

    /// `path: code` for each error of a 400.
    #[track_caller]
    pub fn errors(&self) -> Vec<String> {
        let errors = self
            .each(400, "path")
            .into_iter()
            .zip(self.each(400, "code"));
        errors
            .map(|(path, code)| format!("{path}: {code}"))
            .collect()
    }
}
