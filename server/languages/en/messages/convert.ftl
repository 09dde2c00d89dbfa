## The command convert. $name is a file, and $cause is another message.

convert-cannot-write = cannot write { $name }
convert-cannot-write-out = cannot write to standard output
convert-record = record { $number }
convert-recovered = recovered: { $cause }
# $cause speaks of "these fields".
convert-written-apart = written as a record of their own: { $cause }
convert-refused =
    { $count ->
        [one] { $count } record could not be converted
       *[other] { $count } records could not be converted
    }
# $listed is 100, and $count is more than that.
convert-refused-some-listed = { $count } records could not be converted, { $listed } are listed
# $cause is one of the two messages above, here and below.
convert-nothing-written = { $cause }; nothing was written
convert-others-written = { $cause }; the output has only the others
# $questions is one or more of the next message.
convert-stopped = nothing was written: { $questions }
# $question says what would happen, and $kind is a keyword such as characterSet.
convert-question = { $question } (to go ahead, add --accept { $kind })

## Notes after a conversion.

convert-no-records = the input holds no records
# $count may be 1.
convert-more-notes = { $count } more notes on single records are left out
# $sets is a list of the next message.
convert-own-sets = records that go beyond ASCII were read in their own character sets: { $sets }
# $count records, in a $set such as ISO 5426.
convert-count-in-set = { $count } in { $set }
convert-comments-left-out = comments are left out, since only --to text can hold them
convert-label-made-up = ISO 2709 needs a record label, so each record without one got { $label }
convert-layout-corrected = a record label that stated another layout now has the real one: 22 at positions 10-11 and 450 at 20-22
convert-declared-unicode = 100 $a now declares UTF-8 in the records that were transcoded
convert-declares-other-set = some records are written in UTF-8, but their 100 $a declares another character set; check finds them in text and ISO 2709 as characterSetMismatch
convert-escapes-in-mrk = some control characters or malformed fields are written with escapes such as {"{"}U+000A{"}"}, which unimarc-lsp reads back but other programs take for text
# $example is a piece of XML.
convert-controls-in-xml = XML cannot hold some control characters; they are written as { $example } and the like, which unimarc-lsp reads back but other programs skip
convert-written-as-it-stands = written as it stands: { $cause }
convert-comments-left-out-editor = comments are left out, since only text can hold them
convert-declares-other-set-editor = some records are written in UTF-8, but their 100 $a declares another character set
