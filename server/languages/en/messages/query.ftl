## Mistakes in a test or a step. $expected lists words of the language and the descriptions below.

query-unexpected = expected { $expected }, but found { $found }
query-ends-early = something is missing at the end: expected { $expected }
query-expected-place = a place such as 200$a
query-expected-own-part = a part of this field such as $a or ^1
query-expected-code = one subfield code
query-expected-indicator = 1 or 2 for an indicator
query-expected-position = a position such as 6 or 9-11
query-expected-text = a text in quotes
query-expected-number = a number
query-expected-tag = a tag such as 701
query-expected-rule = the code of a rule such as staleLink
query-expected-end = nothing more
query-open-quote = this quote is never closed
query-too-deep = brackets and `not` can be nested only { $count } deep
query-braces-too-deep = braces can be nested only { $count } deep
query-occurrence-zero = occurrences count from 1, so the first is [1]
query-range-backwards = this range ends before it starts
query-positions-need-subfield = in this field, positions are in a subfield, as in 100$a/9-11
query-unread-file = cannot read { $name }: { $cause }
query-no-such-file = there is no such file
query-pattern-too-large = this pattern is too long or too intricate
query-too-many-patterns = there can be only { $count } patterns
query-pattern-unpaired = this pattern has a bracket without its partner; write \( or \[ for the sign itself
query-pattern-unsupported = a pattern cannot look ahead, look behind or refer back to its own brackets
query-pattern-unreadable = this pattern cannot be read; put \ before a sign such as * + or ? to mean the sign itself
query-no-group = the pattern has no brackets number { $number }; write {"{"}dollar{"}"} for a dollar sign
query-label-is-fixed = of the record label, only positions can be changed, as in: set LDR/5 "c"
query-only-set = an indicator or a position can only be changed with `set`
query-needs-subfield = this step needs a subfield, as in 200$a
query-needs-field = this step needs a whole field, as in 300
query-add-one-code = name the one subfield to add, with nothing after its code, as in 550$5
query-nothing-to-replace = the text to replace is empty; use `prepend` or `append` to add text
query-wrong-width =
    { $count ->
        [one] this place holds 1 character, but the text has { $length }
       *[other] this place holds { $count } characters, but the text has { $length }
    }
query-other-kind-of-field = a field with subfields and a 00- field cannot take each other's tag
query-malformed-field = write one whole field, with its indicators and subfields, as in: add 830 ##$aChecked
query-if-in-field = { $cause }. If the word `if` is part of the new field, put the whole field in quotes
query-doubtful-word = `{ $word }` would be written into the new field. A test starts with `if`, and a comment has a line of its own; if it is part of the field, put the whole field in quotes
query-quotes-in-field = these quotes would be written into the new field. Leave them out; if they are part of it, put the whole field in quotes of the other kind
query-no-place-in-braces = these braces hold no place such as {"{"}700$a{"}"}; write {"{"}lcub{"}"} for an opening brace itself
query-named-group = brackets are named by their number, from $1 to $9; write {"{"}dollar{"}"} for a dollar sign
query-label-is-computed = positions 0-4 and 12-16 of the record label are worked out when it is written; 10-11 are always 22, and 20-22 always 450
query-unknown-rule = { $name } is not a rule
query-misspelt-rule = { $name } is not a rule (did you mean { $guess }?)

## Why a record is left as it is.

query-too-long = the result would be too long
query-several-values = a place in braces has several values here; choose one, as in 700[1]$a[1]
query-no-field-left = no field would be left
query-embedded-field = this field embeds others with $1, and the step could be meant for the whole or for one of them; change it by hand, or leave it out with {"{"}not $1{"}"}
query-outdated-finding = an earlier step has changed a field that had { $name }, which depends on other records; do this step in a run of its own
query-cannot-write = the result cannot be written in the notation of this record; mend or tidy the record first

## A note. $place is such as 201 or 200$w.

query-unknown-place = neither the format nor these records have { $place }; is it mistyped?
