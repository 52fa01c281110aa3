//! The bytes of a JSON body, under the application's `JsonConfig`.
//!
//! Only actix-web's own `Json` can read that configuration, and it keeps the bytes to itself. So it
//! is given a payload that is recorded on the way.

use std::cell::{Cell, RefCell};
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, ready};

use actix_web::dev::Payload;
use actix_web::error::{JsonPayloadError, PayloadError};
use actix_web::http::header;
use actix_web::web::{Bytes, Json, JsonBody};
use actix_web::{Error, FromRequest, HttpRequest};
use futures_util::Stream;
use serde::de::IgnoredAny;

#[derive(Default)]
struct Recording {
    bytes: RefCell<Vec<u8>>,
    is_complete: Cell<bool>,
}

struct RecordedPayload(Payload, Rc<Recording>);

impl Stream for RecordedPayload {
    type Item = Result<Bytes, PayloadError>;

    fn poll_next(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let chunk = ready!(Pin::new(&mut self.0).poll_next(cx));
        match &chunk {
            Some(Ok(bytes)) => self.1.bytes.borrow_mut().extend_from_slice(bytes),
            Some(Err(_)) => {}
            None => self.1.is_complete.set(true),
        }
        Poll::Ready(chunk)
    }
}

fn payload_of(stream: impl Stream<Item = Result<Bytes, PayloadError>> + 'static) -> Payload {
    Payload::Stream {
        payload: Box::pin(stream),
    }
}

/// Takes the payload at once. Broken JSON is no error here.
pub(super) fn fetch(
    request: &HttpRequest,
    payload: &mut Payload,
) -> impl Future<Output = Result<Vec<u8>, Error>> + use<> {
    let recording = Rc::new(Recording::default());
    let mut recorded = payload_of(RecordedPayload(payload.take(), Rc::clone(&recording)));
    let verdict = Json::<IgnoredAny>::from_request(request, &mut recorded);
    let request = request.clone();
    async move {
        let is_encoded = request.headers().contains_key(header::CONTENT_ENCODING);
        if let Err(error) = verdict.await {
            let is_within_limit = match error.as_error::<JsonPayloadError>() {
                Some(cause) => matches!(cause, JsonPayloadError::Deserialize(_)),
                // An `error_handler` has replaced the cause.
                None => recording.is_complete.get() && !is_encoded,
            };
            if !is_within_limit {
                return Err(error);
            }
        }
        let bytes = recording.bytes.take();
        if is_encoded {
            decompress(&request, bytes).await
        } else {
            Ok(bytes)
        }
    }
}

/// Decodes a body once more that is known to stay within the limit.
async fn decompress(request: &HttpRequest, bytes: Vec<u8>) -> Result<Vec<u8>, Error> {
    let mut payload = payload_of(futures_util::stream::iter([Ok(bytes.into())]));
    let mut body =
        JsonBody::<IgnoredAny>::new(request, &mut payload, None, false).limit(usize::MAX);
    match ((&mut body).await, body) {
        (Ok(_) | Err(JsonPayloadError::Deserialize(_)), JsonBody::Body { buf, .. }) => {
            Ok(buf.into())
        }
        (outcome, _) => Err(outcome
            .err()
            .unwrap_or(JsonPayloadError::ContentType)
            .into()),
    }
}
