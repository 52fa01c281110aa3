//! The messages. The translations are model-written.

/// A message template in every language.
pub(crate) struct Text {
    pub(crate) english: &'static str,
    pub(crate) translations: &'static [(&'static str, &'static str)],
}

#[cfg(feature = "phone")]
#[rustfmt::skip]
pub(crate) const PHONE: Text = Text {
    english: "must be a valid phone number",
    translations: &[
        ("ar", "يجب أن يكون رقم هاتف صالحًا"),
        ("cs", "musí být platné telefonní číslo"),
        ("de", "muss eine gültige Telefonnummer sein"),
        ("es", "debe ser un número de teléfono válido"),
        ("fr", "doit être un numéro de téléphone valide"),
        ("it", "deve essere un numero di telefono valido"),
        ("ja", "有効な電話番号でなければなりません"),
        ("ko", "올바른 전화번호여야 합니다"),
        ("nl", "moet een geldig telefoonnummer zijn"),
        ("pl", "musi być prawidłowym numerem telefonu"),
        ("pt", "deve ser um número de telefone válido"),
        ("ru", "должно быть корректным номером телефона"),
        ("tr", "geçerli bir telefon numarası olmalıdır"),
        ("uk", "має бути коректним номером телефону"),
        ("zh-CN", "必须是有效的电话号码"),
        ("zh-TW", "必須是有效的電話號碼"),
    ],
};

#[cfg(feature = "phone")]
#[rustfmt::skip]
pub(crate) const INTERNATIONAL_PHONE: Text = Text {
    english: "must be a valid phone number that starts with +",
    translations: &[
        ("ar", "يجب أن يكون رقم هاتف صالحًا يبدأ بعلامة +"),
        ("cs", "musí být platné telefonní číslo začínající znakem +"),
        ("de", "muss eine gültige Telefonnummer sein, die mit + beginnt"),
        ("es", "debe ser un número de teléfono válido que empiece por +"),
        ("fr", "doit être un numéro de téléphone valide commençant par +"),
        ("it", "deve essere un numero di telefono valido che inizia con +"),
        ("ja", "+で始まる有効な電話番号でなければなりません"),
        ("ko", "+로 시작하는 올바른 전화번호여야 합니다"),
        ("nl", "moet een geldig telefoonnummer zijn dat met + begint"),
        ("pl", "musi być prawidłowym numerem telefonu zaczynającym się od +"),
        ("pt", "deve ser um número de telefone válido que comece com +"),
        ("ru", "должно быть корректным номером телефона, начинающимся с +"),
        ("tr", "+ ile başlayan geçerli bir telefon numarası olmalıdır"),
        ("uk", "має бути коректним номером телефону, що починається з +"),
        ("zh-CN", "必须是以+开头的有效电话号码"),
        ("zh-TW", "必須是以+開頭的有效電話號碼"),
    ],
};

#[cfg(feature = "phone")]
#[rustfmt::skip]
pub(crate) const UNKNOWN_REGION: Text = Text {
    english: "cannot be checked: \"{region}\" is not a known region",
    translations: &[
        ("ar", "لا يمكن التحقق منه: «{region}» ليست منطقة معروفة"),
        ("cs", "nelze ověřit: „{region}“ není známá oblast"),
        ("de", "kann nicht geprüft werden: „{region}“ ist keine bekannte Region"),
        ("es", "no se puede comprobar: «{region}» no es una región conocida"),
        ("fr", "ne peut pas être vérifié : « {region} » n’est pas une région connue"),
        ("it", "non può essere verificato: «{region}» non è una regione nota"),
        ("ja", "検証できません。「{region}」は不明な地域です"),
        ("ko", "검증할 수 없습니다. “{region}”은(는) 알 수 없는 지역입니다"),
        ("nl", "kan niet worden gecontroleerd: “{region}” is geen bekende regio"),
        ("pl", "nie można sprawdzić: „{region}” nie jest znanym regionem"),
        ("pt", "não pode ser verificado: “{region}” não é uma região conhecida"),
        ("ru", "невозможно проверить: регион «{region}» неизвестен"),
        ("tr", "denetlenemiyor: “{region}” bilinen bir bölge değil"),
        ("uk", "неможливо перевірити: регіон «{region}» невідомий"),
        ("zh-CN", "无法验证：“{region}”不是已知的地区"),
        ("zh-TW", "無法驗證：「{region}」不是已知的地區"),
    ],
};

#[rustfmt::skip]
pub(crate) const COUNTRY: Text = Text {
    english: "must be an ISO 3166-1 country code of {length} letters",
    translations: &[
        ("ar", "يجب أن يكون رمز بلد وفق ISO 3166-1 عدد حروفه {length}"),
        ("cs", "musí být {length}písmenný kód země podle ISO 3166-1"),
        ("de", "muss ein Ländercode nach ISO 3166-1 mit {length} Buchstaben sein"),
        ("es", "debe ser un código de país ISO 3166-1 de {length} letras"),
        ("fr", "doit être un code de pays ISO 3166-1 à {length} lettres"),
        ("it", "deve essere un codice paese ISO 3166-1 di {length} lettere"),
        ("ja", "ISO 3166-1の{length}文字の国コードでなければなりません"),
        ("ko", "{length}자리 ISO 3166-1 국가 코드여야 합니다"),
        ("nl", "moet een ISO 3166-1-landcode van {length} letters zijn"),
        ("pl", "musi być {length}-literowym kodem kraju według ISO 3166-1"),
        ("pt", "deve ser um código de país ISO 3166-1 de {length} letras"),
        ("ru", "должно быть кодом страны по ISO 3166-1 из {length} букв"),
        ("tr", "{length} harfli bir ISO 3166-1 ülke kodu olmalıdır"),
        ("uk", "має бути кодом країни за ISO 3166-1 із {length} літер"),
        ("zh-CN", "必须是{length}个字母的ISO 3166-1国家或地区代码"),
        ("zh-TW", "必須是{length}個字母的ISO 3166-1國家或地區代碼"),
    ],
};

#[rustfmt::skip]
pub(crate) const CURRENCY: Text = Text {
    english: "must be an ISO 4217 currency code",
    translations: &[
        ("ar", "يجب أن يكون رمز عملة وفق ISO 4217"),
        ("cs", "musí být kód měny podle ISO 4217"),
        ("de", "muss ein Währungscode nach ISO 4217 sein"),
        ("es", "debe ser un código de moneda ISO 4217"),
        ("fr", "doit être un code de devise ISO 4217"),
        ("it", "deve essere un codice valuta ISO 4217"),
        ("ja", "ISO 4217の通貨コードでなければなりません"),
        ("ko", "ISO 4217 통화 코드여야 합니다"),
        ("nl", "moet een ISO 4217-valutacode zijn"),
        ("pl", "musi być kodem waluty według ISO 4217"),
        ("pt", "deve ser um código de moeda ISO 4217"),
        ("ru", "должно быть кодом валюты по ISO 4217"),
        ("tr", "bir ISO 4217 para birimi kodu olmalıdır"),
        ("uk", "має бути кодом валюти за ISO 4217"),
        ("zh-CN", "必须是ISO 4217货币代码"),
        ("zh-TW", "必須是ISO 4217貨幣代碼"),
    ],
};

#[rustfmt::skip]
pub(crate) const CHECK_DIGIT: Text = Text {
    english: "must have a valid check digit",
    translations: &[
        ("ar", "يجب أن يكون رقم التحقق صحيحًا"),
        ("cs", "musí mít platnou kontrolní číslici"),
        ("de", "muss eine gültige Prüfziffer haben"),
        ("es", "debe tener un dígito de control válido"),
        ("fr", "doit avoir un chiffre de contrôle valide"),
        ("it", "deve avere una cifra di controllo valida"),
        ("ja", "チェックディジットが正しくありません"),
        ("ko", "검증 숫자가 올바르지 않습니다"),
        ("nl", "moet een geldig controlecijfer hebben"),
        ("pl", "musi mieć poprawną cyfrę kontrolną"),
        ("pt", "deve ter um dígito verificador válido"),
        ("ru", "должно иметь верную контрольную цифру"),
        ("tr", "geçerli bir kontrol basamağı içermelidir"),
        ("uk", "має містити правильну контрольну цифру"),
        ("zh-CN", "校验位不正确"),
        ("zh-TW", "檢查碼不正確"),
    ],
};

#[cfg(feature = "normalized")]
#[rustfmt::skip]
pub(crate) const NORMALIZED: Text = Text {
    english: "must be in the Unicode form {form}",
    translations: &[
        ("ar", "يجب أن يكون بصيغة يونيكود {form}"),
        ("cs", "musí být v normalizační formě Unicode {form}"),
        ("de", "muss in der Unicode-Normalform {form} vorliegen"),
        ("es", "debe estar en la forma Unicode {form}"),
        ("fr", "doit être sous la forme Unicode {form}"),
        ("it", "deve essere nella forma Unicode {form}"),
        ("ja", "Unicode正規化形式{form}でなければなりません"),
        ("ko", "유니코드 정규화 형식 {form}여야 합니다"),
        ("nl", "moet de Unicode-normaalvorm {form} hebben"),
        ("pl", "musi być w postaci normalnej Unicode {form}"),
        ("pt", "deve estar na forma Unicode {form}"),
        ("ru", "должно быть в форме нормализации Юникода {form}"),
        ("tr", "{form} Unicode biçiminde olmalıdır"),
        ("uk", "має бути у формі нормалізації Юнікоду {form}"),
        ("zh-CN", "必须符合Unicode规范化形式{form}"),
        ("zh-TW", "必須符合Unicode正規化形式{form}"),
    ],
};

/// The message of a national identifier, which may have another name in Russian.
#[rustfmt::skip]
macro_rules! identifier {
    ($name:literal) => { identifier!($name, $name) };
    ($name:literal, $russian:literal) => {
        Text {
            english: concat!("must be a valid ", $name),
            translations: &[
                ("ar", concat!("يجب أن يكون رقم ", $name, " صالحًا")),
                ("cs", concat!("musí být platné číslo ", $name)),
                ("de", concat!("muss eine gültige ", $name, "-Nummer sein")),
                ("es", concat!("debe ser un número de ", $name, " válido")),
                ("fr", concat!("doit être un numéro ", $name, " valide")),
                ("it", concat!("deve essere un numero ", $name, " valido")),
                ("ja", concat!("有効な", $name, "番号でなければなりません")),
                ("ko", concat!("올바른 ", $name, " 번호여야 합니다")),
                ("nl", concat!("moet een geldig ", $name, "-nummer zijn")),
                ("pl", concat!("musi być prawidłowym numerem ", $name)),
                ("pt", concat!("deve ser um ", $name, " válido")),
                ("ru", concat!("должно быть корректным номером ", $russian)),
                ("tr", concat!("geçerli bir ", $name, " numarası olmalıdır")),
                ("uk", concat!("має бути коректним номером ", $name)),
                ("zh-CN", concat!("必须是有效的", $name, "号码")),
                ("zh-TW", concat!("必須是有效的", $name, "號碼")),
            ],
        }
    };
}

pub(crate) const CPF: Text = identifier!("CPF");
pub(crate) const CNPJ: Text = identifier!("CNPJ");
pub(crate) const PESEL: Text = identifier!("PESEL");
pub(crate) const NIP: Text = identifier!("NIP");
pub(crate) const REGON: Text = identifier!("REGON");
pub(crate) const INN: Text = identifier!("INN", "ИНН");
