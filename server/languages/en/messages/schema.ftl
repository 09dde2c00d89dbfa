## Why an overlay cannot be read. Each follows the file's name, or a place in it such as "fields > 415 >".

schema-not-an-object = not a JSON object
schema-no-fields = no "fields": this is not an Avram schema
schema-fields-not-an-object = "fields" must be an object with a key for each tag
schema-codelists-not-an-object = "codelists" must be an object
schema-must-be-an-object = must be an object
schema-bad-tag = a tag has three letters or digits
schema-bad-code = a code is one ASCII character
schema-bad-position = a position is written as 05 or 00-07
schema-bad-codes = must be an object or the name of a code list
schema-too-long = _lengths: at most { $most }

## What an overlay says in vain; it is used all the same. $key and $name are in quotes, and $cause is a whole clause.

schema-misspelt-key = { $key } is not a key (did you mean "{ $guess }"?), and is ignored
schema-unknown-key = { $key } is not a key, and is ignored; start a key of your own with _
schema-repeated-key = { $key } stands twice, and only the last counts; join the two
schema-letter-in-tag = the tag { $tag } has a letter in it (did you mean { $guess }?)
schema-unknown-language = { $name } is not one of the languages ({ $codes }), so its texts are not used
schema-misplaced-key = the key { $key } has no meaning in this place, and is ignored
schema-misspelt-marker = there is no check { $name } (did you mean "{ $guess }"?), so it is ignored
schema-unknown-marker = there is no check { $name }, so it is ignored
schema-rules-not-a-list = this is no list, such as ["isoDate"], so nothing is checked by it
schema-indicator-not-an-object = this is no object with "codes" or a "pattern", so the indicator is not checked
schema-pattern-ignored = { $cause }; this pattern is ignored
schema-in-places = { $cause } (in { $count } places)
schema-more-mistakes = further mistakes that are not listed: { $count }

## A note in the hover.

schema-unknown-list = Its codes are not checked: the list { $name } is not defined.

## Names for what an overlay accepts without naming it. The English is written into overlays, and must not change.

schema-label-blank = blank
schema-label-not-defined = Not defined
schema-label-local-field = Local field
schema-label-local-indicator = Local indicator
schema-label-local-subfield = Local subfield
schema-label-local-value = Local value
schema-label-local-code = Local code
schema-label-local-practice = Local practice
