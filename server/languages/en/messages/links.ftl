### Findings across records, and their fixes. A finding starts in lower case, and has no full stop.
### $tag: 500. $name, $heading and $written are text from a record, already in quotation marks.
### $record is links-record or links-another-record: a noun phrase, at the start or after a preposition.

links-record = record { $id }

# For a record that has no identifier.
links-another-record = another record

links-duplicate-identifier = { $tag } { $written } identifies another record too; give each record its own

links-duplicate-heading = { $tag } { $name } is also the heading of { $record }; merge the two, or tell them apart

links-variant-conflict = the variant { $name } in { $tag } is the heading of { $record }; qualify it, or link to it in a 5--

links-deleted = { $tag } links to { $record }, which is deleted; link to another record, or remove the link

# $names: one heading or identifier, or several joined by "or"
links-replaced = { $tag } links to { $record }, which is deleted; link to its replacement, { $names }

links-to-itself = { $tag } { $name } links to its own record; correct $3, or remove the field

links-isni = { $tag } has the ISNI { $own }, but that of { $record } is { $theirs }; correct it or $3

links-circle = { $tag } { $name } closes a circle: this record is broader than itself; correct a $5 or remove a link

# $inverse: a relationship code, such as h
links-no-reciprocal = { $record } has no link back to this { $tag }; add a 5-- there with $5{ $inverse }

links-unresolved = { $tag } $3 { $written } names no record in this collection; correct it, or add the record

# $advice: links-advice-name or links-advice-kind
links-wrong-target = { $tag } links to { $record }, { $heading }; { $advice }

links-stale = { $tag } says { $name }, but the heading of { $record } is { $heading }; { $advice }

links-advice-name = update the name or correct $3

# Both are kinds of entity, such as "personal name", without an article and of any gender.
links-advice-kind = that is a { $theirs }, not a { $own }, so correct $3 or the tag

# This and the next five say what stands at the related place in the other record.
links-there-identifier = the other record with this identifier

links-there-same-heading = the same heading

links-there-heading = the heading

links-there-deleted = the deleted record

links-there-linked = the linked record

links-there-next-in-circle = the next record in the circle

# This and the next two are the titles of fixes.
links-fix-isni = Change the ISNI to { $isni }

links-fix-name = Update the link to { $heading }

links-fix-reciprocal = Add the reciprocal link to { $heading }
links-former-number = { $tag } links to { $written }, a former number of { $record }; link to that record by its present number
links-there-former-number = the former number
links-fix-number = Link to the present number, { $identifier }
