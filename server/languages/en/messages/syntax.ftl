### Findings about how a record is written. They start in lower case, and have no full stop.
### $tag: 215. $written is text from the record, already in quotation marks. Mnemonics in braces stay as they are.

syntax-marc21 = this is a MARC 21 record, not a UNIMARC authority record; it is not checked

syntax-intermarc = this is an INTERMARC record, not a UNIMARC authority record; it is not checked

syntax-bibliographic = this is a bibliographic record, not a UNIMARC authority record; it is not checked

syntax-too-many-findings =
    { $count ->
        [one] this record has over { $count } finding; no more are shown
       *[other] this record has over { $count } findings; no more are shown
    }

syntax-no-tag = this field has no tag; a tag is three digits

syntax-invalid-tag = { $written } is not a tag; a tag is three digits

syntax-no-code = a delimiter in field { $tag } has no subfield code; add one, or write {"{"}dollar{"}"} for a $

# $written: "а" (U+0430); $latin: the Latin letter a
syntax-look-alike-code = the subfield code { $written } in field { $tag } only looks like { $latin }; type the Latin { $latin }

syntax-code-or-text = { $written } in field { $tag } is not a subfield code; type the Latin { $latin }, or the code that was left out before it

syntax-invalid-code = { $written } in field { $tag } is not a subfield code; a code is a Latin letter or a digit

syntax-plain-value = field { $tag } holds a plain value, with no indicators or subfields; write {"{"}dollar{"}"} for a $

syntax-text-before-subfield = field { $tag } has text before any subfield; start it with a code such as $a

syntax-no-indicators = field { $tag } needs two indicators after its tag; write # for a blank

syntax-no-subfield = field { $tag } has no subfield; write two indicators, then a code such as $a

# $declared: the codes in the record, such as 0103; 50 is the code of UTF-8
syntax-character-sets = { $tag } $a declares the character sets { $declared }, but the record is in UTF-8, which is 50

syntax-long-field =
    { $count ->
        [one] field { $tag } is { $count } byte long; ISO 2709 allows { $limit }
       *[other] field { $tag } is { $count } bytes long; ISO 2709 allows { $limit }
    }

syntax-long-record =
    { $count ->
        [one] the record is { $count } byte long; ISO 2709 allows { $limit }
       *[other] the record is { $count } bytes long; ISO 2709 allows { $limit }
    }

syntax-stray-fragment = these fields have no label, 001 or heading; if they belong to the record above, remove the empty line
syntax-unseen-in-head = a character that does not show ({ $number }) stands among the tag, indicators and subfield codes; remove it
syntax-wide-in-head = { $sign } ({ $number }) is a full-width sign; type the tag, indicators and $ in ordinary characters
