### Findings about which fields, indicators and subfields a record has. They start in lower case, and have no full stop.
### $element names a field, subfield or position, as element.ftl says. $tag: 215; $code: a subfield code.
### $written is text from the record, already in quotation marks.

fields-undefined = field { $tag } is not defined; a local field has a 9 in its tag

# This and the next two are said of fields and of subfields.
fields-obsolete = { $element } is obsolete

fields-empty = { $element } is empty; fill it in or remove it

fields-not-repeatable = { $element } is not repeatable; keep one

fields-missing = { $element } is missing; every record needs one

fields-duplicate = this { $tag } is the same as one above; remove one

fields-heading-repeated = field { $tag } repeats only for another script, named in $7; another form of the name belongs in a 4-- or 7-- field

# $first and $tag are tags: 200, 215
fields-second-heading = the record already has its heading in { $first }; it cannot have a { $tag } too

fields-no-heading = the record has no heading; every record needs a 2-- field

# the record label says a (Personal name), but the heading is a geographical name in 215; use c
# $entity comes without an article, and may be of any gender.
fields-entity-mismatch = the record label says { $code } ({ $meaning }), but the heading is a { $entity } in { $tag }; use { $right }

# $outer: the tag of the field that holds the $1
fields-embedded-tag = { $outer } $1 must start with the tag of the embedded field, not { $written }

fields-embedded-length = { $outer } $1 holds a tag and two indicators, as in $1{ $tag }##

fields-has-no-subfields = field { $tag } has no subfield ${ $code }; it has none

# $codes: $a, $b or $c
fields-undefined-subfield = field { $tag } has no subfield ${ $code }; use { $codes }

fields-missing-subfield = { $element } is missing; this field needs it

# $number: 1 or 2
fields-indicator-not-blank = indicator { $number } of field { $tag } is not defined and must be blank (#), not { $written }

# $advice: one of values-use, values-use-such-as and values-no-codes
fields-indicator = indicator { $number } of field { $tag } cannot be { $written }; { $advice }

# $name: what the indicator means, such as "Form of name"
fields-named-indicator = indicator { $number } of field { $tag } ({ $name }) cannot be { $written }; { $advice }

fields-needs-source = { $element } needs a $2 that names the list of its code

# $end is like $element; $code and $name are those of the subfield with the start of the period.
fields-period-backwards = { $end } is earlier than ${ $code } ({ $name }); a period cannot end before it starts

fields-subfield-order = { $element } normally comes before the other data subfields

fields-reference-control = { $element } is used only together with $2, and with a $5 that has 0 at position 1

# $system: a subject system, such as "rameau"
fields-redundant-source = { $element } is for another system than the record's own, which is { $system }
# $difference: one of the text-differs messages
fields-duplicate-but-for = this { $tag } repeats an earlier one; the only difference is { $difference }
fields-indicator-number-sign = indicator { $number } of field { $tag } holds the character # in place of a blank; use a real blank
fields-indicator-against-subfield = field { $tag } has ${ $code }, so indicator 2 is normally { $expected } ({ $meaning })
