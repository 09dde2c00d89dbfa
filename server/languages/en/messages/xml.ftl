## What is wrong with a record in MARCXML or MarcXchange. The names of elements and attributes
## (leader, controlfield, datafield, subfield, record, ind1, ind2) are never translated.
## $found, $text and $entity are in quotes.

xml-expected-text = expected text, not the element { $found }
xml-expected-field = expected leader, controlfield or datafield, not the element { $found }
xml-expected-aleph-field = expected fixfield or varfield, not the element { $found }
# $expected is the name of an element, such as subfield.
xml-expected-element = expected { $expected }, not the element { $found }
xml-expected-embedded-field = expected an embedded controlfield or datafield, not the element { $found }
xml-record-cut-off = the record is cut off: it has no end tag
xml-text-outside-subfield = the text { $text } is in no subfield
xml-doctype-in-value = a document type in a value
xml-long-position = a position of the label holds one character, not { $text }
# $element is like datafield, and $attribute like tag.
xml-missing-attribute = this { $element } has no { $attribute }
# $attribute is like ind3.
xml-extra-indicator = this field cannot have an { $attribute }
xml-no-record-element = a record element should start here, before any field
xml-more-after-record = more follows the end of the record
xml-embedded-indicators = only an embedded datafield has ind1 and ind2, and it needs them
xml-less-than-in-attribute = write < as &lt; in an attribute
xml-bare-ampersand = write & as &amp; in XML
xml-unknown-entity = the entity { $entity } is not expanded; write the character itself

## XML that is not well formed.

xml-bad-attribute = bad XML: write each attribute as name="value"
xml-attribute-twice = bad XML: the attribute { $attribute } is given twice
# $cause is one of the messages below.
xml-bad = bad XML: { $cause }
xml-mismatched-end = ill-formed document: expected `</{ $expected }>`, but `</{ $found }>` was found
xml-unmatched-end = ill-formed document: close tag `</{ $found }>` does not match any open tag
xml-unknown-markup = syntax error: unknown or missed symbol in markup
xml-unclosed-tag = syntax error: tag not closed: `>` not found before end of input
xml-unclosed-comment = syntax error: comment not closed: `-->` not found before end of input
xml-unclosed-cdata = syntax error: CDATA not closed: `]]>` not found before end of input
xml-unclosed-instruction = syntax error: processing instruction not closed: `?>` not found before end of input
# $quote is a single or a double quotation mark.
xml-unclosed-attribute = syntax error: attribute value not closed: `{ $quote }` not found before end of input

## What is wrong round the records. $element and $text are in quotes.

xml-text-outside-record = the text { $text } stands outside any record
# $count is 64.
xml-too-deep = elements are nested more than { $count } deep
xml-not-opened = the element { $element } is closed but was not opened
xml-not-closed = the element { $element } is not closed
xml-element-without-record = the element { $element } holds no MARCXML or MarcXchange record
xml-cut-off-in-tag = the document is cut off inside a tag or a comment
xml-cut-off = the document is cut off: the element { $element } is not closed
xml-is-html = this is an HTML page, not a file of records
xml-without-record = this XML (root element { $element }) holds no MARCXML or MarcXchange record

## What the answer of an SRU or OAI-PMH server says besides its records. $words are the server's own.

xml-server-says = the server says "{ $words }"
xml-server-says-for-record = in place of a record, the server says "{ $words }"
xml-part = this answer is only a part
xml-part-of-total = this answer is only a part: it has { $count } of { $total } records
# $part is one of the two messages above, here and below.
xml-next-position = { $part }; the next starts at record { $position }
xml-next-token = { $part }; ask for the rest with resumptionToken { $token }
xml-last-page = { $part }; it is the last page, and the other records are on the pages before it
# $identifiers is a list.
xml-deleted = this answer marks records as deleted, and has no data for them ({ $count }): { $identifiers }

## Notes on XML that has been written.

xml-invalid-no-label = the XML is exact, but fails its format's schema (XSD): a record has no label
xml-invalid-marcxml-label = the XML is exact, but fails its format's schema (XSD): a record label is not 24 letters, digits and blanks that end in 4500, with a type of record at position 6 and 22 at 10-11
xml-invalid-marcxchange-label = the XML is exact, but fails its format's schema (XSD): a record label is not 24 characters with digits at positions 0-4, 10-16 and 20-22
xml-invalid-order = the XML is exact, but fails its format's schema (XSD): a control field stands after a data field
xml-invalid-field = the XML is exact, but fails its format's schema (XSD): a field has a tag, an indicator (such as |) or a subfield code that MARC 21 does not allow, or lacks indicators or subfields
xml-invalid-marcxchange-field = the XML is exact, but fails its format's schema (XSD): a field without subfields has a tag that does not start with 00 (such as FMT), or a field has the tag 000, an indicator beyond ASCII or a subfield code beyond Latin-1 (such as a Cyrillic letter)
