//! The constraint on what a file is declared to be.

use validate_core::{Constraint, ConstraintValidator, Context, Params, Value};

use super::Upload;

/// The declared [`content_type`](Upload::content_type) of an [`Upload`] is one of these. Its code
/// is `media_type`, and its parameter `values`.
///
/// It does not look at the content, so it catches a person's mistake and stops no attack.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_web::{MediaType, Upload};
///
/// let rule = MediaType::one_of(&["text/csv", "image/*"]);
/// assert!(rule.accepts(&Upload::new("a;b").with_content_type("Text/CSV; charset=utf-8")));
/// assert!(rule.accepts(&Upload::new("…").with_content_type("image/png")));
/// assert!(!rule.accepts(&Upload::new("…").with_content_type("text/html")));
/// assert!(!rule.accepts(&Upload::new("…")));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MediaType<'a>(&'a [&'a str]);

impl<'a> MediaType<'a> {
    /// Each is a `type/subtype`, a `type/*` or `*/*`. Letter case and parameters do not count.
    pub const fn one_of(types: &'a [&'a str]) -> Self {
        Self(types)
    }
}

impl Constraint for MediaType<'_> {
    fn code(&self) -> &'static str {
        "media_type"
    }

    fn message(&self) -> &'static str {
        "must be a file of the type {values}"
    }

    /// Model-written.
    fn translations(&self) -> &'static [(&'static str, &'static str)] {
        &[
            ("ar", "يجب أن يكون ملفًا من النوع {values}"),
            ("cs", "musí být soubor typu {values}"),
            ("de", "muss eine Datei vom Typ {values} sein"),
            ("es", "debe ser un archivo de tipo {values}"),
            ("fr", "doit être un fichier de type {values}"),
            ("it", "deve essere un file di tipo {values}"),
            ("ja", "{values} 形式のファイルにしてください"),
            ("ko", "{values} 형식의 파일이어야 합니다"),
            ("nl", "moet een bestand van het type {values} zijn"),
            ("pl", "musi być plikiem typu {values}"),
            ("pt", "deve ser um arquivo do tipo {values}"),
            ("ru", "должно быть файлом типа {values}"),
            ("tr", "{values} türünde bir dosya olmalıdır"),
            ("uk", "має бути файлом типу {values}"),
            ("zh-CN", "必须是{values}类型的文件"),
            ("zh-TW", "必須是{values}類型的檔案"),
        ]
    }

    fn params(&self, params: &mut Params) {
        params.add("values", self.0.iter().collect::<Value>());
    }
}

impl ConstraintValidator<Upload> for MediaType<'_> {
    fn is_valid(&self, upload: &Upload, _: &mut Context<'_>) -> bool {
        let Some((kind, subtype)) = upload.content_type().and_then(essence) else {
            return false;
        };
        let covers = |allowed: &str, declared: &str| {
            is_name(declared) && (allowed == "*" || allowed.eq_ignore_ascii_case(declared))
        };
        let mut allowed = self.0.iter().filter_map(|allowed| essence(allowed));
        allowed.any(|allowed| covers(allowed.0, kind) && covers(allowed.1, subtype))
    }
}

/// The type and the subtype.
fn essence(media_type: &str) -> Option<(&str, &str)> {
    media_type.split(';').next()?.trim_ascii().split_once('/')
}

/// By RFC 6838, section 4.2. So `image/png,text/html`, which a browser takes for HTML, is no image.
fn is_name(text: &str) -> bool {
    let is_allowed = |byte: u8| byte.is_ascii_alphanumeric() || b"!#$&-^_.+".contains(&byte);
    !text.is_empty() && text.bytes().all(is_allowed)
}
