## Text that cannot be read as a field. Each is a finding, and a reason to refuse a conversion.

flaw-unreadable-tag = this is not a tag; a tag is three digits
flaw-missing-separator = a space is missing between the tag and the indicators
flaw-escaped-delimiter = the delimiter is written \$, as in Markdown; write $
flaw-doubtful-delimiter = \$ is read as a delimiter; write {"{"}dollar{"}"} for a dollar sign, or $ for a delimiter
# A mnemonic is MarcEdit's name for a character, such as {eacute}.
flaw-unknown-mnemonic = this mnemonic is unknown or lacks its letter, and is kept as text; type the character itself, or {"{"}lcub{"}"} for a brace
flaw-stray-text = this line is not a field; start a field with its tag, a continuation with $ and a comment with //

## Limits. $mebibytes is a size such as 8, and $count a number of lines.

flaw-line-too-long = this line is longer than { $mebibytes } MiB and is not read
flaw-record-too-long = this record is longer than { $mebibytes } MiB and is not read
flaw-block-too-long = this record is longer than { $mebibytes } MiB and is not read; part records with an empty line
flaw-too-many-lines =
    { $count ->
        [one] this record is longer than { $count } line and is not read; part records with an empty line
       *[other] this record is longer than { $count } lines and is not read; part records with an empty line
    }

## In XML and JSON alike. $text is in quotes.

flaw-long-indicator = an indicator is one character, not { $text }
flaw-many-indicators = a field has two indicators, not { $text }
flaw-long-code = a subfield code is one character, not { $text }
flaw-one-indicator = field { $tag } has only one of ind1 and ind2
flaw-empty-record = the record has neither a label nor a field
