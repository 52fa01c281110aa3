//! Written by `tools/cldr.py` from the Unicode CLDR 48.2.0. The data is © Unicode, Inc., under
//! the Unicode License v3.
//!
//! A list of tags is one string, with a space on both sides of each: that is the least to compile.

/// A regional locale, and the others of its language that fall back to it.
#[rustfmt::skip]
pub(super) const REGIONAL_PARENTS: &[(&str, &str)] = &[
    ("en-001", " en-150 en-AG en-AI en-AU en-BB en-BM en-BS en-BW en-BZ en-CC en-CK en-CM en-CX en-CY \
        en-DG en-DM en-ER en-FJ en-FK en-FM en-GB en-GD en-GG en-GH en-GI en-GM en-GS en-GY \
        en-HK en-ID en-IE en-IL en-IM en-IN en-IO en-JE en-JM en-KE en-KI en-KN en-KY en-LC \
        en-LR en-LS en-MG en-MO en-MS en-MT en-MU en-MV en-MW en-MY en-NA en-NF en-NG en-NR \
        en-NU en-NZ en-PG en-PK en-PN en-PW en-RW en-SB en-SC en-SD en-SG en-SH en-SL en-SS \
        en-SX en-SZ en-TC en-TK en-TO en-TT en-TV en-TZ en-UG en-VC en-VG en-VU en-WS en-ZA \
        en-ZM en-ZW "),
    ("en-150", " en-AT en-BE en-CH en-CZ en-DE en-DK en-EE en-ES en-FI en-FR en-GE en-HU en-IT en-LT \
        en-LV en-NL en-NO en-PL en-PT en-RO en-SE en-SI en-SK en-UA "),
    ("es-419", " es-AR es-BO es-BR es-BZ es-CL es-CO es-CR es-CU es-DO es-EC es-GT es-HN es-JP es-MX \
        es-NI es-PA es-PE es-PR es-PY es-SV es-US es-UY es-VE "),
    ("pt-PT", " pt-AO pt-CH pt-CV pt-FR pt-GQ pt-GW pt-LU pt-MO pt-MZ pt-ST pt-TL "),
    ("zh-Hant-HK", " zh-Hant-MO "),
];

/// A locale, and its parent in another language.
#[rustfmt::skip]
pub(super) const FOREIGN_PARENTS: &[(&str, &str)] = &[
    ("hi-Latn", "en-IN"),
    ("ht", "fr-HT"),
    ("nb", "no"),
    ("nn", "no"),
];

/// The old code of a language, and today's.
#[rustfmt::skip]
pub(super) const RENAMED: &[(&str, &str)] = &[
    ("in", "id"),
    ("iw", "he"),
    ("ji", "yi"),
    ("jw", "jv"),
    ("mo", "ro"),
    ("sh", "sr-Latn"),
    ("tl", "fil"),
];

/// What goes before the fraction and between groups of ASCII digits, and the locales that write so.
#[rustfmt::skip]
pub(super) const SEPARATORS: &[(char, char, &str)] = &[
    (',', '.', " ar-DZ ar-LB ar-LY ar-MA ar-MR ar-TN ast az bs ca da de dsb el en-AT en-BE en-DE \
        en-DK en-ES en-ID en-IT en-NL en-PL en-RO en-SI es eu fo fr-LU fr-MA fur fy gl hr \
        hsb ia id is it jgo jv kgp kkj kl ku lb lij lld ln lo lu mgh mk ms-BN ms-ID mua nds \
        nl nnh pms ps pt qu-BO rn ro rw sc scn seh sg sl sr su sw-CD tr uz-Arab vi vmw wo \
        yrl "),
    (',', '\u{A0}', " af agq bas be bg blo br bua cs cv de-AT dua dyo en-CZ en-EE en-FI en-HU en-LT en-LV \
        en-NO en-PT en-SE en-SK en-UA en-ZA es-CR et ewo ff fi fr-CA ht hu hy ie ka kab kea \
        kk ksf ksh ky lt lv nb nmg nn no nr oc os pl prg pt-AO pt-CH pt-CV pt-FR pt-GQ pt-GW \
        pt-LU pt-MO pt-MZ pt-PT pt-ST pt-TL ru sah se shi sk smn sq ss sv szl tg tk tok ts \
        tt tzm uk uz ve yav zgh "),
    (',', '\u{2019}', " fr-CH lmo wae "),
    (',', '\u{202F}', " en-FR en-GE eo fr rm vec "),
    ('.', ',', " az-Arab es-419 es-BR es-BZ es-CU es-DO es-GT es-HN es-JP es-MX es-NI es-PA es-PE \
        es-PR es-SV es-US kk-Arab ks-Deva ku-Arab "),
    ('.', '\u{A0}', " ba dje khq mfe ses twq tyv xh "),
    ('.', '\u{60C}', " ks nqo "),
    ('.', '\u{2019}', " de-CH de-LI en-CH gsw it-CH tn "),
    ('.', '\u{2E41}', " ff-Adlm "),
    ('\u{66B}', '\u{60C}', " bgn "),
];

/// Every language of two letters, with its most likely region.
#[rustfmt::skip]
pub(super) const LIKELY_REGIONS: &str =
    " aa-ET ab-GE ae-IR af-ZA ak-GH am-ET an-ES ar-EG as-IN av-RU ay-BO az-AZ ba-RU be-BY \
    bg-BG bi-VU bm-ML bn-BD bo-CN br-FR bs-BA ca-ES ce-RU ch-GU co-FR cr-CA cs-CZ cu-RU \
    cv-RU cy-GB da-DK de-DE dv-MV dz-BT ee-GH el-GR en-US eo-001 es-ES et-EE eu-ES fa-IR \
    ff-SN fi-FI fj-FJ fo-FO fr-FR fy-NL ga-IE gd-GB gl-ES gn-PY gu-IN gv-IM ha-NG he-IL \
    hi-IN ho-PG hr-HR ht-HT hu-HU hy-AM hz-NA ia-001 id-ID ie-EE ig-NG ii-CN ik-US in-ID \
    io-001 is-IS it-IT iu-CA iw-IL ja-JP ji-UA jv-ID jw-ID ka-GE kg-CD ki-KE kj-NA kk-KZ \
    kl-GL km-KH kn-IN ko-KR kr-NG ks-IN ku-TR kv-RU kw-GB ky-KG la-VA lb-LU lg-UG li-NL \
    ln-CD lo-LA lt-LT lu-CD lv-LV mg-MG mh-MH mi-NZ mk-MK ml-IN mn-MN mo-RO mr-IN ms-MY \
    mt-MT my-MM na-NR nb-NO nd-ZW ne-NP ng-NA nl-NL nn-NO no-NO nr-ZA nv-US ny-MW oc-FR \
    oj-CA om-ET or-IN os-GE pa-IN pi-GB pl-PL ps-AF pt-BR qu-PE rm-CH rn-BI ro-RO ru-RU \
    rw-RW sa-IN sc-IT sd-PK se-NO sg-CF si-LK sk-SK sl-SI sm-WS sn-ZW so-SO sq-AL sr-RS \
    ss-ZA st-ZA su-ID sv-SE sw-TZ ta-IN te-IN tg-TJ th-TH ti-ET tk-TM tl-PH tn-ZA to-TO \
    tr-TR ts-ZA tt-RU ty-PF ug-CN uk-UA ur-PK uz-UZ ve-ZA vi-VN vo-001 wa-BE wo-SN xh-ZA \
    yi-UA yo-NG za-CN zh-CN zu-ZA ";
