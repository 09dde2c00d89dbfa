## The line for a record, followed by its heading. $record is its 001, or else diff-unnumbered.

diff-added = added { $record }
diff-changed = changed { $record }
diff-removed = removed { $record }
diff-unnumbered = record { $number } (no 001)

## At the end. $name is a file.

diff-counts = Records added: { $added_count }; changed: { $changed_count }; removed: { $removed_count }; unchanged: { $unchanged_count }.
diff-written =
    { $count ->
        [0] { $name } holds no record, since none was added or changed.
        [one] 1 record is written to { $name }.
       *[other] { $count } records are written to { $name }.
    }
diff-removed-not-written =
    { $count ->
        [one] the removed record is not in { $name }; to delete it by a load, keep it with d in position 5 of its label
       *[other] the { $count } removed records are not in { $name }; to delete them by a load, keep them with d in position 5 of their labels
    }
diff-unsure =
    { $count ->
        [one] 1 of the differences is in a record whose 001 is missing or not unique, so its counterpart is not certain
       *[other] { $count } of the differences are in records whose 001 is missing or not unique, so their counterparts are not certain
    }

## Errors.

diff-two-pipes = only one of the two files can be standard input
diff-over-input = the name { $name } is that of one of the files that are compared, which would lose its unchanged records; choose another name
# $extensions reads ".unimarc, .mrk, .mrc, .xml, .json".
diff-unknown-format = the name { $name } shows no format; end it with one of { $extensions }
diff-unstamped = { $count ->
        [one] { $count } changed record keeps its 005, so a loader may pass it over
       *[other] { $count } changed records keep their 005, so a loader may pass them over
    }; --stamp renews it
# Below an added field. $difference: one of the text-differs messages
diff-looks-the-same = (looks the same; the difference is { $difference })
