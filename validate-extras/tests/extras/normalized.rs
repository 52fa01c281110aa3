use validate_extras::Normalized;

use crate::assert_verdicts;

#[test]
fn each_form_has_its_own_spelling() {
    let [nfc, nfd, nfkc, nfkd] = ["ﬁ\u{E9}", "ﬁe\u{301}", "fi\u{E9}", "fie\u{301}"];
    assert_verdicts(Normalized::nfc(), &["", "a", nfc, nfkc], &[nfd, nfkd]);
    assert_verdicts(Normalized::nfd(), &[nfd, nfkd], &[nfc, nfkc]);
    assert_verdicts(Normalized::nfkc(), &[nfkc], &[nfc, nfd, nfkd]);
    assert_verdicts(Normalized::nfkd(), &[nfkd], &[nfc, nfd, nfkc]);
}
