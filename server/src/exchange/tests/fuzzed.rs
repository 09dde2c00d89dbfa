//! What the fuzzer has found.

use crate::writer::invariants::check;

const FOUND: &[&[u8]] = &[
    // ISO 2709 with a control character in its first label was not recognised.
    b"LDR 00000nx##{U+0001}2200000###450#\n001 A",
    b"LDR 00000n{U+0000}{U+0000}{U+0000}{U+0000}{U+0000}{U+0000}00000###450#\n001 A",
    // Zero bytes in a label made ISO 2709 pass for UTF-16.
    b"LDR 0000000{U+0000}{U+0000}{U+0000}{U+0000}{U+0000}00000{U+0000}a22###",
    // Control characters in a comment made the converted text pass for binary.
    b"001 A\n// \x10\x10\x10\x10\n\n001 B\n300 ##$aA note that is long enough to make the whole file pass for text.",
    // An escaped record was seen in the middle of text, if a batch ended just before it.
    b"<recordData>a&lt;b&lt;c&lt;d&lt;e&lt;f&lt;g&lt;h&lt;i&lt;j&lt;k&lt;l&lt;mm&lt;</recordData>",
    // In a 100 $a that was transcoded and declared anew, a place lay inside a character.
    b"LDR 00YYYYYYYYYYYYYYYYYYYYYYYYYYYYYY#\xff\xff\xff\xa4 000#0000nx##c2200000###45 toX-4\n100 ##$a20577721a\xefDengy50#Y###45 000#0000nx##c2200000###45\xa0toX-4\n100 ##{ample772 toX-4\n100 ##{amba0$bExample$c20630202\n",
];

#[test]
fn found_inputs_keep_the_invariants() {
    for input in FOUND {
        assert_eq!(check(input), Some(()), "{}", input.escape_ascii());
    }
}
