## What a merge does, shown before or after it. $kept and $dropped are record identifiers; $tags reads "010, 400 (3), 810".

merge-gained = Record { $kept } gains: { $tags }.
merge-links =
    { $count ->
        [0] No link has to move from { $dropped } to { $kept }.
        [one] 1 link moves from { $dropped } to { $kept }.
       *[other] { $count } links move from { $dropped } to { $kept }.
    }
# $records are the identifiers of the records that hold those links.
merge-old-names =
    { $count ->
        [one] 1 of them gets the new number but keeps its name; look at it in record { $records }.
       *[other] { $count } of them get the new number but keep their names; look at them in: { $records }.
    }
merge-stays-not-repeatable = Left in { $dropped }, since the kept record has another and only one is allowed: { $tags }.
merge-stays-alike = Left in { $dropped }, since the kept record has the same name, link or number with other details: { $tags }.
merge-stays-between-them = Left in { $dropped }, as links between the two records: { $tags }.
merge-stays-paired = Left in { $dropped }, since its $6 would pair it with another field or with none: { $tags }.
merge-stays-faulty = Left in { $dropped }, since the kept record would get a finding: { $tags }.
merge-stays-local = Left in { $dropped }, as local or undefined fields: { $tags }.
merge-stays-of-the-record = Left in { $dropped }, as data about that record itself: { $tags }.

## Written into 835 $a of the deleted record.

merge-note = Merged into record { $kept }

## Why two records are not merged. $record is an identifier.

merge-no-identifier = a record needs a 001 to be merged
merge-settings = nothing is merged, since a setting or an overlay could not be read, and links might be missed
merge-unreadable = record { $record } has text that cannot be read with certainty; mend that first
merge-deleted = record { $record } is already marked as deleted
merge-no-heading = record { $record } is not an authority record with a heading
merge-same-identifier = both records have the identifier { $record }; a merge needs two different ones
# $kept and $dropped are tags here.
merge-other-kind = the headings are for different kinds of entity ({ $kept } and { $dropped })
merge-other-system = the two records belong to different subject systems (152 $b)
merge-short-label = the label of record { $record } is too short to mark it as deleted; mend that first
merge-adds-error = the merge would add an error to one of the two records, so nothing is changed
merge-shared-identifier = another record has the identifier { $record } too, so its links may mean either; mend that first
merge-not-found = no record has the identifier { $record } in its 001
merge-not-unique = { $count } records have the identifier { $record } (in { $files }), so its links may mean any of them; mend that first
merge-unread-folder = nothing is merged, since links in the folder that could not be read would be missed
# $name is a file.
merge-needs-file = { $name }: merge needs a file that it can rewrite
merge-needs-text = { $name }: this is an export, which merge changes only if you name the file itself

## After the sentences of a merge in an editor.

merge-links-in-copy =
    { $count ->
        [one] 1 link in a copy of the file is left as it is.
       *[other] { $count } links in a copy of the file are left as they are.
    }

## Further sentences and refusals of a merge. $records are identifiers.

merge-leftovers = The number { $dropped } still stands where it is not taken for a link to that record; look at it in: { $records }.
merge-displaced = Moved from { $kept } to { $dropped }, without the number, as links between the two records: { $tags }.
merge-koha = these records seem to come from Koha, and the links in $9 of { $records } would be left behind; choose the profile koha
merge-into-reference = record { $record } is a reference or explanatory record, and cannot take the place of an authority record
merge-export-skipped = { $name } is an export that was not named, so any links in it are not moved; name the file itself to have them moved
# The codes in 100 $a of the records whose merge-note is written in this language. That note must be ASCII.
merge-note-languages = eng
# $cause names a record and what is wrong with it, here and below.
merge-unread-record = nothing is merged, since a record that may be concerned cannot be read whole: { $cause }
merge-unread-left = { $count ->
        [one] { $count } record cannot be read whole, so a link in it may be missed
       *[other] { $count } records cannot be read whole, so links in them may be missed; the first
    }: { $cause }
