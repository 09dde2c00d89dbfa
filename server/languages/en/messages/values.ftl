### Findings about a coded value, a date or a number. They start in lower case, and have no full stop.
### $element names a field, subfield or position, as element.ftl says. $tag: 215; $code: a subfield code.
### $written is text from the record, already in quotation marks.

# This and the next two are the $advice after a wrong code or indicator.
values-no-codes = no code is defined

# $codes: "0 (Forename) or 1 (Surname)", or "a, b, c or d"
values-use = use { $codes }

values-use-such-as = use a code from its list, such as { $codes }

# Filler is what a template leaves to be replaced, such as "<agency>". [agency] is a key, and stays.
values-agency-filler = { $written } in { $tag } is filler; type the real value, and set [agency] in the settings to have it filled in

values-filler = { $written } in { $tag } is filler; type the real value

# Joins the messages about two neighbouring positions.
values-both = { $first }; and { $second }

values-blank-marks = { $element } holds the character # in place of a blank; use real blanks

# $length: 23; $lengths: "24", or "8 or 10"
values-length = { $element } has a length of { $length }; it must be { $lengths }

values-cut-position = the value ends in the middle of { $element }; complete it

# $advice: one of values-use, values-use-such-as and values-no-codes
values-undefined-code = { $element } cannot be { $written }; { $advice }

# The $advice of the next message, unless the definitions say what replaces the code.
values-use-current = use the current code

values-withdrawn-code = { $written } in { $element } is withdrawn; { $advice }

# $expected comes from the definitions: "a number"
values-unexpected = { $element } cannot be { $written }; expected { $expected }

# $pattern: a regular expression
values-pattern = { $element } cannot be { $written }; expected text that matches { $pattern }

values-isni-length = { $element } has { $count } characters; an ISNI has 16

values-isni-digit = { $element } has { $written } where an ISNI has a digit

# $expected: the right check character
values-isni-check = { $element } ends in { $written }, but the digits before give { $expected }; one of them is mistyped

# $message: any of the messages above
values-lost-delimiter = { $message }; the $ before { $code } seems to be lost

# $cause: one of the messages below
values-date = { $element } cannot be { $written }: { $cause }

values-date-calendar-form = write it as YYYYMMDD

values-date-timestamp-form = write it as YYYYMMDDHHMMSS.T

values-date-partial-form = write it as YYYYMMDD, with a blank (#) for each unknown digit

values-date-iso-form = write it as an ISO 8601 date, such as 1840, 1840-08, 18400830 or 1840/1841

values-date-no-such-month = a month is 01 to 12

values-date-no-such-day = there is no such day

values-date-no-such-time = there is no such time

values-date-backwards = the period ends before it starts
# This and the next stand in a sentence where a code would.
values-a-blank = a blank
values-number-sign = the character #
