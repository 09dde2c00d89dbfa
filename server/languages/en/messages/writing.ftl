## Why a record cannot be written in some format without loss. $tag is like 215.

writing-label-with-subfields = a record label has no indicators or subfields
writing-second-label = this is a second record label
writing-loose-fields = these fields have no label, 001 or heading; if they belong to the record above, remove the empty line
writing-no-subfield = field { $tag } has no subfield
writing-text-before-subfields = field { $tag } has text before its first subfield
writing-no-indicators = field { $tag } has no indicators
writing-no-code = field { $tag } has a delimiter without a subfield code

## As text.

writing-no-tag = a field has no readable tag
writing-second-label-as-text = a second record label
writing-field-000 = field 000 would be read back as the record label
writing-line-too-long = field { $tag } is too long for one line of text
writing-text-too-long = the record is too long to be read back from text
writing-too-malformed = field { $tag } is too malformed to be written as text

## As XML or JSON.

writing-record-too-long = the record would be longer than { $mebibytes } MiB
writing-text-outside-subfields = field { $tag } has text outside its subfields; repair it in --to text
# $character is in quotes.
writing-forbidden-in-xml = XML cannot have { $character } as an indicator or code, as in field { $tag }

## As ISO 2709. $most is 9999 or 99999, and $count is more than that.

writing-iso-field-too-long = field { $tag } is { $count } bytes long; ISO 2709 allows { $most }
writing-iso-record-too-long = the record is { $count } bytes long; ISO 2709 allows { $most }
# $character is in quotes.
writing-iso-label-character = ISO 2709 cannot have { $character } in the record label
# $count may be 0 or 1, and $needed is 24.
writing-iso-label-length = the record label has { $count } characters; it needs { $needed }
writing-iso-indicator = field { $tag } has an indicator that is not ASCII
writing-iso-separator = field { $tag } holds U+001D, U+001E or U+001F, which are the separators of ISO 2709
writing-iso-misread = field { $tag } would be misread in ISO 2709; it needs two indicators, then subfields that each have a code
writing-bare-local-field = field { $tag } has no subfield, so other programs may misread it
writing-text-outside-subfields-editor = field { $tag } has text outside its subfields

## What can be written, but was probably not meant. $filler is in quotes.

writing-split-record = these fields seem to be the rest of the record above; remove the empty line, or give them a label and a 001 of their own
writing-filler = field { $tag } still has the filler { $filler }
writing-doubled = record { $number } has the same 001, so a load would keep only one of the two
writing-run-together = this is a second 001; if two records have run together, put an empty line between them
