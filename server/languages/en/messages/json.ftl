## What is wrong with MARC-in-JSON. Its keys (fields, ind1, ind2, subfields) are never translated.

# $found is one character.
json-expected-record = expected a MARC-in-JSON record, starting with {"{"}, not '{ $found }'
json-array-not-closed = the JSON is cut off: its array is not closed with ]
json-no-fields = this object is no MARC-in-JSON record: it has no "fields"
# $key is in quotes.
json-other-key = a field has one ind1, one ind2 and subfields, not this { $key }
json-short-field = this array is too short to be a field
json-code-without-value = this subfield has a code but no value, or the reverse
# $count is 64.
json-too-deep = the JSON is nested more than { $count } deep
json-string-not-closed = this string is not closed
json-bad-escape = this is no JSON escape for a whole character; write \ as \\

## $found is the rest of the line, in quotes, and $bracket is a closing bracket or brace.

json-expected-array = expected an array before { $found }
json-expected-object = expected an object before { $found }
json-expected-comma = expected a comma or { $bracket } before { $found }
json-expected-colon = expected a colon before { $found }
json-expected-value = expected a value before { $found }
json-expected-string = expected a string in double quotes before { $found }
json-ends-before-array = the record is cut off: expected an array
json-ends-before-object = the record is cut off: expected an object
json-ends-before-comma = the record is cut off: expected a comma or { $bracket }
json-ends-before-colon = the record is cut off: expected a colon
json-ends-before-value = the record is cut off: expected a value
json-ends-before-string = the record is cut off: expected a string in double quotes
